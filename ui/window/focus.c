/* Where the keyboard is: in a field that is half typed, or in a menu that has gone. */
#include "ui/window/private.h"

void dw_window_focus_level(DwWindow *self) {
    if (self->played)
        gtk_widget_grab_focus(gtk_stack_get_visible_child(self->modes));
    else if (self->bench)
        gtk_widget_grab_focus(self->parts.focus);
}

/* Every entry and spin button applies its text when the focus leaves it, so it leaves and returns.
 */
static void apply_typing(GtkWindow *window) {
    GtkWidget *focus = gtk_window_get_focus(window);
    if (!GTK_IS_TEXT(focus))
        return;
    g_autoptr(GtkWidget) text = g_object_ref(focus);
    int start = 0;
    int end = 0;
    gtk_editable_get_selection_bounds(GTK_EDITABLE(text), &start, &end);
    gtk_window_set_focus(window, NULL);
    if (gtk_widget_get_mapped(text) && gtk_text_grab_focus_without_selecting(GTK_TEXT(text)))
        gtk_editable_select_region(GTK_EDITABLE(text), start, end);
}

void dw_window_finish_input(DwWindow *self) {
    apply_typing(GTK_WINDOW(self));
    dw_editor_hurry(self->editor);
}

static gboolean rescue_focus(gpointer window) {
    GtkWidget *focus = gtk_window_get_focus(window);
    if (!focus || gtk_widget_get_mapped(focus))
        return G_SOURCE_REMOVE;
    gtk_window_set_focus(window, NULL);
    if (DW_IS_WINDOW(window))
        dw_window_focus_level(window);
    return G_SOURCE_REMOVE;
}

static gboolean popover_closed(GSignalInvocationHint *hint, guint count, const GValue *values,
                               gpointer unused) {
    GtkRoot *root = gtk_widget_get_root(g_value_get_object(&values[0]));
    if (GTK_IS_WINDOW(root))
        g_idle_add_full(G_PRIORITY_DEFAULT, rescue_focus, g_object_ref(root), g_object_unref);
    return TRUE;
}

/* GTK leaves the focus in a submenu that has closed, where no shortcut works. */
void dw_window_watch_popovers(void) {
    g_type_class_ref(GTK_TYPE_POPOVER);
    g_signal_add_emission_hook(g_signal_lookup("closed", GTK_TYPE_POPOVER), 0, popover_closed, NULL,
                               NULL);
}
