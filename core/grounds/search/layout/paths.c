#include "core/base/memory.h"
#include "core/grounds/search/layout/layout.h"
#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/layout/plan.h"

static const float BEND_COST = 0.25F;

static bool can_pave(const DwGrounds *grounds, const bool *fixed, int cell) {
    const DwGraveFamily family = dw_graveyard_family_at(grounds, cell);
    return !(fixed && fixed[cell]) &&
           (dw_graveyard_is_path(family) || dw_graveyard_is_scenery(family));
}

static unsigned paths_at(const DwGrounds *grounds, int cell) {
    return dw_graveyard_tile(grounds->tiles[cell])->paths;
}

void dw_graveyard_pave(DwGrounds *grounds, const DwRoute *way, const bool *fixed) {
    g_assert(grounds->tileset->built_in);
    for (int i = 0; i < way->length; i++) {
        const int cell = way->cells[i];
        if (!can_pave(grounds, fixed, cell))
            continue;
        unsigned sides = paths_at(grounds, cell);
        for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = dw_grounds_beside(grounds, cell, side);
            const bool onward = (i > 0 && next == way->cells[i - 1]) ||
                                (i + 1 < way->length && next == way->cells[i + 1]);
            if (onward && (can_pave(grounds, fixed, next) ||
                           paths_at(grounds, next) >> dw_side_opposite(side) & 1))
                sides |= 1U << side;
        }
        const DwGraveFamily old = dw_graveyard_family_at(grounds, cell);
        const bool foggy = old == DW_GRAVE_FOG || old == DW_GRAVE_FOG_PATH;
        if (sides)
            grounds->tiles[cell] =
                dw_graveyard_find(foggy ? DW_GRAVE_FOG_PATH : DW_GRAVE_PATH, (int)sides);
    }
}

/* Walking is dearer near anything solid, and by a smooth field that makes the paths wander. */
static float *map_going(const DwLayoutPlan *plan, const bool *fixed) {
    const DwGrounds *grounds = plan->grounds;
    const uint64_t seed = dw_random_next(plan->random);
    float *costs = DW_NEW(float, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const int x = cell % grounds->width;
        const int y = cell / grounds->width;
        double cost = 1 + 2.5 * dw_field(seed, x, y, 3);
        for (int j = -2; j <= 2; j++)
            for (int i = -2; i <= 2; i++) {
                const int near = dw_grounds_cell(grounds, x + i, y + j);
                if (near == DW_NO_CELL || !dw_grounds_is_walkable(grounds, near))
                    cost += ABS(i) < 2 && ABS(j) < 2 ? 0.5 : 0.15;
            }
        if (!can_pave(grounds, fixed, cell))
            cost = paths_at(grounds, cell) ? 0.5 : cost + 4;
        costs[cell] = dw_grounds_is_walkable(grounds, cell) ? (float)cost : -1;
    }
    return costs;
}

static DwRoute plot_route(const DwGrounds *grounds, const float *going) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *from_start = DW_NEW(int, area);
    g_autofree int *from_goal = DW_NEW(int, area);
    g_autofree int *visited = DW_NEW(int, area);
    g_autofree float *costs = DW_NEW(float, area);
    dw_grounds_flood(grounds, grounds->start, from_start, visited);
    dw_grounds_flood(grounds, grounds->goal, from_goal, visited);
    /* Dear enough that no saving is worth two more steps. */
    const float step = 1000;
    for (int cell = 0; cell < area; cell++)
        costs[cell] = from_start[cell] + from_goal[cell] == from_start[grounds->goal]
                          ? step + going[cell]
                          : -1;
    return dw_grounds_cheapest_way(grounds, costs, BEND_COST, grounds->start, grounds->goal, NULL);
}

DwRoute dw_plan_pave_route(const DwLayoutPlan *plan, const bool *fixed) {
    g_autofree float *going = map_going(plan, fixed);
    const DwRoute route = plot_route(plan->grounds, going);
    dw_graveyard_pave(plan->grounds, &route, fixed);
    return route;
}

static void add_to_network(const DwRoute *way, bool *network) {
    for (int i = 0; i < way->length; i++)
        network[way->cells[i]] = true;
}

/* Where a path took a gap at an angle, the end that was paved straight on leads nowhere. */
static void prune(DwGrounds *grounds, const bool *fixed, const bool *network, int cell) {
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int next = dw_grounds_beside(grounds, cell, side);
        if (paths_at(grounds, cell) != 1U << side || next == DW_NO_CELL || network[cell] ||
            !can_pave(grounds, fixed, cell) || !can_pave(grounds, fixed, next))
            continue;
        const unsigned rest = paths_at(grounds, next) & ~(1U << dw_side_opposite(side));
        grounds->tiles[cell] = dw_graveyard_find(DW_GRAVE_GRASS, 0);
        grounds->tiles[next] = dw_graveyard_find(rest ? DW_GRAVE_PATH : DW_GRAVE_GRASS, (int)rest);
        prune(grounds, fixed, network, next);
    }
}

void dw_plan_pave_side_paths(const DwLayoutPlan *plan, const DwRoute *route, const bool *fixed) {
    DwGrounds *grounds = plan->grounds;
    g_autofree float *going = map_going(plan, fixed);
    g_autofree bool *network = DW_NEW(bool, dw_grounds_area(grounds));
    add_to_network(route, network);
    for (guint i = 0; i < plan->doors->len; i++) {
        const int door = g_array_index(plan->doors, int, i);
        if (going[door] < 0)
            continue;
        g_auto(DwRoute) way =
            dw_grounds_cheapest_way(grounds, going, 3 * BEND_COST, door, DW_NO_CELL, network);
        dw_graveyard_pave(grounds, &way, fixed);
        add_to_network(&way, network);
    }
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        prune(grounds, fixed, network, cell);
}
