#include "core/base/location.h"

#include "core/base/memory.h"
#include "core/base/system.h"

char *dw_locate(const char *built, const char *installed, const char *configured) {
    g_autofree char *program = dw_system_program_path();
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
    const char *const places[] = {built, installed};
    for (int i = 0; folder && i < DW_COUNT(places); i++) {
        g_autofree char *path = g_canonicalize_filename(places[i], folder);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
    return g_strdup(configured);
}
