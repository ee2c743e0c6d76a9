#pragma once

#include "core/tension/intent.h"

/* The curve that a frame led to. */
typedef struct {
    DwFrame frame;
    DwCurve curve;
    double score; /* of the curve that the level will have; under the paper's method, of `curve` */
    double scores[2]; /* of each motif */
    double
        alone[2]; /* the best that each could score without the other; 1 under the paper's method */
    double enough[2]; /* the score at which each is shown in full; 1 but under the paced model */
    GArray *trail;    /* of DwCurve: the search's best from time to time, ending with `curve` */
} DwFraming;

/* Finds a curve for the intent's frame, method, model and seed, with as many points as the intent's
 * curve, whose names and pinned points it keeps. `locks` has one element for each point, or is
 * NULL. */
void dw_framing_search(DwFraming *framing, const DwIntent *intent, const DwScareLock *locks);
void dw_framing_clear(DwFraming *framing);

/* Which motif gave way or fell short, and by how much, in the user's language; NULL if none did. */
char *dw_framing_explain(const DwFraming *framing);

/* The methods. Each appends to `trail`; all but the paper's also fill in `alone`. */
void dw_framing_by_swells(DwFraming *framing, const DwIntent *intent);
void dw_framing_by_paper(DwFraming *framing, const DwIntent *intent);
void dw_framing_by_default(DwFraming *framing, const DwIntent *intent, const DwScareLock *locks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwFraming, dw_framing_clear)
