/* Chooses sounds when there are too few to go round. The places stand in a queue, calmest first,
 * and the rank never falls along it, rises between neighbours, and skips no spare sound. */
#include "core/sound/matched/plan.h"

#include "core/base/memory.h"

#include <math.h>

/* As shares of the library: how widely equal places spread, and how far from its ideal a sound
 * may be and still be kept. */
static const double SPREAD = 1.0 / 10;
static const double SLACK = 1.0 / 20;

/* Lists a tier breadth first, the order in which greedy colouring needs only two colours for a
 * tree or a grid. */
static void list_breadth_first(const DwMatching *plan, int tier, bool *listed, int *queue) {
    int end = plan->tiers[tier].first;
    for (int i = end, next = end; i < plan->tiers[tier].end; i++) {
        if (!listed[plan->sorted[i]]) {
            listed[plan->sorted[i]] = true;
            queue[end++] = plan->sorted[i];
        }
        for (; next < end; next++) {
            DW_FOR_NEIGHBOURS(plan, queue[next], other) {
                if (plan->tier_of[other] == tier && !listed[other]) {
                    listed[other] = true;
                    queue[end++] = other;
                }
            }
        }
    }
}

/* Reorders a tier into runs that hold no two neighbours, numbering them in `run_of` from `run`,
 * and returns the last number. */
static int sort_into_runs(const DwMatching *plan, const DwTier *tier, int run, int *run_of,
                          int *queue) {
    g_autofree int *left = DW_NEW(int, tier->end - tier->first);
    for (int done = tier->first;; run++) {
        int left_count = 0;
        for (int i = done; i < tier->end; i++) {
            const int place = queue[i];
            if (dw_plan_next_door(plan, run_of, place, run)) {
                left[left_count++] = place;
            } else {
                run_of[place] = run;
                queue[done++] = place;
            }
        }
        if (left_count == 0)
            return run;
        DW_COPY(queue + done, left, left_count);
    }
}

/* Queues the places so that few ranks are enough to part all neighbours. */
static void form_queue(const DwMatching *plan, int *queue, int *run_of) {
    g_autofree bool *listed = DW_NEW(bool, plan->place_count);
    g_autofree int *colour = DW_NEW(int, plan->place_count);
    int last_colour = 0, run = 1;
    for (int tier = 0; tier < plan->tier_count; tier++) {
        list_breadth_first(plan, tier, listed, queue);
        /* First on its own; then sharing the last run of the calmer tier where it can. */
        last_colour = sort_into_runs(plan, &plan->tiers[tier], last_colour + 1, colour, queue);
        run = sort_into_runs(plan, &plan->tiers[tier], run, run_of, queue);
    }
}

static void shuffle_runs(const DwMatching *plan, const int *run_of, DwRandom *random, int *queue) {
    for (int first = 0, end = 0; first < plan->free_count; first = end) {
        const int tier_end = plan->tiers[plan->tier_of[queue[first]]].end;
        while (end < tier_end && run_of[queue[end]] == run_of[queue[first]])
            end++;
        dw_plan_shuffle(queue + first, end - first, random);
    }
}

/* The rank that each place would like, with each tier spread over a few. */
static void wish_by_tension(const DwMatching *plan, const int *queue, double offset, int *wishes) {
    const double spread = SPREAD * plan->rank_count;
    for (int i = 0; i < plan->free_count; i++) {
        const DwTier *tier = &plan->tiers[plan->tier_of[queue[i]]];
        const double share = (i - tier->first + 0.5) / (tier->end - tier->first);
        wishes[queue[i]] =
            (int)(tier->height * (plan->rank_count - spread) + share * spread + offset);
    }
}

static void clear_unlocked(const DwMatching *plan, int *choice) {
    for (int i = 0; i < plan->free_count; i++)
        choice[plan->sorted[i]] = -1;
}

/* The highest rank for each place that leaves room for those behind it. False if one has none. */
static bool find_ceilings(const DwMatching *plan, const int *queue, int *ceilings) {
    clear_unlocked(plan, ceilings);
    int rank = plan->rank_count - 1;
    for (int i = plan->free_count - 1; i >= 0; i--) {
        while (rank >= 0 && dw_plan_next_door(plan, ceilings, queue[i], rank))
            rank--;
        if (rank < 0)
            return false;
        ceilings[queue[i]] = rank;
    }
    return true;
}

static int next_spare(const DwMatching *plan, int rank) {
    do
        rank++;
    while (rank < plan->rank_count && plan->reserved[rank]);
    return rank;
}

/* Walks the queue, granting each wish as nearly as the rules allow. Without `ceilings`, neighbours
 * are not kept apart. */
static void climb(const DwMatching *plan, const int *queue, const int *wishes, const int *ceilings,
                  int *choice) {
    clear_unlocked(plan, choice);
    int rank = -1, unused = plan->spare_count;
    for (int i = 0; i < plan->free_count; i++) {
        const int place = queue[i];
        const int spare = next_spare(plan, rank);
        const int high = MIN(spare, ceilings ? ceilings[place] : plan->rank_count - 1);
        const int low = unused >= plan->free_count - i ? high : MAX(rank, 0);
        rank = CLAMP(wishes[place], low, high);
        while (ceilings && rank < high && dw_plan_next_door(plan, choice, place, rank))
            rank++;
        unused -= rank == spare;
        choice[place] = rank;
    }
}

/* The rank from `low` to `high` nearest to `wish` that no neighbour has, or else `wish`. */
static int nearest_apart(const DwMatching *plan, const int *choice, int place, int wish, int low,
                         int high) {
    for (int step = 0; step <= 2 * (high - low); step++) {
        const int rank = wish + (step % 2 ? (step + 1) / 2 : -step / 2);
        if (rank >= low && rank <= high && !dw_plan_next_door(plan, choice, place, rank))
            return rank;
    }
    return wish;
}

/* Fills `choice`. If order and parting neighbours cannot both hold, order gives way: false. */
static bool grant(const DwMatching *plan, const int *queue, const int *wishes, int *choice) {
    g_autofree int *ceilings = dw_plan_new_choice(plan);
    const bool both = find_ceilings(plan, queue, ceilings);
    climb(plan, queue, wishes, both ? ceilings : NULL, choice);
    for (int i = plan->free_count - 1; i >= 0 && !both; i--)
        choice[queue[i]] =
            nearest_apart(plan, choice, queue[i], choice[queue[i]], 0, plan->rank_count - 1);
    return both;
}

static int compare_wishes(const void *first, const void *second, void *data) {
    const int *wishes = data;
    return wishes[*(const int *)first] - wishes[*(const int *)second];
}

/* Has each place wish for the rank it came with, if that lies among those of its tier in `fresh`,
 * and requeues the places to match. */
static void wish_to_keep(const DwMatching *plan, const int *fresh, int *queue, int *wishes) {
    DW_COPY(wishes, plan->before, plan->place_count);
    for (int index = 0; index < plan->tier_count; index++) {
        const DwTier *tier = &plan->tiers[index];
        int low, high;
        dw_plan_span(plan, fresh, index, &low, &high);
        for (int i = tier->first; i < tier->end; i++) {
            const int place = queue[i];
            if (wishes[place] < low || wishes[place] > high)
                wishes[place] = nearest_apart(plan, wishes, place, fresh[place], low, high);
        }
        g_qsort_with_data(queue + tier->first, tier->end - tier->first, sizeof *queue,
                          compare_wishes, wishes);
    }
}

static int count_repeats_next_door(const DwMatching *plan, const int *choice) {
    int repeats = 0;
    for (int i = 0; i < plan->free_count; i++)
        repeats += dw_plan_next_door(plan, choice, plan->sorted[i], choice[plan->sorted[i]]);
    return repeats;
}

/* Whether `choice` keeps the rules as well as `model` does. */
static bool is_as_good(const DwMatching *plan, const int *choice, const int *model, bool ordered) {
    if (!dw_plan_all_suited(plan, choice) || (ordered && !dw_plan_in_order(plan, choice)))
        return false;
    g_autofree bool *used = DW_NEW(bool, plan->rank_count);
    for (int i = 0; i < plan->free_count; i++)
        used[choice[plan->sorted[i]]] = true;
    for (int rank = 0; rank < plan->rank_count; rank++)
        if (!used[rank] && !plan->reserved[rank])
            return false;
    return count_repeats_next_door(plan, choice) <= count_repeats_next_door(plan, model);
}

void dw_plan_choose_repeating(DwMatching *plan, DwRandom *random, int *choice) {
    g_autofree int *queue = DW_NEW(int, plan->free_count);
    g_autofree int *run_of = DW_NEW(int, plan->place_count);
    g_autofree int *wishes = DW_NEW(int, plan->place_count);
    g_autofree int *model = dw_plan_new_choice(plan);
    g_autofree int *fresh = dw_plan_new_choice(plan);
    g_autofree int *kept = dw_plan_new_choice(plan);

    /* The model owes nothing to the seed or to earlier sounds, so what passed once passes again. */
    form_queue(plan, queue, run_of);
    wish_by_tension(plan, queue, 0, wishes);
    const bool ordered = grant(plan, queue, wishes, model);
    dw_plan_centre_on(plan, model, (int)lround(SLACK * plan->rank_count));

    const int *best = plan->before;
    if (!is_as_good(plan, best, model, ordered)) {
        shuffle_runs(plan, run_of, random, queue);
        wish_by_tension(plan, queue, dw_random_unit(random) - 0.5, wishes);
        grant(plan, queue, wishes, fresh);
        best = is_as_good(plan, fresh, model, ordered) ? fresh : model;
        wish_to_keep(plan, best, queue, wishes);
        if (ordered)
            grant(plan, queue, wishes, kept);
        else
            DW_COPY(kept, wishes, plan->place_count);
        if (is_as_good(plan, kept, model, ordered))
            best = kept;
    }
    DW_COPY(choice, best, plan->place_count);
    dw_plan_vary_repeating(plan, choice);
}
