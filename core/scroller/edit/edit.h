#pragma once

#include "core/scroller/level.h"

typedef enum {
    /* Gives `voice` the height `value` over the columns, 0 to erase it, and locks it there. A pipe
     * is widened to two columns. */
    DW_VOICE_EDIT_DRAW,
    DW_VOICE_EDIT_LOCK,
    DW_VOICE_EDIT_UNLOCK,
    /* Makes the level `value` columns long, moving its exit. */
    DW_VOICE_EDIT_LENGTH,
    /* Like DRAW, but keeps what the voice already has in those columns, creatures and pipes aside.
     */
    DW_VOICE_EDIT_PAINT,
    /* Removes whatever is at the height `value`, with the pile that rests on it, and locks its
     * voice there. The start and exit stay. */
    DW_VOICE_EDIT_REMOVE,
    /* Move the mark to the place to stand that is nearest the first column and the height `value`.
     */
    DW_VOICE_EDIT_START,
    DW_VOICE_EDIT_EXIT,
} DwVoiceEditKind;

/* One change by hand. Columns and values are brought within the level. */
typedef struct {
    DwVoiceEditKind kind;
    DwVoice voice; /* to lock or unlock every voice, DW_VOICE_NONE */
    DwColumns columns;
    int value;
} DwVoiceEdit;

/* Applies an edit to an unshared level, and returns the columns that now want accompanying: `last`
 * is below `first` if there are none, as after a lock or an unlock, which changes no cell. */
DwColumns dw_scroller_edit(DwScroller *level, const DwVoiceEdit *edit);

/* How many cells differ between two levels, in the columns and rows that both have. With `spared`,
 * those columns are not counted. */
int dw_scroller_count_changes(const DwScroller *a, const DwScroller *b, const DwColumns *spared);

/* The voices that the level's text format would write as others: the VGLC's has no ledges, and one
 * sort of enemy. */
unsigned dw_scroller_unwritable_voices(const DwScroller *level);

/* Locks the set of `voices`, and the unwritable ones, over the whole of an unshared level, and
 * unlocks the others. */
void dw_scroller_give_voices(DwScroller *level, unsigned voices);
