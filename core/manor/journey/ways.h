#pragma once

#include "core/manor/manor.h"

/* A door or a stair between two rooms. */
typedef struct {
    int a, b;
    int door, stair; /* the manor's; at least one is -1 */
    DwKeys needs;
    int bolt;    /* the room from which it is unbolted, or -1 */
    bool absent; /* a door that a search has left out */
} DwHouseWay;

typedef struct {
    int to, way;
} DwExit;

/* A house as the player's progress sees it: rooms, the ways between them, and keys. */
typedef struct {
    int room_count, way_count;
    DwHouseWay *ways;
    DwKeys *keys;  /* that lie in each room */
    int *first;    /* a room's exits are those from first[room] up to first[room + 1] */
    DwExit *exits; /* by rising way */
    int start, goal;
    bool escape;
} DwWays;

/* With no keys and no goal. It takes over `list`. */
DwWays *dw_ways_new(int room_count, DwHouseWay *list, int way_count);

/* The doors and stairs of a manor that join two rooms. */
DwWays *dw_ways_of_manor(const DwManor *manor);
void dw_ways_free(DwWays *ways);

/* Marks every room that a player can come to who never takes the keys `withheld`, and returns the
 * keys that they find. */
DwKeys dw_ways_reach(const DwWays *ways, DwKeys withheld, bool *reached);

/* Independent circuits of rooms, in a house that hangs together. */
int dw_ways_count_loops(const DwWays *ways);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwWays, dw_ways_free)
