#pragma once

#include "core/manor/manor.h"

/* Gives the rooms off a paced manor's journey the mood of the nearest beat, and puts something
 * worth finding behind each shut door and in some of the dead ends. Locks are kept. */
void dw_manor_stock_side_rooms(DwManor *manor, const DwIntent *intent);
