#pragma once

#include "core/sound/listening/answers-headings.h"

/* Which column of a table of answers holds what. */

typedef struct {
    int header;                           /* its row, or -1 */
    int first;                            /* the first row of answers */
    int columns[DW_ANSWERS_COLUMN_COUNT]; /* or -1. Without choices, sound A is the more tense. */
    bool inverted;                        /* the choice is of the less tense sound */
    bool numbered_sounds;                 /* "Sound 1" and "Sound 2" are sounds, not headings */
} DwAnswersLayout;

/* Finds the layout that a table starts with, and notes what it has to assume or pass over. */
bool dw_answers_find_layout(DwTable *table, DwAnswersLayout *layout, GError **error);

/* Files that were joined end to end have more headers. If `row` is one, `layout` follows it and
 * its `header` becomes `row`. */
bool dw_answers_follow_layout(const DwTable *table, int row, DwAnswersLayout *layout,
                              GError **error);

/* The DwChoice that a row's cell spells, in words or as one of the row's two sounds; or -1. */
int dw_answers_read_choice(const DwTable *table, int row, const DwAnswersLayout *layout);
