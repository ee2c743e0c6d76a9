#pragma once

#include "core/scroller/train.h"

/* Who writes the missing voices of a level that was left out. */
typedef enum {
    DW_ACCOMPANIST_DEFAULT,
    DW_ACCOMPANIST_PAPER,
    DW_ACCOMPANIST_SILENCE,
    DW_ACCOMPANIST_RANDOM, /* as many notes as the default wrote in each level, anywhere */
    /* The default's phrases, densities and rules with every weight 0: the fair measure of what its
     * networks add, since shuffling also breaks up stairs and pipes. */
    DW_ACCOMPANIST_ZEROED,
    DW_ACCOMPANIST_COUNT,
} DwAccompanist;

/* For tables; never translated. */
extern const char *const dw_accompanist_names[DW_ACCOMPANIST_COUNT];

/* One voice as written, over all the levels. */
typedef struct {
    double density;       /* the share of columns with a note */
    double f1;            /* a note counts if the other side has one within two columns */
    double paper_fitness; /* the paper's reward */
} DwVoiceScore;

typedef struct {
    unsigned voices; /* those scored: written by the chain, and heard in the corpus */
    double corpus_density[DW_VOICE_COUNT];
    DwVoiceScore scores[DW_ACCOMPANIST_COUNT][DW_VOICE_COUNT];
    double mean_f1[DW_ACCOMPANIST_COUNT]; /* over the voices scored */
} DwEvaluation;

/* Leaves each of at least two levels out in turn: trains both methods on the others, and completes
 * it from its ground, bricks and question blocks, with no curve. `training` gives all but the
 * method; its progress counts over the whole evaluation. When cancelled, returns false and sets no
 * error. */
bool dw_style_evaluate(const DwScroller *const *levels, int count, const DwTraining *training,
                       DwEvaluation *out, GError **error);
