#include "core/base/memory.h"
#include "core/grounds/edit/paint.h"
#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/layout/plan.h"

#include <math.h>

enum {
    WALLED_SIDE = 16, /* a narrower map has no outer wall */
    ROOMY_SIDE = 26,  /* nor has one narrower than this a stream or cut corners */
    TRIES = 8,
    UNSORTED = -3,
};

/* A line across the map. At `t` along it, it covers the cells from `low[t]` to `high[t]`. */
typedef struct {
    bool upright;
    DwGraveFamily family;
    int low[DW_GROUNDS_MAX_SIDE + 1], high[DW_GROUNDS_MAX_SIDE + 1];
} Line;

static void draw(DwLayoutPlan *plan, int cell, DwGraveFamily family) {
    plan->ward_of[cell] = DW_BOUNDARY;
    plan->grounds->tiles[cell] = dw_graveyard_find(family, 0);
}

static int cell_on(const DwGrounds *grounds, bool upright, int along, int across) {
    return upright ? dw_grounds_cell(grounds, across, along)
                   : dw_grounds_cell(grounds, along, across);
}

static void cut_corner(DwLayoutPlan *plan, int corner) {
    const DwGrounds *grounds = plan->grounds;
    const int width = dw_random_between(plan->random, 6, MAX(6, grounds->width / 4));
    const int height = dw_random_between(plan->random, 6, MAX(6, grounds->height / 4));
    for (int j = 0; j < height; j++)
        for (int i = 0; i < width; i++)
            plan->ward_of[dw_grounds_cell(grounds, corner % 2 ? grounds->width - 1 - i : i,
                                          corner / 2 ? grounds->height - 1 - j : j)] =
                DW_BEYOND_WALL;
}

static void enclose(DwLayoutPlan *plan, bool roomy) {
    const DwGrounds *grounds = plan->grounds;
    const int width = grounds->width;
    const int inset = roomy ? 2 : 1;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (MIN(MIN(cell % width, width - 1 - cell % width),
                MIN(cell / width, grounds->height - 1 - cell / width)) < inset)
            plan->ward_of[cell] = DW_BEYOND_WALL;
    for (int corner = 0; corner < 4 && roomy; corner++)
        if (dw_random_chance(plan->random, 0.45))
            cut_corner(plan, corner);
    const bool stone = dw_graveyard_wants(grounds, DW_GRAVE_WALL);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        for (int near = 0; near < 9 && plan->ward_of[cell] == UNSORTED; near++)
            if (plan->ward_of[cell + (near / 3 - 1) * width + near % 3 - 1] == DW_BEYOND_WALL)
                draw(plan, cell, stone ? DW_GRAVE_WALL : DW_GRAVE_FENCE);
}

void dw_graveyard_flood(DwGrounds *grounds, int cell, bool north_west, bool north_east,
                        bool south_west, bool south_east) {
    const int dry = !north_east * DW_CORNER_NORTH_EAST + !south_east * DW_CORNER_SOUTH_EAST +
                    !south_west * DW_CORNER_SOUTH_WEST + !north_west * DW_CORNER_NORTH_WEST;
    if (north_west || north_east || south_west || south_east)
        grounds->tiles[cell] = dw_graveyard_find(DW_GRAVE_WATER, dry);
}

/* A stream's line runs over the corners of cells rather than the cells. */
static bool is_wet(const Line *stream, int x, int y) {
    const int along = stream->upright ? y : x;
    const int across = stream->upright ? x : y;
    return across >= stream->low[along] && across <= stream->high[along];
}

static bool plot_stream(DwLayoutPlan *plan, Line *stream) {
    const DwGrounds *grounds = plan->grounds;
    stream->upright = grounds->width >= grounds->height;
    const int breadth = MAX(grounds->width, grounds->height);
    const uint64_t seed = dw_random_next(plan->random);
    const int middle = dw_random_between(plan->random, breadth * 2 / 5, breadth * 3 / 5);
    for (int t = 0; t <= MIN(grounds->width, grounds->height); t++) {
        const int aim = middle + (int)lround(11 * (dw_field(seed, t, 0, 11) - 0.5));
        stream->low[t] = t == 0 ? aim : CLAMP(aim, stream->low[t - 1] - 1, stream->low[t - 1] + 1);
        stream->high[t] = stream->low[t] + 1;
        for (int across = stream->low[t] - 3; across <= stream->high[t] + 2; across++) {
            const int cell = cell_on(grounds, stream->upright, t, across);
            if (cell != DW_NO_CELL && plan->avoid[cell])
                return false;
        }
    }
    return true;
}

static void dig_stream(DwLayoutPlan *plan) {
    DwGrounds *grounds = plan->grounds;
    Line stream = {0};
    if (!plot_stream(plan, &stream))
        return;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const int x = cell % grounds->width;
        const int y = cell / grounds->width;
        dw_graveyard_flood(grounds, cell, is_wet(&stream, x, y), is_wet(&stream, x + 1, y),
                           is_wet(&stream, x, y + 1), is_wet(&stream, x + 1, y + 1));
        if (dw_graveyard_family_at(grounds, cell) == DW_GRAVE_WATER)
            plan->ward_of[cell] = DW_BOUNDARY;
    }
}

/* Makes a ward of the cells labelled `label` that are joined to `first`. */
static void gather(DwLayoutPlan *plan, int first, int label) {
    const int index = (int)plan->wards->len;
    DwWard ward = {g_array_new(FALSE, FALSE, sizeof(int)), .entry.to = DW_NO_CELL, .depth = -1};
    plan->ward_of[first] = index;
    g_array_append_val(ward.cells, first);
    for (guint i = 0; i < ward.cells->len; i++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(plan->grounds, g_array_index(ward.cells, int, i), around);
        for (int side = 0; side < DW_SIDE_COUNT; side++)
            if (around[side] != DW_NO_CELL && plan->ward_of[around[side]] == label) {
                plan->ward_of[around[side]] = index;
                g_array_append_val(ward.cells, around[side]);
            }
    }
    g_array_append_val(plan->wards, ward);
}

static DwGraveFamily choose_boundary(const DwLayoutPlan *plan) {
    static const DwGraveFamily choices[] = {DW_GRAVE_FENCE,  DW_GRAVE_FENCE, DW_GRAVE_FENCE,
                                            DW_GRAVE_HEDGE,  DW_GRAVE_WALL,  DW_GRAVE_THICKET,
                                            DW_GRAVE_THICKET};
    /* Thickets take room that small wards cannot spare. */
    const int count = plan->ward_side >= 9 ? DW_COUNT(choices) : 5;
    DwGraveFamily family = choices[dw_random_below(plan->random, count)];
    for (int i = 0; i < count && !dw_graveyard_wants(plan->grounds, family); i++)
        family = choices[i];
    return family;
}

/* Plots a line at `place`, and returns how badly it crowds the ward's edges and the locks. */
static double plot_line(const DwLayoutPlan *plan, int ward, int first, int last, int place,
                        Line *line) {
    const uint64_t seed = dw_random_next(plan->random);
    const int margin = CLAMP(plan->ward_side / 2 - 1, 2, 4);
    const double sway = line->family == DW_GRAVE_THICKET ? 6 : 0;
    double crowding = 0;
    int length = 0;
    for (int t = first; t <= last; t++) {
        const int here = place + (int)lround(sway * (dw_field(seed, t, 0, 6) - 0.5));
        const int next = place + (int)lround(sway * (dw_field(seed, t + 1, 0, 6) - 0.5));
        line->low[t] = MIN(here, next);
        line->high[t] = MAX(here, next) + (sway > 0 && dw_field(seed, t, 9, 3) > 0.55);
        const int middle = cell_on(plan->grounds, line->upright, t, here);
        if (middle == DW_NO_CELL || plan->ward_of[middle] != ward)
            continue;
        length++;
        crowding += 3 * plan->avoid[middle];
        for (int across = line->low[t] - margin; across <= line->high[t] + margin; across++) {
            const int cell = cell_on(plan->grounds, line->upright, t, across);
            crowding += cell == DW_NO_CELL || plan->ward_of[cell] != ward;
        }
    }
    return length ? crowding / length : INFINITY;
}

static bool choose_line(const DwLayoutPlan *plan, int ward, Line *best) {
    const GArray *cells = dw_plan_ward(plan, ward)->cells;
    int low[2] = {G_MAXINT, G_MAXINT};
    int high[2] = {0, 0};
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        const int at[2] = {cell % plan->grounds->width, cell / plan->grounds->width};
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = MIN(low[axis], at[axis]);
            high[axis] = MAX(high[axis], at[axis]);
        }
    }
    const int axis = high[1] - low[1] > high[0] - low[0];
    const int span = high[axis] - low[axis];
    Line line = {axis == 0, choose_boundary(plan)};
    double least = 0.7;
    bool found = false;
    for (int try = 0; try < TRIES && least > 0; try++) {
        const int place = low[axis] + dw_random_between(plan->random, span / 3, span - span / 3);
        const double crowding = plot_line(plan, ward, low[!axis], high[!axis], place, &line);
        if (crowding < least) {
            least = crowding;
            *best = line;
            found = true;
        }
    }
    return found;
}

static void split(DwLayoutPlan *plan, int ward) {
    GArray *cells = dw_plan_ward(plan, ward)->cells;
    Line line;
    if (cells->len < 1.4 * plan->ward_side * plan->ward_side || !choose_line(plan, ward, &line))
        return;
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        const int x = cell % plan->grounds->width;
        const int y = cell / plan->grounds->width;
        const int along = line.upright ? y : x;
        const int across = line.upright ? x : y;
        if (across >= line.low[along] && across <= line.high[along])
            draw(plan, cell, line.family);
    }
    for (guint i = 0; i < cells->len; i++)
        if (plan->ward_of[g_array_index(cells, int, i)] == ward)
            gather(plan, g_array_index(cells, int, i), ward);
    g_array_set_size(cells, 0);
}

void dw_plan_join_barriers(DwLayoutPlan *plan) {
    DwGrounds *grounds = plan->grounds;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const DwGraveFamily family = dw_graveyard_family_at(grounds, cell);
        if (dw_graveyard_is_barrier(family))
            grounds->tiles[cell] =
                dw_graveyard_find(family, dw_graveyard_joins(grounds, NULL, cell, false));
    }
}

void dw_plan_divide(DwLayoutPlan *plan) {
    const DwGrounds *grounds = plan->grounds;
    const int narrow = MIN(grounds->width, grounds->height);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        plan->ward_of[cell] = UNSORTED;
    const bool roomy = narrow >= ROOMY_SIDE && plan->ward_side >= 7;
    if (narrow >= WALLED_SIDE)
        enclose(plan, roomy);
    if (roomy && dw_graveyard_wants(grounds, DW_GRAVE_WATER) && dw_random_chance(plan->random, 0.5))
        dig_stream(plan);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (plan->ward_of[cell] == UNSORTED)
            gather(plan, cell, UNSORTED);
    for (int ward = 0; ward < (int)plan->wards->len; ward++)
        split(plan, ward);
    dw_plan_join_barriers(plan);
}
