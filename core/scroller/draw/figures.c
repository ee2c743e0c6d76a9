/* The creatures and the wanderer. Each is drawn facing left. */
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/pieces.h"

#include <glib.h>

static void draw_wings(cairo_t *cr, double sway) {
    cairo_save(cr);
    cairo_translate(cr, 0, 1.5 * sway);
    for (int side = 0; side < 2; side++) {
        dw_pen_body(cr, 0xa06aa0, 0x4c2f5c,
                    "M15 15 Q11 6 5 3 1 8 1 17 3 13.5 5.5 16.5 8 13.5 10 18 12 16 15 19Z");
        dw_pen_stroke(cr, 0x1c1226, 0.7, 0.6, "M5 3.5 5.5 16 M5 3.5 10 17");
        dw_pen_mirror(cr);
    }
    cairo_restore(cr);
}

/* A skull that walks on fingers. */
static void draw_crawler(cairo_t *cr, double sway) {
    for (int pass = 0; pass < 2; pass++) {
        for (int leg = 0; leg < 6; leg++) {
            const double side = leg < 3 ? -1 : 1;
            const int rank = leg % 3;
            const double step = (leg % 2 ? 1.3 : -1.3) * sway;
            cairo_move_to(cr, 16 + 4 * side, 21);
            cairo_line_to(cr, 16 + side * (12.5 - 2.6 * rank), 15 + 4 * rank - MAX(step, 0));
            cairo_line_to(cr, 16 + side * (13.8 - 3.6 * rank) + step, 31 - MAX(step, 0));
        }
        dw_pen_stroke(cr, pass ? 0xd98a76 : 0x0b0a12, 1, pass ? 1.4 : 2.8, "");
    }
    dw_pen_body(
        cr, 0xf6ecd6, 0xb9a58e,
        "M7.5 17 C6 4.5 25 4.5 23.5 17 Q23 21 19.5 22 L19 26.5 11 26.5 10.5 22 Q8 21 7.5 17Z");
    dw_pen_fill(
        cr, 0x22090f, 1,
        "M8.8 14 14 16 Q13.5 19.5 11 19.2 8.6 18.6 8.8 14Z M21.4 14 16 16 Q16.5 19.5 19 19.2 "
        "21.6 18.6 21.4 14Z M15 19.5 16.2 22 13.8 22Z");
    for (int eye = 0; eye < 2; eye++) {
        dw_pen_glow(cr, 0xff3b30, 0.7, 11 + 7.4 * eye, 17.2, 3.6);
        dw_pen_dot(cr, 0xffb08a, 1, 11 + 7.4 * eye, 17.2, 0.9);
    }
    dw_pen_stroke(cr, 0x22090f, 0.85, 0.7,
                  "M13 24 13 26.5 M15 24 15 26.5 M17 24 17 26.5 M18 8.5 17 11 18.5 12.5");
}

static void draw_stalker(cairo_t *cr, bool red, double sway) {
    const unsigned eyes = red ? 0xffd36a : 0xb8fff0;
    cairo_translate(cr, 0, 0.6 * sway);
    dw_pen_body(cr, red ? 0xe0606a : 0xcfc4f5, red ? 0x6a1f3a : 0x5a4aa0,
                "M7.5 12 Q7.5 3 15 2 19 1.5 23 3.5 20.5 5 21.5 10 23 20 30 26 L25 25.5 26 30.5 21 "
                "27 19 31 16 27 12.5 30.5 11.5 26 8.5 28.5 Q10 22 9.5 17Z");
    dw_pen_stroke(cr, 0x1c1226, 0.35, 0.9, "M17 17 Q17.5 22 20 26 M20 13 Q21 20 24.5 24");
    dw_pen_fill(cr, 0x0b0a12, 1,
                "M8.8 12 Q9 6 13.5 5 18 7 17.5 12 16 16 12.5 16.5 9.5 15.5 8.8 12Z");
    dw_pen_glow(cr, eyes, 0.55, 12.8, 10.6, 6);
    dw_pen_fill(cr, eyes, 1, "M9.8 9.4 12.2 10.6 10.4 11.8Z M16 9.2 13.4 10.6 15.4 11.8Z");
    dw_pen_body(cr, red ? 0xc84a5c : 0xb3a6e8, red ? 0x7a2440 : 0x6f5eb5,
                "M16 18 6 18.5 6.5 24 9 22 12 24 16 22Z");
    dw_pen_stroke(cr, 0xe9e2d2, 1, 0.9, "M6 19.4 2 18.6 M6 19.8 1.6 20.6 M6 20.4 2.8 22.6");
}

/* A ball of briar round one eye. */
static void draw_thorn(cairo_t *cr, double sway) {
    for (int spike = 0; spike < 11; spike++) {
        cairo_save(cr);
        cairo_translate(cr, 16, 18);
        cairo_rotate(cr, 2 * G_PI * spike / 11 + 0.14 * sway);
        dw_pen_body(cr, 0xf0e2b8, 0x6f7a3c, "M-2.2 -7 Q-1 -11 1.5 -13.5 1 -10 2.2 -7Z");
        cairo_restore(cr);
    }
    dw_pen_body(cr, 0x6f7a3c, 0x2c351f,
                "M7.5 18 C7.5 6.7 24.5 6.7 24.5 18 24.5 29.3 7.5 29.3 7.5 18Z");
    dw_pen_body(cr, 0xffe27a, 0xe8892c, "M10 18 Q15.5 11.5 21 18 15.5 23.5 10 18Z");
    dw_pen_fill(cr, 0x0b0a12, 1, "M14.6 14.6 Q16.8 18 14.6 21 12.6 18 14.6 14.6Z");
}

static void draw_wanderer(cairo_t *cr, double sway) {
    for (int pass = 0; pass < 2; pass++) {
        for (int leg = -1; leg <= 1; leg += 2) {
            const double foot = 17.5 + leg * (1.8 + 3.2 * sway);
            cairo_move_to(cr, 17.5 + leg, 24);
            cairo_line_to(cr, foot, 30.6);
            cairo_line_to(cr, foot - 1.8, 30.8);
        }
        dw_pen_stroke(cr, pass ? 0x8a7a6a : 0x0b0a12, 1, pass ? 1.9 : 3.2, "");
    }
    dw_pen_body(cr, 0xe9dfc8, 0x9a8c7c,
                "M14 12 20.5 12 Q22 20 27 25.5 L22 25 19 26.5 12.5 26 Q12.5 18 14 12Z");
    dw_pen_body(cr, 0xf2cfae, 0xd9a581, "M13.4 7 20 7 20 10.5 Q17 13.5 13.8 11.2Z");
    dw_pen_dot(cr, 0x0b0a12, 1, 15, 8.9, 0.7);
    dw_pen_body(cr, 0x4fb0b0, 0x2b7480,
                "M13.4 11.8 20.6 11.2 27 12.5 25 14 26.5 16 20 13.8 13.6 14.2Z");
    dw_pen_body(cr, 0x7a7690, 0x454158, "M9.5 7 13.5 5.6 14 1.2 20 1.2 20.4 5.6 24.5 7Z");
    dw_pen_body(cr, 0xe9dfc8, 0xb5a892, "M17 15 17.5 18 8 16.4 8 14.8Z");
    dw_pen_glow(cr, 0xffc15e, 0.8, 7, 21, 7);
    dw_pen_body(cr, 0xfff6cf, 0xffb347, "M7 16.5 9.4 19 8.8 24 5.2 24 4.6 19Z");
}

void dw_draw_figure(DwPiece piece, cairo_t *cr) {
    static const double sways[DW_GAIT_STEPS] = {0, 1, 0, -1};
    const double sway = sways[piece.variant % DW_GAIT_STEPS];
    if (!(piece.flags & DW_POSE_TURNED) == (piece.shape == DW_SHAPE_WANDERER))
        dw_pen_mirror(cr);
    if (piece.flags & DW_POSE_WINGED) {
        draw_wings(cr, sway);
        cairo_translate(cr, 2.4, 4.8);
        cairo_scale(cr, 0.85, 0.85);
    }
    if (piece.shape == DW_SHAPE_CRAWLER)
        draw_crawler(cr, sway);
    else if (piece.shape == DW_SHAPE_THORN)
        draw_thorn(cr, sway);
    else if (piece.shape == DW_SHAPE_WANDERER)
        draw_wanderer(cr, sway);
    else
        draw_stalker(cr, piece.shape == DW_SHAPE_RED_STALKER, sway);
}
