#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/subset.h"
#include "core/sound/survey.h"
#include "tests/sound/folder.h"

#include <math.h>

static char *describe_ranking(const DwAnswers *answers) {
    g_autoptr(GArray) ranking = dw_answers_rank(answers);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < ranking->len; i++) {
        const DwRanked *ranked = &g_array_index(ranking, DwRanked, i);
        g_string_append_printf(text, "%s=%g ", ranked->name, ranked->score);
    }
    return g_string_free(text, FALSE);
}

static void test_sample_round_trip(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwAnswers) answers = dw_answers_new();
    g_assert_cmpint(dw_answers_import(answers, dw_test_sample("answers.csv"), NULL), ==, 5);
    g_autofree char *ranking = describe_ranking(answers);
    g_assert_cmpstr(ranking, ==, "door slam=0.5 hum=0.25 -whisper=-0.25 creak=-0.5 ");
    const char *path = dw_test_path(folder, "saved.csv");
    dw_answers_add(answers, (DwAnswer){.a = "hum", .b = "creak", .choice = DW_CHOICE_BOTH});
    g_assert_true(dw_answers_save(answers, path, NULL));
    g_assert_cmpint(dw_answers_import(answers, path, NULL), ==, 0);
    g_assert_false(dw_answers_undo(answers, "no such id"));
    g_assert_true(dw_answers_undo(answers, dw_answers_get(answers, 5)->id));
    g_assert_cmpint(dw_answers_import(answers, path, NULL), ==, 1);
}

static void test_layouts(void) {
    static const char *const texts[] = {
        "a,b\na,c\n",
        "Tension survey\n\na.wav;b.wav\nA.FLAC;c\n",
        "less tense\tmore tense\tremarks\nb\ta\tloud\nc\ta\n",
        "A,B,Choice\nb,a,b\na,c,a.wav\n",
        "winner,loser\na,b\nwinner,loser\na,c\n",
        "b,a,B\na,c\n",
    };
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (int i = 0; i < DW_COUNT(texts); i++) {
        g_autoptr(DwAnswers) answers = dw_answers_new();
        g_assert_cmpint(dw_answers_import(answers, dw_test_write(folder, "a.csv", texts[i]), NULL),
                        ==, 2);
        g_autofree char *ranking = describe_ranking(answers);
        g_assert_cmpstr(ranking, ==, "a=0.666667 b=-0.333333 c=-0.333333 ");
    }
}

static void test_faults_change_nothing(void) {
    static const char *const texts[] = {"x,y\n\nx\n", "x,y\n\nx,X\n", "x,y\n\nx,z,perhaps\n"};
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (int i = 0; i < DW_COUNT(texts); i++) {
        g_autoptr(DwAnswers) answers = dw_answers_new();
        g_autoptr(GError) error = NULL;
        g_assert_cmpint(
            dw_answers_import(answers, dw_test_write(folder, "a.csv", texts[i]), &error), ==, -1);
        g_assert_nonnull(strstr(error->message, "a.csv:3: "));
        g_assert_cmpint(dw_answers_count(answers), ==, 0);
    }
}

static int import_text(DwAnswers *answers, const char *folder, const char *name, const char *text) {
    return dw_answers_import(answers, dw_test_write(folder, name, text), NULL);
}

static void test_merging_anonymous_files(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwAnswers) answers = dw_answers_new();
    g_assert_cmpint(import_text(answers, folder, "ada/a.csv", "x,y\nx,y\n"), ==, 2);
    g_assert_cmpint(import_text(answers, folder, "ada/a.csv", "x,y\nx,y\n"), ==, 0);
    g_assert_cmpint(import_text(answers, folder, "bob/a.csv", "x,y\n"), ==, 1);
    g_autoptr(GString) grown = g_string_new("x,y\nx,y\n");
    for (int i = 0; i < 10; i++)
        g_string_append_printf(grown, "x,s%d\n", i);
    g_assert_cmpint(import_text(answers, folder, "ada/a.csv", grown->str), ==, 10);
    g_assert_cmpint(import_text(answers, folder, "renamed.csv", grown->str), ==, 0);
    g_string_append(grown, "y,z\n");
    g_assert_cmpint(import_text(answers, folder, "renamed again.csv", grown->str), ==, 1);
}

static void test_published_ranking(void) {
    const char *path = dw_test_sonancia("Tension_Preferences.csv");
    if (!path)
        return;
    g_autoptr(DwAnswers) answers = dw_answers_new();
    g_assert_cmpint(dw_answers_import(answers, path, NULL), ==, 403);
    g_autofree char *ranking = describe_ranking(answers);
    g_assert_true(g_str_has_prefix(ranking, "24_3_C3_70=0.375 9_2_C2_40=0.375 "));
    g_assert_true(g_str_has_suffix(ranking, " 8_1_C1_5=-0.425 "));
}

static void test_one_answer_overrides_tags(void) {
    g_autoptr(DwAnswers) answers = dw_answers_new();
    dw_answers_add(answers, (DwAnswer){.a = "night-air", .b = "tearing-iron"});
    g_autoptr(DwLibrary) library = dw_library_with_answers(dw_library_builtin(), answers);
    g_assert_cmpstr(dw_library_sound(library, 0)->name, ==, "night-air");
    g_assert_cmpint(dw_library_sound(library, 0)->source, ==, DW_SCORE_LISTENED);
    g_assert_cmpfloat(dw_library_sound(library, 0)->preference, ==, 0.5);
    g_assert_cmpint(dw_library_sound(library, 1)->source, ==, DW_SCORE_TAGGED);
    g_assert_cmpfloat(dw_test_sound(library, "tearing-iron")->tension, ==, 0);
    g_autoptr(DwLibrary) cleared = dw_library_with_answers(library, NULL);
    g_assert_cmpstr(dw_library_sound(cleared, 0)->name, ==, "tearing-iron");
}

enum {
    SURVEY_SOUNDS = 12,
    SURVEY_PAIRS = SURVEY_SOUNDS * (SURVEY_SOUNDS - 1) / 2,
};

/* Sounds "A" to "L", all predicted alike. */
static DwLibrary *new_alphabet(void) {
    char names[SURVEY_SOUNDS][2] = {{0}};
    DwSound sounds[SURVEY_SOUNDS];
    for (int i = 0; i < SURVEY_SOUNDS; i++) {
        names[i][0] = (char)('A' + i);
        sounds[i] = (DwSound){.name = names[i], .suspense = DW_NO_SUSPENSE, .prediction = 0.5};
    }
    return dw_library_new(sounds, SURVEY_SOUNDS, NULL);
}

static void test_survey_finds_the_order(void) {
    for (uint64_t seed = 0; seed < 3; seed++) {
        g_autoptr(DwLibrary) library = new_alphabet();
        g_autoptr(DwAnswers) answers = dw_answers_new();
        bool asked[SURVEY_SOUNDS][SURVEY_SOUNDS] = {{0}};
        for (int turn = 0; turn < SURVEY_PAIRS; turn++) {
            int a = 0, b = 0;
            g_assert_true(dw_survey_next_pair(library, answers, "me", seed, &a, &b));
            const DwSound *first = dw_library_sound(library, a),
                          *second = dw_library_sound(library, b);
            const int x = first->name[0] - 'A', y = second->name[0] - 'A';
            g_assert_false(asked[x][y] || x == y);
            asked[x][y] = asked[y][x] = true;
            if (turn < SURVEY_SOUNDS / 2)
                g_assert_cmpint(first->answer_count + second->answer_count, ==, 0);
            dw_answers_add(answers, (DwAnswer){first->name, second->name,
                                               x > y ? DW_CHOICE_A : DW_CHOICE_B, "me", NULL});
            g_autoptr(DwLibrary) old = library;
            library = dw_library_with_answers(old, answers);
        }
        for (int i = 0; i < SURVEY_SOUNDS; i++)
            g_assert_cmpint(dw_library_sound(library, i)->name[0], ==, 'L' - i);
    }
}

static void test_survey_asks_about_close_sounds(void) {
    const DwSound sounds[] = {{.name = "x", .suspense = 100},
                              {.name = "y", .suspense = 30},
                              {.name = "z", .suspense = 25}};
    g_autoptr(DwLibrary) library = dw_library_new(sounds, 3, NULL);
    g_autoptr(DwLibrary) lonely = dw_library_new(sounds, 1, NULL);
    int a = 0, b = 0;
    g_assert_true(dw_survey_next_pair(library, NULL, NULL, 0, &a, &b));
    g_assert_cmpint(a * b, ==, 2);
    g_assert_false(dw_survey_next_pair(lonely, NULL, NULL, 0, &a, &b));
}

static void test_varied_subset_takes_the_corners(void) {
    for (uint64_t seed = 0; seed < 20; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        DwSoundPoint points[30] = {[7] = {0, -100}, {0, -99}, {80, -100}, {80, -99}};
        for (int i = 0; i < DW_COUNT(points); i++)
            if (i < 7 || i > 10)
                points[i] = (DwSoundPoint){20 + 40 * dw_random_unit(&random),
                                           -99.75 + dw_random_unit(&random) / 2};
        bool chosen[G_N_ELEMENTS(points)];
        dw_choose_varied(points, DW_COUNT(points), 4, chosen);
        for (int i = 0; i < DW_COUNT(points); i++)
            g_assert_cmpint(chosen[i], ==, i >= 7 && i <= 10);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/answers/sample-round-trip", test_sample_round_trip);
    g_test_add_func("/answers/layouts", test_layouts);
    g_test_add_func("/answers/faults-change-nothing", test_faults_change_nothing);
    g_test_add_func("/answers/merging-anonymous-files", test_merging_anonymous_files);
    g_test_add_func("/answers/published-ranking", test_published_ranking);
    g_test_add_func("/survey/one-answer-overrides-tags", test_one_answer_overrides_tags);
    g_test_add_func("/survey/finds-the-order", test_survey_finds_the_order);
    g_test_add_func("/survey/asks-about-close-sounds", test_survey_asks_about_close_sounds);
    g_test_add_func("/subset/takes-the-corners", test_varied_subset_takes_the_corners);
    return g_test_run();
}
