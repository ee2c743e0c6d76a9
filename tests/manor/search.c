#include "core/manor/search/search.h"
#include "core/manor/size.h"
#include "core/tension/shapes.h"
#include "tests/support/evolve.h"
#include "tests/support/manors.h"

#include <math.h>

static void random_requests_give_sound_manors(void) {
    DwRandom random = {3};
    for (uint32_t seed = 0; seed < 40; seed++) {
        const int length = dw_random_between(&random, 2, 24);
        const DwCurve curve = random_curve(&random, length);
        /* Half the grids are the smallest allowed for their width. */
        const int width = dw_random_between(&random, 6, 24);
        const int least = (dw_manor_least_area(length, DW_METHOD_DEFAULT) + width - 1) / width;
        g_autoptr(DwManor) manor =
            evolve_manor(&curve, seed, width, MAX(4, least) + (int)(seed % 2) * 9);
        assert_valid(manor, length);
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
        g_assert_cmpfloat_with_epsilon(
            dw_curve_error(&curve, analysis->tension, length),
            dw_curve_closest_reachable(&curve, DW_MODEL_FINE, NULL, NULL, NULL), 1e-9);
        if (length >= 5)
            g_assert_cmpint(4 * (manor->room_count - length), >=, length);
    }
}

static void the_population_really_improves(void) {
    for (DwMethod method = 0; method < DW_METHOD_COUNT; method++) {
        const DwIntent intent = {*dw_shape_curve(DW_SHAPE_WAVE), DW_MODEL_CLASSIC, method,
                                 .seed = 7};
        const DwRequest request = dw_request_defaults(&intent);
        g_autoptr(DwManorSearch) search = dw_manor_search_new(&request, NULL, NULL);
        const DwGeneration first = dw_manor_search_figures(search);
        DwGeneration last = first;
        int improvements = 0;
        while (dw_manor_search_step(search)) {
            const DwGeneration next = dw_manor_search_figures(search);
            g_assert_false(dw_fitness_beats(last.best, next.best));
            improvements += dw_fitness_beats(next.best, last.best);
            last = next;
        }
        g_assert_cmpint(last.generation, ==, 100);
        g_assert_cmpint(improvements, >=, 8);
        g_assert_cmpfloat(last.mean, >, first.mean);
    }
}

/* Works f_s and f_t out again from the finished manor. */
static void the_papers_fitness_is_as_published(void) {
    for (uint32_t seed = 0; seed < 12; seed++) {
        const DwCurve *curve = dw_shape_curve(seed % DW_SHAPE_COUNT);
        const DwIntent intent = {*curve, DW_MODEL_CLASSIC, DW_METHOD_PAPER, .seed = seed};
        const DwRequest request = dw_request_defaults(&intent);
        g_autoptr(DwManorSearch) search = dw_manor_search_new(&request, NULL, NULL);
        for (uint32_t generation = 0; generation < 9 * seed; generation++)
            dw_manor_search_step(search);
        g_autoptr(DwManor) manor = dw_manor_search_best(search);
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
        g_assert_true(manor->width == 14 && manor->height == 14 && manor->start == 0);
        g_autoptr(GHashTable) traversed = g_hash_table_new(NULL, NULL);
        int doorless = 0;
        for (int room = 0; room < manor->room_count; room++) {
            const DwRoomFacts *facts = &analysis->rooms[room];
            g_assert_true(facts->area >= 6 && facts->pieces == 1);
            g_assert_true(manor->rooms[room].scares.stingers == 0 &&
                          manor->rooms[room].scares.lights == 0);
            doorless += facts->door_count == 0;
            for (int on = room; manor->rooms[room].item && facts->depth >= 0 && on >= 0;
                 on = analysis->rooms[on].entry)
                g_hash_table_add(traversed, GINT_TO_POINTER(on));
        }
        double tension = 0;
        for (int step = 0; analysis->path_length <= curve->count && step < analysis->path_length;
             step++)
            tension += 1 - fabs(analysis->tension[step] -
                                dw_curve_sample(curve, step, analysis->path_length));
        const DwFitness fitness = dw_manor_search_figures(search).best;
        g_assert_cmpfloat(fitness.structure, ==, (int)g_hash_table_size(traversed) - doorless);
        g_assert_cmpfloat_with_epsilon(fitness.tension, tension, 1e-9);
    }
}

static void threads_change_nothing(void) {
    for (DwMethod method = 0; method < DW_METHOD_COUNT; method++) {
        DwRequest request = {{*dw_shape_curve(DW_SHAPE_V), DW_MODEL_CLASSIC, method, .seed = 5},
                             .threads = 1};
        g_autoptr(DwManor) alone = run_manor_search(&request, NULL, NULL);
        for (request.threads = 2; request.threads <= 7; request.threads += 5) {
            g_autoptr(DwManor) shared = run_manor_search(&request, NULL, NULL);
            g_assert_true(dw_manor_equal(alone, shared));
        }
    }
}

static void the_longest_path_fits_the_tightest_grid(void) {
    DwRandom random = {4};
    const DwCurve curve = random_curve(&random, 256);
    g_autoptr(DwManor) manor = evolve_manor(&curve, 1, 54, 54);
    assert_valid(manor, 256);
    g_assert_cmpint(manor->room_count, >=, 320);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/search/random-requests", random_requests_give_sound_manors);
    g_test_add_func("/search/improves", the_population_really_improves);
    g_test_add_func("/search/paper-fitness", the_papers_fitness_is_as_published);
    g_test_add_func("/search/threads", threads_change_nothing);
    g_test_add_func("/search/longest", the_longest_path_fits_the_tightest_grid);
    return g_test_run();
}
