#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/document/sounds.h"
#include "ui/common/widgets.h"
#include "ui/place/sound_card.h"
#include "ui/window/private.h"
#include "ui/window/recent.h"

enum {
    LARGEST_START_WIDTH = 1440,
    LARGEST_START_HEIGHT = 900,
};

G_DEFINE_FINAL_TYPE(DwWindow, dw_window, ADW_TYPE_APPLICATION_WINDOW)

DwEditor *dw_window_get_editor(const DwWindow *self) {
    return self->editor;
}

void dw_window_show_page(DwWindow *self, const char *name) {
    adw_flap_set_reveal_flap(self->right_flap, TRUE);
    gtk_stack_set_visible_child_name(self->pages, name);
}

/* The level's name, and its file's unless that would only repeat it. */
static char *describe_document(const DwEditor *editor) {
    g_autofree char *title = dw_editor_dup_title(editor);
    if (!dw_editor_get_path(editor))
        return g_steal_pointer(&title);
    g_autofree char *base = g_filename_display_basename(dw_editor_get_path(editor));
    g_autofree char *file = dw_text_one_line(base);
    g_autofree char *named_alike = g_strconcat(title, ".dread", NULL);
    if (g_str_equal(file, title) || g_str_equal(file, named_alike))
        return g_steal_pointer(&file);
    return g_strconcat(file, " · ", title, NULL);
}

static void show_title(DwWindow *self) {
    g_autofree char *name = describe_document(self->editor);
    g_autofree char *title =
        g_strconcat(dw_editor_is_modified(self->editor) ? "• " : "", name, NULL);
    g_autofree char *summary = dw_report_summary(dw_editor_get_report(self->editor));
    g_autofree char *whole = g_strdup_printf(_("%s – Dreadwright"), title);
    const char *path = dw_editor_get_path(self->editor);
    g_autofree char *shown_path = path ? g_filename_display_name(path) : NULL;
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, summary);
    if (g_strcmp0(whole, gtk_window_get_title(GTK_WINDOW(self))) != 0) {
        gtk_window_set_title(GTK_WINDOW(self), whole);
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), shown_path);
    }
}

static void show_run(DwWindow *self) {
    const DwEvolution *evolution = dw_editor_get_evolution(self->editor);
    const DwEvolutionState state = dw_evolution_get_state(evolution);
    g_autofree char *progress = dw_evolution_describe_progress(evolution);
    gtk_button_set_label(self->evolve, dw_evolution_next_verb(evolution));
    const char *icon = state == DW_EVOLUTION_PAUSED ? "media-playback-start-symbolic"
                                                    : "media-playback-pause-symbolic";
    if (g_strcmp0(icon, gtk_button_get_icon_name(self->run_toggle)) != 0)
        gtk_button_set_icon_name(self->run_toggle, icon);
    dw_label_printf(self->run_progress, "%s", progress);
    const bool watchable = state != DW_EVOLUTION_IDLE && dw_evolution_get_length(evolution) > 0 &&
                           !dw_editor_get_question(self->editor);
    gtk_widget_set_visible(self->run_bar, watchable);
}

static void show_refusal(DwWindow *self, const GError *error) {
    const bool journey = dw_editor_is_journey(self->editor);
    const bool sizes_itself = journey && dw_editor_get_document(self->editor)->intent.auto_size;
    if (g_error_matches(error, DW_ERROR, DW_ERROR_IMPOSSIBLE) && !sizes_itself)
        dw_window_tell(self, error->message, _("Fit the Size"), "win.fit-size");
    else if (g_error_matches(error, DW_ERROR, DW_ERROR_LOCKED) && journey)
        dw_window_tell(self, error->message, _("_Unlock Everything"), "win.unlock-all");
    else
        dw_window_tell(self, error->message, NULL, NULL);
}

static void show_failure(DwWindow *self, const char *reason) {
    dw_window_tell(self, reason, NULL, NULL);
}

void dw_window_play_selected(DwWindow *self) {
    g_autoptr(DwLibrary) library = dw_document_library(dw_editor_get_document(self->editor));
    dw_player_play(self->player, library, dw_selected_sound(self->editor));
    self->followed_sound = dw_player_get_sound(self->player);
}

/* A room's sound follows the selection; during a run it waits for the outcome. */
static void follow_with_sound(DwWindow *self) {
    const bool running =
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) == DW_EVOLUTION_RUNNING;
    if (dw_player_get_sound(self->player) != self->followed_sound)
        self->followed_sound = NULL;
    if (self->followed_sound && !running)
        dw_window_play_selected(self);
}

static void choose_size(DwWindow *self) {
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(
        gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self))), 0);
    GdkRectangle screen = {0, 0, LARGEST_START_WIDTH, LARGEST_START_HEIGHT};
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    const int height = MIN(screen.height, LARGEST_START_HEIGHT);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(screen.width, LARGEST_START_WIDTH), height);

    gtk_paned_set_position(self->split, height * 63 / 100);
}

static gboolean close_request(GtkWindow *window) {
    return !dw_window_may_close(DW_WINDOW(window)) ||
           GTK_WINDOW_CLASS(dw_window_parent_class)->close_request(window);
}

DwWindow *dw_window_new(GtkApplication *application) {
    g_return_val_if_fail(GTK_IS_APPLICATION(application), NULL);
    DwWindow *self = g_object_new(DW_TYPE_WINDOW, "application", application, NULL);
    choose_size(self);
    return self;
}

static void dispose(GObject *object) {
    DwWindow *self = DW_WINDOW(object);
    self->waiting_to_export = false;
    if (self->editor)
        dw_evolution_cancel(dw_editor_get_evolution(self->editor));
    dw_window_clear_bench(self);
    g_clear_weak_pointer(&self->toast);
    g_clear_object(&self->waiting_toast);
    if (self->autosave)
        dw_autosave_close(self->autosave, !self->closing);
    g_clear_object(&self->autosave);
    g_clear_object(&self->tour);
    g_clear_object(&self->exporting);
    g_clear_pointer(&self->export_path, g_free);
    g_clear_pointer(&self->export_stamp, g_free);
    g_clear_pointer(&self->opening_path, g_free);
    g_clear_pointer(&self->played, dw_document_unref);
    /* The widgets borrow the editor and the player, so they go first. */
    G_OBJECT_CLASS(dw_window_parent_class)->dispose(object);
    /* Work in the background may outlive the window, but must not act on it. */
    if (self->collection)
        g_object_run_dispose(G_OBJECT(self->collection));
    g_clear_object(&self->collection);
    g_clear_object(&self->editor);
    g_clear_object(&self->player);
    g_clear_pointer(&self->after_save_path, g_free);
    g_clear_pointer(&self->waiting_save_path, g_free);
}

static void dw_window_class_init(DwWindowClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    dw_window_watch_popovers();
    g_type_ensure(DW_TYPE_PLAY_STAGE);
    g_type_ensure(DW_TYPE_CURVE_PANEL);
    g_type_ensure(DW_TYPE_INTENT_PANE);
    g_type_ensure(DW_TYPE_PROBLEM_LIST);
    g_type_ensure(DW_TYPE_SOUNDS_PAGE);
    g_type_ensure(DW_TYPE_EVOLUTION_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("window/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwWindow, title);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, evolve);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, run_toggle);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, run_bar);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, run_progress);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, proposal_bar);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, proposal_question);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, proposal_apply);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, export_menu);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, modes);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, stage);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, play);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, left_flap);

    gtk_widget_class_bind_template_child(widget_class, DwWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, split);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, curve_panel);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, intent_pane);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, evolution_page);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, problems);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, sounds_page);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, right_flap);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, view);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, details);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, suggestions);
    gtk_widget_class_bind_template_child(widget_class, DwWindow, level_menu);
}

static void dw_window_init(DwWindow *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->editor = dw_editor_new(GTK_WIDGET(self));
    self->player = dw_player_new();
    self->collection = dw_collection_new(self->editor);
    self->tour = dw_tour_new(self->collection, self->player);
    dw_curve_panel_set_editor(self->curve_panel, self->editor);
    dw_intent_pane_set_editor(self->intent_pane, self->editor);
    dw_sounds_page_bind(self->sounds_page, self->collection, self->player);
    dw_evolution_page_set_editor(self->evolution_page, self->editor);
    self->autosave = dw_autosave_new(self->editor);
    dw_problem_list_set_editor(self->problems, self->editor);
    dw_window_add_actions(self);
    dw_recent_bind_menu(self->recent_menu);
    dw_window_watch_files(self);
    dw_window_watch_playtest(self);
    dw_window_watch_proposals(self);

    DwEvolution *evolution = dw_editor_get_evolution(self->editor);
    DW_WATCH(self->editor, "changed", show_title, self);
    DW_WATCH(self->editor, "changed", follow_with_sound, self);
    DW_WATCH(self->editor, "selection-changed", follow_with_sound, self);
    DW_WATCH(self->editor, "replaced", dw_player_stop, self->player);
    DW_WATCH(self->editor, "replaced", dw_window_dismiss_toast, self);
    DW_WATCH(self->editor, "refused", show_refusal, self);
    DW_WATCH(self->editor, "proposal-changed", show_run, self);
    DW_WATCH(evolution, "progressed", show_run, self);
    DW_WATCH(evolution, "state-changed", show_run, self);
    DW_WATCH(self->player, "failed", show_failure, self);
    DW_WATCH(self->collection, "failed", show_failure, self);
    DW_WATCH(self->autosave, "failed", show_failure, self);
    show_title(self);
    show_run(self);
    dw_window_watch_kind(self);
}
