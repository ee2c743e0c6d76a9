/* A large change is shown as a glimpse until it is answered. The document stays as it was, so
 * nothing that is saved or exported meanwhile holds a change that was never agreed to. */
#include "core/base/i18n.h"
#include "ui/model/editor_private.h"

void dw_editor_drop_proposal(DwEditor *self) {
    if (!self->proposed)
        return;
    dw_editor_hold(&self->proposed, NULL);
    g_clear_pointer(&self->proposed_picture, dw_picture_unref);
    g_clear_pointer(&self->question, g_free);
    g_signal_emit_by_name(self, "hover-changed");
    g_signal_emit_by_name(self, "proposal-changed");
}

void dw_editor_propose(DwEditor *self, const DwDocument *document, int changed_tiles,
                       const char *consequence) {
    g_return_if_fail(DW_IS_EDITOR(self));
    g_return_if_fail(document && document->kind == dw_editor_get_document(self)->kind);
    g_return_if_fail(changed_tiles >= 0);
    /* It may be the preview, which is about to go. */
    g_autoptr(DwDocument) proposed = dw_document_ref(document);
    dw_editor_cancel_preview(self);
    dw_editor_drop_proposal(self);
    /* A run would change the level under the question, so it waits as it does for a drag. */
    if (self->before_run)
        dw_editor_preview(self, dw_editor_get_document(self));
    g_autofree char *count = g_strdup_printf(
        DW_PLURAL("This changes %d tile.", "This changes %d tiles.", changed_tiles), changed_tiles);
    self->question = g_strjoin(" ", count, consequence, NULL);
    self->proposed_picture = dw_picture_new(proposed);
    self->proposed = g_steal_pointer(&proposed);
    g_signal_emit_by_name(self, "hover-changed");
    g_signal_emit_by_name(self, "proposal-changed");
}

const char *dw_editor_get_question(const DwEditor *self) {
    return self->question;
}

void dw_editor_answer(DwEditor *self, bool apply) {
    g_return_if_fail(DW_IS_EDITOR(self));
    if (!self->proposed)
        return;
    g_autoptr(DwDocument) proposed = dw_document_ref(self->proposed);
    dw_editor_drop_proposal(self);
    if (apply)
        dw_editor_apply(self, proposed);
    else
        dw_editor_cancel_preview(self);
}
