/* The scares that fire on entering a place, and the sound of a monster. They are left dry, as the
 * mixer puts them in the listener's room. */
#include "core/sound/effects.h"

#include "core/sound/loudness.h"
#include "core/sound/synth/friction.h"
#include "core/sound/synth/noise.h"
#include "core/sound/synth/strike.h"
#include "core/sound/synth/tone.h"

enum {
    STINGER_FRAMES = 3 * DW_CLIP_RATE,
    MONSTER_FRAMES = 8 * DW_CLIP_RATE,
    FADE_IN_FRAMES = DW_CLIP_RATE / 200,
    FADE_OUT_FRAMES = DW_CLIP_RATE / 2,
};

/* Effects but the omen stand 5 dB above the ambience, as far as their peaks allow. */
static const float LIFT = 1.78F, PEAK_LIMIT = 0.84F;

static const DwTimbre BOW = {0.9, 0, 7000, {{2800, 1200, 1.5}}};
static const DwTimbre BRASS = {0.7, 0, 2400, {{1100, 700, 1.5}}};
static const DwTimbre SCREAM = {0.9, 0, 5500, {{950, 250, 4}, {1500, 300, 3}, {3100, 500, 2}}};
static const DwTimbre THROAT = {0.8, 0, 1800, {{320, 140, 3}, {760, 220, 2.5}}};
static const DwTimbre THUD = {1.2, 0, 420, {{180, 120, 1}}};
static const DwMode PLANK[] = {{1, 1, 1},       {1.7, 0.8, 0.8}, {2.9, 0.6, 0.6},
                               {4.4, 0.5, 0.4}, {7.1, 0.3, 0.3}, {11.3, 0.2, 0.2}};
static const DwMode PLATE[] = {{1, 1, 1},        {1.41, 0.8, 0.9}, {2.13, 0.7, 0.7},
                               {2.87, 0.7, 0.6}, {4.49, 0.5, 0.5}, {5.71, 0.4, 0.4},
                               {7.9, 0.3, 0.3},  {12.7, 0.2, 0.2}};
static const DwMode WIRE[] = {{1, 1, 1},        {2.003, 0.8, 0.8}, {3.01, 0.7, 0.7},
                              {4.03, 0.5, 0.6}, {5.06, 0.5, 0.5},  {6.1, 0.4, 0.4},
                              {8.2, 0.3, 0.3},  {11.5, 0.2, 0.2}};

static DwGesture blow(double start, double length, double gain) {
    return (DwGesture){
        .gain = gain, .start = start, .length = length, .peak = 0.012 / length, .decay = 3};
}

static void add_thud(DwLoop *loop, double start, double length, double gain) {
    DwGesture gesture = blow(start, length, gain);
    gesture.glide = -7;
    dw_tone_add(loop, 48, &THUD, gesture);
    dw_noise_add(loop, 260, 0.8, blow(start, 0.25, gain * 0.7));
}

static void string_stab(DwLoop *loop) {
    static const double cluster[] = {0, 1, 6, 13, 14};
    for (int i = 0; i < DW_COUNT(cluster); i++)
        dw_tone_add_section(loop, 587 * exp2(cluster[i] / 12), &BOW, 2, blow(0.05, 1.8, 1));
    add_thud(loop, 0.05, 1, 1.2);
}

static void scream(DwLoop *loop) {
    const DwGesture cry = {.gain = 1,
                           .length = 2,
                           .peak = 0.15,
                           .glide = 3,
                           .sag = 7,
                           .vibrato = {0.4, 8},
                           .drift = {0.5, 14},
                           .rasp = {0.7, 85}};
    dw_tone_add(loop, 780, &SCREAM, cry);
    dw_noise_add(loop, 2800, 2, (DwGesture){.gain = 0.3, .length = 2, .peak = 0.15});
}

static void door_slam(DwLoop *loop) {
    dw_friction_add_creak(loop, 310, 60, (DwGesture){.gain = 0.15, .length = 0.5, .glide = 9});
    add_thud(loop, 0.5, 1.4, 1);
    dw_strike_add(loop, PLANK, DW_COUNT(PLANK), (DwStrike){0.5, 95, 1.5, 0.9, 0.3, 0, 0});
    dw_strike_add(loop, PLATE, DW_COUNT(PLATE), (DwStrike){0.56, 1250, 0.2, 0.3, 0.4, 0, 0});
}

static void breaking_glass(DwLoop *loop) {
    dw_noise_add(loop, 4500, 0.8, blow(0, 0.5, 1));
    for (int shard = 0; shard < 28; shard++) {
        const double hz = dw_loop_pick(loop, 1700, 5200), pan = dw_loop_pick(loop, -0.9, 0.9);
        dw_strike_add(loop, PLATE, 3,
                      (DwStrike){0.002 * shard * shard, hz, pow(0.93, shard), 0.5, pan, 0, 0});
    }
}

static void piano_crash(DwLoop *loop) {
    static const double keys[] = {0, 1, 6, 11, 13, 18, 25, 26};
    for (int i = 0; i < DW_COUNT(keys); i++)
        dw_strike_add(loop, WIRE, DW_COUNT(WIRE),
                      (DwStrike){0.004 * i, 62 * exp2(keys[i] / 12), 1, 2.8, 0.2 * i - 0.7, 0, 1});
    add_thud(loop, 0, 0.5, 1);
}

static void rush_and_hit(DwLoop *loop) {
    dw_noise_add(loop, 3200, 1.2,
                 (DwGesture){.gain = 0.6, .length = 1.1, .peak = 0.96, .bend = 30, .travel = 1});
    add_thud(loop, 1.08, 1.6, 1.3);
}

static void whisper(DwLoop *loop) {
    static const double mouths[] = {1300, 5200, 900, 2300, 6100};
    for (int i = 0; i < DW_COUNT(mouths); i++)
        dw_noise_add(loop, mouths[i], 4,
                     (DwGesture){.gain = 1,
                                 .start = 0.3 * i,
                                 .length = 0.55,
                                 .peak = 0.25,
                                 .pan = 0.4 * i - 0.8,
                                 .glide = i % 2 ? 2 : -5});
}

static void knocks(DwLoop *loop) {
    for (int i = 0; i < 3; i++) {
        dw_strike_add(loop, PLANK, DW_COUNT(PLANK),
                      (DwStrike){0.42 * i, 150 - 6 * i, 1 + 0.2 * i, 0.4, -0.5, 2500, 0});
        add_thud(loop, 0.42 * i, 0.3, 0.5);
    }
}

static void gong(DwLoop *loop) {
    dw_strike_add(loop, PLATE, DW_COUNT(PLATE), (DwStrike){0, 117, 1, 2.9, -0.2, 0, 4});
    dw_strike_add(loop, PLATE, DW_COUNT(PLATE), (DwStrike){0.01, 331, 0.6, 2.5, 0.3, 0, 7});
    dw_noise_add(loop, 2600, 1, (DwGesture){.gain = 0.15, .length = 2, .peak = 0.1, .decay = 2});
}

static void horn_blast(DwLoop *loop) {
    static const double notes[] = {58, 82, 123};
    for (int i = 0; i < DW_COUNT(notes); i++)
        dw_tone_add_section(loop, notes[i], &BRASS, 2,
                            (DwGesture){.gain = 1,
                                        .start = 0.05,
                                        .length = 2.3,
                                        .peak = 0.06,
                                        .sag = 2,
                                        .rasp = {0.4, 35}});
}

static void falling_chain(DwLoop *loop) {
    for (int link = 0; link < 22; link++) {
        const double start = 0.3 * sqrt(link), hz = dw_loop_pick(loop, 700, 1500);
        dw_strike_add(loop, PLATE, 6,
                      (DwStrike){start, hz, 0.4 + 0.03 * link, 0.3, 0.06 * link - 0.6, 0, 9});
    }
    add_thud(loop, 1.42, 0.9, 1);
}

static void screech(DwLoop *loop) {
    dw_friction_add_creak(
        loop, 1150, 520,
        (DwGesture){.gain = 1, .length = 1.5, .peak = 0.12, .travel = 1.2, .glide = 10});
    dw_tone_add(
        loop, 2350, &BOW,
        (DwGesture){.gain = 0.5, .length = 1.7, .peak = 0.2, .glide = 5, .rasp = {0.8, 60}});
}

/* Growls, wet breaths and heavy steps: mostly low, so that it carries through the muffling. */
static void monster(DwLoop *loop) {
    for (int breath = 0; breath < 3; breath++) {
        const double start = loop->seconds * breath / 3;
        dw_tone_add(loop, dw_loop_pick(loop, 52, 70), &THROAT,
                    (DwGesture){.gain = 1,
                                .start = start,
                                .length = 1.8,
                                .peak = 0.3,
                                .sag = 4,
                                .drift = {1.2, 9},
                                .rasp = {0.95, 27}});
        dw_noise_add(
            loop, 700, 2.5,
            (DwGesture){
                .gain = 0.35, .start = start + 1.7, .length = 0.9, .bend = 9, .rasp = {0.7, 22}});
    }
    for (int step = 0; step < 7; step++)
        add_thud(loop, loop->seconds * step / 7 + 0.15 * (step % 2), 0.4, 0.8);
}

/* A board creaks, and something crosses the floor above. */
static void omen(DwLoop *loop) {
    dw_friction_add_creak(loop, 420, 35,
                          (DwGesture){.gain = 0.3, .length = 1.1, .peak = 0.5, .glide = -4});
    for (int step = 0; step < 4; step++)
        dw_strike_add(loop, PLANK, 4,
                      (DwStrike){0.8 + 0.5 * step, 110 + 9 * (step % 2), 1 - 0.15 * step, 0.3,
                                 0.4 * step - 0.6, 0, 0});
}

static void (*const COMPOSERS[DW_EFFECT_COUNT])(DwLoop *loop) = {
    string_stab, door_slam, scream,  breaking_glass, piano_crash,   whisper, rush_and_hit,
    knocks,      gong,      screech, horn_blast,     falling_chain, monster, omen,
};

static void fade_ends(DwClip *clip) {
    for (int i = 0; i < 2 * clip->frames; i++) {
        const int frame = i / 2;
        const float share =
            MIN((float)frame / FADE_IN_FRAMES, (float)(clip->frames - 1 - frame) / FADE_OUT_FRAMES);
        clip->samples[i] *= MIN(share, 1);
    }
}

static void lift(DwClip *clip, float gain) {
    float peak = PEAK_LIMIT / gain;
    for (int i = 0; i < 2 * clip->frames; i++)
        peak = MAX(peak, fabsf(clip->samples[i]));
    for (int i = 0; i < 2 * clip->frames; i++)
        clip->samples[i] *= PEAK_LIMIT / peak;
}

DwClip *dw_effect_render(int effect) {
    DwClip *clip = dw_clip_new(effect == DW_EFFECT_MONSTER ? MONSTER_FRAMES : STINGER_FRAMES);
    DwLoop loop = {.samples = clip->samples,
                   .frames = clip->frames,
                   .seconds = (double)clip->frames / DW_CLIP_RATE,
                   .random = dw_random_stream((uint64_t)effect, 0, 0)};
    COMPOSERS[effect](&loop);
    if (effect != DW_EFFECT_MONSTER)
        fade_ends(clip);
    dw_loudness_match(clip);
    lift(clip, effect == DW_EFFECT_OMEN ? 1 : LIFT);
    return clip;
}
