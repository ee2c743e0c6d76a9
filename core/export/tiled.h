#pragma once

#include "core/base/json.h"

#include <libxml/tree.h>
#include <stdint.h>

/* Writing a Tiled map, for every kind of level. Positions and sizes are in the map's tiles. Each
 * `properties` is an object of plain values, or NULL, and is taken over; a text whose name ends in
 * "_file" is a path. */

/* Flags in a gid. */
static const uint32_t DW_TILED_FLIP_ACROSS = 1U << 31;
static const uint32_t DW_TILED_FLIP_DOWN = 1U << 30;
static const uint32_t DW_TILED_FLIP_DIAGONAL = 1U << 29;

typedef struct {
    int width, height;
    int tile_width, tile_height; /* in pixels */

    xmlNode *root;
    xmlNode *folder; /* that takes new layers, or NULL */
    int layer_count, object_count;
    uint32_t last_gid;
} DwTiledMap;

/* A picture and how it is cut into tiles, in pixels. */
typedef struct {
    const char *name, *source;
    int width, height;
    int tile_width, tile_height, margin, spacing;
    uint32_t colour_key; /* 0xffRRGGBB for a colour that is transparent, or 0 */
} DwTiledImage;

typedef struct {
    const char *name; /* may be NULL */
    const char *type;
    double x, y, width, height; /* a point has no size */
    uint32_t gid;               /* the tile that shows it, or 0 */
} DwTiledObject;

/* Begins a map whose four sizes are set. */
void dw_tiled_begin(DwTiledMap *map, json_t *properties);

/* The file's bytes. Frees what the map holds. */
GBytes *dw_tiled_finish(DwTiledMap *map);

/* Adds a tileset, and sets `first_gid` to the gid of its tile 0. Add them before any layer. */
xmlNode *dw_tiled_add_tileset(DwTiledMap *map, const DwTiledImage *image, uint32_t *first_gid);

/* Gives a tile of a tileset its properties. One that `collides` also gets a square collider. */
void dw_tiled_describe_tile(xmlNode *tileset, int tile, json_t *properties, bool collides);

/* Begins a group of layers, which takes all that are added until the next one begins. */
void dw_tiled_begin_folder(DwTiledMap *map, const char *name, bool visible, json_t *properties);

/* Adds a layer of a gid for each cell, by rows; 0 is empty. */
void dw_tiled_add_tiles(DwTiledMap *map, const char *name, const uint32_t *gids);

/* Adds an empty layer for objects. */
xmlNode *dw_tiled_add_group(DwTiledMap *map, const char *name);

/* Adds an object. `x` and `y` are its top left corner, with a tile or without. */
void dw_tiled_add_object(DwTiledMap *map, xmlNode *group, DwTiledObject object, json_t *properties);

/* Adds an open line through `count` points, given as x, y, x, y and so on. */
void dw_tiled_add_line(DwTiledMap *map, xmlNode *group, DwTiledObject object, const double *points,
                       int count, json_t *properties);
