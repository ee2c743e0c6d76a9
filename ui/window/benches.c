/* Swaps the widgets of one kind of level for those of another. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/place/stretch_page.h"
#include "ui/window/private.h"

/* Background work or a screen reader may keep an object alive after it has left the window. */
static void disconnect_object(DwWindow *self, gpointer object) {
    gpointer const sources[] = {self->editor, dw_editor_get_evolution(self->editor),
                                self->player, self->collection,
                                self->tour,   adw_style_manager_get_default()};
    for (int i = 0; i < DW_COUNT(sources); i++)
        g_signal_handlers_disconnect_by_data(sources[i], object);
}

static void disconnect_widgets(DwWindow *self, GtkWidget *widget) {
    disconnect_object(self, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        disconnect_widgets(self, child);
}

void dw_window_clear_bench(DwWindow *self) {
    if (!self->bench)
        return;
    dw_window_end_game(self);
    dw_player_stop(self->player);
    dw_tour_set_canvas(self->tour, NULL);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    AdwBin *const holders[] = {self->details, self->suggestions,
                               dw_intent_pane_get_options(self->intent_pane), self->view,
                               dw_curve_panel_get_strip(self->curve_panel)};
    for (int i = 0; i < DW_COUNT(holders); i++)
        disconnect_widgets(self, GTK_WIDGET(holders[i]));
    disconnect_object(self, self->level_actions);
    if (self->parts.stage) {
        disconnect_widgets(self, self->parts.stage);
        gtk_stack_remove(self->modes, self->parts.stage);
    }
    for (int i = 0; i < DW_COUNT(holders); i++)
        adw_bin_set_child(holders[i], NULL);
    g_menu_remove_all(self->level_menu);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "level", NULL);
    g_clear_object(&self->level_actions);
    self->parts = (DwBenchParts){0};
    self->bench = NULL;
}

static void place_activated(DwWindow *self) {
    /* On the Sounds page, a place is selected in order to be given one. */
    if (dw_editor_get_selected(self->editor) >= 0 &&
        gtk_stack_get_visible_child(self->pages) != GTK_WIDGET(self->sounds_page))
        gtk_stack_set_visible_child_name(self->pages, "room");
    /* With no device, one explanation is enough; Listen tries again. */
    if (g_settings_get_boolean(dw_settings(), "listen-on-click") &&
        !dw_player_get_trouble(self->player) && !dw_player_get_walk(self->player))
        dw_window_play_selected(self);
}

static void set_up_bench(DwWindow *self) {
    if (self->bench)
        return;
    const DwKind *kind = dw_editor_get_document(self->editor)->kind;
    self->level_actions = g_simple_action_group_new();
    const DwBenchContext context = {GTK_WINDOW(self), self->editor,
                                    self->player,     self->collection,
                                    self->tour,       G_ACTION_MAP(self->level_actions)};
    self->bench = dw_bench_for(kind);
    DwBenchParts *parts = &self->parts;
    *parts = self->bench->furnish(&context);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "level", G_ACTION_GROUP(self->level_actions));
    adw_bin_set_child(self->view, parts->view);
    adw_bin_set_child(self->details,
                      parts->page ? parts->page : dw_stretch_page_new(&context, parts->details));
    adw_bin_set_child(self->suggestions, parts->suggestions);
    adw_bin_set_child(dw_intent_pane_get_options(self->intent_pane), parts->options);
    if (self->bench->journeys)
        adw_bin_set_child(dw_curve_panel_get_strip(self->curve_panel),
                          self->bench->journeys->new_strip(self->editor));
    gtk_stack_page_set_title(gtk_stack_get_page(self->pages, GTK_WIDGET(self->details)),
                             _(self->bench->page_title));
    if (parts->menu)
        g_menu_append_section(self->level_menu, NULL, parts->menu);
    g_clear_object(&parts->menu);
    if (parts->stage) {
        gtk_stack_add_child(self->modes, parts->stage);
        DW_WATCH(parts->stage, "left", dw_window_leave_game, self);
    }
    if (g_signal_lookup("place-activated", G_OBJECT_TYPE(parts->focus)))
        DW_WATCH(parts->focus, "place-activated", place_activated, self);
    dw_window_list_formats(self);
    dw_widget_name_icon_buttons(GTK_WIDGET(self));
    dw_widget_pass_on_the_wheel(GTK_WIDGET(self));
    gtk_window_set_focus(GTK_WINDOW(self), parts->focus);
}

void dw_window_watch_kind(DwWindow *self) {
    dw_window_add_action(self, "visit-selected", NULL, G_CALLBACK(place_activated));
    DW_WATCH(self->editor, "leaving-kind", dw_window_clear_bench, self);
    DW_WATCH(self->editor, "replaced", set_up_bench, self);
    set_up_bench(self);
}
