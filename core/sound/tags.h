#pragma once

#include "core/sound/library.h"

typedef enum {
    DW_TAG_INSTRUMENT,
    DW_TAG_NOTE,
    DW_TAG_OCTAVE,
    DW_TAG_SUSPENSE,
    DW_TAG_COUNT,
} DwTag;

/* The file beside the sounds that edits are saved in. It overrides other tables and file names. */
#define DW_TAGS_FILE_NAME "dreadwright-tags.csv"

/* A tag as text to edit: "" if it is not set. Free it with g_free(). */
char *dw_sound_tag_text(const DwSound *sound, DwTag tag);

/* Semitones above C, 0 to 11, or -1 if the sound has no note. */
int dw_sound_pitch_class(const DwSound *sound);

/* Sets a tag from what a person typed, or fails with what is allowed. "" clears it. A note may be
 * flat and may bring its octave, as in "Bb3". An instrument's text is interned. */
bool dw_sound_set_tag(DwSound *sound, DwTag tag, const char *text, GError **error);

/* Stores the tags of a sound from a file in DW_TAGS_FILE_NAME beside it, keeping the other rows. */
bool dw_sound_save_tags(const DwSound *sound, GError **error);
