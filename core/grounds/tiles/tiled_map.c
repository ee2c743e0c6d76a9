/* Learns a tileset from a Tiled map: each stack of pictures in a cell is a tile, weighed by how
 * often it occurs and allowed beside whatever it lies beside. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/tiles/tiled.h"

#include <stdlib.h>

/* The marks of one cell, bottom first. */
typedef struct {
    const DwTiledMark *marks;
    int depth;
} Stack;

typedef struct {
    GArray *cells; /* Stack, by rows */
    GArray *kinds; /* the different ones, in the order of the tileset */
} Example;

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

static int compare_places(const DwTiledMark *a, const DwTiledMark *b) {
    return a->y != b->y ? COMPARE(a->y, b->y) : COMPARE(a->x, b->x);
}

static int compare_marks(const void *first, const void *second) {
    const DwTiledMark *a = first, *b = second;
    const int order = compare_places(a, b);
    return order ? order : COMPARE(a->layer, b->layer);
}

static int compare_cells(const void *a, const void *b) {
    return compare_places(((const Stack *)a)->marks, ((const Stack *)b)->marks);
}

static unsigned flips_of(uint32_t gid) {
    return (gid >> 31 & 1 ? DW_FLIP_ACROSS : 0U) | (gid >> 30 & 1 ? DW_FLIP_DOWN : 0U) |
           (gid >> 29 & 1 ? DW_FLIP_DIAGONAL : 0U);
}

static int variant_of(uint32_t gid) {
    int variant = 0;
    while (dw_tile_variant_flips(variant) != flips_of(gid))
        variant++;
    return variant;
}

/* A picture is the same on any layer, unless the layer lends it features. */
static uint64_t rank_of(const DwTiledMark *mark, const DwTiledLayers *layers) {
    const DwFeatureMarks lent = layers->features[mark->layer];
    return (uint64_t)(mark->gid & DW_TILED_ID_MASK) << 24 | lent.has << 16 | lent.lacks << 8 |
           (unsigned)variant_of(mark->gid);
}

static int compare_kinds(const Stack *a, const Stack *b, const DwTiledLayers *layers) {
    int order = COMPARE(a->depth, b->depth);
    for (int i = 0; !order && i < a->depth; i++) {
        const uint64_t first = rank_of(&a->marks[i], layers),
                       second = rank_of(&b->marks[i], layers);
        order = COMPARE(first, second);
    }
    return order;
}

/* Whether `kinds` has that stack; `index` is where it is or belongs. */
static bool find_kind(const GArray *kinds, const Stack *stack, const DwTiledLayers *layers,
                      int *index) {
    int low = 0, high = (int)kinds->len;
    while (low < high) {
        *index = (low + high) / 2;
        const int order = compare_kinds(stack, &g_array_index(kinds, Stack, *index), layers);
        if (!order)
            return true;
        if (order < 0)
            high = *index;
        else
            low = *index + 1;
    }
    *index = low;
    return false;
}

static bool gather(const xmlNode *map, const DwTiledLayers *layers, Example *example,
                   GError **error) {
    if (!layers->marks->len)
        return DW_XML_FAIL(map, error, _("no visible tile layer has a tile to learn from"));
    g_array_sort(layers->marks, compare_marks);
    const DwTiledMark *mark = (const DwTiledMark *)layers->marks->data;
    for (const DwTiledMark *end = mark + layers->marks->len; mark < end;) {
        Stack stack = {mark, 1};
        for (mark++; mark < end && compare_places(mark, stack.marks) == 0; mark++, stack.depth++)
            if (mark->layer == mark[-1].layer)
                return DW_XML_FAIL(layers->nodes[mark->layer], error,
                                   _("two chunks of the layer overlap"));
        g_array_append_val(example->cells, stack);
        int index = 0;
        if (!find_kind(example->kinds, &stack, layers, &index))
            g_array_insert_val(example->kinds, (guint)index, stack);
        if (example->kinds->len > DW_TILESET_MAX_TILES)
            return DW_XML_PAST_LIMIT(map, error,
                                     _("the map is past the limit of %d different tiles, counting "
                                       "each flip and each stack of layers"),
                                     DW_TILESET_MAX_TILES);
    }
    return true;
}

/* Counts tiles and their neighbours. False if no two touch. */
static bool learn(const Example *example, const DwTiledLayers *layers, DwTileset *tileset) {
    const Stack *cells = (const Stack *)example->cells->data;
    g_autofree int *tiles = DW_NEW(int, (int)example->cells->len);
    bool touch = false;
    for (int tile = 0; tile < tileset->count; tile++)
        tileset->tiles[tile].weight = 0;
    for (guint i = 0; i < example->cells->len; i++) {
        find_kind(example->kinds, &cells[i], layers, &tiles[i]);
        tileset->tiles[tiles[i]].weight++;
        for (DwSide side = DW_WEST; side <= DW_NORTH; side++) {
            const DwTiledMark place = {cells[i].marks->x - (side == DW_WEST),
                                       cells[i].marks->y - (side == DW_NORTH)};
            const Stack *other = bsearch(&(Stack){&place}, cells, i, sizeof *cells, compare_cells);
            if (other)
                dw_tileset_allow(tileset, tiles[i], side, tiles[other - cells]);
            touch |= other != NULL;
        }
    }
    return touch;
}

/* Gives a tile its pictures, its features and a name such as "ground:4+props:17 1". */
static bool describe(DwTileset *tileset, int index, const Stack *stack, const DwTiledLayers *layers,
                     DwTiledSheets *sheets) {
    DwTileType *tile = &tileset->tiles[index];
    g_autoptr(GString) name = g_string_new(NULL);
    tile->piece_count = stack->depth;
    tile->pieces = DW_NEW(DwTilePiece, stack->depth);
    for (int i = 0; i < stack->depth; i++) {
        const DwTiledMark *mark = &stack->marks[i];
        DwTiledTile found;
        if (!dw_tiled_sheets_find(sheets, (int)(mark->gid & DW_TILED_ID_MASK),
                                  layers->nodes[mark->layer], &found))
            return false;
        tile->pieces[i] =
            (DwTilePiece){found.piece.image, found.piece.index, flips_of(mark->gid), mark->layer};
        /* What lies higher has the last word, so a bridge can be walked over water. */
        const DwFeatureMarks lent = layers->features[mark->layer];
        tile->features = (tile->features & ~(lent.lacks & DW_FEATURE_BLOCKED)) | lent.has;
        tile->features =
            (tile->features & ~(found.features.lacks & DW_FEATURE_BLOCKED)) | found.features.has;
        g_string_append_printf(name, "%s%s:%d", i ? "+" : "", found.sheet, found.id);
        if (variant_of(mark->gid))
            g_string_append_printf(name, " %d", variant_of(mark->gid));
    }
    if (dw_tileset_find(tileset, name->str) != DW_NO_TILE)
        g_string_append_printf(name, "#%d", index);
    tile->name = g_strdup(name->str);
    return true;
}

static bool is_variant_of(const Stack *a, const Stack *b, const DwTiledLayers *layers) {
    return a->depth == 1 && b->depth == 1 &&
           rank_of(a->marks, layers) >> 8 == rank_of(b->marks, layers) >> 8;
}

static bool check_orientation(const xmlNode *map, GError **error) {
    static const char *const supported = "orthogonal";
    const char *orientation = dw_xml_text(map, "orientation");
    return !orientation || dw_text_choose(orientation, &supported, 1, NULL) == 0 ||
           DW_XML_FAIL(map, error, _("this map is %s; only orthogonal maps are supported"),
                       orientation);
}

DwTileset *dw_reading_tiled_map(DwTilesetReading *reading, const xmlNode *map) {
    GError **error = reading->error;
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(DwTiledMark));
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(Stack));
    g_autoptr(GArray) kinds = g_array_new(FALSE, FALSE, sizeof(Stack));
    DwTiledLayers layers = {.marks = marks};
    Example example = {cells, kinds};
    int width = 0, height = 0;
    if (!check_orientation(map, error) ||
        !dw_xml_require_int(map, "tilewidth", 1, DW_TILESET_MAX_TILE_SIDE, &width, error) ||
        !dw_xml_require_int(map, "tileheight", 1, DW_TILESET_MAX_TILE_SIDE, &height, error) ||
        !dw_tiled_read_layers(map, &layers, error) || !gather(map, &layers, &example, error))
        return NULL;
    g_autoptr(DwTiledSheets) sheets = dw_tiled_sheets_new(reading, map);
    if (!sheets)
        return NULL;

    g_autoptr(DwTileset) tileset = dw_tileset_new(NULL, (int)kinds->len);
    tileset->tile_width = width;
    tileset->tile_height = height;
    for (int i = 0; i < tileset->count; i++) {
        const Stack *stack = &g_array_index(kinds, Stack, i);
        if (!describe(tileset, i, stack, &layers, sheets))
            return NULL;
        tileset->tiles[i].variant = stack->depth == 1 ? variant_of(stack->marks->gid) : 0;
        if (i > 0 && is_variant_of(stack - 1, stack, &layers))
            tileset->tiles[i].family = tileset->tiles[i - 1].family;
    }
    if (!learn(&example, &layers, tileset)) {
        dw_xml_report(map, error, DW_ERROR_INPUT,
                      _("no two tiles lie side by side, so there is nothing to learn"));
        return NULL;
    }
    return g_steal_pointer(&tileset);
}
