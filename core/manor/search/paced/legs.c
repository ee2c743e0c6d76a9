/* A leg goes back by the shortest way to a room that the walk has been in, through a door that the
 * newest key opens, and on at random through new rooms. */
#include "core/manor/search/paced/legs.h"

#include "core/manor/journey/pacing.h"
#include "core/manor/search/paced/gates.h"

#include <math.h>

enum {
    TRIES = 8,
    LAST_TRIES = 20,
    LONGEST_ESCAPE = 14,
    LONG_WANDER = 8, /* new rooms */
    LONGEST_RETREAT = 5,
    TEDIOUS_RETURN = 5, /* beats in known rooms */
};

static const double MOST_FROM_DOORS = 0.5; /* that gating a leg is likely to add to its worth */

typedef struct {
    DwItinerary *itinerary;
    DwPacedScratch *scratch;
    DwItineraryMark start;
    bool last;
    bool defers; /* the newest key is not needed until the leg after */
    int wanted;  /* beats */
    int goal;    /* the room where it must end, or -1 */
} Leg;

/* One of several things, chosen as they go by, each as likely as its weight. */
typedef struct {
    int chosen;
    double total;
} Lottery;

static void enter_lottery(Lottery *lottery, int entrant, double weight, DwRandom *random) {
    lottery->total += weight;
    if (weight > 0 && dw_random_unit(random) * lottery->total < weight)
        lottery->chosen = entrant;
}

static bool leads_on(const DwItinerary *itinerary, int room, DwExit exit) {
    const DwHouseWay *way = &itinerary->ways.ways[exit.way];
    const bool *is_private = itinerary->shell->is_private;
    return itinerary->first_beats[exit.to] < 0 && !way->absent && way->bolt != exit.to &&
           !(way->needs & ~dw_itinerary_held(itinerary)) &&
           (!is_private[room] || is_private[exit.to]);
}

/* How many new rooms lie beyond a room, up to two doors on. */
static int count_onward(const DwItinerary *itinerary, int room, int behind) {
    const DwWays *ways = &itinerary->ways;
    int count = 0;
    for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
        const DwExit exit = ways->exits[i];
        if (exit.to != behind && leads_on(itinerary, room, exit))
            count += 1 + (behind < 0 ? count_onward(itinerary, exit.to, room) : 0);
    }
    return count;
}

static int choose_turning(const Leg *leg, int wanted, DwRandom *random) {
    const DwItinerary *itinerary = leg->itinerary;
    Lottery lottery = {-1};
    for (int beat = 0; beat < itinerary->at.length; beat++) {
        const int room = itinerary->rooms[beat];
        const int distance = leg->scratch->approach.distances[room];
        if (itinerary->first_beats[room] != beat || distance < 0 || distance >= wanted ||
            (distance == 0 && beat > 0))
            continue;
        const double ahead =
            MIN(1, (double)count_onward(itinerary, room, -1) / MIN(wanted - distance, 4));
        enter_lottery(&lottery, room, ahead * ahead * (2 * distance > wanted + 1 ? 0.4 : 1),
                      random);
    }
    return lottery.chosen;
}

static void retrace_flood(DwItinerary *itinerary, const DwRoomFlood *flood, int room) {
    int ways[DW_LONGEST_ITINERARY];
    const int count = flood->distances[room];
    for (int i = count - 1; i >= 0; i--) {
        const DwHouseWay *way = &itinerary->ways.ways[ways[i] = flood->entries[room]];
        room = way->a + way->b - room;
    }
    for (int i = 0; i < count; i++)
        dw_itinerary_step(itinerary, ways[i]);
}

static bool can_hold_prize(const Leg *leg, int room) {
    const DwShell *shell = leg->itinerary->shell;
    const DwRoom *facts = &shell->manor->rooms[room];
    if (leg->goal >= 0)
        return room == leg->goal;
    return (!dw_shell_is_circulation(shell, room) || shell->from_source) &&
           (!(facts->locks & DW_LOCK_ITEM) || (leg->last && facts->item)) &&
           room != leg->scratch->brief->goal;
}

static double appeal(const Leg *leg, int from, DwExit exit, int steps_left) {
    const DwShell *shell = leg->itinerary->shell;
    if (leg->goal >= 0 && (exit.to == leg->goal) != (steps_left == 1))
        return 1e-6;
    if (steps_left == 1)
        return can_hold_prize(leg, exit.to)
                   ? 0.5 + (leg->last ? 3 : 0) * shell->types[exit.to]->climax
                   : 0.01;
    const int onward = count_onward(leg->itinerary, exit.to, from);
    if (onward == 0 || (shell->is_private[exit.to] && steps_left > 2))
        return 0.01;
    return shell->ways->ways[exit.way].stair >= 0    ? 2
           : dw_shell_is_circulation(shell, exit.to) ? 1.5
                                                     : 1;
}

static int choose_step(const Leg *leg, int steps_left, DwRandom *random) {
    const DwItinerary *itinerary = leg->itinerary;
    const DwWays *ways = &itinerary->ways;
    const int room = dw_itinerary_room(itinerary);
    Lottery lottery = {-1};
    for (int i = ways->first[room]; i < ways->first[room + 1]; i++)
        if (leads_on(itinerary, room, ways->exits[i]))
            enter_lottery(&lottery, ways->exits[i].way,
                          appeal(leg, room, ways->exits[i], steps_left), random);
    return lottery.chosen;
}

/* Walks through up to `steps` new rooms, to one that can hold a key or the goal. A long walk backs
 * out of dead ends. */
static bool wander(const Leg *leg, int steps, DwRandom *random) {
    DwItinerary *itinerary = leg->itinerary;
    DwItineraryMark marks[DW_LONGEST_ITINERARY];
    int taken = 0;
    for (int retreats = steps - LONG_WANDER; taken < steps;) {
        marks[taken] = itinerary->at;
        const int way = choose_step(leg, steps - taken, random);
        if (way >= 0) {
            dw_itinerary_step(itinerary, way);
            taken++;
        } else if (taken > 0 && retreats-- > 0) {
            taken -= dw_random_between(random, 1, MIN(taken, LONGEST_RETREAT));
            dw_itinerary_rewind(itinerary, marks[taken]);
        } else {
            break;
        }
    }
    while (taken > 0 && !can_hold_prize(leg, dw_itinerary_room(itinerary)))
        dw_itinerary_rewind(itinerary, marks[--taken]);
    return taken > 0;
}

static bool run_for_the_door(const Leg *leg) {
    DwItinerary *itinerary = leg->itinerary;
    DwRoomFlood *flood = &leg->scratch->probe;
    const int start = itinerary->ways.start;
    dw_paced_flood(leg->scratch, flood, itinerary,
                   (DwFloodOptions){dw_itinerary_room(itinerary), start,
                                    dw_itinerary_held(itinerary), itinerary->at.length,
                                    DW_LONGEST_ITINERARY - itinerary->at.length});
    if (flood->distances[start] < 0)
        return false;
    retrace_flood(itinerary, flood, start);
    return true;
}

static bool is_new_floor(const DwItinerary *itinerary, int beat) {
    const DwRoomShape *shapes = itinerary->shell->adjacency->rooms;
    for (int before = beat - 1; before >= 0; before--)
        if (shapes[itinerary->rooms[before]].level == shapes[itinerary->rooms[beat]].level)
            return false;
    return true;
}

static double judge_leg(const Leg *leg) {
    const DwItinerary *itinerary = leg->itinerary;
    const DwBrief *brief = leg->scratch->brief;
    const int length = itinerary->at.length;
    const double known_share = brief->length > 80 ? 0.3 : 0.36;
    double worth = leg->last ? -8.0 * abs(length - brief->length)
                             : -0.7 * abs(length - leg->start.length - leg->wanted);
    worth -= 0.8 * fabs(itinerary->at.known - known_share * length);
    for (int beat = leg->start.length, known = 0, idle = 0; beat < length; beat++) {
        const DwHouseWay *way = &itinerary->ways.ways[itinerary->taken[beat]];
        known = itinerary->first_beats[itinerary->rooms[beat]] < beat ? known + 1 : 0;
        idle =
            known && brief->intended[MIN(beat, brief->length - 1)] < DW_EVENTS_FROM ? idle + 1 : 0;
        worth -= (idle >= DW_EVENT_WITHIN ? 10 : 0) + (known > TEDIOUS_RETURN ? 0.5 : 0);
        worth += (way->bolt == itinerary->rooms[beat - 1] ? 1 : 0) +
                 (way->stair >= 0 && is_new_floor(itinerary, beat) ? 2 : 0);
    }
    return worth;
}

/* How good the leg is, or -INFINITY if it cannot be made or plainly falls short of `to_beat`. */
static double try_leg(const Leg *leg, DwRandom random, double to_beat) {
    DwItinerary *itinerary = leg->itinerary;
    const bool escapes = leg->last && itinerary->ways.escape;
    const int wanted =
        leg->wanted -
        (escapes ? dw_random_between(&random, 1, MAX(1, MIN(2 * leg->wanted / 3, LONGEST_ESCAPE)))
                 : 0);
    const int turning = choose_turning(leg, wanted, &random);
    if (turning < 0)
        return -INFINITY;
    retrace_flood(itinerary, &leg->scratch->approach, turning);
    const DwItineraryMark turned = itinerary->at;
    if (!wander(leg, wanted - (turned.length - leg->start.length), &random))
        return -INFINITY;
    const int end = dw_itinerary_room(itinerary);
    const double climax =
        leg->last ? 2 * dw_brief_climax(leg->scratch->brief, itinerary->shell->types[end]) : 0;
    const double ending =
        climax - 3 * dw_shell_is_circulation(itinerary->shell, end) + dw_random_unit(&random);
    if (!escapes && judge_leg(leg) + ending + MOST_FROM_DOORS < to_beat)
        return -INFINITY;
    const double cost =
        dw_itinerary_gate_leg(itinerary, leg->scratch,
                              &(DwLegShape){leg->start, turned, leg->last, leg->defers}, &random);
    if (isinf(cost) || (escapes && !run_for_the_door(leg)))
        return -INFINITY;
    itinerary->ways.goal = leg->last ? end : -1;
    return judge_leg(leg) + ending - cost;
}

static Leg plan_leg(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random) {
    const DwBrief *brief = scratch->brief;
    const int legs = itinerary->keys_wanted - itinerary->at.key_count + 1;
    const int left = brief->length - itinerary->at.length;
    Leg leg = {itinerary, scratch, itinerary->at, legs <= 1, .wanted = left, .goal = -1};
    if (leg.last) {
        leg.goal = brief->goal < 0 ? -1
                                   : dw_manor_find_room(itinerary->shell->manor,
                                                        brief->source->rooms[brief->goal].id);
        return leg;
    }
    /* The first leg has no way back to make, and an escape is most of another. */
    const double even = left / (legs + 0.7 * itinerary->ways.escape);
    leg.wanted = (int)round(even * (itinerary->at.key_count ? 1 : 0.8) *
                            (0.75 + 0.5 * dw_random_unit(random)));
    leg.wanted = CLAMP(leg.wanted, 1, MAX(1, left - 2 * (legs - 1)));
    leg.defers = dw_keys_count(itinerary->at.owed) == 1 &&
                 dw_random_chance(random, brief->length > 80 ? 0.05 : 0.3);
    return leg;
}

static bool build_leg(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random) {
    const Leg leg = plan_leg(itinerary, scratch, random);
    dw_paced_flood(scratch, &scratch->approach, itinerary,
                   (DwFloodOptions){dw_itinerary_room(itinerary), -1, dw_itinerary_held(itinerary),
                                    itinerary->at.length, leg.wanted});
    const int tries = leg.last ? LAST_TRIES : TRIES;
    DwRandom best = {0};
    double most = -INFINITY;
    for (int try = 0; leg.wanted > 0 && try < (isinf(most) ? 3 * tries : tries); try++) {
        const DwRandom stream = {dw_random_next(random)};
        const double worth = try_leg(&leg, stream, most);
        dw_itinerary_rewind(itinerary, leg.start);
        best = worth > most ? stream : best;
        most = MAX(most, worth);
    }
    if (isinf(most))
        return false;
    try_leg(&leg, best, -INFINITY);
    if (!leg.last)
        dw_itinerary_place_key(itinerary);
    return true;
}

void dw_itinerary_complete(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random) {
    g_assert(itinerary->keys_wanted >= 0 && itinerary->keys_wanted < DW_MAX_KEYS);
    dw_paced_scratch_reserve(scratch, itinerary->ways.room_count);
    for (int retreats = 2 + itinerary->keys_wanted / 3; itinerary->ways.goal < 0;) {
        if (build_leg(itinerary, scratch, random))
            continue;
        if (retreats-- == 0 || itinerary->at.key_count <= itinerary->first_free_leg)
            return;
        dw_itinerary_rewind(itinerary, itinerary->legs[itinerary->at.key_count - 1]);
    }
}
