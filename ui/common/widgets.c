#include "ui/common/widgets.h"

const DwPalette *dw_current_palette(void) {
    AdwStyleManager *style = adw_style_manager_get_default();
    return (adw_style_manager_get_high_contrast(style) ? dw_stark_palette : dw_palette)(
        adw_style_manager_get_dark(style));
}

DwLettering *dw_shared_lettering(void) {
    static DwLettering *lettering;
    if (!lettering)
        lettering = dw_lettering_new();
    return lettering;
}

void dw_draw_plot_label(cairo_t *cr, double size, const char *text, double x, double y,
                        double anchor) {
    dw_set_colour(cr, dw_current_palette()->faint_ink, 1);
    dw_lettering_draw(dw_shared_lettering(), cr, DW_FACE_PLAIN, text, size, x, y, anchor);
}

void dw_widget_follow_theme(GtkWidget *widget) {
    DW_WATCH(adw_style_manager_get_default(), "notify::dark", gtk_widget_queue_draw, widget);
    DW_WATCH(adw_style_manager_get_default(), "notify::high-contrast", gtk_widget_queue_draw,
             widget);
}

void dw_widget_set_accessible_name(GtkWidget *widget, const char *name) {
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void dw_widget_name_icon_buttons(GtkWidget *root) {
    const char *tooltip = gtk_widget_get_tooltip_text(root);
    if (tooltip && GTK_IS_BUTTON(root) && gtk_button_get_icon_name(GTK_BUTTON(root)))
        dw_widget_set_accessible_name(root, tooltip);
    if (tooltip && GTK_IS_MENU_BUTTON(root)) {
        dw_widget_set_accessible_name(root, tooltip);
        dw_widget_set_accessible_name(gtk_widget_get_first_child(root), tooltip);
    }
    if (tooltip && GTK_IS_DROP_DOWN(root))
        dw_widget_set_accessible_name(gtk_widget_get_first_child(root), tooltip);
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        dw_widget_name_icon_buttons(child);
}

void dw_widget_pass_on_the_wheel(GtkWidget *root) {
    if (GTK_IS_SPIN_BUTTON(root) || GTK_IS_SCALE(root)) {
        g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(root);
        for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
            g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
            if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
                gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller),
                                                           GTK_PHASE_NONE);
        }
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        dw_widget_pass_on_the_wheel(child);
}

void dw_label_printf(GtkLabel *label, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (g_strcmp0(text, gtk_label_get_text(label)) != 0)
        gtk_label_set_text(label, text);
}

cairo_t *dw_snapshot_cairo(GtkSnapshot *snapshot, GtkWidget *widget) {
    const graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                                      (float)gtk_widget_get_height(widget));
    return gtk_snapshot_append_cairo(snapshot, &bounds);
}

guint dw_signal_new(gpointer class, const char *name, GType argument) {
    return g_signal_new(name, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                        G_TYPE_NONE, argument != G_TYPE_NONE, argument);
}

void dw_spin_button_show(GtkSpinButton *button, double value) {
    if (gtk_spin_button_get_value(button) != value)
        gtk_spin_button_set_value(button, value);
}

void dw_widget_set_accessible_description(GtkWidget *widget, const char *description) {
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

void dw_toggle_show_lock(GtkToggleButton *button, bool locked) {
    if (gtk_toggle_button_get_active(button) != locked)
        gtk_toggle_button_set_active(button, locked);
    const char *icon = locked ? "changes-prevent-symbolic" : "changes-allow-symbolic";
    if (g_strcmp0(icon, gtk_button_get_icon_name(GTK_BUTTON(button))) != 0)
        gtk_button_set_icon_name(GTK_BUTTON(button), icon);
}
