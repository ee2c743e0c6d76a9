#pragma once

#include "core/tension/curve.h"

typedef enum {
    DW_MODEL_FINE,    /* monsters, stingers and lights */
    DW_MODEL_CLASSIC, /* monsters only, as in the papers */
    DW_MODEL_PACED,   /* a journey of beats and events, in which no step is too steep */
    DW_MODEL_COUNT,
} DwTensionModel;

extern const char *const dw_model_names[DW_MODEL_COUNT];

enum {
    DW_MAX_STINGERS = 3,
    DW_MAX_LIGHTS = 2,
    DW_MAX_STEPS = 2 * (1 + DW_MAX_STINGERS + DW_MAX_LIGHTS),
    DW_ANY_TENSION = -1, /* for a point of dw_curve_closest_reachable() that may be anything */
};

/* What in a room moves the tension. */
typedef struct {
    bool monster;
    int stingers, lights;
} DwScares;

/* What the designer has fixed in one room of the path; `kept` has the fixed values. */
typedef struct {
    bool monster, props;
    DwScares kept;
} DwScareLock;

/* The tension in a room entered at tension `previous`. */
double dw_tension_after(double previous, DwScares scares);

/* Fills `steps` with the changes, in quarters and rising, that a room can be built to make, and
 * returns how many. `lock` may be NULL. */
int dw_tension_list_steps(DwTensionModel model, const DwScareLock *lock, int steps[DW_MAX_STEPS]);

/* Finds the curve nearest to `intended` that `model` can build under `locks`, and returns its mean
 * error. Among equal fits it uses the fewest props. `locks` and `scares` have one element for each
 * point; they and `closest` may be NULL. Allocates only if one of the two results is wanted.
 * O(rooms x tension levels). */
double dw_curve_closest_reachable(const DwCurve *intended, DwTensionModel model,
                                  const DwScareLock *locks, DwCurve *closest, DwScares *scares);

/* Why point `index` of `closest` misses `intended`, as a sentence, or NULL if it does not. */
char *dw_tension_explain_miss(const DwCurve *intended, const DwCurve *closest, int index,
                              DwTensionModel model, const DwScareLock *locks);
