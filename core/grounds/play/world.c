#include "core/grounds/play/world.h"

#include "core/base/memory.h"
#include "core/grounds/analysis.h"
#include "core/grounds/play/outdoors.h"

enum {
    /* Most cells of a tense stretch could hold a jumpscare; those that do are this far apart. */
    STINGER_SPACING = 7,
    FACING_STEPS = 2,
};

static const double CROWD_SPREAD = 0.18;
/* A stretch has no walls, so a monster keeps near the cell that its tension is counted on. */
static const double HAUNT_RADIUS = 2.3;

typedef struct {
    const DwGrounds *grounds;
    const DwGroundsAnalysis *analysis;
    DwWorld *world;
    GArray *things;
} Builder;

static DwCellKind kind_of_tile(const DwGrounds *grounds, int x, int y) {
    const int cell = dw_grounds_cell(grounds, x, y);
    if (cell == DW_NO_CELL)
        return DW_CELL_OUTSIDE;
    const bool obscures = dw_grounds_features(grounds, cell) & DW_FEATURE_LOW_VISIBILITY;
    if (dw_grounds_is_walkable(grounds, cell))
        return obscures ? DW_CELL_MIST : DW_CELL_FLOOR;
    return obscures ? DW_CELL_WALL : DW_CELL_OBSTACLE;
}

/* A band between tiles is as clear as the clearest of them, so a lone stone is smaller than its
 * tile and a row of them has no gaps. */
static DwCell cell_among(const Builder *builder, int column, int row) {
    static const int clearness[] = {[DW_CELL_OUTSIDE] = 4,
                                    [DW_CELL_FLOOR] = 3,
                                    [DW_CELL_MIST] = 2,
                                    [DW_CELL_OBSTACLE] = 1,
                                    [DW_CELL_WALL] = 0};
    DwCell cell = {DW_CELL_WALL, -1};
    for (int y = (row + 1) / 2 - 1; y <= row / 2; y++) {
        for (int x = (column + 1) / 2 - 1; x <= column / 2; x++) {
            const DwCell tile = {(uint8_t)kind_of_tile(builder->grounds, x, y), -1};
            if (clearness[tile.kind] <= clearness[cell.kind])
                continue;
            cell = tile;
            if (dw_cell_is_open(tile))
                cell.place = builder->analysis->stretch_of[y * builder->grounds->width + x];
        }
    }
    return cell;
}

static DwFixture *add_thing(const Builder *builder, DwFixtureKind kind, int cell) {
    const DwFixture thing = {.kind = kind,
                             .place = builder->analysis->stretch_of[cell],
                             .at = dw_world_tile_centre(builder->world, cell)};
    GArray *things = builder->things;
    g_array_append_val(things, thing);
    return &g_array_index(things, DwFixture, things->len - 1);
}

static void keep_clear(const DwGrounds *grounds, bool *taken, int cell, int reach) {
    for (int south = -reach; south <= reach; south++) {
        for (int east = -reach; east <= reach; east++) {
            const int near = dw_grounds_cell(grounds, cell % grounds->width + east,
                                             cell / grounds->width + south);
            if (near != DW_NO_CELL && east * east + south * south < reach * reach)
                taken[near] = true;
        }
    }
}

/* Those on the route come first, so that a player meets what the curve counts on. */
static void add_stingers(const Builder *builder) {
    const DwGroundsAnalysis *analysis = builder->analysis;
    const int area = dw_grounds_area(builder->grounds);
    g_autofree bool *taken = DW_NEW(bool, area);
    keep_clear(builder->grounds, taken, builder->grounds->start, STINGER_SPACING / 2);
    for (int i = -analysis->route.length; i < area; i++) {
        const int cell = i < 0 ? analysis->route.cells[i + analysis->route.length] : i;
        if (taken[cell] || !analysis->cells[cell].jumpscare || analysis->steps[cell] < 0)
            continue;
        add_thing(builder, DW_FIXTURE_STINGER, cell);
        keep_clear(builder->grounds, taken, cell, STINGER_SPACING);
    }
}

static void add_monsters(const Builder *builder) {
    const DwGrounds *grounds = builder->grounds;
    g_autofree int *crowd = DW_NEW(int, dw_grounds_area(grounds));
    for (int i = 0; i < grounds->monster_count; i++) {
        const int cell = grounds->monsters[i].cell;
        if (!dw_grounds_is_walkable(grounds, cell))
            continue;
        DwFixture *thing = add_thing(builder, DW_FIXTURE_MONSTER, cell);
        thing->dread = dw_monster_tension(builder->analysis->distance[cell]);
        if (crowd[cell]++ > 0)
            thing->at = dw_vec_ahead(thing->at, 2.4 * crowd[cell], CROWD_SPREAD);
    }
}

static int compare_places(const void *a, const void *b) {
    return ((const DwFixture *)a)->place - ((const DwFixture *)b)->place;
}

static void index_things(const Builder *builder) {
    DwWorld *world = builder->world;
    for (int i = world->thing_count - 1; i >= 0; i--) {
        const DwFixture *thing = &world->things[i];
        if (thing->kind == DW_FIXTURE_START)
            world->start = i;
        else if (thing->kind == DW_FIXTURE_MAIN_ITEM)
            world->goal = i;
        if (thing->place < 0)
            continue;
        DwWorldPlace *place = &world->places[thing->place];
        const int distance = builder->analysis->distance[dw_world_tile_at(world, thing->at)];
        place->first_thing = i;
        place->thing_count++;
        place->scares.monster |= thing->kind == DW_FIXTURE_MONSTER;
        if (thing->kind == DW_FIXTURE_STINGER && distance == 0 &&
            place->scares.stingers < DW_MAX_STINGERS)
            place->scares.stingers++;
    }
}

DwWorld *dw_grounds_build_world(const DwDocument *document) {
    DwWorld *world = dw_world_new_empty(document);
    const DwGrounds *grounds = dw_as_grounds(document->level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    GArray *things = g_array_new(FALSE, FALSE, sizeof(DwFixture));
    const Builder builder = {grounds, analysis, world, things};
    world->has_obstacles = true;
    world->haunt_radius = HAUNT_RADIUS;
    world->draw_overhead = dw_grounds_draw_outdoors;
    for (int cell = 0; cell < world->columns * world->rows; cell++)
        world->cells[cell] = cell_among(&builder, cell % world->columns, cell / world->columns);
    for (int stretch = 0; stretch < analysis->stretch_count; stretch++)
        world->places[stretch] = (DwWorldPlace){
            .area = analysis->stretches[stretch].area,
            .centre = dw_world_tile_centre(world, analysis->stretches[stretch].middle),
            .dread = analysis->stretches[stretch].scenery};
    add_thing(&builder, DW_FIXTURE_START, grounds->start);
    add_thing(&builder, DW_FIXTURE_MAIN_ITEM, grounds->goal);
    add_stingers(&builder);
    add_monsters(&builder);
    g_array_sort(things, compare_places);
    world->thing_count = (int)things->len;
    world->things = (DwFixture *)g_array_free(things, FALSE);
    index_things(&builder);
    const DwRoute *route = &analysis->route;
    if (route->length > 0)
        world->start_facing = dw_vec_bearing(
            dw_world_tile_centre(world, grounds->start),
            dw_world_tile_centre(world, route->cells[MIN(FACING_STEPS, route->length - 1)]));
    return world;
}
