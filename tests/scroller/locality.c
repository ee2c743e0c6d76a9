#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/scroller/accompany.h"
#include "core/scroller/column.h"
#include "core/scroller/edit/document.h"
#include "core/scroller/ends.h"
#include "core/scroller/kind.h"
#include "core/scroller/problems.h"
#include "core/scroller/solver.h"
#include "tests/scroller/levels.h"

static DwDocument *evolve(const DwDocument *source, uint32_t seed) {
    const DwIntent intent = seeded(seed);
    DwRequest request = dw_request_defaults(&intent);
    request.approach = source ? DW_APPROACH_REBUILD : request.approach;
    request.draft = true;
    return dw_document_generate(&dw_scroller_kind, &request, source, NULL, NULL, NULL);
}

/* The farthest that a changed cell is from column `x`, or -1 if none changed. */
static int reach_of_change(const DwDocument *before, const DwDocument *after, int x) {
    const DwScroller *a = dw_as_scroller(before->level);
    const DwScroller *b = dw_as_scroller(after->level);
    int reach = -1;
    for (int i = 0; i < a->width * a->height; i++)
        if (a->cells[i] != b->cells[i])
            reach = MAX(reach, abs(i % a->width - x));
    return reach;
}

static void a_lock_changes_nothing(void) {
    for (uint32_t seed = 4887; seed < 4891; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        g_autoptr(DwDocument) before = evolve(NULL, seed);
        for (DwVoice voice = DW_VOICE_NONE; voice < DW_VOICE_COUNT; voice++) {
            const DwColumns columns = {seed % 2 ? 0 : dw_random_below(&random, 180), 179};
            const DwVoiceEdit lock = {DW_VOICE_EDIT_LOCK, voice, columns};
            const DwVoiceEdit unlock = {DW_VOICE_EDIT_UNLOCK, voice, columns};
            g_autoptr(DwDocument) locked = dw_document_edit_voices(before, &lock, 1, true).document;
            g_autoptr(DwDocument) freed =
                dw_document_edit_voices(locked, &unlock, 1, true).document;
            g_assert_true(dw_scroller_has_locks(dw_as_scroller(locked->level)));
            g_assert_cmpint(reach_of_change(before, locked, 0), ==, -1);
            g_assert_true(dw_document_equal(before, freed));
        }
    }
}

static void one_cell_stays_local_or_asks(void) {
    static const DwVoiceEditKind kinds[] = {DW_VOICE_EDIT_DRAW, DW_VOICE_EDIT_PAINT,
                                            DW_VOICE_EDIT_REMOVE};
    enum {
        SEEDS = 6,
        EDITS = 12
    };
    int asked = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        DwRandom random = dw_random_stream(seed, 1, 0);
        g_autoptr(DwDocument) before = evolve(NULL, seed);
        for (int i = 0; i < EDITS; i++) {
            const int x = dw_random_below(&random, 180);
            const DwVoice voice = dw_random_below(&random, DW_VOICE_COUNT);
            const DwVoiceEdit edit = {kinds[i % 3], voice, {x, x}, dw_random_below(&random, 11)};
            const DwVoiceEditOutcome outcome = dw_document_edit_voices(before, &edit, 1, true);
            /* A pipe makes the edit itself a column wider. */
            if (!outcome.reaches_far)
                g_assert_cmpint(reach_of_change(before, outcome.document, x), <=, 20);
            asked += outcome.reaches_far;
            dw_document_unref(outcome.document);
        }
    }
    g_assert_cmpint(asked, <, SEEDS * EDITS / 10);
}

static void a_far_repair_asks(void) {
    g_autoptr(DwScroller) level = flat_level(120);
    draw(level, DW_VOICE_GROUND, 90, 104, 0);
    const DwIntent intent = seeded(1);
    g_autoptr(DwDocument) before =
        dw_document_new(&dw_scroller_kind, dw_scroller_ref(level), &intent);
    const DwVoiceEdit edit = {DW_VOICE_EDIT_PAINT, DW_VOICE_BRICK, {10, 10}, 6};
    const DwVoiceEditOutcome outcome = dw_document_edit_voices(before, &edit, 1, true);
    g_assert_true(outcome.reaches_far);
    g_assert_cmpint(reach_of_change(before, outcome.document, 10), >=, 80);
    dw_document_unref(outcome.document);
}

static void one_note_does_not_move_the_ground(void) {
    for (uint32_t seed = 0; seed < 10; seed++) {
        g_autoptr(DwDocument) before = evolve(NULL, seed);
        const int x = 20 + 15 * (int)seed;
        const int height = 10 - (int)seed;
        const DwVoiceEdit edit = {DW_VOICE_EDIT_DRAW, DW_VOICE_GROUND, {x, x}, height};
        g_autoptr(DwDocument) drawn = dw_document_edit_voices(before, &edit, 1, true).document;
        g_autoptr(DwDocument) evolved = evolve(drawn, seed + 1);
        const DwScroller *level = dw_as_scroller(evolved->level);
        g_assert_cmpint(dw_column_ground(level, x), ==, height);
        g_assert_cmpint(dw_scroller_usual_ground(level), ==, 2);
        g_assert_cmpint(dw_scroller_cell(level, 2, 3), ==, 'M');
        g_assert_cmpint(dw_scroller_cell(level, 177, 3), ==, 'F');
        g_autoptr(GArray) flaws = dw_scroller_flaws(level);
        g_assert_cmpuint(flaws->len, ==, 0);
    }
}

static int count_flaws(const DwScroller *level, DwFlawKind kind) {
    g_autoptr(GArray) flaws = dw_scroller_flaws(level);
    int count = 0;
    for (guint i = 0; i < flaws->len; i++)
        count += g_array_index(flaws, DwFlaw, i).kind == kind;
    return count;
}

static void ends_in_shafts_are_flaws_and_are_lifted(void) {
    g_autoptr(DwScroller) level = flat_level(60);
    for (int x = 0; x < level->width; x++)
        dw_column_put(level, x, x == 2 || x == 57 ? 3 : 10,
                      (char)(x == 2    ? 'M'
                             : x == 57 ? 'F'
                                       : 'X'));
    g_assert_cmpint(count_flaws(level, DW_FLAW_END_IN_SHAFT), ==, 2);
    const DwIntent intent = {.curve = {2, {0, 1}}};
    g_autoptr(DwScroller) evolved = dw_scroller_complete(level, &intent);
    g_assert_cmpint(dw_scroller_start(evolved).height, ==, 11);
    g_assert_cmpint(dw_scroller_exit(evolved).height, ==, 11);
    g_assert_cmpint(count_flaws(evolved, DW_FLAW_END_IN_SHAFT), ==, 0);
}

static void stretches_that_nobody_enters_are_flaws(void) {
    g_autoptr(DwScroller) level = flat_level(60);
    dw_scroller_set_stretch_count(level, 3);
    static const struct {
        int start, exit, flaws;
    } cases[] = {{19, 40, 0}, {20, 40, 1}, {19, 39, 1}, {30, 25, 2}};
    for (int i = 0; i < DW_COUNT(cases); i++) {
        const int start = cases[i].start;
        const int exit = cases[i].exit;
        dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_START, 0, {start, start}, 3});
        dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_EXIT, 0, {exit, exit}, 3});
        g_assert_cmpint(count_flaws(level, DW_FLAW_UNPLAYED_COLUMNS), ==, cases[i].flaws);
    }
}

void add_locality_tests(void) {
    g_test_add_func("/locality/locks", a_lock_changes_nothing);
    g_test_add_func("/locality/one-cell", one_cell_stays_local_or_asks);
    g_test_add_func("/locality/far", a_far_repair_asks);
    g_test_add_func("/locality/ground", one_note_does_not_move_the_ground);
    g_test_add_func("/locality/shafts", ends_in_shafts_are_flaws_and_are_lifted);
    g_test_add_func("/locality/unplayed", stretches_that_nobody_enters_are_flaws);
}
