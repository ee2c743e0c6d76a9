#pragma once

#include "core/grounds/tiles/tileset.h"

/* What the writer and the reader of a tileset's JSON agree on. A tileset's `unknown` is that JSON
 * with every known key taken out, but for the three lists, whose items may have unknown keys too.
 */

enum {
    DW_FEATURE_COUNT = 3
};

/* The key of each DwFeature bit. */
extern const char *const dw_tileset_feature_names[DW_FEATURE_COUNT];
