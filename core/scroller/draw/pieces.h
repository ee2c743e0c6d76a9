#pragma once

#include "core/draw/palette.h"
#include "core/scroller/level.h"

/* The pictures from which a side-scroller is put together. */
typedef enum {
    DW_SHAPE_NONE,
    /* Tiles that stay put. */
    DW_SHAPE_EARTH,
    DW_SHAPE_STONE,
    DW_SHAPE_BRICK,
    DW_SHAPE_HOARD, /* a brick with something in it */
    DW_SHAPE_CASKET,
    DW_SHAPE_SPENT,
    DW_SHAPE_HIDDEN,
    DW_SHAPE_LEDGE,
    DW_SHAPE_PIER,
    DW_SHAPE_WELL,
    DW_SHAPE_GARGOYLE,
    DW_SHAPE_PLINTH,
    DW_SHAPE_WISP,
    DW_SHAPE_BEACON,
    DW_SHAPE_REMAINS, /* of a creature that was stamped on */
    DW_SHAPE_UNKNOWN,
    /* Figures, which move in a game. Their variant is a step of their gait. */
    DW_SHAPE_CRAWLER,
    DW_SHAPE_STALKER,
    DW_SHAPE_RED_STALKER,
    DW_SHAPE_THORN,
    DW_SHAPE_WANDERER,
    /* Dressing for empty cells. */
    DW_SHAPE_GRASS,
    DW_SHAPE_HAND, /* reaches out of a well */
    /* Larger than a tile: lights, then the distance. */
    DW_SHAPE_WARM_HALO,
    DW_SHAPE_COLD_HALO,
    DW_SHAPE_EMBERS,
    DW_SHAPE_SKY,
    DW_SHAPE_MOON,
    DW_SHAPE_HILLS,
    DW_SHAPE_WOODS,
} DwPieceShape;

/* For a tile, the sides on which it runs on into its neighbour. */
enum {
    DW_JOINS_UP = 1 << 0,
    DW_JOINS_DOWN = 1 << 1,
    DW_JOINS_LEFT = 1 << 2,
    DW_JOINS_RIGHT = 1 << 3,
};

/* For a figure, and for the distance. */
enum {
    DW_POSE_WINGED = 1 << 0,
    DW_POSE_TURNED = 1 << 1, /* creatures face left and the wanderer right, unless turned */
    DW_POSE_DAYLIGHT = 1 << 2,
};

enum {
    DW_GAIT_STEPS = 4
};

typedef struct {
    uint8_t shape, flags, variant;
} DwPiece;

/* What a piece covers, in tiles from the point at which it is placed. */
typedef struct {
    int x, y, width, height;
} DwPieceBox;

/* A number that differs between pieces that look different; 0 for none. */
static inline unsigned dw_piece_key(DwPiece piece) {
    return (unsigned)piece.shape << 16 | (unsigned)piece.flags << 8 | piece.variant;
}

static inline bool dw_piece_is_figure(DwPiece piece) {
    return piece.shape >= DW_SHAPE_CRAWLER && piece.shape <= DW_SHAPE_WANDERER;
}

/* The piece for a cell, and the dressing that goes behind it. */
DwPiece dw_piece_at(const DwScroller *level, int x, int height);
DwPiece dw_dressing_at(const DwScroller *level, int x, int height);

/* The piece for a character on its own. */
DwPiece dw_piece_for(char character);

DwPieceBox dw_piece_box(DwPiece piece);

/* Draws a piece at the origin, DW_PEN_TILE units to a tile. */
void dw_piece_draw(DwPiece piece, cairo_t *cr);

/* The parts of that. */
void dw_draw_earthwork(DwPiece piece, cairo_t *cr);
void dw_draw_masonry(DwPiece piece, cairo_t *cr);
void dw_draw_relic(DwPiece piece, cairo_t *cr);
void dw_draw_figure(DwPiece piece, cairo_t *cr);
void dw_draw_distance(DwPiece piece, cairo_t *cr);
void dw_draw_skull(cairo_t *cr, double x, double y, double size, unsigned bone, unsigned hollow);

/* The colour at the top of a sky. */
DwColour dw_zenith_colour(DwPiece sky);
