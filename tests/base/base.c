#include "core/base/file.h"
#include "core/base/heap.h"
#include "core/base/json.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/base/workers.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void random_is_splitmix64(void) {
    DwRandom random = {0};
    g_assert_cmphex(dw_random_next(&random), ==, 0xe220a8397b1dcdafU);
    g_assert_cmphex(dw_random_next(&random), ==, 0x6e789e6aa1b965f4U);
}

static void count_visit(int index, int worker, void *visits) {
    ((int *)visits)[index]++;
}

static void workers_visit_each_index_once(void) {
    for (int threads = 1; threads <= 5; threads++) {
        g_autoptr(DwWorkers) workers = dw_workers_new(threads);
        int visits[200] = {0};
        for (int count = 0; count <= 200; count++)
            dw_workers_run(workers, count, count_visit, visits);
        for (int i = 0; i < 200; i++)
            g_assert_cmpint(visits[i], ==, 200 - i);
    }
}

static void text_decodes_every_unicode_form(void) {
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    for (int i = 0; i < 2 * DW_COUNT(encodings); i++) {
        gsize size = 0;
        char *data = g_convert(i % 2 ? "\xef\xbb\xbf{é\r\n地\r}" : "{é\r\n地\r}", -1,
                               encodings[i / 2], "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
        g_autofree char *text = dw_text_decode(bytes, "f", NULL);
        g_assert_cmpstr(text, ==, "{é\n地\n}");
    }
}

static void text_refuses_to_guess_a_code_page(void) {
    g_autoptr(GBytes) bytes = g_bytes_new_static("a\nb\nS\xe9", 6);
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_text_decode_unicode(bytes, "f", &error));
    g_assert_true(g_str_has_prefix(error->message, "f:3:"));
}

/* Against a plain array that is searched for its least key. */
static void heap_follows_changes_of_key(void) {
    enum {
        ITEMS = 300
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_auto(DwHeap) heap = {0};
    dw_heap_track(&heap, ITEMS);
    double scores[ITEMS];
    bool present[ITEMS] = {0};
    for (int step = 0; step < 20000; step++) {
        const int item = g_rand_int_range(random, 0, ITEMS);
        present[item] = step % 5 != 0;
        scores[item] = g_rand_int_range(random, -50, 50) / 4.0;
        if (present[item])
            dw_heap_push(&heap, item, dw_heap_key(scores[item]));
        else
            dw_heap_remove(&heap, item);
        if (step % 7 != 0 || heap.count == 0)
            continue;
        const int least = dw_heap_pop(&heap);
        g_assert_true(present[least]);
        present[least] = false;
        int count = 0;
        for (int other = 0; other < ITEMS; other++) {
            count += present[other];
            g_assert_true(!present[other] || scores[other] >= scores[least]);
        }
        g_assert_cmpint(heap.count, ==, count);
    }
}

static void notes_nest_and_are_bounded(void) {
    g_autoptr(DwNotes) outer = dw_notes_collect();
    for (int wanted = 0; wanted <= 1; wanted++) {
        g_autoptr(DwNotes) trial = dw_notes_collect();
        for (int i = 0; i < 30; i++)
            dw_note("%d\n%d", wanted, MAX(i, 1));
        if (wanted)
            dw_notes_pass_on(trial);
    }
    const char *const *lines = dw_notes_list(outer);
    g_assert_cmpstr(lines[0], ==, "1 1");
    g_assert_cmpstr(lines[19], ==, "1 20");
    g_assert_cmpstr(lines[20], ==, "and 9 more");
    g_assert_null(lines[21]);
}

static void json_prints_a_row_a_line(void) {
    g_autoptr(json_t) value = json_loads(
        "{\"a\":[[1,2],[3]],\"b\":{\"c\":[0.1,2.0,\"\\\"<\"]},\"d\":[],\"e\":[{\"f\":{}}]}", 0,
        NULL);
    g_autofree char *text = dw_json_print(value);
    g_assert_cmpstr(text, ==,
                    "{\n  \"a\": [\n    [1, 2],\n    [3]\n  ],\n  \"b\": {\n    \"c\": [0.1, 2.0, "
                    "\"\\\"<\"]\n  },\n"
                    "  \"d\": [],\n  \"e\": [\n    {\"f\": {}}\n  ]\n}\n");
}

static void json_finds_the_line_of_a_value(void) {
    static const char text[] = "{\"a:\\\"\": [true,\n\"x\",\n{\"k\"\n:\nnull}],\n\"b\":\n-1.5e3}";
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_auto(DwJsonReader) reader = {0};
    g_assert_true(dw_json_open(&reader, bytes, "f"));
    dw_json_report(&reader, reader.root, json_object_get(reader.root, "b"), "bad");
    g_assert_cmpstr(reader.error->message, ==, "f:7: bad");
}

static void assert_holds(const char *path, const char *expected) {
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static void a_failed_write_leaves_the_old_file(void) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "kept", NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_assert_true(dw_file_write(path, "first", 5, NULL));
    g_assert_cmpint(g_chmod(path, 0640), ==, 0);
    g_assert_cmpint(symlink("kept", link), ==, 0);
    g_assert_true(dw_file_write(link, "old", 3, NULL));

    /* A limit on file size fails a write partway, as a full disk does. */
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max});
    g_autoptr(GError) error = NULL;
    const bool written = dw_file_write(path, "too long to fit", 15, &error);
    setrlimit(RLIMIT_FSIZE, &limit);
    g_assert_false(written);
    g_assert_nonnull(strstr(error->message, path));

    assert_holds(path, "old");
    GStatBuf status;
    g_stat(path, &status);
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_unlink(link);
    g_unlink(path);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void an_endless_file_is_refused(void) {
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_file_read("/dev/zero", 100000, &error));
    g_assert_error(error, DW_ERROR, DW_ERROR_LIMIT);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random/splitmix64", random_is_splitmix64);
    g_test_add_func("/workers/each-index-once", workers_visit_each_index_once);
    g_test_add_func("/text/unicode-forms", text_decodes_every_unicode_form);
    g_test_add_func("/text/code-page", text_refuses_to_guess_a_code_page);
    g_test_add_func("/heap/changes-of-key", heap_follows_changes_of_key);
    g_test_add_func("/notes/nest", notes_nest_and_are_bounded);
    g_test_add_func("/json/row-a-line", json_prints_a_row_a_line);
    g_test_add_func("/json/line-of-value", json_finds_the_line_of_a_value);
    g_test_add_func("/file/failed-write", a_failed_write_leaves_the_old_file);
    g_test_add_func("/file/endless", an_endless_file_is_refused);
    return g_test_run();
}
