#pragma once

#include "core/grounds/tiles/tileset.h"

/* A level's tileset in a document: a user's is there whole, and the graveyard by its name and the
 * "overrides" that the designer has made to it. */

enum {
    DW_MAX_TILE_WEIGHT = 1000000
};

/* From the "grounds" object; NULL after a fault. */
DwTileset *dw_grounds_read_tileset(DwJsonReader *reader, const json_t *grounds);
void dw_grounds_write_tileset(const DwTileset *tileset, json_t *grounds);

/* The tile of that name, in any letter case; otherwise DW_NO_TILE, and a fault at `value`. */
int dw_grounds_read_tile(DwJsonReader *reader, const json_t *value, const DwTileset *tileset,
                         const char *name);
