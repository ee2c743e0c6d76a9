#pragma once

#include "core/scroller/draw/pieces.h"

#include <glib.h>

/* Puts pieces on a surface at one size. Each is drawn once and then copied: as pixels on an image,
 * as shapes on anything else. Every thread keeps those of the last few sizes that it used. */
typedef struct {
    cairo_t *cr;
    double tile;    /* in the units of `cr`, which must not be rotated */
    double density; /* pixels to a unit; 0 on a surface that has none */
    GHashTable *made;
} DwStamps;

/* Valid until this thread's next call. */
DwStamps dw_stamps_for(cairo_t *cr, double tile);

/* Places a piece at (x, y), in the units of the context. */
void dw_stamp(const DwStamps *stamps, DwPiece piece, double x, double y, double alpha);

/* A piece on a surface of its own, at `pixels` to a tile. */
cairo_surface_t *dw_piece_render(DwPiece piece, double pixels, bool as_shapes);
