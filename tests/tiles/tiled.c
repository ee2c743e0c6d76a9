#include "tests/tiles/fixtures.h"

#include <gio/gio.h>
#include <zlib.h>
#include <zstd.h>

#define MAP "<map orientation='orthogonal' tilewidth='8' tileheight='8'>\n"
/* Three columns and two rows, but only if margin and spacing are heeded. */
#define CUT "name='yard' tilewidth='8' tileheight='8' margin='3' spacing='4'"
#define SHEET "<tileset firstgid='1' " CUT "><image source='yard-38x26.png'/></tileset>\n"
#define CSV "<data encoding='csv'>\n1,1,2,\n3,1,6\n</data>"
#define LAYER(data) "<layer width='3' height='2'>" data "</layer>"

static const char yard[] = MAP SHEET LAYER(CSV) "</map>";

/* Every allowed pair, as "west|east" or "north/south". */
static void assert_rules(const DwTileset *tileset, const char *expected) {
    g_autoptr(GString) rules = g_string_new(NULL);
    for (DwSide side = DW_EAST; side <= DW_SOUTH; side++)
        for (int a = 0; a < tileset->count; a++)
            for (int b = 0; b < tileset->count; b++)
                if (dw_tileset_allows(tileset, a, side, b))
                    g_string_append_printf(rules, "%s%c%s,", tileset->tiles[a].name, "|/"[side],
                                           tileset -> tiles[b].name);
    g_string_replace(rules, "yard:", "", 0);
    g_assert_cmpstr(rules->str, ==, expected);
}

static void test_learns_neighbours_and_weights(void) {
    g_autoptr(DwTileset) tileset = parse(yard);
    assert_rules(tileset, "0|0,0|1,0|5,2|0,0/0,0/2,1/5,");
    g_assert_cmpfloat(tile_named(tileset, "yard:0")->weight, ==, 3);
    g_assert_cmpfloat(tile_named(tileset, "yard:5")->weight, ==, 1);
    g_assert_cmpint(tile_named(tileset, "yard:5")->pieces->index, ==, 5);
    g_assert_cmpint(tileset->images->margin, ==, 3);
    g_assert_cmpint(tileset->images->spacing, ==, 4);
}

/* The yard with its layer, or one of `count` cells, as base64. */
static char *encoded_yard(const char *compression, gsize count, gsize dropped_bytes) {
    g_autofree guchar *cells = g_malloc0(4 * MAX(count, 6));
    for (int i = 0; i < 6; i++)
        cells[4 * i] = (guchar)("112316"[i] - '0');
    guchar packed[8192];
    gsize size = 4 * count, read = 0;
    if (g_str_equal(compression, "zstd")) {
        size = ZSTD_compress(packed, sizeof packed, cells, size, 1);
    } else if (*compression) {
        g_autoptr(GZlibCompressor) zip = g_zlib_compressor_new(
            *compression == 'g' ? G_ZLIB_COMPRESSOR_FORMAT_GZIP : G_ZLIB_COMPRESSOR_FORMAT_ZLIB, 6);
        g_converter_convert(G_CONVERTER(zip), cells, size, packed, sizeof packed,
                            G_CONVERTER_INPUT_AT_END, &read, &size, NULL);
    }
    g_autofree char *text = g_base64_encode(*compression ? packed : cells, size - dropped_bytes);
    g_autofree char *data = g_strdup_printf(
        "<data encoding='base64' compression='%s'>\n %s\n</data>", compression, text);
    return edited(yard, CSV, data);
}

static void assert_is_yard(const char *text, const char *const *files) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTileset) expected = parse(yard);
    g_autoptr(DwTileset) tileset = parse_with(text, NULL, files, &error);
    g_assert_no_error(error);
    g_assert_true(dw_tileset_equal(tileset, expected));
}

static void test_every_encoding(void) {
    static const char *const compressions[] = {"", "zlib", "gzip", "zstd"};
    for (int i = 0; i < DW_COUNT(compressions); i++) {
        g_autofree char *whole = encoded_yard(compressions[i], 6, 0);
        g_autofree char *lacking = encoded_yard(compressions[i], 5, 0);
        g_autofree char *swollen = encoded_yard(compressions[i], 100000, 0);
        g_autofree char *cut = encoded_yard(compressions[i], 6, 3);
        assert_is_yard(whole, NULL);
        assert_refused(lacking, ":3: the layer holds 5 of the 6 cells");
        assert_refused(swollen, ":3: the layer holds more than the 6 cells");
        assert_refused(cut, i ? "data is damaged" : "holds 5 of the 6");
    }
    assert_is_yard(MAP SHEET LAYER("<data><tile gid='1'/><tile gid='1'/><tile gid='2'/>"
                                   "<tile gid='3'/><tile gid='1'/><tile gid='6'/></data>") "</map>",
                   NULL);
}

static void test_external_tilesets_and_chunks(void) {
    static const char *const files[] = {
        "art/sets/yard.tsx", "<tileset " CUT "><image source='..\\yard-38x26.png'/></tileset>",
        NULL};
    assert_is_yard(MAP "<tileset firstgid='1' source='sets/yard.tsx'/>"
                       "<tileset firstgid='50' source='gone-and-unused.tsx'/>" LAYER(CSV) "</map>",
                   files);
    assert_is_yard(MAP SHEET LAYER("<data encoding='csv'>"
                                   "<chunk x='0' y='-1' width='2' height='2'>2,0,6,0</chunk>"
                                   "<chunk x='-2' y='-1' width='2' height='2'>1,1,3,1</chunk>"
                                   "<chunk x='999999' y='0' width='1' height='1'>0</chunk>"
                                   "</data>") "</map>",
                   NULL);
}

static void test_flipped_tiles_are_variants(void) {
    /* Tiled's flags for a mirror, a turn anticlockwise and a turn clockwise. */
    g_autoptr(DwTileset) tileset = parse(MAP SHEET LAYER(
        "<data encoding='csv'>2,2147483650,0,1610612738,2684354562,0</data>") "</map>");
    assert_rules(tileset, "1|1 4,1 1|1 3,1/1 1,1 4/1 3,");
    const DwTileType *turned = tile_named(tileset, "yard:1 3");
    g_assert_cmpuint(turned->pieces->flips, ==, DW_FLIP_DIAGONAL | DW_FLIP_ACROSS);
    g_assert_cmpint(turned->variant, ==, 3);
    g_assert_cmpint(turned->family, ==, 0);
}

#define SAY(name, value) "<properties><property name='" name "' value='" value "'/></properties>"

static void test_layers_collections_and_features(void) {
    g_autoptr(DwTileset) tileset = parse(
        MAP
        "<tileset firstgid='1' " CUT "><image source='yard-38x26.png' trans='ff00ff'/>"
        "<tile id='0'>" SAY(
            "Blocked",
            "true") "</tile></tileset>"
                    "<tileset firstgid='7' name='old props'>"
                    "<tile id='0'>" SAY(
                        "traversable",
                        "true") "<image source='plank.png'/></tile>"
                                "<tile id='4'>" SAY(
                                    "Ambient Creep",
                                    "1") "<image source='tree-8x16.png'/></tile>"
                                         "<tile id='5'><image "
                                         "source='gone.png'/></tile></"
                                         "tileset>" LAYER(CSV) "<group>" SAY(
                                             "lowVisibility",
                                             "true") "<objectgroup/"
                                                     ">" LAYER("<data "
                                                               "encoding='"
                                                               "csv'>0,7,"
                                                               "11,0,0,0</"
                                                               "data>") "<"
                                                                        "/"
                                                                        "g"
                                                                        "r"
                                                                        "o"
                                                                        "u"
                                                                        "p"
                                                                        ">"
                                                                        "<"
                                                                        "g"
                                                                        "r"
                                                                        "o"
                                                                        "u"
                                                                        "p"
                                                                        " "
                                                                        "v"
                                                                        "i"
                                                                        "s"
                                                                        "i"
                                                                        "b"
                                                                        "l"
                                                                        "e"
                                                                        "="
                                                                        "'"
                                                                        "0"
                                                                        "'"
                                                                        ">" LAYER(CSV) "</"
                                                                                       "group></"
                                                                                       "map>");
    g_assert_cmpint(tileset->count, ==, 5);
    g_assert_cmpint(tileset->image_count, ==, 3);
    g_assert_cmphex(tileset->images->colour_key, ==, 0xffff00ff);
    g_assert_cmpuint(tile_named(tileset, "yard:0")->features, ==, DW_FEATURE_BLOCKED);
    g_assert_cmpuint(tile_named(tileset, "yard:2")->features, ==, 0);
    g_assert_cmpuint(tile_named(tileset, "yard:0+old_props:0")->features, ==,
                     DW_FEATURE_LOW_VISIBILITY);
    const DwTileType *tree = tile_named(tileset, "yard:1+old_props:4");
    g_assert_cmpuint(tree->features, ==, DW_FEATURE_LOW_VISIBILITY | DW_FEATURE_CREEP);
    g_assert_cmpint(tree->pieces[1].layer, ==, 1);
    g_assert_cmpint(tileset->images[tree->pieces[1].image].tile_height, ==, 16);
}

static void test_refusals_name_the_line(void) {
    static const char *const cases[][3] = {
        {"orthogonal", "isometric", "sample.xml:1: this map is isometric"},
        {"orthogonal", "staggered", "this map is staggered"},
        {"orthogonal", "hexagonal", "this map is hexagonal"},
        {"1,6", "1,7", ":3: the layer uses tile 7, which is in no tileset"},
        {"1,6", "1,-6", "cell 6 of the layer is “-6”"},
        {"1,6", ",6", "cell 5 of the layer is “”"},
        {"1,6", "1,4294967296", "not a tile number"},
        {"1,1,2,\n3,1,6", "0,0,0,0,0,0", "no visible tile layer"},
        {"1,1,2,\n3,1,6", "1,0,1,0,1,0", "no two tiles lie side by side"},
        {"'csv'", "'hex'", ":3: “hex” is not one of: csv, base64"},
        {"'csv'", "'base64' compression='lzma'", "“lzma” is not one of"},
        {"'csv'", "'base64'", "base64 data is damaged"},
        {"width='3' height='2'", "width='99999' height='99999'", "limit of 1048576 cells"},
        {"yard-38x26", "gone", ":2: Cannot read art/gone.png"},
        {"yard-38x26", "yard-9000x9000", "32 megapixels"},
        {"margin='3'", "margin='-3'", ":2: “margin” must be a whole number"},
        {yard, "<tileset/>", "choose a map"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autofree char *text = edited(yard, cases[i][0], cases[i][1]);
        assert_refused(text, cases[i][2]);
    }
    g_autoptr(GString) deep = g_string_new(MAP);
    for (int i = 0; i < 300; i++)
        g_string_append(deep, "<group>");
    assert_refused(deep->str, "depth");
}

static void test_desert_has_only_pairs_of_its_example(void) {
    enum {
        SIDE = 40,
        IDS = 49
    };
    g_autofree char *path = shared_file("tiled/desert.tmx");
    g_autofree char *xml = NULL;
    if (!path)
        return;
    g_assert_true(g_file_get_contents(path, &xml, NULL, NULL));
    *strstr(xml, "</data>") = '\0';
    gsize size = 0;
    g_autofree guchar *packed = g_base64_decode(strrchr(xml, '>') + 1, &size);
    guchar example[SIDE * SIDE][4];
    g_assert_cmpint(uncompress(*example, &(uLongf){sizeof example}, packed, size), ==, Z_OK);
    bool east[IDS][IDS] = {0}, south[IDS][IDS] = {0};
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
        if (cell % SIDE)
            east[*example[cell - 1]][*example[cell]] = true;
        if (cell >= SIDE)
            south[*example[cell - SIDE]][*example[cell]] = true;
    }
    g_autoptr(DwTileset) tileset = dw_tileset_load(path, NULL, NULL);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(64, 64);
    g_assert_true(dw_solver_run(solver, &(DwSolverTask){64, 64, tiles}, &(DwRandom){1}, NULL));
    for (int cell = 0; cell < 64 * 64; cell++) {
        tiles[cell] = (int16_t)(tileset->tiles[tiles[cell]].pieces->index + 1);
        g_assert_true(cell % 64 == 0 || east[tiles[cell - 1]][tiles[cell]]);
        g_assert_true(cell < 64 || south[tiles[cell - 64]][tiles[cell]]);
    }
}

void add_tiled_tests(void) {
    g_test_add_func("/tiled/learns", test_learns_neighbours_and_weights);
    g_test_add_func("/tiled/encodings", test_every_encoding);
    g_test_add_func("/tiled/external-and-chunks", test_external_tilesets_and_chunks);
    g_test_add_func("/tiled/flips", test_flipped_tiles_are_variants);
    g_test_add_func("/tiled/layers", test_layers_collections_and_features);
    g_test_add_func("/tiled/refusals", test_refusals_name_the_line);
    g_test_add_func("/tiled/desert", test_desert_has_only_pairs_of_its_example);
}
