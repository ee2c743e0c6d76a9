#include "core/scroller/neat/genome.h"

#include "core/base/memory.h"

#include <math.h>

static const double WEIGHT_LIMIT = 12, NEW_WEIGHT = 2, REPLACE_CHANCE = 0.05;
static const double STAY_DISABLED = 0.75, WEIGHT_DISTANCE = 0.4;

struct DwInnovations {
    GHashTable *links;  /* from two nodes to one more than their link's number */
    GHashTable *splits; /* from a link's number to the node that splits it */
    int next_node;
};

static int number_link(DwInnovations *innovations, int from, int to) {
    const gint64 key = (gint64)from * DW_GENOME_MAX_NODE * 2 + to;
    int number = GPOINTER_TO_INT(g_hash_table_lookup(innovations->links, &key));
    if (!number) {
        number = (int)g_hash_table_size(innovations->links) + 1;
        g_hash_table_insert(innovations->links, g_memdup2(&key, sizeof key),
                            GINT_TO_POINTER(number));
    }
    return number - 1;
}

DwInnovations *dw_innovations_new(DwGenome *founder) {
    DwInnovations *innovations = DW_NEW(DwInnovations, 1);
    innovations->links = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    innovations->splits = g_hash_table_new(NULL, NULL);
    innovations->next_node = founder->inputs + founder->outputs;
    for (int i = 0; i < founder->link_count; i++) {
        DwLink *link = &founder->links[i];
        link->innovation = number_link(innovations, link->from, link->to);
        innovations->next_node = MAX(innovations->next_node, MAX(link->from, link->to) + 1);
    }
    return innovations;
}

void dw_innovations_free(DwInnovations *innovations) {
    g_hash_table_unref(innovations->links);
    g_hash_table_unref(innovations->splits);
    g_free(innovations);
}

static bool reaches(const DwGenome *genome, int from, int to, bool *followed) {
    if (from == to)
        return true;
    for (int i = 0; i < genome->link_count; i++)
        if (genome->links[i].from == from && !followed[i]) {
            followed[i] = true;
            if (reaches(genome, genome->links[i].to, to, followed))
                return true;
        }
    return false;
}

bool dw_genome_link(DwGenome *genome, int from, int to, float weight, DwInnovations *innovations) {
    for (int i = 0; i < genome->link_count; i++)
        if (genome->links[i].from == from && genome->links[i].to == to)
            return false;
    bool followed[DW_GENOME_MAX_LINKS] = {0};
    if (genome->link_count == DW_GENOME_MAX_LINKS || reaches(genome, to, from, followed))
        return false;
    int at = genome->link_count++;
    const DwLink link = {from, to, innovations ? number_link(innovations, from, to) : at, weight,
                         true};
    for (; at > 0 && genome->links[at - 1].innovation > link.innovation; at--)
        genome->links[at] = genome->links[at - 1];
    genome->links[at] = link;
    return true;
}

static double within(double reach, DwRandom *random) {
    return (2 * dw_random_unit(random) - 1) * reach;
}

void dw_genome_mutate_weights(DwGenome *genome, double power, DwRandom *random) {
    /* Some children change in a weight or two, to fine-tune, and some in all. */
    const double unit = dw_random_unit(random);
    const double share = unit * unit + 1.0 / MAX(genome->link_count, 1);
    for (int i = 0; i < genome->link_count; i++) {
        if (!dw_random_chance(random, share))
            continue;
        const double weight = dw_random_chance(random, REPLACE_CHANCE)
                                  ? within(NEW_WEIGHT, random)
                                  : genome->links[i].weight + within(power, random);
        genome->links[i].weight = (float)CLAMP(weight, -WEIGHT_LIMIT, WEIGHT_LIMIT);
    }
}

static int list_hidden(const DwGenome *genome, int *nodes) {
    int count = 0;
    for (int i = 0; i < genome->link_count; i++) {
        const int node = genome->links[i].to;
        bool known = node < genome->inputs + genome->outputs;
        for (int j = 0; j < count && !known; j++)
            known = nodes[j] == node;
        if (!known)
            nodes[count++] = node;
    }
    return count;
}

int dw_genome_hidden_count(const DwGenome *genome) {
    int nodes[DW_GENOME_MAX_LINKS];
    return list_hidden(genome, nodes);
}

void dw_genome_add_link(DwGenome *genome, DwInnovations *innovations, DwRandom *random) {
    enum {
        TRIES = 20
    };
    int hidden[DW_GENOME_MAX_LINKS] = {0};
    const int count = list_hidden(genome, hidden);
    for (int attempt = 0; attempt < TRIES; attempt++) {
        const int from = dw_random_below(random, genome->inputs + count);
        const int to = dw_random_below(random, genome->outputs + count);
        if (dw_genome_link(genome, from < genome->inputs ? from : hidden[from - genome->inputs],
                           to < genome->outputs ? genome->inputs + to
                                                : hidden[to - genome->outputs],
                           (float)within(NEW_WEIGHT, random), innovations))
            return;
    }
}

void dw_genome_add_node(DwGenome *genome, DwInnovations *innovations, DwRandom *random) {
    if (genome->link_count == 0 || genome->link_count + 2 > DW_GENOME_MAX_LINKS)
        return;
    DwLink *link = &genome->links[dw_random_below(random, genome->link_count)];
    if (!link->enabled || innovations->next_node >= DW_GENOME_MAX_NODE)
        return;
    gpointer key = GINT_TO_POINTER(link->innovation);
    if (!g_hash_table_contains(innovations->splits, key))
        g_hash_table_insert(innovations->splits, key, GINT_TO_POINTER(innovations->next_node++));
    const int node = GPOINTER_TO_INT(g_hash_table_lookup(innovations->splits, key));
    link->enabled = false;
    const DwLink old = *link;
    dw_genome_link(genome, old.from, node, 1, innovations);
    dw_genome_link(genome, node, old.to, old.weight, innovations);
}

/* The gene with this number, or NULL. `cursor` moves along the genome as the numbers rise. */
static const DwLink *match(const DwGenome *genome, int innovation, int *cursor) {
    while (*cursor < genome->link_count && genome->links[*cursor].innovation < innovation)
        ++*cursor;
    const bool found =
        *cursor < genome->link_count && genome->links[*cursor].innovation == innovation;
    return found ? &genome->links[*cursor] : NULL;
}

void dw_genome_cross(DwGenome *child, const DwGenome *mate, DwRandom *random) {
    int cursor = 0;
    for (int i = 0; i < child->link_count; i++) {
        DwLink *link = &child->links[i];
        const DwLink *other = match(mate, link->innovation, &cursor);
        if (!other)
            continue;
        if (dw_random_chance(random, 0.5))
            link->weight = other->weight;
        if (!link->enabled || !other->enabled)
            link->enabled = !dw_random_chance(random, STAY_DISABLED);
    }
}

double dw_genome_distance(const DwGenome *a, const DwGenome *b) {
    int cursor = 0;
    int matching = 0;
    double difference = 0;
    for (int i = 0; i < a->link_count; i++) {
        const DwLink *other = match(b, a->links[i].innovation, &cursor);
        matching += other != NULL;
        difference += other ? fabsf(other->weight - a->links[i].weight) : 0;
    }
    return a->link_count + b->link_count - 2 * matching +
           WEIGHT_DISTANCE * difference / MAX(matching, 1);
}
