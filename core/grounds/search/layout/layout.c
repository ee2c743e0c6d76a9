#include "core/grounds/search/layout/layout.h"
#include "core/base/memory.h"
#include "core/grounds/analysis.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/layout/plan.h"

enum {
    SMALLEST_WARD = 4,
    USUAL_WARD = 12,
    TRIES = 10,
};

static const double TOLERATED_EXCESS = 0.14;

/* Reeds fringe the water, and trees the thickets. */
static void fringe(const DwGrounds *grounds, uint8_t *uses, uint64_t seed) {
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const DwGraveFamily family = dw_graveyard_family_at(grounds, cell);
        const int x = cell % grounds->width;
        const int y = cell / grounds->width;
        if (family != DW_GRAVE_WATER && family != DW_GRAVE_THICKET)
            continue;
        for (int near = 0; near < 9; near++) {
            const int next = dw_grounds_cell(grounds, x + near % 3 - 1, y + near / 3 - 1);
            if (next != DW_NO_CELL && dw_field(seed, x, y, 4) > 0.35)
                uses[next] = family == DW_GRAVE_WATER ? DW_USE_MARSH : DW_USE_WOOD;
        }
    }
}

static void clear_ward(gpointer ward) {
    g_array_unref(((DwWard *)ward)->cells);
}

static bool draw_up(DwLayoutPlan *plan, const DwGrounds *source, const bool *fixed, int length,
                    uint8_t *uses, GError **error) {
    DwGrounds *grounds = plan->grounds;
    const int area = dw_grounds_area(grounds);
    g_autofree int *ward_of = plan->ward_of = DW_NEW(int, area);
    g_autofree bool *room = plan->room = DW_NEW(bool, area);
    g_autoptr(GArray) wards = plan->wards = g_array_new(FALSE, FALSE, sizeof(DwWard));
    g_autoptr(GArray) doors = g_array_new(FALSE, FALSE, sizeof(int));
    plan->doors = doors;
    g_array_set_clear_func(wards, clear_ward);
    DW_ZERO(grounds->tiles, area);

    dw_plan_divide(plan);
    for (int cell = 0; cell < area; cell++)
        room[cell] = ward_of[cell] >= 0 && !plan->avoid[cell];
    const int goal = dw_plan_connect(plan, length);
    room[grounds->start] = false;
    dw_plan_furnish(plan, goal, uses);
    for (int cell = 0; cell < area; cell++)
        if (fixed[cell])
            grounds->tiles[cell] = source->tiles[cell];
    if (!dw_grounds_mend(grounds, &(DwMending){fixed}, plan->random, error) ||
        !dw_grounds_open_way(grounds, fixed, plan->random, error))
        return false;
    g_auto(DwRoute) route = dw_plan_pave_route(plan, fixed);
    dw_plan_adorn(plan, &route);
    dw_plan_pave_side_paths(plan, &route, fixed);
    fringe(grounds, uses, dw_random_next(plan->random));
    return true;
}

static bool *map_obstacles(const DwGrounds *grounds, const bool *fixed) {
    bool *avoid = g_memdup2(fixed, (gsize)dw_grounds_area(grounds));
    for (int i = 0; i < grounds->monster_count; i++)
        avoid[grounds->monsters[i].cell] = true;
    avoid[grounds->start] |= grounds->start_locked;
    avoid[grounds->goal] |= grounds->goal_locked;
    return avoid;
}

/* The mean error that the bare layout has already, which no scenery can take away. */
static double excess(const DwGroundsAnalysis *analysis, const DwCurve *curve) {
    double sum = 0;
    for (int i = 0; i < analysis->stretch_count; i++)
        sum += MAX(0, analysis->stretches[i].scenery -
                          dw_curve_sample(curve, i, analysis->stretch_count));
    return sum / MAX(analysis->stretch_count, 1);
}

bool dw_graveyard_lay_out(DwGrounds *grounds, const bool *fixed, int length, const DwCurve *curve,
                          uint8_t *uses, DwRandom *random, GError **error) {
    g_assert(grounds->tileset->built_in && length > 0);
    const int area = dw_grounds_area(grounds);
    g_autoptr(DwGrounds) source = dw_grounds_copy(grounds);
    g_autofree bool *avoid = map_obstacles(grounds, fixed);
    g_autofree uint8_t *tried_uses = DW_NEW(uint8_t, area);

    g_autoptr(GError) fault = NULL;
    int side = CLAMP(area * 4 / 5 / length, SMALLEST_WARD, USUAL_WARD);
    DwRestraint restraint = DW_BUILD_FREELY;
    int least = G_MAXINT;
    for (int try = 0; try < TRIES && least > length / 8; try++) {
        g_autoptr(DwGrounds) tried = dw_grounds_copy(source);
        DwLayoutPlan plan = {tried, random, avoid, .ward_side = side, .restraint = restraint};
        g_clear_error(&fault);
        if (!draw_up(&plan, source, fixed, length, tried_uses, &fault))
            continue;
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(tried);
        const DwRoute route = analysis->route;
        const bool too_tense = excess(analysis, curve) > TOLERATED_EXCESS;
        const int miss = ABS(route.length - length) +
                         (route.length < grounds->stretch_count) * area + too_tense * length;
        if (too_tense && try % 2 == 1 && restraint < DW_BUILD_NOTHING_CREEPY)
            restraint++;
        if (try % 2 == 1 && route.length < length * 4 / 5)
            side = MAX(side - 1, SMALLEST_WARD);
        if (miss >= least)
            continue;
        least = miss;
        DW_COPY(grounds->tiles, tried->tiles, area);
        DW_COPY(uses, tried_uses, area);
        grounds->start = tried->start;
        grounds->goal = tried->goal;
    }
    if (least == G_MAXINT)
        g_propagate_error(error, g_steal_pointer(&fault));
    return least < G_MAXINT;
}
