#include "core/manor/floors.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    COLUMNS = 2,
    SHORTEST_STAIR = 3,
};

DwTile dw_floors_extent(DwFloors floors) {
    g_assert(floors.count >= 1 && dw_floors_have(floors, 0));
    const int columns = MIN(floors.count, COLUMNS);
    const int rows = (floors.count + COLUMNS - 1) / COLUMNS;
    return (DwTile){columns * (floors.width + DW_FLOOR_GAP) - DW_FLOOR_GAP,
                    rows * (floors.height + DW_FLOOR_GAP) - DW_FLOOR_GAP};
}

DwBox dw_floors_box(DwFloors floors, int level) {
    g_assert(dw_floors_have(floors, level));
    const int x = (level - floors.lowest) % COLUMNS * (floors.width + DW_FLOOR_GAP);
    const int y = (level - floors.lowest) / COLUMNS * (floors.height + DW_FLOOR_GAP);
    return (DwBox){x, y, x + floors.width, y + floors.height};
}

int dw_floors_nearest(DwFloors floors, DwTile tile) {
    const int column = (tile.x + DW_FLOOR_GAP / 2) / (floors.width + DW_FLOOR_GAP);
    const int row = (tile.y + DW_FLOOR_GAP / 2) / (floors.height + DW_FLOOR_GAP);
    const int last_row = (floors.count - 1) / COLUMNS;
    const int index = CLAMP(row, 0, last_row) * COLUMNS + CLAMP(column, 0, COLUMNS - 1);
    return floors.lowest + MIN(index, floors.count - 1);
}

DwTile dw_floors_local(DwFloors floors, int level, DwTile tile) {
    const DwBox box = dw_floors_box(floors, level);
    return (DwTile){tile.x - box.x0, tile.y - box.y0};
}

DwTile dw_floors_place(DwFloors floors, int level, DwTile local) {
    const DwBox box = dw_floors_box(floors, level);
    return (DwTile){local.x + box.x0, local.y + box.y0};
}

char *dw_floors_title(DwFloors floors, int level) {
    g_assert(dw_floors_have(floors, level));
    if (level < -1)
        return g_strdup_printf(_("Cellar %d"), -level);
    if (level <= 0)
        return g_strdup(level < 0 ? _("Cellar") : _("Ground Floor"));
    if (level == 1)
        return g_strdup(_("Upper Floor"));
    return level == dw_floors_highest(floors) ? g_strdup(_("Attic"))
                                              : g_strdup_printf(_("Upper Floor %d"), level);
}

DwManor *dw_manor_new_with_floors(DwFloors floors, int room_count) {
    const DwTile extent = dw_floors_extent(floors);
    DwManor *manor = dw_manor_new(extent.x, extent.y, room_count);
    manor->floors = floors;
    return manor;
}

DwBox dw_stair_upper_box(const DwManor *manor, const DwStair *stair) {
    const int level = dw_floors_nearest(manor->floors, (DwTile){stair->box.x0, stair->box.y0});
    if (!dw_floors_have(manor->floors, level + 1))
        return (DwBox){0};
    const DwBox lower = dw_floors_box(manor->floors, level);
    const DwBox upper = dw_floors_box(manor->floors, level + 1);
    return dw_box_moved(stair->box, upper.x0 - lower.x0, upper.y0 - lower.y0);
}

/* The one room that holds all of a box, or DW_OUTSIDE. */
static int room_holding(const DwManor *manor, DwBox box) {
    const int room = dw_box_area(box) > 0 ? dw_manor_room_at(manor, box.x0, box.y0) : DW_OUTSIDE;
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (dw_manor_room_at(manor, x, y) != room)
                return DW_OUTSIDE;
    return room;
}

bool dw_manor_stair_rooms(const DwManor *manor, const DwStair *stair, int *below, int *above) {
    *below = room_holding(manor, stair->box);
    *above = room_holding(manor, dw_stair_upper_box(manor, stair));
    return *below != DW_OUTSIDE && *above != DW_OUTSIDE && *below != *above &&
           dw_box_long_side(stair->box) >= SHORTEST_STAIR;
}

int dw_manor_stair_at(const DwManor *manor, int x, int y) {
    for (int stair = 0; stair < manor->stair_count; stair++)
        if (dw_box_holds(manor->stairs[stair].box, x, y) ||
            dw_box_holds(dw_stair_upper_box(manor, &manor->stairs[stair]), x, y))
            return stair;
    return -1;
}

/* How far something that stands at `tile` moves. */
static DwTile shift_of(DwFloors from, DwFloors to, DwTile offset, DwTile tile) {
    const int level = dw_floors_nearest(from, tile);
    const DwBox before = dw_floors_box(from, level);
    const DwBox after = dw_floors_box(to, level);
    return (DwTile){after.x0 - before.x0 + offset.x, after.y0 - before.y0 + offset.y};
}

static void move_door(DwDoor *door, DwFloors from, DwFloors to, DwTile offset) {
    const DwTile shift = shift_of(from, to, offset, door->a);
    door->a = (DwTile){door->a.x + shift.x, door->a.y + shift.y};
    door->b = (DwTile){door->b.x + shift.x, door->b.y + shift.y};
}

void dw_manor_set_floors(DwManor *manor, DwFloors floors, DwTile offset) {
    g_assert(!manor->analysis);
    const DwFloors before = manor->floors;
    const DwTile extent = dw_floors_extent(floors);
    int16_t *tiles = DW_NEW(int16_t, extent.x * extent.y);
    for (int tile = 0; tile < extent.x * extent.y; tile++)
        tiles[tile] = DW_OUTSIDE;
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        if (manor->tiles[tile] == DW_OUTSIDE)
            continue;
        const DwTile at = {tile % manor->width, tile / manor->width};
        const DwTile shift = shift_of(before, floors, offset, at);
        g_assert(dw_box_holds(dw_floors_box(floors, dw_floors_nearest(before, at)), at.x + shift.x,
                              at.y + shift.y));
        tiles[(at.y + shift.y) * extent.x + at.x + shift.x] = manor->tiles[tile];
    }
    for (int door = 0; door < manor->door_count; door++)
        move_door(&manor->doors[door], before, floors, offset);
    if (manor->has_entrance)
        move_door(&manor->entrance, before, floors, offset);
    for (int stair = 0; stair < manor->stair_count; stair++) {
        DwBox *box = &manor->stairs[stair].box;
        const DwTile shift = shift_of(before, floors, offset, (DwTile){box->x0, box->y0});
        *box = dw_box_moved(*box, shift.x, shift.y);
    }
    g_free(manor->tiles);
    manor->tiles = tiles;
    manor->width = extent.x;
    manor->height = extent.y;
    manor->floors = floors;
}
