#include "core/play/art/art.h"

enum {
    SIDE = 2 * DW_TEXELS
};

static void paint_boards(DwBitmap *bitmap, unsigned wood) {
    for (int x = 0; x < SIDE; x += 32) {
        const int joint = dw_random_below(&bitmap->random, SIDE);
        /* A board that runs off one edge comes back, the same, at the other. */
        const DwRandom board = bitmap->random;
        for (int y = joint - SIDE; y < SIDE; y += SIDE) {
            bitmap->random = board;
            dw_bitmap_plank(bitmap, x, y, 32, SIDE, wood);
            dw_bitmap_bevel(bitmap, x, y, 32, SIDE, 2);
            dw_bitmap_ink(bitmap, 0, 1, 0.7);
            dw_bitmap_box(bitmap, x, y, 1, SIDE);
            dw_bitmap_box(bitmap, x + 7, y + 8, 2, 2);
            dw_bitmap_box(bitmap, x + 23, y + 8, 2, 2);
        }
    }
}

static void paint_parquet(DwBitmap *bitmap) {
    for (int y = 0; y < SIDE; y += 64) {
        for (int x = 0; x < SIDE; x += 64) {
            const bool upright = (x + y) % 128 == 0;
            for (int slat = 0; slat < 64; slat += 16) {
                const int left = x + (upright ? slat : 0);
                const int top = y + (upright ? 0 : slat);
                dw_bitmap_plank(bitmap, left, top, upright ? 16 : 64, upright ? 64 : 16, 0x684628);
                dw_bitmap_bevel(bitmap, left, top, upright ? 16 : 64, upright ? 64 : 16, 1);
            }
        }
    }
}

static void paint_marble(DwBitmap *bitmap) {
    enum {
        SLAB = 128
    };
    for (int y = 0; y < SIDE; y += SLAB) {
        for (int x = 0; x < SIDE; x += SLAB) {
            const bool pale = (x + y) % (2 * SLAB) == 0;
            cairo_save(bitmap->cr);
            cairo_rectangle(bitmap->cr, x, y, SLAB, SLAB);
            cairo_clip(bitmap->cr);
            dw_bitmap_ink(bitmap, pale ? 0x948e7e : 0x2b2b2c, dw_bitmap_pick(bitmap, 0.85, 1.05),
                          1);
            cairo_paint(bitmap->cr);
            for (int vein = 0; vein < 7; vein++) {
                dw_bitmap_ink(bitmap, vein ? 0x5c584e : 0x080808, 1, 0.45);
                dw_bitmap_wander(bitmap, x, y + dw_bitmap_pick(bitmap, -60, SLAB), 0.6, 190, 0.8,
                                 1);
            }
            dw_bitmap_bevel(bitmap, x, y, SLAB, SLAB, 2);
            cairo_restore(bitmap->cr);
        }
    }
}

static void paint_flags(DwBitmap *bitmap) {
    dw_bitmap_ink(bitmap, 0x171611, 1, 1);
    cairo_paint(bitmap->cr);
    for (int y = 0; y < SIDE; y += SIDE / 4) {
        for (int x = 0, width = 0; x < SIDE; x += width) {
            width = SIDE - x < 220 ? SIDE - x : dw_random_between(&bitmap->random, 80, 150);
            dw_bitmap_stone(bitmap, x, y, width, SIDE / 4.0, 0x66645b);
        }
    }
}

static void paint_carpet(DwBitmap *bitmap) {
    dw_bitmap_ink(bitmap, 0x50201f, 1, 1);
    cairo_paint(bitmap->cr);
    for (int y = 0; y <= SIDE; y += 64) {
        for (int x = y % 128; x <= SIDE; x += 128) {
            for (int ring = 0; ring < 4; ring++) {
                const double reach = 58 - 14 * ring;
                for (int point = 0; point < 16; point++) {
                    const DwVec at =
                        dw_vec_ahead((DwVec){x, y}, point * G_PI / 8,
                                     reach * (point % 4 ? 0.68 - 0.1 * (point % 2) : 1));
                    cairo_line_to(bitmap->cr, at.x, at.y);
                }
                cairo_close_path(bitmap->cr);
                dw_bitmap_ink(bitmap, ring % 2 ? 0x5c2622 : 0x262a34, 1, 1);
                cairo_fill_preserve(bitmap->cr);
                dw_bitmap_ink(bitmap, 0x8a6e42, 1, 0.6);
                cairo_stroke(bitmap->cr);
            }
        }
    }
}

cairo_surface_t *dw_art_floor(DwDecor decor) {
    DwBitmap bitmap = dw_bitmap_new(SIDE, SIDE, decor);
    if (decor == DW_DECOR_PARLOUR)
        paint_parquet(&bitmap);
    else if (decor == DW_DECOR_STUDY)
        paint_carpet(&bitmap);
    else if (decor == DW_DECOR_HALL)
        paint_marble(&bitmap);
    else if (decor == DW_DECOR_CELLAR)
        paint_flags(&bitmap);
    else
        paint_boards(&bitmap, 0x6a5640);
    dw_bitmap_weather(&bitmap, 0.8);
    return dw_bitmap_finish(&bitmap);
}

cairo_surface_t *dw_art_ceiling(bool beamed) {
    DwBitmap bitmap = dw_bitmap_new(SIDE, SIDE, 9);
    dw_bitmap_ink(&bitmap, 0x6b665a, 1, 1);
    cairo_paint(bitmap.cr);
    if (beamed)
        paint_boards(&bitmap, 0x463828);
    for (int y = 0; y < SIDE; y += DW_TEXELS) {
        for (int x = 0; !beamed && x < SIDE; x += DW_TEXELS) {
            dw_bitmap_bevel(&bitmap, x + 20, y + 20, 216, 216, -14);
            dw_bitmap_bevel(&bitmap, x + 52, y + 52, 152, 152, 5);
            dw_bitmap_ink(&bitmap, 0x100d0a, 1, 0.6);
            dw_bitmap_wander(&bitmap, x + 20, y + dw_bitmap_pick(&bitmap, 30, 120), 0.5, 200, 0.9,
                             1.4);
        }
        if (beamed) {
            dw_bitmap_plank(&bitmap, 0, y + 100, SIDE, 56, 0x382a1c);
            dw_bitmap_bevel(&bitmap, -16, y + 100, SIDE + 32, 56, 12);
        }
    }
    dw_bitmap_weather(&bitmap, 1);
    return dw_bitmap_finish(&bitmap);
}
