/* Times journeys on one thread, in process, over freehand curves. Prints a figure a line. */
#include "core/document/search.h"
#include "core/manor/kind.h"
#include "tests/journey/support.h"

#include <stdio.h>
#include <sys/resource.h>

enum {
    MOST_RUNS = 31
};

static int compare_numbers(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_spread(const char *name, double *numbers, int count) {
    qsort(numbers, (size_t)count, sizeof *numbers, compare_numbers);
    printf("%s %.3f\n%s-worst %.3f\n", name, numbers[count / 2], name, numbers[count - 1]);
}

/* With its sounds and its report, as the window needs it. */
static DwDocument *generate(DwRequest request, const DwDocument *source, double *milliseconds,
                            double *error) {
    request.threads = 1;
    const gint64 start = g_get_monotonic_time();
    DwDocument *document = dw_document_generate(&dw_manor_kind, &request, source, NULL, NULL, NULL);
    g_assert_nonnull(document);
    g_autoptr(DwReport) report = dw_report_new(document);
    *milliseconds = (double)(g_get_monotonic_time() - start) / 1000;
    *error = report->error;
    g_assert_cmpuint(report->problems->len, ==, 0);
    return document;
}

static void time_runs(const char *name, int beats, int runs, bool draft) {
    double times[MOST_RUNS];
    double errors[MOST_RUNS];
    for (int run = 0; run < runs; run++) {
        const DwIntent intent = paced_intent(freehand_curve(beats, (uint32_t)run), (uint32_t)run);
        DwRequest request = dw_request_defaults(&intent);
        request.draft = draft;
        dw_document_unref(generate(request, NULL, &times[run], &errors[run]));
    }
    g_autofree char *error_name = g_strconcat(name, "-error", NULL);
    print_spread(name, times, runs);
    print_spread(error_name, errors, runs);
}

static void time_drags(void) {
    const DwIntent before = paced_intent(freehand_curve(24, 1), 1);
    double times[MOST_RUNS];
    double error = 0;
    g_autoptr(DwDocument) source = generate(dw_request_defaults(&before), NULL, times, &error);
    for (int point = 1; point < 24; point++) {
        DwIntent after = before;
        after.curve.values[point] += after.curve.values[point] < 1.5 ? 1 : -1;
        dw_document_unref(
            generate(dw_request_for_change(&before, &after), source, &times[point - 1], &error));
    }
    print_spread("drag", times, 23);
}

int main(void) {
    time_runs("8", 8, MOST_RUNS, false);
    time_runs("24", 24, MOST_RUNS, false);
    time_runs("draft", 24, MOST_RUNS, true);
    time_drags();
    time_runs("60", 60, 11, false);
    time_runs("240", 240, 3, false);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("memory %.1f\n", (double)usage.ru_maxrss / 1024);
    return 0;
}
