#include "core/grounds/tiles/tileset_json.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

enum {
    MAX_PARTIALS = 256,
    MAX_PARTIAL_SIDE = 256,
    MAX_NAME_BYTES = 16384, /* a stack of layers names each of them */
};

static bool read_name(DwJsonReader *reader, const json_t *object, char **out) {
    const json_t *name = dw_json_require(reader, object, "name", JSON_STRING);
    if (!name)
        return false;
    if (json_string_length(name) > MAX_NAME_BYTES)
        return DW_JSON_FAIL(reader, object, name, _("“%s” is longer than the limit of %d bytes"),
                            "name", MAX_NAME_BYTES);
    *out = dw_text_one_line(json_string_value(name));
    return true;
}

/* An optional list of up to `most` objects. */
static bool read_list(DwJsonReader *reader, const json_t *object, const char *key, int most,
                      json_t **list) {
    if (!dw_json_member(object, key))
        return true;
    *list = dw_json_require(reader, object, key, JSON_ARRAY);
    if (json_array_size(*list) > (size_t)most)
        return DW_JSON_FAIL(reader, object, *list, _("“%s” is past the limit of %d items"), key,
                            most);
    for (size_t i = 0; i < json_array_size(*list); i++)
        if (!json_is_object(json_array_get(*list, i)))
            return DW_JSON_FAIL(reader, *list, json_array_get(*list, i),
                                _("each item of “%s” must be an object, in { }"), key);
    return *list != NULL;
}

static bool read_image(DwJsonReader *reader, const json_t *object, DwTileImage *image,
                       DwImageTotal *total) {
    const json_t *data = dw_json_require(reader, object, "data", JSON_STRING);
    if (!data || !read_name(reader, object, &image->name))
        return false;
    /* Exports write the image to a file of this name. */
    if (strpbrk(image->name, "/\\") || !image->name[strspn(image->name, ".")])
        return DW_JSON_FAIL(reader, object, NULL, _("“%s” is not the name of a file"), image->name);
    gsize size = 0;
    guchar *bytes = g_base64_decode(json_string_value(data), &size);
    image->bytes = g_bytes_new_take(bytes, size);
    g_autoptr(GError) error = NULL;
    if (!dw_tile_image_measure(image, total, &error))
        return DW_JSON_FAIL(reader, object, data, "%s", error->message);
    image->tile_width = image->width;
    image->tile_height = image->height;
    const int most = DW_TILESET_MAX_TILE_SIDE;
    int key = -1;
    if (!dw_json_get_int(reader, object, "tile_width", 1, most, &image->tile_width) ||
        !dw_json_get_int(reader, object, "tile_height", 1, most, &image->tile_height) ||
        !dw_json_get_int(reader, object, "margin", 0, most, &image->margin) ||
        !dw_json_get_int(reader, object, "spacing", 0, most, &image->spacing) ||
        !dw_json_get_int(reader, object, "colour_key", 0, 0xffffff, &key))
        return false;
    image->colour_key = key < 0 ? 0 : 0xff000000U | (uint32_t)key;
    return MAX(image->tile_width, image->tile_height) <= most ||
           DW_JSON_FAIL(reader, object, NULL, _("%s is past the limit of %d pixels a side"),
                        image->name, most);
}

static bool read_piece(const json_t *list, const DwTileset *tileset, DwTilePiece *piece) {
    const int most[] = {tileset->image_count - 1, G_MAXINT, 7, DW_TILESET_MAX_LAYERS - 1};
    int values[DW_COUNT(most)];
    for (int i = 0; i < DW_COUNT(most); i++) {
        const json_t *value = json_array_get(list, (size_t)i);
        if (!dw_json_is_whole(value, 0, most[i]))
            return false;
        values[i] = (int)json_number_value(value);
    }
    *piece = (DwTilePiece){values[0], values[1], (unsigned)values[2], values[3]};
    return piece->index < dw_tile_image_count(&tileset->images[piece->image]);
}

static bool read_pieces(DwJsonReader *reader, const json_t *object, const DwTileset *tileset,
                        DwTileType *tile) {
    if (!dw_json_member(object, "pieces"))
        return true;
    const json_t *pieces = dw_json_require(reader, object, "pieces", JSON_ARRAY);
    if (json_array_size(pieces) > DW_TILESET_MAX_LAYERS)
        return DW_JSON_FAIL(reader, object, pieces, _("“%s” is past the limit of %d items"),
                            "pieces", DW_TILESET_MAX_LAYERS);
    tile->piece_count = (int)json_array_size(pieces);
    tile->pieces = DW_NEW(DwTilePiece, tile->piece_count);
    for (int i = 0; i < tile->piece_count; i++)
        if (!read_piece(json_array_get(pieces, (size_t)i), tileset, &tile->pieces[i]))
            return DW_JSON_FAIL(reader, object, pieces,
                                _("each piece must be [image, index, flips, layer], and lie in one "
                                  "of the images"));
    return pieces != NULL;
}

static bool read_neighbours(DwJsonReader *reader, const json_t *object, const char *key,
                            DwTileset *tileset, int tile, DwSide side) {
    const json_t *value = dw_json_require(reader, object, key, JSON_STRING);
    if (!value)
        return false;
    guint64 next = 0;
    for (const char *at = json_string_value(value); *(at += strspn(at, " "));) {
        char *end = NULL;
        const guint64 first = g_ascii_strtoull(at, &end, 10);
        const guint64 last = *end == '-' ? g_ascii_strtoull(end + 1, &end, 10) : first;
        if (!g_ascii_isdigit(*at) || first < next || last < first ||
            last >= (guint64)tileset->count)
            return DW_JSON_FAIL(reader, object, value,
                                _("“%s” must list rising tile numbers below %d, as in “0-3 7”"),
                                key, tileset->count);
        for (next = first; next <= last; next++)
            dw_tileset_allow(tileset, tile, side, (int)next);
        at = end;
    }
    return true;
}

static bool read_tile(DwJsonReader *reader, const json_t *object, DwTileset *tileset, int index) {
    DwTileType *tile = &tileset->tiles[index];
    if (!read_name(reader, object, &tile->name))
        return false;
    if (dw_tileset_find(tileset, tile->name) != index)
        return DW_JSON_FAIL(reader, object, NULL, _("there are two tiles named “%s”"), tile->name);
    const json_t *weight = dw_json_member(object, "weight");
    tile->weight = weight ? json_number_value(weight) : 1;
    if ((weight && !json_is_number(weight)) || tile->weight < 0 ||
        tile->weight > DW_TILESET_MAX_WEIGHT)
        return DW_JSON_FAIL(reader, object, weight, _("“weight” must be a number from 0 to %d"),
                            DW_TILESET_MAX_WEIGHT);
    for (int i = 0; i < DW_FEATURE_COUNT; i++) {
        bool has = false;
        if (!dw_json_get_bool(reader, object, dw_tileset_feature_names[i], &has))
            return false;
        tile->features |= (unsigned)has << i;
    }
    return dw_json_get_int(reader, object, "family", 0, index, &tile->family) &&
           dw_json_get_int(reader, object, "variant", 0, 7, &tile->variant) &&
           read_pieces(reader, object, tileset, tile) &&
           read_neighbours(reader, object, "east", tileset, index, DW_EAST) &&
           read_neighbours(reader, object, "south", tileset, index, DW_SOUTH);
}

static bool read_partial(DwJsonReader *reader, const json_t *object, int tile_count,
                         DwPartial *partial) {
    const json_t *tiles = dw_json_require(reader, object, "tiles", JSON_ARRAY);
    partial->width = 1;
    if (!tiles || !read_name(reader, object, &partial->name) ||
        !dw_json_get_int(reader, object, "width", 1, MAX_PARTIAL_SIDE, &partial->width))
        return false;
    const int count = (int)json_array_size(tiles);
    partial->height = count / partial->width;
    partial->tiles = DW_NEW(int16_t, count);
    bool sound = count && count % partial->width == 0 && partial->height <= MAX_PARTIAL_SIDE;
    for (int i = 0; sound && i < count; i++) {
        const json_t *tile = json_array_get(tiles, (size_t)i);
        sound = dw_json_is_whole(tile, DW_NO_TILE, tile_count - 1);
        partial->tiles[i] = (int16_t)(sound ? json_number_value(tile) : 0);
    }
    return sound || DW_JSON_FAIL(reader, object, tiles,
                                 _("a partial must be 1 to %d whole rows of tile numbers below %d"),
                                 MAX_PARTIAL_SIDE, tile_count);
}

static void keep_unknown(const json_t *object, DwTileset *tileset) {
    static const char *const lists[] = {"tiles", "images", "partials"};
    static const char *const item_keys[][12] = {
        {"name", "family", "variant", "weight", "creep", "low-visibility", "blocked", "pieces",
         "east", "south"},
        {"name", "tile_width", "tile_height", "margin", "spacing", "colour_key", "data"},
        {"name", "width", "tiles"},
    };
    static const char *const known[] = {"name", "built_in", "tile_width", "tile_height", NULL};
    g_autoptr(json_t) rest = json_deep_copy(object);
    for (int i = 0; i < DW_COUNT(lists); i++) {
        const json_t *list = json_object_get(rest, lists[i]);
        size_t left = 0;
        for (size_t item = 0; item < json_array_size(list); item++) {
            for (const char *const *key = item_keys[i]; *key; key++)
                json_object_del(json_array_get(list, item), *key);
            left += json_object_size(json_array_get(list, item));
        }
        if (!left)
            json_object_del(rest, lists[i]);
    }
    dw_json_keep_unknown(rest, known, &tileset->unknown);
}

DwTileset *dw_tileset_from_json(DwJsonReader *reader, json_t *object) {
    json_t *tiles = NULL, *images = NULL, *partials = NULL;
    if (!read_list(reader, object, "tiles", DW_TILESET_MAX_TILES, &tiles) ||
        !read_list(reader, object, "images", DW_TILESET_MAX_IMAGES, &images) ||
        !read_list(reader, object, "partials", MAX_PARTIALS, &partials))
        return NULL;
    if (!json_array_size(tiles)) {
        dw_json_report(reader, object, tiles, _("the tileset has no tiles"));
        return NULL;
    }
    g_autoptr(DwTileset) tileset = dw_tileset_new(NULL, (int)json_array_size(tiles));
    tileset->image_count = (int)json_array_size(images);
    tileset->images = DW_NEW(DwTileImage, tileset->image_count);
    tileset->partial_count = (int)json_array_size(partials);
    tileset->partials = DW_NEW(DwPartial, tileset->partial_count);

    const int most = DW_TILESET_MAX_TILE_SIDE;
    bool read = read_name(reader, object, &tileset->name) &&
                dw_json_get_bool(reader, object, "built_in", &tileset->built_in) &&
                dw_json_get_int(reader, object, "tile_width", 1, most, &tileset->tile_width) &&
                dw_json_get_int(reader, object, "tile_height", 1, most, &tileset->tile_height);
    if (read && tileset->image_count)
        read = dw_json_require(reader, object, "tile_width", JSON_INTEGER) &&
               dw_json_require(reader, object, "tile_height", JSON_INTEGER);
    DwImageTotal total = {0};
    for (int i = 0; read && i < tileset->image_count; i++)
        read = read_image(reader, json_array_get(images, (size_t)i), &tileset->images[i], &total);
    for (int i = 0; read && i < tileset->count; i++)
        read = read_tile(reader, json_array_get(tiles, (size_t)i), tileset, i);
    for (int i = 0; read && i < tileset->partial_count; i++)
        read = read_partial(reader, json_array_get(partials, (size_t)i), tileset->count,
                            &tileset->partials[i]);
    if (!read)
        return NULL;
    keep_unknown(object, tileset);
    return g_steal_pointer(&tileset);
}
