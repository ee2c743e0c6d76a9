/* Prints the median time, in milliseconds on one thread, from a curve to the first valid 14x14
 * manor with its sounds and its file's text. */
#include "core/document/format.h"
#include "core/document/search.h"
#include "core/manor/kind.h"
#include "core/tension/shapes.h"

#include <stdio.h>

enum {
    RUNS = 21
};

static int compare_times(const void *a, const void *b) {
    return (*(const gint64 *)a > *(const gint64 *)b) - (*(const gint64 *)a < *(const gint64 *)b);
}

int main(void) {
    gint64 times[RUNS];
    for (int run = 0; run < RUNS; run++) {
        DwIntent intent = dw_intent_defaults();
        intent.seed = (uint32_t)run;
        intent.auto_size = false;
        intent.curve = *dw_shape_curve((DwShape)(run % DW_SHAPE_COUNT));
        DwRequest request = dw_request_defaults(&intent);
        request.width = request.height = 14;
        request.threads = 1;
        request.draft = true;
        const gint64 start = g_get_monotonic_time();
        g_autoptr(DwDocument) document =
            dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
        g_assert_nonnull(document);
        g_free(dw_document_print(document));
        times[run] = g_get_monotonic_time() - start;
        g_autoptr(DwReport) report = dw_report_new(document);
        g_assert_cmpuint(report->problems->len, ==, 0);
    }
    qsort(times, RUNS, sizeof *times, compare_times);
    const gint64 median = times[RUNS / 2];
    printf("%.2f\n", (double)median / 1000);
    return 0;
}
