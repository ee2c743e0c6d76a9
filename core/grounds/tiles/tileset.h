#pragma once

#include "core/base/json.h"
#include "core/grounds/tiles/image.h"

#include <stddef.h>
#include <stdint.h>

enum {
    DW_TILESET_MAX_TILES = 1024, /* counting each variant */
    DW_TILESET_MAX_LAYERS = 64,
    DW_TILESET_MAX_WEIGHT = 1000000000,
    DW_NO_TILE = -1,
};

typedef enum {
    DW_EAST,
    DW_SOUTH,
    DW_WEST,
    DW_NORTH,
    DW_SIDE_COUNT,
} DwSide;

/* TileTerror's low-level features. A tile with none is plain walkable ground. */
typedef enum {
    DW_FEATURE_CREEP = 1 << 0,
    DW_FEATURE_LOW_VISIBILITY = 1 << 1,
    DW_FEATURE_BLOCKED = 1 << 2, /* not traversable */
} DwFeature;

/* One layer of a tile's picture: tile `index` of an image, counted along its rows. */
typedef struct {
    int image, index;
    unsigned flips; /* DwFlip bits */
    int layer;      /* of the example map, from the bottom */
} DwTilePiece;

typedef struct {
    char *name;        /* "bridge", or "bridge 1" for a variant */
    int family;        /* the first variant of the same tile */
    int variant;       /* quarter turns anticlockwise; from 4 up, mirrored too */
    double weight;     /* 0 is never chosen freely, only placed or forced */
    unsigned features; /* DwFeature bits */
    int piece_count;   /* 0 for a built-in tile, which is drawn from its name */
    DwTilePiece *pieces;
} DwTileType;

/* A pattern of tiles that is placed whole. */
typedef struct {
    char *name;
    int width, height;
    int16_t *tiles; /* by rows; DW_NO_TILE leaves a cell open */
} DwPartial;

/* Tiles and which may lie side by side. Reference-counted and never changed once shared. */
typedef struct {
    char *name;
    bool built_in;
    int tile_width, tile_height; /* in pixels */
    int count, words;            /* tiles, and 64-bit words in a set of them */
    DwTileType *tiles;
    uint64_t *neighbours; /* a set for each side of each tile */
    int image_count, partial_count;
    DwTileImage *images;
    DwPartial *partials;
    char *unknown; /* shared JSON text: what a document held that this version does not know */
} DwTileset;

static inline DwSide dw_side_opposite(DwSide side) {
    return (DwSide)((side + 2) % DW_SIDE_COUNT);
}

/* Adds a tile to a set of them. */
static inline void dw_tile_bits_add(uint64_t *bits, int tile) {
    bits[tile / 64] |= UINT64_C(1) << (tile % 64);
}

/* The set of tiles that may lie on that side of `tile`. */
static inline uint64_t *dw_tileset_neighbours(const DwTileset *tileset, int tile, DwSide side) {
    return tileset->neighbours + (ptrdiff_t)(tile * DW_SIDE_COUNT + (int)side) * tileset->words;
}

/* `count` blank tiles, none allowed beside any other. Strings and arrays put in it are g_free()d
 * with it. */
DwTileset *dw_tileset_new(const char *name, int count);

/* An unshared copy, free to be changed. */
DwTileset *dw_tileset_copy(const DwTileset *tileset);
DwTileset *dw_tileset_ref(const DwTileset *tileset);
void dw_tileset_unref(DwTileset *tileset);
bool dw_tileset_equal(const DwTileset *a, const DwTileset *b);

/* Lets `other` lie on that side of `tile`, and so `tile` on the opposite side of `other`. */
void dw_tileset_allow(DwTileset *tileset, int tile, DwSide side, int other);
bool dw_tileset_allows(const DwTileset *tileset, int tile, DwSide side, int other);

/* The tile with this name, or DW_NO_TILE. "name 0" is "name". */
int dw_tileset_find(const DwTileset *tileset, const char *name);

/* Reads WaveFunctionCollapse's XML, or learns from a Tiled map. `subset` may be NULL. */
DwTileset *dw_tileset_load(const char *path, const char *subset, GError **error);

/* Reads a file that a tileset refers to, or fails with an error that names it. */
typedef GBytes *(*DwTilesetFetch)(const char *path, gsize limit, void *data, GError **error);

/* dw_tileset_load() for bytes that came from `path`. Every other file is read through `fetch`. */
DwTileset *dw_tileset_parse(GBytes *bytes, const char *path, const char *subset,
                            DwTilesetFetch fetch, void *data, GError **error);

/* The names of the subsets that a file offers; empty if it has none. */
GStrv dw_tileset_list_subsets(const char *path, GError **error);

/* A whole tileset, images included, as a document holds it. */
json_t *dw_tileset_to_json(const DwTileset *tileset);
DwTileset *dw_tileset_from_json(DwJsonReader *reader, json_t *object);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwTileset, dw_tileset_unref)
