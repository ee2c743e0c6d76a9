#pragma once

#include "core/scroller/level.h"

enum {
    DW_STRETCH_COLUMNS = 20 /* tension is the threat in this many columns */
};

/* The threat of one character, and of all in a column: its enemies and any gap. */
double dw_cell_threat(char cell);
double dw_scroller_column_threat(const DwScroller *level, int x);

/* A stretch's threat for every DW_STRETCH_COLUMNS columns. */
double dw_scroller_tension(const DwScroller *level, int stretch);

/* The level's own tension as a curve, kept within a curve's limits. */
DwCurve dw_scroller_curve(const DwScroller *level);

int dw_scroller_enemy_count(const DwScroller *level);
