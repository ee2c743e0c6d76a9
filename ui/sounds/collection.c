#include "ui/sounds/collection.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/sound/survey.h"
#include "ui/common/background.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"

enum {
    PROGRESS_MILLISECONDS = 150
};

typedef enum {
    TO_STOCK, /* the document's own shelf */
    TO_ADD,
    TO_RELINK,
    TO_REMOVE,
} Purpose;

typedef struct {
    Purpose purpose;
    DwShelf *shelf;
    DwDocument *document; /* as it was at the start */
    atomic_bool cancelled;
    atomic_int done, total;
    DwLibrary *library;
    DwAnswers *answers;
    char **notes;
    GError *error;
} Reading;

struct _DwCollection {
    GObject parent_instance;
    DwEditor *editor;
    DwJudgement *judgement;
    DwShelf *shelf;
    DwLibrary *library;
    DwAnswers *shelf_answers;
    char **notes;     /* from the last reading; NULL before it */
    Reading *reading; /* belongs to its thread */
    guint progress_timer;
};

G_DEFINE_FINAL_TYPE(DwCollection, dw_collection, G_TYPE_OBJECT)

DwEditor *dw_collection_get_editor(const DwCollection *self) {
    return self->editor;
}

DwJudgement *dw_collection_get_judgement(const DwCollection *self) {
    return self->judgement;
}

const DwLibrary *dw_collection_get_library(const DwCollection *self) {
    return self->library;
}

const DwSoundSetup *dw_collection_get_setup(const DwCollection *self) {
    return &dw_editor_get_document(self->editor)->sounds;
}

const char *const *dw_collection_get_notes(const DwCollection *self) {
    static const char *const none[] = {NULL};
    return self->notes ? (const char *const *)self->notes : none;
}

DwAnswers *dw_collection_dup_answers(const DwCollection *self) {
    DwAnswers *answers = dw_answers_copy(dw_judgement_get_answers(self->judgement));
    dw_answers_merge(answers, self->shelf_answers);
    return answers;
}

static void stock(DwCollection *self, DwShelf *shelf, const DwLibrary *library) {
    const DwPredictor *model = dw_judgement_get_model(self->judgement);
    g_autoptr(DwAnswers) answers = dw_collection_dup_answers(self);
    g_autoptr(DwLibrary) predicted =
        dw_library_with_predictor(library, model ? model : dw_predictor_builtin());
    g_autoptr(DwLibrary) scored = dw_library_with_answers(predicted, answers);
    dw_shelf_stock(shelf, scored);
}

static void announce(DwCollection *self) {
    dw_library_unref(self->library);
    self->library = dw_shelf_library(self->shelf);
    g_signal_emit_by_name(self, "changed");
}

void dw_collection_restock(DwCollection *self, const DwLibrary *library) {
    g_return_if_fail(DW_IS_COLLECTION(self) && library);
    stock(self, self->shelf, library);
    announce(self);
}

static void rescore(DwCollection *self) {
    g_autoptr(DwLibrary) library = dw_shelf_library(self->shelf);
    if (dw_shelf_is_stocked(self->shelf))
        stock(self, self->shelf, library);
    announce(self);
}

void dw_collection_apply(DwCollection *self, const DwSoundSetup *setup, DwKeep keep) {
    g_return_if_fail(DW_IS_COLLECTION(self) && setup);
    const DwDocument *before = dw_editor_get_document(self->editor);
    g_autoptr(DwDocument) after = dw_document_with_sound_setup(before, setup, keep);
    if (!dw_document_equal(before, after))
        dw_editor_apply(self->editor, after);
}

void dw_collection_reallocate(DwCollection *self) {
    dw_collection_apply(self, dw_collection_get_setup(self), DW_KEEP_MISSING);
}

int dw_editor_find_selected_return(const DwEditor *editor, const int *places, int count) {
    const DwReport *report = dw_editor_get_report(editor);
    const int step = dw_editor_get_selected_step(editor);
    const bool returns = count == 1 && step >= 0 && report->path[step] == places[0] &&
                         report->places[places[0]].step != step;
    return returns ? step : -1;
}

void dw_editor_give_sound(DwEditor *editor, const int *places, int count, const char *name) {
    const DwDocument *before = dw_editor_get_document(editor);
    const bool lock = g_settings_get_boolean(dw_settings(), "lock-edits");
    const int step = dw_editor_find_selected_return(editor, places, count);
    g_autoptr(DwDocument) document =
        step >= 0 ? dw_document_give_step_sound(before, step, name, lock)
                  : dw_document_give_sound(before, places, count, name, lock);
    dw_editor_apply(editor, document);
}

static void note_progress(int done, int total, void *job) {
    Reading *reading = job;
    reading->total = total;
    reading->done = done;
}

static void read_shelf(void *job) {
    Reading *reading = job;
    DwScanOptions options = dw_scan_defaults();
    options.progress = note_progress;
    options.progress_data = reading;
    options.cancelled = &reading->cancelled;
    g_autoptr(DwNotes) notes = dw_notes_collect();
    reading->library = dw_shelf_read(reading->shelf, options, reading->answers, &reading->error);
    reading->notes = g_strdupv((char **)dw_notes_list(notes));
}

static void free_reading(void *job) {
    Reading *reading = job;
    dw_shelf_unref(reading->shelf);
    dw_document_unref(reading->document);
    dw_library_unref(reading->library);
    dw_answers_free(reading->answers);
    g_strfreev(reading->notes);
    g_clear_error(&reading->error);
    g_free(reading);
}

static int count_files(const DwLibrary *library) {
    int count = 0;
    for (int i = 0; i < dw_library_count(library); i++)
        count += dw_library_sound(library, i)->path != NULL;
    return count;
}

/* New sources that bring nothing are refused, so that the document does not fill with them. */
static bool check_gain(DwCollection *self, const Reading *reading) {
    const char *const *warnings = dw_library_warnings(reading->library);
    const DwReport *report = dw_editor_get_report(self->editor);
    const char *refusal = NULL;
    if (reading->purpose == TO_ADD && count_files(reading->library) <= count_files(self->library))
        refusal = _("No new sounds were found there.");
    else if (reading->purpose == TO_RELINK &&
             dw_report_count_missing_sounds(report, reading->library, NULL) >=
                 MAX(1, dw_report_count_missing_sounds(report, self->library, NULL)))
        refusal = _("None of the missing sounds is in that folder. Try another.");
    if (!refusal)
        return true;
    while (*warnings && g_strv_contains(dw_library_warnings(self->library), *warnings))
        warnings++;
    g_autofree char *text = g_strjoin(" ", refusal, *warnings, NULL);
    g_signal_emit_by_name(self, "failed", text);
    return false;
}

/* Finding files again changes no room, unless the level was changed while they were unknown. */
static DwKeep what_to_keep(const DwCollection *self, const Reading *reading) {
    const bool edited = !dw_shelf_is_stocked(self->shelf) &&
                        !dw_document_equal(reading->document, dw_editor_get_document(self->editor));
    const bool finding = reading->purpose == TO_STOCK || reading->purpose == TO_RELINK;
    return !finding || edited ? DW_KEEP_MISSING : DW_KEEP_ALL;
}

static void take_reading(DwCollection *self, Reading *reading) {
    const int gained = count_files(reading->library) - count_files(self->library);
    const DwKeep keep = what_to_keep(self, reading);
    dw_answers_free(self->shelf_answers);
    self->shelf_answers = dw_answers_copy(reading->answers);
    g_strfreev(self->notes);
    self->notes = g_steal_pointer(&reading->notes);
    if (!dw_shelf_equal(self->shelf, reading->shelf)) {
        dw_shelf_unref(self->shelf);
        self->shelf = dw_shelf_ref(reading->shelf);
    }
    stock(self, self->shelf, reading->library);
    dw_library_unref(self->library);
    self->library = dw_shelf_library(self->shelf);
    g_auto(DwSoundSetup) setup = dw_sound_setup_copy(dw_collection_get_setup(self));
    dw_sound_setup_set_shelf(&setup, self->shelf);
    dw_collection_apply(self, &setup, keep);
    announce(self);
    if (reading->purpose == TO_ADD)
        g_signal_emit_by_name(self, "added", gained);
    else if (dw_report_count_missing_sounds(dw_editor_get_report(self->editor), self->library,
                                            NULL))
        g_signal_emit_by_name(self, "missed");
}

static void shelf_read(void *collection, void *job) {
    DwCollection *self = collection;
    Reading *reading = job;
    if (reading != self->reading)
        return;
    dw_collection_cancel(self);
    if (reading->error)
        g_signal_emit_by_name(self, "failed", reading->error->message);
    else if (check_gain(self, reading))
        take_reading(self, reading);
}

static gboolean tell_progress(gpointer collection) {
    g_signal_emit_by_name(collection, "progressed");
    return G_SOURCE_CONTINUE;
}

static void abandon_reading(DwCollection *self) {
    if (self->reading)
        self->reading->cancelled = true;
    self->reading = NULL;
    g_clear_handle_id(&self->progress_timer, g_source_remove);
}

static void start_reading(DwCollection *self, const DwShelf *shelf, Purpose purpose) {
    abandon_reading(self);
    self->reading = g_new0(Reading, 1);
    self->reading->purpose = purpose;
    self->reading->shelf = dw_shelf_ref(shelf);
    self->reading->document = dw_document_ref(dw_editor_get_document(self->editor));
    self->reading->answers = dw_answers_new();
    self->progress_timer = g_timeout_add(PROGRESS_MILLISECONDS, tell_progress, self);
    dw_in_background(self, read_shelf, shelf_read, self->reading, free_reading);
}

void dw_collection_cancel(DwCollection *self) {
    abandon_reading(self);
    tell_progress(self);
}

bool dw_collection_get_progress(const DwCollection *self, int *done, int *total) {
    *done = self->reading ? self->reading->done : 0;
    *total = self->reading ? self->reading->total : 0;
    return self->reading != NULL;
}

void dw_collection_reread(DwCollection *self) {
    start_reading(self, self->shelf, TO_STOCK);
}

/* A change builds on any that is still being read. */
static const DwShelf *latest_shelf(const DwCollection *self) {
    return self->reading ? self->reading->shelf : self->shelf;
}

static void change_sources(DwCollection *self, GStrvBuilder *builder, bool builtin,
                           Purpose purpose) {
    g_auto(GStrv) paths = g_strv_builder_end(builder);
    g_autoptr(DwShelf) shelf =
        dw_shelf_new((const char *const *)paths,
                     (const char *const *)latest_shelf(self)->answer_paths, builtin || !paths[0]);
    start_reading(self, shelf, purpose);
}

static GStrvBuilder *paths_without(const DwCollection *self, const char *unwanted) {
    GStrvBuilder *builder = g_strv_builder_new();
    for (char **path = latest_shelf(self)->paths; *path; path++)
        if (g_strcmp0(*path, unwanted) != 0)
            g_strv_builder_add(builder, *path);
    return builder;
}

void dw_collection_add(DwCollection *self, const char *const *paths) {
    g_return_if_fail(DW_IS_COLLECTION(self) && paths);
    g_autoptr(GStrvBuilder) builder = paths_without(self, NULL);
    g_strv_builder_addv(builder, (const char **)paths);
    change_sources(self, builder, latest_shelf(self)->builtin, TO_ADD);
}

void dw_collection_remove(DwCollection *self, const char *path) {
    g_return_if_fail(DW_IS_COLLECTION(self) && path);
    g_autoptr(GStrvBuilder) builder = paths_without(self, path);
    change_sources(self, builder, latest_shelf(self)->builtin, TO_REMOVE);
}

void dw_collection_set_builtin(DwCollection *self, bool builtin) {
    g_autoptr(GStrvBuilder) builder = paths_without(self, NULL);
    change_sources(self, builder, builtin, TO_REMOVE);
}

void dw_collection_relink(DwCollection *self, const char *folder) {
    g_return_if_fail(DW_IS_COLLECTION(self) && folder);
    g_autoptr(DwShelf) shelf = dw_shelf_relink(self->shelf, folder);
    start_reading(self, shelf, TO_RELINK);
}

/* Opening and undoing bring another shelf, whose files may have changed since it was stocked. */
static void follow_document(DwCollection *self) {
    const DwShelf *shelf = dw_collection_get_setup(self)->shelf;
    if (shelf == self->shelf)
        return;
    g_clear_pointer(&self->shelf, dw_shelf_unref);
    self->shelf = dw_shelf_ref(shelf);
    g_clear_pointer(&self->shelf_answers, dw_answers_free);
    self->shelf_answers = dw_answers_new();
    g_clear_pointer(&self->notes, g_strfreev);
    abandon_reading(self);
    if (shelf->paths[0] || shelf->answer_paths[0])
        dw_collection_reread(self);
    rescore(self);
}

static void document_replaced(DwCollection *self) {
    if (self->reading && self->reading->purpose != TO_STOCK)
        dw_collection_cancel(self);
}

static void pass_on_failure(DwCollection *self, const char *reason) {
    g_signal_emit_by_name(self, "failed", reason);
}

DwCollection *dw_collection_new(DwEditor *editor) {
    DwCollection *self = g_object_new(DW_TYPE_COLLECTION, NULL);
    self->editor = g_object_ref(editor);
    self->judgement = dw_judgement_new();
    DW_WATCH(editor, "changed", follow_document, self);
    DW_WATCH(editor, "replaced", document_replaced, self);
    DW_WATCH(self->judgement, "changed", rescore, self);
    DW_WATCH(self->judgement, "failed", pass_on_failure, self);
    follow_document(self);
    return self;
}

static void dispose(GObject *object) {
    abandon_reading(DW_COLLECTION(object));
    G_OBJECT_CLASS(dw_collection_parent_class)->dispose(object);
}

static void finalize(GObject *object) {
    DwCollection *self = DW_COLLECTION(object);
    g_object_unref(self->judgement);
    g_object_unref(self->editor);
    dw_shelf_unref(self->shelf);
    dw_library_unref(self->library);
    dw_answers_free(self->shelf_answers);
    g_strfreev(self->notes);
    G_OBJECT_CLASS(dw_collection_parent_class)->finalize(object);
}

static void dw_collection_class_init(DwCollectionClass *class) {
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    dw_signal_new(class, "changed", G_TYPE_NONE);
    dw_signal_new(class, "progressed", G_TYPE_NONE);
    dw_signal_new(class, "added", G_TYPE_INT);
    dw_signal_new(class, "missed", G_TYPE_NONE);
    dw_signal_new(class, "failed", G_TYPE_STRING);
}

static void dw_collection_init(DwCollection *self) {
}
