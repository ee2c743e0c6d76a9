#include "core/sound/shelf.h"

#include "core/sound/names.h"
#include "core/sound/survey.h"

typedef struct {
    DwShelf sources;
    DwLibrary *library;
} StockedShelf;

/* Held only for as long as it takes to swap or to reference a library. */
static GMutex stock_lock;

static char **absolute_paths(const char *const *paths) {
    GPtrArray *list = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (; paths && *paths; paths++) {
        g_autofree char *path = g_canonicalize_filename(*paths, NULL);
        if (g_hash_table_contains(seen, path))
            continue;
        g_hash_table_add(seen, path);
        g_ptr_array_add(list, g_steal_pointer(&path));
    }
    g_ptr_array_add(list, NULL);
    return (char **)g_ptr_array_free(list, FALSE);
}

DwShelf *dw_shelf_new(const char *const *paths, const char *const *answer_paths, bool builtin) {
    StockedShelf *shelf = g_atomic_rc_box_new0(StockedShelf);
    shelf->sources = (DwShelf){absolute_paths(paths), absolute_paths(answer_paths), builtin};
    if (!shelf->sources.paths[0] && !shelf->sources.answer_paths[0])
        shelf->library = dw_shelf_library(&shelf->sources);
    return &shelf->sources;
}

DwShelf *dw_shelf_ref(const DwShelf *shelf) {
    return g_atomic_rc_box_acquire((DwShelf *)shelf);
}

static void clear_shelf(void *data) {
    StockedShelf *shelf = data;
    g_strfreev(shelf->sources.paths);
    g_strfreev(shelf->sources.answer_paths);
    dw_library_unref(shelf->library);
}

void dw_shelf_unref(DwShelf *shelf) {
    g_atomic_rc_box_release_full(shelf, clear_shelf);
}

bool dw_shelf_equal(const DwShelf *a, const DwShelf *b) {
    return a == b || (a->builtin == b->builtin &&
                      g_strv_equal((const char *const *)a->paths, (const char *const *)b->paths) &&
                      g_strv_equal((const char *const *)a->answer_paths,
                                   (const char *const *)b->answer_paths));
}

DwLibrary *dw_shelf_read(const DwShelf *shelf, DwScanOptions options, DwAnswers *answers,
                         GError **error) {
    options.with_builtin = shelf->builtin;
    g_autoptr(DwLibrary) scanned =
        dw_library_scan((const char *const *)shelf->paths, &options, error);
    if (!scanned || !shelf->answer_paths[0])
        return g_steal_pointer(&scanned);
    g_autoptr(DwAnswers) found = dw_answers_new();
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)dw_library_warnings(scanned));
    for (char **path = shelf->answer_paths; *path; path++) {
        g_autoptr(GError) unread = NULL;
        if (dw_answers_import(found, *path, &unread) < 0)
            g_strv_builder_add(builder, unread->message);
    }
    if (answers)
        dw_answers_merge(answers, found);
    g_auto(GStrv) warnings = g_strv_builder_end(builder);
    g_autofree DwSound *sounds = dw_library_copy_sounds(scanned);
    g_autoptr(DwLibrary) warned =
        dw_library_new(sounds, dw_library_count(scanned), (const char *const *)warnings);
    return dw_library_with_answers(warned, found);
}

void dw_shelf_stock(DwShelf *shelf, const DwLibrary *library) {
    g_assert(shelf && library);
    StockedShelf *stocked = (StockedShelf *)shelf;
    g_mutex_lock(&stock_lock);
    DwLibrary *old = stocked->library;
    stocked->library = dw_library_ref(library);
    g_mutex_unlock(&stock_lock);
    dw_library_unref(old);
}

static DwLibrary *ref_stock(const DwShelf *shelf) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&stock_lock);
    const DwLibrary *library = ((const StockedShelf *)shelf)->library;
    return library ? dw_library_ref(library) : NULL;
}

bool dw_shelf_is_stocked(const DwShelf *shelf) {
    g_autoptr(DwLibrary) library = ref_stock(shelf);
    return library != NULL;
}

DwLibrary *dw_shelf_library(const DwShelf *shelf) {
    DwLibrary *library = ref_stock(shelf);
    if (library)
        return library;
    return shelf->builtin ? dw_library_ref(dw_library_builtin()) : dw_library_new(NULL, 0, NULL);
}

/* A lost path's namesake in `folder` if there is one; otherwise the path as it is. */
static char *seek(const char *path, const char *folder) {
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *moved = g_build_filename(folder, name, NULL);
    return !g_file_test(path, G_FILE_TEST_EXISTS) && g_file_test(moved, G_FILE_TEST_EXISTS)
               ? g_steal_pointer(&moved)
               : g_strdup(path);
}

DwShelf *dw_shelf_relink(const DwShelf *shelf, const char *folder) {
    g_assert(shelf && folder);
    const guint count = g_strv_length(shelf->paths);
    g_auto(GStrv) paths = g_new0(char *, count + 2);
    bool used = false;
    for (guint i = 0; i < count; i++) {
        paths[i] = seek(shelf->paths[i], folder);
        used |= !g_str_equal(paths[i], shelf->paths[i]);
    }
    /* It stands for one renamed folder; any others are still to be found. */
    guint slot = 0;
    while (slot < count &&
           (dw_is_sound_file_name(paths[slot]) || g_file_test(paths[slot], G_FILE_TEST_EXISTS)))
        slot++;
    if (!used) {
        g_free(paths[slot]);
        paths[slot] = g_strdup(folder);
    }
    g_auto(GStrv) answers = g_new0(char *, g_strv_length(shelf->answer_paths) + 1);
    for (int i = 0; shelf->answer_paths[i]; i++)
        answers[i] = seek(shelf->answer_paths[i], folder);
    return dw_shelf_new((const char *const *)paths, (const char *const *)answers, shelf->builtin);
}
