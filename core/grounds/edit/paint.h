#pragma once

#include "core/grounds/grounds.h"

/* The sides on which a path on this cell, or else a barrier, would find its own sort to join. A
 * neighbour in `rigid`, which may be NULL, is joined only if it already reaches this way. */
int dw_graveyard_joins(const DwGrounds *grounds, const bool *rigid, int cell, bool path);

/* These change an unshared level: they lay tiles, lock them if asked, mend what is round them, and
 * remove the monsters left with nowhere to stand. A failure leaves it half changed. What is
 * not to be locked is not the designer's stroke, and leaves every other locked tile as it is. */

bool dw_grounds_paint(DwGrounds *grounds, const int *cells, int count, int tile, bool lock,
                      GError **error);

/* `cell` is the top left, and is moved if the partial would cross the edge of the map. */
bool dw_grounds_stamp(DwGrounds *grounds, const DwPartial *partial, int cell, GError **error);
