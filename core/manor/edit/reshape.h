#pragma once

#include "core/manor/edit/edit_types.h"

/* The edits that move tiles between rooms. */
void dw_manor_reshape(DwManor *manor, const DwEdit *edit, bool lock);

/* Adds a room with no tiles and the highest id; returns its index, or -1 at the limits. */
int dw_manor_append_room(DwManor *manor);

void dw_manor_remove_door(DwManor *manor, int door);

/* Tidies up after tiles have changed hands: doors follow their walls, and empty rooms go. `before`
 * is the manor as it was, on a grid of the same size. Undoes the change if no tile is left. */
void dw_manor_settle(DwManor *manor, const DwManor *before);

/* Lists the tiles, by index, of the piece of a room that holds `tile` within `bounds`. */
GArray *dw_manor_flood(const DwManor *manor, DwTile tile, DwBox bounds);
