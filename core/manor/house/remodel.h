#pragma once

#include "core/base/random.h"
#include "core/manor/manor.h"

typedef struct {
    int changes;    /* tries at moving an inner wall */
    int rooms;      /* how many the house should have; a smaller one gains wings */
    bool may_widen; /* the grid, to east and south, to make room for them */
} DwRemodelling;

/* Cuts the plain, unlocked rooms of an unshared paced manor anew, round its halls, corridors,
 * stairs and locks. Those rooms lose their types, names, contents and unlocked doors, and the
 * journey goes. */
void dw_manor_remodel(DwManor *manor, const DwRemodelling *remodelling, DwRandom *random);
