#pragma once

#include "core/grounds/tiles/reading.h"

/* The parts of the reader of Tiled maps. */

enum {
    DW_TILED_MAX_CELLS = 1 << 20, /* of all layers together, painted or not */
    DW_TILED_ID_BITS = 28,        /* the bits above them are flips */
    DW_TILED_ID_MASK = (1 << DW_TILED_ID_BITS) - 1,
};

/* One painted cell of one layer. */
typedef struct {
    int x, y, layer;
    uint32_t gid; /* Tiled's global tile id, with its flips */
} DwTiledMark;

typedef struct {
    GArray *marks; /* DwTiledMark */
    int count, cells;
    const xmlNode *nodes[DW_TILESET_MAX_LAYERS];
    DwFeatureMarks features[DW_TILESET_MAX_LAYERS];
} DwTiledLayers;

/* Adds the visible tile layers of a map, bottom first. `layers->marks` must exist. */
bool dw_tiled_read_layers(const xmlNode *map, DwTiledLayers *layers, GError **error);

/* Fills `gids` with the `count` cells in `holder`: the element `data`, or one of its chunks. */
bool dw_tiled_decode(const xmlNode *data, const xmlNode *holder, uint32_t *gids, int count,
                     GError **error);

/* Marks the features named among the properties of a tile, a layer or a group. */
bool dw_tiled_read_features(const xmlNode *owner, DwFeatureMarks *marks, GError **error);

/* A map's tilesets. Each, and each image, is read only once a tile of it is asked for. */
typedef struct DwTiledSheets DwTiledSheets;

typedef struct {
    const char *sheet; /* the name of its tileset, unique in the map */
    int id;
    DwTilePiece piece; /* without flips or layer */
    DwFeatureMarks features;
} DwTiledTile;

DwTiledSheets *dw_tiled_sheets_new(DwTilesetReading *reading, const xmlNode *map);
void dw_tiled_sheets_free(DwTiledSheets *sheets);

/* Looks up a global id without flips. An unknown one is laid at `layer`. */
bool dw_tiled_sheets_find(DwTiledSheets *sheets, int gid, const xmlNode *layer, DwTiledTile *tile);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwTiledSheets, dw_tiled_sheets_free)
