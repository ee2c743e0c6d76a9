#pragma once

#include "core/draw/pixels.h"
#include "core/grounds/tiles/tileset.h"

#include <cairo.h>

/* Tiles as a picture, with nothing marked on them. Safe on any thread. */
typedef struct {
    const DwTileset *tileset;
    int width, height;
    const int16_t *tiles; /* by rows; DW_NO_TILE is bare ground */
    /* The graveyard keeps within each cell and is the same in all, as in a tileset's image. */
    bool repeats;
} DwTerrain;

/* Part of a terrain in pixels: the frame's corner is (x, y) pixels from the terrain's. */
typedef struct {
    DwPixels frame;
    int x, y;
    double scale; /* pixels a tile */
    bool pale;    /* for a light page */
} DwTerrainPatch;

/* The cells that the patch touches, and `reach` more on each side, within the terrain. */
cairo_rectangle_int_t dw_terrain_patch_cells(const DwTerrain *terrain, const DwTerrainPatch *patch,
                                             int reach);
