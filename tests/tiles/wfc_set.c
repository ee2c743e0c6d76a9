#include "tests/tiles/fixtures.h"

#include <glib/gstdio.h>

/* The test's own model of a tile: a picture of 4x4 letters with just the symmetry of its class.
 * Turning and mirroring pictures needs none of the reader's tables. */
typedef struct {
    char at[17];
} Art;

static const char classes[] = "XI\\LTF";
static const Art arts[] = {{".oo.o..oo..o.oo."}, {".oo..oo..oo..oo."}, {".o..oo....oo..o."},
                           {".oo..ooo.ooo...."}, {"....oooooooo.oo."}, {".o...ooo.o...oo."}};

static Art flip(Art art, unsigned flips) {
    Art result = art;
    for (int cell = 0; cell < 16; cell++) {
        const int x = flips & DW_FLIP_ACROSS ? 3 - cell % 4 : cell % 4;
        const int y = flips & DW_FLIP_DOWN ? 3 - cell / 4 : cell / 4;
        result.at[cell] = art.at[flips & DW_FLIP_DIAGONAL ? x * 4 + y : y * 4 + x];
    }
    return result;
}

/* Turns anticlockwise, then from 4 up mirrors. */
static Art move(Art art, int motion) {
    for (int turn = 0; turn < motion % 4; turn++) {
        const Art before = art;
        for (int cell = 0; cell < 16; cell++)
            art.at[cell] = before.at[cell % 4 * 4 + 3 - cell / 4];
    }
    return motion < 4 ? art : flip(art, DW_FLIP_ACROSS);
}

static bool edges_match(Art first, DwSide side, Art second) {
    for (int i = 0; i < 4; i++)
        if (side == DW_EAST ? first.at[i * 4 + 3] != second.at[i * 4]
                            : first.at[12 + i] != second.at[i])
            return false;
    return true;
}

static void test_every_symmetry_joins_as_its_picture_does(void) {
    g_autoptr(GString) xml = g_string_new("<set><tiles>");
    for (int i = 0; i < 6; i++)
        g_string_append_printf(xml, "<tile name='%c' symmetry='%c'/>", 'a' + i, classes[i]);
    g_string_append(xml, "</tiles><neighbors>");
    /* One way round, and never with the left tile mirrored: the reader must find the rest. */
    for (int a = 0; a < 6 * 8; a++)
        for (int b = a / 8 * 8; b < 6 * 8 && a % 8 < 4; b++)
            if (edges_match(move(arts[a / 8], a % 8), DW_EAST, move(arts[b / 8], b % 8)))
                g_string_append_printf(xml, "<neighbor left='%c %d' right='%c %d'/>", 'a' + a / 8,
                                       a % 8, 'a' + b / 8, b % 8);
    g_autoptr(DwTileset) tileset = parse(g_string_append(xml, "</neighbors></set>")->str);
    g_assert_cmpint(tileset->count, ==, 1 + 2 + 2 + 4 + 4 + 8);
    Art drawn[21];
    for (int i = 0; i < 21; i++) {
        const DwTileType *tile = &tileset->tiles[i];
        drawn[i] = flip(arts[tile->pieces->image], tile->pieces->flips);
        const Art named = move(arts[tile->name[0] - 'a'], tile->name[1] ? tile->name[2] - '0' : 0);
        g_assert_cmpstr(drawn[i].at, ==, named.at);
        g_assert_cmpint(tile->family + tile->variant, ==, i);
    }
    for (int a = 0; a < 21; a++)
        for (int b = 0; b < 21; b++)
            for (DwSide side = DW_EAST; side <= DW_SOUTH; side++)
                g_assert_cmpint(dw_tileset_allows(tileset, a, side, b), ==,
                                edges_match(drawn[a], side, drawn[b]));
}

static const char marsh[] = "<set>\n"
                            "<tiles>\n"
                            "<tile name='mud' weight='2.5'/>\n"
                            "<tile name='réed bed' symmetry='I' low_visibility='true' creep='1'/>\n"
                            "<tile name='pool' traversable='False' weight='0'/>\n"
                            "</tiles><neighbors>\n"
                            "<neighbor left='mud' right='réed bed 1'/>\n"
                            "<neighbor left='mud 0' right='pool'/>\n"
                            "</neighbors><subsets>\n"
                            "<subset name='Dry Land'><tile name='mud'/><tile name='réed bed'/>"
                            "</subset></subsets></set>";

static void test_weights_features_subsets_and_unique(void) {
    g_autoptr(DwTileset) whole = parse(marsh);
    g_assert_cmpstr(whole->name, ==, "sample");
    g_assert_cmpfloat(tile_named(whole, "mud 0")->weight, ==, 2.5);
    g_assert_cmpuint(tile_named(whole, "mud")->features, ==, 0);
    g_assert_cmpuint(tile_named(whole, "réed bed 1")->features, ==,
                     DW_FEATURE_CREEP | DW_FEATURE_LOW_VISIBILITY);
    g_assert_cmpuint(tile_named(whole, "pool")->features, ==, DW_FEATURE_BLOCKED);
    g_assert_cmpint(whole->image_count, ==, 3);

    g_autofree char *text = edited(marsh, "<set>", "<set unique='True'>");
    g_autoptr(DwTileset) dry = parse_with(text, "dry-land", NULL, NULL);
    g_assert_cmpstr(dry->name, ==, "sample/Dry Land");
    g_assert_cmpint(dry->count, ==, 3);
    const DwTilePiece *piece = tile_named(dry, "réed bed 1")->pieces;
    g_assert_cmpstr(dry->images[piece->image].name, ==, "réed bed 1.png");
    g_assert_cmpuint(piece->flips, ==, 0);

    g_autoptr(GError) error = NULL;
    g_assert_null(parse_with(marsh, "Wet", NULL, &error));
    g_assert_cmpstr(error->message, ==,
                    "art/sample.xml:9: there is no subset “Wet”, only: Dry Land");
}

static void test_refusals_name_the_line(void) {
    static const char *const cases[][3] = {
        {"'I'", "'Q'", "sample.xml:4: the symmetry “Q”"},
        {"2.5", "-1", ":3: “weight” must"},
        {"2.5", "1,500", ":3: the comma in “1,500”"},
        {"creep='1'", "creep='very'", ":4: “creep” must be true or false"},
        {"right='pool'", "right='pond'", ":8: there is no tile named “pond”"},
        {" right='pool'", "", ":8: <neighbor> has no “right”"},
        {"name='pool'", "name='mud'", ":5: there are two tiles named “mud”"},
        {"pool", "réed bed 1", ":5: there are two tiles named “réed bed 1”"},
        {"pool", "gone", ":5: Cannot read art/sample/gone.png"},
        {"pool", "pool-9x8", ":5: pool-9x8.png is 9×8, but the first tile is 8×8"},
        {"pool", "pool-20000x8", "past the limit of 16384 pixels"},
        {"</tiles>", "</tile>", ":6: this is not valid XML"},
        {"neighbors", "rules", ":1: no <neighbor>"},
        {"<set>", "<!DOCTYPE set [<!ENTITY a 'b'>]><set>", ":1: entities"},
        {"<set>", "{", "this is JSON"},
        {"set>", "svg>", "this is not valid XML"},
        {marsh, "<svg/>", "<svg> is neither"},
        {marsh, "\n", "the file is empty"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autofree char *text = edited(marsh, cases[i][0], cases[i][1]);
        assert_refused(text, cases[i][2]);
    }
    g_autoptr(GString) many = g_string_new("<set><tiles>");
    for (int i = 0; i < 129; i++)
        g_string_append_printf(many, "<tile name='t%d' symmetry='F'/>", i);
    assert_refused(g_string_append(many, "</tiles></set>")->str, "this has 1032");
}

static void test_files_as_people_save_them(void) {
    static const char *const edits[][3] = {
        {"\n", "\r\n", "UTF-8"},
        {"2.5", " 2,5", "UTF-8"},
        {"symmetry='I'", "Symmetry='i'", "UTF-8"},
        {"neighbor", "Neighbour", "UTF-8"},
        {"<set>", "\xef\xbb\xbf\n<?xml version='1.0'?><!DOCTYPE set SYSTEM 'set.dtd'><set>",
         "UTF-8"},
        {"<set>", "<?xml version='1.0' encoding='UTF-8'?><set>", "UTF-16"},
        {"<set>", "<?xml version='1.0' encoding='windows-1252'?><set>", "CP1252"},
    };
    g_autofree char *folder = g_dir_make_tmp("tiles-XXXXXX", NULL);
    /* The images lie beside the file, in the wrong letter case. */
    static const char *const names[] = {"sample.xml", "MUD.PNG", "réed bed.png", "Pool.png"};
    char *paths[DW_COUNT(names)];
    g_autoptr(GBytes) png = png_header(8, 8);
    for (int i = 0; i < DW_COUNT(names); i++) {
        paths[i] = g_build_filename(folder, names[i], NULL);
        g_assert_true(g_file_set_contents(paths[i], g_bytes_get_data(png, NULL), 33, NULL));
    }
    g_autoptr(DwTileset) clean = parse(marsh);
    for (int i = 0; i < DW_COUNT(edits); i++) {
        g_autofree char *text = edited(marsh, edits[i][0], edits[i][1]);
        gsize size = 0;
        g_autofree char *saved = g_convert(text, -1, edits[i][2], "UTF-8", NULL, &size, NULL);
        g_assert_true(g_file_set_contents(paths[0], saved, (gssize)size, NULL));
        g_autoptr(GError) error = NULL;
        g_autoptr(DwTileset) tileset = dw_tileset_load(paths[0], NULL, &error);
        g_assert_no_error(error);
        g_assert_true(dw_tileset_equal(tileset, clean));
    }
    g_auto(GStrv) subsets = dw_tileset_list_subsets(paths[0], NULL);
    g_assert_cmpstrv(subsets, ((const char *[]){"Dry Land", NULL}));
    for (int i = 0; i < DW_COUNT(names); i++) {
        g_unlink(paths[i]);
        g_free(paths[i]);
    }
    g_rmdir(folder);
}

/* "name 3", moved further, as its plain name and its picture. */
static char *identify(const char *xml, const char *tile, int motion) {
    g_auto(GStrv) words = g_strsplit(tile, " ", 2);
    g_autofree char *start = g_strdup_printf("<tile name=\"%s\" symmetry=\"", words[0]);
    const Art art = arts[strchr(classes, strstr(xml, start)[strlen(start)]) - classes];
    const Art moved = move(move(art, words[1] ? words[1][0] - '0' : 0), motion);
    return g_strconcat(words[0], moved.at, NULL);
}

/* Each listed pair in its eight positions, as "west|east" or "north/south". */
static GHashTable *pairs_in(const char *xml) {
    GHashTable *pairs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) parts = g_regex_split_simple("left=\"(.*?)\" right=\"(.*?)\"", xml, 0, 0);
    for (char **part = parts; part[1]; part += 3)
        for (int motion = 0; motion < 8; motion++) {
            g_autofree char *left = identify(xml, part[1], motion);
            g_autofree char *right = identify(xml, part[2], motion);
            const Art arrow = move((Art){"......ab........"}, motion);
            const bool forward = strchr(arrow.at, 'a') < strchr(arrow.at, 'b');
            g_hash_table_add(pairs, g_strconcat(forward ? left : right, motion % 2 ? "/" : "|",
                                                forward ? right : left, NULL));
        }
    return pairs;
}

static void test_published_set(const void *name) {
    g_autofree char *relative = g_strdup_printf("tilesets/%s.xml", (const char *)name);
    g_autofree char *path = shared_file(relative);
    g_autofree char *xml = NULL;
    if (!path)
        return;
    g_assert_true(g_file_get_contents(path, &xml, NULL, NULL));
    g_autoptr(GHashTable) pairs = pairs_in(xml);
    g_autoptr(DwTileset) tileset = dw_tileset_load(path, NULL, NULL);
    g_autoptr(GPtrArray) looks = g_ptr_array_new_with_free_func(g_free);
    for (int tile = 0; tile < tileset->count; tile++)
        g_ptr_array_add(looks, identify(xml, tileset->tiles[tile].name, 0));
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    for (uint64_t seed = 0; seed < 5; seed++) {
        const int side = seed ? 40 : 128;
        g_autofree int16_t *tiles = open_map(side, side);
        g_assert_true(
            dw_solver_run(solver, &(DwSolverTask){side, side, tiles}, &(DwRandom){seed}, NULL));
        for (int cell = 0; cell < 2 * side * side; cell++) {
            const int at = cell / 2, down = cell % 2;
            if ((down ? at / side : at % side) == side - 1)
                continue;
            g_autofree char *pair = g_strconcat(looks->pdata[tiles[at]], down ? "/" : "|",
                                                looks->pdata[tiles[at + (down ? side : 1)]], NULL);
            g_assert_true(g_hash_table_contains(pairs, pair));
        }
    }
}

void add_wfc_set_tests(void) {
    g_test_add_func("/wfc-set/symmetries", test_every_symmetry_joins_as_its_picture_does);
    g_test_add_func("/wfc-set/attributes", test_weights_features_subsets_and_unique);
    g_test_add_func("/wfc-set/refusals", test_refusals_name_the_line);
    g_test_add_func("/wfc-set/as-saved", test_files_as_people_save_them);
    static const char *const published[] = {"Castle", "Circuit", "Knots", "Rooms", "Summer"};
    for (int i = 0; i < DW_COUNT(published); i++) {
        g_autofree char *path = g_strconcat("/wfc-set/published/", published[i], NULL);
        g_test_add_data_func(path, published[i], test_published_set);
    }
}
