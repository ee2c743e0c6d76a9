#pragma once

#include "core/play/game.h"

/* The part of a game that acts out its world's script: it hands over keys, opens gates, and brings
 * on and takes off the cues of each stage. */

/* The player has come into a place, from `left`, or from -1 at the start. This begins the visit. */
void dw_director_enter(DwGame *game, int left);

/* The player has touched the main item of a level with an escape. */
void dw_director_take_prize(DwGame *game);

/* Once a step, after the player has moved and before the monsters do. */
void dw_director_step(DwGame *game);

/* Counts an event towards the present visit's tension. */
void dw_director_witness(DwGame *game, DwBeatEvent event);
