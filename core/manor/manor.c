#include "core/manor/manor.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/analysis_ref.h"

const char dw_manor_tag[] = "manor";

const char *const dw_lock_names[DW_LOCK_COUNT] = {"shape", "monster", "item", "props", "sound"};

DwManor *dw_manor_new(int width, int height, int room_count) {
    g_assert(width > 0 && height > 0 && room_count >= 0 && room_count <= DW_MANOR_MAX_ROOMS);
    DwManor *manor = g_atomic_rc_box_new0(DwManor);
    manor->tag = dw_manor_tag;
    manor->width = width;
    manor->height = height;
    manor->floors = (DwFloors){0, 1, width, height};
    manor->goal = -1;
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
    copy->floors = manor->floors;
    for (int floor = 0; floor < DW_COUNT(manor->floors_unknown); floor++)
        copy->floors_unknown[floor] = dw_text_share(manor->floors_unknown[floor]);
    copy->paced = manor->paced;
    copy->goal = manor->goal;
    copy->escape = manor->escape;
    copy->has_entrance = manor->has_entrance;
    copy->entrance = manor->entrance;
    dw_text_share(copy->entrance.unknown);
    for (int key = 0; key < DW_MAX_KEYS; key++)
        copy->key_names[key] = dw_text_share(manor->key_names[key]);
    for (int stair = 0; stair < manor->stair_count; stair++)
        dw_manor_add_stair(copy, &manor->stairs[stair]);
    dw_manor_set_beats(copy, manor->beats, manor->beat_count);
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
    dw_text_set_shared(&manor->entrance.unknown, NULL);
    for (int floor = 0; floor < DW_COUNT(manor->floors_unknown); floor++)
        dw_text_set_shared(&manor->floors_unknown[floor], NULL);
    for (int key = 0; key < DW_MAX_KEYS; key++)
        dw_text_set_shared(&manor->key_names[key], NULL);
    while (manor->stair_count > 0)
        dw_manor_remove_stair(manor, manor->stair_count - 1);
    dw_manor_set_beats(manor, NULL, 0);
    g_clear_pointer(&manor->analysis, dw_analysis_unref);
    g_free(manor->stairs);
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
           !g_strcmp0(a->sound, b->sound) && !g_strcmp0(a->unknown, b->unknown) &&
           !g_strcmp0(a->type, b->type) && a->is_private == b->is_private && a->safe == b->safe &&
           a->ambience == b->ambience;
}

static bool same_door(const DwDoor *a, const DwDoor *b) {
    return a->a.x == b->a.x && a->a.y == b->a.y && a->b.x == b->b.x && a->b.y == b->b.y &&
           a->locked == b->locked && !g_strcmp0(a->unknown, b->unknown) &&
           a->opens_from == b->opens_from;
}

static bool same_stair(const DwStair *a, const DwStair *b) {
    return !memcmp(&a->box, &b->box, sizeof a->box) && a->rises == b->rises &&
           a->locked == b->locked && !g_strcmp0(a->unknown, b->unknown);
}

static bool same_beat(const DwBeat *a, const DwBeat *b) {
    return a->room == b->room && a->event == b->event && a->lights == b->lights &&
           a->ambience == b->ambience && a->locked == b->locked && !g_strcmp0(a->sound, b->sound) &&
           !g_strcmp0(a->unknown, b->unknown);
}

/* Keys are told by their names, since their bits depend on the order in which they were met. */
static bool same_keys(const DwManor *a, DwKeys of_a, const DwManor *b, DwKeys of_b) {
    for (; of_a; of_a &= of_a - 1) {
        DwKeys rest = of_b;
        while (rest &&
               g_strcmp0(a->key_names[dw_keys_first(of_a)], b->key_names[dw_keys_first(rest)]))
            rest &= rest - 1;
        if (!rest)
            return false;
        of_b &= ~dw_key(dw_keys_first(rest));
    }
    return !of_b;
}

static bool same_journey(const DwManor *a, const DwManor *b) {
    bool same = a->paced == b->paced && !memcmp(&a->floors, &b->floors, sizeof a->floors) &&
                a->goal == b->goal && a->escape == b->escape &&
                a->has_entrance == b->has_entrance &&
                (!a->has_entrance || same_door(&a->entrance, &b->entrance)) &&
                a->stair_count == b->stair_count && a->beat_count == b->beat_count;
    for (int stair = 0; same && stair < a->stair_count; stair++)
        same = same_stair(&a->stairs[stair], &b->stairs[stair]);
    for (int beat = 0; same && beat < a->beat_count; beat++)
        same = same_beat(&a->beats[beat], &b->beats[beat]);
    return same;
}

bool dw_manor_equal(const DwManor *a, const DwManor *b) {
    if (a == b)
        return true;
    bool same = a->width == b->width && a->height == b->height && a->start == b->start &&
                a->start_locked == b->start_locked && a->layout_locked == b->layout_locked &&
                a->room_count == b->room_count && a->door_count == b->door_count &&
                !g_strcmp0(a->unknown, b->unknown) && same_journey(a, b) &&
                !memcmp(a->tiles, b->tiles, (size_t)(a->width * a->height) * sizeof *a->tiles);
    for (int room = 0; same && room < a->room_count; room++)
        same = same_room(&a->rooms[room], &b->rooms[room]) &&
               same_keys(a, a->rooms[room].keys, b, b->rooms[room].keys);
    for (int door = 0; same && door < a->door_count; door++)
        same = same_door(&a->doors[door], &b->doors[door]) &&
               same_keys(a, a->doors[door].needs, b, b->doors[door].needs);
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
    g_assert(!manor->analysis);
    const DwDoor copy = *door;
    dw_text_share(copy.unknown);
    const gsize capacity = (gsize)1 << g_bit_storage((gulong)manor->door_count);
    manor->doors = g_renew(DwDoor, manor->doors, capacity);
    manor->doors[manor->door_count++] = copy;
}

void dw_manor_add_stair(DwManor *manor, const DwStair *stair) {
    g_assert(!manor->analysis && manor->stair_count < DW_MAX_STAIRS);
    const DwStair copy = *stair;
    dw_text_share(copy.unknown);
    manor->stairs = g_renew(DwStair, manor->stairs, (gsize)manor->stair_count + 1);
    manor->stairs[manor->stair_count++] = copy;
}

void dw_manor_remove_stair(DwManor *manor, int stair) {
    g_assert(stair >= 0 && stair < manor->stair_count);
    dw_text_set_shared(&manor->stairs[stair].unknown, NULL);
    manor->stair_count--;
    DW_MOVE(manor->stairs + stair, manor->stairs + stair + 1, manor->stair_count - stair);
}

void dw_manor_set_beats(DwManor *manor, const DwBeat *beats, int count) {
    g_assert(count >= 0 && count <= DW_MAX_BEATS);
    DwBeat *copies = g_memdup2(beats, (gsize)count * sizeof *beats);
    for (int beat = 0; beat < count; beat++) {
        dw_text_share(copies[beat].sound);
        dw_text_share(copies[beat].unknown);
    }
    for (int beat = 0; beat < manor->beat_count; beat++) {
        dw_text_set_shared(&manor->beats[beat].sound, NULL);
        dw_text_set_shared(&manor->beats[beat].unknown, NULL);
    }
    g_free(manor->beats);
    manor->beats = copies;
    manor->beat_count = count;
}

DwKeys dw_manor_name_key(DwManor *manor, const char *name) {
    g_assert(name);
    for (int key = 0; key < DW_MAX_KEYS; key++)
        if (!g_strcmp0(manor->key_names[key], name))
            return dw_key(key);
    for (int key = 0; key < DW_MAX_KEYS; key++) {
        if (!manor->key_names[key]) {
            dw_text_set_shared(&manor->key_names[key], name);
            return dw_key(key);
        }
    }
    return 0;
}

const char *dw_manor_key_name(const DwManor *manor, DwKeys key) {
    g_assert(dw_keys_count(key) == 1 && manor->key_names[dw_keys_first(key)]);
    return manor->key_names[dw_keys_first(key)];
}

void dw_manor_forget_unused_keys(DwManor *manor) {
    DwKeys used = 0;
    for (int room = 0; room < manor->room_count; room++)
        used |= manor->rooms[room].keys;
    for (int door = 0; door < manor->door_count; door++)
        used |= manor->doors[door].needs;
    for (int key = 0; key < DW_MAX_KEYS; key++)
        if (!(used & dw_key(key)))
            dw_text_set_shared(&manor->key_names[key], NULL);
}

bool dw_manor_has_locks(const DwManor *manor) {
    bool locked = manor->start_locked || manor->layout_locked || manor->entrance.locked;
    for (int room = 0; room < manor->room_count; room++)
        locked |= manor->rooms[room].locks != 0;
    for (int door = 0; door < manor->door_count; door++)
        locked |= manor->doors[door].locked;
    for (int stair = 0; stair < manor->stair_count; stair++)
        locked |= manor->stairs[stair].locked;
    for (int beat = 0; beat < manor->beat_count; beat++)
        locked |= manor->beats[beat].locked;
    return locked;
}

void dw_room_assign(DwRoom *to, const DwRoom *from) {
    DwRoom old = *to;
    *to = *from;
    dw_text_share(to->name);
    dw_text_share(to->sound);
    dw_text_share(to->unknown);
    dw_text_share(to->type);
    dw_text_set_shared(&old.type, NULL);
    dw_text_set_shared(&old.name, NULL);
    dw_text_set_shared(&old.sound, NULL);
    dw_text_set_shared(&old.unknown, NULL);
}

DwScareLock dw_room_scare_lock(const DwRoom *room) {
    return (DwScareLock){room->locks & DW_LOCK_MONSTER, room->locks & DW_LOCK_PROPS, room->scares};
}
