/* Parts neighbours of one instrument while every sound stays in use, and none is next to itself. */
#include "core/sound/matched/plan.h"

#include "core/base/memory.h"

enum {
    MAX_PARTNERS = 32
};

typedef struct {
    const DwMatching *plan;
    int *choice;
    int *uses;         /* by rank, locked places included */
    int *lows, *highs; /* by tier: ranks that its members stay between */
} Search;

static bool move_place(Search *search, int place, int clashes) {
    const DwMatching *plan = search->plan;
    const int old = search->choice[place], tier = plan->tier_of[place];
    if (search->uses[old] == 1)
        return false;
    const int calmer = tier > 0 ? search->highs[tier - 1] : 0;
    const int tenser = tier + 1 < plan->tier_count ? search->lows[tier + 1] : plan->rank_count - 1;
    const int low = MAX(MIN(calmer, search->lows[tier]), plan->tiers[tier].low);
    const int high = MIN(MAX(tenser, search->highs[tier]), plan->tiers[tier].high);
    for (int step = 1; step <= 2 * (high - low); step++) {
        const int rank = old + (step % 2 ? -(step + 1) / 2 : step / 2);
        if (rank < low || rank > high ||
            dw_plan_clashes(plan, search->choice, place, rank) >= clashes ||
            dw_plan_next_door(plan, search->choice, place, rank))
            continue;
        search->choice[place] = rank;
        search->uses[old]--;
        search->uses[rank]++;
        search->lows[tier] = MIN(search->lows[tier], rank);
        search->highs[tier] = MAX(search->highs[tier], rank);
        return true;
    }
    return false;
}

static bool trade(const DwMatching *plan, int *choice, int place, int partner, int clashes) {
    const int mine = choice[place], theirs = choice[partner];
    const int before = clashes + dw_plan_clashes(plan, choice, partner, theirs);
    choice[place] = theirs;
    choice[partner] = mine;
    const int after =
        dw_plan_clashes(plan, choice, place, theirs) + dw_plan_clashes(plan, choice, partner, mine);
    if (after < before && !dw_plan_next_door(plan, choice, place, theirs) &&
        !dw_plan_next_door(plan, choice, partner, mine))
        return true;
    choice[place] = mine;
    choice[partner] = theirs;
    return false;
}

static bool improve_place(Search *search, int position) {
    const DwMatching *plan = search->plan;
    const int place = plan->sorted[position];
    const int clashes = dw_plan_clashes(plan, search->choice, place, search->choice[place]);
    if (clashes == 0)
        return false;
    if (move_place(search, place, clashes))
        return true;
    const DwTier *tier = &plan->tiers[plan->tier_of[place]];
    const int size = tier->end - tier->first;
    for (int i = 1; i < MIN(size, MAX_PARTNERS); i++) {
        const int partner = plan->sorted[tier->first + (position - tier->first + i) % size];
        if (trade(plan, search->choice, place, partner, clashes))
            return true;
    }
    return false;
}

void dw_plan_vary_repeating(const DwMatching *plan, int *choice) {
    g_autofree int *uses = DW_NEW(int, plan->rank_count);
    g_autofree int *lows = DW_NEW(int, plan->tier_count);
    g_autofree int *highs = DW_NEW(int, plan->tier_count);
    Search search = {plan, choice, uses, lows, highs};
    for (int place = 0; place < plan->place_count; place++)
        if (choice[place] >= 0)
            uses[choice[place]]++;
    for (bool improved = true; improved;) {
        improved = false;
        for (int tier = 0; tier < plan->tier_count; tier++)
            dw_plan_span(plan, choice, tier, &lows[tier], &highs[tier]);
        for (int i = 0; i < plan->free_count; i++)
            improved |= improve_place(&search, i);
    }
}
