#include "core/scroller/text.h"
#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/document/format.h"
#include "core/scroller/corpus.h"
#include "core/scroller/edit/document.h"
#include "core/scroller/names.h"
#include "core/scroller/problems.h"
#include "core/scroller/style.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"
#include "tests/scroller/levels.h"

static DwScroller *parse(const char *text, gsize size, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, size);
    return dw_scroller_parse_text(bytes, "a.txt", error);
}

static void assert_writes_back(GBytes *file) {
    g_autoptr(DwScroller) level = dw_scroller_parse_text(file, "", NULL);
    g_autoptr(DwDocument) document = dw_document_from_scroller(level, NULL);
    char *saved = dw_document_print(document);
    g_autoptr(GBytes) bytes = g_bytes_new_take(saved, strlen(saved));
    g_autoptr(DwDocument) opened = dw_document_parse(bytes, "", NULL);
    g_assert_true(dw_document_equal(document, opened));
    const DwScroller *again = opened->level;
    g_autoptr(GBytes) written = dw_scroller_print_text(again, again->form.format);
    g_assert_true(g_bytes_equal(written, file));
}

#define FILE_OF(text)                                                                              \
    { text, sizeof(text) - 1 }

static void saved_any_way_it_reads_alike_and_writes_back(void) {
    static const struct {
        const char *text;
        gsize size;
    } files[] = {
        FILE_OF("-o~\nXX*\n"),
        FILE_OF("-o~\nXX*"),
        FILE_OF("-o~\r\nXX*\r\n"),
        FILE_OF("-o~\rXX*\r"),
        FILE_OF("\xef\xbb\xbf-o~\nXX*\n"),
        FILE_OF("\n-o~ \t\n\nXX*\n\n"),
        FILE_OF("\xff\xfe-\0o\0~\0\n\0X\0X\0*\0"),
    };
    for (int i = 0; i < DW_COUNT(files); i++) {
        G_GNUC_UNUSED g_autoptr(DwNotes) expected = dw_notes_collect();
        g_autoptr(GBytes) file = g_bytes_new_static(files[i].text, files[i].size);
        g_autoptr(DwScroller) level = dw_scroller_parse_text(file, "", NULL);
        assert_rows(level, "-o~/XX*");
        assert_writes_back(file);
    }
}

static void an_edit_outdates_the_original_file(void) {
    static const char text[] = "\xef\xbb\xbf---\r\nXXX\r\n";
    g_autoptr(DwScroller) level = parse(text, strlen(text), NULL);
    draw(level, DW_VOICE_GOOMBA, 1, 1, 2);
    g_autoptr(GBytes) written = dw_scroller_print_text(level, DW_LEVEL_TEXT_MARIO_AI);
    g_assert_cmpmem(g_bytes_get_data(written, NULL), g_bytes_get_size(written), "-g-\r\nXXX\r\n",
                    10);
}

static void bad_text_is_refused_with_its_line(void) {
    static const char *const cases[][2] = {
        {"", "a.txt:1: the file is empty"},
        {"XXX", "a.txt:1: a side-scroller has from 2 to 256 rows"},
        {"---\n\n--\nXXX\n", "a.txt:3: this row is 2 long, but the first is 3 long"},
        {"---\n-–-\n", "a.txt:2: column 2 holds U+2013*"},
        {"- -\nXXX\n", "a.txt:1: column 2 holds U+0020*"},
        {"   o\nXXXX\n", "a.txt:1: column 1 holds U+0020*"},
        {"0,0,0\n5,5,5\n", "a.txt:1: this is not a level*"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(cases[i][0], strlen(cases[i][0]), &error));
        g_assert_true(g_pattern_match_simple(cases[i][1], error->message));
    }
}

static void the_formats_translate(void) {
    static const char vglc[] = "-<>-X-\nE[]XX-\nXXXXXX\n";
    G_GNUC_UNUSED g_autoptr(DwNotes) about_the_start = dw_notes_collect();
    g_autoptr(DwScroller) read = parse(vglc, strlen(vglc), NULL);
    assert_rows(read, "-<>-#-/E[]##-/XXXXXX");
    g_autoptr(DwScroller) level = level_of("!TTttC%/kTTtt#F/XXXXXXX");
    g_autoptr(GBytes) written = dw_scroller_print_text(level, DW_LEVEL_TEXT_VGLC);
    static const char expected[] = "Q<><>SX\nE[][]X-\nXXXXXXX\n";
    g_assert_cmpmem(g_bytes_get_data(written, NULL), g_bytes_get_size(written), expected,
                    strlen(expected));
}

static void split_keeps_the_highest_of_each_voice(void) {
    g_autoptr(DwScroller) level = level_of("S-----%/---#-k-/S?-#tt-/-gX#tto/XXXXXX-");
    static const int expected[DW_VOICE_COUNT][7] = {
        [DW_VOICE_GROUND] = {1, 1, 2, 1, 1, 1, 0},
        [DW_VOICE_PLATFORM] = {[6] = 5},
        [DW_VOICE_QUESTION] = {[1] = 3},
        [DW_VOICE_BRICK] = {5},
        [DW_VOICE_STONE] = {[3] = 4},
        [DW_VOICE_GOOMBA] = {[1] = 2},
        [DW_VOICE_PIPE] = {[4] = 3, 3},
        [DW_VOICE_KOOPA] = {[5] = 4},
    };
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        g_assert_cmpmem(voices->heights[voice], 7 * sizeof(int), expected[voice], 7 * sizeof(int));
    g_autoptr(DwScroller) rebuilt = dw_voices_rebuild(voices);
    assert_rows(rebuilt, "S-----%/---#-k-/-Q-#tt-/-gX#tt-/XXXXXX-");
}

/* The paper's condition: one cell of each voice, or one pile of it that rests on another voice. */
static bool is_plain_column(const DwScroller *level, int x) {
    int runs[DW_VOICE_COUNT] = {0};
    for (int height = 1; height <= level->height; height++) {
        const DwVoice voice = dw_cell_voice(dw_scroller_cell(level, x, height));
        const DwVoice below = dw_cell_voice(dw_scroller_cell(level, x, height - 1));
        if (voice == DW_VOICE_NONE || (dw_voice_fills(voice) && below == voice))
            continue;
        if (runs[voice]++ || (dw_voice_fills(voice) && height > 1 && below == DW_VOICE_NONE))
            return false;
    }
    return true;
}

/* Returns how many columns the paper makes no promise for. */
static int assert_rebuilds(const DwScroller *level) {
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    g_autoptr(DwScroller) rebuilt = dw_voices_rebuild(voices);
    int excused = 0;
    for (int x = 0; x < level->width; x++) {
        const bool plain = is_plain_column(level, x);
        excused += !plain;
        for (int height = 1; plain && height <= level->height; height++)
            g_assert_cmpint(dw_cell_voice(dw_scroller_cell(rebuilt, x, height)), ==,
                            dw_cell_voice(dw_scroller_cell(level, x, height)));
    }
    return excused;
}

static void builtin_levels_rebuild_and_are_valid(void) {
    g_autoptr(GPtrArray) levels = dw_scroller_builtin_corpus();
    g_assert_cmpuint(levels->len, ==, 8);
    for (guint i = 0; i < levels->len; i++) {
        g_assert_cmpint(assert_rebuilds(levels->pdata[i]), ==, 0);
        g_autoptr(GArray) flaws = dw_scroller_flaws(levels->pdata[i]);
        g_assert_cmpuint(flaws->len, ==, 0);
    }
}

static void real_levels_rebuild_and_write_back(void) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) levels = shared_levels(names);
    for (guint i = 0; levels && i < levels->len; i++) {
        const DwScroller *level = levels->pdata[i];
        g_assert_cmpint(assert_rebuilds(level), <, level->width / 5);
        g_assert_null(level->form.original);
        g_autoptr(GBytes) file = dw_file_read(names->pdata[i], DW_LEVEL_TEXT_MAX_BYTES, NULL);
        assert_writes_back(file);
    }
}

static void tension_is_threat_in_twenty_columns(void) {
    /* A crawler, a winged stalker and two bare columns; then a lair, a cannon and a spiked enemy.
     */
    g_autoptr(DwScroller) level =
        level_of("------%----TT-*-----/-g-K-------TT-*-y---/XXXX---XXXXXXXXXXXXX");
    g_assert_cmpfloat(dw_scroller_tension(level, 0), ==, 2 * (0.5 + 1 + 2 * 0.25));
    g_assert_cmpfloat(dw_scroller_tension(level, 1), ==, 2 * (0.25 + 0.5 + 0.75));
}

static void no_two_stretches_share_a_name(void) {
    g_autoptr(DwScroller) level = level_of("-tt--tt#-tt---------/XXXXXXXXXXXXXXXXXXXX");
    dw_scroller_set_stretch_count(level, 5);
    g_auto(GStrv) titles = dw_scroller_stretch_titles(level);
    g_autofree char *joined = g_strjoinv("/", titles);
    g_assert_cmpstr(joined, ==, "The Wells/The Stair/The Wells 2/Open Ground/Open Ground 2");
}

static void stretches_share_the_columns(void) {
    g_autoptr(DwScroller) level = flat_level(47);
    dw_scroller_set_stretch_count(level, 9);
    for (int x = 0; x < level->width; x++) {
        const DwColumns columns =
            dw_scroller_stretch_columns(level, dw_scroller_stretch_at(level, x));
        g_assert_true(columns.first <= x && x <= columns.last);
    }
}

static void samples_keep_opening(void) {
    const char *path =
        g_test_get_filename(G_TEST_DIST, "scroller", "samples", "version-1.dread", NULL);
    g_autoptr(DwDocument) document = dw_document_load(path, NULL);
    const DwScroller *level = document->level;
    g_assert_true(dw_scroller_is_locked(level, DW_VOICE_BRICK, 9));
    g_assert_false(dw_scroller_is_locked(level, DW_VOICE_BRICK, 10));
    g_assert_true(level->stretches[1].sound_locked);
    g_autoptr(DwStyle) style = dw_style_load(
        g_test_get_filename(G_TEST_DIST, "scroller", "samples", "version-1.dreadstyle", NULL),
        NULL);
    g_assert_true(dw_style_equal(style, level->style));
    g_autofree char *printed = dw_document_print(document);
    g_autofree char *file = NULL;
    g_file_get_contents(path, &file, NULL, NULL);
    g_autoptr(json_t) ours = json_loads(printed, 0, NULL);
    g_autoptr(json_t) theirs = json_loads(file, 0, NULL);
    g_assert_true(
        json_equal(json_object_get(ours, "scroller"), json_object_get(theirs, "scroller")));
}

static void bad_styles_are_refused(void) {
    static const char *const cases[][2] = {
        {"\"version\": 2, \"voices\": {}", "*version 2, from a newer*"},
        {"\"voices\": {\"flute\": {}}", "*“flute” is not one of*"},
        {"\"voices\": {\"pipe\": {\"density\": 2}}", "*from 0 to 1"},
        {"\"voices\": {\"pipe\": {\"phrases\": [{\"heights\": [-1]}]}}", "*a phrase needs*"},
        {"\"voices\": {\"pipe\": {\"links\": [[90, 91, 1], [91, 90, 1]]}}", "*closing a cycle"},
        {"\"voices\": {\"ground\": {\"links\": []}}", "*has no network*"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        char *text = g_strdup_printf("{\"format\": \"dreadwright-style\",\n%s}", cases[i][0]);
        g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
        g_autoptr(GError) error = NULL;
        g_assert_null(dw_style_parse(bytes, "s", &error));
        g_assert_true(g_str_has_prefix(error->message, "s:2: "));
        g_assert_true(g_pattern_match_simple(cases[i][1], error->message));
    }
}

void add_text_tests(void) {
    g_test_add_func("/text/variants", saved_any_way_it_reads_alike_and_writes_back);
    g_test_add_func("/text/edited", an_edit_outdates_the_original_file);
    g_test_add_func("/text/refusals", bad_text_is_refused_with_its_line);
    g_test_add_func("/text/formats", the_formats_translate);
    g_test_add_func("/voices/split", split_keeps_the_highest_of_each_voice);
    g_test_add_func("/voices/builtin", builtin_levels_rebuild_and_are_valid);
    g_test_add_func("/voices/real", real_levels_rebuild_and_write_back);
    g_test_add_func("/tension/measure", tension_is_threat_in_twenty_columns);
    g_test_add_func("/tension/stretches", stretches_share_the_columns);
    g_test_add_func("/files/samples", samples_keep_opening);
    g_test_add_func("/files/bad-styles", bad_styles_are_refused);
    g_test_add_func("/text/names", no_two_stretches_share_a_name);
}
