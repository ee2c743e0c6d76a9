#include "core/manor/search/paced/gates.h"

#include <math.h>

static const double WALLING_COST = 0.35;
static const double KEYING_COST = 0.45;
static const double STRAY_BOLT_COST = 0.8;
static const double DEAD_END_COST = 1.5; /* of a wall across a corridor */
static const double SHORTCUT_WORTH = 1.5;

typedef struct {
    DwItinerary *itinerary;
    DwPacedScratch *scratch;
    const DwLegShape *leg;
    DwRandom *random;
    double cost;
} Gating;

/* Whether this leg was the first to settle a door, which it may therefore still change. */
static bool is_own_door(const Gating *gating, int way) {
    const DwItinerary *itinerary = gating->itinerary;
    for (int index = gating->leg->turned.changes; index < itinerary->at.changes; index++)
        if (itinerary->log[index].way == way)
            return true;
    return false;
}

/* Puts a key's door on the leg, looking from one of its ends, and returns its beat, or -1. */
static int put_gate(Gating *gating, DwKeys key, int from, int step) {
    DwItinerary *itinerary = gating->itinerary;
    for (int beat = from; beat >= gating->leg->turned.length && beat < itinerary->at.length;
         beat += step) {
        const int way = itinerary->taken[beat];
        const DwKeys needs = itinerary->ways.ways[way].needs;
        if (needs == key)
            return beat;
        if (needs > key || !is_own_door(gating, way))
            continue;
        itinerary->settled[way] = false;
        dw_itinerary_change(itinerary, way, key, -1, false);
        itinerary->settled[way] = true;
        return beat;
    }
    return -1;
}

/* Makes sure that the walk has stood by one of a key's doors before finding the key. Failing all
 * else, that is the door of a side room. */
static bool show_door(Gating *gating, DwKeys key) {
    DwItinerary *itinerary = gating->itinerary;
    const DwWays *ways = &itinerary->ways;
    int side_door = -1;
    int side_doors = 0;
    for (int beat = itinerary->key_beats[dw_keys_first(key)] - 1; beat >= 0; beat--) {
        const int room = itinerary->rooms[beat];
        for (int i = ways->first[room];
             itinerary->first_beats[room] == beat && i < ways->first[room + 1]; i++) {
            const DwExit exit = ways->exits[i];
            const DwHouseWay *way = &ways->ways[exit.way];
            if (way->needs == key) {
                dw_itinerary_settle(itinerary, exit.way);
                return true;
            }
            if (!itinerary->settled[exit.way] && !way->absent && !way->needs && way->bolt < 0 &&
                itinerary->first_beats[exit.to] < 0 &&
                !dw_shell_is_circulation(itinerary->shell, exit.to) &&
                itinerary->shell->openings[exit.way].kind != DW_OPENING_SPARE &&
                dw_random_below(gating->random, ++side_doors) == 0)
                side_door = exit.way;
        }
    }
    if (side_door < 0)
        return false;
    dw_itinerary_change(itinerary, side_door, key, -1, false);
    dw_itinerary_settle(itinerary, side_door);
    gating->cost += KEYING_COST;
    return true;
}

/* Shuts a door against a player who comes to it from `near`. `key` may be 0. */
static bool shut(Gating *gating, int index, int near, DwKeys key) {
    DwItinerary *itinerary = gating->itinerary;
    const DwBrief *brief = gating->scratch->brief;
    const DwHouseWay way = itinerary->ways.ways[index];
    const DwOpeningKind kind = itinerary->shell->openings[index].kind;
    const int far = way.a + way.b - near;
    const int far_beat = itinerary->first_beats[far];
    const bool can_bolt = !way.needs && way.bolt < 0 &&
                          (far_beat < 0 || far_beat >= gating->leg->start.length) &&
                          itinerary->at.bolts < brief->most_bolts;
    const bool opens_back = can_bolt && far_beat >= itinerary->at.length - 2 &&
                            itinerary->first_beats[near] >= 0 &&
                            itinerary->first_beats[near] + 2 < far_beat &&
                            dw_shell_is_circulation(itinerary->shell, near) &&
                            (!gating->leg->last || itinerary->ways.escape);
    /* Shortcuts are spread over the journey. */
    const bool is_due = itinerary->at.bolts * brief->length < brief->bolts * itinerary->at.length;
    const bool can_wall = kind != DW_OPENING_MAIN &&
                          itinerary->shell->is_private[near] == itinerary->shell->is_private[far];
    if (opens_back && (is_due || !can_wall)) {
        dw_itinerary_change(itinerary, index, 0, far, false);
        gating->cost -= is_due ? SHORTCUT_WORTH : 0;
    } else if (can_wall &&
               (kind == DW_OPENING_SPARE || !key || dw_random_chance(gating->random, 0.7))) {
        dw_itinerary_change(itinerary, index, 0, -1, true);
        gating->cost += kind == DW_OPENING_SPARE ? 0 : WALLING_COST;
    } else if (key) {
        dw_itinerary_change(itinerary, index, key, -1, false);
        gating->cost += KEYING_COST;
    } else if (can_bolt) {
        dw_itinerary_change(itinerary, index, 0, far, false);
        gating->cost += STRAY_BOLT_COST;
    } else if (brief->few_keys && !itinerary->shell->from_source) {
        dw_itinerary_change(itinerary, index, 0, -1, true);
        gating->cost += DEAD_END_COST;
    } else {
        return false;
    }
    return true;
}

/* Shuts doors until the search no longer reaches the leg's end. `key` opens them again. */
static bool shut_shorter_ways(Gating *gating, DwFloodOptions options, DwKeys key) {
    DwItinerary *itinerary = gating->itinerary;
    DwRoomFlood *flood = &gating->scratch->probe;
    for (;;) {
        dw_paced_flood(gating->scratch, flood, itinerary, options);
        if (flood->distances[options.to] < 0)
            return true;
        bool is_shut = false;
        for (int room = options.to; !is_shut && room != options.from;) {
            const int index = flood->entries[room];
            const DwHouseWay *way = &itinerary->ways.ways[index];
            room = way->a + way->b - room;
            is_shut =
                !itinerary->settled[index] && shut(gating, index, room, key > way->needs ? key : 0);
        }
        if (!is_shut)
            return false;
    }
}

/* Searches back from the leg's end, since little lies behind a new gate, for a room that was
 * entered before any of the keys `withheld` was found. Returns it, or -1. */
static int find_keyless_way(const Gating *gating, DwKeys withheld) {
    const DwItinerary *itinerary = gating->itinerary;
    const DwWays *ways = &itinerary->ways;
    const DwRoomFlood *flood = &gating->scratch->probe;
    const DwKeys held = dw_itinerary_held(itinerary) & ~withheld;
    const int found = itinerary->key_beats[dw_keys_first(withheld)];
    int *queue = gating->scratch->queue;
    memset(flood->distances, -1, (size_t)ways->room_count * sizeof *flood->distances);
    flood->distances[queue[0] = dw_itinerary_room(itinerary)] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int room = queue[head];
        if (itinerary->first_beats[room] >= 0 && itinerary->first_beats[room] <= found)
            return room;
        for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
            const DwExit exit = ways->exits[i];
            const DwHouseWay *way = &ways->ways[exit.way];
            if (flood->distances[exit.to] >= 0 || way->absent || way->needs & ~held ||
                way->bolt == room)
                continue;
            flood->distances[exit.to] = flood->distances[room] + 1;
            flood->entries[queue[tail++] = exit.to] = exit.way;
        }
    }
    return -1;
}

/* Shuts doors until the leg's end cannot be reached without the keys `withheld`. */
static bool shut_keyless_ways(Gating *gating, DwKeys withheld, DwKeys key) {
    const DwItinerary *itinerary = gating->itinerary;
    const DwRoomFlood *flood = &gating->scratch->probe;
    for (int room = 0; (room = find_keyless_way(gating, withheld)) >= 0;) {
        bool is_shut = false;
        while (!is_shut && flood->distances[room] > 0) {
            const int index = flood->entries[room];
            const DwHouseWay way = itinerary->ways.ways[index];
            is_shut =
                !itinerary->settled[index] && shut(gating, index, room, key > way.needs ? key : 0);
            room = way.a + way.b - room;
        }
        if (!is_shut)
            return false;
    }
    return true;
}

double dw_itinerary_gate_leg(DwItinerary *itinerary, DwPacedScratch *scratch, const DwLegShape *leg,
                             DwRandom *random) {
    Gating gating = {itinerary, scratch, leg, random};
    const DwKeys held = dw_itinerary_held(itinerary);
    const DwKeys owed = itinerary->at.owed;
    /* A leg that puts its key off is a second wing behind the key before. */
    const DwKeys gates = leg->defers ? owed >> 1 : owed;
    const DwKeys older = gates & ~(gates - 1);
    const DwKeys newer = gates & ~older;
    const int first = older ? put_gate(&gating, older, leg->turned.length, 1) : 0;
    if (first < 0 || dw_keys_count(newer) > 1 ||
        (newer && put_gate(&gating, newer, itinerary->at.length - 1, -1) <= first) ||
        (older && !show_door(&gating, older)) || (newer && !show_door(&gating, newer)))
        return INFINITY;

    const int end = dw_itinerary_room(itinerary);
    const DwKeys next = leg->last ? 0 : dw_key(itinerary->at.key_count);
    const DwFloodOptions shorter = {itinerary->rooms[leg->start.length - 1], end, held,
                                    leg->start.length,
                                    itinerary->at.length - leg->start.length - 1};
    if (!shut_shorter_ways(&gating, shorter, next) ||
        (older &&
         !shut_keyless_ways(&gating, leg->defers ? older | owed : older, newer ? next : older)) ||
        (newer && !shut_keyless_ways(&gating, newer, newer)))
        return INFINITY;
    itinerary->at.owed = leg->defers ? owed : 0;
    return gating.cost;
}
