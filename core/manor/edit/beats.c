#include "core/manor/edit/beats.h"

#include "core/manor/journey/journey.h"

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

void dw_manor_lock_beat(DwManor *manor, int beat, bool locked) {
    g_autoptr(DwJourney) journey = journey_with(manor, beat);
    if (!journey || journey->beats[beat].locked == locked)
        return;
    const int planned = journey->beats[beat].planned;
    if (planned < 0)
        dw_manor_retrace(manor);
    manor->beats[planned < 0 ? beat : planned].locked = locked;
}
