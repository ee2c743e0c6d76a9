#pragma once

#include "core/play/script.h"

/* How far a player has come in a world with a script. Times are the game's, and INFINITY for what
 * has not happened. */
typedef struct {
    uint32_t keys;
    bool has_prize;
    int stage;        /* the last whose keys, and prize, are held */
    int step;         /* the step of that stage at which the player last was; -1 without a path */
    int *place_steps; /* for each place, the step that says how it is now, or -1 */
    double *opened;   /* for each gate */
    double *taken;    /* for each pickup */
    double *begun;    /* for each cue: when it went off */
} DwProgress;

/* Progress before anything has happened. It shuts the world's gates. */
DwProgress *dw_progress_new(DwWorld *world);
void dw_progress_free(DwProgress *progress);

/* Brings the stage and the steps in line with what is held, for a player in `place`. */
void dw_progress_follow(DwProgress *progress, const DwWorld *world, int place);

void dw_progress_open(DwProgress *progress, DwWorld *world, int gate, double seconds);

/* The step that a stay in a place would be now; -1 if the path is not there in this stage. The
 * step that finds keys or the prize waits for the player from the start, since its place cannot be
 * entered before. */
int dw_progress_step_in(const DwProgress *progress, const DwWorld *world, int place);

static inline bool dw_progress_is_armed(const DwProgress *progress, const DwWorld *world,
                                        const DwScriptCue *cue) {
    return cue->step < 0 || cue->step == dw_progress_step_in(progress, world, cue->place);
}

static inline DwMood dw_progress_mood(const DwProgress *progress, const DwWorld *world, int place) {
    const int step = progress->place_steps[place];
    return step < 0 ? world->script->places[place].mood : world->script->steps[step].mood;
}

static inline bool dw_progress_holds(const DwProgress *progress, int key) {
    return progress->keys >> key & 1;
}
