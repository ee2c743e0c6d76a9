#pragma once

#include "core/scroller/column.h"

/* A level as music: each voice's height in every column, 0 for a rest. */
typedef struct {
    int width, height;
    int *heights[DW_VOICE_COUNT];
} DwVoices;

/* The set of voices that sound anywhere in the level. */
unsigned dw_scroller_sounding_voices(const DwScroller *level);

DwVoices *dw_scroller_split(const DwScroller *level);
void dw_voices_free(DwVoices *voices);

/* Draws the voices on an empty level, filling in below ground, stones and pipes. */
DwScroller *dw_voices_rebuild(const DwVoices *voices);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwVoices, dw_voices_free)
