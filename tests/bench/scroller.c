/* Times training, completion and re-accompaniment, and checks that the built-in styles are what
 * their levels give. Usage: bench-scroller [LEVEL...], which trains on the built-in levels by
 * default. Exits with 1 if a target is missed. */
#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/scroller/accompany.h"
#include "core/scroller/corpus.h"
#include "core/scroller/edit/document.h"
#include "core/scroller/kind.h"
#include "core/scroller/solver.h"
#include "core/scroller/train.h"
#include "core/tension/shapes.h"

#include <stdio.h>
#include <time.h>

enum {
    SEEDS = 100,
    EDITS = 300,
    FAVOURITES = 3,
};

static bool missed;

static double cpu_milliseconds(void) {
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}

/* A `most` below 0 sets no target. */
static void report(const char *what, double value, const char *unit, double most) {
    const bool misses = most >= 0 && value > most;
    printf("%-58s %8.3f %-3s", what, value, unit);
    if (most >= 0)
        printf(" at most %g%s", most, misses ? " MISSED" : "");
    putchar('\n');
    missed |= misses;
}

static DwStyle *train(const GPtrArray *levels, DwMethod method) {
    const DwTraining training = dw_training_defaults(method);
    return dw_style_train((const DwScroller *const *)levels->pdata, (int)levels->len, &training,
                          NULL);
}

static void time_training(const GPtrArray *levels) {
    g_autoptr(GPtrArray) own = dw_scroller_builtin_corpus();
    int stale = 0;
    for (DwMethod method = 0; method < DW_METHOD_COUNT; method++) {
        const gint64 start = g_get_monotonic_time();
        dw_style_unref(train(levels, method));
        g_autofree char *what = g_strdup_printf("training on %u levels, %s method", levels->len,
                                                dw_method_names[method]);
        report(what, (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC, "s", 30);
        g_autoptr(DwStyle) style = train(own, method);
        stale += !dw_style_equal(style, dw_style_builtin(method));
    }
    report("built-in styles that their levels do not give", stale, "", 0);
}

static DwDocument *generate(uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.curve = *dw_shape_curve((DwShape)(seed % DW_SHAPE_COUNT));
    intent.seed = seed;
    const DwRequest request = dw_request_defaults(&intent);
    return dw_document_generate(&dw_scroller_kind, &request, NULL, NULL, NULL, NULL);
}

static void time_completion(void) {
    const double start = cpu_milliseconds();
    int faulty = 0;
    double error = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        g_autoptr(DwDocument) document = generate(seed);
        g_autoptr(DwReport) measured = document ? dw_report_new(document) : NULL;
        faulty += !measured || measured->problems->len > 0;
        error += measured ? measured->error / SEEDS : 0;
    }
    report("a level from a curve, CPU time", (cpu_milliseconds() - start) / SEEDS, "ms", -1);
    report("of 100, those unbeatable or with another problem", faulty, "", 0);
    report("their mean error", error, "", -1);
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Strokes of any voice at any height, which include walls and chasms that need repair. */
static void time_edits(void) {
    double times[EDITS];
    int blocked = 0;
    for (int i = 0; i < EDITS; i++) {
        DwRandom random = dw_random_stream(1, (uint64_t)i, 0);
        g_autoptr(DwDocument) document = generate((uint32_t)i % 8);
        const int first = dw_random_between(&random, 8, 170);
        const DwVoiceEdit edit = {DW_VOICE_EDIT_DRAW,
                                  dw_random_below(&random, DW_VOICE_COUNT),
                                  {first, first + dw_random_below(&random, 16)},
                                  i % 4 ? dw_random_below(&random, 14) : 0};
        const double start = cpu_milliseconds();
        g_autoptr(DwDocument) edited = dw_document_edit_voices(document, &edit, 1, true).document;
        blocked += !dw_scroller_proof(edited->level)->beatable;
        times[i] = cpu_milliseconds() - start;
    }
    qsort(times, EDITS, sizeof *times, compare_times);
    report("a stroke accompanied and proved, median CPU time", times[EDITS / 2], "ms", 100);
    report("the slowest of 300", times[EDITS - 1], "ms", 100);
    report("strokes left blocking the way", blocked, "", -1);
}

/* The solver's worst case: a wall near the end that nothing unlocked can get over. */
static void time_blocked(void) {
    g_autoptr(DwDocument) document = generate(1);
    const DwVoiceEdit edits[] = {{DW_VOICE_EDIT_LOCK, DW_VOICE_NONE, {0, INT_MAX}},
                                 {DW_VOICE_EDIT_UNLOCK, DW_VOICE_GOOMBA, {0, INT_MAX}},
                                 {DW_VOICE_EDIT_DRAW, DW_VOICE_STONE, {200, 201}, 16}};
    g_autoptr(DwDocument) locked = dw_document_edit_voices(document, edits, 2, false).document;
    const double start = cpu_milliseconds();
    g_autoptr(DwDocument) edited = dw_document_edit_voices(locked, edits + 2, 1, true).document;
    missed |= dw_scroller_proof(edited->level)->beatable;
    report("a stroke that blocks the way for good, CPU time", cpu_milliseconds() - start, "ms",
           100);
}

static void time_breeding(void) {
    g_autoptr(DwDocument) document = generate(1);
    DwScroller *favourites[FAVOURITES];
    for (int i = 0; i < FAVOURITES; i++)
        favourites[i] = dw_scroller_variation(document->level, &document->intent, i);
    const double start = cpu_milliseconds();
    dw_style_unref(dw_style_breed(dw_style_builtin(DW_METHOD_DEFAULT),
                                  (const DwScroller *const *)favourites, FAVOURITES, 1));
    report("breeding toward three favourites, CPU time", cpu_milliseconds() - start, "ms", -1);
    for (int i = 0; i < FAVOURITES; i++)
        dw_scroller_unref(favourites[i]);
}

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) levels =
        argc > 1 ? dw_scroller_load_corpus((const char *const *)argv + 1, NULL, &error)
                 : dw_scroller_builtin_corpus();
    if (error) {
        fprintf(stderr, "%s\n", error->message);
        return 2;
    }
    time_completion();
    time_edits();
    time_blocked();
    time_breeding();
    time_training(levels);
    return missed;
}
