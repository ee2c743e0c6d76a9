#include "core/grounds/tiles/tileset.h"

#include "core/base/memory.h"
#include "core/base/text.h"

static int rule_words(const DwTileset *tileset) {
    return tileset->count * DW_SIDE_COUNT * tileset->words;
}

DwTileset *dw_tileset_new(const char *name, int count) {
    DwTileset *tileset = g_atomic_rc_box_new0(DwTileset);
    tileset->name = g_strdup(name);
    tileset->count = count;
    tileset->words = (count + 63) / 64;
    tileset->tiles = DW_NEW(DwTileType, count);
    tileset->neighbours = DW_NEW(uint64_t, rule_words(tileset));
    for (int i = 0; i < count; i++)
        tileset->tiles[i] = (DwTileType){.family = i, .weight = 1};
    return tileset;
}

#define DUPLICATE(array, count) g_memdup2(array, (gsize)(count) * sizeof *(array))

DwTileset *dw_tileset_copy(const DwTileset *tileset) {
    DwTileset *copy = g_atomic_rc_box_new(DwTileset);
    *copy = *tileset;
    copy->name = g_strdup(tileset->name);
    copy->unknown = dw_text_share(tileset->unknown);
    copy->neighbours = DUPLICATE(tileset->neighbours, rule_words(tileset));
    copy->tiles = DUPLICATE(tileset->tiles, tileset->count);
    for (int i = 0; i < copy->count; i++) {
        DwTileType *tile = &copy->tiles[i];
        tile->name = g_strdup(tile->name);
        tile->pieces = DUPLICATE(tile->pieces, tile->piece_count);
    }
    copy->images = DUPLICATE(tileset->images, tileset->image_count);
    for (int i = 0; i < copy->image_count; i++) {
        copy->images[i].name = g_strdup(copy->images[i].name);
        g_bytes_ref(copy->images[i].bytes);
    }
    copy->partials = DUPLICATE(tileset->partials, tileset->partial_count);
    for (int i = 0; i < copy->partial_count; i++) {
        DwPartial *partial = &copy->partials[i];
        partial->name = g_strdup(partial->name);
        partial->tiles = DUPLICATE(partial->tiles, partial->width * partial->height);
    }
    return copy;
}

DwTileset *dw_tileset_ref(const DwTileset *tileset) {
    return g_atomic_rc_box_acquire((DwTileset *)tileset);
}

static void clear(void *data) {
    DwTileset *tileset = data;
    for (int i = 0; i < tileset->count; i++) {
        g_free(tileset->tiles[i].name);
        g_free(tileset->tiles[i].pieces);
    }
    for (int i = 0; i < tileset->image_count; i++)
        dw_tile_image_clear(&tileset->images[i]);
    for (int i = 0; i < tileset->partial_count; i++) {
        g_free(tileset->partials[i].name);
        g_free(tileset->partials[i].tiles);
    }
    dw_text_set_shared(&tileset->unknown, NULL);
    g_free(tileset->name);
    g_free(tileset->tiles);
    g_free(tileset->neighbours);
    g_free(tileset->images);
    g_free(tileset->partials);
}

void dw_tileset_unref(DwTileset *tileset) {
    if (tileset)
        g_atomic_rc_box_release_full(tileset, clear);
}

#define SAME(a, b, count) ((count) == 0 || memcmp(a, b, (size_t)(count) * sizeof *(a)) == 0)

static bool tiles_equal(const DwTileType *a, const DwTileType *b) {
    return g_strcmp0(a->name, b->name) == 0 && a->family == b->family && a->variant == b->variant &&
           a->weight == b->weight && a->features == b->features &&
           a->piece_count == b->piece_count && SAME(a->pieces, b->pieces, a->piece_count);
}

static bool images_equal(const DwTileImage *a, const DwTileImage *b) {
    return g_strcmp0(a->name, b->name) == 0 && a->width == b->width && a->height == b->height &&
           a->tile_width == b->tile_width && a->tile_height == b->tile_height &&
           a->margin == b->margin && a->spacing == b->spacing && a->colour_key == b->colour_key &&
           g_bytes_equal(a->bytes, b->bytes);
}

static bool partials_equal(const DwPartial *a, const DwPartial *b) {
    return g_strcmp0(a->name, b->name) == 0 && a->width == b->width && a->height == b->height &&
           SAME(a->tiles, b->tiles, a->width * a->height);
}

bool dw_tileset_equal(const DwTileset *a, const DwTileset *b) {
    if (a == b)
        return true;
    bool equal = g_strcmp0(a->name, b->name) == 0 && a->built_in == b->built_in &&
                 a->tile_width == b->tile_width && a->tile_height == b->tile_height &&
                 a->count == b->count && a->image_count == b->image_count &&
                 a->partial_count == b->partial_count &&
                 SAME(a->neighbours, b->neighbours, rule_words(a));
    for (int i = 0; equal && i < a->count; i++)
        equal = tiles_equal(&a->tiles[i], &b->tiles[i]);
    for (int i = 0; equal && i < a->image_count; i++)
        equal = images_equal(&a->images[i], &b->images[i]);
    for (int i = 0; equal && i < a->partial_count; i++)
        equal = partials_equal(&a->partials[i], &b->partials[i]);
    return equal;
}

void dw_tileset_allow(DwTileset *tileset, int tile, DwSide side, int other) {
    g_assert(tile >= 0 && tile < tileset->count);
    g_assert(other >= 0 && other < tileset->count);
    dw_tile_bits_add(dw_tileset_neighbours(tileset, tile, side), other);
    dw_tile_bits_add(dw_tileset_neighbours(tileset, other, dw_side_opposite(side)), tile);
}

bool dw_tileset_allows(const DwTileset *tileset, int tile, DwSide side, int other) {
    return dw_tileset_neighbours(tileset, tile, side)[other / 64] >> (other % 64) & 1;
}

int dw_tileset_find(const DwTileset *tileset, const char *name) {
    g_assert(name);
    for (int i = 0; i < tileset->count; i++)
        if (g_strcmp0(tileset->tiles[i].name, name) == 0)
            return i;
    if (!g_str_has_suffix(name, " 0"))
        return DW_NO_TILE;
    g_autofree char *plain = g_strndup(name, strlen(name) - 2);
    for (int i = 0; i < tileset->count; i++)
        if (g_strcmp0(tileset->tiles[i].name, plain) == 0)
            return i;
    return DW_NO_TILE;
}
