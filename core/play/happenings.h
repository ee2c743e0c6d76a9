#pragma once

#include "core/play/game.h"

/* What the parts of a game make happen in it. */

/* `index` is as DwEvent has it. */
void dw_game_announce(DwGame *game, DwEventKind kind, DwVec at, int index);

void dw_game_finish(DwGame *game, DwOutcome outcome, DwVec at);

/* Sets off a stinger, unless the last has only just gone off. Returns whether it did. */
bool dw_game_sting(DwGame *game);
