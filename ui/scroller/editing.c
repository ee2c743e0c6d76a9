/* While a stroke goes on, another thread accompanies it, so the pointer never waits. */
#include "core/base/i18n.h"
#include "core/scroller/ends.h"
#include "core/scroller/solver.h"
#include "ui/common/background.h"
#include "ui/scroller/private.h"

typedef struct {
    DwDocument *base;
    DwVoiceEditOutcome outcome;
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
    job->outcome = dw_document_edit_voices(job->base, (const DwVoiceEdit *)(void *)job->edits->data,
                                           (int)job->edits->len, job->accompany);
    dw_scroller_proof(dw_as_scroller(job->outcome.document->level));
}

static void free_job(void *data) {
    Job *job = data;
    dw_document_unref(job->base);
    dw_document_unref(job->outcome.document);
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
        self->shown_reaches_far = job->outcome.reaches_far;
        dw_editor_preview(self->editor, job->outcome.document);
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
    g_return_if_fail(!self->stroke);
    g_autoptr(DwDocument) base = dw_document_ref(dw_editor_get_document(self->editor));
    dw_editor_answer(self->editor, false);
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

static void propose(DwRoll *self, const DwDocument *before, const DwDocument *after) {
    /* It may be the preview, which proposing cancels. */
    g_autoptr(DwDocument) kept = dw_document_ref(after);
    dw_editor_propose(self->editor, kept,
                      dw_scroller_count_changes(dw_as_scroller(before->level),
                                                dw_as_scroller(after->level), NULL),
                      _("Some are far from your edit, to keep the way open."));
}

void dw_roll_end_stroke(DwRoll *self, bool keep) {
    if (!self->stroke)
        return;
    /* The last of it is worked out here, so that whatever comes next finds it finished. */
    Job *rest = keep && self->shown_revision != self->revision ? job_for(self) : NULL;
    g_autoptr(DwDocument) base = dw_document_ref(self->stroke->base);
    g_clear_pointer(&self->stroke, dw_voice_stroke_free);
    self->drag = DW_DRAG_NONE;
    if (rest) {
        work(rest);
        self->shown_reaches_far = rest->outcome.reaches_far;
        dw_editor_preview(self->editor, rest->outcome.document);
        free_job(rest);
    }
    if (keep && self->shown_reaches_far)
        propose(self, base, dw_editor_get_document(self->editor));
    else if (keep)
        dw_editor_commit_preview(self->editor);
    else
        dw_editor_cancel_preview(self->editor);
    dw_roll_redraw(self, false);
}

void dw_roll_edit(DwRoll *self, DwVoiceEdit edit) {
    g_return_if_fail(DW_IS_ROLL(self));
    dw_roll_end_stroke(self, true);
    const DwDocument *before = dw_editor_get_document(self->editor);
    const DwVoiceEditOutcome outcome = dw_document_edit_voices(before, &edit, 1, self->accompanies);
    if (outcome.reaches_far)
        propose(self, before, outcome.document);
    else
        dw_editor_apply(self->editor, outcome.document);
    dw_document_unref(outcome.document);
}

void dw_roll_toggle_lock(DwRoll *self, DwVoice voice, DwColumns columns) {
    g_return_if_fail(DW_IS_ROLL(self) && voice >= 0 && voice < DW_VOICE_COUNT);
    const DwScroller *level = dw_as_scroller(dw_editor_get_document(self->editor)->level);
    const bool locked = dw_voice_count_locked(level, voice, columns) > columns.last - columns.first;
    dw_roll_edit(
        self, (DwVoiceEdit){locked ? DW_VOICE_EDIT_UNLOCK : DW_VOICE_EDIT_LOCK, voice, columns, 0});
}

void dw_roll_move_end(DwRoll *self, DwVoiceEditKind kind) {
    dw_roll_edit(
        self,
        (DwVoiceEdit){kind, DW_VOICE_NONE, {self->cursor.x, self->cursor.x}, self->cursor.height});
    const DwScroller *level = dw_roll_level(self);
    const int x =
        (kind == DW_VOICE_EDIT_START ? dw_scroller_start(level) : dw_scroller_exit(level)).x;
    dw_roll_set_cursor(self, (DwRollSpot){self->cursor.voice, x, self->cursor.height}, false);
    dw_roll_reveal(self, (DwColumns){x, x});
}
