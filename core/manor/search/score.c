#include "core/base/memory.h"
#include "core/manor/proportions.h"
#include "core/manor/search/plan.h"

static const double LEAST_BOX_FILL = 0.86;

/* How many rooms are of one class, with part marks for the nearest miss to climb on. */
typedef struct {
    int count;
    double nearest;
} Tally;

typedef struct {
    double mean_area;
    double box_fill, comeliness; /* means over the rooms */
    Tally halls, small_rooms, passages;
} Rooms;

static void tally(Tally *tally, double likeness) {
    if (likeness >= 1)
        tally->count++;
    else
        tally->nearest = MAX(tally->nearest, likeness);
}

static double share_of(Tally tally, int wanted) {
    return MIN(1, (tally.count + 0.7 * tally.nearest) / MAX(1, wanted));
}

static double comeliness(const DwSlotGround *plot, double mean_area) {
    const int narrow = dw_box_narrow_side(plot->box);
    const double stretch = (double)dw_box_long_side(plot->box) / narrow;
    const double allowed = narrow <= dw_passage_width(mean_area) ? 5.5 : 2;
    const double gaps = 1 - (double)plot->area / dw_box_area(plot->box);
    /* An L reads as a choice; a nick in a corner reads as a mistake. */
    const double ragged = gaps == 0 ? 0 : 0.15 + 4 * fabs(gaps - 0.22);
    return 1 - MIN(1, ragged + 0.6 * MAX(0, stretch - allowed) +
                          0.4 * MAX(0, plot->area / mean_area - 3.2) + 0.2 * plot->slivers);
}

static Rooms measure_rooms(const DwFloor *floor) {
    Rooms rooms = {.mean_area = (double)floor->site->house_area / floor->room_count};
    for (int slot = 0; slot < floor->slots; slot++) {
        const DwSlotGround *plot = &floor->plots[slot];
        if (plot->area == 0)
            continue;
        rooms.box_fill += (double)plot->area / dw_box_area(plot->box);
        rooms.comeliness += comeliness(plot, rooms.mean_area);
        tally(&rooms.halls, dw_hall_likeness(plot->box, plot->area, rooms.mean_area));
        tally(&rooms.small_rooms, dw_small_room_likeness(plot->area, rooms.mean_area));
        tally(&rooms.passages, dw_passage_likeness(plot->box, rooms.mean_area));
    }
    rooms.box_fill /= floor->room_count;
    rooms.comeliness /= floor->room_count;
    return rooms;
}

static double variety(const Rooms *rooms, int count) {
    const double maze = MAX(0, (double)rooms->passages.count / count - 0.25);
    return (share_of(rooms->halls, (count + 2) / 8) + share_of(rooms->small_rooms, count / 5) +
            share_of(rooms->passages, (count + 1) / 7)) /
               3 -
           2 * maze;
}

/* A door needs a wall of three tiles to stand clear of both corners. */
static double door_quality(const DwContacts *contacts) {
    static const double by_run[] = {0, -1, 0.6, 1};
    double sum = 0;
    int doors = 0;
    for (int wall = 0; wall < contacts->wall_count; wall++) {
        if (contacts->walls[wall].open) {
            sum += by_run[MIN(contacts->walls[wall].run, 3)];
            doors++;
        }
    }
    return doors ? sum / doors : 0;
}

/* The entrance is on an outer wall, and the goal is far from it. */
static double journey(const DwPlan *plan) {
    const DwFloor *floor = &plan->floor;
    const DwBox from = floor->plots[plan->route[0]].box;
    const DwBox to = floor->plots[plan->route[plan->length - 1]].box;
    const int twice_apart =
        abs(from.x0 + from.x1 - to.x0 - to.x1) + abs(from.y0 + from.y1 - to.y0 - to.y1);
    return 0.6 * dw_floor_touches_outside(floor, plan->route[0]) +
           0.4 * MIN(1, twice_apart / (0.8 * (floor->width + floor->height)));
}

/* Side rooms hang straight off the route, where a player meets them before the goal. */
static double side_quality(const DwPlan *plan, const DwWorkshop *shop) {
    const DwFloor *floor = &plan->floor;
    const int goal = plan->route[plan->length - 1];
    const int count = floor->room_count - plan->length;
    double sum = 0;
    for (int slot = 0; slot < floor->slots; slot++) {
        const int entry = plan->wishes[slot].entry;
        if (floor->plots[slot].area > 0 && !shop->on_route[slot] && entry != goal)
            sum += entry >= 0 && entry < floor->slots && shop->on_route[entry] ? 1 : 0.7;
    }
    const int wanted = floor->site->wanted_rooms;
    const double miscount = abs(floor->room_count - wanted) / (double)MAX(2, wanted - plan->length);
    return (count ? sum / count : 1) - miscount;
}

static double architecture(const DwPlan *plan, const DwWorkshop *shop, const Rooms *rooms) {
    const int count = plan->floor.room_count;
    const int wanted_loops = (count + 2) / 10;
    const double loops = 1 - MIN(1, abs(shop->loop_count - wanted_loops) / (wanted_loops + 1.0));
    return 0.3 * rooms->comeliness + 0.26 * variety(rooms, count) +
           0.2 * door_quality(&shop->contacts) + 0.1 * journey(plan) +
           0.11 * side_quality(plan, shop) + 0.03 * loops;
}

/* How well each room of the route suits what happens in it. */
static double staging(const DwPlan *plan, double mean_area) {
    const DwSite *site = plan->floor.site;
    double sum = 0;
    double weight = 0;
    for (int step = 0; step < plan->length; step++) {
        const DwSlotGround *plot = &plan->floor.plots[plan->route[step]];
        const double hall = dw_hall_likeness(plot->box, plot->area, mean_area);
        switch (site->roles[step * site->path_length / plan->length]) {
        case DW_ROLE_CLIMAX:
            sum += 3 * hall;
            weight += 3;
            break;
        case DW_ROLE_LAIR:
            sum += MIN(1, plot->area / (0.9 * mean_area)) *
                   (dw_box_narrow_side(plot->box) > dw_passage_width(mean_area) ? 1 : 0.4);
            weight += 1;
            break;
        case DW_ROLE_APPROACH:
            sum += 0.6 * dw_passage_likeness(plot->box, mean_area);
            weight += 0.6;
            break;
        case DW_ROLE_ANY:
            sum += 0.3 * (1 - MAX(0, 2 * hall - 1));
            weight += 0.3;
            break;
        }
    }
    return sum / weight;
}

/* Most children have their parent's locks along the route, so the programme seldom runs. */
static double error_under_locks(DwPlan *plan) {
    const DwSite *site = plan->floor.site;
    const int binding = DW_LOCK_MONSTER | DW_LOCK_PROPS;
    uint64_t key = 0;
    for (int step = 0; plan->length == site->path_length && step < plan->length; step++)
        if (site->locks[plan->route[step]] & binding)
            key = dw_random_stream(key, (uint64_t)step, (uint64_t)plan->route[step]).state;
    if (key == 0)
        return site->lowest_error;
    if (key != plan->error_key) {
        DwScareLock locks[DW_CURVE_MAX_POINTS] = {0};
        for (int step = 0; step < plan->length; step++)
            if (site->locks[plan->route[step]] & binding)
                locks[step] = dw_room_scare_lock(&site->source->rooms[plan->route[step]]);
        const DwIntent *intent = &site->request.intent;
        plan->error = dw_curve_closest_reachable(&intent->curve, intent->model, locks, NULL, NULL);
        plan->error_key = key;
    }
    return plan->error;
}

/* What it costs to differ from the source: reshaped rooms, a new route, and locked rooms that the
 * player would no longer pass through or end in. */
static double departure(const DwPlan *plan, const DwWorkshop *shop) {
    const DwSite *site = plan->floor.site;
    double changes = 0;
    double sidelined = 0;
    for (int slot = 0; slot < site->source_slots; slot++) {
        const DwRoomFacts *was = &site->source_facts->rooms[slot];
        const DwSlotGround *plot = &plan->floor.plots[slot];
        changes += plot->area != was->area || memcmp(&plot->box, &was->box, sizeof(DwBox)) != 0;
        changes += 0.3 * (shop->on_route[slot] != (was->step >= 0));
        changes += 0.2 * (!shop->on_route[slot] && was->step < 0 &&
                          plan->wishes[slot].entry != was->entry);
        sidelined += site->locks[slot] && was->step >= 0 && !shop->on_route[slot];
        sidelined += dw_site_item_locked_as(site, slot, true) &&
                     slot == dw_analysis_goal(site->source_facts) &&
                     slot != plan->route[plan->length - 1];
    }
    for (int step = 0; site->source && step < plan->length; step++) {
        const int slot = plan->route[step];
        const int before = step > 0 ? plan->route[step - 1] : -1;
        changes += slot >= site->source_slots
                       ? 0.5
                       : 0.3 * (site->source_facts->rooms[slot].entry != before);
    }
    return site->inertia * changes + 0.15 * sidelined;
}

static int count_broken_rules(const DwPlan *plan, const DwWorkshop *shop) {
    const DwFloor *floor = &plan->floor;
    const DwSite *site = floor->site;
    const int goal = plan->route[plan->length - 1];
    int broken = abs(plan->length - site->path_length) + (plan->length - 1 - shop->depth[goal]) +
                 dw_site_item_locked_as(site, goal, false);
    for (int slot = 0; slot < floor->slots; slot++) {
        if (floor->plots[slot].area == 0)
            continue;
        broken += shop->depth[slot] < 0 || (shop->on_route[slot] && shop->tied[slot]);
        if (slot != goal && dw_site_item_locked_as(site, slot, true))
            broken += MAX(0, shop->depth[slot] + 1 - shop->depth[goal]);
    }
    return broken;
}

static int count_missed_standards(const DwPlan *plan, const DwWorkshop *shop, const Rooms *rooms) {
    const DwFloor *floor = &plan->floor;
    const DwSite *site = floor->site;
    bool has_item_room = site->required_side_rooms == 0;
    for (int slot = 0; slot < floor->slots && !has_item_room; slot++)
        has_item_room = floor->plots[slot].area > 0 && !shop->on_route[slot] &&
                        shop->depth[slot] < plan->length - 1 &&
                        !dw_site_item_locked_as(site, slot, false);
    return MAX(0, site->path_length + site->required_side_rooms - floor->room_count) +
           !has_item_room + (rooms->box_fill < LEAST_BOX_FILL && !dw_site_is_gentle(site));
}

DwFitness dw_plan_score(DwPlan *plan, const DwWorkshop *shop) {
    const DwSite *site = plan->floor.site;
    const Rooms rooms = measure_rooms(&plan->floor);
    const double error = error_under_locks(plan);
    /* A new route may not fit the curve worse than the old one would have. */
    const int broken = count_broken_rules(plan, shop) + (error > site->error_to_beat + 1e-9);
    const int missed = count_missed_standards(plan, shop, &rooms);
    /* A slope where the paper has a cliff: a route one room too long or short is nearly right. */
    const double validity =
        broken + missed ? 0.7 / (1 + 2.0 * (broken + missed) / site->path_length) : 1;

    const double fit =
        1 / ((1 + site->lowest_error) * (1 + 8 * MAX(0, error - site->lowest_error)));
    return (DwFitness){
        .faults = broken * DW_BROKEN_RULE + missed,
        .structure = validity * architecture(plan, shop, &rooms) - departure(plan, shop),
        .tension = validity * (0.7 * fit + 0.3 * staging(plan, rooms.mean_area)),
    };
}
