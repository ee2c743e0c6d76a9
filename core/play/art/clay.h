#pragma once

#include "core/play/art/bitmap.h"

/* A relief modelled from rounded limbs that melt into each other, then lit and painted on a
 * bitmap. It gives figures their volume. Lengths are in the figure's own units. */
typedef struct {
    int width, height;
    double scale, left, top; /* a point is at pixel (left + x * scale, top + y * scale) */
    float *relief;           /* towards the viewer; negative where there is no clay */
    float *soot;             /* 0 to 1: how dark a hollow is */
} DwClay;

/* A ball of clay; `z` is how far it stands out. */
typedef struct {
    double x, y, z, radius;
} DwBall;

/* No clay yet, on an area the size of `bitmap`. */
DwClay dw_clay_new(const DwBitmap *bitmap, double scale, double left, double top);

/* Adds the shape swept from one ball to another. */
void dw_clay_limb(DwClay *clay, DwBall from, DwBall to);

/* Adds limbs through `count` balls, with x multiplied by `side`, 1 or -1. */
void dw_clay_chain(DwClay *clay, const DwBall *balls, int count, double side);

/* Presses in an elliptical hollow, and darkens it by `soot`. */
void dw_clay_dent(DwClay *clay, double x, double y, double radius_x, double radius_y, double depth,
                  double soot);

/* Paints the relief in a colour, with skin as blotchy as `roughness` from 0 to 1, and frees it. */
void dw_clay_fire(DwClay *clay, DwBitmap *bitmap, unsigned hex, double roughness);
