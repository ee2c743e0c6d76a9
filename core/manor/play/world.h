#pragma once

#include "core/play/world.h"

/* The world of a manor: its rooms are the places. */
DwWorld *dw_manor_build_world(const DwDocument *document);
