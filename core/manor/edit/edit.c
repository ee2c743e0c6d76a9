#include "core/manor/edit/edit.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/edit/beats.h"
#include "core/manor/edit/reshape.h"

int dw_manor_thing_count(const DwManor *manor, int room, DwThing thing) {
    const DwRoom *holder = &manor->rooms[room];
    const int counts[] = {holder->scares.monster, holder->item, holder->scares.stingers,
                          holder->scares.lights, manor->start == room};
    return counts[thing];
}

int dw_thing_limit(DwThing thing) {
    return thing == DW_THING_STINGER ? DW_MAX_STINGERS
           : thing == DW_THING_LIGHT ? DW_MAX_LIGHTS
                                     : 1;
}

int dw_thing_lock(DwThing thing) {
    static const int locks[] = {DW_LOCK_MONSTER, DW_LOCK_ITEM, DW_LOCK_PROPS, DW_LOCK_PROPS, 0};
    return locks[thing];
}

static void set_thing(DwManor *manor, int index, DwThing thing, int amount, bool lock) {
    DwRoom *room = &manor->rooms[index];
    amount = CLAMP(amount, 0, dw_thing_limit(thing));
    if (amount == dw_manor_thing_count(manor, index, thing))
        return;
    if (thing == DW_THING_MONSTER) {
        room->scares.monster = amount;
    } else if (thing == DW_THING_ITEM) {
        room->item = amount;
    } else if (thing == DW_THING_STINGER) {
        room->scares.stingers = amount;
    } else if (thing == DW_THING_LIGHT) {
        room->scares.lights = amount;
    } else if (amount > 0) {
        manor->start = index;
        manor->start_locked |= lock;
    }
    room->locks |= lock ? dw_thing_lock(thing) : 0;
}

static void move_thing(DwManor *manor, int from, int to, DwThing thing, bool lock) {
    if (to < 0 || from == to)
        return;
    const int held = dw_manor_thing_count(manor, from, thing);
    const int there = dw_manor_thing_count(manor, to, thing);
    if (held == 0 || there >= dw_thing_limit(thing))
        return;
    set_thing(manor, to, thing, there + 1, lock);
    set_thing(manor, from, thing, held - 1, lock);
}

void dw_manor_remove_door(DwManor *manor, int door) {
    dw_text_set_shared(&manor->doors[door].unknown, NULL);
    manor->door_count--;
    DW_MOVE(manor->doors + door, manor->doors + door + 1, manor->door_count - door);
}

/* Two rooms share one door, so a door put in their wall takes the place of the one they have. */
static void put_door(DwManor *manor, DwWallSpot wall, int moved, bool lock) {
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
    manor->doors[moved].a = hung.a;
    manor->doors[moved].b = hung.b;
    manor->doors[moved].locked |= lock;
}

static void rename_room(DwRoom *room, const char *name, bool lock) {
    g_autofree char *line = dw_text_as_name(name);
    if (g_strcmp0(line, room->name) == 0)
        return;
    dw_text_set_shared(&room->name, *line ? line : NULL);
    /* A name lasts only as long as its room. */
    room->locks |= lock && *line ? DW_LOCK_SHAPE : 0;
}

static void unlock_all(DwManor *manor) {
    manor->start_locked = manor->layout_locked = false;
    for (int room = 0; room < manor->room_count; room++)
        manor->rooms[room].locks = 0;
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].locked = false;
    for (int stair = 0; stair < manor->stair_count; stair++)
        manor->stairs[stair].locked = false;
    for (int beat = 0; beat < manor->beat_count; beat++)
        manor->beats[beat].locked = false;
    manor->entrance.locked = false;
}

void dw_manor_edit(DwManor *manor, const DwEdit *edit, bool lock) {
    g_assert(!manor->analysis && edit->kind < DW_EDIT_KIND_COUNT);
    const int room = dw_manor_find_room(manor, edit->room);
    const int door = edit->other >= 0 && edit->other < manor->door_count ? edit->other : -1;
    switch (edit->kind) {
    case DW_EDIT_NONE:
        break;
    case DW_EDIT_PUT_DOOR:
        put_door(manor, edit->wall, door, lock);
        break;
    case DW_EDIT_REMOVE_DOOR:
        if (door >= 0)
            dw_manor_remove_door(manor, door);
        break;
    case DW_EDIT_SET_THING:
        if (room >= 0)
            set_thing(manor, room, edit->thing, edit->amount, lock);
        break;
    case DW_EDIT_MOVE_THING:
        if (room >= 0)
            move_thing(manor, room, dw_manor_find_room(manor, edit->other), edit->thing, lock);
        break;
    case DW_EDIT_RENAME:
        if (room >= 0)
            rename_room(&manor->rooms[room], edit->name, lock);
        break;
    case DW_EDIT_LOCK_ROOM:
        if (room >= 0)
            manor->rooms[room].locks = (manor->rooms[room].locks & ~edit->amount) |
                                       (edit->on ? edit->amount & DW_LOCK_ALL : 0);
        break;
    case DW_EDIT_LOCK_DOOR:
        if (door >= 0)
            manor->doors[door].locked = edit->on;
        break;
    case DW_EDIT_LOCK_START:
        manor->start_locked = edit->on;
        break;
    case DW_EDIT_LOCK_LAYOUT:
        manor->layout_locked = edit->on;
        break;
    case DW_EDIT_UNLOCK_ALL:
        unlock_all(manor);
        break;
    case DW_EDIT_LOCK_BEAT:
        dw_manor_lock_beat(manor, edit->beat, edit->on);
        break;
    case DW_EDIT_SET_EVENT:
        dw_manor_set_event(manor, edit->beat, edit->event, lock);
        break;
    case DW_EDIT_MOVE_EVENT:
        dw_manor_swap_events(manor, edit->beat, edit->other, lock);
        break;
    default:
        dw_manor_reshape(manor, edit, lock);
    }
}

DwManor *dw_manor_new_empty(int width, int height) {
    DwManor *manor = dw_manor_new(width, height, 1);
    for (int y = 2; y < height - 2; y++)
        for (int x = 2; x < width - 2; x++)
            manor->tiles[y * width + x] = 0;
    return manor;
}
