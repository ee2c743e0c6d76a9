#include "core/manor/edit/beats.h"

#include "core/manor/analysis.h"

/* NULL unless the manor's journey has this beat. */
static DwJourney *journey_with(const DwManor *manor, int beat) {
    g_autoptr(DwJourney) journey = manor->paced && beat >= 0 ? dw_journey_new(manor) : NULL;
    return journey && beat < journey->length ? g_steal_pointer(&journey) : NULL;
}

static void put_event(DwBeat *beat, DwBeatEvent event, bool lock) {
    beat->event = event;
    beat->locked |= lock;
}

void dw_manor_set_event(DwManor *manor, int beat, DwBeatEvent event, bool lock) {
    g_assert(event < DW_BEAT_EVENT_COUNT);
    g_autoptr(DwJourney) journey = journey_with(manor, beat);
    if (!journey || journey->beats[beat].event == event)
        return;
    dw_manor_retrace(manor);
    put_event(&manor->beats[beat], event, lock);
}

void dw_manor_swap_events(DwManor *manor, int beat, int other, bool lock) {
    g_autoptr(DwJourney) journey = journey_with(manor, MAX(beat, other));
    if (!journey || MIN(beat, other) < 0 ||
        journey->beats[beat].event == journey->beats[other].event)
        return;
    dw_manor_retrace(manor);
    put_event(&manor->beats[beat], journey->beats[other].event, lock);
    put_event(&manor->beats[other], journey->beats[beat].event, lock);
}

void dw_manor_set_mood(DwManor *manor, int beat, int lights, int ambience, bool lock) {
    g_autoptr(DwJourney) journey = journey_with(manor, beat);
    if (!journey ||
        (journey->beats[beat].lights == lights && journey->beats[beat].ambience == ambience))
        return;
    dw_manor_retrace(manor);
    dw_manor_set_beat_mood(manor, beat, MIN(lights, DW_MAX_LIGHTS), ambience);
    manor->beats[beat].locked |= lock;
}

void dw_manor_lock_beat(DwManor *manor, int beat, bool locked) {
    g_autoptr(DwJourney) journey = journey_with(manor, beat);
    if (!journey || journey->beats[beat].locked == locked)
        return;
    const int planned = journey->beats[beat].planned;
    if (planned < 0)
        dw_manor_retrace(manor);
    manor->beats[planned < 0 ? beat : planned].locked = locked;
}

int dw_manor_find_stay(const DwManor *manor, int room, int beat, DwBeatFacts *stay) {
    g_assert(room >= 0 && room < manor->room_count);
    if (!manor->paced)
        return -1;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourney *journey = analysis->journey;
    if (beat < 0 || beat >= journey->length || journey->beats[beat].room != room)
        beat = journey->first_beats[room];
    if (beat >= 0)
        *stay = journey->beats[beat];
    return beat;
}
