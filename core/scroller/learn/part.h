#pragma once

#include "core/scroller/neat/genome.h"
#include "core/scroller/style.h"

/* The inside of a DwStyle. */

enum {
    DW_PHRASE_MAX_LENGTH = 24,
    DW_PHRASE_MAX_HEIGHT = 12,
    DW_PHRASE_MAX_COUNT = 1000000,
    DW_PART_MAX_PHRASES = 64,
    DW_PHRASE_GAP = -1,
};

/* A run of notes that belong together: a stair, a row of bricks, a group of enemies. */
typedef struct {
    int count; /* how often it was heard */
    int length;
    /* Above the ground, 0 for a rest. The ground's own phrases are hills, or else patterns of
     * DW_PHRASE_GAP. */
    int heights[DW_PHRASE_MAX_LENGTH];
} DwPhrase;

/* What a style knows of one voice. */
typedef struct {
    double density; /* the share of columns with a note; for the ground, with a hill */
    int phrase_count;
    DwPhrase phrases[DW_PART_MAX_PHRASES];
    DwGenome genome; /* has no inputs if the voice has no network */
} DwPart;

struct DwStyle {
    DwMethod method;
    char *name, *unknown; /* shared, or NULL */
    DwPart parts[DW_VOICE_COUNT];
};

/* An empty style, and an unshared copy of one. */
DwStyle *dw_style_new(DwMethod method);
DwStyle *dw_style_copy(const DwStyle *style);
