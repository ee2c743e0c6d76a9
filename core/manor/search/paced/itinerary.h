#pragma once

#include "core/manor/search/paced/shell.h"

/* A journey being built in a shell, a leg at a time. A leg runs from one key to the next, and the
 * last to the goal. Every change is logged, so that the walk can be taken back to any earlier leg.
 *
 * Doors are only ever made harder to pass, and never once walked through. So no later leg can give
 * an earlier one a shorter way. */

enum {
    DW_LONGEST_ITINERARY = DW_CURVE_MAX_POINTS + 64
};

/* How far an itinerary has come. */
typedef struct {
    int length, changes;
    int key_count;
    DwKeys owed; /* keys that have been found, and that the walk has not yet needed */
    int bolts;
    int known; /* beats in rooms that the walk had been in */
} DwItineraryMark;

typedef struct {
    int way;
    DwHouseWay was;
    bool was_settled;
} DwWayChange;

typedef struct {
    DwShell *shell;
    DwWays ways;   /* its own doors and keys, over the shell's exits */
    bool *settled; /* for each way: nothing may change it */
    int *first_beats;
    bool *safe;
    DwItineraryMark at;
    int rooms[DW_LONGEST_ITINERARY], taken[DW_LONGEST_ITINERARY];
    int key_beats[DW_MAX_KEYS];
    DwWayChange *log;
    int log_capacity, room_capacity, way_capacity;
    DwItineraryMark legs[DW_MAX_KEYS + 1]; /* where each began */
    int first_free_leg;                    /* those before it are the source's */
    int keys_wanted;
} DwItinerary;

DwItinerary *dw_itinerary_new(void);
void dw_itinerary_free(DwItinerary *itinerary);
void dw_itinerary_copy(DwItinerary *to, const DwItinerary *from);

/* Stands at the start of a shell, with every door open that the designer has not locked. */
void dw_itinerary_begin(DwItinerary *itinerary, DwShell *shell);

/* Follows the source's journey, in its own shell, until it has found `keys` keys or, with `whole`,
 * to its end. False if it does not find as many, one at a time. */
bool dw_itinerary_follow_source(DwItinerary *itinerary, DwShell *shell, const DwBrief *brief,
                                int keys, bool whole);

void dw_itinerary_rewind(DwItinerary *itinerary, DwItineraryMark mark);

/* Sets the key, bolt and presence of a way that is not settled. */
void dw_itinerary_change(DwItinerary *itinerary, int way, DwKeys needs, int bolt, bool absent);
void dw_itinerary_settle(DwItinerary *itinerary, int way);

/* Walks on through a way, which settles it. */
void dw_itinerary_step(DwItinerary *itinerary, int way);

/* Lays the next key in the room where the walk stands, and begins the next leg. */
void dw_itinerary_place_key(DwItinerary *itinerary);

static inline int dw_itinerary_room(const DwItinerary *itinerary) {
    return itinerary->rooms[itinerary->at.length - 1];
}

static inline DwKeys dw_itinerary_held(const DwItinerary *itinerary) {
    return (DwKeys)(((uint64_t)1 << itinerary->at.key_count) - 1);
}
