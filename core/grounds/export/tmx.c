/* Grounds as a Tiled map, cell for cell. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/engine_level.h"
#include "core/grounds/analysis.h"
#include "core/grounds/export/formats.h"
#include "core/grounds/export/tileset.h"

static void add_layers(DwTiledMap *map, const DwGrounds *grounds, const DwTiledTiles *tiles) {
    g_autofree uint32_t *gids = DW_NEW(uint32_t, dw_grounds_area(grounds));
    for (int layer = 0; layer < tiles->layer_count; layer++) {
        for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
            gids[cell] = tiles->gids[grounds->tiles[cell] * tiles->layer_count + layer];
        g_autofree char *name = layer ? g_strdup_printf("tiles %d", layer + 1) : g_strdup("tiles");
        dw_tiled_add_tiles(map, name, gids);
    }
}

static void add_unsaid_features(DwTiledMap *map, const DwGrounds *grounds,
                                const DwTiledTiles *tiles) {
    xmlNode *group = NULL;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const unsigned features = tiles->unsaid[grounds->tiles[cell]];
        const int row = cell / grounds->width;
        if (!features)
            continue;
        group = group ? group : dw_tiled_add_group(map, "features");
        dw_tiled_add_object(map, group,
                            (DwTiledObject){NULL, "features", cell % grounds->width, row, 1, 1},
                            dw_tiled_describe_features(features));
    }
}

/* A line through `count` cells of the route. */
static void add_line(DwTiledMap *map, xmlNode *group, const DwWorld *world, DwTiledObject line,
                     const int *cells, int count, json_t *properties) {
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < count; i++) {
        const DwVec at = dw_world_tile_centre(world, cells[i]);
        if (i == 0 || i == count - 1 || cells[i] - cells[i - 1] != cells[i + 1] - cells[i])
            g_array_append_vals(points, (const double[]){at.x, at.y}, 2);
    }
    line.x = g_array_index(points, double, 0);
    line.y = g_array_index(points, double, 1);
    dw_tiled_add_line(map, group, line, (const double *)points->data, (int)points->len / 2,
                      properties);
}

static void add_route(DwTiledMap *map, const DwEngineLevel *level) {
    const DwWorld *world = level->world;
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(dw_as_grounds(world->level));
    xmlNode *route = dw_tiled_add_group(map, "route");
    xmlNode *stretches = dw_tiled_add_group(map, "stretches");
    if (analysis->route.length > 0)
        add_line(map, route, world, (DwTiledObject){.type = "route"}, analysis->route.cells,
                 analysis->route.length, json_pack("{si}", "moves", analysis->route.length - 1));
    for (int index = 0; index < analysis->stretch_count; index++) {
        const DwStretchFigures *stretch = &analysis->stretches[index];
        /* Each runs on to the first cell of the next, so that they leave no gaps. */
        add_line(map, stretches, world,
                 (DwTiledObject){.name = world->report->places[index].title, .type = "stretch"},
                 analysis->route.cells + stretch->first,
                 MIN(stretch->length + 1, analysis->route.length - stretch->first),
                 dw_cues_describe(level->cues, index));
    }
}

static void add_things(DwTiledMap *map, const DwEngineLevel *level, uint32_t first_marker) {
    static const char *const types[DW_FIXTURE_COUNT] = {[DW_FIXTURE_START] = "start",
                                                        [DW_FIXTURE_MONSTER] = "monster",
                                                        [DW_FIXTURE_MAIN_ITEM] = "goal",
                                                        [DW_FIXTURE_STINGER] = "jumpscare"};
    xmlNode *group = dw_tiled_add_group(map, "things");
    for (int i = 0; i < level->world->thing_count; i++) {
        const DwFixture *thing = &level->world->things[i];
        const DwTiledObject object = {.name = types[thing->kind],
                                      .type = types[thing->kind],
                                      .x = floor(thing->at.x),
                                      .y = floor(thing->at.y),
                                      .width = 1,
                                      .height = 1,
                                      .gid = first_marker + thing->kind};
        dw_tiled_add_object(map, group, object, dw_engine_level_describe_thing(level, thing));
    }
}

static GBytes *render_tmx(const DwDocument *document, DwBundle *bundle, GError **error) {
    const DwGrounds *grounds = dw_as_grounds(document->level);
    const DwTileset *tileset = grounds->tileset;
    g_autoptr(DwEngineLevel) level = dw_engine_level_new(document, bundle, error);
    if (!level)
        return NULL;
    DwTiledMap map = {
        .width = grounds->width,
        .height = grounds->height,
        .tile_width = tileset->built_in ? DW_GRAVEYARD_TILE_PIXELS : tileset->tile_width,
        .tile_height = tileset->built_in ? DW_GRAVEYARD_TILE_PIXELS : tileset->tile_height};
    dw_tiled_begin(
        &map, json_pack("{ss* sf}", "title", document->title, "metres_per_tile", DW_TILE_METRES));
    g_auto(DwTiledTiles) tiles = {0};
    const bool added = dw_tiled_tiles_add(&tiles, tileset, &map, bundle, error);
    if (added) {
        add_layers(&map, grounds, &tiles);
        add_unsaid_features(&map, grounds, &tiles);
        add_route(&map, level);
        add_things(&map, level, tiles.first_marker);
    }
    g_autoptr(GBytes) bytes = dw_tiled_finish(&map);
    return added ? g_steal_pointer(&bytes) : NULL;
}

const DwExportFormat dw_grounds_tmx_format = {.extension = "tmx",
                                              .title = N_("Tiled map"),
                                              .render_bundled = render_tmx,
                                              .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
