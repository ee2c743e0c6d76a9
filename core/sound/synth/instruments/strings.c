/* Sections of bowed strings, from open fifths to clusters. */
#include "core/sound/synth/instruments.h"

#include "core/sound/synth/noise.h"
#include "core/sound/synth/tone.h"

static const DwTimbre MUTED = {1.2, 0, 1700, {{280, 120, 1.5}, {470, 160, 1.5}}};
static const DwTimbre CELLO = {1.0, 0, 3400, {{190, 90, 1.5}, {420, 140, 1.8}, {1500, 600, 1.5}}};
static const DwTimbre VIOLIN = {1.0, 0, 5500, {{470, 160, 1.5}, {1100, 300, 1}, {2700, 1100, 2.2}}};
/* Bowed at the bridge: more overtone than note. */
static const DwTimbre GLASSY = {0.75, 0.2, 7000, {{2100, 500, 2}, {3600, 900, 2.5}}};
static const DwTimbre HARMONIC = {2.4, 0, 7000, {{0, 0, 0}}};

/* Players on one note, with the unevenness of a bow and the hiss of its hair. */
static void bow(DwLoop *loop, double semitones, const DwTimbre *timbre, int players,
                DwGesture gesture) {
    if (gesture.drift.depth == 0)
        gesture.drift = (DwModulation){0.06, 9};
    if (gesture.rasp.depth == 0)
        gesture.rasp = (DwModulation){0.18, 55};
    dw_tone_add_section(loop, dw_loop_hz(loop, semitones), timbre, players, gesture);
    gesture.gain *= 0.015 + 0.12 * gesture.rasp.depth * gesture.rasp.depth;
    dw_noise_add(loop, 0.55 * timbre->cutoff_hz, 1.2, gesture);
}

void dw_compose_candlelight(DwLoop *loop) {
    static const double notes[] = {7, 14, 12, 19};
    for (int i = 0; i < 2; i++)
        bow(loop, 0, &MUTED, 3,
            (DwGesture){.gain = 1, .start = 5 * i, .length = 8.5, .vibrato = {0.08, 4.8}});
    bow(loop, -12, &MUTED, 2, (DwGesture){.gain = 0.5, .gust = {0.4, 0.3}});
    for (int i = 0; i < DW_COUNT(notes); i++)
        bow(loop, notes[i], &MUTED, 2,
            (DwGesture){.gain = 0.45,
                        .start = 2.5 * i,
                        .length = 5.5,
                        .pan = i % 2 ? 0.55 : -0.55,
                        .vibrato = {0.11, 5.2}});
}

void dw_compose_the_widows_cello(DwLoop *loop) {
    static const struct {
        double start, length, semitones;
    } lament[] = {{0, 3, 12}, {2.3, 2, 8}, {3.7, 2.2, 7}, {5.3, 1.7, 3}, {6.4, 3.5, 0}};
    for (int i = 0; i < DW_COUNT(lament); i++)
        bow(loop, lament[i].semitones, &CELLO, 1,
            (DwGesture){.gain = 1,
                        .start = lament[i].start,
                        .length = lament[i].length,
                        .peak = 0.4,
                        .pan = -0.3,
                        .glide = i ? -0.8 : 1,
                        .vibrato = {0.2, 5.6}});
    bow(loop, -12, &MUTED, 3, (DwGesture){.gain = 0.5, .pan = 0.35, .gust = {0.4, 0.4}});
}

void dw_compose_frost_on_the_glass(DwLoop *loop) {
    static const double notes[] = {1, 7, 11, 13};
    bow(loop, 0, &HARMONIC, 3, (DwGesture){.gain = 1, .gust = {0.6, 0.7}});
    for (int i = 0; i < DW_COUNT(notes); i++)
        bow(loop, notes[i], &HARMONIC, 2,
            (DwGesture){.gain = 0.5,
                        .start = 2.25 * i,
                        .length = 4.5,
                        .pan = i % 2 ? 0.6 : -0.6,
                        .sag = 0.6,
                        .swell = {0.35, 8},
                        .rasp = {0.4, 40}});
    bow(loop, -48, &CELLO, 2, (DwGesture){.gain = 0.5, .swell = {0.7, 0.11}});
}

void dw_compose_something_on_the_stairs(DwLoop *loop) {
    static const double steps[] = {0, 1, 0, 6, 0, 1};
    static const double starts[] = {0, 1.1, 2.7, 3.8, 5.2, 6.3};
    for (int i = 0; i < DW_COUNT(steps); i++)
        bow(loop, steps[i], &CELLO, 3,
            (DwGesture){.gain = steps[i] == 0 ? 1.2 : 0.9,
                        .start = starts[i],
                        .length = steps[i] == 0 ? 1.7 : 1.2,
                        .peak = 0.3,
                        .rasp = {0.45, 45}});
    bow(loop, 24, &GLASSY, 2,
        (DwGesture){.gain = 0.45, .pan = -0.5, .swell = {0.85, 12}, .gust = {0.7, 0.6}});
    bow(loop, 37, &GLASSY, 2,
        (DwGesture){
            .gain = 0.35, .start = 3, .length = 5, .peak = 0.8, .pan = 0.55, .swell = {0.85, 13}});
}

void dw_compose_the_swarm(DwLoop *loop) {
    static const double cluster[] = {1, -1.5, 2.5, 6, -0.5, 11, 13.5, 7.5};
    bow(loop, 0, &VIOLIN, 3, (DwGesture){.gain = 1.2, .swell = {0.7, 13}, .gust = {0.4, 1}});
    bow(loop, -36, &CELLO, 2, (DwGesture){.gain = 0.6, .swell = {0.6, 9}, .rasp = {0.5, 40}});
    for (int i = 0; i < DW_COUNT(cluster); i++)
        bow(loop, cluster[i], &GLASSY, 2,
            (DwGesture){.gain = 0.7,
                        .start = 0.9 * i,
                        .length = 3.4,
                        .peak = 0.65,
                        .pan = i % 2 ? 0.8 : -0.8,
                        .travel = i % 2 ? -1 : 1,
                        .glide = i % 2 ? 4 : -4,
                        .sag = -2,
                        .swell = {0.85, 14},
                        .drift = {0.4, 6},
                        .rasp = {0.5, 70}});
}

void dw_compose_the_knife(DwLoop *loop) {
    static const double stabs[] = {0, 0.42, 0.8, 1.5, 1.78, 2.45, 3.1, 3.36, 3.62, 4.2};
    static const double cluster[] = {0, -1, 1.5, -6};
    for (int stab = 0; stab < DW_COUNT(stabs); stab++)
        for (int i = 0; i < DW_COUNT(cluster); i++)
            bow(loop, cluster[i], &VIOLIN, 2,
                (DwGesture){.gain = i ? 1.1 : 2.1,
                            .start = stabs[stab],
                            .length = 0.42,
                            .peak = 0.15,
                            .pan = dw_loop_pick(loop, -0.6, 0.6),
                            .glide = stab % 3 ? 1 : 3,
                            .drift = {0.25, 60},
                            .rasp = {0.8, 110}});
    bow(loop, 0, &VIOLIN, 2, (DwGesture){.gain = 0.75, .swell = {0.8, 15}, .rasp = {0.6, 80}});
    bow(loop, -48, &GLASSY, 2, (DwGesture){.gain = 0.8, .gust = {0.5, 3}, .rasp = {0.9, 50}});
    bow(loop, -47, &CELLO, 2, (DwGesture){.gain = 0.55, .gust = {0.7, 2}, .rasp = {0.9, 35}});
}
