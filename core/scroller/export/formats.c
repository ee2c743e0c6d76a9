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
    return dw_scroller_print_text(document->level, DW_LEVEL_TEXT_MARIO_AI);
}

static GBytes *render_vglc(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    return dw_scroller_print_text(document->level, DW_LEVEL_TEXT_VGLC);
}

static GBytes *render_text(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    const DwScroller *level = document->level;
    return dw_scroller_print_text(level, level->form.format);
}

static bool write_music(const DwDocument *document, const char *path,
                        const DwExportOptions *options, GError **error) {
    const DwScroller *level = document->level;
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

static const DwExportFormat OWN[] = {
    {"txt", N_("Level text, in its own format"), .render = render_text},
    {"mario-ai.txt", N_("Level text for the Mario AI Framework"), .render = render_mario_ai},
    {"vglc.txt", N_("Level text for the VGLC"), .render = render_vglc},
    {"wav", N_("WAV recording of the music"), .write = write_music},
    {"flac", N_("FLAC recording of the music"), .write = write_music},
    {"ogg", N_("Ogg recording of the music"), .write = write_music},
    {"walk.wav", N_("WAV recording of the walk"), .write = write_walk},
    {"walk.flac", N_("FLAC recording of the walk"), .write = write_walk},
    {"walk.ogg", N_("Ogg recording of the walk"), .write = write_walk},
};

const DwExportFormat *const dw_scroller_formats[] = {&dw_png_format,
                                                     &dw_svg_format,
                                                     &dw_pdf_format,
                                                     &dw_scroller_tmx_format,
                                                     &OWN[0],
                                                     &OWN[1],
                                                     &OWN[2],
                                                     &dw_csv_format,
                                                     &OWN[3],
                                                     &OWN[4],
                                                     &OWN[5],
                                                     &OWN[6],
                                                     &OWN[7],
                                                     &OWN[8],
                                                     NULL};
