#include "core/manor/search/paced/ideas.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/names.h"
#include "core/manor/search/paced/express.h"
#include "core/manor/search/paced/fitness.h"
#include "core/manor/search/paced/species.h"

enum {
    CLIMBS = 48,
    CLIMB_STEPS = 48,
};

typedef struct {
    int values[2];
    DwFitness fitness;
    DwManor *manor;
} Elite;

struct DwJourneyIdeas {
    DwBrief *brief;
    DwJourneyTrait axes[2];
    GArray *elites; /* in the order of picking */
    int climbs;
};

static void clear_elite(gpointer elite) {
    dw_manor_unref(((Elite *)elite)->manor);
}

DwJourneyIdeas *dw_journey_ideas_new(const DwManor *source, const DwIntent *intent,
                                     const DwJourneyTrait axes[2], GError **error) {
    g_assert(source->paced && MAX(axes[0], axes[1]) < DW_JOURNEY_TRAIT_COUNT);
    DwRequest request = dw_request_defaults(intent);
    request.intent.model = DW_MODEL_PACED;
    DwBrief *brief = dw_brief_new(&request, source, error);
    if (!brief)
        return NULL;
    DwJourneyIdeas *ideas = DW_NEW(DwJourneyIdeas, 1);
    *ideas = (DwJourneyIdeas){brief, {axes[0], axes[1]}, g_array_new(FALSE, FALSE, sizeof(Elite))};
    g_array_set_clear_func(ideas->elites, clear_elite);
    return ideas;
}

void dw_journey_ideas_free(DwJourneyIdeas *ideas) {
    g_array_unref(ideas->elites);
    dw_brief_free(ideas->brief);
    g_free(ideas);
}

/* The brief, with other numbers of whatever the designer has left open. */
static DwBrief vary(const DwBrief *usual, DwRandom *random) {
    DwBrief brief = *usual;
    const int shifts[] = {dw_random_between(random, -1, 2), dw_random_between(random, -1, 1),
                          dw_random_between(random, 0, 2), dw_random_between(random, -1, 3),
                          dw_random_between(random, -1, 1)};
    if (!brief.keys_fixed)
        brief.keys = CLAMP(dw_journey_usual_keys(brief.length) + shifts[0], 0, DW_MAX_WISHED_KEYS);
    brief.bolts = CLAMP(brief.bolts + shifts[1], 0, brief.most_bolts);
    brief.safe_rooms += shifts[2];
    brief.loops = MAX(0, brief.loops + shifts[3]);
    if (brief.request.intent.journey.floors == DW_AS_SUITS)
        brief.floors = CLAMP(brief.source->floors.count + shifts[4], 1, DW_MAX_FLOORS);
    brief.keeps_walls = brief.has_locks || dw_random_chance(random, 0.5);
    brief.remodels &= dw_random_chance(random, 0.4);
    brief.keys_fixed = true;
    return brief;
}

static int measure(const DwItinerary *itinerary, DwJourneyTrait trait) {
    const DwWays *ways = &itinerary->ways;
    int all[DW_JOURNEY_TRAIT_COUNT] = {
        [DW_JOURNEY_KEYS] = itinerary->at.key_count,
        [DW_JOURNEY_NEW_HOUSE] =
            itinerary->shell->is_source ? 0 : itinerary->shell->manor->floors.count,
        [DW_JOURNEY_BOLTS] = itinerary->at.bolts,
        [DW_JOURNEY_LOOPS] = dw_ways_count_loops(ways),
        [DW_JOURNEY_KNOWN] = itinerary->at.known,
    };
    for (int beat = 1; beat < itinerary->at.length; beat++)
        all[DW_JOURNEY_CLIMBS] += ways->ways[itinerary->taken[beat]].stair >= 0;
    for (int room = 0; room < ways->room_count; room++)
        all[DW_JOURNEY_SAFE_ROOMS] += itinerary->safe[room];
    return all[trait];
}

static void offer(DwJourneyIdeas *ideas, const DwItinerary *itinerary, DwFitness fitness,
                  const DwBrief *brief) {
    Elite elite = {{measure(itinerary, ideas->axes[0]), measure(itinerary, ideas->axes[1])},
                   fitness};
    guint at = 0;
    int order = 1;
    for (; at < ideas->elites->len && order > 0; at += order > 0) {
        const int *values = g_array_index(ideas->elites, Elite, at).values;
        order = elite.values[1] != values[1] ? elite.values[1] - values[1]
                                             : elite.values[0] - values[0];
    }
    if (order == 0 && !dw_fitness_beats(fitness, g_array_index(ideas->elites, Elite, at).fitness))
        return;
    elite.manor = dw_itinerary_express(itinerary, brief);
    dw_manor_name_result(elite.manor, &brief->request.intent, false);
    if (order == 0)
        g_array_remove_index(ideas->elites, at);
    g_array_insert_val(ideas->elites, at, elite);
}

bool dw_journey_ideas_step(DwJourneyIdeas *ideas) {
    if (ideas->climbs == CLIMBS)
        return false;
    const DwSpecies *species = &dw_itinerary_species;
    DwRandom random =
        dw_random_stream(ideas->brief->request.intent.seed, 4, (uint64_t)ideas->climbs++);
    const DwBrief brief = vary(ideas->brief, &random);
    DwPacedScratch *scratch = dw_paced_scratch_new(&brief);
    DwItinerary *pair[] = {dw_itinerary_new(), dw_itinerary_new()};
    int best = 0;
    DwFitness fitness = species->seed(pair[best], 2, 1, scratch, &random);
    for (int step = 0; step < CLIMB_STEPS; step++) {
        dw_itinerary_copy(pair[!best], pair[best]);
        const DwFitness child = species->mutate(pair[!best], scratch, &random);
        if (!dw_fitness_beats(fitness, child)) {
            best = !best;
            fitness = child;
        }
    }
    if (fitness.faults < (brief.has_locks ? DW_FAULT_JOURNEY : DW_FAULT_PACING))
        offer(ideas, pair[best], fitness, &brief);
    dw_itinerary_free(pair[0]);
    dw_itinerary_free(pair[1]);
    dw_paced_scratch_free(scratch);
    return true;
}

int dw_journey_ideas_pick(const DwJourneyIdeas *ideas, DwJourneyIdea *picked, int most) {
    const int total = (int)ideas->elites->len;
    const int count = MIN(total, most);
    for (int i = 0; i < count; i++) {
        const Elite *elite =
            &g_array_index(ideas->elites, Elite, (2 * i + 1) * total / (2 * count));
        picked[i] =
            (DwJourneyIdea){dw_manor_ref(elite->manor), {elite->values[0], elite->values[1]}};
    }
    return count;
}

const char *dw_journey_trait_title(DwJourneyTrait trait) {
    static const char *const titles[DW_JOURNEY_TRAIT_COUNT] = {
        N_("Keys"),       N_("House"), N_("Bolts"),     N_("Stairs taken"),
        N_("Safe rooms"), N_("Loops"), N_("Going back")};
    g_assert(trait < DW_JOURNEY_TRAIT_COUNT);
    return _(titles[trait]);
}

char *dw_journey_trait_describe(DwJourneyTrait trait, int value) {
    switch (trait) {
    case DW_JOURNEY_KEYS:
        return g_strdup_printf(DW_PLURAL("%d key", "%d keys", value), value);
    case DW_JOURNEY_NEW_HOUSE:
        return value ? g_strdup_printf(
                           DW_PLURAL("New walls, %d floor", "New walls, %d floors", value), value)
                     : g_strdup(_("Same walls"));
    case DW_JOURNEY_BOLTS:
        return g_strdup_printf(DW_PLURAL("%d bolt", "%d bolts", value), value);
    case DW_JOURNEY_CLIMBS:
        return g_strdup_printf(DW_PLURAL("%d flight of stairs", "%d flights of stairs", value),
                               value);
    case DW_JOURNEY_SAFE_ROOMS:
        return g_strdup_printf(DW_PLURAL("%d safe room", "%d safe rooms", value), value);
    case DW_JOURNEY_LOOPS:
        return g_strdup_printf(DW_PLURAL("%d loop", "%d loops", value), value);
    default:
        return g_strdup_printf(DW_PLURAL("%d beat going back", "%d beats going back", value),
                               value);
    }
}
