#include "core/manor/journey/journey.h"

#include "core/base/memory.h"
#include "core/manor/journey/shortest.h"

/* Fills `rooms` with the walk and returns its length. */
static int choose_walk(DwJourney *journey, const DwManor *manor, int *rooms) {
    g_autoptr(DwPathfinder) finder = dw_pathfinder_new();
    g_autofree int *planned = DW_NEW(int, manor->beat_count);
    for (int beat = 0; beat < manor->beat_count; beat++)
        planned[beat] = manor->beats[beat].room;
    const bool possible = dw_ways_allow_walk(journey->ways, planned, manor->beat_count, NULL);
    const int length = dw_pathfinder_shortest(
        finder, journey->ways, possible ? manor->beat_count - 1 : DW_MAX_BEATS, rooms);
    journey->too_tangled = length == DW_WALK_TOO_TANGLED;
    journey->as_planned = possible && length <= 0;
    if (!journey->as_planned)
        return MAX(length, 0);
    DW_COPY(rooms, planned, manor->beat_count);
    return manor->beat_count;
}

/* Pairs the walk with the planned beats by their longest common run of rooms. */
static void match_beats(DwJourney *journey, const DwManor *manor) {
    const int columns = manor->beat_count + 1;
    g_autofree uint16_t *common = DW_NEW(uint16_t, (journey->length + 1) * columns);
    for (int step = journey->length - 1; step >= 0; step--) {
        for (int beat = manor->beat_count - 1; beat >= 0; beat--) {
            uint16_t *here = &common[step * columns + beat];
            *here = journey->beats[step].room == manor->beats[beat].room
                        ? (uint16_t)(here[columns + 1] + 1)
                        : MAX(here[1], here[columns]);
        }
    }
    for (int step = 0, beat = 0; step < journey->length && beat < manor->beat_count;) {
        const uint16_t *here = &common[step * columns + beat];
        if (journey->beats[step].room == manor->beats[beat].room)
            journey->beats[step++].planned = beat++;
        else if (here[columns] >= here[1])
            step++;
        else
            beat++;
    }
}

static void follow_walk(DwJourney *journey, const DwManor *manor, const int *rooms) {
    g_autofree int *taken = DW_NEW(int, journey->length);
    g_autofree int *visits = DW_NEW(int, manor->room_count);
    const bool allowed = dw_ways_allow_walk(journey->ways, rooms, journey->length, taken);
    g_assert(allowed || journey->length == 0);
    DwBeatFacts last = {0};
    for (int step = 0; step < journey->length; step++) {
        const int room = rooms[step];
        const DwHouseWay *way = step ? &journey->ways->ways[taken[step]] : NULL;
        const DwKeys found = manor->rooms[room].keys & ~last.held;
        const bool has_prize = last.has_prize || room == manor->goal;
        last = journey->beats[step] = (DwBeatFacts){
            .room = room,
            .door = way ? way->door : -1,
            .stair = way ? way->stair : -1,
            .planned = journey->as_planned ? step : -1,
            .visit = visits[room]++,
            .held = last.held | found,
            .found = found,
            .has_prize = has_prize,
            .stage = last.stage + (found || has_prize != last.has_prize),
        };
        if (last.visit == 0)
            journey->first_beats[room] = step;
    }
}

static void measure_beats(DwJourney *journey, const DwManor *manor) {
    const DwBeat unplanned = {.lights = DW_AS_THE_ROOM, .ambience = DW_AS_THE_ROOM};
    double threat = 0;
    for (int step = 0; step < journey->length; step++) {
        DwBeatFacts *facts = &journey->beats[step];
        const DwRoom *room = &manor->rooms[facts->room];
        const DwBeat *beat = facts->planned < 0 ? &unplanned : &manor->beats[facts->planned];
        facts->event = beat->event || facts->visit ? beat->event : dw_side_room_event(room);
        facts->lights = beat->lights == DW_AS_THE_ROOM ? room->scares.lights : beat->lights;
        facts->ambience = beat->ambience == DW_AS_THE_ROOM ? room->ambience : beat->ambience;
        facts->locked = beat->locked;
        facts->tension = dw_beat_tension(&dw_setting_builtin()->weights, threat, facts->event,
                                         facts->lights, facts->ambience, room->safe);
        threat = facts->tension.threat;
    }
}

DwJourney *dw_journey_new(const DwManor *manor) {
    g_assert(manor->paced && manor->goal < manor->room_count);
    DwJourney *journey = DW_NEW(DwJourney, 1);
    journey->ways = dw_ways_of_manor(manor);
    journey->goal = manor->goal;
    journey->reachable = DW_NEW(bool, manor->room_count);
    dw_ways_reach(journey->ways, 0, journey->reachable);
    journey->first_beats = DW_NEW(int, manor->room_count);
    for (int room = 0; room < manor->room_count; room++)
        journey->first_beats[room] = -1;
    g_autofree int *rooms = g_new(int, DW_MAX_BEATS);
    if (manor->goal >= 0 && journey->reachable[manor->goal])
        journey->length = choose_walk(journey, manor, rooms);
    journey->beats = DW_NEW(DwBeatFacts, journey->length);
    follow_walk(journey, manor, rooms);
    if (!journey->as_planned)
        match_beats(journey, manor);
    measure_beats(journey, manor);
    return journey;
}

void dw_journey_free(DwJourney *journey) {
    dw_ways_free(journey->ways);
    g_free(journey->beats);
    g_free(journey->first_beats);
    g_free(journey->reachable);
    g_free(journey);
}

const char *dw_journey_sound(const DwJourney *journey, const DwManor *manor, int beat) {
    g_assert(beat >= 0 && beat < journey->length);
    const DwBeatFacts *facts = &journey->beats[beat];
    const char *own = facts->planned < 0 ? NULL : manor->beats[facts->planned].sound;
    return own ? own : manor->rooms[facts->room].sound;
}

bool dw_journey_is_shut(const DwJourney *journey, const DwHouseWay *way, int beat) {
    g_assert(beat >= 0 && beat < journey->length);
    const int unbolted = way->bolt < 0 ? 0 : journey->first_beats[way->bolt];
    return way->needs & ~journey->beats[beat].held || unbolted < 0 || unbolted > beat;
}

int dw_journey_beat_of_room(const DwJourney *journey, int room, int now) {
    g_assert(now >= 0 && now < journey->length);
    const int stage = journey->beats[now].stage;
    int found = journey->first_beats[room];
    for (int beat = found + 1; found >= 0 && beat < journey->length; beat++)
        if (journey->beats[beat].room == room && journey->beats[beat].stage <= stage &&
            (beat <= now || journey->beats[found].stage < stage))
            found = beat;
    return found;
}

static void leave_locked_events(DwManor *manor, const DwJourney *journey) {
    for (int beat = 0; beat < manor->beat_count; beat++) {
        const DwBeat *left = &manor->beats[beat];
        DwRoom *room = &manor->rooms[left->room];
        if (!left->locked || journey->first_beats[left->room] >= 0)
            continue;
        if (dw_event_is_danger(left->event)) {
            room->scares.monster = true;
            room->locks |= DW_LOCK_MONSTER;
        } else if (left->event == DW_BEAT_STINGER) {
            room->scares.stingers = 1;
            room->locks |= DW_LOCK_PROPS;
        }
    }
}

void dw_manor_retrace(DwManor *manor) {
    g_assert(!manor->analysis);
    g_autoptr(DwJourney) journey = dw_journey_new(manor);
    if (journey->length == 0)
        return;
    leave_locked_events(manor, journey);
    g_autofree DwBeat *beats = DW_NEW(DwBeat, journey->length);
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *facts = &journey->beats[step];
        beats[step] = facts->planned >= 0 ? manor->beats[facts->planned]
                                          : (DwBeat){facts->room, .lights = DW_AS_THE_ROOM,
                                                     .ambience = DW_AS_THE_ROOM};
        beats[step].event = facts->event;
        manor->rooms[facts->room].scares.monster = false;
        manor->rooms[facts->room].scares.stingers = 0;
    }
    dw_manor_set_beats(manor, beats, journey->length);
}

static void set_mood(DwBeat *beat, const DwRoom *room, int lights, int ambience) {
    beat->lights = lights == room->scares.lights ? DW_AS_THE_ROOM : lights;
    beat->ambience = ambience == room->ambience ? DW_AS_THE_ROOM : ambience;
}

void dw_manor_set_beat_mood(DwManor *manor, int beat, int lights, int ambience) {
    g_assert(!manor->analysis && beat >= 0 && beat < manor->beat_count);
    g_assert(lights >= 0 && ambience >= 0 && ambience <= DW_MAX_AMBIENCE);
    const int index = manor->beats[beat].room;
    DwRoom *room = &manor->rooms[index];
    const DwRoom before = *room;
    bool first = true;
    for (int other = 0; other < beat; other++)
        first &= manor->beats[other].room != index;
    if (first) {
        room->scares.lights = lights;
        room->ambience = ambience;
    }
    set_mood(&manor->beats[beat], room, lights, ambience);
    for (int other = beat + 1; first && other < manor->beat_count; other++) {
        DwBeat *later = &manor->beats[other];
        if (later->room == index)
            set_mood(later, room, later->lights < 0 ? before.scares.lights : later->lights,
                     later->ambience < 0 ? before.ambience : later->ambience);
    }
}
