#pragma once

#include "core/manor/edit/edit_types.h"
#include "core/manor/edit/things.h"

/* Applies an edit to an unshared manor. Locks bind the search, not the designer, and the result may
 * break the rules. An edit that makes no sense here does nothing. With `lock`, what it changes is
 * locked. */
void dw_manor_edit(DwManor *manor, const DwEdit *edit, bool lock);

/* One room that fills a grid, but for a margin to build into. */
DwManor *dw_manor_new_empty(int width, int height);
