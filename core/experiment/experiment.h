#pragma once

#include "core/base/error.h"

#include <gio/gio.h>
#include <stdint.h>

enum {
    DW_EXPERIMENT_MAX_FACTOR = 20 /* a study takes up to this many times its usual trials */
};

typedef struct {
    int trials;  /* 0 for the study's usual number */
    int threads; /* 0 uses every core; the results do not depend on it */
    uint32_t seed;
    /* Each of these may be NULL. */
    const char *folder;        /* for the tables and plots; made if need be */
    const char *const *levels; /* side-scrollers to learn from: files and folders, then NULL */
    void (*progress)(double fraction, void *data); /* one call at a time, from any thread */
    void *progress_data;
    GCancellable *cancellable;
} DwExperimentOptions;

typedef struct {
    char *summary;    /* in the user's language, with tables laid out for a monospaced font */
    GPtrArray *files; /* the paths written: PNG plots first, then CSV tables */
} DwExperimentResult;

struct DwStudy;

/* A study from one of the papers, made with both methods. */
typedef struct {
    const char *name;
    const char *title, *summary; /* pass through gettext */
    int trials;                  /* the usual number */
    bool reads_levels;           /* it heeds `levels` */
    bool (*run)(struct DwStudy *study, GError **error);
} DwExperiment;

/* Every experiment, then NULL. */
extern const DwExperiment *const dw_experiments[];

/* The experiment of that name, or NULL and an error that lists the names. */
const DwExperiment *dw_experiment_find(const char *name, GError **error);

/* The usual trials, every core and seed 1. */
DwExperimentOptions dw_experiment_defaults(void);

/* Takes up to minutes, so keep it off the main thread. Files are written only at the end:
 * cancelling leaves none, and fails with G_IO_ERROR_CANCELLED. */
DwExperimentResult *dw_experiment_run(const DwExperiment *experiment,
                                      const DwExperimentOptions *options, GError **error);
void dw_experiment_result_free(DwExperimentResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwExperimentResult, dw_experiment_result_free)
