#include "core/scroller/export/formats.h"

#include "core/base/i18n.h"
#include "core/scroller/play/music.h"
#include "core/scroller/text.h"
#include "core/sound/files/encoder.h"

enum {
    PASSAGE_BEATS = 128
};

static GBytes *render_mario_ai(const DwDocument *document, const DwExportOptions *options,
                               GError **error) {
    return dw_scroller_print_text(dw_as_scroller(document->level), DW_LEVEL_TEXT_MARIO_AI);
}

static GBytes *render_vglc(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    return dw_scroller_print_text(dw_as_scroller(document->level), DW_LEVEL_TEXT_VGLC);
}

static GBytes *render_text(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    const DwScroller *level = dw_as_scroller(document->level);
    return dw_scroller_print_text(level, level->form.format);
}

static bool write_music(const DwDocument *document, const char *path,
                        const DwExportOptions *options, GError **error) {
    const DwScroller *level = dw_as_scroller(document->level);
    const int beats = level->width + DW_NOTE_BEATS;
    g_autoptr(DwEncoder) encoder = dw_encoder_new(path, error);
    g_autoptr(DwOrchestra) orchestra = dw_orchestra_new();
    for (int first = 0; encoder && first < beats; first += PASSAGE_BEATS) {
        const int end = MIN(first + PASSAGE_BEATS, beats);
        g_autoptr(DwClip) clip =
            dw_orchestra_play(orchestra, level, DW_ALL_VOICES, (DwColumns){first, end - 1});
        if (!dw_encoder_write(encoder, clip->samples, clip->frames, error) ||
            !dw_export_proceed(options, (double)end / beats, error))
            return false;
    }
    return encoder && dw_encoder_finish(encoder, error);
}

static bool write_walk(const DwDocument *document, const char *path, const DwExportOptions *options,
                       GError **error) {
    /* The encoder goes by the path's extension, whichever format is asked. */
    return dw_wav_format.write(document, path, options, error);
}

const DwExportFormat dw_scroller_text_format = {"txt", N_("Level text, in its own format"),
                                                .render = render_text};
const DwExportFormat dw_scroller_mario_ai_format = {
    "mario-ai.txt", N_("Level text for the Mario AI Framework"), .render = render_mario_ai};
const DwExportFormat dw_scroller_vglc_format = {"vglc.txt", N_("Level text for the VGLC"),
                                                .render = render_vglc};
const DwExportFormat dw_scroller_music_wav_format = {"wav", N_("WAV recording of the music"),
                                                     .write = write_music};
const DwExportFormat dw_scroller_music_flac_format = {"flac", N_("FLAC recording of the music"),
                                                      .write = write_music};
const DwExportFormat dw_scroller_music_ogg_format = {"ogg", N_("Ogg recording of the music"),
                                                     .write = write_music};
const DwExportFormat dw_scroller_walk_wav_format = {"walk.wav", N_("WAV recording of the walk"),
                                                    .write = write_walk};
const DwExportFormat dw_scroller_walk_flac_format = {"walk.flac", N_("FLAC recording of the walk"),
                                                     .write = write_walk};
const DwExportFormat dw_scroller_walk_ogg_format = {"walk.ogg", N_("Ogg recording of the walk"),
                                                    .write = write_walk};
