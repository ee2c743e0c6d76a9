#include "ui/common/toolkit.h"

#include "ui/common/widgets.h"

enum {
    LEAST_HEADING_WIDTH = 100
};

/* GTK 4.18 labels a menu's item by a label that screen readers cannot see, so it has no name. */
static gboolean name_menu_item(GSignalInvocationHint *hint, guint count, const GValue *arguments,
                               gpointer data) {
    GtkWidget *item = g_value_get_object(arguments);
    if (!g_str_equal(G_OBJECT_TYPE_NAME(item), "GtkModelButton"))
        return TRUE;
    for (GtkWidget *child = gtk_widget_get_first_child(item); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_LABEL(child) && !g_str_equal(gtk_widget_get_css_name(child), "accelerator")) {
            gtk_accessible_reset_relation(GTK_ACCESSIBLE(item),
                                          GTK_ACCESSIBLE_RELATION_LABELLED_BY);
            dw_widget_set_accessible_name(item, gtk_label_get_text(GTK_LABEL(child)));
        }
    }
    return TRUE;
}

/* libadwaita 1.7 has a large heading that cannot shrink, and a small one for when that does not
 * fit. It measures both at widths that only the small one can take. */
static void let_heading_shrink(GListModel *windows, guint position, guint removed, guint added) {
    g_autoptr(GObject) window = added ? g_list_model_get_item(windows, position) : NULL;
    if (!ADW_IS_MESSAGE_DIALOG(window))
        return;
    GObject *heading =
        gtk_widget_get_template_child(GTK_WIDGET(window), ADW_TYPE_MESSAGE_DIALOG, "heading_label");
    if (!GTK_IS_LABEL(heading) || gtk_label_get_wrap(GTK_LABEL(heading)))
        return;
    gtk_label_set_ellipsize(GTK_LABEL(heading), PANGO_ELLIPSIZE_END);
    gtk_widget_set_size_request(gtk_widget_get_parent(GTK_WIDGET(heading)), LEAST_HEADING_WIDTH,
                                -1);
}

void dw_correct_toolkit(void) {
    g_return_if_fail(gtk_is_initialized());
    g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, name_menu_item, NULL,
                               NULL);
    g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(let_heading_shrink),
                     NULL);
}
