#include "core/manor/edit/contest.h"

#include "core/manor/edit/edit.h"

enum {
    MAX_TRIES = 160,
    BEAT_OF_LENGTH_COST = 10,
};

/* Whether a problem of `manor` is, as far as can be told after a change, the one to mend. */
static bool is_alike(const DwContest *contest, const DwManor *manor, DwProblem other) {
    const DwProblem problem = contest->problem;
    if (other.kind != problem.kind)
        return false;
    if (problem.key)
        return g_str_equal(dw_manor_key_name(manor, other.key),
                           dw_manor_key_name(contest->manor, problem.key));
    if (problem.kind == DW_PROBLEM_STINGERS_CLOSE)
        return other.last_beat == problem.last_beat;
    if (problem.kind >= DW_PROBLEM_IDLE)
        return problem.kind == DW_PROBLEM_NO_OMEN ||
               (other.first_beat <= problem.last_beat && problem.first_beat <= other.last_beat);
    const bool moves =
        problem.kind == DW_PROBLEM_STAIR_ASTRAY || problem.kind == DW_PROBLEM_NO_FRONT_DOOR;
    return moves || problem.room < 0 ||
           manor->rooms[other.room].id == dw_contest_id(contest, problem.room);
}

static int count_alike(const DwContest *contest, const DwManor *manor, const GArray *problems) {
    int count = 0;
    for (guint i = 0; i < problems->len; i++)
        count += is_alike(contest, manor, g_array_index(problems, DwProblem, i));
    return count;
}

DwContest dw_contest_begin(const DwManor *manor, const DwAnalysis *analysis, const DwIntent *intent,
                           DwProblem problem) {
    g_assert(manor->paced);
    DwContest contest = {manor, analysis, intent, problem, 0, MAX_TRIES, NULL, G_MAXINT};
    g_autoptr(GArray) problems = dw_manor_list_problems(manor, analysis, &intent->curve);
    contest.alike = count_alike(&contest, manor, problems);
    return contest;
}

static int cost_of_problem(DwProblemKind kind) {
    if (kind == DW_PROBLEM_BEATS_ASTRAY || kind == DW_PROBLEM_JOURNEY_LENGTH)
        return 0;
    return kind >= DW_PROBLEM_IDLE ? DW_COST_PACING : DW_COST_PROBLEM;
}

static int cost_of_journey(const DwJourney *journey, int wanted) {
    if (journey->length == 0)
        return 3 * DW_COST_PROBLEM;
    int cost = journey->length == wanted
                   ? 0
                   : DW_COST_LENGTH + BEAT_OF_LENGTH_COST * abs(journey->length - wanted);
    for (int beat = 0; beat < journey->length; beat++)
        cost += journey->beats[beat].planned < 0;
    return cost;
}

void dw_contest_enter(DwContest *contest, DwManor *repaired, int cost) {
    g_autoptr(DwManor) manor = repaired;
    if (contest->tries_left <= 0 || cost >= contest->best_cost ||
        dw_manor_equal(manor, contest->manor))
        return;
    contest->tries_left--;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_list_problems(manor, analysis, &contest->intent->curve);
    cost += cost_of_journey(analysis->journey, contest->intent->curve.count);
    for (guint i = 0; i < problems->len; i++)
        cost += cost_of_problem(g_array_index(problems, DwProblem, i).kind);
    if (cost >= contest->best_cost || count_alike(contest, manor, problems) >= contest->alike)
        return;
    g_clear_pointer(&contest->best, dw_manor_unref);
    contest->best = g_steal_pointer(&manor);
    contest->best_cost = cost;
}

void dw_contest_enter_edit(DwContest *contest, DwEdit edit, int cost) {
    if (contest->tries_left <= 0)
        return;
    DwManor *manor = dw_manor_copy(contest->manor);
    dw_manor_edit(manor, &edit, false);
    dw_contest_enter(contest, manor, cost);
}
