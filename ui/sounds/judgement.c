#include "ui/sounds/judgement.h"

#include "ui/common/background.h"
#include "ui/common/widgets.h"

#include <glib/gstdio.h>

struct _DwJudgement {
    GObject parent_instance;
    DwAnswers *answers;
    DwPredictor *model;
    bool syncing, answers_unsaved, model_unsaved;
};

/* One exchange with the files: what is unsaved goes in, and what they hold comes back. */
typedef struct {
    DwAnswers *answers;
    char **undone;
    DwPredictor *model;
    bool saves_answers, saves_model;
    GError *error;
} Sync;

G_DEFINE_FINAL_TYPE(DwJudgement, dw_judgement, G_TYPE_OBJECT)

/* The ids of the answers that were taken back in any window, which the file or another window may
 * still hold. */
static GPtrArray *undone;

static char **copy_undone(void) {
    GPtrArray *copy = g_ptr_array_new();
    for (guint i = 0; undone && i < undone->len; i++)
        g_ptr_array_add(copy, g_strdup(undone->pdata[i]));
    g_ptr_array_add(copy, NULL);
    return (char **)g_ptr_array_free(copy, FALSE);
}

/* Whether any was there. */
static bool remove_undone(DwAnswers *answers, char **ids) {
    bool removed = false;
    for (; *ids; ids++)
        removed |= dw_answers_undo(answers, *ids);
    return removed;
}

static char *data_path(const char *name) {
    return g_build_filename(g_get_user_data_dir(), "dreadwright", name, NULL);
}

/* Merging first keeps another window's answers, and never writes over a file that is damaged. */
static bool sync_answers(Sync *sync) {
    g_autofree char *path = data_path("answers.csv");
    if (g_file_test(path, G_FILE_TEST_EXISTS) &&
        dw_answers_import(sync->answers, path, &sync->error) < 0)
        return false;
    remove_undone(sync->answers, sync->undone);
    return !sync->saves_answers || dw_answers_save(sync->answers, path, &sync->error);
}

static void sync_model(Sync *sync) {
    g_autofree char *path = data_path("model.json");
    g_autoptr(GError) error = NULL;
    DwPredictor found;
    if (sync->model)
        dw_predictor_save(sync->model, path, &error);
    else if (sync->saves_model)
        g_unlink(path);
    else if (g_file_test(path, G_FILE_TEST_EXISTS) && dw_predictor_load(&found, path, &error))
        sync->model = g_memdup2(&found, sizeof found);
    if (!sync->error)
        sync->error = g_steal_pointer(&error);
}

static void exchange(void *job) {
    Sync *sync = job;
    g_autofree char *folder = data_path(NULL);
    if (sync->saves_answers || sync->saves_model)
        g_mkdir_with_parents(folder, 0700);
    sync_answers(sync);
    sync_model(sync);
}

static void start_sync(DwJudgement *self);

static void exchanged(void *judgement, void *job) {
    DwJudgement *self = judgement;
    Sync *sync = job;
    g_auto(GStrv) undone_by_now = copy_undone();
    remove_undone(sync->answers, undone_by_now);
    bool changed = remove_undone(self->answers, undone_by_now);
    changed |= dw_answers_merge(self->answers, sync->answers) > 0;
    if (!self->model && sync->model && !self->model_unsaved) {
        self->model = g_steal_pointer(&sync->model);
        changed = true;
    }
    self->syncing = false;
    if (self->answers_unsaved || self->model_unsaved)
        start_sync(self);
    if (changed)
        g_signal_emit_by_name(self, "changed");
    if (sync->error)
        g_signal_emit_by_name(self, "failed", sync->error->message);
    dw_answers_free(sync->answers);
    g_strfreev(sync->undone);
    g_free(sync->model);
    g_clear_error(&sync->error);
    g_application_release(g_application_get_default());
}

static void start_sync(DwJudgement *self) {
    if (self->syncing)
        return;
    const Sync sync = {
        .answers = dw_answers_copy(self->answers),
        .undone = copy_undone(),
        .model = self->model_unsaved ? g_memdup2(self->model, sizeof *self->model) : NULL,
        .saves_answers = self->answers_unsaved,
        .saves_model = self->model_unsaved,
    };
    self->syncing = true;
    self->answers_unsaved = self->model_unsaved = false;
    g_application_hold(g_application_get_default());
    dw_in_background(self, exchange, exchanged, g_memdup2(&sync, sizeof sync), g_free);
}

static void note_change(DwJudgement *self, bool *unsaved) {
    *unsaved = true;
    start_sync(self);
    g_signal_emit_by_name(self, "changed");
}

const DwAnswers *dw_judgement_get_answers(const DwJudgement *self) {
    return self->answers;
}

void dw_judgement_answer(DwJudgement *self, DwAnswer answer) {
    g_return_if_fail(DW_IS_JUDGEMENT(self) && answer.a && answer.b);
    dw_answers_add(self->answers, answer);
    note_change(self, &self->answers_unsaved);
}

void dw_judgement_undo(DwJudgement *self, const char *id) {
    g_return_if_fail(DW_IS_JUDGEMENT(self) && id && *id);
    if (!undone)
        undone = g_ptr_array_new();
    g_ptr_array_add(undone, g_strdup(id));
    dw_answers_undo(self->answers, id);
    note_change(self, &self->answers_unsaved);
}

int dw_judgement_merge(DwJudgement *self, const DwAnswers *more) {
    const int added = dw_answers_merge(self->answers, more);
    if (added > 0)
        note_change(self, &self->answers_unsaved);
    return added;
}

const DwPredictor *dw_judgement_get_model(const DwJudgement *self) {
    return self->model;
}

void dw_judgement_set_model(DwJudgement *self, const DwPredictor *model) {
    g_free(self->model);
    self->model = g_memdup2(model, sizeof *model);
    note_change(self, &self->model_unsaved);
}

DwJudgement *dw_judgement_new(void) {
    DwJudgement *self = g_object_new(DW_TYPE_JUDGEMENT, NULL);
    start_sync(self);
    return self;
}

static void finalize(GObject *object) {
    dw_answers_free(DW_JUDGEMENT(object)->answers);
    g_free(DW_JUDGEMENT(object)->model);
    G_OBJECT_CLASS(dw_judgement_parent_class)->finalize(object);
}

static void dw_judgement_class_init(DwJudgementClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    dw_signal_new(class, "changed", G_TYPE_NONE);
    dw_signal_new(class, "failed", G_TYPE_STRING);
}

static void dw_judgement_init(DwJudgement *self) {
    self->answers = dw_answers_new();
}
