#pragma once

#include "core/export/soundscape.h"

/* The stretches and monsters as they are heard, and a walk along the route. */
void dw_grounds_build_soundscape(const DwDocument *document, DwSoundscape *soundscape);
