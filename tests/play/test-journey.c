/* Journeys in the playtest: keys, bolts, stairs, and events that are armed by stage. */
#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/manor/floors.h"
#include "core/manor/kind.h"
#include "core/play/renderer.h"
#include "core/play/space.h"
#include "core/play/stairs.h"
#include "core/tension/shapes.h"
#include "tests/play/pilot.h"
#include "tests/support/manors.h"

static DwDocument *generate(int beats, bool escape, uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.model = DW_MODEL_PACED;
    intent.seed = seed;
    intent.journey.escape = escape;
    intent.curve = dw_curve_resample(dw_shape_curve((DwShape)(seed % DW_SHAPE_COUNT)), beats);
    DwRequest request = dw_request_defaults(&intent);
    request.draft = true;
    request.threads = 1;
    g_autoptr(GError) error = NULL;
    DwDocument *document = dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return document;
}

static DwManor *paced_from_text(const char *rows, const char *doors, char goal) {
    DwManor *manor = manor_from_text(rows, doors);
    manor->paced = true;
    manor->goal = goal - 'a';
    return manor;
}

/* Takes over the manor. `events` has a letter for each beat: o, s, m, c or a dot. */
static DwGame *game_of(DwManor *manor, const char *events) {
    dw_manor_retrace(manor);
    g_assert_cmpint(manor->beat_count, ==, (int)strlen(events));
    for (int beat = 0; beat < manor->beat_count; beat++)
        manor->beats[beat].event = (DwBeatEvent)strcspn(".osmc", (char[]){events[beat], 0});
    DwIntent intent = dw_intent_defaults();
    intent.model = DW_MODEL_PACED;
    g_autoptr(DwDocument) document = dw_document_new(&dw_manor_kind, manor, &intent);
    return dw_game_new(document, 1, NULL);
}

/* Goes straight at a point, until there or for so long. */
static void walk_to(DwGame *game, DwVec to, double seconds) {
    const double end = game->seconds + seconds;
    while (game->seconds < end && dw_vec_distance(game->player.at, to) > 0.05) {
        const DwVec way = dw_vec_ahead((DwVec){0}, dw_vec_bearing(game->player.at, to), 1);
        const DwInput input = dw_avatar_steer(&game->player, way.x, way.y, G_PI);
        dw_game_step(game, &input);
    }
}

static void stay(DwGame *game, double seconds, bool sneak) {
    for (int i = 0; i < seconds * DW_GAME_RATE; i++)
        dw_game_step(game, &(DwInput){.sneak = sneak});
}

static int count_events(DwGame *game, DwEventKind kind) {
    int count = 0;
    for (DwEvent event; dw_game_next_event(game, &event);)
        count += event.kind == kind;
    return count;
}

static void check_monsters(const DwGame *game, bool *appeared) {
    for (int i = 0; i < game->monster_count; i++) {
        const DwMonster *monster = &game->monsters[i];
        g_assert_false(
            dw_world_is_safe(game->world, dw_world_cell_at(game->world, monster->at).place));
        if (appeared[monster->cue])
            continue;
        appeared[monster->cue] = true;
        g_assert_cmpfloat(dw_vec_distance(monster->at, game->player.at), >, 1.9);
        if (dw_world_sees(game->world, game->player.at, monster->at))
            g_assert_cmpfloat(
                cos(dw_vec_bearing(game->player.at, monster->at) - game->player.facing), <, 0.1);
    }
}

static DwOutcome play(DwGame *game, DwPilotManner manner) {
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, manner);
    g_autofree bool *appeared = DW_NEW(bool, game->world->script->cue_count);
    dw_game_restart(game);
    while (game->outcome == DW_OUTCOME_PLAYING && game->seconds < 2400) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
        check_monsters(game, appeared);
    }
    return game->outcome;
}

/* A monster may shove the player back over a threshold, but no beat is skipped, none is left
 * without what it holds having been met, and nothing else is met. */
static void check_visits(const DwGame *game, const DwJourney *journey) {
    g_autofree DwBeatEvent *met = DW_NEW(DwBeatEvent, journey->length);
    int reached = -1;
    for (guint i = 0; i < game->record->visits->len; i++) {
        const DwVisit *visit = &g_array_index(game->record->visits, DwVisit, i);
        if (!visit->on_path)
            continue;
        g_assert_cmpint(visit->step, <=, reached + 1);
        g_assert_cmpint(visit->place, ==, journey->beats[visit->step].room);
        reached = MAX(reached, visit->step);
        met[visit->step] = MAX(met[visit->step], visit->event);
    }
    g_assert_cmpint(reached, ==, journey->length - 1);
    for (int beat = 0; beat < journey->length; beat++)
        if (met[beat] < journey->beats[beat].event)
            g_test_fail_printf("beat %d: met %d of %d", beat, met[beat],
                               journey->beats[beat].event);
}

static void test_generated(gconstpointer data) {
    const int beats = GPOINTER_TO_INT(data);
    const uint32_t levels = (beats < 60 ? 8U : 4U) * (g_test_thorough() ? 10 : 1);
    uint32_t heedless_caught = 0;
    for (uint32_t seed = 0; seed < levels; seed++) {
        g_autoptr(DwDocument) document = generate(beats, seed % 2, seed / 2 + 1);
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(dw_as_manor(document->level));
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        g_assert_cmpint(play(game, DW_PILOT_CAREFUL), ==, DW_OUTCOME_WON);
        check_visits(game, analysis->journey);
        g_assert_cmpint(game->player.place, ==,
                        seed % 2 ? dw_as_manor(document->level)->start : analysis->journey->goal);
        heedless_caught += play(game, DW_PILOT_HEEDLESS) == DW_OUTCOME_CAUGHT;
    }
    g_test_message("%u levels; the heedless player was caught in %u", levels, heedless_caught);
}

/* The key lies in b, to the west; the goal c is behind its door, to the east. */
static DwManor *house_with_key(void) {
    DwManor *manor = paced_from_text("bbbbaaaaaacccc", "ab ac", 'c');
    manor->rooms[1].keys = manor->doors[1].needs = dw_manor_name_key(manor, "brass");
    return manor;
}

static void test_key(void) {
    g_autoptr(DwGame) game = game_of(house_with_key(), "....");
    for (int attempt = 0; attempt < 2; attempt++, dw_game_restart(game)) {
        walk_to(game, (DwVec){10.5, 0.5}, 10);
        g_assert_cmpfloat(game->player.at.x, <, 9.9);
        g_assert_false(dw_world_sees(game->world, game->player.at, (DwVec){10.5, 0.5}));
        const DwScript *script = game->world->script;
        g_assert_cmpint(dw_game_gate_ahead(game), ==, 0);
        g_assert_cmpstr(script->keys[script->gates[0].key].title, ==, "Brass Key");
        walk_to(game, (DwVec){3.5, 0.5}, 10);
        g_assert_cmpint(count_events(game, DW_EVENT_KEY), ==, 1);
        walk_to(game, (DwVec){13.5, 0.5}, 10);
        g_assert_cmpint(game->outcome, ==, DW_OUTCOME_WON);
    }
}

static void test_bolt(void) {
    DwManor *manor = paced_from_text("acd bbb", "ac ab bc cd", 'd');
    manor->doors[0].opens_from = manor->doors[0].a.x == 1 ? DW_BOLT_A : DW_BOLT_B;
    g_autoptr(DwGame) game = game_of(manor, "....");
    walk_to(game, (DwVec){1.5, 0.5}, 5);
    g_assert_cmpint(game->player.place, ==, 0);
    const DwVec round[] = {{0.5, 0.5}, {0.5, 1.5}, {1.5, 1.5}, {1.5, 0.5}, {0.5, 0.5}, {1.5, 0.5}};
    for (int i = 0; i < DW_COUNT(round); i++) {
        walk_to(game, round[i], 5);
        g_assert_cmpfloat(dw_vec_distance(game->player.at, round[i]), <, 0.1);
    }
}

static void test_stage(void) {
    DwManor *manor = house_with_key();
    manor->rooms[0].scares.lights = 2;
    dw_manor_retrace(manor);
    dw_manor_set_beat_mood(manor, 2, 0, 0);
    g_autoptr(DwGame) game = game_of(manor, "..m.");
    stay(game, 5, false);
    g_assert_cmpint(game->monster_count, ==, 0);
    g_assert_cmpint(dw_progress_mood(game->progress, game->world, 0).lights, ==, 2);
    walk_to(game, (DwVec){2.5, 0.5}, 10);
    g_assert_cmpint(game->monster_count, ==, 1);
    g_assert_cmpint(game->monsters[0].place, ==, 0);
    g_assert_cmpint(dw_progress_mood(game->progress, game->world, 0).lights, ==, 0);
    walk_to(game, (DwVec){13.5, 0.5}, 30);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_CAUGHT);
}

static void test_tension_met(void) {
    DwManor *manor = house_with_key();
    manor->escape = true;
    manor->rooms[1].scares.lights = 1;
    manor->rooms[2].ambience = 3;
    g_autoptr(DwGame) game = game_of(manor, ".os.o");
    g_assert_cmpint(play(game, DW_PILOT_HEEDLESS), ==, DW_OUTCOME_WON);
    const DwReport *report = game->world->report;
    g_assert_cmpuint(game->record->visits->len, ==, 5);
    for (int beat = 0; beat < 5; beat++)
        g_assert_cmpfloat_with_epsilon(dw_record_tension_at(game->record, report, beat),
                                       report->tension[beat], 1e-9);
    g_assert_cmpfloat(report->tension[2], >, report->tension[0]);
    g_assert_cmpint(game->stinger_count, ==, 1);
}

static void test_only_the_goal_wins(void) {
    DwManor *manor = house_with_key();
    manor->escape = true;
    manor->rooms[1].item = true;
    g_autoptr(DwGame) game = game_of(manor, ".....");
    const DwVec start = game->player.at;
    walk_to(game, (DwVec){0.5, 0.5}, 10);
    g_assert_cmpint(count_events(game, DW_EVENT_ITEM), ==, 1);
    walk_to(game, (DwVec){13.5, 0.5}, 20);
    g_assert_cmpint(count_events(game, DW_EVENT_PRIZE), ==, 1);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_PLAYING);
    walk_to(game, start, 10);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_WON);
}

/* A chase begins in b, and the player stops just inside c. */
static DwOutcome wait_after_chase(bool safe) {
    DwManor *manor = paced_from_text("aabbbbbccccdd aabbbbbccccdd aabbbbbccccdd", "ab bc cd", 'd');
    manor->rooms[2].safe = safe;
    g_autoptr(DwGame) game = game_of(manor, ".c..");
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, DW_PILOT_CAREFUL);
    while (game->player.at.x < 8.5 && game->seconds < 60) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
    }
    g_assert_cmpint(count_events(game, DW_EVENT_NOTICED), ==, 1);
    stay(game, 12, false);
    g_assert_cmpint(game->monster_count, ==, !safe);
    return game->outcome;
}

static void test_chase(void) {
    g_assert_cmpint(wait_after_chase(false), ==, DW_OUTCOME_CAUGHT);
    g_assert_cmpint(wait_after_chase(true), ==, DW_OUTCOME_PLAYING);
}

/* One room of 7 by 7 on each of two floors, the goal upstairs. */
static DwManor *house_with_stair(DwBox box, DwCompass rises) {
    DwManor *manor = dw_manor_new_with_floors((DwFloors){0, 2, 7, 7}, 2);
    for (int level = 0; level < 2; level++) {
        for (int tile = 0; tile < 49; tile++) {
            const DwTile at = dw_floors_place(manor->floors, level, (DwTile){tile % 7, tile / 7});
            manor->tiles[at.y * manor->width + at.x] = (int16_t)level;
        }
    }
    manor->paced = true;
    manor->goal = 1;
    dw_manor_add_stair(manor, &(DwStair){box, rises});
    return manor;
}

static void test_stairs(void) {
    static const DwBox boxes[][2] = {
        {{3, 2, 4, 5}, {2, 3, 5, 4}}, /* in the open */
        {{0, 0, 1, 3}, {0, 0, 3, 1}}, /* in a corner, with one end against the wall */
        {{2, 1, 4, 5}, {1, 2, 5, 4}}, /* wide, and of even length */
    };
    for (int i = 0; i < DW_COUNT(boxes); i++) {
        for (DwCompass rises = 0; rises < DW_COMPASS_COUNT; rises++) {
            DwManor *manor = house_with_stair(boxes[i][rises % 2], rises);
            manor->escape = true;
            g_autoptr(DwGame) game = game_of(manor, "...");
            g_assert_cmpint(play(game, DW_PILOT_HEEDLESS), ==, DW_OUTCOME_WON);
            g_assert_cmpuint(game->record->visits->len, ==, 3);
        }
    }
}

/* The player stops on reaching the upper floor, out of sight of what is chasing them. */
static DwOutcome wait_upstairs(bool hide) {
    g_autoptr(DwGame) game = game_of(house_with_stair((DwBox){3, 2, 4, 5}, DW_COMPASS_NORTH), "c.");
    game->player.at = (DwVec){3.5, 5.5};
    game->player.facing = -G_PI_2;
    while (game->player.place == 0 && game->seconds < 5)
        dw_game_step(game, &(DwInput){.forward = 1});
    g_assert_cmpfloat_with_epsilon(game->player.at.x, 3.5 + 7 + DW_FLOOR_GAP, 1e-6);
    g_assert_cmpfloat(game->player.facing, ==, -G_PI_2);
    g_assert_cmpfloat(dw_world_between_floors(game->world, game->player.at), >, 0.8);
    stay(game, 10, hide);
    return game->outcome;
}

static void test_chase_upstairs(void) {
    g_assert_cmpint(wait_upstairs(false), ==, DW_OUTCOME_CAUGHT);
    g_assert_cmpint(wait_upstairs(true), ==, DW_OUTCOME_PLAYING);
}

static void assert_every_pixel_is_drawn(DwRenderer *renderer, const DwGame *game, DwCamera camera) {
    enum {
        WIDTH = 64,
        HEIGHT = 40
    };
    uint32_t pixels[WIDTH * HEIGHT] = {0};
    dw_renderer_draw(renderer, game, camera, &(DwPixels){pixels, WIDTH, HEIGHT, WIDTH});
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        g_assert_cmphex(pixels[i] >> 24, ==, 255);
}

/* Whatever state editing leaves a journey in, it can be walked about in. */
static void test_edited(void) {
    g_autoptr(DwRenderer) renderer = dw_renderer_new();
    g_autoptr(DwDocument) original = generate(24, true, 2);
    for (uint32_t seed = 0; seed < (g_test_thorough() ? 600 : 30); seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        DwManor *manor = dw_manor_copy(dw_as_manor(original->level));
        for (int i = dw_random_below(&random, 40); i > 0; i--)
            manor->tiles[dw_random_below(&random, manor->width * manor->height)] =
                (int16_t)dw_random_between(&random, DW_OUTSIDE, manor->room_count - 1);
        manor->start = seed % 3 ? manor->start : dw_random_below(&random, manor->room_count);
        manor->goal = dw_random_between(&random, -1, manor->room_count - 1);
        for (int room = 0; room < manor->room_count; room++)
            manor->rooms[room].scares.monster = dw_random_chance(&random, 0.2);
        g_autoptr(DwDocument) document = dw_document_new(&dw_manor_kind, manor, &original->intent);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        g_autoptr(DwPilot) pilot = dw_pilot_new(game, DW_PILOT_CAREFUL);
        for (int step = 0; step < 40 * DW_GAME_RATE; step++) {
            DwInput input = dw_pilot_decide(pilot);
            if (step / 200 % 3 == 2)
                input = (DwInput){
                    .forward = 1, .turn = 0.3 * (dw_random_unit(&random) - 0.5), .sprint = true};
            dw_game_step(game, &input);
            g_assert_true(dw_cell_is_open(dw_world_cell_at(game->world, game->player.at)));
            if (step % 100 == 0)
                assert_every_pixel_is_drawn(renderer, game,
                                            step % 500 ? DW_CAMERA_EYES : DW_CAMERA_OVERHEAD);
        }
    }
}

static void test_every_pixel_is_drawn(void) {
    g_autoptr(DwRenderer) renderer = dw_renderer_new();
    g_autoptr(DwDocument) document = generate(24, true, 1);
    g_autoptr(DwGame) game = dw_game_new(document, 1, NULL);
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, DW_PILOT_CAREFUL);
    for (int step = 0; game->outcome == DW_OUTCOME_PLAYING && game->seconds < 300; step++) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
        if (step % (dw_world_flight_at(game->world, game->player.at) ? 4 : 40) == 0)
            assert_every_pixel_is_drawn(renderer, game,
                                        step % 200 ? DW_CAMERA_EYES : DW_CAMERA_OVERHEAD);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/journey/key", test_key);
    g_test_add_func("/journey/bolt", test_bolt);
    g_test_add_func("/journey/stage", test_stage);
    g_test_add_func("/journey/tension-met", test_tension_met);
    g_test_add_func("/journey/only-the-goal-wins", test_only_the_goal_wins);
    g_test_add_func("/journey/chase", test_chase);
    g_test_add_func("/journey/stairs", test_stairs);
    g_test_add_func("/journey/chase-upstairs", test_chase_upstairs);
    g_test_add_data_func("/journey/generated/8", GINT_TO_POINTER(8), test_generated);
    g_test_add_data_func("/journey/generated/24", GINT_TO_POINTER(24), test_generated);
    g_test_add_data_func("/journey/generated/60", GINT_TO_POINTER(60), test_generated);
    g_test_add_func("/journey/edited", test_edited);
    g_test_add_func("/journey/every-pixel-is-drawn", test_every_pixel_is_drawn);
    return g_test_run();
}
