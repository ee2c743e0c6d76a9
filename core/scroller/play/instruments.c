#include "core/base/i18n.h"
#include "core/scroller/play/music.h"
#include "core/sound/synth/noise.h"
#include "core/sound/synth/reverb.h"
#include "core/sound/synth/strike.h"
#include "core/sound/synth/tone.h"

enum {
    SCALE_STEPS = 7,
    RESTING_HEIGHT = 2, /* where the ground usually is */
    D_OF_OCTAVE_0 = 14, /* as a MIDI note */
};

static void strike(DwLoop *loop, const DwMode *modes, int count, DwStrike blow) {
    blow.hz = loop->root_hz;
    dw_strike_add(loop, modes, count, blow);
}

static void play_bass(DwLoop *loop) {
    static const DwMode modes[] = {{1, 1, 1},       {2, 0.8, 0.8},   {3, 0.5, 0.6},
                                   {4, 0.25, 0.45}, {5, 0.16, 0.35}, {7, 0.07, 0.2}};
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.gain = 0.075, .ring = 0.75});
}

static void play_choir(DwLoop *loop) {
    static const DwTimbre vowel = {
        1.3, 0, 3200, {{620, 160, 2.5}, {1050, 200, 1.5}, {2700, 300, 2}}};
    dw_tone_add_section(
        loop, loop->root_hz, &vowel, 3,
        (DwGesture){
            .gain = 0.05, .length = 0.95, .peak = 0.14, .pan = -0.2, .vibrato = {0.12, 5.2}});
}

static void play_music_box(DwLoop *loop) {
    static const DwMode modes[] = {
        {1, 1, 1}, {2, 0.08, 0.5}, {6.27, 0.2, 0.2}, {17.55, 0.05, 0.05}};
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.gain = 0.085, .ring = 1.7, .pan = 0.45});
}

static void play_harpsichord(DwLoop *loop) {
    DwMode modes[12];
    for (int i = 0; i < DW_COUNT(modes); i++) {
        const double harmonic = i + 1;
        modes[i] =
            (DwMode){harmonic, fabs(sin(0.6 * harmonic + 0.7)) / harmonic, 1 / sqrt(harmonic)};
    }
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.gain = 0.07, .ring = 1.1, .pan = -0.45});
}

static void play_bell(DwLoop *loop) {
    static const DwMode modes[] = {{0.5, 0.25, 1},    {1, 1, 0.9},       {1.19, 0.3, 0.6},
                                   {2, 0.55, 0.6},    {3.01, 0.25, 0.4}, {4.17, 0.14, 0.25},
                                   {5.43, 0.08, 0.15}};
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.gain = 0.055, .ring = 1.9, .pan = 0.2});
}

static void play_bones(DwLoop *loop) {
    static const DwMode modes[] = {
        {1, 1, 1}, {2.76, 0.6, 0.45}, {5.4, 0.35, 0.2}, {8.93, 0.2, 0.1}};
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.gain = 0.14, .ring = 0.35, .pan = -0.25});
    strike(loop, modes, DW_COUNT(modes), (DwStrike){.start = 0.055, .gain = 0.06, .ring = 0.25});
}

static void play_organ(DwLoop *loop) {
    static const DwTimbre stopped = {.slope = 1.1, .hollow = 0.7, .cutoff_hz = 2200};
    dw_tone_add(loop, loop->root_hz, &stopped,
                (DwGesture){.gain = 0.065, .length = 0.62, .peak = 0.07, .pan = 0.25});
    dw_noise_add(loop, 4 * loop->root_hz, 5,
                 (DwGesture){.gain = 0.008, .length = 0.2, .peak = 0.1});
}

static void play_saw(DwLoop *loop) {
    static const DwTimbre thin = {.slope = 2.6, .cutoff_hz = 5000};
    dw_tone_add(loop, loop->root_hz, &thin,
                (DwGesture){.gain = 0.055,
                            .length = 0.9,
                            .peak = 0.1,
                            .pan = 0.1,
                            .glide = 0.4,
                            .vibrato = {0.2, 6}});
}

static const struct {
    const char *name;
    void (*play)(DwLoop *loop);
    int octave, step; /* of the note at the resting height */
    int repeat;
} INSTRUMENTS[DW_VOICE_COUNT] = {
    [DW_VOICE_GROUND] = {N_("Plucked bass"), play_bass, 2, 0, 1},
    [DW_VOICE_PLATFORM] = {N_("Choir"), play_choir, 3, 0, 3},
    [DW_VOICE_QUESTION] = {N_("Music box"), play_music_box, 5, 0, 1},
    [DW_VOICE_BRICK] = {N_("Harpsichord"), play_harpsichord, 3, 3, 1},
    [DW_VOICE_STONE] = {N_("Bell"), play_bell, 3, 0, 1},
    [DW_VOICE_GOOMBA] = {N_("Bones"), play_bones, 4, 1, 1},
    [DW_VOICE_PIPE] = {N_("Organ"), play_organ, 3, 0, 2},
    [DW_VOICE_KOOPA] = {N_("Musical saw"), play_saw, 4, 3, 1},
};

const char *dw_music_instrument(DwVoice voice) {
    return _(INSTRUMENTS[voice].name);
}

int dw_music_repeat(DwVoice voice) {
    return INSTRUMENTS[voice].repeat;
}

double dw_music_hz(DwVoice voice, int height) {
    static const int semitones[SCALE_STEPS] = {0, 2, 3, 5, 7, 8, 11};
    while (height > DW_TOP_PITCH)
        height -= SCALE_STEPS;
    const int step =
        SCALE_STEPS * INSTRUMENTS[voice].octave + INSTRUMENTS[voice].step + height - RESTING_HEIGHT;
    const int note = D_OF_OCTAVE_0 + 12 * (step / SCALE_STEPS) + semitones[step % SCALE_STEPS];
    return 440 * exp2((note - 69) / 12.0);
}

DwClip *dw_music_render_note(DwVoice voice, int height) {
    DwClip *clip = dw_clip_new(DW_NOTE_BEATS * DW_BEAT_FRAMES);
    DwLoop loop = {.samples = clip->samples,
                   .frames = clip->frames,
                   .seconds = (double)clip->frames / DW_CLIP_RATE,
                   .root_hz = dw_music_hz(voice, height),
                   .random = dw_random_stream(0, (uint64_t)voice, 0)};
    INSTRUMENTS[voice].play(&loop);
    dw_reverb_apply(&loop, DW_SPACE_ROOM);
    /* The room's sound is circular: cut what it carries round, so that the note ends in silence. */
    for (int frame = 0; frame < DW_BEAT_FRAMES; frame++)
        for (int side = 0; side < 2; side++)
            clip->samples[2 * (clip->frames - 1 - frame) + side] *= (float)frame / DW_BEAT_FRAMES;
    return clip;
}
