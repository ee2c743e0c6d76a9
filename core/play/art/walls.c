#include "core/base/memory.h"
#include "core/play/art/art.h"

enum {
    WIDTH = DW_TEXELS,
    HEIGHT = 2 * DW_TEXELS,
    CORNICE = 30,
    DADO = 340,
    SKIRTING = 476,
};

static const struct {
    unsigned paper, pattern, wood;
} schemes[DW_DECOR_COUNT] = {
    [DW_DECOR_PARLOUR] = {0x6e2428, 0x9c5544, 0x543620},
    [DW_DECOR_BEDROOM] = {0x8b8f88, 0x56636e, 0x8a8474},
    [DW_DECOR_STUDY] = {0x30493a, 0x5f7550, 0x4c321e},
    [DW_DECOR_HALL] = {0x84734e, 0x584a30, 0x3f2b1d},
    [DW_DECOR_CELLAR] = {0x7b776c, 0x1d1b17, 0x4a3a28},
};

static void paint_leaf(cairo_t *cr, double x, double y, double angle, double length) {
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_rotate(cr, angle);
    cairo_scale(cr, length, length);
    cairo_move_to(cr, 0, 0);
    cairo_curve_to(cr, -0.32, -0.4, -0.2, -0.95, 0.3, -1);
    cairo_curve_to(cr, 0.02, -0.75, 0.22, -0.35, 0, 0);
    cairo_restore(cr);
    cairo_fill(cr);
}

static void paint_damask(cairo_t *cr, double x, double y, double size) {
    static const double leaves[][4] = {{0, -8, -0.15, 28}, {1, 2, 0.45, 26}, {2, 10, 1.1, 24},
                                       {2, 16, 1.9, 17},   {0, 18, 2.8, 17}, {14, -16, 0.6, 10},
                                       {22, 8, 2.4, 10},   {12, 28, 0.9, 7}};
    for (int side = -1; side <= 1; side += 2) {
        cairo_save(cr);
        cairo_translate(cr, x, y);
        cairo_scale(cr, side * size, size);
        for (int i = 0; i < DW_COUNT(leaves); i++)
            paint_leaf(cr, leaves[i][0], leaves[i][1], leaves[i][2], leaves[i][3]);
        cairo_restore(cr);
    }
}

static void paint_paper(DwBitmap *bitmap, DwDecor decor) {
    const bool striped = decor == DW_DECOR_BEDROOM || decor == DW_DECOR_HALL;
    dw_bitmap_ink(bitmap, schemes[decor].paper, 1, 1);
    cairo_paint(bitmap->cr);
    for (int column = 0; column <= 8; column++) {
        dw_bitmap_ink(bitmap, schemes[decor].pattern, 1, 0.75);
        if (striped && column % 2) {
            dw_bitmap_box(bitmap, 32 * column - 8, 0, 16, DADO);
            dw_bitmap_box(bitmap, 32 * column - 13, 0, 2, DADO);
            dw_bitmap_box(bitmap, 32 * column + 11, 0, 2, DADO);
            continue;
        }
        for (int y = 52 * (column % 2); y < DADO + 40; y += striped ? 48 : 104)
            paint_damask(bitmap->cr, 32 * column, y, striped ? 0.48 : 1.02);
    }
    dw_bitmap_ink(bitmap, 0, 1, 0.25);
    dw_bitmap_box(bitmap, 0, 0, 1, DADO);
    dw_bitmap_box(bitmap, 128, 0, 1, DADO);
}

static void paint_rail(DwBitmap *bitmap, double y, double height, unsigned wood) {
    dw_bitmap_plank(bitmap, 0, y, WIDTH, height, wood);
    dw_bitmap_bevel(bitmap, -8, y, WIDTH + 16, height, 4);
    for (int line = 0; line < 7; line++) {
        dw_bitmap_ink(bitmap, 0, 1, 0.5 - 0.07 * line);
        dw_bitmap_box(bitmap, 0, y + height + line, WIDTH, 1);
    }
}

static void paint_woodwork(DwBitmap *bitmap, unsigned wood) {
    for (int x = 0; x < WIDTH; x += WIDTH / 2) {
        dw_bitmap_plank(bitmap, x, DADO, 128, HEIGHT - DADO, wood);
        dw_bitmap_plank(bitmap, x + 18, DADO + 30, 92, 94, wood);
        dw_bitmap_bevel(bitmap, x + 16, DADO + 28, 96, 98, -6);
        dw_bitmap_bevel(bitmap, x + 30, DADO + 42, 68, 70, 4);
    }
    paint_rail(bitmap, DADO, 14, wood);
    paint_rail(bitmap, SKIRTING, HEIGHT - SKIRTING, wood);
    paint_rail(bitmap, 14, CORNICE - 14, wood);
    for (int x = 0; x < WIDTH; x += 16)
        dw_bitmap_bevel(bitmap, x + 3, 15, 10, 11, 2);
    paint_rail(bitmap, 0, 14, wood);
}

static void paint_masonry(DwBitmap *bitmap) {
    dw_bitmap_ink(bitmap, schemes[DW_DECOR_CELLAR].pattern, 1, 1);
    cairo_paint(bitmap->cr);
    for (int y = 0, course = 0; y < HEIGHT; course++) {
        const int height = 32 + 8 * (course * 5 % 3);
        const int first = 20 + course * 37 % 60;
        /* The stone across the seam is painted twice, the same both times. */
        const DwRandom seam = dw_random_stream(0, (uint64_t)course, 0);
        const DwRandom own = bitmap->random;
        for (int copy = 0; copy < 2; copy++) {
            bitmap->random = seam;
            dw_bitmap_stone(bitmap, first - 84 + copy * WIDTH, y, 84, height, 0x7b776c);
        }
        bitmap->random = own;
        const int joint = dw_random_between(&bitmap->random, 58, 114);
        dw_bitmap_stone(bitmap, first, y, joint, height, 0x7d7566);
        dw_bitmap_stone(bitmap, first + joint, y, 172 - joint, height, 0x737469);
        y += height;
    }
}

static void paint_drips(DwBitmap *bitmap, double y, int count, unsigned hex, double alpha) {
    for (int drip = 0; drip < count; drip++) {
        const double x = dw_bitmap_pick(bitmap, 20, WIDTH - 20);
        const double length = dw_bitmap_pick(bitmap, 30, 190);
        dw_bitmap_blot(bitmap, x, y, dw_bitmap_pick(bitmap, 2, 13), length, hex, alpha);
    }
}

/* The paper has come away in a ragged patch, down to plaster and then to the laths. */
static void paint_decay(DwBitmap *bitmap) {
    uint32_t *pixels = dw_bitmap_pixels(bitmap);
    const int shift = dw_random_below(&bitmap->random, WIDTH);
    for (int y = CORNICE + 4; y < DADO; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const double depth =
                0.8 - hypot((x - 128) / 95.0, (y - 150) / 140.0) + 0.3 * dw_cloud(x + shift, y);
            const double lath = y % 13 < 3 ? 0.12 : 0.5 + 0.2 * dw_cloud(x / 4, 7 * y);
            const double shade = depth < 0.035  ? 1.2
                                 : depth < 0.07 ? 0.55
                                 : depth < 0.36 ? 0.92
                                                : lath * MIN(1, 8 * (depth - 0.33));
            if (depth > 0 && hypot((x - 128) / 120.0, (y - 150) / 190.0) < 1)
                pixels[y * WIDTH + x] = dw_pack_pixel(140 * shade, 126 * shade, 102 * shade, 255);
        }
    }
}

static void paint_cracks(DwBitmap *bitmap) {
    paint_drips(bitmap, 30, 9, 0x0e1408, 0.5);
    dw_bitmap_ink(bitmap, 0x080605, 1, 0.75);
    for (int crack = 0; crack < 3; crack++)
        dw_bitmap_wander(bitmap, 70 + 55 * crack, 0, G_PI_2, 130 + 70 * crack, 0.8, 1.3);
}

static void paint_claw_marks(DwBitmap *bitmap) {
    dw_bitmap_blot(bitmap, 130, 230, 80, 100, 0x260302, 0.6);
    for (int claw = 0; claw < 8; claw++) {
        const double x = claw < 4 ? 60 + 17 * claw : 92 + 15 * claw;
        const double y = (claw < 4 ? 120 : 175) + dw_bitmap_pick(bitmap, 0, 26);
        const DwRandom stroke = bitmap->random;
        for (int layer = 0; layer < 2; layer++) {
            bitmap->random = stroke;
            dw_bitmap_ink(bitmap, layer ? 0x1a0403 : 0xb5a384, 1, 0.85);
            dw_bitmap_wander(bitmap, x - layer, y, claw < 4 ? 1.3 : 1.9, 135, 0.12,
                             5 - 1.8 * layer);
        }
    }
    for (int drip = 0; drip < 26; drip++) {
        const double x = dw_bitmap_pick(bitmap, 75, 185);
        const double y = dw_bitmap_pick(bitmap, 200, 290);
        dw_bitmap_ink(bitmap, 0x480605, 1, 0.8);
        dw_bitmap_wander(bitmap, x, y, G_PI_2, dw_bitmap_pick(bitmap, 15, 150), 0.04, 1 + drip % 3);
    }
}

static void paint_portrait(DwBitmap *bitmap, DwDecor decor) {
    dw_bitmap_blot(bitmap, 130, 200, 105, 135, 0, 0.7);
    dw_bitmap_ink(bitmap, 0x8f6f30, 1, 1);
    dw_bitmap_box(bitmap, 52, 88, 152, 204);
    dw_bitmap_bevel(bitmap, 52, 88, 152, 204, 5);
    for (int bead = 0; bead < 19; bead++) {
        for (int side = 0; side < 2; side++) {
            dw_bitmap_bevel(bitmap, 57 + 135 * side, 94 + 10.2 * bead, 7, 7, 2);
            dw_bitmap_bevel(bitmap, 57 + 7.5 * bead, 93 + 187 * side, 6, 7, 2);
        }
    }
    dw_bitmap_ink(bitmap, 0x12110d, 1, 1);
    dw_bitmap_box(bitmap, 68, 104, 120, 172);
    cairo_save(bitmap->cr);
    cairo_rectangle(bitmap->cr, 68, 104, 120, 172);
    cairo_clip(bitmap->cr);
    dw_bitmap_blot(bitmap, 118, 165, 75, 95, decor == DW_DECOR_HALL ? 0x53261a : 0x44482f, 0.9);
    cairo_move_to(bitmap->cr, 70, 280);
    cairo_curve_to(bitmap->cr, 74, 185, 182, 185, 186, 280);
    dw_bitmap_ink(bitmap, 0x0a090c, 1, 1);
    cairo_fill(bitmap->cr);
    dw_bitmap_blot(bitmap, 128, 208, 20, 14, 0xb5ae9a, 0.8);
    dw_bitmap_blot(bitmap, 128, 228, 4, 5, 0xb02018, 1);
    dw_bitmap_blot(bitmap, 128, 160, 34, 48, 0x070605, 1);
    dw_art_paint_head(bitmap, 128, 164, 1.05, decor == DW_DECOR_HALL ? 0.5 : 0);
    dw_bitmap_ink(bitmap, 0x4a3410, 1, 0.3);
    cairo_paint(bitmap->cr);
    cairo_restore(bitmap->cr);
    dw_bitmap_bevel(bitmap, 66, 102, 124, 176, -6);
}

static void paint_bookcase(DwBitmap *bitmap, unsigned wood) {
    static const unsigned leathers[] = {0x642420, 0x36442f, 0x6d5430, 0x2d3442, 0x4a3020};
    dw_bitmap_plank(bitmap, 26, 40, 204, HEIGHT - 40, wood);
    dw_bitmap_bevel(bitmap, 26, 40, 204, HEIGHT - 40, 4);
    for (int shelf = 56; shelf < 440; shelf += 70) {
        dw_bitmap_ink(bitmap, 0x090604, 1, 1);
        dw_bitmap_box(bitmap, 38, shelf, 180, 61);
        for (int x = 39, width = 0; x < 204; x += width) {
            width = dw_random_between(&bitmap->random, 7, 14);
            const int height = dw_random_between(&bitmap->random, 38, 56);
            const unsigned leather = leathers[dw_random_below(&bitmap->random, DW_COUNT(leathers))];
            if (dw_random_chance(&bitmap->random, 0.14))
                continue;
            dw_bitmap_ink(bitmap, leather, dw_bitmap_pick(bitmap, 0.7, 1.3), 1);
            dw_bitmap_box(bitmap, x, shelf + 61 - height, width, height);
            dw_bitmap_ink(bitmap, 0xc7a050, 1, 0.5);
            dw_bitmap_box(bitmap, x + 1, shelf + 68 - height, width - 2, 2);
            dw_bitmap_box(bitmap, x + 1, shelf + 53, width - 2, 1);
            dw_bitmap_bevel(bitmap, x, shelf + 61 - height, width, height, 3);
        }
        dw_bitmap_bevel(bitmap, 38, shelf, 180, 61, -6);
    }
}

static void trace_arch(cairo_t *cr, double half, double top, double bottom) {
    cairo_move_to(cr, 128 - half, bottom);
    cairo_line_to(cr, 128 - half, top + 1.4 * half);
    cairo_curve_to(cr, 128 - half, top + 0.6 * half, 128 - 0.5 * half, top + 0.2 * half, 128, top);
    cairo_curve_to(cr, 128 + 0.5 * half, top + 0.2 * half, 128 + half, top + 0.6 * half, 128 + half,
                   top + 1.4 * half);
    cairo_line_to(cr, 128 + half, bottom);
    cairo_close_path(cr);
}

static void paint_recess(DwBitmap *bitmap, double half, double top, double bottom, unsigned rim) {
    for (int ring = 0; ring < 3; ring++) {
        trace_arch(bitmap->cr, half, top, bottom);
        cairo_set_line_width(bitmap->cr, 24 - 7 * ring);
        dw_bitmap_ink(bitmap, rim, ring == 1 ? 1.1 : 0.45, 1);
        cairo_stroke(bitmap->cr);
    }
    trace_arch(bitmap->cr, half, top, bottom);
    dw_bitmap_ink(bitmap, 0x080706, 1, 1);
    cairo_fill(bitmap->cr);
    dw_bitmap_stone(bitmap, 110 - half, bottom, 2 * half + 36, 16, rim);
}

static void paint_ossuary(DwBitmap *bitmap) {
    paint_recess(bitmap, 62, 140, 320, schemes[DW_DECOR_CELLAR].paper);
    dw_art_paint_head(bitmap, 126, 252, 0.68, 0);
    for (int skull = 0; skull < 3; skull++)
        dw_art_paint_head(bitmap, 92 + 36 * skull, 294 - 3 * (skull % 2), 0.68, 0);
    dw_bitmap_stone(bitmap, 48, 320, 160, 40, schemes[DW_DECOR_CELLAR].paper);
}

static void paint_night(DwBitmap *bitmap) {
    cairo_t *cr = bitmap->cr;
    cairo_save(cr);
    trace_arch(cr, 52, 70, 322);
    cairo_clip(cr);
    dw_bitmap_ink(bitmap, 0x1a2a48, 1, 1);
    cairo_paint(cr);
    dw_bitmap_blot(bitmap, 140, 140, 110, 150, 0x6584b4, 0.85);
    for (int branch = 0; branch < 18; branch++) {
        const double y = dw_bitmap_pick(bitmap, 170, 340);
        const double angle = dw_bitmap_pick(bitmap, -1.3, -0.3);
        dw_bitmap_ink(bitmap, 0x050b1e, 1, 0.85);
        dw_bitmap_wander(bitmap, 70, y, angle, 130, 0.6, branch < 3 ? 4 : 1.2);
    }
    dw_bitmap_ink(bitmap, 0x0c0a08, 1, 1);
    for (int bar = -8; bar < 12; bar++) {
        dw_bitmap_wander(bitmap, 70, 34 * bar, 1, 220, 0, 1.3);
        dw_bitmap_wander(bitmap, 186, 34 * bar, G_PI - 1, 220, 0, 1.3);
    }
    dw_bitmap_box(bitmap, 125, 60, 6, 270);
    dw_bitmap_box(bitmap, 70, 176, 116, 6);
    cairo_restore(cr);
}

static void paint_curtains(DwBitmap *bitmap, unsigned cloth) {
    for (int fold = 0; fold < 40; fold++) {
        const double side = fold % 2 ? 1 : -1;
        const double out = fold / 40.0;
        cairo_move_to(bitmap->cr, 128 + side * (26 + 72 * out), 50);
        cairo_curve_to(bitmap->cr, 128 + side * (34 + 66 * out), 230, 128 + side * (84 + 14 * out),
                       250, 128 + side * (72 + 26 * out), dw_bitmap_pick(bitmap, 420, 462));
        cairo_set_line_width(bitmap->cr, 5);
        dw_bitmap_ink(bitmap, cloth, 0.7 + 0.4 * sin(fold * 0.8), 1);
        cairo_stroke(bitmap->cr);
    }
    dw_bitmap_plank(bitmap, 26, 42, 204, 12, 0x6d5226);
    dw_bitmap_bevel(bitmap, 26, 42, 204, 12, 3);
}

/* Only the night sky is bluer than it is red by this much. */
static void light_panes(DwBitmap *bitmap) {
    uint32_t *pixels = dw_bitmap_pixels(bitmap);
    for (int y = 70; y < 322; y++) {
        for (int x = 76; x < 180; x++) {
            uint32_t *pixel = &pixels[y * WIDTH + x];
            if ((*pixel & 255) > (*pixel >> 16 & 255) * 3 / 2 + 4)
                *pixel &= 0xffffff;
        }
    }
}

static void paint_panel(DwBitmap *bitmap, DwDecor decor, DwWallFace panel) {
    const bool cellar = decor == DW_DECOR_CELLAR;
    if (panel == DW_WALL_FACE_DECAYED) {
        if (!cellar)
            paint_decay(bitmap);
        paint_cracks(bitmap);
    } else if (panel == DW_WALL_FACE_CLAWED) {
        paint_claw_marks(bitmap);
    } else if (panel == DW_WALL_FACE_WINDOW) {
        paint_recess(bitmap, 52, 70, 322, cellar ? schemes[decor].paper : schemes[decor].wood);
        paint_night(bitmap);
        if (!cellar)
            paint_curtains(bitmap, 0x4a1a1a);
    } else if (panel == DW_WALL_FACE_ORNAMENT) {
        if (cellar)
            paint_ossuary(bitmap);
        else if (decor == DW_DECOR_STUDY)
            paint_bookcase(bitmap, schemes[decor].wood);
        else
            paint_portrait(bitmap, decor);
    }
}

cairo_surface_t *dw_art_wall(DwDecor decor, DwWallFace panel) {
    DwBitmap bitmap = dw_bitmap_new(WIDTH, HEIGHT, decor);
    if (decor == DW_DECOR_CELLAR) {
        paint_masonry(&bitmap);
    } else {
        paint_paper(&bitmap, decor);
        paint_woodwork(&bitmap, schemes[decor].wood);
    }
    /* Every panel of a decor is weathered alike, so that neighbours meet without a seam. */
    const DwRandom weather = bitmap.random;
    bitmap.random = dw_random_stream(decor, panel, 1);
    paint_drips(&bitmap, 20, 7, 0x140f06, 0.3);
    paint_panel(&bitmap, decor, panel);
    bitmap.random = weather;
    if (panel == DW_WALL_FACE_WINDOW)
        light_panes(&bitmap);
    dw_bitmap_weather(&bitmap, 0.85);
    return dw_bitmap_finish(&bitmap);
}

cairo_surface_t *dw_art_door_frame(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, DW_TEXELS, 7);
    const int strip = (int)(2 * DW_WALL_HALF * DW_TEXELS) + 1;
    for (int x = 0; x < DW_TEXELS; x += strip) {
        dw_bitmap_plank(&bitmap, x, -64, strip, 2 * DW_TEXELS, 0x5b3c24);
        dw_bitmap_bevel(&bitmap, x, -16, strip, 2 * DW_TEXELS, 5);
        for (int flute = 0; flute < 3; flute++)
            dw_bitmap_bevel(&bitmap, x + 10 + 12 * flute, -16, 8, 2 * DW_TEXELS, -4);
    }
    dw_bitmap_weather(&bitmap, 0.7);
    return dw_bitmap_finish(&bitmap);
}
