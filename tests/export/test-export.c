/* What every format promises about files. tests/cli checks their contents with other readers. */
#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/export/bundle.h"
#include "core/export/export.h"
#include "core/grounds/kind.h"
#include "core/manor/kind.h"
#include "tests/draw/yards.h"
#include "tests/play/houses.h"

#include <glib/gstdio.h>
#include <unistd.h>

static void remove_tree(gpointer path) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name = folder ? g_dir_read_name(folder) : NULL; name;
         name = g_dir_read_name(folder))
        remove_tree(g_build_filename(path, name, NULL));
    g_remove(path);
    g_free(path);
}

/* Each test works in a folder of its own, which goes when it ends. */
static void enter_folder(void) {
    char *path = g_dir_make_tmp("dread-XXXXXX", NULL);
    g_assert_cmpint(g_chdir(path), ==, 0);
    g_test_queue_destroy(remove_tree, path);
}

static int count_entries(const char *path) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    int count = 0;
    while (g_dir_read_name(folder))
        count++;
    return count;
}

static GBytes *contents_of(const char *path) {
    char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    return g_bytes_new_take(data, size);
}

static void assert_holds(const char *path, const char *text) {
    g_autoptr(GBytes) bytes = contents_of(path);
    g_assert_cmpstr(g_bytes_get_data(bytes, NULL), ==, text);
}

/* Writes a bundle whose files, named by `titles`, all hold `text`; returns the last one's path. */
static char *write_bundle(const char *path, const char *titles, const char *text) {
    const DwExportOptions options = dw_export_defaults();
    g_autoptr(DwBundle) bundle = dw_bundle_new(path, &options);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_auto(GStrv) names = g_strsplit(titles, "|", -1);
    const char *last = NULL;
    for (char **name = names; *name; name++)
        last = dw_bundle_add(bundle, *name, "txt", bytes, NULL);
    return dw_bundle_commit(bundle, bytes, NULL) ? g_strdup(last) : NULL;
}

static void test_replaces_only_its_own(void) {
    enter_folder();
    g_free(write_bundle("h.x", "kept|edited|stale|edited-stale", "one"));
    g_assert_true(g_file_set_contents("h-x/edited.txt", "mine", -1, NULL));
    g_assert_true(g_file_set_contents("h-x/edited-stale.txt", "mine", -1, NULL));
    g_assert_true(g_file_set_contents("h-x/foreign.txt", "mine", -1, NULL));
    g_assert_cmpint(symlink("nowhere", "h-x/link.txt"), ==, 0);
    for (int round = 0; round < 2; round++) {
        g_autofree char *last =
            write_bundle("h.x", "kept|edited|link|foreign", round ? "three" : "two");
        g_assert_cmpstr(last, ==, "h-x/foreign-2.txt");
    }
    assert_holds("h-x/kept.txt", "three");
    assert_holds("h-x/edited-2.txt", "three");
    assert_holds("h-x/edited.txt", "mine");
    assert_holds("h-x/edited-stale.txt", "mine");
    assert_holds("h-x/foreign.txt", "mine");
    g_assert_true(g_file_test("h-x/link.txt", G_FILE_TEST_IS_SYMLINK));
    g_assert_false(g_file_test("h-x/stale.txt", G_FILE_TEST_EXISTS));
    g_assert_cmpint(count_entries("h-x"), ==, 9);
}

static void test_names_stay_in_the_folder(void) {
    static const char *const cases[][2] = {{"../up", "h-x/___up.txt"},
                                           {"Wind|wind", "h-x/wind-2.txt"},
                                           {"=風 & <b>", "h-x/_風____b_.txt"}};
    enter_folder();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = write_bundle("h.x", cases[i][0], "text");
        g_assert_cmpstr(path, ==, cases[i][1]);
        assert_holds(path, "text");
    }
    g_autofree char *first = write_bundle("a b.x", "file", "first");
    g_free(write_bundle("a_b.x", "file", "second"));
    assert_holds(first, "first");
}

static void test_failure_touches_nothing(void) {
    enter_folder();
    g_free(write_bundle("h.x", "old", "one"));
    g_assert_cmpint(g_unlink("h.x") | g_mkdir("h.x", 0700) | g_mkdir("new.x", 0700), ==, 0);
    g_assert_null(write_bundle("h.x", "old|other", "two"));
    g_assert_null(write_bundle("new.x", "other", "two"));
    assert_holds("h-x/old.txt", "one");
    g_assert_cmpint(count_entries("h-x"), ==, 2);
    g_assert_cmpint(count_entries("."), ==, 3);
}

typedef struct {
    GCancellable *cancellable;
    double last;
} Watcher;

static void cancel_once_begun(double fraction, void *data) {
    Watcher *watcher = data;
    g_assert_cmpfloat(fraction, >=, watcher->last);
    watcher->last = fraction;
    if (fraction > 0)
        g_cancellable_cancel(watcher->cancellable);
}

static void test_cancelling(void) {
    enter_folder();
    g_autoptr(DwDocument) document = house_from_text("aabbcc aabbcc", "ab bc", "b", "c");
    dw_document_allocate_sounds(document, DW_KEEP_MISSING);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watcher watcher = {cancellable, 0};
    const DwExportOptions options = {
        .progress = cancel_once_begun, .progress_data = &watcher, .cancellable = cancellable};
    g_autoptr(GError) error = NULL;
    g_assert_false(dw_export(document, "h.csv", &options, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpfloat(watcher.last, <, 0.5);
    g_assert_cmpint(count_entries("."), ==, 0);
}

static GBytes *export_to_bytes(const DwDocument *document, const DwExportFormat *format) {
    const DwExportOptions options = {.width = 400};
    g_autofree char *path = g_strconcat("h.", format->extension, NULL);
    g_autoptr(GError) error = NULL;
    dw_export(document, path, &options, &error);
    g_assert_no_error(error);
    return contents_of(path);
}

static void test_same_bytes_again(gconstpointer format) {
    /* A walk refuses a missing sound, and a house with no path. */
    const bool is_walk = ((const DwExportFormat *)format)->write;
    enter_folder();
    g_autoptr(DwDocument) document =
        is_walk ? house_from_text("aabb aabb", "ab", "b", "b") : house_at_random(3);
    dw_text_set_shared(&house_manor(document)->rooms[0].sound,
                       is_walk ? dw_library_sound(dw_library_builtin(), 0)->name
                               : "not in the library\x01");
    g_autoptr(DwDocument) empty = house_from_text("a", "", "a", "a");
    if (!is_walk)
        house_manor(empty)->tiles[0] = DW_OUTSIDE;
    g_autoptr(GBytes) first = export_to_bytes(document, format);
    g_autoptr(GBytes) other = export_to_bytes(empty, format);
    g_autoptr(GBytes) again = export_to_bytes(document, format);
    g_assert_true(g_bytes_equal(first, again));
    g_assert_false(g_bytes_equal(first, other));
}

/* Grounds with no route, and a monster that is walled in, still export. */
static void test_grounds_again(void) {
    enter_folder();
    g_autoptr(DwDocument) document = yard_from_text("S=Y~ ++++ M+wG", 2);
    for (const DwExportFormat *const *format = dw_grounds_kind.formats; *format; format++) {
        if ((*format)->write)
            continue;
        g_autoptr(GBytes) first = export_to_bytes(document, *format);
        g_autoptr(GBytes) again = export_to_bytes(document, *format);
        g_assert_true(g_bytes_equal(first, again));
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/replaces-only-its-own", test_replaces_only_its_own);
    g_test_add_func("/export/names-stay-in-the-folder", test_names_stay_in_the_folder);
    g_test_add_func("/export/failure-touches-nothing", test_failure_touches_nothing);
    g_test_add_func("/export/cancelling", test_cancelling);
    g_test_add_func("/export/grounds-again", test_grounds_again);
    for (const DwExportFormat *const *format = dw_manor_kind.formats; *format; format++) {
        g_autofree char *name =
            g_strconcat("/export/same-bytes-again/", (*format)->extension, NULL);
        g_test_add_data_func(name, *format, test_same_bytes_again);
    }
    return g_test_run();
}
