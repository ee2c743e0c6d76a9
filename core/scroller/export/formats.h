#pragma once

#include "core/export/export.h"

/* The formats that a side-scroller writes in its own way. Its plain audio files are its music. */
extern const DwExportFormat dw_scroller_tmx_format;
extern const DwExportFormat dw_scroller_text_format, dw_scroller_mario_ai_format,
    dw_scroller_vglc_format;
extern const DwExportFormat dw_scroller_music_wav_format, dw_scroller_music_flac_format,
    dw_scroller_music_ogg_format;
extern const DwExportFormat dw_scroller_walk_wav_format, dw_scroller_walk_flac_format,
    dw_scroller_walk_ogg_format;
