#pragma once

#include "core/sound/clip-store.h"
#include "core/sound/mix/stage.h"

enum {
    DW_DIRECTOR_MEMORY = 8
};

/* Turns a listener's moves into cue sheets, on the control thread. All zeroes is a fresh one. */
typedef struct {
    bool in_scene, stingers_due;
    int place;
    int stinger_count; /* a game's, as last heard */
    unsigned volley;
    DwClip *shots[DW_MAX_VOLLEY];
    struct {
        int place;
        gint64 until; /* on the stage's clock */
    } resting[DW_DIRECTOR_MEMORY];
} DwDirector;

void dw_director_clear(DwDirector *director);

/* Does the work of dw_mixer_set_scene(). */
void dw_director_update(DwDirector *director, DwSoundStage *stage, const DwSoundScene *scene,
                        const DwListener *listener, DwClipStore *store);
