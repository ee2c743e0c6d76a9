#include "core/export/loops.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/document/sounds.h"

enum {
    LARGEST_LOOP = 1 << 30,
    MIDDLE_C = 60,
};

typedef struct {
    const DwExportOptions *options;
    atomic_bool cancelled;
} Reading;

static void heed_cancelling(int done, int total, void *data) {
    Reading *reading = data;
    reading->cancelled = !dw_export_proceed(reading->options, 0, NULL);
}

DwLibrary *dw_export_library(const DwDocument *document, const DwExportOptions *options,
                             GError **error) {
    if (options->no_loops || dw_shelf_is_stocked(document->sounds.shelf))
        return dw_document_library(document);
    Reading reading = {options, false};
    DwScanOptions scan = dw_scan_defaults();
    scan.progress = heed_cancelling;
    scan.progress_data = &reading;
    scan.cancelled = &reading.cancelled;
    DwLibrary *library = dw_shelf_read(document->sounds.shelf, scan, NULL, error);
    if (reading.cancelled && !library) {
        g_clear_error(error);
        dw_export_proceed(options, 0, error);
    }
    return library;
}

/* A sampler chunk with one forward loop over the whole sound, which engines read as "repeat". */
static GBytes *mark_as_loop(GBytes *wave, int frames) {
    guint32 words[] = {60, 0, 0, 1000000000 / DW_CLIP_RATE, MIDDLE_C, 0, 0, 0, 1, 0,
                       /* The loop: its id, type, first and last frames, fraction and count. */
                       0, 0, 0, (guint32)frames - 1, 0, 0};
    for (int i = 0; i < DW_COUNT(words); i++)
        words[i] = GUINT32_TO_LE(words[i]);
    GByteArray *bytes = g_bytes_unref_to_array(wave);
    g_byte_array_append(bytes, (const guint8 *)"smpl", 4);
    g_byte_array_append(bytes, (const guint8 *)words, sizeof words);
    const guint32 size = GUINT32_TO_LE(bytes->len - 8);
    memcpy(bytes->data + 4, &size, sizeof size);
    return g_byte_array_free_to_bytes(bytes);
}

static const char *add_loop(DwBundle *bundle, const DwLibrary *library, int sound, GError **error) {
    g_autofree char *scratch = dw_bundle_scratch_path(bundle, "wav", error);
    g_autoptr(DwClip) clip = scratch ? dw_library_load(library, sound, error) : NULL;
    if (!clip || !dw_clip_save(clip, scratch, error))
        return NULL;
    GBytes *wave = dw_file_read(scratch, LARGEST_LOOP, error);
    /* Replacing a file waits for the disk; making a new one does not. */
    remove(scratch);
    if (!wave)
        return NULL;
    g_autoptr(GBytes) loop = mark_as_loop(wave, clip->frames);
    return dw_bundle_add(bundle, dw_library_sound(library, sound)->name, "wav", loop, error);
}

const char **dw_loops_add(DwBundle *bundle, const DwDocument *document, const DwReport *report,
                          GError **error) {
    const DwExportOptions *options = dw_bundle_options(bundle);
    g_autoptr(DwLibrary) library = dw_export_library(document, options, error);
    if (!library)
        return NULL;
    const int count = report->place_count + (report->steps ? report->path_length : 0);
    g_autofree const char **paths = DW_NEW(const char *, count);
    g_autofree const char **written = DW_NEW(const char *, dw_library_count(library));
    const int most = MIN(count, dw_library_count(library));
    for (int i = 0, done = 0; !options->no_loops && i < count; i++) {
        const char *name = i < report->place_count ? report->places[i].sound
                                                   : report->steps[i - report->place_count].sound;
        const int sound = name ? dw_library_find(library, name) : -1;
        if (sound < 0)
            continue;
        if (!written[sound]) {
            if (!dw_export_proceed(options, 0.95 * done++ / most, error))
                return NULL;
            written[sound] = add_loop(bundle, library, sound, error);
        }
        if (!written[sound])
            return NULL;
        paths[i] = written[sound];
    }
    return g_steal_pointer(&paths);
}
