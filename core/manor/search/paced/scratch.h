#pragma once

#include "core/manor/journey/shortest.h"
#include "core/manor/search/paced/itinerary.h"

/* The rooms that one breadth-first search has reached. */
typedef struct {
    int *distances; /* in doors; -1 if not reached */
    int *entries;   /* the way into each room */
} DwRoomFlood;

/* The memory of one thread of the search. */
typedef struct {
    const DwBrief *brief;
    DwPlanner *planner;
    DwPathfinder *pathfinder;
    DwRoomFlood approach, probe;
    int *queue;
    bool *marks;
    int capacity; /* rooms */
} DwPacedScratch;

DwPacedScratch *dw_paced_scratch_new(const DwBrief *brief);
void dw_paced_scratch_free(DwPacedScratch *scratch);
void dw_paced_scratch_reserve(DwPacedScratch *scratch, int rooms);

typedef struct {
    int from;
    int to; /* where it may stop, or -1 */
    DwKeys held;
    int beats;   /* bolts are drawn in the rooms of the walk's first so many beats */
    int longest; /* distance */
} DwFloodOptions;

/* Searches outward through what a player could pass. */
void dw_paced_flood(DwPacedScratch *scratch, DwRoomFlood *flood, const DwItinerary *itinerary,
                    DwFloodOptions options);
