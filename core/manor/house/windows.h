#pragma once

#include "core/manor/analysis.h"
#include "core/manor/walls.h"

/* The windows of a paced manor, as an array of DwWallSpot that look outward. They follow from its
 * walls: spaced evenly along each room's outer walls, clear of the front door and of stairs, and
 * none in a cellar. A manor of the papers' models has none. */
GArray *dw_manor_windows(const DwManor *manor, const DwAnalysis *analysis);
