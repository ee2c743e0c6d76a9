#include "core/base/memory.h"
#include "core/grounds/search/layout/layout.h"
#include "core/grounds/search/layout/plan.h"

enum {
    TREES_TRIED = 24,
};

static bool can_cross(const DwLayoutPlan *plan, int cell, DwSide side) {
    return !plan->avoid[cell] &&
           (dw_graveyard_family_at(plan->grounds, cell) == DW_GRAVE_THICKET ||
            dw_graveyard_find_crossing(plan->grounds->tiles[cell], 1U << side) != DW_NO_TILE);
}

/* How many cells round this one are of its own ward: a gate looks best far from corners. */
static int elbow_room(const DwLayoutPlan *plan, int cell) {
    const int width = plan->grounds->width;
    int count = 0;
    for (int j = -2; j <= 2; j++)
        for (int i = -2; i <= 2; i++) {
            const int near = dw_grounds_cell(plan->grounds, cell % width + i, cell / width + j);
            count += near != DW_NO_CELL && plan->ward_of[near] == plan->ward_of[cell];
        }
    return MIN(count, 15);
}

static bool find_crossing(const DwLayoutPlan *plan, int from, DwSide side, DwCrossing *crossing) {
    int cell = dw_grounds_beside(plan->grounds, from, side);
    int length = 0;
    for (; cell != DW_NO_CELL && plan->ward_of[cell] == DW_BOUNDARY; length++) {
        if (length == DW_MAX_CROSSING || !can_cross(plan, cell, side))
            return false;
        cell = dw_grounds_beside(plan->grounds, cell, side);
    }
    if (length == 0 || cell == DW_NO_CELL || plan->ward_of[cell] < 0 ||
        plan->ward_of[cell] == plan->ward_of[from] || plan->avoid[from] || plan->avoid[cell])
        return false;
    const double merit = elbow_room(plan, from) + elbow_room(plan, cell) - length;
    *crossing = (DwCrossing){from, cell, side, merit + 4 * dw_random_unit(plan->random)};
    return true;
}

/* The best crossing from a ward into each of its neighbours. */
static GArray *list_exits(const DwLayoutPlan *plan, const DwWard *ward) {
    GArray *exits = g_array_new(FALSE, FALSE, sizeof(DwCrossing));
    for (guint i = 0; i < ward->cells->len * DW_SIDE_COUNT; i++) {
        DwCrossing crossing;
        if (!find_crossing(plan, g_array_index(ward->cells, int, i / DW_SIDE_COUNT),
                           i % DW_SIDE_COUNT, &crossing))
            continue;
        guint at = 0;
        while (at < exits->len &&
               plan->ward_of[g_array_index(exits, DwCrossing, at).to] != plan->ward_of[crossing.to])
            at++;
        if (at == exits->len)
            g_array_append_val(exits, crossing);
        else if (crossing.merit > g_array_index(exits, DwCrossing, at).merit)
            g_array_index(exits, DwCrossing, at) = crossing;
    }
    return exits;
}

/* The main gate: near a locked start, or else towards a corner, so that the route can be long. */
static DwCrossing choose_entrance(const DwLayoutPlan *plan) {
    const DwGrounds *grounds = plan->grounds;
    const int middle = dw_grounds_cell(grounds, grounds->width / 2, grounds->height / 2);
    const int which = dw_random_below(plan->random, 4);
    const int corner = dw_grounds_cell(grounds, which % 2 * (grounds->width - 1),
                                       which / 2 * (grounds->height - 1));
    DwCrossing best = {.to = DW_NO_CELL, .merit = -G_MAXDOUBLE};
    for (int i = 0; i < dw_grounds_area(grounds) * DW_SIDE_COUNT; i++) {
        const int cell = i / DW_SIDE_COUNT;
        DwCrossing crossing;
        if (plan->ward_of[cell] != DW_BEYOND_WALL ||
            !find_crossing(plan, cell, (DwSide)(i % DW_SIDE_COUNT), &crossing) ||
            dw_grounds_apart(grounds, crossing.to, middle) >
                dw_grounds_apart(grounds, cell, middle))
            continue;
        crossing.merit -= grounds->start_locked
                              ? 2.0 * dw_grounds_apart(grounds, cell, grounds->start)
                              : 0.2 * dw_grounds_apart(grounds, cell, corner);
        best = crossing.merit > best.merit ? crossing : best;
    }
    return best;
}

/* Returns the ward in which the route begins, having set its entry and the start. */
static int enter(DwLayoutPlan *plan) {
    DwGrounds *grounds = plan->grounds;
    if (grounds->start_locked && plan->ward_of[grounds->start] >= 0)
        return plan->ward_of[grounds->start];
    const DwCrossing gate = choose_entrance(plan);
    int start = 0;
    if (gate.to == DW_NO_CELL) {
        while (plan->ward_of[start] < 0)
            start++;
    } else {
        dw_plan_ward(plan, plan->ward_of[gate.to])->entry = gate;
        for (int cell = gate.from; cell != DW_NO_CELL && plan->ward_of[cell] == DW_BEYOND_WALL;
             cell = dw_grounds_beside(grounds, cell, dw_side_opposite(gate.side)))
            start = cell;
    }
    grounds->start = grounds->start_locked ? grounds->start : start;
    return plan->ward_of[gate.to == DW_NO_CELL ? start : gate.to];
}

static const DwCrossing *choose_exit(const DwLayoutPlan *plan, const GArray *exits) {
    const DwCrossing *best = NULL;
    double most = -G_MAXDOUBLE;
    for (guint i = 0; i < exits->len; i++) {
        const DwCrossing *exit = &g_array_index(exits, DwCrossing, i);
        const double merit = exit->merit + 12 * dw_random_unit(plan->random);
        if (dw_plan_ward(plan, plan->ward_of[exit->to])->depth < 0 && merit > most) {
            best = exit;
            most = merit;
        }
    }
    return best;
}

/* Depth first, which makes long branches. */
static void grow_tree(DwLayoutPlan *plan, const GPtrArray *exits, int root) {
    for (int ward = 0; ward < (int)plan->wards->len; ward++)
        dw_plan_ward(plan, ward)->depth = ward == root ? 0 : -1;
    for (int ward = root;;) {
        const DwWard *here = dw_plan_ward(plan, ward);
        const DwCrossing *exit = choose_exit(plan, exits->pdata[ward]);
        if (!exit && ward == root)
            return;
        if (exit) {
            DwWard *next = dw_plan_ward(plan, plan->ward_of[exit->to]);
            const int came = ward == root ? plan->grounds->start : here->entry.to;
            next->entry = *exit;
            next->depth = here->depth + dw_grounds_apart(plan->grounds, came, exit->to);
        }
        ward = plan->ward_of[exit ? exit->to : here->entry.from];
    }
}

/* Returns how far the best ward for the goal is from ideal. Small wards have no room for it. */
static int choose_goal(const DwLayoutPlan *plan, int length, int *goal) {
    const DwGrounds *grounds = plan->grounds;
    const int locked = grounds->goal_locked ? plan->ward_of[grounds->goal] : -1;
    int least = G_MAXINT;
    for (int index = 0; index < (int)plan->wards->len; index++) {
        const DwWard *ward = dw_plan_ward(plan, index);
        const int cramped =
            MAX(0, MIN(100, plan->ward_side * plan->ward_side) - (int)ward->cells->len);
        const int miss = ABS(ward->depth + plan->ward_side - length) + cramped +
                         (locked >= 0 && index != locked ? dw_grounds_area(grounds) : 0);
        if (ward->depth >= 0 && miss < least) {
            least = miss;
            *goal = index;
        }
    }
    return least;
}

/* Takes down the whole barrier between two wards. */
static void merge(DwLayoutPlan *plan, const DwCrossing *crossing) {
    DwGrounds *grounds = plan->grounds;
    const int step = (crossing->to - crossing->from) / 2;
    const GArray *cells = dw_plan_ward(plan, plan->ward_of[crossing->from])->cells;
    for (guint i = 0; i < cells->len; i++) {
        DwCrossing other;
        if (find_crossing(plan, g_array_index(cells, int, i), crossing->side, &other) &&
            other.to == other.from + 2 * step &&
            plan->ward_of[other.to] == plan->ward_of[crossing->to])
            grounds->tiles[other.from + step] = dw_graveyard_find(DW_GRAVE_GRASS, 0);
    }
}

static void open_gate(DwLayoutPlan *plan, const DwCrossing *crossing) {
    DwGrounds *grounds = plan->grounds;
    int cells[DW_MAX_CROSSING + 2];
    DwRoute way = {0, cells};
    for (int cell = crossing->from; cell != crossing->to;) {
        cells[way.length++] = cell;
        cell = dw_grounds_beside(grounds, cell, crossing->side);
        if (cell != crossing->to)
            grounds->tiles[cell] =
                MAX(dw_graveyard_find_crossing(grounds->tiles[cell], 1U << crossing->side), 0);
    }
    cells[way.length++] = crossing->to;
    dw_graveyard_pave(grounds, &way, NULL);
}

int dw_plan_connect(DwLayoutPlan *plan, int length) {
    const int root = enter(plan);
    g_autoptr(GPtrArray) exits = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int ward = 0; ward < (int)plan->wards->len; ward++)
        g_ptr_array_add(exits, list_exits(plan, dw_plan_ward(plan, ward)));
    DwRandom best = *plan->random;
    int least = G_MAXINT;
    int goal = root;
    for (int try = 0; try < TREES_TRIED; try++) {
        const DwRandom before = *plan->random;
        grow_tree(plan, exits, root);
        const int miss = choose_goal(plan, length, &goal);
        best = miss < least ? before : best;
        least = MIN(least, miss);
    }
    *plan->random = best;
    grow_tree(plan, exits, root);
    choose_goal(plan, length, &goal);
    for (int ward = goal; ward != root; ward = plan->ward_of[dw_plan_ward(plan, ward)->entry.from])
        dw_plan_ward(plan, ward)->on_route = true;
    dw_plan_ward(plan, root)->on_route = true;
    for (int index = 0; index < (int)plan->wards->len; index++) {
        const DwWard *ward = dw_plan_ward(plan, index);
        if (ward->entry.to == DW_NO_CELL)
            continue;
        const int first = dw_grounds_beside(plan->grounds, ward->entry.from, ward->entry.side);
        if (index != root &&
            dw_graveyard_is_barrier(dw_graveyard_family_at(plan->grounds, first)) &&
            dw_grounds_apart(plan->grounds, first, ward->entry.to) == 1 &&
            dw_random_chance(plan->random, ward->on_route ? 0.1 : 0.3))
            merge(plan, &ward->entry);
        else
            open_gate(plan, &ward->entry);
    }
    dw_plan_join_barriers(plan);
    return goal;
}
