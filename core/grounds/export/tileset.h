#pragma once

#include "core/export/bundle.h"
#include "core/export/tiled.h"
#include "core/grounds/tiles/tileset.h"

enum {
    DW_GRAVEYARD_TILE_PIXELS = 64
};

/* A tileset as the tilesets of a Tiled map: the graveyard as one image, or a user's own images. */
typedef struct {
    int layer_count;
    uint32_t *gids; /* `layer_count` for each tile, from the bottom; 0 for none */
    /* For each tile, the DwFeature bits that its pieces' properties cannot give, as they are also
     * pieces of tiles without them. */
    unsigned *unsaid;
    uint32_t first_marker; /* the gid of the icon of each DwFixtureKind, in order */
} DwTiledTiles;

/* Adds the images to the bundle and the tilesets to the map. */
bool dw_tiled_tiles_add(DwTiledTiles *tiles, const DwTileset *tileset, DwTiledMap *map,
                        DwBundle *bundle, GError **error);
void dw_tiled_tiles_clear(DwTiledTiles *tiles);

/* Features as properties, by the names that reading a Tiled map knows. */
json_t *dw_tiled_describe_features(unsigned features);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwTiledTiles, dw_tiled_tiles_clear)
