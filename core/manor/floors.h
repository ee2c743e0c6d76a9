#pragma once

#include "core/manor/manor.h"

/* In memory a manor has one grid, on which its floors lie side by side, the lowest first and two to
 * a row, with open ground between them. So a tile's position also says which floor it is on, and
 * whatever edits, measures or draws one floor does so for all. Files and exports give each floor a
 * grid of its own. */

enum {
    DW_FLOOR_GAP = 4, /* tiles between floors */
};

static inline int dw_floors_highest(DwFloors floors) {
    return floors.lowest + floors.count - 1;
}

static inline bool dw_floors_have(DwFloors floors, int level) {
    return level >= floors.lowest && level <= dw_floors_highest(floors);
}

/* The size of the one grid. */
DwTile dw_floors_extent(DwFloors floors);

/* The part of the grid that holds a floor. */
DwBox dw_floors_box(DwFloors floors, int level);

/* The floor that a tile is on or, between floors, nearest to. */
int dw_floors_nearest(DwFloors floors, DwTile tile);

/* A tile's position on its own floor, and the reverse. */
DwTile dw_floors_local(DwFloors floors, int level, DwTile tile);
DwTile dw_floors_place(DwFloors floors, int level, DwTile local);

/* "Cellar", "Ground Floor", "Upper Floor" or "Attic", in the user's language. */
char *dw_floors_title(DwFloors floors, int level);

/* A manor with these floors, all outside, and `room_count` empty rooms. */
DwManor *dw_manor_new_with_floors(DwFloors floors, int room_count);

/* Where a stair arrives, on the floor above; an empty box if there is none. */
DwBox dw_stair_upper_box(const DwManor *manor, const DwStair *stair);

/* Whether a stair is long enough and lies within one room on each of its floors; if so, they are
 * put in `below` and `above`. */
bool dw_manor_stair_rooms(const DwManor *manor, const DwStair *stair, int *below, int *above);

/* The stair that starts or arrives on a tile, or -1. */
int dw_manor_stair_at(const DwManor *manor, int x, int y);

/* Gives the manor other floors, or floors of another size, with everything moved by `offset` on
 * its own floor. No room, door or stair may be left without a place. */
void dw_manor_set_floors(DwManor *manor, DwFloors floors, DwTile offset);
