#include "core/manor/export/floor_plans.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/house/windows.h"
#include "core/manor/journey/convert.h"

/* Sets the cell between two tiles of the manor's grid, if the first is in `box`. */
static void set_edge(DwWorld *floor, DwBox box, DwTile a, DwTile b, DwCell cell) {
    if (dw_box_holds(box, a.x, a.y))
        floor->cells[(a.y + b.y - 2 * box.y0 + 1) * floor->columns + a.x + b.x - 2 * box.x0 + 1] =
            cell;
}

static void lay_cells(DwWorld *floor, const DwFloorPlans *plans, DwBox box, const GArray *windows) {
    const DwManor *manor = plans->manor;
    for (int cell = 0; cell < floor->columns * floor->rows; cell++)
        floor->cells[cell] = (DwCell){DW_CELL_OUTSIDE, -1};
    for (int y = 0; y < floor->height; y++) {
        for (int x = 0; x < floor->width; x++) {
            const int room = dw_manor_room_at(manor, box.x0 + x, box.y0 + y);
            if (room == DW_OUTSIDE)
                continue;
            floor->cells[(2 * y + 1) * floor->columns + 2 * x + 1] =
                (DwCell){DW_CELL_FLOOR, (int16_t)room};
            floor->places[room].area++;
        }
    }
    for (int i = 0; i < manor->door_count; i++)
        if (plans->analysis->doors[i].state != DW_DOOR_ASTRAY)
            set_edge(floor, box, manor->doors[i].a, manor->doors[i].b,
                     (DwCell){DW_CELL_DOOR, (int16_t)plans->analysis->doors[i].a});
    if (dw_manor_has_front_door(manor))
        set_edge(floor, box, manor->entrance.a, manor->entrance.b,
                 (DwCell){DW_CELL_DOOR, (int16_t)manor->start});
    for (guint i = 0; i < windows->len; i++) {
        const DwWallSpot spot = g_array_index(windows, DwWallSpot, i);
        set_edge(floor, box, (DwTile){spot.x, spot.y}, (DwTile){spot.x + spot.dx, spot.y + spot.dy},
                 (DwCell){DW_CELL_OBSTACLE, -1});
    }
    dw_world_raise_walls(floor);
}

static void take_things(DwWorld *floor, const DwFloorPlans *plans, DwBox box) {
    const DwWorld *played = plans->level->world;
    floor->things = DW_NEW(DwFixture, played->thing_count);
    for (int room = 0; room < plans->manor->room_count; room++) {
        const DwWorldPlace *whole = &played->places[room];
        DwWorldPlace *place = &floor->places[room];
        place->decor = whole->decor;
        place->centre = (DwVec){whole->centre.x - box.x0, whole->centre.y - box.y0};
        place->first_thing = floor->thing_count;
        for (int i = 0; i < whole->thing_count; i++) {
            DwFixture thing = played->things[whole->first_thing + i];
            if (!dw_box_holds(box, (int)thing.at.x, (int)thing.at.y))
                continue;
            thing.at = (DwVec){thing.at.x - box.x0, thing.at.y - box.y0};
            floor->things[floor->thing_count++] = thing;
            place->thing_count++;
        }
    }
}

static DwWorld *cut_floor(const DwFloorPlans *plans, int level, const GArray *windows) {
    const DwBox box = dw_floors_box(plans->manor->floors, level);
    DwWorld *floor = DW_NEW(DwWorld, 1);
    floor->width = dw_box_width(box);
    floor->height = dw_box_height(box);
    floor->columns = 2 * floor->width + 1;
    floor->rows = 2 * floor->height + 1;
    floor->cells = DW_NEW(DwCell, floor->columns * floor->rows);
    floor->places = DW_NEW(DwWorldPlace, plans->manor->room_count);
    floor->report = plans->level->world->report;
    floor->start = floor->goal = -1;
    floor->start_facing = plans->level->world->start_facing;
    lay_cells(floor, plans, box, windows);
    take_things(floor, plans, box);
    return floor;
}

static void free_cut_floor(DwWorld *floor) {
    g_free(floor->cells);
    g_free(floor->places);
    g_free(floor->things);
    g_free(floor);
}

static void clear_feature(void *data) {
    DwPlanFeature *feature = data;
    g_free(feature->name);
    json_decref(feature->properties);
}

DwFloorPlans *dw_floor_plans_new(const DwDocument *document, DwBundle *bundle, GError **error) {
    DwEngineLevel *level = dw_engine_level_new(document, bundle, error);
    if (!level)
        return NULL;
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    const DwManor *manor = dw_as_manor(document->level);
    g_assert(manor->floors.count <= (manor->paced ? DW_MAX_FLOORS : 1));
    DwFloorPlans *plans = DW_NEW(DwFloorPlans, 1);
    *plans = (DwFloorPlans){manor, dw_manor_analyse(manor), level, manor->floors.count};
    g_autoptr(GArray) windows = dw_manor_windows(manor, plans->analysis);
    for (int i = 0; i < plans->count; i++) {
        DwExportedFloor *floor = &plans->floors[i];
        floor->level = manor->floors.lowest + i;
        floor->name = g_strdup_printf("floor_%d", floor->level);
        floor->title = dw_floors_title(manor->floors, floor->level);
        floor->world = manor->paced ? cut_floor(plans, floor->level, windows) : level->world;
        floor->features = g_array_new(FALSE, FALSE, sizeof(DwPlanFeature));
        g_array_set_clear_func(floor->features, clear_feature);
    }
    if (manor->paced)
        dw_floor_plans_add_features(plans, windows);
    return plans;
}

void dw_floor_plans_free(DwFloorPlans *plans) {
    for (DwExportedFloor *floor = plans->floors; floor < plans->floors + plans->count; floor++) {
        if (floor->world != plans->level->world)
            free_cut_floor(floor->world);
        g_free(floor->name);
        g_free(floor->title);
        g_array_unref(floor->features);
    }
    dw_analysis_unref(plans->analysis);
    dw_engine_level_free(plans->level);
    g_free(plans);
}

json_t *dw_floor_plans_describe_room(const DwFloorPlans *plans, int room) {
    json_t *object = dw_cues_describe(plans->level->cues, room);
    if (!plans->manor->paced)
        return object;
    const DwRoom *own = &plans->manor->rooms[room];
    json_object_update_new(
        object, json_pack("{si ss* sb sb si si}", "floor", plans->analysis->rooms[room].level,
                          "room_type", own->type, "safe", own->safe, "private", own->is_private,
                          "lights", own->scares.lights, "ambience", own->ambience));
    return object;
}
