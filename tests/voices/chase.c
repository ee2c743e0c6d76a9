#include "core/scroller/play/chase.h"
#include "tests/voices/suites.h"

static const char PIT[] = "--------------------\n"
                          "--------------------\n"
                          "--------------------\n"
                          "-----o--------------\n"
                          "-M-oo-------------F-\n"
                          "XXXXXXXXX--XXXXXXXXX\n";

static void play_out(DwChase *chase, unsigned buttons, double frame) {
    for (int frames = 0; !dw_chase_is_over(chase); frames++) {
        g_assert_cmpint(frames, <, 5000);
        dw_chase_advance(chase, buttons, frame);
    }
}

static void walking_gathers_wisps_and_falls(void) {
    g_autoptr(DwDocument) document = document_of(PIT);
    g_autoptr(DwChase) chase = dw_chase_new(document, false);
    g_assert_cmpfloat(dw_chase_x(chase), ==, 1.5);
    g_assert_cmpfloat(dw_chase_y(chase), ==, 1);
    play_out(chase, DW_BUTTON_RIGHT, 0.02);
    g_assert_cmpint(chase->runner.fate, ==, DW_RUNNER_FELL);
    g_assert_cmpint(chase->wisp_count, ==, 3);
    g_assert_cmpint(chase->gathered, ==, 2);
    g_assert_cmpint(dw_scroller_cell(chase->remains, 3, 2), ==, '-');
    g_assert_cmpint(dw_scroller_cell(document->level, 3, 2), ==, 'o');
}

static void an_enemy_catches_a_walker(void) {
    g_autoptr(DwDocument) document = document_of("------------\n-M------g-F-\nXXXXXXXXXXXX\n");
    g_autoptr(DwChase) chase = dw_chase_new(document, false);
    play_out(chase, DW_BUTTON_RIGHT, 0.02);
    g_assert_cmpint(chase->runner.fate, ==, DW_RUNNER_CAUGHT);
}

static void the_solver_wins_alike_at_any_frame_rate(void) {
    g_autoptr(DwDocument) document = document_of(PIT);
    g_autoptr(DwChase) smooth = dw_chase_new(document, true);
    g_autoptr(DwChase) jerky = dw_chase_new(document, true);
    play_out(smooth, DW_BUTTON_LEFT, 1.0 / 144);
    play_out(jerky, 0, 0.13);
    g_assert_cmpint(smooth->runner.fate, ==, DW_RUNNER_WON);
    g_assert_cmpint(smooth->runner.tick, ==, jerky->runner.tick);
    g_assert_cmpint(smooth->runner.x, ==, jerky->runner.x);
}

static void the_solver_stops_at_a_wall(void) {
    g_autoptr(DwDocument) document = document_of("-----#--\n-----#--\n-----#--\n-----#--\n-----#--"
                                                 "\n-----#--\n-----#--\n-M---#-F\nXXXXXXXX\n");
    g_autoptr(DwChase) chase = dw_chase_new(document, true);
    play_out(chase, 0, 0.02);
    g_assert_cmpint(chase->runner.fate, ==, DW_RUNNER_PLAYING);
    g_assert_cmpfloat(dw_chase_x(chase), <, 5);
}

static void a_long_pause_is_a_quarter_of_a_second(void) {
    g_autoptr(DwDocument) document = document_of(PIT);
    g_autoptr(DwChase) chase = dw_chase_new(document, false);
    g_assert_cmpint(dw_chase_advance(chase, 0, 30), ==, 15);
}

void add_chase_tests(void) {
    g_test_add_func("/chase/fall", walking_gathers_wisps_and_falls);
    g_test_add_func("/chase/caught", an_enemy_catches_a_walker);
    g_test_add_func("/chase/solver", the_solver_wins_alike_at_any_frame_rate);
    g_test_add_func("/chase/wall", the_solver_stops_at_a_wall);
    g_test_add_func("/chase/pause", a_long_pause_is_a_quarter_of_a_second);
}
