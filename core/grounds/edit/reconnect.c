/* The thinnest wall between the start and the goal is often a shortcut past most of the map. So a
 * gap is chosen by three signs of the old route: it is as long as it was (in a level just opened,
 * simply long), it keeps to the paths, and what cut it was painted, and so is locked. */
#include "core/grounds/edit/reconnect.h"

#include "core/base/memory.h"
#include "core/grounds/edit/extent.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/edit/paint.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/search/layout/layout.h"

enum {
    TRIES = 8,
    PAVED_REACH = 3, /* steps from a gap within which the new route gets a path */
    /* In moves of the route: */
    TILE_COST = 6,   /* of clearing a tile */
    STRAY_COST = 2,  /* of each step from a sign */
    LENGTH_COST = 2, /* of each move by which the route would differ from the old one */
};

static const float STEP_COST = 0.1F;

static bool is_paved(const DwGrounds *grounds, int cell) {
    return grounds->tileset->built_in && dw_graveyard_tile(grounds->tiles[cell])->paths;
}

/* `worths` is negative but on some cells. Adds to each cell of `sums` the worth of the nearest of
 * those, less STRAY_COST for each step to it. Overwrites `worths`. */
static void add_nearest(const DwGrounds *grounds, int *worths, int *sums) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *queue = DW_NEW(int, area);
    g_autofree bool *seen = DW_NEW(bool, area);
    int count = 0;
    for (int cell = 0; cell < area; cell++)
        if (worths[cell] >= 0) {
            seen[cell] = true;
            queue[count++] = cell;
        }
    for (int i = 0; i < count; i++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, queue[i], around);
        sums[queue[i]] += worths[queue[i]];
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next == DW_NO_CELL || seen[next])
                continue;
            seen[next] = true;
            worths[next] = worths[queue[i]] - STRAY_COST;
            queue[count++] = next;
        }
    }
}

/* How like the old route a way through each cell would be, given the moves to it from both ends. */
static int *map_merits(const DwGrounds *grounds, const int *from_start, const int *from_goal) {
    const int area = dw_grounds_area(grounds);
    int *merits = DW_NEW(int, area);
    g_autofree int *worths = DW_NEW(int, area);
    DW_COPY(worths, from_start, area);
    add_nearest(grounds, worths, merits);
    DW_COPY(worths, from_goal, area);
    add_nearest(grounds, worths, merits);
    for (int cell = 0; grounds->former_moves > 0 && cell < area; cell++)
        merits[cell] = -LENGTH_COST * abs(merits[cell] - grounds->former_moves);
    for (int cell = 0; cell < area; cell++)
        worths[cell] = grounds->locks[cell] ? 0 : -1;
    add_nearest(grounds, worths, merits);
    for (int cell = 0; cell < area; cell++)
        worths[cell] = is_paved(grounds, cell) ? 0 : -1;
    add_nearest(grounds, worths, merits);
    return merits;
}

/* Whether a blocked cell could become walkable, for all that its locked neighbours say. */
static bool can_clear(const DwGrounds *grounds, int cell) {
    const DwTileset *tileset = grounds->tileset;
    int around[DW_SIDE_COUNT];
    dw_grounds_around(grounds, cell, around);
    for (int tile = 0; tile < tileset->count && !grounds->locks[cell]; tile++) {
        bool fits = !(tileset->tiles[tile].features & DW_FEATURE_BLOCKED);
        for (DwSide side = 0; fits && side < DW_SIDE_COUNT; side++)
            fits = around[side] == DW_NO_CELL || !grounds->locks[around[side]] ||
                   dw_tileset_allows(tileset, tile, side, grounds->tiles[around[side]]);
        if (fits)
            return true;
    }
    return false;
}

static bool borders(const DwGrounds *grounds, const int *steps, int cell) {
    int around[DW_SIDE_COUNT];
    dw_grounds_around(grounds, cell, around);
    bool any = false;
    for (int side = 0; side < DW_SIDE_COUNT; side++)
        any |= around[side] != DW_NO_CELL && steps[around[side]] >= 0;
    return any;
}

/* However thick a gap is, its lack of merit counts once: half going in, and half coming out. */
static float *map_costs(const DwGrounds *grounds) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *from_start = DW_NEW(int, area);
    g_autofree int *from_goal = DW_NEW(int, area);
    g_autofree int *visited = DW_NEW(int, area);
    dw_grounds_flood(grounds, grounds->start, from_start, visited);
    dw_grounds_flood(grounds, grounds->goal, from_goal, visited);
    g_autofree int *merits = map_merits(grounds, from_start, from_goal);
    int best = G_MININT;
    for (int cell = 0; cell < area; cell++)
        best = MAX(best, merits[cell]);
    float *costs = DW_NEW(float, area);
    for (int cell = 0; cell < area; cell++) {
        const int ends = borders(grounds, from_start, cell) + borders(grounds, from_goal, cell);
        if (dw_grounds_is_walkable(grounds, cell))
            costs[cell] = ends > 0 ? STEP_COST : STRAY_COST;
        else if (can_clear(grounds, cell))
            costs[cell] = TILE_COST + (float)(ends * (best - merits[cell])) / 2;
        else
            costs[cell] = -1;
    }
    return costs;
}

/* Paints a path through the gap and a step beyond, which makes a gate or a bridge where one fits.
 */
static bool clear_graveyard(DwGrounds *grounds, const DwRoute *way) {
    g_autofree int *cells = DW_NEW(int, way->length);
    int count = 0;
    for (int i = 0; i < way->length; i++) {
        const int cell = way->cells[i];
        const DwGraveFamily family = dw_graveyard_tile(grounds->tiles[cell])->family;
        const bool at_gap =
            !dw_grounds_is_walkable(grounds, way->cells[MAX(i - 1, 0)]) ||
            !dw_grounds_is_walkable(grounds, way->cells[MIN(i + 1, way->length - 1)]);
        if (!dw_grounds_is_walkable(grounds, cell) ||
            (at_gap && !grounds->locks[cell] && dw_graveyard_is_scenery(family)))
            cells[count++] = cell;
    }
    if (!dw_grounds_paint(grounds, cells, count, dw_graveyard_find(DW_GRAVE_PATH, 0), false, NULL))
        return false;
    const int area = dw_grounds_area(grounds);
    g_autofree int *steps = DW_NEW(int, area);
    g_autofree bool *fixed = DW_NEW(bool, area);
    g_auto(DwRoute) route = dw_grounds_shortest_route(grounds, steps);
    for (int cell = 0; cell < area; cell++) {
        bool near = false;
        for (int i = 0; i < count && !near; i++)
            near = dw_grounds_apart(grounds, cell, cells[i]) <= PAVED_REACH;
        fixed[cell] = grounds->locks[cell] || !near;
    }
    dw_graveyard_pave(grounds, &route, fixed);
    return true;
}

static bool clear_other(DwGrounds *grounds, const DwRoute *way) {
    g_autofree bool *walkable = DW_NEW(bool, dw_grounds_area(grounds));
    for (int i = 0; i < way->length; i++)
        walkable[way->cells[i]] = true;
    for (int i = 0; i < grounds->monster_count; i++)
        walkable[grounds->monsters[i].cell] = true;
    DwRandom random = dw_random_stream(0, 0, 0);
    const DwMending mending = {grounds->locks, .walkable = walkable, .changed = walkable};
    return dw_grounds_mend(grounds, &mending, &random, NULL);
}

int dw_grounds_count_moves(const DwGrounds *grounds) {
    g_autofree int *steps = DW_NEW(int, dw_grounds_area(grounds));
    g_autofree int *visited = DW_NEW(int, dw_grounds_area(grounds));
    dw_grounds_flood(grounds, grounds->start, steps, visited);
    return steps[grounds->goal];
}

static bool has_route(const DwGrounds *grounds) {
    return dw_grounds_count_moves(grounds) >= 0;
}

/* In tiles; one that loses over a quarter of the old route is not small, however few they are. */
static int size_of_repair(const DwGrounds *before, const DwGrounds *after) {
    const int lost = 3 * before->former_moves / 4 - dw_grounds_count_moves(after);
    return dw_grounds_count_changed_tiles(before, after) + (lost > 0 ? DW_LOCAL_TILES + lost : 0);
}

/* Where a buried end goes. The nearest ground may lie behind a wall, so a path is worth more. */
static int step_aside(const DwGrounds *grounds, int end, int other_end) {
    int best = dw_grounds_nearest_walkable(grounds, end, other_end);
    int least = dw_grounds_apart(grounds, best, end) + PAVED_REACH;
    for (int cell = 0; cell < dw_grounds_area(grounds) && best != end; cell++)
        if (cell != other_end && is_paved(grounds, cell) && dw_grounds_is_walkable(grounds, cell) &&
            dw_grounds_apart(grounds, cell, end) < least) {
            best = cell;
            least = dw_grounds_apart(grounds, cell, end);
        }
    return best;
}

/* Tries the cheapest gaps in turn, until one can be opened with few changes. */
static DwGrounds *open_gap(const DwGrounds *grounds) {
    g_autofree float *costs = map_costs(grounds);
    DwGrounds *best = NULL;
    int least = G_MAXINT;
    for (int try = 0; try < TRIES && least > DW_LOCAL_TILES && costs[grounds->start] > 0; try++) {
        g_auto(DwRoute) way =
            dw_grounds_cheapest_way(grounds, costs, 0, grounds->start, grounds->goal, NULL);
        if (way.length == 0)
            break;
        g_autoptr(DwGrounds) tried = dw_grounds_copy(grounds);
        const bool opened =
            (grounds->tileset->built_in ? clear_graveyard : clear_other)(tried, &way) &&
            has_route(tried);
        if (opened && size_of_repair(grounds, tried) < least) {
            least = size_of_repair(grounds, tried);
            g_clear_pointer(&best, dw_grounds_unref);
            best = g_steal_pointer(&tried);
        }
        for (int i = 1; i + 1 < way.length; i++)
            if (!dw_grounds_is_walkable(grounds, way.cells[i]))
                costs[way.cells[i]] = -1;
    }
    return best;
}

DwGrounds *dw_grounds_reconnect(const DwGrounds *grounds) {
    g_autoptr(DwGrounds) moved = dw_grounds_copy(grounds);
    if (!moved->start_locked && !dw_grounds_is_walkable(moved, moved->start))
        moved->start = step_aside(moved, moved->start, moved->goal);
    if (!moved->goal_locked && !dw_grounds_is_walkable(moved, moved->goal))
        moved->goal = step_aside(moved, moved->goal, moved->start);
    return has_route(moved) ? g_steal_pointer(&moved) : open_gap(moved);
}
