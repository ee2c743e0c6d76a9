#include "core/manor/format.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"
#include "core/manor/journey/format.h"

enum {
    MAX_STORED_PROPS = 99
};

static const char *const manor_keys[] = {"start", "locks", "tiles", "rooms", "doors", NULL};
static const char *const room_keys[] = {"id",     "name",  "monster", "item", "stingers",
                                        "lights", "sound", "locks",   NULL};
static const char *const door_keys[] = {"a", "b", "locked", NULL};
static const char *const paced_manor_keys[] = {"start",  "locks",  "tiles",  "rooms",
                                               "doors",  "goal",   "escape", "entrance",
                                               "floors", "stairs", "beats",  NULL};
static const char *const paced_room_keys[] = {"id",     "name",  "monster",  "item", "stingers",
                                              "lights", "sound", "locks",    "type", "private",
                                              "safe",   "keys",  "ambience", NULL};
static const char *const paced_door_keys[] = {"a",     "b",          "locked", "floor",
                                              "needs", "opens_from", NULL};
static const char *const floor_keys[] = {"level", "tiles", NULL};
static const char *const manor_lock_names[] = {"start", "layout"};

static bool add_lock(DwJsonReader *reader, const json_t *locks, const char *name,
                     const char *const *names, int count, int *bits) {
    g_autoptr(GError) error = NULL;
    const int bit = dw_text_choose(name ? name : "?", names, count, &error);
    if (bit < 0)
        return DW_JSON_FAIL(reader, locks, NULL, "locks: %s", error->message);
    *bits |= 1 << bit;
    return true;
}

/* Locks are written as ["shape"]; {"shape": true} is understood too. */
static bool read_locks(DwJsonReader *reader, const json_t *owner, const char *const *names,
                       int count, int *bits) {
    json_t *locks = dw_json_member(owner, "locks");
    if (locks && !json_is_object(locks) && !dw_json_require(reader, owner, "locks", JSON_ARRAY))
        return false;
    for (size_t i = 0; i < json_array_size(locks); i++)
        if (!add_lock(reader, locks, json_string_value(json_array_get(locks, i)), names, count,
                      bits))
            return false;
    for (void *at = json_object_iter(locks); at; at = json_object_iter_next(locks, at)) {
        const char *name = json_object_iter_key(at);
        bool locked = false;
        if (!dw_json_get_bool(reader, locks, name, &locked) ||
            (locked && !add_lock(reader, locks, name, names, count, bits)))
            return false;
    }
    return true;
}

static bool read_room(DwJsonReader *reader, const json_t *list, json_t *object, DwManor *manor,
                      DwRoom *room) {
    if (!json_is_object(object))
        return DW_JSON_FAIL(reader, list, object, _("a room must be an object, in { }"));
    dw_json_keep_unknown(object, manor->paced ? paced_room_keys : room_keys, &room->unknown);
    DwScares *scares = &room->scares;
    return dw_json_require(reader, object, "id", JSON_INTEGER) &&
           dw_json_get_int(reader, object, "id", 0, DW_ROOM_MAX_ID, &room->id) &&
           dw_json_get_shared_text(reader, object, "name", &room->name) &&
           dw_json_get_bool(reader, object, "monster", &scares->monster) &&
           dw_json_get_bool(reader, object, "item", &room->item) &&
           dw_json_get_int(reader, object, "stingers", 0, MAX_STORED_PROPS, &scares->stingers) &&
           dw_json_get_int(reader, object, "lights", 0, MAX_STORED_PROPS, &scares->lights) &&
           dw_json_get_shared_text(reader, object, "sound", &room->sound) &&
           read_locks(reader, object, dw_lock_names, DW_LOCK_COUNT, &room->locks) &&
           (!manor->paced || dw_journey_read_room(reader, object, manor, room));
}

static int compare_rooms(const void *a, const void *b) {
    return ((const DwRoom *)a)->id - ((const DwRoom *)b)->id;
}

static bool read_rooms(DwJsonReader *reader, const json_t *list, DwManor *manor) {
    g_autoptr(GHashTable) ids = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < manor->room_count; i++) {
        json_t *object = json_array_get(list, (size_t)i);
        if (!read_room(reader, list, object, manor, &manor->rooms[i]))
            return false;
        if (!g_hash_table_add(ids, GINT_TO_POINTER(manor->rooms[i].id)))
            return DW_JSON_FAIL(reader, list, object, _("two rooms have the id %d"),
                                manor->rooms[i].id);
    }
    qsort(manor->rooms, (size_t)manor->room_count, sizeof *manor->rooms, compare_rooms);
    return true;
}

static bool read_row(DwJsonReader *reader, const json_t *rows, int level, int y, DwManor *manor) {
    const DwTile first = dw_floors_place(manor->floors, level, (DwTile){0, y});
    const int width = manor->floors.width;
    const json_t *row = json_array_get(rows, (size_t)y);
    if (json_array_size(row) != (size_t)width)
        return DW_JSON_FAIL(reader, rows, row,
                            _("row %d of “tiles” has %d tiles, but row 1 has %d"), y + 1,
                            (int)json_array_size(row), width);
    for (int x = 0; x < width; x++) {
        const json_t *tile = json_array_get(row, (size_t)x);
        if (!dw_json_is_whole(tile, DW_OUTSIDE, DW_ROOM_MAX_ID))
            return DW_JSON_FAIL(reader, row, tile,
                                _("a tile must be a room’s id, or -1 for outside"));
        const int id = (int)json_number_value(tile);
        const int room = dw_manor_find_room(manor, id);
        if (room < 0 && id != DW_OUTSIDE)
            return DW_JSON_FAIL(reader, row, tile, _("room %d has tiles but is not in “rooms”"),
                                id);
        manor->tiles[first.y * manor->width + first.x + x] = (int16_t)room;
    }
    return true;
}

static bool read_tiles(DwJsonReader *reader, const json_t *owner, int level, DwManor *manor) {
    const json_t *rows = dw_json_require(reader, owner, "tiles", JSON_ARRAY);
    if (rows && json_array_size(rows) != (size_t)manor->floors.height)
        return DW_JSON_FAIL(reader, owner, rows,
                            _("floor %d has %d rows, but the ground floor has %d"), level,
                            (int)json_array_size(rows), manor->floors.height);
    for (int y = 0; rows && y < manor->floors.height; y++)
        if (!read_row(reader, rows, level, y, manor))
            return false;
    return rows != NULL;
}

static bool read_other_floors(DwJsonReader *reader, const json_t *object, DwManor *manor) {
    const json_t *list = dw_json_member(object, "floors");
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *floor = json_array_get(list, i);
        const int level = (int)json_number_value(json_object_get(floor, "level"));
        if (!read_tiles(reader, floor, level, manor))
            return false;
        dw_json_keep_unknown(floor, floor_keys, &manor->floors_unknown[level + DW_MAX_FLOORS]);
    }
    return true;
}

static bool read_door_tile(DwJsonReader *reader, const json_t *door, const char *key,
                           const DwManor *manor, DwTile *tile) {
    const json_t *pair = dw_json_require(reader, door, key, JSON_ARRAY);
    const json_t *x = json_array_get(pair, 0);
    const json_t *y = json_array_get(pair, 1);
    if (json_array_size(pair) != 2 || !dw_json_is_whole(x, 0, manor->floors.width - 1) ||
        !dw_json_is_whole(y, 0, manor->floors.height - 1))
        return DW_JSON_FAIL(reader, door, pair, _("a door’s “%s” must be [x, y] on the %dx%d grid"),
                            key, manor->floors.width, manor->floors.height);
    *tile = (DwTile){(int)json_number_value(x), (int)json_number_value(y)};
    return true;
}

static bool read_doors(DwJsonReader *reader, const json_t *owner, DwManor *manor) {
    const json_t *list = dw_json_require(reader, owner, "doors", JSON_ARRAY);
    if (!list)
        return false;
    if (json_array_size(list) > DW_MANOR_MAX_DOORS)
        return DW_JSON_FAIL(reader, owner, list, _("a manor has at most %d doors"),
                            DW_MANOR_MAX_DOORS);
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *object = json_array_get(list, i);
        DwDoor door = {0};
        if (!json_is_object(object))
            return DW_JSON_FAIL(reader, list, object, _("a door must be an object, in { }"));
        if (!read_door_tile(reader, object, "a", manor, &door.a) ||
            !read_door_tile(reader, object, "b", manor, &door.b) ||
            !dw_json_get_bool(reader, object, "locked", &door.locked) ||
            (manor->paced && !dw_journey_read_door(reader, object, manor, &door)))
            return false;
        dw_manor_add_door(manor, &door);
        dw_json_keep_unknown(object, manor->paced ? paced_door_keys : door_keys,
                             &manor->doors[i].unknown);
    }
    return true;
}

static bool read_start(DwJsonReader *reader, const json_t *object, DwManor *manor) {
    int id = 0;
    int locks = 0;
    if (!dw_json_require(reader, object, "start", JSON_INTEGER) ||
        !dw_json_get_int(reader, object, "start", 0, DW_ROOM_MAX_ID, &id) ||
        !read_locks(reader, object, manor_lock_names, DW_COUNT(manor_lock_names), &locks))
        return false;
    manor->start_locked = locks & 1;
    manor->layout_locked = locks & 2;
    manor->start = dw_manor_find_room(manor, id);
    if (manor->start < 0)
        return DW_JSON_FAIL(reader, object, json_object_get(object, "start"),
                            _("the start, room %d, is not in “rooms”"), id);
    return true;
}

static bool check_size(DwJsonReader *reader, const json_t *rows, const json_t *rooms) {
    const size_t width = json_array_size(json_array_get(rows, 0));
    const size_t height = json_array_size(rows);
    if (width == 0)
        return DW_JSON_FAIL(reader, rows, NULL, _("“tiles” must be a list of rows of room ids"));
    if (width > DW_MANOR_MAX_SIDE || height > DW_MANOR_MAX_SIDE)
        return DW_JSON_FAIL(reader, rows, NULL, _("the grid is %dx%d; the limit is %dx%d"),
                            (int)width, (int)height, DW_MANOR_MAX_SIDE, DW_MANOR_MAX_SIDE);
    if (json_array_size(rooms) == 0 || json_array_size(rooms) > DW_MANOR_MAX_ROOMS)
        return DW_JSON_FAIL(reader, rooms, NULL, _("a manor has 1 to %d rooms"),
                            DW_MANOR_MAX_ROOMS);
    return true;
}

DwManor *dw_manor_from_json(DwJsonReader *reader, json_t *object) {
    const json_t *rows = dw_json_require(reader, object, "tiles", JSON_ARRAY);
    const json_t *rooms = dw_json_require(reader, object, "rooms", JSON_ARRAY);
    if (!rows || !rooms || !check_size(reader, rows, rooms))
        return NULL;
    const bool paced = dw_journey_is_in_json(reader, object);
    DwFloors floors = {0, 1, (int)json_array_size(json_array_get(rows, 0)),
                       (int)json_array_size(rows)};
    if (paced && !dw_journey_read_floors(reader, object, &floors))
        return NULL;
    g_autoptr(DwManor) manor = dw_manor_new_with_floors(floors, (int)json_array_size(rooms));
    manor->paced = paced;
    if (!read_rooms(reader, rooms, manor) || !read_start(reader, object, manor) ||
        !read_tiles(reader, object, 0, manor) || !read_doors(reader, object, manor))
        return NULL;
    if (paced &&
        (!read_other_floors(reader, object, manor) || !dw_journey_read(reader, object, manor)))
        return NULL;
    dw_json_keep_unknown(object, paced ? paced_manor_keys : manor_keys, &manor->unknown);
    return g_steal_pointer(&manor);
}

static void write_locks(json_t *owner, int bits, const char *const *names, int count) {
    if (!bits)
        return;
    json_t *list = json_array();
    for (int bit = 0; bit < count; bit++)
        if (bits & 1 << bit)
            json_array_append_new(list, json_string(names[bit]));
    json_object_set_new(owner, "locks", list);
}

static json_t *room_to_json(const DwManor *manor, const DwRoom *room) {
    json_t *object = json_pack("{si ss*}", "id", room->id, "name", room->name);
    if (manor->paced)
        dw_journey_write_room(manor, room, object);
    if (room->scares.monster)
        json_object_set_new(object, "monster", json_true());
    if (room->item)
        json_object_set_new(object, "item", json_true());
    if (room->scares.stingers)
        json_object_set_new(object, "stingers", json_integer(room->scares.stingers));
    if (room->scares.lights)
        json_object_set_new(object, "lights", json_integer(room->scares.lights));
    if (room->sound)
        json_object_set_new(object, "sound", json_string(room->sound));
    write_locks(object, room->locks, dw_lock_names, DW_LOCK_COUNT);
    dw_json_restore_unknown(object, room->unknown);
    return object;
}

static json_t *door_to_json(const DwManor *manor, const DwDoor *door) {
    const int level = dw_floors_nearest(manor->floors, door->a);
    const DwTile a = dw_floors_local(manor->floors, level, door->a);
    const DwTile b = dw_floors_local(manor->floors, level, door->b);
    json_t *object = json_pack("{s[ii] s[ii]}", "a", a.x, a.y, "b", b.x, b.y);
    if (manor->paced)
        dw_journey_write_door(manor, door, object);
    if (door->locked)
        json_object_set_new(object, "locked", json_true());
    dw_json_restore_unknown(object, door->unknown);
    return object;
}

static json_t *tiles_to_json(const DwManor *manor, int level) {
    const DwBox box = dw_floors_box(manor->floors, level);
    json_t *rows = json_array();
    for (int y = box.y0; y < box.y1; y++) {
        json_t *row = json_array();
        for (int x = box.x0; x < box.x1; x++) {
            const int room = dw_manor_room_at(manor, x, y);
            json_array_append_new(row, json_integer(room < 0 ? DW_OUTSIDE : manor->rooms[room].id));
        }
        json_array_append_new(rows, row);
    }
    return rows;
}

static json_t *other_floors_to_json(const DwManor *manor) {
    json_t *floors = json_array();
    for (int level = manor->floors.lowest; level <= dw_floors_highest(manor->floors); level++) {
        if (level == 0)
            continue;
        json_t *floor = json_pack("{si so}", "level", level, "tiles", tiles_to_json(manor, level));
        dw_json_restore_unknown(floor, manor->floors_unknown[level + DW_MAX_FLOORS]);
        json_array_append_new(floors, floor);
    }
    return floors;
}

json_t *dw_manor_to_json(const DwManor *manor) {
    json_t *rooms = json_array();
    for (int room = 0; room < manor->room_count; room++)
        json_array_append_new(rooms, room_to_json(manor, &manor->rooms[room]));
    json_t *doors = json_array();
    for (int door = 0; door < manor->door_count; door++)
        json_array_append_new(doors, door_to_json(manor, &manor->doors[door]));

    json_t *object = json_pack("{si}", "start", manor->rooms[manor->start].id);
    write_locks(object, manor->start_locked | manor->layout_locked << 1, manor_lock_names,
                DW_COUNT(manor_lock_names));
    if (manor->paced)
        dw_journey_write_head(manor, object);
    json_object_set_new(object, "tiles", tiles_to_json(manor, 0));
    if (manor->floors.count > 1)
        json_object_set_new(object, "floors", other_floors_to_json(manor));
    json_object_set_new(object, "rooms", rooms);
    json_object_set_new(object, "doors", doors);
    if (manor->paced)
        dw_journey_write_tail(manor, object);
    dw_json_restore_unknown(object, manor->unknown);
    return object;
}
