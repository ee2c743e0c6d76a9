#include "core/grounds/export/tileset.h"

#include "core/base/memory.h"
#include "core/export/encode.h"
#include "core/export/markers.h"
#include "core/grounds/draw/terrain.h"
#include "core/grounds/tiles/image.h"
#include "core/grounds/tiles/tileset_json.h"
#include "core/play/art/bitmap.h"

enum {
    PIXELS = DW_GRAVEYARD_TILE_PIXELS,
    COLUMNS = 16,
    UNUSED = 0xff,
};

json_t *dw_tiled_describe_features(unsigned features) {
    json_t *properties = json_object();
    for (int bit = 0; bit < DW_FEATURE_COUNT; bit++)
        if (features >> bit & 1)
            json_object_set_new(properties, dw_tileset_feature_names[bit], json_true());
    return properties;
}

/* Finishes a bitmap of square tiles, and adds it as a tileset; or returns NULL. */
static xmlNode *add_bitmap(DwBitmap *bitmap, const char *name, int side, DwTiledMap *map,
                           DwBundle *bundle, uint32_t *first_gid, GError **error) {
    DwTiledImage image = {name, NULL, bitmap->width, bitmap->height, side, side};
    g_autoptr(cairo_surface_t) surface = dw_bitmap_finish(bitmap);
    g_autoptr(GBytes) png = dw_encode_png(surface, error);
    image.source = png ? dw_bundle_add(bundle, name, "png", png, error) : NULL;
    return image.source ? dw_tiled_add_tileset(map, &image, first_gid) : NULL;
}

static bool add_graveyard(DwTiledTiles *tiles, const DwTileset *tileset, DwTiledMap *map,
                          DwBundle *bundle, GError **error) {
    DwBitmap bitmap =
        dw_bitmap_new(COLUMNS * PIXELS, (tileset->count + COLUMNS - 1) / COLUMNS * PIXELS, 0);
    for (int tile = 0; tile < tileset->count; tile++) {
        const int row = tile / COLUMNS;
        dw_swatch_draw_tile(tileset, tile, bitmap.cr, tile % COLUMNS * PIXELS, row * PIXELS,
                            PIXELS);
    }
    uint32_t first = 0;
    xmlNode *node = add_bitmap(&bitmap, "graveyard", PIXELS, map, bundle, &first, error);
    for (int tile = 0; node && tile < tileset->count; tile++) {
        const DwTileType *type = &tileset->tiles[tile];
        json_t *properties = dw_tiled_describe_features(type->features);
        json_object_set_new(properties, "name", json_string(type->name));
        dw_tiled_describe_tile(node, tile, properties, type->features & DW_FEATURE_BLOCKED);
        tiles->gids[tile] = first + (uint32_t)tile;
    }
    return node != NULL;
}

static const char *extension_of(GBytes *image) {
    const guint8 first =
        g_bytes_get_size(image) ? *(const guint8 *)g_bytes_get_data(image, NULL) : 0;
    return first == 0xff ? "jpg" : first == 'G' ? "gif" : first == 'B' ? "bmp" : "png";
}

static uint32_t flags_of(unsigned flips) {
    return (flips & DW_FLIP_ACROSS ? DW_TILED_FLIP_ACROSS : 0) |
           (flips & DW_FLIP_DOWN ? DW_TILED_FLIP_DOWN : 0) |
           (flips & DW_FLIP_DIAGONAL ? DW_TILED_FLIP_DIAGONAL : 0);
}

/* For each piece of an image, the features of every tile that it is part of; or UNUSED. */
static guint8 *find_shared_features(const DwTileset *tileset, int image, int count) {
    guint8 *shared = DW_NEW(guint8, count);
    memset(shared, UNUSED, (size_t)count);
    for (const DwTileType *type = tileset->tiles; type < tileset->tiles + tileset->count; type++)
        for (int i = 0; i < type->piece_count; i++)
            if (type->pieces[i].image == image)
                shared[type->pieces[i].index] &= (guint8)type->features;
    return shared;
}

static bool add_image(DwTiledTiles *tiles, const DwTileset *tileset, int index, DwTiledMap *map,
                      DwBundle *bundle, GError **error) {
    const DwTileImage *image = &tileset->images[index];
    const char *dot = strrchr(image->name, '.');
    g_autofree char *name =
        dot ? g_strndup(image->name, (gsize)(dot - image->name)) : g_strdup(image->name);
    const char *source =
        dw_bundle_add(bundle, name, extension_of(image->bytes), image->bytes, error);
    if (!source)
        return false;
    const DwTiledImage sheet = {name,
                                source,
                                image->width,
                                image->height,
                                image->tile_width,
                                image->tile_height,
                                image->margin,
                                image->spacing,
                                image->colour_key};
    uint32_t first = 0;
    xmlNode *node = dw_tiled_add_tileset(map, &sheet, &first);
    const int count = dw_tile_image_count(image);
    g_autofree guint8 *shared = find_shared_features(tileset, index, count);
    for (int piece = 0; piece < count; piece++)
        if (shared[piece] && shared[piece] != UNUSED)
            dw_tiled_describe_tile(node, piece, dw_tiled_describe_features(shared[piece]),
                                   shared[piece] & DW_FEATURE_BLOCKED);
    for (int tile = 0; tile < tileset->count; tile++) {
        const DwTileType *type = &tileset->tiles[tile];
        for (int i = 0, layer = -1; i < type->piece_count; i++) {
            const DwTilePiece *piece = &type->pieces[i];
            layer = MAX(layer + 1, piece->layer);
            if (piece->image != index)
                continue;
            tiles->gids[tile * tiles->layer_count + layer] =
                (first + (uint32_t)piece->index) | flags_of(piece->flips);
            tiles->unsaid[tile] &= ~(unsigned)shared[piece->index];
        }
    }
    return true;
}

static int count_layers(const DwTileset *tileset) {
    int count = 1;
    for (const DwTileType *type = tileset->tiles; type < tileset->tiles + tileset->count; type++) {
        for (int i = 0, layer = -1; i < type->piece_count; i++) {
            layer = MAX(layer + 1, type->pieces[i].layer);
            count = MAX(count, layer + 1);
        }
    }
    return count;
}

bool dw_tiled_tiles_add(DwTiledTiles *tiles, const DwTileset *tileset, DwTiledMap *map,
                        DwBundle *bundle, GError **error) {
    tiles->layer_count = count_layers(tileset);
    tiles->gids = DW_NEW(uint32_t, tileset->count * tiles->layer_count);
    tiles->unsaid = DW_NEW(unsigned, tileset->count);
    if (tileset->built_in && !add_graveyard(tiles, tileset, map, bundle, error))
        return false;
    for (int tile = 0; !tileset->built_in && tile < tileset->count; tile++)
        tiles->unsaid[tile] = tileset->tiles[tile].features;
    for (int image = 0; image < tileset->image_count; image++)
        if (!add_image(tiles, tileset, image, map, bundle, error))
            return false;
    DwBitmap markers = dw_bitmap_new(DW_FIXTURE_COUNT * DW_MARKER_PIXELS, DW_MARKER_PIXELS, 0);
    for (DwFixtureKind kind = 0; kind < DW_FIXTURE_COUNT; kind++)
        dw_marker_draw(markers.cr, kind, (int)kind);
    return add_bitmap(&markers, "markers", DW_MARKER_PIXELS, map, bundle, &tiles->first_marker,
                      error) != NULL;
}

void dw_tiled_tiles_clear(DwTiledTiles *tiles) {
    g_free(tiles->gids);
    g_free(tiles->unsaid);
}
