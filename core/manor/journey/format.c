#include "core/manor/journey/format.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"
#include "core/tension/intent.h"

static const char *const entrance_keys[] = {"a", "b", "locked", NULL};
static const char *const stair_keys[] = {"floor",  "x",     "y",      "width",
                                         "height", "rises", "locked", NULL};
static const char *const beat_keys[] = {"room",  "event",  "lights", "ambience",
                                        "sound", "locked", NULL};
static const char *const compass_names[DW_COMPASS_COUNT] = {"north", "east", "south", "west"};
static const char *const side_names[] = {"a", "b"};

bool dw_journey_is_in_json(const DwJsonReader *reader, const json_t *object) {
    return json_number_value(json_object_get(reader->root, "version")) >= 2 &&
           (dw_json_member(object, "beats") || dw_json_member(object, "goal") ||
            dw_json_member(object, "floors") || dw_json_member(object, "entrance"));
}

bool dw_journey_json_has_ambience(const json_t *object) {
    static const char *const lists[] = {"rooms", "beats"};
    for (int list = 0; list < DW_COUNT(lists); list++) {
        const json_t *members = json_object_get(object, lists[list]);
        for (size_t i = 0; i < json_array_size(members); i++)
            if (dw_json_member(json_array_get(members, i), "ambience"))
                return true;
    }
    return false;
}

/* An optional list of objects, of at most `most`. */
static bool check_list(DwJsonReader *reader, const json_t *owner, const char *key, int most) {
    const json_t *list = dw_json_member(owner, key);
    if (list && !dw_json_require(reader, owner, key, JSON_ARRAY))
        return false;
    if (json_array_size(list) > (size_t)most)
        return DW_JSON_FAIL(reader, owner, list, _("“%s” may list at most %d"), key, most);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!json_is_object(json_array_get(list, i)))
            return DW_JSON_FAIL(reader, list, json_array_get(list, i),
                                _("each of “%s” must be an object, in { }"), key);
    return true;
}

static bool require_int(DwJsonReader *reader, const json_t *object, const char *key, int low,
                        int high, int *out) {
    return dw_json_require(reader, object, key, JSON_INTEGER) &&
           dw_json_get_int(reader, object, key, low, high, out);
}

bool dw_journey_read_floors(DwJsonReader *reader, const json_t *object, DwFloors *floors) {
    if (!check_list(reader, object, "floors", DW_MAX_FLOORS - 1))
        return false;
    const json_t *list = dw_json_member(object, "floors");
    unsigned seen = 1U << DW_MAX_FLOORS;
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *floor = json_array_get(list, i);
        int level = 0;
        if (!require_int(reader, floor, "level", 1 - DW_MAX_FLOORS, DW_MAX_FLOORS - 1, &level))
            return false;
        if (seen & 1U << (level + DW_MAX_FLOORS))
            return DW_JSON_FAIL(reader, list, floor, _("two floors have the level %d"), level);
        seen |= 1U << (level + DW_MAX_FLOORS);
        const int highest = MAX(dw_floors_highest(*floors), level);
        floors->lowest = MIN(floors->lowest, level);
        floors->count = highest - floors->lowest + 1;
        if (floors->count > DW_MAX_FLOORS)
            return DW_JSON_FAIL(reader, list, floor, _("a manor has at most %d floors"),
                                DW_MAX_FLOORS);
    }
    return true;
}

static bool read_key(DwJsonReader *reader, const json_t *owner, const json_t *name, DwManor *manor,
                     DwKeys *keys) {
    if (!json_is_string(name) || !*json_string_value(name))
        return DW_JSON_FAIL(reader, owner, name, _("a key’s name must be text, in quotes"));
    const DwKeys key = dw_manor_name_key(manor, json_string_value(name));
    *keys |= key;
    return key || DW_JSON_FAIL(reader, owner, name, _("a manor has at most %d keys"), DW_MAX_KEYS);
}

bool dw_journey_read_room(DwJsonReader *reader, const json_t *object, DwManor *manor,
                          DwRoom *room) {
    const json_t *keys = dw_json_member(object, "keys");
    if (keys && !dw_json_require(reader, object, "keys", JSON_ARRAY))
        return false;
    for (size_t i = 0; i < json_array_size(keys); i++)
        if (!read_key(reader, keys, json_array_get(keys, i), manor, &room->keys))
            return false;
    return dw_json_get_shared_text(reader, object, "type", &room->type) &&
           dw_json_get_bool(reader, object, "private", &room->is_private) &&
           dw_json_get_bool(reader, object, "safe", &room->safe) &&
           dw_json_get_int(reader, object, "ambience", 0, DW_MAX_AMBIENCE, &room->ambience);
}

static bool read_level(DwJsonReader *reader, const json_t *object, const DwManor *manor,
                       int *level) {
    return dw_json_get_int(reader, object, "floor", manor->floors.lowest,
                           dw_floors_highest(manor->floors), level);
}

bool dw_journey_read_door(DwJsonReader *reader, const json_t *object, DwManor *manor,
                          DwDoor *door) {
    const json_t *needs = dw_json_member(object, "needs");
    int level = 0;
    int side = -1;
    if (!read_level(reader, object, manor, &level) ||
        !dw_json_get_choice(reader, object, "opens_from", side_names, DW_COUNT(side_names),
                            &side) ||
        (needs && !read_key(reader, object, needs, manor, &door->needs)))
        return false;
    door->opens_from = (DwBolt)(DW_BOLT_A + side);
    door->a = dw_floors_place(manor->floors, level, door->a);
    door->b = dw_floors_place(manor->floors, level, door->b);
    return true;
}

static bool read_room_id(DwJsonReader *reader, const json_t *object, const char *key,
                         const DwManor *manor, int *room) {
    int id = 0;
    if (!require_int(reader, object, key, 0, DW_ROOM_MAX_ID, &id))
        return false;
    *room = dw_manor_find_room(manor, id);
    return *room >= 0 || DW_JSON_FAIL(reader, object, json_object_get(object, key),
                                      _("“%s” is %d, which is not in “rooms”"), key, id);
}

/* The tile outside may be one step off the grid. */
static bool read_entrance_tile(DwJsonReader *reader, const json_t *door, const char *key,
                               int margin, DwFloors floors, DwTile *tile) {
    const json_t *pair = dw_json_require(reader, door, key, JSON_ARRAY);
    const json_t *x = json_array_get(pair, 0);
    const json_t *y = json_array_get(pair, 1);
    if (json_array_size(pair) != 2 || !dw_json_is_whole(x, -margin, floors.width - 1 + margin) ||
        !dw_json_is_whole(y, -margin, floors.height - 1 + margin))
        return DW_JSON_FAIL(reader, door, pair, _("a door’s “%s” must be [x, y] on the %dx%d grid"),
                            key, floors.width, floors.height);
    *tile =
        dw_floors_place(floors, 0, (DwTile){(int)json_number_value(x), (int)json_number_value(y)});
    return true;
}

static bool read_entrance(DwJsonReader *reader, const json_t *owner, DwManor *manor) {
    json_t *object = dw_json_member(owner, "entrance");
    manor->has_entrance = object != NULL;
    if (!object || !dw_json_require(reader, owner, "entrance", JSON_OBJECT))
        return !object;
    dw_json_keep_unknown(object, entrance_keys, &manor->entrance.unknown);
    return read_entrance_tile(reader, object, "a", 0, manor->floors, &manor->entrance.a) &&
           read_entrance_tile(reader, object, "b", 1, manor->floors, &manor->entrance.b) &&
           dw_json_get_bool(reader, object, "locked", &manor->entrance.locked);
}

static bool read_stair(DwJsonReader *reader, json_t *object, DwManor *manor) {
    const DwFloors floors = manor->floors;
    DwTile at = {0};
    DwTile size = {0};
    DwStair stair = {0};
    int level = 0;
    if (!read_level(reader, object, manor, &level) ||
        !require_int(reader, object, "x", 0, floors.width - 1, &at.x) ||
        !require_int(reader, object, "y", 0, floors.height - 1, &at.y) ||
        !require_int(reader, object, "width", 1, floors.width - at.x, &size.x) ||
        !require_int(reader, object, "height", 1, floors.height - at.y, &size.y))
        return false;
    int rises = size.x > size.y ? DW_COMPASS_EAST : DW_COMPASS_NORTH;
    if (!dw_json_get_choice(reader, object, "rises", compass_names, DW_COMPASS_COUNT, &rises) ||
        !dw_json_get_bool(reader, object, "locked", &stair.locked))
        return false;
    at = dw_floors_place(floors, level, at);
    stair.box = (DwBox){at.x, at.y, at.x + size.x, at.y + size.y};
    stair.rises = (DwCompass)rises;
    dw_manor_add_stair(manor, &stair);
    dw_json_keep_unknown(object, stair_keys, &manor->stairs[manor->stair_count - 1].unknown);
    return true;
}

static bool read_beat(DwJsonReader *reader, json_t *object, const DwManor *manor, DwBeat *beat) {
    int event = DW_BEAT_NONE;
    beat->lights = beat->ambience = DW_AS_THE_ROOM;
    dw_json_keep_unknown(object, beat_keys, &beat->unknown);
    const bool read =
        read_room_id(reader, object, "room", manor, &beat->room) &&
        dw_json_get_choice(reader, object, "event", dw_event_names, DW_BEAT_EVENT_COUNT, &event) &&
        dw_json_get_int(reader, object, "lights", 0, DW_MAX_LIGHTS, &beat->lights) &&
        dw_json_get_int(reader, object, "ambience", 0, DW_MAX_AMBIENCE, &beat->ambience) &&
        dw_json_get_shared_text(reader, object, "sound", &beat->sound) &&
        dw_json_get_bool(reader, object, "locked", &beat->locked);
    beat->event = (DwBeatEvent)event;
    return read;
}

bool dw_journey_read(DwJsonReader *reader, const json_t *object, DwManor *manor) {
    g_assert(manor->paced && !manor->beats);
    if (!check_list(reader, object, "stairs", DW_MAX_STAIRS) ||
        !check_list(reader, object, "beats", DW_MAX_BEATS) ||
        !read_entrance(reader, object, manor) ||
        !dw_json_get_bool(reader, object, "escape", &manor->escape) ||
        (dw_json_member(object, "goal") &&
         !read_room_id(reader, object, "goal", manor, &manor->goal)))
        return false;
    const json_t *stairs = dw_json_member(object, "stairs");
    for (size_t i = 0; i < json_array_size(stairs); i++)
        if (!read_stair(reader, json_array_get(stairs, i), manor))
            return false;
    const json_t *beats = dw_json_member(object, "beats");
    manor->beat_count = (int)json_array_size(beats);
    manor->beats = DW_NEW(DwBeat, manor->beat_count);
    for (int i = 0; i < manor->beat_count; i++)
        if (!read_beat(reader, json_array_get(beats, (size_t)i), manor, &manor->beats[i]))
            return false;
    return true;
}

static void write_flag(json_t *object, const char *key, bool set) {
    if (set)
        json_object_set_new(object, key, json_true());
}

static void write_int(json_t *object, const char *key, int value, int unwritten) {
    if (value != unwritten)
        json_object_set_new(object, key, json_integer(value));
}

void dw_journey_write_room(const DwManor *manor, const DwRoom *room, json_t *object) {
    if (room->type)
        json_object_set_new(object, "type", json_string(room->type));
    write_flag(object, "private", room->is_private);
    write_flag(object, "safe", room->safe);
    json_t *keys = room->keys ? json_array() : NULL;
    for (DwKeys left = room->keys; left; left &= left - 1)
        json_array_append_new(keys, json_string(manor->key_names[dw_keys_first(left)]));
    if (keys)
        json_object_set_new(object, "keys", keys);
    write_int(object, "ambience", room->ambience, room == &manor->rooms[manor->start] ? -1 : 0);
}

void dw_journey_write_door(const DwManor *manor, const DwDoor *door, json_t *object) {
    write_int(object, "floor", dw_floors_nearest(manor->floors, door->a), 0);
    if (door->needs)
        json_object_set_new(object, "needs", json_string(dw_manor_key_name(manor, door->needs)));
    if (door->opens_from)
        json_object_set_new(object, "opens_from",
                            json_string(side_names[door->opens_from - DW_BOLT_A]));
}

void dw_journey_write_head(const DwManor *manor, json_t *object) {
    if (manor->goal >= 0)
        json_object_set_new(object, "goal", json_integer(manor->rooms[manor->goal].id));
    write_flag(object, "escape", manor->escape);
    if (!manor->has_entrance)
        return;
    const DwTile a = dw_floors_local(manor->floors, 0, manor->entrance.a);
    const DwTile b = dw_floors_local(manor->floors, 0, manor->entrance.b);
    json_t *entrance = json_pack("{s[ii] s[ii]}", "a", a.x, a.y, "b", b.x, b.y);
    write_flag(entrance, "locked", manor->entrance.locked);
    dw_json_restore_unknown(entrance, manor->entrance.unknown);
    json_object_set_new(object, "entrance", entrance);
}

static json_t *stair_to_json(const DwManor *manor, const DwStair *stair) {
    const DwTile corner = {stair->box.x0, stair->box.y0};
    const int level = dw_floors_nearest(manor->floors, corner);
    const DwTile at = dw_floors_local(manor->floors, level, corner);
    json_t *object = json_pack("{si si si si si ss}", "floor", level, "x", at.x, "y", at.y, "width",
                               dw_box_width(stair->box), "height", dw_box_height(stair->box),
                               "rises", compass_names[stair->rises]);
    write_flag(object, "locked", stair->locked);
    dw_json_restore_unknown(object, stair->unknown);
    return object;
}

static json_t *beat_to_json(const DwManor *manor, const DwBeat *beat) {
    json_t *object = json_pack("{si ss*}", "room", manor->rooms[beat->room].id, "event",
                               beat->event ? dw_event_names[beat->event] : NULL);
    write_int(object, "lights", beat->lights, DW_AS_THE_ROOM);
    write_int(object, "ambience", beat->ambience, DW_AS_THE_ROOM);
    if (beat->sound)
        json_object_set_new(object, "sound", json_string(beat->sound));
    write_flag(object, "locked", beat->locked);
    dw_json_restore_unknown(object, beat->unknown);
    return object;
}

void dw_journey_write_tail(const DwManor *manor, json_t *object) {
    json_t *stairs = manor->stair_count ? json_array() : NULL;
    for (int stair = 0; stair < manor->stair_count; stair++)
        json_array_append_new(stairs, stair_to_json(manor, &manor->stairs[stair]));
    if (stairs)
        json_object_set_new(object, "stairs", stairs);
    json_t *beats = json_array();
    for (int beat = 0; beat < manor->beat_count; beat++)
        json_array_append_new(beats, beat_to_json(manor, &manor->beats[beat]));
    json_object_set_new(object, "beats", beats);
}
