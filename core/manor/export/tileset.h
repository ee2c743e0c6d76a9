#pragma once

#include "core/export/markers.h"

/* The picture from which a Tiled map takes its tiles. */

enum {
    DW_MANOR_TILES_PIXELS = DW_MARKER_PIXELS,
    DW_MANOR_TILES_COLUMNS = 8,
    /* A floor repeats every this many tiles each way. */
    DW_MANOR_TILES_REPEAT = 4,
    DW_MANOR_TILES_FLOOR_TILES = DW_MANOR_TILES_REPEAT * DW_MANOR_TILES_REPEAT,
};

/* The first tile of each group, counted from 0. */
typedef enum {
    DW_MANOR_TILES_WALL,
    DW_MANOR_TILES_THRESHOLD,
    DW_MANOR_TILES_THINGS, /* one for each DwFixtureKind */
    DW_MANOR_TILES_FLOORS = DW_MANOR_TILES_THINGS + DW_FIXTURE_COUNT,
    DW_MANOR_TILES_COUNT = DW_MANOR_TILES_FLOORS + DW_DECOR_COUNT * DW_MANOR_TILES_FLOOR_TILES,
} DwManorTileGroup;

_Static_assert(DW_MANOR_TILES_FLOORS <= (int)DW_MANOR_TILES_COLUMNS,
               "the markers lie in the first row");

enum {
    DW_MANOR_TILES_ROWS =
        (DW_MANOR_TILES_COUNT + DW_MANOR_TILES_COLUMNS - 1) / DW_MANOR_TILES_COLUMNS
};

/* The tile for the floor at a position on the map. */
int dw_manor_tiles_floor(DwDecor decor, int x, int y);

/* The picture as a PNG file. */
GBytes *dw_manor_tiles_render(GError **error);
