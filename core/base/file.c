#include "core/base/file.h"

#include "core/base/i18n.h"
#include "core/base/system.h"

#include <errno.h>
#include <glib/gstdio.h>

static void set_read_error(GError **error, const char *path, int code) {
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, DW_ERROR, DW_ERROR_FILE, _("Cannot read %s: %s"), name, g_strerror(code));
}

GBytes *dw_file_read(const char *path, gsize limit, GError **error) {
    g_assert(path);
    FILE *file = g_fopen(path, "rbe");
    if (!file) {
        set_read_error(error, path, errno);
        return NULL;
    }
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    guint8 block[16384];
    size_t got = 0;
    while (bytes->len <= limit && (got = fread(block, 1, sizeof block, file)) > 0)
        g_byte_array_append(bytes, block, (guint)got);
    const int code = ferror(file) ? errno : 0;
    fclose(file);
    if (code) {
        set_read_error(error, path, code);
        return NULL;
    }
    if (bytes->len > limit) {
        g_autofree char *name = g_filename_display_name(path);
        g_autofree char *most = g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS);
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT, _("%s is larger than the limit of %s"), name,
                    most);
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

char *dw_file_stamp(const char *path, gsize limit) {
    g_autoptr(GBytes) bytes =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? dw_file_read(path, limit, NULL) : NULL;
    return bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
}

bool dw_file_write(const char *path, const void *data, gsize size, GError **error) {
    g_assert(path && (data || size == 0));
    const int code = dw_system_write_file(path, data, size);
    if (!code)
        return true;
    g_autofree char *name = g_filename_display_name(path);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot write %s: %s"), name, g_strerror(code));
}
