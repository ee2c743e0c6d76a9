#include "core/play/game.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/play/space.h"

/* Monsters farther away than this stand still, so a step costs little in any house. */
static const double WAKING_DISTANCE = 24;
static const double MEETING_DISTANCE = 7;
static const double ITEM_REACH = 0.55;
static const double STINGER_REACH = 2;
static const double STINGER_GAP_SECONDS = 0.7;
static const double ELBOW_ROOM = 0.55;
static const double SHOVE_SPEED = 0.6;
/* Far slower than creeping, so that a player is never wedged between a monster and a door post. */
static const double SQUEEZE_SPEED = 0.15;
static const double LONGEST_FRAME = 0.25;

static void announce(DwGame *game, DwEventKind kind, DwVec at) {
    const DwEvent event = {kind, game->player.place, at};
    g_array_append_val(game->events, event);
}

static void enter_place(DwGame *game) {
    g_assert(game->player.place >= 0 && game->player.place < game->world->report->place_count);
    const int place = game->player.place;
    dw_record_enter(game->record, place, game->world->report->places[place].step);
    dw_record_feel(game->record, game->world->places[place].dread);
    if (!game->visited[place])
        dw_record_meet(game->record, (DwScares){.lights = game->world->places[place].scares.lights},
                       0);
    game->visited[place] = true;
    announce(game, DW_EVENT_ENTERED, game->player.at);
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
    game->monsters = DW_NEW(DwMonster, world->report->monster_count);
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
    *game = (DwGame){.world = game->world,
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
    game->record->follows_model = world->report->kind->follows_model;
    DW_ZERO(game->spent, world->thing_count);
    DW_ZERO(game->visited, world->report->place_count);
    for (int i = 0; i < world->thing_count; i++)
        if (world->things[i].kind == DW_FIXTURE_MONSTER)
            game->monsters[game->monster_count++] = dw_monster_new(
                &world->things[i], start->at, dw_random_stream(game->seed, (uint64_t)i, 0));
    g_assert(game->monster_count <= world->report->monster_count);
    dw_record_tread(game->record, (DwFootprint){start->at, false});
    enter_place(game);
}

static void finish(DwGame *game, DwOutcome outcome, DwVec at) {
    game->outcome = game->record->outcome = outcome;
    announce(game, outcome == DW_OUTCOME_WON ? DW_EVENT_WON : DW_EVENT_CAUGHT, at);
}

/* The apparition stands wherever the player is looking: a scare behind one's back is none. */
static void sting(DwGame *game) {
    const DwAvatar *player = &game->player;
    const double space = dw_world_clearance(game->world, player->at,
                                            dw_vec_ahead((DwVec){0}, player->facing, 1), 2.2);
    game->apparition = dw_vec_ahead(player->at, player->facing, 0.85 * space);
    game->stung = game->seconds;
    game->stinger_count++;
    dw_record_meet(game->record, (DwScares){.stingers = 1}, 0);
    announce(game, DW_EVENT_STINGER, game->apparition);
}

static void touch_things(DwGame *game) {
    const DwWorldPlace *place = &game->world->places[game->player.place];
    for (int i = place->first_thing; i < place->first_thing + place->thing_count; i++) {
        const DwFixture *thing = &game->world->things[i];
        const double distance = dw_vec_distance(thing->at, game->player.at);
        if (game->spent[i] || distance >= STINGER_REACH ||
            !dw_world_sees(game->world, game->player.at, thing->at))
            continue;
        if (thing->kind == DW_FIXTURE_STINGER &&
            game->seconds - game->stung > STINGER_GAP_SECONDS) {
            game->spent[i] = true;
            sting(game);
        } else if (thing->kind == DW_FIXTURE_SIDE_ITEM && distance < ITEM_REACH) {
            game->spent[i] = true;
            announce(game, DW_EVENT_ITEM, thing->at);
        } else if (thing->kind == DW_FIXTURE_MAIN_ITEM && distance < ITEM_REACH) {
            game->spent[i] = true;
            finish(game, DW_OUTCOME_WON, thing->at);
        }
    }
}

static void meet(DwGame *game, DwMonster *monster) {
    monster->met = true;
    dw_record_meet(game->record, (DwScares){.monster = true}, 0);
    dw_record_feel(game->record, monster->dread);
}

/* Returns how frightening the monster is just now, from 0 to 1. */
static double move_monster(DwGame *game, int index) {
    DwMonster *monster = &game->monsters[index];
    DwAvatar *player = &game->player;
    const bool hunted = dw_monster_hunts(monster);
    const bool caught = dw_monster_step(monster, game->world, player);
    const bool hunts = dw_monster_hunts(monster);
    const double distance = dw_vec_distance(monster->at, player->at);
    const bool in_sight =
        distance < MEETING_DISTANCE && dw_world_sees(game->world, player->at, monster->at);
    if (!monster->met && (hunts || (in_sight && player->place == monster->place)))
        meet(game, monster);
    if (hunts != hunted) {
        dw_record_meet(game->record, (DwScares){0}, hunts);
        announce(game, hunts ? DW_EVENT_NOTICED : DW_EVENT_LOST, monster->at);
    }
    if (caught) {
        game->captor = index;
        finish(game, DW_OUTCOME_CAUGHT, monster->at);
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
        enter_place(game);
    touch_things(game);
    double fear = 0;
    bool hunted = false;
    for (int i = 0; i < game->monster_count && game->outcome == DW_OUTCOME_PLAYING; i++) {
        if (dw_vec_distance(game->monsters[i].at, game->player.at) > WAKING_DISTANCE)
            continue;
        fear = fmax(fear, move_monster(game, i));
        hunted |= dw_monster_hunts(&game->monsters[i]);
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

bool dw_game_next_event(DwGame *game, DwEvent *event) {
    if (game->next_event == game->events->len) {
        g_array_set_size(game->events, game->next_event = 0);
        return false;
    }
    *event = g_array_index(game->events, DwEvent, game->next_event++);
    return true;
}
