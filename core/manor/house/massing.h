#pragma once

#include "core/base/random.h"
#include "core/manor/house/setting.h"
#include "core/manor/manor.h"

/* The bones of a house, which faces south: a hall with a room behind it, and an arm to either side.
 * A corridor runs along each arm between front and back rooms, and may turn north into a wing. */

/* How much of an arm a floor has. */
typedef enum {
    DW_BUILT_NONE,
    DW_BUILT_ARM,
    DW_BUILT_WING,
} DwBuilt;

/* Lengths are in tiles. */
typedef struct {
    int length;   /* of its corridor; 0 if its rooms open off the hall */
    int end;      /* the width of the rooms at its end */
    int pavilion; /* how far they stand out from the front */
    int wing;     /* how far it reaches north of the back rooms; 0 for no wing */
    bool long_end_room, capped_wing;
    bool stair, wing_stair;
    DwBuilt built[DW_MAX_FLOORS]; /* from the lowest floor up */
} DwArm;

typedef struct {
    int lowest, floor_count;
    int hall_width, front, back; /* the last two are the depths of the rooms */
    int hall_bay, rear_bay;      /* how far the middle stands out */
    bool porch;
    bool cloister; /* joins the ends of the wings */
    bool centre[DW_MAX_FLOORS];
    int service;   /* the arm that has the kitchen */
    DwArm arms[2]; /* west, east */
    uint64_t seed; /* for cutting it into rooms */
} DwMassing;

/* What the layout intends of a room. */
typedef struct {
    DwRoomRole role;
    bool service;
} DwRoomUse;

/* A house of about `rooms` rooms, or as many as fit in `limit` tiles on each floor. The smallest
 * house may still not fit. */
DwMassing dw_massing_choose(int rooms, int floors, DwTile limit, DwRandom *random);

/* How many rooms it has; `size` receives the tiles that it covers. */
int dw_massing_measure(const DwMassing *massing, DwTile *size);

/* A paced manor with walls, stairs and a front door, but no other doors. It stands in the middle of
 * a grid of `size`, which must hold it. `uses` receives an array with one for each room. */
DwManor *dw_massing_build(const DwMassing *massing, DwTile size, DwRoomUse **uses);
