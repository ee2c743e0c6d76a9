#pragma once

#include "core/draw/picture.h"
#include "core/grounds/draw/patch.h"
#include "core/grounds/grounds.h"

DwTerrain dw_terrain_of(const DwGrounds *grounds);

/* Fills a patch that lies within the terrain. Patches of one scale join without a seam. */
void dw_terrain_paint(const DwTerrain *terrain, const DwTerrainPatch *patch);

/* Draws what is inside the clip, at the resolution of the surface. */
void dw_terrain_draw(const DwTerrain *terrain, cairo_t *cr, const DwView *view);

/* Draws a tile or a partial as large as fits in the square of side `size` at (x, y). */
void dw_swatch_draw_tile(const DwTileset *tileset, int tile, cairo_t *cr, double x, double y,
                         double size);
void dw_swatch_draw_partial(const DwTileset *tileset, int partial, cairo_t *cr, double x, double y,
                            double size);
