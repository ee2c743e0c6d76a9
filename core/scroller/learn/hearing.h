#pragma once

#include "core/scroller/level.h"
#include "core/scroller/neat/network.h"

/* The default method's networks. Each hears the ground and the voices before its own, behind and
 * ahead of a column, and answers how well a note suits the column and how high it would be. */

enum {
    DW_CHAIN_LENGTH = DW_VOICE_COUNT - 1,
    DW_HEARING_OUTPUTS = 2,
};

/* The order in which the voices are written, after the ground. */
extern const DwVoice dw_chain[DW_CHAIN_LENGTH];

int dw_hearing_input_count(DwVoice voice);

/* A network's answer for one column. */
typedef struct {
    float wish;   /* from 0 to 1 */
    float height; /* above the ground, in tiles */
} DwVoiceOutput;

/* One answer for each column; the caller frees them. */
DwVoiceOutput *dw_hearing_answer(const DwGenome *genome, DwVoice voice, const DwScroller *level);

/* What one voice's network hears in some levels, and what it should answer. */
typedef struct DwTrainingSet DwTrainingSet;

DwTrainingSet *dw_training_set_new(DwVoice voice, const DwScroller *const *levels, int count);
void dw_training_set_free(void *set);

/* A DwJudgeFunc. All the notes together weigh as much as all the rests, however few they are. */
double dw_training_set_judge(const DwNetwork *network, const void *set);
