#pragma once

#include "core/scroller/level.h"

enum {
    DW_STRETCH_COLUMNS = 20 /* tension is the threat in this many columns */
};

/* The threat of a column with nothing to stand on. No whole threat is smaller. */
#define DW_GAP_THREAT 0.25

/* The threat of one character, of any gap in one column, and of everything in some columns. */
double dw_cell_threat(char cell);
double dw_scroller_gap_threat(const DwScroller *level, int x);
double dw_scroller_threat(const DwScroller *level, DwColumns columns);

/* A stretch's threat for every DW_STRETCH_COLUMNS columns. */
double dw_scroller_tension(const DwScroller *level, int stretch);

/* The level's own tension as a curve, kept within a curve's limits. */
DwCurve dw_scroller_curve(const DwScroller *level);

int dw_scroller_enemy_count(const DwScroller *level);
