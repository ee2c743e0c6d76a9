#include "core/manor/play/world.h"

#include "core/base/memory.h"
#include "core/manor/analysis.h"
#include "core/manor/floors.h"
#include "core/manor/play/script.h"
#include "core/play/render/scene.h"
#include "core/play/space.h"

/* What a tile costs a thing, in tiles of distance from where the thing would like to be. */
static const double COST_TAKEN = 2.5;
static const double COST_UNREACHABLE = 1000;
static const uint8_t TAKEN_BY_STAIR = 100;

typedef struct {
    DwVec in, out; /* just inside the doors by which a player comes and goes */
} Crossing;

typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    DwWorld *world;
    GArray *things;
    Crossing *crossings;
    int *first_tile, *next_tile; /* each room's tiles, as a list that ends in -1 */
    int *steps;
    uint8_t *taken;
} Builder;

static DwVec tile_centre(DwTile tile) {
    return (DwVec){tile.x + 0.5, tile.y + 0.5};
}

static void lay_floors(Builder *builder) {
    const DwManor *manor = builder->manor;
    DwWorld *world = builder->world;
    for (int room = 0; room < manor->room_count; room++)
        builder->first_tile[room] = -1;
    for (int tile = manor->width * manor->height - 1; tile >= 0; tile--) {
        const int16_t room = manor->tiles[tile];
        if (room == DW_OUTSIDE)
            continue;
        world->cells[(2 * (tile / manor->width) + 1) * world->columns + 2 * (tile % manor->width) +
                     1] = (DwCell){DW_CELL_FLOOR, room};
        builder->next_tile[tile] = builder->first_tile[room];
        builder->first_tile[room] = tile;
    }
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        const DwDoorFacts facts = builder->analysis->doors[i];
        if (facts.state != DW_DOOR_ASTRAY)
            world->cells[(door->a.y + door->b.y + 1) * world->columns + door->a.x + door->b.x + 1] =
                (DwCell){DW_CELL_DOOR, (int16_t)facts.a};
    }
    dw_world_raise_walls(world);
}

static void keep_off_stairs(Builder *builder) {
    const DwManor *manor = builder->manor;
    for (int i = 0; i < manor->stair_count; i++) {
        const DwBox boxes[] = {manor->stairs[i].box, dw_stair_upper_box(manor, &manor->stairs[i])};
        for (int end = 0; end < DW_COUNT(boxes); end++)
            for (int y = boxes[end].y0; y < boxes[end].y1; y++)
                for (int x = boxes[end].x0; x < boxes[end].x1; x++)
                    if (dw_manor_room_at(manor, x, y) != DW_OUTSIDE)
                        builder->taken[y * manor->width + x] = TAKEN_BY_STAIR;
    }
}

static void note_crossing(Builder *builder, int from, DwTile out, int to, DwTile in) {
    const DwRoomFacts *rooms = builder->analysis->rooms;
    if (rooms[to].entry != from)
        return;
    builder->crossings[to].in = tile_centre(in);
    if (rooms[to].step >= 0 || rooms[from].step < 0 || builder->analysis->path_length == 1)
        builder->crossings[from].out = tile_centre(out);
}

static void find_crossings(Builder *builder) {
    for (int room = 0; room < builder->manor->room_count; room++) {
        const DwBox box = builder->analysis->rooms[room].box;
        const DwVec middle = {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0};
        builder->crossings[room] = (Crossing){middle, middle};
    }
    for (int i = 0; i < builder->manor->door_count; i++) {
        const DwDoor *door = &builder->manor->doors[i];
        const DwDoorFacts facts = builder->analysis->doors[i];
        if (facts.state != DW_DOOR_VALID)
            continue;
        note_crossing(builder, facts.a, door->a, facts.b, door->b);
        note_crossing(builder, facts.b, door->b, facts.a, door->a);
    }
}

/* The room's best tile for something that would like to be at `wish`. */
static DwVec find_spot(const Builder *builder, int room, DwVec wish) {
    const int width = builder->manor->width;
    DwVec best = wish;
    double lowest = INFINITY;
    for (int tile = builder->first_tile[room]; tile >= 0; tile = builder->next_tile[tile]) {
        const DwVec at = tile_centre((DwTile){tile % width, tile / width});
        const double cost = dw_vec_distance(at, wish) + COST_TAKEN * builder->taken[tile] +
                            (builder->steps && builder->steps[tile] < 0 ? COST_UNREACHABLE : 0);
        if (cost < lowest) {
            lowest = cost;
            best = at;
        }
    }
    return best;
}

static int add_thing(Builder *builder, DwFixtureKind kind, int room, DwVec wish) {
    const DwFixture thing = {.kind = kind, .place = room, .at = find_spot(builder, room, wish)};
    builder->taken[(int)thing.at.y * builder->manor->width + (int)thing.at.x]++;
    builder->world->places[room].thing_count++;
    g_array_append_val(builder->things, thing);
    return (int)builder->things->len - 1;
}

static DwVec between(DwVec from, DwVec to, double amount) {
    return (DwVec){from.x + (to.x - from.x) * amount, from.y + (to.y - from.y) * amount};
}

/* By a word in the room's name, or failing that by its id. */
static DwDecor choose_decor(const DwRoom *room) {
    static const char *const words[DW_DECOR_COUNT] = {
        "parlour drawing dining saloon music morning séance card  theatre",
        "bed nursery boudoir guest sewing sick doll school linen attic box",
        "library study archive map clock gun studio",
        "hall gallery ballroom landing vestibule foyer lobby conservatory orangery atrium",
        "cell crypt vault tomb ossuary shrine sanctum undercroft mortuary chapel kitchen larder"};
    g_autofree char *name = g_ascii_strdown(room->name ? room->name : "", -1);
    for (int decor = DW_DECOR_COUNT - 1; decor >= 0; decor--) {
        g_auto(GStrv) hints = g_strsplit(words[decor], " ", -1);
        for (char **hint = hints; *hint; hint++)
            if (strstr(name, *hint))
                return (DwDecor)decor;
    }
    return (DwDecor)(room->id % DW_DECOR_COUNT);
}

static DwDecor choose_journey_decor(const DwRoom *room, int level) {
    const DwRoomType *type = dw_setting_find_type(dw_setting_builtin(), room->type);
    if (level < 0)
        return DW_DECOR_CELLAR;
    return type && type->role != DW_ROLE_ROOM ? DW_DECOR_HALL : choose_decor(room);
}

static void furnish(Builder *builder, int index, bool is_start) {
    const DwRoom *room = &builder->manor->rooms[index];
    const DwRoomFacts *facts = &builder->analysis->rooms[index];
    const DwBox box = facts->box;
    const Crossing crossing = builder->crossings[index];
    const DwVec middle = {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0};
    DwWorld *world = builder->world;
    world->places[index] = (DwWorldPlace){.scares = room->scares,
                                          .decor = choose_decor(room),
                                          .area = facts->area,
                                          .centre = find_spot(builder, index, middle),
                                          .first_thing = (int)builder->things->len};
    const bool paced = builder->manor->paced;
    if (paced) {
        world->places[index].scares = (DwScares){.lights = room->scares.lights};
        world->places[index].decor = choose_journey_decor(room, facts->level);
    }
    if (facts->area == 0)
        return;
    /* Lights come first: players see them, so nothing secret may move them. */
    const bool wide = dw_box_width(box) >= dw_box_height(box);
    const DwVec end = wide ? (DwVec){box.x0, middle.y} : (DwVec){middle.x, box.y0};
    const int lights = MIN(room->scares.lights, DW_MAX_LIGHTS);
    for (int i = 0; i < lights; i++)
        add_thing(builder, DW_FIXTURE_LIGHT, index, between(end, middle, (2 * i + 1.0) / lights));
    if (is_start)
        world->start =
            add_thing(builder, DW_FIXTURE_START, index, between(crossing.out, middle, 1.5));
    if (index == dw_analysis_goal(builder->analysis))
        world->goal =
            add_thing(builder, DW_FIXTURE_MAIN_ITEM, index, between(crossing.in, middle, 1.5));
    else if (room->item)
        add_thing(builder, DW_FIXTURE_SIDE_ITEM, index, between(crossing.in, middle, 1.5));
    if (paced)
        return;
    /* Stingers lie on the way through, so that a player meets what the curve counts on. */
    const int stingers = MIN(room->scares.stingers, DW_MAX_STINGERS);
    for (int i = 0; i < stingers; i++)
        add_thing(builder, DW_FIXTURE_STINGER, index,
                  between(crossing.in, crossing.out, (i + 1.0) / (stingers + 1)));
    if (room->scares.monster)
        add_thing(builder, DW_FIXTURE_MONSTER, index, middle);
}

/* The start room, or while that has no tiles, the first room that has; -1 if none has. */
static int find_start(const Builder *builder) {
    if (builder->first_tile[builder->manor->start] >= 0)
        return builder->manor->start;
    for (int room = 0; room < builder->manor->room_count; room++)
        if (builder->first_tile[room] >= 0)
            return room;
    return -1;
}

static void start_at_front_door(DwWorld *world, const DwDoor *front) {
    world->things[world->start].at = tile_centre(front->a);
    world->start_facing = dw_vec_bearing(tile_centre(front->b), tile_centre(front->a));
}

static void draw_eyes(const DwScene *scene) {
    dw_scene_draw_surfaces(scene);
    dw_scene_draw_sprites(scene);
}

DwWorld *dw_manor_build_world(const DwDocument *document) {
    const DwManor *manor = dw_as_manor(document->level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autofree Crossing *crossings = DW_NEW(Crossing, manor->room_count);
    g_autofree int *first_tile = DW_NEW(int, manor->room_count);
    g_autofree int *next_tile = DW_NEW(int, manor->width * manor->height);
    g_autofree uint8_t *taken = DW_NEW(uint8_t, manor->width * manor->height);
    DwWorld *world = dw_world_new_sized(document, manor->width, manor->height);
    world->draw_eyes = draw_eyes;
    world->draw_overhead = dw_scene_draw_overhead;
    Builder builder = {.manor = manor,
                       .analysis = analysis,
                       .world = world,
                       .things = g_array_new(FALSE, FALSE, sizeof(DwFixture)),
                       .crossings = crossings,
                       .first_tile = first_tile,
                       .next_tile = next_tile,
                       .taken = taken};
    lay_floors(&builder);
    keep_off_stairs(&builder);
    find_crossings(&builder);
    const int start = find_start(&builder);
    if (start >= 0 && !manor->paced)
        builder.steps =
            dw_world_count_steps(world, find_spot(&builder, start, crossings[start].out));
    for (int room = 0; room < manor->room_count; room++)
        furnish(&builder, room, room == start);
    if (start >= 0)
        world->start_facing = dw_vec_bearing(
            g_array_index(builder.things, DwFixture, world->start).at, crossings[start].out);
    world->thing_count = (int)builder.things->len;
    world->things = (DwFixture *)g_array_free(builder.things, FALSE);
    g_free(builder.steps);
    if (dw_manor_starts_at_front_door(manor))
        start_at_front_door(world, &manor->entrance);
    if (manor->paced)
        dw_manor_add_script(world, document);
    return world;
}
