/* Scripted players finish levels, through the inputs that a person has. With `-m thorough` they
 * play ten times as many. */
#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/manor/kind.h"
#include "core/manor/size.h"
#include "core/play/space.h"
#include "core/tension/shapes.h"
#include "tests/play/houses.h"
#include "tests/play/pilot.h"

static DwOutcome play(DwGame *game, DwPilotManner manner) {
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, manner);
    dw_game_restart(game);
    while (game->outcome == DW_OUTCOME_PLAYING && game->seconds < 900) {
        const DwInput input = dw_pilot_decide(pilot);
        dw_game_step(game, &input);
    }
    return game->outcome;
}

static uint32_t scaled(uint32_t count) {
    return g_test_thorough() ? 10 * count : count;
}

static DwDocument *generate(DwMethod method, uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.method = method;
    intent.model = method == DW_METHOD_PAPER ? DW_MODEL_CLASSIC : DW_MODEL_FINE;
    intent.seed = seed;
    intent.curve = *dw_shape_curve((DwShape)(seed % DW_SHAPE_COUNT));
    DwRequest request = dw_request_defaults(&intent);
    request.draft = true;
    request.threads = 1;
    /* In turn: the suggested size, the tightest allowed, and a large one. */
    if (seed % 3 > 0) {
        request.width = request.height = seed % 3 == 1 ? DW_MANOR_MIN_SIDE : 36;
        dw_manor_grow_size(intent.curve.count, method, &request.width, &request.height);
    }
    g_autoptr(GError) error = NULL;
    DwDocument *document = dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return document;
}

static void test_generated(gconstpointer data) {
    const DwMethod method = (DwMethod)GPOINTER_TO_INT(data);
    const uint32_t levels = scaled(method == DW_METHOD_PAPER ? 12 : 24);
    uint32_t heedless_caught = 0;
    for (uint32_t seed = 0; seed < levels; seed++) {
        g_autoptr(DwDocument) document = generate(method, seed);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        g_assert_cmpint(play(game, DW_PILOT_CAREFUL), ==, DW_OUTCOME_WON);
        heedless_caught += play(game, DW_PILOT_HEEDLESS) == DW_OUTCOME_CAUGHT;
    }
    g_test_message("%u levels; the heedless player was caught in %u", levels, heedless_caught);
    g_assert_cmpuint(heedless_caught, >, levels / 2);
}

static void test_tightest_rooms(void) {
    static const char *const plans[] = {
        "aabbccdd aabbccdd aabbccdd",
        "aaaaaabbbbbbccccccdddddd",
        "abcd",
        "aabbbb ....b. ddccb. ddcccc",
    };
    for (int plan = 0; plan < DW_COUNT(plans); plan++) {
        g_autoptr(DwDocument) document = house_from_text(plans[plan], "ab bc cd", "abcd", "d");
        for (uint32_t seed = 0; seed < scaled(25); seed++) {
            g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
            g_assert_cmpint(play(game, DW_PILOT_CAREFUL), ==, DW_OUTCOME_WON);
        }
    }
}

static void test_broken_houses(void) {
    uint32_t won = 0;
    for (uint32_t seed = 0; seed < scaled(200); seed++) {
        g_autoptr(DwDocument) document = house_at_random(seed);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        if (!game || game->world->goal < 0)
            continue;
        const DwVec goal = game->world->things[game->world->goal].at;
        g_autofree int *steps = dw_world_count_steps(game->world, game->player.at);
        if (steps[(int)goal.y * game->world->width + (int)goal.x] < 0)
            continue;
        g_assert_cmpint(play(game, DW_PILOT_CAREFUL), ==, DW_OUTCOME_WON);
        won++;
    }
    g_assert_cmpuint(won, >, 50);
}

static void test_replay_is_exact(void) {
    g_autoptr(DwDocument) document = generate(DW_METHOD_DEFAULT, 0);
    g_autoptr(DwGame) game = dw_game_new(document, 1, NULL);
    g_autoptr(DwGame) other = dw_game_new(document, 2, NULL);
    play(game, DW_PILOT_CAREFUL);
    const DwVec end = game->player.at;
    const double seconds = game->seconds;
    play(game, DW_PILOT_CAREFUL);
    g_assert_cmpmem(&end, sizeof end, &game->player.at, sizeof end);
    g_assert_cmpfloat(game->seconds, ==, seconds);
    play(other, DW_PILOT_CAREFUL);
    g_assert_cmpfloat(other->seconds, !=, seconds);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/pilot/default-method", GINT_TO_POINTER(DW_METHOD_DEFAULT),
                         test_generated);
    g_test_add_data_func("/pilot/paper-method", GINT_TO_POINTER(DW_METHOD_PAPER), test_generated);
    g_test_add_func("/pilot/tightest-rooms", test_tightest_rooms);
    g_test_add_func("/pilot/broken-houses", test_broken_houses);
    g_test_add_func("/pilot/replay-is-exact", test_replay_is_exact);
    return g_test_run();
}
