#pragma once

#include "core/sound/library.h"
#include "core/sound/scene.h"

#include <gio/gio.h>

enum {
    DW_WALK_MAX_SECONDS = 3 * 60 * 60
};

/* A slow walk, in tiles a second. */
#define DW_WALK_SPEED 1.5

typedef struct {
    double seconds; /* never falls along a walk */
    DwSoundSpot at;
    int place;          /* the one that the listener is in from here to the next waypoint */
    double step;        /* along the path, for a playhead: whole at centres, a half at doors */
    DwSoundSpot origin; /* of the place's floor, from which `at` is measured; see DwScenePlace */
} DwWaypoint;

/* A timed line through a scene. For another route, point one at any waypoints. */
typedef struct {
    int count;
    DwWaypoint *waypoints;
} DwWalk;

/* The walk along the places of `path`, straight from centre to door to centre at `speed` tiles a
 * second, which is above 0. It lingers at both ends. */
DwWalk *dw_walk_new(const DwSoundScene *scene, const int *path, int path_length, double speed);

/* The walk through `corners`, of which only `at`, `place` and `origin` are read: a corner in a new
 * place is its door. It slows down in a place that would pass too quickly to be heard. */
DwWalk *dw_walk_new_through(const DwWaypoint *corners, int count, double speed);
void dw_walk_free(DwWalk *walk);

/* How long it lasts. */
double dw_walk_seconds(const DwWalk *walk);

/* The listener at a time, facing the way ahead and turning smoothly. `step` may be NULL. */
DwListener dw_walk_listener(const DwWalk *walk, double seconds, double *step);

/* Called on the rendering thread with the share that is done, 0 to 1. */
typedef void (*DwWalkProgress)(double done, void *data);

/* All zeroes is the default. */
typedef struct {
    DwWalkProgress progress;
    void *progress_data;
    GCancellable *cancellable;
} DwWalkOptions;

/* Renders a walk through the live mixer to WAV, FLAC or Ogg Vorbis, by the extension of `path`,
 * with two more seconds in which it fades. The same walk gives the same bytes. A failure, such as a
 * sound that cannot be loaded, touches no file. `options` may be NULL. It blocks, and sets the
 * scene's step as it goes. */
bool dw_walk_save(const DwWalk *walk, DwSoundScene *scene, const DwLibrary *library,
                  const char *path, const DwWalkOptions *options, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwWalk, dw_walk_free)
