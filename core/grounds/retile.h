#pragma once

#include "core/grounds/grounds.h"

/* Moving a level to another tileset, or to the same one read again. */

/* What such a move costs the designer. */
typedef struct {
    int locked_tiles;     /* whose names the new tileset lacks */
    int locked_stretches; /* all of them, unless the map can stay */
    bool settings;        /* features that were ticked, or weights of the graveyard that were set */
} DwRetileLoss;

/* Moves an unshared level to `tileset`. If that comes from the same file, or subset of it, as the
 * level's, its tiles keep their features and weights, with a note where the file says otherwise.
 * True if it does, and the map is still valid. Otherwise the level needs a search: cells keep their
 * tiles' names, and those that cannot get tile 0 and lose their locks, as do all stretches. */
bool dw_grounds_set_tileset(DwGrounds *grounds, const DwTileset *tileset);

DwRetileLoss dw_grounds_retile_loss(const DwGrounds *grounds, const DwTileset *tileset);

/* Sentences that say what is lost, or NULL if nothing is. */
char *dw_retile_loss_describe(DwRetileLoss loss);
