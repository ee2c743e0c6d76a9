#pragma once

#include "core/base/table.h"
#include "core/sound/answers.h"

/* The words that people head a table of answers with, and answer in. */

typedef enum {
    DW_ANSWERS_A,
    DW_ANSWERS_B,
    DW_ANSWERS_CHOICE,
    DW_ANSWERS_LISTENER,
    DW_ANSWERS_ID,
    DW_ANSWERS_COLUMN_COUNT,
} DwAnswersColumn;

/* The words that are written to files. */
const char *dw_answers_heading(DwAnswersColumn column);
const char *dw_answers_choice_word(DwChoice choice);

/* The column of `row` with one of the usual headings of `column`, or -1. */
int dw_answers_find_heading(const DwTable *table, int row, DwAnswersColumn column);

/* Whether `row` has "Sound A" or "Sound 1", or for DW_ANSWERS_B "Sound B" or "Sound 2". */
bool dw_answers_has_sound_heading(const DwTable *table, int row, DwAnswersColumn column);

/* The column with one of the usual headings of the more tense sound, or of the less; or -1. */
int dw_answers_find_ranked_heading(const DwTable *table, int row, bool more);

/* 1 if a heading speaks of the more tense sound, -1 of the less tense, and 0 if it does not say. */
int dw_answers_heading_sense(const char *heading);

/* The same, but 0 unless it has no other words, as the name of a sound would. */
int dw_answers_heading_plain_sense(const char *heading);

/* Whether a heading is of a column that cannot bear on the ranking, such as remarks or dates. */
bool dw_answers_is_aside(const char *heading);

/* The DwChoice that a cell spells as this program does, or -1. */
int dw_answers_own_choice(const char *cell);

/* The DwChoice that a cell spells in another way, such as "left" or "2"; or -1. */
int dw_answers_other_choice(const char *cell);
