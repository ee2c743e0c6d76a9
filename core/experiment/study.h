#pragma once

#include "core/base/workers.h"
#include "core/experiment/definition.h"
#include "core/experiment/findings.h"
#include "core/experiment/plot.h"
#include "core/tension/intent.h"

/* One run of an experiment, as the experiment sees it. */
typedef struct DwStudy {
    const DwExperiment *experiment;
    DwExperimentOptions options; /* with the number of trials filled in */
    DwWorkers *workers;
    GString *summary;
    GPtrArray *paths, *contents; /* the files to be written */
    GMutex mutex;
    double done;
} DwStudy;

extern const DwExperiment dw_curves_experiment, dw_sizes_experiment, dw_frames_experiment,
    dw_tileterror_experiment, dw_voices_experiment, dw_manor_range_experiment,
    dw_grounds_range_experiment, dw_scroller_range_experiment;

/* The order in which tables and plots show the methods. */
extern const DwMethod dw_study_methods[DW_METHOD_COUNT];

/* One trial, on any thread. `worker` can index scratch memory. */
typedef bool (*DwTrialFunc)(int index, int worker, void *data, GError **error);

/* Runs `count` trials, which are that `share` of the whole study. Fails when cancelled, or with the
 * error of the first trial that does. */
bool dw_study_run_trials(DwStudy *study, int count, double share, DwTrialFunc trial, void *data,
                         GError **error);

/* For work outside trials: adds a share of the whole to what is done. False once cancelled. */
bool dw_study_advance(DwStudy *study, double share);

/* The default intent for a method, with the seed of trial number `trial`. */
DwIntent dw_study_intent(const DwStudy *study, DwMethod method, int trial);

/* A request that keeps to one thread, since the trials already fill the cores. */
DwRequest dw_study_request(const DwIntent *intent, int width, int height);

/* How plots show a method. */
DwSeries dw_study_series(DwMethod method, DwMark mark);

/* Adds a paragraph or a table to the summary. */
void dw_study_say(DwStudy *study, const char *format, ...) G_GNUC_PRINTF(2, 3);
void dw_study_show(DwStudy *study, const DwFindings *findings);

/* Adds the file NAME-PART.csv or NAME-PART.png; without a `part`, NAME.csv or NAME.png. */
void dw_study_keep_table(DwStudy *study, const char *part, const DwFindings *findings);
bool dw_study_keep_plot(DwStudy *study, const char *part, const DwPlot *plot, GError **error);
