#include "core/scroller/draw/scenery.h"
#include "tests/voices/suites.h"

enum {
    TILE = 8,
    WIDTH = 40 * TILE,
    HEIGHT = 9 * TILE,
};

static const char LEVEL[] = "----------------------------------------\n"
                            "----------------------------------------\n"
                            "----------------------------------------\n"
                            "----------------------------------------\n"
                            "------------------S!S-------------------\n"
                            "----------------------------tttt--------\n"
                            "----------------------------tttt--------\n"
                            "-M----------g---------------tttt------F-\n"
                            "XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX\n";

static GBytes *pixels_of(cairo_surface_t *surface) {
    cairo_surface_flush(surface);
    GBytes *bytes = g_bytes_new(cairo_image_surface_get_data(surface),
                                (gsize)cairo_image_surface_get_stride(surface) *
                                    (gsize)cairo_image_surface_get_height(surface));
    cairo_surface_destroy(surface);
    return bytes;
}

/* Draws in `strips` separate clips. */
static GBytes *paint(const DwDocument *document, DwView view, int strips) {
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    view.scale = TILE;
    view.palette = view.palette ? view.palette : dw_palette(true);
    for (int strip = 0, width = WIDTH / strips; strip < strips; strip++) {
        cairo_t *cr = cairo_create(surface);
        cairo_rectangle(cr, strip * width, 0, width, HEIGHT);
        cairo_clip(cr);
        dw_picture_draw(picture, cr, &view);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
        cairo_destroy(cr);
    }
    return pixels_of(surface);
}

static DwColumns columns_that_differ(GBytes *a, GBytes *b) {
    const uint32_t *first = g_bytes_get_data(a, NULL);
    const uint32_t *second = g_bytes_get_data(b, NULL);
    DwColumns columns = {WIDTH, -1};
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        if ((first[i] ^ second[i]) & 0xffffff)
            columns = (DwColumns){MIN(columns.first, i % WIDTH / TILE),
                                  MAX(columns.last, i % WIDTH / TILE)};
    return columns;
}

static void each_thing_has_a_look_of_its_own(void) {
    g_autoptr(GHashTable) looks =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (const char *character = "-X#SC!D1%|tBboFgGkKrRyYMz"; *character; character++)
        g_assert_true(g_hash_table_add(
            looks, pixels_of(dw_piece_render(dw_piece_for(*character), 16, false))));
    for (char character = '~'; character > ' '; character--)
        g_assert_cmpint(dw_piece_for(character).shape == DW_SHAPE_UNKNOWN, ==,
                        dw_cell_traits(character) == 0 && character != '-');
}

static void wells_side_by_side_pair_off(void) {
    g_autoptr(DwDocument) document = document_of(LEVEL);
    for (int x = 28; x < 32; x++) {
        const int side = x % 2 ? DW_JOINS_LEFT : DW_JOINS_RIGHT;
        g_assert_cmpint(dw_piece_at(document->level, x, 4).flags, ==, side);
        g_assert_cmpint(dw_piece_at(document->level, x, 3).flags, ==, side | DW_JOINS_UP);
    }
}

static void a_clip_changes_no_pixel(void) {
    g_autoptr(DwDocument) document = document_of(LEVEL);
    g_autoptr(GBytes) whole = paint(document, (DwView){0}, 1);
    g_autoptr(GBytes) pieced = paint(document, (DwView){0}, 16);
    g_assert_cmpint(columns_that_differ(whole, pieced).last, ==, -1);
}

static void players_are_not_shown_creatures(void) {
    g_autofree char *calm = g_strdelimit(g_strdup(LEVEL), "g", '-');
    g_autoptr(DwDocument) with = document_of(LEVEL);
    g_autoptr(DwDocument) without = document_of(calm);
    g_autoptr(GBytes) players_with = paint(with, (DwView){.hides_secrets = true}, 1);
    g_autoptr(GBytes) players_without = paint(without, (DwView){.hides_secrets = true}, 1);
    g_autoptr(GBytes) designers = paint(with, (DwView){0}, 1);
    g_assert_cmpint(columns_that_differ(players_with, players_without).last, ==, -1);
    g_assert_cmpint(columns_that_differ(players_with, designers).last, >=, 12);
}

static void the_blocked_way_is_marked_where_it_is(void) {
    g_autofree char *text = g_strdup(LEVEL);
    for (int row = 0; row < 8; row++)
        text[41 * row + 8] = '#';
    g_autoptr(DwDocument) document = document_of(text);
    g_autoptr(GBytes) marked = paint(document, (DwView){0}, 1);
    g_autoptr(GBytes) plain = paint(document, (DwView){.hides_problems = true}, 1);
    const DwColumns mark = columns_that_differ(marked, plain);
    g_assert_cmpint(mark.first, >=, 6);
    g_assert_cmpint(mark.first, <=, 8);
    g_assert_cmpint(mark.last, >=, 8);
    g_assert_cmpint(mark.last, <=, 10);
}

static void high_contrast_has_a_plain_sky(void) {
    g_autoptr(DwDocument) document = document_of(LEVEL);
    for (int stark = 0; stark < 2; stark++) {
        g_autoptr(GBytes) picture =
            paint(document, (DwView){.palette = stark ? dw_stark_palette(true) : NULL}, 1);
        const uint32_t *pixels = g_bytes_get_data(picture, NULL);
        int unlike = 0;
        for (int i = 0; i < WIDTH * 2 * TILE; i++)
            unlike += pixels[i] != pixels[0];
        g_assert_cmpint(unlike == 0, ==, stark);
    }
}

static void a_position_names_its_stretch(void) {
    g_autoptr(DwDocument) document = document_of(LEVEL);
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    g_assert_cmpint(document->intent.curve.count, ==, 2);
    g_assert_cmpint(dw_picture_place_at(picture, 19.9, 3), ==, 0);
    g_assert_cmpint(dw_picture_place_at(picture, 20, 3), ==, 1);
    g_assert_cmpint(dw_picture_place_at(picture, 40, 3), ==, -1);
    g_assert_cmpint(dw_picture_place_at(picture, -0.1, 3), ==, -1);
}

void add_painter_tests(void) {
    g_test_add_func("/painter/looks", each_thing_has_a_look_of_its_own);
    g_test_add_func("/painter/wells", wells_side_by_side_pair_off);
    g_test_add_func("/painter/clip", a_clip_changes_no_pixel);
    g_test_add_func("/painter/players", players_are_not_shown_creatures);
    g_test_add_func("/painter/blocked", the_blocked_way_is_marked_where_it_is);
    g_test_add_func("/painter/high-contrast", high_contrast_has_a_plain_sky);
    g_test_add_func("/painter/stretches", a_position_names_its_stretch);
}
