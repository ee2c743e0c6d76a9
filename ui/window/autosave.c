#include "ui/window/autosave.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

enum {
    DELAY_MILLISECONDS = 1500
};

struct _DwAutosave {
    GObject parent_instance;
    DwEditor *editor;
    GThreadPool *writer; /* one thread, so that jobs are done in order */
    DwRecovery *recovery;
    guint timer;
    bool has_file;
    gint failures;
};

typedef struct {
    DwAutosave *autosave;
    char *message;
} Failure;

G_DEFINE_FINAL_TYPE(DwAutosave, dw_autosave, G_TYPE_OBJECT)

char *dw_autosave_folder(void) {
    return g_build_filename(g_get_user_state_dir(), "dreadwright", "recovery", NULL);
}

static gboolean report(gpointer data) {
    g_autofree Failure *failure = data;
    g_signal_emit_by_name(failure->autosave, "failed", failure->message);
    g_object_unref(failure->autosave);
    g_free(failure->message);
    return G_SOURCE_REMOVE;
}

/* Work with no document means that there is nothing to recover. */
static void write_work(gpointer job, gpointer data) {
    DwAutosave *self = data;
    g_autofree DwUnsaved *work = job;
    g_autoptr(GError) error = NULL;
    if (!work->document) {
        dw_recovery_discard(self->recovery);
    } else if (!dw_recovery_write(self->recovery, work, &error) &&
               g_atomic_int_add(&self->failures, 1) == 0) {
        const Failure failure = {
            g_object_ref(self),
            g_strdup_printf(_("Unsaved work will not survive a crash. %s"), error->message)};
        g_idle_add(report, g_memdup2(&failure, sizeof failure));
    }
    dw_unsaved_clear(work);
}

static gboolean catch_up(gpointer data) {
    DwAutosave *self = data;
    DwUnsaved *work = g_new0(DwUnsaved, 1);
    g_autoptr(DwDocument) draft = dw_editor_dup_draft(self->editor);
    self->has_file = dw_editor_is_modified(self->editor) ||
                     !dw_document_equal(draft, dw_editor_get_document(self->editor));
    if (self->has_file)
        *work = (DwUnsaved){g_steal_pointer(&draft), g_strdup(dw_editor_get_path(self->editor)),
                            g_strdup(dw_editor_get_stamp(self->editor))};
    g_thread_pool_push(self->writer, work, NULL);
    self->timer = 0;
    return G_SOURCE_REMOVE;
}

static void catch_up_soon(DwAutosave *self) {
    if (self->writer && !self->timer)
        self->timer = g_timeout_add(DELAY_MILLISECONDS, catch_up, self);
}

static void document_changed(DwAutosave *self) {
    if (!self->writer)
        return;
    if (dw_editor_is_modified(self->editor)) {
        catch_up_soon(self);
    } else if (self->has_file) {
        g_clear_handle_id(&self->timer, g_source_remove);
        catch_up(self);
    }
}

void dw_autosave_close(DwAutosave *self, bool keep) {
    if (!self->writer)
        return;
    g_clear_handle_id(&self->timer, g_source_remove);
    if (keep)
        catch_up(self);
    g_thread_pool_free(g_steal_pointer(&self->writer), FALSE, TRUE);
    if (!keep)
        dw_recovery_discard(self->recovery);
    g_clear_pointer(&self->recovery, dw_recovery_free);
}

static void begin(DwAutosave *self, DwRecovery *recovery) {
    self->recovery = recovery;
    self->writer = g_thread_pool_new(write_work, self, 1, FALSE, NULL);
}

void dw_autosave_adopt(DwAutosave *self, DwRecovery *recovery) {
    g_return_if_fail(DW_IS_AUTOSAVE(self) && recovery);
    dw_autosave_close(self, false);
    begin(self, recovery);
    self->has_file = true;
}

DwAutosave *dw_autosave_new(DwEditor *editor) {
    g_return_val_if_fail(DW_IS_EDITOR(editor), NULL);
    DwAutosave *self = g_object_new(DW_TYPE_AUTOSAVE, NULL);
    g_autofree char *folder = dw_autosave_folder();
    self->editor = editor;
    begin(self, dw_recovery_new(folder));
    DW_WATCH(editor, "changed", document_changed, self);
    DW_WATCH(editor, "typed", catch_up_soon, self);
    return self;
}

static void dw_autosave_class_init(DwAutosaveClass *class) {
    dw_signal_new(class, "failed", G_TYPE_STRING);
}

static void dw_autosave_init(DwAutosave *self) {
}
