/* A glTF scene: a node for each room with its floor and walls, and in it a node for each thing. */
#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/engine_level.h"
#include "core/export/gltf.h"
#include "core/manor/export/formats.h"
#include "core/play/art/art.h"

static const char LIGHTS[] = "KHR_lights_punctual";
static const double LIGHT_CANDELAS = 12;
static const double LIGHT_RANGE_METRES = 8;

typedef struct {
    DwGltf *gltf;
    const DwEngineLevel *source;
    const DwMesh *mesh;
    json_t *level; /* the node that holds all others */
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
    const DwWorld *world = scene->source->world;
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

static void add_room(Scene *scene, int place) {
    const DwWorld *world = scene->source->world;
    const DwReportPlace *facts = &world->report->places[place];
    const DwDecor decor = world->places[place].decor;
    g_autofree char *name = g_strdup_printf("room_%d %s", facts->id, facts->title);
    json_t *room =
        add_node(scene, scene->level, name, "room", dw_cues_describe(scene->source->cues, place));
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
}

static void add_doors(const Scene *scene) {
    g_autoptr(GArray) doorways = dw_world_doorways(scene->source->world);
    for (guint i = 0; i < doorways->len; i++) {
        const DwDoorway door = g_array_index(doorways, DwDoorway, i);
        g_autofree char *name = g_strdup_printf("door_%u", i + 1);
        json_t *extras = json_pack("{si si}", "room_a", door.room_a, "room_b", door.room_b);
        place_node(add_node(scene, scene->level, name, "door", extras),
                   (DwVec){door.column / 2.0, door.row / 2.0}, 0, door.upright ? -G_PI : -G_PI_2);
    }
}

static bool add_shell(const Scene *scene, GError **error) {
    if (scene->mesh->shell->len == 0)
        return true;
    json_t *mesh = json_object();
    attach_mesh(scene, add_node(scene, scene->level, "shell", "shell", json_object()), mesh);
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->shell,
                      dw_gltf_add_material(scene->gltf, "masonry", NULL));
    if (scene->mesh->frames->len == 0)
        return true;
    const int wood = add_material(scene->gltf, "door", "frame", dw_art_door_frame(), error);
    dw_gltf_add_quads(scene->gltf, mesh, scene->mesh->frames, wood);
    return wood >= 0;
}

static void declare_light(json_t *root) {
    dw_gltf_append(root, "extensionsUsed", json_string(LIGHTS));
    json_object_set_new(root, "extensions",
                        json_pack("{s{s[{ss ss s[iff] sf sf}]}}", LIGHTS, "lights", "name",
                                  "candles", "type", "point", "color", 1, 0.62, 0.28, "intensity",
                                  LIGHT_CANDELAS, "range", LIGHT_RANGE_METRES));
}

static GBytes *render_glb(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwEngineLevel) source = dw_engine_level_new(document, bundle, error);
    if (!source)
        return NULL;
    g_autoptr(DwMesh) mesh = dw_mesh_new(source->world);
    g_auto(DwGltf) gltf = dw_gltf_new();
    Scene scene = {.gltf = &gltf,
                   .source = source,
                   .mesh = mesh,
                   .level = json_pack("{ss s{ss ss*}}", "name", "level", "extras", "type", "level",
                                      "title", document->title)};
    const int level = dw_gltf_append(gltf.root, "nodes", scene.level);
    const int only = dw_gltf_append(gltf.root, "scenes", json_pack("{s[i]}", "nodes", level));
    json_object_set_new(gltf.root, "scene", json_integer(only));
    if (!add_decors(&scene, error) || !add_shell(&scene, error))
        return NULL;
    for (int place = 0; place < mesh->place_count; place++)
        if (source->world->places[place].area > 0)
            add_room(&scene, place);
    add_doors(&scene);
    if (scene.lit)
        declare_light(gltf.root);
    return dw_gltf_finish(&gltf);
}

const DwExportFormat dw_manor_glb_format = {.extension = "glb",
                                            .title = N_("glTF scene"),
                                            .render_bundled = render_glb,
                                            .heeds = DW_EXPORT_HEEDS_NO_LOOPS,
                                            .refusal = N_("only a manor can be a glTF scene")};
