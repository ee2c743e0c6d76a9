#pragma once

#include "core/base/random.h"
#include "core/draw/palette.h"
#include "core/grounds/graveyard.h"

#include <math.h>

/* Tools shared by the painters of the graveyard. A cell is 100 units wide. The view is from above
 * and from the south, so height runs up the page, and the moon stands at the top left. */
typedef struct {
    cairo_t *cr;
    DwRandom random;
    int look;         /* which of a prop's looks is wanted */
    DwGraveTile tile; /* for a prop that joins others */
    double arm;       /* how far such a prop reaches from the middle of its cell */
} DwBrush;

enum {
    DW_INK = 0x080b11,
    DW_MOONLIGHT = 0xd5e4f4,
    DW_STONE = 0x8e9aaa,
    DW_MOSS = 0x3c5a40,
    DW_IRON = 0x11141b,
    DW_TIMBER = 0x6a5644,
};

/* Where the shadow of something one unit high falls, and how dark it is. */
static const double DW_SHADOW_EAST = 0.55, DW_SHADOW_SOUTH = 0.34, DW_SHADOW_DEPTH = 0.42;

/* A random number from `low` to `high`. */
double dw_brush_pick(DwBrush *brush, double low, double high);

/* A random point of the ellipse of these radii round the origin. */
typedef struct {
    double x, y;
} DwBrushPoint;
DwBrushPoint dw_brush_scatter(DwBrush *brush, double radius_x, double radius_y);

/* Adds to the path: SVG's absolute M, L, C and Z; the same and its mirror image; an ellipse. */
void dw_brush_path(DwBrush *brush, const char *path);
void dw_brush_pair(DwBrush *brush, const char *path);
void dw_brush_oval(DwBrush *brush, double x, double y, double radius_x, double radius_y);

/* Adds a blade that tapers from `width` at (x, y) to a point `lean` aside and `height` up. */
void dw_brush_blade(DwBrush *brush, double x, double y, double lean, double height, double width);

/* 0xRRGGBB, brighter or dimmer. */
unsigned dw_tone(unsigned hex, double brightness);

/* These use up the path. */
void dw_brush_fill(DwBrush *brush, unsigned hex, double alpha);
void dw_brush_stroke(DwBrush *brush, unsigned hex, double alpha, double width);
/* A solid thing: inked, and shaded away from the moon. */
void dw_brush_solid(DwBrush *brush, unsigned hex);
/* The same, pitted and mossy, with moonlight on its edge. */
void dw_brush_stone(DwBrush *brush, unsigned hex);
/* Ironwork: a dark line that glints. */
void dw_brush_iron(DwBrush *brush, double width);

/* A block of stone. */
void dw_brush_block(DwBrush *brush, double x, double y, double width, double height, unsigned hex);

/* A soft elliptical blot. */
void dw_brush_blot(DwBrush *brush, double x, double y, double radius, double squash, unsigned hex,
                   double alpha);

/* A rounded mass of leaves, of which `hex` is the moonlit colour. */
void dw_brush_foliage(DwBrush *brush, double x, double y, double radius, unsigned hex);

/* Grass along the foot of something, `reach` to each side of the origin. */
void dw_brush_weeds(DwBrush *brush, double reach, int count);
