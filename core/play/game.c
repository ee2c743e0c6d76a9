#include "core/play/game.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/play/director.h"
#include "core/play/happenings.h"
#include "core/play/space.h"
#include "core/play/stairs.h"

/* Monsters farther away than this stand still, so a step costs little in any house. */
static const double WAKING_DISTANCE = 24;
static const double MEETING_DISTANCE = 7;
static const double ITEM_REACH = 0.55;
static const double STINGER_REACH = 2;
static const double GATE_NOTICE = 2.4;
static const double ELBOW_ROOM = 0.55;
static const double SHOVE_SPEED = 0.6;
/* Far slower than creeping, so that a player is never wedged between a monster and a door post. */
static const double SQUEEZE_SPEED = 0.15;
static const double LONGEST_FRAME = 0.25;

static void enter_place(DwGame *game, int left) {
    g_assert(game->player.place >= 0 && game->player.place < game->world->report->place_count);
    const int place = game->player.place;
    const DwWorldPlace *facts = &game->world->places[place];
    if (game->progress) {
        dw_director_enter(game, left);
    } else {
        dw_record_enter(game->record, place, game->world->report->places[place].step);
        dw_record_feel(game->record, facts->dread);
        if (!game->visited[place])
            dw_record_meet(game->record, (DwScares){.lights = facts->scares.lights}, 0);
    }
    game->visited[place] = true;
    dw_game_announce(game, DW_EVENT_ENTERED, game->player.at, -1);
}

DwGame *dw_game_new(const DwDocument *document, uint64_t seed, GError **error) {
    g_autoptr(DwWorld) world = dw_world_new(document, error);
    if (!world)
        return NULL;
    if (world->start < 0) {
        g_set_error(error, DW_ERROR, DW_ERROR_IMPOSSIBLE,
                    _("There is no floor to stand on. Give a room some tiles first."));
        return NULL;
    }
    if (world->things[world->start].place < 0) {
        g_set_error(error, DW_ERROR, DW_ERROR_IMPOSSIBLE,
                    _("There is no way from the start to the goal. Clear one first."));
        return NULL;
    }
    DwGame *game = DW_NEW(DwGame, 1);
    if (world->script)
        dw_world_fence_stairs(world);
    game->monsters =
        DW_NEW(DwMonster, world->script ? world->script->cue_count : world->report->monster_count);
    game->spent = DW_NEW(bool, world->thing_count);
    game->visited = DW_NEW(bool, world->report->place_count);
    game->events = g_array_new(FALSE, FALSE, sizeof(DwEvent));
    game->world = g_steal_pointer(&world);
    game->seed = seed;
    dw_game_restart(game);
    return game;
}

void dw_game_free(DwGame *game) {
    dw_world_free(game->world);
    dw_record_free(game->record);
    g_clear_pointer(&game->progress, dw_progress_free);
    g_free(game->scent.steps);
    g_array_unref(game->events);
    g_free(game->monsters);
    g_free(game->spent);
    g_free(game->visited);
    g_free(game);
}

void dw_game_restart(DwGame *game) {
    const DwWorld *world = game->world;
    const DwFixture *start = &world->things[world->start];
    g_clear_pointer(&game->record, dw_record_free);
    g_clear_pointer(&game->progress, dw_progress_free);
    g_free(game->scent.steps);
    *game = (DwGame){.world = game->world,
                     .progress = world->script ? dw_progress_new(game->world) : NULL,
                     .player = {.at = start->at,
                                .facing = world->start_facing,
                                .place = start->place,
                                .gait = DW_GAIT_STANDING,
                                .stamina = 1},
                     .monsters = game->monsters,
                     .spent = game->spent,
                     .visited = game->visited,
                     .record = dw_record_new(world->report->path_length),
                     .captor = -1,
                     .stung = -1000,
                     .seed = game->seed,
                     .events = g_array_set_size(game->events, 0)};
    game->record->follows_model = world->report->follows_model;
    game->record->by_step = world->script != NULL;
    DW_ZERO(game->spent, world->thing_count);
    DW_ZERO(game->visited, world->report->place_count);
    for (int i = 0; i < world->thing_count; i++)
        if (world->things[i].kind == DW_FIXTURE_MONSTER)
            game->monsters[game->monster_count++] = dw_monster_new(
                &world->things[i], start->at, dw_random_stream(game->seed, (uint64_t)i, 0));
    g_assert(game->monster_count <= world->report->monster_count);
    dw_record_tread(game->record, (DwFootprint){start->at, false});
    enter_place(game, -1);
}

static void touch_things(DwGame *game) {
    const DwWorldPlace *place = &game->world->places[game->player.place];
    for (int i = place->first_thing; i < place->first_thing + place->thing_count; i++) {
        const DwFixture *thing = &game->world->things[i];
        const double distance = dw_vec_distance(thing->at, game->player.at);
        if (game->spent[i] || distance >= STINGER_REACH ||
            !dw_world_sees(game->world, game->player.at, thing->at))
            continue;
        if (thing->kind == DW_FIXTURE_STINGER) {
            game->spent[i] = dw_game_sting(game);
        } else if (thing->kind == DW_FIXTURE_SIDE_ITEM && distance < ITEM_REACH) {
            game->spent[i] = true;
            dw_game_announce(game, DW_EVENT_ITEM, thing->at, -1);
        } else if (thing->kind == DW_FIXTURE_MAIN_ITEM && distance < ITEM_REACH) {
            game->spent[i] = true;
            if (game->progress && game->world->script->escape)
                dw_director_take_prize(game);
            else
                dw_game_finish(game, DW_OUTCOME_WON, thing->at);
        }
    }
}

static void meet(DwGame *game, DwMonster *monster) {
    monster->met = true;
    dw_record_meet(game->record, (DwScares){.monster = true}, 0);
    dw_record_feel(game->record, monster->dread);
    if (game->progress)
        dw_director_witness(game, DW_BEAT_MONSTER);
}

static bool is_pursued(const DwGame *game) {
    for (int i = 0; i < game->monster_count; i++)
        if (game->monsters[i].pursues && dw_monster_hunts(&game->monsters[i]))
            return true;
    return false;
}

/* Returns whether it has caught the player. */
static bool step_monster(DwGame *game, DwMonster *monster) {
    if (monster->pursues)
        return dw_monster_pursue(monster, game->world, &game->player, &game->scent);
    /* A player who must run cannot also sneak, so the others pay no heed until a chase is over. */
    DwAvatar player = game->player;
    if (game->progress && is_pursued(game))
        player.gait = DW_GAIT_HIDING;
    return dw_monster_step(monster, game->world, &player);
}

/* Returns how frightening the monster is just now, from 0 to 1. */
static double move_monster(DwGame *game, int index) {
    DwMonster *monster = &game->monsters[index];
    DwAvatar *player = &game->player;
    const bool hunted = dw_monster_hunts(monster);
    const bool caught = step_monster(game, monster);
    const bool hunts = dw_monster_hunts(monster);
    const double distance = dw_vec_distance(monster->at, player->at);
    const bool in_sight =
        distance < MEETING_DISTANCE && dw_world_sees(game->world, player->at, monster->at);
    if (!monster->met && (hunts || (in_sight && player->place == monster->place)))
        meet(game, monster);
    if (hunts != hunted) {
        dw_record_meet(game->record, (DwScares){0}, hunts);
        if (hunts && game->progress)
            dw_director_witness(game, DW_BEAT_CHASE);
        dw_game_announce(game, hunts ? DW_EVENT_NOTICED : DW_EVENT_LOST, monster->at, -1);
    }
    if (caught) {
        game->captor = index;
        dw_game_finish(game, DW_OUTCOME_CAUGHT, monster->at);
    } else if (in_sight && distance < ELBOW_ROOM) {
        const double speed = player->gait == DW_GAIT_CREEPING ? SQUEEZE_SPEED : SHOVE_SPEED;
        const DwVec shoved =
            dw_vec_ahead(player->at, dw_vec_bearing(monster->at, player->at), speed * DW_GAME_STEP);
        player->at = dw_world_slide(game->world, shoved, DW_AVATAR_RADIUS);
    }
    const double nearness = in_sight ? 0.6 * (1 - distance / MEETING_DISTANCE) : 0;
    return hunts ? 1 : MAX(nearness, 0.9 * monster->suspicion);
}

static void face_captor(DwGame *game) {
    DwAvatar *player = &game->player;
    const double bearing = dw_vec_bearing(player->at, game->monsters[game->captor].at);
    player->facing += 0.25 * dw_angle_between(player->facing, bearing);
    player->pitch += 0.2 * (0.4 - player->pitch);
    player->crouch *= 0.8;
}

void dw_game_step(DwGame *game, const DwInput *input) {
    game->seconds += DW_GAME_STEP;
    if (game->captor >= 0)
        face_captor(game);
    if (game->outcome != DW_OUTCOME_PLAYING)
        return;
    game->record->seconds = game->seconds;
    const int place = game->player.place;
    dw_avatar_step(&game->player, game->world, input);
    if (game->player.place != place)
        enter_place(game, place);
    touch_things(game);
    if (game->progress && game->outcome == DW_OUTCOME_PLAYING)
        dw_director_step(game);
    double fear = 0;
    bool hunted = false;
    for (int i = 0; i < game->monster_count && game->outcome == DW_OUTCOME_PLAYING; i++) {
        const DwMonster *monster = &game->monsters[i];
        /* On the grid, the other end of a stair is far away. */
        const bool follows = game->progress && dw_monster_hunts(monster);
        if (monster->leaving ||
            (!follows && dw_vec_distance(monster->at, game->player.at) > WAKING_DISTANCE))
            continue;
        fear = fmax(fear, move_monster(game, i));
        hunted |= dw_monster_hunts(monster);
    }
    game->fear += (fear - game->fear) * (fear > game->fear ? 5 : 0.7) * DW_GAME_STEP;
    dw_record_tread(game->record, (DwFootprint){game->player.at, hunted});
}

void dw_game_advance(DwGame *game, const DwInput *input, double seconds) {
    game->unspent_seconds += CLAMP(seconds, 0, LONGEST_FRAME);
    game->unspent_turn += input->turn;
    game->unspent_look += input->look;
    /* Rounding to the nearest step keeps a jittery 60 Hz clock at one step a frame. */
    while (game->unspent_seconds >= DW_GAME_STEP / 2) {
        DwInput step = *input;
        step.turn = game->unspent_turn;
        step.look = game->unspent_look;
        game->unspent_turn = game->unspent_look = 0;
        game->unspent_seconds -= DW_GAME_STEP;
        dw_game_step(game, &step);
    }
}

bool dw_game_can_open(const DwGame *game, int index) {
    const DwScript *script = game->world->script;
    g_assert(script && index >= 0 && index < script->gate_count);
    const DwGate *gate = &script->gates[index];
    return index != script->front_door &&
           (gate->key < 0 || dw_progress_holds(game->progress, gate->key)) &&
           (gate->bolt < 0 || game->visited[gate->bolt]);
}

int dw_game_gate_ahead(const DwGame *game) {
    const DwAvatar *player = &game->player;
    int found = -1;
    double straightest = G_PI / 5;
    for (int i = 0; game->progress && i < game->world->script->gate_count; i++) {
        const DwGate *gate = &game->world->script->gates[i];
        const double off =
            fabs(dw_angle_between(player->facing, dw_vec_bearing(player->at, gate->at)));
        if (isinf(game->progress->opened[i]) && dw_gate_adjoins(gate, player->place) &&
            dw_vec_distance(player->at, gate->at) < GATE_NOTICE && off < straightest) {
            straightest = off;
            found = i;
        }
    }
    return found;
}

bool dw_game_next_event(DwGame *game, DwEvent *event) {
    if (game->next_event == game->events->len) {
        g_array_set_size(game->events, game->next_event = 0);
        return false;
    }
    *event = g_array_index(game->events, DwEvent, game->next_event++);
    return true;
}
