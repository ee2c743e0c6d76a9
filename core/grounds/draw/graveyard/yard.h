#pragma once

#include "core/grounds/draw/graveyard/kit.h"
#include "core/grounds/draw/sweep.h"

/* A patch of graveyard being painted: first its land, then its scenery, then the air over both.
 * Every pixel follows from its position alone, so patches join. */
typedef struct {
    const DwTerrain *terrain;
    const DwTerrainPatch *patch;
    DwKit *kit;
    const DwGraveTile **tiles; /* for each of the tileset's, and at -1 for DW_NO_TILE */
    const DwLight *traits;     /* the same: its DwSpread values */
} DwYard;

/* What a tile spreads round itself. */
typedef enum {
    DW_SPREAD_FOG,
    DW_SPREAD_SHADE,
    DW_SPREAD_PAVING,
    DW_SPREAD_BLIGHT,
} DwSpread;

void dw_yard_paint(const DwTerrain *terrain, const DwTerrainPatch *patch);

/* The number of the tile in a cell, or in the nearest cell of the terrain. */
static inline int dw_yard_tile(const DwYard *yard, int x, int y) {
    const DwTerrain *terrain = yard->terrain;
    return terrain->tiles[CLAMP(y, 0, terrain->height - 1) * terrain->width +
                          CLAMP(x, 0, terrain->width - 1)];
}

/* Four unrelated, smooth noises from -1 to 1, with a bump every 1 / `frequency` cells, which is a
 * power of two. */
DwLight dw_yard_noise(const DwYard *yard, float x, float y, float frequency);

/* The traits at a position, blended between cells; the more `sharpness`, from 1, the less. */
DwLight dw_yard_traits(const DwYard *yard, float x, float y, float sharpness);

/* land.c: grass, paths, paving and water. */
void dw_yard_paint_land(const DwYard *yard);

/* scenery.c: everything that lies or stands on the land. */
void dw_yard_paint_scenery(const DwYard *yard);

/* air.c: moonlight, fog and lamplight. */
void dw_yard_paint_air(const DwYard *yard);
