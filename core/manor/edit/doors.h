#pragma once

#include "core/manor/walls.h"

/* Edits to the doors of an unshared manor. */

/* Hangs a new door, or the door `moved` unless that is -1. Two rooms share one door, so it takes
 * the place of the one that they have. */
void dw_manor_put_door(DwManor *manor, DwWallSpot wall, int moved, bool lock);
void dw_manor_remove_door(DwManor *manor, int door);

/* Sets what keeps the player out; nothing, for a plain door. */
void dw_manor_shut_door(DwManor *manor, int index, DwKeys needs, DwBolt opens_from, bool lock);

/* Has it open only from `room`, if that is one of its two. */
void dw_manor_bolt_door(DwManor *manor, int door, int room, bool lock);

/* The wall's room becomes the start. False unless it is an outer wall of the ground floor. */
bool dw_manor_put_front_door(DwManor *manor, DwWallSpot wall, bool lock);
