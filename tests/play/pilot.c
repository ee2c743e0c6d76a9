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
    DwVec target;
    int leg[3]; /* with a script, what `steps` were counted for: step, place and prize */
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
    pilot->leg[0] = -1;
    if (world->goal >= 0) {
        pilot->target = world->things[world->goal].at;
        pilot->steps = dw_world_count_steps(world, pilot->target);
    }
    if (pilot->steps && world->report->kind == &dw_grounds_kind)
        keep_to_route(pilot, dw_as_grounds(world->level));
    return pilot;
}

void dw_pilot_free(DwPilot *pilot) {
    g_free(pilot->steps);
    g_free(pilot);
}

static bool is_among(const int places[3], int place) {
    return place == places[0] || place == places[1] || place == places[2];
}

/* Finds the way to the next step's place, on a map in which only the doors on that way are open.
 * Whether they really open is the game's affair. */
static void plan_leg(DwPilot *pilot) {
    const DwGame *game = pilot->game;
    const DwProgress *progress = game->progress;
    const int leg[3] = {progress->step, game->player.place, progress->has_prize};
    if (progress->step < 0 || memcmp(leg, pilot->leg, sizeof leg) == 0)
        return;
    memcpy(pilot->leg, leg, sizeof leg);
    DwWorld map = *game->world;
    const int *path = map.report->path;
    const int next = MIN(progress->step + 1, map.report->path_length - 1);
    const int places[3] = {game->player.place, path[progress->step], path[next]};
    g_autofree DwCell *cells =
        g_memdup2(map.cells, sizeof *cells * (size_t)(map.columns * map.rows));
    map.cells = cells;
    for (int cell = map.columns; cell < map.columns * (map.rows - 1); cell++) {
        if (cells[cell].kind != DW_CELL_DOOR && map.script->fittings[cell].kind != DW_FITTING_GATE)
            continue;
        const int across = cell / map.columns % 2 ? 1 : map.columns;
        const bool wanted = is_among(places, cells[cell - across].place) &&
                            is_among(places, cells[cell + across].place);
        cells[cell].kind = wanted ? DW_CELL_DOOR : DW_CELL_WALL;
    }
    if (!progress->has_prize && path[next] == map.things[map.goal].place)
        pilot->target = map.things[map.goal].at;
    else if (progress->has_prize && next == map.report->path_length - 1)
        pilot->target = map.things[map.start].at;
    else
        pilot->target = map.places[path[next]].centre;
    g_free(pilot->steps);
    pilot->steps = dw_world_count_steps(&map, pilot->target);
}

static DwInput head_for_goal(const DwPilot *pilot) {
    const DwWorld *world = pilot->game->world;
    const DwAvatar *player = &pilot->game->player;
    const DwVec goal = pilot->target;
    const DwVec next = dw_vec_distance(player->at, goal) < 0.75
                           ? goal
                           : dw_world_step_back(world, pilot->steps, player->at);
    const double distance = MAX(1e-9, dw_vec_distance(player->at, next));
    return dw_avatar_steer(player, (next.x - player->at.x) / distance,
                           (next.y - player->at.y) / distance, TURN_SPEED * DW_GAME_STEP);
}

DwInput dw_pilot_decide(DwPilot *pilot) {
    if (!pilot->steps)
        return (DwInput){0};
    const DwGame *game = pilot->game;
    const DwVec at = game->player.at;
    if (game->progress)
        plan_leg(pilot);
    DwInput input = head_for_goal(pilot);
    for (int i = 0; game->progress && pilot->manner == DW_PILOT_CAREFUL && i < game->monster_count;
         i++)
        input.sprint |= dw_monster_hunts(&game->monsters[i]);
    if (input.sprint)
        return input;
    for (int i = 0; pilot->manner == DW_PILOT_CAREFUL && i < game->monster_count; i++) {
        const DwMonster *monster = &game->monsters[i];
        if (monster->pursues || monster->leaving)
            continue;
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
