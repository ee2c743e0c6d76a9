#pragma once

#include "core/manor/journey/tension.h"
#include "core/tension/intent.h"

/* Chooses the events, lights and ambience of a walk: a dynamic programme over the pacing rules,
 * with a beam. Rules come before the error; one is broken only where locks or caps leave no choice.
 */

enum {
    DW_ANY_EVENT = (1 << DW_BEAT_EVENT_COUNT) - 1,
    DW_NOT_FIXED = -1,
    DW_NARROW_BEAM = 6, /* good enough to compare houses */
    DW_WIDE_BEAM = 96,
};

typedef struct {
    DwBeatEvent event;
    int lights, ambience;
} DwBeatChoice;

/* What the planner knows of one beat. */
typedef struct {
    double intended; /* on the model's scale */
    bool safe, known;
    bool has_before;      /* whether `before` is a plan to keep to where that costs little */
    bool returns;         /* the player is back in this room two beats on */
    bool cramped;         /* too small for a monster to patrol */
    unsigned events;      /* a bit for each that the locks allow */
    int lights, ambience; /* or DW_NOT_FIXED */
    int usual_lights;     /* what it keeps unless the curve gains by a change */

    DwBeatChoice before;
} DwBeatSlot;

typedef struct {
    int beam;
    uint64_t seed;   /* sways the choice between events that fit about as well */
    bool closest;    /* nothing counts but the rules and the error */
    const int *most; /* as in DwJourneyWishes, or NULL for no caps */
} DwPlanOptions;

typedef struct {
    int broken;   /* rules */
    double error; /* mean */
    double cost;  /* the error, and what is in poor taste, for each beat */
} DwPacing;

/* Keeps its memory from one plan to the next. */
typedef struct DwPlanner DwPlanner;

DwPlanner *dw_planner_new(void);
void dw_planner_free(DwPlanner *planner);

/* Plans 1 to DW_MAX_BEATS beats. `choices` may be NULL. O(beats x beam). */
DwPacing dw_planner_plan(DwPlanner *planner, const DwBeatSlot *slots, int count,
                         const DwPlanOptions *options, DwBeatChoice *choices);

/* A beat with nothing fixed. */
DwBeatSlot dw_beat_slot(double intended);

/* The lights that suit a tension. */
int dw_lights_for(double intended);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPlanner, dw_planner_free)
