#pragma once

#include "core/scroller/level.h"

/* Questions about one column, and changes to it in an unshared level. None heeds locks. */

/* One voice's height in one column; 0 outside the level. */
int dw_scroller_note(const DwScroller *level, DwVoice voice, int x);

/* Whether there is only air or scenery in a cell. */
bool dw_column_is_clear(const DwScroller *level, int x, int height);

/* The height of the solid cells that rise unbroken from the bottom row: 0 in a gap. */
int dw_column_floor(const DwScroller *level, int x);

/* The same, counting only ground. */
int dw_column_ground(const DwScroller *level, int x);

/* The commonest height of the ground, gaps aside; 0 if there is none. */
int dw_scroller_usual_ground(const DwScroller *level);

/* The highest cell that can be stood on at or below `height`, or 0. */
int dw_column_footing(const DwScroller *level, int x, int height);

/* Whether the column holds a cell with any of the DwCellTrait bits in `traits`. */
bool dw_column_has(const DwScroller *level, int x, unsigned traits);

/* Whether the column is the second of a pipe's two. */
bool dw_column_ends_pipe(const DwScroller *level, int x);

/* The columns of the pipe in a column: two, or only this one. */
DwColumns dw_column_pipe(const DwScroller *level, int x);

/* Puts `cell` at `height` and, if its voice fills, in the clear cells straight below. */
void dw_column_put(DwScroller *level, int x, int height, char cell);

/* Removes every cell of a voice; with a platform goes its stalk. */
void dw_column_erase(DwScroller *level, int x, DwVoice voice);
