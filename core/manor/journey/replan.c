#include "core/manor/journey/replan.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>

enum {
    DANGERS = 1 << DW_BEAT_MONSTER | 1 << DW_BEAT_CHASE,
    SIGNS = 1 << DW_BEAT_OMEN | 1 << DW_BEAT_STINGER,
};

void dw_slot_keep_room_locks(DwBeatSlot *slot, int locks, DwBeatChoice was) {
    const unsigned event = 1U << was.event;
    if (locks & DW_LOCK_MONSTER)
        slot->events &= event & DANGERS ? event : ~(unsigned)DANGERS;
    if (locks & DW_LOCK_PROPS) {
        slot->events &= event & SIGNS ? event : ~(unsigned)SIGNS;
        slot->lights = was.lights;
    }
    if (locks & DW_LOCK_SOUND)
        slot->ambience = was.ambience;
}

void dw_slot_keep(DwBeatSlot *slot, DwBeatChoice was) {
    slot->events = 1U << was.event;
    slot->lights = was.lights;
    slot->ambience = was.ambience;
}

static DwBeatChoice choice_of(const DwBeatFacts *beat) {
    return (DwBeatChoice){beat->event, beat->lights, beat->ambience};
}

static DwBeatSlot *make_slots(const DwManor *manor, const DwAnalysis *analysis,
                              const DwCurve *curve, bool gently) {
    const DwJourney *journey = analysis->journey;
    DwBeatSlot *slots = DW_NEW(DwBeatSlot, journey->length);
    g_autofree double *intended = DW_NEW(double, journey->length);
    dw_journey_intended(curve, journey->length, intended);
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        const DwRoom *room = &manor->rooms[beat->room];
        DwBeatSlot *slot = &slots[step];
        *slot = dw_beat_slot(intended[step]);
        slot->safe = room->safe;
        slot->known = beat->visit > 0;
        slot->returns = step + 2 < journey->length && beat[2].room == beat->room;
        slot->cramped = analysis->rooms[beat->room].area < DW_PATROL_AREA;
        slot->usual_lights =
            room->safe ? DW_MAX_LIGHTS : dw_lights_for(intended[journey->first_beats[beat->room]]);
        slot->has_before = gently && beat->planned >= 0;
        slot->before = choice_of(beat);
        if (beat->locked)
            dw_slot_keep(slot, slot->before);
        else
            dw_slot_keep_room_locks(slot, room->locks, slot->before);
    }
    return slots;
}

void dw_manor_apply_plan(DwManor *manor, const DwBeatChoice *choices) {
    for (int beat = 0; beat < manor->beat_count; beat++) {
        const DwRoom *room = &manor->rooms[manor->beats[beat].room];
        const DwBeatChoice choice = choices[beat];
        /* A locked beat may fall in a room whose lights are locked otherwise. Both are kept. */
        const bool overrides = room->locks & DW_LOCK_PROPS && choice.lights != room->scares.lights;
        manor->beats[beat].event = choice.event;
        dw_manor_set_beat_mood(manor, beat, overrides ? room->scares.lights : choice.lights,
                               choice.ambience);
        if (overrides)
            manor->beats[beat].lights = choice.lights;
    }
}

static DwPacing plan(const DwBeatSlot *slots, int count, DwPlanOptions options,
                     DwBeatChoice *choices) {
    g_autoptr(DwPlanner) planner = dw_planner_new();
    options.beam = DW_WIDE_BEAM;
    return dw_planner_plan(planner, slots, count, &options, choices);
}

DwPacing dw_manor_replan(DwManor *manor, const DwIntent *intent, bool gently) {
    g_assert(manor->paced && !manor->analysis);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const int count = analysis->journey->length;
    if (count == 0)
        return (DwPacing){0};
    g_autofree DwBeatSlot *slots = make_slots(manor, analysis, &intent->curve, gently);
    g_autofree DwBeatChoice *choices = DW_NEW(DwBeatChoice, count);
    const DwPacing pacing = plan(
        slots, count, (DwPlanOptions){.seed = intent->seed, .most = intent->journey.most}, choices);
    dw_manor_retrace(manor);
    dw_manor_apply_plan(manor, choices);
    return pacing;
}

void dw_manor_fit_ambience(DwManor *manor, const DwCurve *curve) {
    g_assert(manor->paced && !manor->analysis);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourney *journey = analysis->journey;
    if (!journey->as_planned)
        return;
    g_autofree DwBeatSlot *slots = make_slots(manor, analysis, curve, false);
    g_autofree DwBeatChoice *choices = DW_NEW(DwBeatChoice, journey->length);
    for (int beat = 0; beat < journey->length; beat++) {
        dw_slot_keep(&slots[beat], slots[beat].before);
        slots[beat].ambience = DW_NOT_FIXED;
    }
    plan(slots, journey->length, (DwPlanOptions){.closest = true}, choices);
    for (int beat = 0; beat < journey->length; beat++) {
        DwRoom *room = &manor->rooms[journey->beats[beat].room];
        if (journey->beats[beat].visit == 0)
            room->ambience = choices[beat].ambience;
        else if (choices[beat].ambience != room->ambience)
            manor->beats[beat].ambience = choices[beat].ambience;
    }
}

double dw_journey_closest(const DwManor *manor, const DwAnalysis *analysis, const DwIntent *intent,
                          DwCurve *closest) {
    const DwJourney *journey = analysis->journey;
    *closest = intent->curve;
    if (journey->length != closest->count)
        return 0;
    g_autofree DwBeatSlot *slots = make_slots(manor, analysis, &intent->curve, false);
    DwBeatChoice choices[DW_CURVE_MAX_POINTS];
    plan(slots, journey->length, (DwPlanOptions){.closest = true, .most = intent->journey.most},
         choices);
    const double scale = dw_journey_scale(&intent->curve);
    DwBeatTension tension = {0};
    for (int beat = 0; beat < journey->length; beat++) {
        tension =
            dw_beat_tension(&dw_setting_builtin()->weights, tension.threat, choices[beat].event,
                            choices[beat].lights, choices[beat].ambience, slots[beat].safe);
        closest->values[beat] = scale * tension.total;
    }
    return dw_curve_error(&intent->curve, closest->values, closest->count);
}

char *dw_journey_explain_caps(const DwManor *manor, const DwAnalysis *analysis,
                              const DwIntent *intent) {
    const int count = analysis->journey->length;
    bool capped = false;
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        capped |= intent->journey.most[event] != DW_AS_SUITS;
    if (!capped || count == 0)
        return NULL;
    g_autofree DwBeatSlot *slots = make_slots(manor, analysis, &intent->curve, false);
    DwPlanOptions options = {.seed = intent->seed};
    const DwPacing without = plan(slots, count, options, NULL);
    options.most = intent->journey.most;
    const DwPacing with = plan(slots, count, options, NULL);
    const double scale = dw_journey_scale(&intent->curve);
    const int broken = with.broken - without.broken;
    if (broken > 0)
        return g_strdup_printf(
            DW_PLURAL("The caps take the error from %.2f to %.2f, and break %d pacing rule",
                      "The caps take the error from %.2f to %.2f, and break %d pacing rules",
                      broken),
            scale * without.error, scale * with.error, broken);
    if (round(100 * scale * with.error) <= round(100 * scale * without.error))
        return NULL;
    return g_strdup_printf(_("The caps take the error from %.2f to %.2f"), scale * without.error,
                           scale * with.error);
}
