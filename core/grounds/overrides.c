#include "core/grounds/overrides.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/graveyard.h"

static const char *const feature_names[] = {"creep", "low-visibility", "blocked"};

int dw_grounds_read_tile(DwJsonReader *reader, const json_t *value, const DwTileset *tileset,
                         const char *name) {
    int tile = dw_tileset_find(tileset, name);
    if (tile == DW_NO_TILE) {
        g_autofree char *lower = g_strstrip(g_ascii_strdown(name, -1));
        tile = dw_tileset_find(tileset, lower);
    }
    if (tile == DW_NO_TILE) {
        g_autofree char *shown = dw_text_as_name(name);
        g_autofree char *set = dw_text_as_name(tileset->name);
        dw_json_report(reader, value, value, _("the tileset “%s” has no tile “%s”"), set, shown);
    }
    return tile;
}

static bool read_override(DwJsonReader *reader, const json_t *object, DwTileType *tile) {
    const json_t *weight = dw_json_member(object, "weight");
    const json_t *features = dw_json_member(object, "features");
    if (weight) {
        tile->weight = json_number_value(weight);
        if (!json_is_number(weight) || tile->weight < 0 || tile->weight > DW_MAX_TILE_WEIGHT)
            return DW_JSON_FAIL(reader, object, weight, _("“weight” must be a number from 0 to %d"),
                                DW_MAX_TILE_WEIGHT);
    }
    if (!features)
        return true;
    tile->features = 0;
    for (size_t i = 0; i < json_array_size(features); i++) {
        const char *name = json_string_value(json_array_get(features, i));
        g_autoptr(GError) error = NULL;
        const int bit =
            dw_text_choose(name ? name : "?", feature_names, DW_COUNT(feature_names), &error);
        if (bit < 0)
            return DW_JSON_FAIL(reader, features, NULL, "features: %s", error->message);
        tile->features |= 1U << bit;
    }
    return dw_json_require(reader, object, "features", JSON_ARRAY);
}

DwTileset *dw_grounds_read_tileset(DwJsonReader *reader, const json_t *grounds) {
    json_t *named = dw_json_member(grounds, "tileset");
    if (json_is_object(named)) {
        DwTileset *tileset = dw_tileset_from_json(reader, named);
        /* Only the graveyard's own tiles may be looked up in the graveyard. */
        if (tileset)
            tileset->built_in = false;
        return tileset;
    }
    const char *name = json_string_value(named);
    if (named && (!name || g_ascii_strcasecmp(name, dw_graveyard()->name) != 0)) {
        dw_json_report(reader, grounds, named,
                       _("“tileset” must be \"%s\", or a whole tileset in { }"),
                       dw_graveyard()->name);
        return NULL;
    }
    if (!dw_json_member(grounds, "overrides"))
        return dw_tileset_ref(dw_graveyard());
    json_t *overrides = dw_json_require(reader, grounds, "overrides", JSON_OBJECT);
    g_autoptr(DwTileset) tileset = dw_tileset_copy(dw_graveyard());
    for (void *at = json_object_iter(overrides); at; at = json_object_iter_next(overrides, at)) {
        const char *key = json_object_iter_key(at);
        const json_t *object = dw_json_require(reader, overrides, key, JSON_OBJECT);
        const int tile = object ? dw_grounds_read_tile(reader, object, tileset, key) : DW_NO_TILE;
        if (tile == DW_NO_TILE || !read_override(reader, object, &tileset->tiles[tile]))
            return NULL;
    }
    return overrides ? g_steal_pointer(&tileset) : NULL;
}

static json_t *write_features(unsigned features) {
    json_t *list = json_array();
    for (int bit = 0; bit < DW_COUNT(feature_names); bit++)
        if (features >> bit & 1)
            json_array_append_new(list, json_string(feature_names[bit]));
    return list;
}

void dw_grounds_write_tileset(const DwTileset *tileset, json_t *grounds) {
    json_object_set_new(grounds, "tileset",
                        tileset->built_in ? json_string(tileset->name)
                                          : dw_tileset_to_json(tileset));
    g_autoptr(json_t) overrides = json_object();
    for (int i = 0; tileset->built_in && i < tileset->count; i++) {
        const DwTileType *tile = &tileset->tiles[i];
        const DwTileType *usual = &dw_graveyard()->tiles[i];
        json_t *features =
            tile->features == usual->features ? NULL : write_features(tile->features);
        json_t *weight = tile->weight == usual->weight ? NULL : dw_json_number(tile->weight);
        if (features || weight)
            json_object_set_new(overrides, tile->name,
                                json_pack("{so* so*}", "features", features, "weight", weight));
    }
    if (json_object_size(overrides) > 0)
        json_object_set(grounds, "overrides", overrides);
}
