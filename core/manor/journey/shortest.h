#pragma once

#include "core/manor/journey/ways.h"

enum {
    /* Keys that can be fetched in any order, and bolts, each double the ways of being in a room. */
    DW_MAX_WALK_STATES = 400000,
    DW_WALK_TOO_TANGLED = -1,
};

/* Finds shortest walks, keeping its memory from one to the next. */
typedef struct DwPathfinder DwPathfinder;

DwPathfinder *dw_pathfinder_new(void);
void dw_pathfinder_free(DwPathfinder *finder);

/* The number of rooms in a shortest walk from the start to the goal and, with an escape, back. It
 * is 0 if there is none of at most `longest` rooms, and DW_WALK_TOO_TANGLED past the limit above.
 * `rooms`, which may be NULL, has space for `longest` and receives the walk. */
int dw_pathfinder_shortest(DwPathfinder *finder, const DwWays *ways, int longest, int *rooms);

/* Whether a player can make this walk, from the start to its end. `taken`, which may be NULL,
 * receives the way into each room, and -1 for the first. */
bool dw_ways_allow_walk(const DwWays *ways, const int *rooms, int length, int *taken);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPathfinder, dw_pathfinder_free)
