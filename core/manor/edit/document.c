#include "core/manor/edit/document.h"

#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/manor/edit/repair.h"
#include "core/manor/furnish.h"
#include "core/manor/kind.h"
#include "core/manor/names.h"

enum {
    EMPTY_WIDTH = 24,
    EMPTY_HEIGHT = 18,
};

static bool same_outline(const DwManor *a, const DwManor *b) {
    bool same = a->width == b->width && a->height == b->height;
    for (int tile = 0; same && tile < a->width * a->height; tile++)
        same = (a->tiles[tile] == DW_OUTSIDE) == (b->tiles[tile] == DW_OUTSIDE);
    return same;
}

/* Takes over an unshared manor. */
static DwDocument *adopt(const DwDocument *document, DwManor *manor) {
    DwDocument *changed = dw_document_copy(document);
    if (dw_manor_equal(manor, dw_as_manor(document->level))) {
        dw_manor_unref(manor);
        return changed;
    }
    if (manor->paced)
        dw_manor_retrace(manor);
    dw_manor_name_rooms(manor, dw_manor_keep_analysis(manor), document->intent.seed, false);
    /* An outline that was drawn by hand is not ours to outgrow. */
    changed->intent.auto_size &= same_outline(manor, dw_as_manor(document->level));
    dw_document_take_level(changed, manor);
    dw_document_allocate_sounds(changed, DW_KEEP_MISSING);
    return changed;
}

DwDocument *dw_document_edit(const DwDocument *document, const DwEdit *edits, int count,
                             bool lock) {
    DwManor *manor = dw_manor_copy(dw_as_manor(document->level));
    bool only_locks = true;
    for (int i = 0; i < count; i++) {
        dw_manor_edit(manor, &edits[i], lock);
        only_locks &= dw_edit_is_lock(&edits[i]);
    }
    if (!only_locks)
        return adopt(document, manor);
    /* Locking and unlocking change nothing else, not even a sound that only its lock kept. */
    DwDocument *changed = dw_document_copy(document);
    dw_manor_keep_analysis(manor);
    dw_document_take_level(changed, manor);
    return changed;
}

DwDocument *dw_document_with_manor(const DwDocument *document, const DwManor *manor) {
    return adopt(document, dw_manor_copy(manor));
}

DwDocument *dw_document_repair(const DwDocument *document, int problem) {
    const int length = document->intent.curve.count;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(dw_as_manor(document->level));
    g_autoptr(GArray) problems =
        dw_manor_list_problems(dw_as_manor(document->level), analysis, &document->intent.curve);
    if (problem < 0 || problem >= (int)problems->len)
        return NULL;
    DwManor *manor = dw_manor_repair(dw_as_manor(document->level),
                                     g_array_index(problems, DwProblem, problem), length);
    return manor ? adopt(document, manor) : NULL;
}

DwDocument *dw_document_furnish(const DwDocument *document) {
    const DwIntent *intent = &document->intent;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(dw_as_manor(document->level));
    DwManor *manor =
        analysis->path_length > 0
            ? dw_manor_copy(dw_as_manor(document->level))
            : dw_manor_repair(dw_as_manor(document->level), (DwProblem){DW_PROBLEM_NO_ITEM, -1, -1},
                              intent->curve.count);
    dw_manor_furnish_path(manor, &intent->curve, intent->model);
    return adopt(document, manor);
}

DwDocument *dw_document_new_empty(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwDocument) blank = dw_document_new(&dw_manor_kind, dw_manor_new(1, 1, 1), &intent);
    return adopt(blank, dw_manor_new_empty(EMPTY_WIDTH, EMPTY_HEIGHT));
}
