#include "tests/journey/support.h"

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_rule_tests();
    add_planner_tests();
    add_house_tests();
    add_search_tests();
    return g_test_run();
}
