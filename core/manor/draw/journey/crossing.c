#include "core/manor/draw/journey/crossing.h"

#include "core/base/heap.h"
#include "core/base/memory.h"
#include "core/manor/floors.h"

enum {
    STEP_COST = 4,
    BESIDE_WALL_COST = 1,
    TURN_COST = 12,
    STAIR_COST = 60,
};

/* A state is a spot and the way that it was come to. */
typedef struct {
    const DwManor *manor;
    int room;
    DwBox box; /* of spots */
    DwTile to;
    GArray *stairs; /* of DwBox: the spots that the room's stairs cover */
    int *costs;     /* one more than the cost, or 0 for a state not reached */
    int *sources;
    DwHeap open;
} Search;

static bool is_within(const DwManor *manor, int room, DwTile spot, int reach) {
    if (spot.x < reach || spot.y < reach)
        return false;
    for (int y = (spot.y - reach) / 2; y <= (spot.y + reach - 1) / 2; y++)
        for (int x = (spot.x - reach) / 2; x <= (spot.x + reach - 1) / 2; x++)
            if (dw_manor_room_at(manor, x, y) != room)
                return false;
    return true;
}

bool dw_crossing_is_clear(const DwManor *manor, int room, DwTile spot) {
    return is_within(manor, room, spot, 1);
}

void dw_crossing_go_straight(DwTile to, GArray *spots) {
    g_assert(spots->len > 0);
    DwTile at = g_array_index(spots, DwTile, spots->len - 1);
    while (at.x != to.x || at.y != to.y) {
        if (at.x != to.x)
            at.x += to.x > at.x ? 1 : -1;
        else
            at.y += to.y > at.y ? 1 : -1;
        g_array_append_val(spots, at);
    }
}

static GArray *list_stairs(const DwManor *manor, int room) {
    GArray *stairs = g_array_new(FALSE, FALSE, sizeof(DwBox));
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwStair *stair = &manor->stairs[i / 2];
        const DwBox box = i % 2 ? dw_stair_upper_box(manor, stair) : stair->box;
        const DwBox spots = {2 * box.x0, 2 * box.y0, 2 * box.x1 + 1, 2 * box.y1 + 1};
        if (dw_box_area(box) > 0 && dw_manor_room_at(manor, box.x0, box.y0) == room)
            g_array_append_val(stairs, spots);
    }
    return stairs;
}

static int cost_of_spot(const Search *search, DwTile spot) {
    for (guint i = 0; i < search->stairs->len; i++)
        if (dw_box_holds(g_array_index(search->stairs, DwBox, i), spot.x, spot.y))
            return STAIR_COST;
    return STEP_COST + (is_within(search->manor, search->room, spot, 2) ? 0 : BESIDE_WALL_COST);
}

static int cost_of_turn(DwTile from, DwTile to) {
    return TURN_COST * (1 - from.x * to.x - from.y * to.y);
}

static int state_of(const Search *search, DwTile spot, DwCompass way) {
    const DwBox box = search->box;
    return ((spot.y - box.y0) * dw_box_width(box) + spot.x - box.x0) * DW_COMPASS_COUNT + (int)way;
}

static DwTile spot_of(const Search *search, int state) {
    const int index = state / DW_COMPASS_COUNT;
    const int width = dw_box_width(search->box);
    return (DwTile){search->box.x0 + index % width, search->box.y0 + index / width};
}

static void reach(Search *search, int state, int source, int cost, DwTile spot) {
    if (search->costs[state] && search->costs[state] <= cost)
        return;
    search->costs[state] = cost;
    search->sources[state] = source;
    const int left = STEP_COST * (abs(spot.x - search->to.x) + abs(spot.y - search->to.y));
    dw_heap_push(&search->open, state, (uint64_t)cost + (uint64_t)left);
}

static void expand(Search *search, int state) {
    const DwTile at = spot_of(search, state);
    const DwTile heading = dw_compass_step((DwCompass)(state % DW_COMPASS_COUNT));
    for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++) {
        const DwTile step = dw_compass_step(way);
        const DwTile next = {at.x + step.x, at.y + step.y};
        if (dw_crossing_is_clear(search->manor, search->room, next))
            reach(search, state_of(search, next, way), state,
                  search->costs[state] + cost_of_turn(heading, step) + cost_of_spot(search, next),
                  next);
    }
}

void dw_crossing_find(const DwManor *manor, const DwAnalysis *analysis, int room, DwTile heading,
                      DwTile to, DwTile leaving, GArray *spots) {
    g_assert(spots->len > 0);
    const DwTile from = g_array_index(spots, DwTile, spots->len - 1);
    const DwBox tiles = analysis->rooms[room].box;
    const DwBox box = {2 * tiles.x0, 2 * tiles.y0, 2 * tiles.x1, 2 * tiles.y1};
    const int arrived = DW_COMPASS_COUNT * dw_box_area(box);
    g_autofree int *costs = DW_NEW(int, arrived + 1);
    g_autofree int *sources = DW_NEW(int, arrived + 1);
    g_autoptr(GArray) stairs = list_stairs(manor, room);
    Search search = {manor, room, box, to, stairs, costs, sources, {0}};
    for (DwCompass way = 0; dw_box_holds(box, from.x, from.y) && way < DW_COMPASS_COUNT; way++)
        reach(&search, state_of(&search, from, way), -1,
              1 + cost_of_turn(heading, dw_compass_step(way)), from);
    while (search.open.count > 0) {
        const int state = dw_heap_pop(&search.open);
        if (state == arrived)
            break;
        const DwTile at = spot_of(&search, state);
        const DwTile facing = dw_compass_step((DwCompass)(state % DW_COMPASS_COUNT));
        if (at.x == to.x && at.y == to.y)
            reach(&search, arrived, state, costs[state] + cost_of_turn(facing, leaving), at);
        else
            expand(&search, state);
    }
    dw_heap_clear(&search.open);
    const guint end = spots->len;
    for (int state = sources[arrived]; costs[arrived] && sources[state] >= 0;
         state = sources[state]) {
        const DwTile spot = spot_of(&search, state);
        g_array_insert_val(spots, end, spot);
    }
    /* A room that is in pieces has no way across. */
    dw_crossing_go_straight(to, spots);
}
