#include "core/manor/edit/journey_repair.h"

#include "core/manor/edit/contest.h"

DwManor *dw_journey_repair(const DwManor *manor, DwProblem problem, const DwIntent *intent) {
    g_assert(manor->paced && problem.kind > DW_PROBLEM_PATH_LENGTH);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    DwContest contest = dw_contest_begin(manor, analysis, intent, problem);
    if (problem.kind <= DW_PROBLEM_THROUGH_PRIVATE)
        dw_contest_mend_house(&contest);
    else if (problem.kind <= DW_PROBLEM_JOURNEY_LENGTH)
        dw_contest_mend_progress(&contest);
    else
        dw_contest_mend_pacing(&contest);
    return contest.best;
}
