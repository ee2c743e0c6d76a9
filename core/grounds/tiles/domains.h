#pragma once

#include "core/grounds/tiles/tileset.h"

/* A domain is the set of tiles that a cell may still become. The same few hundred recur all over
 * a map, so each gets a number and what is worked out about it is remembered: a step of
 * propagation then costs the same however many tiles there are. Domain 0 is empty, and domain
 * n + 1 is tile n alone. */

enum {
    DW_DOMAIN_EMPTY = 0,
    DW_MEET_BITS = 13,
};

typedef struct {
    int size;
    int beside[DW_SIDE_COUNT]; /* what fits on each side, or -1 until it is needed */
} DwDomain;

typedef struct {
    int a, b, both;
} DwMeet;

typedef struct {
    const DwTileset *tileset;
    int count, capacity;
    int all, walkable, blocked;
    DwDomain *domains;
    uint64_t *bits;
    int *index; /* a hash table of twice `capacity`, with 0 for a free place */
    DwMeet meets[1 << DW_MEET_BITS];
} DwDomains;

/* The tileset is borrowed. */
DwDomains *dw_domains_new(const DwTileset *tileset);
void dw_domains_free(DwDomains *domains);

/* The number of a set of tiles. */
int dw_domains_intern(DwDomains *domains, const uint64_t *bits);

/* `domain` less one tile. */
int dw_domains_without(DwDomains *domains, int domain, int tile);

/* The slow halves of the two functions below. */
void dw_domains_find_beside(DwDomains *domains, int domain);
int dw_domains_find_meet(DwDomains *domains, int a, int b);

/* The tiles of a domain, valid until another is added. */
static inline const uint64_t *dw_domains_bits(const DwDomains *domains, int domain) {
    return domains->bits + (ptrdiff_t)domain * domains->tileset->words;
}

/* The tiles that fit on that side of some tile of `domain`. */
static inline int dw_domains_beside(DwDomains *domains, int domain, DwSide side) {
    if (domains->domains[domain].beside[side] < 0)
        dw_domains_find_beside(domains, domain);
    return domains->domains[domain].beside[side];
}

/* The tiles that are in both. */
static inline int dw_domains_meet(DwDomains *domains, int a, int b) {
    uint32_t hash = (uint32_t)a * 0x9e3779b1U + (uint32_t)b * 0x85ebca6bU;
    DwMeet *meet = &domains->meets[hash >> (32 - DW_MEET_BITS)];
    if (meet->a != a || meet->b != b)
        *meet = (DwMeet){a, b, dw_domains_find_meet(domains, a, b)};
    return meet->both;
}

/* Runs the statement that follows with `tile` as each tile of a set. `break` does not leave it. */
#define DW_EACH_TILE(tile, bits, words)                                                            \
    for (int word_ = 0, (tile) = 0; word_ < (words); word_++)                                      \
        for (uint64_t rest_ = (bits)[word_];                                                       \
             rest_ && ((tile) = word_ * 64 + __builtin_ctzll(rest_), true); rest_ &= rest_ - 1)
