#pragma once

#include "core/scroller/level.h"

enum {
    DW_TRAINING_MAX_COLUMNS = 200000
};

/* One generation of one voice's network. Fitness runs from 0 to 1. */
typedef struct {
    DwVoice voice;
    int generation; /* from 0, for each voice */
    double best, mean;
    int species, hidden_nodes, links; /* the last two are the best network's */
    int done, total;                  /* generations, over all voices */
} DwTrainingNews;

/* Called on the training thread after every generation; false cancels the training. */
typedef bool (*DwTrainingFunc)(const DwTrainingNews *news, void *data);

typedef struct {
    DwMethod method;
    uint32_t seed;
    int population, generations; /* for each voice */
    int threads;                 /* 0 uses every core; the style does not depend on it */
    const char *name;            /* for the style; may be NULL */
    DwTrainingFunc progress;     /* may be NULL */
    void *data;
} DwTraining;

DwTraining dw_training_defaults(DwMethod method);

/* Learns a style from `count` levels. When cancelled, returns NULL and sets no error. */
DwStyle *dw_style_train(const DwScroller *const *levels, int count, const DwTraining *training,
                        GError **error);

/* A child of `style` that leans toward `count` favourites, at least one, in a fraction of a second.
 */
DwStyle *dw_style_breed(const DwStyle *style, const DwScroller *const *favourites, int count,
                        uint32_t seed);
