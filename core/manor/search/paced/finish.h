#pragma once

#include "core/manor/search/paced/scratch.h"

/* Takes out the spare doors that a complete itinerary has no use for, keeping enough to make loops
 * near its danger, and chooses its safe rooms. */
void dw_itinerary_finish(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random);
