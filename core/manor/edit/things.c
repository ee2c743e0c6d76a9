#include "core/manor/edit/things.h"

#include "core/manor/edit/beats.h"
#include "core/manor/journey/convert.h"

static bool belongs_to_a_stay(DwThing thing) {
    return thing == DW_THING_MONSTER || thing == DW_THING_STINGER || thing == DW_THING_LIGHT;
}

int dw_manor_thing_count_at(const DwManor *manor, int room, DwThing thing, int beat) {
    g_assert(room >= 0 && room < manor->room_count && thing < DW_THING_COUNT);
    DwBeatFacts stay;
    if (belongs_to_a_stay(thing) && dw_manor_find_stay(manor, room, beat, &stay) >= 0)
        return thing == DW_THING_MONSTER   ? dw_event_is_danger(stay.event)
               : thing == DW_THING_STINGER ? stay.event == DW_BEAT_STINGER
                                           : stay.lights;
    const DwRoom *holder = &manor->rooms[room];
    const int counts[] = {holder->scares.monster, holder->item || manor->goal == room,
                          holder->scares.stingers, holder->scares.lights, manor->start == room};
    return counts[thing];
}

int dw_manor_thing_limit(const DwManor *manor, DwThing thing) {
    if (thing == DW_THING_STINGER && !manor->paced)
        return DW_MAX_STINGERS;
    return thing == DW_THING_LIGHT ? DW_MAX_LIGHTS : 1;
}

int dw_thing_lock(DwThing thing) {
    static const int locks[] = {DW_LOCK_MONSTER, DW_LOCK_ITEM, DW_LOCK_PROPS, DW_LOCK_PROPS, 0};
    return locks[thing];
}

/* False if the room is not on a journey. */
static bool set_in_stay(DwManor *manor, int room, const DwEdit *edit, int amount, bool lock) {
    DwBeatFacts stay;
    const int beat = dw_manor_find_stay(manor, room, edit->beat, &stay);
    const DwBeatEvent event = edit->thing == DW_THING_MONSTER ? DW_BEAT_MONSTER : DW_BEAT_STINGER;
    if (beat >= 0 && edit->thing == DW_THING_LIGHT)
        dw_manor_set_mood(manor, beat, amount, stay.ambience, lock);
    else if (beat >= 0)
        dw_manor_set_event(manor, beat, amount ? event : DW_BEAT_NONE, lock);
    return beat >= 0;
}

/* In a journey, the first item is the prize. */
static void set_item(DwManor *manor, int room, bool present) {
    manor->rooms[room].item = present;
    if (manor->paced && manor->goal == (present ? -1 : room))
        manor->goal = present ? room : -1;
}

static void set_start(DwManor *manor, int room, bool lock) {
    manor->start = room;
    manor->start_locked |= lock;
    if (manor->paced && !dw_manor_hang_front_door(manor))
        manor->entrance.locked = false;
}

void dw_manor_set_thing(DwManor *manor, int room, const DwEdit *edit, bool lock) {
    const DwThing thing = edit->thing;
    const int amount = CLAMP(edit->amount, 0, dw_manor_thing_limit(manor, thing));
    if (amount == dw_manor_thing_count_at(manor, room, thing, edit->beat) ||
        (belongs_to_a_stay(thing) && set_in_stay(manor, room, edit, amount, lock)))
        return;
    DwScares *scares = &manor->rooms[room].scares;
    if (thing == DW_THING_MONSTER)
        scares->monster = amount;
    else if (thing == DW_THING_ITEM)
        set_item(manor, room, amount);
    else if (thing == DW_THING_STINGER)
        scares->stingers = amount;
    else if (thing == DW_THING_LIGHT)
        scares->lights = amount;
    else if (amount > 0)
        set_start(manor, room, lock);
    manor->rooms[room].locks |= lock ? dw_thing_lock(thing) : 0;
}

/* Between two stays the events swap, so that a chase stays a chase and no omen is lost. */
static bool swap_between_stays(DwManor *manor, int from, int to, const DwEdit *edit, bool lock) {
    DwBeatFacts stay;
    const int here = dw_manor_find_stay(manor, from, edit->beat, &stay);
    const int there = dw_manor_find_stay(manor, to, edit->beat, &stay);
    dw_manor_swap_events(manor, here, there, lock);
    return here >= 0 && there >= 0;
}

void dw_manor_move_thing(DwManor *manor, int from, int to, const DwEdit *edit, bool lock) {
    const DwThing thing = edit->thing;
    if (from == to)
        return;
    if (thing == DW_THING_ITEM && from == manor->goal) {
        dw_manor_set_goal(manor, to, lock);
        return;
    }
    const int held = dw_manor_thing_count_at(manor, from, thing, edit->beat);
    const int there = dw_manor_thing_count_at(manor, to, thing, edit->beat);
    const bool is_event = thing == DW_THING_MONSTER || thing == DW_THING_STINGER;
    if (held == 0 || there >= dw_manor_thing_limit(manor, thing) ||
        (is_event && swap_between_stays(manor, from, to, edit, lock)))
        return;
    DwEdit half = *edit;
    half.amount = there + 1;
    dw_manor_set_thing(manor, to, &half, lock);
    half.amount = held - 1;
    dw_manor_set_thing(manor, from, &half, lock);
}

void dw_manor_set_ambience(DwManor *manor, int room, const DwEdit *edit, bool lock) {
    const int ambience = CLAMP(edit->amount, 0, DW_MAX_AMBIENCE);
    DwBeatFacts stay;
    const int beat = dw_manor_find_stay(manor, room, edit->beat, &stay);
    if (beat >= 0) {
        dw_manor_set_mood(manor, beat, stay.lights, ambience, lock);
    } else if (ambience != manor->rooms[room].ambience) {
        manor->rooms[room].ambience = ambience;
        manor->rooms[room].locks |= lock ? DW_LOCK_PROPS : 0;
    }
}

void dw_manor_set_goal(DwManor *manor, int room, bool lock) {
    g_assert(manor->paced && room >= 0 && room < manor->room_count);
    if (room == manor->goal)
        return;
    if (manor->goal >= 0)
        manor->rooms[manor->goal].item = false;
    manor->goal = room;
    manor->rooms[room].item = true;
    manor->rooms[room].locks |= lock ? DW_LOCK_ITEM : 0;
}
