#pragma once

#include "core/scroller/edit/document.h"

/* One gesture, in a lane or on the level, as edits to the document that it began on. */
typedef struct {
    DwDocument *base;
    DwVoiceEditKind kind;
    DwVoice voice;
    int *values;        /* for each column: the height drawn, 0 for a rest, or DW_UNTOUCHED */
    GArray *cell_edits; /* of DwVoiceEdit, for the kinds that go cell by cell; else NULL */
    int first_x, last_x, last_height;
} DwVoiceStroke;

enum {
    DW_UNTOUCHED = -1,
};

/* Begins at a column. A height of 0 erases. */
DwVoiceStroke *dw_voice_stroke_new(const DwDocument *base, DwVoiceEditKind kind, DwVoice voice,
                                   int x, int height);
void dw_voice_stroke_free(DwVoiceStroke *stroke);

/* Goes on in a straight line through every column or cell on the way. A lock spans from where it
 * began, and the start or exit goes to where it ends. False if that changed nothing. */
bool dw_voice_stroke_move(DwVoiceStroke *stroke, int x, int height);

/* An array of DwVoiceEdit. */
GArray *dw_voice_stroke_edits(const DwVoiceStroke *stroke);

/* Where a voice usually is in a column: on the ground, or a jump above it. */
int dw_voice_natural_height(const DwScroller *level, DwVoice voice, int x);

/* Where a note asked for at `height` goes: a creature takes the nearest footing, or 0 if there is
 * none. */
int dw_voice_settle(const DwScroller *level, DwVoice voice, int x, int height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwVoiceStroke, dw_voice_stroke_free)
