#include "core/play/monster.h"

#include "core/play/space.h"
#include "core/play/stairs.h"

enum {
    PATROL_REACH = 5,
    PATROL_TRIES = 12,
    SHORT_LEASH = 3, /* where following the player out is what a chase is for */
};

static const double RADIUS = 0.2;
static const double GRASP = 0.45;
static const double PATROL_SPEED = 0.6;
static const double CHASE_SPEED = 2.2;
static const double TURN_SPEED = 2.2;
static const double HUNTING_SIGHT = 8;
static const double NOTICE_SECONDS = 0.55;
static const double FORGET_SECONDS = 2;
static const double REAR_SECONDS = 0.6;
static const double SEARCH_SECONDS = 3;
/* It gains on a player who walks, but not on one who runs whenever they have the breath. */
static const double PURSUIT_SPEED = 2.25;
static const double PURSUIT_REAR_SECONDS = 1;
static const double PURSUIT_SECONDS = 8;
static const double HIDDEN_SECONDS = 0.6;

double dw_monster_sight(DwGait gait) {
    g_assert(gait < DW_GAIT_COUNT);
    static const double ranges[DW_GAIT_COUNT] = {0, 2.5, 6, 6, 6};
    return ranges[gait];
}

DwMonster dw_monster_new(const DwFixture *thing, DwVec away_from, DwRandom random) {
    g_assert(thing->kind == DW_FIXTURE_MONSTER);
    const double facing = dw_vec_bearing(away_from, thing->at);
    return (DwMonster){.at = thing->at,
                       .home = thing->at,
                       .facing = facing,
                       .gaze = facing,
                       .place = thing->place,
                       .dread = thing->dread,
                       .timer = 3,
                       .random = random};
}

static bool senses(const DwMonster *monster, const DwWorld *world, const DwAvatar *player) {
    static const double hearing[DW_GAIT_COUNT] = {[DW_GAIT_WALKING] = 1.5, [DW_GAIT_SPRINTING] = 5};
    const double distance = dw_vec_distance(monster->at, player->at);
    if (distance > HUNTING_SIGHT || dw_world_is_safe(world, player->place) ||
        !dw_world_sees(world, monster->at, player->at))
        return false;
    const double off = dw_angle_between(monster->facing, dw_vec_bearing(monster->at, player->at));
    return dw_monster_hunts(monster) || distance < hearing[player->gait] ||
           (distance < dw_monster_sight(player->gait) && fabs(off) < DW_MONSTER_HALF_VIEW);
}

static void enter(DwMonster *monster, DwMonsterState state, double seconds) {
    monster->state = state;
    monster->timer = seconds;
}

/* Returns the angle that is left to turn. */
static double turn_to(DwMonster *monster, double angle, double speed) {
    const double off = dw_angle_between(monster->facing, angle);
    const double turn = CLAMP(off, -speed * DW_GAME_STEP, speed * DW_GAME_STEP);
    monster->facing = remainder(monster->facing + turn, 2 * G_PI);
    return fabs(off - turn);
}

/* Returns whether it is there. */
static bool approach(DwMonster *monster, const DwWorld *world, DwVec target, double speed) {
    if (dw_vec_distance(monster->at, target) < 0.1)
        return true;
    if (world->has_obstacles)
        dw_world_find_detour(world, monster->at, target, RADIUS, &target);
    const double bearing = dw_vec_bearing(monster->at, target);
    if (turn_to(monster, bearing, TURN_SPEED * speed / PATROL_SPEED) < 0.6) {
        monster->at =
            dw_world_slide(world, dw_vec_ahead(monster->at, bearing, speed * DW_GAME_STEP), RADIUS);
        monster->walked += speed * DW_GAME_STEP;
    }
    return false;
}

static DwVec tile_centre(DwVec at) {
    return (DwVec){floor(at.x) + 0.5, floor(at.y) + 0.5};
}

/* Whether the tile with this centre is one that it patrols. */
static bool is_haunt(const DwMonster *monster, const DwWorld *world, DwVec centre) {
    const int place = dw_world_place_of_tile(world, (int)floor(centre.x), (int)floor(centre.y));
    if (world->haunt_radius == 0)
        return place == monster->place && !dw_world_flight_at(world, centre);
    return place >= 0 && dw_vec_distance(centre, tile_centre(monster->home)) < world->haunt_radius;
}

static bool is_in_safe_place(const DwWorld *world, DwVec at) {
    return dw_world_is_safe(world, dw_world_place_of_tile(world, (int)at.x, (int)at.y));
}

/* Keeps the trail a way home without loops; false if the leash does not reach this far. */
static bool mark_trail(DwMonster *monster, const DwWorld *world, DwVec came_from) {
    const DwVec here = tile_centre(monster->at);
    if (is_haunt(monster, world, here)) {
        monster->trail_length = 0;
        return true;
    }
    if (is_in_safe_place(world, here) || dw_world_flight_at(world, here))
        return false;
    if (monster->trail_length == 0)
        monster->trail[monster->trail_length++] = tile_centre(came_from);
    for (int i = 0; i < monster->trail_length; i++) {
        if (dw_vec_distance(monster->trail[i], here) < 0.5) {
            monster->trail_length = i + 1;
            return true;
        }
    }
    if (monster->trail_length == (world->script ? SHORT_LEASH : DW_MONSTER_LEASH))
        return false;
    monster->trail[monster->trail_length++] = here;
    return true;
}

/* It always turns well away at a stop, so no spot is watched for ever. */
static void rest(DwMonster *monster) {
    monster->gaze = monster->facing + G_PI * (0.65 + 0.7 * dw_random_unit(&monster->random));
    enter(monster, DW_MONSTER_RESTING, 2.5 + 2 * dw_random_unit(&monster->random));
}

static void choose_patrol(DwMonster *monster, const DwWorld *world) {
    for (int attempt = 0; attempt < PATROL_TRIES; attempt++) {
        const int reach = attempt < PATROL_TRIES / 2 ? PATROL_REACH : 1;
        const int x = (int)monster->at.x + dw_random_between(&monster->random, -reach, reach);
        const int y = (int)monster->at.y + dw_random_between(&monster->random, -reach, reach);
        const DwVec spot = {x + 0.5, y + 0.5};
        if (is_haunt(monster, world, spot) && dw_vec_distance(monster->at, spot) > 0.7 &&
            dw_world_sees(world, monster->at, spot)) {
            monster->target = spot;
            enter(monster, DW_MONSTER_PATROLLING,
                  2 + dw_vec_distance(monster->at, spot) / PATROL_SPEED);
            return;
        }
    }
    rest(monster);
}

static void give_up(DwMonster *monster) {
    monster->suspicion = 0;
    enter(monster, DW_MONSTER_RETURNING, SEARCH_SECONDS);
}

static void act(DwMonster *monster, const DwWorld *world) {
    const DwVec before = monster->at;
    switch (monster->state) {
    case DW_MONSTER_RESTING:
        turn_to(monster, monster->gaze, TURN_SPEED / 2);
        if (monster->timer <= 0)
            choose_patrol(monster, world);
        break;
    case DW_MONSTER_PATROLLING:
        if (approach(monster, world, monster->target, PATROL_SPEED) || monster->timer <= 0)
            rest(monster);
        if (!is_haunt(monster, world, tile_centre(monster->at)))
            monster->at = before;
        break;
    case DW_MONSTER_RETURNING:
        /* Stopped by a fence, it turns its back rather than be roused again at once. */
        if (monster->trail_length == 0 && world->has_obstacles && monster->timer > 0)
            turn_to(monster, dw_vec_bearing(monster->target, monster->at), TURN_SPEED);
        else if (monster->trail_length == 0)
            rest(monster);
        else if (approach(monster, world, monster->trail[monster->trail_length - 1], PATROL_SPEED))
            monster->trail_length--;
        break;
    case DW_MONSTER_ROUSED:
        turn_to(monster, dw_vec_bearing(monster->at, monster->target), 4 * TURN_SPEED);
        if (monster->timer <= 0)
            enter(monster, DW_MONSTER_CHASING, SEARCH_SECONDS);
        break;
    case DW_MONSTER_CHASING:
        approach(monster, world, monster->target, CHASE_SPEED);
        if (!mark_trail(monster, world, before)) {
            monster->at = before;
            give_up(monster);
        } else if (monster->timer <= 0) {
            give_up(monster);
        }
        break;
    }
}

bool dw_monster_step(DwMonster *monster, const DwWorld *world, const DwAvatar *player) {
    monster->timer -= DW_GAME_STEP;
    /* One that has just given up pays no heed, or it would never leave the end of its leash. */
    const bool sulking = monster->state == DW_MONSTER_RETURNING && monster->timer > 0;
    const bool sensed = !sulking && senses(monster, world, player);
    if (!dw_monster_hunts(monster)) {
        const double change = DW_GAME_STEP / (sensed ? NOTICE_SECONDS : -FORGET_SECONDS);
        monster->suspicion = CLAMP(monster->suspicion + change, 0, 1);
        if (monster->suspicion >= 1) {
            monster->target = player->at;
            enter(monster, DW_MONSTER_ROUSED, REAR_SECONDS);
        }
    } else if (sensed) {
        monster->target = player->at;
        DwVec next;
        /* It tires of one who stays in sight behind a fence. */
        if (monster->state == DW_MONSTER_CHASING &&
            (!world->has_obstacles ||
             dw_world_find_detour(world, monster->at, player->at, RADIUS, &next)))
            monster->timer = SEARCH_SECONDS;
    }
    const DwVec before = monster->at;
    act(monster, world);
    if (is_in_safe_place(world, monster->at))
        monster->at = before;
    return sensed && monster->state == DW_MONSTER_CHASING &&
           dw_vec_distance(monster->at, player->at) < GRASP;
}

void dw_monster_dismiss(DwMonster *monster) {
    give_up(monster);
    monster->leaving = true;
}

void dw_monster_begin_pursuit(DwMonster *monster) {
    g_assert(monster->pursues && !monster->leaving);
    monster->suspicion = 1;
    enter(monster, DW_MONSTER_ROUSED, PURSUIT_REAR_SECONDS);
}

static DwVec follow_scent(const DwMonster *monster, const DwWorld *world, const DwAvatar *player,
                          DwScent *scent) {
    const int tile = dw_world_tile_at(world, player->at);
    if (!scent->steps || scent->tile != tile) {
        g_free(scent->steps);
        *scent = (DwScent){dw_world_count_steps(world, player->at), tile};
    }
    if (scent->steps[dw_world_tile_at(world, monster->at)] == 0 ||
        dw_world_is_clear(world, monster->at, player->at, RADIUS))
        return player->at;
    return dw_world_step_back(world, scent->steps, monster->at);
}

bool dw_monster_pursue(DwMonster *monster, const DwWorld *world, const DwAvatar *player,
                       DwScent *scent) {
    g_assert(monster->pursues);
    if (!dw_monster_hunts(monster))
        return false;
    const bool hidden =
        player->gait == DW_GAIT_HIDING && !dw_world_sees(world, monster->at, player->at);
    monster->suspicion = hidden ? monster->suspicion - DW_GAME_STEP / HIDDEN_SECONDS : 1;
    monster->timer -= DW_GAME_STEP;
    if (monster->state == DW_MONSTER_ROUSED && monster->timer <= 0)
        enter(monster, DW_MONSTER_CHASING, PURSUIT_SECONDS);
    if (monster->timer <= 0 || monster->suspicion <= 0 || dw_world_is_safe(world, player->place)) {
        dw_monster_dismiss(monster);
        return false;
    }
    const double bearing = dw_vec_bearing(monster->at, follow_scent(monster, world, player, scent));
    turn_to(monster, bearing, 4 * TURN_SPEED);
    if (monster->state == DW_MONSTER_ROUSED)
        return false;
    const DwVec reached = dw_world_slide(
        world, dw_vec_ahead(monster->at, bearing, PURSUIT_SPEED * DW_GAME_STEP), RADIUS);
    if (!is_in_safe_place(world, reached)) {
        monster->walked += dw_vec_distance(monster->at, reached);
        monster->at = dw_world_carry(world, monster->at, reached);
    }
    return dw_vec_distance(monster->at, player->at) < GRASP &&
           dw_world_sees(world, monster->at, player->at);
}
