#pragma once

#include "core/grounds/grounds.h"

/* Cells in the order walked, side by side, both ends included. Empty if there is no way. */
typedef struct {
    int length;
    int *cells;
} DwRoute;

void dw_route_clear(DwRoute *route);
bool dw_route_equal(const DwRoute *a, const DwRoute *b);

/* The way to `cell` through `parents`, which hold DW_NO_CELL where it begins. */
DwRoute dw_route_trace(const int *parents, int cell);

/* Fills `steps` with each cell's moves from `from`, or -1, and `visited` with the cells reached,
 * nearest first. Returns how many. */
int dw_grounds_flood(const DwGrounds *grounds, int from, int *steps, int *visited);

/* The walkable cell nearest to `cell`, other than `taken`; `cell` itself if there is none. */
int dw_grounds_nearest_walkable(const DwGrounds *grounds, int cell, int taken);

/* The shortest route from start to goal. Of several, it keeps most to the graveyard's paths, and
 * then closest to the straight line. Fills `steps` as dw_grounds_flood() does. */
DwRoute dw_grounds_shortest_route(const DwGrounds *grounds, int *steps);

/* The cheapest way from `from` to any cell of `targets`, or to `to` if that is NULL. `costs` are
 * for entering each cell, and negative where that cannot be done; `turn` is added at each bend. */
DwRoute dw_grounds_cheapest_way(const DwGrounds *grounds, const float *costs, float turn, int from,
                                int to, const bool *targets);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwRoute, dw_route_clear)
