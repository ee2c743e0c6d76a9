#include "core/base/i18n.h"
#include "core/grounds/edit/extent.h"
#include "core/grounds/retile.h"
#include "ui/bench/bench.h"
#include "ui/common/background.h"
#include "ui/grounds/canvas.h"

typedef struct {
    DwDocument *basis, *edited;
    DwGroundsEdit edit;
    GError *error;
} Job;

bool dw_grounds_canvas_ask_if_spread(DwGroundsCanvas *self, const DwDocument *before,
                                     const DwDocument *after) {
    g_return_val_if_fail(DW_IS_GROUNDS_CANVAS(self) && before && after, false);
    const DwGrounds *old = dw_as_grounds(before->level);
    const DwGrounds *edited = dw_as_grounds(after->level);
    if (!dw_grounds_edit_spreads(old, edited))
        return false;
    dw_editor_propose(self->canvas.editor, after, dw_grounds_count_changed_tiles(old, edited),
                      _("The others must change to fit what you painted."));
    return true;
}

void dw_grounds_canvas_edit(DwGroundsCanvas *self, const DwGroundsEdit *edit) {
    g_return_if_fail(DW_IS_GROUNDS_CANVAS(self) && edit);
    DwEditor *editor = self->canvas.editor;
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) edited =
        dw_document_edit_grounds(dw_editor_get_document(editor), edit, &error);
    if (!edited)
        dw_editor_refuse(editor, error);
    else if (!dw_grounds_canvas_ask_if_spread(self, dw_editor_get_document(editor), edited))
        dw_editor_apply(editor, edited);
}

void dw_grounds_canvas_edit_and_evolve(DwGroundsCanvas *self, const DwGroundsEdit *edit) {
    g_return_if_fail(DW_IS_GROUNDS_CANVAS(self) && edit);
    DwEditor *editor = self->canvas.editor;
    g_autoptr(DwDocument) edited =
        dw_document_edit_grounds(dw_editor_get_document(editor), edit, NULL);
    if (!edited || dw_document_equal(edited, dw_editor_get_document(editor)))
        return;
    dw_editor_preview(editor, edited);
    dw_editor_request_refit(editor);
}

static void search(void *data) {
    Job *job = data;
    job->edited = dw_document_edit_grounds(job->basis, &job->edit, &job->error);
}

static void free_job(gpointer data) {
    Job *job = data;
    dw_document_unref(job->basis);
    g_clear_pointer(&job->edited, dw_document_unref);
    g_clear_error(&job->error);
    g_free((bool *)job->edit.mask);
    if (job->edit.tileset)
        dw_tileset_unref((DwTileset *)job->edit.tileset);
    g_free(job);
}

static void offer_result(DwGroundsCanvas *self, const Job *job) {
    const DwGrounds *old = dw_as_grounds(job->basis->level);
    const DwGrounds *edited = dw_as_grounds(job->edited->level);
    const DwTileset *tileset = job->edit.tileset;
    g_autofree char *loss =
        tileset ? dw_retile_loss_describe(dw_grounds_retile_loss(old, tileset)) : NULL;
    if (loss) {
        dw_editor_propose(self->canvas.editor, job->edited,
                          dw_grounds_count_changed_tiles(old, edited), loss);
        return;
    }
    dw_editor_apply(self->canvas.editor, job->edited);
    if (edited->order)
        dw_grounds_canvas_play_collapse(self);
}

static void searched(void *owner, void *data) {
    DwGroundsCanvas *self = owner;
    const Job *job = data;
    if (!gtk_widget_get_root(owner))
        return;
    DwEditor *editor = self->canvas.editor;
    self->searches--;
    if (!job->edited) {
        dw_editor_refuse(editor, job->error);
    } else if (!dw_document_equal(job->basis, dw_editor_get_document(editor))) {
        dw_bench_tell(owner, _("The level changed meanwhile, so it was left as it is"));
    } else {
        offer_result(self, job);
    }
    g_signal_emit_by_name(self, "area-changed");
}

void dw_grounds_canvas_edit_slowly(DwGroundsCanvas *self, const DwGroundsEdit *edit) {
    g_return_if_fail(DW_IS_GROUNDS_CANVAS(self) && edit);
    DwEditor *editor = self->canvas.editor;
    dw_editor_stop_run(editor);
    Job *job = g_new0(Job, 1);
    job->basis = dw_document_ref(dw_editor_get_document(editor));
    job->edit = *edit;
    job->edit.mask =
        g_memdup2(edit->mask, (gsize)dw_grounds_area(dw_as_grounds(job->basis->level)));
    job->edit.tileset = edit->tileset ? dw_tileset_ref(edit->tileset) : NULL;
    self->searches++;
    g_signal_emit_by_name(self, "area-changed");
    dw_in_background(self, search, searched, job, free_job);
}
