#pragma once

#include "core/sound/answers.h"
#include "core/sound/predictor.h"

#include <glib-object.h>

/* How this user scores sounds in every document: their answers and their model, which are read from
 * and written to their data folder in the background.
 *
 * Signals: "changed"; "failed" (const char *). */
#define DW_TYPE_JUDGEMENT (dw_judgement_get_type())
G_DECLARE_FINAL_TYPE(DwJudgement, dw_judgement, DW, JUDGEMENT, GObject)

DwJudgement *dw_judgement_new(void);

const DwAnswers *dw_judgement_get_answers(const DwJudgement *self);
void dw_judgement_answer(DwJudgement *self, DwAnswer answer);

/* Takes back the answer with this id, in the file too. */
void dw_judgement_undo(DwJudgement *self, const char *id);

/* Returns how many of `more` were new. */
int dw_judgement_merge(DwJudgement *self, const DwAnswers *more);

/* NULL is the built-in model. */
const DwPredictor *dw_judgement_get_model(const DwJudgement *self);
void dw_judgement_set_model(DwJudgement *self, const DwPredictor *model);
