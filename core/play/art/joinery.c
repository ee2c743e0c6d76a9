/* Doors that shut, and stairs. */
#include "core/play/art/art.h"

static double row_of(double height) {
    return (DW_WALL_HEIGHT - height) * DW_TEXELS;
}

static void paint_panels(DwBitmap *bitmap) {
    for (int side = 0; side < 2; side++) {
        const double x = 48 + 88 * side;
        dw_bitmap_bevel(bitmap, x, row_of(1.38), 72, 0.44 * DW_TEXELS, -6);
        dw_bitmap_bevel(bitmap, x + 14, row_of(1.32), 44, 0.32 * DW_TEXELS, 4);
        dw_bitmap_bevel(bitmap, x, row_of(0.54), 72, 0.42 * DW_TEXELS, -6);
        dw_bitmap_bevel(bitmap, x + 14, row_of(0.48), 44, 0.3 * DW_TEXELS, 4);
    }
}

static void paint_band(DwBitmap *bitmap, DwLeaf leaf) {
    const double top = row_of(DW_LEAF_BAND_TOP);
    const double height = row_of(DW_LEAF_BAND_FOOT) - top;
    const double middle = top + height / 2;
    dw_bitmap_ink(bitmap, leaf == DW_LEAF_KEYED ? 0xe0e0e0 : 0x4a4a50, 1, 1);
    dw_bitmap_box(bitmap, 0, top, DW_TEXELS, height);
    dw_bitmap_bevel(bitmap, -8, top, DW_TEXELS + 16, height, 4);
    for (int rivet = 0; rivet < 4; rivet++)
        dw_bitmap_bevel(bitmap, rivet % 2 ? 208 : 41, middle + (rivet < 2 ? -20 : 13), 7, 7, 3);
    if (leaf == DW_LEAF_BOLTED) {
        dw_bitmap_ink(bitmap, 0xa0a0a8, 1, 1);
        dw_bitmap_box(bitmap, 70, middle - 7, 170, 14);
        dw_bitmap_bevel(bitmap, 70, middle - 7, 170, 14, 4);
        for (int staple = 0; staple < 3; staple++) {
            dw_bitmap_ink(bitmap, 0x2c2c30, 1, 1);
            dw_bitmap_box(bitmap, 88 + 46 * staple, middle - 17, 14, 34);
            dw_bitmap_bevel(bitmap, 88 + 46 * staple, middle - 17, 14, 34, 3);
        }
        return;
    }
    dw_bitmap_bevel(bitmap, 104, top + 6, 48, height - 12, 4);
    dw_bitmap_ink(bitmap, 0, 1, 1);
    dw_circle(bitmap->cr, 128, middle - 7, 8);
    cairo_fill(bitmap->cr);
    dw_bitmap_box(bitmap, 124, middle - 4, 8, 21);
}

cairo_surface_t *dw_art_leaf(DwLeaf leaf) {
    static const unsigned woods[DW_LEAF_COUNT] = {0x6a452a, 0x5c5040, 0x5a2420};
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 11 + leaf);
    for (int x = 0; x < DW_TEXELS; x += 32)
        dw_bitmap_plank(&bitmap, x, 0, 32, 2 * DW_TEXELS, woods[leaf]);
    if (leaf != DW_LEAF_BOLTED)
        paint_panels(&bitmap);
    paint_band(&bitmap, leaf);
    dw_bitmap_weather(&bitmap, 0.5);
    return dw_bitmap_finish(&bitmap);
}

cairo_surface_t *dw_art_treads(bool eastward) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, DW_TEXELS, 14);
    if (eastward)
        cairo_transform(bitmap.cr, &(cairo_matrix_t){.xy = 1, .yx = 1});
    const int depth = DW_TEXELS / DW_STEPS_PER_TILE;
    for (int y = 0; y < DW_TEXELS; y += depth) {
        dw_bitmap_plank(&bitmap, 0, y, DW_TEXELS, depth, 0x7a5434);
        dw_bitmap_ink(&bitmap, 0x8a2a28, 1, 0.92);
        dw_bitmap_box(&bitmap, 58, y, DW_TEXELS - 2 * 58, depth);
        /* A rod at both edges, since the picture serves for flights that run either way. */
        dw_bitmap_ink(&bitmap, 0xd0b070, 1, 0.9);
        dw_bitmap_box(&bitmap, 0, y, DW_TEXELS, 5);
        dw_bitmap_box(&bitmap, 0, y + depth - 5, DW_TEXELS, 5);
    }
    dw_bitmap_weather(&bitmap, 0.6);
    return dw_bitmap_finish(&bitmap);
}
