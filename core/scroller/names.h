#pragma once

#include "core/scroller/level.h"

/* A short name for a stretch, after what stands out in it, in the user's language. */
const char *dw_scroller_stretch_title(const DwScroller *level, int stretch);

/* A name for a whole level, in English, to be stored. */
char *dw_scroller_invent_title(uint64_t seed);
