#pragma once

#include "core/grounds/analysis.h"

/* A name for each stretch in the user's language, no two alike: in a graveyard, after what is most
 * striking in it. */
GStrv dw_stretch_titles(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);

/* A name for a whole level. */
char *dw_grounds_invent_title(uint64_t seed);
