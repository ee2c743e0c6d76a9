#pragma once

#include "core/scroller/level.h"
#include "core/sound/clip.h"

/* A side-scroller as music: a voice is an instrument, a column is a beat, and a height is a step of
 * D harmonic minor. */

enum {
    DW_BEATS_PER_SECOND = 6,
    DW_BEAT_FRAMES = DW_CLIP_RATE / DW_BEATS_PER_SECOND,
    DW_NOTE_BEATS = 16, /* no note rings for longer */
    DW_TOP_PITCH = 22,  /* heights above this come back down by octaves */
};

/* The frequency of a voice at a height of 1 or more. */
double dw_music_hz(DwVoice voice, int height);

/* The instrument's name, in the user's language. */
const char *dw_music_instrument(DwVoice voice);

/* Synthesises one note, DW_NOTE_BEATS long. */
DwClip *dw_music_render_note(DwVoice voice, int height);

/* How many columns pass before a voice that holds its height is struck again. */
int dw_music_repeat(DwVoice voice);

/* Keeps the notes that it has synthesised, so that playing a level again after an edit is only a
 * matter of adding them up. For one thread at a time. */
typedef struct DwOrchestra DwOrchestra;

DwOrchestra *dw_orchestra_new(void);
void dw_orchestra_free(DwOrchestra *orchestra);

/* The set of `voices` during `beats`, with what still rings from before. The piece dies away over
 * DW_NOTE_BEATS past the last column. Passages join exactly, and stay under -1 dBFS. */
DwClip *dw_orchestra_play(DwOrchestra *orchestra, const DwScroller *level, unsigned voices,
                          DwColumns beats);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwOrchestra, dw_orchestra_free)
