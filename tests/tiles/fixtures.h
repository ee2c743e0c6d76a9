#pragma once

#include "core/base/memory.h"
#include "core/grounds/tiles/wfc.h"

void add_solver_tests(void);
void add_wfc_set_tests(void);
void add_tiled_tests(void);
void add_json_tests(void);

/* The start of a PNG file, which is all that the readers look at. */
GBytes *png_header(int width, int height);

/* Reads `text` as the file "art/sample.xml". `files` holds pairs of a path and its text, then NULL,
 * or is NULL. A path such as "…/sheet-64x32.png" is an image of that size, "gone" is never found,
 * and any other PNG is 8x8. */
DwTileset *parse_with(const char *text, const char *subset, const char *const *files,
                      GError **error);

/* The same, for a text that must be read. */
DwTileset *parse(const char *text);

/* Checks that `text` is refused with a message that contains `expected`. */
void assert_refused(const char *text, const char *expected);

/* `text` with every `from`, of which there must be one, replaced. */
char *edited(const char *text, const char *from, const char *to);

/* The tile of that name, which must exist. */
const DwTileType *tile_named(const DwTileset *tileset, const char *name);

/* A map with every cell open. */
int16_t *open_map(int width, int height);

/* The path of a file under ../shared/data; without it, skips the test and is NULL. */
char *shared_file(const char *name);
