#include "core/manor/edit/floors.h"

#include "core/manor/analysis.h"
#include "core/manor/edit/settle.h"
#include "core/manor/edit/stairs.h"
#include "core/manor/floors.h"

/* The part of a present floor that `next` has room for. */
static DwBox part_kept(const DwManor *manor, DwFloors next, DwTile offset, int level) {
    if (!dw_floors_have(next, level))
        return (DwBox){0};
    const DwBox floor = dw_floors_box(manor->floors, level);
    return (DwBox){floor.x0 + MAX(0, -offset.x), floor.y0 + MAX(0, -offset.y),
                   MIN(floor.x1, floor.x0 + next.width - offset.x),
                   MIN(floor.y1, floor.y0 + next.height - offset.y)};
}

/* What falls off the new grid is first erased on the old one, where its doors still mean
 * something. */
static void change_floors(DwManor *manor, DwFloors next, DwTile offset) {
    g_autoptr(DwManor) before = dw_manor_copy(manor);
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const DwTile at = {tile % manor->width, tile / manor->width};
        if (!dw_box_holds(part_kept(manor, next, offset, dw_floors_nearest(manor->floors, at)),
                          at.x, at.y))
            manor->tiles[tile] = DW_OUTSIDE;
    }
    if (!dw_manor_settle(manor, before))
        return;
    for (int stair = manor->stair_count - 1; stair >= 0; stair--) {
        DwBox *box = &manor->stairs[stair].box;
        const int level = dw_floors_nearest(manor->floors, (DwTile){box->x0, box->y0});
        if (!dw_floors_have(next, level + 1) ||
            !dw_box_keep_within(box, part_kept(manor, next, offset, level)))
            dw_manor_remove_stair(manor, stair);
    }
    dw_manor_set_floors(manor, next, offset);
}

void dw_manor_resize(DwManor *manor, DwTile size, DwTile offset) {
    if (MIN(size.x, size.y) >= 1 && MAX(size.x, size.y) <= DW_MANOR_MAX_SIDE)
        change_floors(manor, (DwFloors){manor->floors.lowest, manor->floors.count, size.x, size.y},
                      offset);
}

static int choose_stair_room(const DwManor *manor, int level, int wished) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwRoomFacts *rooms = analysis->rooms;
    if (wished >= 0 && rooms[wished].level == level)
        return wished;
    int best = -1;
    for (int room = 0; room < manor->room_count; room++)
        if (rooms[room].level == level && !manor->rooms[room].is_private &&
            (best < 0 || rooms[room].area > rooms[best].area))
            best = room;
    return best;
}

void dw_manor_add_floor(DwManor *manor, bool above, int room, bool lock) {
    g_assert(manor->paced);
    DwFloors floors = manor->floors;
    if (floors.count == DW_MAX_FLOORS)
        return;
    room = choose_stair_room(manor, above ? dw_floors_highest(floors) : floors.lowest, room);
    floors.count++;
    floors.lowest -= !above;
    dw_manor_set_floors(manor, floors, (DwTile){0});
    const int landing = room < 0 ? -1 : dw_manor_repeat_room(manor, room, above ? 1 : -1);
    if (landing < 0)
        return;
    manor->rooms[landing].locks |= lock ? DW_LOCK_SHAPE : 0;
    DwStair stair;
    if (manor->stair_count < DW_MAX_STAIRS &&
        dw_manor_find_stairway(manor, above ? room : landing, above ? landing : room, NULL, &stair))
        dw_manor_add_stair(manor, &stair);
}

void dw_manor_remove_floor(DwManor *manor, bool highest) {
    DwFloors floors = manor->floors;
    floors.count--;
    floors.lowest += !highest;
    if (dw_floors_have(floors, 0))
        change_floors(manor, floors, (DwTile){0});
}
