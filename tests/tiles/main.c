#include "tests/tiles/fixtures.h"

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_solver_tests();
    add_wfc_set_tests();
    add_tiled_tests();
    add_json_tests();
    return g_test_run();
}
