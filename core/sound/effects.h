#pragma once

#include "core/sound/clip.h"

enum {
    DW_STINGER_KINDS = 12,
    /* Effects 0 to 11 are stingers; this one is the loop that a monster makes. */
    DW_EFFECT_MONSTER = DW_STINGER_KINDS,
    DW_EFFECT_OMEN, /* played as a stinger is, but it is meant to unsettle, not to startle */
    DW_EFFECT_COUNT,
};

/* Synthesises an effect, the same on every run. A stinger is 3 s long, begins and ends in silence,
 * and is played once. Too slow for the main thread. */
DwClip *dw_effect_render(int effect);
