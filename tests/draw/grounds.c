#include "core/base/memory.h"
#include "core/base/workers.h"
#include "core/export/encode.h"
#include "core/grounds/draw/lines.h"
#include "core/grounds/draw/overlays.h"
#include "core/grounds/draw/terrain.h"
#include "core/grounds/graveyard.h"
#include "core/play/art/bitmap.h"
#include "tests/draw/yards.h"

#include <math.h>

static DwTerrainPatch paint(const DwTerrain *terrain, double scale, cairo_rectangle_int_t area) {
    const DwTerrainPatch patch = {
        {DW_NEW(uint32_t, area.width * area.height), area.width, area.height, area.width},
        area.x,
        area.y,
        scale};
    dw_terrain_paint(terrain, &patch);
    return patch;
}

static uint32_t *paint_whole(const DwTerrain *terrain, double scale) {
    return paint(terrain, scale,
                 (cairo_rectangle_int_t){0, 0, (int)(terrain->width * scale),
                                         (int)(terrain->height * scale)})
        .frame.pixels;
}

static uint32_t *paint_text(const char *rows, double scale) {
    g_autoptr(DwDocument) document = yard_from_text(rows, 2);
    const DwTerrain terrain = dw_terrain_of(document->level);
    return paint_whole(&terrain, scale);
}

static int channel(uint32_t pixel, int index) {
    return (int)(pixel >> 8 * index & 255);
}

static int difference(uint32_t a, uint32_t b) {
    int most = 0;
    for (int index = 0; index < 3; index++)
        most = MAX(most, abs(channel(a, index) - channel(b, index)));
    return most;
}

typedef struct {
    const DwTerrain *terrain;
    double scale;
    const uint32_t *whole;
} Mosaic;

static void check_patch(int index, int worker, void *data) {
    const Mosaic *mosaic = data;
    const int side = (int)(mosaic->terrain->width * mosaic->scale);
    DwRandom random = dw_random_stream(1, (uint64_t)index, 0);
    cairo_rectangle_int_t area = {.x = dw_random_below(&random, side)};
    area.y = dw_random_below(&random, side);
    area.width = dw_random_between(&random, 1, side - area.x);
    area.height = dw_random_between(&random, 1, side - area.y);
    g_autofree uint32_t *part = paint(mosaic->terrain, mosaic->scale, area).frame.pixels;
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++)
            g_assert_cmpint(difference(part[y * area.width + x],
                                       mosaic->whole[(area.y + y) * side + area.x + x]),
                            <=, 3);
}

/* Every tile next to any other, as a designer may paint them, on several threads at once. */
static void test_patches_join(void) {
    enum {
        SIDE = 14
    };
    int16_t tiles[SIDE * SIDE];
    for (int cell = 0; cell < DW_COUNT(tiles); cell++)
        tiles[cell] = (int16_t)(cell * 37 % (dw_graveyard()->count + 1) - 1);
    const DwTerrain terrain = {dw_graveyard(), SIDE, SIDE, tiles};
    g_autoptr(DwWorkers) workers = dw_workers_new(3);
    static const double scales[] = {0.4, 3.3, 24.5};
    for (int i = 0; i < DW_COUNT(scales); i++) {
        g_autofree uint32_t *whole = paint_whole(&terrain, scales[i]);
        dw_workers_run(workers, 30, check_patch, &(Mosaic){&terrain, scales[i], whole});
    }
}

static void test_every_tile_has_its_own_picture(void) {
    enum {
        SCALE = 24
    };
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (int tile = 0; tile < dw_graveyard()->count; tile++) {
        uint32_t *pixels =
            paint_whole(&(DwTerrain){dw_graveyard(), 1, 1, &(int16_t){(int16_t)tile}, true}, SCALE);
        g_assert_true(
            g_hash_table_add(seen, g_bytes_new_take(pixels, sizeof *pixels * SCALE * SCALE)));
    }
}

/* Grass is much greener than it is red; stone is not. */
static bool is_grass(const uint32_t *pixels, int width, int x, int y) {
    int green = 0, red = 0;
    for (int near = 0; near < 9; near++) {
        const uint32_t pixel = pixels[(y + near / 3 - 1) * width + x + near % 3 - 1];
        green += channel(pixel, 1);
        red += channel(pixel, 2);
    }
    return green > 1.2 * red;
}

static void test_paths_run_through_the_edges_they_join(void) {
    enum {
        SCALE = 40,
        WIDTH = 7 * SCALE,
    };
    g_autofree uint32_t *pixels = paint_text("....... .=====. .=.=... .===... .......", SCALE);
    for (int x = 2; x <= 5; x++)
        g_assert_false(is_grass(pixels, WIDTH, x * SCALE, 3 * SCALE / 2));
    for (int x = 1; x <= 3; x += 2)
        for (int y = 2; y <= 3; y++)
            g_assert_false(is_grass(pixels, WIDTH, x * SCALE + SCALE / 2, y * SCALE));
    g_assert_true(is_grass(pixels, WIDTH, 5 * SCALE / 2, 5 * SCALE / 2));
    g_assert_true(is_grass(pixels, WIDTH, 9 * SCALE / 2, 5 * SCALE / 2));
}

static void test_fog_spills_softly(void) {
    enum {
        SCALE = 40,
        WIDTH = 6 * SCALE,
    };
    g_autofree uint32_t *clear = paint_text("...... ...... ...... ...... ...... ......", SCALE);
    g_autofree uint32_t *foggy = paint_text("...... ...... ..~~.. ..~~.. ...... ......", SCALE);
    int spilt = 0;
    for (int at = WIDTH; at < WIDTH * WIDTH; at++) {
        const int depth = difference(clear[at], foggy[at]);
        g_assert_cmpint(abs(depth - difference(clear[at - 1], foggy[at - 1])), <, 40);
        g_assert_cmpint(abs(depth - difference(clear[at - WIDTH], foggy[at - WIDTH])), <, 40);
        spilt += depth > 10 && (at % WIDTH / SCALE / 2 != 1 || at / WIDTH / SCALE / 2 != 1);
    }
    const int middle = WIDTH * WIDTH / 2 + WIDTH / 2;
    g_assert_cmpint(difference(clear[middle], foggy[middle]), >, 40);
    g_assert_cmpint(spilt, >, SCALE * SCALE);
}

static void test_like_tiles_differ(void) {
    enum {
        SCALE = 20,
        COUNT = 16,
    };
    g_autofree uint32_t *pixels = paint_text("hhhhhhhhhhhhhhhh", SCALE);
    for (int cell = 1; cell < COUNT; cell++) {
        int changed = 0;
        for (int at = 0; at < SCALE * SCALE; at++) {
            const uint32_t *pixel = &pixels[at / SCALE * COUNT * SCALE + cell * SCALE + at % SCALE];
            changed += difference(pixel[0], pixel[-SCALE]) > 20;
        }
        g_assert_cmpint(changed, >, 5);
    }
}

/* Two tiles of 2x2 pixels, in a margin and a spacing of 1. The second is clear but for a dot, and
 * a pixel in the colour key. */
static DwTileset *two_tile_set(DwTilePiece top) {
    DwBitmap canvas = dw_bitmap_new(7, 4, 0);
    uint32_t *pixels = dw_bitmap_pixels(&canvas);
    pixels[8] = 0xff00000a, pixels[9] = 0xff00000b, pixels[15] = 0xff00000c,
    pixels[16] = 0xff00000d;
    pixels[11] = 0xff00000e, pixels[19] = 0xffff00ff;
    g_autoptr(cairo_surface_t) surface = dw_bitmap_finish(&canvas);
    DwTileset *tileset = dw_tileset_new("two", 1);
    tileset->tile_width = tileset->tile_height = 2;
    tileset->image_count = 1;
    tileset->images = DW_NEW(DwTileImage, 1);
    tileset->images[0] = (DwTileImage){.bytes = dw_encode_png(surface, NULL),
                                       .tile_width = 2,
                                       .tile_height = 2,
                                       .margin = 1,
                                       .spacing = 1,
                                       .colour_key = 0xffff00ff};
    tileset->tiles[0].piece_count = 2;
    tileset->tiles[0].pieces = g_memdup2((DwTilePiece[]){{0}, top}, 2 * sizeof top);
    return tileset;
}

static void test_users_images(void) {
    static const struct {
        DwTilePiece top;
        const char *seen;
    } cases[] = {
        {{0, 0, 0}, "abcd"},
        {{0, 0, DW_FLIP_ACROSS}, "badc"},
        {{0, 0, DW_FLIP_DOWN}, "cdab"},
        {{0, 0, DW_FLIP_DIAGONAL}, "acbd"},
        {{0, 0, DW_FLIP_DIAGONAL | DW_FLIP_ACROSS}, "cadb"}, /* a quarter turn clockwise */
        {{0, 1, 0}, "ebcd"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwTileset) tileset = two_tile_set(cases[i].top);
        g_autofree uint32_t *pixels = paint_whole(&(DwTerrain){tileset, 1, 1, &(int16_t){0}}, 6);
        for (int at = 0; at < 36; at++)
            g_assert_cmphex(
                pixels[at] & 0xffffff, ==,
                (uint32_t)g_ascii_xdigit_value(cases[i].seen[at / 18 * 2 + at % 6 / 3]));
    }
}

/* The same picture, "abcd", on a grid of one pixel, and then of four. */
static void test_tiles_of_another_size_keep_it(void) {
    g_autoptr(DwTileset) large = two_tile_set((DwTilePiece){0, 0, DW_FLIP_ACROSS});
    large->tile_width = large->tile_height = 1;
    const int16_t tiles[] = {-1, -1, -1, -1, -1, -1, 0, -1, -1};
    g_autofree uint32_t *over = paint_whole(&(DwTerrain){large, 3, 3, tiles}, 1);
    g_autoptr(DwTileset) small = two_tile_set((DwTilePiece){0, 0, DW_FLIP_ACROSS});
    small->tile_width = small->tile_height = 3;
    g_autofree uint32_t *within = paint_whole(&(DwTerrain){small, 1, 1, &(int16_t){0}}, 3);
    for (int at = 0; at < 9; at++) {
        const int digit = g_ascii_xdigit_value("...ba.dc."[at]);
        const uint32_t expected = digit < 0 ? over[0] : 0xff000000 | (uint32_t)digit;
        g_assert_cmphex(over[at], ==, expected);
        g_assert_cmphex(within[at], ==, expected);
    }
}

static void test_undecodable_image(void) {
    g_autoptr(DwTileset) tileset = two_tile_set((DwTilePiece){0});
    g_autoptr(GBytes) whole = tileset->images[0].bytes;
    tileset->images[0].bytes = g_bytes_new_from_bytes(whole, 0, 40);
    tileset->tile_width = tileset->tile_height = 8;
    g_autofree uint32_t *pixels = paint_whole(&(DwTerrain){tileset, 1, 1, &(int16_t){0}}, 8);
    g_assert_cmpint(difference(pixels[3 * 8 + 3], pixels[3 * 8 + 6]), >, 30);
}

static void test_outlines_hold_their_cells(void) {
    g_autoptr(DwGrounds) grounds = dw_grounds_new(dw_graveyard(), 7, 5, 2);
    DwBitmap canvas = dw_bitmap_new(1, 1, 0);
    const DwView view = {.left = 3, .top = 5, .scale = 10};
    for (int trial = 0; trial < 200; trial++) {
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
            grounds->locks[cell] = dw_random_chance(&canvas.random, trial / 199.0);
        cairo_new_path(canvas.cr);
        dw_trace_region(grounds, grounds->locks, canvas.cr, &view);
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
            const DwPoint at = dw_cell_pixel(grounds, cell, &view);
            g_assert_cmpint(cairo_in_fill(canvas.cr, at.x, at.y), ==, grounds->locks[cell]);
        }
    }
    cairo_surface_destroy(dw_bitmap_finish(&canvas));
}

/* The rows of a 5x3 picture of which a letter is "#" where that cell was drawn on. */
static char *take_marks(DwBitmap *canvas) {
    const uint32_t *pixels = dw_bitmap_pixels(canvas);
    char *marks = g_strdup("..... ..... .....");
    for (int at = 0; at < 100 * 60; at++)
        if (pixels[at] >> 24 > 150)
            marks[at / 2000 * 6 + at % 100 / 20] = '#';
    DW_ZERO(dw_bitmap_pixels(canvas), 100 * 60);
    return marks;
}

static void test_overlays(void) {
    g_autoptr(DwDocument) document = yard_from_text("S.... hhYh. G....", 2);
    DwGrounds *grounds = yard_of(document);
    grounds->order = DW_NEW(int32_t, 15);
    for (int cell = 5; cell < 15; cell++)
        grounds->order[cell] = cell - 4;
    g_autoptr(DwPicture) base = dw_picture_new(document);
    const DwGroundsPicture *picture = dw_grounds_picture(base);
    const DwView view = {.scale = 20, .palette = dw_palette(true)};
    DwBitmap canvas = dw_bitmap_new(100, 60, 0);
    dw_grounds_draw_agent(picture, DW_AGENT_SPEEDRUNNER, canvas.cr, &view);
    g_autofree char *route = take_marks(&canvas);
    g_assert_cmpstr(route, ==, "##### ....# #####");
    dw_grounds_draw_heatmap(picture, DW_HEATMAP_JUMPSCARE, canvas.cr, &view);
    g_autofree char *heat = take_marks(&canvas);
    g_assert_cmpstr(heat, ==, "..#.. ..... ..#..");
    dw_grounds_draw_veil(picture, 0.7, canvas.cr, &view);
    g_autofree char *veil = take_marks(&canvas);
    g_assert_cmpstr(veil, ==, "..... ..... ..###");
    g_assert_cmpint(dw_picture_place_at(base, 0.5, 0.5), ==, 0);
    g_assert_cmpint(dw_picture_place_at(base, 0.5, 2.5), ==, 1);
    g_assert_cmpint(dw_picture_place_at(base, 5, 0), ==, -1);
    cairo_surface_destroy(dw_bitmap_finish(&canvas));
}

/* A monster stands on the straight route, and the only other way lies along the bottom row. */
static void test_a_slip_is_drawn_on_the_way_round(void) {
    g_autoptr(DwDocument) document =
        yard_from_text("S.......M.......G .+++++++++++++++. .+++++++++++++++. "
                       ".+++++++++++++++. .+++++++++++++++. .................",
                       3);
    g_autoptr(DwPicture) base = dw_picture_new(document);
    const DwView view = {.scale = 20, .palette = dw_palette(true)};
    DwBitmap canvas = dw_bitmap_new(340, 120, 0);
    dw_grounds_draw_slips(dw_grounds_picture(base), canvas.cr, &view);
    const uint32_t *pixels = dw_bitmap_pixels(&canvas);
    for (int x = 130; x < 210; x++) {
        g_assert_cmpuint(pixels[110 * 340 + x] >> 24, >, 150);
        g_assert_cmpuint(pixels[10 * 340 + x], ==, 0);
    }
    cairo_surface_destroy(dw_bitmap_finish(&canvas));
}

static void test_heat_reads_without_colour(void) {
    double before = 0;
    for (int step = 0; step <= 20; step++) {
        const DwColour colour = dw_heat_colour(step / 20.0);
        const double luma = 0.2126 * colour.red + 0.7152 * colour.green + 0.0722 * colour.blue;
        g_assert_cmpfloat(luma, >, before + 0.02);
        before = luma;
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/grounds/patches-join", test_patches_join);
    g_test_add_func("/grounds/every-tile-has-its-own-picture", test_every_tile_has_its_own_picture);
    g_test_add_func("/grounds/paths-join", test_paths_run_through_the_edges_they_join);
    g_test_add_func("/grounds/fog-spills-softly", test_fog_spills_softly);
    g_test_add_func("/grounds/like-tiles-differ", test_like_tiles_differ);
    g_test_add_func("/grounds/users-images", test_users_images);
    g_test_add_func("/grounds/tiles-of-another-size", test_tiles_of_another_size_keep_it);
    g_test_add_func("/grounds/undecodable-image", test_undecodable_image);
    g_test_add_func("/grounds/outlines-hold-their-cells", test_outlines_hold_their_cells);
    g_test_add_func("/grounds/overlays", test_overlays);
    g_test_add_func("/grounds/slips", test_a_slip_is_drawn_on_the_way_round);
    g_test_add_func("/grounds/heat-reads-without-colour", test_heat_reads_without_colour);
    return g_test_run();
}
