#pragma once

#include "core/manor/manor.h"

/* Edits to the floors of an unshared manor. None of them removes its last tile. */

/* Gives every floor this size, with its old top left corner at `offset`. */
void dw_manor_resize(DwManor *manor, DwTile size, DwTile offset);

/* A floor above the highest or below the lowest. It begins with one room and a stair to it, from
 * `room` if that is on the next floor, and otherwise from the largest room there. */
void dw_manor_add_floor(DwManor *manor, bool above, int room, bool lock);
void dw_manor_remove_floor(DwManor *manor, bool highest);
