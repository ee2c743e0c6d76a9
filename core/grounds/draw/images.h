#pragma once

#include "core/grounds/draw/patch.h"

enum {
    DW_IMAGES_MAX_SPAN = 4
};

/* The side, in cells, of the square that holds a tile's picture. Its own cell is the bottom left.
 */
int dw_images_span(const DwTileset *tileset, int tile);

/* Fills a patch from a user's images, with square pixels. A piece whose image cannot be decoded
 * is a crossed box in a colour of its own. */
void dw_images_paint(const DwTerrain *terrain, const DwTerrainPatch *patch);
