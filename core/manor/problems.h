#pragma once

#include "core/manor/analysis.h"
#include "core/manor/problem.h"

/* Every rule that the manor breaks, as an array of DwProblem, for a curve of `curve_length`.
 * Of a paced manor, only the rules that all manors have. */
GArray *dw_manor_problems(const DwManor *manor, const DwAnalysis *analysis, int curve_length);

/* Whether it breaks none. */
bool dw_manor_is_valid(const DwManor *manor, int curve_length);

/* The problem as a sentence in the user's language. */
char *dw_problem_describe(DwProblem problem, const DwManor *manor, const DwAnalysis *analysis,
                          int curve_length);

/* The same two for a manor of any model, and this curve. */
GArray *dw_manor_list_problems(const DwManor *manor, const DwAnalysis *analysis,
                               const DwCurve *curve);
char *dw_manor_describe_problem(DwProblem problem, const DwManor *manor, const DwAnalysis *analysis,
                                const DwCurve *curve);
