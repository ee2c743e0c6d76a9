/* Pipes, plates and blades, set ringing by friction. */
#include "core/sound/synth/instruments.h"

#include "core/sound/synth/friction.h"
#include "core/sound/synth/noise.h"
#include "core/sound/synth/strike.h"
#include "core/sound/synth/tone.h"

static const double PIPE[DW_FRICTION_MODES] = {1,   2,   2.99, 4.03, 5.1,  6.2,
                                               7.4, 8.7, 10.1, 11.7, 13.4, 15.3};
static const double PLATE[DW_FRICTION_MODES] = {1,    1.59, 2.14, 2.65, 3.5,  4.06,
                                                5.13, 6.21, 7.74, 9.38, 11.9, 14.6};
static const double BLADE[DW_FRICTION_MODES] = {1,    1.07, 1.43, 2.02, 2.76, 2.91,
                                                3.77, 4.48, 5.4,  6.61, 7.35, 8.93};
static const DwTimbre SQUEAL = {1.3, 0.4, 7000, {{3100, 900, 2}}};

static void knock(DwLoop *loop, const double *body, DwStrike strike) {
    DwMode modes[DW_FRICTION_MODES];
    for (int i = 0; i < DW_FRICTION_MODES; i++)
        modes[i] = (DwMode){body[i], i ? dw_loop_pick(loop, 0.2, 0.7) : 1, 1 / sqrt(body[i])};
    dw_strike_add(loop, modes, DW_FRICTION_MODES, strike);
}

/* A body kept ringing by a steady, grainy rub. */
static void add_ringing(DwLoop *loop, double semitones, double gain) {
    static const double partials[] = {1, 2, 2.76};
    for (int i = 0; i < DW_COUNT(partials); i++)
        dw_noise_add(
            loop, dw_loop_hz(loop, semitones) * partials[i], 120,
            (DwGesture){.gain = gain / (1 + i * i), .travel = 0.5 * i, .gust = {0.5, 0.5}});
}

/* The dry hiss of an edge, which goes with the ringing that it causes. */
static void scrape(DwLoop *loop, DwFriction friction, double grit, DwGesture gesture) {
    dw_friction_add(loop, friction, gesture);
    gesture.gain *= grit;
    gesture.rasp = (DwModulation){0.95, 90};
    gesture.glide /= 2;
    dw_noise_add(loop, 3600, 1.3, gesture);
}

void dw_compose_cooling_pipes(DwLoop *loop) {
    for (int i = 0; i < 2; i++)
        scrape(loop, (DwFriction){PIPE, dw_loop_hz(loop, 7 * i), 2, 1.8, 900, 1}, 0.015,
               (DwGesture){.gain = i ? 0.4 : 0.8, .start = 5 * i, .length = 6, .pan = i - 0.5});
    for (int i = 0; i < 5; i++)
        knock(loop, PIPE,
              (DwStrike){2 * i + dw_loop_pick(loop, 0, 1.3), dw_loop_hz(loop, 24), 0.22, 0.5,
                         dw_loop_pick(loop, -0.9, 0.9), 2200, 0});
    add_ringing(loop, 0, 0.6);
    dw_noise_add_air(loop, 400, 0.06);
}

void dw_compose_the_garden_gate(DwLoop *loop) {
    for (int i = 0; i < 4; i++) {
        const DwGesture swing = {.gain = i % 2 ? 0.45 : 0.7,
                                 .start = 2 * i + dw_loop_pick(loop, 0, 0.3),
                                 .length = i % 2 ? 0.9 : 1.4,
                                 .pan = i % 2 ? 0.1 : -0.6,
                                 .travel = i % 2 ? -0.6 : 0.6,
                                 .glide = 2,
                                 .sag = 1.5,
                                 .drift = {0.15, 14},
                                 .gust = {0.5, 9}};
        scrape(loop,
               (DwFriction){PIPE, loop->root_hz, 0.06, 1, dw_loop_hz(loop, i % 2 ? -3 : 0), 0.02},
               0.04, swing);
        if (i % 2)
            knock(loop, PLATE,
                  (DwStrike){swing.start + 1.05, loop->root_hz, 0.45, 0.9, -0.6, 2500, 3});
    }
    add_ringing(loop, -24, 0.3);
    dw_noise_add_air(loop, 520, 0.22);
}

void dw_compose_dragged_chains(DwLoop *loop) {
    for (int pace = 0; pace < 4; pace++) {
        const double start = 2 * pace + dw_loop_pick(loop, 0, 0.3),
                     pan = 0.7 * cos(G_PI * pace / 2);
        knock(loop, PLATE, (DwStrike){start, loop->root_hz, 0.9, 2.2, pan / 2, 500, 1.5});
        scrape(
            loop, (DwFriction){PLATE, dw_loop_hz(loop, 24), 0.3, 0.3, 70, 1}, 0.4,
            (DwGesture){.gain = 0.25, .start = start + 0.2, .length = 1.2, .pan = pan, .glide = 8});
        for (int link = 0; link < 16; link++)
            knock(loop, BLADE,
                  (DwStrike){start + 0.25 + dw_loop_pick(loop, 0, 0.6) + dw_loop_pick(loop, 0, 0.6),
                             dw_loop_pick(loop, 1300, 2900), dw_loop_pick(loop, 0.08, 0.3), 0.22,
                             pan, 7000, 0});
    }
    add_ringing(loop, 0, 0.45);
    dw_noise_add_air(loop, 300, 0.07);
}

void dw_compose_the_hull_groans(DwLoop *loop) {
    for (int i = 0; i < 3; i++)
        scrape(loop,
               (DwFriction){PLATE, dw_loop_hz(loop, i == 1 ? 24 : 12), 0.5, 0.6,
                            loop->root_hz * (i == 1 ? 1.41 : 0.5), 0.04},
               0.05,
               (DwGesture){.gain = 0.75,
                           .start = 3 * i,
                           .length = 3.2,
                           .peak = 0.6,
                           .pan = 0.7 * (i - 1),
                           .travel = 0.6 * (1 - i),
                           .glide = i == 1 ? -10 : 12,
                           .sag = 7,
                           .drift = {1, 4}});
    dw_tone_add(loop, dw_loop_hz(loop, 42), &SQUEAL,
                (DwGesture){.gain = 0.5,
                            .start = 4.2,
                            .length = 3,
                            .pan = 0.6,
                            .glide = 4,
                            .sag = 5,
                            .drift = {0.4, 6},
                            .rasp = {0.7, 30}});
    knock(loop, PLATE, (DwStrike){2.9, loop->root_hz, 1.3, 5, -0.3, 900, 2});
    knock(loop, PLATE, (DwStrike){8.3, loop->root_hz, 0.9, 5, 0.4, 700, 2});
    add_ringing(loop, 0, 0.8);
}

void dw_compose_whetstone(DwLoop *loop) {
    static const double strokes[] = {0, 1.1, 2.05, 2.85, 3.5, 4.05, 4.5, 4.9, 5.6};
    for (int i = 0; i + 1 < DW_COUNT(strokes); i++)
        scrape(loop, (DwFriction){BLADE, loop->root_hz, 1.3, 0.35, 1500, 1}, 1.1,
               (DwGesture){.gain = 0.8,
                           .start = strokes[i],
                           .length = 0.7 * (strokes[i + 1] - strokes[i]),
                           .peak = 0.8,
                           .pan = i % 2 ? 0.7 : -0.7,
                           .travel = i % 2 ? -1 : 1,
                           .glide = i % 2 ? -12 : 16});
    add_ringing(loop, 0, 0.5);
    add_ringing(loop, -36, 0.5);
    dw_noise_add(loop, dw_loop_hz(loop, -35), 25, (DwGesture){.gain = 0.35, .rasp = {0.8, 18}});
}

void dw_compose_tearing_iron(DwLoop *loop) {
    static const double squeals[] = {12, 18.5, 13, 23, 17};
    static const double crashes[] = {0, 1.9, 2.25, 4.4};
    for (int i = 0; i < DW_COUNT(squeals); i++) {
        DwGesture rip = {.gain = 0.7,
                         .start = 1.28 * i + dw_loop_pick(loop, 0, 0.3),
                         .length = 1.9,
                         .peak = 0.7,
                         .pan = i % 2 ? 0.8 : -0.8,
                         .travel = i % 2 ? -1.2 : 1.2,
                         .glide = i % 2 ? -14 : 18,
                         .drift = {2, 11},
                         .gust = {0.7, 13}};
        scrape(loop,
               (DwFriction){i % 2 ? BLADE : PLATE, dw_loop_hz(loop, i % 2 ? 0 : -12), 0.35, 0.1,
                            130, 0.2},
               0.6, rip);
        rip.gain = 2.6;
        rip.glide /= 5;
        rip.drift = (DwModulation){0.5, 25};
        rip.gust.depth = 0.4;
        rip.rasp = (DwModulation){0.9, 120};
        dw_tone_add(loop, dw_loop_hz(loop, squeals[i]), &SQUEAL, rip);
    }
    for (int i = 0; i < DW_COUNT(crashes); i++)
        knock(loop, PLATE,
              (DwStrike){crashes[i], dw_loop_hz(loop, -36), 1.1, 2.5, i % 2 - 0.5, 0, 9});
    add_ringing(loop, 0, 1);
}
