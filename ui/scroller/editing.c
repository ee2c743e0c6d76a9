/* While a stroke goes on, another thread accompanies it, so the pointer never waits. */
#include "core/scroller/solver.h"
#include "ui/common/background.h"
#include "ui/scroller/private.h"

typedef struct {
    DwDocument *base, *result;
    GArray *edits;
    bool accompany;
    unsigned revision;
} Job;

static Job *job_for(const DwRoll *self) {
    const Job job = {.base = dw_document_ref(self->stroke->base),
                     .edits = dw_voice_stroke_edits(self->stroke),
                     .accompany = self->accompanies,
                     .revision = self->revision};
    return g_memdup2(&job, sizeof job);
}

static void work(void *data) {
    Job *job = data;
    job->result = dw_document_edit_voices(job->base, (const DwVoiceEdit *)(void *)job->edits->data,
                                          (int)job->edits->len, job->accompany);
    dw_scroller_proof(job->result->level);
}

static void free_job(void *data) {
    Job *job = data;
    dw_document_unref(job->base);
    dw_document_unref(job->result);
    g_array_unref(job->edits);
    g_free(job);
}

static void follow_stroke(DwRoll *self);

static void accompanied(void *roll, void *data) {
    DwRoll *self = roll;
    const Job *job = data;
    self->accompanying = false;
    if (!self->stroke || !gtk_widget_get_root(roll))
        return;
    if (job->revision >= self->first_revision) {
        self->shown_revision = job->revision;
        dw_editor_preview(self->editor, job->result);
    }
    if (job->revision != self->revision)
        follow_stroke(self);
}

static void follow_stroke(DwRoll *self) {
    dw_roll_redraw(self, false);
    if (self->accompanying)
        return;
    self->accompanying = true;
    dw_in_background(self, work, accompanied, job_for(self), free_job);
}

void dw_roll_begin_stroke(DwRoll *self, DwVoiceEditKind kind, DwRollSpot spot) {
    g_autoptr(DwDocument) base = dw_document_ref(dw_editor_get_document(self->editor));
    dw_editor_set_glimpse(self->editor, NULL);
    dw_editor_preview(self->editor, base);
    self->stroke = dw_voice_stroke_new(base, kind, spot.voice, spot.x, spot.height);
    self->first_revision = ++self->revision;
    follow_stroke(self);
}

void dw_roll_move_stroke(DwRoll *self, int x, int height) {
    if (self->stroke && dw_voice_stroke_move(self->stroke, x, height)) {
        self->revision++;
        follow_stroke(self);
    }
}

void dw_roll_end_stroke(DwRoll *self, bool keep) {
    if (!self->stroke)
        return;
    /* The last of it is worked out here, so that whatever comes next finds it finished. */
    Job *rest = keep && self->shown_revision != self->revision ? job_for(self) : NULL;
    g_clear_pointer(&self->stroke, dw_voice_stroke_free);
    self->drag = DW_DRAG_NONE;
    if (rest) {
        work(rest);
        dw_editor_preview(self->editor, rest->result);
        free_job(rest);
    }
    if (keep)
        dw_editor_commit_preview(self->editor);
    else
        dw_editor_cancel_preview(self->editor);
    dw_roll_redraw(self, false);
}

void dw_roll_edit(DwRoll *self, DwVoiceEdit edit) {
    dw_roll_end_stroke(self, true);
    g_autoptr(DwDocument) document =
        dw_document_edit_voices(dw_editor_get_document(self->editor), &edit, 1, self->accompanies);
    dw_editor_apply(self->editor, document);
}

void dw_roll_toggle_lock(DwRoll *self, DwVoice voice, DwColumns columns) {
    const DwScroller *level = dw_editor_get_document(self->editor)->level;
    const bool locked = dw_voice_count_locked(level, voice, columns) > columns.last - columns.first;
    dw_roll_edit(
        self, (DwVoiceEdit){locked ? DW_VOICE_EDIT_UNLOCK : DW_VOICE_EDIT_LOCK, voice, columns, 0});
}
