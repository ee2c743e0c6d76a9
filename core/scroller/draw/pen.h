#pragma once

#include "core/base/random.h"
#include "core/draw/palette.h"
#include "core/draw/path.h"

/* Shorthand for the side-scroller's art, which is drawn on a grid of DW_PEN_TILE units to a tile.
 * Colours are 0xRRGGBB. Paths are as for dw_add_path(). */

enum {
    DW_PEN_TILE = 32
};

void dw_pen_colour(cairo_t *cr, unsigned colour, double alpha);
void dw_pen_fill(cairo_t *cr, unsigned colour, double alpha, const char *path);
void dw_pen_stroke(cairo_t *cr, unsigned colour, double alpha, double width, const char *path);
void dw_pen_box(cairo_t *cr, unsigned colour, double alpha, double x, double y, double width,
                double height);
void dw_pen_dot(cairo_t *cr, unsigned colour, double alpha, double x, double y, double radius);

/* Sets a source that runs from one colour at `top` to another at `bottom`. */
void dw_pen_shade(cairo_t *cr, unsigned upper, unsigned lower, double top, double bottom);

/* Fills a path with such a shade, inside a dark outline. */
void dw_pen_body(cairo_t *cr, unsigned upper, unsigned lower, const char *path);

/* A soft round light. */
void dw_pen_glow(cairo_t *cr, unsigned colour, double alpha, double x, double y, double radius);

/* Flips what is drawn next about the middle of the tile. */
void dw_pen_mirror(cairo_t *cr);

/* A number from `low` to `high`. */
double dw_pen_pick(DwRandom *random, double low, double high);
