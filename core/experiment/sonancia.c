/* The two experiments of "Targeting Horror via Level and Soundscape Generation". */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/experiment/manors.h"
#include "core/experiment/study.h"
#include "core/manor/search/search.h"
#include "core/tension/shapes.h"

enum {
    GENERATIONS = 100
};

typedef struct {
    DwShape shape;
    int width, height;
} Setting;

/* The default method also runs under the paper's model, to tell its search from its props. */
static const struct {
    DwMethod method;
    DwTensionModel model;
    DwSeries series;
} rivals[] = {
    {DW_METHOD_PAPER, DW_MODEL_CLASSIC, {DW_MARK_BARS, DW_INK_PAPER, "The paper’s method"}},
    {DW_METHOD_DEFAULT,
     DW_MODEL_CLASSIC,
     {DW_MARK_BARS, DW_INK_SAND, "The default, monsters only"}},
    {DW_METHOD_DEFAULT, DW_MODEL_FINE, {DW_MARK_BARS, DW_INK_DEFAULT, "The default method"}},
};

enum {
    RIVALS = DW_COUNT(rivals)
};

typedef struct {
    DwFitness best[GENERATIONS + 1];
    double error;
    int rooms;
    bool valid;
} Trial;

/* The trials of one rival in one setting. */
typedef struct {
    const DwStudy *study;
    Setting setting;
    int rival;
    Trial *trials;
    DwTally total[GENERATIONS + 1], structure[GENERATIONS + 1], tension[GENERATIONS + 1];
    DwTally error, rooms, valid;
} Batch;

static bool run_trial(int index, int worker, void *data, GError **error) {
    const Batch *batch = data;
    Trial *trial = &batch->trials[index];
    DwIntent intent = dw_study_intent(batch->study, rivals[batch->rival].method, index);
    intent.model = rivals[batch->rival].model;
    intent.curve = *dw_shape_curve(batch->setting.shape);
    const DwRequest request =
        dw_study_request(&intent, batch->setting.width, batch->setting.height);
    g_autoptr(DwManorSearch) search = dw_manor_search_new(&request, NULL, error);
    if (!search)
        return false;
    for (int generation = 0; generation <= GENERATIONS; generation++) {
        if (generation)
            dw_manor_search_step(search);
        trial->best[generation] = dw_manor_search_figures(search).best;
    }
    g_autoptr(DwManor) manor = dw_manor_search_best(search);
    const DwManorOutcome outcome = dw_manor_outcome(manor, &intent.curve);
    trial->error = outcome.error;
    trial->rooms = outcome.tension.count;
    trial->valid = outcome.valid;
    return true;
}

static void add_names(DwFindings *findings, const Batch *batch) {
    g_autofree char *size = g_strdup_printf("%dx%d", batch->setting.width, batch->setting.height);
    dw_findings_add_text(findings, dw_shape_names[batch->setting.shape]);
    dw_findings_add_text(findings, size);
    dw_findings_add_text(findings, dw_method_names[rivals[batch->rival].method]);
    dw_findings_add_text(findings, dw_model_names[rivals[batch->rival].model]);
}

static void tally_trial(Batch *batch, int index, DwFindings *trials) {
    const Trial *trial = &batch->trials[index];
    for (int generation = 0; generation <= GENERATIONS; generation++) {
        dw_tally_add(&batch->total[generation], dw_fitness_total(trial->best[generation]));
        dw_tally_add(&batch->structure[generation], trial->best[generation].structure);
        dw_tally_add(&batch->tension[generation], trial->best[generation].tension);
    }
    dw_tally_add(&batch->error, trial->error);
    dw_tally_add(&batch->rooms, trial->rooms);
    dw_tally_add(&batch->valid, 100 * trial->valid);
    add_names(trials, batch);
    dw_findings_add_number(trials, batch->study->options.seed + (uint32_t)index, 0);
    dw_findings_add_number(trials, dw_fitness_total(trial->best[GENERATIONS]), 2);
    dw_findings_add_number(trials, trial->error, 3);
    dw_findings_add_number(trials, trial->rooms, 0);
    dw_findings_add_number(trials, trial->valid, 0);
}

static void write_tables(DwStudy *study, const Batch *batches, int count) {
    static const char *const summary_headings[] = {
        N_("Curve"), N_("Size"),         N_("Method"),     N_("Model"),         N_("Fitness"),
        N_("Error"), N_("Lowest error"), N_("Path rooms"), N_("Percent valid"), NULL};
    static const char *const generation_headings[] = {
        "curve", "size", "method", "model", "generation", "fitness", "structure", "tension", NULL};
    g_autoptr(DwFindings) summary = dw_findings_new(summary_headings);
    dw_findings_name_in_files(summary, "Percent valid", "percent_sound");
    g_autoptr(DwFindings) generations = dw_findings_new(generation_headings);
    for (const Batch *batch = batches; batch < batches + count; batch++) {
        add_names(summary, batch);
        dw_findings_add_tally(summary, batch->total[GENERATIONS], 2);
        dw_findings_add_tally(summary, batch->error, 3);
        dw_findings_add_number(summary,
                               dw_curve_closest_reachable(dw_shape_curve(batch->setting.shape),
                                                          rivals[batch->rival].model, NULL, NULL,
                                                          NULL),
                               3);
        dw_findings_add_tally(summary, batch->rooms, 1);
        dw_findings_add_number(summary, batch->valid.mean, 0);
        for (int generation = 0; generation <= GENERATIONS; generation++) {
            add_names(generations, batch);
            dw_findings_add_number(generations, generation, 0);
            dw_findings_add_tally(generations, batch->total[generation], 2);
            dw_findings_add_tally(generations, batch->structure[generation], 2);
            dw_findings_add_tally(generations, batch->tension[generation], 2);
        }
    }
    dw_study_show(study, summary);
    dw_study_say(study,
                 _("Trials for each row: %d. ± is the standard error. Each method has its "
                   "own measure of fitness.\nThe lowest error is that of a path with a room "
                   "for each point of the curve."),
                 study->options.trials);
    dw_study_keep_table(study, NULL, summary);
    dw_study_keep_table(study, "generations", generations);
}

static char *name_setting(Setting setting) {
    return g_strdup_printf("%s\n%d×%d", dw_shape_names[setting.shape], setting.width,
                           setting.height);
}

static void plot_course(DwPanel *panel, DwSeries series, const DwTally *tallies) {
    dw_panel_add_series(panel, series);
    for (int generation = 0; generation <= GENERATIONS; generation++)
        dw_panel_add_tally(panel, generation, tallies[generation]);
}

static bool plot_fitness(DwStudy *study, const Batch *batches, int settings, GError **error) {
    g_autofree char *caption = g_strdup_printf(
        "The best of each generation, over %d trials. Bands show the standard error. Each method "
        "has its own measure of fitness.",
        study->options.trials);
    g_autoptr(DwPlot) plot = dw_plot_new("Fitness by generation", caption, settings, 250, 220);
    for (int rival = 0; rival < RIVALS; rival += RIVALS - 1)
        for (int setting = 0; setting < settings; setting++) {
            const Batch *batch = &batches[setting * RIVALS + rival];
            const DwMethod method = rivals[rival].method;
            g_autofree char *title = g_strdelimit(name_setting(batch->setting), "\n", ' ');
            DwPanel *panel = dw_plot_add_panel(plot, title, "Generation",
                                               method == DW_METHOD_PAPER ? "The paper’s fitness"
                                                                         : "The default’s fitness");
            plot_course(panel, dw_study_series(method, DW_MARK_LINE), batch->total);
            plot_course(panel, (DwSeries){DW_MARK_DASHES, DW_INK_BLACK, "Structure part"},
                        batch->structure);
            plot_course(panel, (DwSeries){DW_MARK_LINE, DW_INK_GREEN, "Tension part"},
                        batch->tension);
        }
    return dw_study_keep_plot(study, "fitness", plot, error);
}

static bool plot_outcomes(DwStudy *study, const Batch *batches, int settings, GError **error) {
    g_autofree char *caption = g_strdup_printf(
        "The best manor after %d generations, over %d trials. Whiskers show the standard error.",
        GENERATIONS, study->options.trials);
    g_autoptr(DwPlot) plot = dw_plot_new("How the manors turn out", caption, 3, 330, 260);
    DwPanel *panels[] = {
        dw_plot_add_panel(plot, "Distance from the curve", "", "Mean error"),
        dw_plot_add_panel(plot, "Length of the critical path", "", "Rooms"),
        dw_plot_add_panel(plot, "Manors that break no rule", "", "Percent"),
    };
    for (int i = 0; i < DW_COUNT(panels); i++) {
        for (int setting = 0; setting < settings; setting++) {
            g_autofree char *name = name_setting(batches[setting * RIVALS].setting);
            dw_panel_add_category(panels[i], name);
        }
        for (int rival = 0; rival < RIVALS; rival++) {
            dw_panel_add_series(panels[i], rivals[rival].series);
            for (int setting = 0; setting < settings; setting++) {
                const Batch *batch = &batches[setting * RIVALS + rival];
                const DwTally tally = (DwTally[]){batch->error, batch->rooms, batch->valid}[i];
                dw_panel_add_point(
                    panels[i], (DwPlotPoint){setting, dw_tally_mean(tally), dw_tally_error(tally)});
            }
        }
    }
    return dw_study_keep_plot(study, NULL, plot, error);
}

static bool run_settings(DwStudy *study, const Setting *settings, int count, GError **error) {
    static const char *const headings[] = {"curve",   "size",  "method",     "model", "seed",
                                           "fitness", "error", "path rooms", "sound", NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    g_autofree Batch *batches = DW_NEW(Batch, count * RIVALS);
    g_autofree Trial *trials = DW_NEW(Trial, study->options.trials);
    for (int i = 0; i < count * RIVALS; i++) {
        batches[i] = (Batch){study, settings[i / RIVALS], i % RIVALS, trials};
        if (!dw_study_run_trials(study, study->options.trials, 0.99 / (count * RIVALS), run_trial,
                                 &batches[i], error))
            return false;
        for (int trial = 0; trial < study->options.trials; trial++)
            tally_trial(&batches[i], trial, findings);
    }
    write_tables(study, batches, count * RIVALS);
    dw_study_keep_table(study, "trials", findings);
    return plot_outcomes(study, batches, count, error) &&
           plot_fitness(study, batches, count, error);
}

static bool run_curves(DwStudy *study, GError **error) {
    static const Setting settings[] = {{DW_SHAPE_V, 14, 14},
                                       {DW_SHAPE_INVERSE_V, 14, 14},
                                       {DW_SHAPE_WAVE, 14, 14},
                                       {DW_SHAPE_LINEAR, 14, 14}};
    return run_settings(study, settings, DW_COUNT(settings), error);
}

static bool run_sizes(DwStudy *study, GError **error) {
    static const Setting settings[] = {
        {DW_SHAPE_LINEAR, 14, 14}, {DW_SHAPE_LINEAR, 20, 20}, {DW_SHAPE_LINEAR, 20, 24}};
    return run_settings(study, settings, DW_COUNT(settings), error);
}

const DwExperiment dw_curves_experiment = {"curves", N_("Four Curves"),
                                           N_("Evolve manors for Sonancia’s four tension curves"),
                                           100, .run = run_curves};

const DwExperiment dw_sizes_experiment = {"sizes", N_("Three Map Sizes"),
                                          N_("Evolve small, medium and large manors for one curve"),
                                          100, .run = run_sizes};
