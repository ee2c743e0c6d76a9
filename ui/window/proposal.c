/* The bar under the level that asks about a proposed change. A dialog would hide the change. */
#include "ui/common/widgets.h"
#include "ui/window/private.h"

static void apply(DwWindow *self) {
    dw_editor_answer(self->editor, true);
}

static void cancel(DwWindow *self) {
    dw_editor_answer(self->editor, false);
}

const DwWindowCommand dw_window_proposal_commands[] = {
    {"apply-proposal", apply, {NULL}},
    {"cancel-proposal", cancel, {NULL}},
    {NULL, NULL, {NULL}},
};

static void show_question(DwWindow *self) {
    const char *question = dw_editor_get_question(self->editor);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (!question && focus && gtk_widget_is_ancestor(focus, self->proposal_bar))
        dw_window_focus_level(self);
    gtk_widget_set_visible(self->proposal_bar, question != NULL);
    if (!question)
        return;
    dw_window_dismiss_toast(self);
    gtk_label_set_text(self->proposal_question, question);
    dw_widget_set_accessible_description(self->proposal_apply, question);
    gtk_widget_grab_focus(self->proposal_apply);
}

static gboolean key_pressed(DwWindow *self, guint key) {
    if (key != GDK_KEY_Escape || !dw_editor_get_question(self->editor))
        return FALSE;
    cancel(self);
    return TRUE;
}

void dw_window_watch_proposals(DwWindow *self) {
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    gtk_widget_add_controller(GTK_WIDGET(self->left_flap), keys);
    DW_WATCH(self->editor, "proposal-changed", show_question, self);
}
