#pragma once

#include "core/manor/house/adjacency.h"
#include "core/manor/house/massing.h"

/* What each room of any manor seems to be for, by its type if it has one, and otherwise by its
 * shape, its stairs and its doors. The caller frees the array. */
DwRoomUse *dw_manor_guess_uses(const DwManor *manor, const DwAdjacency *adjacency);

/* Fills `types` with one for each room: its own if the setting knows it, and otherwise one that
 * suits its size, floor and neighbours. A room that already has two doors is never made private. */
void dw_manor_choose_types(const DwManor *manor, const DwAdjacency *adjacency,
                           const DwRoomUse *uses, DwRandom *random, const DwRoomType **types);

/* Gives a type to each room of a paced manor that has none. */
void dw_manor_type_rooms(DwManor *manor, uint64_t seed);
