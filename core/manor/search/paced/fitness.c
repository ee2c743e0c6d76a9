#include "core/manor/search/paced/fitness.h"

#include "core/base/memory.h"
#include "core/manor/journey/pacing.h"
#include "core/manor/journey/replan.h"

static const double GOOD_FIT = 0.08; /* past this mean error, the fit outweighs the architecture */

/* What is plain from the doors and the walk. */
typedef struct {
    int keyed_doors, walled_doors, shortcuts, safe_rooms, safe_on_the_way;
    int floors_walked, longest_return, private_passes;
    int changes; /* from the source */
} Tally;

static void tally_doors(const DwItinerary *itinerary, Tally *tally) {
    const DwShell *shell = itinerary->shell;
    for (int index = 0; index < itinerary->ways.way_count; index++) {
        const DwHouseWay *way = &itinerary->ways.ways[index];
        const DwHouseWay *was = &shell->ways->ways[index];
        const bool spare = shell->openings[index].kind == DW_OPENING_SPARE;
        tally->keyed_doors += way->needs != 0;
        tally->walled_doors += way->absent && !spare;
        tally->changes +=
            way->absent != spare || way->needs != was->needs || way->bolt != was->bolt;
    }
    for (int room = 0; room < itinerary->ways.room_count; room++) {
        const DwRoom *was = &shell->manor->rooms[room];
        tally->safe_rooms += itinerary->safe[room];
        tally->safe_on_the_way += itinerary->safe[room] && itinerary->first_beats[room] >= 0;
        tally->changes +=
            (!was->keys != !itinerary->ways.keys[room]) + (was->safe != itinerary->safe[room]);
    }
    tally->changes += itinerary->ways.goal != shell->manor->goal;
}

static void tally_walk(const DwItinerary *itinerary, Tally *tally) {
    const DwShell *shell = itinerary->shell;
    unsigned floors = 0;
    for (int beat = 0, known = 0; beat < itinerary->at.length; beat++) {
        const int room = itinerary->rooms[beat];
        floors |= 1U << (shell->adjacency->rooms[room].level + DW_MAX_FLOORS);
        known = itinerary->first_beats[room] < beat ? known + 1 : 0;
        tally->longest_return = MAX(tally->longest_return, known);
        if (beat == 0)
            continue;
        const int before = itinerary->rooms[beat - 1];
        bool first_use = itinerary->ways.ways[itinerary->taken[beat]].bolt == before;
        for (int earlier = 1; first_use && earlier < beat; earlier++)
            first_use = itinerary->taken[earlier] != itinerary->taken[beat];
        tally->shortcuts += first_use && known;
        tally->private_passes += !known && shell->is_private[before] && !shell->is_private[room];
    }
    tally->floors_walked = dw_keys_count(floors);
}

static bool is_door_shown(const DwItinerary *itinerary, int key) {
    for (int index = 0; index < itinerary->ways.way_count; index++) {
        const DwHouseWay *way = &itinerary->ways.ways[index];
        const unsigned seen =
            MIN((unsigned)itinerary->first_beats[way->a], (unsigned)itinerary->first_beats[way->b]);
        if (way->needs == dw_key(key) && seen < (unsigned)itinerary->key_beats[key])
            return true;
    }
    return false;
}

/* Rooms that are not private hang together without those that are. */
static int count_cut_off(const DwItinerary *itinerary, DwPacedScratch *scratch) {
    const DwWays *ways = &itinerary->ways;
    const bool *is_private = itinerary->shell->is_private;
    int cut_off = 0;
    for (int room = 0; room < ways->room_count; room++)
        cut_off += !(scratch->marks[room] = is_private[room] || room == ways->start);
    scratch->queue[0] = ways->start;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int room = scratch->queue[head];
        for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
            const DwExit exit = ways->exits[i];
            if (scratch->marks[exit.to] || ways->ways[exit.way].absent)
                continue;
            scratch->marks[scratch->queue[tail++] = exit.to] = true;
            cut_off--;
        }
    }
    return cut_off;
}

static int count_progress_faults(const DwItinerary *itinerary, DwPacedScratch *scratch) {
    const DwWays *ways = &itinerary->ways;
    int faults = !dw_ways_allow_walk(ways, itinerary->rooms, itinerary->at.length, NULL);
    dw_ways_reach(ways, 0, scratch->marks);
    for (int room = 0; room < ways->room_count; room++)
        faults += !scratch->marks[room] &&
                  itinerary->shell->ways->first[room] < itinerary->shell->ways->first[room + 1];
    for (int way = 0; way < ways->way_count; way++)
        faults += (ways->ways[way].needs & ~dw_itinerary_held(itinerary)) != 0;
    for (int key = 0; !faults && key < itinerary->at.key_count; key++) {
        dw_ways_reach(ways, dw_key(key), scratch->marks);
        faults += scratch->marks[ways->goal] + !is_door_shown(itinerary, key);
    }
    return faults ? faults
                  : dw_pathfinder_shortest(scratch->pathfinder, ways, itinerary->at.length - 1,
                                           NULL) != 0;
}

static DwPacing pace(const DwItinerary *itinerary, DwPacedScratch *scratch) {
    const DwBrief *brief = scratch->brief;
    const DwShell *shell = itinerary->shell;
    DwBeatSlot slots[DW_CURVE_MAX_POINTS];
    int *visits = scratch->queue;
    DW_ZERO(visits, itinerary->ways.room_count);
    for (int beat = 0; beat < brief->length; beat++) {
        const int index = itinerary->rooms[beat];
        const DwRoom *room = &shell->manor->rooms[index];
        DwBeatSlot *slot = &slots[beat];
        *slot = dw_beat_slot(brief->intended[beat]);
        slot->safe = itinerary->safe[index];
        slot->known = visits[index] > 0;
        slot->returns = beat + 2 < brief->length && itinerary->rooms[beat + 2] == index;
        slot->cramped = shell->adjacency->rooms[index].area < DW_PATROL_AREA;
        slot->usual_lights = slot->safe
                                 ? DW_MAX_LIGHTS
                                 : dw_lights_for(brief->intended[itinerary->first_beats[index]]);
        if (brief->locked_beats[beat])
            dw_slot_keep(slot, brief->locked_choices[beat]);
        else if (room->locks)
            dw_slot_keep_room_locks(slot, room->locks,
                                    dw_brief_source_stay(brief, room, visits[index]));
        visits[index]++;
    }
    const DwPlanOptions options = {DW_NARROW_BEAM, brief->request.intent.seed,
                                   .most = brief->request.intent.journey.most};
    return dw_planner_plan(scratch->planner, slots, brief->length, &options, NULL);
}

static int count_missing_features(const DwItinerary *itinerary, const DwBrief *brief,
                                  const Tally *tally) {
    const int length = brief->length;
    const int known = itinerary->at.known;
    const int missing = MAX(0, 2 * known - length - !brief->full * length);
    if (!brief->full || itinerary->at.key_count == 0)
        return missing;
    return missing + MAX(0, (length + 4) / 5 - known) + (tally->shortcuts == 0) +
           (tally->safe_rooms == 0) + MAX(0, 2 - dw_ways_count_loops(&itinerary->ways)) +
           (tally->floors_walked < MIN(2, itinerary->shell->manor->floors.count));
}

/* From 0 to 1: each key lies well away from where it is first used, in a room that the seed likes.
 */
static double weigh_keys(const DwItinerary *itinerary, const DwBrief *brief) {
    double total = 0;
    for (int key = 0; key < itinerary->at.key_count; key++) {
        int beat = itinerary->key_beats[key] + 1;
        while (beat < itinerary->at.length &&
               itinerary->ways.ways[itinerary->taken[beat]].needs != dw_key(key))
            beat++;
        const DwRoomType *type =
            itinerary->shell->types[itinerary->rooms[itinerary->key_beats[key]]];
        total += 0.6 * MIN(beat - itinerary->key_beats[key] - 1, 3) / 3 +
                 0.4 * dw_brief_taste(brief, type);
    }
    return itinerary->at.key_count ? total / itinerary->at.key_count : 1;
}

/* A locked room is best met when it was, since its events were chosen for that beat. */
static double drift_of_locked_rooms(const DwItinerary *itinerary, const DwBrief *brief) {
    const DwManor *manor = itinerary->shell->manor;
    double drift = 0;
    for (int room = 0; brief->has_locks && room < manor->room_count; room++) {
        const DwJourney *before = brief->facts->journey;
        const int was =
            manor->rooms[room].locks
                ? before->first_beats[dw_manor_find_room(brief->source, manor->rooms[room].id)]
                : -1;
        const int now = itinerary->first_beats[room];
        if (was >= 0)
            drift += now < 0 ? 1 : MIN(1, abs(now - was * brief->length / before->length) / 4.0);
    }
    return drift;
}

static double weigh_structure(const DwItinerary *itinerary, const DwBrief *brief,
                              const Tally *tally) {
    const DwShell *shell = itinerary->shell;
    const double rooms = itinerary->ways.room_count;
    const double keys = itinerary->at.key_count;
    const double walked = (itinerary->at.length - itinerary->at.known) / rooms;
    const double safe = brief->safe_rooms ? (double)tally->safe_on_the_way / brief->safe_rooms : 1;
    const double shortcuts = brief->bolts ? (double)tally->shortcuts / brief->bolts : 1;
    const double worth = 0.17 * shell->merit + 0.15 * MIN(1, walked / 0.62) +
                         0.17 * tally->floors_walked / shell->manor->floors.count +
                         0.15 * dw_brief_climax(brief, shell->types[itinerary->ways.goal]) +
                         0.18 * weigh_keys(itinerary, brief) + 0.1 * MIN(1, shortcuts) +
                         0.08 * MIN(1, safe) + 0.06 * MIN(1, 5.0 / MAX(1, tally->longest_return));
    const double clutter = 0.08 * MAX(0, tally->keyed_doors - 2 * keys) / MAX(keys, 1) +
                           0.4 * tally->walled_doors / rooms +
                           0.06 * (itinerary->at.bolts - tally->shortcuts) / MAX(1, brief->bolts) +
                           0.1 * tally->private_passes +
                           0.3 * dw_shell_is_circulation(shell, itinerary->ways.goal);
    const double departure = shell->is_source ? 0.06 * tally->changes : 2;
    return worth - clutter - 0.5 * drift_of_locked_rooms(itinerary, brief) -
           (brief->stays_close ? departure : 0);
}

DwFitness dw_itinerary_fitness(const DwItinerary *itinerary, DwPacedScratch *scratch) {
    const DwBrief *brief = scratch->brief;
    if (!itinerary->shell)
        return (DwFitness){DW_FAULT_JOURNEY * 1000};
    dw_paced_scratch_reserve(scratch, itinerary->ways.room_count);
    const int miss = abs(itinerary->at.length - brief->length) +
                     (itinerary->ways.goal < 0 ? 4 : 0) +
                     (brief->keys_fixed ? abs(itinerary->at.key_count - brief->keys) : 0);
    if (miss > 0)
        return (DwFitness){DW_FAULT_JOURNEY * (1 + miss), 0.17 * itinerary->shell->merit};
    Tally tally = {0};
    tally_doors(itinerary, &tally);
    tally_walk(itinerary, &tally);
    const double structure = weigh_structure(itinerary, brief, &tally);
    if (count_progress_faults(itinerary, scratch) > 0)
        return (DwFitness){DW_FAULT_JOURNEY * 2, structure};
    const int cut_off = count_cut_off(itinerary, scratch) > 0;
    const DwPacing pacing = pace(itinerary, scratch);
    const int broken = MAX(0, pacing.broken - brief->unavoidable) + cut_off;
    /* A designer's own house is not rebuilt for the sake of a feature. */
    const int missing = brief->stays_close && itinerary->shell->is_source
                            ? 0
                            : count_missing_features(itinerary, brief, &tally);
    return (DwFitness){
        .faults =
            MIN(DW_FAULT_PACING * broken + DW_FAULT_FEATURE * MIN(missing, DW_FAULT_PACING - 1),
                DW_FAULT_JOURNEY - 1),
        .structure = structure,
        .tension = MAX(0, 1 - 2 * pacing.cost - 6 * MAX(0, pacing.error - GOOD_FIT)),
    };
}
