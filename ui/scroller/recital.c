/* Hearing the level as music, which follows edits and mutes as it plays. */
#include "ui/common/background.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

#include <math.h>

enum {
    /* A long level is rendered this many beats at a time, and a little of what follows. */
    PASSAGE_BEATS = 384,
};

typedef struct {
    DwOrchestra *orchestra;
    DwScroller *level;
    unsigned voices;
    DwColumns beats;
    DwClip *clip;
} Passage;

static void order_passage(DwRoll *self);

static void render(void *job) {
    Passage *passage = job;
    passage->clip =
        dw_orchestra_play(passage->orchestra, passage->level, passage->voices, passage->beats);
}

static void free_passage(void *job) {
    Passage *passage = job;
    g_clear_pointer(&passage->orchestra, dw_orchestra_free);
    dw_scroller_unref(passage->level);
    dw_clip_unref(passage->clip);
    g_free(passage);
}

static int length_of(DwColumns beats) {
    return beats.last - beats.first + 1;
}

/* Where the music is, or is about to jump to. */
static double present_beat(const DwRoll *self) {
    const DwRecital *recital = &self->recital;
    if (recital->seek >= 0)
        return recital->seek;
    return recital->beats.first + dw_player_get_position(self->player) * length_of(recital->beats);
}

static void rendered(void *roll, void *job) {
    DwRoll *self = roll;
    DwRecital *recital = &self->recital;
    Passage *passage = job;
    recital->rendering = false;
    if (!recital->on || !gtk_widget_get_root(roll))
        return;
    recital->orchestra = g_steal_pointer(&passage->orchestra);
    const double from = (present_beat(self) - passage->beats.first) / length_of(passage->beats);
    if (from >= 0 && from < 1) {
        recital->beats = passage->beats;
        recital->seek = -1;
        dw_player_play_clip(self->player, passage->clip, from);
        recital->sounding = true;
    }
    if (recital->stale || from < 0 || from >= 1)
        order_passage(self);
}

static void order_passage(DwRoll *self) {
    DwRecital *recital = &self->recital;
    recital->stale = recital->rendering;
    if (!recital->on || recital->rendering)
        return;
    g_clear_pointer(&recital->level, dw_scroller_unref);
    recital->level = dw_scroller_ref(dw_roll_level(self));
    if (present_beat(self) >= recital->level->width + DW_NOTE_BEATS)
        recital->seek = 0;
    const int column = MIN((int)present_beat(self), recital->level->width - 1);
    const int first = column / PASSAGE_BEATS * PASSAGE_BEATS;
    const Passage passage = {
        .orchestra = recital->orchestra ? g_steal_pointer(&recital->orchestra) : dw_orchestra_new(),
        .level = dw_scroller_ref(recital->level),
        .voices = DW_ALL_VOICES & ~recital->muted,
        .beats = {first, MIN(first + PASSAGE_BEATS, recital->level->width) + DW_NOTE_BEATS - 1},
    };
    recital->rendering = true;
    dw_in_background(self, render, rendered, g_memdup2(&passage, sizeof passage), free_passage);
}

/* Turns the page when the playhead runs off it, unless the designer is looking elsewhere. */
static void turn_page(DwRoll *self, double before) {
    const double first = gtk_adjustment_get_value(self->columns);
    const double page = gtk_adjustment_get_page_size(self->columns);
    const double beat = self->recital.playhead;
    const double end = first + 0.95 * page;
    const bool wrapped = beat < before - 1 && first + page >= self->recital.level->width - 1;
    if (self->drag == DW_DRAG_NONE && (wrapped || (before < end && beat >= end)))
        gtk_adjustment_set_value(self->columns, floor(beat - 0.05 * page));
}

static gboolean follow(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwRoll *self = DW_ROLL(widget);
    DwRecital *recital = &self->recital;
    if (!recital->sounding || recital->seek >= 0)
        return G_SOURCE_CONTINUE;
    const double before = recital->playhead;
    const int width = recital->level->width;
    const int end = recital->beats.first + PASSAGE_BEATS;
    recital->playhead = present_beat(self);
    if (recital->beats.first > 0 && recital->playhead >= width + DW_NOTE_BEATS - 2)
        dw_roll_set_cue(self, 0);
    else if (end < width && recital->playhead >= end && !recital->rendering)
        order_passage(self);
    turn_page(self, before);
    gtk_widget_queue_draw(widget);
    return G_SOURCE_CONTINUE;
}

void dw_roll_set_listening(DwRoll *self, bool on) {
    DwRecital *recital = &self->recital;
    if (on == recital->on)
        return;
    recital->on = on;
    if (on) {
        const double first = gtk_adjustment_get_value(self->columns);
        const bool in_view = recital->cue >= first &&
                             recital->cue < first + gtk_adjustment_get_page_size(self->columns);
        recital->seek = recital->playhead = in_view ? recital->cue : ceil(first);
        recital->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), follow, NULL, NULL);
        order_passage(self);
    } else {
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), recital->tick);
        recital->sounding = false;
        if (dw_player_is_playing_clip(self->player))
            dw_player_stop(self->player);
    }
    dw_roll_update_controls(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_roll_set_cue(DwRoll *self, int x) {
    self->recital.cue = self->recital.seek = self->recital.playhead = x;
    order_passage(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_roll_set_muted(DwRoll *self, unsigned voices) {
    self->recital.muted = voices;
    order_passage(self);
    dw_roll_update_controls(self);
    dw_roll_redraw(self, false);
}

static void follow_level(DwRoll *self) {
    if (self->recital.level != dw_roll_level(self))
        order_passage(self);
}

static void follow_player(DwRoll *self) {
    if (self->recital.sounding && !dw_player_is_playing_clip(self->player))
        dw_roll_set_listening(self, false);
}

static void hidden(DwRoll *self) {
    dw_roll_set_listening(self, false);
}

void dw_roll_watch_recital(DwRoll *self) {
    DW_WATCH(self->editor, "changed", follow_level, self);
    DW_WATCH(self->editor, "hover-changed", follow_level, self);
    DW_WATCH(self->player, "changed", follow_player, self);
    g_signal_connect(self, "unmap", G_CALLBACK(hidden), NULL);
}
