#include "core/manor/house/windows.h"

#include "core/manor/floors.h"

static bool is_outer_wall(const DwManor *manor, DwWallSpot spot, int room) {
    return dw_wall_near(manor, spot) == room && dw_wall_far(manor, spot) == DW_OUTSIDE;
}

static bool is_taken(const DwManor *manor, DwWallSpot spot) {
    const DwDoor *front = &manor->entrance;
    return dw_manor_stair_at(manor, spot.x, spot.y) >= 0 ||
           (manor->has_entrance && front->a.x == spot.x && front->a.y == spot.y &&
            front->b.x == spot.x + spot.dx && front->b.y == spot.y + spot.dy);
}

/* About one in every three tiles, placed alike from both ends. */
static void glaze_wall(const DwManor *manor, DwWallSpot first, int length, GArray *windows) {
    const int count = length < 2 ? 0 : length == 4 ? 2 : (length + 1) / 3;
    for (int i = 0; i < count; i++) {
        const int from_end = MIN(i, count - 1 - i);
        const int offset = (2 * from_end + 1) * length / (2 * count);
        const DwWallSpot spot = dw_wall_along(first, i == from_end ? offset : length - 1 - offset);
        if (!is_taken(manor, spot))
            g_array_append_val(windows, spot);
    }
}

GArray *dw_manor_windows(const DwManor *manor, const DwAnalysis *analysis) {
    GArray *windows = g_array_new(FALSE, FALSE, sizeof(DwWallSpot));
    for (int tile = 0; manor->paced && tile < manor->width * manor->height; tile++) {
        const int room = manor->tiles[tile];
        if (room == DW_OUTSIDE || analysis->rooms[room].level < 0)
            continue;
        for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++) {
            const DwTile step = dw_compass_step(way);
            const DwWallSpot first = {tile % manor->width, tile / manor->width, step.x, step.y};
            if (!is_outer_wall(manor, first, room) ||
                is_outer_wall(manor, dw_wall_along(first, -1), room))
                continue;
            int length = 1;
            while (is_outer_wall(manor, dw_wall_along(first, length), room))
                length++;
            glaze_wall(manor, first, length, windows);
        }
    }
    return windows;
}
