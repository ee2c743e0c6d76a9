#include "core/export/soundscape.h"

#include "core/base/memory.h"
#include "core/manor/draw/plan.h"
#include "core/play/world.h"

#include <math.h>

static DwSoundSpot spot_of(DwPoint point) {
    return (DwSoundSpot){point.x, point.y};
}

static DwSoundSpot midway(DwSoundSpot a, DwSoundSpot b) {
    return (DwSoundSpot){(a.x + b.x) / 2, (a.y + b.y) / 2};
}

static DwSoundScene *build_scene(const DwFloorPlan *plan, const DwLibrary *library) {
    const DwManor *manor = plan->manor;
    DwSoundScene *scene =
        dw_sound_scene_new(manor->room_count, manor->door_count, manor->room_count);
    scene->opening_count = scene->monster_count = 0;
    for (int index = 0; index < manor->room_count; index++) {
        const DwRoom *room = &manor->rooms[index];
        const DwSoundSpot centre = spot_of(dw_rect_centre(plan->rooms[index].space));
        scene->places[index] = (DwScenePlace){
            .sound = dw_library_find(library, room->sound),
            .area = plan->analysis->rooms[index].area,
            .centre = centre,
            .stingers = MIN(room->scares.stingers, DW_MAX_VOLLEY),
        };
        if (room->scares.monster)
            scene->monsters[scene->monster_count++] = (DwSceneMonster){index, centre};
    }
    for (int index = 0; index < manor->door_count; index++) {
        const DwDoor *door = &manor->doors[index];
        const DwDoorFacts facts = plan->analysis->doors[index];
        if (facts.state != DW_DOOR_ASTRAY)
            scene->openings[scene->opening_count++] = (DwSceneOpening){
                facts.a,
                facts.b,
                {(door->a.x + door->b.x + 1) / 2.0, (door->a.y + door->b.y + 1) / 2.0}};
    }
    return scene;
}

/* The drawn trail has a point on each side of every door, so the door lies midway between. */
static DwWalk *follow_trail(const DwFloorPlan *plan) {
    g_autofree DwWaypoint *corners = DW_NEW(DwWaypoint, 2 * (int)plan->trail->len);
    int count = 0;
    for (guint i = 0; i < plan->trail->len; i++) {
        const DwSoundSpot at = spot_of(g_array_index(plan->trail, DwPoint, i));
        const int room = dw_manor_room_at(plan->manor, (int)floor(at.x), (int)floor(at.y));
        if (count > 0 && corners[count - 1].place != room) {
            const DwSoundSpot last = corners[count - 1].at;
            corners[count++] = (DwWaypoint){.at = midway(last, at), .place = room};
        }
        corners[count++] = (DwWaypoint){.at = at, .place = room};
    }
    return dw_walk_new_through(corners, count, DW_WALK_SPEED);
}

static void hear_manor(DwSoundscape *soundscape, const DwDocument *document) {
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = (const DwFloorPlan *)picture;
    soundscape->scene = build_scene(plan, soundscape->library);
    soundscape->walk = plan->trail->len > 0
                           ? follow_trail(plan)
                           : dw_walk_new(soundscape->scene, plan->analysis->path,
                                         plan->analysis->path_length, DW_WALK_SPEED);
}

/* All that is known of these is a spot in each, so one opens on the next midway between. */
static DwSoundScene *build_stretches(const DwReport *report, const DwLibrary *library) {
    DwSoundScene *scene = dw_sound_scene_new(report->place_count, report->opening_count, 0);
    for (int index = 0; index < report->place_count; index++) {
        const DwReportPlace *place = &report->places[index];
        scene->places[index] = (DwScenePlace){.sound = dw_library_find(library, place->sound),
                                              .area = place->area,
                                              .centre = {place->x, place->y}};
    }
    for (int index = 0; index < report->opening_count; index++) {
        const DwOpening opening = report->openings[index];
        scene->openings[index] = (DwSceneOpening){
            opening.a, opening.b,
            midway(scene->places[opening.a].centre, scene->places[opening.b].centre)};
    }
    return scene;
}

static DwSoundSpot spot_at(DwVec at) {
    return (DwSoundSpot){at.x, at.y};
}

/* In the playtest's order, which moves them by their index. */
static void add_monsters(DwSoundScene *scene, const DwWorld *world) {
    scene->monsters = g_renew(DwSceneMonster, scene->monsters, (gsize)world->thing_count);
    for (int i = 0; i < world->thing_count; i++)
        if (world->things[i].kind == DW_FIXTURE_MONSTER)
            scene->monsters[scene->monster_count++] =
                (DwSceneMonster){world->things[i].place, spot_at(world->things[i].at)};
}

static void hear_grounds(DwSoundscape *soundscape, const DwDocument *document) {
    g_autoptr(DwWorld) world = dw_world_from_grounds(document);
    const DwGroundsAnalysis *analysis = world->analysis;
    DwSoundScene *scene = soundscape->scene = build_stretches(world->report, soundscape->library);
    add_monsters(scene, world);
    g_autofree DwWaypoint *corners =
        DW_NEW(DwWaypoint, analysis->route.length + scene->place_count);
    int count = 0;
    for (int step = 0; step < analysis->route.length; step++) {
        const int cell = analysis->route.cells[step];
        const DwWaypoint corner = {.at = spot_at(dw_world_tile_centre(world, cell)),
                                   .place = analysis->stretch_of[cell]};
        if (count > 0 && corners[count - 1].place != corner.place) {
            const DwSoundSpot edge = midway(corners[count - 1].at, corner.at);
            scene->openings[corner.place - 1] =
                (DwSceneOpening){corner.place - 1, corner.place, edge};
            corners[count++] = (DwWaypoint){.at = edge, .place = corner.place};
        }
        corners[count++] = corner;
        scene->places[corner.place].stingers = world->places[corner.place].scares.stingers;
    }
    soundscape->walk = dw_walk_new_through(corners, count, DW_WALK_SPEED);
}

static void hear_stretches(DwSoundscape *soundscape, const DwDocument *document) {
    g_autoptr(DwReport) report = dw_report_new(document);
    soundscape->scene = build_stretches(report, soundscape->library);
    soundscape->walk =
        dw_walk_new(soundscape->scene, report->path, report->path_length, DW_WALK_SPEED);
}

DwSoundscape *dw_soundscape_new(const DwDocument *document, const DwLibrary *library) {
    DwSoundscape *soundscape = DW_NEW(DwSoundscape, 1);
    soundscape->library = dw_library_ref(library);
    if (document->kind == &dw_grounds_kind)
        hear_grounds(soundscape, document);
    else if (document->kind->has_stretches)
        hear_stretches(soundscape, document);
    else
        hear_manor(soundscape, document);
    soundscape->scene->seed = document->intent.seed;
    return soundscape;
}

void dw_soundscape_free(DwSoundscape *soundscape) {
    dw_library_unref(soundscape->library);
    dw_sound_scene_free(soundscape->scene);
    dw_walk_free(soundscape->walk);
    g_free(soundscape);
}
