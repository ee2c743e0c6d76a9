#include "core/grounds/tiles/tileset_json.h"

const char *const dw_tileset_feature_names[DW_FEATURE_COUNT] = {"creep", "low-visibility",
                                                                "blocked"};

static void set_unless(json_t *object, const char *key, int value, int usual) {
    if (value != usual)
        json_object_set_new(object, key, json_integer(value));
}

/* A set of tiles as "0-3 7 9". */
static json_t *neighbours_to_json(const DwTileset *tileset, int tile, DwSide side) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int last = 0; last < tileset->count; last++) {
        if (!dw_tileset_allows(tileset, tile, side, last))
            continue;
        const int first = last;
        while (last + 1 < tileset->count && dw_tileset_allows(tileset, tile, side, last + 1))
            last++;
        g_string_append_printf(text, "%s%d", text->len ? " " : "", first);
        if (last > first)
            g_string_append_printf(text, "-%d", last);
    }
    return json_string(text->str);
}

static json_t *tile_to_json(const DwTileset *tileset, int index) {
    const DwTileType *tile = &tileset->tiles[index];
    json_t *object = json_pack("{ss}", "name", tile->name);
    set_unless(object, "family", tile->family, index);
    set_unless(object, "variant", tile->variant, 0);
    json_object_set_new(object, "weight", dw_json_number(tile->weight));
    for (int i = 0; i < DW_FEATURE_COUNT; i++)
        if (tile->features >> i & 1)
            json_object_set_new(object, dw_tileset_feature_names[i], json_true());
    json_t *pieces = json_array();
    for (int i = 0; i < tile->piece_count; i++) {
        const DwTilePiece *piece = &tile->pieces[i];
        json_array_append_new(pieces, json_pack("[iiii]", piece->image, piece->index,
                                                (int)piece->flips, piece->layer));
    }
    json_object_set_new(object, "pieces", pieces);
    json_object_set_new(object, "east", neighbours_to_json(tileset, index, DW_EAST));
    json_object_set_new(object, "south", neighbours_to_json(tileset, index, DW_SOUTH));
    return object;
}

static json_t *image_to_json(const DwTileImage *image) {
    json_t *object = json_pack("{ss}", "name", image->name);
    set_unless(object, "tile_width", image->tile_width, image->width);
    set_unless(object, "tile_height", image->tile_height, image->height);
    set_unless(object, "margin", image->margin, 0);
    set_unless(object, "spacing", image->spacing, 0);
    if (image->colour_key)
        json_object_set_new(object, "colour_key", json_integer(image->colour_key & 0xffffff));
    gsize size = 0;
    const guchar *data = g_bytes_get_data(image->bytes, &size);
    g_autofree char *text = g_base64_encode(data, size);
    json_object_set_new(object, "data", json_string(text));
    return object;
}

static json_t *partial_to_json(const DwPartial *partial) {
    json_t *tiles = json_array();
    for (int i = 0; i < partial->width * partial->height; i++)
        json_array_append_new(tiles, json_integer(partial->tiles[i]));
    return json_pack("{sssiso}", "name", partial->name, "width", partial->width, "tiles", tiles);
}

json_t *dw_tileset_to_json(const DwTileset *tileset) {
    json_t *tiles = json_array(), *partials = json_array(), *images = json_array();
    for (int i = 0; i < tileset->count; i++)
        json_array_append_new(tiles, tile_to_json(tileset, i));
    for (int i = 0; i < tileset->partial_count; i++)
        json_array_append_new(partials, partial_to_json(&tileset->partials[i]));
    for (int i = 0; i < tileset->image_count; i++)
        json_array_append_new(images, image_to_json(&tileset->images[i]));
    json_t *object = json_pack("{ss}", "name", tileset->name);
    if (tileset->built_in)
        json_object_set_new(object, "built_in", json_true());
    set_unless(object, "tile_width", tileset->tile_width, 0);
    set_unless(object, "tile_height", tileset->tile_height, 0);
    json_object_set_new(object, "tiles", tiles);
    json_object_set_new(object, "partials", partials);
    json_object_set_new(object, "images", images);

    g_autoptr(json_t) unknown = tileset->unknown ? json_loads(tileset->unknown, 0, NULL) : NULL;
    for (void *at = json_object_iter(unknown); at; at = json_object_iter_next(unknown, at)) {
        json_t *kept = json_object_iter_value(at);
        json_t *list = json_object_get(object, json_object_iter_key(at));
        if (!list)
            json_object_set(object, json_object_iter_key(at), kept);
        for (size_t i = 0; i < MIN(json_array_size(list), json_array_size(kept)); i++)
            json_object_update_missing(json_array_get(list, i), json_array_get(kept, i));
    }
    return object;
}
