#include "ui/curve/exchange.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/document/curves.h"
#include "core/tension/table.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

/* A table on its way in, which may take a question or two. */
typedef struct {
    GtkWindow *window;
    GBytes *bytes;
    char *name;
    DwTableCommas commas;
    bool rescale;
} Import;

/* NULL once the window has closed. */
static DwEditor *editor_of(GtkWindow *window) {
    return gtk_widget_get_visible(GTK_WIDGET(window))
               ? g_object_get_data(G_OBJECT(window), "curve-editor")
               : NULL;
}

static void free_import(Import *import) {
    g_object_unref(import->window);
    g_bytes_unref(import->bytes);
    g_free(import->name);
    g_free(import);
}

static void read_table(Import *import);

static void answered(Import *import, const char *response) {
    import->rescale |= g_str_equal(response, "rescale");
    if (g_str_equal(response, "decimal") || g_str_equal(response, "separate"))
        import->commas =
            g_str_equal(response, "decimal") ? DW_TABLE_COMMAS_DECIMAL : DW_TABLE_COMMAS_SEPARATE;
    if (g_str_equal(response, "cancel"))
        free_import(import);
    else
        read_table(import);
}

static void ask(Import *import, const GError *error) {
    const bool about_range = error->code == DW_ERROR_RANGE;
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        import->window, about_range ? _("Rescale the Values?") : _("What Do the Commas Mean?"),
        error->message));
    adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    adw_message_dialog_set_close_response(dialog, "cancel");
    if (about_range) {
        adw_message_dialog_add_response(dialog, "rescale", _("_Rescale"));
        adw_message_dialog_set_response_appearance(dialog, "rescale", ADW_RESPONSE_SUGGESTED);
        adw_message_dialog_set_default_response(dialog, "rescale");
    } else {
        adw_message_dialog_add_responses(dialog, "decimal", _("_Decimals"), "separate",
                                         _("_Two Columns"), NULL);
    }
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(answered), import);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void read_table(Import *import) {
    DwEditor *editor = editor_of(import->window);
    DwCurve curve;
    g_autoptr(GError) error = NULL;
    if (editor && dw_curve_from_table(import->bytes, import->name, import->commas, import->rescale,
                                      &curve, &error)) {
        dw_editor_request_curve(editor, &curve);
    } else if (error && (error->code == DW_ERROR_RANGE || error->code == DW_ERROR_IMPOSSIBLE)) {
        ask(import, error);
        return;
    } else if (error) {
        dw_editor_refuse(editor, error);
    }
    free_import(import);
}

static void begin_import(GtkWindow *window, GBytes *bytes, char *name) {
    Import *import = DW_NEW(Import, 1);
    *import = (Import){g_object_ref(window), bytes, name, DW_TABLE_COMMAS_UNKNOWN, false};
    read_table(import);
}

static void import_from(GtkWindow *window, const char *path) {
    g_autoptr(GError) error = NULL;
    GBytes *bytes = path ? dw_table_read_file(path, DW_CURVE_MAX_FILE_BYTES, &error) : NULL;
    if (bytes)
        begin_import(window, bytes, g_filename_display_basename(path));
    else if (error && editor_of(window))
        dw_editor_refuse(editor_of(window), error);
}

static void import_curve(GSimpleAction *action, GVariant *parameter, gpointer window) {
    static const char *const extensions[] = {"csv", "tsv", "txt", NULL};
    const DwFileChoice choice = {_("Import Curve"), _("Tables"), extensions,
                                 dw_editor_get_path(editor_of(window)), NULL};
    dw_choose_file_to_open(window, &choice, import_from);
}

static void pasted(GObject *clipboard, GAsyncResult *result, gpointer data) {
    g_autoptr(GtkWindow) window = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    begin_import(window, g_bytes_new(text, text ? MIN(strlen(text), DW_CURVE_MAX_FILE_BYTES) : 0),
                 g_strdup(_("Clipboard")));
}

static void paste_curve(GSimpleAction *action, GVariant *parameter, gpointer window) {
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(window), NULL, pasted,
                                  g_object_ref(window));
}

static void copy_curve(GSimpleAction *action, GVariant *parameter, gpointer window) {
    const DwCurve curve = dw_document_named_curve(dw_editor_get_document(editor_of(window)), false);
    g_autofree char *text = dw_curve_to_table(&curve, dw_curve_layout_for(".tsv"));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(window), text);
}

static void export_as(GtkWindow *window, const char *path, bool as_row) {
    DwEditor *editor = editor_of(window);
    if (!path || !editor)
        return;
    const DwCurve curve = dw_document_named_curve(dw_editor_get_document(editor), false);
    DwCurveLayout layout = dw_curve_layout_for(path);
    layout.as_row = as_row;
    g_autoptr(GError) error = NULL;
    if (!dw_curve_save(&curve, layout, path, &error))
        dw_editor_refuse(editor, error);
}

static void export_column(GtkWindow *window, const char *path) {
    export_as(window, path, false);
}

static void export_row(GtkWindow *window, const char *path) {
    export_as(window, path, true);
}

static void export_curve(GSimpleAction *action, GVariant *extension, gpointer window) {
    const char *const extensions[] = {g_variant_get_string(extension, NULL), NULL};
    g_autofree char *title = dw_editor_dup_title(editor_of(window));
    g_autofree char *name = g_strdup_printf(_("%s curve"), title);
    g_autoptr(GVariant) as_row = g_action_get_state(g_object_get_data(G_OBJECT(action), "as-row"));
    const DwFileChoice choice = {_("Export Curve"), _("Tables"), extensions,
                                 dw_editor_get_path(editor_of(window)), name};
    dw_choose_file_to_save(window, &choice,
                           g_variant_get_boolean(as_row) ? export_row : export_column);
}

void dw_curve_exchange_install(GtkWidget *panel, DwEditor *editor) {
    static const GActionEntry entries[] = {
        {.name = "import", .activate = import_curve},
        {.name = "export", .activate = export_curve, .parameter_type = "s"},
        {.name = "as-row", .state = "false"},
        {.name = "copy", .activate = copy_curve},
        {.name = "paste", .activate = paste_curve},
    };
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(panel));
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    GActionMap *actions = G_ACTION_MAP(group);
    g_action_map_add_action_entries(actions, entries, DW_COUNT(entries), window);
    g_object_set_data(G_OBJECT(g_action_map_lookup_action(actions, "export")), "as-row",
                      g_action_map_lookup_action(actions, "as-row"));
    g_object_set_data(G_OBJECT(window), "curve-editor", editor);
    gtk_widget_insert_action_group(window, "exchange", G_ACTION_GROUP(group));

    /* These wait for the keys to bubble up, so text fields keep their own copy and paste. */
    static const char *const shortcuts[][2] = {{"<Control>c", "exchange.copy"},
                                               {"<Control>v", "exchange.paste"},
                                               {"<Control>i", "exchange.import"}};
    GtkEventController *keys = gtk_shortcut_controller_new();
    for (int i = 0; i < DW_COUNT(shortcuts); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(shortcuts[i][0]),
                             gtk_named_action_new(shortcuts[i][1])));
    gtk_widget_add_controller(window, keys);
}
