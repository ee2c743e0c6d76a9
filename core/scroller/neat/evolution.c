#include "core/scroller/neat/evolution.h"

#include "core/base/memory.h"

enum {
    FIRST_LINKS = 3,        /* for each output */
    MEMBERS_A_SPECIES = 16, /* the threshold drifts until species are about this large */
    STAGNATION = 15,        /* generations without a gain that end a species */
};

static const double SURVIVAL = 0.25, CROSS_CHANCE = 0.75, FOREIGN_MATE_CHANCE = 0.01;
static const double NODE_CHANCE = 0.04, LINK_CHANCE = 0.25, WEIGHT_POWER = 1;
static const double FIRST_THRESHOLD = 3, THRESHOLD_STEP = 0.3;

typedef struct {
    DwGenome genome;
    double fitness;
    int species;
} Member;

typedef struct {
    DwGenome representative;
    double record;
    int record_generation;
    int first, size; /* its members in the ranking */
} Species;

struct DwNeat {
    DwNeatOptions options;
    DwInnovations *innovations;
    Member *members, *children;
    Member **ranking; /* by species, then by falling fitness */
    Species *species;
    int species_count, generation;
    double threshold;
    const Member *champion;
};

static void judge_member(int index, int worker, void *data) {
    const DwNeat *neat = data;
    Member *member = &neat->members[index];
    DwNetwork network;
    dw_network_build(&network, &member->genome);
    member->fitness = neat->options.judge(&network, neat->options.task) -
                      neat->options.link_cost * network.ends[network.node_count - 1];
}

static int find_species(DwNeat *neat, const DwGenome *genome) {
    for (int i = 0; i < neat->species_count; i++)
        if (dw_genome_distance(genome, &neat->species[i].representative) < neat->threshold)
            return i;
    neat->species[neat->species_count] = (Species){*genome, .record = -1};
    return neat->species_count++;
}

static int compare_members(const void *left, const void *right) {
    const Member *a = *(const Member *const *)left;
    const Member *b = *(const Member *const *)right;
    if (a->species != b->species)
        return a->species - b->species;
    if (a->fitness != b->fitness)
        return a->fitness > b->fitness ? -1 : 1;
    return (a > b) - (a < b);
}

/* Groups the members, and drops the species that none of them joined. */
static void speciate(DwNeat *neat) {
    const int population = neat->options.population;
    for (int i = 0; i < population; i++) {
        neat->members[i].species = find_species(neat, &neat->members[i].genome);
        neat->ranking[i] = &neat->members[i];
    }
    qsort(neat->ranking, (size_t)population, sizeof *neat->ranking, compare_members);
    neat->species_count = 0;
    for (int at = 0; at < population;) {
        const Member *best = neat->ranking[at];
        const Species *old = &neat->species[best->species];
        const bool gains = best->fitness > old->record;
        Species species = {best->genome, MAX(best->fitness, old->record),
                           gains ? neat->generation : old->record_generation, at};
        for (; at < population && neat->ranking[at]->species == best->species; at++)
            species.size++;
        neat->species[neat->species_count++] = species;
    }
    const bool too_many = neat->species_count * MEMBERS_A_SPECIES > population;
    neat->threshold =
        MAX(THRESHOLD_STEP, neat->threshold + (too_many ? THRESHOLD_STEP : -THRESHOLD_STEP));
}

static void judge_generation(DwNeat *neat) {
    dw_workers_run(neat->options.workers, neat->options.population, judge_member, neat);
    neat->champion = &neat->members[0];
    for (int i = 1; i < neat->options.population; i++)
        if (neat->members[i].fitness > neat->champion->fitness)
            neat->champion = &neat->members[i];
    speciate(neat);
}

static void mutate(DwNeat *neat, DwGenome *genome, DwRandom *random) {
    if (dw_random_chance(random, NODE_CHANCE))
        dw_genome_add_node(genome, neat->innovations, random);
    else if (dw_random_chance(random, LINK_CHANCE))
        dw_genome_add_link(genome, neat->innovations, random);
    else
        dw_genome_mutate_weights(genome, WEIGHT_POWER * dw_random_unit(random), random);
}

DwNeat *dw_neat_new(const DwNeatOptions *options) {
    DwNeat *neat = DW_NEW(DwNeat, 1);
    DwGenome founder = *options->founder;
    neat->options = *options;
    neat->innovations = dw_innovations_new(&founder);
    neat->members = DW_NEW(Member, options->population);
    neat->children = DW_NEW(Member, options->population);
    neat->ranking = DW_NEW(Member *, options->population);
    neat->species = DW_NEW(Species, 2 * options->population);
    neat->threshold = FIRST_THRESHOLD;
    for (int i = 0; i < options->population; i++) {
        DwRandom random = dw_random_stream(options->seed, 0, (uint64_t)i);
        DwGenome *genome = &neat->members[i].genome;
        *genome = founder;
        if (founder.link_count == 0)
            for (int link = 0; link < FIRST_LINKS * founder.outputs; link++)
                dw_genome_add_link(genome, neat->innovations, &random);
        else if (i > 0)
            mutate(neat, genome, &random);
    }
    judge_generation(neat);
    return neat;
}

void dw_neat_free(DwNeat *neat) {
    dw_innovations_free(neat->innovations);
    g_free(neat->members);
    g_free(neat->children);
    g_free(neat->ranking);
    g_free(neat->species);
    g_free(neat);
}

/* Fitness sharing: a species earns children by its members' mean, however many they are. */
static double claim_of(const DwNeat *neat, const Species *species, double floor) {
    if (neat->generation - species->record_generation > STAGNATION &&
        neat->ranking[species->first]->fitness < neat->champion->fitness)
        return 0;
    double sum = 0;
    for (int i = 0; i < species->size; i++)
        sum += neat->ranking[species->first + i]->fitness - floor;
    return sum / species->size + 1e-9;
}

static const Member *pick_parent(const DwNeat *neat, const Species *species, DwRandom *random) {
    const int survivors = 1 + (int)(SURVIVAL * species->size);
    return neat->ranking[species->first + dw_random_below(random, survivors)];
}

static void breed(DwNeat *neat, const Species *species, int index) {
    DwRandom random =
        dw_random_stream(neat->options.seed, (uint64_t)neat->generation, (uint64_t)index);
    DwGenome *child = &neat->children[index].genome;
    const Member *parent = pick_parent(neat, species, &random);
    *child = parent->genome;
    if (dw_random_chance(&random, CROSS_CHANCE)) {
        if (dw_random_chance(&random, FOREIGN_MATE_CHANCE))
            species = &neat->species[dw_random_below(&random, neat->species_count)];
        const Member *mate = pick_parent(neat, species, &random);
        const bool mate_leads = mate->fitness > parent->fitness;
        if (mate_leads)
            *child = mate->genome;
        dw_genome_cross(child, mate_leads ? &parent->genome : &mate->genome, &random);
    }
    mutate(neat, child, &random);
}

void dw_neat_step(DwNeat *neat) {
    const int population = neat->options.population;
    neat->generation++;
    double floor = neat->champion->fitness;
    for (int i = 0; i < population; i++)
        floor = MIN(floor, neat->members[i].fitness);
    double total = 0;
    for (int i = 0; i < neat->species_count; i++)
        total += claim_of(neat, &neat->species[i], floor);
    neat->children[0] = *neat->champion;
    int born = 1;
    double claimed = 0;
    for (int i = 0; i < neat->species_count; i++) {
        const Species *species = &neat->species[i];
        claimed += claim_of(neat, species, floor);
        const int end = 1 + (int)(claimed / total * (population - 1) + 0.5);
        if (end - born > 1)
            neat->children[born++] = *neat->ranking[species->first];
        for (; born < end; born++)
            breed(neat, species, born);
    }
    Member *parents = neat->members;
    neat->members = neat->children;
    neat->children = parents;
    judge_generation(neat);
}

DwNeatFigures dw_neat_figures(const DwNeat *neat) {
    double sum = 0;
    for (int i = 0; i < neat->options.population; i++)
        sum += neat->members[i].fitness;
    return (DwNeatFigures){neat->champion->fitness, sum / neat->options.population,
                           neat->species_count};
}

const DwGenome *dw_neat_champion(const DwNeat *neat) {
    return &neat->champion->genome;
}
