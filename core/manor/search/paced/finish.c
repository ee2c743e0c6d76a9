#include "core/manor/search/paced/finish.h"

#include "core/base/memory.h"
#include "core/manor/journey/pacing.h"

#include <math.h>

static bool is_spare(const DwItinerary *itinerary, int way) {
    return itinerary->shell->openings[way].kind == DW_OPENING_SPARE && !itinerary->settled[way] &&
           !itinerary->ways.ways[way].absent;
}

/* Marks the rooms that can be reached, every key in hand, without a spare door. */
static int reach_plainly(const DwItinerary *itinerary, DwPacedScratch *scratch, int head,
                         int tail) {
    const DwWays *ways = &itinerary->ways;
    for (; head < tail; head++) {
        const int room = scratch->queue[head];
        for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
            const DwExit exit = ways->exits[i];
            const DwHouseWay *way = &ways->ways[exit.way];
            if (!scratch->marks[exit.to] && !way->absent && way->bolt != exit.to &&
                !is_spare(itinerary, exit.way))
                scratch->marks[scratch->queue[tail++] = exit.to] = true;
        }
    }
    return tail;
}

/* A room that lost its own door keeps a spare one. */
static void keep_needed_doors(DwItinerary *itinerary, DwPacedScratch *scratch) {
    const DwWays *ways = &itinerary->ways;
    DW_ZERO(scratch->marks, ways->room_count);
    scratch->marks[scratch->queue[0] = ways->start] = true;
    int reached = reach_plainly(itinerary, scratch, 0, 1);
    for (int index = 0; reached < ways->room_count && index < ways->way_count; index++) {
        const DwHouseWay *way = &ways->ways[index];
        const int beyond = scratch->marks[way->a] ? way->b : way->a;
        if (!is_spare(itinerary, index) || scratch->marks[way->a] == scratch->marks[way->b] ||
            way->bolt == beyond)
            continue;
        dw_itinerary_settle(itinerary, index);
        scratch->marks[scratch->queue[reached] = beyond] = true;
        reached = reach_plainly(itinerary, scratch, reached, reached + 1);
        index = -1;
    }
}

/* `probe.distances` gets the highest tension of each room's beats, in hundredths, or -1. */
static const int *rate_rooms(const DwItinerary *itinerary, DwPacedScratch *scratch) {
    int *highest = scratch->probe.distances;
    memset(highest, -1, (size_t)itinerary->ways.room_count * sizeof *highest);
    for (int beat = 0; beat < MIN(itinerary->at.length, scratch->brief->length); beat++) {
        const int room = itinerary->rooms[beat];
        highest[room] = MAX(highest[room], (int)(100 * scratch->brief->intended[beat]));
    }
    return highest;
}

static void prune_doors(DwItinerary *itinerary, DwPacedScratch *scratch, const int *highest,
                        DwRandom *random) {
    const DwWays *ways = &itinerary->ways;
    int loops = 1 - ways->room_count;
    for (int way = 0; way < ways->way_count; way++)
        loops += !ways->ways[way].absent && !is_spare(itinerary, way);
    /* A loop that a key or a bolt cuts is none to flee round, so every full journey has an open
     * one. */
    const bool adds = !scratch->brief->stays_close || loops < scratch->brief->loops;
    for (int kept = 0;
         adds && (loops + kept < scratch->brief->loops || kept < scratch->brief->loops / 2);
         kept++) {
        int best = -1;
        double most = -INFINITY;
        for (int index = 0; index < ways->way_count; index++) {
            const DwHouseWay *way = &ways->ways[index];
            if (!is_spare(itinerary, index) || way->needs || way->bolt >= 0)
                continue;
            const double worth = MAX(highest[way->a], highest[way->b]) +
                                 120 * dw_random_unit(random) -
                                 (ways->keys[way->a] || ways->keys[way->b] ? 100 : 0);
            best = worth > most ? index : best;
            most = MAX(most, worth);
        }
        if (best >= 0)
            dw_itinerary_settle(itinerary, best);
    }
    for (int way = 0; way < ways->way_count; way++)
        if (is_spare(itinerary, way))
            dw_itinerary_change(itinerary, way, 0, -1, true);
}

/* A safe room does most good just after a scare, and far from the others. */
static double refuge_worth(const DwItinerary *itinerary, const DwBrief *brief, int room) {
    const DwWays *ways = &itinerary->ways;
    const int length = MIN(itinerary->at.length, brief->length);
    const DwRoom *was = &itinerary->shell->manor->rooms[room];
    const DwRoomType *type = itinerary->shell->types[room];
    double worth = (type->refuge ? 0.8 : -2 * type->climax) + (was->safe ? 2 : 0) -
                   (ways->keys[room] ? 0.3 : 0);
    int near = itinerary->first_beats[room];
    for (int i = ways->first[room]; itinerary->first_beats[room] < 0 && i < ways->first[room + 1];
         i++) {
        const DwHouseWay *way = &ways->ways[ways->exits[i].way];
        if (!way->absent && !way->needs && way->bolt < 0)
            near = MAX(near, itinerary->first_beats[ways->exits[i].to]);
    }
    if (near < 0 || near >= length)
        return -INFINITY;
    worth += itinerary->first_beats[room] < 0 ? 0.2 * brief->intended[near] - 1.2 : 0;
    worth -= near < length / 6 ? 1 : 0;
    for (int beat = MAX(near, 1); beat < length; beat++) {
        if (itinerary->rooms[beat] != room)
            continue;
        worth += 0.5 * MAX(0, brief->intended[beat - 1] - brief->intended[beat]) -
                 2.5 * MAX(0, brief->intended[beat] - 0.4);
        if (brief->locked_beats[beat] && brief->locked_choices[beat].event)
            return -INFINITY;
    }
    for (int beat = MAX(0, near - 12); beat < MIN(length, near + 12); beat++)
        worth -= itinerary->safe[itinerary->rooms[beat]] ? 1.5 : 0;
    return worth;
}

static void choose_safe_rooms(DwItinerary *itinerary, const DwBrief *brief, const int *highest) {
    const DwShell *shell = itinerary->shell;
    int wanted = brief->safe_rooms;
    for (int room = 0; room < itinerary->ways.room_count; room++) {
        const DwRoom *was = &shell->manor->rooms[room];
        itinerary->safe[room] = was->safe && was->locks & DW_LOCK_MONSTER;
        wanted -= itinerary->safe[room];
    }
    for (; wanted > 0; wanted--) {
        int best = -1;
        double most = -INFINITY;
        for (int room = 0; room < itinerary->ways.room_count; room++) {
            if (itinerary->safe[room] || dw_shell_is_circulation(shell, room) ||
                room == itinerary->ways.goal ||
                shell->manor->rooms[room].locks & (DW_LOCK_MONSTER | DW_LOCK_PROPS) ||
                highest[room] > 100 * DW_SAFE_UP_TO)
                continue;
            const double worth = refuge_worth(itinerary, brief, room);
            best = worth > most ? room : best;
            most = MAX(most, worth);
        }
        if (best >= 0)
            itinerary->safe[best] = true;
    }
}

void dw_itinerary_finish(DwItinerary *itinerary, DwPacedScratch *scratch, DwRandom *random) {
    dw_paced_scratch_reserve(scratch, itinerary->ways.room_count);
    keep_needed_doors(itinerary, scratch);
    const int *highest = rate_rooms(itinerary, scratch);
    prune_doors(itinerary, scratch, highest, random);
    choose_safe_rooms(itinerary, scratch->brief, highest);
}
