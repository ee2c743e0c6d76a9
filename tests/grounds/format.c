#include "core/document/format.h"
#include "core/base/memory.h"
#include "core/document/sounds.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/kind.h"
#include "tests/grounds/support.h"

static DwDocument *parse(const char *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return dw_document_parse(bytes, "a", error);
}

static DwDocument *parse_grounds(const char *members, GError **error) {
    g_autofree char *text =
        g_strdup_printf("{\"format\": \"dreadwright\", \"version\": 1, \"kind\": \"grounds\",\n"
                        "\"intent\": {\"curve\": [0, 1]}, \"grounds\": {\n%s}}",
                        members);
    return parse(g_strdelimit(text, "'", '"'), error);
}

static void assert_round_trip(const DwDocument *document) {
    g_autofree char *text = dw_document_print(document);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) again = parse(text, &error);
    g_assert_no_error(error);
    g_assert_true(dw_grounds_equal(document->level, again->level));
}

static void the_sample_opens(void) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document = dw_document_load(
        g_test_get_filename(G_TEST_DIST, "grounds", "samples", "version-1.dread", NULL), &error);
    g_assert_no_error(error);
    const DwGrounds *grounds = document->level;
    assert_valid(grounds);
    g_assert_cmpint(grounds->start, ==, 12);
    g_assert_cmpfloat(grounds->lean, ==, -0.5);
    g_assert_true(grounds->start_locked && !grounds->goal_locked);
    g_assert_true(grounds->locks[11] && !grounds->locks[9]);
    g_assert_true(grounds->monsters[0].cell == 22 && grounds->monsters[0].locked);
    g_assert_true(grounds->stretches[0].sound_locked && grounds->stretches[1].locked);
    g_assert_cmpuint(dw_grounds_features(grounds, 18), ==, DW_FEATURE_CREEP | DW_FEATURE_BLOCKED);
    assert_round_trip(document);
    g_autofree char *text = dw_document_print(document);
    g_assert_true(strstr(text, "ghoul") && strstr(text, "quiet") && strstr(text, "rain"));
}

static void tiles_alone_will_do(void) {
    g_autoptr(DwDocument) document =
        parse_grounds("'tiles': [['yew', 'Grass', 'path 0'], ['grass', 'fog', 'yew']]", NULL);
    const DwGrounds *grounds = document->level;
    g_assert_cmpint(grounds->start, ==, 1);
    g_assert_cmpint(grounds->goal, ==, 4);
    g_autoptr(DwReport) report = dw_report_new(document);
    g_assert_cmpint(report->path_length, ==, 2);
    g_assert_cmpuint(report->problems->len, ==, 0);
}

static void generated_levels_round_trip(void) {
    g_autoptr(DwTileset) other = pipes(true);
    for (int set = 0; set < 2; set++) {
        const DwIntent intent = freehand(6, 4, 1);
        g_autoptr(DwGrounds) blank = dw_grounds_new(set ? other : dw_graveyard(), 4, 4, 2);
        DwGrounds *grounds =
            edited(grow(&intent, blank, 20, 20),
                   (DwGroundsEdit){DW_GROUNDS_SET_WEIGHT, .tile = 1, .weight = 0.3});
        g_autoptr(DwDocument) document = dw_document_new(&dw_grounds_kind, grounds, &intent);
        dw_document_allocate_sounds(document, DW_KEEP_ALL);
        assert_round_trip(document);
    }
}

static void faults_name_their_line(void) {
    static const char *const cases[][2] = {
        {"'tiles': []", "a:3: “tiles” must be"},
        {"'tiles': [['grass'],\n['grass', 'fog']]", "a:4: row 2"},
        {"'tiles': [['grass'],\n['lava']]", "a:4: the tileset “graveyard” has no tile “lava”"},
        {"'tiles': [[3]]", "a:3: a tile must be a name"},
        {"'tiles': [['fog']],\n'goal': [1, 0]", "a:4: “goal” must be"},
        {"'tiles': [['fog']],\n'lean': 2", "a:4: “lean” must be"},
        {"'tiles': [['fog']],\n'locks': [[0, 0, 2]]", "a:4: a lock must be"},
        {"'tiles': [['fog']],\n'monsters': [{}]", "a:4: “at” must be"},
        {"'tiles': [['fog']],\n'tileset': 'moor'", "a:4: “tileset” must be"},
        {"'tiles': [['fog']],\n'overrides': {'fog': {'weight': -1}}", "a:4: “weight” must be"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse_grounds(cases[i][0], &error));
        g_autofree char *start = g_strndup(error->message, strlen(cases[i][1]));
        g_assert_cmpstr(start, ==, cases[i][1]);
    }
}

void add_format_tests(void) {
    g_test_add_func("/format/sample", the_sample_opens);
    g_test_add_func("/format/tiles-alone", tiles_alone_will_do);
    g_test_add_func("/format/round-trip", generated_levels_round_trip);
    g_test_add_func("/format/faults", faults_name_their_line);
}
