#pragma once

#include "core/sound/allocation.h"

#include "core/base/random.h"

/* The `matched` allocation works in ranks: 0 is the calmest sound, and -1 is none. A "choice" is
 * an array with a rank for every place, locked ones included. */

/* Unlocked places of equal tension. */
typedef struct {
    int first, end; /* its stretch of DwMatching.sorted */
    double height;  /* its tension on the library's scale, 0 to 1 */
    int low, high;  /* the ranks that suit it */
} DwTier;

/* A level and a library, arranged for choosing. */
typedef struct {
    int rank_count;
    int *instrument; /* by rank */
    bool *reserved;  /* by rank: a locked place has it */
    int spare_count; /* ranks that are not reserved */

    int place_count;
    int *before;  /* the choice that the places came with */
    int *tier_of; /* by place; -1 if it is locked */
    int *first_neighbour, *neighbours;

    int free_count;
    int *sorted; /* the unlocked places, calmest first */
    int tier_count;
    DwTier *tiers;
} DwMatching;

/* Runs the next statement with `other` as each neighbour of `place`. */
#define DW_FOR_NEIGHBOURS(plan, place, other)                                                      \
    for (int at_ = (plan)->first_neighbour[place], (other) = 0;                                    \
         at_ < (plan)->first_neighbour[(place) + 1] && ((other) = (plan)->neighbours[at_], true);  \
         at_++)

/* Every tier starts out suited by every rank. Openings that do not join two places are ignored. */
DwMatching *dw_plan_new(const DwLibrary *library, const DwPlace *places, int place_count,
                        const DwOpening *openings, int opening_count);
void dw_plan_free(DwMatching *plan);

/* A choice to fill in, starting as the one that the places came with. Free it with g_free(). */
int *dw_plan_new_choice(const DwMatching *plan);

/* The lowest and highest rank that `choice` gives to a tier. */
void dw_plan_span(const DwMatching *plan, const int *choice, int tier, int *low, int *high);

/* Narrows the ranks that suit each tier to those it has in `choice`, and `slack` to each side. */
void dw_plan_centre_on(DwMatching *plan, const int *choice, int slack);

/* Whether `rank` suits the unlocked `place`. */
bool dw_plan_suits(const DwMatching *plan, int place, int rank);

/* Whether every unlocked place has a rank that suits it. */
bool dw_plan_all_suited(const DwMatching *plan, const int *choice);

/* Whether no unlocked place has a calmer sound than a calmer unlocked place has. */
bool dw_plan_in_order(const DwMatching *plan, const int *choice);

/* How many neighbours of `place` have the instrument of `rank`. */
int dw_plan_clashes(const DwMatching *plan, const int *choice, int place, int rank);

/* Whether a neighbour of `place` has `rank`. */
bool dw_plan_next_door(const DwMatching *plan, const int *choice, int place, int rank);

/* Puts `count` numbers in a random order. */
void dw_plan_shuffle(int *numbers, int count, DwRandom *random);

/* Fills `choice` when there is a spare sound for every unlocked place. */
void dw_plan_choose_distinct(DwMatching *plan, DwRandom *random, int *choice);

/* Fills `choice` when sounds must repeat. */
void dw_plan_choose_repeating(DwMatching *plan, DwRandom *random, int *choice);

/* Each parts neighbours of one instrument, breaking no rule that `choice` keeps, until no move
 * helps. Neither draws on chance, so a second call changes nothing. */
void dw_plan_vary_distinct(const DwMatching *plan, int *choice);
void dw_plan_vary_repeating(const DwMatching *plan, int *choice);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwMatching, dw_plan_free)
