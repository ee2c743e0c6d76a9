#pragma once

#include "core/play/game.h"

/* A scripted player who knows the way to the main item, or follows a script's steps. It acts only
 * through DwInput, and goes by what the screen shows: where monsters are, which way they face and
 * how uneasy they are. */
typedef struct DwPilot DwPilot;

typedef enum {
    DW_PILOT_CAREFUL,  /* creeps near monsters, and freezes when one looks its way */
    DW_PILOT_HEEDLESS, /* walks on whatever happens */
} DwPilotManner;

/* Borrows the game, and survives its restarts. */
DwPilot *dw_pilot_new(const DwGame *game, DwPilotManner manner);
void dw_pilot_free(DwPilot *pilot);

/* What it would press for the next step. */
DwInput dw_pilot_decide(DwPilot *pilot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPilot, dw_pilot_free)
