/* The sounds of journeys: which each beat gets, and how the house is heard on the walk. */
#include "core/base/memory.h"
#include "core/document/format.h"
#include "core/document/search.h"
#include "core/document/sounds.h"
#include "core/export/soundscape.h"
#include "core/manor/edit/document.h"
#include "core/manor/floors.h"
#include "core/manor/journey/journey.h"
#include "core/manor/kind.h"

#include <math.h>

/* The sample's rooms, and the beats in which the player comes back to two of them. */
enum {
    HALL,
    CHAPEL,
    LANDING,
    BEDROOM,
    LANDING_AGAIN = 3,
    HALL_AGAIN = 4,
};

static DwDocument *sample(void) {
    return dw_document_load(
        g_test_get_filename(G_TEST_DIST, "sound/samples/two-floors.dread", NULL), NULL);
}

static DwDocument *generate(uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.model = DW_MODEL_PACED;
    intent.seed = seed;
    intent.curve = (DwCurve){.count = 24};
    for (int beat = 0; beat < intent.curve.count; beat++)
        intent.curve.values[beat] = 1.4 - 1.3 * cos(0.7 * beat);
    DwRequest request = dw_request_defaults(&intent);
    request.draft = true;
    return dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
}

/* Interned, so that names compare by address. */
static const char *heard(const DwDocument *document, int step) {
    g_autoptr(DwReport) report = dw_report_new(document);
    return g_intern_string(dw_report_step_sound(report, step));
}

static double dread_of(const char *sound) {
    const DwLibrary *library = dw_library_builtin();
    return dw_library_sound(library, dw_library_find(library, sound))->tension;
}

static DwDocument *reallocated(const DwDocument *document, DwAllocationMethod method, int shuffle) {
    g_auto(DwSoundSetup) setup = dw_sound_setup_copy(&document->sounds);
    setup.allocation = method;
    setup.shuffle = shuffle;
    return dw_document_with_sound_setup(document, &setup, DW_KEEP_NONE);
}

static void test_every_method_follows_ambience(void) {
    static const int by_rising_ambience[] = {0, 1, 5, 2, HALL_AGAIN};
    g_autoptr(DwDocument) loaded = sample();
    for (DwAllocationMethod method = 0; method < DW_ALLOCATION_COUNT; method++) {
        g_autoptr(DwDocument) document = reallocated(loaded, method, 1);
        const double sign = method == DW_ALLOCATION_SUSPENSE ? -1 : 1;
        for (int i = 1; i < DW_COUNT(by_rising_ambience); i++)
            g_assert_cmpfloat(sign * dread_of(heard(document, by_rising_ambience[i - 1])), <=,
                              sign * dread_of(heard(document, by_rising_ambience[i])));
        g_assert_true(heard(document, HALL_AGAIN) != heard(document, 0));
        g_assert_true(heard(document, LANDING_AGAIN) == heard(document, 1));
        const DwManor *manor = dw_as_manor(document->level);
        for (int beat = 0; beat < manor->beat_count; beat++)
            g_assert_cmpint(manor->beats[beat].sound != NULL, ==, beat == HALL_AGAIN);
    }
}

static void test_generated_sounds_are_in_order_and_settled(void) {
    for (uint32_t seed = 1; seed <= 4; seed++) {
        g_autoptr(DwDocument) document = generate(seed);
        g_autoptr(DwReport) report = dw_report_new(document);
        for (int a = 0; a < report->path_length; a++) {
            for (int b = 0; b < report->path_length; b++) {
                const bool calmer = report->places[report->path[a]].is_refuge ||
                                    report->steps[a].ambience < report->steps[b].ambience;
                if (calmer && !report->places[report->path[b]].is_refuge)
                    g_assert_cmpfloat(dread_of(report->steps[a].sound), <=,
                                      dread_of(report->steps[b].sound));
            }
        }
        g_autoptr(DwDocument) again = dw_document_copy(document);
        dw_document_allocate_sounds(again, DW_KEEP_MISSING);
        g_assert_true(dw_document_equal(again, document));
    }
}

static DwDocument *with_ambience(const DwDocument *document, int beat, int ambience) {
    g_autoptr(DwManor) manor = dw_manor_copy(dw_as_manor(document->level));
    dw_manor_set_beat_mood(manor, beat, DW_MAX_LIGHTS, ambience);
    return dw_document_with_manor(document, manor);
}

static void test_a_change_of_one_beat_changes_its_sound_alone(void) {
    g_autoptr(DwDocument) before = sample();
    g_autoptr(DwDocument) calmed = with_ambience(before, HALL_AGAIN, 0);
    g_assert_null(dw_as_manor(calmed->level)->beats[HALL_AGAIN].sound);
    g_autoptr(DwDocument) roused = with_ambience(before, LANDING_AGAIN, 4);
    g_assert_cmpfloat(dread_of(heard(roused, LANDING_AGAIN)), >, dread_of(heard(roused, 2)));
    for (int step = 0; step < 6; step++) {
        g_assert_cmpint(heard(calmed, step) == heard(before, step), ==, step != HALL_AGAIN);
        g_assert_cmpint(heard(roused, step) == heard(before, step), ==, step != LANDING_AGAIN);
    }
}

static void test_locks_keep_what_is_heard(void) {
    g_autoptr(DwDocument) loaded = sample();
    g_autoptr(DwManor) manor = dw_manor_copy(dw_as_manor(loaded->level));
    manor->beats[LANDING_AGAIN].locked = manor->beats[HALL_AGAIN].locked = true;
    g_autoptr(DwDocument) locked = dw_document_with_manor(loaded, manor);
    int hall_changes = 0;
    for (int shuffle = 1; shuffle <= 9; shuffle++) {
        g_autoptr(DwDocument) shuffled =
            reallocated(locked, shuffle % DW_ALLOCATION_COUNT, shuffle);
        g_assert_true(heard(shuffled, LANDING_AGAIN) == heard(loaded, LANDING_AGAIN));
        g_assert_true(heard(shuffled, HALL_AGAIN) == heard(loaded, HALL_AGAIN));
        hall_changes += heard(shuffled, 0) != heard(loaded, 0);
    }
    g_assert_cmpint(hall_changes, >, 0);

    g_autoptr(DwDocument) roused = with_ambience(locked, 1, 4);
    g_assert_true(heard(roused, LANDING_AGAIN) == heard(loaded, LANDING_AGAIN));
    g_assert_true(heard(roused, 1) != heard(loaded, 1));
}

static void test_a_given_sound_stays_in_its_beat(void) {
    g_autoptr(DwDocument) loaded = sample();
    g_autoptr(DwDocument) given = dw_document_give_step_sound(loaded, LANDING_AGAIN, "lost", true);
    g_autoptr(DwDocument) shuffled = reallocated(given, DW_ALLOCATION_MATCHED, 1);
    g_assert_cmpstr(heard(shuffled, LANDING_AGAIN), ==, "lost");
    g_assert_true(heard(shuffled, 1) == heard(loaded, 1));
    g_autoptr(DwReport) report = dw_report_new(shuffled);
    int place = -1;
    g_assert_cmpint(dw_report_count_missing_sounds(report, dw_library_builtin(), &place), ==, 1);
    g_assert_cmpint(place, ==, LANDING);

    g_autoptr(DwDocument) first = dw_document_give_step_sound(loaded, 1, "lost", false);
    g_assert_cmpstr(dw_as_manor(first->level)->rooms[LANDING].sound, ==, "lost");
    g_assert_cmpstr(heard(first, LANDING_AGAIN), ==, "lost");
}

static double gain_of(const DwSoundScene *scene, DwListener listener, int place) {
    DwHearing hearing;
    dw_sound_scene_hear(scene, &listener, &hearing);
    for (int i = 0; i < hearing.count; i++)
        if (!hearing.heard[i].is_monster && hearing.heard[i].index == place)
            return hearing.heard[i].gain;
    return 0;
}

static void test_floors_are_heard_by_their_stair(void) {
    g_autoptr(DwDocument) document = sample();
    g_autoptr(DwSoundscape) soundscape = dw_soundscape_new(document, dw_library_builtin());
    const DwSoundScene *scene = soundscape->scene;
    /* The stair's middle is at (0.5, 1.5), and the upper floor begins at x = 20. Five tiles away,
     * the gain is (exp(-5 / 2.5) - exp(-12 / 2.5)) / (1 - exp(-12 / 2.5)). */
    g_assert_cmpfloat_with_epsilon(gain_of(scene, (DwListener){HALL, {4.5, 4.5}}, LANDING), 0.12816,
                                   1e-5);
    g_assert_cmpfloat_with_epsilon(gain_of(scene, (DwListener){LANDING, {24.5, 4.5}}, HALL),
                                   0.12816, 1e-5);
    /* The landing is five tiles across the gap from here, and the bedroom is overhead. */
    g_assert_cmpfloat(gain_of(scene, (DwListener){CHAPEL, {15.5, 1.5}}, LANDING), ==, 0);
    g_assert_cmpfloat(gain_of(scene, (DwListener){CHAPEL, {8.5, 6.5}}, BEDROOM), ==, 0);
}

static void test_a_game_hears_rooms_as_their_stage_has_them(void) {
    g_autoptr(DwDocument) document = sample();
    const DwLibrary *library = dw_library_builtin();
    g_autoptr(DwSoundscape) soundscape = dw_soundscape_new(document, library);
    static const int steps[] = {0, 1, 2, 3, 4, 5, 99, 0}, hall_as_in[] = {0, 0, 4, 4, 4, 4, 4, 0};
    for (int i = 0; i < DW_COUNT(steps); i++) {
        dw_sound_scene_set_step(soundscape->scene, steps[i], &(DwListener){HALL, .in_game = true});
        g_assert_cmpint(soundscape->scene->places[HALL].sound, ==,
                        dw_library_find(library, heard(document, hall_as_in[i])));
    }
}

static void test_the_walk_never_jumps(void) {
    /* No tick falls on the very instant of a door, which belongs to either room. */
    static const double TICK = 0.0499;
    for (uint32_t seed = 0; seed <= 4; seed++) {
        g_autoptr(DwDocument) document = seed ? generate(seed) : sample();
        const DwManor *manor = dw_as_manor(document->level);
        g_autoptr(DwSoundscape) soundscape = dw_soundscape_new(document, dw_library_builtin());
        g_autofree int *ticks = DW_NEW(int, manor->beat_count);
        DwSoundSpot last = {0};
        for (int tick = 0; tick * TICK < dw_walk_seconds(soundscape->walk); tick++) {
            double step = 0;
            const DwListener listener = dw_walk_listener(soundscape->walk, tick * TICK, &step);
            const int beat = (int)(step + 0.5);
            g_assert_cmpint(listener.place, ==, manor->beats[beat].room);
            ticks[beat]++;
            bool inside = false;
            for (int corner = 0; corner < 4; corner++)
                inside |=
                    listener.place ==
                    dw_manor_room_at(manor, (int)floor(listener.at.x + 0.02 * (corner % 2) - 0.01),
                                     (int)floor(listener.at.y + (corner < 2 ? 0.01 : -0.01)));
            g_assert_true(inside);
            const DwSoundSpot at = {fmod(listener.at.x, manor->floors.width + DW_FLOOR_GAP),
                                    fmod(listener.at.y, manor->floors.height + DW_FLOOR_GAP)};
            if (tick > 0)
                g_assert_cmpfloat(dw_sound_spot_distance(last, at), <=,
                                  DW_WALK_SPEED * TICK + 1e-9);
            last = at;
        }
        for (int beat = 0; beat < manor->beat_count; beat++)
            g_assert_cmpfloat(ticks[beat] * TICK, >, 2.9);
    }
}

static void test_changed_doors_and_keys_are_counted(void) {
    g_autoptr(DwDocument) document = sample();
    g_autoptr(DwManor) manor = dw_manor_copy(dw_as_manor(document->level));
    g_assert_cmpint(dw_manor_kind.count_changed_tiles(document->level, manor), ==, 0);
    manor->rooms[LANDING].keys = manor->rooms[BEDROOM].keys;
    manor->rooms[BEDROOM].keys = 0;
    g_assert_cmpint(dw_manor_kind.count_changed_tiles(document->level, manor), ==, 1);
    manor->doors[0].needs = manor->doors[1].needs = 0;
    g_assert_cmpint(dw_manor_kind.count_changed_tiles(document->level, manor), ==, 2);
    dw_manor_remove_stair(manor, 0);
    g_assert_cmpint(dw_manor_kind.count_changed_tiles(manor, document->level), ==, 5);
}

static void test_the_fit_is_put_in_true_words(void) {
    static const struct {
        double error;
        const char *words;
    } cases[] = {{0, "exact fit"}, {0.05, "fits to 0.05"}, {0.4, "off the curve by 0.40"}};
    g_autoptr(DwDocument) document = sample();
    g_autoptr(DwReport) report = dw_report_new(document);
    g_array_set_size(report->problems, 0);
    for (int i = 0; i < DW_COUNT(cases); i++) {
        report->error = report->lowest_error = cases[i].error;
        g_autofree char *words = dw_report_describe_fit(report);
        g_assert_cmpstr(words, ==, cases[i].words);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/journey-sounds/every-method-follows-ambience",
                    test_every_method_follows_ambience);
    g_test_add_func("/journey-sounds/generated-sounds-are-in-order-and-settled",
                    test_generated_sounds_are_in_order_and_settled);
    g_test_add_func("/journey-sounds/a-change-of-one-beat-changes-its-sound-alone",
                    test_a_change_of_one_beat_changes_its_sound_alone);
    g_test_add_func("/journey-sounds/locks-keep-what-is-heard", test_locks_keep_what_is_heard);
    g_test_add_func("/journey-sounds/a-given-sound-stays-in-its-beat",
                    test_a_given_sound_stays_in_its_beat);
    g_test_add_func("/journey-sounds/floors-are-heard-by-their-stair",
                    test_floors_are_heard_by_their_stair);
    g_test_add_func("/journey-sounds/a-game-hears-rooms-as-their-stage-has-them",
                    test_a_game_hears_rooms_as_their_stage_has_them);
    g_test_add_func("/journey-sounds/the-walk-never-jumps", test_the_walk_never_jumps);
    g_test_add_func("/journey-sounds/changed-doors-and-keys-are-counted",
                    test_changed_doors_and_keys_are_counted);
    g_test_add_func("/journey-sounds/the-fit-is-put-in-true-words",
                    test_the_fit_is_put_in_true_words);
    return g_test_run();
}
