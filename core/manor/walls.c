#include "core/manor/walls.h"

#include "core/manor/floors.h"

static bool wall_goes_on(const DwManor *grid, DwWallSpot spot, int offset, DwReach reach) {
    const int near = dw_wall_near(grid, dw_wall_along(spot, offset));
    const int far = dw_wall_far(grid, dw_wall_along(spot, offset));
    if (near == far || (near < 0) != (dw_wall_near(grid, spot) < 0) ||
        (far < 0) != (dw_wall_far(grid, spot) < 0))
        return false;
    if (reach != DW_REACH_LINE && near != dw_wall_near(grid, spot))
        return false;
    return reach != DW_REACH_PAIR || far == dw_wall_far(grid, spot);
}

void dw_wall_extent(const int16_t *tiles, int width, int height, DwWallSpot spot, DwReach reach,
                    int *first, int *last) {
    const DwManor grid = {.width = width, .height = height, .tiles = (int16_t *)tiles};
    for (*first = 0; wall_goes_on(&grid, spot, *first - 1, reach);)
        --*first;
    for (*last = 0; wall_goes_on(&grid, spot, *last + 1, reach);)
        ++*last;
}

int dw_manor_door_at(const DwManor *manor, DwWallSpot spot) {
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        if (door->a.x + door->b.x == 2 * spot.x + spot.dx &&
            door->a.y + door->b.y == 2 * spot.y + spot.dy)
            return i;
    }
    return -1;
}

static bool joins(const DwManor *manor, DwWallSpot spot, int a, int b) {
    return dw_wall_near(manor, spot) == a && dw_wall_far(manor, spot) == b;
}

bool dw_manor_find_doorway(const DwManor *manor, int a, int b, DwTile near, DwWallSpot *spot) {
    static const DwTile steps[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    int best_cost = G_MAXINT;
    for (int tile = 0; a != b && tile < manor->width * manor->height; tile++) {
        for (int way = 0; manor->tiles[tile] == a && way < 4; way++) {
            const DwWallSpot here = {tile % manor->width, tile / manor->width, steps[way].x,
                                     steps[way].y};
            if (!joins(manor, here, a, b))
                continue;
            const int corners = !joins(manor, dw_wall_along(here, -1), a, b) +
                                !joins(manor, dw_wall_along(here, 1), a, b);
            const bool on_stair = dw_manor_stair_at(manor, here.x, here.y) >= 0 ||
                                  dw_manor_stair_at(manor, here.x + here.dx, here.y + here.dy) >= 0;
            const int cost =
                4096 * on_stair + 1024 * corners + abs(here.x - near.x) + abs(here.y - near.y);
            if (cost < best_cost) {
                best_cost = cost;
                *spot = here;
            }
        }
    }
    return best_cost < G_MAXINT;
}
