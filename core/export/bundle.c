#include "core/export/bundle.h"

#include "core/base/error.h"
#include "core/base/file.h"
#include "core/base/i18n.h"

#include <errno.h>
#include <glib/gstdio.h>

enum {
    LONGEST_NAME = 120, /* bytes */
    LARGEST_LIST = 4 << 20,
    LARGEST_FILE = 1 << 30,
};

static const char LIST_NAME[] = ".dreadwright-files";

struct DwBundle {
    const DwExportOptions *options;
    char *path, *folder_name, *folder;
    char *staging; /* inside the folder, so that moving a file out of it is one rename */
    bool made_folder;
    GHashTable *earlier; /* name to checksum, from the list of the last export */
    GHashTable *taken;   /* the names in use now, case folded */
    GPtrArray *names, *references;
    GString *list;
};

/* Letters and digits of any script, and nothing that a file system, a URI or a spreadsheet would
 * take for an instruction. */
static GString *safe_name(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *name = g_string_new(NULL);
    for (const char *at = valid; *at && name->len < LONGEST_NAME; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        const bool kept = g_unichar_isalnum(letter) || g_unichar_ismark(letter) ||
                          (letter == '-' && name->len > 0);
        g_string_append_unichar(name, kept ? letter : '_');
    }
    return name;
}

/* Two files never share a folder: a name that had to change gets a mark of what it was. */
static char *name_folder(const char *path) {
    g_autofree char *base = g_path_get_basename(path);
    char *dot = strrchr(base, '.');
    if (dot)
        *dot = '-';
    GString *name = safe_name(base);
    if (!g_str_equal(name->str, base)) {
        g_autofree char *mark = g_compute_checksum_for_string(G_CHECKSUM_SHA256, base, -1);
        g_string_append_printf(name, "-%.6s", mark);
    }
    return g_string_free(name, FALSE);
}

static void read_list(DwBundle *bundle) {
    g_autofree char *path = g_build_filename(bundle->folder, LIST_NAME, NULL);
    g_autoptr(GBytes) bytes =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? dw_file_read(path, LARGEST_LIST, NULL) : NULL;
    if (!bytes || g_bytes_get_size(bytes) == 0)
        return;
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) parts = g_strsplit(*line, "  ", 2);
        if (g_strv_length(parts) == 2 && !strchr(parts[1], '/'))
            g_hash_table_insert(bundle->earlier, g_strdup(parts[1]), g_strdup(parts[0]));
    }
}

DwBundle *dw_bundle_new(const char *path, const DwExportOptions *options) {
    g_assert(path && options);
    DwBundle *bundle = g_new0(DwBundle, 1);
    g_autofree char *parent = g_path_get_dirname(path);
    bundle->options = options;
    bundle->path = g_strdup(path);
    bundle->folder_name = name_folder(path);
    bundle->folder = g_build_filename(parent, bundle->folder_name, NULL);
    bundle->earlier = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    bundle->taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    bundle->names = g_ptr_array_new_with_free_func(g_free);
    bundle->references = g_ptr_array_new_with_free_func(g_free);
    bundle->list = g_string_new(NULL);
    read_list(bundle);
    return bundle;
}

static void remove_staging(const DwBundle *bundle) {
    g_autoptr(GDir) files = bundle->staging ? g_dir_open(bundle->staging, 0, NULL) : NULL;
    if (!files)
        return;
    for (const char *name = g_dir_read_name(files); name; name = g_dir_read_name(files)) {
        g_autofree char *path = g_build_filename(bundle->staging, name, NULL);
        g_unlink(path);
    }
    g_rmdir(bundle->staging);
}

void dw_bundle_free(DwBundle *bundle) {
    remove_staging(bundle);
    /* This fails, as it should, once the folder holds anything. */
    if (bundle->made_folder)
        g_rmdir(bundle->folder);
    g_free(bundle->path);
    g_free(bundle->folder_name);
    g_free(bundle->folder);
    g_free(bundle->staging);
    g_hash_table_unref(bundle->earlier);
    g_hash_table_unref(bundle->taken);
    g_ptr_array_unref(bundle->names);
    g_ptr_array_unref(bundle->references);
    g_string_free(bundle->list, TRUE);
    g_free(bundle);
}

const DwExportOptions *dw_bundle_options(const DwBundle *bundle) {
    return bundle->options;
}

static bool fail_to_write(GError **error, const char *path) {
    const char *reason = g_strerror(errno);
    g_autofree char *name = g_filename_display_name(path);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot write %s: %s"), name, reason);
}

static bool make_staging(DwBundle *bundle, GError **error) {
    if (bundle->staging)
        return true;
    bundle->made_folder = g_mkdir(bundle->folder, 0777) == 0;
    if (!bundle->made_folder && errno != EEXIST)
        return fail_to_write(error, bundle->path);
    g_autofree char *staging = g_build_filename(bundle->folder, ".dreadwright-XXXXXX", NULL);
    if (!g_mkdtemp(staging))
        return fail_to_write(error, bundle->folder);
    bundle->staging = g_steal_pointer(&staging);
    return true;
}

char *dw_bundle_scratch_path(DwBundle *bundle, const char *extension, GError **error) {
    return make_staging(bundle, error) ? g_strconcat(bundle->staging, "/.scratch.", extension, NULL)
                                       : NULL;
}

/* NULL if nothing has that name, and "" if what has it is not a plain, readable file. */
static char *checksum_on_disk(const DwBundle *bundle, const char *name) {
    g_autofree char *path = g_build_filename(bundle->folder, name, NULL);
    GStatBuf status;
    if (g_lstat(path, &status) != 0)
        return NULL;
    g_autoptr(GBytes) bytes =
        S_ISREG(status.st_mode) ? dw_file_read(path, LARGEST_FILE, NULL) : NULL;
    return bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : g_strdup("");
}

static bool is_ours(const DwBundle *bundle, const char *name, const char *found) {
    return found && *found && g_strcmp0(found, g_hash_table_lookup(bundle->earlier, name)) == 0;
}

static char *claim_name(DwBundle *bundle, const char *title, const char *extension,
                        const char *checksum) {
    g_autoptr(GString) stem = safe_name(title);
    for (int number = 1;; number++) {
        g_autofree char *name = number == 1
                                    ? g_strdup_printf("%s.%s", stem->str, extension)
                                    : g_strdup_printf("%s-%d.%s", stem->str, number, extension);
        g_autofree char *folded = g_utf8_casefold(name, -1);
        if (g_hash_table_contains(bundle->taken, folded))
            continue;
        g_autofree char *found = checksum_on_disk(bundle, name);
        /* An identical file is ours though the list was lost, as hidden files are in copying. */
        if (!found || is_ours(bundle, name, found) || g_str_equal(found, checksum)) {
            g_hash_table_add(bundle->taken, g_steal_pointer(&folded));
            return g_steal_pointer(&name);
        }
    }
}

static bool stage(DwBundle *bundle, char *name, const void *data, gsize size, GError **error) {
    g_ptr_array_add(bundle->names, name);
    g_autofree char *path = g_build_filename(bundle->staging, name, NULL);
    return dw_file_write(path, data, size, error);
}

const char *dw_bundle_add(DwBundle *bundle, const char *title, const char *extension, GBytes *bytes,
                          GError **error) {
    if (!make_staging(bundle, error))
        return NULL;
    g_autofree char *checksum = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
    char *name = claim_name(bundle, title, extension, checksum);
    if (!stage(bundle, name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error))
        return NULL;
    g_string_append_printf(bundle->list, "%s  %s\n", checksum, name);
    char *reference = g_strconcat(bundle->folder_name, "/", name, NULL);
    g_ptr_array_add(bundle->references, reference);
    return reference;
}

static void remove_leftovers(const DwBundle *bundle) {
    g_autofree const char **names =
        (const char **)g_hash_table_get_keys_as_array(bundle->earlier, NULL);
    for (const char **name = names; *name; name++) {
        if (g_ptr_array_find_with_equal_func(bundle->names, *name, g_str_equal, NULL))
            continue;
        g_autofree char *found = checksum_on_disk(bundle, *name);
        g_autofree char *path = g_build_filename(bundle->folder, *name, NULL);
        if (is_ours(bundle, *name, found))
            g_unlink(path);
    }
}

bool dw_bundle_commit(DwBundle *bundle, GBytes *bytes, GError **error) {
    g_assert(bytes);
    if (bundle->staging &&
        !stage(bundle, g_strdup(LIST_NAME), bundle->list->str, bundle->list->len, error))
        return false;
    /* The last step that can be expected to fail: what follows only renames within a folder. */
    if (!dw_file_write(bundle->path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error))
        return false;
    remove_leftovers(bundle);
    for (guint i = 0; i < bundle->names->len; i++) {
        g_autofree char *from = g_build_filename(bundle->staging, bundle->names->pdata[i], NULL);
        g_autofree char *to = g_build_filename(bundle->folder, bundle->names->pdata[i], NULL);
        if (g_rename(from, to) != 0)
            return fail_to_write(error, to);
    }
    return true;
}
