#pragma once

#include <gio/gio.h>
#include <stdbool.h>
#include <stdint.h>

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

struct DwStudy;

/* A study from one of the papers, made with both methods. */
typedef struct {
    const char *name;
    const char *title, *summary; /* pass through gettext */
    int trials;                  /* the usual number */
    bool reads_levels;           /* it heeds `levels` */
    bool (*run)(struct DwStudy *study, GError **error);
} DwExperiment;
