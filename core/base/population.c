#include "core/base/population.h"

#include "core/base/memory.h"
#include "core/base/workers.h"

typedef struct {
    void *individual;
    DwFitness fitness;
} Member;

struct DwPopulation {
    const DwSpecies *species;
    const void *context;
    uint64_t seed;
    int generation, round;
    DwWorkers *workers;
    void **scratch;
    Member *members; /* the elites first, in order */
    Member *children;
    double *wheel; /* running sum of fitness, for roulette */
};

DwPopulation *dw_population_new(const DwSpecies *species, const void *context, uint64_t seed,
                                int threads) {
    g_assert(species);
    DwPopulation *population = DW_NEW(DwPopulation, 1);
    *population = (DwPopulation){
        .species = species,
        .context = context,
        .seed = seed,
        .generation = -1,
        .round = -1,
        .workers = dw_workers_new(MIN(threads, species->size)),
        .members = DW_NEW(Member, species->size),
        .children = DW_NEW(Member, species->size),
        .wheel = DW_NEW(double, species->size),
    };
    const int worker_count = dw_workers_count(population->workers);
    population->scratch = DW_NEW(void *, worker_count);
    for (int i = 0; species->new_scratch && i < worker_count; i++)
        population->scratch[i] = species->new_scratch(context);

    return population;
}

void dw_population_free(DwPopulation *population) {
    const DwSpecies *species = population->species;
    for (int i = 0; i < species->size; i++) {
        g_clear_pointer(&population->members[i].individual, species->free_individual);
        g_clear_pointer(&population->children[i].individual, species->free_individual);
    }
    for (int i = 0; species->free_scratch && i < dw_workers_count(population->workers); i++)
        species->free_scratch(population->scratch[i]);
    dw_workers_free(population->workers);
    g_free(population->scratch);
    g_free(population->members);
    g_free(population->children);
    g_free(population->wheel);
    g_free(population);
}

static const Member *spin_wheel(const DwPopulation *population, DwRandom *random) {
    int low = 0;
    int high = population->species->size - 1;
    if (population->wheel[high] <= 0)
        return &population->members[dw_random_below(random, high + 1)];
    const double mark = dw_random_unit(random) * population->wheel[high];
    while (low < high) {
        const int middle = (low + high) / 2;
        if (population->wheel[middle] > mark)
            high = middle;
        else
            low = middle + 1;
    }
    return &population->members[low];
}

static const Member *hold_tournament(const DwPopulation *population, DwRandom *random) {
    const DwSpecies *species = population->species;
    const Member *winner = &population->members[dw_random_below(random, species->size)];
    for (int i = 1; i < species->tournament; i++) {
        const Member *rival = &population->members[dw_random_below(random, species->size)];
        if (dw_fitness_beats(rival->fitness, winner->fitness))
            winner = rival;
    }
    return winner;
}

static const void *select_parent(const DwPopulation *population, DwRandom *random) {
    return (population->species->tournament ? hold_tournament : spin_wheel)(population, random)
        ->individual;
}

static DwRandom stream_of(const DwPopulation *population, int index) {
    return dw_random_stream(population->seed, (uint64_t)population->generation, (uint64_t)index);
}

static void seed_child(int index, int worker, void *data) {
    const DwPopulation *population = data;
    DwRandom random = stream_of(population, index);
    Member *child = &population->children[index];
    child->fitness = population->species->seed(child->individual, index, population->round,
                                               population->scratch[worker], &random);
}

static void breed_child(int index, int worker, void *data) {
    const DwPopulation *population = data;
    const DwSpecies *species = population->species;
    Member *child = &population->children[index];
    if (index < species->elites) {
        species->copy(child->individual, population->members[index].individual);
        child->fitness = population->members[index].fitness;
        return;
    }
    DwRandom random = stream_of(population, index);
    species->copy(child->individual, select_parent(population, &random));
    if (species->cross)
        species->cross(child->individual, select_parent(population, &random), &random);
    child->fitness = species->mutate(child->individual, population->scratch[worker], &random);
}

static void advance(DwPopulation *population, DwWorkFunc make_child) {
    const DwSpecies *species = population->species;
    population->generation++;
    /* Made when first needed, since a run may end with its first generation. */
    for (int i = 0; i < species->size && !population->children[i].individual; i++)
        population->children[i].individual = species->new_individual(population->context);
    dw_workers_run(population->workers, species->size, make_child, population);
    Member *members = population->children;
    population->children = population->members;
    population->members = members;

    for (int rank = 0; rank < MAX(1, species->elites); rank++) {
        int best = rank;
        for (int i = rank + 1; i < species->size; i++)
            if (dw_fitness_beats(members[i].fitness, members[best].fitness))
                best = i;
        const Member elite = members[best];
        DW_MOVE(members + rank + 1, members + rank, best - rank);
        members[rank] = elite;
    }
    double sum = 0;
    for (int i = 0; i < species->size; i++)
        population->wheel[i] = sum += MAX(0, dw_fitness_total(members[i].fitness));
}

void dw_population_seed(DwPopulation *population) {
    population->round++;
    advance(population, seed_child);
}

void dw_population_step(DwPopulation *population) {
    advance(population, breed_child);
}

DwGeneration dw_population_figures(const DwPopulation *population) {
    double sum = 0;
    for (int i = 0; i < population->species->size; i++)
        sum += dw_fitness_total(population->members[i].fitness);
    return (DwGeneration){population->generation, population->members[0].fitness,
                          sum / population->species->size};
}

void *dw_population_best(const DwPopulation *population) {
    return population->members[0].individual;
}

void *dw_population_scratch(const DwPopulation *population) {
    return population->scratch[0];
}
