#pragma once

#include "core/manor/analysis.h"
#include "core/manor/journey/planner.h"

/* Planning the beats of a manor whose walk is settled. */

enum {
    DW_PATROL_AREA = 12, /* the fewest tiles in which a monster can be got round */
};

/* Narrows a beat's choices to what the locks of its room keep. `was` is how the beat was. */
void dw_slot_keep_room_locks(DwBeatSlot *slot, int locks, DwBeatChoice was);

/* Fixes a beat entirely. */
void dw_slot_keep(DwBeatSlot *slot, DwBeatChoice was);

/* Writes a plan into an unshared manor's own beats. */
void dw_manor_apply_plan(DwManor *manor, const DwBeatChoice *choices);

/* Fits the events, lights and ambience of an unshared paced manor to the intent, keeping its walk
 * and its locks. `gently`, it also keeps what fits about as well as anything else would. */
DwPacing dw_manor_replan(DwManor *manor, const DwIntent *intent, bool gently);

/* Gives each beat the ambience that suits the curve, and changes nothing else. */
void dw_manor_fit_ambience(DwManor *manor, const DwCurve *curve);

/* The curve nearest to the intent's that this walk can have under the rules, the locks and the
 * caps, as far as the planner's beam finds, and its mean error. With a walk of another length it is
 * the intent's curve. */
double dw_journey_closest(const DwManor *manor, const DwAnalysis *analysis, const DwIntent *intent,
                          DwCurve *closest);

/* What the intent's caps cost on this walk, as a sentence; NULL if they cost nothing. */
char *dw_journey_explain_caps(const DwManor *manor, const DwAnalysis *analysis,
                              const DwIntent *intent);
