#pragma once

#include "core/grounds/draw/terrain.h"

/* The tiles of the grounds being played, painted a square at a time as they come into view. All
 * zeroes is empty. */
typedef struct {
    DwGrounds *grounds;
    double scale;
    int columns, rows; /* of squares */
    int *held;         /* for each slot, 1 + the square that it holds */
    uint32_t *pixels;
} DwScenery;

/* A GDestroyNotify. */
void dw_scenery_free(void *scenery);

/* Fills a patch, which may reach beyond the map. */
void dw_scenery_copy(DwScenery *scenery, const DwGrounds *grounds, const DwTerrainPatch *patch);
