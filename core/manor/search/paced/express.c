#include "core/manor/search/paced/express.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/journey/replan.h"
#include "core/manor/journey/side_rooms.h"

enum {
    BOLDEST_KEYS = 8
};

/* Kept keys keep their names. */
static void name_keys(DwManor *manor, const DwItinerary *itinerary, const DwBrief *brief) {
    const DwSetting *setting = dw_setting_builtin();
    const DwJourney *journey = itinerary->shell->from_source ? brief->facts->journey : NULL;
    for (int key = 0; key < DW_MAX_KEYS; key++)
        dw_text_set_shared(&manor->key_names[key], NULL);
    int named = 0;
    for (int step = 0; journey && step < journey->length; step++)
        for (DwKeys found = journey->beats[step].found; found && named < itinerary->at.key_count;
             found &= found - 1)
            dw_text_set_shared(&manor->key_names[named++],
                               brief->source->key_names[dw_keys_first(found)]);
    DwRandom random = dw_random_stream(brief->request.intent.seed, 1, DW_MODEL_PACED);
    const int first = dw_random_below(&random, BOLDEST_KEYS);
    for (int i = 0; named < itinerary->at.key_count; i++) {
        g_assert(i < setting->key_count);
        const char *name = setting->keys[i < BOLDEST_KEYS ? (first + i) % BOLDEST_KEYS : i].name;
        named += dw_manor_name_key(manor, name) == dw_key(named);
    }
}

static void hang_doors(DwManor *manor, const DwItinerary *itinerary) {
    const DwManor *before = itinerary->shell->manor;
    for (; manor->door_count > 0; manor->door_count--)
        dw_text_set_shared(&manor->doors[manor->door_count - 1].unknown, NULL);
    for (int index = 0; index < itinerary->ways.way_count; index++) {
        const DwHouseWay *way = &itinerary->ways.ways[index];
        const DwWallSpot spot = itinerary->shell->openings[index].spot;
        if (way->absent || way->stair >= 0)
            continue;
        DwDoor door = way->door >= 0 ? before->doors[way->door]
                                     : (DwDoor){.a = {spot.x, spot.y},
                                                .b = {spot.x + spot.dx, spot.y + spot.dy}};
        door.needs = way->needs & dw_itinerary_held(itinerary);
        door.opens_from = way->bolt < 0         ? DW_BOLT_NONE
                          : way->bolt == way->a ? DW_BOLT_A
                                                : DW_BOLT_B;
        dw_manor_add_door(manor, &door);
    }
}

static void fill_rooms(DwManor *manor, const DwItinerary *itinerary) {
    const DwShell *shell = itinerary->shell;
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        const bool walked = itinerary->first_beats[index] >= 0;
        if (!room->type)
            dw_text_set_shared(&room->type, shell->types[index]->id);
        room->is_private = shell->is_private[index];
        room->safe = itinerary->safe[index];
        room->keys = itinerary->ways.keys[index];
        if (!(room->locks & DW_LOCK_ITEM))
            room->item =
                index == manor->goal || (room->item && !walked && index != shell->manor->goal);
        room->scares.monster &= !walked && room->locks & DW_LOCK_MONSTER;
        room->scares.stingers = !walked && room->locks & DW_LOCK_PROPS ? room->scares.stingers : 0;
    }
}

/* A locked room that the walk no longer enters keeps what its first beat had. */
static void keep_events_of_side_rooms(DwManor *manor, const DwItinerary *itinerary,
                                      const DwBrief *brief) {
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        if (!room->locks || itinerary->first_beats[index] >= 0)
            continue;
        const DwBeatEvent event = dw_brief_source_stay(brief, room, 0).event;
        room->scares.monster |= room->locks & DW_LOCK_MONSTER && dw_event_is_danger(event);
        if (room->locks & DW_LOCK_PROPS && event == DW_BEAT_STINGER)
            room->scares.stingers = MAX(1, room->scares.stingers);
    }
}

/* The beats as the locks have them and, near the source, as it had them. */
static void lay_beats(DwManor *manor, const DwItinerary *itinerary, const DwBrief *brief) {
    const DwJourney *before =
        brief->stays_close && itinerary->shell->is_source ? brief->facts->journey : NULL;
    g_autofree int *visits = DW_NEW(int, manor->room_count);
    DwBeat beats[DW_LONGEST_ITINERARY];
    DwBeatChoice choices[DW_LONGEST_ITINERARY];
    for (int beat = 0; beat < itinerary->at.length; beat++) {
        const int index = itinerary->rooms[beat];
        const DwRoom *room = &manor->rooms[index];
        const int visit = visits[index]++;
        const DwBeat *locked = beat < brief->length ? brief->locked_beats[beat] : NULL;
        const bool inherits = room->locks || before;
        const DwBeatFacts *stay = inherits ? dw_brief_source_beat(brief, room, visit) : NULL;
        beats[beat] = locked                       ? *locked
                      : stay && stay->planned >= 0 ? brief->source->beats[stay->planned]
                                                   : (DwBeat){0};
        beats[beat].locked = locked != NULL;
        beats[beat].room = index;
        beats[beat].lights = beats[beat].ambience = DW_AS_THE_ROOM;
        choices[beat] =
            locked     ? brief->locked_choices[beat]
            : inherits ? dw_brief_source_stay(brief, &itinerary->shell->manor->rooms[index], visit)
                       : (DwBeatChoice){0};
    }
    dw_manor_set_beats(manor, beats, itinerary->at.length);
    dw_manor_apply_plan(manor, choices);
}

DwManor *dw_itinerary_express(const DwItinerary *itinerary, const DwBrief *brief) {
    g_assert(itinerary->shell);
    const bool stays_close = brief->stays_close && itinerary->shell->is_source;
    DwManor *manor = dw_manor_copy(itinerary->shell->manor);
    manor->goal = itinerary->ways.goal >= 0 ? itinerary->ways.goal : dw_itinerary_room(itinerary);
    manor->escape = itinerary->ways.escape;
    name_keys(manor, itinerary, brief);
    hang_doors(manor, itinerary);
    fill_rooms(manor, itinerary);
    keep_events_of_side_rooms(manor, itinerary, brief);
    lay_beats(manor, itinerary, brief);
    dw_manor_replan(manor, &brief->request.intent, stays_close);
    if (!stays_close || brief->converts)
        dw_manor_stock_side_rooms(manor, &brief->request.intent);
    return manor;
}
