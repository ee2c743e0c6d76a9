/* Chooses a different sound for every place, by dynamic programming over places and ranks. */
#include "core/sound/matched/plan.h"

#include "core/base/memory.h"

#include <math.h>

/* How far a sound may be from its ideal rank, as a share of the library: a quarter of a step of
 * tension. */
static const double SLACK = 1.0 / 12;

/* Outweighs every distance, so that as many places as possible keep their sounds. */
static const double KEEPING_REWARD = 1e7;

/* The cost of giving each rank to a member of `tier`. Without `random`, only tension counts. */
static void price_ranks(const DwMatching *plan, const DwTier *tier, DwRandom *random,
                        double *prices) {
    const double ideal = tier->height * (plan->rank_count - 1);
    const double whim = SLACK * plan->rank_count / 2;
    for (int rank = 0; rank < plan->rank_count; rank++) {
        const bool allowed = !plan->reserved[rank] && rank >= tier->low && rank <= tier->high;
        prices[rank] = allowed ? (rank - ideal) * (rank - ideal) : INFINITY;
        if (random && allowed)
            prices[rank] += 3 * whim * whim * dw_random_unit(random);
    }
    for (int i = tier->first; random && i < tier->end; i++) {
        const int rank = plan->before[plan->sorted[i]];
        if (rank >= 0 && prices[rank] >= 0)
            prices[rank] -= KEEPING_REWARD;
    }
}

/* The cheapest strictly rising ranks for the places in sorted order. */
static void choose_ladder(const DwMatching *plan, DwRandom *random, int *ladder) {
    const int width = plan->rank_count + 1;
    g_autofree double *prices = DW_NEW(double, plan->rank_count);
    /* Row i, column r: the least that the first i places cost among the first r ranks. */
    g_autofree double *costs = DW_NEW(double, (plan->free_count + 1) * width);
    for (int i = 0; i < plan->free_count; i++) {
        const DwTier *tier = &plan->tiers[plan->tier_of[plan->sorted[i]]];
        if (i == tier->first)
            price_ranks(plan, tier, random, prices);
        double *row = &costs[(i + 1) * width];
        row[0] = INFINITY;
        for (int rank = 0; rank < plan->rank_count; rank++)
            row[rank + 1] = MIN(row[rank], row[rank - width] + prices[rank]);
    }
    int rank = plan->rank_count - 1;
    for (int i = plan->free_count - 1; i >= 0; i--) {
        const double *row = &costs[(i + 1) * width];
        while (row[rank + 1] == row[rank])
            rank--;
        ladder[i] = rank--;
    }
}

/* Hands a tier its stretch of the ladder: to those who had a rank before, then by chance. */
static void deal(const DwMatching *plan, const DwTier *tier, DwRandom *random, int *ladder,
                 int *choice) {
    dw_plan_shuffle(ladder + tier->first, tier->end - tier->first, random);
    for (int i = tier->first; i < tier->end; i++) {
        const int place = plan->sorted[i];
        choice[place] = -1;
        for (int rung = tier->first; rung < tier->end && choice[place] < 0; rung++) {
            if (ladder[rung] >= 0 && ladder[rung] == plan->before[place]) {
                choice[place] = ladder[rung];
                ladder[rung] = -1;
            }
        }
    }
    int rung = tier->first;
    for (int i = tier->first; i < tier->end; i++)
        while (choice[plan->sorted[i]] < 0)
            choice[plan->sorted[i]] = ladder[rung++];
}

void dw_plan_choose_distinct(DwMatching *plan, DwRandom *random, int *choice) {
    g_autofree int *ladder = DW_NEW(int, plan->free_count);
    choose_ladder(plan, NULL, ladder);
    for (int i = 0; i < plan->free_count; i++)
        choice[plan->sorted[i]] = ladder[i];
    dw_plan_centre_on(plan, choice, (int)lround(SLACK * plan->rank_count));

    choose_ladder(plan, random, ladder);
    for (int tier = 0; tier < plan->tier_count; tier++)
        deal(plan, &plan->tiers[tier], random, ladder, choice);
    dw_plan_vary_distinct(plan, choice);
}
