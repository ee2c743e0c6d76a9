#pragma once

#include "core/scroller/level.h"

/* A short name for each stretch, after what stands out in it, in the user's language. No two are
 * alike. */
GStrv dw_scroller_stretch_titles(const DwScroller *level);

/* A name for a whole level, in English, to be stored. */
char *dw_scroller_invent_title(uint64_t seed);
