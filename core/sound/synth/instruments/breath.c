/* Noise shaped by a mouth, with a trace of voice. */
#include "core/sound/synth/instruments.h"

#include "core/sound/synth/friction.h"
#include "core/sound/synth/noise.h"
#include "core/sound/synth/tone.h"

enum {
    FORMANTS = 4
};

/* The resonances of a mouth, in hertz. */
static const double NOSE[FORMANTS] = {420, 1150, 2300, 3900};
static const double HOO[FORMANTS] = {350, 800, 2400, 3400};
static const double HAH[FORMANTS] = {720, 1220, 2600, 3700};
static const double HEE[FORMANTS] = {380, 2100, 2900, 4300};
static const DwTimbre CHEST = {1.5, 0, 900, {{420, 250, 3}}};
static const DwTimbre THROAT = {0.8, 0, 2800, {{480, 180, 4}, {1050, 240, 4}, {2400, 400, 3}}};

/* Air through a mouth. `edge`, 0 to 1, is how forced it is. */
static void add_air(DwLoop *loop, const double *mouth, double edge, DwGesture gesture) {
    gesture.bend += 2;
    for (int i = 0; i < FORMANTS; i++) {
        dw_noise_add(loop, mouth[i], 3 + i, gesture);
        gesture.gain *= 0.4 + 0.45 * edge;
    }
}

/* The note that a breath carries, half whistled and half voiced. */
static void add_voice(DwLoop *loop, const DwTimbre *timbre, double gain, DwGesture gesture) {
    gesture.gain *= gain;
    gesture.drift = (DwModulation){0.2, 14};
    dw_noise_add(loop, 2 * loop->root_hz, 45, gesture);
    dw_tone_add(loop, loop->root_hz, timbre, gesture);
}

/* One breath in and out, within the gesture's length. Only the way out is voiced. */
static void breathe(DwLoop *loop, const double *in, const double *out, double edge, double voice,
                    DwGesture gesture) {
    DwGesture inward = gesture, outward = gesture;
    inward.length *= 0.4;
    inward.peak = 0.65;
    inward.gain *= 0.6;
    inward.glide = 3;
    add_air(loop, in, edge + 0.15, inward);
    outward.start += 0.43 * gesture.length;
    outward.length *= 0.55;
    outward.peak = 0.22;
    add_voice(loop, edge > 0.5 ? &THROAT : &CHEST, voice, outward);
    outward.sag = 3;
    add_air(loop, out, edge, outward);
}

static void add_presence(DwLoop *loop, double semitones, double gain) {
    dw_tone_add_section(loop, dw_loop_hz(loop, semitones), &CHEST, 2,
                        (DwGesture){.gain = gain, .gust = {0.5, 0.5}});
}

void dw_compose_the_sleeper(DwLoop *loop) {
    for (int i = 0; i < 2; i++)
        breathe(loop, NOSE, HOO, 0.05, 0.4,
                (DwGesture){.gain = 1 - 0.15 * i, .start = 4.8 * i, .length = 4.5, .pan = -0.2});
    add_presence(loop, -12, 0.16);
    add_presence(loop, 7, 0.05);
    dw_noise_add_air(loop, 500, 0.03);
}

void dw_compose_long_sighs(DwLoop *loop) {
    for (int i = 0; i < 3; i++) {
        const DwGesture sigh = {.gain = 1,
                                .start = 3.2 * i,
                                .length = 3.4,
                                .peak = 0.25,
                                .pan = i % 2 ? 0.8 : -0.8,
                                .travel = i % 2 ? -1.3 : 1.3,
                                .glide = -1.5,
                                .sag = 3};
        add_air(loop, i == 1 ? HOO : HAH, 0.25, sigh);
        add_voice(loop, &CHEST, 0.5, sigh);
    }
    add_presence(loop, -12, 0.2);
    add_presence(loop, 3, 0.07);
}

void dw_compose_whispering_walls(DwLoop *loop) {
    const double *const mouths[] = {HAH, HEE, HOO, NOSE};
    for (int phrase = 0; phrase < 5; phrase++) {
        DwGesture syllable = {.start = 1.6 * phrase + dw_loop_pick(loop, 0, 0.4),
                              .pan = phrase % 2 ? 0.85 : -0.85,
                              .peak = 0.3};
        for (int left = dw_random_between(&loop->random, 5, 8); left > 0; left--) {
            syllable.length = dw_loop_pick(loop, 0.14, 0.34);
            syllable.glide = dw_loop_pick(loop, -4, 4);
            syllable.gain = dw_loop_pick(loop, 0.25, 0.5);
            if (dw_random_chance(&loop->random, 0.3))
                dw_noise_add(loop, dw_loop_pick(loop, 3500, 7000), 2.5, syllable);
            else
                add_air(loop, mouths[dw_random_below(&loop->random, DW_COUNT(mouths))], 1,
                        syllable);
            syllable.start += 0.75 * syllable.length;
        }
    }
    dw_loop_echo(loop, 0.37, 0.3);
    add_presence(loop, 0, 0.26);
    add_presence(loop, -11, 0.09);
}

void dw_compose_behind_the_door(DwLoop *loop) {
    for (int i = 0; i < 3; i++) {
        const double start = 2.4 * i + dw_loop_pick(loop, 0, 0.2);
        breathe(loop, HEE, HAH, 0.55, 0.6,
                (DwGesture){.gain = 1,
                            .start = start,
                            .length = dw_loop_pick(loop, 2, 2.3),
                            .pan = 0.45,
                            .rasp = {0.7, 32}});
        dw_noise_add(
            loop, dw_loop_hz(loop, 49), 70,
            (DwGesture){.gain = 0.16, .start = start + 0.2, .length = 0.7, .pan = 0.4, .glide = 3});
    }
    dw_friction_add_creak(
        loop, 220, 26,
        (DwGesture){.gain = 0.14, .start = 4.3, .length = 0.8, .pan = -0.7, .glide = 9});
    add_presence(loop, 0, 0.2);
    add_presence(loop, 6, 0.08);
}

void dw_compose_hiding(DwLoop *loop) {
    static const double starts[] = {0, 0.62, 1.2, 1.72, 2.2, 3.9, 4.35, 4.85, 5.4};
    for (int i = 0; i < DW_COUNT(starts); i++)
        breathe(loop, HEE, HAH, 0.75, i % 3 == 2 ? 0.9 : 0.45,
                (DwGesture){.gain = dw_loop_pick(loop, 0.7, 1),
                            .start = starts[i],
                            .length = 0.56,
                            .pan = dw_loop_pick(loop, -0.3, 0.3),
                            .swell = {0.45, 11}});
    add_air(loop, HEE, 1,
            (DwGesture){.gain = 0.7, .start = 2.75, .length = 0.3, .peak = 0.85, .glide = 6});
    dw_friction_add_creak(
        loop, 170, 34,
        (DwGesture){.gain = 0.2, .start = 3.15, .length = 0.6, .pan = -0.8, .glide = -8});
    add_presence(loop, -24, 0.2);
    add_presence(loop, 24, 0.06);
    add_presence(loop, 25, 0.05);
}

void dw_compose_it_has_your_scent(DwLoop *loop) {
    static const double jaws[FORMANTS] = {310, 760, 1700, 3100};
    for (int i = 0; i < 2; i++) {
        const double start = 3.3 * i, side = i ? 0.7 : -0.7;
        for (int sniff = 0; sniff < 3 + i; sniff++)
            add_air(loop, HEE, 1,
                    (DwGesture){.gain = 0.7,
                                .start = start + 0.19 * sniff,
                                .length = 0.15,
                                .peak = 0.7,
                                .pan = side,
                                .glide = 5});
        DwGesture snarl = {.gain = 1,
                           .start = start + 0.8,
                           .length = 2.3,
                           .peak = 0.35,
                           .pan = side,
                           .travel = -1.6 * side,
                           .glide = 2,
                           .sag = 3,
                           .swell = {0.75, 23},
                           .rasp = {0.9, 75}};
        add_air(loop, jaws, 0.95, snarl);
        add_voice(loop, &THROAT, 1.6, snarl);
        snarl.drift = (DwModulation){2.5, 30};
        dw_tone_add(loop, dw_loop_hz(loop, 18 + 7 * i), &THROAT, snarl);
    }
    add_presence(loop, 0, 0.25);
    add_presence(loop, 13, 0.1);
}
