/* Caskets, lights and carvings. */
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/pieces.h"

void dw_draw_skull(cairo_t *cr, double x, double y, double size, unsigned bone, unsigned hollow) {
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, size / 10, size / 10);
    dw_pen_fill(
        cr, bone, 1,
        "M-4.6 0 C-5.4 -7 5.4 -7 4.6 0 Q4.4 2 2.6 2.6 L2.4 5 -2.4 5 -2.6 2.6 Q-4.4 2 -4.6 0Z");
    dw_pen_dot(cr, hollow, 1, -2, -0.3, 1.35);
    dw_pen_dot(cr, hollow, 1, 2, -0.3, 1.35);
    dw_pen_fill(cr, hollow, 1, "M0 1 0.8 2.6 -0.8 2.6Z");
    dw_pen_stroke(cr, hollow, 0.8, 0.45, "M-0.8 3.7 -0.8 5 M0.8 3.7 0.8 5");
    cairo_restore(cr);
}

static void draw_casket(DwPiece piece, cairo_t *cr) {
    const bool lit = piece.shape == DW_SHAPE_CASKET;
    const unsigned bright = lit ? 0xf3d488 : 0x77707a;
    const unsigned dull = lit ? 0x9a6a2c : 0x45404d;
    const unsigned glass = !lit ? 0x17141f : piece.variant ? 0xff5a6a : 0x7fe0d8;
    dw_pen_body(cr, lit ? 0x4a2c2a : 0x2c2833, 0x241820, "M3 9 29 9 29 28 3 28Z");
    dw_pen_body(cr, bright, dull, "M5 1 27 1 31 8.5 1 8.5Z");
    dw_pen_stroke(cr, 0x241820, 0.55, 0.7, "M9 2 7 8 M13.5 2 13 8 M18.5 2 19 8 M23 2 25 8");
    dw_pen_body(cr, bright, dull, "M1 27.5 31 27.5 31 31 1 31Z");
    dw_pen_body(cr, bright, dull, "M2 10 5 10 5 26.5 2 26.5Z M27 10 30 10 30 26.5 27 26.5Z");
    dw_pen_body(cr, bright, dull, "M8.5 26.5 8.5 15 Q9 8 16 4 23 8 23.5 15 L23.5 26.5Z");
    dw_add_path(cr, "M11 25.5 11 15.5 Q11.5 10.5 16 7.5 20.5 10.5 21 15.5 L21 25.5Z");
    dw_pen_shade(cr, glass, lit ? 0x3a2450 : glass, 13, 32);
    cairo_fill(cr);
    if (lit)
        dw_pen_glow(cr, 0xffffff, 0.95, 16, 16, 7);
    dw_pen_stroke(cr, 0x241820, 0.8, 0.8, "M16 8 16 25.5 M11 16.5 21 16.5");
}

static void draw_gargoyle(cairo_t *cr) {
    dw_pen_body(cr, 0x6b7189, 0x454a60, "M1 27 31 27 31 31.5 1 31.5Z");
    for (int side = 0; side < 2; side++) {
        dw_pen_body(cr, 0x737a93, 0x40455a, "M12 10 1.5 1.5 1.5 23 5 19 8 25 12 22Z");
        dw_pen_body(cr, 0xb4bbcd, 0x737a93, "M10 9 Q7 5 9.5 1 11 5 14.5 6.5Z");
        dw_pen_mirror(cr);
    }
    dw_pen_body(cr, 0x98a0b7, 0x565c75, "M8 12 Q9 6 16 6 23 6 24 12 L22.5 23 19 27 13 27 9.5 23Z");
    dw_pen_fill(cr, 0xff8a3c, 1, "M10 11.5 14.6 13.6 11 15Z M22 11.5 17.4 13.6 21 15Z");
    dw_pen_fill(cr, 0x1a0f14, 1, "M11.5 18.5 20.5 18.5 19 25 13 25Z");
    dw_pen_fill(cr, 0xe8e4da, 1, "M12.3 18.4 14.5 18.4 13.5 22Z M19.7 18.4 17.5 18.4 18.5 22Z");
}

static void draw_wisp(cairo_t *cr) {
    dw_pen_glow(cr, 0x7fe0ff, 0.6, 16, 18, 14);
    dw_add_path(cr, "M18 4 C12 9 15 11 11.5 15 8 21 12 25.5 16 25.5 21 25.5 24 20 20.5 15 18 11.5 "
                    "16.5 9 18 4Z");
    dw_pen_shade(cr, 0x3f8fe0, 0x7fe0ff, 4, 24);
    cairo_fill(cr);
    dw_pen_fill(cr, 0xffffff, 0.95, "M16 14 C11 20 13.5 23.5 16 23.5 19 23.5 20.5 20 16 14Z");
}

static void draw_beacon(cairo_t *cr) {
    dw_pen_body(cr, 0x5a5668, 0x2a2733, "M14.5 23 17.5 23 17.5 29 23 31.5 9 31.5 14.5 29Z");
    dw_pen_body(cr, 0xfff6cf, 0xffb347, "M8.5 9 23.5 9 20.5 23 11.5 23Z");
    dw_pen_stroke(cr, 0x2a2733, 1, 1, "M13.5 9 14.5 23 M18.5 9 17.5 23");
    dw_pen_body(cr, 0x77738a, 0x3a3647, "M6.5 9.5 Q13 7 16 1 19 7 25.5 9.5Z");
}

/* Half of it lies on each of the well's two tiles. */
static void draw_hand(DwPiece piece, cairo_t *cr) {
    cairo_translate(cr,
                    piece.flags & DW_JOINS_LEFT    ? -16
                    : piece.flags & DW_JOINS_RIGHT ? 16
                                                   : 0,
                    0);
    dw_pen_glow(cr, 0x8fe0a8, 0.5, 16, 32, 27);
    dw_pen_body(cr, 0xbcd6bd, 0x4f7468,
                "M13 33 13.5 24 9 20 6.5 14.5 11 18 13 19 10.5 12 11.5 6 12.8 12 15.3 16.5 15.5 9 "
                "18 4 17.6 10 18 16.5 20.5 11 24 8 22 12.5 20.5 18.5 23.5 16 27 15.5 23.5 18.5 19 "
                "24.5 19.5 33Z");
}

void dw_draw_relic(DwPiece piece, cairo_t *cr) {
    static const double dashes[] = {2.5, 4};
    switch (piece.shape) {
    case DW_SHAPE_CASKET:
    case DW_SHAPE_SPENT:
        draw_casket(piece, cr);
        break;
    case DW_SHAPE_GARGOYLE:
        draw_gargoyle(cr);
        break;
    case DW_SHAPE_WISP:
        draw_wisp(cr);
        break;
    case DW_SHAPE_BEACON:
        draw_beacon(cr);
        break;
    case DW_SHAPE_HAND:
        draw_hand(piece, cr);
        break;
    case DW_SHAPE_REMAINS:
        dw_pen_stroke(cr, 0xa89f92, 1, 1.5, "M5 31 14 27.5 M18 28 27 31 M8 27.5 13 31");
        dw_draw_skull(cr, 17, 28, 8, 0xc9bfae, 0x1a1220);
        break;
    case DW_SHAPE_HIDDEN:
        cairo_set_dash(cr, dashes, 2, 0);
        dw_pen_stroke(cr, 0xc9a45a, 0.8, 1.3, "M6 2 26 2 30 9 30 30 2 30 2 9Z");
        break;
    default:
        dw_pen_stroke(cr, 0x9a8fb8, 0.8, 1.5, "M16 5 27 16 16 27 5 16Z M16 12 16 20 M12 16 20 16");
    }
}
