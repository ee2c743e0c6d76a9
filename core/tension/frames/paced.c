/* The method of the paced model: the best of many curves made of swells. The paper's scores judge
 * them, but only up to what is enough; over many beats their very best is a ramp or a saw. */
#include "core/tension/frames/score.h"
#include "core/tension/frames/search.h"
#include "core/tension/frames/swells.h"

#include <math.h>

enum {
    CANDIDATES = 240,
    PIN_REACH = 12, /* a pin draws along one in so many of the beats on each side */
};
static const double PIN_COST = 0.1;
static const double OTHER_SHARE = 0.2; /* of the weaker motif, with Or */

/* Bends the curve through the pins, and returns how far they were from it on average. */
static double pass_through_pins(DwCurve *curve, const DwCurve *given) {
    const double reach = 1 + MAX(1.0, (double)curve->count / PIN_REACH);
    double pulls[DW_CURVE_MAX_POINTS] = {0};
    double weights[DW_CURVE_MAX_POINTS] = {0};
    double missed = 0;
    int pins = 0;
    for (int pin = 0; pin < curve->count; pin++) {
        if (!given->pinned[pin])
            continue;
        const double miss = given->values[pin] - curve->values[pin];
        missed += fabs(miss);
        pins++;
        for (int beat = 0; beat < curve->count; beat++) {
            const double weight = MAX(0, 1 - abs(beat - pin) / reach);
            pulls[beat] += weight * miss;
            weights[beat] += weight;
        }
    }
    const double grain = curve->count > 32 ? 100 : 20;
    for (int beat = 0; beat < curve->count; beat++) {
        const double value = curve->values[beat] + pulls[beat] / MAX(1, weights[beat]);
        curve->values[beat] = given->pinned[beat]
                                  ? given->values[beat]
                                  : round(grain * CLAMP(value, 0, DW_CURVE_USUAL_TOP)) / grain;
    }
    return missed / MAX(1, pins);
}

static double worth_of(DwFrame frame, const DwCurve *curve) {
    double met[2] = {1, 1};
    for (int i = 0; i < frame.count; i++)
        met[i] = MIN(1, dw_motif_score(frame.motifs[i], curve->values, curve->count).score /
                            dw_motif_enough(frame.motifs[i], curve->count));
    if (frame.count == 2 && frame.join == DW_JOIN_OR)
        return MAX(met[0], met[1]) + OTHER_SHARE * MIN(met[0], met[1]);
    return met[0] * met[1];
}

/* Appends each curve that is better than all before it. */
static void search(DwFrame frame, const DwIntent *intent, GArray *trail) {
    DwRandom random = dw_random_stream(intent->seed, UINT64_MAX - 2, 3);
    double best = -G_MAXDOUBLE;
    for (int candidate = 0; candidate < CANDIDATES; candidate++) {
        const int alone =
            frame.count == 2 && frame.join == DW_JOIN_OR ? dw_random_below(&random, 3) : 2;
        const DwFrame aim = alone < 2 ? (DwFrame){1, {frame.motifs[alone]}, DW_JOIN_AND} : frame;
        DwCurve curve = intent->curve;
        dw_swells_draw(aim, curve.count, &random, curve.values);
        const double missed = pass_through_pins(&curve, &intent->curve);
        const double worth = worth_of(frame, &curve) - PIN_COST * missed;
        if (worth > best) {
            best = worth;
            g_array_append_val(trail, curve);
        }
    }
}

void dw_framing_by_swells(DwFraming *framing, const DwIntent *intent) {
    const int count = intent->curve.count;
    search(intent->frame, intent, framing->trail);
    for (int i = 0; i < intent->frame.count; i++) {
        const DwMotif motif = intent->frame.motifs[i];
        g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(DwCurve));
        search((DwFrame){1, {motif}, DW_JOIN_AND}, intent, trail);
        const DwCurve *best = &g_array_index(trail, DwCurve, trail->len - 1);
        framing->alone[i] = dw_motif_score(motif, best->values, count).score;
        framing->enough[i] = dw_motif_enough(motif, count);
    }
}
