#include "core/scroller/neat/network.h"

#include <math.h>

static bool feeds(const DwLink *link, int node) {
    return link->enabled && link->to == node;
}

/* Places a node after those that feed it, and returns its source number. */
static int place(DwNetwork *network, const DwGenome *genome, int node, int *placed) {
    if (node < genome->inputs)
        return node;
    for (int i = 0; i < network->node_count; i++)
        if (placed[i] == node)
            return genome->inputs + i;
    for (int i = 0; i < genome->link_count; i++)
        if (feeds(&genome->links[i], node))
            place(network, genome, genome->links[i].from, placed);
    int term = network->node_count ? network->ends[network->node_count - 1] : 0;
    for (int i = 0; i < genome->link_count; i++)
        if (feeds(&genome->links[i], node)) {
            network->terms[term].source = place(network, genome, genome->links[i].from, placed);
            network->terms[term++].weight = genome->links[i].weight;
        }
    network->ends[network->node_count] = term;
    placed[network->node_count] = node;
    return genome->inputs + network->node_count++;
}

void dw_network_build(DwNetwork *network, const DwGenome *genome) {
    int placed[DW_NETWORK_MAX_NODES];
    network->inputs = genome->inputs;
    network->outputs = genome->outputs;
    network->node_count = 0;
    for (int output = 0; output < genome->outputs; output++)
        network->answers[output] =
            place(network, genome, genome->inputs + output, placed) - genome->inputs;
}

void dw_network_run(const DwNetwork *network, const DwSignal *inputs, DwSignal *outputs) {
    DwSignal nodes[DW_NETWORK_MAX_NODES];
    int term = 0;
    for (int node = 0; node < network->node_count; node++) {
        DwSignal sum = {0};
        for (; term < network->ends[node]; term++) {
            const int source = network->terms[term].source;
            const DwSignal *signal =
                source < network->inputs ? &inputs[source] : &nodes[source - network->inputs];
            for (int i = 0; i < DW_LANES; i++)
                sum.lane[i] += network->terms[term].weight * signal->lane[i];
        }
        /* A sigmoid as steep as NEAT's own, without its exponential. */
        for (int i = 0; i < DW_LANES; i++)
            nodes[node].lane[i] = 0.5F + 0.5F * sum.lane[i] / (0.4F + fabsf(sum.lane[i]));
    }
    for (int output = 0; output < network->outputs; output++)
        outputs[output] = nodes[network->answers[output]];
}
