#include "core/grounds/play/soundscape.h"

#include "core/base/memory.h"
#include "core/grounds/analysis.h"
#include "core/grounds/play/world.h"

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

void dw_grounds_build_soundscape(const DwDocument *document, DwSoundscape *soundscape) {
    g_autoptr(DwWorld) world = dw_grounds_build_world(document);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(dw_as_grounds(document->level));
    DwSoundScene *scene = soundscape->scene =
        dw_sound_scene_of_report(world->report, soundscape->library);
    add_monsters(scene, world);
    g_autofree DwWaypoint *corners =
        DW_NEW(DwWaypoint, analysis->route.length + scene->place_count);
    int count = 0;
    for (int step = 0; step < analysis->route.length; step++) {
        const int cell = analysis->route.cells[step];
        const DwWaypoint corner = {.at = spot_at(dw_world_tile_centre(world, cell)),
                                   .place = analysis->stretch_of[cell]};
        if (count > 0 && corners[count - 1].place != corner.place) {
            const DwSoundSpot edge = dw_sound_spot_midway(corners[count - 1].at, corner.at);
            scene->openings[corner.place - 1] =
                (DwSceneOpening){corner.place - 1, corner.place, edge};
            corners[count++] = (DwWaypoint){.at = edge, .place = corner.place};
        }
        corners[count++] = corner;
        scene->places[corner.place].stingers = world->places[corner.place].scares.stingers;
    }
    soundscape->walk = dw_walk_new_through(corners, count, DW_WALK_SPEED);
}
