#include "core/base/memory.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/problems.h"
#include "tests/scroller/levels.h"

static void edits_draw_what_a_designer_means(void) {
    static const struct {
        const char *before;
        DwVoiceEdit edit;
        const char *after;
    } cases[] = {
        /* What stands on the ground rides on it. */
        {"----/----/Mg--/XXXX",
         {DW_VOICE_EDIT_DRAW, DW_VOICE_GROUND, {0, 1}, 2},
         "----/Mg--/XX--/XXXX"},
        {"g-#-/XXXX/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_GROUND, {2, 0}, 1}, "--#-/g-#X/XXXX"},
        {"----/-g--/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_GROUND, {1, 1}, 0}, "----/----/X-XX"},
        /* Nothing is drawn inside the ground. */
        {"----/XXXX/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_KOOPA, {2, 2}, 1}, "--k-/XXXX/XXXX"},
        /* Pipes come and go in pairs. */
        {"----/----/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_PIPE, {3, 3}, 3}, "--tt/--tt/XXXX"},
        {"-tt-/-tt-/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_PIPE, {2, 2}, 2}, "----/-tt-/XXXX"},
        {"-tt-/-tt-/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_PIPE, {0, 0}, 2}, "----/tt--/XXXX"},
        {"-tt-/-tt-/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_PIPE, {1, 1}, 0}, "----/----/XXXX"},
        {"-tt-/-tt-/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_BRICK, {1, 1}, 3}, "-S--/----/XXXX"},
        {"%%--/||--/XXXX", {DW_VOICE_EDIT_DRAW, DW_VOICE_PLATFORM, {-5, 0}, 0}, "-%--/-|--/XXXX"},
        /* Painting adds to a voice, and leaves the ground alone. */
        {"-S--/----/XXXX", {DW_VOICE_EDIT_PAINT, DW_VOICE_BRICK, {1, 2}, 2}, "-S--/-SS-/XXXX"},
        {"----/XX--/XXXX", {DW_VOICE_EDIT_PAINT, DW_VOICE_BRICK, {1, 2}, 2}, "----/XXS-/XXXX"},
        {"XXXX/----/-M--/XXXX",
         {DW_VOICE_EDIT_PAINT, DW_VOICE_GROUND, {1, 1}, 2},
         "XXXX/-M--/-X--/XXXX"},
        /* Removing takes any cell but a mark, with the pile on it. */
        {"-S--/MSo~/XXXX", {DW_VOICE_EDIT_REMOVE, DW_VOICE_NONE, {0, 3}, 2}, "-S--/M---/XXXX"},
        {"-g--/-X--/-X--/XXXX",
         {DW_VOICE_EDIT_REMOVE, DW_VOICE_NONE, {1, 1}, 2},
         "----/----/-g--/XXXX"},
        {"-tt-/-tt-/XXXX", {DW_VOICE_EDIT_REMOVE, DW_VOICE_NONE, {2, 2}, 3}, "----/-tt-/XXXX"},
        /* The start and exit take the nearest free footing, and never share a column. */
        {"----/--S-/M--F/XXXX",
         {DW_VOICE_EDIT_START, DW_VOICE_NONE, {2, 2}, 4},
         "--M-/--S-/---F/XXXX"},
        {"M---F/XXX-X", {DW_VOICE_EDIT_START, DW_VOICE_NONE, {4, 4}, 1}, "--M-F/XXX-X"},
        {"M-g--/XXXXX", {DW_VOICE_EDIT_EXIT, DW_VOICE_NONE, {2, 2}, 2}, "MFg--/XXXXX"},
        {"--X/XXX", {DW_VOICE_EDIT_LENGTH, .value = 5}, "--X--/XXXXX"},
        {"----/-F--/XXX-", {DW_VOICE_EDIT_LENGTH, .value = 8}, "--------/-----F--/XXX-XXXX"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwScroller) level = level_of(cases[i].before);
        dw_scroller_edit(level, &cases[i].edit);
        assert_rows(level, cases[i].after);
    }
}

static void drawing_locks_one_voice(void) {
    g_autoptr(DwScroller) level = flat_level(5);
    draw(level, DW_VOICE_BRICK, 1, 3, 6);
    dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_UNLOCK, DW_VOICE_BRICK, {2, 2}});
    dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_LOCK, DW_VOICE_NONE, {4, 9}});
    static const uint8_t locks[] = {0, 1 << DW_VOICE_BRICK, 0, 1 << DW_VOICE_BRICK, DW_ALL_VOICES};
    g_assert_cmpmem(level->locks, level->width, locks, sizeof locks);
}

static void flaws_are_found_where_they_are(void) {
    g_autoptr(DwScroller) level = level_of("----------------/----------------/----------------/"
                                           "--g-K--#--tt----/------#k#----t--/XXXXXXXXXXXXXXXX");
    static const struct {
        DwFlawKind kind;
        int column;
    } expected[] = {{DW_FLAW_FLOATING_ENEMY, 2},
                    {DW_FLAW_BURIED_ENEMY, 7},
                    {DW_FLAW_FLOATING_PIPE, 10},
                    {DW_FLAW_FLOATING_PIPE, 11},
                    {DW_FLAW_NARROW_PIPE, 13}};
    g_autoptr(GArray) flaws = dw_scroller_flaws(level);
    g_assert_cmpuint(flaws->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < MIN(flaws->len, G_N_ELEMENTS(expected)); i++) {
        g_assert_cmpint(g_array_index(flaws, DwFlaw, i).kind, ==, expected[i].kind);
        g_assert_cmpint(g_array_index(flaws, DwFlaw, i).columns.first, ==, expected[i].column);
    }
}

void add_editing_tests(void) {
    g_test_add_func("/editing/drawing", edits_draw_what_a_designer_means);
    g_test_add_func("/editing/locks", drawing_locks_one_voice);
    g_test_add_func("/editing/flaws", flaws_are_found_where_they_are);
}
