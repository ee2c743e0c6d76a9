#pragma once

#include "core/grounds/tiles/tileset.h"

/* Tile images, known by their headers alone: the command line decodes none. */

/* What the images of one tileset add up to. */
typedef struct {
    int count;
    gsize bytes;
    int64_t pixels;
} DwImageTotal;

/* Sets the width and height of a PNG, JPEG, GIF or BMP image from its bytes, and adds it to
 * `total`. Fails for another format, or past the limits of a tileset. */
bool dw_tile_image_measure(DwTileImage *image, DwImageTotal *total, GError **error);

/* How many whole tiles it is cut into. */
int dw_tile_image_count(const DwTileImage *image);

/* Frees what an image holds; fits g_array_set_clear_func(). */
void dw_tile_image_clear(void *image);

/* The DwFlip bits that turn a picture into one of its eight variants. */
unsigned dw_tile_variant_flips(int variant);
