#include "core/sound/scene.h"

#include "core/base/memory.h"

#include <math.h>

/* Sound falls by a factor of e every `fall` tiles, lowered so that it is nothing at `range`. */
typedef struct {
    double fall, range;
} Carry;

static const Carry AMBIENCE = {2.5, 12}, MONSTER = {6, 18};
static const double MUFFLE_TILES = 2;
/* Nearer than this, a sound surrounds the listener rather than lying to one side. */
static const double NEAR_TILES = 1.5;

/* An opening within earshot, and the shortest way to it so far. */
typedef struct {
    DwSceneOpening opening;
    double distance;
} Door;

/* The listener and the doors, with the floors stacked. */
typedef struct {
    const DwSoundScene *scene;
    const DwListener *listener;
    Door *doors;
    int door_count;
} Ways;

DwSoundScene *dw_sound_scene_new(int place_count, int opening_count, int monster_count) {
    g_assert(place_count >= 0 && opening_count >= 0 && monster_count >= 0);
    DwSoundScene *scene = DW_NEW(DwSoundScene, 1);
    *scene = (DwSoundScene){.place_count = place_count,
                            .opening_count = opening_count,
                            .monster_count = monster_count,
                            .places = DW_NEW(DwScenePlace, place_count),
                            .openings = DW_NEW(DwSceneOpening, opening_count),
                            .monsters = DW_NEW(DwSceneMonster, monster_count)};
    for (int i = 0; i < place_count; i++)
        scene->places[i].sound = -1;
    for (int i = 0; i < monster_count; i++)
        scene->monsters[i].place = -1;
    return scene;
}

void dw_sound_scene_free(DwSoundScene *scene) {
    if (!scene)
        return;
    if (scene->changes.free_data)
        scene->changes.free_data(scene->changes.data);
    g_free(scene->places);
    g_free(scene->openings);
    g_free(scene->monsters);
    g_free(scene);
}

void dw_sound_scene_set_step(DwSoundScene *scene, double step, const DwListener *listener) {
    g_assert(scene && listener);
    if (scene->changes.set_step)
        scene->changes.set_step(scene, step, listener, scene->changes.data);
}

double dw_sound_spot_distance(DwSoundSpot a, DwSoundSpot b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static bool is_place(const DwSoundScene *scene, int place) {
    return place >= 0 && place < scene->place_count;
}

/* A spot in a place, measured from the corner of its own floor. */
static DwSoundSpot stacked(const DwSoundScene *scene, int place, DwSoundSpot at) {
    const DwSoundSpot origin =
        is_place(scene, place) ? scene->places[place].origin : (DwSoundSpot){0};
    return (DwSoundSpot){at.x - origin.x, at.y - origin.y};
}

static bool opens_on(const Door *door, int place) {
    return door->opening.a == place || door->opening.b == place;
}

static void list_doors(Ways *ways) {
    for (int i = 0; i < ways->scene->opening_count; i++) {
        Door door = {ways->scene->openings[i], INFINITY};
        door.opening.at = stacked(ways->scene, door.opening.a, door.opening.at);
        const double straight = dw_sound_spot_distance(ways->listener->at, door.opening.at);
        if (opens_on(&door, ways->listener->place))
            door.distance = straight;
        if (straight < MONSTER.range && is_place(ways->scene, door.opening.a) &&
            is_place(ways->scene, door.opening.b))
            ways->doors[ways->door_count++] = door;
    }
}

/* Dijkstra's algorithm, in straight lines from door to door. It leaves only the doors that are
 * within earshot, nearest first. */
static void find_ways(Ways *ways) {
    Door *const end = ways->doors + ways->door_count;
    Door *next = ways->doors;
    for (; next < end; next++) {
        Door *nearest = next;
        double least = INFINITY;
        for (Door *door = next; door < end; door++) {
            if (door->distance < least) {
                least = door->distance;
                nearest = door;
            }
        }
        if (least >= MONSTER.range)
            break;
        const Door settled = *nearest;
        *nearest = *next;
        *next = settled;
        for (Door *door = next + 1; door < end; door++)
            if (opens_on(door, settled.opening.a) || opens_on(door, settled.opening.b))
                door->distance =
                    MIN(door->distance,
                        least + dw_sound_spot_distance(settled.opening.at, door->opening.at));
    }
    ways->door_count = (int)(next - ways->doors);
}

static bool is_nearest_way_into(const Ways *ways, const Door *door, int place) {
    for (const Door *nearer = ways->doors; nearer < door; nearer++)
        if (opens_on(nearer, place))
            return false;
    return true;
}

static DwHeard hear_from(const DwListener *listener, DwSoundSpot source, Carry carry,
                         double distance, double behind_doors) {
    const double floor_gain = exp(-carry.range / carry.fall);
    const double rightward = (source.x - listener->at.x) * cos(listener->facing) +
                             (source.y - listener->at.y) * sin(listener->facing);
    return (DwHeard){.gain = (exp(-distance / carry.fall) - floor_gain) / (1 - floor_gain),
                     .pan =
                         rightward / MAX(dw_sound_spot_distance(source, listener->at), NEAR_TILES),
                     .muffle = 1 - exp(-behind_doors / MUFFLE_TILES)};
}

static void add_heard(DwHearing *hearing, DwHeard heard) {
    if (!(heard.gain > 0) || !isfinite(heard.pan))
        return;
    int at = hearing->count;
    while (at > 0 && hearing->heard[at - 1].gain < heard.gain)
        at--;
    if (at == DW_MAX_HEARD)
        return;
    hearing->count = MIN(hearing->count + 1, DW_MAX_HEARD);
    DW_MOVE(hearing->heard + at + 1, hearing->heard + at, hearing->count - 1 - at);
    hearing->heard[at] = heard;
}

static void hear_through(const Ways *ways, const Door *door, int place, DwHearing *hearing) {
    if (place == ways->listener->place || door->distance >= AMBIENCE.range ||
        !is_nearest_way_into(ways, door, place))
        return;
    DwHeard heard =
        hear_from(ways->listener, door->opening.at, AMBIENCE, door->distance, door->distance);
    heard.index = place;
    add_heard(hearing, heard);
}

static void hear_monster(const Ways *ways, int index, DwHearing *hearing) {
    const DwSceneMonster *monster = &ways->scene->monsters[index];
    const DwSoundSpot at = stacked(ways->scene, monster->place, monster->at);
    const double straight = dw_sound_spot_distance(at, ways->listener->at);
    if (straight >= MONSTER.range)
        return;
    const bool in_sight = monster->place == ways->listener->place;
    double distance = in_sight ? straight : INFINITY, behind_doors = in_sight ? 0 : INFINITY;
    for (const Door *door = ways->doors; door < ways->doors + ways->door_count; door++) {
        if (!opens_on(door, monster->place))
            continue;
        distance = MIN(distance, door->distance + dw_sound_spot_distance(door->opening.at, at));
        behind_doors = MIN(behind_doors, door->distance);
    }
    DwHeard heard = hear_from(ways->listener, at, MONSTER, distance, behind_doors);
    heard.is_monster = true;
    heard.index = index;
    add_heard(hearing, heard);
}

static double blended_area(const DwSoundScene *scene, const DwHearing *hearing) {
    double area = 0, power = 0;
    for (int i = 0; i < hearing->count; i++) {
        const DwHeard *heard = &hearing->heard[i];
        area += heard->gain * heard->gain * fmax(scene->places[heard->index].area, 0);
        power += heard->gain * heard->gain;
    }
    return area / power;
}

void dw_sound_scene_hear(const DwSoundScene *scene, const DwListener *listener,
                         DwHearing *hearing) {
    g_assert(scene && listener && hearing);
    *hearing = (DwHearing){0};
    if (!is_place(scene, listener->place))
        return;
    g_autofree Door *doors = DW_NEW(Door, scene->opening_count);
    DwListener on_floor = *listener;
    on_floor.at = stacked(scene, listener->place, listener->at);
    Ways ways = {scene, &on_floor, doors, 0};
    list_doors(&ways);
    find_ways(&ways);
    add_heard(hearing, (DwHeard){.index = listener->place, .gain = 1});
    for (const Door *door = doors; door < doors + ways.door_count; door++) {
        hear_through(&ways, door, door->opening.a, hearing);
        hear_through(&ways, door, door->opening.b, hearing);
    }
    hearing->area = blended_area(scene, hearing);
    for (int i = 0; i < scene->monster_count; i++)
        hear_monster(&ways, i, hearing);
}
