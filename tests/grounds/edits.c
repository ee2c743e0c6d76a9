#include "core/base/memory.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "tests/grounds/support.h"

static DwGrounds *lawn(void) {
    return dw_grounds_new(dw_graveyard(), 12, 12, 2);
}

static void strokes_join(void) {
    g_autoptr(DwGrounds) grounds = stroke(lawn(), "path", 1, 2, DW_EAST, 3);
    grounds = stroke(grounds, "path", 2, 3, DW_SOUTH, 1);
    g_assert_cmpstr(name_at(grounds, 1, 2), ==, "path 1");
    g_assert_cmpstr(name_at(grounds, 2, 2), ==, "path 7");
    g_assert_cmpstr(name_at(grounds, 2, 3), ==, "path 8");
    g_assert_true(grounds->locks[2 * 12 + 3]);
    g_assert_false(grounds->locks[2 * 12 + 4]);
    grounds = stroke(grounds, "grass", 3, 2, DW_EAST, 1);
    g_assert_cmpstr(name_at(grounds, 2, 2), ==, "path 6");
    assert_valid(grounds);
}

static void paths_cross_fences_and_water(void) {
    g_autoptr(DwGrounds) grounds = stroke(lawn(), "fence", 2, 1, DW_SOUTH, 9);
    grounds = stroke(grounds, "water", 6, 2, DW_SOUTH, 7);
    g_assert_cmpstr(name_at(grounds, 5, 3), ==, "water 12");
    g_assert_cmpstr(name_at(grounds, 7, 1), ==, "water 11");
    grounds = stroke(grounds, "path", 0, 5, DW_EAST, 10);
    g_assert_cmpstr(name_at(grounds, 2, 5), ==, "gate 1");
    g_assert_cmpstr(name_at(grounds, 5, 5), ==, "bridge 2");
    g_assert_cmpstr(name_at(grounds, 6, 5), ==, "bridge 1");
    g_assert_cmpstr(name_at(grounds, 7, 5), ==, "bridge 4");
    assert_valid(grounds);
}

/* With nothing locked, no stroke of any brush may be refused, however it wanders. */
static void any_stroke_can_be_painted(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwGrounds) source = grow(&intent, NULL, 0, 0);
    for (int trial = 0; trial < (g_test_thorough() ? 5000 : 120); trial++) {
        DwRandom random = dw_random_stream(7, (uint64_t)trial, 0);
        int cells[60] = {dw_random_below(&random, dw_grounds_area(source))};
        const int heading = dw_random_below(&random, DW_SIDE_COUNT);
        for (int i = 1; i < DW_COUNT(cells); i++) {
            const int side = (heading + dw_random_chance(&random, 0.25)) % DW_SIDE_COUNT;
            const int next = dw_grounds_beside(source, cells[i - 1], (DwSide)side);
            cells[i] = next == DW_NO_CELL ? cells[i - 1] : next;
        }
        const int family = dw_random_between(&random, DW_GRAVE_WELL, DW_GRAVE_BRIDGE);
        const int tile = dw_graveyard_find(trial % 2 ? DW_GRAVE_PATH : (DwGraveFamily)family, 0);
        g_autoptr(DwGrounds) grounds = edited(
            dw_grounds_ref(source), (DwGroundsEdit){DW_GROUNDS_PAINT, .cells = cells,
                                                    .cell_count = DW_COUNT(cells), .tile = tile});
        g_assert_true(grounds->locks[cells[0]]);
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
            g_assert_cmpint(dw_grounds_find_clash(grounds, cell), <, 0);
    }
}

static void partials_are_stamped_whole(void) {
    for (int partial = 0; partial < DW_GRAVE_PARTIAL_COUNT; partial++) {
        g_autoptr(DwGrounds) grounds =
            edited(lawn(), (DwGroundsEdit){DW_GROUNDS_STAMP, 2 * 12 + 11, .partial = partial});
        assert_valid(grounds);
        if (partial == DW_GRAVE_PARTIAL_MAUSOLEUM)
            g_assert_cmpstr(name_at(grounds, 11, 5), ==, "mausoleum 15");
        if (partial == DW_GRAVE_PARTIAL_BURIAL_PLOT) {
            g_assert_cmpstr(name_at(grounds, 8, 7), ==, "gate");
            g_assert_cmpstr(name_at(grounds, 8, 8), ==, "path 8");
        }
    }
}

static void buildings_are_painted_whole(void) {
    g_autoptr(DwGrounds) grounds = stroke(lawn(), "crypt", 3, 3, DW_EAST, 3);
    g_assert_cmpstr(name_at(grounds, 4, 4), ==, "crypt 3");
    g_assert_cmpstr(name_at(grounds, 6, 4), ==, "crypt 3");
    g_assert_true(grounds->locks[4 * 12 + 6]);
    assert_valid(grounds);
}

static void impossible_edits_name_their_cell(void) {
    g_autoptr(DwGrounds) grounds = stroke(lawn(), "headstone", 4, 3, DW_EAST, 1);
    const int cell = 3 * 12 + 5;
    const DwGroundsEdit edits[] = {
        {DW_GROUNDS_PAINT, .cells = &cell, .cell_count = 1,
         .tile = dw_graveyard_find(DW_GRAVE_WATER, 0)},
        {DW_GROUNDS_ADD_MONSTER, cell - 1},
        {DW_GROUNDS_MOVE_GOAL, cell - 1},
    };
    for (int i = 0; i < DW_COUNT(edits); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(dw_grounds_edit(grounds, NULL, &edits[i], &error));
        g_autoptr(GError) copy = g_error_copy(error);
        int x = 0;
        int y = 0;
        g_assert_true(dw_grounds_error_cell(copy, &x, &y));
        g_assert_cmpint(x, ==, i == 0 ? 5 : 4);
        g_assert_cmpint(y, ==, 3);
        g_assert_true(i > 0 ||
                      (strstr(error->message, "water") && strstr(error->message, "headstone")));
    }
}

static void painting_mends_other_tilesets(void) {
    g_autoptr(DwTileset) tileset = pipes(false);
    g_autoptr(DwGrounds) grounds =
        stroke(dw_grounds_new(tileset, 12, 12, 2), "line", 4, 6, DW_EAST, 3);
    assert_valid(grounds);
    g_assert_cmpstr(name_at(grounds, 5, 6), ==, "line");
}

static void mending_keeps_what_still_fits(void) {
    g_autoptr(DwTileset) tileset = pipes(false);
    g_autoptr(DwGrounds) blank = dw_grounds_new(tileset, 4, 4, 2);
    int changed = 0;
    for (uint32_t seed = 1; seed <= 4; seed++) {
        const DwIntent intent = freehand(4, 3, seed);
        g_autoptr(DwGrounds) source = grow(&intent, blank, 40, 40);
        g_autoptr(DwGrounds) grounds = stroke(dw_grounds_ref(source), "blank", 10, 20, DW_EAST, 20);
        assert_valid(grounds);
        for (int cell = 0; cell < 40 * 40; cell++)
            changed += grounds->tiles[cell] != source->tiles[cell];
    }
    g_assert_cmpint(changed / 4, <, 100);
}

static void a_tile_that_shuns_itself_is_dotted(void) {
    g_autoptr(DwTileset) tileset = pipes(false);
    g_autoptr(DwGrounds) grounds =
        stroke(dw_grounds_new(tileset, 12, 12, 2), "bend", 2, 5, DW_EAST, 5);
    assert_valid(grounds);
    for (int x = 2; x <= 6; x++) {
        g_assert_cmpint(grounds->locks[5 * 12 + x], ==, x % 2 == 0);
        g_assert_cmpint(g_str_equal(name_at(grounds, x, 5), "bend"), ==, x % 2 == 0);
    }
}

static void regenerating_keeps_to_the_selection(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwGrounds) before = grow(&intent, NULL, 40, 40);
    bool mask[40 * 40];
    for (int cell = 0; cell < DW_COUNT(mask); cell++)
        mask[cell] = cell % 40 > 10 && cell / 40 < 22;
    g_autoptr(DwGrounds) after = edited(
        dw_grounds_ref(before), (DwGroundsEdit){DW_GROUNDS_REGENERATE, .mask = mask, .seed = 5});
    int changed = 0;
    for (int cell = 0; cell < DW_COUNT(mask); cell++) {
        changed += before->tiles[cell] != after->tiles[cell];
        g_assert_true(mask[cell] || before->tiles[cell] == after->tiles[cell]);
        g_assert_true(mask[cell] || (dw_grounds_find_monster(before, cell) < 0) ==
                                        (dw_grounds_find_monster(after, cell) < 0));
    }
    g_assert_cmpint(changed, >, 100);
    g_assert_cmpfloat(error_of(after, &intent), <=, 0.25);
    assert_valid(after);
}

static void a_weight_of_zero_banishes_a_tile(void) {
    const DwGraveFamily banished[] = {DW_GRAVE_FOG, DW_GRAVE_YEW, DW_GRAVE_WATER};
    g_autoptr(DwGrounds) blank = lawn();
    for (int i = 0; i < DW_COUNT(banished); i++)
        blank = edited(blank, (DwGroundsEdit){DW_GROUNDS_SET_WEIGHT,
                                              .tile = dw_graveyard_find(banished[i], 0)});
    const DwIntent intent = freehand(8, 3, 3);
    g_autoptr(DwGrounds) grounds = grow(&intent, blank, 40, 40);
    for (int cell = 0; cell < 40 * 40; cell++)
        for (int i = 0; i < DW_COUNT(banished); i++)
            g_assert_cmpint(dw_graveyard_tile(grounds->tiles[cell])->family, !=, banished[i]);
    g_assert_cmpfloat(error_of(grounds, &intent), <=, 0.25);
}

static void a_buried_goal_steps_aside(void) {
    const DwIntent intent = freehand(2, 1, 1);
    g_autoptr(DwGrounds) buried = stroke(lawn(), "tomb", 11, 11, DW_EAST, 1);
    g_autoptr(DwGrounds) grounds =
        dw_grounds_evolve(&(DwRequest){intent, DW_APPROACH_ADAPT}, buried, NULL);
    assert_valid(grounds);
    g_assert_cmpint(dw_grounds_apart(grounds, grounds->goal, buried->goal), ==, 1);
}

static void assert_locks_kept(const DwGrounds *before, const DwGrounds *after) {
    for (int cell = 0; cell < dw_grounds_area(before); cell++)
        g_assert_true(!before->locks[cell] ||
                      (after->locks[cell] && after->tiles[cell] == before->tiles[cell]));
    for (int i = 0; i < before->monster_count; i++)
        g_assert_true(!before->monsters[i].locked ||
                      dw_grounds_find_monster(after, before->monsters[i].cell) >= 0);
    g_assert_true(!before->start_locked || after->start == before->start);
    g_assert_true(!before->goal_locked || after->goal == before->goal);
}

static DwGrounds *edit_at_random(DwGrounds *grounds, const DwIntent *intent, DwRandom *random) {
    int cells[6] = {dw_random_below(random, dw_grounds_area(grounds))};
    int count = 1;
    const DwSide side = (DwSide)dw_random_below(random, DW_SIDE_COUNT);
    for (; count < DW_COUNT(cells) && dw_random_chance(random, 0.7); count++)
        cells[count] = MAX(dw_grounds_beside(grounds, cells[count - 1], side), 0);
    g_autofree bool *mask = DW_NEW(bool, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        mask[cell] = dw_grounds_apart(grounds, cell, cells[0]) < 8;
    DwGroundsEdit edit = {
        (DwGroundsEditKind)MAX(0, dw_random_between(random, -3, DW_GROUNDS_REGENERATE)),
        cells[0],
        cells,
        count,
        mask,
        .tile = dw_random_below(random, grounds->tileset->count),
        .partial = dw_random_below(random, DW_GRAVE_PARTIAL_COUNT),
        .stretch = dw_random_below(random, grounds->stretch_count),
        .locked = true,
    };
    if (edit.kind == DW_GROUNDS_STAMP && !grounds->tileset->built_in)
        edit.kind = DW_GROUNDS_PAINT;
    DwGrounds *changed = dw_grounds_edit(grounds, intent, &edit, NULL);
    if (changed)
        dw_grounds_unref(grounds);
    return changed ? changed : grounds;
}

static void locks_survive_any_search(void) {
    g_autoptr(DwTileset) other = pipes(true);
    const uint32_t trials = g_test_thorough() ? 3000 : 30;
    uint32_t refused = 0;
    for (uint32_t seed = 1; seed <= trials; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        const DwIntent intent = freehand(dw_random_between(&random, 2, 12), 3, seed);
        g_autoptr(DwGrounds) blank = dw_grounds_new(seed % 5 ? dw_graveyard() : other, 4, 4, 2);
        g_autoptr(DwGrounds) before = grow(&intent, blank, dw_random_between(&random, 12, 36),
                                           dw_random_between(&random, 12, 36));
        for (int i = 0; i < 8; i++)
            before = edit_at_random(before, &intent, &random);
        DwRequest request = {freehand(intent.curve.count + (seed % 4 == 0), 3, seed + 1),
                             (DwApproach)(seed % 3), .edits = 1};
        request.intent.auto_size = false;
        g_autoptr(GError) error = NULL;
        g_autoptr(DwGrounds) after = dw_grounds_evolve(&request, before, &error);
        int x = 0;
        int y = 0;
        g_assert_true(after || dw_grounds_error_cell(error, &x, &y));
        refused += !after;
        if (after) {
            assert_valid(after);
            assert_locks_kept(before, after);
        } else {
            g_test_message("seed %u: %s", seed, error->message);
        }
    }
    g_assert_cmpuint(refused, <=, trials / 10);
}

void add_edit_tests(void) {
    g_test_add_func("/edits/strokes", strokes_join);
    g_test_add_func("/edits/crossings", paths_cross_fences_and_water);
    g_test_add_func("/edits/any-stroke", any_stroke_can_be_painted);
    g_test_add_func("/edits/partials", partials_are_stamped_whole);
    g_test_add_func("/edits/buildings", buildings_are_painted_whole);
    g_test_add_func("/edits/impossible", impossible_edits_name_their_cell);
    g_test_add_func("/edits/other-tilesets", painting_mends_other_tilesets);
    g_test_add_func("/edits/loyal", mending_keeps_what_still_fits);
    g_test_add_func("/edits/dotted", a_tile_that_shuns_itself_is_dotted);
    g_test_add_func("/edits/regenerate", regenerating_keeps_to_the_selection);
    g_test_add_func("/edits/weights", a_weight_of_zero_banishes_a_tile);
    g_test_add_func("/edits/buried-goal", a_buried_goal_steps_aside);
    g_test_add_func("/edits/locks-survive", locks_survive_any_search);
}
