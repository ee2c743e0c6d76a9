#include "core/grounds/tiles/image.h"

#include "core/base/error.h"
#include "core/base/i18n.h"

#include <stdlib.h>

typedef struct {
    int64_t width, height;
} Size;

static int64_t big_endian(const guint8 *data, int count) {
    int64_t value = 0;
    for (int i = 0; i < count; i++)
        value = value << 8 | data[i];
    return value;
}

static int64_t little_endian(const guint8 *data, int count) {
    int64_t value = 0;
    while (count--)
        value = value << 8 | data[count];
    return value;
}

static Size jpeg_size(const guint8 *data, gsize size) {
    for (gsize at = 2; at + 9 <= size && data[at] == 0xff;) {
        const int marker = data[at + 1];
        const bool starts_frame =
            (marker & 0xf0) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
        if (starts_frame)
            return (Size){big_endian(data + at + 7, 2), big_endian(data + at + 5, 2)};
        at += marker == 0xff ? 1 : 2 + (gsize)big_endian(data + at + 2, 2);
    }
    return (Size){0};
}

static Size size_of(const guint8 *data, gsize size) {
    if (size < 26)
        return (Size){0};
    if (memcmp(data, "\x89PNG\r\n\x1a\n", 8) == 0)
        return (Size){big_endian(data + 16, 4), big_endian(data + 20, 4)};
    if (memcmp(data, "GIF8", 4) == 0)
        return (Size){little_endian(data + 6, 2), little_endian(data + 8, 2)};
    if (memcmp(data, "BM", 2) == 0) /* a negative height puts the top row first */
        return (Size){little_endian(data + 18, 4), llabs((int32_t)little_endian(data + 22, 4))};
    return data[0] == 0xff && data[1] == 0xd8 ? jpeg_size(data, size) : (Size){0};
}

bool dw_tile_image_measure(DwTileImage *image, DwImageTotal *total, GError **error) {
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(image->bytes, &length);
    const Size size = size_of(data, length);
    if (size.width < 1 || size.height < 1)
        return DW_FAIL(error, DW_ERROR_INPUT, _("%s is not a PNG, JPEG, GIF or BMP image"),
                       image->name);
    if (MAX(size.width, size.height) > DW_TILESET_MAX_IMAGE_SIDE)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("%s is past the limit of %d pixels a side"),
                       image->name, DW_TILESET_MAX_IMAGE_SIDE);
    image->width = (int)size.width;
    image->height = (int)size.height;
    total->bytes += length;
    total->pixels += size.width * size.height;
    if (++total->count > DW_TILESET_MAX_IMAGES || total->bytes > DW_TILESET_MAX_IMAGE_BYTES ||
        total->pixels > DW_TILESET_MAX_PIXELS)
        return DW_FAIL(
            error, DW_ERROR_LIMIT,
            _("with %s, the images are past the limit of %d files, %d MiB or %d megapixels"),
            image->name, DW_TILESET_MAX_IMAGES, DW_TILESET_MAX_IMAGE_BYTES >> 20,
            DW_TILESET_MAX_PIXELS >> 20);
    return true;
}

int dw_tile_image_count(const DwTileImage *image) {
    /* As Tiled does, this asks for no margin at the right or the bottom. */
    const int extra = image->spacing - image->margin;
    return MAX(0, (image->width + extra) / (image->tile_width + image->spacing)) *
           MAX(0, (image->height + extra) / (image->tile_height + image->spacing));
}

void dw_tile_image_clear(void *image) {
    DwTileImage *it = image;
    g_free(it->name);
    g_bytes_unref(it->bytes);
}

unsigned dw_tile_variant_flips(int variant) {
    static const unsigned turns[] = {0, DW_FLIP_DIAGONAL | DW_FLIP_DOWN,
                                     DW_FLIP_ACROSS | DW_FLIP_DOWN,
                                     DW_FLIP_DIAGONAL | DW_FLIP_ACROSS};
    return turns[variant % 4] ^ (variant >= 4 ? DW_FLIP_ACROSS : 0U);
}
