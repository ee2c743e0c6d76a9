#include "core/grounds/format.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/overrides.h"

#include <math.h>

static const char *const keys[] = {"start",     "goal",      "start_locked", "goal_locked",
                                   "lean",      "tiles",     "locks",        "monsters",
                                   "stretches", "overrides", "tileset",      NULL};

static bool read_cell(DwJsonReader *reader, const json_t *owner, const char *key,
                      const DwGrounds *grounds, int *cell) {
    const json_t *pair = dw_json_member(owner, key);
    const json_t *x = json_array_get(pair, 0);
    const json_t *y = json_array_get(pair, 1);
    if (json_array_size(pair) != 2 || !dw_json_is_whole(x, 0, grounds->width - 1) ||
        !dw_json_is_whole(y, 0, grounds->height - 1))
        return DW_JSON_FAIL(reader, owner, pair, _("“%s” must be [x, y] on the %dx%d grid"), key,
                            grounds->width, grounds->height);
    *cell = dw_grounds_cell(grounds, (int)json_number_value(x), (int)json_number_value(y));
    return true;
}

/* `known` remembers the names met so far, each with its tile plus one. */
static bool read_row(DwJsonReader *reader, const json_t *rows, int y, GHashTable *known,
                     DwGrounds *grounds) {
    const json_t *row = json_array_get(rows, (size_t)y);
    if (json_array_size(row) != (size_t)grounds->width)
        return DW_JSON_FAIL(reader, rows, row,
                            _("row %d of “tiles” has %d tiles, but row 1 has %d"), y + 1,
                            (int)json_array_size(row), grounds->width);
    for (int x = 0; x < grounds->width; x++) {
        const json_t *value = json_array_get(row, (size_t)x);
        const char *name = json_string_value(value);
        if (!name)
            return DW_JSON_FAIL(reader, row, value, _("a tile must be a name, in quotes"));
        int tile = GPOINTER_TO_INT(g_hash_table_lookup(known, name)) - 1;
        if (tile == DW_NO_TILE) {
            tile = dw_grounds_read_tile(reader, value, grounds->tileset, name);
            g_hash_table_insert(known, (gpointer)name, GINT_TO_POINTER(tile + 1));
        }
        if (tile == DW_NO_TILE)
            return false;
        grounds->tiles[y * grounds->width + x] = (int16_t)tile;
    }
    return true;
}

static bool read_lock(DwJsonReader *reader, const json_t *list, json_t *run, DwGrounds *grounds) {
    const json_t *x = json_array_get(run, 0);
    const json_t *y = json_array_get(run, 1);
    const json_t *length = json_array_get(run, 2);
    if (json_array_size(run) != 3 || !dw_json_is_whole(x, 0, grounds->width - 1) ||
        !dw_json_is_whole(y, 0, grounds->height - 1) ||
        !dw_json_is_whole(length, 1, grounds->width - (int)json_number_value(x)))
        return DW_JSON_FAIL(reader, list, run,
                            _("a lock must be [x, y, length] along a row of the %dx%d grid"),
                            grounds->width, grounds->height);
    const int cell = (int)json_number_value(y) * grounds->width + (int)json_number_value(x);
    memset(grounds->locks + cell, true, (size_t)json_number_value(length));
    return true;
}

static bool read_monster(DwJsonReader *reader, const json_t *list, json_t *object,
                         DwGrounds *grounds) {
    static const char *const known[] = {"at", "locked", NULL};
    if (!json_is_object(object))
        return DW_JSON_FAIL(reader, list, object, _("a monster must be an object, in { }"));
    dw_grounds_add_monster(grounds, 0, false);
    DwGroundsMonster *monster = &grounds->monsters[grounds->monster_count - 1];
    dw_json_keep_unknown(object, known, &monster->unknown);
    return read_cell(reader, object, "at", grounds, &monster->cell) &&
           dw_json_get_bool(reader, object, "locked", &monster->locked);
}

static bool read_stretch(DwJsonReader *reader, const json_t *list, json_t *object,
                         DwGrounds *grounds) {
    static const char *const known[] = {"sound", "sound_locked", "locked", NULL};
    if (!json_is_object(object))
        return DW_JSON_FAIL(reader, list, object, _("a stretch must be an object, in { }"));
    DwStretch *stretch = &grounds->stretches[grounds->stretch_count++];
    dw_json_keep_unknown(object, known, &stretch->unknown);
    return dw_json_get_shared_text(reader, object, "sound", &stretch->sound) &&
           dw_json_get_bool(reader, object, "sound_locked", &stretch->sound_locked) &&
           dw_json_get_bool(reader, object, "locked", &stretch->locked);
}

static bool read_list(DwJsonReader *reader, const json_t *owner, const char *key, int most,
                      bool (*read)(DwJsonReader *, const json_t *, json_t *, DwGrounds *),
                      DwGrounds *grounds) {
    const json_t *list = dw_json_member(owner, key);
    if (list && !dw_json_require(reader, owner, key, JSON_ARRAY))
        return false;
    if (json_array_size(list) > (size_t)most)
        return DW_JSON_FAIL(reader, owner, list, _("“%s” may have at most %d entries"), key, most);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!read(reader, list, json_array_get(list, i), grounds))
            return false;
    return true;
}

static bool read_lean(DwJsonReader *reader, const json_t *object, double *lean) {
    const json_t *value = dw_json_member(object, "lean");
    *lean = json_number_value(value);
    return !value || (json_is_number(value) && fabs(*lean) <= 1) ||
           DW_JSON_FAIL(reader, object, value, _("“lean” must be a number from -1 to 1"));
}

/* Where a file names neither, the map is crossed from its first walkable cell to its last. */
static void choose_ends(DwGrounds *grounds) {
    while (grounds->start < grounds->goal && !dw_grounds_is_walkable(grounds, grounds->start))
        grounds->start++;
    while (grounds->goal > grounds->start && !dw_grounds_is_walkable(grounds, grounds->goal))
        grounds->goal--;
}

static bool read_ends(DwJsonReader *reader, const json_t *object, DwGrounds *grounds) {
    choose_ends(grounds);
    return (!dw_json_member(object, "start") ||
            read_cell(reader, object, "start", grounds, &grounds->start)) &&
           (!dw_json_member(object, "goal") ||
            read_cell(reader, object, "goal", grounds, &grounds->goal)) &&
           dw_json_get_bool(reader, object, "start_locked", &grounds->start_locked) &&
           dw_json_get_bool(reader, object, "goal_locked", &grounds->goal_locked);
}

DwGrounds *dw_grounds_from_json(DwJsonReader *reader, json_t *object, int stretch_count) {
    const json_t *rows = dw_json_require(reader, object, "tiles", JSON_ARRAY);
    if (!rows)
        return NULL;
    const size_t width = json_array_size(json_array_get(rows, 0));
    const size_t height = json_array_size(rows);
    if (MIN(width, height) < 1 || MAX(width, height) > DW_GROUNDS_MAX_SIDE) {
        dw_json_report(reader, object, rows,
                       _("“tiles” must be 1 to %d rows, each a list of 1 to %d tile names"),
                       DW_GROUNDS_MAX_SIDE, DW_GROUNDS_MAX_SIDE);
        return NULL;
    }
    g_autoptr(DwTileset) tileset = dw_grounds_read_tileset(reader, object);
    if (!tileset)
        return NULL;
    g_autoptr(DwGrounds) grounds = dw_grounds_new(tileset, (int)width, (int)height, 0);
    g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal);
    for (int y = 0; y < grounds->height; y++)
        if (!read_row(reader, rows, y, known, grounds))
            return NULL;
    if (!read_ends(reader, object, grounds) || !read_lean(reader, object, &grounds->lean) ||
        !read_list(reader, object, "locks", dw_grounds_area(grounds), read_lock, grounds) ||
        !read_list(reader, object, "monsters", DW_GROUNDS_MAX_MONSTERS, read_monster, grounds) ||
        !read_list(reader, object, "stretches", DW_CURVE_MAX_POINTS, read_stretch, grounds))
        return NULL;
    grounds->stretch_count = stretch_count;
    dw_json_keep_unknown(object, keys, &grounds->unknown);
    return g_steal_pointer(&grounds);
}

json_t *dw_grounds_cell_to_json(const DwGrounds *grounds, int cell) {
    return json_pack("[ii]", cell % grounds->width, cell / grounds->width);
}

static json_t *true_or_nothing(bool flag) {
    return flag ? json_true() : NULL;
}

static json_t *unless_empty(json_t *list) {
    if (json_array_size(list) == 0)
        g_clear_pointer(&list, json_decref);
    return list;
}

static json_t *write_tiles(const DwGrounds *grounds) {
    g_autoptr(json_t) names = json_array();
    for (int tile = 0; tile < grounds->tileset->count; tile++)
        json_array_append_new(names, json_string(grounds->tileset->tiles[tile].name));
    json_t *rows = json_array();
    for (int y = 0; y < grounds->height; y++) {
        json_t *row = json_array();
        for (int x = 0; x < grounds->width; x++)
            json_array_append(
                row, json_array_get(names, (size_t)grounds->tiles[y * grounds->width + x]));
        json_array_append_new(rows, row);
    }
    return rows;
}

static json_t *write_locks(const DwGrounds *grounds) {
    json_t *runs = json_array();
    for (int y = 0; y < grounds->height; y++)
        for (int x = 0; x < grounds->width; x++) {
            const int first = x;
            while (x < grounds->width && grounds->locks[y * grounds->width + x])
                x++;
            if (x > first)
                json_array_append_new(runs, json_pack("[iii]", first, y, x - first));
        }
    return unless_empty(runs);
}

static json_t *write_monsters(const DwGrounds *grounds) {
    json_t *list = json_array();
    for (int i = 0; i < grounds->monster_count; i++) {
        const DwGroundsMonster *monster = &grounds->monsters[i];
        json_t *object =
            json_pack("{so so*}", "at", dw_grounds_cell_to_json(grounds, monster->cell), "locked",
                      true_or_nothing(monster->locked));
        dw_json_restore_unknown(object, monster->unknown);
        json_array_append_new(list, object);
    }
    return unless_empty(list);
}

static json_t *write_stretches(const DwGrounds *grounds) {
    json_t *list = json_array();
    for (int i = 0; i < grounds->stretch_count; i++) {
        const DwStretch *stretch = &grounds->stretches[i];
        json_t *object = json_pack("{ss* so* so*}", "sound", stretch->sound, "sound_locked",
                                   true_or_nothing(stretch->sound_locked), "locked",
                                   true_or_nothing(stretch->locked));
        dw_json_restore_unknown(object, stretch->unknown);
        json_array_append_new(list, object);
    }
    return list;
}

json_t *dw_grounds_to_json(const DwGrounds *grounds) {
    json_t *object =
        json_pack("{so so* so so* so so so* so* so}", "start",
                  dw_grounds_cell_to_json(grounds, grounds->start), "start_locked",
                  true_or_nothing(grounds->start_locked), "goal",
                  dw_grounds_cell_to_json(grounds, grounds->goal), "goal_locked",
                  true_or_nothing(grounds->goal_locked), "lean", dw_json_number(grounds->lean),
                  "tiles", write_tiles(grounds), "locks", write_locks(grounds), "monsters",
                  write_monsters(grounds), "stretches", write_stretches(grounds));
    dw_grounds_write_tileset(grounds->tileset, object);
    dw_json_restore_unknown(object, grounds->unknown);
    return object;
}
