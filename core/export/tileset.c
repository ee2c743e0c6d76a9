#include "core/export/tileset.h"

#include "core/draw/icons.h"
#include "core/export/encode.h"
#include "core/play/art/art.h"

enum {
    SIZE = DW_TILESET_PIXELS
};

int dw_tileset_floor(DwDecor decor, int x, int y) {
    return DW_TILESET_FLOORS + (int)decor * DW_TILESET_FLOOR_TILES +
           y % DW_TILESET_REPEAT * DW_TILESET_REPEAT + x % DW_TILESET_REPEAT;
}

/* Moves the origin to a tile and clips to it, until cairo_restore(). */
static void enter_tile(cairo_t *cr, int tile) {
    const int row = tile / DW_TILESET_COLUMNS;
    cairo_save(cr);
    cairo_translate(cr, tile % DW_TILESET_COLUMNS * SIZE, row * SIZE);
    cairo_rectangle(cr, 0, 0, SIZE, SIZE);
    cairo_clip(cr);
}

static void draw_floor(cairo_t *cr, DwDecor decor) {
    g_autoptr(cairo_surface_t) texture = dw_art_floor(decor);
    const double scale = (double)DW_TILESET_REPEAT * SIZE / cairo_image_surface_get_width(texture);
    for (int y = 0; y < DW_TILESET_REPEAT; y++) {
        for (int x = 0; x < DW_TILESET_REPEAT; x++) {
            enter_tile(cr, dw_tileset_floor(decor, x, y));
            cairo_translate(cr, -x * SIZE, -y * SIZE);
            cairo_scale(cr, scale, scale);
            cairo_set_source_surface(cr, texture, 0, 0);
            cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_REPEAT);
            cairo_paint(cr);
            cairo_restore(cr);
        }
    }
}

static void draw_wall_and_threshold(DwCanvas *canvas) {
    enter_tile(canvas->cr, DW_TILESET_WALL);
    dw_canvas_ink(canvas, 0xb9b09c, 1, 1);
    cairo_paint(canvas->cr);
    dw_canvas_bevel(canvas, 0, 0, SIZE, SIZE / 2.0, 2);
    for (int half = -1; half <= 1; half += 2)
        dw_canvas_bevel(canvas, half * SIZE / 2.0, SIZE / 2.0, SIZE, SIZE / 2.0, 2);
    cairo_restore(canvas->cr);
    enter_tile(canvas->cr, DW_TILESET_THRESHOLD);
    dw_canvas_plank(canvas, 0, 0, SIZE, SIZE, 0x4a3220);
    cairo_restore(canvas->cr);
}

void dw_tileset_draw_things(cairo_t *cr, int first) {
    static const DwIcon icons[DW_FIXTURE_COUNT] = {DW_ICON_START,     DW_ICON_MONSTER,
                                                   DW_ICON_MAIN_ITEM, DW_ICON_SIDE_ITEM,
                                                   DW_ICON_STINGER,   DW_ICON_LIGHT};
    for (int kind = 0; kind < DW_FIXTURE_COUNT; kind++) {
        enter_tile(cr, first + kind);
        dw_icon_draw(cr, icons[kind], dw_palette(true), SIZE / 2.0, SIZE / 2.0, SIZE - 2);
        cairo_restore(cr);
    }
}

GBytes *dw_tileset_render(GError **error) {
    DwCanvas canvas = dw_canvas_new(DW_TILESET_COLUMNS * SIZE, DW_TILESET_ROWS * SIZE, 0);
    draw_wall_and_threshold(&canvas);
    dw_tileset_draw_things(canvas.cr, DW_TILESET_THINGS);
    for (DwDecor decor = 0; decor < DW_DECOR_COUNT; decor++)
        draw_floor(canvas.cr, decor);
    g_autoptr(cairo_surface_t) surface = dw_canvas_finish(&canvas);
    return dw_encode_png(surface, error);
}
