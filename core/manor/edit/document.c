#include "core/manor/edit/document.h"

#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/manor/edit/journey_repair.h"
#include "core/manor/edit/repair.h"
#include "core/manor/furnish.h"
#include "core/manor/house/typing.h"
#include "core/manor/journey/convert.h"
#include "core/manor/journey/replan.h"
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

/* A room that is still being drawn may yet get more doors, so it is never made private. */
static void type_new_rooms(DwManor *manor, uint64_t seed) {
    g_autofree bool *is_new = g_new0(bool, (gsize)manor->room_count);
    for (int room = 0; room < manor->room_count; room++)
        is_new[room] = !manor->rooms[room].type && !manor->rooms[room].is_private;
    dw_manor_type_rooms(manor, seed);
    const DwSetting *setting = dw_setting_builtin();
    for (int room = 0; room < manor->room_count; room++) {
        if (!is_new[room] || !manor->rooms[room].is_private)
            continue;
        manor->rooms[room].is_private = false;
        dw_text_set_shared(&manor->rooms[room].type, setting->types[setting->type_count - 1].id);
    }
}

/* Takes over an unshared manor. */
static DwDocument *adopt(const DwDocument *document, DwManor *manor) {
    DwDocument *changed = dw_document_copy(document);
    if (dw_manor_equal(manor, dw_as_manor(document->level))) {
        dw_manor_unref(manor);
        return changed;
    }
    if (manor->paced) {
        dw_manor_retrace(manor);
        type_new_rooms(manor, document->intent.seed);
    }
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
    const DwManor *broken = dw_as_manor(document->level);
    const DwIntent *intent = &document->intent;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(broken);
    g_autoptr(GArray) problems = dw_manor_list_problems(broken, analysis, &intent->curve);
    if (problem < 0 || problem >= (int)problems->len)
        return NULL;
    const DwProblem found = g_array_index(problems, DwProblem, problem);
    DwManor *manor = found.kind > DW_PROBLEM_PATH_LENGTH
                         ? dw_journey_repair(broken, found, intent)
                         : dw_manor_repair(broken, found, intent->curve.count);
    return manor ? adopt(document, manor) : NULL;
}

DwDocument *dw_document_furnish(const DwDocument *document) {
    const DwManor *bare = dw_as_manor(document->level);
    const DwIntent *intent = &document->intent;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(bare);
    DwManor *manor =
        bare->paced || analysis->path_length > 0
            ? dw_manor_copy(bare)
            : dw_manor_repair(bare, (DwProblem){DW_PROBLEM_NO_ITEM, -1, -1}, intent->curve.count);
    if (manor->paced)
        dw_manor_replan(manor, intent, false);
    else
        dw_manor_furnish_path(manor, &intent->curve, intent->model);
    return adopt(document, manor);
}

DwDocument *dw_document_new_empty(void) {
    DwIntent intent = dw_intent_defaults();
    intent.model = DW_MODEL_PACED;
    g_autoptr(DwDocument) blank = dw_document_new(&dw_manor_kind, dw_manor_new(1, 1, 1), &intent);
    DwManor *manor = dw_manor_new_empty(EMPTY_WIDTH, EMPTY_HEIGHT);
    manor->paced = true;
    manor->rooms[0].scares.lights = DW_MAX_LIGHTS;
    dw_text_set_shared(&manor->rooms[0].type, "hall");
    dw_manor_hang_front_door(manor);
    return adopt(blank, manor);
}
