/* The experiment of "Framing Tension for Game Generation": from a random frame to a level. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/experiment/manors.h"
#include "core/experiment/study.h"
#include "core/manor/search/search.h"
#include "core/tension/frames/score.h"
#include "core/tension/frames/search.h"

enum {
    ROOMS = 8,
    PAPER_RUNS = 20, /* the paper keeps the fittest of this many curves, then levels */
    MOST_PLOTTED = 40,
};

typedef struct {
    DwIntent intent;
    DwManorOutcome level;
    double curve_score, level_score;
} Telling;

typedef struct {
    const DwStudy *study;
    Telling *tellings; /* for each frame, one for each method */
} Frames;

static uint32_t seed_of_run(uint32_t seed, int run) {
    DwRandom random = dw_random_stream(seed, (uint64_t)run, 0);
    return run ? (uint32_t)dw_random_next(&random) : seed;
}

static void find_curve(Telling *telling, int runs) {
    DwIntent intent = telling->intent;
    for (int run = 0; run < runs; run++) {
        g_auto(DwFraming) framing = {0};
        intent.seed = seed_of_run(telling->intent.seed, run);
        dw_framing_search(&framing, &intent, NULL);
        const double score = dw_frame_score(intent.frame, framing.curve.values, ROOMS);
        if (run == 0 || score > telling->curve_score) {
            telling->curve_score = score;
            telling->intent.curve = framing.curve;
        }
    }
}

static bool find_level(Telling *telling, int runs, GError **error) {
    DwRequest request = dw_study_request(&telling->intent, 14, 14);
    DwFitness fittest = {0};
    for (int run = 0; run < runs; run++) {
        request.intent.seed = seed_of_run(telling->intent.seed, run);
        g_autoptr(DwManorSearch) search = dw_manor_search_new(&request, NULL, error);
        if (!search)
            return false;
        while (dw_manor_search_step(search))
            continue;
        const DwFitness fitness = dw_manor_search_figures(search).best;
        if (run == 0 || dw_fitness_beats(fitness, fittest)) {
            g_autoptr(DwManor) manor = dw_manor_search_best(search);
            telling->level = dw_manor_outcome(manor, &request.intent.curve);
            fittest = fitness;
        }
    }
    const DwCurve *met = &telling->level.tension;
    if (met->count >= DW_CURVE_MIN_POINTS)
        telling->level_score = dw_frame_score(telling->intent.frame, met->values, met->count);
    return true;
}

static bool run_trial(int index, int worker, void *data, GError **error) {
    const Frames *frames = data;
    Telling *telling = &frames->tellings[index];
    const DwMethod method = dw_study_methods[index % DW_METHOD_COUNT];
    const int runs = method == DW_METHOD_PAPER ? PAPER_RUNS : 1;
    telling->intent = dw_study_intent(frames->study, method, index / DW_METHOD_COUNT);
    telling->intent.frame = dw_frame_random(telling->intent.seed);
    telling->intent.curve = (DwCurve){.count = ROOMS};
    find_curve(telling, runs);
    return find_level(telling, runs, error);
}

static void write_tables(DwStudy *study, const Telling *tellings, int count) {
    static const char *const summary_headings[] = {
        N_("Method"), N_("Curve score"), N_("Level score"),   N_("Percent kept"),
        N_("Error"),  N_("Path rooms"),  N_("Percent valid"), NULL};
    static const char *const trial_headings[] = {"seed",        "frame",       "method",
                                                 "curve score", "level score", "error",
                                                 "path rooms",  "sound",       NULL};
    g_autoptr(DwFindings) summary = dw_findings_new(summary_headings);
    dw_findings_name_in_files(summary, "Percent valid", "percent_sound");
    g_autoptr(DwFindings) trials = dw_findings_new(trial_headings);
    for (int method = 0; method < DW_METHOD_COUNT; method++) {
        DwTally curve = {0}, level = {0}, kept = {0}, error = {0}, rooms = {0}, valid = {0};
        for (int i = method; i < count; i += DW_METHOD_COUNT) {
            const Telling *telling = &tellings[i];
            g_autofree char *name = dw_frame_name(telling->intent.frame);
            dw_findings_add_number(trials, telling->intent.seed, 0);
            dw_findings_add_text(trials, name);
            dw_findings_add_text(trials, dw_method_names[telling->intent.method]);
            dw_findings_add_number(trials, telling->curve_score, 2);
            dw_findings_add_number(trials, telling->level_score, 2);
            dw_findings_add_number(trials, telling->level.error, 3);
            dw_findings_add_number(trials, telling->level.tension.count, 0);
            dw_findings_add_number(trials, telling->level.valid, 0);
            dw_tally_add(&curve, telling->curve_score);
            dw_tally_add(&level, telling->level_score);
            dw_tally_add(&kept, 100 * (telling->level_score >= telling->curve_score - 1e-9));
            dw_tally_add(&error, telling->level.error);
            dw_tally_add(&rooms, telling->level.tension.count);
            dw_tally_add(&valid, 100 * telling->level.valid);
        }
        dw_findings_add_text(summary, dw_method_names[dw_study_methods[method]]);
        dw_findings_add_tally(summary, curve, 2);
        dw_findings_add_tally(summary, level, 2);
        dw_findings_add_number(summary, kept.mean, 0);
        dw_findings_add_tally(summary, error, 3);
        dw_findings_add_tally(summary, rooms, 1);
        dw_findings_add_number(summary, valid.mean, 0);
    }
    dw_study_show(study, summary);
    dw_study_say(study,
                 _("Random frames: %d. ± is the standard error. A story is kept if the level "
                   "scores as well as its curve.\nThe paper’s method has the fittest of %d "
                   "runs, and the default only one."),
                 study->options.trials, PAPER_RUNS);
    dw_study_keep_table(study, NULL, summary);
    dw_study_keep_table(study, "trials", trials);
}

/* A path of another length is stretched over the rooms asked for. */
static void plot_curve(DwPanel *panel, DwSeries series, const DwCurve *curve) {
    dw_panel_add_series(panel, series);
    for (int i = 0; i < curve->count; i++)
        dw_panel_add_point(panel, (DwPlotPoint){1 + (ROOMS - 1.0) * i / MAX(curve->count - 1, 1),
                                                curve->values[i]});
}

static bool plot_frames(DwStudy *study, const Telling *tellings, GError **error) {
    g_autoptr(DwPlot) plot = dw_plot_new("From random frames to levels",
                                         "The tension in each room of the level’s critical path, "
                                         "and the curve that it was made for.",
                                         5, 220, 130);
    for (int frame = 0; frame < MIN(study->options.trials, MOST_PLOTTED); frame++) {
        const Telling *both = &tellings[frame * DW_METHOD_COUNT];
        g_autofree char *name = dw_frame_name(both->intent.frame);
        DwPanel *panel = dw_plot_add_panel(plot, name, NULL, NULL);
        for (const Telling *telling = both; telling < both + DW_METHOD_COUNT; telling++) {
            const DwSeries level = dw_study_series(telling->intent.method, DW_MARK_LINE);
            plot_curve(panel, level, &telling->level.tension);
            plot_curve(panel,
                       (DwSeries){DW_MARK_DASHES, level.ink,
                                  telling->intent.method == DW_METHOD_PAPER
                                      ? "The curve it aimed for"
                                      : "Its curve, where that differs"},
                       &telling->intent.curve);
        }
    }
    return dw_study_keep_plot(study, NULL, plot, error);
}

static bool run(DwStudy *study, GError **error) {
    const int count = study->options.trials * DW_METHOD_COUNT;
    g_autofree Telling *tellings = DW_NEW(Telling, count);
    Frames frames = {study, tellings};
    if (!dw_study_run_trials(study, count, 0.99, run_trial, &frames, error))
        return false;
    write_tables(study, tellings, count);
    return plot_frames(study, tellings, error);
}

const DwExperiment dw_frames_experiment = {
    "frames", N_("Random Frames"), N_("Turn random story shapes into curves, then into manors"), 40,
    .run = run};
