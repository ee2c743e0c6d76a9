#include "tests/fuzz/harness.h"

#include "core/base/file.h"

#include <glib/gstdio.h>
#include <stdlib.h>

const DwHarness dw_harnesses[] = {
    {"manor", dw_fuzz_document},    {"table", dw_fuzz_table},
    {"curve", dw_fuzz_curve},       {"words", dw_fuzz_words},
    {"answers", dw_fuzz_answers},   {"tags", dw_fuzz_tags},
    {"model", dw_fuzz_model},       {"tileset", dw_fuzz_tileset},
    {"tiled", dw_fuzz_tileset},     {"platformer", dw_fuzz_platformer},
    {"style", dw_fuzz_style},       {"grounds", dw_fuzz_document},
    {"scroller", dw_fuzz_document}, {NULL, NULL},
};

static char *scratch;

bool dw_fuzz_accepted(bool read, const GError *error) {
    g_assert_true(read == !error);
    /* The window shows the message in a label, which takes only UTF-8. */
    g_assert_true(!error || (*error->message && g_utf8_validate(error->message, -1, NULL)));
    return read;
}

static void remove_scratch(void) {
    g_autoptr(GDir) listing = g_dir_open(scratch, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));)
        g_remove(dw_fuzz_path(name));
    g_rmdir(scratch);
}

const char *dw_fuzz_path(const char *name) {
    if (!scratch) {
        scratch = g_dir_make_tmp("dreadwright-fuzz-XXXXXX", NULL);
        g_assert_nonnull(scratch);
        atexit(remove_scratch);
    }
    g_autofree char *path = g_build_filename(scratch, name, NULL);
    return g_intern_string(path);
}

const char *dw_fuzz_vacancy(const char *name) {
    const char *path = dw_fuzz_path(name);
    g_remove(path);
    return path;
}

const char *dw_fuzz_file(const char *name, GBytes *bytes) {
    const char *path = dw_fuzz_vacancy(name);
    g_assert_true(
        dw_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL));
    return path;
}

GBytes *dw_fuzz_bytes(const char *text) {
    return g_bytes_new(text, strlen(text));
}
