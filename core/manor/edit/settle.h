#pragma once

#include "core/manor/manor.h"

/* Tidies up after tiles have changed hands: doors follow their walls, and empty rooms go. Their
 * keys and the goal pass to the room that took their tiles, or else to the one they were entered
 * from. `before` is the manor as it was, on a grid of the same size. False, having undone the
 * change, if no tile is left. */
bool dw_manor_settle(DwManor *manor, const DwManor *before);
