#include "core/scroller/solver.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "tests/scroller/levels.h"

enum {
    RUN_RIGHT = DW_BUTTON_RUN | DW_BUTTON_RIGHT,
    PIXEL = DW_TILE_UNITS / 16,
};

static DwRunner hold(const DwCourse *course, DwRunner runner, unsigned buttons, int ticks) {
    for (int tick = 0; tick < ticks; tick++)
        runner = dw_course_step(course, runner, buttons);
    return runner;
}

static double jump_pixels(const DwCourse *course, DwRunner runner, unsigned buttons) {
    const int32_t floor = runner.y;
    int32_t top = floor;
    for (int tick = 0; tick < 60; tick++) {
        runner = dw_course_step(course, runner, buttons | DW_BUTTON_JUMP);
        top = MAX(top, runner.y);
    }
    return (double)(top - floor) / PIXEL;
}

/* A jump that starts at v and loses g each tick rises v (v / g + 1) / 2. */
static void jumps_are_as_documented(void) {
    g_autoptr(DwScroller) level = flat_level(100);
    g_autoptr(DwCourse) course = dw_course_new(level);
    const DwRunner still = hold(course, dw_course_start(course), 0, 2);
    const DwRunner running = hold(course, still, RUN_RIGHT, 60);
    g_assert_cmpfloat(jump_pixels(course, still, 0), ==, 4 * (4 / 0.125 + 1) / 2);
    g_assert_cmpfloat(jump_pixels(course, running, RUN_RIGHT), ==, 5 * (5 / 0.15625 + 1) / 2);
    g_assert_cmpint(running.vx, ==, PIXEL * 5 / 2);
    g_assert_cmpint(hold(course, still, DW_BUTTON_RIGHT, 90).vx, ==, PIXEL * 3 / 2);
    /* Holding the button does not jump again. */
    g_assert_true(hold(course, still, DW_BUTTON_JUMP, 70).grounded);
}

static void enemies_catch_and_are_stamped_on(void) {
    static const struct {
        const char *rows;
        unsigned buttons;
        DwRunnerFate fate;
        int stamps;
    } cases[] = {
        {"--------/M----g--/XXXXXXXX", RUN_RIGHT, DW_RUNNER_CAUGHT, 0},
        {"-M------/--------/#g#-----/XXXXXXXX", 0, DW_RUNNER_PLAYING, 1},
        {"-M------/--------/#y#-----/XXXXXXXX", 0, DW_RUNNER_CAUGHT, 0},
        {"--------/M-------/XX-----X", DW_BUTTON_RIGHT, DW_RUNNER_FELL, 0},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwScroller) level = level_of(cases[i].rows);
        g_autoptr(DwCourse) course = dw_course_new(level);
        const DwRunner end = hold(course, dw_course_start(course), cases[i].buttons, 200);
        g_assert_cmpint(end.fate, ==, cases[i].fate);
        g_assert_cmpint(end.stamps, ==, cases[i].stamps);
    }
}

static void no_play_enters_a_wall(void) {
    DwRandom random = dw_random_stream(1, 0, 0);
    for (int trial = 0; trial < 40; trial++) {
        g_autoptr(DwScroller) level = flat_level(30);
        for (int i = 0; i < 50; i++)
            dw_scroller_set_cell(level, dw_random_between(&random, 1, 29),
                                 dw_random_between(&random, 3, 16), "SS%1g"[i % 5]);
        g_autoptr(DwCourse) course = dw_course_new(level);
        DwRunner runner = dw_course_start(course);
        for (int move = 0; move < 300; move++) {
            runner = hold(course, runner, (unsigned)dw_random_below(&random, 16),
                          dw_random_between(&random, 1, 20));
            for (int corner = 0; corner < 4; corner++)
                g_assert_false(dw_scroller_cell_is(
                    level,
                    (runner.x + (corner & 1 ? DW_RUNNER_HALF_WIDTH - 1 : -DW_RUNNER_HALF_WIDTH)) /
                        DW_TILE_UNITS,
                    (runner.y + (corner & 2 ? DW_RUNNER_HEIGHT - 1 : 0)) / DW_TILE_UNITS + 1,
                    DW_CELL_SOLID));
        }
    }
}

static void assert_replays_to_a_win(const DwScroller *level) {
    const DwProof *proof = dw_scroller_proof(level);
    g_assert_true(proof->beatable);
    g_autoptr(DwCourse) course = dw_course_new(level);
    DwRunner runner = dw_course_start(course);
    for (int tick = 0; tick < proof->tick_count; tick++)
        runner = dw_course_step(course, runner, proof->buttons[tick]);
    g_assert_cmpint(runner.fate, ==, DW_RUNNER_WON);
}

static void gaps_and_walls_have_limits(void) {
    static const struct {
        int columns, ground;
        bool beatable;
    } cases[] = {
        {8, 0, true}, {10, 0, false}, {1, 2 + 5, true}, {1, 2 + 6, false}, {1, 16, false},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwScroller) level = flat_level(45);
        draw(level, DW_VOICE_GROUND, 20, 19 + cases[i].columns, cases[i].ground);
        if (cases[i].beatable) {
            assert_replays_to_a_win(level);
            continue;
        }
        const DwProof *proof = dw_scroller_proof(level);
        g_assert_false(proof->beatable);
        g_assert_cmpint(proof->blocked.first, ==, 19);
        g_assert_cmpint(proof->blocked.last, ==, cases[i].ground ? 20 : 20 + cases[i].columns);
    }
}

static void impossible_levels_are_rejected(void) {
    static const char *const levels[] = {
        /* No ground; a sealed start; a gap under a ceiling; a tunnel with a spiked enemy. */
        "----------/----------",
        "###-------/#M#-------/XXXXXXXXXX",
        "SSSSSSSSSSSSSS/M-------------/XXXXXX---XXXXX",
        "SSSSSSSSSSSSSS/M------y------/XXXXXXXXXXXXXX",
        /* A wall of five with no room for a run, and one of six with only a hidden block to climb.
         */
        "----/----/--#-/--#-/--#-/--#-/M-#-/XXXX",
        "----/----/--#-/--#-/-1#-/--#-/--#-/M-#-/XXXX",
    };
    for (int i = 0; i < DW_COUNT(levels); i++) {
        g_autoptr(DwScroller) level = level_of(levels[i]);
        g_assert_false(dw_scroller_proof(level)->beatable);
    }
}

static void a_way_back_is_found(void) {
    g_autoptr(DwScroller) level = flat_level(60);
    draw(level, DW_VOICE_STONE, 50, 51, 12);
    draw(level, DW_VOICE_BRICK, 24, 49, 10);
    g_assert_false(dw_scroller_proof(level)->beatable);
    draw(level, DW_VOICE_PLATFORM, 18, 21, 6);
    assert_replays_to_a_win(level);
}

static void real_levels_are_beaten(void) {
    g_autoptr(GPtrArray) levels = shared_levels(NULL);
    for (guint i = 0; levels && i < levels->len; i++)
        assert_replays_to_a_win(levels->pdata[i]);
}

void add_solver_tests(void) {
    g_test_add_func("/physics/jumps", jumps_are_as_documented);
    g_test_add_func("/physics/enemies", enemies_catch_and_are_stamped_on);
    g_test_add_func("/physics/walls", no_play_enters_a_wall);
    g_test_add_func("/solver/limits", gaps_and_walls_have_limits);
    g_test_add_func("/solver/impossible", impossible_levels_are_rejected);
    g_test_add_func("/solver/way-back", a_way_back_is_found);
    g_test_add_func("/solver/real", real_levels_are_beaten);
}
