#pragma once

#include "core/base/random.h"
#include "core/draw/palette.h"

#include <glib.h>

/* Tools shared by the painters of textures and sprites. */

enum {
    DW_TEXELS = 256 /* along one tile */
};

typedef struct {
    cairo_surface_t *surface;
    cairo_t *cr;
    int width, height;
    DwRandom random;
} DwBitmap;

/* A transparent bitmap. The same `seed` paints the same picture. */
DwBitmap dw_bitmap_new(int width, int height, uint64_t seed);

/* Ends the painting; the caller owns the surface. */
cairo_surface_t *dw_bitmap_finish(DwBitmap *bitmap);

/* The premultiplied pixels, row by row, to be changed in place before Cairo draws again. */
uint32_t *dw_bitmap_pixels(DwBitmap *bitmap);

/* A random number from `low` to `high`. */
double dw_bitmap_pick(DwBitmap *bitmap, double low, double high);

/* Sets the colour to 0xRRGGBB times `brightness`. */
void dw_bitmap_ink(DwBitmap *bitmap, unsigned hex, double brightness, double alpha);

/* Fills a rectangle with the present colour. */
void dw_bitmap_box(DwBitmap *bitmap, double x, double y, double width, double height);

/* Shades a rectangle's rim so that it stands out, or with a negative `depth`, sinks in. */
void dw_bitmap_bevel(DwBitmap *bitmap, double x, double y, double width, double height,
                     double depth);

/* A soft elliptical blot. */
void dw_bitmap_blot(DwBitmap *bitmap, double x, double y, double radius_x, double radius_y,
                    unsigned hex, double alpha);

/* A line in the present colour that wanders from a point, such as a crack or a hair. */
void dw_bitmap_wander(DwBitmap *bitmap, double x, double y, double angle, double length,
                      double wobble, double width);

/* A board with its grain along its longer side. */
void dw_bitmap_plank(DwBitmap *bitmap, double x, double y, double width, double height,
                     unsigned hex);

/* A rough block of stone. */
void dw_bitmap_stone(DwBitmap *bitmap, double x, double y, double width, double height,
                     unsigned hex);

/* Ages everything painted so far with damp, dirt and grit that tile without a seam. */
void dw_bitmap_weather(DwBitmap *bitmap, double amount);

/* Cloudy noise from about -1 to 1 that repeats every DW_TEXELS both ways. */
float dw_cloud(int x, int y);

/* A colour from channels of 0 to 255, clamped, and an alpha. */
static inline uint32_t dw_pack_pixel(double red, double green, double blue, uint32_t alpha) {
    return alpha << 24 | (uint32_t)CLAMP(red, 0, 255) << 16 | (uint32_t)CLAMP(green, 0, 255) << 8 |
           (uint32_t)CLAMP(blue, 0, 255);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
