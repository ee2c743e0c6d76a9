#pragma once

#include "core/manor/manor.h"

/* Suggestions for a journey: the fittest for each combination of two traits, in the same house and,
 * where nothing is locked, in others. Deterministic, and usable from any one thread. */
typedef struct DwJourneyIdeas DwJourneyIdeas;

typedef enum {
    DW_JOURNEY_KEYS,
    DW_JOURNEY_NEW_HOUSE, /* 0 in the same walls, and otherwise its floors */
    DW_JOURNEY_BOLTS,
    DW_JOURNEY_CLIMBS, /* stairs taken, up or down */
    DW_JOURNEY_SAFE_ROOMS,
    DW_JOURNEY_LOOPS,
    DW_JOURNEY_KNOWN, /* beats in known rooms */
    DW_JOURNEY_TRAIT_COUNT,
} DwJourneyTrait;

typedef struct {
    DwManor *manor;
    int values[2];
} DwJourneyIdea;

/* Fails, like a search, where the request plainly cannot be met. */
DwJourneyIdeas *dw_journey_ideas_new(const DwManor *source, const DwIntent *intent,
                                     const DwJourneyTrait axes[2], GError **error);
void dw_journey_ideas_free(DwJourneyIdeas *ideas);

/* Works out one more journey; false, having done nothing, once it has tried enough. */
bool dw_journey_ideas_step(DwJourneyIdeas *ideas);

/* Picks up to `most`, spread over what was found, by the second trait and then the first. Returns
 * how many; the caller releases each manor. */
int dw_journey_ideas_pick(const DwJourneyIdeas *ideas, DwJourneyIdea *picked, int most);

/* "Keys", and "2 keys", in the user's language. */
const char *dw_journey_trait_title(DwJourneyTrait trait);
char *dw_journey_trait_describe(DwJourneyTrait trait, int value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwJourneyIdeas, dw_journey_ideas_free)
