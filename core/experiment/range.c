#include "core/experiment/range.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/tension/frames/search.h"

enum {
    POINTS = 8
};

typedef struct {
    double traits[DW_RANGE_TRAITS];
} Sample;

typedef struct {
    const DwStudy *study;
    const DwRange *range;
    Sample *samples; /* for each trial, one for each method */
} Sampling;

static DwCurve random_curve(const DwStudy *study, int trial) {
    DwIntent intent = dw_study_intent(study, DW_METHOD_DEFAULT, trial);
    intent.frame = dw_frame_random(intent.seed);
    intent.curve = (DwCurve){.count = POINTS};
    g_auto(DwFraming) framing = {0};
    dw_framing_search(&framing, &intent, NULL);
    return framing.curve;
}

static bool run_trial(int index, int worker, void *data, GError **error) {
    const Sampling *sampling = data;
    const DwRange *range = sampling->range;
    const int trial = index / DW_METHOD_COUNT;
    DwIntent intent =
        dw_study_intent(sampling->study, dw_study_methods[index % DW_METHOD_COUNT], trial);
    intent.curve = random_curve(sampling->study, trial);
    const DwRequest request = dw_study_request(&intent, range->width, range->height);
    void *search = range->kind->search_new(&request, NULL, error);
    if (!search)
        return false;
    while (range->kind->search_step(search))
        continue;
    void *level = range->kind->search_best(search);
    for (int trait = 0; trait < DW_RANGE_TRAITS; trait++)
        sampling->samples[index].traits[trait] = NAN;
    range->measure(level, sampling->samples[index].traits);
    range->kind->unref(level);
    range->kind->search_free(search);
    return true;
}

static void write_summary(DwStudy *study, const Sampling *sampling, int count) {
    static const char *const headings[] = {N_("Trait"),  N_("Method"),  N_("Mean"), N_("Deviation"),
                                           N_("Lowest"), N_("Highest"), NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (int trait = 0; trait < DW_RANGE_TRAITS; trait++)
        for (int method = 0; method < DW_METHOD_COUNT; method++) {
            DwTally tally = {0};
            double lowest = NAN, highest = NAN;
            for (int i = method; i < count; i += DW_METHOD_COUNT) {
                const double value = sampling->samples[i].traits[trait];
                dw_tally_add(&tally, value);
                lowest = fmin(lowest, value);
                highest = fmax(highest, value);
            }
            dw_findings_add_words(findings, sampling->range->traits[trait]);
            dw_findings_add_text(findings, dw_method_names[dw_study_methods[method]]);
            dw_findings_add_tally(findings, tally, 2);
            dw_findings_add_number(findings, dw_tally_deviation(tally), 2);
            dw_findings_add_number(findings, lowest, 2);
            dw_findings_add_number(findings, highest, 2);
        }
    dw_study_show(study, findings);
    dw_study_say(
        study, _("Levels by each method, for the same random frames: %d. ± is the standard error."),
        study->options.trials);
    dw_study_keep_table(study, NULL, findings);
}

static void write_trials(DwStudy *study, const Sampling *sampling, int count) {
    const char *const *traits = sampling->range->traits;
    const char *const headings[] = {"seed",    "frame",   "method",  traits[0],
                                    traits[1], traits[2], traits[3], NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (int i = 0; i < count; i++) {
        const uint32_t seed = study->options.seed + (uint32_t)(i / DW_METHOD_COUNT);
        g_autofree char *frame = dw_frame_name(dw_frame_random(seed));
        dw_findings_add_number(findings, seed, 0);
        dw_findings_add_text(findings, frame);
        dw_findings_add_text(findings, dw_method_names[dw_study_methods[i % DW_METHOD_COUNT]]);
        for (int trait = 0; trait < DW_RANGE_TRAITS; trait++)
            dw_findings_add_number(findings, sampling->samples[i].traits[trait], 2);
    }
    dw_study_keep_table(study, "trials", findings);
}

static bool plot_range(DwStudy *study, const Sampling *sampling, int count, GError **error) {
    const DwRange *range = sampling->range;
    g_autofree char *caption = g_strdup_printf(
        "%d levels by each method, for the same random frames. Deeper squares hold more of them.",
        study->options.trials);
    g_autoptr(DwPlot) plot = dw_plot_new(range->title, caption, DW_METHOD_COUNT, 360, 330);
    for (int trait = 0; trait < DW_RANGE_TRAITS; trait += 2)
        for (int method = 0; method < DW_METHOD_COUNT; method++) {
            const DwSeries series = dw_study_series(dw_study_methods[method], DW_MARK_DENSITY);
            DwPanel *panel = dw_plot_add_panel(plot, series.label, range->traits[trait],
                                               range->traits[trait + 1]);
            dw_panel_add_series(panel, (DwSeries){series.mark, series.ink});
            for (int i = method; i < count; i += DW_METHOD_COUNT) {
                const double *traits = sampling->samples[i].traits;
                dw_panel_add_point(panel, (DwPlotPoint){traits[trait], traits[trait + 1]});
            }
        }
    return dw_study_keep_plot(study, NULL, plot, error);
}

bool dw_range_run(DwStudy *study, const DwRange *range, GError **error) {
    const int count = study->options.trials * DW_METHOD_COUNT;
    g_autofree Sample *samples = DW_NEW(Sample, count);
    Sampling sampling = {study, range, samples};
    if (!dw_study_run_trials(study, count, 0.99, run_trial, &sampling, error))
        return false;
    write_summary(study, &sampling, count);
    write_trials(study, &sampling, count);
    return plot_range(study, &sampling, count, error);
}
