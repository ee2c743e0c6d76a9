#pragma once

#include "core/grounds/grounds.h"
#include "core/tension/intent.h"

/* Each comment names the fields of DwGroundsEdit that the edit reads. */
typedef enum {
    /* cells, tile. Locks the cells and mends their unlocked neighbours. A graveyard path, barrier
     * or gate takes the variant that joins what is beside it, so give a whole stroke at once. */
    DW_GROUNDS_PAINT,
    DW_GROUNDS_STAMP,          /* cell (the top left, moved to fit), partial. Locks and mends too */
    DW_GROUNDS_LOCK_CELLS,     /* cells, locked. Also their monsters, and the start or goal */
    DW_GROUNDS_LOCK_STRETCH,   /* stretch, locked */
    DW_GROUNDS_UNLOCK_ALL,     /* nothing */
    DW_GROUNDS_ADD_MONSTER,    /* cell. The monster is locked */
    DW_GROUNDS_REMOVE_MONSTER, /* cell */
    DW_GROUNDS_MOVE_START,     /* cell. Locks it there */
    DW_GROUNDS_MOVE_GOAL,      /* cell */
    DW_GROUNDS_REGENERATE,     /* mask, seed. Collapses the unlocked cells again, to the curve */
    DW_GROUNDS_SET_FEATURES,   /* tile, features: for its whole family */
    DW_GROUNDS_SET_WEIGHT,     /* tile, weight: its family's variants keep their proportions */
    DW_GROUNDS_SET_LEAN,       /* lean. The map follows at the next search */
    DW_GROUNDS_SET_TILESET,    /* tileset. A new map, unless the old can stay; see retile.h */
} DwGroundsEditKind;

typedef struct {
    DwGroundsEditKind kind;
    int cell;
    const int *cells;
    int cell_count;
    const bool *mask; /* one for each cell */
    int tile, partial, stretch;
    bool locked;
    unsigned features;
    double weight, lean;
    uint64_t seed;
    const DwTileset *tileset;
} DwGroundsEdit;

/* The level after an edit, or NULL and an error, which names a cell if one is at fault (see
 * fault.h). Regenerating and changing the tileset run a search; the others are instant. */
DwGrounds *dw_grounds_edit(const DwGrounds *grounds, const DwIntent *intent,
                           const DwGroundsEdit *edit, GError **error);
