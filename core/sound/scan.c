#include "core/sound/scan.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "core/base/workers.h"
#include "core/sound/files/cache.h"
#include "core/sound/files/tag-files.h"
#include "core/sound/names.h"
#include "core/sound/predictor.h"

enum {
    /* Each may hold a minute of samples. */
    MOST_THREADS = 8
};

typedef struct {
    char *path, *name;
    DwSoundAnalysis *analysis;
    GError *error;
} File;

typedef struct {
    const DwScanOptions *options;
    GArray *files;
    GHashTable *seen, *names;
    GPtrArray *warnings;
    GMutex progress_lock;
    int done;
} Scan;

DwScanOptions dw_scan_defaults(void) {
    g_autofree char *folder =
        g_build_filename(g_get_user_cache_dir(), "dreadwright", "analyses", NULL);
    return (DwScanOptions){.cache_folder = g_intern_string(folder)};
}

static void clear_file(void *data) {
    File *file = data;
    g_free(file->path);
    g_free(file->name);
    g_clear_pointer(&file->analysis, g_atomic_rc_box_release);
    g_clear_error(&file->error);
}

static bool should_stop(const Scan *scan) {
    return scan->files->len > DW_SCAN_MAX_FILES ||
           (scan->options->cancelled && *scan->options->cancelled);
}

static bool is_taken(const Scan *scan, const char *name) {
    g_autofree char *key = dw_sound_name_key(name);
    return !*name || g_hash_table_contains(scan->names, key) ||
           (scan->options->with_builtin && dw_library_find(dw_library_builtin(), name) >= 0);
}

static char *choose_name(const Scan *scan, const char *path) {
    g_autofree char *plain = dw_sound_name_from(strrchr(path, '/') + 1);
    if (!is_taken(scan, plain))
        return g_steal_pointer(&plain);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *joined = g_strconcat(strrchr(folder, '/') + 1, "/", plain, NULL);
    g_autofree char *qualified = dw_sound_name_from(joined);
    char *name = g_strdup(qualified);
    for (int copy = 2; is_taken(scan, name); copy++) {
        g_free(name);
        name = g_strdup_printf("%s (%d)", qualified, copy);
    }
    return name;
}

/* A folder reached twice, perhaps through a link that loops, counts once. */
static bool is_new(Scan *scan, const char *path) {
    char *real = dw_system_real_path(path);
    return g_hash_table_add(scan->seen, real ? real : g_strdup(path));
}

static void add_file(Scan *scan, const char *path) {
    if (!g_hash_table_add(scan->seen, g_strdup(path)))
        return;
    const File file = {.path = g_strdup(path), .name = choose_name(scan, path)};
    g_hash_table_add(scan->names, dw_sound_name_key(file.name));
    g_array_append_val(scan->files, file);
}

static int by_bytes(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void add_folder(Scan *scan, const char *folder, GPtrArray *deeper) {
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    if (!listing) {
        /* GDir does not keep the system's reason, which opening it as a file meets again. */
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) bytes = dw_file_read(folder, 0, &error);
        if (!bytes)
            g_ptr_array_add(scan->warnings, g_strdup(error->message));
        return;
    }
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = NULL; (name = g_dir_read_name(listing));)
        if (*name != '.')
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, by_bytes);
    for (guint i = 0; i < paths->len && !should_stop(scan); i++) {
        if (g_file_test(paths->pdata[i], G_FILE_TEST_IS_DIR))
            g_ptr_array_add(deeper, g_strdup(paths->pdata[i]));
        else if (dw_is_sound_file_name(paths->pdata[i]))
            add_file(scan, paths->pdata[i]);
    }
}

/* Breadth first, so that the files nearest the top get the plain names. */
static void add_path(Scan *scan, const char *path) {
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    if (g_file_test(absolute, G_FILE_TEST_IS_DIR))
        g_ptr_array_add(folders, g_steal_pointer(&absolute));
    else
        add_file(scan, absolute);
    for (guint i = 0; i < folders->len && !should_stop(scan); i++)
        if (is_new(scan, folders->pdata[i]))
            add_folder(scan, folders->pdata[i], folders);
}

static void analyse_file(int index, int worker, void *data) {
    Scan *scan = data;
    const DwScanOptions *options = scan->options;
    File *file = &g_array_index(scan->files, File, index);
    if (should_stop(scan))
        return;
    file->analysis = g_atomic_rc_box_new0(DwSoundAnalysis);
    dw_cache_analyse(options->cache_folder, file->path, file->analysis, &file->error);
    g_mutex_lock(&scan->progress_lock);
    if (options->progress)
        options->progress(++scan->done, (int)scan->files->len, options->progress_data);
    g_mutex_unlock(&scan->progress_lock);
}

static void tag_by_folder(DwSound *sounds, int count, GPtrArray *warnings) {
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) members =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (int i = 0; i < count; i++) {
        g_autofree char *folder = g_path_get_dirname(sounds[i].path);
        if (!g_hash_table_contains(members, folder)) {
            g_ptr_array_add(folders, g_strdup(folder));
            g_hash_table_insert(members, folders->pdata[folders->len - 1], g_ptr_array_new());
        }
        g_ptr_array_add(g_hash_table_lookup(members, folder), &sounds[i]);
    }
    for (guint i = 0; i < folders->len; i++) {
        const GPtrArray *group = g_hash_table_lookup(members, folders->pdata[i]);
        dw_tag_files_read(folders->pdata[i], (DwSound *const *)group->pdata, (int)group->len,
                          warnings);
    }
}

static DwLibrary *assemble(Scan *scan) {
    const int builtin = scan->options->with_builtin ? dw_library_count(dw_library_builtin()) : 0;
    g_autofree DwSound *sounds = DW_NEW(DwSound, (int)scan->files->len + builtin);
    int count = 0;
    for (guint i = 0; i < scan->files->len; i++) {
        const File *file = &g_array_index(scan->files, File, i);
        if (file->error)
            g_ptr_array_add(scan->warnings, g_strdup(file->error->message));
        else
            sounds[count++] = (DwSound){
                .name = file->name,
                .octave = DW_NO_OCTAVE,
                .suspense = DW_NO_SUSPENSE,
                .seconds = file->analysis->seconds,
                .path = file->path,
                .analysis = file->analysis,
                .prediction = dw_predictor_tension(dw_predictor_builtin(), file->analysis),
            };
    }
    tag_by_folder(sounds, count, scan->warnings);
    for (int i = 0; i < builtin; i++)
        sounds[count++] = *dw_library_sound(dw_library_builtin(), i);
    g_ptr_array_add(scan->warnings, NULL);
    return dw_library_new(sounds, count, (const char *const *)scan->warnings->pdata);
}

DwLibrary *dw_library_scan(const char *const *paths, const DwScanOptions *options, GError **error) {
    g_assert(paths && options);
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(File));
    g_array_set_clear_func(files, clear_file);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    Scan scan = {
        .options = options, .files = files, .seen = seen, .names = names, .warnings = warnings};
    for (; *paths; paths++)
        add_path(&scan, *paths);
    if (files->len > DW_SCAN_MAX_FILES) {
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT,
                    _("A library can hold at most %d sound files. Choose a smaller folder."),
                    DW_SCAN_MAX_FILES);
        return NULL;
    }
    const int threads = options->threads > 0 ? options->threads : (int)g_get_num_processors();
    g_autoptr(DwWorkers) workers = dw_workers_new(MIN(threads, MOST_THREADS));
    g_mutex_init(&scan.progress_lock);
    dw_workers_run(workers, (int)files->len, analyse_file, &scan);
    g_mutex_clear(&scan.progress_lock);
    if (!should_stop(&scan))
        return assemble(&scan);
    g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_INTR, _("The analysis was cancelled"));
    return NULL;
}
