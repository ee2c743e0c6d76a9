#pragma once

#include "core/grounds/grounds.h"

/* How much a change did to a level. */

enum {
    DW_LOCAL_REACH = 5,  /* cells from a touched one, in both directions: a shore and a mausoleum */
    DW_LOCAL_TILES = 28, /* that an edit of one cell, or a repair, may change */
};

/* The cells whose tiles differ; all of the larger map's if the sizes or the tilesets do. */
int dw_grounds_count_changed_tiles(const DwGrounds *a, const DwGrounds *b);

/* Whether painting or stamping changed so much more than the cells that it laid and locked that
 * the designer must be asked. */
bool dw_grounds_edit_spreads(const DwGrounds *before, const DwGrounds *after);
