#pragma once

#include "core/base/population.h"

/* Its individuals are DwItinerary, and its context is a DwBrief. */
extern const DwSpecies dw_itinerary_species;

enum {
    /* From this round on, a search that only adapts a house without locks may build another. */
    DW_ROUND_OF_NEW_HOUSES = 2
};
