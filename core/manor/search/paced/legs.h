#pragma once

#include "core/manor/search/paced/scratch.h"

/* Builds an itinerary's remaining legs, up to the keys that it wants and then to the goal. Each is
 * the best of several tries. The goal stays -1 if the walk gets stuck. */
void dw_itinerary_complete(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random);
