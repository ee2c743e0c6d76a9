/* Repairs of a journey's pacing: the planner is given as few beats as will do. */
#include "core/manor/edit/contest.h"
#include "core/manor/journey/replan.h"

enum {
    EVENT_COST = 2,     /* beyond that of changing the beat at all */
    FURTHEST_OMEN = 48, /* beats before the danger at which one is tried alone */
};

static bool is_same(DwBeatChoice a, DwBeatChoice b) {
    return a.event == b.event && a.lights == b.lights && a.ambience == b.ambience;
}

static DwBeatSlot slot_of(const DwContest *contest, int step, double intended) {
    const DwBeatFacts *beat = &contest->analysis->journey->beats[step];
    DwBeatSlot slot = dw_beat_slot(intended);
    slot.safe = contest->manor->rooms[beat->room].safe;
    slot.known = beat->visit > 0;
    slot.cramped = contest->analysis->rooms[beat->room].area < DW_PATROL_AREA;
    slot.has_before = true;
    slot.before = (DwBeatChoice){beat->event, beat->lights, beat->ambience};
    return slot;
}

/* Plans the beats from `first` to `last` again; the locked ones too if it `may_unlock`. */
static void replan(DwContest *contest, DwPlanner *planner, int first, int last, bool may_unlock) {
    const DwJourney *journey = contest->analysis->journey;
    const int count = journey->length;
    g_assert(count == contest->intent->curve.count);
    double intended[DW_CURVE_MAX_POINTS];
    DwBeatSlot slots[DW_CURVE_MAX_POINTS] = {0};
    DwBeatChoice choices[DW_CURVE_MAX_POINTS] = {0};
    dw_journey_intended(&contest->intent->curve, count, intended);
    for (int step = 0; step < count; step++) {
        DwBeatSlot *slot = &slots[step];
        *slot = slot_of(contest, step, intended[step]);
        if (step < first || step > last || (journey->beats[step].locked && !may_unlock))
            dw_slot_keep(slot, slot->before);
        else if (!may_unlock)
            dw_slot_keep_room_locks(slot, contest->manor->rooms[journey->beats[step].room].locks,
                                    slot->before);
    }
    const DwPlanOptions options = {DW_WIDE_BEAM, contest->intent->seed,
                                   .most = contest->intent->journey.most};
    dw_planner_plan(planner, slots, count, &options, choices);
    DwManor *manor = dw_manor_copy(contest->manor);
    dw_manor_retrace(manor);
    int cost = may_unlock ? DW_COST_LOCK : 0;
    for (int step = MAX(first, 0); step <= MIN(last, count - 1); step++) {
        if (is_same(choices[step], slots[step].before))
            continue;
        cost += 1 + EVENT_COST * (choices[step].event != slots[step].before.event);
        manor->beats[step].event = choices[step].event;
        dw_manor_set_beat_mood(manor, step, choices[step].lights, choices[step].ambience);
    }
    dw_contest_enter(contest, manor, cost);
}

void dw_contest_mend_pacing(DwContest *contest) {
    const DwProblem problem = contest->problem;
    const int count = contest->analysis->journey->length;
    const int earliest = problem.kind == DW_PROBLEM_NO_OMEN
                             ? MAX(0, problem.last_beat - FURTHEST_OMEN)
                             : problem.first_beat;
    g_autoptr(DwPlanner) planner = dw_planner_new();
    for (int may_unlock = 0; may_unlock <= 1; may_unlock++) {
        for (int beat = problem.last_beat; beat >= earliest; beat--)
            replan(contest, planner, beat, beat, may_unlock);
        /* One beat may mend this only by breaking another rule. */
        for (int reach = 1; reach < 2 * count && (!contest->best || (reach <= 2 && !may_unlock));
             reach *= 2)
            replan(contest, planner, problem.first_beat - reach, problem.last_beat + reach,
                   may_unlock);
    }
}
