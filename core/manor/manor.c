#include "core/manor/manor.h"

#include "core/base/memory.h"
#include "core/base/text.h"

const char dw_manor_tag[] = "manor";

const char *const dw_lock_names[DW_LOCK_COUNT] = {"shape", "monster", "item", "props", "sound"};

DwManor *dw_manor_new(int width, int height, int room_count) {
    DwManor *manor = g_atomic_rc_box_new0(DwManor);
    manor->tag = dw_manor_tag;
    manor->width = width;
    manor->height = height;
    manor->tiles = DW_NEW(int16_t, width * height);
    for (int tile = 0; tile < width * height; tile++)
        manor->tiles[tile] = DW_OUTSIDE;
    manor->room_count = room_count;
    manor->rooms = DW_NEW(DwRoom, room_count);
    for (int room = 0; room < room_count; room++)
        manor->rooms[room].id = room;
    return manor;
}

DwManor *dw_manor_copy(const DwManor *manor) {
    DwManor *copy = dw_manor_new(manor->width, manor->height, manor->room_count);
    DW_COPY(copy->tiles, manor->tiles, manor->width * manor->height);
    copy->start = manor->start;
    copy->start_locked = manor->start_locked;
    copy->layout_locked = manor->layout_locked;
    copy->unknown = dw_text_share(manor->unknown);
    for (int room = 0; room < manor->room_count; room++)
        dw_room_assign(&copy->rooms[room], &manor->rooms[room]);
    for (int door = 0; door < manor->door_count; door++)
        dw_manor_add_door(copy, &manor->doors[door]);
    return copy;
}

DwManor *dw_manor_ref(const DwManor *manor) {
    return g_atomic_rc_box_acquire((DwManor *)manor);
}

static void clear_manor(gpointer data) {
    DwManor *manor = data;
    for (int room = 0; room < manor->room_count; room++)
        dw_room_assign(&manor->rooms[room], &(DwRoom){0});
    for (int door = 0; door < manor->door_count; door++)
        dw_text_set_shared(&manor->doors[door].unknown, NULL);
    dw_text_set_shared(&manor->unknown, NULL);
    g_free(manor->tiles);
    g_free(manor->rooms);
    g_free(manor->doors);
}

void dw_manor_unref(DwManor *manor) {
    g_atomic_rc_box_release_full(manor, clear_manor);
}

static bool same_room(const DwRoom *a, const DwRoom *b) {
    return a->id == b->id && a->scares.monster == b->scares.monster &&
           a->scares.stingers == b->scares.stingers && a->scares.lights == b->scares.lights &&
           a->item == b->item && a->locks == b->locks && !g_strcmp0(a->name, b->name) &&
           !g_strcmp0(a->sound, b->sound) && !g_strcmp0(a->unknown, b->unknown);
}

static bool same_door(const DwDoor *a, const DwDoor *b) {
    return a->a.x == b->a.x && a->a.y == b->a.y && a->b.x == b->b.x && a->b.y == b->b.y &&
           a->locked == b->locked && !g_strcmp0(a->unknown, b->unknown);
}

bool dw_manor_equal(const DwManor *a, const DwManor *b) {
    if (a == b)
        return true;
    bool same = a->width == b->width && a->height == b->height && a->start == b->start &&
                a->start_locked == b->start_locked && a->layout_locked == b->layout_locked &&
                a->room_count == b->room_count && a->door_count == b->door_count &&
                !g_strcmp0(a->unknown, b->unknown) &&
                !memcmp(a->tiles, b->tiles, (size_t)(a->width * a->height) * sizeof *a->tiles);
    for (int room = 0; same && room < a->room_count; room++)
        same = same_room(&a->rooms[room], &b->rooms[room]);
    for (int door = 0; same && door < a->door_count; door++)
        same = same_door(&a->doors[door], &b->doors[door]);
    return same;
}

int dw_manor_find_room(const DwManor *manor, int id) {
    int low = 0;
    int high = manor->room_count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (manor->rooms[middle].id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low < manor->room_count && manor->rooms[low].id == id ? low : -1;
}

bool dw_manor_door_rooms(const DwManor *manor, const DwDoor *door, int *a, int *b) {
    *a = dw_manor_room_at(manor, door->a.x, door->a.y);
    *b = dw_manor_room_at(manor, door->b.x, door->b.y);
    return abs(door->a.x - door->b.x) + abs(door->a.y - door->b.y) == 1 && *a != *b &&
           *a != DW_OUTSIDE && *b != DW_OUTSIDE;
}

void dw_manor_add_door(DwManor *manor, const DwDoor *door) {
    const DwDoor copy = {door->a, door->b, door->locked, dw_text_share(door->unknown)};
    const gsize capacity = (gsize)1 << g_bit_storage((gulong)manor->door_count);
    manor->doors = g_renew(DwDoor, manor->doors, capacity);
    manor->doors[manor->door_count++] = copy;
}

bool dw_manor_has_locks(const DwManor *manor) {
    bool locked = manor->start_locked || manor->layout_locked;
    for (int room = 0; room < manor->room_count; room++)
        locked |= manor->rooms[room].locks != 0;
    for (int door = 0; door < manor->door_count; door++)
        locked |= manor->doors[door].locked;
    return locked;
}

void dw_room_assign(DwRoom *to, const DwRoom *from) {
    DwRoom old = *to;
    *to = *from;
    dw_text_share(to->name);
    dw_text_share(to->sound);
    dw_text_share(to->unknown);
    dw_text_set_shared(&old.name, NULL);
    dw_text_set_shared(&old.sound, NULL);
    dw_text_set_shared(&old.unknown, NULL);
}

DwScareLock dw_room_scare_lock(const DwRoom *room) {
    return (DwScareLock){room->locks & DW_LOCK_MONSTER, room->locks & DW_LOCK_PROPS, room->scares};
}
