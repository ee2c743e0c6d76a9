#include "core/experiment/experiment.h"
#include "core/draw/axis.h"
#include "core/experiment/study.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gstdio.h>

static DwTally tally_of(const double *values, int count) {
    DwTally tally = {0};
    for (int i = 0; i < count; i++)
        dw_tally_add(&tally, values[i]);
    return tally;
}

static void test_tally(void) {
    const DwTally tally = tally_of((double[]){2, 4, NAN, 4, 4, 5, 5, 7, 9}, 9);
    g_assert_cmpfloat_with_epsilon(dw_tally_mean(tally), 5, 1e-12);
    g_assert_cmpfloat_with_epsilon(dw_tally_deviation(tally), sqrt(32.0 / 7), 1e-12);
    g_assert_cmpfloat_with_epsilon(dw_tally_error(tally), sqrt(4.0 / 7), 1e-12);
    g_assert_true(isnan(dw_tally_mean((DwTally){0})));
    g_assert_true(isnan(dw_tally_error(tally_of((double[]){3}, 1))));
}

static void test_findings(void) {
    static const char *const headings[] = {"Name", "Mean error", "Count", NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    dw_findings_add_text(findings, "a, é");
    dw_findings_add_tally(findings, tally_of((double[]){1, 2}, 2), 2);
    dw_findings_add_number(findings, 1.0 / 3, 1);
    dw_findings_add_text(findings, "b");
    dw_findings_add_tally(findings, tally_of((double[]){7}, 1), 2);
    dw_findings_add_number(findings, NAN, 1);
    g_autoptr(GString) text = g_string_new(NULL);
    dw_findings_print(findings, text);
    g_assert_cmpstr(text->str, ==,
                    "Name  Mean error  Count\n"
                    "a, é  1.50 ±0.50    0.3\n"
                    "b           7.00      –\n");
    g_autoptr(GBytes) bytes = dw_findings_to_csv(findings);
    g_autofree char *csv = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_auto(GStrv) rows = g_regex_split_simple("\r?\n", csv, 0, 0);
    g_assert_cmpstrv(rows, ((const char *[]){"name,mean_error,mean_error_se,count",
                                             "\"a, é\",1.5,0.5,0.333333", "b,7,,", "", NULL}));
}

static void test_axes_round_out_to_whole_steps(void) {
    DwAxis axis = {-0.13, 0.6, .from = 100, .to = 20};
    dw_axis_round(&axis, 4);
    g_assert_cmpint(dw_axis_tick_count(axis), ==, 5);
    for (int i = 0; i < 5; i++) {
        g_assert_cmpfloat_with_epsilon(dw_axis_tick(axis, i), -0.2 + 0.2 * i, 1e-12);
        g_assert_cmpfloat_with_epsilon(dw_axis_place(axis, -0.2 + 0.2 * i), 100 - 20 * i, 1e-9);
    }
    g_assert_cmpfloat_with_epsilon(dw_axis_value_at(axis, 50), 0.3, 1e-12);
    /* Else it would be printed as "-0". */
    g_assert_false(signbit(dw_axis_tick((DwAxis){0, 3, 1}, 0)));

    DwAxis empty = {INFINITY, -INFINITY};
    dw_axis_round(&empty, 3);
    g_assert_true(empty.low == 0 && empty.high == 1 && empty.step == 0.5);
    DwAxis flat = {0.3, 0.1 + 0.2};
    dw_axis_round(&flat, 3);
    g_assert_true(flat.low == 0 && flat.high == 1.5);
}

static int count_pixels(GdkPixbuf *picture, unsigned colour) {
    int count = 0;
    for (int y = 0; y < gdk_pixbuf_get_height(picture); y++)
        for (int x = 0; x < gdk_pixbuf_get_width(picture); x++) {
            const guint8 *pixel = gdk_pixbuf_read_pixels(picture) +
                                  y * gdk_pixbuf_get_rowstride(picture) +
                                  x * gdk_pixbuf_get_n_channels(picture);
            count += (unsigned)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]) == colour;
        }
    return count;
}

static void test_bars_are_to_scale_across_panels(void) {
    g_autoptr(DwPlot) plot = dw_plot_new("Title", "Caption", 3, 200, 300);
    for (int i = 0; i < 2; i++) {
        DwPanel *panel = dw_plot_add_panel(plot, "Panel", NULL, "Shared");
        dw_panel_add_category(panel, "one");
        dw_panel_add_series(panel, (DwSeries){DW_MARK_BARS, i ? DW_INK_PAPER : DW_INK_DEFAULT});
        dw_panel_add_point(panel, (DwPlotPoint){0, i ? 30 : 10});
    }
    dw_panel_add_series(dw_plot_add_panel(plot, "Empty", "x", "y"), (DwSeries){DW_MARK_DENSITY});
    g_autoptr(GBytes) png = dw_plot_render(plot, NULL);
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(png);
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new_from_stream(stream, NULL, NULL);
    g_assert_cmpfloat_with_epsilon((double)count_pixels(picture, DW_INK_PAPER) /
                                       count_pixels(picture, DW_INK_DEFAULT),
                                   3, 0.1);
}

static void cancel_at_first_news(double fraction, void *cancellable) {
    g_assert_cmpfloat(fraction, <, 0.5);
    g_cancellable_cancel(cancellable);
}

static void test_cancelling_leaves_no_files(void) {
    g_autofree char *parent = g_dir_make_tmp("experiment-XXXXXX", NULL);
    g_autofree char *folder = g_build_filename(parent, "results", NULL);
    for (const DwExperiment *const *at = dw_experiments; *at; at++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_autoptr(GError) error = NULL;
        const DwExperimentOptions options = {.trials = MIN(20, (*at)->trials),
                                             .threads = 1,
                                             .folder = folder,
                                             .progress = cancel_at_first_news,
                                             .progress_data = cancellable,
                                             .cancellable = cancellable};
        g_assert_null(dw_experiment_run(*at, &options, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
    g_assert_cmpint(g_rmdir(parent), ==, 0);
}

static void note_progress(double fraction, void *data) {
    double *last = data;
    g_assert_cmpfloat(fraction, >, *last);
    *last = fraction;
}

static bool fail_from_third(int index, int worker, void *data, GError **error) {
    return index < 2 || DW_FAIL(error, DW_ERROR_IMPOSSIBLE, "trial %d", index);
}

static bool run_failing(DwStudy *study, GError **error) {
    return dw_study_run_trials(study, study->options.trials, 1, fail_from_third, NULL, error);
}

static void test_progress_and_the_first_failure(void) {
    const DwExperiment experiment = {"failing", .trials = 200, .run = run_failing};
    double last = 0;
    DwExperimentOptions options = {
        .trials = 2, .threads = 4, .progress = note_progress, .progress_data = &last};
    g_autoptr(DwExperimentResult) result = dw_experiment_run(&experiment, &options, NULL);
    g_assert_cmpuint(result->files->len, ==, 0);
    g_assert_cmpfloat(last, ==, 1);

    g_autoptr(GError) error = NULL;
    g_assert_null(dw_experiment_run(&experiment, &(DwExperimentOptions){.threads = 4}, &error));
    g_assert_cmpstr(error->message, ==, "trial 2");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/experiment/tally", test_tally);
    g_test_add_func("/experiment/findings", test_findings);
    g_test_add_func("/experiment/axis", test_axes_round_out_to_whole_steps);
    g_test_add_func("/experiment/plot", test_bars_are_to_scale_across_panels);
    g_test_add_func("/experiment/cancel", test_cancelling_leaves_no_files);
    g_test_add_func("/experiment/progress", test_progress_and_the_first_failure);
    return g_test_run();
}
