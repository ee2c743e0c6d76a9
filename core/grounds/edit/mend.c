#include "core/grounds/edit/mend.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/ways.h"

enum {
    LOCAL_EFFORT = 60,
    KEEPING_ODDS = 1000, /* the odds that a mended cell keeps a tile that still fits */
};

static bool is_flexible(const DwMending *mending, int cell) {
    return mending->flexible && mending->flexible[cell];
}

static bool must_walk(const DwMending *mending, int cell) {
    return mending->walkable && mending->walkable[cell] && !mending->fixed[cell];
}

static bool is_troubled(const DwGrounds *grounds, const DwMending *mending, int cell) {
    return dw_grounds_find_clash(grounds, cell) >= 0 ||
           (must_walk(mending, cell) && !dw_grounds_is_walkable(grounds, cell));
}

/* The tile that fits every settled neighbour and most of the others, and is most like the old. */
static int nearest_tile(const DwGrounds *grounds, const DwMending *mending, const bool *settled,
                        int cell) {
    const DwTileset *tileset = grounds->tileset;
    const DwGraveFamily family = dw_graveyard_tile(grounds->tiles[cell])->family;
    const unsigned wet = dw_graveyard_tile(grounds->tiles[cell])->wet;
    int around[DW_SIDE_COUNT];
    dw_grounds_around(grounds, cell, around);
    int best = DW_NO_TILE;
    int best_score = -1;
    for (int tile = 0; tile < tileset->count; tile++) {
        const bool kin = dw_graveyard_tile(tile)->family == family;
        bool allowed =
            (kin || !is_flexible(mending, cell)) &&
            (!mending->keeps_shores || dw_graveyard_tile(tile)->wet == wet) &&
            !(must_walk(mending, cell) && tileset->tiles[tile].features & DW_FEATURE_BLOCKED);
        int score = kin && dw_graveyard_building_side(family) == 0;
        for (DwSide side = 0; allowed && side < DW_SIDE_COUNT; side++) {
            if (around[side] == DW_NO_CELL)
                continue;
            const bool fits = dw_tileset_allows(tileset, tile, side, grounds->tiles[around[side]]);
            allowed = fits || !settled[around[side]];
            score += 2 * fits;
        }
        if (allowed && score > best_score) {
            best = tile;
            best_score = score;
        }
    }
    return best;
}

/* In the graveyard nearly any edge can be met, so settling one cell at a time seldom sticks. */
static void settle(DwGrounds *grounds, const DwMending *mending, GArray *suspects) {
    g_autofree bool *settled = DW_NEW(bool, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        settled[cell] = (mending->fixed[cell] && !is_flexible(mending, cell)) ||
                        (mending->settled && mending->settled[cell]);
    for (guint i = 0; i < suspects->len; i++) {
        const int cell = g_array_index(suspects, int, i);
        if (settled[cell] || !is_troubled(grounds, mending, cell))
            continue;
        const int tile = nearest_tile(grounds, mending, settled, cell);
        if (tile == DW_NO_TILE)
            continue;
        grounds->tiles[cell] = (int16_t)tile;
        settled[cell] = true;
        for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = dw_grounds_beside(grounds, cell, side);
            if (next != DW_NO_CELL)
                g_array_append_val(suspects, next);
        }
    }
}

/* Cells that must be cleared come first, then those beside what is fixed, so that a neighbour gives
 * way to them rather than they to it. */
static GArray *list_suspects(const DwGrounds *grounds, const DwMending *mending) {
    GArray *suspects = g_array_new(FALSE, FALSE, sizeof(int));
    for (int pass = 0; pass < 3; pass++)
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
            int around[DW_SIDE_COUNT];
            dw_grounds_around(grounds, cell, around);
            bool near = !mending->changed || mending->changed[cell];
            for (int side = 0; side < DW_SIDE_COUNT && !near; side++)
                near = around[side] != DW_NO_CELL && mending->changed[around[side]];
            if (!near || !is_troubled(grounds, mending, cell))
                continue;
            const int side = dw_grounds_find_clash(grounds, cell);
            if (pass == (side < 0 ? 0 : mending->fixed[around[side]] ? 1 : 2))
                g_array_append_val(suspects, cell);
        }
    return suspects;
}

static bool check_fixed(const DwGrounds *grounds, const DwMending *mending, int cell,
                        GError **error) {
    if (!mending->fixed[cell] ||
        (mending->changed && !mending->changed[cell] && !is_flexible(mending, cell)))
        return true;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int next = dw_grounds_beside(grounds, cell, side);
        if (next == DW_NO_CELL || !mending->fixed[next] ||
            dw_tileset_allows(grounds->tileset, grounds->tiles[cell], side, grounds->tiles[next]))
            continue;
        const DwTileType *types = grounds->tileset->tiles;
        g_autofree char *name = dw_text_as_name(types[grounds->tiles[cell]].name);
        g_autofree char *other = dw_text_as_name(types[grounds->tiles[next]].name);
        const int width = grounds->width;
        return dw_grounds_fail(error, DW_ERROR_LOCKED, cell % width, cell / width,
                               _("“%s” at (%d, %d) may not lie beside the locked “%s” at (%d, %d)"),
                               name, cell % width, cell / width, other, next % width, next / width);
    }
    return true;
}

bool dw_grounds_check_locks(const DwGrounds *grounds, GError **error) {
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (!check_fixed(grounds, &(DwMending){grounds->locks}, cell, error))
            return false;
    return true;
}

bool dw_grounds_fail_to_solve(const DwGrounds *grounds, const DwSolverFault *fault,
                              GError **error) {
    g_autofree char *text = dw_solver_describe_fault(grounds->tileset, fault);
    return dw_grounds_fail(error,
                           dw_grounds_has_locks(grounds) ? DW_ERROR_LOCKED : DW_ERROR_IMPOSSIBLE,
                           fault->x, fault->y, "%s", text);
}

/* Spreads `region` by one cell in all eight directions. */
static void grow(const DwGrounds *grounds, bool *region) {
    const int area = dw_grounds_area(grounds);
    for (DwSide side = DW_EAST; side <= DW_SOUTH; side++) {
        g_autofree bool *before = g_memdup2(region, (gsize)area);
        for (int cell = 0; cell < area; cell++) {
            const int next = dw_grounds_beside(grounds, cell, side);
            if (next != DW_NO_CELL && (before[cell] || before[next]))
                region[cell] = region[next] = true;
        }
    }
}

/* A row of weights for each tile, in which that tile all but always stays where it can. */
static float *weigh_to_keep(const DwTileset *tileset) {
    const int count = tileset->count;
    double total = 0;
    for (int tile = 0; tile < count; tile++)
        total += tileset->tiles[tile].weight;
    float *weights = DW_NEW(float, count *count);
    for (int at = 0; at < count * count; at++)
        weights[at] = at / count == at % count
                          ? KEEPING_ODDS
                          : (float)(tileset->tiles[at % count].weight / MAX(total, G_MINDOUBLE));
    return weights;
}

/* Collapses the region again, and ever more round it until that succeeds. The last try, on the
 * whole map, does not favour the old tiles, which can lead the solver astray. */
static bool solve_round(DwGrounds *grounds, const DwMending *mending, bool *region,
                        DwRandom *random, GError **error) {
    const int area = dw_grounds_area(grounds);
    g_autoptr(DwSolver) solver = dw_solver_new(grounds->tileset);
    g_autofree int16_t *tiles = DW_NEW(int16_t, area);
    g_autofree float *weights = weigh_to_keep(grounds->tileset);
    DwSolverFault fault = {0};
    bool whole = false;
    for (int rings = 1; !whole; rings += rings / 2 + 1) {
        whole = !memchr(region, false, (size_t)area);
        for (int cell = 0; cell < area; cell++)
            tiles[cell] = (int16_t)(region[cell] && !mending->fixed[cell] ? DW_NO_TILE
                                                                          : grounds->tiles[cell]);
        const DwSolverTask task = {grounds->width,
                                   grounds->height,
                                   tiles,
                                   mending->walkable,
                                   .zones = (const uint16_t *)grounds->tiles,
                                   .weights = whole ? NULL : weights,
                                   .zone_count = grounds->tileset->count,
                                   .effort = whole ? 0 : LOCAL_EFFORT * rings};
        if (dw_solver_run(solver, &task, random, &fault)) {
            DW_COPY(grounds->tiles, tiles, area);
            return true;
        }
        for (int ring = 0; ring < rings; ring++)
            grow(grounds, region);
    }
    return dw_grounds_fail_to_solve(grounds, &fault, error);
}

bool dw_grounds_mend(DwGrounds *grounds, const DwMending *mending, DwRandom *random,
                     GError **error) {
    g_assert(mending->fixed);
    g_assert(!mending->flexible || grounds->tileset->built_in);
    g_autoptr(GArray) suspects = list_suspects(grounds, mending);
    if (grounds->tileset->built_in)
        settle(grounds, mending, suspects);
    g_autofree bool *region = DW_NEW(bool, dw_grounds_area(grounds));
    bool any = false;
    for (guint i = 0; i < suspects->len; i++) {
        const int cell = g_array_index(suspects, int, i);
        if (!check_fixed(grounds, mending, cell, error))
            return false;
        region[cell] = !mending->fixed[cell] && is_troubled(grounds, mending, cell);
        any |= region[cell];
    }
    return !any || solve_round(grounds, mending, region, random, error);
}

static bool fail_to_open(const DwGrounds *grounds, float *costs, GError **error) {
    const int area = dw_grounds_area(grounds);
    for (int cell = 0; cell < area; cell++)
        costs[cell] = costs[cell] < 0 ? (float)area : 1;
    g_auto(DwRoute) way =
        dw_grounds_cheapest_way(grounds, costs, 0, grounds->start, grounds->goal, NULL);
    int step = 0;
    while (step + 1 < way.length && costs[way.cells[step]] == 1)
        step++;
    const int cell = way.cells[step];
    const int x = cell % grounds->width;
    const int y = cell / grounds->width;
    g_autofree char *name = dw_text_as_name(grounds->tileset->tiles[grounds->tiles[cell]].name);
    return dw_grounds_fail(
        error, DW_ERROR_LOCKED, x, y,
        grounds->locks[cell]
            ? _("Locked tiles cut the start off from the goal; unlock “%s” at (%d, %d)")
            : _("There is no route, and “%s” at (%d, %d) is in the way but may not change"),
        name, x, y);
}

bool dw_grounds_open_way(DwGrounds *grounds, const bool *fixed, DwRandom *random, GError **error) {
    const int area = dw_grounds_area(grounds);
    if (!grounds->start_locked && fixed[grounds->start])
        grounds->start = dw_grounds_nearest_walkable(grounds, grounds->start, grounds->goal);
    if (!grounds->goal_locked && fixed[grounds->goal])
        grounds->goal = dw_grounds_nearest_walkable(grounds, grounds->goal, grounds->start);
    g_autofree float *costs = DW_NEW(float, area);
    for (int cell = 0; cell < area; cell++)
        costs[cell] = dw_grounds_is_walkable(grounds, cell) ? 1.0F
                      : fixed[cell]                         ? -1.0F
                                                            : (float)area;
    g_auto(DwRoute) way = {0};
    if (costs[grounds->start] > 0)
        way = dw_grounds_cheapest_way(grounds, costs, 0, grounds->start, grounds->goal, NULL);
    if (way.length == 0)
        return fail_to_open(grounds, costs, error);
    g_autofree bool *walkable = DW_NEW(bool, area);
    for (int i = 0; i < way.length; i++)
        walkable[way.cells[i]] = true;
    for (int i = 0; i < grounds->monster_count; i++)
        walkable[grounds->monsters[i].cell] = true;
    /* A clash that lies outside a selection is not this search's to mend. */
    g_autofree bool *checked = DW_NEW(bool, area);
    for (int cell = 0; cell < area; cell++)
        checked[cell] = !fixed[cell] || grounds->locks[cell];
    return dw_grounds_mend(grounds, &(DwMending){fixed, NULL, walkable, checked}, random, error);
}
