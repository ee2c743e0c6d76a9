/* How changes become undo steps and runs. */
#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/model/editor_private.h"

/* A repair asks first if it changes more than this share of the tiles, kept within these counts. */
enum {
    QUIET_REPAIR_SHARE = 8, /* one in so many */
    QUIET_REPAIR_LEAST = 12,
    QUIET_REPAIR_MOST = 30,
};

void dw_editor_abandon_work(DwEditor *self) {
    dw_editor_drop_proposal(self);
    dw_editor_hold(&self->before_preview, NULL);
    dw_editor_hold(&self->before_run, NULL);
    self->run_is_new_document = false;
    dw_evolution_cancel(self->evolution);
}

void dw_editor_stop_run(DwEditor *self) {
    dw_editor_abandon_work(self);
    dw_history_commit(self->history);
    dw_editor_refresh(self);
}

void dw_editor_hurry(DwEditor *self) {
    g_signal_emit_by_name(self, "hurried");
    if (dw_evolution_get_state(self->evolution) != DW_EVOLUTION_RUNNING)
        return;
    dw_editor_answer(self, false);
    dw_evolution_hurry(self->evolution);
}

void dw_editor_refuse(DwEditor *self, const GError *error) {
    g_return_if_fail(DW_IS_EDITOR(self) && error);
    g_signal_emit_by_name(self, "refused", error);
}

bool dw_editor_is_busy(const DwEditor *self) {
    return self->before_run || self->before_preview;
}

static void start_run(DwEditor *self, DwRequest request) {
    dw_editor_drop_proposal(self);
    g_autoptr(DwDocument) source = dw_document_copy(dw_editor_get_document(self));
    /* A failure loses neither the level nor the curve that was drawn for it. */
    g_autoptr(DwDocument) fallback = dw_document_copy(source);
    fallback->intent.curve = request.intent.curve;
    fallback->intent.frame = request.intent.frame;
    dw_editor_hold(&self->before_run, fallback);
    dw_editor_hold(&self->before_preview, NULL);
    self->run_is_new_document = false;
    self->run_may_rebuild = false;
    self->request = request;
    self->problems_to_repair = 0;
    source->intent = request.intent;
    dw_evolution_start(self->evolution, &request, source);
    dw_editor_amend(self, source);
}

/* Carries the unfinished run on from the level as it now is, toward the intent as it now is. */
static void redirect_run(DwEditor *self, const DwIntent *intent, int edits) {
    DwRequest request = self->request;
    request.intent = *intent;
    request.edits =
        request.approach == DW_APPROACH_ADAPT ? request.edits + edits : DW_CURVE_MAX_POINTS;
    request.elapsed = MAX(0, (int)dw_evolution_get_figures(self->evolution)->len - 1);
    if (dw_evolution_get_figures(self->evolution)->len > 0) {
        request.approach = DW_APPROACH_ADAPT;
        request.width = request.height = 0;
    }
    start_run(self, request);
}

static void take_improvement(DwEditor *self, const DwDocument *improved) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self));
    dw_document_take_level(document, improved->kind->ref(improved->level));
    dw_editor_amend(self, document);
}

static void apply_repair(DwEditor *self, const DwDocument *repaired) {
    const int changed =
        repaired->kind->count_changed_tiles(dw_editor_get_document(self)->level, repaired->level);
    const int share = self->report->width * self->report->height / QUIET_REPAIR_SHARE;
    if (changed > CLAMP(share, QUIET_REPAIR_LEAST, QUIET_REPAIR_MOST))
        dw_editor_propose(self, repaired, changed, NULL);
    else
        dw_editor_apply(self, repaired);
}

/* The run's result counts only if it mended something, and then as any other repair does. */
static void end_repair(DwEditor *self, const DwDocument *broken) {
    g_autoptr(DwDocument) repaired = dw_document_ref(dw_editor_get_document(self));
    const bool mended = self->report->problems->len < self->problems_to_repair;
    dw_history_amend(self->history, broken);
    dw_history_commit(self->history);
    dw_editor_refresh(self);
    if (mended) {
        apply_repair(self, repaired);
        return;
    }
    g_autoptr(GError) stuck = g_error_new_literal(
        DW_ERROR, DW_ERROR_LOCKED,
        _("No repair was found. Unlock something near the problem, or mend it by hand."));
    dw_editor_refuse(self, stuck);
}

static void end_run(DwEditor *self, const GError *error) {
    g_autoptr(DwDocument) fallback = g_steal_pointer(&self->before_run);
    if (!error && self->problems_to_repair > 0) {
        end_repair(self, fallback);
        return;
    }
    if (error)
        dw_history_amend(self->history, fallback);
    if (self->run_may_rebuild && g_error_matches(error, DW_ERROR, DW_ERROR_IMPOSSIBLE)) {
        start_run(self, dw_request_defaults(&self->request.intent));
        return;
    }
    dw_history_commit(self->history);
    if (self->run_is_new_document) {
        self->run_is_new_document = false;
        dw_editor_restart_history(self, dw_editor_get_document(self));
    } else {
        dw_editor_refresh(self);
    }
    if (error)
        dw_editor_refuse(self, error);
}

void dw_editor_watch_evolution(DwEditor *self) {
    DW_WATCH(self->evolution, "improved", take_improvement, self);
    DW_WATCH(self->evolution, "ended", end_run, self);
}

void dw_editor_preview(DwEditor *self, const DwDocument *document) {
    g_return_if_fail(DW_IS_EDITOR(self));
    g_return_if_fail(document && document->kind == dw_editor_get_document(self)->kind);
    dw_editor_drop_proposal(self);
    if (!self->before_preview)
        dw_editor_hold(&self->before_preview, dw_editor_get_document(self));
    self->run_is_new_document = false;
    dw_evolution_suspend(self->evolution);
    if (!dw_document_equal(document, dw_editor_get_document(self)))
        dw_editor_amend(self, document);
}

void dw_editor_preview_curve(DwEditor *self, const DwCurve *curve) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self));
    document->intent.curve = *curve;
    dw_editor_preview(self, document);
}

bool dw_editor_is_previewing(const DwEditor *self) {
    return self->before_preview != NULL;
}

void dw_editor_commit_preview(DwEditor *self) {
    if (!self->before_preview)
        return;
    if (self->before_run)
        redirect_run(self, &dw_editor_get_document(self)->intent, 0);
    else
        dw_editor_stop_run(self);
}

void dw_editor_cancel_preview(DwEditor *self) {
    if (self->before_preview)
        dw_editor_apply(self, self->before_preview);
}

void dw_editor_apply(DwEditor *self, const DwDocument *document) {
    dw_editor_preview(self, document);
    dw_editor_commit_preview(self);
}

/* Whether a level that sizes itself should move to a new grid. One that is to change little moves
 * only when it has all but run out of space. */
static bool has_outgrown_size(const DwEditor *self, const DwRequest *request) {
    const DwIntent *intent = &request->intent;
    int width = 0;
    int height = 0;
    self->report->kind->suggest_size(intent, &width, &height);
    const double ratio = (double)(self->report->width * self->report->height) / (width * height);
    return intent->auto_size && !self->report->has_locks &&
           (request->approach == DW_APPROACH_ADAPT ? ratio < 0.55 : ratio < 0.75 || ratio > 1.5);
}

/* A journey's search sizes each house itself, and a conversion keeps the walls. */
static bool needs_new_grid(const DwEditor *self, const DwIntent *before, const DwRequest *request) {
    const DwIntent *intent = &request->intent;
    if (intent->model == DW_MODEL_PACED)
        return false;
    if (before->model == DW_MODEL_PACED)
        return true;
    return before->method != intent->method ? intent->auto_size : has_outgrown_size(self, request);
}

void dw_editor_request_intent(DwEditor *self, const DwIntent *intent) {
    g_return_if_fail(DW_IS_EDITOR(self) && intent);
    const DwDocument *before =
        self->before_preview ? self->before_preview : dw_editor_get_document(self);
    if (dw_intent_equal(&before->intent, intent)) {
        dw_editor_cancel_preview(self);
        return;
    }
    DwRequest request = dw_request_for_change(&before->intent, intent);
    if (needs_new_grid(self, &before->intent, &request))
        request.approach = DW_APPROACH_AFRESH;
    /* Another length, more keys or an escape may need another house; a moved point does not. */
    const bool may_rebuild =
        dw_editor_is_journey(self) && !self->report->has_locks &&
        request.approach == DW_APPROACH_ADAPT &&
        (request.edits == 0 || before->intent.curve.count != intent->curve.count);
    if (self->before_run && request.approach == DW_APPROACH_ADAPT)
        redirect_run(self, intent, request.edits);
    else
        start_run(self, request);
    self->run_may_rebuild = may_rebuild;
}

void dw_editor_request_curve(DwEditor *self, const DwCurve *curve) {
    g_return_if_fail(DW_IS_EDITOR(self) && dw_curve_check_count(curve->count, NULL));
    DwIntent intent = dw_editor_get_document(self)->intent;
    const DwDocument *before =
        self->before_preview ? self->before_preview : dw_editor_get_document(self);
    if (dw_curve_edit_count(&before->intent.curve, curve) > 0)
        intent.frame = (DwFrame){0};
    intent.curve = *curve;
    dw_editor_request_intent(self, &intent);
}

void dw_editor_request_refit(DwEditor *self) {
    const DwIntent *intent = &dw_editor_get_document(self)->intent;
    DwRequest request = dw_request_for_change(intent, intent);
    request.edits = intent->curve.count;
    start_run(self, request);
}

void dw_editor_request_size(DwEditor *self, int width, int height) {
    g_return_if_fail(DW_IS_EDITOR(self));
    g_return_if_fail((width > 0 && height > 0) || (width == 0 && height == 0));
    DwRequest request = dw_request_defaults(&dw_editor_get_document(self)->intent);
    request.intent.auto_size = width == 0;
    request.width = width;
    request.height = height;
    if (width == 0 && !dw_editor_is_journey(self))
        self->report->kind->suggest_size(&request.intent, &request.width, &request.height);
    start_run(self, request);
}

void dw_editor_request_rebuild(DwEditor *self, DwApproach approach, uint32_t seed) {
    DwRequest request = dw_request_defaults(&dw_editor_get_document(self)->intent);
    request.approach = approach;
    request.intent.seed = seed;
    start_run(self, request);
}

void dw_editor_repair(DwEditor *self, int problem) {
    g_return_if_fail(DW_IS_EDITOR(self));
    g_return_if_fail(problem >= 0 && (guint)problem < self->report->problems->len);
    const DwDocument *document = dw_editor_get_document(self);
    g_autoptr(DwDocument) repaired =
        document->kind->repair ? document->kind->repair(document, problem) : NULL;
    if (repaired) {
        apply_repair(self, repaired);
        return;
    }
    /* The paper's search promises nothing, so it cannot be the one to repair. */
    DwRequest request = dw_request_for_change(&document->intent, &document->intent);
    request.intent.method = DW_METHOD_DEFAULT;
    start_run(self, request);
    self->problems_to_repair = self->report->problems->len;
}
