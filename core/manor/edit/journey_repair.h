#pragma once

#include "core/manor/problems.h"

/* A copy of a paced manor with one of the problems that only a journey has mended by a small
 * change, sparing locked things where there is a choice. NULL for a journey of the wrong length,
 * which takes a search, and where nothing small would help. */
DwManor *dw_journey_repair(const DwManor *manor, DwProblem problem, const DwIntent *intent);
