#include "core/sound/walk.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/workers.h"
#include "core/sound/files/encoder.h"
#include "core/sound/mixer.h"

#include <math.h>

enum {
    MOVES_A_SECOND = 50,
    MOVE_FRAMES = DW_CLIP_RATE / MOVES_A_SECOND,
    SECOND_SAMPLES = 2 * DW_CLIP_RATE,
    /* Preloading cannot be cancelled, so it covers only about 16 places. */
    PRELOADED_WAYPOINTS = 33,
    FADE_MOVES = 2 * MOVES_A_SECOND,
};

/* `moves_left` counts this one. */
static void fade_out(float *stereo, int moves_left) {
    for (int i = 0; moves_left <= FADE_MOVES && i < 2 * MOVE_FRAMES; i++) {
        const int frames_left = moves_left * MOVE_FRAMES - 1 - i / 2;
        const float share = (float)frames_left / (FADE_MOVES * MOVE_FRAMES);
        stereo[i] *= share * share * (3 - 2 * share);
    }
}

static DwListener go_to(const DwWalk *walk, DwSoundScene *scene, double seconds) {
    double step = 0;
    const DwListener listener = dw_walk_listener(walk, seconds, &step);
    dw_sound_scene_set_step(scene, step, &listener);
    return listener;
}

/* Loading takes longer than mixing, and unlike mixing it can use every core. */
static void preload(const DwWalk *walk, DwSoundScene *scene, DwClipStore *store) {
    g_autoptr(GArray) sounds = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < MIN(walk->count, PRELOADED_WAYPOINTS); i++) {
        const DwListener listener = go_to(walk, scene, walk->waypoints[i].seconds);
        DwHearing hearing;
        dw_sound_scene_hear(scene, &listener, &hearing);
        for (const DwHeard *heard = hearing.heard; heard < hearing.heard + hearing.count; heard++)
            if (!heard->is_monster && !scene->places[heard->index].clip)
                g_array_append_val(sounds, scene->places[heard->index].sound);
    }
    dw_clip_store_preload(store, (const int *)(void *)sounds->data, (int)sounds->len);
}

/* Encoding Ogg takes longer than mixing, so each second is encoded while the next is mixed. */
typedef struct {
    const DwWalk *walk;
    DwSoundScene *scene;
    DwClipStore *store;
    DwMixer *mixer;
    DwEncoder *encoder;
    int moves, second;
    float *buffers; /* for an even second, then an odd one */
    GError *error;  /* of the encoder */
} Recording;

static void mix_or_encode(int encodes, int worker, void *data) {
    Recording *recording = data;
    const int second = recording->second - encodes;
    const int first = second * MOVES_A_SECOND;
    const int end = MIN(first + MOVES_A_SECOND, recording->moves);
    if (second < 0)
        return;
    float *stereo = recording->buffers + second % 2 * SECOND_SAMPLES;
    if (encodes) {
        dw_encoder_write(recording->encoder, stereo, (end - first) * MOVE_FRAMES,
                         &recording->error);
        return;
    }
    for (int move = first; move < end; move++, stereo += 2 * MOVE_FRAMES) {
        const DwListener listener =
            go_to(recording->walk, recording->scene, (double)move / MOVES_A_SECOND);
        dw_mixer_set_scene(recording->mixer, recording->scene, &listener, recording->store);
        dw_mixer_render(recording->mixer, stereo, MOVE_FRAMES);
        fade_out(stereo, recording->moves - move);
    }
}

bool dw_walk_save(const DwWalk *walk, DwSoundScene *scene, const DwLibrary *library,
                  const char *path, const DwWalkOptions *options, GError **error) {
    const DwWalkOptions given = options ? *options : (DwWalkOptions){0};
    if (walk->count == 0)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("There is no path to walk."));
    if (!(dw_walk_seconds(walk) <= DW_WALK_MAX_SECONDS))
        return DW_FAIL(error, DW_ERROR_LIMIT, _("A walk can last at most %d minutes."),
                       DW_WALK_MAX_SECONDS / 60);
    g_autoptr(DwEncoder) encoder = dw_encoder_new(path, error);
    if (!encoder)
        return false;
    g_autoptr(DwClipStore) store = dw_clip_store_new(library, DW_LOAD_AT_ONCE, DW_CLIP_STORE_BYTES);
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    preload(walk, scene, store);
    const int moves = (int)ceil(dw_walk_seconds(walk) * MOVES_A_SECOND) + FADE_MOVES;
    g_autofree float *buffers = DW_NEW(float, 2 * SECOND_SAMPLES);
    Recording recording = {walk, scene, store, mixer, encoder, moves, .buffers = buffers};
    g_autoptr(DwWorkers) workers = dw_workers_new(2);
    for (; (recording.second - 1) * MOVES_A_SECOND < moves; recording.second++) {
        dw_workers_run(workers, 2, mix_or_encode, &recording);
        if (recording.error) {
            g_propagate_error(error, recording.error);
            return false;
        }
        if (!dw_clip_store_check(store, error) ||
            g_cancellable_set_error_if_cancelled(given.cancellable, error))
            return false;
        if (given.progress && recording.second > 0)
            given.progress(MIN(1.0, (double)recording.second * MOVES_A_SECOND / moves),
                           given.progress_data);
    }
    return dw_encoder_finish(encoder, error);
}
