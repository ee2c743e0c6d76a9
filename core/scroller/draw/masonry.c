/* Everything that is built of stone. The moon is up and to the left. */
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/pieces.h"

#include <glib.h>

static const unsigned MORTAR = 0x14121d;

static void draw_block(cairo_t *cr, unsigned upper, unsigned lower, double x, double y,
                       double width, double height) {
    dw_rounded_rectangle(cr, x + 0.5, y + 0.5, width - 1, height - 1, 1.3);
    dw_pen_shade(cr, upper, lower, y, y + height);
    cairo_fill(cr);
    dw_pen_box(cr, 0xffffff, 0.16, x + 1.3, y + 0.6, width - 2.6, 1);
}

static void draw_stone(DwPiece piece, cairo_t *cr, DwRandom *random) {
    dw_pen_box(cr, MORTAR, 1, 0, 0, 32, 32);
    draw_block(cr, piece.variant % 2 ? 0x7c859e : 0x747c96, 0x545a74, 0, 0, 32, 32);
    for (int i = 0; i < 9; i++)
        dw_pen_dot(cr, i % 2 ? 0xffffff : MORTAR, 0.11, dw_pen_pick(random, 3, 29),
                   dw_pen_pick(random, 3, 29), dw_pen_pick(random, 0.5, 1.6));
    if (piece.variant == 0) {
        for (int pass = 0; pass < 2; pass++) {
            for (int leaf = 0; leaf < 4; leaf++)
                dw_circle(cr, 16 + 4.4 * ((leaf == 0) - (leaf == 1)),
                          19 - pass + 4.4 * ((leaf == 2) - (leaf == 3)), 3.9);
            dw_circle(cr, 16, 19 - pass, 3);
            dw_pen_colour(cr, pass ? 0x363a52 : 0x98a1b8, 1);
            cairo_fill(cr);
        }
    } else if (piece.variant == 1) {
        dw_pen_stroke(cr, MORTAR, 0.6, 0.9, "M22 1 19 9 22 14 17 21 M19 9 14 11");
    } else if (piece.variant == 2) {
        dw_pen_stroke(cr, MORTAR, 0.6, 0.9, "M1 20 7 22 10 27 9 31");
    }
    if (piece.flags & DW_JOINS_UP)
        return;
    dw_pen_box(cr, MORTAR, 0.45, 0, 5, 32, 2.2);
    draw_block(cr, 0xc3cbdd, 0x8b94ad, -0.3, -0.5, 32.6, 6.2);
    if (piece.variant % 3 == 1)
        dw_pen_fill(cr, 0x527d76, 1, "M3 0 17 0 15 4 13 3 11 10 9 4 7 7 5 3Z");
}

static void draw_bricks(DwPiece piece, cairo_t *cr) {
    dw_pen_box(cr, MORTAR, 1, 0, 0, 32, 32);
    for (int course = 0; course < 3; course++) {
        const double y = 6 + course * 7;
        const double width = course == 1 ? 7 : 10;
        draw_block(cr, 0x86566c, 0x603c55, 0, y, width, 7);
        draw_block(cr, 0x7a4e66, 0x57364e, 32 - width, y, width, 7);
        draw_block(cr, 0x6f475f, 0x57364e, width, y, 32 - 2 * width, 7);
    }
    draw_block(cr, 0xa87488, 0x7a4e66, 0, 0, 32, 6);
    draw_block(cr, 0x6f475f, 0x4a2e44, 0, 27, 32, 5);
    const char *niche = "M10 27 10 17 Q10 11 16 8 22 11 22 17 L22 27Z";
    dw_pen_stroke(cr, 0xa87488, 1, 2, niche);
    dw_pen_fill(cr, 0x1a1220, 1, niche);
    if (piece.shape == DW_SHAPE_HOARD) {
        dw_pen_glow(cr, 0xffc15e, 0.9, 16, 18, 11);
        dw_pen_box(cr, 0xf2e6c8, 1, 14.4, 20, 3.2, 7);
        dw_pen_fill(cr, 0xfff0b0, 1, "M16 13 Q19 18 16 19.5 13 18 16 13Z");
    } else if (piece.variant < 2) {
        dw_draw_skull(cr, 16, 22, 9, 0xc9bfae, 0x1a1220);
    } else if (piece.variant == 2) {
        dw_pen_stroke(cr, 0xa89f92, 1, 1.4, "M12.5 25.5 19.5 20 M12.5 20 19.5 25.5");
    }
}

static void draw_ledge(DwPiece piece, cairo_t *cr) {
    for (int side = 0; side < 2; side++) {
        const bool joined = piece.flags & (side ? DW_JOINS_RIGHT : DW_JOINS_LEFT);
        dw_pen_body(cr, 0x4f7f92, 0x2c4a60,
                    joined ? "M-2 8 16 8 16 11 Q5 12 2.5 21 L0 25 -2 21Z"
                           : "M2 8 16 8 16 11 Q9 12 7 18 L5 21 3 17Z");
        dw_pen_mirror(cr);
    }
    dw_pen_box(cr, MORTAR, 1, 0, 0, 32, 9.5);
    draw_block(cr, 0x5e93a5, 0x3f6a80, 0, 4, 32, 5);
    draw_block(cr, 0xb2dce2, 0x72a8b8, -0.4, -0.4, 32.8, 5);
}

static void draw_pier(DwPiece piece, cairo_t *cr) {
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    dw_pen_fill(cr, 0x2b3850, 0.7,
                piece.flags & DW_JOINS_UP
                    ? "M0 0 4 0 4 32 0 32Z M28 0 32 0 32 32 28 32Z"
                    : "M0 0 32 0 32 32 28 32 28 24 Q28 10 16 4 4 10 4 24 L4 32 0 32Z");
    dw_pen_box(cr, 0x2b3850, 0.2, 0, 0, 32, 32);
}

/* Draws a whole well, `width` across, of which the tile shows its own part. */
static void draw_well(DwPiece piece, cairo_t *cr, DwRandom *random) {
    const double width = piece.flags & (DW_JOINS_LEFT | DW_JOINS_RIGHT) ? 64 : 32;
    if (piece.flags & DW_JOINS_LEFT)
        cairo_translate(cr, -32, 0);
    cairo_save(cr);
    cairo_rectangle(cr, 1, 0, width - 2, 32);
    cairo_clip(cr);
    dw_pen_box(cr, MORTAR, 1, 0, 0, width, 32);
    for (int course = 0; course < 4; course++) {
        for (double x = -dw_pen_pick(random, 0, 9); x < width;) {
            const double length = dw_pen_pick(random, 9, 16);
            const bool pale = dw_random_chance(random, 0.4);
            draw_block(cr, pale ? 0x9c9078 : 0x857a68, pale ? 0x746a5a : 0x625a50, x, course * 8,
                       length, 8);
            x += length;
        }
    }
    cairo_pattern_t *round = cairo_pattern_create_linear(0, 0, width, 0);
    static const double shadows[] = {0.5, 0.05, 0, 0.15, 0.4, 0.75};
    for (int i = 0; i <= 5; i++)
        dw_add_colour_stop(round, i / 5.0, dw_colour_from_hex(MORTAR), shadows[i]);
    cairo_set_source(cr, round);
    cairo_paint(cr);
    cairo_pattern_destroy(round);
    cairo_restore(cr);
    if (piece.flags & DW_JOINS_UP)
        return;
    dw_pen_box(cr, MORTAR, 1, 0, 0, width, 7.5);
    for (int x = 0; x < width; x += 8)
        draw_block(cr, x < 0.7 * width ? 0xcfc5ab : 0xa59c88, 0x857a68, x, -0.4, 8, 7.4);
    if (width > DW_PEN_TILE) {
        dw_pen_stroke(cr, MORTAR, 1, 1.6, "M12 9 Q22 21 32 11 42 21 52 9");
        dw_pen_body(cr, 0x2a2733, 0x14121d, "M28 10 36 10 36 17 32 20 28 17Z");
        dw_draw_skull(cr, 32, 14.5, 7, 0xc9bfae, MORTAR);
    }
    dw_pen_fill(cr, 0x527d76, 1, "M1 0 11 0 10 5 8 4 7 14 5 6 3 19 1 8Z");
}

static void draw_plinth(cairo_t *cr) {
    dw_pen_box(cr, MORTAR, 1, 2, 0, 28, 32);
    draw_block(cr, 0x5d6278, 0x454a60, 2, 0, 28, 32);
    dw_pen_stroke(cr, MORTAR, 0.55, 1.8, "M9 6 9 27 M16 6 16 27 M23 6 23 27");
}

void dw_draw_masonry(DwPiece piece, cairo_t *cr) {
    DwRandom random = dw_random_stream(2, piece.shape, piece.variant);
    if (piece.shape == DW_SHAPE_STONE)
        draw_stone(piece, cr, &random);
    else if (piece.shape == DW_SHAPE_LEDGE)
        draw_ledge(piece, cr);
    else if (piece.shape == DW_SHAPE_PIER)
        draw_pier(piece, cr);
    else if (piece.shape == DW_SHAPE_WELL)
        draw_well(piece, cr, &random);
    else if (piece.shape == DW_SHAPE_PLINTH)
        draw_plinth(cr);
    else
        draw_bricks(piece, cr);
}
