#include "core/manor/search/paced/species.h"

#include "core/manor/search/paced/finish.h"
#include "core/manor/search/paced/fitness.h"
#include "core/manor/search/paced/legs.h"

enum {
    POPULATION = 24,
    TRIES_TO_FIT = 8,
    KEYS_REDONE = 3, /* at most, of the source's last, in a house that stays close to it */
};

static const double NEW_HOUSE_CHANCE = 0.2;

static void *new_individual(const void *context) {
    return dw_itinerary_new();
}

static void free_individual(void *individual) {
    dw_itinerary_free(individual);
}

static void *new_scratch(const void *context) {
    return dw_paced_scratch_new(context);
}

static void free_scratch(void *scratch) {
    dw_paced_scratch_free(scratch);
}

static void copy(void *to, const void *from) {
    dw_itinerary_copy(to, from);
}

static DwFitness complete(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random) {
    if (itinerary->shell) {
        dw_itinerary_complete(itinerary, scratch, random);
        dw_itinerary_finish(itinerary, scratch, random);
    }
    return dw_itinerary_fitness(itinerary, scratch);
}

/* A house that is given may hold fewer keys than suit the curve. */
static int choose_keys(const DwBrief *brief, bool freely, DwRandom *random) {
    if (brief->keys_fixed || !freely)
        return MAX(brief->keys, brief->kept_keys);
    const int least = brief->keeps_walls ? 0 : MIN(brief->keys, MAX(2, brief->keys - 2));
    const int keys = dw_random_between(random, least, MIN(DW_MAX_WISHED_KEYS, brief->keys + 2));
    return MAX(brief->kept_keys, keys);
}

static void enter_new_house(DwItinerary *itinerary, const DwBrief *brief, DwRandom *random) {
    DwShell *shell = NULL;
    for (int try = 0; !shell && try < TRIES_TO_FIT; try++)
        shell = dw_shell_invent(brief, random);
    if (!shell)
        return;
    dw_itinerary_begin(itinerary, shell);
    dw_shell_unref(shell);
}

/* Keeps as much of the source's journey as chance and its locks say. */
static void reenter_source(DwItinerary *itinerary, DwShell *shell, const DwBrief *brief, bool whole,
                           DwRandom *random) {
    const DwJourney *journey = brief->facts->journey;
    const int found = journey->length ? dw_keys_count(journey->beats[journey->length - 1].held) : 0;
    const bool close = brief->stays_close && dw_random_chance(random, 0.75);
    const int redone = close ? dw_random_below(random, KEYS_REDONE) : found;
    const int kept = whole ? found : MAX(brief->kept_keys, found - redone);
    if (!brief->keys_fixed && (whole || (close && dw_random_chance(random, 0.7))))
        itinerary->keys_wanted = MIN(found, DW_MAX_KEYS - 1);
    const bool follows = whole || brief->kept_keys > 0 || (close && kept <= itinerary->keys_wanted);
    itinerary->keys_wanted = MAX(itinerary->keys_wanted, follows ? MIN(kept, DW_MAX_KEYS - 1) : 0);
    if (!follows || !dw_itinerary_follow_source(itinerary, shell, brief, kept, whole))
        dw_itinerary_begin(itinerary, shell);
}

static void enter_given_house(DwItinerary *itinerary, const DwBrief *brief, bool remodelled,
                              bool whole, DwRandom *random) {
    const int rooms = brief->source->room_count;
    DwShell *shell = dw_shell_from_source(
        brief, remodelled ? dw_random_between(random, rooms / 2 + 1, 2 * rooms) : 0, random);
    if (remodelled)
        dw_itinerary_begin(itinerary, shell);
    else
        reenter_source(itinerary, shell, brief, whole, random);
    dw_shell_unref(shell);
}

static DwFitness seed(void *individual, int index, int round, void *data, DwRandom *random) {
    DwItinerary *itinerary = individual;
    DwPacedScratch *scratch = data;
    const DwBrief *brief = scratch->brief;
    const bool given = brief->keeps_walls && (brief->has_locks || round < DW_ROUND_OF_NEW_HOUSES);
    itinerary->keys_wanted = choose_keys(brief, round > 1 || (given && index % 2), random);
    if (given) {
        const bool remodelled = brief->remodels && (!brief->stays_close || round > 1) && index > 0;
        const bool whole = index == 0 &&
                           brief->source->escape == brief->request.intent.journey.escape &&
                           (brief->stays_close || brief->kept_keys > 0);
        enter_given_house(itinerary, brief, remodelled, whole, random);
    } else {
        enter_new_house(itinerary, brief, random);
    }
    return complete(itinerary, scratch, random);
}

static DwFitness mutate(void *child, void *data, DwRandom *random) {
    DwItinerary *itinerary = child;
    DwPacedScratch *scratch = data;
    const DwBrief *brief = scratch->brief;
    const DwShell *shell = itinerary->shell;
    const int legs = itinerary->at.key_count + 1 - itinerary->first_free_leg;
    if (shell && legs > 0 && !dw_random_chance(random, NEW_HOUSE_CHANCE)) {
        /* Later legs are redone more often, which spares what is already good. */
        const double back = dw_random_unit(random);
        dw_itinerary_rewind(
            itinerary,
            itinerary->legs[itinerary->at.key_count - (int)(back * (legs > 4 ? back : 1) * legs)]);
    } else if (!shell || !shell->from_source) {
        enter_new_house(itinerary, brief, random);
    } else if (shell->is_source) {
        itinerary->keys_wanted = choose_keys(brief, true, random);
        reenter_source(itinerary, itinerary->shell, brief, false, random);
    } else {
        enter_given_house(itinerary, brief, true, false, random);
    }
    return complete(itinerary, scratch, random);
}

const DwSpecies dw_itinerary_species = {
    .size = POPULATION,
    .elites = 2,
    .tournament = 2,
    .new_individual = new_individual,
    .free_individual = free_individual,
    .new_scratch = new_scratch,
    .free_scratch = free_scratch,
    .copy = copy,
    .seed = seed,
    .mutate = mutate,
};
