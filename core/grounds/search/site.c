#include "core/grounds/search/site.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/search/size.h"

enum {
    STEPS_FOR_A_POINT = 4,
};

/* Turns locked stretches into locked cells and monsters, for a level that will be cut anew. */
static void pin_stretches(DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    for (int cell = 0; cell < dw_grounds_area(grounds) && analysis->stretch_count > 0; cell++)
        grounds->locks[cell] |= grounds->stretches[analysis->stretch_of[cell]].locked;
    for (int i = 0; i < grounds->monster_count && analysis->stretch_count > 0; i++)
        grounds->monsters[i].locked |=
            grounds->stretches[analysis->stretch_of[grounds->monsters[i].cell]].locked;
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++)
        grounds->stretches[i].locked = false;
}

/* A locked sound moves to the stretch that is as far along the route. */
static void recut(DwGrounds *grounds, int count) {
    DwStretch old[DW_CURVE_MAX_POINTS];
    DW_COPY(old, grounds->stretches, DW_CURVE_MAX_POINTS);
    DW_ZERO(grounds->stretches, DW_CURVE_MAX_POINTS);
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++) {
        const int at = MIN((2 * i + 1) * count / (2 * grounds->stretch_count), count - 1);
        if (i < grounds->stretch_count && old[i].sound_locked &&
            !grounds->stretches[at].sound_locked) {
            grounds->stretches[at] = old[i];
        } else {
            dw_text_set_shared(&old[i].sound, NULL);
            dw_text_set_shared(&old[i].unknown, NULL);
        }
    }
    grounds->stretch_count = count;
}

/* A locked cell, monster, start or goal that a grid of this size would lose, or DW_NO_CELL. */
static int find_lost_lock(const DwGrounds *grounds, int width, int height) {
    g_autofree bool *locked = g_memdup2(grounds->locks, (gsize)dw_grounds_area(grounds));
    for (int i = 0; i < grounds->monster_count; i++)
        locked[grounds->monsters[i].cell] |= grounds->monsters[i].locked;
    locked[grounds->start] |= grounds->start_locked;
    locked[grounds->goal] |= grounds->goal_locked;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (locked[cell] && (cell % grounds->width >= width || cell / grounds->width >= height))
            return cell;
    return DW_NO_CELL;
}

static bool has_locked_stretch(const DwGrounds *grounds) {
    bool any = false;
    for (int i = 0; i < grounds->stretch_count; i++)
        any |= grounds->stretches[i].locked;
    return any;
}

static void choose_size(const DwRequest *request, const DwGrounds *source, bool keeps_layout,
                        int *width, int *height) {
    dw_grounds_suggest_size(&request->intent, source ? source->tileset : dw_graveyard(), width,
                            height);
    if (source && (!request->intent.auto_size || keeps_layout)) {
        *width = source->width;
        *height = source->height;
    } else if (source && find_lost_lock(source, *width, *height) != DW_NO_CELL) {
        *width = MAX(*width, source->width);
        *height = MAX(*height, source->height);
    }
    *width = request->width ? request->width : *width;
    *height = request->height ? request->height : *height;
}

static bool check_size(const DwGrounds *source, int width, int height, GError **error) {
    if (MIN(width, height) < DW_GROUNDS_MIN_SIDE || MAX(width, height) > DW_GROUNDS_MAX_SIDE)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("Grounds are %d to %d tiles a side, not %dx%d"),
                       DW_GROUNDS_MIN_SIDE, DW_GROUNDS_MAX_SIDE, width, height);
    const int lost = source ? find_lost_lock(source, width, height) : DW_NO_CELL;
    return lost == DW_NO_CELL ||
           dw_grounds_fail(error, DW_ERROR_LOCKED, lost % source->width, lost / source->width,
                           _("The lock at (%d, %d) lies outside a map of %dx%d"),
                           lost % source->width, lost / source->width, width, height);
}

/* A route is given up when the curve has outgrown it, and a new one could be longer. */
static bool is_outgrown(const DwRequest *request, const DwGrounds *source, int route_length) {
    const int points = request->intent.curve.count;
    const int steps = source->tileset->built_in ? STEPS_FOR_A_POINT - 1 : 1;
    return points > source->stretch_count && route_length > 0 && route_length < steps * points;
}

/* Whether a graveyard was laid out, as a bare lawn or a map of the paper's method was not: most of
 * its route is then a path. A route that is cut is no reason to lose the rest. */
static bool has_layout(const DwGrounds *grounds, const DwRoute *route) {
    int paved = 0;
    for (int i = 0; i < route->length && grounds->tileset->built_in; i++)
        paved += dw_graveyard_tile(grounds->tiles[route->cells[i]])->paths != 0;
    return !grounds->tileset->built_in || 2 * paved >= route->length;
}

/* Only starting afresh, or redrawing most of the curve, gives up the walls, water, buildings and
 * route. The paper's method can only make another map, which a few points are no reason for. */
static bool wants_layout_kept(const DwRequest *request, const DwGrounds *source,
                              const DwRoute *route) {
    if (request->approach == DW_APPROACH_AFRESH || is_outgrown(request, source, route->length))
        return false;
    if (request->intent.method == DW_METHOD_PAPER)
        return request->approach == DW_APPROACH_ADAPT && route->length > 0 &&
               request->edits < request->intent.curve.count;
    return request->approach == DW_APPROACH_ADAPT ||
           (request->edits == 0 && has_layout(source, route));
}

/* The cells round a locked stretch are fixed too, since its detectors look at them. */
static void freeze(DwGroundsSite *site, const DwGroundsAnalysis *before) {
    const DwGrounds *grounds = site->grounds;
    const bool *region = site->wishes.region;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const bool locked =
            site->holds_route && grounds->stretches[before->stretch_of[cell]].locked;
        site->frozen[cell] = locked || (region && !region[cell]);
        site->fixed[cell] |= site->frozen[cell] || grounds->locks[cell];
        for (int near = 0; locked && before->distance[cell] <= DW_FEATURE_REACH && near < 9;
             near++) {
            const int next = dw_grounds_cell(grounds, cell % grounds->width + near % 3 - 1,
                                             cell / grounds->width + near / 3 - 1);
            if (next != DW_NO_CELL)
                site->fixed[next] = true;
        }
    }
}

static DwGroundsSite *allocate(const DwRequest *request, DwGrounds *grounds) {
    const int area = dw_grounds_area(grounds);
    DwGroundsSite *site = DW_NEW(DwGroundsSite, 1);
    site->request = *request;
    site->grounds = grounds;
    site->solver = dw_solver_new(grounds->tileset);
    site->random = dw_random_stream(request->intent.seed, 0, 0);
    site->frozen = DW_NEW(bool, area);
    site->fixed = DW_NEW(bool, area);
    site->loose = DW_NEW(bool, area);
    site->walkable = DW_NEW(bool, area);
    site->baffles = DW_NEW(bool, area);
    site->uses = DW_NEW(uint8_t, area);
    site->zones = DW_NEW(uint16_t, area);
    /* A thin map is crossed from end to end. */
    const int crossing = MAX(area / 16, MAX(grounds->width, grounds->height));
    site->route_length = MAX(crossing, STEPS_FOR_A_POINT * grounds->stretch_count);
    grounds->order = DW_NEW(int32_t, area);
    return site;
}

DwGroundsSite *dw_grounds_site_new(const DwRequest *request, const DwGrounds *source,
                                   const DwGroundsWishes *wishes, GError **error) {
    g_assert(source || !wishes->region);
    g_assert(request->intent.curve.count > 0);
    const int points = wishes->region ? source->stretch_count : request->intent.curve.count;
    int width = 0;
    int height = 0;
    if (!source) {
        choose_size(request, NULL, false, &width, &height);
        return check_size(NULL, width, height, error)
                   ? allocate(request, dw_grounds_new(dw_graveyard(), width, height, points))
                   : NULL;
    }
    g_autoptr(DwGroundsAnalysis) before = dw_grounds_analyse(source);
    g_autoptr(DwGrounds) kept = dw_grounds_copy(source);
    const bool resized = (request->width && request->width != source->width) ||
                         (request->height && request->height != source->height);
    if (resized || points != source->stretch_count) {
        pin_stretches(kept, before);
        recut(kept, points);
    }
    const bool holds_route = has_locked_stretch(kept) && before->stretch_count > 0;
    const bool keeps_layout = holds_route || wishes->region ||
                              (!resized && wants_layout_kept(request, source, &before->route));
    choose_size(request, kept, keeps_layout, &width, &height);
    if (!check_size(kept, width, height, error))
        return NULL;
    DwGroundsSite *site = allocate(request, dw_grounds_resized(kept, width, height));
    site->wishes = *wishes;
    site->keeps_layout = keeps_layout;
    site->holds_route = holds_route;
    if (wishes->route > 0)
        site->route_length = MAX(points, (int)(wishes->route * before->route.length));
    freeze(site, before);
    return site;
}

void dw_grounds_site_free(DwGroundsSite *site) {
    dw_solver_free(site->solver);
    dw_grounds_unref(site->grounds);
    g_clear_pointer(&site->analysis, dw_grounds_analysis_free);
    g_free(site->frozen);
    g_free(site->fixed);
    g_free(site->loose);
    g_free(site->walkable);
    g_free(site->baffles);
    g_free(site->uses);
    g_free(site->zones);
    g_free(site->weights);
    g_free(site);
}

void dw_grounds_site_analyse(DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    g_clear_pointer(&site->analysis, dw_grounds_analysis_free);
    const DwGroundsAnalysis *analysis = site->analysis = dw_grounds_analyse(grounds);
    for (int i = 0; i < analysis->stretch_count; i++)
        site->wanted[i] = dw_curve_sample(&site->request.intent.curve, i, analysis->stretch_count);
    DW_ZERO(site->walkable, dw_grounds_area(grounds));
    for (int i = 0; i < analysis->route.length; i++)
        site->walkable[analysis->route.cells[i]] = true;
    for (int i = 0; i < grounds->monster_count; i++)
        site->walkable[grounds->monsters[i].cell] = true;
}

bool dw_grounds_site_collapse(DwGroundsSite *site, int effort, int32_t *order,
                              DwSolverFault *fault) {
    DwGrounds *grounds = site->grounds;
    const DwSolverTask task = {
        .width = grounds->width,
        .height = grounds->height,
        .tiles = grounds->tiles,
        .walkable = site->walkable,
        .zones = site->zones,
        .weights = site->weights,
        .zone_count = site->zone_count,
        .effort = effort,
        .order = order,
        .blocked = site->baffles,
    };
    return dw_solver_run(site->solver, &task, &site->random, fault);
}
