#include "core/base/memory.h"
#include "core/manor/furnish.h"
#include "core/manor/search/blueprint.h"
#include "core/manor/search/methods.h"
#include "core/manor/search/partition.h"
#include "core/manor/search/plan.h"

#include <math.h>

static const DwWishes NO_WISHES = {-1, -1};

static void *new_plan(const void *context) {
    const DwSite *site = context;
    DwPlan *plan = DW_NEW(DwPlan, 1);
    dw_floor_init(&plan->floor, site);
    plan->route = DW_NEW(int16_t, site->slot_capacity);
    plan->wishes = DW_NEW(DwWishes, site->slot_capacity);
    return plan;
}

static void free_plan(void *individual) {
    DwPlan *plan = individual;
    dw_floor_clear(&plan->floor);
    g_free(plan->route);
    g_free(plan->wishes);
    g_free(plan);
}

static void copy_plan(void *child, const void *parent) {
    DwPlan *to = child;
    const DwPlan *from = parent;
    dw_floor_copy(&to->floor, &from->floor);
    to->length = from->length;
    to->error = from->error;
    to->error_key = from->error_key;
    DW_COPY(to->route, from->route, from->length);
    DW_COPY(to->wishes, from->wishes, from->floor.slots);
}

static void *new_workshop(const void *context) {
    const DwSite *site = context;
    DwWorkshop *shop = DW_NEW(DwWorkshop, 1);
    dw_mason_init(&shop->mason, site);
    dw_floor_init(&shop->backup, site);
    dw_contacts_init(&shop->contacts, site);
    shop->weights = DW_NEW(double, site->slot_capacity);
    shop->on_route = DW_NEW(bool, site->slot_capacity);
    shop->depth = DW_NEW(int, site->slot_capacity);
    shop->tied = DW_NEW(bool, site->slot_capacity);
    shop->queue = DW_NEW(int, site->slot_capacity);
    return shop;
}

static void free_workshop(void *scratch) {
    DwWorkshop *shop = scratch;
    dw_mason_clear(&shop->mason);
    dw_floor_clear(&shop->backup);
    dw_contacts_clear(&shop->contacts);
    g_free(shop->weights);
    g_free(shop->on_route);
    g_free(shop->depth);
    g_free(shop->tied);
    g_free(shop->queue);
    g_free(shop);
}

/* Reads the source's doors as a route and wishes. */
static void adopt_source_doors(DwPlan *plan) {
    const DwSite *site = plan->floor.site;
    const DwAnalysis *facts = site->source_facts;
    plan->route[0] = (int16_t)site->source->start;
    plan->length = MAX(1, facts->path_length);
    for (int step = 1; step < plan->length; step++)
        plan->route[step] = (int16_t)facts->path[step];
    for (int slot = 0; slot < site->source_slots; slot++)
        plan->wishes[slot].entry = (int16_t)facts->rooms[slot].entry;
    for (int i = 0; i < site->source->door_count; i++) {
        const DwDoorFacts door = facts->doors[i];
        if (door.state != DW_DOOR_VALID || facts->rooms[door.a].entry == door.b ||
            facts->rooms[door.b].entry == door.a)
            continue;
        if (plan->wishes[door.a].loop < 0)
            plan->wishes[door.a].loop = (int16_t)door.b;
        else
            plan->wishes[door.b].loop = (int16_t)door.a;
    }
}

static DwFitness seed_plan(void *individual, int index, int round, void *scratch,
                           DwRandom *random) {
    DwPlan *plan = individual;
    DwWorkshop *shop = scratch;
    const DwSite *site = plan->floor.site;
    /* A round that failed is followed by one that tries the other kind of beginning. */
    const bool adapting =
        site->source && (site->request.approach == DW_APPROACH_ADAPT) != round % 2;
    if (adapting || site->frozen)
        dw_floor_lay_ground(&plan->floor);
    else
        dw_partition_site(&plan->floor, &shop->mason, site->wanted_rooms, shop->weights, random);
    for (int slot = 0; slot < plan->floor.slots; slot++)
        plan->wishes[slot] = NO_WISHES;
    plan->length = 0;
    plan->error_key = 0;
    if (adapting)
        adopt_source_doors(plan);
    dw_contacts_survey(&shop->contacts, &plan->floor);
    dw_route_mend(plan, shop, random);
    dw_route_fit(plan, shop, 3 * site->path_length, random);
    dw_plan_open_doors(plan, shop);
    return dw_plan_score(plan, shop);
}

static void split_room(DwPlan *plan, DwMason *mason, int slot, DwRandom *random) {
    DwWallSpot cut;
    if (!dw_partition_choose_cut(&plan->floor, slot, random, &cut))
        return;
    const int new_slot = dw_floor_free_slot(&plan->floor, -1);
    if (new_slot < 0)
        return;
    plan->wishes[new_slot] = NO_WISHES;
    dw_mason_split(mason, cut, new_slot);
}

static int pick_large_room(const DwFloor *floor, DwRandom *random) {
    const int a = dw_floor_random_room(floor, random);
    const int b = dw_floor_random_room(floor, random);
    return floor->plots[a].area > floor->plots[b].area ? a : b;
}

static void try_wall_change(DwPlan *plan, DwMason *mason, DwRandom *random) {
    DwFloor *floor = &plan->floor;
    const DwSite *site = floor->site;
    const int move = dw_random_below(random, 100);
    if (move < (floor->room_count < site->wanted_rooms ? 45 : 8)) {
        split_room(plan, mason, pick_large_room(floor, random), random);
        return;
    }
    DwWallSpot spot;
    const int slot = dw_floor_random_room(floor, random);
    if (!dw_floor_random_wall(floor, slot, random, &spot))
        return;
    if (move < 65) {
        const int stride = (int)sqrt((double)site->house_area / floor->room_count) / 3 + 1;
        dw_mason_shift(mason, spot, move % 8 ? DW_REACH_LINE : DW_REACH_PAIR,
                       dw_random_between(random, 1, stride) * (move % 2 ? 1 : -1));
        return;
    }
    /* A merge is mostly paid for with a split, there or elsewhere, to keep the number of rooms. */
    dw_mason_merge(mason, slot, dw_floor_at(floor, spot.x + spot.dx, spot.y + spot.dy));
    if (move < 94 && !mason->trespassed)
        split_room(plan, mason, move < 82 ? slot : pick_large_room(floor, random), random);
}

static void change_walls(DwPlan *plan, DwWorkshop *shop, DwRandom *random) {
    dw_floor_copy(&shop->backup, &plan->floor);
    for (int attempt = 0; attempt < 4; attempt++) {
        dw_mason_begin(&shop->mason, &plan->floor);
        try_wall_change(plan, &shop->mason, random);
        if (dw_mason_inspect(&shop->mason))
            return;
        if (shop->mason.touched_count > 0)
            dw_floor_copy(&plan->floor, &shop->backup);
    }
}

static void change_wish(DwPlan *plan, const DwWorkshop *shop, DwRandom *random) {
    int slot = dw_floor_random_room(&plan->floor, random);
    for (int tries = 0; tries < 4 && shop->on_route[slot]; tries++)
        slot = dw_floor_random_room(&plan->floor, random);
    const int16_t neighbour = (int16_t)dw_route_random_neighbour(shop, slot, random);
    if (dw_random_chance(random, 0.6))
        plan->wishes[slot].entry = neighbour;
    else if (!dw_site_is_gentle(plan->floor.site))
        plan->wishes[slot].loop = neighbour;
}

static DwFitness mutate_plan(void *child, void *scratch, DwRandom *random) {
    DwPlan *plan = child;
    DwWorkshop *shop = scratch;
    const DwSite *site = plan->floor.site;
    const bool walls = !site->frozen && dw_random_chance(random, 0.7);
    for (bool more = walls; more; more = dw_random_chance(random, 0.25))
        change_walls(plan, shop, random);
    dw_contacts_survey(&shop->contacts, &plan->floor);
    dw_route_mend(plan, shop, random);
    if (dw_random_chance(random, walls ? 0.1 : 0.7))
        dw_route_wander(plan, shop, random);
    dw_route_fit(plan, shop, 6 + site->path_length / 2, random);
    if (dw_random_chance(random, walls ? 0.1 : 0.5))
        change_wish(plan, shop, random);
    dw_plan_open_doors(plan, shop);
    return dw_plan_score(plan, shop);
}

/* Empties a room of what no lock holds, except what an adapted house has no reason to lose. */
static void clear_contents(DwRoom *room, int slot, const DwPlan *plan, const DwWorkshop *shop) {
    const DwSite *site = plan->floor.site;
    const bool adapted = site->request.approach == DW_APPROACH_ADAPT && slot < site->source_slots;
    const bool side_room = adapted && site->source_facts->rooms[slot].step < 0;
    if (!(room->locks & DW_LOCK_MONSTER))
        room->scares.monster &= side_room;
    if (!(room->locks & DW_LOCK_PROPS)) {
        room->scares.stingers = side_room ? MIN(room->scares.stingers, DW_MAX_STINGERS) : 0;
        room->scares.lights = side_room ? MIN(room->scares.lights, DW_MAX_LIGHTS) : 0;
    }
    if (!(room->locks & DW_LOCK_ITEM))
        room->item = slot == plan->route[plan->length - 1] ||
                     (room->item && side_room && !shop->on_route[slot] &&
                      shop->depth[slot] < plan->length - 1);
}

static DwManor *express_plan(void *individual, void *scratch) {
    DwPlan *plan = individual;
    DwWorkshop *shop = scratch;
    const DwFloor *floor = &plan->floor;
    const DwSite *site = floor->site;
    dw_contacts_survey(&shop->contacts, floor);
    DW_ZERO(shop->on_route, floor->slots);
    g_autofree int *order = DW_NEW(int, floor->room_count);
    int count = 0;
    for (; count < plan->length; count++) {
        order[count] = plan->route[count];
        shop->on_route[order[count]] = true;
    }
    for (int slot = 0; slot < floor->slots; slot++)
        if (floor->plots[slot].area > 0 && !shop->on_route[slot])
            order[count++] = slot;
    dw_plan_open_doors(plan, shop);

    g_autofree int *room_of = DW_NEW(int, floor->slots);
    DwManor *manor = dw_blueprint_build(floor, &shop->contacts, order, 0, room_of);
    manor->start = room_of[plan->route[0]];
    for (int i = 0; i < count; i++)
        clear_contents(&manor->rooms[room_of[order[i]]], order[i], plan, shop);
    const DwIntent *intent = &site->request.intent;
    dw_manor_furnish_path(manor, &intent->curve, intent->model);
    dw_manor_furnish_side_rooms(manor, intent, site->request.approach != DW_APPROACH_ADAPT);
    return manor;
}

const DwManorMethod dw_architect_method = {
    .species = {.size = 96,
                .elites = 3,
                .tournament = 3,
                .new_individual = new_plan,
                .free_individual = free_plan,
                .new_scratch = new_workshop,
                .free_scratch = free_workshop,
                .copy = copy_plan,
                .seed = seed_plan,
                .mutate = mutate_plan},
    .generations = 100,
    .express = express_plan,
};
