#include "core/grounds/tiles/entropy.h"

#include "core/base/heap.h"
#include "core/base/memory.h"

#include <math.h>

enum {
    MEASURE_BITS = 11,
    ENTROPY_STEPS = 1 << 16, /* in one nat; closer entropies tie */
};

/* A domain under one zone's weights. */
typedef struct {
    uint64_t epoch;
    int domain, zone;
    uint32_t entropy;
    double total;
} Measure;

typedef struct {
    double weight, weight_log; /* w, and w log w */
} Term;

struct DwObserver {
    DwWave *wave;
    const DwSolverTask *task;
    DwRandom *random;
    bool by_rows;
    uint64_t epoch; /* what was measured in another is void */
    Measure measures[1 << MEASURE_BITS];
    Term *terms;            /* a row for each zone */
    uint64_t *terms_epochs; /* when each row was last compared with the task's weights */
    int zone_capacity;
    DwHeap undecided; /* cells, by their entropy and then by random bits */
};

DwObserver *dw_observer_new(DwWave *wave) {
    DwObserver *observer = DW_NEW(DwObserver, 1);
    observer->wave = wave;
    return observer;
}

void dw_observer_free(DwObserver *observer) {
    g_free(observer->terms);
    g_free(observer->terms_epochs);
    dw_heap_clear(&observer->undecided);
    g_free(observer);
}

void dw_observer_forget(DwObserver *observer) {
    observer->epoch++;
}

void dw_observer_start(DwObserver *observer, const DwSolverTask *task, DwRandom *random,
                       bool by_rows) {
    const DwWave *wave = observer->wave;
    observer->task = task;
    observer->random = random;
    observer->by_rows = by_rows;
    dw_observer_forget(observer);
    int zones = task->weights ? MAX(task->zone_count, 1) : 1;
    if (zones > observer->zone_capacity) {
        observer->zone_capacity = zones;
        g_free(observer->terms);
        g_free(observer->terms_epochs);
        observer->terms = DW_NEW(Term, zones * wave->tile_count);
        observer->terms_epochs = DW_NEW(uint64_t, zones);
    }
    dw_heap_track(&observer->undecided, wave->count);
}

static int zone_of(const DwObserver *observer, int cell) {
    const DwSolverTask *task = observer->task;
    return task->weights && task->zones ? task->zones[observer->wave->cells[cell].place] : 0;
}

static const Term *terms_of(DwObserver *observer, int zone) {
    const DwTileset *tileset = observer->wave->domains->tileset;
    const float *weights = observer->task->weights;
    int row = zone * tileset->count;
    Term *terms = &observer->terms[row];
    if (observer->terms_epochs[zone] == observer->epoch)
        return terms;
    observer->terms_epochs[zone] = observer->epoch;
    for (int tile = 0; tile < tileset->count; tile++) {
        double weight = weights ? weights[row + tile] : tileset->tiles[tile].weight;
        if (weight != terms[tile].weight)
            terms[tile] = weight > 0 ? (Term){weight, weight * log(weight)} : (Term){0};
    }
    return terms;
}

static const Measure *measure(DwObserver *observer, int cell) {
    const DwDomains *domains = observer->wave->domains;
    int domain = observer->wave->cells[cell].domain, zone = zone_of(observer, cell);
    uint32_t hash = (uint32_t)domain * 0x9e3779b1U + (uint32_t)zone * 0x85ebca6bU;
    Measure *known = &observer->measures[hash >> (32 - MEASURE_BITS)];
    if (known->epoch == observer->epoch && known->domain == domain && known->zone == zone)
        return known;

    const Term *terms = terms_of(observer, zone);
    double total = 0, logs = 0;
    DW_EACH_TILE(tile, dw_domains_bits(domains, domain), domains->tileset->words) {
        total += terms[tile].weight;
        logs += terms[tile].weight_log;
    }
    double entropy = total > 0 ? fmax(log(total) - logs / total, 0) : 0;
    *known =
        (Measure){observer->epoch, domain, zone, (uint32_t)lrint(entropy * ENTROPY_STEPS), total};
    return known;
}

static void update(DwObserver *observer, int cell) {
    if (dw_wave_is_decided(observer->wave, cell)) {
        dw_heap_remove(&observer->undecided, cell);
        return;
    }
    const uint64_t key = observer->by_rows ? (uint64_t)cell
                                           : (uint64_t)measure(observer, cell)->entropy << 32 |
                                                 dw_random_next(observer->random) >> 32;
    dw_heap_push(&observer->undecided, cell, key);
}

int dw_observer_next_cell(DwObserver *observer) {
    DwWave *wave = observer->wave;
    for (int i = 0; i < wave->changed_count; i++) {
        wave->cells[wave->changed[i]].changed = false;
        update(observer, wave->changed[i]);
    }
    wave->work += wave->changed_count;
    wave->changed_count = 0;
    return observer->undecided.count ? observer->undecided.entries[0].item : -1;
}

int dw_observer_undecided(const DwObserver *observer) {
    return observer->undecided.count;
}

int dw_observer_draw_tile(DwObserver *observer, int cell) {
    const DwDomains *domains = observer->wave->domains;
    const Measure *known = measure(observer, cell);
    const Term *terms = terms_of(observer, known->zone);
    bool weighed = known->total > 0;
    double rest = dw_random_unit(observer->random) *
                  (weighed ? known->total : domains->domains[known->domain].size);
    int last = DW_NO_TILE;
    DW_EACH_TILE(tile, dw_domains_bits(domains, known->domain), domains->tileset->words) {
        double weight = weighed ? terms[tile].weight : 1;
        if (rest < weight)
            return tile;
        rest -= weight;
        last = weight > 0 ? tile : last;
    }
    return last;
}
