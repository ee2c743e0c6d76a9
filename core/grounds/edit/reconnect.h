#pragma once

#include "core/grounds/grounds.h"

/* The level with a route again, or NULL if its locks allow none that can be found this way. The way
 * is opened close to where it was cut, so that the route stays what it was. A start or goal that is
 * buried and not locked steps aside. */
DwGrounds *dw_grounds_reconnect(const DwGrounds *grounds);

/* From the start to the goal; -1 if there is no way. */
int dw_grounds_count_moves(const DwGrounds *grounds);
