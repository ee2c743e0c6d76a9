#include "core/manor/journey/rules.h"

#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/journey/convert.h"
#include "core/manor/journey/pacing.h"

static void add_if(GArray *problems, bool broken, DwProblem problem) {
    if (broken)
        g_array_append_val(problems, problem);
}

static DwProblem in_room(DwProblemKind kind, int room) {
    return (DwProblem){kind, room, -1};
}

static bool is_wide_at(const DwManor *manor, int x, int y) {
    const int room = dw_manor_room_at(manor, x, y);
    for (int corner = 0; corner < 4; corner++) {
        const int dx = corner % 2 ? 1 : -1;
        const int dy = corner / 2 ? 1 : -1;
        if (dw_manor_room_at(manor, x + dx, y) == room &&
            dw_manor_room_at(manor, x, y + dy) == room &&
            dw_manor_room_at(manor, x + dx, y + dy) == room)
            return true;
    }
    return false;
}

static void check_walls(const DwManor *manor, const DwAnalysis *analysis, GArray *problems) {
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomFacts *facts = &analysis->rooms[room];
        const DwBox floor = dw_floors_box(manor->floors, facts->level);
        const DwBox below = dw_floors_box(manor->floors, facts->level - (facts->level > 0));
        bool narrow = facts->area == 0;
        bool floats = false;
        for (int y = facts->box.y0; facts->pieces == 1 && y < facts->box.y1; y++) {
            for (int x = facts->box.x0; x < facts->box.x1; x++) {
                if (dw_manor_room_at(manor, x, y) != room)
                    continue;
                narrow |= !is_wide_at(manor, x, y);
                floats |= dw_manor_room_at(manor, x - floor.x0 + below.x0,
                                           y - floor.y0 + below.y0) == DW_OUTSIDE;
            }
        }
        add_if(problems, narrow, in_room(DW_PROBLEM_ROOM_NARROW, room));
        add_if(problems, floats, in_room(DW_PROBLEM_ROOM_FLOATS, room));
    }
    add_if(problems, !dw_manor_has_front_door(manor),
           in_room(DW_PROBLEM_NO_FRONT_DOOR, manor->start));
}

static void check_stairs(const DwManor *manor, const DwAnalysis *analysis, GArray *problems) {
    for (int stair = 0, below = 0, above = 0; stair < manor->stair_count; stair++) {
        const DwBox box = manor->stairs[stair].box;
        add_if(problems, !dw_manor_stair_rooms(manor, &manor->stairs[stair], &below, &above),
               (DwProblem){DW_PROBLEM_STAIR_ASTRAY, dw_manor_room_at(manor, box.x0, box.y0), -1,
                           .stair = stair});
    }
    for (int index = 0; manor->stair_count && index < manor->door_count; index++) {
        const DwDoor *door = &manor->doors[index];
        const bool on_a = dw_manor_stair_at(manor, door->a.x, door->a.y) >= 0;
        add_if(problems,
               analysis->doors[index].state == DW_DOOR_VALID &&
                   (on_a || dw_manor_stair_at(manor, door->b.x, door->b.y) >= 0),
               (DwProblem){DW_PROBLEM_DOOR_ON_STAIR,
                           on_a ? analysis->doors[index].a : analysis->doors[index].b, index});
    }
}

/* Names each private room that is the way into a part of the house that is not. */
static void check_privacy(const DwManor *manor, const DwAnalysis *analysis, GArray *problems) {
    const DwWays *ways = analysis->journey->ways;
    g_autofree int *queue = DW_NEW(int, manor->room_count);
    g_autofree bool *seen = DW_NEW(bool, manor->room_count);
    for (int tail = 0, first = -1;; first = -1) {
        for (int room = 0; room < manor->room_count; room++) {
            const int depth = analysis->rooms[room].depth;
            if (!seen[room] && !manor->rooms[room].is_private && depth >= 0 &&
                (first < 0 || depth < analysis->rooms[first].depth))
                first = room;
        }
        if (first < 0)
            return;
        add_if(problems, tail > 0,
               (DwProblem){DW_PROBLEM_THROUGH_PRIVATE, analysis->rooms[first].entry, -1,
                           .other = first});
        seen[queue[tail] = first] = true;
        for (int head = tail++; head < tail; head++)
            for (int i = ways->first[queue[head]]; i < ways->first[queue[head] + 1]; i++)
                if (!seen[ways->exits[i].to] && !manor->rooms[ways->exits[i].to].is_private)
                    seen[queue[tail++] = ways->exits[i].to] = true;
    }
}

static int room_with_key(const DwManor *manor, DwKeys key) {
    for (int room = 0; room < manor->room_count; room++)
        if (manor->rooms[room].keys & key)
            return room;
    return -1;
}

/* Blames the shut doors at the edge of what can be reached, each key once. */
static bool check_reach(const DwManor *manor, const DwJourney *journey, GArray *problems) {
    const guint before = problems->len;
    DwKeys held = 0;
    for (int room = 0; room < manor->room_count; room++)
        held |= journey->reachable[room] ? manor->rooms[room].keys : 0;
    DwKeys blamed = held;
    for (int index = 0; index < journey->ways->way_count; index++) {
        const DwHouseWay *way = &journey->ways->ways[index];
        const bool edge = journey->reachable[way->a] != journey->reachable[way->b];
        const int beyond = journey->reachable[way->a] ? way->b : way->a;
        const int holder = way->needs & ~blamed ? room_with_key(manor, way->needs) : 0;
        if (way->needs & ~blamed && (edge || holder < 0)) {
            blamed |= way->needs;
            add_if(problems, true,
                   (DwProblem){holder < 0 ? DW_PROBLEM_KEY_MISSING : DW_PROBLEM_KEY_SHUT_IN,
                               holder < 0 ? beyond : holder, way->door, .key = way->needs});
        }
    }
    for (int index = 0; problems->len == before && index < journey->ways->way_count; index++) {
        const DwHouseWay *way = &journey->ways->ways[index];
        add_if(problems,
               way->bolt >= 0 && !journey->reachable[way->bolt] &&
                   journey->reachable[way->a + way->b - way->bolt],
               (DwProblem){DW_PROBLEM_BOLTED_IN, way->bolt, way->door});
    }
    return problems->len == before;
}

static bool is_door_seen(const DwJourney *journey, DwKeys key, int beat) {
    for (int index = 0; index < journey->ways->way_count; index++) {
        const DwHouseWay *way = &journey->ways->ways[index];
        const int a = journey->first_beats[way->a];
        const int b = journey->first_beats[way->b];
        if (way->needs == key && ((a >= 0 && a < beat) || (b >= 0 && b < beat)))
            return true;
    }
    return false;
}

static void check_keys(const DwManor *manor, const DwJourney *journey, GArray *problems) {
    g_autofree bool *reached = DW_NEW(bool, manor->room_count);
    DwKeys unneeded = 0;
    for (int key = 0; key < DW_MAX_KEYS; key++) {
        if (!manor->key_names[key])
            continue;
        dw_ways_reach(journey->ways, dw_key(key), reached);
        unneeded |= reached[journey->goal] ? dw_key(key) : 0;
    }
    for (int room = 0; room < manor->room_count; room++) {
        const int beat = journey->first_beats[room];
        for (DwKeys left = manor->rooms[room].keys; left; left &= left - 1) {
            const DwKeys key = dw_key(dw_keys_first(left));
            const bool needed = beat >= 0 && !(key & unneeded);
            add_if(problems, !needed || !is_door_seen(journey, key, beat),
                   (DwProblem){needed ? DW_PROBLEM_KEY_BEFORE_DOOR : DW_PROBLEM_KEY_UNNEEDED, room,
                               -1, .key = key});
        }
    }
}

static void check_progress(const DwManor *manor, const DwAnalysis *analysis, GArray *problems) {
    const DwJourney *journey = analysis->journey;
    add_if(problems, manor->goal < 0, in_room(DW_PROBLEM_NO_GOAL, -1));
    add_if(problems, journey->too_tangled, in_room(DW_PROBLEM_TOO_TANGLED, -1));
    if (check_reach(manor, journey, problems) && journey->length > 0)
        check_keys(manor, journey, problems);
}

static DwProblem at_beats(DwProblemKind kind, const DwJourney *journey, int first, int last) {
    return (DwProblem){kind, journey->beats[last].room, -1, .first_beat = first, .last_beat = last};
}

static void check_events(const DwManor *manor, const DwJourney *journey, const double *intended,
                         GArray *problems) {
    bool warned = false;
    bool omen_owed = false;
    for (int step = 0, idle = 0, run = 0, stinger = -DW_STINGER_GAP; step < journey->length;
         step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        const bool danger = dw_event_is_danger(beat->event);
        const bool early = danger && step == 0;
        const bool safe = beat->event && manor->rooms[beat->room].safe;
        idle = beat->visit && !beat->event ? idle + 1 : 0;
        run = step > 0 && beat->event == beat[-1].event ? run + 1 : 1;
        add_if(problems, idle == DW_EVENT_WITHIN,
               at_beats(DW_PROBLEM_IDLE, journey, step - idle + 1, step));
        add_if(problems,
               safe || early ||
                   (beat->event && intended[step] < (danger ? DW_DANGER_FROM : DW_EVENTS_FROM)),
               at_beats(safe    ? DW_PROBLEM_EVENT_IN_SAFETY
                        : early ? DW_PROBLEM_DANGER_AT_ONCE
                                : DW_PROBLEM_EVENT_TOO_CALM,
                        journey, step, step));
        add_if(problems, danger && !warned && omen_owed,
               at_beats(DW_PROBLEM_NO_OMEN, journey, step, step));
        add_if(problems, beat->event == DW_BEAT_STINGER && step - stinger < DW_STINGER_GAP,
               at_beats(DW_PROBLEM_STINGERS_CLOSE, journey, stinger, step));
        add_if(problems, beat->event && run == DW_MOST_IN_A_ROW + 1,
               at_beats(DW_PROBLEM_EVENT_REPEATS, journey, step - run + 1, step));
        add_if(problems,
               beat->lights ? intended[step] >= DW_DARK_FROM : intended[step] <= DW_LIT_UP_TO,
               at_beats(beat->lights ? DW_PROBLEM_TOO_BRIGHT : DW_PROBLEM_TOO_DARK, journey, step,
                        step));
        warned |= danger || beat->event == DW_BEAT_OMEN;
        omen_owed |= intended[step] >= DW_EVENTS_FROM;
        stinger = beat->event == DW_BEAT_STINGER ? step : stinger;
    }
}

static void check_peaks(const DwJourney *journey, const double *intended, GArray *problems) {
    for (int first = 1, end = 1; first < journey->length; first = ++end) {
        int peak = first;
        bool met = false;
        for (int calm = 0; end < journey->length && intended[end] >= DW_DANGER_DUE; end++) {
            const bool danger = dw_event_is_danger(journey->beats[end].event);
            met = (met && intended[end] <= intended[peak]) ||
                  (danger && intended[end] >= intended[peak]);
            peak = intended[end] > intended[peak] ? end : peak;
            calm = danger ? 0 : calm + 1;
            add_if(problems, calm == DW_DANGER_WITHIN,
                   at_beats(DW_PROBLEM_NO_DANGER, journey, end - calm + 1, end));
        }
        add_if(problems, end > first && !met, at_beats(DW_PROBLEM_EMPTY_PEAK, journey, peak, peak));
    }
}

void dw_journey_list_problems(const DwManor *manor, const DwAnalysis *analysis,
                              const DwCurve *curve, GArray *problems) {
    const DwJourney *journey = analysis->journey;
    g_assert(manor->paced && journey);
    check_walls(manor, analysis, problems);
    check_stairs(manor, analysis, problems);
    check_privacy(manor, analysis, problems);
    check_progress(manor, analysis, problems);
    if (journey->length == 0)
        return;
    add_if(problems, !journey->as_planned, in_room(DW_PROBLEM_BEATS_ASTRAY, -1));
    add_if(problems, journey->length != curve->count, in_room(DW_PROBLEM_JOURNEY_LENGTH, -1));
    if (journey->length != curve->count)
        return;
    double intended[DW_CURVE_MAX_POINTS];
    dw_journey_intended(curve, curve->count, intended);
    check_events(manor, journey, intended, problems);
    check_peaks(journey, intended, problems);
}

bool dw_journey_has_broken_progress(const DwManor *manor, const DwAnalysis *analysis) {
    g_autoptr(GArray) problems = g_array_new(FALSE, FALSE, sizeof(DwProblem));
    check_progress(manor, analysis, problems);
    for (int room = 0; room < manor->room_count; room++)
        if (!analysis->journey->reachable[room])
            return true;
    return problems->len > 0;
}
