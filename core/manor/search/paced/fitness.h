#pragma once

#include "core/base/population.h"
#include "core/manor/search/paced/scratch.h"

/* Faults are counted so that any of one sort outweighs all of the next. */
enum {
    DW_FAULT_JOURNEY = 10000, /* it is no journey of the length and keys asked for */
    DW_FAULT_PACING = 20,     /* a pacing rule that another house might keep */
    DW_FAULT_FEATURE = 1,     /* it lacks something that a journey of its length should have */
};

/* Proves a finished itinerary against the rules, whatever built it, and weighs it as a level. */
DwFitness dw_itinerary_fitness(const DwItinerary *itinerary, DwPacedScratch *scratch);
