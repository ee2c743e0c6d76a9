#pragma once

#include "core/manor/edit/edit_types.h"

/* What is in a room. In a room on a journey, the monster, the stinger and the lights are those of
 * one stay: `beat` if that is in the room, and otherwise the first. */

int dw_manor_thing_count_at(const DwManor *manor, int room, DwThing thing, int beat);

static inline int dw_manor_thing_count(const DwManor *manor, int room, DwThing thing) {
    return dw_manor_thing_count_at(manor, room, thing, -1);
}

/* How many a room of this manor can hold. */
int dw_manor_thing_limit(const DwManor *manor, DwThing thing);

/* The lock that holds a thing; none for the start, which has its own. */
int dw_thing_lock(DwThing thing);

/* The edits, to an unshared manor. They read `thing`, `amount` and `beat` of the edit. */
void dw_manor_set_thing(DwManor *manor, int room, const DwEdit *edit, bool lock);
void dw_manor_move_thing(DwManor *manor, int from, int to, const DwEdit *edit, bool lock);
void dw_manor_set_ambience(DwManor *manor, int room, const DwEdit *edit, bool lock);

/* The prize goes with the goal. */
void dw_manor_set_goal(DwManor *manor, int room, bool lock);
