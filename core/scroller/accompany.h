#pragma once

#include "core/scroller/level.h"
#include "core/tension/intent.h"

enum {
    DW_ACCOMPANIMENT_REACH = 19 /* columns beside an edit that may change, repairs aside */
};

/* Each of these returns a new level in which locked voices, and cells of no voice, are as they
 * were. By the default method it is proved beatable, and repaired if need be: if
 * dw_scroller_proof() still finds it blocked, what the designer gave blocks it. They are safe on
 * any thread. */

/* Writes every unlocked voice afresh, to the intent's curve and seed. If the curve has no points,
 * enemies come as often as in the style. */
DwScroller *dw_scroller_complete(const DwScroller *sketch, const DwIntent *intent);

/* Writes the unlocked voices again in and beside `columns`, leaving the rest alone. */
DwScroller *dw_scroller_accompany(const DwScroller *level, const DwIntent *intent,
                                  DwColumns columns);

/* Changes only the enemies and gaps, and only of stretches that are off the intent's curve. */
DwScroller *dw_scroller_conduct(const DwScroller *level, const DwIntent *intent);

/* Alternative number `index`, from 0: a completion by a mutant of the level's style. */
DwScroller *dw_scroller_variation(const DwScroller *level, const DwIntent *intent, int index);
