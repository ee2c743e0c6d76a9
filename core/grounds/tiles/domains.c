#include "core/grounds/tiles/domains.h"

#include "core/base/memory.h"

enum {
    MAX_WORDS = DW_TILESET_MAX_TILES / 64,
    FIRST_CAPACITY = 2 * DW_TILESET_MAX_TILES,
};

/* The place in the index that holds this set, or the free one where it belongs. */
static int *place_of(const DwDomains *domains, const uint64_t *bits) {
    int words = domains->tileset->words;
    uint64_t hash = 0;
    for (int w = 0; w < words; w++) {
        hash = (hash ^ bits[w]) * 0x9e3779b97f4a7c15U;
        hash ^= hash >> 32;
    }
    hash = hash * 0xbf58476d1ce4e5b9U >> 32;
    for (;; hash++) {
        int *place = &domains->index[hash & (uint64_t)(2 * domains->capacity - 1)];
        if (!*place ||
            memcmp(dw_domains_bits(domains, *place), bits, (size_t)words * sizeof *bits) == 0)
            return place;
    }
}

static void reserve(DwDomains *domains, int capacity) {
    domains->capacity = capacity;
    domains->domains = g_renew(DwDomain, domains->domains, (gsize)capacity);
    domains->bits =
        g_renew(uint64_t, domains->bits, (gsize)capacity * (gsize)domains->tileset->words);
    g_free(domains->index);
    domains->index = DW_NEW(int, 2 * capacity);
    for (int domain = 1; domain < domains->count; domain++)
        *place_of(domains, dw_domains_bits(domains, domain)) = domain;
}

static int append(DwDomains *domains, const uint64_t *bits) {
    int words = domains->tileset->words, size = 0;
    for (int w = 0; w < words; w++)
        size += __builtin_popcountll(bits[w]);
    DW_COPY(domains->bits + (ptrdiff_t)domains->count * words, bits, words);
    domains->domains[domains->count] = (DwDomain){size, {-1, -1, -1, -1}};
    return domains->count++;
}

int dw_domains_intern(DwDomains *domains, const uint64_t *bits) {
    uint64_t any = 0;
    for (int w = 0; w < domains->tileset->words; w++)
        any |= bits[w];
    if (!any)
        return DW_DOMAIN_EMPTY;
    if (domains->count == domains->capacity)
        reserve(domains, 2 * domains->capacity);
    int *place = place_of(domains, bits);
    if (!*place)
        *place = append(domains, bits);
    return *place;
}

DwDomains *dw_domains_new(const DwTileset *tileset) {
    DwDomains *domains = DW_NEW(DwDomains, 1);
    domains->tileset = tileset;
    reserve(domains, FIRST_CAPACITY);
    uint64_t all[MAX_WORDS] = {0}, walkable[MAX_WORDS] = {0}, blocked[MAX_WORDS] = {0};
    append(domains, all);
    for (int tile = 0; tile < tileset->count; tile++) {
        uint64_t alone[MAX_WORDS] = {0};
        dw_tile_bits_add(alone, tile);
        dw_domains_intern(domains, alone);
        dw_tile_bits_add(all, tile);
        dw_tile_bits_add(tileset->tiles[tile].features & DW_FEATURE_BLOCKED ? blocked : walkable,
                         tile);
    }
    domains->all = dw_domains_intern(domains, all);
    domains->walkable = dw_domains_intern(domains, walkable);
    domains->blocked = dw_domains_intern(domains, blocked);
    return domains;
}

void dw_domains_free(DwDomains *domains) {
    g_free(domains->domains);
    g_free(domains->bits);
    g_free(domains->index);
    g_free(domains);
}

int dw_domains_without(DwDomains *domains, int domain, int tile) {
    uint64_t bits[MAX_WORDS] = {0};
    DW_COPY(bits, dw_domains_bits(domains, domain), domains->tileset->words);
    bits[tile / 64] &= ~(UINT64_C(1) << (tile % 64));
    return dw_domains_intern(domains, bits);
}

void dw_domains_find_beside(DwDomains *domains, int domain) {
    int words = domains->tileset->words;
    /* A tile's four sets lie end to end, so one loop gathers them all. */
    uint64_t sides[DW_SIDE_COUNT * MAX_WORDS] = {0};
    DW_EACH_TILE(tile, dw_domains_bits(domains, domain), words) {
        const uint64_t *rules = dw_tileset_neighbours(domains->tileset, tile, DW_EAST);
        for (int w = 0; w < DW_SIDE_COUNT * words; w++)
            sides[w] |= rules[w];
    }
    for (int side = 0; side < DW_SIDE_COUNT; side++) {
        int beside = dw_domains_intern(domains, sides + (ptrdiff_t)side * words);
        domains->domains[domain].beside[side] = beside;
    }
}

int dw_domains_find_meet(DwDomains *domains, int a, int b) {
    uint64_t bits[MAX_WORDS] = {0};
    const uint64_t *first = dw_domains_bits(domains, a), *second = dw_domains_bits(domains, b);
    for (int w = 0; w < domains->tileset->words; w++)
        bits[w] = first[w] & second[w];
    return dw_domains_intern(domains, bits);
}
