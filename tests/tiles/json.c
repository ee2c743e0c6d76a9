#include "core/grounds/tiles/image.h"
#include "tests/tiles/fixtures.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static char *sample_text(void) {
    char *text = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "tiles/tileset.json", NULL),
                                      &text, NULL, NULL));
    return text;
}

static DwTileset *from_text(const char *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_auto(DwJsonReader) reader = {0};
    g_assert_true(dw_json_open(&reader, bytes, "fen"));
    DwTileset *tileset = dw_tileset_from_json(&reader, reader.root);
    if (!tileset)
        g_propagate_error(error, g_steal_pointer(&reader.error));
    return tileset;
}

static void test_sample_reads_and_is_written_alike(void) {
    g_autofree char *text = sample_text();
    g_autoptr(DwTileset) tileset = from_text(text, NULL);
    g_assert_cmpuint(tileset->tiles[1].features, ==, DW_FEATURE_CREEP | DW_FEATURE_LOW_VISIBILITY);
    g_assert_cmpuint(tileset->tiles[2].pieces->flips, ==, DW_FLIP_DIAGONAL | DW_FLIP_DOWN);
    g_assert_true(dw_tileset_allows(tileset, 2, DW_NORTH, 0));
    g_assert_false(dw_tileset_allows(tileset, 0, DW_SOUTH, 1));
    g_assert_cmpint(tileset->images->width, ==, 7);
    g_assert_cmphex(tileset->images->colour_key, ==, 0xff000000);
    g_assert_cmpint(tileset->partials->height, ==, 2);

    g_autoptr(DwTileset) copy = dw_tileset_copy(tileset);
    g_assert_true(dw_tileset_equal(copy, tileset));
    g_autoptr(json_t) json = dw_tileset_to_json(copy);
    g_autofree char *written = dw_json_print(json);
    g_assert_cmpstr(written, ==, text);
    copy->partials->tiles[2] = 0;
    g_assert_false(dw_tileset_equal(copy, tileset));
}

static void test_refusals_name_the_line(void) {
    static const char *const cases[][3] = {
        {"\"0-2\"", "\"0-3\"", "fen:6: “east” must list"},
        {"\"0 2\"", "\"0,2\"", "fen:6: “south” must list"},
        {"2.5", "\"2.5\"", "fen:6: “weight”"},
        {"[0, 1, 0, 1]", "[0, 2, 0, 1]", "fen:7: each piece"},
        {"[0, 1, 0, 1]", "[1, 0, 0, 1]", "fen:7: each piece"},
        {"reeds 1", "mud", "fen:8: there are two tiles named “mud”"},
        {"\"family\": 1", "\"family\": 3", "fen:8: “family”"},
        {"-1, 2]", "-1]", "fen:11: a partial"},
        {"-1, 2]", "-1, 3]", "fen:11: a partial"},
        {"iVBOR", "AAAAA", "fen:14: fen.png is not a PNG"},
        {"fen.png", "art/fen.png", "fen:14: “art/fen.png” is not the name of a file"},
    };
    g_autofree char *sample = sample_text();
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autofree char *text = edited(sample, cases[i][0], cases[i][1]);
        g_autoptr(GError) error = NULL;
        g_assert_null(from_text(text, &error));
        if (!g_str_has_prefix(error->message, cases[i][2]))
            g_error("“%s” does not start with “%s”", error->message, cases[i][2]);
    }
}

static void assert_measures(const void *data, gsize size) {
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    DwTileImage image = {"image", bytes};
    g_assert_true(dw_tile_image_measure(&image, &(DwImageTotal){0}, NULL));
    g_assert_cmpint(image.width, ==, 300);
    g_assert_cmpint(image.height, ==, 7);
}

static void test_image_sizes(void) {
    static const char gif[32] = "GIF89a\x2c\x01\x07";
    static const char bmp[32] = {'B', 'M', [18] = 0x2c, 1, 0, 0, -7, -1, -1, -1};
    assert_measures(gif, sizeof gif);
    assert_measures(bmp, sizeof bmp);
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 300, 7);
    gdk_pixbuf_fill(picture, 0);
    for (int i = 0; i < 2; i++) {
        g_autofree char *data = NULL;
        gsize size = 0;
        g_assert_true(
            gdk_pixbuf_save_to_buffer(picture, &data, &size, i ? "jpeg" : "png", NULL, NULL));
        assert_measures(data, size);
    }
}

void add_json_tests(void) {
    g_test_add_func("/tileset-json/sample", test_sample_reads_and_is_written_alike);
    g_test_add_func("/tileset-json/refusals", test_refusals_name_the_line);
    g_test_add_func("/tileset-json/image-sizes", test_image_sizes);
}
