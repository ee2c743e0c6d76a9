#include "core/manor/search/paced/search.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/journey/pacing.h"
#include "core/manor/journey/replan.h"
#include "core/manor/journey/rules.h"
#include "core/manor/names.h"
#include "core/manor/search/paced/express.h"
#include "core/manor/search/paced/fitness.h"
#include "core/manor/search/paced/species.h"

enum {
    GENERATIONS = 40,
    FEWEST_GENERATIONS = 12,
    MAX_ROUNDS = 4,
    LONG_JOURNEY = 100, /* beats */
};

struct DwPacedSearch {
    DwBrief *brief;
    DwPopulation *population; /* NULL when the source only needs its events planned again */
    DwManor *replanned;
    DwItinerary *kept; /* the best of earlier rounds */
    DwFitness kept_fitness;
    int round;
};

static bool suits_wishes(const DwBrief *brief) {
    const DwJourney *journey = brief->facts->journey;
    return journey->length == brief->length &&
           brief->source->escape == brief->request.intent.journey.escape &&
           (!brief->keys_fixed ||
            dw_keys_count(journey->beats[journey->length - 1].held) == brief->keys);
}

/* Whether the curve has grown too tense for a safe room that may be moved. */
static bool has_tense_refuge(const DwBrief *brief) {
    for (int beat = 0; beat < brief->length; beat++) {
        const DwRoom *room = &brief->source->rooms[brief->facts->path[beat]];
        if (room->safe && !(room->locks & DW_LOCK_MONSTER) && brief->intended[beat] > DW_SAFE_UP_TO)
            return true;
    }
    return false;
}

/* The source with new events, if its walk can keep the rules under the new curve. */
static DwManor *replan_source(const DwBrief *brief) {
    /* A run that was redirected has a source that is only half evolved. */
    const bool resumes = brief->request.edits == DW_CURVE_MAX_POINTS && brief->request.elapsed > 0;
    if (!brief->stays_close || brief->converts || resumes || !suits_wishes(brief) ||
        has_tense_refuge(brief) ||
        (brief->request.edits == 0 && dw_journey_has_broken_progress(brief->source, brief->facts)))
        return NULL;
    g_autoptr(DwManor) manor = dw_manor_copy(brief->source);
    const DwPacing pacing = dw_manor_replan(manor, &brief->request.intent, true);
    if (pacing.broken > brief->unavoidable)
        return NULL;
    dw_manor_name_result(manor, &brief->request.intent, false);
    return g_steal_pointer(&manor);
}

static bool refuse_size(const DwRequest *request, DwTile size, GError **error) {
    const DwTile suggested = dw_paced_suggest_size(&request->intent);
    return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                   _("No house for a journey of %d beats fits %dx%d; %dx%d can hold one"),
                   request->intent.curve.count, size.x, size.y, MAX(suggested.x, size.x),
                   MAX(suggested.y, size.y));
}

static const DwItinerary *best_of(const DwPacedSearch *search) {
    const DwFitness now = dw_population_figures(search->population).best;
    return search->kept && !dw_fitness_beats(now, search->kept_fitness)
               ? search->kept
               : dw_population_best(search->population);
}

DwPacedSearch *dw_paced_search_new(const DwRequest *request, const DwManor *source,
                                   GError **error) {
    DwBrief *brief = dw_brief_new(request, source, error);
    if (!brief)
        return NULL;
    g_autoptr(DwPacedSearch) search = DW_NEW(DwPacedSearch, 1);
    search->brief = brief;
    search->replanned = replan_source(brief);
    if (search->replanned)
        return g_steal_pointer(&search);
    search->population =
        dw_population_new(&dw_itinerary_species, brief, request->intent.seed, request->threads);
    dw_population_seed(search->population);
    return best_of(search)->shell || refuse_size(request, brief->size, error)
               ? g_steal_pointer(&search)
               : NULL;
}

void dw_paced_search_free(DwPacedSearch *search) {
    g_clear_pointer(&search->population, dw_population_free);
    g_clear_pointer(&search->replanned, dw_manor_unref);
    g_clear_pointer(&search->kept, dw_itinerary_free);
    dw_brief_free(search->brief);
    g_free(search);
}

DwGeneration dw_paced_search_figures(const DwPacedSearch *search) {
    if (!search->population) {
        const DwAnalysis *facts = search->replanned->analysis;
        double intended_miss = 0;
        for (int beat = 0; beat < facts->path_length; beat++)
            intended_miss +=
                ABS(facts->tension[beat] - search->brief->intended[beat]) / facts->path_length;
        return (DwGeneration){0, {.tension = 1 - intended_miss}, 1 - intended_miss};
    }
    DwGeneration figures = dw_population_figures(search->population);
    if (best_of(search) == search->kept)
        figures.best = search->kept_fitness;
    return figures;
}

int dw_paced_search_length(const DwPacedSearch *search) {
    const DwBrief *brief = search->brief;
    /* A long journey is mostly made in its legs' own tries, and gains less from breeding. */
    const int generations = brief->length > LONG_JOURNEY ? GENERATIONS / 2 : GENERATIONS;
    const int first = MAX(FEWEST_GENERATIONS, generations - brief->request.elapsed);
    return search->population ? first + search->round * generations : 0;
}

/* Under locks, pacing and features are the designer's affair. */
static bool is_content(const DwPacedSearch *search) {
    const int faults = dw_paced_search_figures(search).best.faults;
    return faults == 0 || (faults < DW_FAULT_JOURNEY && search->brief->has_locks);
}

bool dw_paced_search_step(DwPacedSearch *search) {
    if (!search->population || (search->brief->request.draft && is_content(search)))
        return false;
    const DwGeneration figures = dw_paced_search_figures(search);
    if (figures.generation < dw_paced_search_length(search)) {
        dw_population_step(search->population);
        return true;
    }
    if (is_content(search) || search->round + 1 == MAX_ROUNDS)
        return false;
    DwItinerary *best = dw_itinerary_new();
    dw_itinerary_copy(best, best_of(search));
    g_clear_pointer(&search->kept, dw_itinerary_free);
    search->kept = best;
    search->kept_fitness = figures.best;
    search->round++;
    dw_population_seed(search->population);
    return true;
}

DwManor *dw_paced_search_best(DwPacedSearch *search) {
    if (search->replanned)
        return dw_manor_ref(search->replanned);
    DwManor *manor = dw_itinerary_express(best_of(search), search->brief);
    dw_manor_name_result(manor, &search->brief->request.intent, false);
    return manor;
}

static bool has_journey(const DwPacedSearch *search) {
    const DwBrief *brief = search->brief;
    return dw_paced_search_figures(search).best.faults <
           (brief->source ? DW_FAULT_JOURNEY : DW_FAULT_PACING * (1 + 10 * brief->unavoidable));
}

static bool works(const DwRequest *request, const DwManor *source) {
    DwRequest test = *request;
    test.draft = true;
    test.elapsed = 0;
    g_autoptr(DwPacedSearch) search = dw_paced_search_new(&test, source, NULL);
    while (search && !has_journey(search) && dw_paced_search_step(search))
        continue;
    return search && has_journey(search);
}

/* Says what to ask for instead, having tried it. */
static bool refuse(const DwPacedSearch *search, GError **error) {
    const DwBrief *brief = search->brief;
    const DwManor *source = brief->has_locks ? brief->source : NULL;
    DwRequest other = brief->request;
    other.intent.journey.keys = dw_journey_usual_keys(brief->length);
    if (brief->keys_fixed && other.intent.journey.keys != brief->keys && works(&other, source))
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       DW_PLURAL("No journey of %d beats with %d key was found; one with %d works",
                                 "No journey of %d beats with %d keys was found; one with %d works",
                                 brief->keys),
                       brief->length, brief->keys, other.intent.journey.keys);
    other = brief->request;
    other.intent.journey.escape = false;
    if (brief->request.intent.journey.escape && works(&other, source))
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("No journey of %d beats with an escape was found; one without works"),
                       brief->length);
    if (brief->has_locks) {
        const int length = brief->facts->journey->length;
        return DW_FAIL(
            error, DW_ERROR_LOCKED,
            _("The locks keep this house, and no journey of %d beats was found in it; unlock "
              "everything, or draw a curve of about %d points"),
            brief->length,
            length > 1 && length != brief->length ? length : best_of(search)->at.length);
    }
    if (brief->size.x)
        return refuse_size(&brief->request, brief->size, error);
    return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                   _("No journey of %d beats was found; leave the floors and keys to suit the "
                     "curve, or try another seed"),
                   brief->length);
}

bool dw_paced_search_verdict(const DwPacedSearch *search, GError **error) {
    return has_journey(search) || refuse(search, error);
}

DwTile dw_paced_suggest_size(const DwIntent *intent) {
    enum {
        SAMPLES = 9
    };
    DwRequest request = dw_request_defaults(intent);
    request.intent.journey.keys = DW_AS_SUITS;
    request.intent.journey.escape = false;
    DwBrief *brief = dw_brief_new(&request, NULL, NULL);
    DwRandom random = dw_random_stream(intent->seed, 2, DW_MODEL_PACED);
    DwTile sum = {0};
    for (int sample = 0; sample < SAMPLES; sample++) {
        const DwMassing massing = dw_massing_choose(
            brief->rooms, brief->floors, (DwTile){DW_MANOR_MAX_SIDE, DW_MANOR_MAX_SIDE}, &random);
        DwTile size;
        dw_massing_measure(&massing, &size);
        sum = (DwTile){sum.x + size.x, sum.y + size.y};
    }
    dw_brief_free(brief);
    return (DwTile){sum.x * 9 / (8 * SAMPLES) + 1, sum.y * 9 / (8 * SAMPLES) + 1};
}
