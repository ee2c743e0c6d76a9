#pragma once

#include "core/manor/house/setting.h"
#include "core/manor/manor.h"

/* The tension of the `paced` model, from 0 to DW_CURVE_USUAL_TOP. Its weights are the setting's. */

/* One beat's tension, and what it is made of. */
typedef struct {
    double darkness, sound; /* together, the place */
    double event, echo;     /* what happens here, and what is left of the last beat's threat */
    double threat;          /* those two combined */
    double total;
} DwBeatTension;

static inline DwBeatTension dw_beat_tension(const DwTensionWeights *weights, double last_threat,
                                            DwBeatEvent event, int lights, int ambience,
                                            bool safe) {
    lights = MIN(lights, DW_MAX_LIGHTS);
    DwBeatTension tension = {
        .darkness = weights->darkness * (DW_MAX_LIGHTS - lights) / DW_MAX_LIGHTS,
        .sound = weights->sound * ambience / DW_MAX_AMBIENCE,
        .event = weights->events[event],
        .echo = safe ? 0 : weights->echoes[lights] * last_threat,
    };
    const double both =
        MAX(tension.event, tension.echo) + weights->overlap * MIN(tension.event, tension.echo);
    tension.threat = MIN(both, weights->events[DW_BEAT_CHASE]);
    tension.total = tension.darkness + tension.sound + tension.threat;
    return tension;
}

/* What a room holds for whoever strays into it from the journey. */
static inline DwBeatEvent dw_side_room_event(const DwRoom *room) {
    if (room->scares.monster)
        return DW_BEAT_MONSTER;
    return room->scares.stingers ? DW_BEAT_STINGER : DW_BEAT_NONE;
}

static inline double dw_side_room_tension(const DwRoom *room) {
    return dw_beat_tension(&dw_setting_builtin()->weights, 0, dw_side_room_event(room),
                           room->scares.lights, room->ambience, room->safe)
        .total;
}

/* A curve that rises above the model's top is scaled down by this for its rules, and the level's
 * tension is scaled up by it to be compared with the curve. */
static inline double dw_journey_scale(const DwCurve *curve) {
    return MAX(dw_curve_highest(curve), DW_CURVE_USUAL_TOP) / DW_CURVE_USUAL_TOP;
}

/* Fills `values` with what the curve wants of each of `count` beats, on the model's scale. */
static inline void dw_journey_intended(const DwCurve *curve, int count, double *values) {
    const double top = MAX(dw_curve_highest(curve), DW_CURVE_USUAL_TOP);
    for (int beat = 0; beat < count; beat++) {
        const double value =
            count == curve->count ? curve->values[beat] : dw_curve_sample(curve, beat, count);
        values[beat] = value * DW_CURVE_USUAL_TOP / top;
    }
}
