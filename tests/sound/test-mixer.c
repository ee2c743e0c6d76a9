#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/feed.h"
#include "core/sound/mixer.h"
#include "tests/sound/measure.h"

#include <math.h>
#include <stdatomic.h>

enum {
    FADE = DW_MIXER_FADE_FRAMES
};

/* A constant clip, so that what comes out is its gain. */
static DwClip *new_level(float left, float right) {
    DwClip *clip = dw_clip_new(1000);
    for (int frame = 0; frame < clip->frames; frame++) {
        clip->samples[2 * frame] = left;
        clip->samples[2 * frame + 1] = right;
    }
    return clip;
}

static DwClip *render(DwMixer *mixer, int frames) {
    DwClip *out = dw_clip_new(frames);
    dw_mixer_render(mixer, out->samples, frames);
    return out;
}

static void skip(DwMixer *mixer, int frames) {
    dw_clip_unref(render(mixer, frames));
}

static void play_level(DwMixer *mixer, float left, float right) {
    g_autoptr(DwClip) clip = new_level(left, right);
    dw_mixer_play(mixer, clip);
}

static void test_cross_fade(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    play_level(mixer, 1, 0);
    skip(mixer, FADE);
    play_level(mixer, 0, 1);
    g_autoptr(DwClip) out = render(mixer, FADE + 10);
    for (int frame = 0; frame < out->frames; frame++)
        g_assert_cmpfloat_with_epsilon(hypotf(out->samples[2 * frame], out->samples[2 * frame + 1]),
                                       1, 1e-5);
    g_assert_cmpfloat(out->samples[0], ==, 1);
    /* A third of the way through, the gains are the cosine and sine of 30 degrees. */
    g_assert_cmpfloat_with_epsilon(out->samples[2 * FADE / 3], 0.866025, 1e-5);
    g_assert_cmpfloat_with_epsilon(out->samples[2 * FADE / 3 + 1], 0.5, 1e-5);
    g_assert_cmpfloat(out->samples[2 * FADE], ==, 0);
}

static void test_cut_seeks_within_a_clip(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) ramp = dw_clip_new(10000);
    for (int frame = 0; frame < ramp->frames; frame++)
        ramp->samples[2 * frame] = (float)frame / 20000;
    dw_mixer_cut_to(mixer, ramp, 0);
    skip(mixer, 3000);
    dw_mixer_cut_to(mixer, ramp, 0.5);
    /* 50 ms are 2,400 frames, after which only the new position is heard. */
    g_autoptr(DwClip) out = render(mixer, 2500);
    g_assert_cmpfloat_with_epsilon(out->samples[0], 0.15, 1e-6);
    g_assert_cmpfloat_with_epsilon(out->samples[2 * 2400], 0.37, 1e-6);
    g_assert_cmpfloat_with_epsilon(dw_mixer_position(mixer), 0.75, 1e-6);
}

static void test_interrupted_fade_keeps_power(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) left = new_level(1, 0);
    g_autoptr(DwClip) right = new_level(0, 1);
    dw_mixer_play(mixer, left);
    skip(mixer, FADE);
    for (int turn = 0; turn < 40; turn++) {
        dw_mixer_play(mixer, turn % 2 ? left : right);
        g_autoptr(DwClip) out = render(mixer, 500 * turn + 1);
        for (int frame = 0; frame < out->frames; frame++)
            g_assert_cmpfloat_with_epsilon(
                hypotf(out->samples[2 * frame], out->samples[2 * frame + 1]), 1, 1e-4);
    }
}

static void test_loops_and_reports_position(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) ramp = dw_clip_new(1000);
    for (int frame = 0; frame < ramp->frames; frame++)
        ramp->samples[2 * frame] = (float)frame / 1000;
    dw_mixer_play(mixer, ramp);
    skip(mixer, 40250);
    g_assert_cmpfloat(dw_mixer_position(mixer), ==, 0.25);
    dw_mixer_play(mixer, ramp);
    g_autoptr(DwClip) out = render(mixer, 2000);
    for (int frame = 0; frame < out->frames; frame++)
        g_assert_cmpfloat(out->samples[2 * frame], ==, ramp->samples[2 * ((frame + 250) % 1000)]);
    play_level(mixer, 0, 0);
    g_assert_cmpfloat(dw_mixer_position(mixer), ==, 0);
    skip(mixer, 500);
    g_assert_cmpfloat(dw_mixer_position(mixer), ==, 0.5);
}

static void test_silence(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) empty = dw_clip_new(0);
    dw_mixer_play(mixer, empty);
    g_assert_true(dw_mixer_is_silent(mixer));
    play_level(mixer, 1, 1);
    g_assert_false(dw_mixer_is_silent(mixer));
    skip(mixer, FADE);
    dw_mixer_play(mixer, NULL);
    skip(mixer, FADE - 1);
    g_assert_false(dw_mixer_is_silent(mixer));
    g_autoptr(DwClip) out = render(mixer, 2);
    g_assert_true(dw_mixer_is_silent(mixer));
    g_assert_cmpfloat(out->samples[0], <, 1e-3);
    g_assert_cmpfloat(out->samples[2], ==, 0);
}

static void test_volume(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    dw_mixer_set_volume(mixer, 0);
    play_level(mixer, 0.5F, 0.5F);
    g_autoptr(DwClip) muted = render(mixer, FADE);
    for (int i = 0; i < 2 * FADE; i++)
        g_assert_cmpfloat(muted->samples[i], ==, 0);
    dw_mixer_set_volume(mixer, 7);
    g_autoptr(DwClip) rising = render(mixer, FADE);
    g_assert_cmpfloat(rising->samples[0], <, 0.001);
    g_assert_cmpfloat(rising->samples[2 * FADE - 1], ==, 0.5);
}

static void test_any_rate_of_calls_is_smooth(void) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        g_autoptr(DwMixer) mixer = dw_mixer_new();
        float last = 0;
        for (int call = 0; call < 150; call++) {
            if (dw_random_chance(&random, 0.1))
                dw_mixer_play(mixer, NULL);
            else if (dw_random_chance(&random, 0.1))
                dw_mixer_set_volume(mixer, dw_random_unit(&random));
            else
                play_level(mixer, dw_random_chance(&random, 0.5) ? 0.2F : -0.2F, 0);
            g_autoptr(DwClip) out = render(mixer, dw_random_below(&random, 8 << seed));
            for (int frame = 0; frame < out->frames; frame++) {
                g_assert_cmpfloat(fabsf(out->samples[2 * frame] - last), <, 0.001);
                last = out->samples[2 * frame];
            }
        }
        dw_mixer_set_volume(mixer, 1);
        play_level(mixer, 0.75F, 0);
        skip(mixer, FADE);
        skip(mixer, FADE);
        g_autoptr(DwClip) end = render(mixer, 1);
        g_assert_cmpfloat(end->samples[0], ==, 0.75);
    }
}

typedef struct {
    DwMixer *mixer;
    atomic_int blocks;
    atomic_bool stop;
} Renderer;

static void *render_until_stopped(void *data) {
    Renderer *renderer = data;
    float block[2 * 512], last = 0;
    while (!atomic_load(&renderer->stop)) {
        dw_mixer_render(renderer->mixer, block, 512);
        g_assert_cmpfloat(fabsf(block[0] - last), <, 0.001);
        last = block[2 * 511];
        atomic_fetch_add(&renderer->blocks, 1);
    }
    return NULL;
}

static void test_two_threads(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    Renderer renderer = {.mixer = mixer};
    GThread *thread = g_thread_new("render", render_until_stopped, &renderer);
    while (atomic_load(&renderer.blocks) < 1000)
        play_level(mixer, 0.1F, 0.1F);
    dw_mixer_play(mixer, NULL);
    while (!dw_mixer_is_silent(mixer))
        g_thread_yield();
    atomic_store(&renderer.stop, true);
    g_thread_join(thread);
    g_autoptr(DwClip) out = render(mixer, 1);
    g_assert_cmpfloat(out->samples[0], ==, 0);
}

static void test_feed_keeps_pitch(void) {
    static const int rates[] = {22050, 44100, 48000, 96000};
    g_autoptr(DwClip) tone = dw_clip_new(48);
    for (int frame = 0; frame < tone->frames; frame++)
        tone->samples[2 * frame] = (float)sin(2 * G_PI * frame / 48) / 2;
    for (int i = 0; i < DW_COUNT(rates); i++) {
        g_autoptr(DwMixer) mixer = dw_mixer_new();
        g_autoptr(DwFeed) feed = dw_feed_new(mixer, rates[i], 2);
        g_autoptr(DwClip) second = dw_clip_new(rates[i]);
        dw_mixer_play(mixer, tone);
        dw_feed_render(feed, second->samples, second->frames);
        for (int done = 0; done < second->frames; done += 333)
            dw_feed_render(feed, second->samples + 2 * done, MIN(333, second->frames - done));
        g_autofree double *spectrum = dw_measure_spectrum(second);
        g_assert_cmpfloat(1 - spectrum[1000], <, 1e-8);
    }
}

static void test_feed_in_mono(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_assert_null(dw_feed_new(mixer, 0, 1));
    g_autoptr(DwFeed) feed = dw_feed_new(mixer, 44100, 1);
    g_autofree float *samples = DW_NEW(float, 44100);
    play_level(mixer, 0.5F, 0.25F);
    dw_feed_render(feed, samples, 44100);
    g_assert_cmpfloat_with_epsilon(samples[44099], 0.375, 1e-4);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mixer/cut", test_cut_seeks_within_a_clip);
    g_test_add_func("/mixer/cross-fade", test_cross_fade);
    g_test_add_func("/mixer/interrupted-fade-keeps-power", test_interrupted_fade_keeps_power);
    g_test_add_func("/mixer/loops-and-reports-position", test_loops_and_reports_position);
    g_test_add_func("/mixer/silence", test_silence);
    g_test_add_func("/mixer/volume", test_volume);
    g_test_add_func("/mixer/any-rate-of-calls-is-smooth", test_any_rate_of_calls_is_smooth);
    g_test_add_func("/mixer/two-threads", test_two_threads);
    g_test_add_func("/feed/keeps-pitch", test_feed_keeps_pitch);
    g_test_add_func("/feed/mono", test_feed_in_mono);
    return g_test_run();
}
