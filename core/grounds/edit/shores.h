#pragma once

#include "core/grounds/grounds.h"

/* Gives the cells round those that were `laid` on an unshared graveyard the shores that these call
 * for, and marks them in `shores`. Land and water meet at the corners of cells, and only the
 * corners of laid cells change, so water never spreads farther than one cell. Locked cells are left
 * alone, unless they are water that stays so and are not `rigid`. */
void dw_graveyard_fit_shores(DwGrounds *grounds, const bool *laid, const bool *rigid, bool *shores);
