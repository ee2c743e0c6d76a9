#pragma once

#include "ui/bench/bench.h"
#include "ui/canvas/canvas.h"

/* Adds the commands that plan a whole house, with their items in `menu`, which follow the document:
 * "level.furnish", "level.convert", "level.add-floor" and "level.remove-floor". */
void dw_manor_add_planning_commands(const DwBenchContext *context, DwCanvas *canvas, GMenu *menu);
