#include "ui/sounds/sources_dialog.h"

#include "core/base/i18n.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

enum {
    MOST_SKIPPED_SHOWN = 500
};

G_DECLARE_FINAL_TYPE(DwSourcesDialog, dw_sources_dialog, DW, SOURCES_DIALOG, AdwWindow)

struct _DwSourcesDialog {
    AdwWindow parent_instance;
    DwCollection *collection;
    GtkListBox *paths;
    GtkWidget *none, *skipped_group;
    GtkLabel *skipped;
};

G_DEFINE_FINAL_TYPE(DwSourcesDialog, dw_sources_dialog, ADW_TYPE_WINDOW)

static void remove_path(DwSourcesDialog *self, GObject *button) {
    dw_collection_remove(self->collection, g_object_get_data(button, "path"));
}

static void add_row(DwSourcesDialog *self, const char *path) {
    g_autofree char *shown = g_filename_display_name(path);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *tooltip = g_strdup_printf(_("Remove %s"), name);
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "margin-start", 12, "margin-end", 6, "margin-top",
                                  4, "margin-bottom", 4, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "list-remove-symbolic",
                                     "has-frame", FALSE, "tooltip-text", tooltip, NULL);
    g_object_set_data_full(G_OBJECT(button), "path", g_strdup(path), g_free);
    DW_WATCH(button, "clicked", remove_path, self);
    gtk_box_append(GTK_BOX(row),
                   g_object_new(GTK_TYPE_LABEL, "label", shown, "tooltip-text", shown, "ellipsize",
                                PANGO_ELLIPSIZE_START, "xalign", 0.0, "hexpand", TRUE, NULL));
    gtk_box_append(GTK_BOX(row), button);
    dw_widget_name_icon_buttons(row);
    gtk_list_box_append(self->paths, g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", row, "focusable",
                                                  FALSE, "activatable", FALSE, NULL));
}

static void show_skipped(DwSourcesDialog *self) {
    char **warnings = (char **)dw_library_warnings(dw_collection_get_library(self->collection));
    const int count = (int)g_strv_length(warnings);
    const int more = count - MOST_SKIPPED_SHOWN;
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *const *note = dw_collection_get_notes(self->collection); *note; note++)
        g_string_append_printf(text, "%s%s", text->len ? "\n\n" : "", *note);
    for (int i = 0; i < MIN(count, MOST_SKIPPED_SHOWN); i++)
        g_string_append_printf(text, "%s%s", text->len ? "\n\n" : "", warnings[i]);
    if (more > 0)
        g_string_append_printf(g_string_append(text, "\n\n"),
                               DW_PLURAL("and %d more", "and %d more", more), more);
    gtk_label_set_text(self->skipped, text->str);
    gtk_widget_set_visible(self->skipped_group, text->len > 0);
}

static void show_sources(DwSourcesDialog *self) {
    for (GtkListBoxRow *row = NULL; (row = gtk_list_box_get_row_at_index(self->paths, 0));)
        gtk_list_box_remove(self->paths, GTK_WIDGET(row));
    char **paths = dw_collection_get_setup(self->collection)->shelf->paths;
    for (char **path = paths; *path; path++)
        add_row(self, *path);
    gtk_widget_set_visible(GTK_WIDGET(self->paths), paths[0] != NULL);
    gtk_widget_set_visible(self->none, !paths[0]);
    show_skipped(self);
}

void dw_sources_dialog_show(GtkWindow *parent, DwCollection *collection) {
    DwSourcesDialog *self = g_object_new(dw_sources_dialog_get_type(), NULL);
    self->collection = collection;
    DW_WATCH(collection, "changed", show_skipped, self);
    DW_WATCH(dw_collection_get_editor(collection), "changed", show_sources, self);
    show_sources(self);
    dw_dialog_present(GTK_WINDOW(self), parent);
}

static void dw_sources_dialog_class_init(DwSourcesDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                DW_TEMPLATE("sounds/sources_dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSourcesDialog, paths);
    gtk_widget_class_bind_template_child(widget_class, DwSourcesDialog, none);
    gtk_widget_class_bind_template_child(widget_class, DwSourcesDialog, skipped_group);
    gtk_widget_class_bind_template_child(widget_class, DwSourcesDialog, skipped);
}

static void dw_sources_dialog_init(DwSourcesDialog *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
