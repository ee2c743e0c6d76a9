#include "core/sound/synth/gesture.h"

/* A wave fitted to a loop. */
typedef struct {
    double depth;
    int cycles;
    uint64_t seed;
} Motion;

static Motion fit(DwModulation wave, DwLoop *loop) {
    return (Motion){wave.depth, MAX((int)lround(wave.hz * loop->seconds), 1),
                    dw_random_next(&loop->random)};
}

static double ease(double t) {
    return t * t * (3 - 2 * t);
}

static double knot(const Motion *motion, int index) {
    DwRandom random = {motion->seed + (uint64_t)(index % motion->cycles)};
    return dw_random_unit(&random);
}

/* A smooth random value from 0 to the depth, `turn` of the way round the loop. */
static double wander(const Motion *motion, double turn) {
    if (motion->depth == 0)
        return 0;
    const double position = turn * motion->cycles + knot(motion, 0);
    const int index = (int)position;
    const double from = knot(motion, index), to = knot(motion, index + 1);
    return motion->depth * (from + (to - from) * ease(position - index));
}

/* A regular value from the depth down to 0 and back. */
static double undulate(const Motion *motion, double turn) {
    if (motion->depth == 0)
        return 0;
    const double cycle = turn * motion->cycles;
    return motion->depth * (1 + cosf((float)(DW_TAU * (cycle - floor(cycle))))) / 2;
}

static double envelope(const DwGesture *gesture, double progress) {
    const double peak = gesture->peak > 0 ? gesture->peak : 0.5;
    if (progress < peak)
        return ease(progress / peak);
    const double after = (progress - peak) / (1 - peak);
    return ease(1 - after) * expf((float)(-gesture->decay * after));
}

DwPerformance dw_gesture_perform(const DwGesture *gesture, DwLoop *loop) {
    const int loop_steps = loop->frames / DW_STEP_FRAMES;
    const bool held = gesture->length == 0;
    const int steps =
        held ? loop_steps : MAX((int)(gesture->length * DW_CLIP_RATE / DW_STEP_FRAMES), 2);
    const Motion swell = fit(gesture->swell, loop), gust = fit(gesture->gust, loop),
                 rasp = fit(gesture->rasp, loop), vibrato = fit(gesture->vibrato, loop),
                 drift = fit(gesture->drift, loop),
                 sway = fit((DwModulation){held ? gesture->travel : 0, 0}, loop);
    const double vibrato_lead = dw_loop_pick(loop, 0, 1), sway_lead = dw_loop_pick(loop, 0, 1);
    DwMoment *moments = DW_NEW(DwMoment, steps + 1);
    for (int step = 0; step <= steps; step++) {
        const double turn = (double)step / loop_steps, progress = (double)step / steps;
        const double calm = 1 - wander(&gust, turn);
        double effort = (1 - undulate(&swell, turn)) * calm;
        double pan = gesture->pan + undulate(&sway, turn + sway_lead) - sway.depth / 2;
        double semitones = 2 * undulate(&vibrato, turn + vibrato_lead) - vibrato.depth +
                           2 * wander(&drift, turn) - drift.depth;
        if (!held) {
            const double rest = 1 - progress;
            effort *= envelope(gesture, progress);
            pan += gesture->travel * progress;
            semitones -= gesture->glide * rest * rest * rest +
                         gesture->sag * progress * progress * progress * progress;
        }
        semitones += gesture->bend * (effort - 1);
        const double level = gesture->gain * effort * (1 - wander(&rasp, turn));
        pan = CLAMP(pan, -1, 1);
        moments[step] = (DwMoment){(float)(level * sqrt(1 - pan)), (float)(level * sqrt(1 + pan)),
                                   (float)effort, exp2f((float)semitones / 12)};
    }
    return (DwPerformance){dw_loop_step_at(loop, gesture->start), steps, held, moments};
}

void dw_performance_clear(DwPerformance *performance) {
    g_clear_pointer(&performance->moments, g_free);
}

void dw_performance_mix(const DwPerformance *performance, DwLoop *loop, int step, const float *left,
                        const float *right) {
    const DwMoment from = performance->moments[step], to = performance->moments[step + 1];
    float *restrict out = dw_loop_step(loop, performance->first_step + step);
    for (int i = 0; i < DW_STEP_FRAMES; i++) {
        const float t = (float)i / DW_STEP_FRAMES;
        out[2 * i] += left[i] * (from.left + (to.left - from.left) * t);
        out[2 * i + 1] += right[i] * (from.right + (to.right - from.right) * t);
    }
}
