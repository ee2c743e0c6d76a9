#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/document/format.h"
#include "core/sound/names.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/window/notes.h"
#include "ui/window/private.h"
#include "ui/window/recent.h"

static const char *const document_extensions[] = {"dread", NULL};

/* Reading or writing on another thread. Documents never change, so it needs no lock. */
typedef struct {
    char *path;
    DwDocument *document;
    char *stamp; /* before a save, what the file should still be; afterwards, what it is */
    bool changed_on_disk;
    char *notes; /* the reader's, or NULL */
    GError *error;
} Job;

static void free_job(gpointer data) {
    Job *job = data;
    g_free(job->path);
    g_free(job->stamp);
    g_clear_pointer(&job->document, dw_document_unref);
    g_free(job->notes);
    g_clear_error(&job->error);
    g_free(job);
}

static void start_job(DwWindow *self, const char *path, GTaskThreadFunc work,
                      GAsyncReadyCallback done) {
    Job *job = g_new0(Job, 1);
    job->path = g_strdup(path);
    job->document = dw_document_ref(dw_editor_get_document(self->editor));
    if (!self->overwrite && g_strcmp0(path, dw_editor_get_path(self->editor)) == 0)
        job->stamp = g_strdup(dw_editor_get_stamp(self->editor));
    self->overwrite = false;

    g_autoptr(GTask) task = g_task_new(self, NULL, done, job);
    g_task_set_task_data(task, job, free_job);
    g_application_hold(g_application_get_default());
    g_task_run_in_thread(task, work);
}

/* Reports a failure, and returns whether there is a success left to act on. */
static bool finish_job(DwWindow *self, const Job *job) {
    g_application_release(g_application_get_default());
    if (self->closing)
        return false;
    if (job->error)
        dw_window_tell(self, job->error->message, NULL, NULL);
    return !job->error;
}

static void set_after_save(DwWindow *self, DwWindowTask task, const char *path) {
    self->after_save = task;
    g_free(self->after_save_path);
    self->after_save_path = g_strdup(path);
}

static void run_after_save(DwWindow *self) {
    const DwWindowTask task = self->after_save;
    g_autofree char *path = g_steal_pointer(&self->after_save_path);
    self->after_save = NULL;
    if (task)
        task(self, path);
}

static void restamp(Job *job) {
    g_free(job->stamp);
    job->stamp = dw_file_stamp(job->path, DW_DOCUMENT_MAX_BYTES);
}

static void write_document(GTask *task, gpointer window, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_autofree char *found = job->stamp ? dw_file_stamp(job->path, DW_DOCUMENT_MAX_BYTES) : NULL;
    job->changed_on_disk = job->stamp && g_strcmp0(found, job->stamp) != 0 &&
                           g_file_test(job->path, G_FILE_TEST_EXISTS);
    if (!job->changed_on_disk && dw_document_save(job->document, job->path, &job->error))
        restamp(job);
    g_task_return_boolean(task, TRUE);
}

static void resume_saving(DwWindow *self);

static void overwrite_answered(DwWindow *self, const char *response) {
    self->overwrite = g_str_equal(response, "go");
    if (self->overwrite)
        dw_window_save(self);
    else if (g_str_equal(response, "save-as"))
        dw_window_save_as(self);
    else
        set_after_save(self, NULL, NULL);
}

static void ask_to_overwrite(DwWindow *self, const char *path) {
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *body = g_strdup_printf(
        _("Something else has changed “%s” since it was opened. Saving would lose those changes."),
        name);
    AdwMessageDialog *dialog =
        dw_question_new(GTK_WINDOW(self), _("Overwrite the Changed File?"), body, _("_Overwrite"));
    adw_message_dialog_add_response(dialog, "save-as", _("Save _As…"));
    DW_WATCH(dialog, "response", overwrite_answered, self);
    g_clear_pointer(&self->waiting_save_path, g_free);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void document_written(GObject *window, GAsyncResult *result, gpointer data) {
    DwWindow *self = DW_WINDOW(window);
    const Job *job = data;
    self->saving = false;
    if (!finish_job(self, job)) {
        set_after_save(self, NULL, NULL);
    } else if (job->changed_on_disk) {
        ask_to_overwrite(self, job->path);
        return;
    } else {
        dw_editor_mark_saved(self->editor, job->document, job->path, job->stamp);
        dw_recent_add(job->path);
    }
    if (self->waiting_save_path)
        resume_saving(self);
    else
        run_after_save(self);
}

static void resume_saving(DwWindow *self) {
    if (!self->waiting_save_path || self->saving ||
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) == DW_EVOLUTION_RUNNING)
        return;
    g_autofree char *path = g_steal_pointer(&self->waiting_save_path);
    self->saving = true;
    start_job(self, path, write_document, document_written);
}

/* A run that is playing out is finished first, so that the file holds its result. */
static void save_to(GtkWindow *window, const char *path) {
    DwWindow *self = DW_WINDOW(window);
    if (!path) {
        set_after_save(self, NULL, NULL);
        return;
    }
    dw_window_finish_input(self);
    g_free(self->waiting_save_path);
    self->waiting_save_path = g_strdup(path);
    resume_saving(self);
}

void dw_window_save_as(DwWindow *self) {
    dw_window_finish_input(self);
    g_autofree char *title = dw_editor_dup_title(self->editor);
    const DwFileChoice choice = {_("Save As"), _("Dreadwright documents"), document_extensions,
                                 dw_editor_get_path(self->editor), title};
    dw_choose_file_to_save(GTK_WINDOW(self), &choice, save_to);
}

void dw_window_save(DwWindow *self) {
    if (dw_editor_get_path(self->editor))
        save_to(GTK_WINDOW(self), dw_editor_get_path(self->editor));
    else
        dw_window_save_as(self);
}

static void unsaved_answered(DwWindow *self, const char *response) {
    if (g_str_equal(response, "save"))
        dw_window_save(self);
    else if (g_str_equal(response, "go"))
        run_after_save(self);
    else
        set_after_save(self, NULL, NULL);
}

/* Does `task` once no unsaved work would be dropped without the designer's word. */
static void leave_document(DwWindow *self, DwWindowTask task, const char *path) {
    dw_window_finish_input(self);
    const bool already_asking = self->after_save != NULL;
    set_after_save(self, task, path);
    if (already_asking || self->saving || self->waiting_save_path)
        return;
    if (!dw_editor_is_modified(self->editor)) {
        run_after_save(self);
        return;
    }
    g_autofree char *title = dw_editor_dup_title(self->editor);
    g_autofree char *body =
        g_strdup_printf(_("Changes to “%s” will be lost unless you save them."), title);
    AdwMessageDialog *dialog =
        dw_question_new(GTK_WINDOW(self), _("Save Changes?"), body, _("_Discard"));
    adw_message_dialog_add_response(dialog, "save", _("_Save"));
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    DW_WATCH(dialog, "response", unsaved_answered, self);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* The bench that makes documents of such files, if any. */
static const DwBench *importer_of(const char *path) {
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    for (const DwBench *const *bench = dw_benches; *bench; bench++)
        if ((*bench)->imports && g_strv_contains((*bench)->imports, extension))
            return *bench;
    return NULL;
}

static void read_document(GTask *task, gpointer window, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    dw_document_unref(job->document);
    restamp(job);
    g_autoptr(DwNotes) notes = dw_notes_collect();
    const DwBench *importer = importer_of(job->path);
    job->document = (importer ? importer->import : dw_document_load)(job->path, &job->error);
    job->notes = dw_notes_text(notes);
    g_task_return_boolean(task, TRUE);
}

static void document_read(GObject *window, GAsyncResult *result, gpointer data) {
    DwWindow *self = DW_WINDOW(window);
    const Job *job = data;
    /* Recovered work, or another file, may have taken its place. */
    const bool wanted = g_strcmp0(job->path, self->opening_path) == 0;
    if (wanted)
        g_clear_pointer(&self->opening_path, g_free);
    if (!finish_job(self, job) || !wanted)
        return;
    /* An imported file is never saved over. */
    const bool imported = importer_of(job->path) != NULL;
    dw_editor_open(self->editor, job->document, imported ? NULL : job->path,
                   imported ? NULL : job->stamp);
    dw_recent_add(job->path);
    if (job->notes)
        dw_notes_show(GTK_WINDOW(self), job->notes);
}

static void open_now(DwWindow *self, const char *path) {
    g_free(self->opening_path);
    self->opening_path = g_strdup(path);
    start_job(self, path, read_document, document_read);
}

void dw_window_open(DwWindow *self, const char *path) {
    g_return_if_fail(DW_IS_WINDOW(self) && path);
    leave_document(self, open_now, path);
}

static void open_chosen(GtkWindow *window, const char *path) {
    if (path)
        dw_window_open(DW_WINDOW(window), path);
}

void dw_window_choose_and_open(DwWindow *self) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)document_extensions);
    for (const DwBench *const *bench = dw_benches; *bench; bench++)
        if ((*bench)->imports)
            g_strv_builder_addv(builder, (const char **)(*bench)->imports);
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    const DwFileChoice choice = {_("Open"), _("Documents and levels"),
                                 (const char *const *)extensions, dw_editor_get_path(self->editor),
                                 NULL};
    dw_choose_file_to_open(GTK_WINDOW(self), &choice, open_chosen);
}

static void new_now(DwWindow *self, const char *kind) {
    dw_editor_open_new(self->editor, dw_kind_find(kind, NULL));
}

void dw_window_new_document(DwWindow *self, GVariant *kind) {
    if (dw_kind_find(g_variant_get_string(kind, NULL), NULL))
        leave_document(self, new_now, g_variant_get_string(kind, NULL));
}

static void new_empty_now(DwWindow *self, const char *kind) {
    g_autoptr(DwDocument) document = dw_bench_for(dw_kind_find(kind, NULL))->new_empty();
    dw_editor_open(self->editor, document, NULL, NULL);
    gtk_widget_activate_action(GTK_WIDGET(self), "level.begin-drawing", NULL);
}

void dw_window_new_empty_document(DwWindow *self, GVariant *name) {
    const DwKind *kind = dw_kind_find(g_variant_get_string(name, NULL), NULL);
    if (kind && dw_bench_for(kind)->new_empty)
        leave_document(self, new_empty_now, kind->name);
}

static void example_now(DwWindow *self, const char *name) {
    dw_editor_open_example(self->editor, name);
}

void dw_window_open_example(DwWindow *self, GVariant *name) {
    leave_document(self, example_now, g_variant_get_string(name, NULL));
}

static gboolean destroy_window(gpointer window) {
    gtk_window_destroy(window);
    return G_SOURCE_REMOVE;
}

/* Not at once: the dialog that led here must go before its parent does. */
static void close_now(DwWindow *self, const char *unused) {
    self->closing = true;
    g_idle_add_full(G_PRIORITY_DEFAULT, destroy_window, g_object_ref(self), g_object_unref);
}

bool dw_window_may_close(DwWindow *self) {
    dw_window_finish_input(self);
    self->closing =
        !dw_editor_is_modified(self->editor) && !self->saving && !self->waiting_save_path;
    if (!self->closing)
        leave_document(self, close_now, NULL);
    return self->closing;
}

/* Folders and sounds join the library; any other file, if it comes alone, is taken for a document.
 */
static gboolean file_dropped(DwWindow *self, const GValue *value) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (const GSList *file = g_value_get_boxed(value); file; file = file->next)
        if (g_file_peek_path(file->data))
            g_strv_builder_add(builder, g_file_peek_path(file->data));
    g_auto(GStrv) paths = g_strv_builder_end(builder);
    if (paths[0] && !paths[1] && !dw_is_sound_file_name(paths[0]) &&
        !g_file_test(paths[0], G_FILE_TEST_IS_DIR))
        dw_window_open(self, paths[0]);
    else
        dw_window_add_sounds(GTK_WINDOW(self), (const char *const *)paths);
    return paths[0] != NULL;
}

void dw_window_watch_files(DwWindow *self) {
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    DW_WATCH(target, "drop", file_dropped, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
    DW_WATCH(dw_editor_get_evolution(self->editor), "state-changed", resume_saving, self);
}
