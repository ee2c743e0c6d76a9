/* Tones shaped by the resonances of vowels. */
#include "core/sound/synth/instruments.h"

#include "core/sound/synth/noise.h"
#include "core/sound/synth/tone.h"

static const DwTimbre HUM = {1.7, 0, 1100, {{260, 160, 3}, {2300, 400, 2}}};
static const DwTimbre OO = {1.6, 0, 2800, {{330, 130, 7}, {780, 140, 5}, {2600, 260, 3}}};
static const DwTimbre OH = {1.4, 0, 3200, {{460, 130, 8}, {830, 140, 7}, {2700, 260, 6}}};
static const DwTimbre AH = {
    1.3, 0, 4200, {{740, 160, 8}, {1150, 170, 8}, {2800, 260, 9}, {3600, 300, 6}}};
static const DwTimbre EE = {
    1.2, 0, 4800, {{320, 110, 5}, {2250, 240, 12}, {3000, 300, 12}, {3900, 300, 6}}};

/* Singers on one note, with the unsteadiness of voices and the air that escapes with them. */
static void sing(DwLoop *loop, double semitones, const DwTimbre *vowel, int singers,
                 DwGesture gesture) {
    if (gesture.vibrato.depth == 0)
        gesture.vibrato = (DwModulation){0.13, 5.2};
    if (gesture.drift.depth == 0)
        gesture.drift = (DwModulation){0.14, 7};
    if (gesture.gust.depth == 0)
        gesture.gust = (DwModulation){0.25, 3};
    dw_tone_add_section(loop, dw_loop_hz(loop, semitones), vowel, singers, gesture);
    dw_noise_add(loop, vowel->formants[1].hz, 3,
                 (DwGesture){.gain = (vowel == &HUM ? 0.012 : 0.045) * gesture.gain,
                             .start = gesture.start - 0.15,
                             .length = gesture.length,
                             .peak = gesture.peak,
                             .pan = gesture.pan});
}

void dw_compose_distant_vespers(DwLoop *loop) {
    sing(loop, -12, &HUM, 2, (DwGesture){.gain = 0.6, .swell = {0.3, 0.1}});
    sing(loop, 0, &OO, 3, (DwGesture){.gain = 1, .start = -1, .length = 12});
    sing(loop, 7, &OO, 2, (DwGesture){.gain = 0.45, .start = 3, .length = 9, .pan = 0.5});
    sing(loop, 5, &OH, 2, (DwGesture){.gain = 0.45, .length = 5, .pan = -0.5});
    sing(loop, 4, &OO, 2, (DwGesture){.gain = 0.45, .start = 4, .length = 6, .pan = -0.5});
}

void dw_compose_someone_humming(DwLoop *loop) {
    static const struct {
        double start, length, semitones;
    } tune[] = {{0, 1.7, 0},   {1.3, 1.1, 3}, {2.1, 1.1, 2}, {2.9, 2, 0},
                {5.2, 1.2, 7}, {6.1, 1, 3},   {6.8, 2.3, 0}};
    for (int i = 0; i < DW_COUNT(tune); i++)
        sing(loop, tune[i].semitones, &HUM, 1,
             (DwGesture){.gain = 1,
                         .start = tune[i].start,
                         .length = tune[i].length,
                         .peak = 0.3,
                         .pan = -0.6 + 0.2 * i,
                         .glide = 0.9,
                         .sag = 0.4,
                         .vibrato = {0.2, 5.5}});
    sing(loop, -24, &OO, 2, (DwGesture){.gain = 0.2, .swell = {0.5, 0.1}});
    dw_noise_add_air(loop, 700, 0.035);
}

void dw_compose_crypt_chant(DwLoop *loop) {
    const DwTimbre *const vowels[] = {&OH, &AH, &OO, &EE};
    for (int i = 0; i < DW_COUNT(vowels); i++) {
        sing(loop, 0, vowels[i], 3,
             (DwGesture){.gain = 1,
                         .start = 2.25 * i,
                         .length = 3,
                         .peak = 0.25,
                         .glide = 1,
                         .vibrato = {0.06, 4.5},
                         .rasp = {0.25, 35}});
        sing(loop, i == 2 ? 13 : 12, vowels[i], 2,
             (DwGesture){.gain = 0.5,
                         .start = 2.25 * i + 0.1,
                         .length = 2.8,
                         .peak = 0.3,
                         .pan = i % 2 ? 0.5 : -0.5,
                         .glide = 1});
    }
    sing(loop, 0, &HUM, 2, (DwGesture){.gain = 0.6});
}

void dw_compose_the_mourners(DwLoop *loop) {
    static const double cries[] = {8, 3, 6, 1, 11};
    sing(loop, 0, &OH, 3, (DwGesture){.gain = 0.9, .swell = {0.4, 0.25}});
    sing(loop, -13, &OO, 2, (DwGesture){.gain = 0.35, .start = 2, .length = 7});
    for (int i = 0; i < DW_COUNT(cries); i++)
        sing(loop, cries[i], i % 2 ? &OH : &AH, 2,
             (DwGesture){.gain = 0.75,
                         .start = 1.6 * i + dw_loop_pick(loop, 0, 0.5),
                         .length = 2.7,
                         .peak = 0.3,
                         .pan = i % 2 ? 0.6 : -0.6,
                         .glide = 2,
                         .sag = 6,
                         .vibrato = {0.4, 6},
                         .swell = {0.4, 4.5}});
}

void dw_compose_cloud_of_voices(DwLoop *loop) {
    static const double cluster[] = {-11, 1, 2.5, -1, 6, 13, 11, 14.5};
    sing(loop, 0, &OO, 2, (DwGesture){.gain = 0.9, .gust = {0.4, 1}});
    sing(loop, 12, &AH, 2, (DwGesture){.gain = 0.6, .gust = {0.6, 1}});
    sing(loop, -24, &OH, 2, (DwGesture){.gain = 0.6, .rasp = {0.6, 30}});
    for (int i = 0; i < DW_COUNT(cluster); i++)
        sing(loop, cluster[i], i % 3 ? &AH : &EE, 2,
             (DwGesture){.gain = 0.6,
                         .start = i,
                         .length = 4.5,
                         .peak = 0.7,
                         .pan = i % 2 ? 0.6 : -0.6,
                         .glide = i % 2 ? 3 : -3,
                         .sag = -1.5,
                         .drift = {0.5, 3},
                         .vibrato = {0.3, 6.5}});
}

void dw_compose_the_damned(DwLoop *loop) {
    static const double screams[] = {12, 18, 13, 7, 17, 12, 20};
    sing(loop, 0, &AH, 3, (DwGesture){.gain = 1.1, .vibrato = {0.25, 7}, .rasp = {0.6, 70}});
    sing(loop, -36, &AH, 2, (DwGesture){.gain = 0.7, .drift = {0.4, 5}, .rasp = {0.9, 38}});
    for (int i = 0; i < DW_COUNT(screams); i++)
        sing(loop, screams[i], i % 3 ? &AH : &EE, 2,
             (DwGesture){.gain = 0.95,
                         .start = 0.85 * i + dw_loop_pick(loop, 0, 0.4),
                         .length = dw_loop_pick(loop, 1.3, 2.4),
                         .peak = 0.3,
                         .pan = i % 2 ? 0.65 : -0.65,
                         .glide = 7,
                         .sag = 8,
                         .drift = {0.7, 45},
                         .vibrato = {0.4, 7.5},
                         .rasp = {0.95, 130}});
    dw_noise_add(loop, 3000, 2,
                 (DwGesture){.gain = 0.18, .gust = {0.9, 2}, .rasp = {0.8, 70}, .bend = 5});
}
