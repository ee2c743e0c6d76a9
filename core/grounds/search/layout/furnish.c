#include "core/base/memory.h"
#include "core/grounds/search/layout/layout.h"
#include "core/grounds/search/layout/plan.h"

enum {
    CELLS_FOR_A_SET = 1500, /* of the large landmarks */
    CELLS_FOR_A_MONUMENT = 70,
    LEAST_REMOTENESS = 4, /* of a ward that is worth a side path */
};

DwLandUse dw_land_use_choose(double lean, DwRandom *random) {
    const double weights[DW_USE_COUNT] = {1.3 - 0.5 * lean, 3.5 - lean, 1.5, 1.7 + 1.5 * lean, 1};
    double left = 0;
    for (int use = 0; use < DW_USE_COUNT; use++)
        left += weights[use];
    left *= dw_random_unit(random);
    DwLandUse use = 0;
    while (use + 1 < DW_USE_COUNT && left >= weights[use])
        left -= weights[use++];
    return use;
}

static void place_goal(DwLayoutPlan *plan, DwWard *ward) {
    DwGrounds *grounds = plan->grounds;
    const int entry = ward->entry.to == DW_NO_CELL ? grounds->start : ward->entry.to;
    g_autofree int *remoteness = DW_NEW(int, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        remoteness[cell] = dw_grounds_apart(grounds, entry, cell) * 2 / 3;
    int goal = plan->restraint > DW_BUILD_FREELY
                   ? DW_NO_CELL
                   : dw_graveyard_build(grounds, plan->room, ward->cells,
                                        DW_GRAVE_PARTIAL_MAUSOLEUM, remoteness, plan->random);
    if (goal == DW_NO_CELL)
        goal = dw_graveyard_build(
            grounds, plan->room, ward->cells,
            plan->restraint == DW_BUILD_NOTHING_CREEPY ? DW_LANDMARK_WELL : DW_GRAVE_PARTIAL_CRYPT,
            remoteness, plan->random);
    /* With few wards the route needs every step that it can get. */
    const bool farthest =
        goal == DW_NO_CELL ||
        ward->depth + dw_grounds_apart(grounds, entry, goal) < grounds->stretch_count;
    goal = farthest ? entry : goal;
    for (guint i = 0; farthest && i < ward->cells->len; i++) {
        const int cell = g_array_index(ward->cells, int, i);
        if (!plan->avoid[cell] && dw_grounds_is_walkable(grounds, cell) &&
            dw_grounds_apart(grounds, entry, cell) > dw_grounds_apart(grounds, entry, goal))
            goal = cell;
    }
    ward->has_landmark = true;
    grounds->goal = goal;
    plan->room[goal] = false;
}

static bool build(DwLayoutPlan *plan, DwWard *ward, int landmark, const int *remoteness) {
    const int door = dw_graveyard_build(plan->grounds, plan->room, ward->cells, landmark,
                                        remoteness, plan->random);
    if (door == DW_NO_CELL)
        return false;
    g_array_append_val(plan->doors, door);
    ward->has_landmark = true;
    return true;
}

/* Builds in the first bare ward that has room, counting from one at random, and gives it a use. */
static bool build_anywhere(DwLayoutPlan *plan, int landmark, DwLandUse use) {
    const int count = (int)plan->wards->len;
    const int first = dw_random_below(plan->random, count);
    for (int i = 0; i < count; i++) {
        DwWard *ward = dw_plan_ward(plan, (first + i) % count);
        if (ward->depth >= 0 && !ward->has_landmark && build(plan, ward, landmark, NULL)) {
            ward->use = use;
            return true;
        }
    }
    return false;
}

void dw_plan_furnish(DwLayoutPlan *plan, int goal, uint8_t *uses) {
    const DwGrounds *grounds = plan->grounds;
    /* Wards in turn mostly differ, and every graveyard begins with its rows. */
    DwLandUse last = DW_USE_COUNT;
    for (int index = 0; index < (int)plan->wards->len; index++) {
        DwWard *ward = dw_plan_ward(plan, index);
        DwLandUse use = dw_land_use_choose(grounds->lean, plan->random);
        if (use == last)
            use = dw_land_use_choose(grounds->lean, plan->random);
        ward->use = ward->depth < 0 ? DW_USE_WOOD : ward->depth == 0 ? DW_USE_ROWS : use;
        last = ward->cells->len > 0 ? ward->use : last;
    }
    if (!grounds->goal_locked)
        place_goal(plan, dw_plan_ward(plan, goal));
    for (int set = 0; set < MAX(1, dw_grounds_area(grounds) / CELLS_FOR_A_SET); set++) {
        if (plan->restraint == DW_BUILD_FREELY)
            build_anywhere(plan, DW_GRAVE_PARTIAL_BURIAL_PLOT, DW_USE_OLD_YARD);
        if (dw_random_chance(plan->random, 0.7) &&
            !build_anywhere(plan, DW_LANDMARK_LAKE, DW_USE_MARSH))
            build_anywhere(plan, DW_GRAVE_PARTIAL_POND, DW_USE_LAWN);
    }
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        uses[cell] =
            (uint8_t)(plan->ward_of[cell] < 0 ? DW_USE_WOOD
                                              : dw_plan_ward(plan, plan->ward_of[cell])->use);
}

/* Each cell's steps from the route, through anything. */
static int *map_remoteness(const DwGrounds *grounds, const DwRoute *route) {
    const int area = dw_grounds_area(grounds);
    int *remoteness = DW_NEW(int, area);
    for (int cell = 0; cell < area; cell++)
        remoteness[cell] = area;
    for (int i = 0; i < route->length; i++)
        remoteness[route->cells[i]] = 0;
    for (int i = 0; i < 2 * area; i++) {
        const int cell = i < area ? i : 2 * area - 1 - i;
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        for (int side = 0; side < DW_SIDE_COUNT; side++)
            if (around[side] != DW_NO_CELL)
                remoteness[cell] = MIN(remoteness[cell], remoteness[around[side]] + 1);
    }
    return remoteness;
}

void dw_plan_adorn(DwLayoutPlan *plan, const DwRoute *route) {
    static const int monuments[] = {DW_GRAVE_PARTIAL_FAMILY_PLOT, DW_GRAVE_PARTIAL_CRYPT,
                                    DW_GRAVE_PARTIAL_MEMORIAL, DW_GRAVE_PARTIAL_CRYPT,
                                    DW_LANDMARK_WELL};
    const DwGrounds *grounds = plan->grounds;
    g_autofree int *remoteness = map_remoteness(grounds, route);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        plan->room[cell] &=
            remoteness[cell] > 1 && dw_graveyard_family_at(grounds, cell) == DW_GRAVE_GRASS;
    int next = dw_random_below(plan->random, DW_COUNT(monuments));
    for (int index = 0; index < (int)plan->wards->len; index++) {
        DwWard *ward = dw_plan_ward(plan, index);
        int remotest = 0;
        for (guint i = 0; i < ward->cells->len; i++)
            remotest = MAX(remotest, remoteness[g_array_index(ward->cells, int, i)]);
        const bool worthy = !ward->on_route || (remotest > LEAST_REMOTENESS &&
                                                ward->cells->len > CELLS_FOR_A_MONUMENT);
        if (ward->depth < 0 || !worthy)
            continue;
        if (ward->use == DW_USE_WOOD && !ward->has_landmark)
            build(plan, ward, DW_GRAVE_PARTIAL_STONE_CIRCLE, remoteness);
        /* The others are dealt in turn, so that few are alike. */
        for (int i = 0; i < DW_COUNT(monuments) && !ward->has_landmark; i++)
            if (build(plan, ward, monuments[(next + i) % DW_COUNT(monuments)], remoteness))
                next += i + 1;
        if (!ward->has_landmark && !ward->on_route &&
            dw_graveyard_tile(grounds->tiles[ward->entry.to])->paths)
            g_array_append_val(plan->doors, ward->entry.to);
    }
}
