#pragma once

#include "core/document/document.h"
#include "core/sound/walk.h"

/* A document as it is heard, in the window and in an exported walk. Its places are the report's. */
typedef struct DwSoundscape {
    DwLibrary *library; /* which the scene's sounds index */
    DwSoundScene *scene;
    DwWalk *walk; /* along the line that the plan draws; empty without a critical path */
} DwSoundscape;

/* Takes a reference to `library`. A place whose sound is not in it is silent. */
DwSoundscape *dw_soundscape_new(const DwDocument *document, const DwLibrary *library);
void dw_soundscape_free(DwSoundscape *soundscape);

/* For each kind's `build_soundscape`. */

/* A scene from no more than a spot in each place, so one opens on the next midway between. */
DwSoundScene *dw_sound_scene_of_report(const DwReport *report, const DwLibrary *library);

/* That scene, and a walk from spot to spot. */
void dw_soundscape_from_report(const DwDocument *document, DwSoundscape *soundscape);

static inline DwSoundSpot dw_sound_spot_midway(DwSoundSpot a, DwSoundSpot b) {
    return (DwSoundSpot){(a.x + b.x) / 2, (a.y + b.y) / 2};
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSoundscape, dw_soundscape_free)
