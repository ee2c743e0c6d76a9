#pragma once

#include "core/play/world.h"

#include <cairo.h>

/* The picture from which a Tiled map takes its tiles. */

enum {
    DW_TILESET_PIXELS = 32,
    DW_TILESET_COLUMNS = 8,
    /* A floor repeats every this many tiles each way. */
    DW_TILESET_REPEAT = 4,
    DW_TILESET_FLOOR_TILES = DW_TILESET_REPEAT * DW_TILESET_REPEAT,
};

/* The first tile of each group, counted from 0. */
typedef enum {
    DW_TILESET_WALL,
    DW_TILESET_THRESHOLD,
    DW_TILESET_THINGS, /* one for each DwFixtureKind */
    DW_TILESET_FLOORS = DW_TILESET_THINGS + DW_FIXTURE_COUNT,
    DW_TILESET_COUNT = DW_TILESET_FLOORS + DW_DECOR_COUNT * DW_TILESET_FLOOR_TILES,
} DwTilesetGroup;

enum {
    DW_TILESET_ROWS = (DW_TILESET_COUNT + DW_TILESET_COLUMNS - 1) / DW_TILESET_COLUMNS
};

/* The tile for the floor at a position on the map. */
int dw_tileset_floor(DwDecor decor, int x, int y);

/* Draws the icon of each DwFixtureKind, in the tiles from `first` on. */
void dw_tileset_draw_things(cairo_t *cr, int first);

/* The picture as a PNG file. */
GBytes *dw_tileset_render(GError **error);
