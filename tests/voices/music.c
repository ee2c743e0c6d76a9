#include "core/scroller/play/music.h"
#include "core/base/memory.h"
#include "tests/voices/suites.h"

#include <complex.h>
#include <math.h>

/* The strength of one frequency during a beat, under a Hann window. */
static double strength(const DwClip *clip, int beat, int beats, double hz) {
    const int frames = beats * DW_BEAT_FRAMES;
    const float *samples = clip->samples + 2 * beat * DW_BEAT_FRAMES;
    double complex sum = 0;
    for (int i = 0; i < frames; i += 2)
        sum += (samples[2 * i] + samples[2 * i + 1]) * (1 - cos(2 * G_PI * i / frames)) *
               cexp(2 * G_PI * I * hz * i / DW_CLIP_RATE);
    return cabs(sum) / frames;
}

static double peak(const DwClip *clip, int beat, int beats) {
    float highest = 0;
    for (int i = 2 * beat * DW_BEAT_FRAMES; i < 2 * (beat + beats) * DW_BEAT_FRAMES; i++)
        highest = MAX(highest, fabsf(clip->samples[i]));
    return highest;
}

static void heights_climb_d_harmonic_minor(void) {
    /* C sharp 2, then D2 up to D3, from a table of equal temperament. */
    static const double table[] = {69.30,  73.42,  82.41,  87.31, 98.00,
                                   110.00, 116.54, 138.59, 146.83};
    for (int i = 0; i < DW_COUNT(table); i++)
        g_assert_cmpfloat_with_epsilon(dw_music_hz(DW_VOICE_GROUND, i + 1), table[i], 0.01);
    g_assert_cmpfloat_with_epsilon(dw_music_hz(DW_VOICE_GROUND, 23), 293.66, 0.01);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        g_assert_cmpfloat(dw_music_hz(voice, DW_SCROLLER_MAX_HEIGHT), <, 5000);
}

static void each_instrument_sounds_its_pitch(void) {
    /* At height 6: A2, A3, A5, D4, A3, B flat 4, A3, D5. */
    static const double table[DW_VOICE_COUNT] = {110, 220, 880, 293.66, 220, 466.16, 220, 587.33};
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        g_autoptr(DwClip) note = dw_music_render_note(voice, 6);
        const double own = strength(note, 0, 3, table[voice]);
        g_assert_cmpfloat(own, >, 0.001);
        g_assert_cmpfloat(own, >, 3 * strength(note, 0, 3, table[voice] * 1.0595));
        g_assert_cmpfloat(own, >, 3 * strength(note, 0, 3, table[voice] / 1.0595));
        g_assert_cmpfloat(peak(note, DW_NOTE_BEATS - 1, 1), <, 0.003 * peak(note, 0, 3));
    }
}

static void a_column_is_a_beat_and_a_muted_voice_is_silent(void) {
    g_autoptr(DwScroller) level = dw_scroller_new(12, 8);
    dw_scroller_set_cell(level, 3, 6, dw_voice_cell(DW_VOICE_QUESTION));
    dw_scroller_set_cell(level, 8, 6, dw_voice_cell(DW_VOICE_BRICK));
    g_autoptr(DwOrchestra) orchestra = dw_orchestra_new();
    g_autoptr(DwClip) both = dw_orchestra_play(orchestra, level, DW_ALL_VOICES, (DwColumns){0, 11});
    g_assert_cmpint(both->frames, ==, 2 * 48000);
    g_assert_cmpfloat(peak(both, 0, 3), ==, 0);
    g_assert_cmpfloat(strength(both, 3, 1, 880), >, 0.02);
    g_assert_cmpfloat(strength(both, 8, 1, 293.66), >, 50 * strength(both, 7, 1, 293.66));
    g_autoptr(DwClip) bricks =
        dw_orchestra_play(orchestra, level, 1U << DW_VOICE_BRICK, (DwColumns){0, 11});
    g_assert_cmpfloat(peak(bricks, 0, 8), ==, 0);
    g_assert_cmpfloat(peak(bricks, 8, 1), >, 0.02);
}

static void a_crowded_piece_joins_up_and_never_clips(void) {
    g_autoptr(DwScroller) level = dw_scroller_new(40, 10);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        for (int x = 0; x < level->width; x++)
            dw_scroller_set_cell(level, x, 1 + voice + x % 2, dw_voice_cell(voice));
    g_autoptr(DwOrchestra) orchestra = dw_orchestra_new();
    g_autoptr(DwClip) whole =
        dw_orchestra_play(orchestra, level, DW_ALL_VOICES, (DwColumns){0, 39});
    g_autoptr(DwClip) rest =
        dw_orchestra_play(orchestra, level, DW_ALL_VOICES, (DwColumns){23, 39});
    const gsize size = 2 * sizeof(float) * (gsize)rest->frames;
    g_assert_cmpmem(whole->samples + 2 * 23 * DW_BEAT_FRAMES, size, rest->samples, size);
    g_assert_cmpfloat(peak(whole, 0, 40), >, 0.6);
    g_assert_cmpfloat(peak(whole, 0, 40), <, 0.891);
}

void add_music_tests(void) {
    g_test_add_func("/music/scale", heights_climb_d_harmonic_minor);
    g_test_add_func("/music/instruments", each_instrument_sounds_its_pitch);
    g_test_add_func("/music/beats", a_column_is_a_beat_and_a_muted_voice_is_silent);
    g_test_add_func("/music/crowd", a_crowded_piece_joins_up_and_never_clips);
}
