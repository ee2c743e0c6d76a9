#pragma once

#include "core/base/random.h"
#include "core/grounds/search/layout/land_use.h"
#include "core/grounds/ways.h"

/* The lie of a graveyard: its walls, water, buildings and paths, on bare grass. */

/* Lays out an unshared graveyard round its `fixed` cells, with a route of about `length` cells
 * whose landmarks leave room for `curve`, and fills `uses` with a DwLandUse for each cell. */
bool dw_graveyard_lay_out(DwGrounds *grounds, const bool *fixed, int length, const DwCurve *curve,
                          uint8_t *uses, DwRandom *random, GError **error);

/* Clears the ponds, buildings and barriers that lie wholly outside `fixed`, unless the route needs
 * them, and may build another landmark there. */
void dw_graveyard_rework(DwGrounds *grounds, const bool *fixed, DwRandom *random);

/* Lays a path along a way, except on `fixed` cells and on what is neither path nor scenery. */
void dw_graveyard_pave(DwGrounds *grounds, const DwRoute *way, const bool *fixed);

/* A use chosen at random, to suit a lean. */
DwLandUse dw_land_use_choose(double lean, DwRandom *random);
