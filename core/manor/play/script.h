#pragma once

#include "core/manor/manor.h"
#include "core/play/world.h"

/* Whether a manor is paced, and has a front door that leads from outside into its start room. */
bool dw_manor_starts_at_front_door(const DwManor *manor);

/* Gives the otherwise finished world of a paced manor its journey. */
void dw_manor_add_script(DwWorld *world, const DwDocument *document);
