#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/edit/reconnect.h"
#include "core/grounds/search/layout/layout.h"
#include "core/grounds/search/site.h"

#include <math.h>

enum {
    REDONE_REACH = DW_FEATURE_REACH + 2, /* round a stretch whose tension must change much */
    BLURS = 4,
    PLANS = 4,            /* of a winding route through another tileset */
    CELLS_FOR_A_MEND = 8, /* the effort that each is worth */
};

static const double SMALL_MISS = 0.22; /* left alone, when adapting */
static const double LARGE_MISS = 0.6;  /* worth new monsters and scenery */

/* Each cell's level of scenery: its stretch's, shading into the next one's. */
static float *map_levels(const DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    const DwGroundsAnalysis *analysis = site->analysis;
    const int area = dw_grounds_area(grounds);
    float of_stretch[DW_CURVE_MAX_POINTS] = {0};
    for (int i = 0; i < analysis->stretch_count; i++)
        of_stretch[i] =
            (float)dw_scenery_level(site->wanted[i] - dw_grounds_site_monster_share(site, i));
    float *levels = DW_NEW(float, area);
    for (int cell = 0; cell < area; cell++)
        levels[cell] = of_stretch[MAX(analysis->stretch_of[cell], 0)];
    for (int i = 0; i < BLURS * area; i++) {
        const int cell = i / area % 2 ? area - 1 - i % area : i % area;
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        float sum = 0;
        for (int side = 0; side < DW_SIDE_COUNT; side++)
            sum += levels[around[side] == DW_NO_CELL ? cell : around[side]];
        if (analysis->distance[cell] > DW_FEATURE_REACH)
            levels[cell] = sum / DW_SIDE_COUNT;
    }
    return levels;
}

/* Keeps a way open from the route to each monster that has one. */
static void keep_monsters_free(DwGroundsSite *site) {
    const int *steps = site->analysis->steps;
    for (int i = 0; i < site->grounds->monster_count; i++)
        for (int cell = site->grounds->monsters[i].cell;
             steps[cell] > 0 && site->analysis->distance[cell] > 0;) {
            int around[DW_SIDE_COUNT];
            dw_grounds_around(site->grounds, cell, around);
            int side = 0;
            while (around[side] == DW_NO_CELL || steps[around[side]] != steps[cell] - 1)
                side++;
            cell = around[side];
            site->walkable[cell] = true;
        }
}

/* Collapses the loose cells of the stretches in `redone` that lie within `reach`. */
static bool grow_scenery(DwGroundsSite *site, const bool *redone, int reach, int effort,
                         DwSolverFault *fault) {
    DwGrounds *grounds = site->grounds;
    const DwGroundsAnalysis *analysis = site->analysis;
    const int area = dw_grounds_area(grounds);
    g_autofree int16_t *before = g_memdup2(grounds->tiles, (gsize)area * sizeof *before);
    g_autofree float *levels = map_levels(site);
    for (int cell = 0; cell < area; cell++)
        if (site->loose[cell] && redone[MAX(analysis->stretch_of[cell], 0)] &&
            analysis->distance[cell] <= reach)
            dw_grounds_site_open_cell(site, cell, levels[cell]);
    bool done = dw_grounds_site_collapse(site, effort, grounds->order, fault);
    if (done && site->holds_route) {
        g_autofree int *steps = DW_NEW(int, area);
        g_auto(DwRoute) route = dw_grounds_shortest_route(grounds, steps);
        done = dw_route_equal(&route, &analysis->route);
    }
    if (!done) {
        DW_COPY(grounds->tiles, before, area);
        DW_ZERO(grounds->order, area);
    }
    return done;
}

/* What was laid out is ranked before what was collapsed: the route, then the rest by rows. */
static void rank_layout(DwGroundsSite *site) {
    int32_t *order = site->grounds->order;
    const DwRoute *route = &site->analysis->route;
    const int area = dw_grounds_area(site->grounds);
    int laid = 0;
    for (int cell = 0; cell < area; cell++)
        laid += order[cell] == 0 && !site->fixed[cell];
    for (int cell = 0; cell < area; cell++)
        order[cell] += order[cell] ? laid : 0;
    int rank = 0;
    for (int i = 0; i < route->length + area; i++) {
        const int cell = i < route->length ? route->cells[i] : i - route->length;
        if (order[cell] == 0 && !site->fixed[cell])
            order[cell] = ++rank;
    }
}

/* The walkable cell nearest to a corner, a little way in. */
static int corner_cell(const DwGroundsSite *site, bool east, bool south) {
    const DwGrounds *grounds = site->grounds;
    const int spare = grounds->width + grounds->height - 1 - grounds->stretch_count;
    const int inset = CLAMP(MIN(spare / 4, MIN(grounds->width, grounds->height) / 8), 0, 2);
    const int aim = dw_grounds_cell(grounds, east ? grounds->width - 1 - inset : inset,
                                    south ? grounds->height - 1 - inset : inset);
    return dw_grounds_nearest_walkable(grounds, aim, DW_NO_CELL);
}

/* Covers the map with a walkable tile, only so that a route can be planned over it. */
static bool clear_land(DwGroundsSite *site, GError **error) {
    DwGrounds *grounds = site->grounds;
    const DwTileset *tileset = grounds->tileset;
    int16_t plain = 0;
    while (plain < tileset->count && tileset->tiles[plain].features & DW_FEATURE_BLOCKED)
        plain++;
    if (plain == tileset->count)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("Every tile of the tileset is blocked, so there can be no route"));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (!site->fixed[cell])
            grounds->tiles[cell] = plain;
    const bool south = dw_random_chance(&site->random, 0.5);
    grounds->start = grounds->start_locked ? grounds->start : corner_cell(site, false, south);
    grounds->goal = grounds->goal_locked ? grounds->goal : corner_cell(site, true, !south);
    dw_grounds_site_analyse(site);
    return site->analysis->route.length > 0 ||
           dw_grounds_open_way(grounds, site->fixed, &site->random, error);
}

/* Moves the ends that are free to the far ends of the largest walkable region. */
static void follow_the_land(DwGrounds *grounds) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *steps = DW_NEW(int, area);
    g_autofree int *visited = DW_NEW(int, area);
    g_autofree bool *seen = DW_NEW(bool, area);
    int from = grounds->start_locked ? grounds->start : grounds->goal;
    int largest = grounds->start_locked || grounds->goal_locked ? area : 0;
    for (int cell = 0; cell < area && largest < area - cell; cell++) {
        const bool fresh = !seen[cell] && dw_grounds_is_walkable(grounds, cell);
        const int count = fresh ? dw_grounds_flood(grounds, cell, steps, visited) : 0;
        for (int i = 0; i < count; i++)
            seen[visited[i]] = true;
        if (count > largest) {
            largest = count;
            from = grounds->goal = visited[count - 1];
        }
    }
    const int count = dw_grounds_flood(grounds, from, steps, visited);
    if (count > 0 && !(grounds->start_locked && grounds->goal_locked))
        *(grounds->start_locked ? &grounds->goal : &grounds->start) = visited[count - 1];
}

static bool lay_out_other(DwGroundsSite *site, const bool *redone, GError **error) {
    DwGrounds *grounds = site->grounds;
    const int area = dw_grounds_area(grounds);
    DwSolverFault fault = {0};
    if (!dw_grounds_check_locks(grounds, error) || !clear_land(site, error))
        return false;
    dw_grounds_site_weigh(site);
    for (int plan = 0; plan < PLANS && dw_grounds_site_plan_baffles(site, plan < PLANS / 2);
         plan++) {
        if (grow_scenery(site, redone, G_MAXINT, area / CELLS_FOR_A_MEND, NULL))
            return true;
        dw_grounds_site_drop_baffles(site);
    }
    if (grow_scenery(site, redone, G_MAXINT, 0, &fault))
        return true;
    /* The rules allow no straight way, so the route must be one that the map happens to offer. */
    DW_ZERO(site->walkable, area);
    site->walkable[grounds->start] = grounds->start_locked;
    site->walkable[grounds->goal] = grounds->goal_locked;
    if (!grow_scenery(site, redone, G_MAXINT, 0, &fault))
        return dw_grounds_fail_to_solve(grounds, &fault, error);
    follow_the_land(grounds);
    return true;
}

static bool lay_out(DwGroundsSite *site, const bool *redone, GError **error) {
    DwGrounds *grounds = site->grounds;
    dw_grounds_site_remove_monsters(site, -1);
    if (!grounds->tileset->built_in)
        return lay_out_other(site, redone, error);

    if (!dw_graveyard_lay_out(grounds, site->fixed, site->route_length, &site->request.intent.curve,
                              site->uses, &site->random, error))
        return false;
    dw_grounds_site_analyse(site);
    dw_grounds_site_weigh(site);
    keep_monsters_free(site);
    grow_scenery(site, redone, G_MAXINT, 0, NULL);
    rank_layout(site);
    return true;
}

static void reuse_graveyard(DwGroundsSite *site) {
    DwGrounds *grounds = site->grounds;
    dw_graveyard_pave(grounds, &site->analysis->route, site->fixed);
    dw_grounds_site_infer_uses(site);
    if (site->wishes.region) {
        dw_graveyard_rework(grounds, site->fixed, &site->random);
        memset(site->uses, (int)dw_land_use_choose(grounds->lean, &site->random),
               (size_t)dw_grounds_area(grounds));
    }
    dw_grounds_site_analyse(site);
}

/* The points that were moved are taken to be those that the level misses most. */
static void choose_stretches(DwGroundsSite *site, bool *redone) {
    for (int i = 0; i < site->analysis->stretch_count; i++) {
        const double miss = fabs(dw_grounds_site_lack(site, i));
        int worse = 0;
        for (int other = 0; other < site->analysis->stretch_count; other++)
            worse += fabs(dw_grounds_site_lack(site, other)) > miss;
        site->settled[i] = miss < SMALL_MISS && worse >= site->request.edits &&
                           site->request.approach == DW_APPROACH_ADAPT;
        redone[i] = miss > LARGE_MISS;
    }
}

/* Opens a route that was cut where it ran before, if the whole map is the search's to change. */
static void reconnect(DwGroundsSite *site) {
    DwGrounds *grounds = site->grounds;
    g_autoptr(DwGrounds) joined =
        site->wishes.region || site->holds_route ? NULL : dw_grounds_reconnect(grounds);
    if (!joined)
        return;
    DW_COPY(grounds->tiles, joined->tiles, dw_grounds_area(grounds));
    grounds->start = joined->start;
    grounds->goal = joined->goal;
}

/* In another tileset scenery cannot be told from layout, so Evolve may not redo all of it. */
static bool redoes_all(const DwGroundsSite *site) {
    const DwRequest *request = &site->request;
    return site->wishes.region || request->approach == DW_APPROACH_AFRESH ||
           request->edits >= request->intent.curve.count ||
           (request->approach == DW_APPROACH_REBUILD &&
            (request->edits > 0 || site->grounds->tileset->built_in));
}

/* Redoes the stretches that are far from the curve, or all of them if the request asks for that. */
static bool adapt(DwGroundsSite *site, bool *redone, GError **error) {
    DwGrounds *grounds = site->grounds;
    const bool whole = redoes_all(site);
    if (whole)
        dw_grounds_site_remove_monsters(site, -1);
    reconnect(site);
    if (!dw_grounds_open_way(grounds, site->fixed, &site->random, error))
        return false;
    dw_grounds_site_analyse(site);
    dw_grounds_site_remove_trapped_monsters(site);
    if (grounds->tileset->built_in)
        reuse_graveyard(site);
    else
        dw_grounds_site_find_baffles(site);
    if (!whole)
        choose_stretches(site, redone);
    dw_grounds_site_weigh(site);
    keep_monsters_free(site);
    if (site->wishes.region || (whole && site->request.approach != DW_APPROACH_ADAPT) ||
        dw_grounds_site_has_scenery(site))
        grow_scenery(site, redone, whole ? G_MAXINT : REDONE_REACH, 0, NULL);
    return true;
}

bool dw_grounds_site_make_first_map(DwGroundsSite *site, GError **error) {
    DwGrounds *grounds = site->grounds;
    bool redone[DW_CURVE_MAX_POINTS];
    memset(redone, true, sizeof redone);
    if (!(site->keeps_layout ? adapt(site, redone, error) : lay_out(site, redone, error)) ||
        !dw_grounds_open_way(grounds, site->fixed, &site->random, error))
        return false;
    dw_grounds_site_analyse(site);
    for (int i = 0; i < site->analysis->stretch_count; i++) {
        site->settled[i] |= grounds->stretches[i].locked;
        if (redone[i] && !site->settled[i])
            dw_grounds_site_place_monsters(site, i,
                                           dw_grounds_site_monster_share(site, i) -
                                               dw_grounds_site_kept_monsters(site, i));
    }
    dw_grounds_site_analyse(site);
    return true;
}
