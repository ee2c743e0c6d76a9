#include "tests/voices/suites.h"

#include "core/scroller/text.h"

DwDocument *document_of(const char *text) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_autoptr(DwScroller) level = dw_scroller_parse_text(bytes, "test", &error);
    g_assert_no_error(error);
    return dw_document_from_scroller(level, NULL);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_chase_tests();
    add_export_tests();
    add_music_tests();
    add_painter_tests();
    return g_test_run();
}
