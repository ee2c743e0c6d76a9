/* Runs each harness over its corpus. The files named refused-* must be refused and the others read.
 * Cut-off copies may go either way, but must not crash. */
#include "core/base/file.h"
#include "tests/fuzz/harness.h"

enum {
    CUTS = 12,
    LARGEST_SAMPLE = 1 << 20,
};

static void replay(gconstpointer data) {
    const DwHarness *harness = data;
    const char *folder = g_test_get_filename(G_TEST_DIST, "fuzz", "corpus", harness->name, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing)); count++) {
        g_test_message("%s", name);
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(GBytes) bytes = dw_file_read(path, LARGEST_SAMPLE, NULL);
        g_assert_cmpint(harness->read(bytes), ==, !g_str_has_prefix(name, "refused-"));
        for (gsize cut = 0; cut < CUTS; cut++) {
            g_autoptr(GBytes) part =
                g_bytes_new_from_bytes(bytes, 0, g_bytes_get_size(bytes) * cut / CUTS);
            harness->read(part);
        }
    }
    g_assert_cmpint(count, >, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (const DwHarness *harness = dw_harnesses; harness->name; harness++) {
        g_autofree char *path = g_strconcat("/corpus/", harness->name, NULL);
        g_test_add_data_func(path, harness, replay);
    }
    return g_test_run();
}
