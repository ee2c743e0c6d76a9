#include "core/scroller/accompany.h"
#include "core/base/memory.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/problems.h"
#include "core/scroller/search/search.h"
#include "core/scroller/solver.h"
#include "core/scroller/text.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"
#include "tests/scroller/levels.h"

static DwScroller *search_for(const DwRequest *request, const DwScroller *source, GError **error) {
    g_autoptr(DwScrollerSearch) search = dw_scroller_search_new(request, source, error);
    while (search && dw_scroller_search_step(search))
        continue;
    return search && dw_scroller_search_verdict(search, error) ? dw_scroller_search_best(search)
                                                               : NULL;
}

static DwScroller *generate(const DwIntent *intent) {
    const DwRequest request = dw_request_defaults(intent);
    return search_for(&request, NULL, NULL);
}

static void assert_valid(const DwScroller *level) {
    g_autoptr(GArray) flaws = dw_scroller_flaws(level);
    g_autofree char *first = flaws->len ? dw_flaw_describe(&g_array_index(flaws, DwFlaw, 0)) : NULL;
    g_assert_cmpstr(first, ==, NULL);
}

static bool is_given(const DwScroller *sketch, int x, char cell) {
    const DwVoice voice = dw_cell_voice(cell);
    return voice == DW_VOICE_NONE ? cell != DW_EMPTY_CELL && cell != '|'
                                  : dw_scroller_is_locked(sketch, voice, x);
}

/* Nothing given is lost, and no locked voice gains a cell. */
static void assert_keeps(const DwScroller *sketch, const DwScroller *level) {
    for (int i = 0; i < sketch->width * sketch->height; i++) {
        const int x = i % sketch->width;
        if (is_given(sketch, x, sketch->cells[i]) ||
            (is_given(sketch, x, level->cells[i]) && !strchr("MF", level->cells[i])))
            g_assert_cmpint(level->cells[i], ==, sketch->cells[i]);
    }
}

static void assert_same_outside(const DwScroller *a, const DwScroller *b, int first, int last) {
    for (int i = 0; i < a->width * a->height; i++)
        if (i % a->width < first || i % a->width > last)
            g_assert_cmpint(a->cells[i], ==, b->cells[i]);
}

static void any_curve_gets_a_valid_level(void) {
    for (uint32_t seed = 0; seed < 24; seed++) {
        DwIntent intent = seeded(seed);
        DwRandom random = dw_random_stream(seed, 0, 0);
        intent.curve.count = dw_random_between(&random, 2, 9);
        for (int i = 0; i < intent.curve.count; i++)
            intent.curve.values[i] = dw_random_below(&random, 17) / 4.0;
        g_autoptr(DwScroller) level = generate(&intent);
        assert_valid(level);
        for (int i = 0; i < intent.curve.count; i++)
            g_assert_cmpfloat_with_epsilon(dw_scroller_tension(level, i), intent.curve.values[i],
                                           0.26);
    }
}

static DwVoiceEdit random_stroke(DwRandom *random, int width) {
    const int first = dw_random_below(random, width);
    return (DwVoiceEdit){dw_random_chance(random, 0.7) ? DW_VOICE_EDIT_DRAW : DW_VOICE_EDIT_LOCK,
                         dw_random_below(random, DW_VOICE_COUNT),
                         {first, first + dw_random_below(random, 8)},
                         dw_random_below(random, 10)};
}

static void what_is_given_is_never_touched(void) {
    for (uint32_t seed = 0; seed < 16; seed++) {
        DwIntent intent = seeded(seed);
        intent.curve.count = 3;
        intent.method = seed % 8 ? DW_METHOD_DEFAULT : DW_METHOD_PAPER;
        DwRandom random = dw_random_stream(seed, 1, 0);
        g_autoptr(DwScroller) level = generate(&intent);
        for (int stroke = 0; stroke < 8; stroke++) {
            g_autoptr(DwScroller) sketch = dw_scroller_copy(level);
            const DwVoiceEdit edit = random_stroke(&random, level->width);
            const DwColumns columns = dw_scroller_edit(sketch, &edit);
            dw_scroller_unref(level);
            level = stroke % 4 == 3 ? dw_scroller_complete(sketch, &intent)
                                    : dw_scroller_accompany(sketch, &intent, columns);
            assert_keeps(sketch, level);
        }
    }
}

static void small_levels_are_safe(void) {
    for (int size = 0; size < 36; size++) {
        g_autoptr(DwScroller) sketch = dw_scroller_new(2 + size % 6 * 4, 2 + size / 6);
        const DwIntent intent = seeded((uint32_t)size);
        g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
        assert_valid(level);
    }
}

static void a_stroke_changes_only_its_neighbourhood(void) {
    for (uint32_t seed = 0; seed < 8; seed++) {
        const DwIntent intent = seeded(seed);
        g_autoptr(DwScroller) before = generate(&intent);
        g_autoptr(DwScroller) sketch = dw_scroller_copy(before);
        draw(sketch, DW_VOICE_BRICK, 90, 93, 10);
        g_autoptr(DwScroller) after = dw_scroller_accompany(sketch, &intent, (DwColumns){90, 93});
        assert_same_outside(before, after, 90 - 19, 93 + 19);
        g_assert_cmpstr(after->cells, !=, sketch->cells);
        assert_valid(after);
    }
}

static void a_point_of_the_curve_changes_only_its_stretch(void) {
    for (uint32_t seed = 0; seed < 8; seed++) {
        const DwIntent before = seeded(seed);
        DwIntent after = before;
        after.curve.values[4] = seed % 2 ? 2.5 : 0;
        g_autoptr(DwScroller) level = generate(&before);
        const DwRequest request = dw_request_for_change(&before, &after);
        g_autoptr(DwScroller) adapted = search_for(&request, level, NULL);
        assert_same_outside(level, adapted, 80, 99);
        g_assert_cmpfloat(dw_scroller_tension(adapted, 4), ==, after.curve.values[4]);
        assert_valid(adapted);
    }
}

static void chasms_and_cliffs_are_repaired_or_shown(void) {
    static const struct { int columns, ground; } obstacles[] = {{12, 0}, {30, 0}, {6, 9}, {1, 13}};
    for (int i = 0; i < DW_COUNT(obstacles); i++) {
        g_autoptr(DwScroller) sketch = flat_level(80);
        draw(sketch, DW_VOICE_GROUND, 30, 29 + obstacles[i].columns, obstacles[i].ground);
        g_assert_false(dw_scroller_proof(sketch)->beatable);
        DwIntent intent = seeded((uint32_t)i);
        intent.curve.count = 4;
        const DwRequest request = dw_request_defaults(&intent);
        /* With ledges, and with nothing but stones. */
        static const unsigned gifts[] = {1 << DW_VOICE_GROUND,
                                         DW_ALL_VOICES & ~(1 << DW_VOICE_STONE)};
        for (int gift = 0; gift < DW_COUNT(gifts); gift++) {
            dw_scroller_give_voices(sketch, gifts[gift]);
            g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
            assert_keeps(sketch, level);
            assert_valid(level);
        }
        dw_scroller_give_voices(sketch, DW_ALL_VOICES);
        g_autoptr(GError) error = NULL;
        g_assert_null(search_for(&request, sketch, &error));
        g_assert_error(error, DW_ERROR, DW_ERROR_LOCKED);
        g_assert_nonnull(strstr(error->message, "between columns 30 and"));
    }
}

static void enemies_alone_get_something_to_stand_on(void) {
    g_autoptr(DwScroller) sketch = dw_scroller_new(80, 14);
    for (int x = 10; x < 70; x += 6)
        draw(sketch, DW_VOICE_GOOMBA, x, x, x % 4 ? 4 : 5 + x / 16);
    DwIntent intent = seeded(1);
    intent.curve.count = 4;
    g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
    assert_keeps(sketch, level);
    assert_valid(level);
}

static void a_cliff_by_the_start_gets_a_ladder(void) {
    for (int room = 1; room <= 4; room++) {
        g_autoptr(DwScroller) sketch = flat_level(30);
        draw(sketch, DW_VOICE_GROUND, room, room + 2, 14);
        const DwVoice left = room < 4 ? DW_VOICE_PLATFORM : DW_VOICE_BRICK;
        dw_scroller_give_voices(sketch, DW_ALL_VOICES & ~(1U << left));
        DwIntent intent = seeded(1);
        intent.curve.count = 2;
        g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
        assert_keeps(sketch, level);
        assert_valid(level);
    }
}

static void perches_do_not_bar_the_way(void) {
    g_autoptr(DwScroller) sketch = flat_level(40);
    draw(sketch, DW_VOICE_GOOMBA, 19, 19, 12);
    draw(sketch, DW_VOICE_GOOMBA, 20, 20, 10);
    dw_scroller_give_voices(sketch, DW_ALL_VOICES & ~(1U << DW_VOICE_BRICK | 1U << DW_VOICE_STONE));
    DwIntent intent = seeded(1);
    intent.curve.count = 2;
    g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
    assert_valid(level);
    g_assert_cmpint(dw_scroller_cell(level, 19, 11), ==, 'S');
    g_assert_cmpint(dw_scroller_cell(level, 20, 9), ==, 'S');
}

static void a_high_curve_is_not_crowded_out_by_gaps(void) {
    for (uint32_t seed = 0; seed < 4; seed++) {
        DwIntent intent = seeded(seed);
        intent.curve = (DwCurve){4, {0, 8, 7, 0}};
        g_autoptr(DwScroller) level = generate(&intent);
        assert_valid(level);
        for (int i = 0; i < intent.curve.count; i++)
            g_assert_cmpfloat_with_epsilon(dw_scroller_tension(level, i), intent.curve.values[i],
                                           0.26);
    }
}

static void variations_differ_and_keep_the_sketch(void) {
    const DwIntent intent = seeded(3);
    g_autoptr(DwScroller) sketch = generate(&intent);
    dw_scroller_give_voices(sketch, 1 << DW_VOICE_GROUND | 1 << DW_VOICE_BRICK);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int i = 0; i < 6; i++) {
        g_autoptr(DwScroller) level = dw_scroller_variation(sketch, &intent, i);
        assert_keeps(sketch, level);
        assert_valid(level);
        g_assert_true(g_hash_table_add(seen, g_strdup(level->cells)));
    }
}

static void real_sketches_are_completed(void) {
    g_autoptr(GPtrArray) levels = shared_levels(NULL);
    for (guint i = 0; levels && i < levels->len; i++) {
        g_autoptr(DwVoices) voices = dw_scroller_split(levels->pdata[i]);
        const unsigned given = 1 << DW_VOICE_GROUND | 1 << DW_VOICE_BRICK | 1 << DW_VOICE_QUESTION;
        for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
            if (!(given >> voice & 1))
                DW_ZERO(voices->heights[voice], voices->width);
        g_autoptr(DwScroller) sketch = dw_voices_rebuild(voices);
        dw_scroller_give_voices(sketch, given);
        const DwIntent intent = seeded(i);
        g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
        assert_keeps(sketch, level);
        assert_valid(level);
    }
}

/* A change to generation changes these; make it on purpose, and replace the fingerprints with those
 * that the failure prints. */
static void seeds_give_their_levels(void) {
    static const struct {
        DwMethod method;
        uint32_t seed;
        const char *fingerprint;
    } catalogue[] = {
        {DW_METHOD_DEFAULT, 1, "bba2fb77d992ea07a5053a46b25d1fa2"},
        {DW_METHOD_DEFAULT, 4127, "9119ac01a815889e9ea9aff8be77222c"},
        {DW_METHOD_PAPER, 2, "f8768ab7227b9923b904e4d2c1aa3c70"},
    };
    for (int i = 0; i < DW_COUNT(catalogue); i++) {
        DwIntent intent = seeded(catalogue[i].seed);
        intent.method = catalogue[i].method;
        g_autoptr(DwScroller) level = generate(&intent);
        g_autofree char *fingerprint =
            g_compute_checksum_for_string(G_CHECKSUM_MD5, level->cells, -1);
        g_assert_cmpstr(fingerprint, ==, catalogue[i].fingerprint);
    }
}

void add_accompany_tests(void) {
    g_test_add_func("/accompany/curves", any_curve_gets_a_valid_level);
    g_test_add_func("/accompany/given", what_is_given_is_never_touched);
    g_test_add_func("/accompany/small", small_levels_are_safe);
    g_test_add_func("/accompany/stroke", a_stroke_changes_only_its_neighbourhood);
    g_test_add_func("/accompany/adapt", a_point_of_the_curve_changes_only_its_stretch);
    g_test_add_func("/accompany/repair", chasms_and_cliffs_are_repaired_or_shown);
    g_test_add_func("/accompany/support", enemies_alone_get_something_to_stand_on);
    g_test_add_func("/accompany/ladder", a_cliff_by_the_start_gets_a_ladder);
    g_test_add_func("/accompany/perches", perches_do_not_bar_the_way);
    g_test_add_func("/accompany/high", a_high_curve_is_not_crowded_out_by_gaps);
    g_test_add_func("/accompany/variations", variations_differ_and_keep_the_sketch);
    g_test_add_func("/accompany/real", real_sketches_are_completed);
    g_test_add_func("/accompany/catalogue", seeds_give_their_levels);
}
