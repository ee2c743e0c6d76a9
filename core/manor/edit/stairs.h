#pragma once

#include "core/manor/manor.h"

/* Edits to the stairs of an unshared paced manor. A stair always stays on its floor's grid. */

/* A flight from `foot` toward `head`, up to the next floor or, on the top floor, up from the last.
 * Where its other end is not in the house yet, it gets a room there. */
void dw_manor_draw_stair(DwManor *manor, DwTile foot, DwTile head, bool lock);
void dw_manor_move_stair(DwManor *manor, int stair, DwTile by, bool lock);
void dw_manor_turn_stair(DwManor *manor, int stair, int quarters, bool lock);

/* Builds a room on the next floor up or down (`rise` is 1 or -1), with the shape of `room` as far
 * as nothing stands there. Returns it, or -1. */
int dw_manor_repeat_room(DwManor *manor, int room, int rise);

/* The best place for a flight between two rooms, clear of doors and stairs and, unless that is
 * NULL, near `like`. `above` may be -1 for any room. False if there is none. */
bool dw_manor_find_stairway(const DwManor *manor, int below, int above, const DwStair *like,
                            DwStair *found);

/* `box`, moved as little as brings it within `bounds`; false if it is too large. */
bool dw_box_keep_within(DwBox *box, DwBox bounds);
