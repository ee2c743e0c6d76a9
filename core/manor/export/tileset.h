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
    /* Only a journey's picture has the row with these. */
    DW_MANOR_TILES_WINDOW = DW_MANOR_TILES_COUNT,
    DW_MANOR_TILES_STEPS, /* of a stair that runs north and south, then of one across */
} DwManorTileGroup;

_Static_assert(DW_MANOR_TILES_FLOORS <= (int)DW_MANOR_TILES_COLUMNS,
               "the markers lie in the first row");
_Static_assert(DW_MANOR_TILES_COUNT % DW_MANOR_TILES_COLUMNS == 0, "a journey's tiles begin a row");

static inline int dw_manor_tiles_rows(bool paced) {
    return DW_MANOR_TILES_COUNT / DW_MANOR_TILES_COLUMNS + paced;
}

/* The tile for the floor at a position on the map. */
int dw_manor_tiles_floor(DwDecor decor, int x, int y);

/* The picture as a PNG file. */
GBytes *dw_manor_tiles_render(bool paced, GError **error);
