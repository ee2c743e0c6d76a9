#pragma once

#include "core/manor/manor.h"

/* Edits to one beat of an unshared manor's journey, as it now is. They change no other beat, and do
 * nothing where there is no such beat. With `lock`, a beat that changes is locked. */

void dw_manor_set_event(DwManor *manor, int beat, DwBeatEvent event, bool lock);
void dw_manor_swap_events(DwManor *manor, int beat, int other, bool lock);
void dw_manor_lock_beat(DwManor *manor, int beat, bool locked);
