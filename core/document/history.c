#include "core/document/history.h"

#include "core/base/memory.h"

struct DwHistory {
    GPtrArray *steps;
    guint position;
    DwDocument *draft; /* the unfinished step, or NULL */
};

DwHistory *dw_history_new(const DwDocument *first) {
    g_assert(first);
    DwHistory *history = DW_NEW(DwHistory, 1);
    history->steps = g_ptr_array_new_with_free_func((GDestroyNotify)dw_document_unref);
    g_ptr_array_add(history->steps, dw_document_ref(first));
    return history;
}

void dw_history_free(DwHistory *history) {
    dw_history_revert(history);
    g_ptr_array_unref(history->steps);
    g_free(history);
}

const DwDocument *dw_history_current(const DwHistory *history) {
    return history->draft ? history->draft : dw_history_settled(history);
}

const DwDocument *dw_history_settled(const DwHistory *history) {
    return g_ptr_array_index(history->steps, history->position);
}

void dw_history_amend(DwHistory *history, const DwDocument *document) {
    g_assert(document);
    DwDocument *draft =
        dw_document_equal(document, dw_history_settled(history)) ? NULL : dw_document_ref(document);
    dw_history_revert(history);
    history->draft = draft;
}

void dw_history_commit(DwHistory *history) {
    if (!history->draft)
        return;
    g_ptr_array_set_size(history->steps, (int)++history->position);
    g_ptr_array_add(history->steps, g_steal_pointer(&history->draft));
}

void dw_history_revert(DwHistory *history) {
    g_clear_pointer(&history->draft, dw_document_unref);
}

bool dw_history_can_undo(const DwHistory *history) {
    return history->draft || history->position > 0;
}

bool dw_history_can_redo(const DwHistory *history) {
    return !history->draft && history->position + 1 < history->steps->len;
}

void dw_history_undo(DwHistory *history) {
    dw_history_commit(history);
    history->position -= dw_history_can_undo(history);
}

void dw_history_redo(DwHistory *history) {
    dw_history_commit(history);
    history->position += dw_history_can_redo(history);
}
