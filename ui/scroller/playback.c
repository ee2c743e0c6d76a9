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
    const DwPlayback *playback = &self->playback;
    if (playback->seek >= 0)
        return playback->seek;
    return playback->beats.first +
           dw_player_get_position(self->player) * length_of(playback->beats);
}

static void rendered(void *roll, void *job) {
    DwRoll *self = roll;
    DwPlayback *playback = &self->playback;
    Passage *passage = job;
    playback->rendering = false;
    if (!playback->on || !gtk_widget_get_root(roll))
        return;
    playback->orchestra = g_steal_pointer(&passage->orchestra);
    const double from = (present_beat(self) - passage->beats.first) / length_of(passage->beats);
    if (from >= 0 && from < 1) {
        playback->beats = passage->beats;
        playback->seek = -1;
        dw_player_play_clip(self->player, passage->clip, from);
        playback->sounding = true;
    }
    if (playback->stale || from < 0 || from >= 1)
        order_passage(self);
}

static void order_passage(DwRoll *self) {
    DwPlayback *playback = &self->playback;
    playback->stale = playback->rendering;
    if (!playback->on || playback->rendering)
        return;
    g_clear_pointer(&playback->level, dw_scroller_unref);
    playback->level = dw_scroller_ref(dw_roll_level(self));
    if (present_beat(self) >= playback->level->width + DW_NOTE_BEATS)
        playback->seek = 0;
    const int column = MIN((int)present_beat(self), playback->level->width - 1);
    const int first = column / PASSAGE_BEATS * PASSAGE_BEATS;
    const Passage passage = {
        .orchestra =
            playback->orchestra ? g_steal_pointer(&playback->orchestra) : dw_orchestra_new(),
        .level = dw_scroller_ref(playback->level),
        .voices = DW_ALL_VOICES & ~playback->muted,
        .beats = {first, MIN(first + PASSAGE_BEATS, playback->level->width) + DW_NOTE_BEATS - 1},
    };
    playback->rendering = true;
    dw_in_background(self, render, rendered, g_memdup2(&passage, sizeof passage), free_passage);
}

/* Turns the page when the playhead runs off it, unless the designer is looking elsewhere. */
static void turn_page(DwRoll *self, double before) {
    const double first = gtk_adjustment_get_value(self->columns);
    const double page = gtk_adjustment_get_page_size(self->columns);
    const double beat = self->playback.playhead;
    const double end = first + 0.95 * page;
    const bool wrapped = beat < before - 1 && first + page >= self->playback.level->width - 1;
    if (self->drag == DW_DRAG_NONE && (wrapped || (before < end && beat >= end)))
        gtk_adjustment_set_value(self->columns, floor(beat - 0.05 * page));
}

static gboolean follow(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwRoll *self = DW_ROLL(widget);
    DwPlayback *playback = &self->playback;
    if (!playback->sounding || playback->seek >= 0)
        return G_SOURCE_CONTINUE;
    const double before = playback->playhead;
    const int width = playback->level->width;
    const int end = playback->beats.first + PASSAGE_BEATS;
    playback->playhead = present_beat(self);
    if (playback->beats.first > 0 && playback->playhead >= width + DW_NOTE_BEATS - 2)
        dw_roll_set_cue(self, 0);
    else if (end < width && playback->playhead >= end && !playback->rendering)
        order_passage(self);
    turn_page(self, before);
    gtk_widget_queue_draw(widget);
    return G_SOURCE_CONTINUE;
}

void dw_roll_set_listening(DwRoll *self, bool on) {
    DwPlayback *playback = &self->playback;
    if (on == playback->on)
        return;
    playback->on = on;
    if (on) {
        const double first = gtk_adjustment_get_value(self->columns);
        const bool in_view = playback->cue >= first &&
                             playback->cue < first + gtk_adjustment_get_page_size(self->columns);
        playback->seek = playback->playhead = in_view ? playback->cue : ceil(first);
        playback->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), follow, NULL, NULL);
        order_passage(self);
    } else {
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), playback->tick);
        playback->sounding = false;
        if (dw_player_is_playing_clip(self->player))
            dw_player_stop(self->player);
    }
    dw_roll_update_controls(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_roll_set_cue(DwRoll *self, int x) {
    self->playback.cue = self->playback.seek = self->playback.playhead = x;
    order_passage(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_roll_set_muted(DwRoll *self, unsigned voices) {
    self->playback.muted = voices;
    order_passage(self);
    dw_roll_update_controls(self);
    dw_roll_redraw(self, false);
}

static void follow_level(DwRoll *self) {
    if (self->playback.level != dw_roll_level(self))
        order_passage(self);
}

static void follow_player(DwRoll *self) {
    if (self->playback.sounding && !dw_player_is_playing_clip(self->player))
        dw_roll_set_listening(self, false);
}

static void hidden(DwRoll *self) {
    dw_roll_set_listening(self, false);
}

void dw_roll_watch_playback(DwRoll *self) {
    DW_WATCH(self->editor, "changed", follow_level, self);
    DW_WATCH(self->editor, "hover-changed", follow_level, self);
    DW_WATCH(self->player, "changed", follow_player, self);
    g_signal_connect(self, "unmap", G_CALLBACK(hidden), NULL);
}
