#include "core/manor/search/paced/itinerary.h"

#include "core/base/memory.h"

DwItinerary *dw_itinerary_new(void) {
    return DW_NEW(DwItinerary, 1);
}

void dw_itinerary_free(DwItinerary *itinerary) {
    g_clear_pointer(&itinerary->shell, dw_shell_unref);
    g_free(itinerary->ways.ways);
    g_free(itinerary->ways.keys);
    g_free(itinerary->settled);
    g_free(itinerary->first_beats);
    g_free(itinerary->safe);
    g_free(itinerary->log);
    g_free(itinerary);
}

static void reserve_log(DwItinerary *itinerary, int changes) {
    if (changes <= itinerary->log_capacity)
        return;
    itinerary->log_capacity = 2 * changes;
    itinerary->log = g_renew(DwWayChange, itinerary->log, (gsize)itinerary->log_capacity);
}

static void move_into(DwItinerary *itinerary, DwShell *shell) {
    DwWays *ways = &itinerary->ways;
    const int rooms = shell->ways->room_count;
    const int way_count = MAX(shell->ways->way_count, 1);
    dw_shell_ref(shell);
    g_clear_pointer(&itinerary->shell, dw_shell_unref);
    itinerary->shell = shell;
    if (rooms > itinerary->room_capacity) {
        itinerary->room_capacity = rooms;
        ways->keys = g_renew(DwKeys, ways->keys, (gsize)rooms);
        itinerary->first_beats = g_renew(int, itinerary->first_beats, (gsize)rooms);
        itinerary->safe = g_renew(bool, itinerary->safe, (gsize)rooms);
    }
    if (way_count > itinerary->way_capacity) {
        itinerary->way_capacity = way_count;
        ways->ways = g_renew(DwHouseWay, ways->ways, (gsize)way_count);
        itinerary->settled = g_renew(bool, itinerary->settled, (gsize)way_count);
    }
    reserve_log(itinerary, way_count);
    const DwWays own = *ways;
    *ways = *shell->ways;
    ways->ways = own.ways;
    ways->keys = own.keys;
}

void dw_itinerary_copy(DwItinerary *to, const DwItinerary *from) {
    if (!from->shell) {
        g_clear_pointer(&to->shell, dw_shell_unref);
        return;
    }
    move_into(to, from->shell);
    reserve_log(to, from->at.changes);
    DW_COPY(to->ways.ways, from->ways.ways, from->ways.way_count);
    DW_COPY(to->settled, from->settled, from->ways.way_count);
    DW_COPY(to->ways.keys, from->ways.keys, from->ways.room_count);
    DW_COPY(to->first_beats, from->first_beats, from->ways.room_count);
    DW_COPY(to->safe, from->safe, from->ways.room_count);
    DW_COPY(to->rooms, from->rooms, from->at.length);
    DW_COPY(to->taken, from->taken, from->at.length);
    DW_COPY(to->key_beats, from->key_beats, from->at.key_count);
    DW_COPY(to->legs, from->legs, from->at.key_count + 1);
    DW_COPY(to->log, from->log, from->at.changes);
    to->ways.goal = from->ways.goal;
    to->at = from->at;
    to->first_free_leg = from->first_free_leg;
    to->keys_wanted = from->keys_wanted;
}

void dw_itinerary_begin(DwItinerary *itinerary, DwShell *shell) {
    move_into(itinerary, shell);
    DwWays *ways = &itinerary->ways;
    itinerary->at = (DwItineraryMark){.length = 1};
    for (int way = 0; way < ways->way_count; way++) {
        ways->ways[way] = shell->ways->ways[way];
        itinerary->settled[way] = shell->openings[way].kind == DW_OPENING_FIXED;
        if (!itinerary->settled[way]) {
            ways->ways[way].needs = 0;
            ways->ways[way].bolt = -1;
        }
        itinerary->at.bolts += ways->ways[way].bolt >= 0;
    }
    DW_ZERO(ways->keys, ways->room_count);
    DW_ZERO(itinerary->safe, ways->room_count);
    for (int room = 0; room < ways->room_count; room++)
        itinerary->first_beats[room] = room == ways->start ? 0 : -1;
    itinerary->rooms[0] = ways->start;
    itinerary->taken[0] = -1;
    itinerary->legs[0] = itinerary->at;
    itinerary->first_free_leg = 0;
}

static int way_of_beat(const DwWays *ways, const DwBeatFacts *beat) {
    for (int i = ways->first[beat->room]; i < ways->first[beat->room + 1]; i++) {
        const DwHouseWay *way = &ways->ways[ways->exits[i].way];
        if (way->door == beat->door && way->stair == beat->stair)
            return ways->exits[i].way;
    }
    return -1;
}

/* Doors of keys that are not kept wait for the next key, and new doors keep clear of the rooms that
 * the kept walk passes. */
static void shut_as_source(DwItinerary *itinerary, const DwJourney *journey, int keys, bool whole) {
    const DwShell *shell = itinerary->shell;
    for (int index = 0; index < shell->ways->way_count; index++) {
        const DwHouseWay *was = &shell->ways->ways[index];
        DwHouseWay *way = &itinerary->ways.ways[index];
        if (itinerary->settled[index])
            continue;
        const bool is_kept = !was->needs || dw_keys_first(was->needs) < keys;
        way->needs = is_kept ? was->needs : keys < itinerary->keys_wanted ? dw_key(keys) : 0;
        way->bolt = was->bolt;
        itinerary->at.bolts += was->bolt >= 0;
        for (int side = 0; side < 2 && shell->openings[index].kind == DW_OPENING_SPARE; side++) {
            const int beat = journey->first_beats[side ? was->a : was->b];
            way->absent |=
                whole || (beat >= 0 && dw_keys_count(journey->beats[beat].held &
                                                     ~journey->beats[beat].found) < keys);
        }
    }
}

bool dw_itinerary_follow_source(DwItinerary *itinerary, DwShell *shell, const DwBrief *brief,
                                int keys, bool whole) {
    g_assert(shell->is_source);
    const DwJourney *journey = brief->facts->journey;
    dw_itinerary_begin(itinerary, shell);
    if (journey->length == 0 || journey->length > DW_CURVE_MAX_POINTS || journey->beats[0].found)
        return false;
    shut_as_source(itinerary, journey, keys, whole);
    itinerary->legs[0] = itinerary->at;
    for (int step = 1; step < journey->length && (whole || itinerary->at.key_count < keys);
         step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        const int way = way_of_beat(&itinerary->ways, beat);
        if (way < 0 || dw_keys_count(beat->found) > 1 || (beat->has_prize && !whole))
            return false;
        dw_itinerary_step(itinerary, way);
        itinerary->at.owed &= ~itinerary->ways.ways[way].needs;
        if (beat->found)
            dw_itinerary_place_key(itinerary);
    }
    itinerary->first_free_leg = keys + whole;
    itinerary->ways.goal = whole ? journey->goal : -1;
    return itinerary->at.key_count == keys;
}

void dw_itinerary_rewind(DwItinerary *itinerary, DwItineraryMark mark) {
    g_assert(mark.length >= 1 && mark.length <= itinerary->at.length);
    for (int key = mark.key_count; key < itinerary->at.key_count; key++)
        itinerary->ways.keys[itinerary->rooms[itinerary->key_beats[key]]] = 0;
    for (int beat = mark.length; beat < itinerary->at.length; beat++)
        if (itinerary->first_beats[itinerary->rooms[beat]] == beat)
            itinerary->first_beats[itinerary->rooms[beat]] = -1;
    for (int index = itinerary->at.changes - 1; index >= mark.changes; index--) {
        const DwWayChange *change = &itinerary->log[index];
        itinerary->ways.ways[change->way] = change->was;
        itinerary->settled[change->way] = change->was_settled;
    }
    itinerary->at = mark;
    itinerary->ways.goal = -1;
}

static void remember(DwItinerary *itinerary, int way) {
    reserve_log(itinerary, itinerary->at.changes + 1);
    itinerary->log[itinerary->at.changes++] =
        (DwWayChange){way, itinerary->ways.ways[way], itinerary->settled[way]};
}

void dw_itinerary_change(DwItinerary *itinerary, int way, DwKeys needs, int bolt, bool absent) {
    g_assert(!itinerary->settled[way]);
    remember(itinerary, way);
    DwHouseWay *changed = &itinerary->ways.ways[way];
    itinerary->at.bolts += (bolt >= 0) - (changed->bolt >= 0);
    changed->needs = needs;
    changed->bolt = bolt;
    changed->absent = absent;
}

void dw_itinerary_settle(DwItinerary *itinerary, int way) {
    if (!itinerary->settled[way])
        remember(itinerary, way);
    itinerary->settled[way] = true;
}

void dw_itinerary_step(DwItinerary *itinerary, int way) {
    const DwHouseWay *taken = &itinerary->ways.ways[way];
    const int from = dw_itinerary_room(itinerary);
    g_assert((taken->a == from || taken->b == from) && itinerary->at.length < DW_LONGEST_ITINERARY);
    const int room = taken->a + taken->b - from;
    dw_itinerary_settle(itinerary, way);
    itinerary->at.known += itinerary->first_beats[room] >= 0;
    if (itinerary->first_beats[room] < 0)
        itinerary->first_beats[room] = itinerary->at.length;
    itinerary->rooms[itinerary->at.length] = room;
    itinerary->taken[itinerary->at.length++] = way;
}

void dw_itinerary_place_key(DwItinerary *itinerary) {
    const int key = itinerary->at.key_count++;
    itinerary->ways.keys[dw_itinerary_room(itinerary)] = dw_key(key);
    itinerary->key_beats[key] = itinerary->at.length - 1;
    itinerary->at.owed |= dw_key(key);
    itinerary->legs[key + 1] = itinerary->at;
}
