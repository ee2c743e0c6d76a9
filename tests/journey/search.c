#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/format.h"
#include "core/manor/journey/describe.h"
#include "core/manor/search/paced/ideas.h"
#include "core/manor/walls.h"
#include "tests/journey/support.h"
#include "tests/support/evolve.h"

static DwJourneyCounts counts_of(const DwManor *manor) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    return dw_journey_count(manor, analysis);
}

static char *text_of(const DwManor *manor) {
    g_autoptr(json_t) json = dw_manor_to_json(manor);
    return dw_json_print(json);
}

static bool same_walls(const DwManor *a, const DwManor *b) {
    return a->width == b->width && a->height == b->height &&
           !memcmp(a->tiles, b->tiles, (size_t)(a->width * a->height) * sizeof *a->tiles);
}

static void assert_no_way_through_private_rooms(const DwManor *manor) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    for (int beat = 1; beat < analysis->path_length; beat++)
        if (manor->rooms[analysis->path[beat - 1]].is_private &&
            !manor->rooms[analysis->path[beat]].is_private)
            g_assert_cmpint(analysis->journey->beats[beat].visit, >, 0);
}

static void assert_sound_follows_the_curve(const DwManor *manor, const DwCurve *curve) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    for (int beat = 0; beat < curve->count; beat++) {
        const int ambience = analysis->journey->beats[beat].ambience;
        g_assert_true(curve->values[beat] > 0.5 || ambience <= 1);
        g_assert_true(curve->values[beat] < 2.25 || ambience >= 3);
    }
}

static void journeys_of_any_length_are_valid(void) {
    static const int lengths[] = {2, 3, 4, 6, 7, 9, 12, 16, 20, 24, 24, 24, 31, 40, 60};
    double error = 0;
    for (int i = 0; i < DW_COUNT(lengths); i++) {
        const DwIntent intent = paced_intent(freehand_curve(lengths[i], (uint32_t)i), (uint32_t)i);
        g_autoptr(DwManor) manor = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        assert_valid_journey(manor, &intent.curve);
        assert_no_way_through_private_rooms(manor);
        assert_sound_follows_the_curve(manor, &intent.curve);
        error += error_of(manor, &intent.curve) / DW_COUNT(lengths);
        if (lengths[i] < 24)
            continue;
        const DwJourneyCounts counts = counts_of(manor);
        g_assert_cmpfloat(error_of(manor, &intent.curve), <=, 0.1);
        g_assert_true(counts.floors >= 2 && counts.keys >= 2 && counts.bolts >= 1);
        g_assert_true(counts.safe_rooms >= 1 && counts.loops >= 2);
        g_assert_true(5 * counts.known >= lengths[i] && 2 * counts.known <= lengths[i]);
    }
    g_assert_cmpfloat(error, <=, 0.1);
}

static void flat_curves_fit(void) {
    for (int quarters = 0; quarters <= 12; quarters++) {
        DwCurve curve = {24};
        for (int beat = 1; beat < 24; beat++)
            curve.values[beat] = quarters / 4.0;
        const DwIntent intent = paced_intent(curve, 3);
        g_autoptr(DwManor) manor = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        assert_valid_journey(manor, &curve);
        g_assert_cmpfloat(error_of(manor, &curve), <=, 0.1);
    }
}

static void wishes_are_met(void) {
    static const struct {
        int beats, floors, keys;
        bool escape;
    } cases[] = {{8, 4, 1, false}, {24, 1, 3, false}, {24, 3, 2, true}, {12, 2, 0, false},
                 {3, 1, 0, true},  {10, 2, 1, true},  {30, 4, 7, false}};
    for (int i = 0; i < DW_COUNT(cases); i++) {
        DwIntent intent = paced_intent(freehand_curve(cases[i].beats, 7), (uint32_t)i);
        intent.journey.floors = cases[i].floors;
        intent.journey.keys = cases[i].keys;
        intent.journey.escape = cases[i].escape;
        g_autoptr(DwManor) manor = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        assert_valid_journey(manor, &intent.curve);
        g_assert_cmpint(counts_of(manor).floors, ==, cases[i].floors);
        g_assert_cmpint(counts_of(manor).keys, ==, cases[i].keys);
        g_assert_cmpint(manor->beats[manor->beat_count - 1].room == manor->start, ==,
                        cases[i].escape);
    }
}

static void seeds_differ_and_threads_do_not(void) {
    g_autoptr(GHashTable) plans = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) events = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (uint32_t seed = 0; seed < 5; seed++) {
        const DwIntent intent = paced_intent(freehand_curve(24, 2), seed);
        g_autoptr(DwManor) manor = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        char *chosen = DW_NEW(char, 25);
        char *found = DW_NEW(char, 25);
        for (int beat = 0; beat < 24; beat++) {
            chosen[beat] = "-osmc"[manor->beats[beat].event];
            found[beat] = manor->rooms[manor->beats[beat].room].keys ? 'k' : '-';
        }
        g_hash_table_add(events, chosen);
        g_hash_table_add(keys, found);
        g_hash_table_add(plans,
                         g_compute_checksum_for_data(G_CHECKSUM_MD5, (guchar *)manor->tiles,
                                                     2 * (gsize)(manor->width * manor->height)));
        DwRequest request = dw_request_defaults(&intent);
        request.threads = 3;
        g_autoptr(DwManor) again = seed ? NULL : run_manor_search(&request, NULL, NULL);
        g_assert_true(seed || dw_manor_equal(manor, again));
    }
    g_assert_cmpuint(g_hash_table_size(plans), ==, 5);
    g_assert_cmpuint(g_hash_table_size(keys), ==, 5);
    g_assert_cmpuint(g_hash_table_size(events), >=, 3);
}

static void a_moved_point_changes_only_nearby_events(void) {
    const DwIntent before = paced_intent(freehand_curve(24, 5), 5);
    g_autoptr(DwManor) source = evolve_journey(&before, NULL, DW_APPROACH_AFRESH);
    int changed = 0;
    for (int point = 1; point < 24; point++) {
        DwIntent intent = before;
        intent.curve.values[point] = intent.curve.values[point] < 1.5 ? 2.75 : 0.5;
        g_autoptr(DwManor) manor = evolve_journey(&intent, source, DW_APPROACH_ADAPT);
        assert_valid_journey(manor, &intent.curve);
        g_assert_true(same_walls(manor, source));
        for (int beat = 0; beat < 24; beat++)
            changed +=
                abs(beat - point) > 4 && manor->beats[beat].event != source->beats[beat].event;
    }
    g_assert_cmpint(changed, <=, 12);
}

/* The walls always stay, and the way in nearly always. */
static void one_more_point_keeps_the_house(void) {
    int same_openings = 0;
    for (uint32_t seed = 0; seed < 6; seed++) {
        DwIntent intent = paced_intent(freehand_curve(24, seed), seed);
        g_autoptr(DwManor) source = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        g_assert_true((seed % 2 ? dw_curve_insert : dw_curve_remove)(&intent.curve, 20));
        g_autoptr(DwManor) manor = evolve_journey(&intent, source, DW_APPROACH_ADAPT);
        assert_valid_journey(manor, &intent.curve);
        g_assert_true(same_walls(manor, source));
        same_openings += manor->beats[1].room == source->beats[1].room;
    }
    g_assert_cmpint(same_openings, >=, 5);
}

static DwBox local_box(const DwManor *manor, int room) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwBox floor = dw_floors_box(manor->floors, analysis->rooms[room].level);
    return dw_box_moved(analysis->rooms[room].box, -floor.x0, -floor.y0);
}

static void assert_room_kept(const DwManor *source, const DwManor *manor, int was) {
    const DwRoom *before = &source->rooms[was];
    const int index = dw_manor_find_room(manor, before->id);
    g_assert_cmpint(index, >=, 0);
    const DwRoom *room = &manor->rooms[index];
    const DwBox boxes[] = {local_box(source, was), local_box(manor, index)};
    g_assert_cmpmem(boxes, sizeof *boxes, boxes + 1, sizeof *boxes);
    g_assert_cmpint(room->locks, ==, before->locks);
    g_assert_cmpstr(room->name, ==, before->name);
    if (before->locks & DW_LOCK_ITEM) {
        g_assert_cmpint(room->item, ==, before->item);
        g_assert_cmpint(dw_keys_count(room->keys), ==, dw_keys_count(before->keys));
        g_assert_true(was != source->goal || index == manor->goal);
    }
    if (before->locks & DW_LOCK_MONSTER)
        g_assert_cmpint(room->safe, ==, before->safe);
    if (before->locks & DW_LOCK_PROPS)
        g_assert_cmpint(room->scares.lights, ==, before->scares.lights);
}

static void locks_survive_a_new_variation(void) {
    int rebuilt = 0;
    for (uint32_t seed = 0; seed < 12; seed++) {
        DwIntent intent = paced_intent(freehand_curve(20, seed), seed);
        g_autoptr(DwManor) first = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        g_autoptr(DwManor) source = dw_manor_copy(first);
        DwRandom random = dw_random_stream(seed, 1, 1);
        const int room =
            seed % 4 == 3 ? source->goal : source->beats[dw_random_below(&random, 20)].room;
        const int door = dw_random_below(&random, source->door_count);
        const int beat = dw_random_below(&random, 20);
        source->rooms[room].locks = seed % 2 ? DW_LOCK_ALL : DW_LOCK_SHAPE;
        source->doors[door].locked = seed % 3 == 0;
        source->beats[beat].locked = true;
        intent.seed += 100;
        g_autoptr(DwManor) manor = evolve_journey(&intent, source, DW_APPROACH_AFRESH);
        g_assert_cmpint(manor->beat_count, ==, 20);
        assert_room_kept(source, manor, room);
        g_assert_true(manor->beats[beat].locked);
        g_assert_cmpint(manor->beats[beat].event, ==, source->beats[beat].event);
        const DwDoor *was = &source->doors[door];
        const int now = dw_manor_door_at(
            manor, (DwWallSpot){was->a.x, was->a.y, was->b.x - was->a.x, was->b.y - was->a.y});
        g_assert_true(!was->locked || (now >= 0 && !manor->doors[now].needs == !was->needs &&
                                       manor->doors[now].opens_from == was->opens_from));
        if (seed % 2 == 0)
            assert_valid_journey(manor, &intent.curve);
        rebuilt += !same_walls(manor, source);
    }
    g_assert_cmpint(rebuilt, >=, 5);
}

static void a_redrawn_ending_leaves_a_locked_room_at_its_beat(void) {
    int rerouted = 0;
    for (uint32_t seed = 0; seed < 8; seed++) {
        const DwIntent before = paced_intent(freehand_curve(24, seed), seed);
        g_autoptr(DwManor) first = evolve_journey(&before, NULL, DW_APPROACH_AFRESH);
        g_autoptr(DwManor) source = dw_manor_copy(first);
        g_autoptr(DwAnalysis) was = dw_manor_analyse(first);
        const int room = was->path[4 + seed];
        source->rooms[room].locks = DW_LOCK_ALL;
        DwIntent after = before;
        for (int point = 16; point < 24; point++)
            after.curve.values[point] = 0.3 * (point - 15);
        const DwRequest request = dw_request_for_change(&before, &after);
        g_autoptr(DwManor) manor = run_manor_search(&request, source, NULL);
        g_autoptr(DwAnalysis) now = dw_manor_analyse(manor);
        g_assert_cmpint(now->rooms[room].step, ==, was->rooms[room].step);
        g_assert_cmpint(now->path_length, ==, 24);
        rerouted += memcmp(now->path, was->path, 24 * sizeof *now->path) != 0;
    }
    g_assert_cmpint(rerouted, >=, 3);
}

static void a_locked_house_grows_for_a_longer_curve(void) {
    DwIntent intent = paced_intent(freehand_curve(10, 1), 1);
    g_autoptr(DwManor) first = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
    g_autoptr(DwManor) source = dw_manor_copy(first);
    source->rooms[source->beats[2].room].locks = DW_LOCK_SHAPE;
    intent.curve = freehand_curve(32, 1);
    g_autoptr(DwManor) manor = evolve_journey(&intent, source, DW_APPROACH_REBUILD);
    assert_valid_journey(manor, &intent.curve);
    assert_room_kept(source, manor, source->beats[2].room);
    g_assert_cmpint(manor->room_count, >, source->room_count);
}

static void an_old_manor_converts_with_its_walls_and_locks(void) {
    for (uint32_t seed = 0; seed < 6; seed++) {
        DwIntent intent = paced_intent(freehand_curve(8 + 3 * (int)seed, seed), seed);
        intent.model = DW_MODEL_FINE;
        g_autoptr(DwManor) first = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        g_autoptr(DwManor) source = dw_manor_copy(first);
        source->rooms[3].locks = DW_LOCK_SHAPE;
        source->layout_locked = seed % 2;
        intent.model = DW_MODEL_PACED;
        g_autoptr(DwManor) manor = evolve_journey(&intent, source, DW_APPROACH_ADAPT);
        g_assert_true(manor->paced && same_walls(manor, source));
        assert_valid_journey(manor, &intent.curve);
        assert_room_kept(source, manor, 3);
        g_assert_true(!source->layout_locked || manor->door_count == source->door_count);
    }
}

static char *refusal(const DwIntent *intent, int width, int height) {
    DwRequest request = dw_request_defaults(intent);
    request.width = width;
    request.height = height;
    g_autoptr(GError) error = NULL;
    g_autoptr(DwManor) manor = run_manor_search(&request, NULL, &error);
    return g_strdup(manor ? "" : error->message);
}

static void a_refusal_names_a_request_that_works(void) {
    DwIntent intent = paced_intent(freehand_curve(8, 1), 1);
    intent.journey.keys = 6;
    g_autofree char *keys = refusal(&intent, 0, 0);
    g_assert_cmpstr(keys, ==, "8 beats are too few to fetch 6 keys; try 1");

    intent = paced_intent(freehand_curve(24, 1), 1);
    intent.auto_size = false;
    g_autofree char *size = refusal(&intent, 8, 8);
    g_assert_true(g_str_has_prefix(size, "No house for a journey of 24 beats fits 8x8; "));
    char *end = NULL;
    const int width = (int)g_ascii_strtoll(strchr(size, ';') + 1, &end, 10);
    g_autofree char *none = refusal(&intent, width, (int)g_ascii_strtoll(end + 1, NULL, 10));
    g_assert_cmpstr(none, ==, "");
}

static void suggestions_are_valid_and_differ(void) {
    const DwIntent intent = paced_intent(freehand_curve(24, 4), 4);
    g_autoptr(DwManor) source = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
    const DwJourneyTrait axes[] = {DW_JOURNEY_KEYS, DW_JOURNEY_SAFE_ROOMS};
    g_autoptr(DwJourneyIdeas) ideas = dw_journey_ideas_new(source, &intent, axes, NULL);
    while (dw_journey_ideas_step(ideas))
        continue;
    DwJourneyIdea picked[10];
    const int count = dw_journey_ideas_pick(ideas, picked, 10);
    g_assert_cmpint(count, >=, 6);
    for (int i = 0; i < count; i++) {
        g_autoptr(DwManor) manor = picked[i].manor;
        assert_valid_journey(manor, &intent.curve);
        g_assert_cmpint(counts_of(manor).keys, ==, picked[i].values[0]);
        g_assert_cmpint(counts_of(manor).safe_rooms, ==, picked[i].values[1]);
        g_assert_true(i == 0 ||
                      memcmp(picked[i].values, picked[i - 1].values, sizeof picked->values) != 0);
    }
}

/* A change to generation changes these; make it on purpose, and replace the fingerprints with those
 * that the failure prints. */
static void seeds_give_their_journeys(void) {
    static const char *const fingerprints[] = {"c9057d23deb2867bd113ad00d79fa7b5",
                                               "ca192af1c93e529e1680047e7d06ffa1"};
    for (int i = 0; i < DW_COUNT(fingerprints); i++) {
        const DwIntent intent = paced_intent(freehand_curve(9 + 15 * i, 1), 1);
        g_autoptr(DwManor) manor = evolve_journey(&intent, NULL, DW_APPROACH_AFRESH);
        g_autofree char *text = text_of(manor);
        g_autofree char *fingerprint = g_compute_checksum_for_string(G_CHECKSUM_MD5, text, -1);
        g_assert_cmpstr(fingerprint, ==, fingerprints[i]);
    }
}

void add_search_tests(void) {
    g_test_add_func("/search/any-length", journeys_of_any_length_are_valid);
    g_test_add_func("/search/flat", flat_curves_fit);
    g_test_add_func("/search/wishes", wishes_are_met);
    g_test_add_func("/search/seeds", seeds_differ_and_threads_do_not);
    g_test_add_func("/search/moved-point", a_moved_point_changes_only_nearby_events);
    g_test_add_func("/search/added-point", one_more_point_keeps_the_house);
    g_test_add_func("/search/locks", locks_survive_a_new_variation);
    g_test_add_func("/search/redrawn", a_redrawn_ending_leaves_a_locked_room_at_its_beat);
    g_test_add_func("/search/growth", a_locked_house_grows_for_a_longer_curve);
    g_test_add_func("/search/convert", an_old_manor_converts_with_its_walls_and_locks);
    g_test_add_func("/search/refusals", a_refusal_names_a_request_that_works);
    g_test_add_func("/search/suggestions", suggestions_are_valid_and_differ);
    g_test_add_func("/search/catalogue", seeds_give_their_journeys);
}
