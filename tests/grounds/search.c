#include "core/base/memory.h"
#include "core/grounds/agents.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/names.h"
#include "core/grounds/search/suggest.h"
#include "tests/grounds/support.h"

static void curves_are_followed(void) {
    static const struct {
        int points, top;
    } curves[] = {{2, 3}, {9, 3}, {14, 10}, {40, 3}, {256, 10}};
    g_autoptr(DwTileset) plain = pipes(false);
    g_autoptr(DwTileset) featured = pipes(true);
    const DwTileset *tilesets[] = {dw_graveyard(), plain, featured};
    for (int set = 0; set < DW_COUNT(tilesets); set++)
        for (int i = 0; i < DW_COUNT(curves) - (set > 0); i++) {
            g_autoptr(DwGrounds) blank = dw_grounds_new(tilesets[set], 4, 4, 2);
            const DwIntent intent = freehand(curves[i].points, curves[i].top, (uint32_t)i);
            g_autoptr(DwGrounds) grounds = grow(&intent, blank, 0, 0);
            g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
            assert_valid(grounds);
            g_assert_cmpint(analysis->stretch_count, ==, curves[i].points);
            g_assert_cmpfloat(error_of(grounds, &intent), <=, 0.25);
        }
}

static void a_small_graveyard_can_be_calm(void) {
    for (uint32_t seed = 1; seed <= 5; seed++) {
        const DwIntent calm = {.curve = {4, .values = {0, 1, 2, 0}}, .seed = seed};
        g_autoptr(DwGrounds) grounds = grow(&calm, NULL, 16, 16);
        g_assert_cmpfloat(error_of(grounds, &calm), <=, 0.25);
    }
}

static void any_size_has_a_paved_route(void) {
    for (uint32_t seed = 1; seed <= (g_test_thorough() ? 5000 : 50); seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        const DwIntent intent = freehand(dw_random_between(&random, 2, 16), 3, seed);
        const int most = seed % 2 ? 12 : 44;
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, dw_random_between(&random, 4, most),
                                            dw_random_between(&random, 4, most));
        assert_valid(grounds);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        for (int i = 0; i < analysis->route.length; i++)
            g_assert_cmpuint(dw_graveyard_tile(grounds->tiles[analysis->route.cells[i]])->paths, >,
                             0);
    }
}

static void graveyards_read_as_places(void) {
    int mausoleums = 0;
    for (uint32_t seed = 1; seed <= 8; seed++) {
        const DwIntent intent = freehand(9, 3, seed);
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, 40, 40);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        int counts[DW_GRAVE_FAMILY_COUNT] = {0};
        bool ranked[40 * 40 + 1] = {0};
        for (int cell = 0; cell < 40 * 40; cell++) {
            counts[dw_graveyard_tile(grounds->tiles[cell])->family]++;
            g_assert_false(ranked[grounds->order[cell]]);
            ranked[grounds->order[cell]] = true;
        }
        mausoleums += counts[DW_GRAVE_MAUSOLEUM] / 16;
        g_assert_cmpint(counts[DW_GRAVE_GATE], >=, 2);
        g_assert_cmpint(counts[DW_GRAVE_PATH] + counts[DW_GRAVE_FOG_PATH], >,
                        analysis->route.length);
        g_assert_cmpint(analysis->route.length, >,
                        dw_grounds_apart(grounds, grounds->start, grounds->goal) * 3 / 2);
    }
    g_assert_cmpint(mausoleums, >=, 7);
}

static void a_thin_graveyard_is_crossed(void) {
    for (uint32_t seed = 1; seed <= 4; seed++) {
        const DwIntent intent = freehand(4, 3, seed);
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, seed % 2 ? 120 : 6, seed % 2 ? 6 : 120);
        g_assert_cmpint(dw_grounds_apart(grounds, grounds->start, grounds->goal), >, 90);
    }
}

static int detour_of(const DwGrounds *grounds) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    return analysis->route.length - 1 - dw_grounds_apart(grounds, grounds->start, grounds->goal);
}

static void a_route_winds_where_tiles_block(void) {
    g_autoptr(DwTileset) tileset = pipes(true);
    tileset->tiles[dw_tileset_find(tileset, "pillar")].features = DW_FEATURE_BLOCKED;
    g_autoptr(DwGrounds) blank = dw_grounds_new(tileset, 4, 4, 2);
    for (uint32_t seed = 1; seed <= 4; seed++) {
        const DwIntent intent = freehand(9, 3, seed);
        g_autoptr(DwGrounds) grounds = grow(&intent, blank, seed % 2 ? 44 : 32, 40);
        assert_valid(grounds);
        g_assert_cmpint(detour_of(grounds), >=, 12);
        const DwRequest redo = {freehand(9, 3, seed + 4), DW_APPROACH_ADAPT, .edits = 9};
        g_autoptr(DwGrounds) adapted = dw_grounds_evolve(&redo, grounds, NULL);
        g_assert_cmpint(detour_of(adapted), >=, 12);
        g_assert_cmpfloat(error_of(adapted, &redo.intent), <=, 0.25);
    }
}

static void stretches_are_named_apart(void) {
    for (int points = 8; points <= 40; points += 32) {
        const DwIntent intent = freehand(points, 3, 1);
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, 40, 40);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        g_auto(GStrv) titles = dw_stretch_titles(grounds, analysis);
        g_assert_cmpuint(g_strv_length(titles), ==, (guint)points);
        for (int i = 0; i < points; i++)
            g_assert_false(g_strv_contains((const char *const *)&titles[i + 1], titles[i]));
        g_assert_true(g_strv_contains((const char *const *)&titles[points / 2], "The Mausoleum"));
    }
}

static void the_lean_is_felt(void) {
    double slasher[2] = {0};
    double psychological[2] = {0};
    for (uint32_t i = 0; i < 12; i++) {
        g_autoptr(DwGrounds) blank = dw_grounds_new(dw_graveyard(), 4, 4, 2);
        blank->lean = i % 2 ? 1 : -1;
        const DwIntent intent = freehand(9, 3, i / 2);
        g_autoptr(DwGrounds) grounds = grow(&intent, blank, 40, 40);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
        slasher[i % 2] += agents->walks[DW_AGENT_SPEEDRUNNER].slasher_per_move;
        psychological[i % 2] += agents->walks[DW_AGENT_SPEEDRUNNER].psychological_per_move;
    }
    g_assert_cmpfloat(slasher[1], >, 1.3 * slasher[0]);
    g_assert_cmpfloat(psychological[0], >, 1.1 * psychological[1]);
}

static void a_small_change_changes_little(void) {
    const DwIntent before = dw_intent_defaults();
    g_autoptr(DwGrounds) source = grow(&before, NULL, 40, 40);
    DwIntent after = before;
    after.curve.values[3] += 1.5;
    const DwRequest request = dw_request_for_change(&before, &after);
    g_autoptr(DwGrounds) grounds = dw_grounds_evolve(&request, source, NULL);
    g_autoptr(DwGroundsAnalysis) old = dw_grounds_analyse(source);
    g_autoptr(DwGroundsAnalysis) new = dw_grounds_analyse(grounds);
    g_assert_true(dw_route_equal(&old->route, &new->route));
    g_assert_cmpfloat_with_epsilon(new->stretches[3].tension, after.curve.values[3], 0.2);
    for (int cell = 0; cell < 40 * 40; cell++)
        g_assert_true(source->tiles[cell] == grounds->tiles[cell] ||
                      dw_grounds_apart(source, cell, old->stretches[3].middle) < 16);

    after.curve = dw_curve_resample(&before.curve, 100);
    after.auto_size = true;
    const DwRequest longer = {after, DW_APPROACH_ADAPT, .edits = 91};
    g_autoptr(DwGrounds) larger = dw_grounds_evolve(&longer, source, NULL);
    g_assert_cmpint(larger->width, >, 40);
    g_assert_cmpint(larger->stretch_count, ==, 100);
}

static void a_locked_stretch_keeps_its_tension(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwGrounds) source =
        edited(grow(&intent, NULL, 40, 40),
               (DwGroundsEdit){DW_GROUNDS_LOCK_STRETCH, .stretch = 6, .locked = true});
    const DwIntent calm = {.curve.count = intent.curve.count, .seed = 9};
    g_autoptr(DwGrounds) grounds = grow(&calm, source, 0, 0);
    g_autoptr(DwGroundsAnalysis) old = dw_grounds_analyse(source);
    g_autoptr(DwGroundsAnalysis) new = dw_grounds_analyse(grounds);
    g_assert_cmpfloat(new->stretches[6].tension, ==, old->stretches[6].tension);
    g_assert_cmpfloat(new->stretches[2].tension, <, 0.5);
    for (int cell = 0; cell < 40 * 40; cell++)
        g_assert_true(old->stretch_of[cell] != 6 || grounds->tiles[cell] == source->tiles[cell]);
}

static void assert_refused_at(const DwRequest *request, const DwGrounds *source, int column) {
    g_autoptr(GError) error = NULL;
    int x = -1;
    int y = -1;
    g_assert_null(dw_grounds_evolve(request, source, &error));
    g_assert_true(dw_grounds_error_cell(error, &x, &y));
    g_assert_true(column < 0 || x == column);
}

static void the_impossible_is_refused_with_its_cell(void) {
    const DwIntent intent = dw_intent_defaults();
    DwRequest request = dw_request_defaults(&intent);
    g_autoptr(DwGrounds) walled =
        stroke(dw_grounds_new(dw_graveyard(), 12, 12, 2), "wall", 7, 0, DW_SOUTH, 12);
    walled->start_locked = walled->goal_locked = true;
    assert_refused_at(&request, walled, 7);

    g_autoptr(DwTileset) lonely = dw_tileset_new("lonely", 1);
    lonely->tiles[0] = (DwTileType){g_strdup("alone"), .weight = 1};
    g_autoptr(DwGrounds) blank = dw_grounds_new(lonely, 12, 12, 2);
    assert_refused_at(&request, blank, -1);

    /* The two locks are at fault, not a cell that they leave no tile for. */
    g_autoptr(DwGrounds) locked = dw_grounds_copy(blank);
    locked->locks[5 * 12 + 8] = locked->locks[6 * 12 + 8] = true;
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_grounds_evolve(&request, locked, &error));
    g_assert_nonnull(
        strstr(error->message, "(8, 5) may not lie beside the locked “alone” at (8, 6)"));

    request.width = request.height = 7;
    assert_refused_at(&request, walled, 7);
}

static void suggestions_differ_and_keep_locks(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwGrounds) source = stroke(grow(&intent, NULL, 40, 40), "well", 20, 20, DW_EAST, 1);
    g_autoptr(GPtrArray) seen = g_ptr_array_new_with_free_func((GDestroyNotify)dw_grounds_unref);
    g_ptr_array_add(seen, dw_grounds_ref(source));
    for (DwGroundsIdea idea = 0; idea < DW_IDEA_COUNT; idea++) {
        DwGrounds *grounds = dw_grounds_suggest(source, &intent, idea);
        g_test_message("%s: %s", dw_grounds_idea_title(idea), grounds ? "found" : "none");
        if (!grounds)
            continue;
        assert_valid(grounds);
        g_assert_cmpstr(name_at(grounds, 20, 20), ==, "well");
        g_assert_cmpfloat(error_of(grounds, &intent), <=, 0.25);
        for (guint i = 0; i < seen->len; i++)
            g_assert_false(dw_grounds_equal(grounds, seen->pdata[i]));
        g_ptr_array_add(seen, grounds);
    }
    g_assert_cmpuint(seen->len, >=, 8);
}

static void plain_tiles_get_new_scenery(void) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwTileset) tileset = pipes(false);
    g_autoptr(DwGrounds) blank = dw_grounds_new(tileset, 4, 4, 2);
    g_autoptr(DwGrounds) source = grow(&intent, blank, 20, 20);
    g_autoptr(DwGrounds) grounds = dw_grounds_suggest(source, &intent, DW_IDEA_NEW_SCENERY);
    g_assert_nonnull(grounds);
    assert_valid(grounds);
    g_assert_cmpint(grounds->start, ==, source->start);
}

/* A change to generation changes these; make it on purpose, and replace the fingerprints with
 * those that the failure prints. */
static void seeds_give_their_maps(void) {
    static const struct {
        DwMethod method;
        uint32_t seed;
        const char *fingerprint;
    } catalogue[] = {
        {DW_METHOD_DEFAULT, 1, "053892f74bcb7ab28c6858a535b48ae4"},
        {DW_METHOD_DEFAULT, 4127, "5a5e48ed1620c2599b407dc85979fd5e"},
        {DW_METHOD_PAPER, 1, "f3d55334faf96a41930092d9a38f5513"},
    };
    g_test_set_nonfatal_assertions();
    for (int i = 0; i < DW_COUNT(catalogue); i++) {
        DwIntent intent = dw_intent_defaults();
        intent.method = catalogue[i].method;
        intent.seed = catalogue[i].seed;
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, 0, 0);
        g_autoptr(GString) text = g_string_new(NULL);
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
            g_string_append_printf(text, "%s%d,", name_at(grounds, cell, 0),
                                   dw_grounds_find_monster(grounds, cell));
        g_autofree char *fingerprint = g_compute_checksum_for_string(G_CHECKSUM_MD5, text->str, -1);
        g_assert_cmpstr(fingerprint, ==, catalogue[i].fingerprint);
    }
}

static void hedges_close_ways_round(void) {
    g_autoptr(DwGrounds) field = dw_grounds_new(dw_graveyard(), 30, 15, 3);
    field->start = 7 * 30;
    field->goal = 7 * 30 + 29;
    dw_grounds_add_monster(field, 7 * 30 + 14, true);
    const DwIntent intent = {.curve = {3, .values = {0, 1.5, 0}}};
    g_autoptr(DwGrounds) hedged = dw_grounds_suggest(field, &intent, DW_IDEA_NO_WAY_ROUND);
    assert_valid(hedged);
    g_assert_true(g_str_has_prefix(name_at(hedged, 15, 0), "hedge"));
    g_assert_true(g_str_has_prefix(name_at(hedged, 15, 14), "hedge"));
}

void add_search_tests(void) {
    g_test_add_func("/search/curves", curves_are_followed);
    g_test_add_func("/search/calm", a_small_graveyard_can_be_calm);
    g_test_add_func("/search/any-size", any_size_has_a_paved_route);
    g_test_add_func("/search/places", graveyards_read_as_places);
    g_test_add_func("/search/thin", a_thin_graveyard_is_crossed);
    g_test_add_func("/search/winding", a_route_winds_where_tiles_block);
    g_test_add_func("/search/titles", stretches_are_named_apart);
    g_test_add_func("/search/lean", the_lean_is_felt);
    g_test_add_func("/search/small-change", a_small_change_changes_little);
    g_test_add_func("/search/locked-stretch", a_locked_stretch_keeps_its_tension);
    g_test_add_func("/search/impossible", the_impossible_is_refused_with_its_cell);
    g_test_add_func("/search/suggestions", suggestions_differ_and_keep_locks);
    g_test_add_func("/search/plain-scenery", plain_tiles_get_new_scenery);
    g_test_add_func("/search/hedges", hedges_close_ways_round);
    g_test_add_func("/search/catalogue", seeds_give_their_maps);
}
