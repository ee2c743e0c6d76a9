#pragma once

#include "core/export/soundscape.h"

/* The rooms as they are heard, and a walk along the line that the plan draws. */
void dw_manor_build_soundscape(const DwDocument *document, DwSoundscape *soundscape);
