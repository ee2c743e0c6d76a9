/* Edits, repairs and runs change what the designer touched, and little else. */
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/document/format.h"
#include "core/grounds/agents.h"
#include "core/grounds/edit/document.h"
#include "core/grounds/edit/extent.h"
#include "core/grounds/edit/repair.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/problems.h"
#include "core/grounds/retile.h"
#include "core/grounds/search/suggest.h"
#include "tests/grounds/support.h"

typedef struct {
    int count, reach; /* tiles that changed, and how far the farthest is from a cell */
} Change;

static Change compare(const DwGrounds *a, const DwGrounds *b, int centre) {
    Change change = {0};
    for (int cell = 0; cell < dw_grounds_area(a); cell++)
        if (a->tiles[cell] != b->tiles[cell]) {
            change.count++;
            change.reach = MAX(change.reach, ABS(cell % a->width - centre % a->width));
            change.reach = MAX(change.reach, ABS(cell / a->width - centre / a->width));
        }
    return change;
}

static DwDocument *load_lonely_graveyard(void) {
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "resources", "examples",
                                                  "lonely-graveyard.dread", NULL);
    g_autoptr(GError) error = NULL;
    DwDocument *document = dw_document_load(path, &error);
    g_assert_no_error(error);
    return document;
}

static DwGrounds *grow_in(const DwTileset *tileset, uint32_t seed) {
    const DwIntent intent = freehand(6, 3, seed);
    g_autoptr(DwGrounds) blank = dw_grounds_new(tileset, 4, 4, 2);
    return grow(&intent, blank, 36, 28);
}

/* Every diagonal holds one colour, in turn, so one cell decides the whole map. */
static DwTileset *stripes(void) {
    DwTileset *tileset = dw_tileset_new("stripes", 3);
    for (int tile = 0; tile < 3; tile++) {
        tileset->tiles[tile] = (DwTileType){g_strdup_printf("colour-%d", tile), tile, .weight = 1};
        dw_tileset_allow(tileset, tile, DW_EAST, (tile + 1) % 3);
        dw_tileset_allow(tileset, tile, DW_SOUTH, (tile + 1) % 3);
    }
    return tileset;
}

static int moves_of(const DwGrounds *grounds) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    return analysis->route.length - 1;
}

static int count_problems(const DwGrounds *grounds) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(GArray) problems = dw_grounds_problems(grounds, analysis);
    return (int)problems->len;
}

static void water_on_a_gate_is_a_pond(void) {
    g_autoptr(DwDocument) document = load_lonely_graveyard();
    const DwGrounds *before = dw_as_grounds(document->level);
    g_assert_cmpstr(name_at(before, 15, 20), ==, "gate");
    g_autoptr(DwGrounds) after = stroke(dw_grounds_ref(before), "water", 15, 20, DW_EAST, 1);
    /* The pond with its shore, and the two ends each of the wall and the path. */
    const Change change = compare(before, after, dw_grounds_cell(before, 15, 20));
    g_assert_cmpint(change.count, ==, 9 + 4);
    g_assert_cmpint(change.reach, ==, 2);
}

static void repair_keeps_the_route(void) {
    g_autoptr(DwDocument) document = load_lonely_graveyard();
    const DwGrounds *before = dw_as_grounds(document->level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(before);
    g_assert_cmpint(moves_of(before), ==, 103);
    int repairs = 0;
    for (int step = 0; step < analysis->route.length; step++) {
        const div_t at = div(analysis->route.cells[step], before->width);
        g_autoptr(DwGrounds) cut =
            stroke(dw_grounds_ref(before), "water", at.rem, at.quot, DW_EAST, 1);
        if (count_problems(cut) == 0)
            continue;
        g_autoptr(DwGrounds) after = dw_grounds_repair(cut, &document->intent, 0);
        const Change change = compare(cut, after, analysis->route.cells[step]);
        g_test_message("(%d, %d): %d tiles within %d, %d moves", at.rem, at.quot, change.count,
                       change.reach, moves_of(after));
        g_assert_cmpint(count_problems(after), ==, 0);
        g_assert_cmpstr(name_at(after, at.rem, at.quot), ==, "water");
        g_assert_cmpint(change.count, <=, 28);
        g_assert_cmpint(change.reach, <=, 10);
        g_assert_cmpint(ABS(moves_of(after) - 103), <=, 20);
        g_autoptr(DwGrounds) evolved =
            dw_grounds_evolve(&(DwRequest){document->intent, DW_APPROACH_ADAPT}, cut, NULL);
        g_assert_cmpint(ABS(moves_of(evolved) - 103), <=, 20);
        repairs++;
    }
    g_assert_cmpint(repairs, >=, 15);
}

static void repair_opens_no_shortcut(void) {
    int repairs = 0;
    for (uint32_t seed = 0; seed < 30; seed++) {
        const DwIntent intent = freehand(6, 3, seed);
        g_autoptr(DwGrounds) before = grow(&intent, NULL, 36, 28);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(before);
        for (int step = 3; step < analysis->route.length - 3; step += 2) {
            const div_t at = div(analysis->route.cells[step], before->width);
            g_autoptr(DwGrounds) cut =
                stroke(dw_grounds_ref(before), "water", at.rem, at.quot, DW_EAST, 1);
            g_autoptr(DwGrounds) after =
                moves_of(cut) < 0 ? dw_grounds_repair(cut, &intent, 0) : NULL;
            repairs += after != NULL;
            if (after)
                g_assert_cmpint(10 * moves_of(after), >=, 7 * (analysis->route.length - 1));
        }
    }
    g_assert_cmpint(repairs, >=, 100);
}

static void repair_mends_each_kind_of_problem(void) {
    const DwIntent intent = freehand(2, 1, 1);
    g_autoptr(DwGrounds) grounds =
        sketch((const char *[]){"S..#....", "...#....", "...#...G", NULL}, 2);
    grounds->tiles[6] = dw_graveyard_find(DW_GRAVE_PATH, 1 << DW_EAST);
    grounds->tiles[16] = dw_graveyard_find(DW_GRAVE_BOULDER, 0);
    dw_grounds_add_monster(grounds, 16, true);
    for (int left = 3; left > 0; left--) {
        g_assert_cmpint(count_problems(grounds), ==, left);
        g_autoptr(DwGrounds) broken = grounds;
        grounds = dw_grounds_repair(broken, &intent, left - 1);
    }
    assert_valid(grounds);
    g_assert_cmpint(dw_grounds_apart(grounds, grounds->monsters[0].cell, 16), ==, 1);
}

static void a_shortcut_past_the_map_is_a_problem(void) {
    g_autoptr(DwDocument) document = load_lonely_graveyard();
    g_autoptr(DwGrounds) grounds =
        stroke(dw_grounds_ref(dw_as_grounds(document->level)), "path", 15, 25, DW_EAST, 13);
    g_assert_cmpint(moves_of(grounds), ==, 27);
    g_assert_cmpint(count_problems(grounds), ==, 1);
    g_autoptr(DwGrounds) repaired = dw_grounds_repair(grounds, &document->intent, 0);
    g_assert_cmpint(count_problems(repaired), ==, 0);
}

static void locks_change_nothing(void) {
    g_autoptr(DwTileset) other = pipes(true);
    g_autoptr(DwDocument) example = load_lonely_graveyard();
    for (uint32_t seed = 0; seed < 4; seed++) {
        g_autoptr(DwGrounds) grown = grow_in(seed % 2 ? other : dw_graveyard(), seed);
        g_autoptr(DwDocument) first = dw_document_with_grounds(example, grown);
        g_autoptr(DwDocument) document = dw_document_ref(first);
        DwRandom random = dw_random_stream(seed, 0, 0);
        for (int i = 0; i < 40; i++) {
            const int cells[] = {dw_random_below(&random, dw_grounds_area(grown)),
                                 i % 4 ? grown->start : grown->goal};
            const DwGroundsEdit lock = {i % 3 ? DW_GROUNDS_LOCK_CELLS : DW_GROUNDS_LOCK_STRETCH,
                                        .cells = cells, .cell_count = 2,
                                        .stretch = dw_random_below(&random, grown->stretch_count),
                                        .locked = dw_random_chance(&random, 0.6)};
            g_autoptr(DwDocument) previous = document;
            document = dw_document_edit_grounds(previous, &lock, NULL);
            g_autoptr(DwDocument) unlocked =
                dw_document_edit_grounds(document, &(DwGroundsEdit){DW_GROUNDS_UNLOCK_ALL}, NULL);
            g_assert_true(dw_document_equal(unlocked, first));
            g_assert_cmpint(compare(grown, dw_as_grounds(document->level), 0).count, ==, 0);
        }
    }
}

/* Returns in how many of the trials the designer would be asked. */
static int paint_cells(const DwTileset *tileset, int trials) {
    int asked = 0;
    for (uint32_t seed = 1; seed <= 3; seed++) {
        g_autoptr(DwGrounds) before = grow_in(tileset, seed);
        DwRandom random = dw_random_stream(seed, 1, 0);
        for (int trial = 0; trial < trials / 3; trial++) {
            const int cell = dw_random_below(&random, dw_grounds_area(before));
            int tile = dw_random_below(&random, tileset->count);
            /* A building is laid whole, so it is no edit of one cell. */
            if (tileset->built_in &&
                (trial % 3 == 0 || tile >= dw_graveyard_find(DW_GRAVE_CRYPT, 0)))
                tile = dw_graveyard_find(DW_GRAVE_WATER, 0);
            g_autoptr(DwGrounds) after =
                edited(dw_grounds_ref(before), (DwGroundsEdit){DW_GROUNDS_PAINT, .cells = &cell,
                                                               .cell_count = 1, .tile = tile});
            const Change change = compare(before, after, cell);
            const bool local = change.count <= 28 && change.reach <= 5;
            g_assert_cmpint(dw_grounds_edit_spreads(before, after), !=, local);
            if (!local)
                g_test_message("%s on %s: %d tiles within %d", tileset->tiles[tile].name,
                               name_at(before, cell, 0), change.count, change.reach);
            asked += !local;
            for (int other = 0; other < dw_grounds_area(after); other++)
                g_assert_cmpint(dw_grounds_find_clash(after, other), <, 0);
        }
    }
    return asked;
}

static void one_cell_stays_local_or_asks(void) {
    const int trials = g_test_thorough() ? 6000 : 600;
    g_autoptr(DwTileset) loose = pipes(true);
    g_autoptr(DwTileset) rigid = stripes();
    g_assert_cmpint(paint_cells(dw_graveyard(), trials), <=, trials / 100);
    g_assert_cmpint(paint_cells(loose, trials / 4), <=, trials / 40);
    g_assert_cmpint(paint_cells(rigid, 30), >=, 10);
}

static void assert_same_layout(const DwGrounds *before, const DwGrounds *after) {
    g_assert_cmpint(after->width, ==, before->width);
    g_assert_cmpint(after->start, ==, before->start);
    g_assert_cmpint(after->goal, ==, before->goal);
    g_assert_cmpint(ABS(moves_of(after) - moves_of(before)), <=, 4);
    if (!before->tileset->built_in) {
        g_assert_cmpint(compare(before, after, 0).count, <, dw_grounds_area(before) / 4);
        return;
    }
    for (int cell = 0; cell < dw_grounds_area(before); cell++)
        if (dw_graveyard_tile(before->tiles[cell])->family >= DW_GRAVE_FENCE)
            g_assert_cmpint(after->tiles[cell], ==, before->tiles[cell]);
}

static void evolving_keeps_the_layout(void) {
    g_autoptr(DwTileset) featured = pipes(true);
    g_autoptr(DwTileset) plain = pipes(false);
    const DwTileset *tilesets[] = {dw_graveyard(), featured, plain};
    for (uint32_t seed = 0; seed < 9; seed++) {
        g_autoptr(DwGrounds) before = grow_in(tilesets[seed % 3], seed);
        DwRequest request = {freehand(6, 3, seed)};
        request.intent.curve.values[seed % 6] += 1;
        request.intent.seed++;
        for (request.edits = 0; request.edits < 2; request.edits++) {
            request.approach = request.edits ? DW_APPROACH_ADAPT : DW_APPROACH_REBUILD;
            g_autoptr(DwGrounds) after = dw_grounds_evolve(&request, before, NULL);
            assert_same_layout(before, after);
            g_assert_cmpfloat(error_of(after, &request.intent), <=, 0.25);
        }
        g_autoptr(DwGrounds) variation = grow(&request.intent, before, 36, 28);
        g_assert_cmpint(compare(before, variation, 0).count, >, dw_grounds_area(before) / 2);
    }
}

static void the_papers_map_outlives_a_change_of_curve(void) {
    DwIntent intent = freehand(6, 3, 1);
    intent.method = DW_METHOD_PAPER;
    g_autoptr(DwGrounds) before = stroke(grow(&intent, NULL, 0, 0), "path", 5, 5, DW_EAST, 3);
    DwIntent changed = intent;
    changed.curve.values[2] += 1;
    const DwRequest request = dw_request_for_change(&intent, &changed);
    g_autoptr(DwGrounds) after = dw_grounds_evolve(&request, before, NULL);
    g_assert_true(dw_grounds_equal(before, after));
}

static void a_tileset_read_again_keeps_its_features(void) {
    g_autoptr(DwTileset) file = pipes(false);
    const int bloodied = dw_tileset_find(file, "bloodied");
    g_autoptr(DwGrounds) ticked =
        edited(grow_in(file, 1), (DwGroundsEdit){DW_GROUNDS_SET_FEATURES, .tile = bloodied,
                                                 .features = DW_FEATURE_CREEP});
    ticked = edited(ticked, (DwGroundsEdit){DW_GROUNDS_LOCK_STRETCH, .stretch = 1, .locked = true});
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(DwGrounds) again =
        edited(dw_grounds_ref(ticked), (DwGroundsEdit){DW_GROUNDS_SET_TILESET, .tileset = file});
    g_assert_true(dw_grounds_equal(again, ticked));
    g_assert_null(dw_retile_loss_describe(dw_grounds_retile_loss(ticked, file)));
    g_assert_null(dw_notes_list(notes)[0]);

    g_autoptr(DwTileset) subset = pipes(true);
    g_free(subset->name);
    subset->name = g_strdup("pipes/dense");
    again = edited(again, (DwGroundsEdit){DW_GROUNDS_SET_TILESET, .tileset = subset});
    g_assert_cmpuint(again->tileset->tiles[bloodied].features, ==, DW_FEATURE_CREEP);
    g_assert_nonnull(strstr(dw_notes_list(notes)[0], "differ from the file"));
    g_assert_true(dw_grounds_retile_loss(ticked, dw_graveyard()).settings);
}

static void another_tileset_counts_the_locks_that_it_drops(void) {
    g_autoptr(DwTileset) other = pipes(false);
    g_autoptr(DwGrounds) grounds =
        edited(dw_grounds_new(dw_graveyard(), 12, 12, 2),
               (DwGroundsEdit){DW_GROUNDS_STAMP, .partial = DW_GRAVE_PARTIAL_MAUSOLEUM});
    const DwRetileLoss loss = dw_grounds_retile_loss(grounds, other);
    g_assert_cmpint(loss.locked_tiles, ==, 4 * 4);
    g_assert_false(loss.settings);
    g_assert_cmpint(dw_grounds_retile_loss(grounds, dw_graveyard()).locked_tiles, ==, 0);
}

static DwAgentWalk run_through(const DwGrounds *grounds) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    return agents->walks[DW_AGENT_SPEEDRUNNER];
}

static void assert_as_named(DwGroundsIdea idea, const DwGrounds *before, const DwGrounds *after) {
    const DwAgentWalk old = run_through(before);
    const DwAgentWalk new = run_through(after);
    const int monsters = after->monster_count - before->monster_count;
    const bool kept[DW_IDEA_COUNT] = {
        [DW_IDEA_SLASHER] = monsters >= 0 && new.slasher > old.slasher,
        [DW_IDEA_PSYCHOLOGICAL] = monsters <= 0 && new.psychological > old.psychological,
        [DW_IDEA_FEWER_MONSTERS] = (monsters < 0),
        [DW_IDEA_MORE_MONSTERS] = (monsters > 0),
        [DW_IDEA_NO_WAY_ROUND] = monsters >= 0,
        [DW_IDEA_NEW_SCENERY] = monsters == 0 && compare(before, after, 0).count > 100,
        [DW_IDEA_LONGER_ROUTE] = (new.moves > old.moves),
        [DW_IDEA_SHORTER_ROUTE] = (new.moves < old.moves),
        [DW_IDEA_NEW_LAYOUT] = compare(before, after, 0).count > dw_grounds_area(before) / 2,
    };
    g_test_message("%s: %+d monsters", dw_grounds_idea_title(idea), monsters);
    g_assert_true(kept[idea]);
    g_assert_cmpint(count_problems(after), ==, 0);
    if (idea < DW_IDEA_LONGER_ROUTE && idea != DW_IDEA_NO_WAY_ROUND)
        assert_same_layout(before, after);
}

static void suggestions_do_as_they_are_named(void) {
    g_autoptr(DwDocument) document = load_lonely_graveyard();
    for (uint32_t seed = 0; seed < 3; seed++) {
        const DwIntent intent = seed ? freehand(6, 3, seed) : document->intent;
        g_autoptr(DwGrounds) before =
            seed ? grow_in(dw_graveyard(), seed) : dw_grounds_ref(dw_as_grounds(document->level));
        for (DwGroundsIdea idea = 0; idea < DW_IDEA_COUNT; idea++) {
            g_autoptr(DwGrounds) after = dw_grounds_suggest(before, &intent, idea);
            g_assert_true(after || idea != DW_IDEA_SLASHER);
            if (after)
                assert_as_named(idea, before, after);
        }
    }
}

void add_locality_tests(void) {
    g_test_add_func("/locality/pond", water_on_a_gate_is_a_pond);
    g_test_add_func("/locality/repair", repair_keeps_the_route);
    g_test_add_func("/locality/no-shortcut", repair_opens_no_shortcut);
    g_test_add_func("/locality/each-repair", repair_mends_each_kind_of_problem);
    g_test_add_func("/locality/shortcut", a_shortcut_past_the_map_is_a_problem);
    g_test_add_func("/locality/locks", locks_change_nothing);
    g_test_add_func("/locality/one-cell", one_cell_stays_local_or_asks);
    g_test_add_func("/locality/evolve", evolving_keeps_the_layout);
    g_test_add_func("/locality/paper", the_papers_map_outlives_a_change_of_curve);
    g_test_add_func("/locality/same-tileset", a_tileset_read_again_keeps_its_features);
    g_test_add_func("/locality/other-tileset", another_tileset_counts_the_locks_that_it_drops);
    g_test_add_func("/locality/suggestions", suggestions_do_as_they_are_named);
}
