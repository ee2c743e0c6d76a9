#pragma once

#include "core/grounds/grounds.h"
#include "core/tension/intent.h"

/* The level with one of its dw_grounds_problems() mended, or NULL if no way was found. It changes
 * only what is near the problem, whatever that does to the fit, except that a route that is too
 * short gets a new layout. */
DwGrounds *dw_grounds_repair(const DwGrounds *grounds, const DwIntent *intent, int problem);
