#pragma once

#include "core/grounds/analysis.h"

/* A stretch's name in the user's language: in a graveyard, after what is most striking in it. */
char *dw_stretch_title(const DwGrounds *grounds, const DwGroundsAnalysis *analysis, int stretch);

/* A name for a whole level. */
char *dw_grounds_invent_title(uint64_t seed);
