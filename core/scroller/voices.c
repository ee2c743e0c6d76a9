#include "core/scroller/voices.h"

#include "core/base/memory.h"

unsigned dw_scroller_sounding_voices(const DwScroller *level) {
    unsigned voices = 0;
    for (int i = 0; i < level->width * level->height; i++)
        if (dw_cell_voice(level->cells[i]) != DW_VOICE_NONE)
            voices |= 1U << dw_cell_voice(level->cells[i]);
    return voices;
}

DwVoices *dw_scroller_split(const DwScroller *level) {
    DwVoices *voices = DW_NEW(DwVoices, 1);
    voices->width = level->width;
    voices->height = level->height;
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        voices->heights[voice] = DW_NEW(int, level->width);
    for (int height = 1; height <= level->height; height++)
        for (int x = 0; x < level->width; x++) {
            const DwVoice voice = dw_cell_voice(dw_scroller_cell(level, x, height));
            if (voice != DW_VOICE_NONE)
                voices->heights[voice][x] = height;
        }
    return voices;
}

void dw_voices_free(DwVoices *voices) {
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        g_free(voices->heights[voice]);
    g_free(voices);
}

DwScroller *dw_voices_rebuild(const DwVoices *voices) {
    DwScroller *level = dw_scroller_new(voices->width, voices->height);
    /* From the bottom up, so that each fill stops on the note below it. */
    for (int x = 0; x < voices->width; x++)
        for (int height = 1; height <= voices->height; height++)
            for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
                if (voices->heights[voice][x] == height)
                    dw_column_put(level, x, height, dw_voice_cell(voice));
    return level;
}
