#include "ui/intent/framer.h"

#include "core/base/memory.h"
#include "core/tension/frames/search.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"

/* Of the time that a house takes to evolve. */
static const double TIME_SHARE = 0.45;

typedef struct {
    DwIntent intent;
    DwScareLock locks[DW_CURVE_MAX_POINTS];
    DwFraming framing;
} Job;

struct _DwFramer {
    GObject parent_instance;
    DwEditor *editor;
    GtkWidget *clock;
    GTask *task; /* the search in hand, whose data is a Job */
    guint tick;
    gint64 began;
    DwCurve shown; /* if the document's curve is no longer this, the designer has taken over */
    char *note;
    DwCurve noted; /* the curve that the note is about */
};

G_DEFINE_FINAL_TYPE(DwFramer, dw_framer, G_TYPE_OBJECT)

static void free_job(gpointer data) {
    dw_framing_clear(&((Job *)data)->framing);
    g_free(data);
}

static void stop(DwFramer *self) {
    if (self->tick)
        gtk_widget_remove_tick_callback(self->clock, self->tick);
    self->tick = 0;
    g_clear_object(&self->task);
}

static const DwCurve *document_curve(const DwFramer *self) {
    return &dw_editor_get_document(self->editor)->intent.curve;
}

static void finish(DwFramer *self, const Job *job) {
    DwIntent intent = job->intent;
    intent.curve = self->noted = job->framing.curve;
    g_free(self->note);
    self->note = dw_framing_explain(&job->framing);
    stop(self);
    dw_editor_request_intent(self->editor, &intent);
    g_signal_emit_by_name(self, "changed");
}

/* Glides from the curve as it was through each curve of the search's trail. */
static gboolean play(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwFramer *self = data;
    const Job *job = g_task_get_task_data(self->task);
    const GArray *trail = job->framing.trail;
    const double seconds =
        TIME_SHARE * dw_evolution_seconds_at(g_settings_get_double(dw_settings(), "speed"));
    const double elapsed = (double)(g_get_monotonic_time() - self->began) / G_USEC_PER_SEC;
    if (elapsed >= seconds) {
        self->tick = 0;
        finish(self, job);
        return G_SOURCE_REMOVE;
    }
    const double position = elapsed / seconds * trail->len;
    const int step = (int)position;
    const DwCurve *from = step > 0 ? &g_array_index(trail, DwCurve, step - 1) : &job->intent.curve;
    self->shown = g_array_index(trail, DwCurve, step);
    for (int i = 0; i < from->count; i++)
        self->shown.values[i] = dw_curve_tidy(
            from->values[i] + (self->shown.values[i] - from->values[i]) * (position - step));
    dw_editor_preview_curve(self->editor, &self->shown);
    return G_SOURCE_CONTINUE;
}

static void search(GTask *task, gpointer framer, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    dw_framing_search(&job->framing, &job->intent, job->locks);
    g_task_return_boolean(task, TRUE);
}

static void found(GObject *framer, GAsyncResult *result, gpointer data) {
    DwFramer *self = DW_FRAMER(framer);
    if (G_TASK(result) != self->task)
        return;
    self->began = g_get_monotonic_time();
    self->tick = gtk_widget_add_tick_callback(self->clock, play, self, NULL);
}

void dw_framer_start(DwFramer *self, DwFrame frame, int rooms) {
    g_return_if_fail(DW_IS_FRAMER(self) && dw_curve_check_count(rooms, NULL));
    Job *job = DW_NEW(Job, 1);
    job->intent = dw_editor_get_document(self->editor)->intent;
    job->intent.seed++;
    job->intent.frame = frame.count ? frame : dw_frame_random(job->intent.seed);
    if (rooms == job->intent.curve.count)
        DW_COPY(job->locks, dw_editor_get_report(self->editor)->locks, rooms);
    job->intent.curve = dw_curve_resample(&job->intent.curve, rooms);
    stop(self);
    self->shown = *document_curve(self);
    self->task = g_task_new(self, NULL, found, NULL);
    g_task_set_task_data(self->task, job, free_job);
    g_task_run_in_thread(self->task, search);
    g_signal_emit_by_name(self, "changed");
}

/* The other thread may not be done, and the search is short, so it is made again here. */
static void hurry(DwFramer *self) {
    if (!self->task)
        return;
    const Job *started = g_task_get_task_data(self->task);
    Job *job = DW_NEW(Job, 1);
    job->intent = started->intent;
    DW_COPY(job->locks, started->locks, DW_CURVE_MAX_POINTS);
    dw_framing_search(&job->framing, &job->intent, job->locks);
    finish(self, job);
    free_job(job);
}

static void document_changed(DwFramer *self) {
    if (!self->task || dw_curve_equal(document_curve(self), &self->shown))
        return;
    stop(self);
    g_signal_emit_by_name(self, "changed");
}

DwFrame dw_framer_get_frame(const DwFramer *self) {
    return self->task ? ((const Job *)g_task_get_task_data(self->task))->intent.frame
                      : dw_editor_get_document(self->editor)->intent.frame;
}

bool dw_framer_is_busy(const DwFramer *self) {
    return self->task != NULL;
}

const char *dw_framer_get_note(const DwFramer *self) {
    return !self->task && dw_curve_edit_count(document_curve(self), &self->noted) == 0 ? self->note
                                                                                       : NULL;
}

DwFramer *dw_framer_new(DwEditor *editor, GtkWidget *clock) {
    g_return_val_if_fail(DW_IS_EDITOR(editor) && GTK_IS_WIDGET(clock), NULL);
    DwFramer *self = g_object_new(DW_TYPE_FRAMER, NULL);
    self->editor = editor;
    self->clock = clock;
    self->noted = *document_curve(self);
    DW_WATCH(editor, "changed", document_changed, self);
    DW_WATCH(editor, "hurried", hurry, self);
    return self;
}

static void dispose(GObject *object) {
    stop(DW_FRAMER(object));
    g_clear_pointer(&DW_FRAMER(object)->note, g_free);
    G_OBJECT_CLASS(dw_framer_parent_class)->dispose(object);
}

static void dw_framer_class_init(DwFramerClass *class) {
    G_OBJECT_CLASS(class)->dispose = dispose;
    dw_signal_new(class, "changed", G_TYPE_NONE);
}

static void dw_framer_init(DwFramer *self) {
}
