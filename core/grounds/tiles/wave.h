#pragma once

#include "core/grounds/tiles/domains.h"
#include "core/grounds/tiles/task.h"

/* The open cells of a task, what each may still become, and the way back to earlier states. */

typedef struct {
    int domain;
    int base;                  /* the domain before any choice */
    int beside[DW_SIDE_COUNT]; /* open cells, or -1 */
    int place;                 /* in the map */
    int heat;                  /* how many clearings have been made round a cell near it */
    int64_t moment;            /* of its last change */
    bool queued, changed;
} DwWaveCell;

typedef struct {
    int cell, domain;
} DwChange;

typedef struct {
    DwDomains *domains;
    int tile_count;
    int count, capacity;
    DwWaveCell *cells;
    int *cell_at; /* for each open place of the map */
    int map_capacity;
    int *queue; /* a ring of the cells whose neighbours must be narrowed */
    int queue_start, queue_count;
    int *changed; /* cells whose entropy is out of date */
    int changed_count;
    DwChange *trail;
    int trail_count, trail_capacity;
    int domain_limit;
    int conflict; /* the cell that last ran out of tiles */
    int64_t clock, work;
} DwWave;

void dw_wave_init(DwWave *wave, const DwTileset *tileset);
void dw_wave_clear(DwWave *wave);

/* Takes up a task's open cells. False if the rules and the fixed tiles leave one no tile. */
bool dw_wave_start(DwWave *wave, const DwSolverTask *task);

/* Narrows a cell to `domain` and follows the consequences. False on a contradiction. */
bool dw_wave_narrow(DwWave *wave, int cell, int domain);

/* Returns to the state at which `trail_count` was `mark`. */
void dw_wave_undo(DwWave *wave, int mark);

/* Forgets the choices within `radius` of a cell, and the trail. True if that was all of them. */
bool dw_wave_reopen(DwWave *wave, const DwSolverTask *task, int cell, int radius);

/* Drops unused domains once there are very many. True if it did, which renumbers the others. */
bool dw_wave_tidy(DwWave *wave);

static inline bool dw_wave_is_decided(const DwWave *wave, int cell) {
    return wave->cells[cell].domain <= wave->tile_count;
}

/* The place on that side of `place`, or -1 beyond the map. */
int dw_wave_step(const DwSolverTask *task, int place, DwSide side);
