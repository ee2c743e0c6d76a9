#pragma once

#include "core/draw/picture.h"
#include "core/draw/pixels.h"
#include "core/grounds/grounds.h"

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

DwTerrain dw_terrain_of(const DwGrounds *grounds);

/* Fills a patch that lies within the terrain. Patches of one scale join without a seam. */
void dw_terrain_paint(const DwTerrain *terrain, const DwTerrainPatch *patch);

/* The cells that the patch touches, and `reach` more on each side, within the terrain. */
cairo_rectangle_int_t dw_terrain_patch_cells(const DwTerrain *terrain, const DwTerrainPatch *patch,
                                             int reach);

/* Draws what is inside the clip, at the resolution of the surface. */
void dw_terrain_draw(const DwTerrain *terrain, cairo_t *cr, const DwView *view);

/* Draws a tile or a partial as large as fits in the square of side `size` at (x, y). */
void dw_swatch_draw_tile(const DwTileset *tileset, int tile, cairo_t *cr, double x, double y,
                         double size);
void dw_swatch_draw_partial(const DwTileset *tileset, int partial, cairo_t *cr, double x, double y,
                            double size);
