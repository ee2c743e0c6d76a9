#include "core/base/memory.h"
#include "core/tension/frames/score.h"
#include "core/tension/frames/search.h"

#include <math.h>

static DwFrame frame_of(const char *text) {
    DwFrame frame = {0};
    g_assert_true(dw_frame_parse(text, &frame, NULL));
    return frame;
}

static void scores_by_hand(void) {
    static const struct {
        const char *frame, *curve;
        double score;
    } cases[] = {
        {"escalating", "0,1,1,0.5,2", 0.5},
        {"decreasing", "0,1,1,0.5,2", 0.25},
        {"unresolved", "1,1,1,1,2", 0.75},
        {"surprise", "0,0.5,1.5,1,1,0", 0.5},
        {"surprise", "1,1,2,1.25,0.5,0.5,0", 0.5},
        {"surprise", "0,3,3,0", 0},
        {"surprise", "0,9,8", 1},
        {"rest", "2,1.5,0.5,1,1,3", 0.5},
        {"rest", "3,2,1,0", 0},
        {"rise-and-fall", "0,1,0,1,0,0,0,0", 2 / 3.0},
        {"rise-and-fall", "0,1", 0},
        {"denouement", "0,2,0,2,0,5", 0.25},
        {"denouement", "0,1,0,1,2,1", 1},
        {"denouement", "0,1,2", 0},
        {"cliffhanger", "0,2,0,2", 0.5},
        {"cliffhanger", "0,2,0,2.25", 1},
        {"cliffhanger", "0,1,2,3", 0},
        {"escalating and decreasing", "0,1,2,3,2", 0.1875},
        {"cliffhanger or escalating", "0,2,0,1,3", 1.75},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        DwCurve curve;
        dw_curve_parse(cases[i].curve, &curve, NULL);
        g_assert_cmpfloat_with_epsilon(
            dw_frame_score(frame_of(cases[i].frame), curve.values, curve.count), cases[i].score,
            1e-12);
    }
}

static void names_are_forgiving(void) {
    static const char *const cases[][2] = {
        {" Resting  POINT", "rest"},
        {"surprising moment & resting point", "surprise and rest"},
        {"Rising & Falling Tension", "rise-and-fall"},
        {"rise and fall AND rest", "rise-and-fall and rest"},
        {"rest_or_rise-and-fall", "rest or rise-and-fall"},
        {"Dénouement", "denouement"},
        {"I want an experience with decreasing tension or a cliff-hanger.",
         "decreasing or cliffhanger"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autofree char *name = dw_frame_name(frame_of(cases[i][0]));
        g_assert_cmpstr(name, ==, cases[i][1]);
    }
    static const char *const wrong[] = {
        "", "romance", "rest and", "rest and rest", "rest and surprise or denouement", "\xff"};
    for (int i = 0; i < DW_COUNT(wrong); i++) {
        DwFrame frame;
        g_autoptr(GError) error = NULL;
        g_assert_false(dw_frame_parse(wrong[i], &frame, &error));
        g_assert_nonnull(strstr(error->message, "rise-and-fall, denouement"));
    }
}

static void every_sentence_says_its_frame(void) {
    g_assert_cmpstr(dw_frame_sentence(frame_of("rest and surprise")), ==,
                    "I want an experience with both a surprising moment and a point of rest.");
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (uint64_t seed = 0; seed < 1000; seed++) {
        DwFrame frame = dw_frame_random(seed);
        g_hash_table_add(seen, (gpointer)dw_frame_sentence(frame));
        const DwFrame said = frame_of(dw_frame_sentence(frame));
        const DwFrame turned = {frame.count, {frame.motifs[1], frame.motifs[0]}, frame.join};
        g_assert_true(dw_frame_equal(said, frame) ||
                      (frame.count == 2 && dw_frame_equal(said, turned)));
    }
    g_assert_cmpuint(g_hash_table_size(seen), ==, 8 + 2 * 28);
}

/* Every curve that can be built, straight from the rule, against every frame at once. */
static void try_all(const DwIntent *intent, const DwScareLock *locks, double *values, int room,
                    double best[8][8]) {
    const DwCurve *given = &intent->curve;
    if (room == given->count) {
        double scores[8];
        for (DwMotif motif = 0; motif < 8; motif++)
            scores[motif] = dw_motif_score(motif, values, room).score;
        for (int a = 0; a < 8; a++)
            for (int b = 0; b < 8; b++)
                best[a][b] = fmax(best[a][b], a == b  ? scores[a]
                                              : a < b ? scores[a] * scores[b]
                                                      : scores[a] + scores[b]);
        return;
    }
    for (int step = -4; step <= 7; step++) {
        values[room] = fmax(0, (room ? values[room - 1] : 0) + step / 4.0);
        if ((intent->model == DW_MODEL_FINE || step == 4 || step == -2) && values[room] <= 10 &&
            (!locks[room].monster || locks[room].kept.monster == (step >= 2)) &&
            (!given->pinned[room] || given->values[room] == values[room]))
            try_all(intent, locks, values, room + 1, best);
    }
}

static void the_default_is_as_good_as_exhaustive_search(void) {
    static const struct {
        int count;
        DwTensionModel model;
        int locked, pinned;
    } cases[] = {{2, DW_MODEL_FINE, -1, -1},    {3, DW_MODEL_FINE, -1, -1},
                 {4, DW_MODEL_FINE, 1, -1},     {5, DW_MODEL_FINE, -1, -1},
                 {6, DW_MODEL_FINE, 4, 2},      {6, DW_MODEL_FINE, 1, 3},
                 {8, DW_MODEL_CLASSIC, -1, -1}, {13, DW_MODEL_CLASSIC, 6, 3}};
    for (int i = 0; i < DW_COUNT(cases); i++) {
        DwIntent intent = {
            .curve.count = cases[i].count, .model = cases[i].model, .seed = (uint32_t)i};
        DwScareLock locks[13] = {0};
        if (cases[i].locked >= 0)
            locks[cases[i].locked] = (DwScareLock){.monster = true, .kept.monster = i % 2};
        if (cases[i].pinned >= 0) {
            intent.curve.pinned[cases[i].pinned] = true;
            intent.curve.values[cases[i].pinned] = 1.5;
        }
        double best[8][8] = {0};
        double values[13] = {0};
        try_all(&intent, locks, values, 0, best);
        for (int pair = 0; pair < 64; pair++) {
            const DwMotif a = pair / 8;
            const DwMotif b = pair % 8;
            intent.frame = (DwFrame){a == b ? 1 : 2, {a, b}, a > b ? DW_JOIN_OR : DW_JOIN_AND};
            g_auto(DwFraming) framing = {0};
            dw_framing_search(&framing, &intent, locks);
            g_assert_cmpfloat_with_epsilon(
                dw_frame_score(intent.frame, framing.curve.values, cases[i].count), best[a][b],
                1e-9);
            g_assert_cmpfloat_with_epsilon(framing.alone[0], best[a][a], 1e-9);
            g_assert_cmpfloat(
                dw_curve_closest_reachable(&framing.curve, intent.model, locks, NULL, NULL), ==, 0);
            g_assert_true(cases[i].pinned < 0 || framing.curve.values[cases[i].pinned] == 1.5);
        }
    }
}

static void curves_are_bold_varied_and_read_as_meant(void) {
    for (DwMotif motif = 0; motif < DW_MOTIF_COUNT; motif++) {
        g_autoptr(GHashTable) distinct =
            g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
        for (uint32_t seed = 0; seed < 12; seed++) {
            const DwIntent intent = {.curve.count = 8, .seed = seed, .frame = {1, {motif}}};
            g_auto(DwFraming) framing = {0};
            dw_framing_search(&framing, &intent, NULL);
            g_assert_cmpfloat(framing.score, ==, 1);
            double lowest = 10;
            for (int i = 0; i < 8; i++)
                lowest = fmin(lowest, framing.curve.values[i]);
            g_assert_cmpfloat(motif == DW_MOTIF_UNRESOLVED
                                  ? 2 * lowest
                                  : dw_curve_highest(&framing.curve) - lowest,
                              >=, 1.25);
            g_assert_cmpfloat(dw_curve_highest(&framing.curve), <=, 3);
            DwMotifScore shown[DW_MOTIF_COUNT];
            bool named = false;
            for (int i = dw_curve_read(&framing.curve, shown) - 1; i >= 0; i--)
                named |= shown[i].motif == motif;
            g_assert_true(named);
            g_hash_table_add(distinct, g_bytes_new(framing.curve.values, 8 * sizeof(double)));
        }
        /* Only one curve of eight rooms falls all the way, and few are level. */
        g_assert_cmpuint(g_hash_table_size(distinct), >=,
                         motif == DW_MOTIF_DECREASING   ? 1
                         : motif == DW_MOTIF_UNRESOLVED ? 3
                                                        : 7);
    }
}

static void a_conflict_is_explained(void) {
    const DwIntent intent = {.curve.count = 8, .frame = frame_of("escalating and denouement")};
    g_auto(DwFraming) framing = {0};
    dw_framing_search(&framing, &intent, NULL);
    g_autofree char *note = dw_framing_explain(&framing);
    g_assert_cmpstr(note, ==, "Escalating gave way by 0.14, to 0.86.");
}

static void the_papers_search_improves_within_its_bounds(void) {
    double first = 0;
    double last = 0;
    int unbuildable = 0;
    for (uint32_t seed = 0; seed < 10; seed++) {
        DwIntent intent = {.curve = {10, {[4] = 1.1}, {[4] = true}},
                           DW_MODEL_CLASSIC,
                           DW_METHOD_PAPER,
                           seed,
                           .frame = frame_of("escalating")};
        g_auto(DwFraming) framing = {0};
        dw_framing_search(&framing, &intent, NULL);
        for (int i = 0; i < 10; i++)
            g_assert_true(i == 4 ? framing.curve.values[i] == 1.1
                                 : fmod(framing.curve.values[i], 0.25) == 0 &&
                                       framing.curve.values[i] <= 3);
        first += dw_frame_score(intent.frame, g_array_index(framing.trail, DwCurve, 0).values, 10);
        last += framing.score;
        unbuildable +=
            dw_curve_closest_reachable(&framing.curve, DW_MODEL_CLASSIC, NULL, NULL, NULL) > 0.1;
    }
    g_assert_cmpfloat(last, >, first + 0.5);
    g_assert_cmpint(unbuildable, >, 5);
}

static DwCurve paced_curve(const char *frame, int beats, uint32_t seed, char **note) {
    DwIntent intent = dw_intent_defaults();
    intent.model = DW_MODEL_PACED;
    intent.curve = (DwCurve){.count = beats};
    intent.frame = frame_of(frame);
    intent.seed = seed;
    g_auto(DwFraming) framing = {0};
    dw_framing_search(&framing, &intent, NULL);
    if (note)
        *note = dw_framing_explain(&framing);
    return framing.curve;
}

static int count_peaks(const DwCurve *curve) {
    int peaks = 0;
    for (int i = 1; i + 1 < curve->count; i++)
        peaks += curve->values[i] > MAX(curve->values[i - 1], curve->values[i + 1]);
    return peaks;
}

static void a_journey_reads_as_meant_without_saw_teeth(void) {
    static const int lengths[] = {8, 24, 60, 256};
    for (DwMotif motif = 0; motif < DW_MOTIF_COUNT; motif++) {
        for (int i = 0; i < DW_COUNT(lengths); i++) {
            g_autofree char *note = NULL;
            const DwCurve curve = paced_curve(dw_motif_names[motif], lengths[i], 1, &note);
            DwMotifScore shown[DW_MOTIF_COUNT];
            bool read = false;
            for (int count = dw_curve_read_beats(&curve, shown); count > 0; count--)
                read |= shown[count - 1].motif == motif;
            g_assert_cmpstr(note, ==, NULL);
            g_assert_true(read);
            g_assert_cmpint(count_peaks(&curve), <=, (int)sqrt(lengths[i]));
            g_assert_cmpfloat(curve.values[0], <, 1.5);
            g_assert_cmpfloat(dw_curve_highest(&curve), <=, 3);
        }
    }
}

static void a_journey_can_startle_and_seeds_differ(void) {
    const DwCurve curve = paced_curve("surprise", 24, 1, NULL);
    double steepest = 0;
    for (int i = 1; i < curve.count; i++)
        steepest = MAX(steepest, curve.values[i] - curve.values[i - 1]);
    g_assert_cmpfloat(steepest, ==, 3);
    const DwCurve other = paced_curve("surprise", 24, 2, NULL);
    g_assert_false(dw_curve_equal(&curve, &other));
}

static void any_frame_gives_a_journey_a_curve_through_its_pins(void) {
    for (uint32_t seed = 0; seed < 200; seed++) {
        DwIntent intent = dw_intent_defaults();
        intent.model = DW_MODEL_PACED;
        intent.curve = (DwCurve){.count = 2 + (int)seed % 20};
        intent.frame = dw_frame_random(seed);
        const int pin = (int)seed % intent.curve.count;
        intent.curve.pinned[pin] = true;
        intent.curve.values[pin] = 1.23;
        g_auto(DwFraming) framing = {0};
        dw_framing_search(&framing, &intent, NULL);
        g_assert_cmpfloat(framing.curve.values[pin], ==, 1.23);
        for (int i = 0; i < intent.curve.count; i++)
            g_assert_true(framing.curve.values[i] >= 0 && framing.curve.values[i] <= 3);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frames/scores", scores_by_hand);
    g_test_add_func("/frames/names", names_are_forgiving);
    g_test_add_func("/frames/sentences", every_sentence_says_its_frame);
    g_test_add_func("/frames/exhaustive", the_default_is_as_good_as_exhaustive_search);
    g_test_add_func("/frames/recognisable", curves_are_bold_varied_and_read_as_meant);
    g_test_add_func("/frames/conflict", a_conflict_is_explained);
    g_test_add_func("/frames/paper", the_papers_search_improves_within_its_bounds);
    g_test_add_func("/frames/paced/recognisable", a_journey_reads_as_meant_without_saw_teeth);
    g_test_add_func("/frames/paced/startling", a_journey_can_startle_and_seeds_differ);
    g_test_add_func("/frames/paced/pins", any_frame_gives_a_journey_a_curve_through_its_pins);
    return g_test_run();
}
