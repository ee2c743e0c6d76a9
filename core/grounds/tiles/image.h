#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* Tile images, known by their headers alone: the command line decodes none. */

enum {
    DW_TILESET_MAX_IMAGES = 4096,
    DW_TILESET_MAX_IMAGE_BYTES = 4 << 20, /* of all its images together */
    DW_TILESET_MAX_PIXELS = 32 << 20,     /* likewise */
    DW_TILESET_MAX_IMAGE_SIDE = 16384,
    DW_TILESET_MAX_TILE_SIDE = 2048,
};

/* As in Tiled: the diagonal flip comes first, then the other two. */
typedef enum {
    DW_FLIP_ACROSS = 1 << 0,
    DW_FLIP_DOWN = 1 << 1,
    DW_FLIP_DIAGONAL = 1 << 2,
} DwFlip;

/* An image file, undecoded. A document carries it, so it opens wherever it is moved. */
typedef struct {
    char *name; /* a base name */
    GBytes *bytes;
    int width, height;
    int tile_width, tile_height, margin, spacing; /* how it is cut up */
    uint32_t colour_key; /* 0xffRRGGBB of a colour to show as transparent, or 0 */
} DwTileImage;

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
