/* Bands of noise that rise in pitch as they gust, and openings that they sound. */
#include "core/sound/synth/instruments.h"

#include "core/sound/synth/friction.h"
#include "core/sound/synth/noise.h"
#include "core/sound/synth/tone.h"

/* The body of the wind: a low rush and a hiss that both rise in pitch as they blow harder. */
static void add_rush(DwLoop *loop, double hz, double gain, DwModulation gust) {
    for (int side = -1; side <= 1; side += 2)
        dw_noise_add(loop, hz * (1 + 0.2 * side), 1.1,
                     (DwGesture){.gain = gain,
                                 .pan = 0.5 * side,
                                 .travel = 0.6,
                                 .gust = gust,
                                 .swell = {0.45, 0.1},
                                 .start = side,
                                 .bend = 14});
    dw_noise_add(loop, hz * 6, 0.9,
                 (DwGesture){.gain = gain * 0.16,
                             .travel = 1.2,
                             .gust = {0.95, gust.hz},
                             .swell = {0.7, 0.1},
                             .bend = 9});
}

/* Air across an opening, which sounds its note and, more faintly, the overtones. */
static void add_pipe(DwLoop *loop, double semitones, double q, DwGesture gesture) {
    const double hz = dw_loop_hz(loop, semitones);
    dw_noise_add(loop, hz, q, gesture);
    gesture.gain *= 0.25;
    dw_noise_add(loop, hz * 3, q * 1.5, gesture);
}

void dw_compose_night_air(DwLoop *loop) {
    add_rush(loop, 480, 0.6, (DwModulation){0.4, 0.3});
    add_pipe(loop, 0, 60, (DwGesture){.gain = 0.7, .pan = -0.2, .swell = {0.5, 0.1}});
    dw_noise_add(loop, dw_loop_hz(loop, 19), 110,
                 (DwGesture){.gain = 0.25, .start = 4, .length = 7, .pan = 0.7, .travel = -0.9});
    dw_noise_add(
        loop, 5200, 1.2,
        (DwGesture){
            .gain = 0.07, .start = 2, .length = 5, .pan = -0.7, .travel = 1.2, .rasp = {0.8, 19}});
}

void dw_compose_under_the_eaves(DwLoop *loop) {
    add_rush(loop, 380, 0.55, (DwModulation){0.6, 0.5});
    add_pipe(loop, 0, 70, (DwGesture){.gain = 0.9, .pan = 0.2, .gust = {0.6, 0.5}, .bend = 0.3});
    add_pipe(loop, 15, 70,
             (DwGesture){.gain = 0.35, .start = 3, .length = 5, .pan = -0.6, .bend = 1.2});
    dw_friction_add_creak(
        loop, 240, 22,
        (DwGesture){.gain = 0.18, .start = 6.6, .length = 0.9, .pan = 0.7, .glide = -9});
}

void dw_compose_chimney_moan(DwLoop *loop) {
    add_rush(loop, 240, 0.45, (DwModulation){0.7, 0.7});
    add_pipe(
        loop, 0, 45,
        (DwGesture){.gain = 1, .length = 5, .pan = -0.4, .travel = 0.5, .glide = 4, .sag = 2.5});
    add_pipe(
        loop, 12, 50,
        (DwGesture){.gain = 0.6, .start = 3.6, .length = 4.4, .pan = 0.6, .glide = 6, .sag = 7});
    add_pipe(loop, 0, 80, (DwGesture){.gain = 0.8, .gust = {0.5, 0.6}});
    add_pipe(loop, 24, 60,
             (DwGesture){.gain = 0.2, .start = 0.5, .length = 4, .pan = 0.3, .glide = 7, .sag = 5});
    dw_noise_add(
        loop, 900, 3,
        (DwGesture){.gain = 0.14, .start = 1.8, .length = 1.8, .pan = 0.5, .swell = {0.9, 13}});
}

void dw_compose_keyhole_whistle(DwLoop *loop) {
    add_rush(loop, 520, 0.5, (DwModulation){0.8, 0.9});
    dw_noise_add(loop, dw_loop_hz(loop, 0), 140,
                 (DwGesture){.gain = 0.8, .pan = 0.3, .gust = {0.75, 1.1}, .bend = 0.4});
    dw_noise_add(
        loop, dw_loop_hz(loop, 1), 120,
        (DwGesture){
            .gain = 0.4, .start = 1, .length = 3, .pan = -0.7, .bend = 2.5, .gust = {0.4, 3}});
    dw_noise_add(loop, dw_loop_hz(loop, 6), 120,
                 (DwGesture){.gain = 0.4,
                             .start = 4.2,
                             .length = 2.8,
                             .pan = -0.2,
                             .travel = 1,
                             .bend = 4,
                             .gust = {0.4, 4}});
    dw_friction_add_creak(
        loop, 330, 48,
        (DwGesture){
            .gain = 0.2, .start = 3.2, .length = 1.3, .pan = -0.6, .glide = 12, .drift = {2, 6}});
}

void dw_compose_shutters_in_a_gale(DwLoop *loop) {
    static const double slams[] = {1.7, 1.93, 4.6, 5.9, 6.04, 6.31};
    add_rush(loop, 800, 0.75, (DwModulation){0.85, 1.6});
    add_pipe(loop, 0, 60,
             (DwGesture){.gain = 0.85, .gust = {0.6, 1.3}, .bend = 0.4, .travel = 0.8});
    for (int i = 0; i < 3; i++)
        dw_noise_add(loop, dw_loop_hz(loop, 13 + 2.5 * i), 45,
                     (DwGesture){.gain = 0.9,
                                 .start = 2.3 * i,
                                 .length = 2.8,
                                 .pan = i % 2 ? 0.8 : -0.8,
                                 .travel = i % 2 ? -1 : 1,
                                 .bend = 8,
                                 .gust = {0.35, 4}});
    for (int i = 0; i < DW_COUNT(slams); i++)
        dw_friction_add_creak(loop, 130, 60,
                              (DwGesture){.gain = dw_loop_pick(loop, 0.9, 1.7),
                                          .start = slams[i],
                                          .length = 0.07,
                                          .peak = 0.2,
                                          .pan = i < 3 ? -0.6 : 0.6});
    dw_friction_add_creak(loop, 410, 90,
                          (DwGesture){.gain = 0.25,
                                      .start = 3.6,
                                      .length = 1,
                                      .peak = 0.8,
                                      .pan = -0.6,
                                      .glide = 14,
                                      .drift = {2, 8}});
}

void dw_compose_banshee_storm(DwLoop *loop) {
    static const double shrieks[] = {1, 6, 13, 8, 11};
    static const DwTimbre throat = {1.5, 0, 4500, {{2900, 900, 4}}};
    add_rush(loop, 1100, 0.6, (DwModulation){0.85, 2.8});
    dw_noise_add(loop, 110, 1, (DwGesture){.gain = 0.8, .gust = {0.9, 9}});
    dw_noise_add(loop, dw_loop_hz(loop, 0), 90,
                 (DwGesture){.gain = 0.85, .gust = {0.5, 2}, .rasp = {0.5, 40}});
    for (int i = 0; i < DW_COUNT(shrieks); i++) {
        DwGesture shriek = {.gain = 0.5,
                            .start = 1.28 * i + dw_loop_pick(loop, 0, 0.5),
                            .length = 2.2,
                            .pan = i % 2 ? 0.9 : -0.9,
                            .travel = i % 2 ? -1.4 : 1.4,
                            .glide = 11,
                            .sag = 9,
                            .drift = {0.6, 9},
                            .rasp = {0.7, 70}};
        dw_noise_add(loop, dw_loop_hz(loop, shrieks[i]), 40, shriek);
        shriek.gain = 0.8;
        dw_tone_add(loop, dw_loop_hz(loop, shrieks[i]), &throat, shriek);
    }
}
