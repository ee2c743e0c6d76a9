#include "core/tension/presets.h"

#include "core/base/i18n.h"
#include "core/tension/table.h"

#include <errno.h>
#include <glib/gstdio.h>

static const char EXTENSION[] = ".csv";

static char *folder_of_presets(void) {
    return g_build_filename(g_get_user_data_dir(), "dreadwright", "curves", NULL);
}

/* Only what a file's name cannot hold is escaped, so a file put there by hand is found too. */
static char *path_of(const char *name) {
    g_autofree char *folder = folder_of_presets();
    g_autoptr(GString) file = g_string_new(name);
    g_string_replace(file, "/", "%2F", 0);
    return g_build_filename(folder, g_string_append(file, EXTENSION)->str, NULL);
}

static int compare_names(gconstpointer a, gconstpointer b) {
    return g_utf8_collate(*(const char *const *)a, *(const char *const *)b);
}

char **dw_presets_list(void) {
    g_autofree char *folder = folder_of_presets();
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    GPtrArray *names = g_ptr_array_new();
    for (const char *file = NULL; files && (file = g_dir_read_name(files));) {
        if (!g_str_has_suffix(file, EXTENSION) || !g_utf8_validate(file, -1, NULL))
            continue;
        GString *name = g_string_new_len(file, (gssize)(strlen(file) - strlen(EXTENSION)));
        g_string_replace(name, "%2F", "/", 0);
        g_ptr_array_add(names, g_string_free(name, FALSE));
    }
    g_ptr_array_sort(names, compare_names);
    g_ptr_array_add(names, NULL);
    return (char **)g_ptr_array_free(names, FALSE);
}

bool dw_preset_load(const char *name, DwCurve *out, GError **error) {
    g_assert(name && out);
    g_autofree char *path = path_of(name);
    return dw_curve_load(path, DW_TABLE_COMMAS_UNKNOWN, false, out, error);
}

bool dw_preset_save(const char *name, const DwCurve *curve, GError **error) {
    g_assert(name && curve);
    g_autofree char *folder = folder_of_presets();
    g_autofree char *path = path_of(name);
    g_mkdir_with_parents(folder, 0777);
    return dw_curve_save(curve, dw_curve_layout_for(path), path, error);
}

bool dw_preset_remove(const char *name, GError **error) {
    g_autofree char *path = path_of(name);
    return g_unlink(path) == 0 ||
           DW_FAIL(error, DW_ERROR_FILE, _("Cannot remove “%s”: %s"), name, g_strerror(errno));
}
