#include "core/grounds/tiles/wave.h"

#include "core/base/memory.h"

#include <stdlib.h>

enum {
    SPARE_DOMAINS = 1 << 16,
    HEAT_RADIUS = 3, /* contradictions this close count as the same trouble */
    FRINGE = 6,
};

void dw_wave_init(DwWave *wave, const DwTileset *tileset) {
    *wave = (DwWave){.domains = dw_domains_new(tileset),
                     .tile_count = tileset->count,
                     .domain_limit = SPARE_DOMAINS};
}

void dw_wave_clear(DwWave *wave) {
    dw_domains_free(wave->domains);
    g_free(wave->cells);
    g_free(wave->cell_at);
    g_free(wave->queue);
    g_free(wave->changed);
    g_free(wave->trail);
}

int dw_wave_step(const DwSolverTask *task, int place, DwSide side) {
    switch (side) {
    case DW_EAST:
        return (place + 1) % task->width ? place + 1 : -1;
    case DW_WEST:
        return place % task->width ? place - 1 : -1;
    case DW_SOUTH:
        return place + task->width < task->width * task->height ? place + task->width : -1;
    default:
        return place >= task->width ? place - task->width : -1;
    }
}

static inline void enqueue(DwWave *wave, int cell) {
    if (wave->cells[cell].queued)
        return;
    wave->cells[cell].queued = true;
    wave->queue[(wave->queue_start + wave->queue_count++) & (wave->capacity - 1)] = cell;
}

static inline int dequeue(DwWave *wave) {
    int cell = wave->queue[wave->queue_start];
    wave->queue_start = (wave->queue_start + 1) & (wave->capacity - 1);
    wave->queue_count--;
    wave->cells[cell].queued = false;
    return cell;
}

static inline void assign(DwWave *wave, int cell, int domain) {
    DwWaveCell *it = &wave->cells[cell];
    it->domain = domain;
    it->moment = ++wave->clock;
    if (!it->changed)
        wave->changed[wave->changed_count++] = cell;
    it->changed = true;
}

static inline void record(DwWave *wave, int cell) {
    if (wave->trail_count == wave->trail_capacity) {
        wave->trail_capacity = MAX(1024, 2 * wave->trail_capacity);
        wave->trail = g_renew(DwChange, wave->trail, (gsize)wave->trail_capacity);
    }
    wave->trail[wave->trail_count++] = (DwChange){cell, wave->cells[cell].domain};
}

static bool propagate(DwWave *wave, bool undoable) {
    DwDomains *domains = wave->domains;
    int words = domains->tileset->words;
    while (wave->queue_count) {
        const DwWaveCell *from = &wave->cells[dequeue(wave)];
        /* Charged as if nothing were remembered, so that earlier tasks cannot alter this one. */
        wave->work += 2 + (domains->domains[from->domain].size + 48) * (words - 1) / 24;
        for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
            int cell = from->beside[side];
            if (cell < 0)
                continue;
            int before = wave->cells[cell].domain;
            int after =
                dw_domains_meet(domains, before, dw_domains_beside(domains, from->domain, side));
            if (after == before)
                continue;
            if (after == DW_DOMAIN_EMPTY) {
                wave->conflict = cell;
                while (wave->queue_count)
                    dequeue(wave);
                return false;
            }
            if (undoable)
                record(wave, cell);
            assign(wave, cell, after);
            enqueue(wave, cell);
        }
    }
    return true;
}

static void add_cell(DwWave *wave, int place) {
    if (wave->count == wave->capacity) {
        wave->capacity = MAX(256, 2 * wave->capacity);
        wave->cells = g_renew(DwWaveCell, wave->cells, (gsize)wave->capacity);
        wave->queue = g_renew(int, wave->queue, (gsize)wave->capacity);
        wave->changed = g_renew(int, wave->changed, (gsize)wave->capacity);
    }
    wave->cell_at[place] = wave->count;
    wave->cells[wave->count++] = (DwWaveCell){.place = place, .beside = {-1, -1, -1, -1}};
}

static void find_open_cells(DwWave *wave, const DwSolverTask *task) {
    int places = task->width * task->height;
    if (places > wave->map_capacity) {
        wave->map_capacity = places;
        wave->cell_at = g_renew(int, wave->cell_at, (gsize)places);
    }
    wave->count = 0;
    for (int place = 0; place < places; place++) {
        if (task->tiles[place] != DW_NO_TILE) {
            /* Both bytes of DW_NO_TILE are 0xff, and memchr() crosses a map in a microsecond. */
            const char *next =
                memchr(task->tiles + place, 0xff, (size_t)(places - place) * sizeof *task->tiles);
            if (!next)
                return;
            place = (int)((next - (const char *)task->tiles) / 2);
        }
        if (task->tiles[place] == DW_NO_TILE)
            add_cell(wave, place);
    }
}

/* Links a cell to its open neighbours; returns the tiles that its fixed ones allow. */
static int link_cell(DwWave *wave, const DwSolverTask *task, DwWaveCell *cell) {
    DwDomains *domains = wave->domains;
    int domain = task->walkable && task->walkable[cell->place] ? domains->walkable
                 : task->blocked && task->blocked[cell->place] ? domains->blocked
                                                               : domains->all;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        int place = dw_wave_step(task, cell->place, side);
        if (place < 0)
            continue;
        if (task->tiles[place] == DW_NO_TILE) {
            cell->beside[side] = wave->cell_at[place];
        } else {
            int fits = dw_domains_beside(domains, task->tiles[place] + 1, dw_side_opposite(side));
            domain = dw_domains_meet(domains, domain, fits);
        }
    }
    return domain;
}

bool dw_wave_start(DwWave *wave, const DwSolverTask *task) {
    wave->queue_start = wave->queue_count = wave->changed_count = wave->trail_count = 0;
    wave->clock = 0;
    find_open_cells(wave, task);
    for (int cell = 0; cell < wave->count; cell++) {
        assign(wave, cell, link_cell(wave, task, &wave->cells[cell]));
        enqueue(wave, cell);
        if (wave->cells[cell].domain == DW_DOMAIN_EMPTY) {
            wave->conflict = cell;
            return false;
        }
    }
    if (!propagate(wave, false))
        return false;
    for (int cell = 0; cell < wave->count; cell++)
        wave->cells[cell].base = wave->cells[cell].domain;
    wave->work = 0;
    return true;
}

bool dw_wave_narrow(DwWave *wave, int cell, int domain) {
    record(wave, cell);
    assign(wave, cell, domain);
    enqueue(wave, cell);
    return propagate(wave, true);
}

void dw_wave_undo(DwWave *wave, int mark) {
    while (wave->trail_count > mark) {
        DwChange change = wave->trail[--wave->trail_count];
        assign(wave, change.cell, change.domain);
    }
}

static int distance(const DwSolverTask *task, int a, int b) {
    return MAX(abs(a % task->width - b % task->width), abs(a / task->width - b / task->width));
}

bool dw_wave_reopen(DwWave *wave, const DwSolverTask *task, int cell, int radius) {
    const int middle = wave->cells[cell].place, x = middle % task->width, y = middle / task->width;
    for (int row = MAX(y - radius, 0); row <= MIN(y + radius, task->height - 1); row++)
        for (int column = MAX(x - radius, 0); column <= MIN(x + radius, task->width - 1);
             column++) {
            int place = row * task->width + column;
            if (task->tiles[place] != DW_NO_TILE)
                continue;
            int inside = wave->cell_at[place];
            assign(wave, inside, wave->cells[inside].base);
            wave->cells[inside].heat += distance(task, place, middle) <= HEAT_RADIUS;
            enqueue(wave, inside);
        }
    bool everything = wave->queue_count == wave->count;

    /* Undecided cells in a fringe round it may have been narrowed by what was just forgotten.
     * Any beyond stay narrowed, which loses solutions only until a wider clearing. */
    for (int i = 0; i < wave->queue_count; i++) {
        const DwWaveCell *from =
            &wave->cells[wave->queue[(wave->queue_start + i) & (wave->capacity - 1)]];
        if (from->domain != from->base)
            continue;
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            int next = from->beside[side];
            if (next < 0 || wave->cells[next].domain == wave->cells[next].base)
                continue;
            if (!dw_wave_is_decided(wave, next) &&
                distance(task, wave->cells[next].place, middle) <= radius + FRINGE)
                assign(wave, next, wave->cells[next].base);
            enqueue(wave, next);
        }
    }
    wave->trail_count = 0;
    /* Every domain holds at least what it did in a consistent state, so this cannot fail. */
    propagate(wave, false);
    return everything;
}

bool dw_wave_tidy(DwWave *wave) {
    DwDomains *old = wave->domains;
    if (old->count < wave->domain_limit)
        return false;
    DwDomains *kept = dw_domains_new(old->tileset);
    for (DwWaveCell *cell = wave->cells; cell < wave->cells + wave->count; cell++) {
        cell->domain = dw_domains_intern(kept, dw_domains_bits(old, cell->domain));
        cell->base = dw_domains_intern(kept, dw_domains_bits(old, cell->base));
    }
    for (DwChange *change = wave->trail; change < wave->trail + wave->trail_count; change++)
        change->domain = dw_domains_intern(kept, dw_domains_bits(old, change->domain));
    dw_domains_free(old);
    wave->domains = kept;
    wave->domain_limit = 2 * kept->count + SPARE_DOMAINS;
    return true;
}
