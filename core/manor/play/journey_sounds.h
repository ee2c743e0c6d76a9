#pragma once

#include "core/manor/manor.h"
#include "core/sound/library.h"
#include "core/sound/scene.h"

/* Makes the scene of a paced manor's rooms follow its beats: each room has the sound of its stage,
 * and an event is heard in its own beat only. The scene needs room for one more monster. */
void dw_journey_direct_scene(const DwManor *manor, const DwLibrary *library, DwSoundScene *scene);
