/* An input is a tileset or a map and then, after a form feed, any other XML file that it names. */
#include "core/base/memory.h"
#include "core/grounds/tiles/wfc.h"
#include "tests/fuzz/harness.h"

enum {
    SIDE = 4
};

static GBytes *fetch(const char *path, gsize limit, void *companion, GError **error) {
    static const char tile[26] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x08\0\0\0\x08";
    static const char sheet[26] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x20\0\0\0\x20";
    if (g_str_has_suffix(path, ".png"))
        return g_bytes_new_static(strstr(path, "sheet") ? sheet : tile, sizeof tile);
    if (g_bytes_get_size(companion) > 0)
        return g_bytes_ref(companion);
    g_set_error_literal(error, DW_ERROR, DW_ERROR_FILE, "No such file");
    return NULL;
}

static void solve(const DwTileset *tileset) {
    int16_t tiles[SIDE * SIDE];
    for (int cell = 0; cell < DW_COUNT(tiles); cell++)
        tiles[cell] = DW_NO_TILE;
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    const DwSolverTask task = {.width = SIDE, .height = SIDE, .tiles = tiles, .effort = 20};
    DwRandom random = dw_random_stream(1, 0, 0);
    DwSolverFault fault;
    if (!dw_solver_run(solver, &task, &random, &fault)) {
        g_free(dw_solver_describe_fault(tileset, &fault));
        return;
    }
    for (int cell = 0; cell < DW_COUNT(tiles); cell++) {
        g_assert_true(cell % SIDE == 0 ||
                      dw_tileset_allows(tileset, tiles[cell], DW_WEST, tiles[cell - 1]));
        g_assert_true(cell < SIDE ||
                      dw_tileset_allows(tileset, tiles[cell], DW_NORTH, tiles[cell - SIDE]));
    }
}

static void check_saved(const DwTileset *tileset) {
    g_autoptr(json_t) json = dw_tileset_to_json(tileset);
    g_autofree char *text = dw_json_print(json);
    g_autoptr(GBytes) saved = dw_fuzz_bytes(text);
    g_auto(DwJsonReader) reader = {0};
    g_assert_true(dw_json_open(&reader, saved, "saved"));
    g_autoptr(DwTileset) again = dw_tileset_from_json(&reader, reader.root);
    g_assert_no_error(reader.error);
    g_assert_true(dw_tileset_equal(tileset, again));
}

bool dw_fuzz_tileset(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    const char *feed = size ? memchr(data, '\f', size) : NULL;
    const gsize length = feed ? (gsize)(feed - data) : size;
    const gsize rest = feed ? size - length - 1 : 0;
    g_autoptr(GBytes) first = g_bytes_new_from_bytes(bytes, 0, length);
    g_autoptr(GBytes) companion = g_bytes_new_from_bytes(bytes, size - rest, rest);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTileset) tileset =
        dw_tileset_parse(first, "fuzz.xml", NULL, fetch, companion, &error);
    if (!dw_fuzz_accepted(tileset, error))
        return false;
    solve(tileset);
    check_saved(tileset);
    g_autoptr(DwTileset) subset =
        dw_tileset_parse(first, "fuzz.xml", "few", fetch, companion, &error);
    if (dw_fuzz_accepted(subset, error))
        check_saved(subset);
    return true;
}
