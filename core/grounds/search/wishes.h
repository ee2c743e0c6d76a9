#pragma once

#include <stdbool.h>

/* What regenerating and the suggestions ask for beyond a request. All zero asks nothing. */
typedef struct {
    const bool *region;  /* only these cells change, and all of them are collapsed again */
    double monsters;     /* how much more of a stretch's tension is left to monsters, or less */
    double route;        /* how many times longer than the source's a new route should be */
    bool keeps_monsters; /* as if all were locked; more may join them */
} DwGroundsWishes;
