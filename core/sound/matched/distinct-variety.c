/* Parts neighbours of one instrument while every place keeps a sound of its own. */
#include "core/sound/matched/plan.h"

#include "core/base/memory.h"

enum {
    MAX_PARTNERS = 16,
    MAX_NUDGES = 6,
};

typedef struct {
    int clashes;
    int changes; /* places that lose the sound they came with */
    int nudges;
} Score;

typedef struct {
    const DwMatching *plan;
    int *trial;
    int *holder; /* by rank: the unlocked place that has it in `trial`, or -1 */
    int *best;
    Score best_score;
} Search;

static Score score_choice(const DwMatching *plan, const int *choice, int nudges) {
    Score score = {.nudges = nudges};
    for (int place = 0; place < plan->place_count; place++) {
        if (choice[place] >= 0)
            score.clashes += dw_plan_clashes(plan, choice, place, choice[place]);
        score.changes += choice[place] != plan->before[place];
    }
    return score;
}

static bool is_better(Score a, Score b) {
    if (a.clashes != b.clashes)
        return a.clashes < b.clashes;
    return a.changes != b.changes ? a.changes < b.changes : a.nudges < b.nudges;
}

static void consider_trial(Search *search, int nudges) {
    const Score score = score_choice(search->plan, search->trial, nudges);
    if (is_better(score, search->best_score)) {
        search->best_score = score;
        DW_COPY(search->best, search->trial, search->plan->place_count);
    }
}

static void begin_trial(Search *search, const int *choice, int place, int partner) {
    const DwMatching *plan = search->plan;
    DW_COPY(search->trial, choice, plan->place_count);
    search->trial[place] = choice[partner];
    search->trial[partner] = choice[place];
    for (int rank = 0; rank < plan->rank_count; rank++)
        search->holder[rank] = -1;
    for (int i = 0; i < plan->free_count; i++)
        search->holder[search->trial[plan->sorted[i]]] = plan->sorted[i];
}

/* Moves `place` one rank, pushing along those in its way, so that their order holds. False, with
 * the trial spoilt, if that leaves one of them unsuited. */
static bool nudge(Search *search, int place, int direction) {
    const DwMatching *plan = search->plan;
    int rank = search->trial[place];
    search->holder[rank] = -1;
    while (place >= 0) {
        rank += direction;
        if (!dw_plan_suits(plan, place, rank))
            return false;
        if (plan->reserved[rank])
            continue;
        const int pushed = search->holder[rank];
        search->holder[rank] = place;
        search->trial[place] = rank;
        place = pushed;
    }
    return true;
}

/* Tries trading with each equal place, itself included, and nudging on from there. */
static bool improve_place(Search *search, int *choice, int position) {
    const DwMatching *plan = search->plan;
    const int place = plan->sorted[position];
    const DwTier *tier = &plan->tiers[plan->tier_of[place]];
    const int size = tier->end - tier->first;
    const int clashes = score_choice(plan, choice, 0).clashes;
    search->best_score = (Score){.clashes = clashes};
    for (int i = 0; i < MIN(size, MAX_PARTNERS); i++) {
        const int partner = plan->sorted[tier->first + (position - tier->first + i) % size];
        for (int direction = -1; direction <= 1; direction += 2) {
            begin_trial(search, choice, place, partner);
            if (direction < 0)
                consider_trial(search, 0);
            for (int nudges = 1; nudges <= MAX_NUDGES && nudge(search, place, direction); nudges++)
                consider_trial(search, nudges);
        }
    }
    if (search->best_score.clashes == clashes)
        return false;
    DW_COPY(choice, search->best, plan->place_count);
    return true;
}

static bool improve_places(Search *search, int *choice, bool kept_too) {
    const DwMatching *plan = search->plan;
    bool improved = false;
    for (int i = 0; i < plan->free_count; i++) {
        const int place = plan->sorted[i];
        if ((kept_too || choice[place] != plan->before[place]) &&
            dw_plan_clashes(plan, choice, place, choice[place]) > 0)
            improved |= improve_place(search, choice, i);
    }
    return improved;
}

void dw_plan_vary_distinct(const DwMatching *plan, int *choice) {
    g_autofree int *trial = DW_NEW(int, plan->place_count);
    g_autofree int *best = DW_NEW(int, plan->place_count);
    g_autofree int *holder = DW_NEW(int, plan->rank_count);
    Search search = {.plan = plan, .trial = trial, .holder = holder, .best = best};
    bool improved = true;
    while (improved)
        improved = improve_places(&search, choice, false) || improve_places(&search, choice, true);
}
