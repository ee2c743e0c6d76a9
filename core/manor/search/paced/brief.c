#include "core/manor/search/paced/brief.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/manor/journey/convert.h"
#include "core/manor/journey/replan.h"

enum {
    FULL_JOURNEY = 24, /* beats */
    MOST_BOLTS = 7,    /* each doubles the work of proving a walk the shortest */
    LONG_LEG = 11,     /* beats from one key to the next */
    BEATS_A_KEY = 3,   /* at the least: to it, back, and through its door */
};

static const double FIT_CLIMAX = 0.55; /* any type of this or more makes a good goal */

int dw_journey_usual_keys(int length) {
    return length < 7 ? 0 : length < 15 ? 1 : MIN(MAX(2, (length + 3) / 9), DW_MAX_WISHED_KEYS - 2);
}

static int usual_floors(int length, DwRandom *random) {
    const int jittered = length + dw_random_below(random, length / 3 + 1);
    return jittered < 14 ? 1 : jittered < 29 ? 2 : jittered < 60 ? 3 : 4;
}

static void choose_features(DwBrief *brief) {
    const DwIntent *intent = &brief->request.intent;
    const int length = brief->length;
    DwRandom random = dw_random_stream(intent->seed, 0, DW_MODEL_PACED);
    const int floors = usual_floors(length, &random);
    int keys = dw_journey_usual_keys(length);
    const int whim = dw_random_between(&random, length > 80 ? 0 : -1, 1);
    if (length >= 20)
        keys = MAX(2, keys + whim);
    brief->floors = intent->journey.floors == DW_AS_SUITS ? floors : intent->journey.floors;
    brief->keys_fixed = intent->journey.keys != DW_AS_SUITS;
    brief->keys = brief->keys_fixed ? intent->journey.keys : keys;
    if (!brief->keys_fixed && intent->journey.escape && length < 20)
        brief->keys = dw_journey_usual_keys(length - 2);
    /* With few keys, more of the walk is new rooms, and fewer of the house's lie on it. */
    brief->few_keys = brief->keys_fixed && length > LONG_LEG * (brief->keys + 1);
    const double sparse = brief->few_keys ? 1.7 : 1;
    brief->rooms = (int)(3 + sparse * length * (length > 80 ? 1.05 : 0.95));
    brief->full = length >= FULL_JOURNEY;
    brief->bolts = length < 10 ? 0 : MIN(1 + length / 30, MOST_BOLTS - 1);
    brief->most_bolts = MIN(brief->bolts + 1 + length / 60 + 2 * brief->few_keys, MOST_BOLTS);
    brief->loops = length < 8 ? 0 : length < 16 ? 1 : 2 + length / 16;
    brief->safe_rooms = length < 7 ? 0 : 1 + length / 36;
}

static int keys_found_by(const DwJourney *journey, int beat) {
    return beat < 0 ? 0 : dw_keys_count(journey->beats[beat].held);
}

/* A locked key, or the key of a locked door, is kept by keeping the walk that finds it. */
static void read_locks(DwBrief *brief) {
    const DwManor *source = brief->source;
    const DwJourney *journey = brief->facts->journey;
    DwKeys keys = 0;
    brief->has_locks = source->layout_locked || source->start_locked || source->entrance.locked;
    for (int room = 0; room < source->room_count; room++) {
        brief->has_locks |= source->rooms[room].locks != 0;
        keys |= source->rooms[room].locks & DW_LOCK_ITEM ? source->rooms[room].keys : 0;
    }
    for (int door = 0; door < source->door_count; door++) {
        brief->has_locks |= source->doors[door].locked;
        keys |= source->doors[door].locked ? source->doors[door].needs : 0;
    }
    for (int stair = 0; stair < source->stair_count; stair++)
        brief->has_locks |= source->stairs[stair].locked;
    if (source->goal >= 0 && source->rooms[source->goal].locks & DW_LOCK_ITEM)
        brief->goal = source->goal;
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        if (beat->found & keys)
            brief->kept_keys = keys_found_by(journey, step);
        if (!beat->locked)
            continue;
        const int at = (2 * step * (brief->length - 1) + journey->length - 1) /
                       MAX(1, 2 * (journey->length - 1));
        brief->locked_beats[at] = &source->beats[beat->planned];
        brief->locked_choices[at] = (DwBeatChoice){beat->event, beat->lights, beat->ambience};
    }
}

/* A redrawn curve leaves a locked room at its beat: the walk is kept up to the key after it. */
static void keep_way_to_locked_rooms(DwBrief *brief) {
    const DwJourney *journey = brief->facts->journey;
    bool owed = false;
    for (int step = 1; journey->length == brief->length && step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        owed |= beat->visit == 0 && brief->source->rooms[beat->room].locks;
        if (owed)
            brief->kept_keys = MAX(brief->kept_keys, keys_found_by(journey, step));
        owed &= !beat->found;
    }
}

static bool adopt_source(DwBrief *brief, const DwManor *source, GError **error) {
    const DwRequest *request = &brief->request;
    brief->source =
        source->paced ? dw_manor_ref(source) : dw_manor_to_journey(source, &request->intent);
    brief->facts = dw_manor_analyse(brief->source);
    brief->converts = !source->paced;
    read_locks(brief);
    if (request->approach == DW_APPROACH_REBUILD && request->edits > 0 && !brief->keys_fixed)
        keep_way_to_locked_rooms(brief);
    const int wished = request->intent.journey.floors;
    const bool other_floors = wished != DW_AS_SUITS && wished != source->floors.count;
    const bool other_size = request->width && (request->width != source->floors.width ||
                                               request->height != source->floors.height);
    if (brief->has_locks && other_floors)
        return DW_FAIL(
            error, DW_ERROR_LOCKED,
            DW_PLURAL("Locks keep this house’s %d floor; unlock everything, or ask for that many",
                      "Locks keep this house’s %d floors; unlock everything, or ask for that many",
                      source->floors.count),
            source->floors.count);
    if (brief->has_locks && other_size)
        return DW_FAIL(error, DW_ERROR_LOCKED,
                       _("Locks keep this house at %dx%d; resize it by hand, or unlock everything"),
                       source->floors.width, source->floors.height);
    const bool adapts = request->approach == DW_APPROACH_ADAPT && !other_floors && !other_size;
    brief->keeps_walls = brief->has_locks || adapts;
    brief->stays_close = adapts;
    brief->remodels = brief->has_locks && !source->layout_locked && brief->kept_keys == 0;
    if (!request->width && !request->intent.auto_size && source->paced)
        brief->size = (DwTile){source->floors.width, source->floors.height};
    return true;
}

static int count_unavoidable(const DwBrief *brief) {
    DwBeatSlot slots[DW_CURVE_MAX_POINTS];
    for (int beat = 0; beat < brief->length; beat++) {
        slots[beat] = dw_beat_slot(brief->intended[beat]);
        if (brief->locked_beats[beat])
            dw_slot_keep(&slots[beat], brief->locked_choices[beat]);
    }
    g_autoptr(DwPlanner) planner = dw_planner_new();
    const DwPlanOptions options = {DW_NARROW_BEAM, brief->request.intent.seed,
                                   .most = brief->request.intent.journey.most};
    return dw_planner_plan(planner, slots, brief->length, &options, NULL).broken;
}

static bool check(const DwBrief *brief, GError **error) {
    const bool escape = brief->request.intent.journey.escape;
    const int least = 2 + escape + (BEATS_A_KEY - 1) * brief->keys + (escape && brief->keys);
    if (brief->length < least && !brief->keys_fixed)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("An escape takes at least %d beats"), least);
    if (brief->length < least)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("%d beats are too few to fetch %d keys; try %d"), brief->length,
                       brief->keys, dw_journey_usual_keys(brief->length));
    if (MAX(brief->size.x, brief->size.y) > DW_MANOR_MAX_SIDE)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("the grid is %dx%d; the limit is %dx%d"),
                       brief->size.x, brief->size.y, DW_MANOR_MAX_SIDE, DW_MANOR_MAX_SIDE);
    return true;
}

DwBrief *dw_brief_new(const DwRequest *request, const DwManor *source, GError **error) {
    g_assert(request->intent.model == DW_MODEL_PACED);
    DwBrief *brief = DW_NEW(DwBrief, 1);
    brief->request = *request;
    brief->length = request->intent.curve.count;
    brief->size = (DwTile){request->width, request->height};
    brief->goal = -1;
    dw_journey_intended(&request->intent.curve, brief->length, brief->intended);
    choose_features(brief);
    if ((source && !adopt_source(brief, source, error)) || !check(brief, error)) {
        dw_brief_free(brief);
        return NULL;
    }
    brief->unavoidable = count_unavoidable(brief);
    return brief;
}

void dw_brief_free(DwBrief *brief) {
    g_clear_pointer(&brief->facts, dw_analysis_unref);
    g_clear_pointer(&brief->source, dw_manor_unref);
    g_free(brief);
}

const DwBeatFacts *dw_brief_source_beat(const DwBrief *brief, const DwRoom *room, int visit) {
    g_assert(brief->source);
    const int index = dw_manor_find_room(brief->source, room->id);
    const DwJourney *journey = brief->facts->journey;
    for (int step = MAX(0, journey->first_beats[index]); step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        if (beat->room == index && beat->visit == visit)
            return beat;
    }
    return NULL;
}

DwBeatChoice dw_brief_source_stay(const DwBrief *brief, const DwRoom *room, int visit) {
    const DwBeatFacts *beat = dw_brief_source_beat(brief, room, visit);
    if (beat)
        return (DwBeatChoice){beat->event, beat->lights, beat->ambience};
    return (DwBeatChoice){visit ? DW_BEAT_NONE : dw_side_room_event(room), room->scares.lights,
                          room->ambience};
}

double dw_brief_taste(const DwBrief *brief, const DwRoomType *type) {
    DwRandom random = dw_random_stream(brief->request.intent.seed, 3,
                                       (uint64_t)(type - dw_setting_builtin()->types));
    return dw_random_unit(&random);
}

double dw_brief_climax(const DwBrief *brief, const DwRoomType *type) {
    const double taste = dw_brief_taste(brief, type);
    return MIN(1, type->climax / FIT_CLIMAX) * (0.55 + 0.45 * taste);
}
