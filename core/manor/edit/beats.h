#pragma once

#include "core/manor/journey/journey.h"

/* Edits to one beat of an unshared manor's journey, as it now is. They change no other beat, and do
 * nothing where there is no such beat. With `lock`, a beat that changes is locked. */

void dw_manor_set_event(DwManor *manor, int beat, DwBeatEvent event, bool lock);
void dw_manor_swap_events(DwManor *manor, int beat, int other, bool lock);
void dw_manor_set_mood(DwManor *manor, int beat, int lights, int ambience, bool lock);
void dw_manor_lock_beat(DwManor *manor, int beat, bool locked);

/* The beat that an edit to a room means: `beat` if that is in the room, and otherwise the room's
 * first. Its facts are put in `stay`. -1 unless the room is on a journey. */
int dw_manor_find_stay(const DwManor *manor, int room, int beat, DwBeatFacts *stay);
