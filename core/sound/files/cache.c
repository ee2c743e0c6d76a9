#include "core/sound/files/cache.h"

#include "core/base/file.h"
#include "core/base/system.h"
#include "core/sound/files/decode.h"

#include <string.h>

enum {
    DIGEST_SIZE = 32
};

/* The cache never leaves its machine, so it holds the structure as it is in memory. */
typedef struct {
    DwSoundAnalysis analysis;
    guint8 digest[DIGEST_SIZE]; /* of the analysis and the state of its file */
} Entry;

static void digest_of(const DwSoundAnalysis *analysis, const DwFileState *status, guint8 *digest) {
    const gint64 state[] = {DW_ANALYSIS_VERSION,     status->size,
                            status->written_seconds, status->written_nanoseconds,
                            status->changed_seconds, status->changed_nanoseconds};
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)state, sizeof state);
    g_checksum_update(checksum, (const guchar *)analysis, sizeof *analysis);
    gsize size = DIGEST_SIZE;
    g_checksum_get_digest(checksum, digest, &size);
}

static bool recall(const char *entry_path, const DwFileState *status, DwSoundAnalysis *analysis) {
    g_autoptr(GBytes) bytes = dw_file_read(entry_path, sizeof(Entry), NULL);
    if (!bytes || g_bytes_get_size(bytes) != sizeof(Entry))
        return false;
    const Entry *entry = g_bytes_get_data(bytes, NULL);
    guint8 digest[DIGEST_SIZE];
    digest_of(&entry->analysis, status, digest);
    *analysis = entry->analysis;
    return memcmp(digest, entry->digest, DIGEST_SIZE) == 0;
}

bool dw_cache_analyse(const char *folder, const char *path, DwSoundAnalysis *analysis,
                      GError **error) {
    DwFileState status;
    g_autofree char *key = g_compute_checksum_for_string(G_CHECKSUM_SHA256, path, -1);
    g_autofree char *entry_path =
        folder && dw_system_file_state(path, &status) ? g_build_filename(folder, key, NULL) : NULL;
    if (entry_path && recall(entry_path, &status, analysis))
        return true;
    g_autoptr(DwClip) clip = dw_decode(path, error);
    if (!clip)
        return false;
    dw_clip_analyse(clip, analysis);
    if (entry_path && g_mkdir_with_parents(folder, 0700) == 0) {
        Entry entry = {.analysis = *analysis};
        digest_of(&entry.analysis, &status, entry.digest);
        dw_file_write(entry_path, &entry, sizeof entry, NULL);
    }
    return true;
}
