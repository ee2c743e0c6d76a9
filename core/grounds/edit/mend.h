#pragma once

#include "core/grounds/grounds.h"
#include "core/grounds/tiles/wfc.h"

/* Arrays have one element for each cell, and all but `fixed` may be NULL. */
typedef struct {
    const bool *fixed;    /* cells that keep their tile */
    const bool *flexible; /* fixed cells of the graveyard that may take another variant */
    const bool *walkable; /* cells that must be, unless they are fixed */
    const bool *changed;  /* trouble is sought only on and beside these; NULL seeks everywhere */
    const bool *settled;  /* cells of the graveyard that change only if nothing else will do */
    bool keeps_shores;    /* a graveyard's land stays land, and its water water */
} DwMending;

/* Changes few cells of an unshared level so that all neighbours fit. A failure names the cell at
 * fault and leaves the level half mended. */
bool dw_grounds_mend(DwGrounds *grounds, const DwMending *mending, DwRandom *random,
                     GError **error);

/* Clears a way from start to goal if there is none, through as few tiles as it can. An unlocked
 * start or goal steps off a fixed tile that is blocked. */
bool dw_grounds_open_way(DwGrounds *grounds, const bool *fixed, DwRandom *random, GError **error);

/* Sets an error for a collapse that failed, and is false. */
bool dw_grounds_fail_to_solve(const DwGrounds *grounds, const DwSolverFault *fault, GError **error);

/* Fails, naming both, if two locked tiles may not lie side by side. */
bool dw_grounds_check_locks(const DwGrounds *grounds, GError **error);
