#include "core/play/director.h"

#include "core/play/happenings.h"
#include "core/play/space.h"
#include "core/play/stairs.h"

enum {
    HIDING_REACH = 8 /* tiles from its own spot at which a monster may appear instead */
};

static const double GATE_REACH = 1.3;
static const double EXIT_REACH = 0.75;
static const double TRIGGER_REACH = 2;
static const double WAKING_REACH = 1.2;
/* A player who keeps away from a trigger sets it off by staying this long. */
static const double STINGER_PATIENCE = 2.5;
static const double CHASE_PATIENCE = 8;
static const double FADE_SECONDS = 0.8;
/* A monster appears at least this far away behind a wall, or else behind the player's back. */
static const double HIDDEN_DISTANCE = 2;
static const double BEHIND_DISTANCE = 2.5;

void dw_director_witness(DwGame *game, DwBeatEvent event) {
    const DwWorld *world = game->world;
    DwVisit *visit = dw_record_present(game->record);
    visit->event = MAX(visit->event, event);
    visit->threat = game->record->visits->len > 1 ? visit[-1].threat : 0;
    visit->tension =
        world->script->scale *
        world->script->tension(visit->event, dw_progress_mood(game->progress, world, visit->place),
                               dw_world_is_safe(world, visit->place), &visit->threat);
}

static DwMonster *monster_of(const DwGame *game, int cue) {
    for (int i = 0; i < game->monster_count; i++)
        if (game->monsters[i].cue == cue)
            return &game->monsters[i];
    return NULL;
}

static void dismiss(DwGame *game, DwMonster *monster) {
    if (dw_monster_hunts(monster))
        dw_game_announce(game, DW_EVENT_LOST, monster->at, -1);
    dw_monster_dismiss(monster);
}

/* Only one chase runs at a time. */
static void begin_chase(DwGame *game, int cue) {
    DwMonster *monster = monster_of(game, cue);
    if (!monster || monster->leaving || isfinite(game->progress->begun[cue]))
        return;
    for (int i = 0; i < game->monster_count; i++)
        if (game->monsters[i].pursues && dw_monster_hunts(&game->monsters[i]))
            dw_monster_dismiss(&game->monsters[i]);
    game->progress->begun[cue] = game->seconds;
    dw_monster_begin_pursuit(monster);
    dw_record_meet(game->record, (DwScares){.monster = !monster->met}, 1);
    monster->met = true;
    dw_director_witness(game, DW_BEAT_CHASE);
    dw_game_announce(game, DW_EVENT_NOTICED, monster->at, -1);
}

static bool is_out_of_view(const DwGame *game, DwVec at) {
    const DwAvatar *player = &game->player;
    const double distance = dw_vec_distance(player->at, at);
    if (!dw_world_sees(game->world, player->at, at))
        return distance >= HIDDEN_DISTANCE;
    return distance >= BEHIND_DISTANCE &&
           fabs(dw_angle_between(player->facing, dw_vec_bearing(player->at, at))) > G_PI_2;
}

/* The spot nearest to a cue's own at which its monster can appear unseen; false if there is none.
 */
static bool find_entrance(const DwGame *game, const DwScriptCue *cue, DwVec *spot) {
    *spot = cue->at;
    if (is_out_of_view(game, cue->at))
        return true;
    double nearest = INFINITY;
    for (int south = -HIDING_REACH; south <= HIDING_REACH; south++) {
        for (int east = -HIDING_REACH; east <= HIDING_REACH; east++) {
            const DwVec at = {cue->at.x + east, cue->at.y + south};
            const double distance = dw_vec_distance(cue->at, at);
            if (distance < nearest && dw_world_cell_at(game->world, at).place == cue->place &&
                !dw_world_flight_at(game->world, at) && is_out_of_view(game, at)) {
                nearest = distance;
                *spot = at;
            }
        }
    }
    return isfinite(nearest);
}

static void bring_on(DwGame *game, int index) {
    const DwScriptCue *cue = &game->world->script->cues[index];
    DwFixture thing = {.kind = DW_FIXTURE_MONSTER, .place = cue->place};
    if (monster_of(game, index) || !find_entrance(game, cue, &thing.at))
        return;
    g_assert(game->monster_count < game->world->script->cue_count);
    DwMonster *monster = &game->monsters[game->monster_count++];
    *monster =
        dw_monster_new(&thing, game->player.at, dw_random_stream(game->seed, (uint64_t)index, 0));
    monster->cue = index;
    monster->pursues = cue->event == DW_BEAT_CHASE;
    monster->faded = 1;
}

static void take_off_monsters(DwGame *game) {
    const DwWorld *world = game->world;
    for (int i = game->monster_count - 1; i >= 0; i--) {
        DwMonster *monster = &game->monsters[i];
        if (!monster->leaving &&
            !dw_progress_is_armed(game->progress, world, &world->script->cues[monster->cue]))
            dismiss(game, monster);
        const double change = (monster->leaving ? 1 : -1) * DW_GAME_STEP / FADE_SECONDS;
        monster->faded = CLAMP(monster->faded + change, 0, 1);
        if (monster->leaving && monster->faded >= 1)
            *monster = game->monsters[--game->monster_count];
    }
}

/* The cue of this kind that is armed in a place and has not gone off, or -1. */
static int find_cue(const DwGame *game, int place, DwBeatEvent event) {
    const DwScript *script = game->world->script;
    for (int i = 0; i < script->cue_count; i++)
        if (script->cues[i].place == place && script->cues[i].event == event &&
            isinf(game->progress->begun[i]) &&
            dw_progress_is_armed(game->progress, game->world, &script->cues[i]))
            return i;
    return -1;
}

static bool is_triggered(const DwGame *game, const DwScriptCue *cue, double patience) {
    return dw_vec_distance(game->player.at, cue->trigger) < TRIGGER_REACH ||
           game->seconds - dw_record_present(game->record)->entered > patience;
}

static void watch_for_chase(DwGame *game) {
    const DwWorld *world = game->world;
    const int cue = find_cue(game, game->player.place, DW_BEAT_CHASE);
    const DwMonster *monster = cue < 0 ? NULL : monster_of(game, cue);
    /* What guards the prize waits until there is a way to run. */
    const bool guards = world->script->escape && !game->progress->has_prize && world->goal >= 0 &&
                        world->things[world->goal].place == game->player.place;
    if (monster && !guards &&
        (is_triggered(game, &world->script->cues[cue], CHASE_PATIENCE) ||
         dw_vec_distance(monster->at, game->player.at) < WAKING_REACH))
        begin_chase(game, cue);
}

static void watch_for_stinger(DwGame *game, bool leaving) {
    const int cue = find_cue(game, dw_record_present(game->record)->place, DW_BEAT_STINGER);
    if (cue < 0 ||
        !(leaving || is_triggered(game, &game->world->script->cues[cue], STINGER_PATIENCE)) ||
        !dw_game_sting(game))
        return;
    game->progress->begun[cue] = game->seconds;
    dw_director_witness(game, DW_BEAT_STINGER);
}

static void take_keys(DwGame *game) {
    const DwScript *script = game->world->script;
    for (int i = 0; i < script->pickup_count; i++) {
        const DwPickup *pickup = &script->pickups[i];
        if (pickup->place != game->player.place || isfinite(game->progress->taken[i]))
            continue;
        game->progress->taken[i] = game->seconds;
        game->progress->keys |= 1U << pickup->key;
        dw_game_announce(game, DW_EVENT_KEY, pickup->at, pickup->key);
    }
}

void dw_director_enter(DwGame *game, int left) {
    const int place = game->player.place;
    /* Nobody slips through a place without meeting what it holds. */
    if (left >= 0) {
        watch_for_stinger(game, true);
        const int chase = find_cue(game, left, DW_BEAT_CHASE);
        if (chase >= 0)
            begin_chase(game, chase);
    }
    take_keys(game);
    dw_progress_follow(game->progress, game->world, place);
    dw_record_enter(game->record, place, dw_progress_step_in(game->progress, game->world, place));
    const int omen = find_cue(game, place, DW_BEAT_OMEN);
    dw_director_witness(game, omen < 0 ? DW_BEAT_NONE : DW_BEAT_OMEN);
    if (omen >= 0) {
        game->progress->begun[omen] = game->seconds;
        dw_game_announce(game, DW_EVENT_OMEN, game->world->script->cues[omen].at, omen);
    }
}

void dw_director_take_prize(DwGame *game) {
    game->progress->has_prize = true;
    dw_progress_follow(game->progress, game->world, game->player.place);
    dw_game_announce(game, DW_EVENT_PRIZE, game->player.at, -1);
}

static void open_gates(DwGame *game) {
    const DwScript *script = game->world->script;
    for (int i = 0; i < script->gate_count; i++) {
        const DwGate *gate = &script->gates[i];
        if (isinf(game->progress->opened[i]) && dw_gate_adjoins(gate, game->player.place) &&
            dw_vec_distance(gate->at, game->player.at) < GATE_REACH && dw_game_can_open(game, i)) {
            dw_progress_open(game->progress, game->world, i, game->seconds);
            dw_game_announce(game, DW_EVENT_OPENED, gate->at, i);
        }
    }
}

void dw_director_step(DwGame *game) {
    const DwWorld *world = game->world;
    open_gates(game);
    take_off_monsters(game);
    for (int i = 0; i < world->script->cue_count; i++) {
        const DwScriptCue *cue = &world->script->cues[i];
        if (dw_event_is_danger(cue->event) && isinf(game->progress->begun[i]) &&
            dw_progress_is_armed(game->progress, world, cue))
            bring_on(game, i);
    }
    watch_for_stinger(game, false);
    watch_for_chase(game);
    const DwFixture *start = &world->things[world->start];
    if (game->progress->has_prize && game->player.place == start->place &&
        dw_vec_distance(game->player.at, start->at) < EXIT_REACH)
        dw_game_finish(game, DW_OUTCOME_WON, start->at);
}
