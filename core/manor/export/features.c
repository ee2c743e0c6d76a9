/* What a journey has besides rooms and things, as its exports list it. */
#include "core/base/memory.h"
#include "core/manor/export/floor_plans.h"
#include "core/manor/floors.h"
#include "core/manor/journey/convert.h"
#include "core/manor/walls.h"
#include "core/play/script.h"

const char *const dw_feature_layers[] = {"doors", "windows", "stairs", "keys",
                                         "marks", "beats",   NULL};

static const char *const compass_names[DW_COMPASS_COUNT] = {"north", "east", "south", "west"};
static const double NORTH = -G_PI_2;

/* Takes over a feature whose position is on the manor's one grid. */
static void add(DwFloorPlans *plans, DwPlanFeature feature) {
    const DwFloors floors = plans->manor->floors;
    const int level = dw_floors_nearest(floors, (DwTile){(int)feature.at.x, (int)feature.at.y});
    const DwBox box = dw_floors_box(floors, level);
    feature.at = (DwVec){feature.at.x - box.x0, feature.at.y - box.y0};
    json_object_set_new(feature.properties, "floor", json_integer(level));
    g_array_append_val(plans->floors[level - floors.lowest].features, feature);
}

/* An opening in the wall between two tiles, which faces from the first to the second. */
static void add_opening(DwFloorPlans *plans, DwPlanFeature feature, DwTile a, DwTile b) {
    feature.at = (DwVec){(a.x + b.x + 1) / 2.0, (a.y + b.y + 1) / 2.0};
    feature.size = (DwVec){a.x == b.x, a.y == b.y};
    feature.facing = atan2(b.y - a.y, b.x - a.x);
    add(plans, feature);
}

static int id_of(const DwFloorPlans *plans, int room) {
    return plans->manor->rooms[room].id;
}

static void add_doors(DwFloorPlans *plans) {
    const DwManor *manor = plans->manor;
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        const DwDoorFacts facts = plans->analysis->doors[i];
        if (facts.state == DW_DOOR_ASTRAY)
            continue;
        const char *side = door->opens_from == DW_BOLT_A ? "a" : "b";
        json_t *properties = json_pack("{si si ss* ss*}", "room_a", id_of(plans, facts.a), "room_b",
                                       id_of(plans, facts.b), "needs",
                                       door->needs ? dw_manor_key_name(manor, door->needs) : NULL,
                                       "opens_from", door->opens_from ? side : NULL);
        add_opening(plans,
                    (DwPlanFeature){"door", "doors", g_strdup_printf("door_%d", i + 1), -1,
                                    .properties = properties},
                    door->a, door->b);
    }
    if (dw_manor_has_front_door(manor))
        add_opening(
            plans,
            (DwPlanFeature){"entrance", "doors", g_strdup("entrance"), manor->start,
                            .properties = json_pack("{si sb}", "room", id_of(plans, manor->start),
                                                    "escape", manor->escape)},
            manor->entrance.a, manor->entrance.b);
}

static void add_windows(DwFloorPlans *plans, const GArray *windows) {
    for (guint i = 0; i < windows->len; i++) {
        const DwWallSpot spot = g_array_index(windows, DwWallSpot, i);
        const int room = dw_wall_near(plans->manor, spot);
        add_opening(plans,
                    (DwPlanFeature){"window", "windows", g_strdup_printf("window_%u", i + 1), room,
                                    .properties = json_pack("{si}", "room", id_of(plans, room))},
                    (DwTile){spot.x, spot.y}, (DwTile){spot.x + spot.dx, spot.y + spot.dy});
    }
}

/* Each is a "stair" on its lower floor, and a "stairwell" on the floor above. */
static void add_stairs(DwFloorPlans *plans) {
    for (int i = 0, below = 0, above = 0; i < plans->manor->stair_count; i++) {
        const DwStair *stair = &plans->manor->stairs[i];
        if (!dw_manor_stair_rooms(plans->manor, stair, &below, &above))
            continue;
        const DwTile way = dw_compass_step(stair->rises);
        for (int upper = 0; upper < 2; upper++) {
            const DwBox box = upper ? dw_stair_upper_box(plans->manor, stair) : stair->box;
            const char *type = upper ? "stairwell" : "stair";
            add(plans,
                (DwPlanFeature){
                    type, "stairs", g_strdup_printf("%s_%d", type, i + 1), upper ? above : below,
                    .at = {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0},
                    .size = {dw_box_width(box), dw_box_height(box)}, .facing = atan2(way.y, way.x),
                    .properties = json_pack("{si si si ss}", "stair", i + 1, "room_below",
                                            id_of(plans, below), "room_above", id_of(plans, above),
                                            "rises", compass_names[stair->rises])});
        }
    }
}

/* Takes over `name` and `properties`. */
static void add_point(DwFloorPlans *plans, const char *type, const char *layer, char *name,
                      int room, DwVec at, json_t *properties) {
    json_object_set_new(properties, "room", json_integer(id_of(plans, room)));
    add(plans,
        (DwPlanFeature){type, layer, name, room, at, .facing = NORTH, .properties = properties});
}

static void add_keys(DwFloorPlans *plans, const DwScript *script) {
    for (int i = 0; i < script->pickup_count; i++) {
        const DwPickup pickup = script->pickups[i];
        const char *key = plans->manor->key_names[pickup.key];
        if (plans->analysis->rooms[pickup.place].area > 0)
            add_point(plans, "key", "keys",
                      g_strdup_printf("key_%d_%s", id_of(plans, pickup.place), key), pickup.place,
                      pickup.at, json_pack("{ss}", "key", key));
    }
}

/* A room's own lights are among the world's things. These are lit only by a brighter beat. */
static void add_unlit_lamps(DwFloorPlans *plans, int room, const DwScriptPlace *place) {
    for (int lamp = place->mood.lights; lamp < place->lamp_count; lamp++)
        add_point(plans, "unlit_light", "marks",
                  g_strdup_printf("light_%d_%d", id_of(plans, room), lamp + 1), room,
                  place->lamps[lamp], json_pack("{si}", "lit_from", lamp + 1));
}

static void add_marks(DwFloorPlans *plans, const DwWorld *world) {
    for (int room = 0; room < plans->manor->room_count; room++) {
        if (world->places[room].area == 0)
            continue;
        add_unlit_lamps(plans, room, &world->script->places[room]);
        const DwVec centre = world->places[room].centre;
        if (plans->manor->rooms[room].safe)
            add_point(plans, "safe_room", "marks",
                      g_strdup_printf("safe_room_%d", id_of(plans, room)), room, centre,
                      json_object());
        if (room == plans->manor->goal)
            add_point(plans, "goal", "marks", g_strdup("goal"), room,
                      world->goal >= 0 ? world->things[world->goal].at : centre,
                      json_pack("{sb}", "escape", plans->manor->escape));
    }
}

/* A beat stands where its event does. What waits in a room off the journey is always armed. */
static void add_events(DwFloorPlans *plans, const DwWorld *world) {
    const DwJourney *journey = plans->analysis->journey;
    g_autofree const DwScriptCue **cues = DW_NEW(const DwScriptCue *, journey->length);
    for (int i = 0; i < world->script->cue_count; i++) {
        const DwScriptCue *cue = &world->script->cues[i];
        const char *type = dw_event_names[cue->event];
        if (cue->step >= 0)
            cues[cue->step] = cue;
        else
            add_point(plans, type, "marks",
                      g_strdup_printf("%s_%d_1", type, id_of(plans, cue->place)), cue->place,
                      cue->at, json_object());
    }
    for (int beat = 0; beat < journey->length; beat++) {
        const int room = journey->beats[beat].room;
        if (world->places[room].area > 0)
            add_point(plans, "beat", "beats", g_strdup_printf("beat_%d", beat + 1), room,
                      cues[beat] ? cues[beat]->at : world->places[room].centre,
                      dw_floor_plans_describe_beat(plans, beat));
    }
}

void dw_floor_plans_add_features(DwFloorPlans *plans, const GArray *windows) {
    const DwWorld *world = plans->level->world;
    g_assert(plans->analysis->journey && world->script);
    add_doors(plans);
    add_windows(plans, windows);
    add_stairs(plans);
    add_keys(plans, world->script);
    add_marks(plans, world);
    add_events(plans, world);
}

char *dw_manor_join_key_names(const DwManor *manor, DwKeys keys) {
    GString *names = g_string_new(NULL);
    for (; keys; keys &= keys - 1)
        g_string_append_printf(names, "%s%s", names->len ? "," : "",
                               manor->key_names[dw_keys_first(keys)]);
    return g_string_free(names, names->len == 0);
}

json_t *dw_floor_plans_describe_beat(const DwFloorPlans *plans, int beat) {
    g_assert(beat >= 0 && beat < plans->analysis->journey->length);
    const DwBeatFacts *facts = &plans->analysis->journey->beats[beat];
    g_autofree char *found = dw_manor_join_key_names(plans->manor, facts->found);
    g_autofree char *held = dw_manor_join_key_names(plans->manor, facts->held);
    json_t *object = dw_cues_describe_step(plans->level->cues, beat);
    json_object_update_new(object, json_pack("{si si si ss si si ss* ss* sb}", "floor",
                                             plans->analysis->rooms[facts->room].level, "visit",
                                             facts->visit + 1, "stage", facts->stage, "event",
                                             dw_event_names[facts->event], "lights", facts->lights,
                                             "ambience", facts->ambience, "keys_found", found,
                                             "keys_held", held, "has_prize", facts->has_prize));
    return object;
}
