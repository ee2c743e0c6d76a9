/* Times the mixer in CPU time, on houses of 4 x 4 rooms with a door in every wall. */
#include "core/base/memory.h"
#include "core/sound/feed.h"
#include "core/sound/walk.h"
#include "tests/sound/house.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>

enum {
    DEVICE_RATE = 44100,
    PERIOD_FRAMES = 512,
};

static const double PERIOD = (double)PERIOD_FRAMES / DEVICE_RATE;

static double seconds_on(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static int rising(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Lowers each callback's share of its period, and each move's seconds, to what this pass took. */
static void time_pass(const DwSoundScene *scene, const DwWalk *walk, DwClipStore *store, int count,
                      double *shares, double *moves) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwFeed) feed = dw_feed_new(mixer, DEVICE_RATE, 2);
    for (int i = 0; i < count; i++) {
        const DwListener listener = dw_walk_listener(walk, i * PERIOD, NULL);
        float stereo[2 * PERIOD_FRAMES];
        const double began = seconds_on(CLOCK_THREAD_CPUTIME_ID);
        dw_mixer_set_scene(mixer, scene, &listener, store);
        const double moved = seconds_on(CLOCK_THREAD_CPUTIME_ID);
        dw_feed_render(feed, stereo, PERIOD_FRAMES);
        const double share = (seconds_on(CLOCK_THREAD_CPUTIME_ID) - moved) / PERIOD;
        shares[i] = shares[i] > 0 ? MIN(shares[i], share) : share;
        moves[i] = moves[i] > 0 ? MIN(moves[i], moved - began) : moved - began;
    }
}

/* A virtual machine's pauses count as CPU time. They do not strike the same callback twice. */
static void time_callbacks(const DwSoundScene *scene, const DwWalk *walk) {
    const int count = (int)(dw_walk_seconds(walk) / PERIOD);
    g_autoptr(DwClipStore) store =
        dw_clip_store_new(dw_library_builtin(), DW_LOAD_AT_ONCE, DW_CLIP_STORE_BYTES);
    g_autofree double *shares = DW_NEW(double, count);
    g_autofree double *moves = DW_NEW(double, count);
    time_pass(scene, walk, store, count, shares, moves);
    time_pass(scene, walk, store, count, shares, moves);
    qsort(shares, (size_t)count, sizeof *shares, rising);
    qsort(moves, (size_t)count, sizeof *moves, rising);
    printf("  callback, of its period, better of two passes: median %.2f%%, worst %.2f%%\n",
           100 * shares[count / 2], 100 * shares[count - 1]);
    printf("  moving the listener: median %.0f us\n", 1e6 * moves[count / 2]);
}

static void time_export(DwSoundScene *scene, const DwWalk *walk, const char *name) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GError) error = NULL;
    const double began = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    const double began_on_clock = seconds_on(CLOCK_MONOTONIC);
    dw_walk_save(walk, scene, dw_library_builtin(), path, NULL, &error);
    g_assert_no_error(error);
    printf("  %s: %.0f times real time by the clock, %.0f by CPU time\n", name,
           dw_walk_seconds(walk) / (seconds_on(CLOCK_MONOTONIC) - began_on_clock),
           dw_walk_seconds(walk) / (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - began));
    g_unlink(path);
    g_rmdir(folder);
}

static void time_house(int side) {
    g_autofree int *path = DW_NEW(int, side *side);
    g_autoptr(DwSoundScene) scene = dw_test_house(side, path);
    g_autoptr(DwWalk) walk = dw_walk_new(scene, path, side * side, DW_WALK_SPEED);
    printf("%d rooms, %.0f s\n", side * side, dw_walk_seconds(walk));
    time_callbacks(scene, walk);
    time_export(scene, walk, "with-synthesis.wav");
    g_autoptr(GPtrArray) clips = g_ptr_array_new_with_free_func((GDestroyNotify)dw_clip_unref);
    for (int i = 0; i < scene->place_count; i++) {
        if (i < dw_library_count(dw_library_builtin()))
            g_ptr_array_add(clips, dw_library_load(dw_library_builtin(), i, NULL));
        scene->places[i].clip = clips->pdata[scene->places[i].sound];
    }
    time_export(scene, walk, "rooms-loaded.wav");
    time_export(scene, walk, "rooms-loaded.flac");
    time_export(scene, walk, "rooms-loaded.ogg");
}

int main(void) {
    time_house(4);
    time_house(16);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("peak resident memory: %ld MiB\n", usage.ru_maxrss / 1024);
    return 0;
}
