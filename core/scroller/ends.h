#pragma once

#include "core/scroller/level.h"

/* Where a level begins and ends. */

typedef struct {
    int x, height;
} DwScrollerSpot;

/* The first cell that holds `cell`, from the top row down; its `x` is -1 if there is none. */
DwScrollerSpot dw_scroller_find(const DwScroller *level, char cell);

/* The cell that the runner starts in: its mark, or else the first place to stand that is neither
 * shut in nor an enemy's. */
DwScrollerSpot dw_scroller_start(const DwScroller *level);

/* Above the lowest footing with room over it, in the first column that has one. */
DwScrollerSpot dw_scroller_first_stand(const DwScroller *level);

/* A cell of the column that wins: the exit's mark, or else the last that is not all wall. */
DwScrollerSpot dw_scroller_exit(const DwScroller *level);
