#include "core/base/memory.h"
#include "core/manor/search/blueprint.h"
#include "core/manor/search/masonry.h"
#include "core/manor/search/methods.h"

#include <math.h>

/* The paper names its mutations but not their chances, nor its first generation. These values give
 * paths of the lengths that it shows. */
static const double SHIFT_CHANCE = 0.3;
static const double SPLIT_CHANCE = 0.4;
static const double ADD_DOOR_CHANCE = 0.6;
static const double REMOVE_DOOR_CHANCE = 0.15;
static const double MOVE_ITEM_CHANCE = 0.08;
static const double MOVE_MONSTER_CHANCE = 0.15;
static const double ADD_MONSTER_CHANCE = 0.1;
static const double REMOVE_MONSTER_CHANCE = 0.1;
enum {
    FIRST_ROOMS = 4,
    FIRST_ITEMS = 3,
};

/* What a slot holds uses the bits of the locks that guard it. */
enum {
    MONSTER = DW_LOCK_MONSTER,
    ITEM = DW_LOCK_ITEM,
};

typedef struct {
    DwFloor floor;
    int start;
    uint8_t *contents;
    int door_count;
    DwSlotPair *doors; /* the site's forced doors first */
} Gene;

typedef struct {
    DwMason mason;
    DwFloor backup;
    DwContacts contacts;
    uint64_t *neighbours; /* a row of bits for each slot */
    int *queue, *depth, *entry;
    bool *walked;
} Scratch;

static int words_for(int slots) {
    return (slots + 63) / 64;
}

static void *new_gene(const void *context) {
    const DwSite *site = context;
    Gene *gene = DW_NEW(Gene, 1);
    dw_floor_init(&gene->floor, site);
    gene->contents = DW_NEW(uint8_t, site->slot_capacity);
    gene->doors = g_malloc_n(3 * (gsize)site->slot_capacity, sizeof(DwSlotPair));
    return gene;
}

static void free_gene(void *individual) {
    Gene *gene = individual;
    dw_floor_clear(&gene->floor);
    g_free(gene->contents);
    g_free(gene->doors);
    g_free(gene);
}

static void copy_gene(void *child, const void *parent) {
    Gene *to = child;
    const Gene *from = parent;
    dw_floor_copy(&to->floor, &from->floor);
    to->start = from->start;
    to->door_count = from->door_count;
    DW_COPY(to->contents, from->contents, from->floor.slots);
    DW_COPY(to->doors, from->doors, from->door_count);
}

static void *new_scratch(const void *context) {
    const DwSite *site = context;
    const int slots = site->slot_capacity;
    Scratch *scratch = DW_NEW(Scratch, 1);
    dw_mason_init(&scratch->mason, site);
    dw_floor_init(&scratch->backup, site);
    dw_contacts_init(&scratch->contacts, site);
    scratch->neighbours = DW_NEW(uint64_t, slots * words_for(slots));
    scratch->queue = DW_NEW(int, slots);
    scratch->depth = DW_NEW(int, slots);
    scratch->entry = DW_NEW(int, slots);
    scratch->walked = DW_NEW(bool, slots);
    return scratch;
}

static void free_scratch(void *data) {
    Scratch *scratch = data;
    dw_mason_clear(&scratch->mason);
    dw_floor_clear(&scratch->backup);
    dw_contacts_clear(&scratch->contacts);
    g_free(scratch->neighbours);
    g_free(scratch->queue);
    g_free(scratch->depth);
    g_free(scratch->entry);
    g_free(scratch->walked);
    g_free(scratch);
}

/* Breadth first, lowest slot first, as the critical path is defined. Returns the rooms reached,
 * and counts those with no door. */
static int walk(const Gene *gene, Scratch *scratch, int *doorless) {
    const int slots = gene->floor.slots;
    const int words = words_for(slots);
    DW_ZERO(scratch->neighbours, slots * words);
    DW_ZERO(scratch->walked, slots);
    for (int i = 0; i < gene->door_count; i++) {
        const DwSlotPair door = gene->doors[i];
        scratch->neighbours[door.a * words + door.b / 64] |= 1ULL << door.b % 64;
        scratch->neighbours[door.b * words + door.a / 64] |= 1ULL << door.a % 64;
        scratch->walked[door.a] = scratch->walked[door.b] = true;
    }
    for (int slot = 0; slot < slots; slot++) {
        *doorless += gene->floor.plots[slot].area > 0 && !scratch->walked[slot];
        scratch->walked[slot] = false;
        scratch->depth[slot] = scratch->entry[slot] = -1;
    }
    int tail = 0;
    scratch->queue[tail++] = gene->start;
    scratch->depth[gene->start] = 0;
    for (int head = 0; head < tail; head++) {
        const int slot = scratch->queue[head];
        for (int word = 0; word < words; word++) {
            for (uint64_t bits = scratch->neighbours[slot * words + word]; bits; bits &= bits - 1) {
                const int other = 64 * word + __builtin_ctzll(bits);
                if (scratch->depth[other] < 0) {
                    scratch->depth[other] = scratch->depth[slot] + 1;
                    scratch->entry[other] = slot;
                    scratch->queue[tail++] = other;
                }
            }
        }
    }
    return tail;
}

static DwScares scares_of(const Gene *gene, int slot) {
    const DwSite *site = gene->floor.site;
    DwScares scares = site->source && site->locks[slot] & DW_LOCK_PROPS
                          ? site->source->rooms[slot].scares
                          : (DwScares){0};
    scares.monster = gene->contents[slot] & MONSTER;
    return scares;
}

/* f_t: the sum of 1 - |L - T| along the critical path, or 0 if it is longer than the curve. */
static double tension_fitness(const Gene *gene, Scratch *scratch, int goal) {
    const DwCurve *curve = &gene->floor.site->request.intent.curve;
    const int length = goal < 0 ? 0 : scratch->depth[goal] + 1;
    if (length > curve->count)
        return 0;
    for (int slot = goal; slot >= 0; slot = scratch->entry[slot])
        scratch->queue[scratch->depth[slot]] = slot;
    double tension = 0;
    double fitness = 0;
    for (int step = 0; step < length; step++) {
        tension = dw_tension_after(tension, scares_of(gene, scratch->queue[step]));
        fitness += 1 - fabs(tension - dw_curve_sample(curve, step, length));
    }
    return fitness;
}

/* f_s: the rooms on the way to any item, each counted once, less the rooms with no door. */
static DwFitness score_gene(const Gene *gene, Scratch *scratch) {
    int doorless = 0;
    const int reached = walk(gene, scratch, &doorless);
    int traversed = 0;
    int goal = -1;
    for (int i = 0; i < reached; i++) {
        const int room = scratch->queue[i];
        if (!(gene->contents[room] & ITEM))
            continue;
        /* Rooms come nearest first, so one that is not deeper is as deep. */
        if (goal < 0 || scratch->depth[room] > scratch->depth[goal] || room < goal)
            goal = room;
        for (int slot = room; slot >= 0 && !scratch->walked[slot]; slot = scratch->entry[slot]) {
            scratch->walked[slot] = true;
            traversed++;
        }
    }
    return (DwFitness){0, traversed - doorless, tension_fitness(gene, scratch, goal)};
}

/* A random room that has `thing`, or lacks it, and is free to change that; -1 if there is none. */
static int pick_room(const Gene *gene, int thing, bool has, DwRandom *random) {
    const DwFloor *floor = &gene->floor;
    int chosen = -1;
    int seen = 0;
    for (int slot = 0; slot < floor->slots; slot++)
        if (floor->plots[slot].area > 0 && !(floor->site->locks[slot] & thing) &&
            ((gene->contents[slot] & thing) != 0) == has && dw_random_below(random, ++seen) == 0)
            chosen = slot;
    return chosen;
}

static void toggle(Gene *gene, int slot, int thing) {
    if (slot >= 0)
        gene->contents[slot] ^= (uint8_t)thing;
}

static void move_thing(Gene *gene, int thing, DwRandom *random) {
    const int from = pick_room(gene, thing, true, random);
    const int to = pick_room(gene, thing, false, random);
    if (from >= 0 && to >= 0) {
        toggle(gene, from, thing);
        toggle(gene, to, thing);
    }
}

static void add_door(Gene *gene, int a, int b) {
    for (int i = 0; i < gene->door_count; i++)
        if ((gene->doors[i].a == a && gene->doors[i].b == b) ||
            (gene->doors[i].a == b && gene->doors[i].b == a))
            return;
    gene->doors[gene->door_count++] = (DwSlotPair){(int16_t)a, (int16_t)b};
}

/* Moves the contents of a room that the repair assimilated into its heir, or elsewhere. */
static void bequeath(Gene *gene, int slot, int heir, DwRandom *random) {
    for (int thing = MONSTER; thing <= ITEM; thing <<= 1) {
        if (!(gene->contents[slot] & thing))
            continue;
        const bool has_space = gene->floor.plots[heir].area > 0 &&
                               !((gene->contents[heir] | gene->floor.site->locks[heir]) & thing);
        toggle(gene, has_space ? heir : pick_room(gene, thing, false, random), thing);
    }
    gene->contents[slot] = 0;
}

static void settle_start(Gene *gene) {
    if (gene->floor.plots[gene->start].area > 0)
        return;
    for (gene->start = 0; gene->floor.plots[gene->start].area == 0;)
        gene->start++;
}

/* A door whose rooms have parted passes to `half`, the new half of room `whole`, or is lost. */
static void settle_doors(Gene *gene, const DwMason *mason, int whole, int half) {
    const DwFloor *floor = &gene->floor;
    int kept = 0;
    for (int i = 0; i < gene->door_count; i++) {
        DwSlotPair door = gene->doors[i];
        if ((mason->is_touched[door.a] || mason->is_touched[door.b]) &&
            !dw_floor_touching(floor, door.a, door.b)) {
            door = (DwSlotPair){(int16_t)(door.a == whole ? door.b : door.a), (int16_t)half};
            const bool was_whole = gene->doors[i].a == whole || gene->doors[i].b == whole;
            if (!was_whole || !dw_floor_touching(floor, door.a, door.b))
                continue;
        }
        gene->doors[kept++] = door;
    }
    gene->door_count = kept;
}

static void finish_walls(Gene *gene, Scratch *scratch, int whole, int half, DwRandom *random) {
    DwMason *mason = &scratch->mason;
    if (!dw_mason_repair(mason)) {
        dw_floor_copy(&gene->floor, &scratch->backup);
        return;
    }
    for (int i = 0; i < mason->touched_count; i++)
        if (gene->floor.plots[mason->touched[i]].area == 0)
            bequeath(gene, mason->touched[i], mason->heir[mason->touched[i]], random);
    settle_start(gene);
    settle_doors(gene, mason, whole, half);
}

static void shift_wall(Gene *gene, Scratch *scratch, DwRandom *random) {
    DwWallSpot spot;
    if (!dw_floor_random_wall(&gene->floor, dw_floor_random_room(&gene->floor, random), random,
                              &spot))
        return;
    dw_floor_copy(&scratch->backup, &gene->floor);
    dw_mason_begin(&scratch->mason, &gene->floor);
    dw_mason_shift(&scratch->mason, spot, DW_REACH_ROOM, dw_random_chance(random, 0.5) ? 1 : -1);
    finish_walls(gene, scratch, -1, -1, random);
}

static void split_room(Gene *gene, Scratch *scratch, DwRandom *random) {
    DwFloor *floor = &gene->floor;
    const int slot = dw_floor_random_room(floor, random);
    const DwBox box = floor->plots[slot].box;
    const bool vertical = dw_random_chance(random, 0.5);
    DwWallSpot cut = {.dx = -vertical, .dy = -!vertical};
    cut.x = dw_random_between(random, box.x0, box.x1 - 1);
    cut.y = dw_random_between(random, box.y0, box.y1 - 1);
    if (dw_floor_at(floor, cut.x, cut.y) != slot ||
        dw_floor_at(floor, cut.x + cut.dx, cut.y + cut.dy) != slot)
        return;
    dw_floor_copy(&scratch->backup, floor);
    const int half = dw_floor_free_slot(floor, gene->start);
    if (half < 0)
        return;
    gene->contents[half] = 0;
    dw_mason_begin(&scratch->mason, floor);
    dw_mason_split(&scratch->mason, cut, half);
    finish_walls(gene, scratch, slot, half, random);
}

static void mutate_layout(Gene *gene, Scratch *scratch, DwRandom *random) {
    const DwFloor *floor = &gene->floor;
    if (dw_random_chance(random, SHIFT_CHANCE))
        shift_wall(gene, scratch, random);
    if (dw_random_chance(random, SPLIT_CHANCE))
        split_room(gene, scratch, random);
    const int forced = floor->site->forced_count;
    if (dw_random_chance(random, REMOVE_DOOR_CHANCE) && gene->door_count > forced) {
        const int door = dw_random_between(random, forced, gene->door_count - 1);
        gene->doors[door] = gene->doors[--gene->door_count];
    }
    DwWallSpot spot;
    if (dw_random_chance(random, ADD_DOOR_CHANCE) &&
        dw_floor_random_wall(floor, dw_floor_random_room(floor, random), random, &spot))
        add_door(gene, dw_floor_at(floor, spot.x, spot.y),
                 dw_floor_at(floor, spot.x + spot.dx, spot.y + spot.dy));
}

static DwFitness mutate_gene(void *child, void *scratch, DwRandom *random) {
    Gene *gene = child;
    if (!gene->floor.site->frozen)
        mutate_layout(gene, scratch, random);
    if (dw_random_chance(random, MOVE_ITEM_CHANCE))
        move_thing(gene, ITEM, random);
    if (dw_random_chance(random, MOVE_MONSTER_CHANCE))
        move_thing(gene, MONSTER, random);
    if (dw_random_chance(random, ADD_MONSTER_CHANCE))
        toggle(gene, pick_room(gene, MONSTER, false, random), MONSTER);
    if (dw_random_chance(random, REMOVE_MONSTER_CHANCE))
        toggle(gene, pick_room(gene, MONSTER, true, random), MONSTER);
    return score_gene(gene, scratch);
}

static void adopt_source(Gene *gene) {
    const DwSite *site = gene->floor.site;
    gene->start = site->source->start;
    settle_start(gene);
    for (int slot = 0; slot < site->source_slots; slot++) {
        const DwRoom *room = &site->source->rooms[slot];
        if (gene->floor.plots[slot].area > 0)
            gene->contents[slot] = (room->scares.monster ? MONSTER : 0) | (room->item ? ITEM : 0);
    }
    for (int i = 0; i < site->forced_count; i++)
        add_door(gene, site->forced[i].a, site->forced[i].b);
    for (int i = 0; i < site->source->door_count; i++) {
        const DwDoorFacts door = site->source_facts->doors[i];
        if (door.state == DW_DOOR_VALID && dw_floor_touching(&gene->floor, door.a, door.b))
            add_door(gene, door.a, door.b);
    }
}

static DwFitness seed_gene(void *individual, int index, int round, void *scratch,
                           DwRandom *random) {
    Gene *gene = individual;
    const DwSite *site = gene->floor.site;
    dw_floor_lay_ground(&gene->floor);
    DW_ZERO(gene->contents, gene->floor.slots);
    gene->start = gene->door_count = 0;
    if (site->source)
        adopt_source(gene);
    for (int tries = 0; !site->frozen && gene->floor.room_count < FIRST_ROOMS && tries < 32;
         tries++)
        split_room(gene, scratch, random);
    int items = site->source ? 1 : FIRST_ITEMS;
    for (int slot = 0; slot < gene->floor.slots; slot++)
        items -= (gene->contents[slot] & ITEM) != 0;
    for (; items > 0; items--)
        toggle(gene, pick_room(gene, ITEM, false, random), ITEM);
    return index == 0 ? score_gene(gene, scratch) : mutate_gene(gene, scratch, random);
}

static DwManor *express_gene(void *individual, void *data) {
    const Gene *gene = individual;
    Scratch *scratch = data;
    const DwFloor *floor = &gene->floor;
    const DwSite *site = floor->site;
    dw_contacts_survey(&scratch->contacts, floor);
    for (int i = 0; i < gene->door_count; i++)
        dw_contacts_between(&scratch->contacts, gene->doors[i].a, gene->doors[i].b)->open = true;
    int *order = scratch->queue;
    int count = 0;
    for (int slot = 0; slot < floor->slots; slot++)
        if (floor->plots[slot].area > 0)
            order[count++] = slot;

    /* Ids in the order of the slots break ties just as the fitness did. */
    const int first_id = site->source ? site->source->rooms[site->source_slots - 1].id + 1 : 0;
    int *room_of = scratch->entry;
    DwManor *manor = dw_blueprint_build(floor, &scratch->contacts, order,
                                        first_id + count > DW_ROOM_MAX_ID ? 0 : first_id, room_of);
    manor->start = room_of[gene->start];
    for (int i = 0; i < count; i++) {
        DwRoom *room = &manor->rooms[room_of[order[i]]];
        room->scares = scares_of(gene, order[i]);
        room->item = gene->contents[order[i]] & ITEM;
    }
    return manor;
}

const DwManorMethod dw_paper_method = {
    .species = {.size = 100,
                .elites = 3,
                .new_individual = new_gene,
                .free_individual = free_gene,
                .new_scratch = new_scratch,
                .free_scratch = free_scratch,
                .copy = copy_gene,
                .seed = seed_gene,
                .mutate = mutate_gene},
    .generations = 100,
    .express = express_gene,
};
