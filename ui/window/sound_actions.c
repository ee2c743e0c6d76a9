#include "core/base/i18n.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/place/sound_card.h"
#include "ui/preferences/window.h"
#include "ui/sounds/fit_dialog.h"
#include "ui/sounds/sources_dialog.h"
#include "ui/sounds/subset_dialog.h"
#include "ui/sounds/survey_dialog.h"
#include "ui/window/private.h"

static const DwSoundSetup *setup_of(const DwWindow *self) {
    return dw_collection_get_setup(self->collection);
}

void dw_window_add_sounds(GtkWindow *window, const char *const *paths) {
    DwWindow *self = DW_WINDOW(window);
    if (!self->collection || !paths[0])
        return;
    dw_window_show_page(self, "sounds");
    dw_collection_add(self->collection, paths);
}

static void folder_chosen(GtkWindow *window, const char *path) {
    dw_window_add_sounds(window, (const char *const[]){path, NULL});
}

static void add_folder(DwWindow *self) {
    dw_choose_folder(GTK_WINDOW(self), _("Add a Folder of Sounds"), folder_chosen);
}

static void add_files(DwWindow *self) {
    static const char *const extensions[] = {"wav", "flac", "ogg", "oga", "opus",
                                             "aif", "aiff", "mp3", NULL};
    const DwFileChoice choice = {_("Add Sounds"), _("Sounds"), extensions,
                                 dw_editor_get_path(self->editor), NULL};
    dw_choose_files(GTK_WINDOW(self), &choice, dw_window_add_sounds);
}

static void relink_to(GtkWindow *window, const char *path) {
    if (path && DW_WINDOW(window)->collection)
        dw_collection_relink(DW_WINDOW(window)->collection, path);
}

static void relink(DwWindow *self) {
    dw_choose_folder(GTK_WINDOW(self), _("Find the Missing Sounds"), relink_to);
}

static void reread(DwWindow *self) {
    dw_collection_reread(self->collection);
}

static void toggle_builtin(DwWindow *self) {
    dw_collection_set_builtin(self->collection, !setup_of(self)->shelf->builtin);
}

static void reshuffle(DwWindow *self) {
    g_auto(DwSoundSetup) setup = dw_sound_setup_copy(setup_of(self));
    g_autoptr(DwDocument) before = dw_document_ref(dw_editor_get_document(self->editor));
    setup.shuffle = setup.shuffle % G_MAXINT + 1;
    g_autoptr(DwDocument) after = dw_document_with_sound_setup(before, &setup, DW_KEEP_NONE);
    if (!before->kind->equal(before->level, after->level))
        dw_editor_apply(self->editor, after);
    else if (setup.allocation == DW_ALLOCATION_RANKED)
        dw_window_tell(self,
                       _("Ranked leaves nothing to chance. Choose another method to reshuffle."),
                       NULL, NULL);
    else
        dw_window_tell(self, _("Nothing changed. Unlock some sounds, or add more."), NULL, NULL);
}

static void replace_sound(DwWindow *self) {
    dw_window_show_page(self, "sounds");
    dw_sounds_page_begin_choosing(self->sounds_page, dw_selected_sound(self->editor));
}

static void show_sources(DwWindow *self) {
    dw_sources_dialog_show(GTK_WINDOW(self), self->collection);
}

static void show_survey(DwWindow *self) {
    dw_survey_dialog_show(GTK_WINDOW(self), self->collection, self->player);
}

static void show_subset(DwWindow *self) {
    dw_subset_dialog_show(GTK_WINDOW(self), self->collection, self->player);
}

static void show_fit(DwWindow *self) {
    dw_fit_dialog_show(GTK_WINDOW(self), self->collection);
}

static void show_preferences(DwWindow *self) {
    dw_preferences_show(GTK_WINDOW(self));
}

static void walk(DwWindow *self) {
    if (dw_tour_is_walking(self->tour))
        dw_player_stop(self->player);
    else
        dw_tour_walk(self->tour);
}

const DwWindowCommand dw_window_sound_commands[] = {
    {"add-sound-folder", add_folder, {"<Control><Shift>o"}},
    {"add-sound-files", add_files, {NULL}},
    {"relink-sounds", relink, {NULL}},
    {"reread-sounds", reread, {NULL}},
    {"sound-sources", show_sources, {NULL}},
    {"reshuffle", reshuffle, {"<Control><Shift>r"}},
    {"replace-sound", replace_sound, {"<Control>h"}},
    {"survey", show_survey, {NULL}},
    {"import-answers", dw_window_import_answers, {NULL}},
    {"export-answers", dw_window_export_answers, {NULL}},
    {"varied-subset", show_subset, {NULL}},
    {"fit-model", show_fit, {NULL}},
    {"walk", walk, {"<Control><Shift>l"}},
    {"preferences", show_preferences, {"<Control>comma"}},
    {NULL, NULL, {NULL}},
};

static void update_enabled(DwWindow *self) {
    const DwShelf *shelf = setup_of(self)->shelf;
    const int count = dw_library_count(dw_collection_get_library(self->collection));
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(setup_of(self));
    const bool walking = dw_tour_is_walking(self->tour);
    dw_window_enable(self, "builtin-sounds", shelf->paths[0] || !shelf->builtin);
    dw_window_enable(self, "reshuffle", count > 0 && dw_shelf_is_stocked(shelf));
    dw_window_enable(self, "survey", dw_library_count(pool) > 1);
    dw_window_enable(self, "varied-subset", count > 1);
    dw_window_enable(self, "walk", walking || dw_editor_get_report(self->editor)->path_length > 0);
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), "builtin-sounds")),
        g_variant_new_boolean(shelf->builtin));
}

static void tell_added(DwWindow *self, int count) {
    const bool mixed = setup_of(self)->shelf->builtin;
    g_autofree char *text =
        g_strdup_printf(DW_PLURAL("Added %d sound", "Added %d sounds", count), count);
    dw_window_tell(self, text, mixed ? _("Use Only Mine") : NULL,
                   mixed ? "win.builtin-sounds" : NULL);
}

static void offer_relinking(DwWindow *self) {
    dw_window_tell(self, _("Some sounds are missing. The level keeps their names."), _("Relink…"),
                   "win.relink-sounds");
}

void dw_window_add_sound_actions(DwWindow *self) {
    g_autoptr(GSimpleAction) builtin =
        g_simple_action_new_stateful("builtin-sounds", NULL, g_variant_new_boolean(TRUE));
    DW_WATCH(builtin, "activate", toggle_builtin, self);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(builtin));
    DW_WATCH(self->editor, "changed", update_enabled, self);
    DW_WATCH(self->collection, "changed", update_enabled, self);
    DW_WATCH(self->collection, "added", tell_added, self);
    DW_WATCH(self->collection, "missed", offer_relinking, self);
    DW_WATCH(self->tour, "changed", update_enabled, self);
    update_enabled(self);
}
