#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/sound/mixer.h"
#include "core/sound/walk.h"
#include "tests/sound/folder.h"
#include "tests/sound/house.h"

#include <math.h>
#include <sndfile.h>
#include <unistd.h>

static void test_route(void) {
    int path[4];
    g_autoptr(DwSoundScene) scene = dw_test_house(2, path);
    g_autoptr(DwWalk) walk = dw_walk_new(scene, path, 4, 2);
    g_assert_cmpfloat(dw_walk_seconds(walk), ==, 2 + 12.0 / 2 + 2);
    static const struct {
        double seconds, x, y, step, turns;
        int place;
    } moments[] = {{-1, 2, 2, 0, 0.25, 0}, {2.5, 3, 2, 0.25, 0.25, 0}, {3, 4, 2, 0.5, 0.25, 1},
                   {4, 6, 2, 1, 0.375, 1}, {5, 6, 4, 1.5, 0.5, 3},     {99, 2, 6, 3, -0.25, 2}};
    for (int i = 0; i < DW_COUNT(moments); i++) {
        double step = 0;
        const DwListener listener = dw_walk_listener(walk, moments[i].seconds, &step);
        g_assert_cmpint(listener.place, ==, moments[i].place);
        g_assert_true(listener.at.x == moments[i].x && listener.at.y == moments[i].y);
        g_assert_cmpfloat(step, ==, moments[i].step);
        g_assert_cmpfloat_with_epsilon(listener.facing, 2 * G_PI * moments[i].turns, 1e-9);
    }
}

/* Ten sounds, each of which loads as the same number of bytes. */
static DwLibrary *new_beeps(const char *folder) {
    for (char name[] = "0.wav"; name[0] <= '9'; name[0]++)
        dw_test_write_beep(folder, name);
    return dw_test_scan(folder);
}

static void note_progress(double done, void *last) {
    g_assert_cmpfloat(done, >, *(double *)last);
    *(double *)last = done;
}

static void test_files_are_repeatable(void) {
    static const char *const names[] = {"out/walk.wav", "out/walk.flac", "out/walk.ogg"};
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwLibrary) library = new_beeps(folder);
    int path[4];
    g_autoptr(DwSoundScene) scene = dw_test_house(2, path);
    scene->monster_count = 0;
    g_autoptr(DwWalk) walk = dw_walk_new(scene, path, 2, 4);
    for (int i = 0; i < DW_COUNT(names); i++) {
        const char *file = dw_test_path(folder, names[i]);
        double done = 0;
        g_assert_true(dw_walk_save(walk, scene, library, file, NULL, NULL));
        g_autoptr(GBytes) first = dw_file_read(file, G_MAXINT, NULL);
        g_assert_true(dw_walk_save(walk, scene, library, file,
                                   &(DwWalkOptions){note_progress, &done, NULL}, NULL));
        g_autoptr(GBytes) second = dw_file_read(file, G_MAXINT, NULL);
        g_assert_true(g_bytes_equal(first, second));
        g_assert_cmpfloat(done, ==, 1);
        SF_INFO info = {0};
        SNDFILE *sound = sf_open(file, SFM_READ, &info);
        g_autoptr(DwClip) clip = dw_clip_new(7 * DW_CLIP_RATE);
        g_assert_cmpint(info.frames, ==, clip->frames);
        g_assert_cmpint(sf_readf_float(sound, clip->samples, clip->frames), ==, clip->frames);
        sf_close(sound);
        float heights[700];
        dw_clip_outline(clip, heights, DW_COUNT(heights));
        g_assert_true(heights[0] < 0.2 && heights[100] > 0.2 && heights[450] > 0.2);
        g_assert_cmpfloat(heights[699], <, 0.01);
    }
}

static void test_failure_keeps_the_old_file(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwLibrary) library = new_beeps(folder);
    int path[4];
    g_autoptr(DwSoundScene) scene = dw_test_house(2, path);
    g_autoptr(DwWalk) walk = dw_walk_new(scene, path, 4, DW_WALK_SPEED);
    const char *file = dw_test_write(folder, "walk.flac", "old");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_false(dw_walk_save(walk, scene, library, file,
                                &(DwWalkOptions){.cancellable = cancellable}, NULL));
    g_assert_no_errno(unlink(dw_library_sound(library, 1)->path));
    g_autoptr(GError) error = NULL;
    g_assert_false(dw_walk_save(walk, scene, library, file, NULL, &error));
    g_assert_nonnull(strstr(error->message, "1.wav"));
    g_autoptr(GBytes) bytes = dw_file_read(file, G_MAXINT, NULL);
    g_assert_cmpuint(g_bytes_get_size(bytes), ==, 3);
}

static void test_only_near_clips_are_held(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwLibrary) library = new_beeps(folder);
    g_autoptr(DwSoundScene) scene = dw_sound_scene_new(10, 9, 0);
    for (int i = 0; i < 10; i++)
        scene->places[i].sound = i;
    for (int i = 0; i < 9; i++)
        scene->openings[i] = (DwSceneOpening){i, i + 1, {20 * i + 10, 0}};
    g_autoptr(DwClipStore) store = dw_clip_store_new(library, DW_LOAD_IN_BACKGROUND, 0);
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    for (int place = 1; place < 9; place++) {
        const DwListener listener = {place, {20 * place, 0}, 0};
        do {
            dw_mixer_set_scene(mixer, scene, &listener, store);
            g_usleep(1000);
        } while (!dw_clip_store_sound(store, place + 1));
        /* Two places back is out of earshot. */
        if (place > 1) {
            g_assert_nonnull(dw_clip_store_sound(store, place));
            g_assert_null(dw_clip_store_sound(store, place - 2));
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/walk/route", test_route);
    g_test_add_func("/walk/files-are-repeatable", test_files_are_repeatable);
    g_test_add_func("/walk/failure-keeps-the-old-file", test_failure_keeps_the_old_file);
    g_test_add_func("/walk/only-near-clips-are-held", test_only_near_clips_are_held);
    return g_test_run();
}
