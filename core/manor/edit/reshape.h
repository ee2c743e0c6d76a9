#pragma once

#include "core/manor/edit/edit_types.h"

/* The edits that move tiles between rooms. */
void dw_manor_reshape(DwManor *manor, const DwEdit *edit, bool lock);

/* Adds a room with no tiles and the highest id; returns its index, or -1 at the limits. */
int dw_manor_append_room(DwManor *manor);

/* Lists the tiles, by index, of the piece of a room that holds `tile` within `bounds`. */
GArray *dw_manor_flood(const DwManor *manor, DwTile tile, DwBox bounds);

/* The part of the grid that holds the floor nearest to a tile. */
DwBox dw_manor_floor_at(const DwManor *manor, DwTile tile);
