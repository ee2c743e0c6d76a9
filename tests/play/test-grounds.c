/* The playtest outdoors. With `-m thorough` the scripted players cross twenty times as many. */
#include "core/base/memory.h"
#include "core/export/soundscape.h"
#include "core/play/renderer.h"
#include "core/play/space.h"
#include "tests/draw/yards.h"
#include "tests/play/pilot.h"

static DwGame *game_from_text(const char *rows) {
    g_autoptr(DwDocument) document = yard_from_text(rows, 2);
    return dw_game_new(document, 1, NULL);
}

static void walk(DwGame *game, double east, double south, double seconds) {
    for (int step = 0; step < seconds * DW_GAME_RATE; step++) {
        const DwInput input = dw_avatar_steer(&game->player, east, south, G_PI);
        dw_game_step(game, &input);
    }
}

static DwOutcome play(DwGame *game, DwPilotManner manner) {
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, manner);
    dw_game_restart(game);
    while (game->outcome == DW_OUTCOME_PLAYING && game->seconds < 1800) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
    }
    return game->outcome;
}

static void test_nobody_enters_or_squeezes_past_blocked_tiles(void) {
    g_autoptr(DwGame) game = game_from_text("S..h.. ..Y... .w.... +..... +....G");
    g_assert_null(game);
    g_autoptr(DwDocument) document = yard_from_text("..Gh.. ..Y... Sw.... +..... +.....", 2);
    game = dw_game_new(document, 1, NULL);
    game->world->things[game->world->goal].at.x = -9;
    DwRandom random = dw_random_stream(1, 0, 0);
    for (int leg = 0; leg < 400; leg++) {
        const DwVec way = dw_vec_ahead((DwVec){0}, 2 * G_PI * dw_random_unit(&random), 1);
        walk(game, way.x, way.y, 0.7);
        const DwVec at = game->player.at;
        g_assert_true(at.x > 0 && at.y > 0 && (int)at.x + (int)at.y < 3);
    }
    g_assert_cmpfloat(game->player.walked, >, 100);
}

static void test_sight(void) {
    static const struct {
        const char *rows;
        bool seen;
    } cases[] = {{"S...G .....", true}, {"S.+.G .....", true},  {"S.w.G .....", true},
                 {"S.h.G .....", true}, {"S.Y.G .....", false}, {"S.~.G .....", false},
                 {"S...G ~~~~~", true}};
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwGame) game = game_from_text(cases[i].rows);
        g_assert_cmpint(dw_world_sees(game->world, (DwVec){0.5, 0.5}, (DwVec){4.5, 0.5}), ==,
                        cases[i].seen);
        /* What stands in the fog's first tile can just be made out. */
        g_assert_true(dw_world_sees(game->world, (DwVec){2.5, 0.5}, (DwVec){2.5, 1.5}) ||
                      !dw_grounds_is_walkable(dw_as_grounds(game->world->level), 2));
    }
}

static void test_jumpscares_fire_once_and_apart(void) {
    g_autoptr(DwGame) calm = game_from_text("S..................G");
    g_assert_cmpint(play(calm, DW_PILOT_HEEDLESS), ==, DW_OUTCOME_WON);
    g_assert_cmpint(calm->stinger_count, ==, 0);
    /* Of ten cells of fog, the first and the eighth. */
    g_autoptr(DwGame) game = game_from_text("S....~~~~~~~~~~....G");
    for (int lap = 0; lap < 2; lap++) {
        walk(game, 1, 0, 10);
        walk(game, -1, 0, 10);
    }
    g_assert_cmpint(game->stinger_count, ==, 2);
}

static void rouse(DwGame *game) {
    game->monsters[0].facing = game->monsters[0].gaze =
        dw_vec_bearing(game->monsters[0].at, game->player.at);
    walk(game, 0, 0, 1);
    g_assert_true(dw_monster_hunts(&game->monsters[0]));
}

static void test_monster_goes_round_a_fence(void) {
    g_autoptr(DwGame) game = game_from_text("S.+.M ..+.. ..+.. G....");
    rouse(game);
    walk(game, 0, 0, 8);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_CAUGHT);
}

static void test_monster_tires_of_a_closed_fence(void) {
    g_autoptr(DwGame) game = game_from_text("S.+.M ..+.. G.+..");
    rouse(game);
    walk(game, 0, 0, 4);
    g_assert_false(dw_monster_hunts(&game->monsters[0]));
    g_assert_cmpfloat(game->monsters[0].at.x, >, 3);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_PLAYING);
}

/* The monster is two steps from the route, which is worth 1. */
static void test_tension_met(void) {
    g_autoptr(DwGame) game = game_from_text("S..........G ++++++++++++ .......+M+..");
    g_assert_cmpint(play(game, DW_PILOT_CAREFUL), ==, DW_OUTCOME_WON);
    g_assert_cmpfloat(dw_record_tension_at(game->record, game->world->report, 0), ==, 0);
    g_assert_cmpfloat(dw_record_tension_at(game->record, game->world->report, 1), ==, 1);
}

static void test_generated(void) {
    const uint32_t levels = g_test_thorough() ? 120 : 6;
    uint32_t won = 0, heedless_caught = 0;
    for (uint32_t seed = 0; seed < levels; seed++) {
        g_autoptr(DwDocument) document = yard_generate(DW_METHOD_DEFAULT, seed, 0);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        won += play(game, DW_PILOT_CAREFUL) == DW_OUTCOME_WON;
        if (game->outcome != DW_OUTCOME_WON)
            g_test_message("seed %u: outcome %d at %g, %g", seed, game->outcome, game->player.at.x,
                           game->player.at.y);
        heedless_caught += play(game, DW_PILOT_HEEDLESS) == DW_OUTCOME_CAUGHT;
    }
    g_test_message("%u levels; the careful player won %u, and the heedless was caught in %u",
                   levels, won, heedless_caught);
    g_assert_cmpuint(won, ==, levels);
    g_assert_cmpuint(heedless_caught, >, 0);
}

static void test_the_walk_follows_the_route(void) {
    g_autoptr(DwDocument) document = yard_from_text("S.... ++++. G..M.", 2);
    g_autoptr(DwSoundscape) soundscape = dw_soundscape_new(document, dw_library_builtin());
    const DwSoundScene *scene = soundscape->scene;
    g_assert_cmpint(scene->monster_count, ==, 1);
    g_assert_true(scene->monsters[0].at.x == 3.5 && scene->monsters[0].at.y == 2.5);
    g_assert_true(scene->openings[0].at.x == 4.5 && scene->openings[0].at.y == 1);
    /* Ten moves, and two seconds at each end. */
    g_assert_cmpfloat_with_epsilon(dw_walk_seconds(soundscape->walk), 4 + 10 / DW_WALK_SPEED, 1e-9);
    const DwListener halfway = dw_walk_listener(soundscape->walk, 2 + 5 / DW_WALK_SPEED, NULL);
    g_assert_cmpfloat(dw_sound_spot_distance(halfway.at, (DwSoundSpot){4.5, 1.5}), <, 1e-9);
    g_assert_cmpint(halfway.place, ==, 1);
}

static GBytes *draw(DwRenderer *renderer, const DwGame *game, int width, int height) {
    const DwPixels frame = {DW_NEW(uint32_t, width * height), width, height, width};
    dw_renderer_draw(renderer, game, DW_CAMERA_OVERHEAD, &frame);
    return g_bytes_new_take(frame.pixels, sizeof *frame.pixels * (size_t)(width * height));
}

static void test_view(void) {
    g_autoptr(DwRenderer) renderer = dw_renderer_new();
    static const char *const screens[] = {"S.+.M..............G ....................",
                                          "S.Y.M..............G ....................",
                                          "S.~.M..............G ...................."};
    for (int i = 0; i < DW_COUNT(screens); i++) {
        g_autoptr(DwGame) game = game_from_text(screens[i]);
        g_assert_false(dw_world_has_camera(game->world, DW_CAMERA_EYES));
        g_autoptr(GBytes) with = draw(renderer, game, 240, 150);
        game->monster_count = 0;
        g_autoptr(GBytes) without = draw(renderer, game, 240, 150);
        g_assert_cmpint(g_bytes_equal(with, without), ==, i > 0);
        /* Scenery that has scrolled away, or was painted for another size, comes back the same. */
        const DwVec start = game->player.at;
        game->player.at.x = 19.5;
        g_bytes_unref(draw(renderer, game, i ? 240 : 1, i ? 150 : 1));
        game->player.at = start;
        g_autoptr(GBytes) again = draw(renderer, game, 240, 150);
        g_assert_true(g_bytes_equal(again, without));
    }
}

/* Grass of this size, to be crossed from corner to corner. */
static DwGame *open_field(int width, int height) {
    g_autoptr(GString) rows = g_string_new(NULL);
    for (int cell = 0; cell < width * height; cell++) {
        g_string_append(rows, cell > 0 && cell % width == 0 ? " " : "");
        g_string_append_c(rows, cell == 0 ? 'S' : cell == width * height - 1 ? 'G' : '.');
    }
    return game_from_text(rows->str);
}

/* Whether some pixel of a column or a row is as green as grass by moonlight. */
static bool shows_grass(GBytes *frame, int first, int stride, int count) {
    const uint32_t *pixels = g_bytes_get_data(frame, NULL);
    for (int i = 0; i < count; i++) {
        const uint32_t pixel = pixels[first + i * stride];
        if ((pixel >> 8 & 255) > (pixel >> 16 & 255) + 2)
            return true;
    }
    return false;
}

static void test_camera_keeps_to_the_map(void) {
    enum {
        WIDTH = 240,
        HEIGHT = 150
    };
    g_autoptr(DwRenderer) renderer = dw_renderer_new();
    g_autoptr(DwGame) game = open_field(30, 20);
    static const DwVec spots[] = {{0.5, 0.5}, {29.5, 0.5}, {0.5, 19.5}, {29.5, 19.5}, {15, 10}};
    for (int i = 0; i < DW_COUNT(spots); i++) {
        game->player.at = spots[i];
        g_autoptr(GBytes) frame = draw(renderer, game, WIDTH, HEIGHT);
        g_assert_true(shows_grass(frame, 0, WIDTH, HEIGHT));
        g_assert_true(shows_grass(frame, WIDTH - 1, WIDTH, HEIGHT));
        g_assert_true(shows_grass(frame, 0, 1, WIDTH));
        g_assert_true(shows_grass(frame, (HEIGHT - 1) * WIDTH, 1, WIDTH));
    }
    /* Ten tiles of 14 pixels cannot fill the width, so they leave 50 on each side. */
    g_autoptr(DwGame) narrow = open_field(10, 20);
    g_autoptr(GBytes) frame = draw(renderer, narrow, WIDTH, HEIGHT);
    for (int x = 0; x < WIDTH; x++)
        g_assert_cmpint(shows_grass(frame, x, WIDTH, HEIGHT), ==, x >= 50 && x < 190);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/outdoors/blocked-tiles", test_nobody_enters_or_squeezes_past_blocked_tiles);
    g_test_add_func("/outdoors/sight", test_sight);
    g_test_add_func("/outdoors/jumpscares", test_jumpscares_fire_once_and_apart);
    g_test_add_func("/outdoors/monster-goes-round-a-fence", test_monster_goes_round_a_fence);
    g_test_add_func("/outdoors/monster-tires", test_monster_tires_of_a_closed_fence);
    g_test_add_func("/outdoors/tension-met", test_tension_met);
    g_test_add_func("/outdoors/generated", test_generated);
    g_test_add_func("/outdoors/the-walk-follows-the-route", test_the_walk_follows_the_route);
    g_test_add_func("/outdoors/view", test_view);
    g_test_add_func("/outdoors/camera", test_camera_keeps_to_the_map);
    return g_test_run();
}
