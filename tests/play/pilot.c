#include "tests/play/pilot.h"

#include "core/base/memory.h"
#include "core/grounds/analysis.h"
#include "core/grounds/kind.h"
#include "core/play/space.h"

static const double TURN_SPEED = 3;
static const double SAFETY_DISTANCE = 0.4;
static const double SAFETY_ANGLE = 0.15;
static const double TOLERATED_SUSPICION = 0.4;

struct DwPilot {
    const DwGame *game;
    DwPilotManner manner;
    int *steps; /* from the main item; NULL without one */
};

/* Of the shortest ways across grounds, it keeps to the one whose tension was measured. */
static void keep_to_route(DwPilot *pilot, const DwGrounds *grounds) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (analysis->distance[cell] > 0)
            pilot->steps[cell] += analysis->route.length;
}

DwPilot *dw_pilot_new(const DwGame *game, DwPilotManner manner) {
    const DwWorld *world = game->world;
    DwPilot *pilot = DW_NEW(DwPilot, 1);
    pilot->game = game;
    pilot->manner = manner;
    if (world->goal >= 0)
        pilot->steps = dw_world_count_steps(world, world->things[world->goal].at);
    if (pilot->steps && world->report->kind == &dw_grounds_kind)
        keep_to_route(pilot, dw_as_grounds(world->level));
    return pilot;
}

void dw_pilot_free(DwPilot *pilot) {
    g_free(pilot->steps);
    g_free(pilot);
}

static DwInput head_for_goal(const DwPilot *pilot) {
    const DwWorld *world = pilot->game->world;
    const DwAvatar *player = &pilot->game->player;
    const DwVec goal = world->things[world->goal].at;
    const DwVec next = dw_vec_distance(player->at, goal) < 0.75
                           ? goal
                           : dw_world_step_back(world, pilot->steps, player->at);
    const double distance = MAX(1e-9, dw_vec_distance(player->at, next));
    return dw_avatar_steer(player, (next.x - player->at.x) / distance,
                           (next.y - player->at.y) / distance, TURN_SPEED * DW_GAME_STEP);
}

DwInput dw_pilot_decide(const DwPilot *pilot) {
    if (!pilot->steps)
        return (DwInput){0};
    const DwGame *game = pilot->game;
    const DwVec at = game->player.at;
    DwInput input = head_for_goal(pilot);
    for (int i = 0; pilot->manner == DW_PILOT_CAREFUL && i < game->monster_count; i++) {
        const DwMonster *monster = &game->monsters[i];
        if (monster->suspicion > TOLERATED_SUSPICION)
            return (DwInput){.sneak = true};
        const double distance = dw_vec_distance(monster->at, at);
        if (distance > dw_monster_sight(DW_GAIT_WALKING) + SAFETY_DISTANCE ||
            !dw_world_sees(game->world, at, monster->at))
            continue;
        input.sneak = true;
        const double off = dw_angle_between(monster->facing, dw_vec_bearing(monster->at, at));
        if (distance < dw_monster_sight(DW_GAIT_CREEPING) + SAFETY_DISTANCE &&
            fabs(off) < DW_MONSTER_HALF_VIEW + SAFETY_ANGLE)
            input.forward = input.right = 0;
    }
    return input;
}
