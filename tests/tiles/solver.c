#include "tests/tiles/fixtures.h"

enum {
    MOST_TILES = 200
};

/* Rules as plain tables, so that nothing of the solver's checks its own work. */
typedef struct {
    int count;
    bool east[MOST_TILES][MOST_TILES], south[MOST_TILES][MOST_TILES];
} Rules;

static Rules *random_rules(int count, double density, DwRandom *random) {
    Rules *rules = DW_NEW(Rules, 1);
    rules->count = count;
    for (int a = 0; a < count; a++)
        for (int b = 0; b < count; b++) {
            rules->east[a][b] = dw_random_chance(random, density);
            rules->south[a][b] = dw_random_chance(random, density);
        }
    return rules;
}

static DwTileset *tileset_of(const Rules *rules) {
    DwTileset *tileset = dw_tileset_new("rules", rules->count);
    for (int a = 0; a < rules->count; a++) {
        tileset->tiles[a].name = g_strdup_printf("t%d", a);
        for (int b = 0; b < rules->count; b++) {
            if (rules->east[a][b])
                dw_tileset_allow(tileset, a, DW_EAST, b);
            if (rules->south[a][b])
                dw_tileset_allow(tileset, b, DW_NORTH, a);
        }
    }
    return tileset;
}

static DwTileset *free_tileset(int count) {
    g_autofree Rules *rules = random_rules(count, 1, &(DwRandom){0});
    return tileset_of(rules);
}

static bool fits(const Rules *rules, const int16_t *tiles, int width, int cell) {
    return tiles[cell] >= 0 && (cell % width == 0 || rules->east[tiles[cell - 1]][tiles[cell]]) &&
           (cell < width || rules->south[tiles[cell - width]][tiles[cell]]);
}

static void assert_obeys(const Rules *rules, const DwSolverTask *task) {
    for (int cell = 0; cell < task->width * task->height; cell++)
        g_assert_true(fits(rules, task->tiles, task->width, cell));
}

static bool brute_force(const Rules *rules, const DwSolverTask *task, int16_t *tiles, int cell) {
    if (cell == task->width * task->height)
        return true;
    for (tiles[cell] = 0; tiles[cell] < rules->count; tiles[cell]++)
        if ((task->tiles[cell] == DW_NO_TILE || task->tiles[cell] == tiles[cell]) &&
            fits(rules, tiles, task->width, cell) && brute_force(rules, task, tiles, cell + 1))
            return true;
    return false;
}

static void test_agrees_with_brute_force(void) {
    int solvable = 0, searched = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        const int count = dw_random_between(&random, 3, 9);
        g_autofree Rules *rules = random_rules(count, (seed % 2 ? 1.6 : 0.3) / count, &random);
        /* With a neighbour for every tile on every side, only a search finds the faults. */
        for (int tile = 0, turn = dw_random_below(&random, count); seed % 2 == 0 && tile < count;
             tile++)
            rules->east[tile][(tile + 1) % count] =
                rules->south[tile][(count + turn - tile) % count] = true;
        g_autoptr(DwTileset) tileset = tileset_of(rules);
        g_autoptr(DwSolver) solver = dw_solver_new(tileset);
        g_autofree int16_t *tiles = open_map(5, 4);
        const int fixed = dw_random_below(&random, 20);
        tiles[fixed] = seed % 4 ? 0 : DW_NO_TILE;
        DwSolverTask task = {5, 4, tiles};
        int16_t scratch[20];
        DwSolverFault fault;
        const bool expected = brute_force(rules, &task, scratch, 0);
        g_assert_cmpint(dw_solver_run(solver, &task, &random, &fault), ==, expected);
        solvable += expected;
        g_assert_true(seed % 4 == 0 || tiles[fixed] == 0);
        if (expected) {
            assert_obeys(rules, &task);
            continue;
        }
        g_assert_true(fault.proven);
        for (int cell = 0; cell < 20; cell++)
            g_assert_true(cell == fixed || tiles[cell] == DW_NO_TILE);
        task.gives_up = true;
        g_assert_false(dw_solver_run(solver, &task, &random, &fault));
        searched += !fault.proven;
    }
    g_assert_cmpint(solvable, >, 100);
    g_assert_cmpint(solvable, <, 500);
    g_assert_cmpint(searched, >, 5);
}

/* Any map can be coloured with three colours, but not from any start. */
static Rules *three_colours(void) {
    Rules *rules = random_rules(3, 1, &(DwRandom){0});
    for (int colour = 0; colour < 3; colour++)
        rules->east[colour][colour] = rules->south[colour][colour] = false;
    return rules;
}

/* Sparse rules with a repeating pattern hidden among them. */
static Rules *planted_rules(int count, double density, DwRandom *random) {
    Rules *rules = random_rules(count, density, random);
    for (int tile = 0; tile < 4; tile++)
        rules->east[tile][tile ^ 1] = rules->south[tile][tile ^ 2] = true;
    return rules;
}

static void test_mends_where_the_paper_gives_up(void) {
    int lost = 0;
    for (uint64_t seed = 0; seed < 6; seed++) {
        DwRandom random = dw_random_stream(seed, 1, 0);
        g_autofree Rules *rules =
            planted_rules(seed % 2 ? 150 : 20, seed % 2 ? 0.12 : 0.31, &random);
        g_autoptr(DwTileset) tileset = tileset_of(rules);
        g_autoptr(DwSolver) solver = dw_solver_new(tileset);
        g_autofree int16_t *tiles = open_map(30, 30);
        DwSolverTask task = {30, 30, tiles, .gives_up = true};
        lost += !dw_solver_run(solver, &task, &random, NULL);
        task.gives_up = false;
        g_assert_true(dw_solver_run(solver, &task, &random, NULL));
        assert_obeys(rules, &task);
    }
    g_assert_cmpint(lost, >=, 3);
}

/* Pipes that never fork or end: a hole that an odd number of them enter cannot be filled, and
 * clearing round it only moves the trouble. */
static void test_rules_with_a_parity(void) {
    static const unsigned arms[] = {0, 0, 0, 5, 10, 9, 12, 6, 3};
    g_autofree Rules *rules = random_rules(DW_COUNT(arms), 0, &(DwRandom){0});
    for (int a = 0; a < rules->count; a++)
        for (int b = 0; b < rules->count; b++) {
            rules->east[a][b] = (arms[a] >> DW_EAST & 1) == (arms[b] >> DW_WEST & 1);
            rules->south[a][b] = (arms[a] >> DW_SOUTH & 1) == (arms[b] >> DW_NORTH & 1);
        }
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    tileset->tiles[0].weight = 4;
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(160, 160);
    const DwSolverTask task = {160, 160, tiles};
    g_assert_true(dw_solver_run(solver, &task, &(DwRandom){0}, NULL));
    assert_obeys(rules, &task);
}

static void test_names_the_cell_and_tiles_at_fault(void) {
    g_autofree Rules *rules = three_colours();
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(9, 7);
    tiles[4 * 9 + 6] = 0;
    tiles[5 * 9 + 5] = 1;
    tiles[3 * 9 + 5] = 2;
    DwSolverFault fault;
    g_assert_false(dw_solver_run(solver, &(DwSolverTask){9, 7, tiles}, &(DwRandom){1}, &fault));
    g_autofree char *text = dw_solver_describe_fault(tileset, &fault);
    g_assert_cmpstr(
        text, ==,
        "No tile fits at (5, 4), with “t0” to the east, “t1” to the south, “t2” to the north.");
}

/* Going round a square changes the tile, which no single edge shows. */
static void test_ends_on_rules_that_only_a_search_refutes(void) {
    g_autofree Rules *rules = random_rules(3, 0, &(DwRandom){0});
    for (int tile = 0; tile < 3; tile++)
        rules->east[tile][(tile + 1) % 3] = rules->south[tile][(3 - tile) % 3] = true;
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(128, 128);
    DwSolverFault fault;
    g_assert_false(dw_solver_run(solver, &(DwSolverTask){128, 128, tiles}, &(DwRandom){1}, &fault));
    g_assert_true(fault.proven);
}

static void test_effort_bounds_the_search(void) {
    DwRandom random = {5};
    g_autofree Rules *rules = random_rules(40, 0.13, &random);
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(20, 20);
    DwSolverFault fault;
    g_assert_false(
        dw_solver_run(solver, &(DwSolverTask){20, 20, tiles, .effort = 20}, &random, &fault));
    g_assert_false(fault.proven);
}

static void test_zones_weights_and_walkable_cells(void) {
    enum {
        SIDE = 80,
        HALF = SIDE * SIDE / 2
    };
    g_autoptr(DwTileset) tileset = free_tileset(3);
    tileset->tiles[2].features = DW_FEATURE_BLOCKED;
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(SIDE, SIDE);
    uint16_t zones[2 * HALF];
    bool walkable[2 * HALF] = {[2 * HALF - 1] = true};
    for (int cell = 0; cell < 2 * HALF; cell++)
        zones[cell] = cell >= HALF;
    const float weights[] = {3, 1, 0, 0, 0, 5};
    const DwSolverTask task = {SIDE, SIDE, tiles, walkable, zones, weights, 2};
    g_assert_true(dw_solver_run(solver, &task, &(DwRandom){1}, NULL));
    int counts[2][3] = {0};
    for (int cell = 0; cell < 2 * HALF; cell++)
        counts[zones[cell]][tiles[cell]]++;
    g_assert_cmpfloat_with_epsilon(counts[0][0], 0.75 * HALF, 100); /* four deviations */
    g_assert_cmpint(counts[0][2], ==, 0);
    g_assert_cmpint(counts[1][2], ==, HALF - 1);
    g_assert_cmpint(tiles[2 * HALF - 1], <, 2);
}

static void test_least_entropy_collapses_first(void) {
    g_autoptr(DwTileset) tileset = free_tileset(3);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    int16_t tiles[] = {DW_NO_TILE, DW_NO_TILE, 2, DW_NO_TILE, DW_NO_TILE};
    const uint16_t zones[] = {0, 1, 0, 2, 3};
    /* ln 3, 0.11, ln 2 and 1.04 nats. */
    const float weights[] = {1, 1, 1, 98, 1, 1, 7, 7, 0, 2, 1, 1};
    int32_t order[] = {9, 9, 9, 9, 9};
    const DwSolverTask task = {5, 1, tiles, NULL, zones, weights, 4, .order = order};
    g_assert_true(dw_solver_run(solver, &task, &(DwRandom){1}, NULL));
    const int32_t expected[] = {4, 1, 9, 2, 3};
    g_assert_cmpmem(order, sizeof order, expected, sizeof expected);
}

/* Enough different sets of tiles arise here for the solver to renumber them on the way. */
static void test_a_used_solver_is_as_new(void) {
    DwRandom random = {3};
    g_autofree Rules *rules = planted_rules(MOST_TILES, 0.15, &random);
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    g_autoptr(DwSolver) used = dw_solver_new(tileset);
    for (uint64_t seed = 0; seed < 3; seed++) {
        g_autoptr(DwSolver) fresh = dw_solver_new(tileset);
        g_autofree int16_t *first = open_map(50, 50);
        g_autofree int16_t *second = open_map(50, 50);
        first[7] = second[7] = 0;
        g_assert_true(dw_solver_run(used, &(DwSolverTask){50, 50, first}, &(DwRandom){seed}, NULL));
        g_assert_true(
            dw_solver_run(fresh, &(DwSolverTask){50, 50, second}, &(DwRandom){seed}, NULL));
        g_assert_cmpmem(first, 5000, second, 5000);
        assert_obeys(rules, &(DwSolverTask){50, 50, first});
    }
}

static void test_seed_catalogue(void) {
    g_autofree Rules *rules = three_colours();
    g_autoptr(DwTileset) tileset = tileset_of(rules);
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    g_autofree int16_t *tiles = open_map(6, 4);
    g_assert_true(dw_solver_run(solver, &(DwSolverTask){6, 4, tiles}, &(DwRandom){1}, NULL));
    char text[25] = "";
    for (int cell = 0; cell < 24; cell++)
        text[cell] = (char)('0' + tiles[cell]);
    g_assert_cmpstr(text, ==, "212021020102212020020101");
}

void add_solver_tests(void) {
    g_test_add_func("/solver/agrees-with-brute-force", test_agrees_with_brute_force);
    g_test_add_func("/solver/mends", test_mends_where_the_paper_gives_up);
    g_test_add_func("/solver/parity", test_rules_with_a_parity);
    g_test_add_func("/solver/fault", test_names_the_cell_and_tiles_at_fault);
    g_test_add_func("/solver/refutes", test_ends_on_rules_that_only_a_search_refutes);
    g_test_add_func("/solver/effort", test_effort_bounds_the_search);
    g_test_add_func("/solver/zones", test_zones_weights_and_walkable_cells);
    g_test_add_func("/solver/entropy", test_least_entropy_collapses_first);
    g_test_add_func("/solver/reuse", test_a_used_solver_is_as_new);
    g_test_add_func("/solver/catalogue", test_seed_catalogue);
}
