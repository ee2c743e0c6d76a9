#include "ui/manor/resize_dialog.h"

#include "ui/common/widgets.h"
#include "ui/manor/edits.h"

static int read_side(GtkBuilder *builder, const char *id) {
    GtkSpinButton *button = GTK_SPIN_BUTTON(gtk_builder_get_object(builder, id));
    gtk_spin_button_update(button);
    return gtk_spin_button_get_value_as_int(button);
}

static void resize(DwEditor *editor, const char *response, GObject *dialog) {
    GtkBuilder *builder = g_object_get_data(dialog, "builder");
    const DwReport *report = dw_editor_get_report(editor);
    const DwTile size = {read_side(builder, "width"), read_side(builder, "height")};
    /* The choices are the top left corner, the middle and the bottom right corner. */
    const int halves =
        (int)adw_combo_row_get_selected(ADW_COMBO_ROW(gtk_builder_get_object(builder, "anchor")));
    const DwTile offset = {(size.x - report->width) * halves / 2,
                           (size.y - report->height) * halves / 2};
    if (g_str_equal(response, "resize"))
        dw_editor_edit(editor, &(DwEdit){DW_EDIT_RESIZE, .from = offset, .to = size}, 1);
    g_object_set_data(dialog, "builder", NULL);
}

void dw_resize_dialog_show(GtkWindow *parent, DwEditor *editor) {
    g_return_if_fail(GTK_IS_WINDOW(parent) && DW_IS_EDITOR(editor));
    GtkBuilder *builder = gtk_builder_new_from_resource(DW_TEMPLATE("manor/resize_dialog.ui"));
    GObject *dialog = gtk_builder_get_object(builder, "dialog");
    const DwReport *report = dw_editor_get_report(editor);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(gtk_builder_get_object(builder, "width")),
                              report->width);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(gtk_builder_get_object(builder, "height")),
                              report->height);
    g_object_set_data_full(dialog, "builder", builder, g_object_unref);
    DW_WATCH(dialog, "response", resize, editor);
    gtk_window_set_transient_for(GTK_WINDOW(dialog), parent);
    gtk_window_present(GTK_WINDOW(dialog));
}
