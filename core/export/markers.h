#pragma once

#include "core/play/world.h"

#include <cairo.h>

/* The tiles that show a world's things on a Tiled map. */

enum {
    DW_MARKER_PIXELS = 32
};

/* Draws one in the first row of a tileset's picture. */
void dw_marker_draw(cairo_t *cr, DwFixtureKind kind, int column);
