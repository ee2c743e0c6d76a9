#pragma once

#include "core/grounds/tiles/tileset.h"
#include "core/grounds/tiles/xml.h"

/* What the readers of the two tileset formats share. */
typedef struct {
    const char *path;
    DwTilesetFetch fetch;
    void *data;
    GArray *images; /* DwTileImage */
    DwImageTotal total;
    GError **error;
} DwTilesetReading;

/* Features that a tile is said to have, and to lack. */
typedef struct {
    unsigned has, lacks;
} DwFeatureMarks;

/* The path of a file that the file at `from` names. */
char *dw_reading_resolve(const char *from, const char *reference);

/* Adds an image, taking `bytes`, as one tile until the caller says how it is cut. The result is
 * valid until the next is added; NULL on a fault, which is laid at `node`. */
DwTileImage *dw_reading_add_image(DwTilesetReading *reading, const xmlNode *node, const char *path,
                                  GBytes *bytes);

/* If `name` is a word for a feature, marks it as the attribute `value` of `node` says. */
bool dw_reading_mark_feature(const xmlNode *node, const char *name, const char *value,
                             DwFeatureMarks *marks, GError **error);

/* The readers, which leave their images in `reading`. */
DwTileset *dw_reading_wfc_set(DwTilesetReading *reading, const xmlNode *set, const char *subset);
DwTileset *dw_reading_tiled_map(DwTilesetReading *reading, const xmlNode *map);

/* The names of the subsets of a WaveFunctionCollapse set. */
GStrv dw_reading_wfc_subsets(const xmlNode *set);
