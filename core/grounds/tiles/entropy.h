#pragma once

#include "core/base/random.h"
#include "core/grounds/tiles/wave.h"

/* The observer of a wave: which cell to collapse next, and to which tile. */
typedef struct DwObserver DwObserver;

/* The wave is borrowed. */
DwObserver *dw_observer_new(DwWave *wave);
void dw_observer_free(DwObserver *observer);

/* Takes up the task that the wave has just started. The task and the stream are borrowed.
 * With `by_rows`, cells are taken in reading order, whatever their entropy. */
void dw_observer_start(DwObserver *observer, const DwSolverTask *task, DwRandom *random,
                       bool by_rows);

/* Call when the wave has renumbered its domains. */
void dw_observer_forget(DwObserver *observer);

/* The undecided cell of least entropy, or -1 when there is none. Ties fall at random. */
int dw_observer_next_cell(DwObserver *observer);

/* How many cells were undecided at the last call of dw_observer_next_cell(). */
int dw_observer_undecided(const DwObserver *observer);

/* One of a cell's tiles, drawn by weight. */
int dw_observer_draw_tile(DwObserver *observer, int cell);
