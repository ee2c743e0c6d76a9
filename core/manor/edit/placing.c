#include "core/manor/edit/placing.h"

#include "core/base/i18n.h"
#include "core/document/search.h"
#include "core/manor/journey/rules.h"
#include "core/manor/journey/side_rooms.h"
#include "core/manor/problems.h"
#include "core/manor/search/search.h"
#include "core/manor/walls.h"

enum {
    MOST_LENGTHS = 6, /* of the curve, that are tried */
};

static bool hangs_together(const DwManor *manor, GError **error) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_problems(manor, analysis, 0);
    for (guint i = 0; i < problems->len; i++) {
        const DwProblem problem = g_array_index(problems, DwProblem, i);
        if (problem.kind < DW_PROBLEM_DOOR_ASTRAY || problem.kind > DW_PROBLEM_UNREACHABLE)
            continue;
        g_autofree char *text = dw_problem_describe(problem, manor, analysis, 0);
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("%s; repair that first"), text);
    }
    return manor->room_count > 1 ||
           DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("A journey needs more than one room"));
}

/* A plain door that was hung by hand is locked for its place, which the layout lock holds now. */
static DwManor *with_layout_locked(const DwManor *manor) {
    DwManor *held = dw_manor_copy(manor);
    held->layout_locked = true;
    for (int door = 0; door < held->door_count; door++)
        held->doors[door].locked &= held->doors[door].needs || held->doors[door].opens_from;
    return held;
}

static DwManor *with_locks_of(const DwManor *placed, const DwManor *original) {
    DwManor *manor = dw_manor_copy(placed);
    manor->layout_locked = original->layout_locked;
    for (int i = 0; i < original->door_count; i++) {
        const DwDoor *door = &original->doors[i];
        const int same =
            dw_manor_door_at(manor, (DwWallSpot){door->a.x, door->a.y, door->b.x - door->a.x,
                                                 door->b.y - door->a.y});
        if (same >= 0)
            manor->doors[same].locked = door->locked;
    }
    return manor;
}

/* The best that a search finds, whether or not it has the curve's length. */
static DwManor *search(const DwRequest *request, const DwManor *source, GError **error) {
    g_autoptr(DwManorSearch) run = dw_manor_search_new(request, source, error);
    while (run && dw_manor_search_step(run))
        continue;
    return run ? dw_manor_search_best(run) : NULL;
}

static bool has_same_walls(const DwManor *a, const DwManor *b) {
    return a->width == b->width && a->height == b->height &&
           !memcmp(a->tiles, b->tiles, (size_t)(a->width * a->height) * sizeof *a->tiles);
}

/* Changes the request's curve if it must. */
static DwManor *find_journey(DwRequest *request, const DwManor *source, GError **error) {
    const DwCurve drawn = request->intent.curve;
    for (int attempt = 0; attempt < MOST_LENGTHS; attempt++) {
        g_autoptr(DwManor) found = search(request, source, error);
        if (!found)
            return NULL;
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(found);
        const int asked = request->intent.curve.count;
        if (analysis->path_length == asked && !dw_journey_has_broken_progress(found, analysis))
            return g_steal_pointer(&found);
        const int next = analysis->path_length == asked || analysis->path_length < 2
                             ? asked - 1 - asked / 8
                             : analysis->path_length;
        if (!dw_curve_check_count(next, NULL))
            break;
        request->intent.curve = dw_curve_resample(&drawn, next);
        request->intent.frame = (DwFrame){0};
    }
    g_set_error_literal(
        error, DW_ERROR, DW_ERROR_IMPOSSIBLE,
        _("No journey was found in this house; add rooms, or unlock its keys and goal"));
    return NULL;
}

/* With locks, a search may cut the unlocked rooms anew; the layout lock prevents that. */
static DwManor *convert(DwRequest *request, const DwManor *old) {
    DwRequest trial = *request;
    g_autoptr(DwManor) found = find_journey(&trial, old, NULL);
    if (!found || !has_same_walls(found, old))
        return NULL;
    *request = trial;
    return g_steal_pointer(&found);
}

DwDocument *dw_document_place_journey(const DwDocument *document, GError **error) {
    const DwManor *house = dw_as_manor(document->level);
    if (!hangs_together(house, error))
        return NULL;
    DwRequest request = dw_request_defaults(&document->intent);
    request.approach = DW_APPROACH_ADAPT;
    request.intent.model = DW_MODEL_PACED;
    request.intent.method = DW_METHOD_DEFAULT;
    if (request.intent.journey.floors != house->floors.count)
        request.intent.journey.floors = DW_AS_SUITS;
    DwManor *manor = house->paced ? NULL : convert(&request, house);
    if (!manor) {
        g_autoptr(DwManor) held = with_layout_locked(house);
        g_autoptr(DwManor) placed = find_journey(&request, held, error);
        if (!placed)
            return NULL;
        manor = with_locks_of(placed, house);
        if (house->paced && house->beat_count == 0)
            dw_manor_stock_side_rooms(manor, &request.intent);
        dw_manor_keep_analysis(manor);
    }
    return dw_document_from_search(document->kind, manor, &request, document);
}
