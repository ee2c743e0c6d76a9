#pragma once

#include "core/draw/grounds/terrain.h"

/* Fills a patch from a user's images, with square pixels. A piece whose image cannot be decoded
 * is a crossed box in a colour of its own. */
void dw_images_paint(const DwTerrain *terrain, const DwTerrainPatch *patch);
