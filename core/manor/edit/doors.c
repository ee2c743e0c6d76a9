#include "core/manor/edit/doors.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"

void dw_manor_remove_door(DwManor *manor, int door) {
    dw_text_set_shared(&manor->doors[door].unknown, NULL);
    manor->door_count--;
    DW_MOVE(manor->doors + door, manor->doors + door + 1, manor->door_count - door);
}

/* A bolt stays with its room or, in another room's wall, on the same side by the compass. */
static DwBolt bolt_when_moved(const DwManor *manor, const DwDoor *door, const DwDoor *hung) {
    if (!door->opens_from)
        return DW_BOLT_NONE;
    const DwTile inside = door->opens_from == DW_BOLT_A ? door->a : door->b;
    const DwTile outside = door->opens_from == DW_BOLT_A ? door->b : door->a;
    const int bolted = dw_manor_room_at(manor, inside.x, inside.y);
    const int shut_out = dw_manor_room_at(manor, outside.x, outside.y);
    const int a = dw_manor_room_at(manor, hung->a.x, hung->a.y);
    const int b = dw_manor_room_at(manor, hung->b.x, hung->b.y);
    if (a == bolted || b == shut_out)
        return DW_BOLT_A;
    if (b == bolted || a == shut_out)
        return DW_BOLT_B;
    return (inside.x + inside.y < outside.x + outside.y) ==
                   (hung->a.x + hung->a.y < hung->b.x + hung->b.y)
               ? DW_BOLT_A
               : DW_BOLT_B;
}

void dw_manor_put_door(DwManor *manor, DwWallSpot wall, int moved, bool lock) {
    const DwDoor hung = {.a = {wall.x, wall.y}, .b = {wall.x + wall.dx, wall.y + wall.dy}};
    int near = 0;
    int far = 0;
    if (!dw_manor_door_rooms(manor, &hung, &near, &far) || dw_manor_door_at(manor, wall) >= 0)
        return;
    for (int door = manor->door_count - 1; door >= 0; door--) {
        int a = 0;
        int b = 0;
        if (door == moved || !dw_manor_door_rooms(manor, &manor->doors[door], &a, &b) ||
            MIN(a, b) != MIN(near, far) || MAX(a, b) != MAX(near, far))
            continue;
        if (moved < 0) {
            moved = door;
            continue;
        }
        dw_manor_remove_door(manor, door);
        moved -= door < moved;
    }
    if (moved < 0 && manor->door_count == DW_MANOR_MAX_DOORS)
        return;
    if (moved < 0) {
        moved = manor->door_count;
        dw_manor_add_door(manor, &hung);
    }
    manor->doors[moved].opens_from = bolt_when_moved(manor, &manor->doors[moved], &hung);
    manor->doors[moved].a = hung.a;
    manor->doors[moved].b = hung.b;
    manor->doors[moved].locked |= lock;
}

void dw_manor_shut_door(DwManor *manor, int index, DwKeys needs, DwBolt opens_from, bool lock) {
    g_assert(manor->paced && index >= 0 && index < manor->door_count && dw_keys_count(needs) <= 1);
    DwDoor *door = &manor->doors[index];
    door->locked |= lock && (door->needs != needs || door->opens_from != opens_from);
    door->needs = needs;
    door->opens_from = opens_from;
}

void dw_manor_bolt_door(DwManor *manor, int door, int room, bool lock) {
    int a = 0;
    int b = 0;
    if (dw_manor_door_rooms(manor, &manor->doors[door], &a, &b) && (room == a || room == b))
        dw_manor_shut_door(manor, door, 0, room == a ? DW_BOLT_A : DW_BOLT_B, lock);
}

bool dw_manor_put_front_door(DwManor *manor, DwWallSpot wall, bool lock) {
    g_assert(manor->paced);
    const int room = dw_wall_near(manor, wall);
    if (room == DW_OUTSIDE || dw_wall_far(manor, wall) != DW_OUTSIDE ||
        abs(wall.dx) + abs(wall.dy) != 1 ||
        !dw_box_holds(dw_floors_box(manor->floors, 0), wall.x, wall.y))
        return false;
    manor->start_locked |= lock;
    manor->start = room;
    manor->has_entrance = true;
    manor->entrance.a = (DwTile){wall.x, wall.y};
    manor->entrance.b = (DwTile){wall.x + wall.dx, wall.y + wall.dy};
    manor->entrance.locked |= lock;
    return true;
}
