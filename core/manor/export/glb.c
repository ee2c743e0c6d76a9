/* A glTF scene: a node for each room with its floor and walls, and in it a node for each thing.
 * A journey has a node for each floor, at its height, that holds its rooms. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/encode.h"
#include "core/export/gltf.h"
#include "core/manor/export/floor_plans.h"
#include "core/manor/export/formats.h"
#include "core/play/art/art.h"

static const char LIGHTS[] = "KHR_lights_punctual";
static const double LIGHT_CANDELAS = 12;
static const double LIGHT_RANGE_METRES = 8;

typedef struct {
    DwGltf *gltf;
    const DwFloorPlans *plans;
    const DwEngineLevel *source;
    /* The floor that is being written, and the node that holds what is on it. */
    const DwExportedFloor *floor;
    const DwMesh *mesh;
    json_t *holder;
    int masonry, wood; /* materials, or -1 until they are needed */
    int floor_materials[DW_DECOR_COUNT], wall_materials[DW_DECOR_COUNT];
    bool lit;
} Scene;

/* Takes over `texture`. Returns -1 on failure. */
static int add_material(DwGltf *gltf, const char *owner, const char *part, cairo_surface_t *texture,
                        GError **error) {
    g_autofree char *name = g_strdup_printf("%s_%s", owner, part);
    g_autoptr(GBytes) png = dw_encode_png(texture, error);
    cairo_surface_destroy(texture);
    return png ? dw_gltf_add_material(gltf, name, png) : -1;
}

static bool add_decors(Scene *scene, GError **error) {
    static const char *const names[DW_DECOR_COUNT] = {"parlour", "bedroom", "study", "hall",
                                                      "cellar"};
    const DwWorld *world = scene->source->world;
    bool used[DW_DECOR_COUNT] = {false};
    for (int place = 0; place < world->report->place_count; place++)
        used[world->places[place].decor] |= world->places[place].area > 0;
    for (DwDecor decor = 0; decor < DW_DECOR_COUNT; decor++) {
        if (!used[decor])
            continue;
        scene->floor_materials[decor] =
            add_material(scene->gltf, names[decor], "floor", dw_art_floor(decor), error);
        if (scene->floor_materials[decor] < 0)
            return false;
        scene->wall_materials[decor] = add_material(scene->gltf, names[decor], "wall",
                                                    dw_art_wall(decor, DW_WALL_FACE_PLAIN), error);
        if (scene->wall_materials[decor] < 0)
            return false;
    }
    return true;
}

/* Takes over `extras`, and returns the node, which the file owns. */
static json_t *add_node(const Scene *scene, json_t *parent, const char *name, const char *type,
                        json_t *extras) {
    json_object_set_new(extras, "type", json_string(type));
    json_t *node = json_pack("{ss so}", "name", name, "extras", extras);
    dw_gltf_append(parent, "children",
                   json_integer(dw_gltf_append(scene->gltf->root, "nodes", node)));
    return node;
}

/* A node looks along -z, which is north, until it is turned. */
static void place_node(json_t *node, DwVec at, double height, double facing) {
    const double translation[] = {at.x * DW_TILE_METRES, height * DW_TILE_METRES,
                                  at.y * DW_TILE_METRES};
    const double half_turn = -(facing + G_PI_2) / 2;
    const double rotation[] = {0, round(1e7 * sin(half_turn)) / 1e7, 0,
                               round(1e7 * cos(half_turn)) / 1e7};
    json_object_set_new(node, "translation", dw_json_numbers(translation, 3));
    if (half_turn != 0)
        json_object_set_new(node, "rotation", dw_json_numbers(rotation, 4));
}

/* Takes over `mesh`. */
static void attach_mesh(const Scene *scene, json_t *node, json_t *mesh) {
    json_object_set(mesh, "name", json_object_get(node, "name"));
    json_object_set_new(node, "mesh",
                        json_integer(dw_gltf_append(scene->gltf->root, "meshes", mesh)));
}

static void add_things(Scene *scene, json_t *room, int place) {
    const DwWorld *world = scene->floor->world;
    int counts[DW_FIXTURE_COUNT] = {0};
    for (int i = 0; i < world->places[place].thing_count; i++) {
        const DwFixture *thing = &world->things[world->places[place].first_thing + i];
        const char *type = dw_thing_kind_name(thing->kind);
        const bool lamp = thing->kind == DW_FIXTURE_LIGHT;
        const bool unique = thing->kind == DW_FIXTURE_START || thing->kind == DW_FIXTURE_MAIN_ITEM;
        g_autofree char *name = g_strdup_printf("%s_%d_%d", type, world->report->places[place].id,
                                                ++counts[thing->kind]);
        json_t *node = add_node(scene, room, unique ? type : name, type,
                                dw_engine_level_describe_thing(scene->source, thing));
        place_node(node, thing->at, lamp ? DW_LAMP_HEIGHT : 0,
                   thing->kind == DW_FIXTURE_START ? world->start_facing : -G_PI_2);
        if (lamp)
            json_object_set_new(node, "extensions", json_pack("{s{si}}", LIGHTS, "light", 0));
        scene->lit |= lamp;
    }
}

/* Steps and their holes keep clear of walls, which reach into the tiles beside them. */
static DwVec inner_size(const DwPlanFeature *stair) {
    return (DwVec){stair->size.x - 2 * DW_WALL_HALF, stair->size.y - 2 * DW_WALL_HALF};
}

static void add_steps(const Scene *scene, json_t *node, const DwPlanFeature *stair) {
    const DwVec size = inner_size(stair);
    const bool turned = dw_plan_feature_faces_across(stair);
    g_autoptr(GArray) quads = dw_mesh_flight(turned ? size.y : size.x, turned ? size.x : size.y);
    json_t *mesh = json_object();
    dw_gltf_add_quads(scene->gltf, mesh, quads,
                      scene->floor_materials[scene->floor->world->places[stair->room].decor]);
    attach_mesh(scene, node, mesh);
}

/* `rooms` has the node of each room of this floor. */
static void add_features(const Scene *scene, json_t *const *rooms) {
    for (guint i = 0; i < scene->floor->features->len; i++) {
        const DwPlanFeature *feature = &g_array_index(scene->floor->features, DwPlanFeature, i);
        json_t *parent =
            feature->room >= 0 && rooms[feature->room] ? rooms[feature->room] : scene->holder;
        json_t *node =
            add_node(scene, parent, feature->name, feature->type, json_copy(feature->properties));
        place_node(node, feature->at, 0, feature->facing);
        if (g_str_equal(feature->type, "stair"))
            add_steps(scene, node, feature);
    }
}

static GArray *list_holes(const DwExportedFloor *floor) {
    GArray *holes = g_array_new(FALSE, FALSE, sizeof(DwMeshArea));
    for (guint i = 0; i < floor->features->len; i++) {
        const DwPlanFeature *well = &g_array_index(floor->features, DwPlanFeature, i);
        if (!g_str_equal(well->type, "stairwell"))
            continue;
        const DwVec size = inner_size(well);
        const DwMeshArea hole = {{well->at.x - size.x / 2, well->at.y - size.y / 2},
                                 {well->at.x + size.x / 2, well->at.y + size.y / 2}};
        g_array_append_val(holes, hole);
    }
    return holes;
}

static json_t *add_room(Scene *scene, int place) {
    const DwWorld *world = scene->floor->world;
    const DwReportPlace *facts = &world->report->places[place];
    const DwDecor decor = world->places[place].decor;
    g_autofree char *name = g_strdup_printf("room_%d %s", facts->id, facts->title);
    json_t *room = add_node(scene, scene->holder, name, "room",
                            dw_floor_plans_describe_room(scene->plans, place));
    json_t *mesh = json_object();
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->floors[place], scene->floor_materials[decor]);
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->walls[place], scene->wall_materials[decor]);
    attach_mesh(scene, room, mesh);
    if (facts->sound) {
        g_autofree char *speaker = g_strdup_printf("sound_%d", facts->id);
        place_node(
            add_node(scene, room, speaker, "sound", dw_cues_describe(scene->source->cues, place)),
            world->places[place].centre, DW_WALL_HEIGHT / 2, -G_PI_2);
    }
    add_things(scene, room, place);
    return room;
}

static void add_doors(const Scene *scene) {
    g_autoptr(GArray) doorways = dw_world_doorways(scene->source->world);
    for (guint i = 0; i < doorways->len; i++) {
        const DwDoorway door = g_array_index(doorways, DwDoorway, i);
        g_autofree char *name = g_strdup_printf("door_%u", i + 1);
        json_t *extras = json_pack("{si si}", "room_a", door.room_a, "room_b", door.room_b);
        place_node(add_node(scene, scene->holder, name, "door", extras),
                   (DwVec){door.column / 2.0, door.row / 2.0}, 0, door.upright ? -G_PI : -G_PI_2);
    }
}

static bool add_shell(Scene *scene, GError **error) {
    if (scene->mesh->shell->len == 0)
        return true;
    g_autofree char *name = scene->plans->manor->paced
                                ? g_strdup_printf("shell_%d", scene->floor->level)
                                : g_strdup("shell");
    json_t *mesh = json_object();
    attach_mesh(scene, add_node(scene, scene->holder, name, "shell", json_object()), mesh);
    if (scene->masonry < 0)
        scene->masonry = dw_gltf_add_material(scene->gltf, "masonry", NULL);
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->shell, scene->masonry);
    if (scene->mesh->frames->len == 0)
        return true;
    if (scene->wood < 0)
        scene->wood = add_material(scene->gltf, "door", "frame", dw_art_door_frame(), error);
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->frames, scene->wood);
    return scene->wood >= 0;
}

static bool add_floor(Scene *scene, json_t *level, const DwExportedFloor *floor, GError **error) {
    const DwManor *manor = scene->plans->manor;
    g_autoptr(GArray) holes = list_holes(floor);
    g_autoptr(DwMesh) mesh = dw_mesh_new(floor->world, floor->level > manor->floors.lowest, holes);
    scene->floor = floor;
    scene->mesh = mesh;
    scene->holder = level;
    if (manor->paced) {
        scene->holder =
            add_node(scene, level, floor->name, "floor",
                     json_pack("{si ss}", "floor", floor->level, "title", floor->title));
        place_node(scene->holder, (DwVec){0, 0}, floor->level * DW_STOREY_HEIGHT, -G_PI_2);
    }
    const bool shelled = add_shell(scene, error);
    g_autofree json_t **rooms = DW_NEW(json_t *, mesh->place_count);
    for (int place = 0; shelled && place < mesh->place_count; place++)
        if (floor->world->places[place].area > 0)
            rooms[place] = add_room(scene, place);
    if (manor->paced)
        add_features(scene, rooms);
    else
        add_doors(scene);
    scene->mesh = NULL;
    return shelled;
}

static void declare_light(json_t *root) {
    dw_gltf_append(root, "extensionsUsed", json_string(LIGHTS));
    json_object_set_new(root, "extensions",
                        json_pack("{s{s[{ss ss s[iff] sf sf}]}}", LIGHTS, "lights", "name",
                                  "candles", "type", "point", "color", 1, 0.62, 0.28, "intensity",
                                  LIGHT_CANDELAS, "range", LIGHT_RANGE_METRES));
}

static GBytes *render_glb(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwFloorPlans) plans = dw_floor_plans_new(document, bundle, error);
    if (!plans)
        return NULL;
    g_auto(DwGltf) gltf = dw_gltf_new();
    Scene scene = {
        .gltf = &gltf, .plans = plans, .source = plans->level, .masonry = -1, .wood = -1};
    json_t *level = json_pack("{ss s{ss ss*}}", "name", "level", "extras", "type", "level", "title",
                              document->title);
    const int top = dw_gltf_append(gltf.root, "nodes", level);
    const int only = dw_gltf_append(gltf.root, "scenes", json_pack("{s[i]}", "nodes", top));
    json_object_set_new(gltf.root, "scene", json_integer(only));
    if (!add_decors(&scene, error))
        return NULL;
    for (int floor = 0; floor < plans->count; floor++)
        if (!add_floor(&scene, level, &plans->floors[floor], error))
            return NULL;
    if (scene.lit)
        declare_light(gltf.root);
    return dw_gltf_finish(&gltf);
}

const DwExportFormat dw_manor_glb_format = {.extension = "glb",
                                            .title = N_("glTF scene"),
                                            .render_bundled = render_glb,
                                            .heeds = DW_EXPORT_HEEDS_NO_LOOPS,
                                            .refusal = N_("only a manor can be a glTF scene")};
