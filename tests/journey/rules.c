/* The journey and its rules, in a house small enough to follow by eye:
 *
 *     Study   | Passage |  Vault        The Vault needs the brass key, which lies in the Study.
 *     --------+---------+------         The Passage is bolted against the Hall.
 *     Parlour |  Hall   |  Bedroom */
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"
#include "core/manor/house/windows.h"
#include "core/manor/journey/shortest.h"
#include "tests/journey/support.h"

enum {
    HALL,
    PARLOUR,
    STUDY,
    PASSAGE,
    VAULT,
    BEDROOM,
};

enum {
    BOLTED_DOOR = 3,
    KEYED_DOOR = 4,
};

static const DwCurve curve = {7, .values = {0, 1, 1.5, 0.5, 2.5, 1.5, 3}};

static DwManor *small_house(void) {
    static const int plan[2][3] = {{STUDY, PASSAGE, VAULT}, {PARLOUR, HALL, BEDROOM}};
    static const char *const names[] = {"Hall", "Parlour", "Study", "Passage", "Vault", "Bedroom"};
    DwManor *manor = dw_manor_new(9, 6, 6);
    manor->paced = manor->has_entrance = true;
    manor->goal = VAULT;
    manor->entrance = (DwDoor){{4, 5}, {4, 6}};
    for (int tile = 0; tile < 9 * 6; tile++)
        manor->tiles[tile] = (int16_t)plan[tile / 27][tile % 9 / 3];
    for (int room = 0; room < 6; room++)
        dw_text_set_shared(&manor->rooms[room].name, names[room]);
    const DwKeys brass = manor->rooms[STUDY].keys = dw_manor_name_key(manor, "brass");
    const DwDoor doors[] = {{{2, 4}, {3, 4}},
                            {{1, 2}, {1, 3}},
                            {{2, 1}, {3, 1}},
                            {{4, 2}, {4, 3}, .opens_from = DW_BOLT_A},
                            {{5, 4}, {6, 4}, .needs = brass},
                            {{7, 2}, {7, 3}}};
    for (int door = 0; door < DW_COUNT(doors); door++)
        dw_manor_add_door(manor, &doors[door]);
    const DwBeat beats[] = {
        {HALL, .lights = 2},         {PARLOUR, DW_BEAT_OMEN, 1, 1}, {STUDY, DW_BEAT_STINGER, 1, 0},
        {PASSAGE, .lights = 2},      {HALL, DW_BEAT_MONSTER, 0, 4}, {BEDROOM, .ambience = 1},
        {VAULT, DW_BEAT_CHASE, 0, 4}};
    dw_manor_set_beats(manor, beats, DW_COUNT(beats));
    return manor;
}

static void assert_problems(const DwManor *manor, const char *expected) {
    g_autofree char *problems = problems_of(manor, &curve);
    g_assert_cmpstr(problems, ==, expected);
}

static void a_journey_is_measured(void) {
    g_autoptr(DwManor) manor = small_house();
    assert_problems(manor, "");
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    /* Darkness + sound + threat. The stinger comes over half the omen, and adds half of that. */
    const double stinger = 1 + 0.3125 / 2;
    const double monster = 1.25 + stinger * 0.2 * 0.6 / 2;
    const double expected[] = {0,
                               0.25 + 0.125 + 0.625,
                               0.25 + stinger,
                               stinger * 0.2,
                               1 + monster,
                               0.5 + 0.125 + 0.6 * monster,
                               3};
    g_assert_cmpint(analysis->path_length, ==, 7);
    for (int beat = 0; beat < 7; beat++)
        g_assert_cmpfloat_with_epsilon(analysis->tension[beat], expected[beat], 1e-9);
    const DwJourney *journey = analysis->journey;
    g_assert_cmpint(journey->beats[4].visit, ==, 1);
    g_assert_cmpint(journey->beats[1].stage, ==, 0);
    g_assert_cmpint(journey->beats[2].stage, ==, 1);
    g_assert_cmpint(dw_journey_beat_of_room(journey, HALL, 1), ==, 0);
    g_assert_cmpint(dw_journey_beat_of_room(journey, HALL, 2), ==, 4);
    g_assert_true(dw_journey_is_shut(journey, &journey->ways->ways[BOLTED_DOOR], 2));
    g_assert_false(dw_journey_is_shut(journey, &journey->ways->ways[BOLTED_DOOR], 3));
    g_assert_true(dw_journey_is_shut(journey, &journey->ways->ways[KEYED_DOOR], 1));
}

static void a_safe_room_ends_the_echo(void) {
    g_autoptr(DwManor) manor = small_house();
    manor->rooms[PASSAGE].safe = true;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_assert_cmpfloat(analysis->tension[3], ==, 0);
}

static void broken_progress_is_named(void) {
    g_autoptr(DwManor) behind = small_house();
    behind->rooms[BEDROOM].keys = behind->rooms[STUDY].keys;
    behind->rooms[STUDY].keys = 0;
    assert_problems(behind, "The Brass Key lies behind its own door");

    g_autoptr(DwManor) lost = small_house();
    lost->rooms[STUDY].keys = 0;
    assert_problems(lost, "A door needs the Brass Key, which lies nowhere");

    g_autoptr(DwManor) bolted = small_house();
    bolted->doors[5].opens_from = DW_BOLT_A;
    assert_problems(bolted, "The Vault is bolted from inside, and has no other way in");

    g_autoptr(DwManor) open = small_house();
    open->doors[KEYED_DOOR].needs = 0;
    assert_problems(open, "The goal can be reached without the Brass Key in the Study\n"
                          "The beats in the file are not a shortest way to the goal\n"
                          "The journey has 3 beats, but the curve has 7 points");

    g_autoptr(DwManor) unseen = small_house();
    unseen->doors[5].needs = unseen->doors[KEYED_DOOR].needs;
    unseen->doors[KEYED_DOOR].needs = 0;
    assert_problems(unseen, "The Brass Key is found before any of its doors is seen");
}

static void a_broken_house_is_named(void) {
    g_autoptr(DwManor) manor = small_house();
    manor->rooms[BEDROOM].is_private = true;
    manor->has_entrance = false;
    manor->tiles[0 * 9 + 0] = manor->tiles[0 * 9 + 1] = manor->tiles[1 * 9 + 0] = DW_OUTSIDE;
    assert_problems(manor, "Part of the Study is only one tile wide\n"
                           "The journey starts in the Hall, which has no front door\n"
                           "The only way to the Vault is through the Bedroom, which is private");
}

static void broken_pacing_is_named(void) {
    static const struct {
        int beat;
        DwBeatEvent event;
        int lights;
        const char *problem;
    } cases[] = {
        {0, DW_BEAT_NONE, 0, "The Hall is dark at beat 1, where the curve is calm"},
        {0, DW_BEAT_OMEN, 2, "The curve is too calm at beat 1 for an event"},
        {1, DW_BEAT_NONE, 1, "No omen comes before the first danger, at beat 5"},
        {4, DW_BEAT_MONSTER, 1, "The Hall is lit at beat 5, where the curve is tense"},
        {4, DW_BEAT_OMEN, 0, "The peak at beat 5 has no monster or chase"},
        {5, DW_BEAT_STINGER, 0, "The stingers at beats 3 and 6 are less than 4 beats apart"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwManor) manor = small_house();
        manor->beats[cases[i].beat].event = cases[i].event;
        manor->beats[cases[i].beat].lights = cases[i].lights;
        assert_problems(manor, cases[i].problem);
    }
    g_autoptr(DwManor) manor = small_house();
    manor->beats[5].event = manor->beats[6].event = DW_BEAT_MONSTER;
    manor->rooms[PARLOUR].safe = true;
    assert_problems(manor, "Beat 2 has an event, but the Parlour is a safe room\nBeats 5 to 7 all "
                           "have the same event");
}

static void beats_follow_a_changed_way(void) {
    g_autoptr(DwManor) manor = small_house();
    manor->escape = true;
    dw_manor_retrace(manor);
    g_assert_cmpint(manor->beat_count, ==, 9);
    g_assert_cmpint(manor->beats[7].room, ==, BEDROOM);
    int dangers = 0;
    for (int beat = 0; beat < manor->beat_count; beat++)
        dangers += dw_event_is_danger(manor->beats[beat].event);
    g_assert_cmpint(dangers, ==, 2);
    g_assert_cmpint(manor->beats[4].event, ==, DW_BEAT_MONSTER);
}

static void floors_keep_their_places(void) {
    g_autoptr(DwManor) manor = small_house();
    dw_manor_set_floors(manor, (DwFloors){-1, 3, 10, 7}, (DwTile){1, 0});
    g_assert_cmpint(manor->width, ==, 24);
    g_assert_cmpint(manor->height, ==, 18);
    g_assert_cmpint(dw_manor_room_at(manor, 15, 0), ==, STUDY);
    g_assert_cmpint(dw_floors_nearest(manor->floors, (DwTile){3, 12}), ==, 1);
    assert_problems(manor, "");
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) windows = dw_manor_windows(manor, analysis);
    /* Ten outer walls of three tiles, one of which has the front door in its middle. */
    g_assert_cmpuint(windows->len, ==, 9);
}

/* Every state, with nothing pruned: a room, and which of eight rooms have been entered. */
static int shortest_by_brute_force(const DwWays *ways) {
    int lengths[8][256] = {{0}};
    lengths[0][1] = 1;
    for (int length = 1; length < 60; length++) {
        for (int state = 0; state < 8 * 256; state++) {
            const int room = state / 256;
            const int entered = state % 256;
            if (lengths[room][entered] != length)
                continue;
            if (entered & 1 << ways->goal && (!ways->escape || room == 0))
                return length;
            DwKeys held = 0;
            for (int other = 0; other < 8; other++)
                held |= entered & 1 << other ? ways->keys[other] : 0;
            for (const DwHouseWay *way = ways->ways; way < ways->ways + ways->way_count; way++) {
                const int to = way->a + way->b - room;
                if ((way->a == room || way->b == room) && !(way->needs & ~held) &&
                    (way->bolt < 0 || entered & 1 << way->bolt) && !lengths[to][entered | 1 << to])
                    lengths[to][entered | 1 << to] = length + 1;
            }
        }
    }
    return 0;
}

static void shortest_walks_match_brute_force(void) {
    g_autoptr(DwPathfinder) finder = dw_pathfinder_new();
    int solved = 0;
    for (int trial = 0; trial < 400; trial++) {
        DwRandom random = dw_random_stream(9, (uint64_t)trial, 0);
        DwHouseWay *list = DW_NEW(DwHouseWay, 11);
        for (int way = 0; way < 11; way++) {
            const int a = way % 7 + 1;
            const int b = dw_random_below(&random, a);
            const int kind = dw_random_below(&random, 9);
            list[way] = (DwHouseWay){a,
                                     b,
                                     way,
                                     -1,
                                     kind < 3 ? dw_key(kind) : 0,
                                     kind == 3 || kind == 4 ? a : kind == 5 ? b : -1};
        }
        g_autoptr(DwWays) ways = dw_ways_new(8, list, 11);
        for (int key = 0; key < 3; key++)
            ways->keys[dw_random_below(&random, 8)] |= dw_key(key);
        ways->goal = 7;
        ways->escape = trial % 2;
        int rooms[64];
        const int length = dw_pathfinder_shortest(finder, ways, 64, rooms);
        g_assert_cmpint(length, ==, shortest_by_brute_force(ways));
        g_assert_true(length == 0 || dw_ways_allow_walk(ways, rooms, length, NULL));
        solved += length > 0;
    }
    g_assert_cmpint(solved, >, 100);
}

static void too_many_free_keys_are_refused(void) {
    DwHouseWay *list = DW_NEW(DwHouseWay, 60);
    for (int key = 0; key < 30; key++) {
        list[key] = (DwHouseWay){0, 1 + key, .bolt = -1};
        list[30 + key] =
            (DwHouseWay){key ? 30 + key : 0, 31 + key, .needs = dw_key(key), .bolt = -1};
    }
    g_autoptr(DwWays) ways = dw_ways_new(61, list, 60);
    for (int key = 0; key < 30; key++)
        ways->keys[1 + key] = dw_key(key);
    ways->goal = 60;
    g_autoptr(DwPathfinder) finder = dw_pathfinder_new();
    g_assert_cmpint(dw_pathfinder_shortest(finder, ways, DW_MAX_BEATS, NULL), ==,
                    DW_WALK_TOO_TANGLED);
}

void add_rule_tests(void) {
    g_test_add_func("/rules/measured", a_journey_is_measured);
    g_test_add_func("/rules/safe-room", a_safe_room_ends_the_echo);
    g_test_add_func("/rules/progress", broken_progress_is_named);
    g_test_add_func("/rules/house", a_broken_house_is_named);
    g_test_add_func("/rules/pacing", broken_pacing_is_named);
    g_test_add_func("/rules/retrace", beats_follow_a_changed_way);
    g_test_add_func("/rules/floors", floors_keep_their_places);
    g_test_add_func("/rules/shortest", shortest_walks_match_brute_force);
    g_test_add_func("/rules/tangled", too_many_free_keys_are_refused);
}
