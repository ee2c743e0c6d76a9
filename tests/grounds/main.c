#include "tests/grounds/support.h"

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_analysis_tests();
    add_edit_tests();
    add_format_tests();
    add_locality_tests();
    add_search_tests();
    return g_test_run();
}
