#pragma once

#include "core/manor/search/paced/scratch.h"

/* The leg that an itinerary has just walked. */
typedef struct {
    DwItineraryMark start;
    DwItineraryMark turned; /* where it left the rooms that it knew */
    bool last, defers;
} DwLegShape;

/* Makes that leg the player's only course: puts a door on it for each key that is owed, shows each
 * such door before its key, and shuts every way that is shorter or needs no key. Returns what that
 * cost the house, or INFINITY if it cannot be done. */
double dw_itinerary_gate_leg(DwItinerary *itinerary, DwPacedScratch *scratch, const DwLegShape *leg,
                             DwRandom *random);
