#pragma once

#include "core/base/error.h"

/* Which of two sounds is more tense. */
typedef enum {
    DW_CHOICE_A,
    DW_CHOICE_B,
    DW_CHOICE_BOTH,
    DW_CHOICE_NEITHER,
    DW_CHOICE_COUNT,
} DwChoice;

typedef struct {
    const char *a, *b; /* the names of two different sounds */
    DwChoice choice;
    const char *listener; /* may be "" */
    const char *id;       /* tells it from every other answer; "" if its file gave none */
} DwAnswer;

/* What listeners have said. Belongs to one thread at a time. */
typedef struct DwAnswers DwAnswers;

DwAnswers *dw_answers_new(void);
DwAnswers *dw_answers_copy(const DwAnswers *answers);
void dw_answers_free(DwAnswers *answers);

int dw_answers_count(const DwAnswers *answers);

/* Oldest first. Valid until the answers change. */
const DwAnswer *dw_answers_get(const DwAnswers *answers, int index);

/* Adds a copy of `answer`. If its `id` is NULL it is given a new one. */
void dw_answers_add(DwAnswers *answers, DwAnswer answer);

/* Takes back the newest answer with this id. False if there is none. */
bool dw_answers_undo(DwAnswers *answers, const char *id);

/* Adds those of `more` that are not there yet, and returns how many they were. Answers without ids
 * may repeat, so each is kept as often as whichever side has it more. */
int dw_answers_merge(DwAnswers *answers, const DwAnswers *more);

/* Merges a CSV file: this program's own, or rows of "more tense, less tense". Returns how many
 * answers were new; on failure -1, with nothing changed. Answers with no listener and no id are
 * credited to their file, which is recognised again when it has grown or been renamed. What is
 * assumed or passed over gets a note. */
int dw_answers_import(DwAnswers *answers, const char *path, GError **error);

/* Writes CSV in one step: both the saved and the exported form. */
bool dw_answers_save(const DwAnswers *answers, const char *path, GError **error);

/* One sound's record. */
typedef struct {
    const char *name; /* borrowed from the answers */
    int wins, losses, ties;
    double score; /* the 2016 paper's: (wins - losses) / the number of sounds compared */
} DwRanked;

/* An array of DwRanked, most tense first, and by name on a tie. */
GArray *dw_answers_rank(const DwAnswers *answers);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwAnswers, dw_answers_free)
