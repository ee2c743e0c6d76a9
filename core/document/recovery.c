#include "core/document/recovery.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "core/document/format.h"

#include <glib/gstdio.h>

/* NAME.dread is an ordinary document; NAME.origin has its stamp, a line break and its path; the
 * lock is on NAME.lock, which unlike the others is never replaced. */
struct DwRecovery {
    char *stem;
    int lock; /* a descriptor, or -1 */
};

void dw_unsaved_clear(DwUnsaved *unsaved) {
    g_clear_pointer(&unsaved->document, dw_document_unref);
    g_clear_pointer(&unsaved->path, g_free);
    g_clear_pointer(&unsaved->stamp, g_free);
}

static DwRecovery *recovery_named(const char *folder, const char *name) {
    DwRecovery *recovery = DW_NEW(DwRecovery, 1);
    *recovery = (DwRecovery){g_build_filename(folder, name, NULL), -1};
    return recovery;
}

DwRecovery *dw_recovery_new(const char *folder) {
    g_autofree char *name = g_uuid_string_random();
    return recovery_named(folder, name);
}

static char *file_of(const DwRecovery *recovery, const char *extension) {
    return g_strconcat(recovery->stem, extension, NULL);
}

static void unlock(DwRecovery *recovery) {
    if (recovery->lock >= 0)
        g_close(recovery->lock, NULL);
    recovery->lock = -1;
}

static bool take_lock(DwRecovery *recovery) {
    g_autofree char *path = file_of(recovery, ".lock");
    if (recovery->lock < 0)
        recovery->lock = dw_system_open_lock(path);
    return recovery->lock >= 0 && dw_system_try_lock(recovery->lock);
}

static void read_origin(const DwRecovery *recovery, DwUnsaved *unsaved) {
    g_autofree char *path = file_of(recovery, ".origin");
    g_autofree char *text = NULL;
    const char *line_break =
        g_file_get_contents(path, &text, NULL, NULL) ? strchr(text, '\n') : NULL;
    if (!line_break || !line_break[1])
        return;
    unsaved->path = g_strdup(line_break + 1);
    unsaved->stamp = g_strndup(text, (gsize)(line_break - text));
}

DwRecovery *dw_recovery_claim(const char *folder, DwUnsaved *unsaved) {
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; files && (name = g_dir_read_name(files));) {
        if (!g_str_has_suffix(name, ".dread"))
            continue;
        g_autofree char *stem = g_strndup(name, strlen(name) - strlen(".dread"));
        g_autoptr(DwRecovery) recovery = recovery_named(folder, stem);
        g_autofree char *path = file_of(recovery, ".dread");
        unsaved->document = take_lock(recovery) ? dw_document_load(path, NULL) : NULL;
        if (unsaved->document) {
            read_origin(recovery, unsaved);
            return g_steal_pointer(&recovery);
        }
    }
    return NULL;
}

bool dw_recovery_write(DwRecovery *recovery, const DwUnsaved *unsaved, GError **error) {
    g_assert(recovery && unsaved->document);
    g_autofree char *folder = g_path_get_dirname(recovery->stem);
    g_autofree char *document = file_of(recovery, ".dread");
    g_autofree char *origin = file_of(recovery, ".origin");
    g_autofree char *text =
        g_strconcat(unsaved->stamp ? unsaved->stamp : "", "\n", unsaved->path, NULL);
    /* If either of these fails, so does the writing, which says why. */
    g_mkdir_with_parents(folder, 0700);
    take_lock(recovery);
    return dw_file_write(origin, text, strlen(text), error) &&
           dw_document_save(unsaved->document, document, error);
}

void dw_recovery_discard(DwRecovery *recovery) {
    static const char *const extensions[] = {".dread", ".origin", ".lock"};
    for (int i = 0; recovery->lock >= 0 && i < DW_COUNT(extensions); i++) {
        g_autofree char *path = file_of(recovery, extensions[i]);
        g_unlink(path);
    }
    unlock(recovery);
}

void dw_recovery_free(DwRecovery *recovery) {
    unlock(recovery);
    g_free(recovery->stem);
    g_free(recovery);
}
