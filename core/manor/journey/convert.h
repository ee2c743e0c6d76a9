#pragma once

#include "core/manor/manor.h"

/* An unshared paced copy of a manor of the papers' models, with its walls, doors, names and locks.
 * Its critical path is its journey, and of its monsters and stingers only the locked ones stay. */
DwManor *dw_manor_to_journey(const DwManor *manor, const DwIntent *intent);

/* Gives a paced manor a front door, in the start room's best outer wall, unless it has a valid one.
 * False if that room has no outer wall on the ground floor. */
bool dw_manor_hang_front_door(DwManor *manor);

bool dw_manor_has_front_door(const DwManor *manor);
