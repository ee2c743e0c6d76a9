#pragma once

#include "core/base/random.h"

enum {
    DW_GENOME_MAX_LINKS = 192,
    DW_GENOME_MAX_NODE = 1 << 20,
};

/* A gene. Nodes are numbered: the inputs, the outputs, then hidden nodes as they arise. */
typedef struct {
    int from, to;
    int innovation;
    float weight;
    bool enabled;
} DwLink;

/* A network without cycles, as NEAT encodes it (Stanley and Miikkulainen, 2002). */
typedef struct {
    int inputs, outputs;
    int link_count;
    DwLink links[DW_GENOME_MAX_LINKS]; /* by rising innovation number */
} DwGenome;

/* One population's history, which gives the same structure the same number wherever it arises. */
typedef struct DwInnovations DwInnovations;

/* Numbers the links of `founder`, and will number new nodes above its own. */
DwInnovations *dw_innovations_new(DwGenome *founder);
void dw_innovations_free(DwInnovations *innovations);

/* Adds a link, unless it is there, would close a cycle, or the genome is full. Outside a
 * population, `innovations` is NULL. */
bool dw_genome_link(DwGenome *genome, int from, int to, float weight, DwInnovations *innovations);

/* NEAT's three mutations. `power` is the most that a weight is nudged. */
void dw_genome_mutate_weights(DwGenome *genome, double power, DwRandom *random);
void dw_genome_add_link(DwGenome *genome, DwInnovations *innovations, DwRandom *random);
void dw_genome_add_node(DwGenome *genome, DwInnovations *innovations, DwRandom *random);

/* `child` arrives as the fitter parent. Genes that the mate shares come from either. */
void dw_genome_cross(DwGenome *child, const DwGenome *mate, DwRandom *random);

/* Unmatched genes, plus 0.4 times the mean difference in the weights of matching ones. */
double dw_genome_distance(const DwGenome *a, const DwGenome *b);

int dw_genome_hidden_count(const DwGenome *genome);
