#include "core/manor/house/adjacency.h"

#include "core/base/memory.h"
#include "core/manor/floors.h"

typedef struct {
    int a, b, order;
    DwWallSpot spot;
} Edge;

static int compare_edges(const void *left, const void *right) {
    const Edge *a = left;
    const Edge *b = right;
    return a->a != b->a ? a->a - b->a : a->b != b->b ? a->b - b->b : a->order - b->order;
}

static bool *mark_stairs(const DwManor *manor) {
    bool *marks = DW_NEW(bool, manor->width * manor->height);
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwStair *stair = &manor->stairs[i / 2];
        const DwBox box = i % 2 ? dw_stair_upper_box(manor, stair) : stair->box;
        for (int y = box.y0; y < box.y1; y++)
            for (int x = box.x0; x < box.x1; x++)
                marks[y * manor->width + x] = true;
    }
    return marks;
}

static GArray *survey(const DwManor *manor, DwRoomShape *rooms) {
    g_autofree bool *stairs = mark_stairs(manor);
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    for (int y = 0, tile = 0; y < manor->height; y++) {
        for (int x = 0; x < manor->width; x++, tile++) {
            const int room = manor->tiles[tile];
            if (room == DW_OUTSIDE)
                continue;
            rooms[room].area++;
            rooms[room].box = dw_box_with_tile(rooms[room].box, x, y);
            for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++) {
                const DwTile step = dw_compass_step(way);
                const int other = dw_manor_room_at(manor, x + step.x, y + step.y);
                rooms[room].outer |= other == DW_OUTSIDE;
                if (other <= room || stairs[tile] || stairs[tile + step.y * manor->width + step.x])
                    continue;
                const Edge edge = {room, other, (int)edges->len, {x, y, step.x, step.y}};
                g_array_append_val(edges, edge);
            }
        }
    }
    g_array_sort(edges, compare_edges);
    return edges;
}

/* A door goes clear of corners, and then as near the middle as it can. */
static DwBorder border_of(const DwManor *manor, const Edge *edges, int count) {
    DwBorder border = {edges->a, edges->b, count};
    int least = G_MAXINT;
    for (int i = 0; i < count; i++) {
        int cost = abs(2 * i - count + 1);
        for (int offset = -1; offset <= 1; offset += 2) {
            const DwWallSpot beside = dw_wall_along(edges[i].spot, offset);
            cost += 1024 * ((dw_wall_near(manor, beside) != border.a) +
                            (dw_wall_far(manor, beside) != border.b));
        }
        border.spot = cost < least ? edges[i].spot : border.spot;
        least = MIN(least, cost);
    }
    return border;
}

static void index_borders(DwAdjacency *adjacency, int room_count) {
    int *first = adjacency->first = DW_NEW(int, room_count + 1);
    adjacency->of_rooms = DW_NEW(int, 2 * adjacency->border_count);
    for (int border = 0; border < adjacency->border_count; border++) {
        first[adjacency->borders[border].a]++;
        first[adjacency->borders[border].b]++;
    }
    for (int room = 0; room < room_count; room++)
        first[room + 1] += first[room];
    for (int border = adjacency->border_count - 1; border >= 0; border--) {
        adjacency->of_rooms[--first[adjacency->borders[border].a]] = border;
        adjacency->of_rooms[--first[adjacency->borders[border].b]] = border;
    }
}

DwAdjacency *dw_adjacency_new(const DwManor *manor) {
    DwAdjacency *adjacency = DW_NEW(DwAdjacency, 1);
    adjacency->rooms = DW_NEW(DwRoomShape, manor->room_count);
    g_autoptr(GArray) found = survey(manor, adjacency->rooms);
    for (int room = 0; room < manor->room_count; room++) {
        DwRoomShape *shape = &adjacency->rooms[room];
        shape->level = dw_floors_nearest(manor->floors, (DwTile){shape->box.x0, shape->box.y0});
    }
    GArray *borders = g_array_new(FALSE, FALSE, sizeof(DwBorder));
    for (guint first = 0, end = 0; first < found->len; first = end) {
        const Edge *edges = &g_array_index(found, Edge, 0);
        while (end < found->len && edges[end].a == edges[first].a && edges[end].b == edges[first].b)
            end++;
        const DwBorder border = border_of(manor, edges + first, (int)(end - first));
        g_array_append_val(borders, border);
    }
    adjacency->border_count = (int)borders->len;
    adjacency->borders = (DwBorder *)g_array_free(borders, FALSE);
    index_borders(adjacency, manor->room_count);
    return adjacency;
}

void dw_adjacency_free(DwAdjacency *adjacency) {
    g_free(adjacency->rooms);
    g_free(adjacency->borders);
    g_free(adjacency->first);
    g_free(adjacency->of_rooms);
    g_free(adjacency);
}
