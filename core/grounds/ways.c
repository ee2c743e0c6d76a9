#include "core/grounds/ways.h"

#include "core/base/heap.h"
#include "core/base/memory.h"
#include "core/grounds/graveyard.h"

/* More than the straying of any whole route. */
static const int64_t UNPAVED_COST = INT64_C(1) << 36;

void dw_route_clear(DwRoute *route) {
    g_free(route->cells);
    *route = (DwRoute){0};
}

bool dw_route_equal(const DwRoute *a, const DwRoute *b) {
    return a->length == b->length &&
           (a->length == 0 || memcmp(a->cells, b->cells, (size_t)a->length * sizeof(int)) == 0);
}

DwRoute dw_route_trace(const int *parents, int cell) {
    DwRoute route = {0};
    for (int at = cell; at != DW_NO_CELL; at = parents[at])
        route.length++;
    route.cells = DW_NEW(int, route.length);
    for (int i = route.length - 1; i >= 0; i--, cell = parents[cell])
        route.cells[i] = cell;
    return route;
}

int dw_grounds_flood(const DwGrounds *grounds, int from, int *steps, int *visited) {
    g_assert(dw_grounds_has_cell(grounds, from));
    memset(steps, -1, (size_t)dw_grounds_area(grounds) * sizeof *steps);
    if (!dw_grounds_is_walkable(grounds, from))
        return 0;
    int count = 0;
    steps[from] = 0;
    visited[count++] = from;
    for (int i = 0; i < count; i++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, visited[i], around);
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next != DW_NO_CELL && steps[next] < 0 && dw_grounds_is_walkable(grounds, next)) {
                steps[next] = steps[visited[i]] + 1;
                visited[count++] = next;
            }
        }
    }
    return count;
}

int dw_grounds_nearest_walkable(const DwGrounds *grounds, int cell, int taken) {
    g_assert(dw_grounds_has_cell(grounds, cell));
    int best = cell;
    int least = G_MAXINT;
    for (int other = 0; other < dw_grounds_area(grounds); other++)
        if (other != taken && dw_grounds_is_walkable(grounds, other) &&
            dw_grounds_apart(grounds, other, cell) < least) {
            best = other;
            least = dw_grounds_apart(grounds, other, cell);
        }
    return best;
}

static int64_t straying(const DwGrounds *grounds, int cell) {
    const int width = grounds->width;
    const int x = grounds->start % width;
    const int y = grounds->start / width;
    const int off_line = (cell % width - x) * (grounds->goal / width - y) -
                         (cell / width - y) * (grounds->goal % width - x);
    const bool paved = grounds->tileset->built_in && dw_graveyard_tile(grounds->tiles[cell])->paths;
    return (paved ? 0 : UNPAVED_COST) + ABS(off_line);
}

DwRoute dw_grounds_shortest_route(const DwGrounds *grounds, int *steps) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *queue = g_new(int, (gsize)area);
    dw_grounds_flood(grounds, grounds->start, steps, queue);
    if (steps[grounds->goal] < 0)
        return (DwRoute){0};
    /* Walking back from the goal meets only the cells of shortest routes. */
    g_autofree int64_t *costs = DW_NEW(int64_t, area);
    g_autofree int *onward = DW_NEW(int, area);
    int count = 0;
    queue[count++] = grounds->goal;
    for (int i = 0; i < count; i++) {
        const int cell = queue[i];
        const int64_t cost = costs[cell] + straying(grounds, cell) + 1;
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        for (int side = 0; side < DW_SIDE_COUNT && steps[cell] > 0; side++) {
            const int back = around[side];
            if (back == DW_NO_CELL || steps[back] != steps[cell] - 1)
                continue;
            if (costs[back] == 0)
                queue[count++] = back;
            if (costs[back] == 0 || cost < costs[back]) {
                costs[back] = cost;
                onward[back] = cell;
            }
        }
    }
    DwRoute route = {steps[grounds->goal] + 1, DW_NEW(int, steps[grounds->goal] + 1)};
    route.cells[0] = grounds->start;
    for (int i = 1; i < route.length; i++)
        route.cells[i] = onward[route.cells[i - 1]];
    return route;
}

DwRoute dw_grounds_cheapest_way(const DwGrounds *grounds, const float *costs, float turn, int from,
                                int to, const bool *targets) {
    g_assert(dw_grounds_has_cell(grounds, from));
    g_assert(targets || dw_grounds_has_cell(grounds, to));
    g_assert(turn >= 0);
    enum {
        UNSEEN,
        QUEUED,
        DONE,
    };
    const int area = dw_grounds_area(grounds);
    g_autofree double *spent = g_new(double, (gsize)area);
    g_autofree int *parents = g_new(int, (gsize)area);
    g_autofree uint8_t *states = DW_NEW(uint8_t, area);
    g_auto(DwHeap) queue = {.ties_rise = true};
    spent[from] = 0;
    parents[from] = DW_NO_CELL;
    dw_heap_push(&queue, from, dw_heap_key(0));
    while (queue.count > 0) {
        const int cell = dw_heap_pop(&queue);
        if (targets ? targets[cell] : cell == to)
            return dw_route_trace(parents, cell);
        if (states[cell] == DONE)
            continue;
        states[cell] = DONE;
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next == DW_NO_CELL || costs[next] < 0 || states[next] == DONE)
                continue;
            const bool bends = cell != from && next - cell != cell - parents[cell];
            const double cost = spent[cell] + costs[next] + (bends ? turn : 0);
            if (states[next] == UNSEEN || cost < spent[next]) {
                states[next] = QUEUED;
                spent[next] = cost;
                parents[next] = cell;
                dw_heap_push(&queue, next, dw_heap_key(cost));
            }
        }
    }
    return (DwRoute){0};
}
