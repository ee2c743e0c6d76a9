/* What lies behind the level. The sky, hills and woods repeat sideways, and stand on y = 0. */
#include "core/base/memory.h"
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/pieces.h"

#include <math.h>

typedef struct {
    unsigned zenith, horizon, moon, crater, cloud, far, hills, woods, mist;
} Weather;

static const Weather NIGHT = {0x0a0b1a, 0x39426a, 0xf1edd8, 0xc9c8bc, 0x4a5078,
                              0x2a3154, 0x1e2341, 0x13162b, 0x3d4770};
static const Weather DAYLIGHT = {0xc3c8dc, 0xf3e8d4, 0xfffdf4, 0xe9e5dc, 0xf6f1e8,
                                 0xcfcad4, 0xb7b4c8, 0x9d9cb6, 0xe6dfd8};

static void draw_sky(cairo_t *cr, const Weather *weather, double width, DwRandom *random) {
    dw_pen_shade(cr, weather->zenith, weather->horizon, -16 * DW_PEN_TILE, -3 * DW_PEN_TILE);
    cairo_paint(cr);
    for (int i = 0; weather == &NIGHT && i < 110; i++) {
        const double height = dw_pen_pick(random, 0, 1);
        dw_pen_dot(cr, 0xdfe6ff, height * dw_pen_pick(random, 0.2, 0.8),
                   dw_pen_pick(random, 2, width - 2), -190 - 318 * height,
                   dw_pen_pick(random, 0.5, i % 9 ? 1.1 : 1.9));
    }
}

static void draw_moon(cairo_t *cr, const Weather *weather) {
    static const double craters[][3] = {{-16, -14, 11}, {-5, -22, 7}, {17, 6, 9},
                                        {-12, 18, 6},   {9, 25, 4},   {22, -18, 4}};
    dw_pen_glow(cr, weather == &NIGHT ? 0x9fb0e8 : 0xffffff, 0.55, 0, 0, 6 * DW_PEN_TILE);
    dw_pen_dot(cr, weather->moon, 1, 0, 0, 44);
    for (int i = 0; i < DW_COUNT(craters); i++)
        dw_pen_dot(cr, weather->crater, 0.55, craters[i][0], craters[i][1], craters[i][2]);
    dw_pen_fill(cr, weather->cloud, 0.75,
                "M-150 26 Q-90 12 -50 18 -20 8 20 17 60 14 110 24 40 30 -10 27 -80 32 -150 26Z "
                "M-10 44 Q40 33 80 38 120 34 175 44 90 50 -10 44Z");
    dw_pen_fill(cr, weather->woods, 0.9,
                "M22 -12 Q27 -18 31 -13 L32 -15 33 -13 Q37 -19 43 -14 37 -14 32 -9 28 -13 22 -12Z "
                "M58 -34 Q62 -39 65 -35 68 -40 73 -36 68 -36 65 -32 62 -35 58 -34Z");
}

/* Whole waves, so that the ends meet. */
static double ridge(double x, double width, double mean, double swing, double phase) {
    const double turn = 2 * G_PI * x / width;
    return -mean - swing * (sin(2 * turn + phase) + 0.5 * sin(5 * turn + 2 * phase) +
                            0.18 * sin(13 * turn) + 0.06 * sin(37 * turn));
}

static void fill_ridge(cairo_t *cr, double width, double mean, double swing, double phase) {
    cairo_move_to(cr, 0, 0);
    for (int x = 0; x <= width; x += 8)
        cairo_line_to(cr, x, ridge(x, width, mean, swing, phase));
    cairo_line_to(cr, width, 0);
    cairo_fill(cr);
}

static void draw_hills(cairo_t *cr, const Weather *weather, double width) {
    static const char *const buildings[] = {
        "M-92 30 -92 -38 -97 -38 -83 -78 -69 -38 -74 -38 -74 -24 -56 -24 -56 -52 -38 -74 -20 -52 "
        "-20 -92 -25 -92 -8 -158 9 -92 4 -92 4 -56 40 -56 40 -68 46 -68 46 -56 54 -56 66 -36 66 "
        "-70 62 -70 76 -108 90 -70 86 -70 86 -16 104 -16 104 30Z",
        "M-70 30 -70 -70 -58 -118 -46 -70 -46 -40 -20 -62 8 -38 14 -46 20 -30 26 -58 44 -74 52 -60 "
        "58 -64 66 -40 66 30 54 30 54 -34 Q53 -48 44 -54 35 -48 34 -34 L34 30Z"};
    static const double windows[][3] = {{0, -10, -80}, {0, -41, -44}, {0, 74, -58},
                                        {0, 22, -36},  {0, -85, -26}, {1, -60, -60}};
    dw_pen_shade(cr, weather->far, weather->mist, -230, -90);
    fill_ridge(cr, width, 200, 34, 2.2);
    for (int i = 0; i < DW_COUNT(buildings); i++) {
        const double x = width * (i ? 0.66 : 0.17);
        cairo_save(cr);
        cairo_translate(cr, x, ridge(x, width, 160, 24, 0));
        dw_pen_fill(cr, weather->hills, 1, buildings[i]);
        for (int pane = 0; pane < DW_COUNT(windows); pane++)
            if (windows[pane][0] == i)
                dw_pen_box(cr, 0xf0b860, 0.65, windows[pane][1], windows[pane][2], 4, 9);
        cairo_restore(cr);
    }
    dw_pen_shade(cr, weather->hills, weather->mist, -140, -50);
    fill_ridge(cr, width, 160, 24, 0);
}

typedef struct {
    double x, y, angle, length, girth;
} Bough;

static void draw_tree(cairo_t *cr, Bough trunk, DwRandom *random) {
    Bough waiting[32] = {trunk};
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    for (int count = 1; count > 0;) {
        const Bough bough = waiting[--count];
        const double x = bough.x + bough.length * sin(bough.angle);
        const double y = bough.y - bough.length * cos(bough.angle);
        const double kink = bough.length * dw_pen_pick(random, -0.25, 0.25);
        cairo_move_to(cr, bough.x, bough.y);
        cairo_curve_to(cr, bough.x, bough.y, (bough.x + x) / 2 + kink, (bough.y + y) / 2, x, y);
        cairo_set_line_width(cr, bough.girth);
        cairo_stroke(cr);
        for (int side = -1; bough.girth > 1.3 && side <= 1; side += 2)
            waiting[count++] =
                (Bough){x, y, 0.85 * bough.angle + side * dw_pen_pick(random, 0.2, 0.85),
                        bough.length * dw_pen_pick(random, 0.5, 0.8), 0.62 * bough.girth};
    }
}

static void draw_woods(cairo_t *cr, const Weather *weather, double width, DwRandom *random) {
    static const double trees[][2] = {{0.08, 1},   {0.17, 0.55}, {0.39, 0.8}, {0.58, 0.5},
                                      {0.66, 1.1}, {0.74, 0.6},  {0.91, 0.7}};
    dw_pen_colour(cr, weather->woods, 1);
    for (int i = 0; i < DW_COUNT(trees); i++) {
        const double x = width * trees[i][0];
        draw_tree(cr,
                  (Bough){x, ridge(x, width, 92, 9, 1) + 4, dw_pen_pick(random, -0.2, 0.2),
                          58 * trees[i][1], 11 * trees[i][1]},
                  random);
    }
    dw_pen_shade(cr, weather->woods, weather == &NIGHT ? 0x05050a : 0x55546e, -80, 0);
    fill_ridge(cr, width, 96, 9, 1);
}

void dw_draw_distance(DwPiece piece, cairo_t *cr) {
    const Weather *weather = piece.flags & DW_POSE_DAYLIGHT ? &DAYLIGHT : &NIGHT;
    const double width = dw_piece_box(piece).width * DW_PEN_TILE;
    DwRandom random = dw_random_stream(3, piece.shape, 0);
    switch (piece.shape) {
    case DW_SHAPE_SKY:
        draw_sky(cr, weather, width, &random);
        break;
    case DW_SHAPE_MOON:
        draw_moon(cr, weather);
        break;
    case DW_SHAPE_HILLS:
        draw_hills(cr, weather, width);
        break;
    case DW_SHAPE_WOODS:
        draw_woods(cr, weather, width, &random);
        break;
    case DW_SHAPE_EMBERS:
        cairo_scale(cr, 1, 0.55);
        dw_pen_glow(cr, weather == &NIGHT ? 0xd8482a : 0xe8703a, 0.85, 0, -390, width / 2);
        break;
    default:
        dw_pen_glow(cr, piece.shape == DW_SHAPE_WARM_HALO ? 0xffc15e : 0x7fe0ff,
                    piece.variant ? 0.5 : 0.3, 16, 16, piece.variant ? 80 : 48);
    }
}

DwColour dw_zenith_colour(DwPiece sky) {
    return dw_colour_from_hex(sky.flags & DW_POSE_DAYLIGHT ? DAYLIGHT.zenith : NIGHT.zenith);
}
