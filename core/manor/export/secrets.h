#pragma once

#include "core/document/report.h"
#include "core/manor/manor.h"

/* A copy that players may see: its rooms, doors, stairs, lights and start. */
DwManor *dw_manor_without_secrets(const DwManor *level);

/* What a room holds, as "monster, 2 stingers". */
char *dw_manor_room_contents(const DwManor *manor, const DwReport *report, int place);
