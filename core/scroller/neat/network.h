#pragma once

#include "core/scroller/neat/genome.h"

enum {
    DW_LANES = 16, /* cases that a network answers at once */
    DW_NETWORK_MAX_INPUTS = 48,
    DW_NETWORK_MAX_OUTPUTS = 2,
    DW_NETWORK_MAX_NODES = DW_GENOME_MAX_LINKS + DW_NETWORK_MAX_OUTPUTS,
};

/* One value in each of DW_LANES cases. */
typedef struct {
    float lane[DW_LANES];
} DwSignal;

/* A genome in the order in which it is worked out. */
typedef struct {
    int inputs, outputs, node_count;
    int answers[DW_NETWORK_MAX_OUTPUTS]; /* each output's node */
    int ends[DW_NETWORK_MAX_NODES];      /* where each node's terms end */
    struct {
        int source; /* an input, or `inputs` plus an earlier node */
        float weight;
    } terms[DW_GENOME_MAX_LINKS];
} DwNetwork;

void dw_network_build(DwNetwork *network, const DwGenome *genome);

/* Fills in a signal from 0 to 1 for each output. It uses only arithmetic that every machine rounds
 * alike. */
void dw_network_run(const DwNetwork *network, const DwSignal *inputs, DwSignal *outputs);
