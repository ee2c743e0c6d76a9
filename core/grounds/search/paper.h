#pragma once

#include "core/grounds/grounds.h"
#include "core/grounds/tiles/wfc.h"

/* One try of TileTerror's generator on an unshared level, whose locked cells stay: partials at
 * random, then a collapse that gives up at its first contradiction. After a failure the tiles are
 * unusable until the next try. A finished map may still lack a route. `solver` is for the level's
 * tileset, and `fault` may be NULL. */
bool dw_grounds_try_paper(DwGrounds *grounds, DwSolver *solver, DwRandom *random,
                          DwSolverFault *fault);
