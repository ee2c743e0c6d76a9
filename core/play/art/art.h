#pragma once

#include "core/play/art/bitmap.h"
#include "core/play/world.h"

/* Every picture of the playtest, painted by code. Each function returns a new ARGB surface whose
 * sides are powers of two. */

/* What is on one tile's width of wall. */
typedef enum {
    DW_WALL_FACE_PLAIN,
    DW_WALL_FACE_DECAYED,
    DW_WALL_FACE_ORNAMENT, /* a portrait, a bookcase or a niche, by the decor */
    DW_WALL_FACE_CLAWED,
    DW_WALL_FACE_WINDOW,
    DW_WALL_FACE_COUNT,
} DwWallFace;

typedef enum {
    DW_FIGURE_MONSTER,
    DW_FIGURE_MONSTER_BACK,
    DW_FIGURE_MONSTER_HUNTING,
    DW_FIGURE_APPARITION,
    DW_FIGURE_SHROUD, /* a statue under a dust sheet */
    DW_FIGURE_CHAIR,
    DW_FIGURE_CHANDELIER,
    DW_FIGURE_RELIC,
    DW_FIGURE_KEEPSAKE,
    DW_FIGURE_CASKET, /* the side item where there are real keys */
    DW_FIGURE_LANTERN,
    DW_FIGURE_KEY, /* pale, to be tinted */
    DW_FIGURE_COUNT,
} DwFigure;

typedef enum {
    DW_LEAF_KEYED,
    DW_LEAF_BOLTED,
    DW_LEAF_FRONT,
    DW_LEAF_COUNT,
} DwLeaf;

enum {
    DW_STEPS_PER_TILE = 4
};

/* The heights between which a door's leaf has a pale iron band, to be tinted like its key. */
static const double DW_LEAF_BAND_FOOT = 0.62;
static const double DW_LEAF_BAND_TOP = 0.86;

/* Where a monster's eyes are, as fractions of its picture from the top and from the middle. */
static const double DW_MONSTER_EYES_DOWN = 0.135;
static const double DW_MONSTER_EYES_APART = 0.039;

/* One tile wide and two high. Opaque, except that a window's panes have an alpha of 0 to say that
 * they shine by themselves. */
cairo_surface_t *dw_art_wall(DwDecor decor, DwWallFace panel);

/* Two tiles square. */
cairo_surface_t *dw_art_floor(DwDecor decor);

/* Two tiles square: plaster, or the beams of a cellar. */
cairo_surface_t *dw_art_ceiling(bool beamed);

/* The moulding around a doorway: one tile square, in upright strips as wide as a wall is thick. */
cairo_surface_t *dw_art_door_frame(void);

/* A shut door, of the size of a wall's picture. */
cairo_surface_t *dw_art_leaf(DwLeaf leaf);

/* One tile of a stair's treads from above, for a flight that runs north or `eastward`. */
cairo_surface_t *dw_art_treads(bool eastward);

/* A figure on a transparent ground. */
cairo_surface_t *dw_art_figure(DwFigure figure);

/* The figures that are alive, for dw_art_figure(). */
cairo_surface_t *dw_art_monster(DwFigure pose);
cairo_surface_t *dw_art_apparition(void);

/* Paints a gaunt head, 40 units wide, whose eyes are level with (x, y) on the bitmap. `gape`, from
 * 0 to 1, drops its jaw. */
void dw_art_paint_head(DwBitmap *bitmap, double x, double y, double scale, double gape);
