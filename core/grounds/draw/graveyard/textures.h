#pragma once

#include "core/grounds/draw/graveyard/brush.h"

typedef enum {
    DW_GROUND_GRASS,
    DW_GROUND_COBBLES,
    DW_GROUND_FLAGS,
    DW_GROUND_WATER,
    DW_GROUND_COUNT,
} DwGround;

/* Covers a square of `cells` each way, from the origin, so that it repeats without a seam. */
void dw_paint_ground(DwBrush *brush, DwGround ground, int cells);
