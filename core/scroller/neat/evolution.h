#pragma once

#include "core/base/workers.h"
#include "core/scroller/neat/network.h"

/* A network's fitness, from 0 to 1. Called on several threads at once. */
typedef double (*DwJudgeFunc)(const DwNetwork *network, const void *task);

typedef struct {
    /* The first generation are its mutants. Without links, each starts with a few of its own. */
    const DwGenome *founder;
    int population;
    uint64_t seed;
    double link_cost; /* taken from the fitness for each link */
    DwJudgeFunc judge;
    const void *task;
    DwWorkers *workers; /* borrowed; the course does not depend on their number */
} DwNeatOptions;

typedef struct {
    double best, mean;
    int species;
} DwNeatFigures;

/* A population evolving by NEAT. */
typedef struct DwNeat DwNeat;

/* Makes and judges generation 0. */
DwNeat *dw_neat_new(const DwNeatOptions *options);
void dw_neat_free(DwNeat *neat);

/* Breeds and judges the next generation. */
void dw_neat_step(DwNeat *neat);

DwNeatFigures dw_neat_figures(const DwNeat *neat);

/* The fittest so far, valid until the next step. */
const DwGenome *dw_neat_champion(const DwNeat *neat);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwNeat, dw_neat_free)
