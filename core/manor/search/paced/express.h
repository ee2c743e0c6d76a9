#pragma once

#include "core/manor/search/paced/itinerary.h"

/* The unshared manor that an itinerary stands for, with its events planned and its side rooms
 * stocked. An itinerary that is stuck gives one that ends where it stands. */
DwManor *dw_itinerary_express(const DwItinerary *itinerary, const DwBrief *brief);
