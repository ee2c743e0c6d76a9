#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "ui/common/widgets.h"
#include "ui/window/private.h"

static bool is_playing(const DwWindow *self) {
    return self->played != NULL;
}

static void show_mode(DwWindow *self, bool playing) {
    GtkWidget *stage = self->parts.stage ? self->parts.stage : GTK_WIDGET(self->stage);
    gtk_stack_set_visible_child(self->modes, playing ? stage : GTK_WIDGET(self->left_flap));
    gtk_button_set_label(self->play, playing ? _("Leave") : _("Play"));
    gtk_widget_grab_focus(playing ? stage : self->parts.focus);
}

/* Returns what the attempt was like, if that was recorded. */
static DwRecord *end_game(DwWindow *self) {
    if (!is_playing(self))
        return NULL;
    DwRecord *record = NULL;
    if (self->parts.stage)
        self->bench->stop_play(self->parts.stage);
    else
        record = dw_play_stage_stop(self->stage);
    g_clear_pointer(&self->played, dw_document_unref);
    dw_player_stop(self->player);
    show_mode(self, false);
    return record;
}

void dw_window_end_game(DwWindow *self) {
    G_GNUC_UNUSED g_autoptr(DwRecord) dropped = end_game(self);
}

void dw_window_leave_game(DwWindow *self) {
    DwRecord *record = end_game(self);
    if (record)
        dw_editor_take_review(self->editor, record);
}

/* The header bar still works during a game; one that it has made out of date ends. */
static void follow_document(DwWindow *self) {
    if (self->played && self->played->level != dw_editor_get_document(self->editor)->level)
        dw_window_end_game(self);
}

static void begin_when_settled(DwWindow *self) {
    if (!self->waiting_to_play ||
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) == DW_EVOLUTION_RUNNING)
        return;
    self->waiting_to_play = false;
    const DwDocument *document = dw_editor_get_document(self->editor);
    g_autoptr(GError) error = NULL;
    if (self->parts.stage ? !self->bench->start_play(self->parts.stage, document, &error)
                          : !dw_play_stage_start(self->stage, document, &error)) {
        dw_window_tell(self, error->message, NULL, NULL);
        return;
    }
    self->played = dw_document_ref(document);
    dw_player_start_scene(self->player, document);
    show_mode(self, true);
}

static void toggle(DwWindow *self) {
    if (!is_playing(self))
        dw_window_finish_input(self);
    self->waiting_to_play = !is_playing(self);
    dw_window_leave_game(self);
    begin_when_settled(self);
}

static void follow_with_ears(DwWindow *self, const DwGame *game) {
    g_autofree DwSceneMonster *monsters = DW_NEW(DwSceneMonster, game->monster_count);
    for (int i = 0; i < game->monster_count; i++) {
        const DwMonster *monster = &game->monsters[i];
        const int place = dw_world_cell_at(game->world, monster->at).place;
        monsters[i] =
            (DwSceneMonster){place < 0 ? monster->place : place, {monster->at.x, monster->at.y}};
    }
    const DwListener listener = {game->player.place,
                                 {game->player.at.x, game->player.at.y},
                                 game->player.facing + G_PI_2,
                                 .in_game = true,
                                 .stinger_count = game->stinger_count};
    if (game->progress && game->progress->step >= 0)
        dw_player_set_scene_step(self->player, game->progress->step);
    dw_player_update_scene(self->player, &listener, monsters, game->monster_count);
}

const DwWindowCommand dw_window_play_commands[] = {
    {"play", toggle, {"F5"}},
    {NULL, NULL, {NULL}},
};

void dw_window_watch_playtest(DwWindow *self) {
    DW_WATCH(self->stage, "left", dw_window_leave_game, self);
    DW_WATCH(self->stage, "advanced", follow_with_ears, self);
    DW_WATCH(self->editor, "changed", follow_document, self);
    DW_WATCH(dw_editor_get_evolution(self->editor), "state-changed", begin_when_settled, self);
}
