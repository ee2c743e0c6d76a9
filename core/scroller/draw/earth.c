/* The earth, and what grows and leans on it. */
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/pieces.h"

#include <glib.h>

static void draw_pebbles(cairo_t *cr, DwRandom *random) {
    for (int i = 0; i < 5; i++) {
        const double size = dw_pen_pick(random, 0.8, i < 2 ? 2.6 : 1.2);
        const double x = dw_pen_pick(random, 4, 28);
        const double y = dw_pen_pick(random, 4, 28);
        dw_rounded_rectangle(cr, x - 1.4 * size, y - size, 2.8 * size, 2 * size, size);
        dw_pen_shade(cr, 0x4d4254, 0x2c2433, y - size, y + size);
        cairo_fill(cr);
    }
}

static void draw_turf(cairo_t *cr, DwRandom *random) {
    for (int layer = 0; layer < 2; layer++) {
        const double depth = layer ? 5 : 8;
        cairo_move_to(cr, 32, 0);
        cairo_line_to(cr, 0, 0);
        cairo_line_to(cr, 0, depth);
        for (int x = 0; x < DW_PEN_TILE; x += 4) {
            cairo_line_to(cr, x + 2, depth + dw_pen_pick(random, 0, 4.5));
            cairo_line_to(cr, x + 4, x == 28 ? depth : depth - dw_pen_pick(random, 0, 1.5));
        }
        if (layer)
            dw_pen_shade(cr, 0x5f8c84, 0x2b4a4e, 0, 8);
        else
            dw_pen_colour(cr, 0x120f19, 0.6);
        cairo_fill(cr);
    }
    dw_pen_box(cr, 0xa9d2c4, 0.9, 0, 0, 32, 1.3);
}

static void draw_cliff(cairo_t *cr) {
    dw_pen_fill(cr, 0x594c5f, 1, "M0 0 3 0 5 6 2.5 11 4.5 17 2 23 4 27 3 32 0 32Z");
    dw_pen_box(cr, 0x0b0a12, 0.8, 0, 0, 0.9, 32);
}

static void draw_earth(DwPiece piece, cairo_t *cr, DwRandom *random) {
    const bool buried = piece.flags & DW_JOINS_UP;
    dw_pen_shade(cr, buried ? 0x251e2c : 0x403345, 0x251e2c, 0, 32);
    cairo_paint(cr);
    dw_pen_stroke(cr, 0x120f19, 0.4, 1,
                  piece.variant % 2 ? "M0 21 Q9 17 17 21 25 24 32 21"
                                    : "M0 21 Q7 24 15 21 26 18 32 21");
    draw_pebbles(cr, random);
    if (buried && piece.variant == 0)
        dw_draw_skull(cr, 16, 12, 11, 0x6a606a, 0x1a1520);
    else if (buried && piece.variant == 1)
        dw_pen_stroke(cr, 0x6a606a, 1, 1.7, "M9 14 22 9 M8 12.6 9 15.6 M22 7.4 23 10.4");
    else if (!buried && piece.variant % 3 == 0)
        dw_pen_stroke(cr, 0x66555a, 0.8, 0.9,
                      "M14 6 Q12 14 17 18 20 21 18 27 M14.5 15 Q10 18 9 23");
    if (!(piece.flags & DW_JOINS_DOWN))
        dw_pen_box(cr, 0x594c5f, 1, 0, 30, 32, 2);
    for (int side = 0; side < 2; side++) {
        if (!(piece.flags & (side ? DW_JOINS_RIGHT : DW_JOINS_LEFT)))
            draw_cliff(cr);
        dw_pen_mirror(cr);
    }
    if (!buried)
        draw_turf(cr, random);
}

/* These are dim and flat, so that nobody takes them for obstacles. */
static void draw_memorial(cairo_t *cr, int variant) {
    static const char *const outlines[] = {
        "M9 32 10 20 Q11 14 17 14.5 22 15.5 22 21 L21.5 32Z",
        "M13 32 15.4 19 10.5 18 11 15 16 15.8 17 10.5 20 11 19 16.4 24 17.2 23.5 20.3 18.4 19.5 "
        "16.6 32Z",
        "M2 32 2 18 3 14 4 18 4 21 10 21 10 17 11 13 12 17 12 21 18 21.5 19 18 21 14.5 21 19 20 "
        "22 26 23 27 20 29 17 29 21 27 32 25 32 25.7 24.5 19.8 23.2 19 32 17 32 17.8 23 12 22.6 "
        "12 32 10 32 10 22.6 4 22.6 4 32Z",
    };
    dw_pen_fill(cr, 0x464b66, 0.85, outlines[variant]);
    if (variant == 0)
        dw_pen_stroke(cr, 0x23263a, 0.9, 0.9, "M13 21 19 21.4 M13 24 19 24.4");
}

static void draw_grass(DwPiece piece, cairo_t *cr, DwRandom *random) {
    if (piece.variant >= 17)
        draw_memorial(cr, piece.variant - 17);
    for (int i = 0; i < 13; i++) {
        const double x = dw_pen_pick(random, 2, 29);
        const double height = dw_pen_pick(random, 1.5, i % 4 ? 4 : 8);
        cairo_move_to(cr, x - 0.9, 32);
        cairo_line_to(cr, x + dw_pen_pick(random, -2, 2.5), 32 - height);
        cairo_line_to(cr, x + 0.9, 32);
        dw_pen_colour(cr, i % 2 ? 0x6f9c92 : 0x44696a, 1);
        cairo_fill(cr);
    }
}

void dw_draw_earthwork(DwPiece piece, cairo_t *cr) {
    DwRandom random = dw_random_stream(1, piece.shape, piece.variant * 2U + (piece.flags & 1U));
    if (piece.shape == DW_SHAPE_EARTH)
        draw_earth(piece, cr, &random);
    else
        draw_grass(piece, cr, &random);
}
