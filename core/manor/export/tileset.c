#include "core/manor/export/tileset.h"

#include "core/draw/icons.h"
#include "core/export/encode.h"
#include "core/play/art/art.h"

enum {
    SIZE = DW_MANOR_TILES_PIXELS
};

int dw_manor_tiles_floor(DwDecor decor, int x, int y) {
    return DW_MANOR_TILES_FLOORS + (int)decor * DW_MANOR_TILES_FLOOR_TILES +
           y % DW_MANOR_TILES_REPEAT * DW_MANOR_TILES_REPEAT + x % DW_MANOR_TILES_REPEAT;
}

/* Moves the origin to a tile and clips to it, until cairo_restore(). */
static void enter_tile(cairo_t *cr, int tile) {
    const int row = tile / DW_MANOR_TILES_COLUMNS;
    cairo_save(cr);
    cairo_translate(cr, tile % DW_MANOR_TILES_COLUMNS * SIZE, row * SIZE);
    cairo_rectangle(cr, 0, 0, SIZE, SIZE);
    cairo_clip(cr);
}

static void draw_floor(cairo_t *cr, DwDecor decor) {
    g_autoptr(cairo_surface_t) texture = dw_art_floor(decor);
    const double scale =
        (double)DW_MANOR_TILES_REPEAT * SIZE / cairo_image_surface_get_width(texture);
    for (int y = 0; y < DW_MANOR_TILES_REPEAT; y++) {
        for (int x = 0; x < DW_MANOR_TILES_REPEAT; x++) {
            enter_tile(cr, dw_manor_tiles_floor(decor, x, y));
            cairo_translate(cr, -x * SIZE, -y * SIZE);
            cairo_scale(cr, scale, scale);
            cairo_set_source_surface(cr, texture, 0, 0);
            cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_REPEAT);
            cairo_paint(cr);
            cairo_restore(cr);
        }
    }
}

static void draw_wall_and_threshold(DwBitmap *bitmap) {
    enter_tile(bitmap->cr, DW_MANOR_TILES_WALL);
    dw_bitmap_ink(bitmap, 0xb9b09c, 1, 1);
    cairo_paint(bitmap->cr);
    dw_bitmap_bevel(bitmap, 0, 0, SIZE, SIZE / 2.0, 2);
    for (int half = -1; half <= 1; half += 2)
        dw_bitmap_bevel(bitmap, half * SIZE / 2.0, SIZE / 2.0, SIZE, SIZE / 2.0, 2);
    cairo_restore(bitmap->cr);
    enter_tile(bitmap->cr, DW_MANOR_TILES_THRESHOLD);
    dw_bitmap_plank(bitmap, 0, 0, SIZE, SIZE, 0x4a3220);
    cairo_restore(bitmap->cr);
}

static void draw_window_and_steps(DwBitmap *bitmap) {
    enter_tile(bitmap->cr, DW_MANOR_TILES_WINDOW);
    dw_bitmap_ink(bitmap, 0x9cc4dc, 1, 1);
    cairo_paint(bitmap->cr);
    dw_bitmap_bevel(bitmap, 0, 0, SIZE, SIZE, 3);
    cairo_restore(bitmap->cr);
    for (int across = 0; across < 2; across++) {
        enter_tile(bitmap->cr, DW_MANOR_TILES_STEPS + across);
        if (across)
            cairo_transform(bitmap->cr, &(cairo_matrix_t){0, 1, 1, 0, 0, 0});
        dw_bitmap_ink(bitmap, 0x8a6038, 1, 1);
        cairo_paint(bitmap->cr);
        for (int tread = 0; tread < 2; tread++)
            dw_bitmap_bevel(bitmap, -SIZE, tread * SIZE / 2.0, 3 * SIZE, SIZE / 2.0, 3);
        cairo_restore(bitmap->cr);
    }
}

/* The usual marker of a side item is a key, which in a journey would promise a door. */
static void draw_casket(cairo_t *cr) {
    enter_tile(cr, DW_MANOR_TILES_THINGS + DW_FIXTURE_SIDE_ITEM);
    dw_icon_draw(cr, DW_ICON_CASKET, dw_palette(true), SIZE / 2.0, SIZE / 2.0, SIZE - 2);
    cairo_restore(cr);
}

GBytes *dw_manor_tiles_render(bool paced, GError **error) {
    DwBitmap bitmap =
        dw_bitmap_new(DW_MANOR_TILES_COLUMNS * SIZE, dw_manor_tiles_rows(paced) * SIZE, 0);
    draw_wall_and_threshold(&bitmap);
    for (DwFixtureKind kind = 0; kind < DW_FIXTURE_COUNT; kind++) {
        if (paced && kind == DW_FIXTURE_SIDE_ITEM)
            draw_casket(bitmap.cr);
        else
            dw_marker_draw(bitmap.cr, kind, DW_MANOR_TILES_THINGS + (int)kind);
    }
    for (DwDecor decor = 0; decor < DW_DECOR_COUNT; decor++)
        draw_floor(bitmap.cr, decor);
    if (paced)
        draw_window_and_steps(&bitmap);
    g_autoptr(cairo_surface_t) surface = dw_bitmap_finish(&bitmap);
    return dw_encode_png(surface, error);
}
