#pragma once

#include "core/base/error.h"
#include "core/experiment/definition.h"

enum {
    DW_EXPERIMENT_MAX_FACTOR = 20 /* a study takes up to this many times its usual trials */
};

typedef struct {
    char *summary;    /* in the user's language, with tables laid out for a monospaced font */
    GPtrArray *files; /* the paths written: PNG plots first, then CSV tables */
} DwExperimentResult;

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
