#include "core/export/export.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/system.h"
#include "ui/common/dialogs.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/window/private.h"

enum {
    PROGRESS_MILLISECONDS = 200,
    LARGEST_CHECKED = 64 << 20, /* bytes */
};

typedef struct {
    DwWindow *window;
    char *path;
    DwDocument *document;
    DwExportOptions options;
    bool may_replace;
    char *stamp; /* what the file should still be; afterwards, what it is */
    bool changed_on_disk;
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

/* NULL if there is no file. A long recording goes by its size and time rather than be read. */
static char *stamp_file(const char *path) {
    DwFileState state;
    if (!dw_system_file_state(path, &state))
        return NULL;
    char *checksum = state.size <= LARGEST_CHECKED ? dw_file_stamp(path, LARGEST_CHECKED) : NULL;
    return checksum ? checksum
                    : g_strdup_printf("%lld %lld %lld", (long long)state.size,
                                      (long long)state.written_seconds,
                                      (long long)state.written_nanoseconds);
}

/* Only the file itself is checked: an export never replaces a changed file in its folder. */
static void write_files(GTask *task, gpointer window, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_autofree char *found = stamp_file(job->path);
    job->changed_on_disk = !job->may_replace && found && g_strcmp0(found, job->stamp) != 0;
    if (!job->changed_on_disk) {
        const bool exported = dw_export(job->document, job->path, &job->options, &job->error);
        g_free(job->stamp);
        job->stamp = exported ? stamp_file(job->path) : g_steal_pointer(&found);
    }
    g_task_return_boolean(task, TRUE);
}

static void request_export(DwWindow *self, bool may_replace);
static void choose_file(DwWindow *self, const char *extension, bool for_players);

static void overwrite_answered(DwWindow *self, const char *response) {
    if (!self->export_path)
        return;
    if (g_str_equal(response, "go"))
        request_export(self, true);
    else if (g_str_equal(response, "export-as"))
        choose_file(self,
                    dw_export_find_format(self->bench->kind, self->export_path, NULL)->extension,
                    self->export_for_players);
}

static void ask_to_overwrite(DwWindow *self, const char *name) {
    g_autofree char *body = g_strdup_printf(
        _("Something else has changed “%s” since it was exported. Exporting again would lose those "
          "changes."),
        name);
    AdwMessageDialog *dialog =
        dw_question_new(GTK_WINDOW(self), _("Overwrite the Changed File?"), body, _("_Overwrite"));
    adw_message_dialog_add_response(dialog, "export-as", _("Export _As…"));
    DW_WATCH(dialog, "response", overwrite_answered, self);
    dw_window_dismiss_toast(self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void show_outcome(DwWindow *self, const Job *job) {
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *done = g_strdup_printf(_("Exported %s"), name);
    if (job->changed_on_disk)
        ask_to_overwrite(self, name);
    else if (g_error_matches(job->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        dw_window_tell(self, _("Nothing was exported"), NULL, NULL);
    else
        dw_window_tell(self, job->error ? job->error->message : done, NULL, NULL);
}

static void written(GObject *window, GAsyncResult *result, gpointer data) {
    DwWindow *self = DW_WINDOW(window);
    g_autofree Job *job = data;
    if (!self->closing) {
        g_free(self->export_stamp);
        self->export_stamp = g_steal_pointer(&job->stamp);
        show_outcome(self, job);
        set_exporting(self, NULL);
    }
    g_free(job->stamp);
    g_source_remove(job->timer);
    g_object_unref(job->options.cancellable);
    g_clear_error(&job->error);
    dw_document_unref(job->document);
    g_free(job->path);
    g_application_release(g_application_get_default());
}

static void start_export(DwWindow *self) {
    Job *job = g_new0(Job, 1);
    *job = (Job){self,
                 g_strdup(self->export_path),
                 dw_document_ref(dw_editor_get_document(self->editor)),
                 dw_export_defaults(),
                 self->export_may_replace,
                 g_strdup(self->export_stamp)};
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

static void export_when_settled(DwWindow *self) {
    if (!self->waiting_to_export || self->exporting ||
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) == DW_EVOLUTION_RUNNING)
        return;
    self->waiting_to_export = false;
    start_export(self);
}

/* A run that is playing out is finished first, so that the file holds its result. */
static void request_export(DwWindow *self, bool may_replace) {
    dw_window_finish_input(self);
    self->export_may_replace = may_replace;
    self->waiting_to_export = true;
    export_when_settled(self);
}

static void export_to(DwWindow *self, const char *path, bool for_players) {
    if (!self->editor || !path)
        return;
    g_free(self->export_path);
    self->export_path = g_strdup(path);
    self->export_for_players = for_players;
    request_export(self, true);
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
    dw_window_finish_input(self);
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
        request_export(self, false);
    else
        choose_file(self, dw_png_format.extension, false);
}

static void cancel_export(DwWindow *self) {
    g_cancellable_cancel(self->exporting);
}

/* Another document must never be written over the last one's export. */
static void forget_export(DwWindow *self) {
    g_clear_pointer(&self->export_path, g_free);
    self->waiting_to_export = false;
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
    DW_WATCH(self->editor, "leaving", forget_export, self);
    DW_WATCH(dw_editor_get_evolution(self->editor), "state-changed", export_when_settled, self);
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
