/* A manor as a Tiled map. Each tile of the level becomes two by two tiles of floor, with a line of
 * tiles between it and the next that is wall, doorway or more floor. A journey has a group
 * of layers for each floor, of which the ground floor's is shown. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/tiled.h"
#include "core/manor/export/floor_plans.h"
#include "core/manor/export/formats.h"
#include "core/manor/export/tileset.h"

enum {
    PITCH = 3, /* map tiles to a tile of the level */
    PIXELS = DW_MANOR_TILES_PIXELS,
};

typedef struct {
    DwTiledMap tiled;
    const DwFloorPlans *plans;
    const DwWorld *world; /* the floor that is being written */
    uint32_t first_gid;
} Map;

static void add_tileset(Map *map, const char *picture) {
    const bool paced = map->plans->manor->paced;
    const DwTiledImage image = {.name = "dreadwright",
                                .source = picture,
                                .width = DW_MANOR_TILES_COLUMNS * PIXELS,
                                .height = dw_manor_tiles_rows(paced) * PIXELS,
                                .tile_width = PIXELS,
                                .tile_height = PIXELS};
    xmlNode *tileset = dw_tiled_add_tileset(&map->tiled, &image, &map->first_gid);
    dw_tiled_describe_tile(tileset, DW_MANOR_TILES_WALL, NULL, true);
    if (paced)
        dw_tiled_describe_tile(tileset, DW_MANOR_TILES_WINDOW, NULL, true);
}

/* The tile of the tileset, or -1. */
static int tile_at(const DwWorld *world, int x, int y, bool walls) {
    const DwCell cell =
        dw_world_cell(world, x / PITCH * 2 + (x % PITCH > 0), y / PITCH * 2 + (y % PITCH > 0));
    if (walls && cell.kind == DW_CELL_OBSTACLE)
        return DW_MANOR_TILES_WINDOW;
    if (walls)
        return cell.kind == DW_CELL_WALL ? DW_MANOR_TILES_WALL : -1;
    if (cell.kind == DW_CELL_FLOOR)
        return dw_manor_tiles_floor(world->places[cell.place].decor, x, y);
    return cell.kind == DW_CELL_DOOR ? DW_MANOR_TILES_THRESHOLD : -1;
}

/* Along one axis, the map's tiles that a feature takes: a wall's one, or those between two. */
static void span(double middle, double size, double *from, double *length) {
    *from = (middle - size / 2) * PITCH + (size > 0);
    *length = size > 0 ? size * PITCH - 1 : 1;
}

static void lay_steps(const Map *map, const DwPlanFeature *stair, uint32_t *gids) {
    DwTiledObject box = {0};
    span(stair->at.x, stair->size.x, &box.x, &box.width);
    span(stair->at.y, stair->size.y, &box.y, &box.height);
    for (int y = (int)box.y; y < box.y + box.height; y++)
        for (int x = (int)box.x; x < box.x + box.width; x++)
            gids[y * map->tiled.width + x] =
                map->first_gid + DW_MANOR_TILES_STEPS + dw_plan_feature_faces_across(stair);
}

static void add_tile_layer(Map *map, const char *name, bool walls, const GArray *features) {
    const int width = map->tiled.width;
    g_autofree uint32_t *gids = DW_NEW(uint32_t, width * map->tiled.height);
    for (int cell = 0; cell < width * map->tiled.height; cell++) {
        const int tile = tile_at(map->world, cell % width, cell / width, walls);
        gids[cell] = tile < 0 ? 0 : map->first_gid + (uint32_t)tile;
    }
    for (guint i = 0; !walls && i < features->len; i++)
        if (g_str_equal(g_array_index(features, DwPlanFeature, i).layer, "stairs"))
            lay_steps(map, &g_array_index(features, DwPlanFeature, i), gids);
    dw_tiled_add_tiles(&map->tiled, name, gids);
}

static void add_rooms(Map *map) {
    const DwWorld *world = map->world;
    xmlNode *layer = dw_tiled_add_group(&map->tiled, "rooms");
    g_autoptr(GArray) patches = dw_world_patches(world);
    for (guint i = 0; i < patches->len; i++) {
        const DwPatch patch = g_array_index(patches, DwPatch, i);
        /* From the middle of one wall to the middle of the next, so that rooms leave no gaps. */
        const DwTiledObject room = {.name = world->report->places[patch.place].title,
                                    .type = "room",
                                    .x = patch.x * PITCH + 0.5,
                                    .y = patch.y * PITCH + 0.5,
                                    .width = patch.width * PITCH,
                                    .height = patch.height * PITCH};
        dw_tiled_add_object(&map->tiled, layer, room,
                            dw_floor_plans_describe_room(map->plans, patch.place));
    }
}

static void add_doors(Map *map) {
    xmlNode *layer = dw_tiled_add_group(&map->tiled, "doors");
    g_autoptr(GArray) doorways = dw_world_doorways(map->world);
    for (guint i = 0; i < doorways->len; i++) {
        const DwDoorway door = g_array_index(doorways, DwDoorway, i);
        const int x = door.column / 2 * PITCH + door.column % 2;
        const int y = door.row / 2 * PITCH + door.row % 2;
        const DwTiledObject object = {.type = "door",
                                      .x = x,
                                      .y = y,
                                      .width = door.upright ? 1 : PITCH - 1,
                                      .height = door.upright ? PITCH - 1 : 1};
        dw_tiled_add_object(&map->tiled, layer, object,
                            json_pack("{si si}", "room_a", door.room_a, "room_b", door.room_b));
    }
}

static void add_things(Map *map) {
    const DwWorld *world = map->world;
    xmlNode *layer = dw_tiled_add_group(&map->tiled, "things");
    for (int i = 0; i < world->thing_count; i++) {
        const DwFixture *thing = &world->things[i];
        const char *type = dw_thing_kind_name(thing->kind);
        const DwTiledObject object = {.name = type,
                                      .type = type,
                                      .x = thing->at.x * PITCH,
                                      .y = thing->at.y * PITCH,
                                      .width = 1,
                                      .height = 1,
                                      .gid = map->first_gid + DW_MANOR_TILES_THINGS + thing->kind};
        dw_tiled_add_object(&map->tiled, layer, object,
                            dw_engine_level_describe_thing(map->plans->level, thing));
    }
}

static void add_feature(Map *map, xmlNode *layer, const DwPlanFeature *feature) {
    DwTiledObject object = {.name = feature->name,
                            .type = feature->type,
                            .x = feature->at.x * PITCH + 0.5,
                            .y = feature->at.y * PITCH + 0.5};
    if (feature->size.x > 0 || feature->size.y > 0) {
        span(feature->at.x, feature->size.x, &object.x, &object.width);
        span(feature->at.y, feature->size.y, &object.y, &object.height);
    }
    dw_tiled_add_object(&map->tiled, layer, object, json_incref(feature->properties));
}

static void add_features(Map *map, const GArray *features) {
    for (const char *const *name = dw_feature_layers; *name; name++) {
        xmlNode *layer = dw_tiled_add_group(&map->tiled, *name);
        for (guint i = 0; i < features->len; i++)
            if (g_str_equal(g_array_index(features, DwPlanFeature, i).layer, *name))
                add_feature(map, layer, &g_array_index(features, DwPlanFeature, i));
    }
}

static void add_floor(Map *map, const DwExportedFloor *floor) {
    const bool paced = map->plans->manor->paced;
    map->world = floor->world;
    if (paced)
        dw_tiled_begin_folder(&map->tiled, floor->name, floor->level == 0,
                              json_pack("{si ss}", "floor", floor->level, "title", floor->title));
    add_tile_layer(map, "floor", false, floor->features);
    add_tile_layer(map, "walls", true, floor->features);
    add_rooms(map);
    if (paced)
        add_features(map, floor->features);
    else
        add_doors(map);
    add_things(map);
}

static GBytes *render_tmx(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwFloorPlans) plans = dw_floor_plans_new(document, bundle, error);
    g_autoptr(GBytes) tiles = plans ? dw_manor_tiles_render(plans->manor->paced, error) : NULL;
    const char *picture = tiles ? dw_bundle_add(bundle, "tiles", "png", tiles, error) : NULL;
    if (!picture)
        return NULL;
    Map map = {.plans = plans,
               .tiled = {.width = plans->manor->floors.width * PITCH + 1,
                         .height = plans->manor->floors.height * PITCH + 1,
                         .tile_width = PIXELS,
                         .tile_height = PIXELS}};
    dw_tiled_begin(&map.tiled, json_pack("{ss* sf}", "title", document->title, "metres_per_tile",
                                         DW_TILE_METRES / PITCH));
    add_tileset(&map, picture);
    for (int floor = 0; floor < plans->count; floor++)
        add_floor(&map, &plans->floors[floor]);
    return dw_tiled_finish(&map.tiled);
}

const DwExportFormat dw_manor_tmx_format = {.extension = "tmx",
                                            .title = N_("Tiled map"),
                                            .render_bundled = render_tmx,
                                            .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
