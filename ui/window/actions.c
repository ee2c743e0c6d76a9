#include "core/base/memory.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/experiments/dialog.h"
#include "ui/place/sound_card.h"
#include "ui/window/private.h"

static const double ZOOM_STEP = 1.3;

static DwEvolution *evolution_of(const DwWindow *self) {
    return dw_editor_get_evolution(self->editor);
}

static void rebuild(DwWindow *self, DwApproach approach) {
    dw_editor_request_rebuild(self->editor, approach,
                              dw_editor_get_document(self->editor)->intent.seed + 1);
}

static void evolve(DwWindow *self) {
    const DwEvolutionState state = dw_evolution_get_state(evolution_of(self));
    if (state == DW_EVOLUTION_IDLE)
        rebuild(self, DW_APPROACH_REBUILD);
    else
        dw_evolution_set_paused(evolution_of(self), state == DW_EVOLUTION_RUNNING);
}

static void step(DwWindow *self) {
    if (dw_evolution_get_state(evolution_of(self)) != DW_EVOLUTION_IDLE) {
        dw_evolution_step(evolution_of(self));
        return;
    }
    rebuild(self, DW_APPROACH_REBUILD);
    dw_evolution_set_paused(evolution_of(self), true);
}

static void finish(DwWindow *self) {
    dw_evolution_hurry(evolution_of(self));
}

static void stop(DwWindow *self) {
    dw_editor_stop_run(self->editor);
}

static void new_variation(DwWindow *self) {
    rebuild(self, DW_APPROACH_AFRESH);
}

static void fit_size(DwWindow *self) {
    dw_editor_request_size(self->editor, 0, 0);
}

static void undo(DwWindow *self) {
    dw_editor_undo(self->editor);
}

static void redo(DwWindow *self) {
    dw_editor_redo(self->editor);
}

static void zoom_in(DwWindow *self) {
    self->bench->zoom(self->parts.focus, ZOOM_STEP);
}

static void zoom_out(DwWindow *self) {
    self->bench->zoom(self->parts.focus, 1 / ZOOM_STEP);
}

static void zoom_fit(DwWindow *self) {
    self->bench->zoom(self->parts.focus, 0);
}

static void listen(DwWindow *self) {
    if (dw_player_get_sound(self->player))
        dw_player_stop(self->player);
    else
        dw_window_play_selected(self);
}

static void open_recent(DwWindow *self, GVariant *uri) {
    g_autofree char *path = g_filename_from_uri(g_variant_get_string(uri, NULL), NULL, NULL);
    if (path)
        dw_window_open(self, path);
}

static void show_experiments(DwWindow *self) {
    dw_experiments_dialog_show(GTK_WINDOW(self));
}

/* Made when first wanted: GTK's own action would spend a tenth of the start-up time on it. */
static void show_shortcuts(DwWindow *self) {
    GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self);
    if (!gtk_application_window_get_help_overlay(window)) {
        g_autoptr(GtkBuilder) builder =
            gtk_builder_new_from_resource(DW_TEMPLATE("window/shortcuts.ui"));
        gtk_application_window_set_help_overlay(
            window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
    }
    gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}

static void tell(DwWindow *self, GVariant *text) {
    dw_window_tell(self, g_variant_get_string(text, NULL), NULL, NULL);
}

static void show_page(DwWindow *self, GVariant *name) {
    dw_window_show_page(self, g_variant_get_string(name, NULL));
}

static const DwWindowCommand commands[] = {
    {"new::manor", NULL, {"<Control>n"}},
    {"new::grounds", NULL, {"<Control><Alt>g"}},
    {"new::scroller", NULL, {"<Control><Alt>s"}},
    {"new-empty::manor", NULL, {"<Control><Shift>n"}},
    {"open", dw_window_choose_and_open, {"<Control>o"}},
    {"save", dw_window_save, {"<Control>s"}},
    {"save-as", dw_window_save_as, {"<Control><Shift>s"}},
    {"undo", undo, {"<Control>z"}},
    {"redo", redo, {"<Control><Shift>z", "<Control>y"}},
    {"evolve", evolve, {"<Control>e"}},
    {"step", step, {"<Control>period"}},
    {"finish", finish, {"<Control>Return"}},
    {"stop", stop, {NULL}},
    {"new-variation", new_variation, {"<Control>r"}},
    {"experiments", show_experiments, {NULL}},
    {"show-help-overlay", show_shortcuts, {"<Control>question"}},
    {"fit-size", fit_size, {NULL}},
    {"zoom-in", zoom_in, {"<Control>plus", "<Control>equal"}},
    {"zoom-out", zoom_out, {"<Control>minus"}},
    {"zoom-fit", zoom_fit, {"<Control>0"}},
    {"listen", listen, {"<Control>l"}},
    {"muted", NULL, {"<Control>m"}},

    {"page::room", NULL, {"<Alt>1"}},
    {"page::suggestions", NULL, {"<Alt>2"}},
    {"page::sounds", NULL, {"<Alt>3"}},
    {"page::evolution", NULL, {"<Alt>4"}},
    {NULL, NULL, {NULL}},
};

static const DwWindowCommand *const tables[] = {commands,
                                                dw_window_edit_commands,
                                                dw_window_export_commands,
                                                dw_window_play_commands,
                                                dw_window_proposal_commands,
                                                dw_window_sound_commands};

void dw_window_enable(DwWindow *self, const char *action, bool enabled) {
    dw_bench_enable(G_ACTION_MAP(self), action, enabled);
}

static void update_enabled(DwWindow *self) {
    const bool in_run = dw_evolution_get_state(evolution_of(self)) != DW_EVOLUTION_IDLE;
    dw_window_enable(self, "undo", dw_editor_can_undo(self->editor));
    dw_window_enable(self, "redo", dw_editor_can_redo(self->editor));
    dw_window_enable(self, "finish", in_run);
    dw_window_enable(self, "stop", in_run);
    dw_window_enable(self, "listen",
                     dw_selected_sound(self->editor) || dw_player_get_sound(self->player));
}

void dw_window_add_action(DwWindow *self, const char *name, const GVariantType *parameter,
                          GCallback run) {
    dw_bench_add_action(G_ACTION_MAP(self), name, parameter, NULL, run, self);
}

void dw_window_add_actions(DwWindow *self) {
    for (int i = 0; i < DW_COUNT(tables); i++)
        for (const DwWindowCommand *command = tables[i]; command->name; command++)
            if (command->run)
                dw_window_add_action(self, command->name, NULL, G_CALLBACK(command->run));
    dw_window_add_edit_actions(self);
    dw_window_add_sound_actions(self);
    dw_window_add_action(self, "open-recent", G_VARIANT_TYPE_STRING, G_CALLBACK(open_recent));
    dw_window_add_action(self, "new", G_VARIANT_TYPE_STRING, G_CALLBACK(dw_window_new_document));
    dw_window_add_action(self, "new-empty", G_VARIANT_TYPE_STRING,
                         G_CALLBACK(dw_window_new_empty_document));
    dw_window_add_action(self, "example", G_VARIANT_TYPE_STRING,
                         G_CALLBACK(dw_window_open_example));
    dw_window_add_action(self, "tell", G_VARIANT_TYPE_STRING, G_CALLBACK(tell));
    dw_window_add_action(self, "page", G_VARIANT_TYPE_STRING, G_CALLBACK(show_page));
    dw_window_add_export_actions(self);
    g_autoptr(GAction) export_sounds = g_settings_create_action(dw_settings(), "export-sounds");
    g_action_map_add_action(G_ACTION_MAP(self), export_sounds);
    g_autoptr(GAction) muted = g_settings_create_action(dw_settings(), "muted");
    g_action_map_add_action(G_ACTION_MAP(self), muted);

    DW_WATCH(self->editor, "changed", update_enabled, self);
    DW_WATCH(self->editor, "selection-changed", update_enabled, self);
    DW_WATCH(self->editor, "proposal-changed", update_enabled, self);
    DW_WATCH(self->player, "changed", update_enabled, self);
    DW_WATCH(evolution_of(self), "state-changed", update_enabled, self);
    update_enabled(self);
}

void dw_window_install_shortcuts(GtkApplication *application) {
    for (int i = 0; i < DW_COUNT(tables); i++) {
        for (const DwWindowCommand *command = tables[i]; command->name; command++) {
            g_autofree char *name =
                g_strconcat(strchr(command->name, '.') ? "" : "win.", command->name, NULL);
            gtk_application_set_accels_for_action(application, name, command->shortcuts);
        }
    }
}
