#include "core/base/memory.h"
#include "core/play/space.h"
#include "tests/play/houses.h"
#include "tests/play/pilot.h"

static DwGame *game_from_text(const char *rows, const char *doors, const char *monsters,
                              const char *items) {
    g_autoptr(DwDocument) document = house_from_text(rows, doors, monsters, items);
    return dw_game_new(document, 1, NULL);
}

static void hold(DwGame *game, DwInput input, double seconds) {
    for (int step = 0; step < seconds * DW_GAME_RATE; step++)
        dw_game_step(game, &input);
}

static void walk_to(DwGame *game, double x, double y, bool sprint) {
    for (int step = 0; dw_vec_distance(game->player.at, (DwVec){x, y}) > 0.1; step++) {
        g_assert_cmpint(step, <, 30 * DW_GAME_RATE);
        DwInput input = dw_avatar_steer(&game->player, 20 * (x - game->player.at.x),
                                        20 * (y - game->player.at.y), G_PI);
        input.sprint = sprint;
        dw_game_step(game, &input);
    }
}

static void fly(DwGame *game) {
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, DW_PILOT_CAREFUL);
    while (game->outcome == DW_OUTCOME_PLAYING && game->seconds < 300) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
    }
}

static int count_events(DwGame *game, DwEventKind kind) {
    int count = 0;
    for (DwEvent event; dw_game_next_event(game, &event);)
        count += event.kind == kind;
    return count;
}

/* Stands the first monster on a spot, staring along `facing` for a long time. */
static DwMonster *post_monster(DwGame *game, DwVec at, double facing) {
    DwMonster *monster = &game->monsters[0];
    monster->at = at;
    monster->facing = monster->gaze = facing;
    monster->timer = 1000;
    return monster;
}

static void test_walls_and_doors(void) {
    g_autoptr(DwGame) game = game_from_text("aabb aabb aabb", "ab", "", "");
    walk_to(game, 0.5, 2.5, false);
    game->player.facing = 0;
    hold(game, (DwInput){.forward = 1, .sprint = true}, 2);
    g_assert_cmpfloat_with_epsilon(game->player.at.x, 2 - DW_WALL_HALF - DW_AVATAR_RADIUS, 1e-6);
    g_assert_false(dw_world_sees(game->world, game->player.at, (DwVec){2.5, 2.5}));
    g_assert_true(dw_world_sees(game->world, (DwVec){0.5, 0.5}, (DwVec){3.5, 0.5}));
    /* Pressed against the wall, the player slides along it and in at the door. */
    hold(game, (DwInput){.forward = 1, .right = -1}, 4);
    g_assert_cmpint(game->player.place, ==, 1);
    g_assert_cmpint(count_events(game, DW_EVENT_ENTERED), ==, 2);
}

static void test_senses(void) {
    static const struct {
        double distance, facing;
        DwInput input;
        bool noticed;
    } cases[] = {
        {4, G_PI, {.forward = 0}, true},
        {8, G_PI, {.forward = 0}, false},
        {4, 0, {.forward = 0}, false},
        {4, 0, {.forward = -1, .sprint = true}, true},
        {4, G_PI, {.forward = -1, .sneak = true}, false},
        {2, G_PI, {.forward = -1, .sneak = true}, true},
        {1, G_PI, {.sneak = true}, false},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwGame) game = game_from_text("aaaaaaaaaaaa", "", "a", "");
        game->player.at = (DwVec){0.4, 0.5};
        game->player.facing = 0;
        post_monster(game, (DwVec){0.4 + cases[i].distance, 0.5}, cases[i].facing);
        hold(game, cases[i].input, 1);
        g_assert_cmpint(count_events(game, DW_EVENT_NOTICED), ==, cases[i].noticed);
    }
}

static void test_caught_and_restart(void) {
    g_autoptr(DwGame) game = game_from_text("aaabbbbb", "ab", "b", "");
    const DwVec start = game->player.at;
    const DwVec lair = game->monsters[0].at;
    post_monster(game, lair, G_PI);
    hold(game, (DwInput){0}, 6);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_CAUGHT);
    g_assert_cmpint(count_events(game, DW_EVENT_CAUGHT), ==, 1);
    g_assert_cmpfloat(game->record->seconds, <, 5);
    g_autoptr(DwRecord) kept = dw_record_copy(game->record);
    hold(game, (DwInput){.forward = 1}, 1);
    g_assert_cmpfloat(dw_vec_distance(game->player.at, start), <, 0.2);

    dw_game_restart(game);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_PLAYING);
    g_assert_cmpfloat(dw_vec_distance(game->monsters[0].at, lair), ==, 0);
    g_assert_cmpfloat(dw_record_highest(game->record), ==, 0);
    g_assert_cmpfloat(dw_record_highest(kept), ==, 1.5);
    g_autofree char *summary = dw_record_summary(kept);
    g_assert_true(g_str_has_prefix(summary, "Caught after 0:0") &&
                  g_str_has_suffix(summary, "1 chase"));
}

static void test_gives_up_and_goes_home(void) {
    g_autoptr(DwGame) game =
        game_from_text("aaabbb a..... a..... a..... aaaaaa .....a .....a", "ab", "b", "");
    game->player.at = (DwVec){0.5, 0.5};
    const DwMonster *monster = post_monster(game, (DwVec){5.5, 0.5}, G_PI);
    hold(game, (DwInput){0}, 1.5);
    g_assert_cmpint(monster->state, ==, DW_MONSTER_CHASING);
    walk_to(game, 0.5, 4.5, true);
    walk_to(game, 5.5, 4.5, true);
    g_assert_cmpint(dw_world_cell_at(game->world, monster->at).place, ==, 0);
    walk_to(game, 5.5, 6.5, true);
    hold(game, (DwInput){0}, 25);
    g_assert_cmpint(count_events(game, DW_EVENT_LOST), ==, 1);
    g_assert_cmpint(dw_world_cell_at(game->world, monster->at).place, ==, 1);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_PLAYING);
}

static void test_patrol_covers_its_room(void) {
    g_autoptr(DwGame) game = game_from_text("abbb abbb abcc abcc", "ab bc", "b", "");
    bool trodden[4][4] = {{false}};
    int tiles = 0;
    for (int step = 0; step < 300 * DW_GAME_RATE; step++) {
        dw_game_step(game, &(DwInput){.sneak = true});
        const DwVec at = game->monsters[0].at;
        g_assert_cmpint(dw_world_place_of_tile(game->world, (int)at.x, (int)at.y), ==, 1);
        tiles += !trodden[(int)at.y][(int)at.x];
        trodden[(int)at.y][(int)at.x] = true;
    }
    g_assert_cmpint(tiles, ==, 8);
}

static void test_sprint_runs_out(void) {
    g_autoptr(DwGame) game = game_from_text("aaa aaa", "", "", "");
    hold(game, (DwInput){.forward = 1, .sprint = true}, 3);
    g_assert_cmpint(game->player.gait, ==, DW_GAIT_SPRINTING);
    hold(game, (DwInput){.forward = 1, .sprint = true}, 2);
    g_assert_cmpint(game->player.gait, ==, DW_GAIT_WALKING);
}

static void test_tension_met(void) {
    g_autoptr(DwDocument) document =
        house_from_text("aabbbcccdddee aabbbcccdddee", "ab bc cd de", "bc", "e");
    house_manor(document)->rooms[2].scares.stingers = 3;
    house_manor(document)->rooms[3].scares.lights = 1;
    g_autoptr(DwGame) game = dw_game_new(document, 1, NULL);
    g_assert_true(isnan(dw_record_tension_at(game->record, game->world->report, 1)));
    fly(game);
    g_assert_cmpint(game->outcome, ==, DW_OUTCOME_WON);
    g_assert_cmpint(count_events(game, DW_EVENT_STINGER), ==, 3);
    static const double expected[] = {0, 1, 2.75, 2, 1.5};
    for (int step = 0; step < DW_COUNT(expected); step++)
        g_assert_cmpfloat(dw_record_tension_at(game->record, game->world->report, step), ==,
                          expected[step]);
}

static void test_detour_lets_tension_fall(void) {
    g_autoptr(DwRecord) record = dw_record_new(3);
    dw_record_enter(record, 0, 0);
    dw_record_enter(record, 1, 1);
    dw_record_meet(record, (DwScares){true, 2, 0}, 1);
    dw_record_enter(record, 7, -1);
    const DwVisit *detour = &g_array_index(record->visits, DwVisit, 2);
    g_assert_cmpfloat(detour[-1].tension, ==, 2);
    g_assert_cmpfloat(detour->tension, ==, 1.5);
    g_assert_cmpint(detour->step, ==, 1);
}

static void test_side_item_does_not_win(void) {
    g_autoptr(DwGame) game = game_from_text("aabbcc", "ab bc", "", "bc");
    fly(game);
    g_assert_cmpint(game->player.place, ==, 2);
    g_assert_cmpint(count_events(game, DW_EVENT_ITEM), ==, 1);
}

static void test_frame_rate_does_not_matter(void) {
    static const int rates[] = {60, 20, 144};
    DwVec ends[DW_COUNT(rates)][2];
    for (int i = 0; i < DW_COUNT(rates); i++) {
        g_autoptr(DwGame) game = game_from_text("aaaaaaaa aaaaaaaa bbbbbbbb", "", "b", "");
        dw_game_advance(game, &(DwInput){.turn = 0.2}, 0);
        for (int frame = 0; frame < 8 * rates[i]; frame++)
            dw_game_advance(game, &(DwInput){.forward = 0.1}, 1.0 / rates[i]);
        g_assert_cmpfloat_with_epsilon(game->player.facing, game->world->start_facing + 0.2, 1e-9);
        ends[i][0] = game->player.at;
        ends[i][1] = game->monsters[0].at;
        g_assert_cmpmem(ends[i], sizeof ends[i], ends[0], sizeof ends[0]);
    }
}

static void test_no_floor(void) {
    g_autoptr(DwDocument) document = house_from_text("a", "", "a", "a");
    house_manor(document)->tiles[0] = DW_OUTSIDE;
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_game_new(document, 1, &error));
    g_assert_error(error, DW_ERROR, DW_ERROR_IMPOSSIBLE);
}

static void assert_clear_of_walls(const DwWorld *world, DwVec at) {
    for (int way = 0; way < 8; way++)
        g_assert_true(
            dw_cell_is_open(dw_world_cell_at(world, dw_vec_ahead(at, way * G_PI / 4, 0.15))));
}

static void test_nobody_passes_through_walls(void) {
    for (uint64_t seed = 0; seed < 150; seed++) {
        g_autoptr(DwDocument) document = house_at_random(seed);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        DwRandom random = dw_random_stream(seed, 1, 0);
        for (int step = 0; game && step < 15 * DW_GAME_RATE; step++) {
            const DwVec before = game->player.at;
            dw_game_step(game, &(DwInput){1, 0.5, dw_random_unit(&random) - 0.5, .sprint = true});
            g_assert_true(dw_world_sees(game->world, before, game->player.at));
            assert_clear_of_walls(game->world, game->player.at);
            for (int i = 0; i < game->monster_count; i++)
                assert_clear_of_walls(game->world, game->monsters[i].at);
            if (game->outcome != DW_OUTCOME_PLAYING)
                dw_game_restart(game);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/game/walls-and-doors", test_walls_and_doors);
    g_test_add_func("/game/senses", test_senses);
    g_test_add_func("/game/caught-and-restart", test_caught_and_restart);
    g_test_add_func("/game/gives-up-and-goes-home", test_gives_up_and_goes_home);
    g_test_add_func("/game/patrol-covers-its-room", test_patrol_covers_its_room);
    g_test_add_func("/game/sprint-runs-out", test_sprint_runs_out);
    g_test_add_func("/game/tension-met", test_tension_met);
    g_test_add_func("/game/detour-lets-tension-fall", test_detour_lets_tension_fall);
    g_test_add_func("/game/side-item-does-not-win", test_side_item_does_not_win);
    g_test_add_func("/game/frame-rate-does-not-matter", test_frame_rate_does_not_matter);
    g_test_add_func("/game/no-floor", test_no_floor);
    g_test_add_func("/game/nobody-passes-through-walls", test_nobody_passes_through_walls);
    return g_test_run();
}
