#pragma once

#include "core/manor/manor.h"
#include "core/sound/walk.h"

/* The walk along a paced manor's beats, through doors and along stairs. `scene` has its rooms. */
DwWalk *dw_journey_walk(const DwManor *manor, const DwSoundScene *scene);
