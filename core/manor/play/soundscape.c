#include "core/manor/play/soundscape.h"

#include "core/base/memory.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/plan.h"
#include "core/manor/floors.h"
#include "core/manor/play/journey_sounds.h"

#include <math.h>

static DwSoundSpot spot_of(DwPoint point) {
    return (DwSoundSpot){point.x, point.y};
}

static DwSoundScene *build_scene(const DwFloorPlan *plan, const DwLibrary *library) {
    const DwManor *manor = plan->manor;
    DwSoundScene *scene = dw_sound_scene_new(
        manor->room_count, manor->door_count + manor->stair_count, manor->room_count + 1);
    scene->opening_count = scene->monster_count = 0;
    for (int index = 0; index < manor->room_count; index++) {
        const DwRoom *room = &manor->rooms[index];
        const DwSoundSpot centre = spot_of(dw_rect_centre(plan->rooms[index].space));
        const DwBox floor = dw_floors_box(manor->floors, plan->analysis->rooms[index].level);
        scene->places[index] = (DwScenePlace){
            .sound = dw_library_find(library, room->sound),
            .area = plan->analysis->rooms[index].area,
            .centre = centre,
            .stingers = MIN(room->scares.stingers, DW_MAX_VOLLEY),
            .origin = {floor.x0, floor.y0},
        };
        /* On a journey, the beats say where the monsters are. */
        if (room->scares.monster && !(manor->paced && plan->analysis->rooms[index].step >= 0))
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
    for (int index = 0, below = 0, above = 0; index < manor->stair_count; index++) {
        const DwBox box = manor->stairs[index].box;
        if (dw_manor_stair_rooms(manor, &manor->stairs[index], &below, &above))
            scene->openings[scene->opening_count++] =
                (DwSceneOpening){below, above, {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0}};
    }
    if (manor->paced)
        dw_journey_direct_scene(manor, library, scene);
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
            corners[count++] = (DwWaypoint){.at = dw_sound_spot_midway(last, at), .place = room};
        }
        corners[count++] = (DwWaypoint){.at = at, .place = room};
    }
    return dw_walk_new_through(corners, count, DW_WALK_SPEED);
}

/* The drawn route breaks off on a stair and goes on from the next floor. With the floors stacked,
 * the walk changes floor midway between those two ends. */
static DwWalk *follow_route(const DwFloorPlan *plan, const DwSoundScene *scene) {
    g_autofree DwWaypoint *corners = DW_NEW(DwWaypoint, (int)plan->route->corners->len);
    int count = 0;
    for (int i = 0; i < (int)plan->route->corners->len; i++) {
        const DwRouteCorner *corner = dw_route_corner(plan->route, i);
        const int room = plan->analysis->path[corner->step];
        const DwSoundSpot origin = scene->places[room].origin;
        DwSoundSpot at = {corner->at.x - origin.x, corner->at.y - origin.y};
        if (corner->begins && count > 1 && corners[count - 2].place == corners[count - 1].place)
            at = dw_sound_spot_midway(corners[--count].at, at);
        corners[count++] = (DwWaypoint){.at = at, .place = room, .origin = origin};
    }
    return dw_walk_new_through(corners, count, DW_WALK_SPEED);
}

void dw_manor_build_soundscape(const DwDocument *document, DwSoundscape *soundscape) {
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    soundscape->scene = build_scene(plan, soundscape->library);
    if (plan->route)
        soundscape->walk = follow_route(plan, soundscape->scene);
    else if (plan->trail->len > 0)
        soundscape->walk = follow_trail(plan);
    else
        soundscape->walk = dw_walk_new(soundscape->scene, plan->analysis->path,
                                       plan->analysis->path_length, DW_WALK_SPEED);
}
