#include "core/grounds/draw/images.h"

#include "core/base/memory.h"
#include "core/draw/picture.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <math.h>

enum {
    LARGEST_ALBUM = 16 << 20, /* pixels; beyond it tiles are kept smaller than they are */
    BACKDROP = 0x1b1a21,
    KEPT_ALBUMS = 3,
    SPAN = DW_IMAGES_MAX_SPAN,
};

/* Every tile of a tileset as squares, its pieces laid over each other: an opaque one for its own
 * cell, then a premultiplied one for each cell above or to the right that any tile can overhang. */
typedef struct {
    DwTileset *tileset;
    int side;
    int span; /* a tile has this many squares each way, by rows from the bottom */
    uint32_t *pixels;
} Album;

/* An empty size makes the loader give up before it allocates. */
static void refuse_if_huge(GdkPixbufLoader *loader, int width, int height, void *data) {
    if ((gint64)width * height > DW_TILESET_MAX_PIXELS)
        gdk_pixbuf_loader_set_size(loader, 0, 0);
}

static GdkPixbuf *decode(const DwTileImage *image) {
    if (!image->bytes || g_bytes_get_size(image->bytes) == 0)
        return NULL;
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new();
    g_signal_connect(loader, "size-prepared", G_CALLBACK(refuse_if_huge), NULL);
    const bool written = gdk_pixbuf_loader_write_bytes(loader, image->bytes, NULL);
    const bool closed = gdk_pixbuf_loader_close(loader, NULL);
    GdkPixbuf *pixbuf = written && closed ? gdk_pixbuf_loader_get_pixbuf(loader) : NULL;
    return pixbuf ? g_object_ref(pixbuf) : NULL;
}

static uint32_t *square_of(const Album *album, int tile, int part) {
    const int square = (tile + 1) * album->span * album->span + part;
    return &album->pixels[(ptrdiff_t)square * album->side * album->side];
}

/* The cells that a piece covers. One that would cover too many is shrunk, keeping its shape. */
static DwPoint measure_piece(const DwTileset *tileset, const DwTilePiece *piece) {
    const DwTileImage *image = &tileset->images[piece->image];
    const bool swapped = piece->flips & DW_FLIP_DIAGONAL;
    DwPoint size = {(double)image->tile_width / tileset->tile_width,
                    (double)image->tile_height / tileset->tile_height};
    size = swapped ? (DwPoint){size.y, size.x} : size;
    const double excess = MAX(1, MAX(size.x, size.y) / SPAN);
    return (DwPoint){size.x / excess, size.y / excess};
}

int dw_images_span(const DwTileset *tileset, int tile) {
    int span = 1;
    for (int i = 0; tile != DW_NO_TILE && i < tileset->tiles[tile].piece_count; i++) {
        const DwPoint size = measure_piece(tileset, &tileset->tiles[tile].pieces[i]);
        span = CLAMP((int)ceil(MAX(size.x, size.y)), span, SPAN);
    }
    return span;
}

static void lay_placeholder(const DwTilePiece *piece, uint32_t *square, int side) {
    const uint32_t colour = 0xff404040 + (dw_cell_hash(piece->image, piece->index) & 0x7f7f7f);
    for (int y = 0; y < side; y++)
        for (int x = 0; x < side; x++)
            square[y * side + x] =
                x == y || x + y == side - 1 || !x || !y ? 0xff000000 | BACKDROP : colour;
}

/* As in Tiled, a piece stands on the bottom left corner of its cell. */
static void lay_piece(const Album *album, int tile, const DwTilePiece *piece,
                      const GdkPixbuf *pixbuf) {
    const DwTileImage *image = &album->tileset->images[piece->image];
    const int side = album->side;
    const int width = pixbuf ? gdk_pixbuf_get_width(pixbuf) : 0;
    const int pitch = MAX(1, image->tile_width + image->spacing);
    const int columns = MAX(1, (width - image->margin + image->spacing) / pitch);
    const gint64 left = image->margin + (gint64)(piece->index % columns) * pitch;
    const gint64 top =
        image->margin + (gint64)(piece->index / columns) * (image->tile_height + image->spacing);
    if (!pixbuf || left + image->tile_width > width ||
        top + image->tile_height > gdk_pixbuf_get_height(pixbuf)) {
        lay_placeholder(piece, square_of(album, tile, 0), side);
        return;
    }
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    const int stride = gdk_pixbuf_get_rowstride(pixbuf);
    const guint8 *corner = gdk_pixbuf_read_pixels(pixbuf) + top * stride + left * channels;
    const DwPoint size = measure_piece(album->tileset, piece);
    const ptrdiff_t wide = MAX(1, lround(size.x * side));
    const ptrdiff_t tall = MAX(1, lround(size.y * side));
    for (int at = 0; at < wide * tall; at++) {
        const int right = (int)(at % wide);
        const int up = (int)(at / wide);
        const ptrdiff_t x = 2 * (piece->flips & DW_FLIP_ACROSS ? wide - 1 - right : right) + 1;
        const ptrdiff_t y = 2 * (piece->flips & DW_FLIP_DOWN ? up : tall - 1 - up) + 1;
        const bool swapped = piece->flips & DW_FLIP_DIAGONAL;
        const ptrdiff_t column =
            (swapped ? y : x) * image->tile_width / (2 * (swapped ? tall : wide));
        const ptrdiff_t row =
            (swapped ? x : y) * image->tile_height / (2 * (swapped ? wide : tall));
        const guint8 *source = corner + row * stride + column * channels;
        const uint32_t colour =
            0xff000000 | (uint32_t)(source[0] << 16 | source[1] << 8 | source[2]);
        const uint32_t alpha = channels == 4 ? source[3] : 255;
        uint32_t *square = square_of(album, tile, up / side * album->span + right / side);
        uint32_t *texel = &square[(side - 1 - up % side) * side + right % side];
        if (colour != image->colour_key)
            *texel = dw_texel_mix(*texel, colour, alpha + alpha / 128);
    }
}

/* Lays each tile's piece at one depth, with only one image decoded at a time. */
static void lay_pieces(const Album *album, int depth) {
    const DwTileset *tileset = album->tileset;
    g_autofree bool *laid = DW_NEW(bool, tileset->image_count);
    for (int first = 0; first < tileset->count; first++) {
        const DwTileType *type = &tileset->tiles[first];
        if (depth >= type->piece_count || laid[type->pieces[depth].image])
            continue;
        const int index = type->pieces[depth].image;
        g_autoptr(GdkPixbuf) pixbuf = decode(&tileset->images[index]);
        laid[index] = true;
        for (int tile = first; tile < tileset->count; tile++, type++)
            if (depth < type->piece_count && type->pieces[depth].image == index)
                lay_piece(album, tile, &type->pieces[depth], pixbuf);
    }
}

static Album *make_album(const DwTileset *tileset) {
    Album *album = g_atomic_rc_box_new0(Album);
    album->tileset = dw_tileset_ref(tileset);
    album->span = 1;
    for (int tile = 0; tile < tileset->count; tile++)
        album->span = MAX(album->span, dw_images_span(tileset, tile));
    const int squares = (tileset->count + 1) * album->span * album->span;
    album->side = CLAMP(MAX(tileset->tile_width, tileset->tile_height), 1,
                        (int)sqrt((double)LARGEST_ALBUM / squares));
    const int area = album->side * album->side;
    album->pixels = DW_NEW(uint32_t, squares * area);
    for (int tile = DW_NO_TILE; tile < tileset->count; tile++)
        for (int at = 0; at < area; at++)
            square_of(album, tile, 0)[at] = 0xff000000 | BACKDROP;
    for (int depth = 0; depth < DW_TILESET_MAX_LAYERS; depth++)
        lay_pieces(album, depth);
    return album;
}

static void clear_album(void *data) {
    Album *album = data;
    dw_tileset_unref(album->tileset);
    g_free(album->pixels);
}

static void unref_album(Album *album) {
    g_atomic_rc_box_release_full(album, clear_album);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Album, unref_album)

static Album *find_album(const DwTileset *tileset) {
    static GMutex lock;
    static GQueue kept; /* the last used first */
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    const GList *link = kept.head;
    while (link && ((const Album *)link->data)->tileset != tileset)
        link = link->next;
    Album *album = link ? link->data : make_album(tileset);
    g_queue_remove(&kept, album);
    g_queue_push_head(&kept, album);
    if (kept.length > KEPT_ALBUMS)
        unref_album(g_queue_pop_tail(&kept));
    return g_atomic_rc_box_acquire(album);
}

/* The cell and the texel under a pixel, along one axis. */
typedef struct {
    int cell, texel;
} Tap;

static Tap tap_at(double pixel, double scale, int cells, int side) {
    const int texel = CLAMP((int)(pixel * side / scale), 0, cells * side - 1);
    return (Tap){texel / side, texel % side};
}

/* Adds what overhangs a row of cells: nearer tiles, lower on the map, lie over farther ones. */
static void overhang_line(const Album *album, const DwTerrain *terrain, const Tap *columns,
                          int count, Tap row, uint32_t *line) {
    for (int up = 0; up < MIN(album->span, terrain->height - row.cell); up++) {
        const int16_t *tiles = &terrain->tiles[(ptrdiff_t)(row.cell + up) * terrain->width];
        for (int right = album->span - 1; right >= (up == 0); right--)
            for (int i = 0; i < count; i++) {
                if (columns[i].cell < right)
                    continue;
                const uint32_t *square =
                    square_of(album, tiles[columns[i].cell - right], up * album->span + right);
                const uint32_t above = square[row.texel * album->side + columns[i].texel];
                if (above)
                    line[i] = dw_pixel_over(above, line[i]);
            }
    }
}

/* Each pixel is the mean of four taps. When enlarging they coincide, which keeps pixels square. */
void dw_images_paint(const DwTerrain *terrain, const DwTerrainPatch *patch) {
    g_autoptr(Album) album = find_album(terrain->tileset);
    const DwPixels *frame = &patch->frame;
    const int side = album->side;
    const int taps = patch->scale < side ? 2 : 1;
    const int count = taps * frame->width;
    g_autofree Tap *columns = DW_NEW(Tap, count);
    g_autofree uint32_t *texels = DW_NEW(uint32_t, count);
    for (int i = 0; i < count; i++)
        columns[i] = tap_at(patch->x + (i + 0.5) / taps, patch->scale, terrain->width, side);
    for (int line = 0; line < taps * frame->height; line++) {
        const Tap row = tap_at(patch->y + (line + 0.5) / taps, patch->scale, terrain->height, side);
        const int16_t *tiles = &terrain->tiles[(ptrdiff_t)row.cell * terrain->width];
        for (int i = 0; i < count; i++)
            texels[i] =
                square_of(album, tiles[columns[i].cell], 0)[row.texel * side + columns[i].texel];
        overhang_line(album, terrain, columns, count, row, texels);
        uint32_t *pixels = &frame->pixels[(ptrdiff_t)(line / taps) * frame->stride];
        for (int x = 0; x < frame->width; x++) {
            const uint32_t *texel = &texels[(ptrdiff_t)taps * x];
            const uint32_t pixel = taps > 1 ? dw_texel_mix(texel[0], texel[1], 128) : *texel;
            pixels[x] = 0xff000000 | (line % taps ? dw_texel_mix(pixels[x], pixel, 128) : pixel);
        }
    }
}
