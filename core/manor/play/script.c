#include "core/manor/play/script.h"

#include "core/base/memory.h"
#include "core/manor/draw/keys.h"
#include "core/manor/floors.h"
#include "core/manor/house/windows.h"
#include "core/play/script.h"

G_STATIC_ASSERT((int)DW_SCRIPT_MAX_KEYS == (int)DW_MAX_KEYS);

/* What a tile costs, in tiles of distance, if it is a stair, or just inside a door. */
static const double COST_STAIR = 1000;
static const double COST_DOORWAY = 1.5;

typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    DwWorld *world;
    DwScript *script;
} Writer;

/* A straight walk across a room. */
typedef struct {
    DwVec in, out;
} Walk;

static DwVec tile_centre(DwTile tile) {
    return (DwVec){tile.x + 0.5, tile.y + 0.5};
}

static double distance_from_walk(Walk walk, DwVec at) {
    const DwVec way = {walk.out.x - walk.in.x, walk.out.y - walk.in.y};
    const double share = ((at.x - walk.in.x) * way.x + (at.y - walk.in.y) * way.y) /
                         (way.x * way.x + way.y * way.y + 1e-9);
    const double along = CLAMP(share, 0, 1);
    return dw_vec_distance(at, (DwVec){walk.in.x + along * way.x, walk.in.y + along * way.y});
}

static double tile_cost(const DwWorld *world, int x, int y) {
    if (dw_world_fitting(world, 2 * x + 1, 2 * y + 1).kind == DW_FITTING_FLIGHT)
        return COST_STAIR;
    for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++) {
        const DwTile step = dw_compass_step(way);
        if (dw_world_cell(world, 2 * x + 1 + step.x, 2 * y + 1 + step.y).kind == DW_CELL_DOOR)
            return COST_DOORWAY;
    }
    return 0;
}

/* The tile of a room that is nearest to a walk, or with a `sign` of -1, farthest from it. */
static DwVec find_spot(const Writer *writer, int room, Walk walk, int sign) {
    const DwBox box = writer->analysis->rooms[room].box;
    DwVec best = walk.in;
    double lowest = INFINITY;
    for (int y = box.y0; y < box.y1; y++) {
        for (int x = box.x0; x < box.x1; x++) {
            const DwVec at = tile_centre((DwTile){x, y});
            const double cost = sign * distance_from_walk(walk, at) +
                                0.1 * sign * dw_vec_distance(walk.in, at) +
                                tile_cost(writer->world, x, y);
            if (dw_manor_room_at(writer->manor, x, y) == room && cost < lowest) {
                lowest = cost;
                best = at;
            }
        }
    }
    return best;
}

static DwVec spot_near(const Writer *writer, int room, DwVec wish) {
    return find_spot(writer, room, (Walk){wish, wish}, 1);
}

static void add_flight(Writer *writer, DwScriptFlight flight) {
    DwScript *script = writer->script;
    const unsigned index = (unsigned)script->flight_count++;
    script->flights[index] = flight;
    for (int row = 2 * flight.y0 + 1; row < 2 * flight.y1; row++)
        for (int column = 2 * flight.x0 + 1; column < 2 * flight.x1; column++)
            script->fittings[row * writer->world->columns + column] =
                (DwFitting){DW_FITTING_FLIGHT, (int)index};
}

static void add_stairs(Writer *writer) {
    const DwManor *manor = writer->manor;
    writer->script->flights = DW_NEW(DwScriptFlight, 2 * manor->stair_count);
    for (int i = 0; i < manor->stair_count; i++) {
        const DwStair *stair = &manor->stairs[i];
        int below;
        int above;
        if (!dw_manor_stair_rooms(manor, stair, &below, &above))
            continue;
        const DwBox low = stair->box;
        const DwBox high = dw_stair_upper_box(manor, stair);
        const DwTile up = dw_compass_step(stair->rises);
        const int length = up.x ? dw_box_width(low) : dw_box_height(low);
        const int turn = (length - 1) / 2;
        const int first = writer->script->flight_count;
        add_flight(writer, (DwScriptFlight){below, low.x0, low.y0, low.x1, low.y1, up.x, up.y, 1,
                                            turn, first + 1});
        add_flight(writer, (DwScriptFlight){above, high.x0, high.y0, high.x1, high.y1, -up.x, -up.y,
                                            -1, length - 1 - turn, first});
    }
}

static int add_gate(Writer *writer, const DwDoor *door, int a, int b) {
    DwScript *script = writer->script;
    const int column = door->a.x + door->b.x + 1;
    const int row = door->a.y + door->b.y + 1;
    const int index = script->gate_count++;
    script->gates[index] = (DwGate){.cell = row * writer->world->columns + column,
                                    .at = {column / 2.0, row / 2.0},
                                    .places = {a, b},
                                    .key = door->needs ? dw_keys_first(door->needs) : -1,
                                    .bolt = door->opens_from == DW_BOLT_A   ? a
                                            : door->opens_from == DW_BOLT_B ? b
                                                                            : -1};
    script->fittings[script->gates[index].cell] = (DwFitting){DW_FITTING_GATE, index};
    return index;
}

bool dw_manor_starts_at_front_door(const DwManor *manor) {
    const DwDoor *front = &manor->entrance;
    return manor->paced && manor->has_entrance &&
           abs(front->a.x - front->b.x) + abs(front->a.y - front->b.y) == 1 &&
           dw_manor_room_at(manor, front->a.x, front->a.y) == manor->start &&
           dw_manor_room_at(manor, front->b.x, front->b.y) == DW_OUTSIDE;
}

static void add_openings(Writer *writer) {
    const DwManor *manor = writer->manor;
    DwScript *script = writer->script;
    g_autoptr(GArray) windows = dw_manor_windows(manor, writer->analysis);
    for (guint i = 0; i < windows->len; i++) {
        const DwWallSpot spot = g_array_index(windows, DwWallSpot, i);
        script
            ->fittings[(2 * spot.y + 1 + spot.dy) * writer->world->columns + 2 * spot.x + 1 +
                       spot.dx]
            .kind = DW_FITTING_WINDOW;
    }
    script->gates = DW_NEW(DwGate, manor->door_count + 1);
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        const DwDoorFacts facts = writer->analysis->doors[i];
        if (facts.state != DW_DOOR_ASTRAY && (door->needs || door->opens_from))
            add_gate(writer, door, facts.a, facts.b);
    }
    const DwDoor front = {.a = manor->entrance.a, .b = manor->entrance.b};
    script->front_door =
        dw_manor_starts_at_front_door(manor) ? add_gate(writer, &front, manor->start, -1) : -1;
}

static void add_keys(Writer *writer) {
    const DwManor *manor = writer->manor;
    DwScript *script = writer->script;
    for (int key = 0; key < DW_MAX_KEYS; key++)
        if (manor->key_names[key])
            script->keys[key] = (DwScriptKey){dw_key_title(manor->key_names[key]),
                                              dw_manor_key_look(manor, dw_key(key))};
    GArray *pickups = g_array_new(FALSE, FALSE, sizeof(DwPickup));
    for (int room = 0; room < manor->room_count; room++) {
        DwVec wish = writer->world->places[room].centre;
        for (DwKeys keys = manor->rooms[room].keys; keys; keys &= keys - 1, wish.x++) {
            const DwPickup pickup = {dw_keys_first(keys), room, spot_near(writer, room, wish)};
            g_array_append_val(pickups, pickup);
        }
    }
    script->pickup_count = (int)pickups->len;
    script->pickups = (DwPickup *)g_array_free(pickups, FALSE);
}

/* A room has the lamps of its own lights, and more if one of its beats is brighter. */
static void add_lamps(Writer *writer, int room, int lights) {
    DwScriptPlace *place = &writer->script->places[room];
    const DwWorldPlace *facts = &writer->world->places[room];
    const DwBox box = writer->analysis->rooms[room].box;
    while (facts->area > 0 && place->lamp_count < MIN(lights, DW_MAX_LIGHTS)) {
        const DwVec lit = place->lamp_count ? place->lamps[place->lamp_count - 1] : facts->centre;
        const DwVec opposite = {box.x0 + box.x1 - lit.x, box.y0 + box.y1 - lit.y};
        const Walk lamps = {place->lamps[0], lit};
        const DwVec at = place->lamp_count == 0 || dw_vec_distance(lamps.in, opposite) > 1.5
                             ? spot_near(writer, room, opposite)
                             : find_spot(writer, room, lamps, -1);
        place->lamps[place->lamp_count++] = at;
    }
}

static void add_places(Writer *writer) {
    const DwWorld *world = writer->world;
    const DwJourney *journey = writer->analysis->journey;
    DwScript *script = writer->script;
    script->places = DW_NEW(DwScriptPlace, writer->manor->room_count);
    for (int index = 0; index < writer->manor->room_count; index++) {
        const DwRoom *room = &writer->manor->rooms[index];
        script->places[index] = (DwScriptPlace){.floor = writer->analysis->rooms[index].level,
                                                .safe = room->safe,
                                                .mood = {room->scares.lights, room->ambience}};
    }
    for (int i = 0; i < world->thing_count; i++) {
        DwScriptPlace *place = &script->places[world->things[i].place];
        if (world->things[i].kind == DW_FIXTURE_LIGHT)
            place->lamps[place->lamp_count++] = world->things[i].at;
    }
    script->steps = DW_NEW(DwScriptStep, journey->length);
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        script->steps[step] = (DwScriptStep){
            beat->room, beat->stage, beat->held, beat->has_prize, {beat->lights, beat->ambience}};
        add_lamps(writer, beat->room, beat->lights);
    }
}

/* Where, in `room`, the door or stair is by which a beat is entered. */
static DwVec threshold(const Writer *writer, const DwBeatFacts *beat, int room) {
    const DwManor *manor = writer->manor;
    if (beat->door >= 0) {
        const DwDoor *door = &manor->doors[beat->door];
        return tile_centre(dw_manor_room_at(manor, door->a.x, door->a.y) == room ? door->a
                                                                                 : door->b);
    }
    if (beat->stair < 0)
        return writer->world->things[writer->world->start].at;
    const DwStair *stair = &manor->stairs[beat->stair];
    const bool below = dw_manor_room_at(manor, stair->box.x0, stair->box.y0) == room;
    const DwBox box = below ? stair->box : dw_stair_upper_box(manor, stair);
    const DwTile up = dw_compass_step(stair->rises);
    const int sign = below ? -1 : 1;
    return (DwVec){(box.x0 + box.x1 + sign * up.x * dw_box_width(box)) / 2.0,
                   (box.y0 + box.y1 + sign * up.y * dw_box_height(box)) / 2.0};
}

static Walk walk_of_beat(const Writer *writer, int step) {
    const DwWorld *world = writer->world;
    const DwJourney *journey = writer->analysis->journey;
    const DwBeatFacts *beat = &journey->beats[step];
    Walk walk = {threshold(writer, beat, beat->room), world->things[world->start].at};
    if (beat->room == journey->goal && beat->visit == 0)
        walk.out = world->things[world->goal].at;
    else if (step + 1 < journey->length)
        walk.out = threshold(writer, beat + 1, beat->room);
    return walk;
}

static void add_cue(Writer *writer, DwBeatEvent event, int room, int step, Walk walk) {
    if (event == DW_BEAT_NONE || writer->world->places[room].area == 0 ||
        (event != DW_BEAT_OMEN && writer->manor->rooms[room].safe))
        return;
    DwScriptCue cue = {event, room, step, writer->world->places[room].centre, walk.out};
    if (event == DW_BEAT_STINGER)
        cue.at = cue.trigger = (DwVec){(walk.in.x + walk.out.x) / 2, (walk.in.y + walk.out.y) / 2};
    else if (event == DW_BEAT_CHASE)
        cue.at = find_spot(writer, room, walk, -1);
    else if (step >= 0 && dw_vec_distance(cue.at, walk.in) < 3)
        cue.at = find_spot(writer, room, (Walk){walk.in, walk.in}, -1);
    writer->script->cues[writer->script->cue_count++] = cue;
}

static void add_cues(Writer *writer) {
    const DwManor *manor = writer->manor;
    const DwJourney *journey = writer->analysis->journey;
    writer->script->cues = DW_NEW(DwScriptCue, journey->length + manor->room_count);
    for (int step = 0; writer->world->goal >= 0 && step < journey->length; step++)
        add_cue(writer, journey->beats[step].event, journey->beats[step].room, step,
                walk_of_beat(writer, step));
    for (int room = 0; room < manor->room_count; room++) {
        const DwVec centre = writer->world->places[room].centre;
        if (journey->first_beats[room] < 0)
            add_cue(writer, dw_side_room_event(&manor->rooms[room]), room, -1,
                    (Walk){centre, centre});
    }
}

static int step_of_place(const DwWorld *world, int place, int now) {
    const DwAnalysis *analysis = world->script->source;
    return dw_journey_beat_of_room(analysis->journey, place, now);
}

static double tension_of_stay(DwBeatEvent event, DwMood mood, bool safe, double *threat) {
    const DwBeatTension tension = dw_beat_tension(&dw_setting_builtin()->weights, *threat, event,
                                                  mood.lights, mood.ambience, safe);
    *threat = tension.threat;
    return tension.total;
}

void dw_manor_add_script(DwWorld *world, const DwDocument *document) {
    const DwManor *manor = dw_as_manor(document->level);
    g_assert(manor->paced && !world->script);
    DwAnalysis *analysis = dw_manor_analyse(manor);
    DwScript *script = world->script = DW_NEW(DwScript, 1);
    *script = (DwScript){.fittings = DW_NEW(DwFitting, world->columns * world->rows),
                         .escape = manor->escape,
                         .scale = dw_journey_scale(&document->intent.curve),
                         .step_of_place = step_of_place,
                         .tension = tension_of_stay,
                         .source = analysis,
                         .free_source = (GDestroyNotify)dw_analysis_unref};
    Writer writer = {manor, analysis, world, script};
    add_stairs(&writer);
    add_openings(&writer);
    add_keys(&writer);
    add_places(&writer);
    add_cues(&writer);
}
