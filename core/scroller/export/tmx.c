/* A side-scroller as a Tiled map, with a tileset of the pieces that it uses. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/cues.h"
#include "core/export/encode.h"
#include "core/export/tiled.h"
#include "core/scroller/draw/pen.h"
#include "core/scroller/draw/stamps.h"
#include "core/scroller/export/formats.h"
#include "core/scroller/solver.h"

enum {
    PIXELS = DW_PEN_TILE,
    COLUMNS = 16,
    ROUTE_TICKS = 4, /* between the points of the route */
};

/* Characters that look alike are different tiles, so that each can say what it is. */
typedef struct {
    DwPiece piece;
    char character; /* 0 for dressing */
} Tile;

typedef struct {
    DwTiledMap tiled;
    const DwScroller *level;
    GArray *tiles;
    GHashTable *gids;
    uint32_t *dressing, *terrain, *things; /* a gid for each cell */
} Map;

static uint32_t gid_of(Map *map, DwPiece piece, char character) {
    if (piece.shape == DW_SHAPE_NONE)
        return 0;
    gpointer key = GUINT_TO_POINTER(dw_piece_key(piece) << 8 | (unsigned char)character);
    if (!g_hash_table_contains(map->gids, key)) {
        g_array_append_vals(map->tiles, &(Tile){piece, character}, 1);
        g_hash_table_insert(map->gids, key, GUINT_TO_POINTER(map->tiles->len));
    }
    return GPOINTER_TO_UINT(g_hash_table_lookup(map->gids, key));
}

/* The type of a character that becomes an object, or NULL. */
static const char *thing_type(char character) {
    const unsigned traits = dw_cell_traits(character);
    if (traits & DW_CELL_ENEMY)
        return "enemy";
    if (traits & DW_CELL_COIN)
        return "coin";
    return traits & DW_CELL_START ? "start" : traits & DW_CELL_EXIT ? "exit" : NULL;
}

static void sort_cells(Map *map) {
    const DwScroller *level = map->level;
    for (int cell = 0; cell < level->width * level->height; cell++) {
        const int x = cell % level->width;
        const int height = level->height - cell / level->width;
        const char character = level->cells[cell];
        uint32_t *layer = thing_type(character) ? map->things : map->terrain;
        layer[cell] = gid_of(map, dw_piece_at(level, x, height), character);
        map->dressing[cell] = gid_of(map, dw_dressing_at(level, x, height), 0);
    }
}

static GBytes *render_tiles(const Map *map, const DwTiledImage *image, GError **error) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, image->width, image->height);
    cairo_t *cr = cairo_create(surface);
    const DwStamps stamps = dw_stamps_for(cr, PIXELS);
    for (guint i = 0; i < map->tiles->len; i++) {
        const guint row = i / COLUMNS;
        dw_stamp(&stamps, g_array_index(map->tiles, Tile, i).piece, i % COLUMNS * PIXELS,
                 row * PIXELS, 1);
    }
    cairo_destroy(cr);
    GBytes *bytes = dw_encode_png(surface, error);
    cairo_surface_destroy(surface);
    return bytes;
}

static json_t *describe_character(char character) {
    const DwVoice voice = dw_cell_voice(character);
    const unsigned traits = dw_cell_traits(character);
    json_t *properties = json_pack("{ss# ss*}", "character", &character, 1, "voice",
                                   voice == DW_VOICE_NONE ? NULL : dw_voice_names[voice]);
    static const struct {
        DwCellTrait trait;
        const char *name;
    } flags[] = {{DW_CELL_ONE_WAY, "one_way"},
                 {DW_CELL_HIDDEN, "hidden"},
                 {DW_CELL_WINGED, "winged"},
                 {DW_CELL_SPIKED, "spiked"}};
    for (int i = 0; i < DW_COUNT(flags); i++)
        if (traits & flags[i].trait)
            json_object_set_new(properties, flags[i].name, json_true());
    return properties;
}

static void add_tileset(Map *map, const DwTiledImage *image) {
    uint32_t first_gid = 0;
    xmlNode *tileset = dw_tiled_add_tileset(&map->tiled, image, &first_gid);
    for (guint i = 0; i < map->tiles->len; i++) {
        const char character = g_array_index(map->tiles, Tile, i).character;
        if (character)
            dw_tiled_describe_tile(tileset, (int)i, describe_character(character),
                                   dw_cell_traits(character) & DW_CELL_FOOTING);
    }
}

static void add_things(Map *map) {
    const DwScroller *level = map->level;
    xmlNode *layer = dw_tiled_add_group(&map->tiled, "things");
    for (int cell = 0; cell < level->width * level->height; cell++) {
        const int row = cell / level->width;
        const DwTiledObject thing = {NULL,
                                     thing_type(level->cells[cell]),
                                     cell % level->width,
                                     row,
                                     1,
                                     1,
                                     map->things[cell]};
        if (thing.gid)
            dw_tiled_add_object(&map->tiled, layer, thing, describe_character(level->cells[cell]));
    }
}

static void add_stretches(Map *map, const DwCues *cues) {
    xmlNode *layer = dw_tiled_add_group(&map->tiled, "stretches");
    for (int place = 0; place < cues->report->place_count; place++) {
        const DwColumns columns = dw_scroller_stretch_columns(map->level, place);
        const DwTiledObject stretch = {.name = cues->report->places[place].title,
                                       .type = "stretch",
                                       .x = columns.first,
                                       .width = columns.last - columns.first + 1,
                                       .height = map->level->height};
        dw_tiled_add_object(&map->tiled, layer, stretch, dw_cues_describe(cues, place));
    }
}

static void add_route(Map *map, const DwProof *proof) {
    const int count = (proof->tick_count + ROUTE_TICKS - 1) / ROUTE_TICKS + 1;
    g_autofree double *points = DW_NEW(double, 2 * count);
    for (int i = 0; i < count; i++) {
        const DwRoutePoint at = proof->route[MIN(i * ROUTE_TICKS, proof->tick_count)];
        points[2 * i] = at.x;
        points[2 * i + 1] = map->level->height - (double)at.y;
    }
    if (count > 1)
        dw_tiled_add_line(&map->tiled, dw_tiled_add_group(&map->tiled, "route"),
                          (DwTiledObject){.type = "route"}, points, count, NULL);
}

static GBytes *render_tmx(const DwDocument *document, DwBundle *bundle, GError **error) {
    const DwScroller *level = dw_as_scroller(document->level);
    const int cells = level->width * level->height;
    g_autoptr(DwCues) cues = dw_cues_new(document, bundle, error);
    if (!cues)
        return NULL;
    g_autoptr(GArray) tiles = g_array_new(FALSE, FALSE, sizeof(Tile));
    g_autoptr(GHashTable) gids = g_hash_table_new(NULL, NULL);
    g_autofree uint32_t *layers = DW_NEW(uint32_t, 3 * cells);
    Map map = {{.width = level->width,
                .height = level->height,
                .tile_width = PIXELS,
                .tile_height = PIXELS},
               level,
               tiles,
               gids,
               layers,
               layers + cells,
               layers + 2 * cells};
    sort_cells(&map);
    DwTiledImage image = {.name = "dreadwright",
                          .width = COLUMNS * PIXELS,
                          .height = ((int)tiles->len / COLUMNS + 1) * PIXELS,
                          .tile_width = PIXELS,
                          .tile_height = PIXELS};
    g_autoptr(GBytes) picture = render_tiles(&map, &image, error);
    image.source = picture ? dw_bundle_add(bundle, "tiles", "png", picture, error) : NULL;
    if (!image.source)
        return NULL;
    const DwProof *proof = dw_scroller_proof(level);
    dw_tiled_begin(&map.tiled,
                   json_pack("{ss* sb}", "title", document->title, "beatable", proof->beatable));
    xmlSetProp(map.tiled.root, BAD_CAST "backgroundcolor", BAD_CAST "#1e2341");
    add_tileset(&map, &image);
    dw_tiled_add_tiles(&map.tiled, "dressing", map.dressing);
    dw_tiled_add_tiles(&map.tiled, "terrain", map.terrain);
    add_things(&map);
    add_stretches(&map, cues);
    add_route(&map, proof);
    return dw_tiled_finish(&map.tiled);
}

const DwExportFormat dw_scroller_tmx_format = {.extension = "tmx",
                                               .title = N_("Tiled map"),
                                               .render_bundled = render_tmx,
                                               .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
