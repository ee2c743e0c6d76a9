#pragma once

#include <stdbool.h>
#include <stdint.h>

/* What a solver is asked. Arrays have one element for each cell, by rows. Each but `tiles` may be
 * NULL. */
typedef struct {
    int width, height;
    /* Cells that hold DW_NO_TILE are solved and the others stay. A failure changes none. The cost
     * follows the number of open cells, so solving a small region of a large map is cheap. Tiles
     * that stay are not checked against each other. */
    int16_t *tiles;
    const bool *walkable; /* open cells that must not be DW_FEATURE_BLOCKED */
    /* `weights` has a row of one weight for each tile, for each of `zone_count` zones; without it
     * the tileset's own are used. A tile of weight 0 is used only where nothing else fits. */
    const uint16_t *zones;
    const float *weights;
    int zone_count;
    bool gives_up;  /* fails at the first contradiction, as the paper does */
    int effort;     /* how many contradictions may be mended; 0 allows a second or two */
    int32_t *order; /* set, for each solved cell, to its rank in the order of collapse, from 1 */
    const bool *blocked; /* open cells that must be DW_FEATURE_BLOCKED, unless `walkable` */
} DwSolverTask;
