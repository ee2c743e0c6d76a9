#include "tests/scroller/levels.h"

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_text_tests();
    add_editing_tests();
    add_solver_tests();
    add_learning_tests();
    add_accompany_tests();
    add_locality_tests();
    add_misread_tests();
    return g_test_run();
}
