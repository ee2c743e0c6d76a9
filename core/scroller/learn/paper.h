#pragma once

#include "core/scroller/neat/network.h"
#include "core/scroller/voices.h"

/* The paper's networks. Each hears the ground, bricks, question blocks and the voices before its
 * own at t, t - 1 and t - 2, its own last output, and a bias. */

enum {
    DW_PAPER_CHAIN_LENGTH = 5,
    DW_LEADING_VOICES = 1 << DW_VOICE_GROUND | 1 << DW_VOICE_BRICK | 1 << DW_VOICE_QUESTION,
};

extern const DwVoice dw_paper_chain[DW_PAPER_CHAIN_LENGTH];

/* 0 for a leading voice, which has no network. */
int dw_paper_input_count(DwVoice voice);

/* An output as a height: none below 0.5, and from there to 1 up to 14. */
int dw_paper_decode(float output);

/* The reward for one column. */
float dw_paper_reward(int predicted, int actual);

/* Replaces one of the voices with what its network makes of those before it. */
void dw_paper_sing(const DwGenome *genome, DwVoice voice, DwVoices *voices);

/* What one voice's network hears in some levels, and what it should answer. */
typedef struct DwPaperLesson DwPaperLesson;

DwPaperLesson *dw_paper_lesson_new(DwVoice voice, DwVoices *const *levels, int count);
void dw_paper_lesson_free(void *lesson);

/* A DwJudgeFunc: the mean reward. */
double dw_paper_lesson_judge(const DwNetwork *network, const void *lesson);
