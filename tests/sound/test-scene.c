#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/effects.h"
#include "core/sound/mixer.h"
#include "tests/sound/house.h"
#include "tests/sound/measure.h"

#include <math.h>
#include <stdatomic.h>

enum {
    SECOND = DW_CLIP_RATE,
    MOVE = SECOND / 50,
};

/* A cosine wave that loops in 0.1 s; at 0 Hz, what comes out is its gain. */
static DwClip *new_tone(double hz, double level) {
    DwClip *clip = dw_clip_new(SECOND / 10);
    for (int frame = 0; frame < clip->frames; frame++)
        clip->samples[2 * frame] = clip->samples[2 * frame + 1] =
            (float)(level * cos(2 * G_PI * hz * frame / SECOND));
    return clip;
}

/* Rooms 0, 1 and 2 from left to right, each 10 wide, with doors at x = 10 and 20. */
static DwSoundScene *new_row(void) {
    DwSoundScene *scene = dw_sound_scene_new(3, 2, 1);
    for (int i = 0; i < 2; i++)
        scene->openings[i] = (DwSceneOpening){i, i + 1, {10 * (i + 1), 0}};
    return scene;
}

static DwListener at(double x) {
    return (DwListener){.place = (int)(x / 10), .at = {x, 0}};
}

static DwClip *render(DwMixer *mixer, int frames) {
    DwClip *out = dw_clip_new(frames);
    dw_mixer_render(mixer, out->samples, frames);
    return out;
}

/* The RMS level of one side, or of both if `side` is -1. */
static double level_of(const DwClip *clip, int side) {
    double power = 0;
    for (int i = 0; i < 2 * clip->frames; i++)
        power += side < 0        ? pow(clip->samples[i], 2) / 2
                 : i % 2 == side ? pow(clip->samples[i], 2)
                                 : 0;
    return sqrt(power / clip->frames);
}

static double next_level(DwMixer *mixer, int frames, int side) {
    g_autoptr(DwClip) out = render(mixer, frames);
    return level_of(out, side);
}

static double settled_level(const DwSoundScene *scene, DwListener listener, DwClipStore *store,
                            int side) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    dw_mixer_set_scene(mixer, scene, &listener, store);
    next_level(mixer, 3 * SECOND / 4, side);
    return next_level(mixer, SECOND / 10, side);
}

static void test_gains(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClip) half = new_tone(0, 0.5);
    scene->places[1].clip = half;
    /* (e^(-d/2.5) - e^-4.8) / (1 - e^-4.8), at d tiles from the door. */
    static const double gains[][2] = {{15, 1},     {10, 1},        {9.999, 0.9996}, {7.5, 0.3626},
                                      {5, 0.1282}, {22.5, 0.3626}, {0, 0.0102}};
    for (int i = 0; i < DW_COUNT(gains); i++)
        g_assert_cmpfloat_with_epsilon(settled_level(scene, at(gains[i][0]), NULL, -1),
                                       gains[i][1] / 2, 2e-4);
}

static void test_panning_and_muffling(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClip) low = new_tone(100, 0.5);
    scene->places[1].clip = low;
    DwListener listener = at(5);
    g_assert_cmpfloat(settled_level(scene, listener, NULL, 1), >,
                      3 * settled_level(scene, listener, NULL, 0));
    listener.facing = G_PI;
    g_assert_cmpfloat(settled_level(scene, listener, NULL, 0), >,
                      3 * settled_level(scene, listener, NULL, 1));
    listener.facing = G_PI_2;
    const double bass = settled_level(scene, listener, NULL, 0);
    g_assert_cmpfloat_with_epsilon(bass, settled_level(scene, listener, NULL, 1), 1e-5);
    g_autoptr(DwClip) high = new_tone(6000, 0.5);
    scene->places[1].clip = high;
    g_assert_cmpfloat(settled_level(scene, listener, NULL, 0), <, bass / 8);
    g_assert_cmpfloat_with_epsilon(settled_level(scene, at(15), NULL, 0), 0.5 / G_SQRT2, 1e-3);
}

static void test_both_sides_of_a_door_agree(void) {
    int path[9];
    g_autoptr(DwSoundScene) scene = dw_test_house(3, path);
    for (int i = 0; i < scene->place_count; i++)
        scene->places[i].area = 6 + 10 * i;
    for (const DwSceneOpening *door = scene->openings;
         door < scene->openings + scene->opening_count; door++) {
        DwHearing near, far;
        dw_sound_scene_hear(scene, &(DwListener){door->a, door->at, 1}, &near);
        dw_sound_scene_hear(scene, &(DwListener){door->b, door->at, 1}, &far);
        g_assert_cmpfloat_with_epsilon(near.area, far.area, 1e-9);
        int matched = 0;
        for (const DwHeard *a = near.heard; a < near.heard + near.count; a++) {
            for (const DwHeard *b = far.heard; b < far.heard + far.count; b++) {
                matched +=
                    a->index == b->index && a->is_monster == b->is_monster &&
                    fabs(a->gain - b->gain) + fabs(a->pan - b->pan) + fabs(a->muffle - b->muffle) <
                        1e-9;
            }
        }
        g_assert_cmpint(matched, ==, 9 + 3);
    }
}

static void test_walking_and_jumping_never_click(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(GPtrArray) clips = g_ptr_array_new_with_free_func((GDestroyNotify)dw_clip_unref);
    for (int i = 0; i < 3; i++) {
        g_ptr_array_add(clips, scene->places[i].clip = new_tone(110 + 70 * i, 0.2));
        scene->places[i].area = 10 + 90 * i;
    }
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) out = dw_clip_new(500 * MOVE);
    DwRandom random = dw_random_stream(1, 0, 0);
    for (int move = 0; move < 500; move++) {
        const DwListener listener = at(move < 300 ? 0.1 * move : 30 * dw_random_unit(&random));
        dw_mixer_set_scene(mixer, move % 50 == 49 ? NULL : scene, &listener, NULL);
        dw_mixer_render(mixer, out->samples + 2 * move * MOVE, MOVE);
    }
    /* A step in gain of 1% would put a kink of 0.006 in one of these tones. */
    for (int frame = 2; frame < out->frames - 2; frame++)
        g_assert_cmpfloat(dw_measure_kink(out, out->frames, frame), <, 0.0015);
    g_assert_cmpfloat(level_of(out, -1), >, 0.1);
}

static void test_limiter(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClip) loud = new_tone(200, 4);
    scene->places[0].clip = loud;
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    dw_mixer_set_scene(mixer, scene, &(DwListener){0}, NULL);
    g_autoptr(DwClip) rising = render(mixer, SECOND);
    for (int i = 0; i < 2 * SECOND; i++)
        g_assert_cmpfloat(fabsf(rising->samples[i]), <, 0.8901);
    g_autoptr(DwClip) held = render(mixer, SECOND / 10);
    g_autofree double *spectrum = dw_measure_spectrum(held);
    g_assert_cmpfloat(spectrum[20], >, 0.9999);
    g_autoptr(DwClip) quiet = new_tone(0, 0.5);
    scene->places[0].clip = quiet;
    dw_mixer_set_scene(mixer, scene, &(DwListener){0}, NULL);
    next_level(mixer, 2 * SECOND, -1);
    g_assert_cmpfloat_with_epsilon(next_level(mixer, 100, -1), 0.5, 1e-3);
}

static double echo_of(double area) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClip) tone = new_tone(700, 0.2);
    scene->places[0].clip = tone;
    scene->places[0].area = area;
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    dw_mixer_set_scene(mixer, scene, &(DwListener){0}, NULL);
    next_level(mixer, SECOND, -1);
    dw_mixer_set_scene(mixer, NULL, NULL, NULL);
    next_level(mixer, SECOND * 3 / 4, -1);
    g_assert_false(dw_mixer_is_silent(mixer));
    const double echo = next_level(mixer, SECOND / 10, -1);
    next_level(mixer, 4 * SECOND, -1);
    g_assert_true(dw_mixer_is_silent(mixer));
    return echo;
}

static void test_large_rooms_echo_longer(void) {
    const double closet = echo_of(6), parlour = echo_of(30), hall = echo_of(200);
    g_assert_cmpfloat(parlour, >, 3 * closet);
    g_assert_cmpfloat(hall, >, 3 * parlour);
}

static void test_clip_takes_over(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClip) room = new_tone(0, 0.8);
    scene->places[0].clip = room;
    g_autoptr(DwClip) preview = new_tone(0, 0.7);
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    dw_mixer_set_scene(mixer, scene, &(DwListener){0}, NULL);
    next_level(mixer, SECOND, -1);
    dw_mixer_play(mixer, preview);
    g_autoptr(DwClip) fade = render(mixer, SECOND);
    for (int i = 0; i < 2 * SECOND; i++)
        g_assert_cmpfloat_with_epsilon(fade->samples[i], 0.75, 0.0501);
    g_assert_cmpfloat_with_epsilon(next_level(mixer, 100, -1), 0.7, 1e-6);
}

static DwClipStore *new_store(void) {
    return dw_clip_store_new(dw_library_builtin(), DW_LOAD_AT_ONCE, DW_CLIP_STORE_BYTES);
}

static void test_monster_is_heard_first(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClipStore) store = new_store();
    scene->monsters[0] = (DwSceneMonster){2, {24, 0}};
    g_assert_cmpfloat(settled_level(scene, at(2), store, -1), <, 1e-9);
    const double next_door = settled_level(scene, at(16), store, -1);
    g_assert_cmpfloat(next_door, >, 0.005);
    g_assert_cmpfloat(settled_level(scene, at(22), store, -1), >, 2 * next_door);
}

static double visit(DwMixer *mixer, const DwSoundScene *scene, double x, DwClipStore *store,
                    int seconds) {
    const DwListener listener = at(x);
    dw_mixer_set_scene(mixer, scene, &listener, store);
    return next_level(mixer, seconds * SECOND, -1);
}

static void test_stingers_fire_on_entry(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClipStore) store = new_store();
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    scene->places[1].stingers = 1;
    g_assert_cmpfloat(visit(mixer, scene, 9.9, store, 1), <, 1e-9);
    g_assert_cmpfloat(visit(mixer, scene, 10.1, store, 4), >, 0.01);
    visit(mixer, scene, 9.9, store, 0);
    g_assert_cmpfloat(visit(mixer, scene, 10.1, store, 2), <, 1e-6);
    g_assert_cmpfloat(visit(mixer, scene, 12, store, 1), <, 1e-6);
    visit(mixer, scene, 9.9, store, 0);
    g_assert_cmpfloat(visit(mixer, scene, 10.1, store, 3), >, 0.01);
}

static void test_a_game_fires_its_own_stingers(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwClipStore) store = new_store();
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    scene->places[1].stingers = 1;
    /* The count falls when the game begins again. */
    static const int counts[] = {0, 1, 1, 0, 1};
    for (int i = 0; i < DW_COUNT(counts); i++) {
        const DwListener listener = {1, {12, 0}, .in_game = true, .stinger_count = counts[i]};
        dw_mixer_set_scene(mixer, scene, &listener, store);
        g_assert_cmpint(next_level(mixer, 2 * SECOND, -1) > 0.005, ==, i == 1 || i == 4);
        next_level(mixer, 2 * SECOND, -1);
    }
}

static void test_effects(void) {
    for (int effect = 0; effect < DW_EFFECT_COUNT; effect++) {
        g_autoptr(DwClip) clip = dw_effect_render(effect);
        g_assert_cmpfloat_with_epsilon(dw_measure_loudness(clip),
                                       effect == DW_EFFECT_OMEN ? -24.5 : -19.5, 2);
        for (int i = 0; i < 2 * clip->frames; i++)
            g_assert_cmpfloat(fabsf(clip->samples[i]), <, 0.85);
        if (effect != DW_EFFECT_MONSTER)
            g_assert_true(clip->samples[0] == 0 && clip->samples[2 * clip->frames - 1] == 0);
    }
}

typedef struct {
    DwMixer *mixer;
    atomic_int blocks;
    atomic_bool stop;
    float peak;
} Renderer;

static void *render_until_stopped(void *data) {
    Renderer *renderer = data;
    float block[2 * 100], last = 0;
    while (!atomic_load(&renderer->stop)) {
        dw_mixer_render(renderer->mixer, block, 100);
        g_assert_cmpfloat(fabsf(block[0] - last), <, 0.002);
        last = block[2 * 99];
        for (int i = 0; i < DW_COUNT(block); i++) {
            g_assert_true(isfinite(block[i]));
            renderer->peak = MAX(renderer->peak, fabsf(block[i]));
        }
        atomic_fetch_add(&renderer->blocks, 1);
    }
    return NULL;
}

/* Each clip is dropped as soon as it is set, so the mixer alone keeps it from being freed. */
static void test_two_threads(void) {
    g_autoptr(DwSoundScene) scene = new_row();
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    Renderer renderer = {.mixer = mixer};
    GThread *thread = g_thread_new("render", render_until_stopped, &renderer);
    while (atomic_load(&renderer.blocks) < 3000) {
        g_autoptr(DwClip) clip = new_tone(0, 0.1);
        scene->places[0].clip = clip;
        dw_mixer_set_scene(mixer, scene, &(DwListener){0}, NULL);
    }
    dw_mixer_set_scene(mixer, NULL, NULL, NULL);
    while (!dw_mixer_is_silent(mixer))
        g_thread_yield();
    atomic_store(&renderer.stop, true);
    g_thread_join(thread);
    /* The tone was heard, and its copies did not pile up. */
    g_assert_cmpfloat(renderer.peak, >, 0.01);
    g_assert_cmpfloat(renderer.peak, <, 0.3);
    float block[2 * 100];
    dw_mixer_render(mixer, block, 100);
    for (int i = 0; i < DW_COUNT(block); i++)
        g_assert_cmpfloat(fabsf(block[i]), <, 1e-4);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scene/gains", test_gains);
    g_test_add_func("/scene/panning-and-muffling", test_panning_and_muffling);
    g_test_add_func("/scene/both-sides-of-a-door-agree", test_both_sides_of_a_door_agree);
    g_test_add_func("/scene/walking-and-jumping-never-click", test_walking_and_jumping_never_click);
    g_test_add_func("/scene/limiter", test_limiter);
    g_test_add_func("/scene/large-rooms-echo-longer", test_large_rooms_echo_longer);
    g_test_add_func("/scene/clip-takes-over", test_clip_takes_over);
    g_test_add_func("/scene/monster-is-heard-first", test_monster_is_heard_first);
    g_test_add_func("/scene/a-game-fires-its-own-stingers", test_a_game_fires_its_own_stingers);
    g_test_add_func("/scene/stingers-fire-on-entry", test_stingers_fire_on_entry);
    g_test_add_func("/scene/effects", test_effects);
    g_test_add_func("/scene/two-threads", test_two_threads);
    return g_test_run();
}
