#include "ui/common/dialogs.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

typedef struct {
    GtkWindow *parent;
    DwPathFunc chosen;
    DwPathsFunc all_chosen; /* in its place, when several may be chosen */
    char **extensions;      /* NULL when opening */
    char *path;
} Choice;

static void conclude(Choice *choice, const char *path) {
    if (choice->chosen)
        choice->chosen(choice->parent, path);
    g_object_unref(choice->parent);
    g_strfreev(choice->extensions);
    g_free(choice->path);
    g_free(choice);
}

void dw_dialog_present(GtkWindow *dialog, GtkWindow *parent) {
    g_return_if_fail(GTK_IS_WINDOW(dialog) && GTK_IS_WINDOW(parent));
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    dw_widget_name_icon_buttons(GTK_WIDGET(dialog));
    g_object_set(dialog, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(dialog);
}

AdwMessageDialog *dw_question_new(GtkWindow *parent, const char *heading, const char *body,
                                  const char *go) {
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "go", go, NULL);
    adw_message_dialog_set_response_appearance(dialog, "go", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(dialog, "cancel");
    adw_message_dialog_set_close_response(dialog, "cancel");
    return dialog;
}

static void replacement_answered(Choice *choice, const char *response) {
    conclude(choice, g_str_equal(response, "go") ? choice->path : NULL);
}

static bool has_extension(const char *path, char **extensions) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    for (char **extension = extensions; *extension; extension++) {
        g_autofree char *ending = g_strconcat(".", *extension, NULL);
        if (g_str_has_suffix(lower, ending))
            return true;
    }
    return false;
}

static void chooser_answered(GtkNativeDialog *chooser, int response, Choice *choice) {
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    g_object_unref(chooser);
    const char *path = file ? g_file_peek_path(file) : NULL;
    if (!path || !choice->extensions || has_extension(path, choice->extensions)) {
        conclude(choice, path);
        return;
    }
    /* The chooser has asked only about the name as it was typed. */
    choice->path = g_strconcat(path, ".", choice->extensions[0], NULL);
    if (!g_file_test(choice->path, G_FILE_TEST_EXISTS)) {
        conclude(choice, choice->path);
        return;
    }
    g_autofree char *name = g_filename_display_basename(choice->path);
    g_autofree char *body = g_strdup_printf(_("A file called “%s” already exists."), name);
    AdwMessageDialog *dialog =
        dw_question_new(choice->parent, _("Replace the File?"), body, _("_Replace"));
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(replacement_answered), choice);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void several_answered(GtkNativeDialog *chooser, int response, Choice *choice) {
    g_autoptr(GListModel) files = gtk_file_chooser_get_files(GTK_FILE_CHOOSER(chooser));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        if (g_file_peek_path(file))
            g_strv_builder_add(builder, g_file_peek_path(file));
    }
    g_object_unref(chooser);
    g_auto(GStrv) paths = g_strv_builder_end(builder);
    choice->all_chosen(choice->parent, (const char *const *)paths);
    conclude(choice, NULL);
}

static void add_filters(GtkFileChooser *chooser, const DwFileChoice *choice) {
    g_autoptr(GtkFileFilter) wanted = gtk_file_filter_new();
    gtk_file_filter_set_name(wanted, choice->type_name);
    for (const char *const *extension = choice->extensions; *extension; extension++)
        gtk_file_filter_add_suffix(wanted, *extension);
    gtk_file_chooser_add_filter(chooser, wanted);
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

static void choose(GtkWindow *parent, const DwFileChoice *wanted, GtkFileChooserAction action,
                   DwPathFunc chosen, DwPathsFunc all_chosen) {
    GtkFileChooserNative *native =
        gtk_file_chooser_native_new(wanted->title, parent, action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    Choice *choice = g_new0(Choice, 1);
    *choice = (Choice){.parent = g_object_ref(parent), .chosen = chosen, .all_chosen = all_chosen};
    gtk_file_chooser_set_select_multiple(chooser, all_chosen != NULL);
    if (action != GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER)
        add_filters(chooser, wanted);
    if (wanted->near) {
        g_autoptr(GFile) near = g_file_new_for_path(wanted->near);
        g_autoptr(GFile) folder = g_file_get_parent(near);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE) {
        choice->extensions = g_strdupv((char **)wanted->extensions);
        g_autofree char *name = g_strconcat(wanted->name, ".", wanted->extensions[0], NULL);
        gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, "/", '-'));
    }
    g_signal_connect(native, "response",
                     G_CALLBACK(all_chosen ? several_answered : chooser_answered), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}

void dw_choose_file_to_open(GtkWindow *parent, const DwFileChoice *choice, DwPathFunc chosen) {
    choose(parent, choice, GTK_FILE_CHOOSER_ACTION_OPEN, chosen, NULL);
}

void dw_choose_folder(GtkWindow *parent, const char *title, DwPathFunc chosen) {
    choose(parent, &(DwFileChoice){.title = title}, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, chosen,
           NULL);
}

void dw_choose_files(GtkWindow *parent, const DwFileChoice *choice, DwPathsFunc chosen) {
    choose(parent, choice, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, chosen);
}

void dw_choose_file_to_save(GtkWindow *parent, const DwFileChoice *choice, DwPathFunc chosen) {
    g_return_if_fail(choice->name && choice->extensions[0] && chosen);
    choose(parent, choice, GTK_FILE_CHOOSER_ACTION_SAVE, chosen, NULL);
}
