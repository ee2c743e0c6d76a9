#pragma once

#include "core/scroller/learn/part.h"
#include "core/scroller/level.h"

/* The ground in each column, carried on across gaps. The caller frees it. */
int *dw_scroller_ground_line(const DwScroller *level);

/* Sets a part's density and phrases to what is heard of `voice` in the levels. */
void dw_part_listen(DwPart *part, DwVoice voice, const DwScroller *const *levels, int count);

/* Moves a part's density and phrases halfway to another's. */
void dw_part_blend(DwPart *part, const DwPart *other);

/* How many of a phrase's columns are not rests. */
int dw_phrase_notes(const DwPhrase *phrase);

/* One of the phrases that have from 1 to `most_notes` notes, as often as it was heard; or NULL.
 * `gaps` chooses between the ground's two sorts. */
const DwPhrase *dw_part_draw(const DwPart *part, int most_notes, bool gaps, DwRandom *random);
