/* The voices' training, as in Figure 2 of the paper on functional scaffolding, and how well each
 * method writes the voices of a level that it has not seen. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/experiment/study.h"
#include "core/scroller/corpus.h"
#include "core/scroller/evaluate.h"

typedef struct {
    DwStudy *study;
    GPtrArray *levels;
    double share, reported; /* of the whole study: the step in hand, and its part so far */
    DwMethod method;
    GArray *courses[DW_METHOD_COUNT][DW_VOICE_COUNT];     /* a DwTally for each generation */
    DwTally f1[DW_ACCOMPANIST_COUNT][DW_VOICE_COUNT + 1]; /* the last is over all voices */
    DwTally density[DW_ACCOMPANIST_COUNT][DW_VOICE_COUNT + 1];
    DwTally corpus_density[DW_VOICE_COUNT + 1];
} Lessons;

static const DwAccompanist accompanists[DW_ACCOMPANIST_COUNT] = {
    DW_ACCOMPANIST_SILENCE, DW_ACCOMPANIST_RANDOM, DW_ACCOMPANIST_PAPER, DW_ACCOMPANIST_DEFAULT,
    DW_ACCOMPANIST_ZEROED};

static const char *voice_name(int voice) {
    return voice < DW_VOICE_COUNT ? dw_voice_names[voice] : "all";
}

static bool follow(const DwTrainingNews *news, void *data) {
    Lessons *lessons = data;
    const double before = lessons->reported;
    lessons->reported = MAX(before, lessons->share * news->done / MAX(news->total, 1));
    return dw_study_advance(lessons->study, lessons->reported - before);
}

static bool record(const DwTrainingNews *news, void *data) {
    Lessons *lessons = data;
    GArray *course = lessons->courses[lessons->method][news->voice];
    g_array_set_size(course, MAX(course->len, (guint)news->generation + 1));
    dw_tally_add(&g_array_index(course, DwTally, news->generation), news->best);
    return follow(news, data);
}

/* `trainings` is how many styles' worth of work the step is. */
static DwTraining start_step(Lessons *lessons, DwMethod method, int trial, int trainings) {
    const DwExperimentOptions *options = &lessons->study->options;
    lessons->method = method;
    lessons->reported = 0;
    lessons->share =
        0.99 * trainings / (DW_METHOD_COUNT * (lessons->levels->len + 1.0) * options->trials);
    DwTraining training = dw_training_defaults(method);
    training.seed = options->seed + (uint32_t)trial;
    training.threads = options->threads;
    training.progress = follow;
    training.data = lessons;
    return training;
}

static bool run_trial(Lessons *lessons, int trial, GError **error) {
    const DwScroller *const *levels = (const DwScroller *const *)lessons->levels->pdata;
    const int count = (int)lessons->levels->len;
    DwTraining training = start_step(lessons, DW_METHOD_DEFAULT, trial, DW_METHOD_COUNT * count);
    DwEvaluation found;
    if (!dw_style_evaluate(levels, count, &training, &found, error))
        return false;
    for (int voice = 0; voice < DW_VOICE_COUNT; voice++) {
        if (!(found.voices >> voice & 1))
            continue;
        dw_tally_add(&lessons->corpus_density[voice], found.corpus_density[voice]);
        for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++) {
            dw_tally_add(&lessons->f1[who][voice], found.scores[who][voice].f1);
            dw_tally_add(&lessons->density[who][voice], found.scores[who][voice].density);
        }
    }
    for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++)
        dw_tally_add(&lessons->f1[who][DW_VOICE_COUNT], found.mean_f1[who]);
    for (DwMethod method = 0; method < DW_METHOD_COUNT; method++) {
        training = start_step(lessons, method, trial, 1);
        training.progress = record;
        g_autoptr(DwStyle) style = dw_style_train(levels, count, &training, error);
        if (!style)
            return false;
    }
    return true;
}

static void write_scores(DwStudy *study, const Lessons *lessons) {
    static const char *const headings[] = {N_("Voice"),         N_("F1 silence"),
                                           N_("F1 random"),     N_("F1 paper"),
                                           N_("F1 default"),    N_("Density levels"),
                                           N_("Density paper"), N_("Density default"),
                                           N_("F1 zeroed"),     NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (int voice = 0; voice <= DW_VOICE_COUNT; voice++) {
        if (!lessons->f1[0][voice].count)
            continue;
        dw_findings_add_text(findings, voice_name(voice));
        for (int i = 0; accompanists[i] != DW_ACCOMPANIST_ZEROED; i++)
            dw_findings_add_tally(findings, lessons->f1[accompanists[i]][voice], 2);
        dw_findings_add_number(findings, dw_tally_mean(lessons->corpus_density[voice]), 3);
        dw_findings_add_number(findings,
                               dw_tally_mean(lessons->density[DW_ACCOMPANIST_PAPER][voice]), 3);
        dw_findings_add_number(findings,
                               dw_tally_mean(lessons->density[DW_ACCOMPANIST_DEFAULT][voice]), 3);
        /* Last, so that the table's older columns keep their places. */
        dw_findings_add_tally(findings, lessons->f1[DW_ACCOMPANIST_ZEROED][voice], 2);
    }
    dw_study_show(study, findings);
    dw_study_say(study,
                 _("Levels, each left out in turn: %d. Trials: %d. ± is the standard error.\n"
                   "Density is the share of columns with a note."),
                 (int)lessons->levels->len, study->options.trials);
    dw_study_say(study, "%s",
                 _("The fair baseline is “zeroed”: the default method with every network’s weights "
                   "set to 0.\n“random” shuffles single columns, which also breaks up stairs and "
                   "pipes."));
    dw_study_keep_table(study, NULL, findings);
}

static bool plot_scores(DwStudy *study, const Lessons *lessons, GError **error) {
    const DwSeries series[DW_ACCOMPANIST_COUNT] = {
        [DW_ACCOMPANIST_DEFAULT] = dw_study_series(DW_METHOD_DEFAULT, DW_MARK_BARS),
        [DW_ACCOMPANIST_PAPER] = dw_study_series(DW_METHOD_PAPER, DW_MARK_BARS),
        [DW_ACCOMPANIST_RANDOM] = {DW_MARK_BARS, DW_INK_SAND, "Random notes"},
        [DW_ACCOMPANIST_ZEROED] = {DW_MARK_BARS, DW_INK_GREEN, "Default, networks zeroed"},
        [DW_ACCOMPANIST_SILENCE] = {DW_MARK_BARS, DW_INK_GREY, "The levels themselves"}};
    g_autoptr(DwPlot) plot = dw_plot_new("Writing the voices of an unseen level",
                                         "Each level is left out of the training in turn. Whiskers "
                                         "show the standard error over trials.",
                                         2, 450, 260);
    DwPanel *match =
        dw_plot_add_panel(plot, "Notes within two columns of the real ones", NULL, "F1");
    DwPanel *density = dw_plot_add_panel(plot, "Density", NULL, "Share of columns with a note");
    for (int i = 0; i < DW_ACCOMPANIST_COUNT; i++) {
        /* Silence scores nothing, so its place shows the real density. */
        const DwAccompanist who = accompanists[i];
        const bool real = who == DW_ACCOMPANIST_SILENCE;
        const bool has_density = who != DW_ACCOMPANIST_RANDOM && who != DW_ACCOMPANIST_ZEROED;
        if (!real)
            dw_panel_add_series(match, series[who]);
        if (has_density)
            dw_panel_add_series(density, series[who]);
        for (int voice = 0, x = 0; voice < DW_VOICE_COUNT; voice++) {
            if (!lessons->f1[who][voice].count)
                continue;
            if (real) {
                dw_panel_add_category(match, voice_name(voice));
                dw_panel_add_category(density, voice_name(voice));
            } else {
                dw_panel_add_tally(match, x, lessons->f1[who][voice]);
            }
            if (has_density)
                dw_panel_add_tally(density, x,
                                   real ? lessons->corpus_density[voice]
                                        : lessons->density[who][voice]);
            x++;
        }
    }
    return dw_study_keep_plot(study, NULL, plot, error);
}

static bool report_training(DwStudy *study, const Lessons *lessons, GError **error) {
    static const char *const headings[] = {"voice", "method", "generation", "fitness", NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    g_autoptr(DwPlot) plot = dw_plot_new("Training each voice’s network",
                                         "The best of each generation, with its standard error. "
                                         "Each method has its own measure of fitness.",
                                         4, 240, 210);
    for (int voice = 0; voice < DW_VOICE_COUNT; voice++) {
        DwPanel *panel = NULL;
        for (int i = 0; i < DW_METHOD_COUNT; i++) {
            const DwMethod method = dw_study_methods[i];
            const GArray *course = lessons->courses[method][voice];
            if (!course->len)
                continue;
            panel =
                panel ? panel : dw_plot_add_panel(plot, voice_name(voice), "Generation", "Fitness");
            dw_panel_add_series(panel, dw_study_series(method, DW_MARK_LINE));
            for (guint generation = 0; generation < course->len; generation++) {
                const DwTally best = g_array_index(course, DwTally, generation);
                dw_panel_add_tally(panel, generation, best);
                dw_findings_add_text(findings, voice_name(voice));
                dw_findings_add_text(findings, dw_method_names[method]);
                dw_findings_add_number(findings, generation, 0);
                dw_findings_add_tally(findings, best, 3);
            }
        }
    }
    dw_study_keep_table(study, "training", findings);
    return dw_study_keep_plot(study, "training", plot, error);
}

static bool run(DwStudy *study, GError **error) {
    g_autoptr(GPtrArray) levels = study->options.levels
                                      ? dw_scroller_load_corpus(study->options.levels, NULL, error)
                                      : dw_scroller_builtin_corpus();
    if (!levels)
        return false;
    Lessons lessons = {study, levels};
    g_autoptr(GPtrArray) courses = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int method = 0; method < DW_METHOD_COUNT; method++)
        for (int voice = 0; voice < DW_VOICE_COUNT; voice++) {
            lessons.courses[method][voice] = g_array_new(FALSE, TRUE, sizeof(DwTally));
            g_ptr_array_add(courses, lessons.courses[method][voice]);
        }
    for (int trial = 0; trial < study->options.trials; trial++) {
        GError *fault = NULL;
        if (run_trial(&lessons, trial, &fault))
            continue;
        if (fault)
            g_propagate_error(error, fault);
        else
            g_cancellable_set_error_if_cancelled(study->options.cancellable, error);
        return false;
    }
    write_scores(study, &lessons);
    return plot_scores(study, &lessons, error) && report_training(study, &lessons, error);
}

const DwExperiment dw_voices_experiment = {
    "voices",
    N_("Training the Voices"),
    N_("Train side-scroller voices, and test them on unseen levels"),
    3,
    true,
    run};
