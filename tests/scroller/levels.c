#include "tests/scroller/levels.h"

#include "core/scroller/column.h"
#include "core/scroller/corpus.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/rows.h"

DwScroller *level_of(const char *rows) {
    g_auto(GStrv) lines = g_strsplit(rows, "/", -1);
    g_autoptr(GError) error = NULL;
    int faulty = 0;
    DwScroller *level = dw_scroller_from_rows((const char *const *)lines, (int)g_strv_length(lines),
                                              &faulty, &error);
    g_assert_no_error(error);
    return level;
}

DwScroller *flat_level(int width) {
    DwScroller *level = dw_scroller_new(width, DW_SCROLLER_USUAL_HEIGHT);
    for (int x = 0; x < width; x++)
        dw_column_put(level, x, 2, 'X');
    return level;
}

void draw(DwScroller *level, DwVoice voice, int first, int last, int height) {
    dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_DRAW, voice, {first, last}, height});
}

void assert_rows(const DwScroller *level, const char *rows) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int row = 0; row < level->height; row++)
        g_string_append_printf(text, "%s%.*s", row ? "/" : "", level->width,
                               level->cells + row * level->width);
    g_assert_cmpstr(text->str, ==, rows);
}

GPtrArray *shared_levels(GPtrArray *names) {
    const char *data =
        g_test_get_filename(G_TEST_DIST, "..", "..", "shared", "data", "platformer", NULL);
    if (!g_file_test(data, G_FILE_TEST_IS_DIR)) {
        g_test_skip("the platformer levels are not in ../shared");
        return NULL;
    }
    g_autofree char *framework = g_build_filename(data, "mario-ai", NULL);
    g_autofree char *vglc = g_build_filename(data, "vglc", NULL);
    g_autoptr(GError) error = NULL;
    GPtrArray *levels =
        dw_scroller_load_corpus((const char *[]){framework, vglc, NULL}, names, &error);
    g_assert_no_error(error);
    return levels;
}

DwIntent seeded(uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.seed = seed;
    return intent;
}
