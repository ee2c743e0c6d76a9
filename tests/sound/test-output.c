/* Runs the output against ALSA configurations of its own, never the real sound device. */
#include "core/sound/output.h"

#include <glib/gstdio.h>

/* Runs the current test again in a process where ALSA knows only `configuration`, and checks that
 * it passes without a word on stderr. */
static void rerun_quietly(const char *configuration) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "alsa.conf", NULL);
    g_assert_true(g_file_set_contents(path, configuration, -1, NULL));
    g_setenv("ALSA_CONFIG_PATH", path, true);
    g_setenv("JACK_DEFAULT_SERVER", "dreadwright-test", true);
    g_setenv("PULSE_SERVER", "unix:/nonexistent", true);
    g_unsetenv("DREADWRIGHT_SOUND_DEBUG");
    /* The null device claims a vast buffer, which costs nothing unless malloc() fills it. */
    g_unsetenv("MALLOC_PERTURB_");
    g_test_trap_subprocess(NULL, 0, 0);
    g_unlink(path);
    g_rmdir(folder);
    g_test_trap_assert_passed();
    g_test_trap_assert_stderr("");
}

static void test_no_device(void) {
    if (!g_test_subprocess()) {
        rerun_quietly("pcm.default { type missing }\n");
        return;
    }
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    for (int attempt = 0; attempt < 2; attempt++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(dw_output_open_named(mixer, NULL, &error));
        g_assert_error(error, DW_ERROR, DW_ERROR_DEVICE);
    }
}

static void test_device_drives_the_mixer(void) {
    if (!g_test_subprocess()) {
        rerun_quietly("pcm.default { type null }\n");
        return;
    }
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(DwClip) clip = dw_clip_new(100003);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwOutput) output = dw_output_open_named(mixer, NULL, &error);
    g_assert_no_error(error);
    dw_mixer_play(mixer, clip);
    while (dw_mixer_position(mixer) == 0)
        g_assert_true(dw_output_is_alive(output));
    dw_mixer_play(mixer, NULL);
    while (!dw_mixer_is_silent(mixer))
        g_assert_true(dw_output_is_alive(output));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/output/no-device", test_no_device);
    g_test_add_func("/output/device-drives-the-mixer", test_device_drives_the_mixer);
    return g_test_run();
}
