#include "core/export/export.h"
#include "tests/voices/suites.h"

#include <glib/gstdio.h>

static const char VGLC[] = "---Q?---\r\n"
                           "-----<>-\r\n"
                           "--E--[]-\r\n"
                           "XXXXXXXX";

static char *exported(const DwDocument *document, const char *name) {
    g_autofree char *folder = g_dir_make_tmp("dread-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    const DwExportOptions options = dw_export_defaults();
    char *text = NULL;
    g_assert_true(dw_export(document, path, &options, NULL));
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_unlink(path);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
    return text;
}

static void a_level_is_written_back_as_it_was_read(void) {
    g_autoptr(DwDocument) document = document_of(VGLC);
    g_autofree char *own = exported(document, "a.txt");
    g_autofree char *named = exported(document, "a.vglc.txt");
    g_assert_cmpstr(own, ==, VGLC);
    g_assert_cmpstr(named, ==, VGLC);
}

static void cancel_once_begun(double fraction, void *cancellable) {
    if (fraction > 0)
        g_cancellable_cancel(cancellable);
}

static void cancelled_music_leaves_no_file(void) {
    g_autoptr(DwDocument) document = document_of("M--F\nXXXX\n");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autofree char *folder = g_dir_make_tmp("dread-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "a.flac", NULL);
    const DwExportOptions options = {
        .progress = cancel_once_begun, .progress_data = cancellable, .cancellable = cancellable};
    g_autoptr(GError) error = NULL;
    g_assert_false(dw_export(document, path, &options, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

void add_export_tests(void) {
    g_test_add_func("/export/text", a_level_is_written_back_as_it_was_read);
    g_test_add_func("/export/cancel", cancelled_music_leaves_no_file);
}
