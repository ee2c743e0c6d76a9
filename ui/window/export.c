#include "core/export/export.h"

#include "core/base/i18n.h"
#include "ui/common/dialogs.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/window/private.h"

enum {
    PROGRESS_MILLISECONDS = 200
};

typedef struct {
    DwWindow *window;
    char *path;
    DwDocument *document;
    DwExportOptions options;
    gint percent;
    guint timer;
    GError *error;
} Job;

static void note_progress(double fraction, void *job) {
    g_atomic_int_set(&((Job *)job)->percent, (int)(100 * fraction));
}

static gboolean show_progress(gpointer data) {
    Job *job = data;
    AdwToast *toast = job->window->toast;
    if (toast && g_strcmp0(adw_toast_get_action_name(toast), "win.cancel-export") == 0)
        dw_label_printf(GTK_LABEL(adw_toast_get_custom_title(toast)), _("Exporting… %d%%"),
                        g_atomic_int_get(&job->percent));
    return G_SOURCE_CONTINUE;
}

static void set_exporting(DwWindow *self, GCancellable *cancellable) {
    g_set_object(&self->exporting, cancellable);
    dw_window_enable(self, "export", !cancellable);
    dw_window_enable(self, "export-for-players", !cancellable);
    dw_window_enable(self, "export-again", !cancellable);
}

static void write_files(GTask *task, gpointer window, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_task_return_boolean(task, dw_export(job->document, job->path, &job->options, &job->error));
}

static void written(GObject *window, GAsyncResult *result, gpointer data) {
    DwWindow *self = DW_WINDOW(window);
    g_autofree Job *job = data;
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *done = g_strdup_printf(_("Exported %s"), name);
    if (!self->closing) {
        const bool cancelled = g_error_matches(job->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        dw_window_tell(self,
                       cancelled    ? _("Nothing was exported")
                       : job->error ? job->error->message
                                    : done,
                       NULL, NULL);
        set_exporting(self, NULL);
    }
    g_source_remove(job->timer);
    g_object_unref(job->options.cancellable);
    g_clear_error(&job->error);
    dw_document_unref(job->document);
    g_free(job->path);
    g_application_release(g_application_get_default());
}

static void start_export(DwWindow *self) {
    Job *job = g_new0(Job, 1);
    *job = (Job){self, g_strdup(self->export_path),
                 dw_document_ref(dw_editor_get_document(self->editor)), dw_export_defaults()};
    job->options.dark = dw_current_palette()->dark;
    job->options.players = self->export_for_players;
    job->options.no_loops = !g_settings_get_boolean(dw_settings(), "export-sounds");
    job->options.progress = note_progress;
    job->options.progress_data = job;
    job->options.cancellable = g_cancellable_new();
    job->timer = g_timeout_add(PROGRESS_MILLISECONDS, show_progress, job);
    set_exporting(self, job->options.cancellable);
    dw_window_tell(self, _("Exporting…"), _("Cancel"), "win.cancel-export");
    adw_toast_set_timeout(self->toast, 0);
    /* Closing the window does not cut an export short. */
    g_application_hold(g_application_get_default());
    g_autoptr(GTask) task = g_task_new(self, NULL, written, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, write_files);
}

static void export_to(DwWindow *self, const char *path, bool for_players) {
    if (!self->editor)
        return;
    /* GTK leaves the focus in the closed submenu, where no shortcut works. */
    dw_window_focus_level(self);
    if (!path)
        return;
    g_free(self->export_path);
    self->export_path = g_strdup(path);
    self->export_for_players = for_players;
    start_export(self);
}

static void export_whole(GtkWindow *window, const char *path) {
    export_to(DW_WINDOW(window), path, false);
}

static void export_for_players(GtkWindow *window, const char *path) {
    export_to(DW_WINDOW(window), path, true);
}

static void choose_file(DwWindow *self, const char *extension, bool for_players) {
    const char *const extensions[] = {extension, NULL};
    g_autofree char *suffix = g_strconcat(".", extension, NULL);
    const DwExportFormat *format = dw_export_find_format(self->bench->kind, suffix, NULL);
    g_return_if_fail(format);
    g_autofree char *title = dw_editor_dup_title(self->editor);
    g_autofree char *name =
        for_players ? g_strdup_printf(_("%s for players"), title) : g_strdup(title);
    const DwFileChoice choice = {
        _("Export"), _(format->title), extensions,
        self->export_path ? self->export_path : dw_editor_get_path(self->editor), name};
    dw_choose_file_to_save(GTK_WINDOW(self), &choice,
                           for_players ? export_for_players : export_whole);
}

static void export_chosen(DwWindow *self, GVariant *extension, GAction *action) {
    choose_file(self, g_variant_get_string(extension, NULL),
                g_str_has_suffix(g_action_get_name(action), "players"));
}

static void export_again(DwWindow *self) {
    if (self->export_path)
        start_export(self);
    else
        choose_file(self, dw_png_format.extension, false);
}

static void cancel_export(DwWindow *self) {
    g_cancellable_cancel(self->exporting);
}

/* Another document must never be written over the last one's export. */
static void forget_export(DwWindow *self) {
    g_clear_pointer(&self->export_path, g_free);
}

const DwWindowCommand dw_window_export_commands[] = {
    {"export-again", export_again, {"<Control><Shift>e"}},
    {"cancel-export", cancel_export, {NULL}},
    {NULL, NULL, {NULL}},
};

static void list_formats(DwWindow *self, const char *heading, const char *action, unsigned heeds) {
    g_autoptr(GMenu) section = g_menu_new();
    for (const DwExportFormat *const *format = dw_export_formats_of(self->bench->kind); *format;
         format++) {
        g_autofree char *label = g_strconcat(_((*format)->title), "…", NULL);
        g_autofree char *detailed = g_strconcat(action, "::", (*format)->extension, NULL);
        if (((*format)->heeds & heeds) == heeds)
            g_menu_append(section, label, detailed);
    }
    g_menu_append_section(self->export_menu, heading, G_MENU_MODEL(section));
}

void dw_window_add_export_actions(DwWindow *self) {
    dw_window_add_action(self, "export", G_VARIANT_TYPE_STRING, G_CALLBACK(export_chosen));
    dw_window_add_action(self, "export-for-players", G_VARIANT_TYPE_STRING,
                         G_CALLBACK(export_chosen));
    DW_WATCH(self->editor, "replaced", forget_export, self);
}

void dw_window_list_formats(DwWindow *self) {
    g_menu_remove_all(self->export_menu);
    list_formats(self, NULL, "win.export", 0);
    list_formats(self, _("For players, without secrets"), "win.export-for-players",
                 DW_EXPORT_HEEDS_PLAYERS);
    g_autoptr(GMenu) options = g_menu_new();
    g_menu_append(options, _("Write Sound Files Beside It"), "win.export-sounds");
    g_menu_append_section(self->export_menu, NULL, G_MENU_MODEL(options));
}
