#pragma once

#include "core/grounds/tiles/tileset.h"
#include "core/tension/intent.h"

/* The size, in tiles, that suits an intent and a tileset. */
void dw_grounds_suggest_size(const DwIntent *intent, const DwTileset *tileset, int *width,
                             int *height);
