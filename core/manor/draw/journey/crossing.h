#pragma once

#include "core/manor/analysis.h"

/* Spots are counted in half tiles, so that a corridor two tiles wide has a middle. */

/* Whether someone at a spot is half a tile or more from the room's walls. */
bool dw_crossing_is_clear(const DwManor *manor, int room, DwTile spot);

/* Appends to `spots`, an array of DwTile, a walk with few turns from the last of them to `to`, off
 * the stairs if it can. It would sooner set out along `heading` and arrive along `leaving`. */
void dw_crossing_find(const DwManor *manor, const DwAnalysis *analysis, int room, DwTile heading,
                      DwTile to, DwTile leaving, GArray *spots);

/* The same without regard to walls: across, then down. */
void dw_crossing_go_straight(DwTile to, GArray *spots);
