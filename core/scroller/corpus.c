#include "core/scroller/corpus.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/scroller/builtin/texts.h"
#include "core/scroller/text.h"

/* A file that cannot be read is not prose, so that the reason is told. */
static bool is_prose(const char *path) {
    G_GNUC_UNUSED g_autoptr(DwNotes) dropped = dw_notes_collect();
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_LEVEL_TEXT_MAX_BYTES, NULL);
    g_autofree char *text = bytes ? dw_text_decode(bytes, "", NULL) : NULL;
    return text && !dw_text_looks_like_level(text);
}

static int compare_paths(gconstpointer a, gconstpointer b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void add_if_level(const char *path, GPtrArray *files) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    g_autofree char *name = g_filename_display_name(path);
    if (!g_str_has_suffix(lower, ".txt"))
        return;
    if (is_prose(path))
        dw_note(_("%s: passed over, since it is not a level in the Mario AI Framework’s or the "
                  "VGLC’s characters"),
                name);
    else
        g_ptr_array_add(files, g_strdup(path));
}

/* `visited` holds real paths, so that a link leads into no folder twice. */
static bool walk_folder(const char *path, GHashTable *visited, GPtrArray *files, GError **error) {
    char *real = dw_system_real_path(path);
    if (real && !g_hash_table_add(visited, real))
        return true;
    g_autoptr(GError) fault = NULL;
    g_autoptr(GDir) folder = g_dir_open(path, 0, &fault);
    if (!folder)
        return DW_FAIL(error, DW_ERROR_FILE, "%s", fault->message);
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(g_free);
    for (const char *entry = g_dir_read_name(folder); entry; entry = g_dir_read_name(folder))
        if (entry[0] != '.')
            g_ptr_array_add(entries, g_build_filename(path, entry, NULL));
    g_ptr_array_sort(entries, compare_paths);
    for (guint i = 0; i < entries->len; i++)
        if (!g_file_test(entries->pdata[i], G_FILE_TEST_IS_DIR))
            add_if_level(entries->pdata[i], files);
        else if (!walk_folder(entries->pdata[i], visited, files, error))
            return false;
    return true;
}

static bool list_folder(const char *path, GPtrArray *files, GError **error) {
    g_autoptr(GHashTable) visited = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *name = g_filename_display_name(path);
    const guint before = files->len;
    return walk_folder(path, visited, files, error) &&
           (files->len > before ||
            DW_FAIL(error, DW_ERROR_INPUT, _("%s holds no .txt levels"), name));
}

GPtrArray *dw_scroller_load_corpus(const char *const *paths, GPtrArray *names, GError **error) {
    g_assert(paths);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    for (; *paths; paths++)
        if (!g_file_test(*paths, G_FILE_TEST_IS_DIR))
            g_ptr_array_add(files, g_strdup(*paths));
        else if (!list_folder(*paths, files, error))
            return NULL;
    if (files->len == 0) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("No levels were given"));
        return NULL;
    }
    g_autoptr(GPtrArray) levels = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
    for (guint i = 0; i < files->len; i++) {
        DwScroller *level = dw_scroller_load_text(files->pdata[i], error);
        if (!level)
            return NULL;
        g_ptr_array_add(levels, level);
        if (names)
            g_ptr_array_add(names, g_strdup(files->pdata[i]));
    }
    return g_steal_pointer(&levels);
}

GPtrArray *dw_scroller_builtin_corpus(void) {
    GPtrArray *levels = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
    for (const char *const *text = dw_builtin_level_texts; *text; text++) {
        g_autoptr(GBytes) bytes = g_bytes_new_static(*text, strlen(*text));
        g_ptr_array_add(levels, dw_scroller_parse_text(bytes, "", NULL));
    }
    return levels;
}
