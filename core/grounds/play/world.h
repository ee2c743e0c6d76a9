#pragma once

#include "core/play/world.h"

/* The world of grounds: its stretches are the places, and its tiles' features the obstacles.
 * Without a route, every thing is in place -1. */
DwWorld *dw_grounds_build_world(const DwDocument *document);
