#pragma once

#include "core/sound/synth/loop.h"

/* A rise and fall. Its rate is rounded to whole cycles a loop. */
typedef struct {
    double depth;
    double hz;
} DwModulation;

/* When and where a layer sounds, and how its level and pitch move. Zero leaves a thing out. */
typedef struct {
    double gain;
    double start;       /* seconds */
    double length;      /* seconds; 0 holds it round the whole loop */
    double peak;        /* the share of `length` spent rising; 0 means half */
    double decay;       /* fades by this many factors of e after the peak, like something struck */
    double pan;         /* -1, left, to 1, right */
    double travel;      /* how far the pan moves over `length`, or sways when held */
    DwModulation swell; /* regular dips in level, depth 0 to 1, lowest at `start` */
    DwModulation gust;  /* irregular dips in level, depth 0 to 1 */
    DwModulation rasp;  /* a second set of those, for fast roughness */
    double glide;       /* semitones that the pitch moves over `length`, ending on the note */
    double sag;         /* semitones that it then falls away by, late in `length` */
    double bend;        /* semitones between the pitch at no level and at full level */
    DwModulation vibrato; /* regular, in semitones */
    DwModulation drift;   /* irregular, in semitones */
} DwGesture;

/* A gesture at the start of one step. */
typedef struct {
    float left, right; /* gains */
    float effort;      /* the level before gain, pan and rasp, 0 to 1 */
    double pitch;      /* a ratio of frequencies */
} DwMoment;

/* A gesture worked out step by step. */
typedef struct {
    int first_step;
    int step_count;
    bool held;
    DwMoment *moments; /* one more than `step_count`; when held, the last equals the first */
} DwPerformance;

/* Works out `gesture`, drawing its irregularities from the loop's random stream. */
DwPerformance dw_gesture_perform(const DwGesture *gesture, DwLoop *loop);
void dw_performance_clear(DwPerformance *performance);

/* Adds one step of a stereo signal to the loop, at the gains that the performance has then. */
void dw_performance_mix(const DwPerformance *performance, DwLoop *loop, int step, const float *left,
                        const float *right);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwPerformance, dw_performance_clear)
