#pragma once

#include "core/manor/analysis.h"
#include "core/manor/problem.h"

/* Appends a DwProblem for each rule of the `paced` model that a manor breaks, beyond those that
 * every manor has. */
void dw_journey_list_problems(const DwManor *manor, const DwAnalysis *analysis,
                              const DwCurve *curve, GArray *problems);

/* One of those as a sentence in the user's language. */
char *dw_journey_describe_problem(DwProblem problem, const DwManor *manor,
                                  const DwAnalysis *analysis, const DwCurve *curve);

/* Whether a room cannot be reached, or a key breaks a rule. */
bool dw_journey_has_broken_progress(const DwManor *manor, const DwAnalysis *analysis);
