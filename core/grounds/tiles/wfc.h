#pragma once

#include "core/base/random.h"
#include "core/grounds/tiles/task.h"
#include "core/grounds/tiles/tileset.h"

/* Simple-tiled wave function collapse. A solver keeps its memory between calls, and belongs to one
 * thread. */
typedef struct DwSolver DwSolver;

/* Where solving failed. */
typedef struct {
    int x, y;
    int16_t beside[DW_SIDE_COUNT]; /* the tiles round that cell, or DW_NO_TILE */
    bool proven;                   /* no solution exists, rather than none was found in time */
} DwSolverFault;

DwSolver *dw_solver_new(const DwTileset *tileset);
void dw_solver_free(DwSolver *solver);

/* The outcome depends only on the task and the stream. `fault` may be NULL. */
bool dw_solver_run(DwSolver *solver, const DwSolverTask *task, DwRandom *random,
                   DwSolverFault *fault);

/* A sentence that names the cell and the tiles at fault. */
char *dw_solver_describe_fault(const DwTileset *tileset, const DwSolverFault *fault);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSolver, dw_solver_free)
