/* The walk along the critical path, as a sound file. The encoder goes by the path's extension. */
#include "core/base/i18n.h"
#include "core/document/sounds.h"
#include "core/export/export.h"
#include "core/export/loops.h"
#include "core/export/soundscape.h"

static bool write_walk(const DwDocument *document, const char *path, const DwExportOptions *options,
                       GError **error) {
    g_autoptr(DwLibrary) library = dw_export_library(document, options, error);
    if (!library)
        return false;
    g_autoptr(DwReport) report = dw_report_new(document);
    int place = 0;
    if (dw_report_count_missing_sounds(report, library, &place) > 0)
        return DW_FAIL(error, DW_ERROR_FILE,
                       _("The sound “%s” of %s cannot be found. Relink or replace it first."),
                       dw_report_missing_sound(report, library, place),
                       report->places[place].title);
    g_autoptr(DwSoundscape) soundscape = dw_soundscape_new(document, library);
    const DwWalkOptions following = {options->progress, options->progress_data,
                                     options->cancellable};
    return dw_walk_save(soundscape->walk, soundscape->scene, library, path, &following, error);
}

const DwExportFormat dw_wav_format = {
    .extension = "wav", .title = N_("WAV recording of the walk"), .write = write_walk};
const DwExportFormat dw_flac_format = {
    .extension = "flac", .title = N_("FLAC recording of the walk"), .write = write_walk};
const DwExportFormat dw_ogg_format = {
    .extension = "ogg", .title = N_("Ogg recording of the walk"), .write = write_walk};
