#include "tests/journey/support.h"

#include "core/manor/problems.h"
#include "tests/support/evolve.h"

DwCurve freehand_curve(int count, uint32_t seed) {
    DwRandom random = dw_random_stream(seed, (uint64_t)count, 0);
    DwCurve curve = {1, .values = {dw_random_unit(&random)}};
    for (double level = curve.values[0]; curve.count < count;) {
        const double kind = dw_random_unit(&random);
        const double from = level;
        const int length = kind < 0.17 ? 1 : dw_random_between(&random, 2, 5);
        level = kind < 0.42 ? level : 3 * dw_random_unit(&random);
        for (int i = 1; i <= length && curve.count < count; i++)
            curve.values[curve.count++] =
                dw_curve_tidy(kind < 0.17 ? 3 - 3 * kind : from + (level - from) * i / length);
    }
    return curve;
}

DwIntent paced_intent(DwCurve curve, uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.curve = curve;
    intent.model = DW_MODEL_PACED;
    intent.seed = seed;
    intent.auto_size = true;
    return intent;
}

DwManor *evolve_journey(const DwIntent *intent, const DwManor *source, DwApproach approach) {
    DwRequest request = dw_request_defaults(intent);
    request.approach = approach;
    request.edits = approach == DW_APPROACH_ADAPT;
    request.threads = 1;
    g_autoptr(GError) error = NULL;
    DwManor *manor = run_manor_search(&request, source, &error);
    if (!manor)
        g_error("seed %u, %d beats: %s", intent->seed, intent->curve.count, error->message);
    return manor;
}

char *problems_of(const DwManor *manor, const DwCurve *curve) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_list_problems(manor, analysis, curve);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < problems->len; i++) {
        g_autofree char *line = dw_manor_describe_problem(g_array_index(problems, DwProblem, i),
                                                          manor, analysis, curve);
        g_string_append_printf(text, "%s%s", i ? "\n" : "", line);
    }
    return g_string_free(text, FALSE);
}

void assert_valid_journey(const DwManor *manor, const DwCurve *curve) {
    g_autofree char *problems = problems_of(manor, curve);
    g_assert_cmpstr(problems, ==, "");
}

double error_of(const DwManor *manor, const DwCurve *curve) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    return dw_curve_error(curve, analysis->tension, analysis->path_length);
}
