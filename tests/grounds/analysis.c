/* The values here are worked out from the rules in docs/reference/rules.md. */
#include "core/base/memory.h"
#include "core/grounds/agents.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/problems.h"
#include "core/grounds/slips.h"
#include "tests/grounds/support.h"

static void assert_marks(const DwGroundsAnalysis *analysis, bool isolation, const char *expected) {
    g_autoptr(GString) marks = g_string_new(NULL);
    for (int cell = 0; cell < analysis->width * analysis->height; cell++)
        g_string_append_printf(marks, "%s%d", cell && cell % analysis->width == 0 ? " " : "",
                               isolation ? analysis->cells[cell].isolation
                                         : analysis->cells[cell].jumpscare);
    g_assert_cmpstr(marks->str, ==, expected);
}

static void detectors_follow_the_paper(void) {
    g_autoptr(DwGrounds) grounds =
        sketch((const char *[]){"S......", ".Y.Y...", "..~...+", "......G", NULL}, 2);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    assert_marks(analysis, false, "0101000 1020100 0111000 0000000");
    /* (2, 1) is enclosed by two yews and the fog; the others have no feature near them. */
    assert_marks(analysis, true, "0000022 0010000 0000000 1000100");
}

static void tension_has_a_fixed_scale(void) {
    /* Each stretch of four cells weighs 4 x (4 + 2 x 3) = 40. Creep is worth 3, so the bones on
     * the route add 12 / 40 and the stone beside it 9 / 40; the monster beside it adds 1.25. */
    g_autoptr(DwGrounds) grounds =
        sketch((const char *[]){"..+......M..", "Sb.........G", "............", NULL}, 3);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_assert_cmpint(analysis->route.length, ==, 12);
    g_assert_cmpfloat_with_epsilon(analysis->stretches[0].tension, 0.525, 1e-12);
    g_assert_cmpfloat(analysis->stretches[1].tension, ==, 0);
    g_assert_cmpfloat(analysis->stretches[2].tension, ==, 1.25);
    g_assert_cmpint(analysis->stretches[1].area, ==, 12);
    const DwCurve curve = {3, .values = {0.525, 1, 0.75}};
    g_assert_cmpfloat_with_epsilon(dw_grounds_error(analysis, &curve), 0.5, 1e-12);
}

static void agents_are_scored(void) {
    /* Two lanes: straight through bones, and round past dead trees. */
    g_autoptr(DwGrounds) grounds = sketch(
        (const char *[]){"TTTTTTT", ".......", ".TTTTT.", ".#####.", "SbbbbbG", ".#####.", NULL},
        2);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    const DwAgentWalk *runner = &agents->walks[DW_AGENT_SPEEDRUNNER];
    g_assert_cmpint(runner->moves, ==, 6);
    g_assert_cmpfloat(runner->slasher, ==, 5);
    g_assert_cmpfloat(runner->psychological, ==, 5);
    g_assert_cmpfloat_with_epsilon(runner->slasher_per_move, 5 / 6.0, 1e-12);
    /* Round the top: a tree beside each of four cells at the ends, two beside the five between. */
    g_assert_cmpint(agents->walks[DW_AGENT_COMPLETIONIST].moves, ==, 12);
    g_assert_cmpfloat(agents->walks[DW_AGENT_COMPLETIONIST].slasher, ==, 14);
}

/* The paper: slasher 1 AC + 4 JS + 2 LV + 0.1 I; psychological 2 AC + 0.1 JS + 1 LV + 4 I. */
static void agents_have_the_published_weights(void) {
    static const struct {
        DwCellHorror horror;
        double slasher, psychological, scaredy_cat;
    } cells[] = {
        {{DW_FEATURE_CREEP}, 1, 2, 1},
        {{.jumpscare = 1}, 4, 0.1, 1},
        {{DW_FEATURE_LOW_VISIBILITY}, 2, 1, 1},
        {{.isolation = 1}, 0.1, 4, 1},
        {{DW_FEATURE_CREEP | DW_FEATURE_LOW_VISIBILITY, 3, 2}, 15.2, 11.3, 7},
    };
    for (int i = 0; i < DW_COUNT(cells); i++) {
        const DwCellHorror horror = cells[i].horror;
        g_assert_cmpfloat_with_epsilon(dw_agent_total_horror(DW_AGENT_SLASHER, horror),
                                       cells[i].slasher, 1e-12);
        g_assert_cmpfloat_with_epsilon(dw_agent_total_horror(DW_AGENT_PSYCHOLOGICAL, horror),
                                       cells[i].psychological, 1e-12);
        g_assert_cmpfloat(dw_agent_total_horror(DW_AGENT_SCAREDY_CAT, horror), ==,
                          cells[i].scaredy_cat);
    }
}

static void agents_go_where_their_weights_say(void) {
    /* Both ways are one step from the goal. Bones give the slasher 1 and the psychological agent
     * 2; fog, which is a hiding place too, gives them 6 and 1.1. */
    g_autoptr(DwGrounds) grounds = sketch((const char *[]){"Sb", "~G", NULL}, 2);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    for (DwWalkOrder order = 0; order < DW_WALK_ORDER_COUNT; order++) {
        g_autoptr(DwAgents) agents = dw_grounds_send_agents_in_order(grounds, analysis, order);
        g_assert_cmpint(agents->walks[DW_AGENT_SLASHER].route.cells[1], ==, 2);
        g_assert_cmpint(agents->walks[DW_AGENT_PSYCHOLOGICAL].route.cells[1], ==, 1);
    }
}

static void best_first_agents_leave_their_trail(void) {
    /* The completionist heads away from the goal. Depth-first, that takes it through all five
     * cells; best-first, the cell beside the goal was already reached from the start. */
    g_autoptr(DwGrounds) grounds = sketch((const char *[]){"S.G", "..#", NULL}, 2);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(DwAgents) ours = dw_grounds_send_agents(grounds, analysis);
    g_autoptr(DwAgents) papers =
        dw_grounds_send_agents_in_order(grounds, analysis, DW_WALK_BEST_FIRST);
    g_assert_cmpint(ours->walks[DW_AGENT_COMPLETIONIST].moves, ==, 4);
    g_assert_cmpint(papers->walks[DW_AGENT_COMPLETIONIST].moves, ==, 2);
}

static void agents_differ_as_published(void) {
    double slasher[DW_AGENT_COUNT] = {0};
    double psychological[DW_AGENT_COUNT] = {0};
    int moves[DW_AGENT_COUNT] = {0};
    for (uint32_t seed = 1; seed <= 10; seed++) {
        DwIntent intent = freehand(5, 3, seed);
        intent.method = DW_METHOD_PAPER;
        g_autoptr(DwGrounds) grounds = grow(&intent, NULL, 0, 0);
        assert_valid(grounds);
        g_assert_cmpint(grounds->start, ==, 0);
        g_assert_cmpint(grounds->goal, ==, 40 * 40 - 1);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
        for (int agent = 0; agent < DW_AGENT_COUNT; agent++) {
            assert_walk(grounds, &agents->walks[agent].route);
            slasher[agent] += agents->walks[agent].slasher_per_move;
            psychological[agent] += agents->walks[agent].psychological_per_move;
            moves[agent] += agents->walks[agent].moves;
        }
    }
    for (int agent = 0; agent < DW_AGENT_COUNT; agent++) {
        g_assert_cmpint(moves[agent], >=, moves[DW_AGENT_SPEEDRUNNER]);
        g_assert_cmpint(moves[agent], <=, moves[DW_AGENT_COMPLETIONIST]);
        g_assert_cmpfloat(slasher[agent], <=, slasher[DW_AGENT_SLASHER]);
        g_assert_cmpfloat(slasher[agent], >=, slasher[DW_AGENT_SCAREDY_CAT]);
        g_assert_cmpfloat(psychological[agent], <=, psychological[DW_AGENT_PSYCHOLOGICAL]);
    }
    g_assert_cmpint(moves[DW_AGENT_COMPLETIONIST], >, 5 * moves[DW_AGENT_SPEEDRUNNER]);
}

static void slips_need_room(void) {
    g_autoptr(DwGrounds) field = dw_grounds_new(dw_graveyard(), 30, 9, 3);
    field->goal = 29;
    dw_grounds_add_monster(field, 15, false);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(field);
    g_autoptr(DwSlips) slips = dw_grounds_find_slips(field, analysis);
    assert_walk(field, &slips->way);
    g_assert_cmpint(slips->count, ==, 1);
    g_assert_cmpint(slips->slips[0].stretch, ==, 1);
    g_assert_cmpint(slips->slips[0].cell / 30, >=, 4);

    field = stroke(field, "wall", 15, 1, DW_SOUTH, 8);
    g_autoptr(DwGroundsAnalysis) walled = dw_grounds_analyse(field);
    g_autoptr(DwSlips) none = dw_grounds_find_slips(field, walled);
    g_assert_cmpint(none->count, ==, 0);
}

static void problems_name_their_cells(void) {
    g_autoptr(DwGrounds) grounds = sketch((const char *[]){"S.#.G", "..#..", NULL}, 2);
    grounds->tiles[8] = dw_graveyard_find(DW_GRAVE_PATH, 1 << DW_EAST);
    dw_grounds_add_monster(grounds, 7, false);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(GArray) problems = dw_grounds_problems(grounds, analysis);
    const int cells[] = {1, 8, 7};
    g_assert_cmpint(problems->len, ==, DW_COUNT(cells));
    for (int i = 0; i < DW_COUNT(cells); i++)
        g_assert_cmpint(g_array_index(problems, DwGroundsProblem, i).cell, ==, cells[i]);
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    g_assert_cmpint(agents->walks[DW_AGENT_SLASHER].moves, ==, 0);
}

static void graveyard_edges_must_meet(void) {
    static const struct {
        const char *west, *east;
        bool fit;
    } pairs[] = {
        {"path 5", "fog-path 12", true}, {"path 5", "grass", false},
        {"path 10", "grass", true},      {"fence 1", "wall 4", true},
        {"fence 1", "path 4", false},    {"path 5", "gate 1", true},
        {"hedge 5", "gate", true},       {"water 12", "water", true},
        {"grass", "water", false},       {"path 1", "bridge 2", true},
        {"bridge 2", "bridge 1", true},  {"bridge 2", "water", false},
        {"crypt", "crypt 1", true},      {"crypt", "grass", false},
        {"crypt 1", "crypt", true},      {"mausoleum 3", "mausoleum 5", false},
    };
    const DwTileset *tileset = dw_graveyard();
    for (int i = 0; i < DW_COUNT(pairs); i++)
        g_assert_cmpint(dw_tileset_allows(tileset, dw_tileset_find(tileset, pairs[i].west), DW_EAST,
                                          dw_tileset_find(tileset, pairs[i].east)),
                        ==, pairs[i].fit);
}

void add_analysis_tests(void) {
    g_test_add_func("/analysis/detectors", detectors_follow_the_paper);
    g_test_add_func("/analysis/tension", tension_has_a_fixed_scale);
    g_test_add_func("/analysis/agents", agents_are_scored);
    g_test_add_func("/analysis/agent-weights", agents_have_the_published_weights);
    g_test_add_func("/analysis/agent-choices", agents_go_where_their_weights_say);
    g_test_add_func("/analysis/best-first", best_first_agents_leave_their_trail);
    g_test_add_func("/analysis/agents-as-published", agents_differ_as_published);
    g_test_add_func("/analysis/slips", slips_need_room);
    g_test_add_func("/analysis/problems", problems_name_their_cells);
    g_test_add_func("/analysis/graveyard-edges", graveyard_edges_must_meet);
}
