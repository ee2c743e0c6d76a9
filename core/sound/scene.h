#pragma once

#include "core/sound/clip.h"

#include <stdint.h>

enum {
    DW_MAX_HEARD = 24,
    DW_MAX_VOLLEY = 3,
};

/* A position in tiles, about a metre each. x runs right and y runs down. */
typedef struct {
    double x, y;
} DwSoundSpot;

typedef struct {
    int sound;          /* an index into the library of the DwClipStore, or -1 for none */
    DwClip *clip;       /* played instead of `sound` if not NULL; borrowed */
    double area;        /* in tiles; sets the reverberation */
    DwSoundSpot centre; /* a spot inside it, where a walk passes */
    int stingers;       /* how many fire on entry, up to DW_MAX_VOLLEY */
    bool omen;          /* sounds on entry, in place of stingers */
    /* Where its floor begins, if floors lie side by side. They are heard as if stacked. */
    DwSoundSpot origin;
} DwScenePlace;

/* Where sound passes between two places. */
typedef struct {
    int a, b;
    DwSoundSpot at; /* the middle of the doorway or the stair, on the floor of `a` */
} DwSceneOpening;

typedef struct {
    int place; /* -1 silences it */
    DwSoundSpot at;
} DwSceneMonster;

typedef struct {
    int place; /* -1 hears nothing */
    DwSoundSpot at;
    double facing; /* radians clockwise from up the plan; at 0, right on the plan is right */
    /* A game fires the stingers itself: one at each rise of their count, and none on entry. */
    bool in_game;
    int stinger_count;
} DwListener;

struct DwSoundScene;

/* How a scene changes along a path on which places recur; see dw_sound_scene_set_step(). */
typedef struct {
    void (*set_step)(struct DwSoundScene *scene, double step, const DwListener *listener,
                     void *data);
    void *data;
    GDestroyNotify free_data;
} DwSceneChanges;

/* What can be heard in a level of any kind. Plain data that the mixer reads only during a call, so
 * change it freely between calls. A place or a monster is known by its index. */
typedef struct DwSoundScene {
    int place_count, opening_count, monster_count;
    DwScenePlace *places;
    DwSceneOpening *openings;
    DwSceneMonster *monsters;
    uint64_t seed;          /* chooses the stingers */
    DwSceneChanges changes; /* all zeroes if it never does */
} DwSoundScene;

/* A scene to fill in: its places have no sound, and its monsters no place. */
DwSoundScene *dw_sound_scene_new(int place_count, int opening_count, int monster_count);
void dw_sound_scene_free(DwSoundScene *scene);

/* Makes the scene as it is for a listener at `step` of the path: whole in the middle of a stay, and
 * a half at the door that begins the next. A step beyond either end is taken as that end. */
void dw_sound_scene_set_step(DwSoundScene *scene, double step, const DwListener *listener);

/* A place or a monster as it reaches the listener. */
typedef struct {
    bool is_monster;
    int index;
    double gain;   /* 0 to 1 */
    double pan;    /* -1, left, to 1, right */
    double muffle; /* 0, clear, to 1, as through a wall */
} DwHeard;

typedef struct {
    int count;
    DwHeard heard[DW_MAX_HEARD]; /* loudest first */
    double area;                 /* of the space round the listener, blended near doors */
} DwHearing;

/* What the listener hears. Everything follows from the shortest way through the openings, which is
 * the same from both sides of a door, so nothing jumps on crossing one. */
void dw_sound_scene_hear(const DwSoundScene *scene, const DwListener *listener, DwHearing *hearing);

/* The straight distance between two spots, in tiles. */
double dw_sound_spot_distance(DwSoundSpot a, DwSoundSpot b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSoundScene, dw_sound_scene_free)
