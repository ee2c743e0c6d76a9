#include "tests/tiles/fixtures.h"

#include <stdlib.h>

GBytes *png_header(int width, int height) {
    guint8 header[33] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
    const guint32 size[] = {GUINT32_TO_BE(width), GUINT32_TO_BE(height)};
    memcpy(header + 16, size, sizeof size);
    return g_bytes_new(header, sizeof header);
}

static GBytes *fetch(const char *path, gsize limit, void *data, GError **error) {
    for (const char *const *file = data; file && *file; file += 2)
        if (g_str_equal(file[0], path))
            return g_bytes_new(file[1], strlen(file[1]));
    if (strstr(path, "gone") || !g_str_has_suffix(path, ".png")) {
        g_set_error(error, DW_ERROR, DW_ERROR_FILE, "Cannot read %s", path);
        return NULL;
    }
    const char *size = strrchr(path, '-');
    char *rest = NULL;
    const int width = size ? (int)strtol(size + 1, &rest, 10) : 8;
    return png_header(width, size ? (int)strtol(rest + 1, NULL, 10) : 8);
}

DwTileset *parse_with(const char *text, const char *subset, const char *const *files,
                      GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return dw_tileset_parse(bytes, "art/sample.xml", subset, fetch, (void *)files, error);
}

DwTileset *parse(const char *text) {
    g_autoptr(GError) error = NULL;
    DwTileset *tileset = parse_with(text, NULL, NULL, &error);
    g_assert_no_error(error);
    return tileset;
}

void assert_refused(const char *text, const char *expected) {
    g_autoptr(GError) error = NULL;
    g_assert_null(parse_with(text, NULL, NULL, &error));
    if (!strstr(error->message, expected))
        g_error("“%s” lacks “%s”", error->message, expected);
}

char *edited(const char *text, const char *from, const char *to) {
    GString *result = g_string_new(text);
    g_assert_cmpuint(g_string_replace(result, from, to, 0), >, 0);
    return g_string_free(result, FALSE);
}

const DwTileType *tile_named(const DwTileset *tileset, const char *name) {
    const int tile = dw_tileset_find(tileset, name);
    if (tile == DW_NO_TILE)
        g_error("there is no tile “%s”", name);
    return &tileset->tiles[tile];
}

int16_t *open_map(int width, int height) {
    int16_t *tiles = DW_NEW(int16_t, width * height);
    for (int i = 0; i < width * height; i++)
        tiles[i] = DW_NO_TILE;
    return tiles;
}

char *shared_file(const char *name) {
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "../../shared/data", name, NULL);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&path);
    g_test_skip_printf("../shared/data/%s is absent", name);
    return NULL;
}
