#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/sound/tags.h"
#include "tests/sound/folder.h"
#include "tests/sound/measure.h"

#include <math.h>
#include <sndfile.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    WAV = SF_FORMAT_WAV | SF_FORMAT_PCM_16,
    FLOAT_WAV = SF_FORMAT_WAV | SF_FORMAT_FLOAT,
    FLAC = SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
};

static int count_warnings(const DwLibrary *library, const char *part) {
    int count = 0;
    for (const char *const *warning = dw_library_warnings(library); *warning; warning++)
        count += strstr(*warning, part) != NULL;
    return count;
}

static void test_formats_become_matched_loops(void) {
    static const struct {
        const char *name;
        DwTestTone tone;
    } files[] = {
        {"a.wav", {WAV, 8000, 1, 997, 1.5, 0.9}},
        {"b.WAV", {FLOAT_WAV, 96000, 6, 997, 1.5, 0.0002}},
        {"c.flac", {FLAC, 44100, 2, 997, 1.5, 0.1}},
        {"d.aiff", {SF_FORMAT_AIFF | SF_FORMAT_PCM_32, 22050, 3, 997, 0.2, 0.3}},
        {"e.ogg", {SF_FORMAT_OGG | SF_FORMAT_VORBIS, 32000, 2, 997, 1.5, 0.3}},
        {"f.opus", {SF_FORMAT_OGG | SF_FORMAT_OPUS, 48000, 1, 997, 1.5, 0.3}},
        {"g.mp3", {SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 44100, 2, 997, 1.5, 0.3}},
    };
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (int i = 0; i < DW_COUNT(files); i++) {
        g_autoptr(DwLibrary) library =
            dw_test_scan(dw_test_write_tone(folder, files[i].name, files[i].tone));
        g_assert_cmpint(dw_library_count(library), ==, 1);
        g_assert_cmpfloat_with_epsilon(dw_library_sound(library, 0)->seconds, files[i].tone.seconds,
                                       0.06);
        g_autoptr(DwClip) clip = dw_library_load(library, 0, NULL);
        g_assert_cmpfloat_with_epsilon(dw_measure_loudness(clip), -23, 0.3);
        int rises = 0;
        for (int frame = 0; frame < clip->frames; frame++) {
            const float now = clip->samples[2 * frame];
            const float next = clip->samples[2 * ((frame + 1) % clip->frames)];
            rises += now < 0 && next >= 0;
            g_assert_cmpfloat_with_epsilon(now, clip->samples[2 * frame + 1], 0.002);
            /* At -23 LUFS this tone peaks at 0.071, and so moves by 0.0092 a frame at most. */
            g_assert_cmpfloat(fabsf(next - now), <, 0.013);
        }
        g_assert_cmpfloat_with_epsilon((double)rises * DW_CLIP_RATE / clip->frames, 997, 8);
    }
}

static void test_long_file_is_cut(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwLibrary) library = dw_test_scan(
        dw_test_write_tone(folder, "long.wav", (DwTestTone){WAV, 2000, 1, 300, 300, 0.5}));
    g_assert_cmpfloat_with_epsilon(dw_library_sound(library, 0)->seconds, 60, 0.01);
}

static void test_unreadable_files_are_named(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    dw_test_write_beep(folder, "good.wav");
    dw_test_write(folder, "text.wav", "not a sound");
    dw_test_write(folder, "empty.ogg", "");
    dw_test_write(folder, "readme.txt", "not a sound either");
    dw_test_write(folder, "._good.wav", "a resource fork");
    dw_test_write_tone(folder, "silent.wav", (DwTestTone){WAV, 48000, 1, 440, 1, 0});
    const char *cut =
        dw_test_write_tone(folder, "cut.flac", (DwTestTone){FLAC, 48000, 2, 440, 2, 0.5});
    g_assert_no_errno(truncate(cut, 9000));
    g_assert_no_errno(mkfifo(dw_test_path(folder, "pipe.wav"), 0600));
    g_assert_no_errno(symlink(folder, dw_test_path(folder, "loop")));
    g_autoptr(DwLibrary) library = dw_test_scan(folder);
    g_assert_cmpint(dw_library_count(library), ==, 1);
    static const char *const skipped[] = {"text.wav", "empty.ogg", "silent.wav", "cut.flac",
                                          "pipe.wav"};
    g_assert_cmpint(count_warnings(library, ""), ==, DW_COUNT(skipped));
    for (int i = 0; i < DW_COUNT(skipped); i++)
        g_assert_cmpint(count_warnings(library, skipped[i]), ==, 1);
    g_assert_no_errno(unlink(dw_test_path(folder, "good.wav")));
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_library_load(library, 0, &error));
    g_assert_nonnull(strstr(error->message, "good.wav"));
}

static void test_names(void) {
    static const char *const files[][2] = {
        {"z/hit.flac", "hit"},  {"z/hit.wav", "z/hit"},         {"z/a/z/Hit.wav", "z/Hit (2)"},
        {"a/hit.wav", "a/hit"}, {"a/the-maw.wav", "a/the-maw"}, {"a/cafe\u0301.wav", "caf\u00e9"},
    };
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (int i = 0; i < DW_COUNT(files); i++)
        dw_test_write_beep(folder, files[i][0]);
    const char *paths[] = {dw_test_path(folder, "z"), dw_test_path(folder, "a"),
                           dw_test_path(folder, "z/hit.wav"), NULL};
    g_autoptr(DwLibrary) library =
        dw_library_scan(paths, &(DwScanOptions){.with_builtin = true}, NULL);
    g_assert_cmpint(dw_library_count(library), ==, 60 + DW_COUNT(files));
    for (int i = 0; i < DW_COUNT(files); i++)
        g_assert_cmpstr(dw_test_sound(library, files[i][1])->path, ==,
                        dw_test_path(folder, files[i][0]));
    g_autoptr(DwClip) mixed = dw_library_load(library, dw_library_find(library, "the-maw"), NULL);
    g_assert_cmpint(mixed->frames, ==, 72 * DW_CLIP_RATE / 10);
}

static ino_t only_entry(const char *cache, const char **path) {
    g_autoptr(GDir) listing = g_dir_open(cache, 0, NULL);
    *path = dw_test_path(cache, g_dir_read_name(listing));
    struct stat status;
    g_assert_no_errno(stat(*path, &status));
    return status.st_ino;
}

static double scan_seconds(const char *path, const char *cache) {
    g_autoptr(DwLibrary) library = dw_library_scan((const char *[]){path, NULL},
                                                   &(DwScanOptions){.cache_folder = cache}, NULL);
    return dw_library_sound(library, 0)->seconds;
}

static void test_cache(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    const char *path = dw_test_write_beep(folder, "a.wav"), *cache = dw_test_path(folder, "cache");
    const char *entry = NULL;
    const double seconds = scan_seconds(path, cache);
    /* An entry is rewritten, as a new file, whenever its sound is analysed. */
    const ino_t first = only_entry(cache, &entry);
    g_assert_cmpfloat(scan_seconds(path, cache), ==, seconds);
    g_assert_cmpuint(only_entry(cache, &entry), ==, first);
    gsize size = 0;
    g_autofree char *bytes = NULL;
    g_assert_true(g_file_get_contents(entry, &bytes, &size, NULL));
    bytes[6] ^= 0x10;
    g_assert_true(dw_file_write(entry, bytes, size, NULL));
    g_assert_cmpfloat(scan_seconds(path, cache), ==, seconds);
    dw_test_write_tone(folder, "a.wav", (DwTestTone){WAV, 48000, 1, 440, 0.5, 0.5});
    g_assert_cmpfloat_with_epsilon(scan_seconds(path, cache), 0.5, 0.01);
}

static void cancel_at_second(int done, int total, void *cancelled) {
    g_assert_cmpint(total, ==, 5);
    g_assert_cmpint(done, <=, 2);
    if (done == 2)
        *(atomic_bool *)cancelled = true;
}

static void test_progress_and_cancelling(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (char name[] = "0.wav"; name[0] < '5'; name[0]++)
        dw_test_write_beep(folder, name);
    atomic_bool cancelled = false;
    const DwScanOptions options = {.threads = 1,
                                   .progress = cancel_at_second,
                                   .progress_data = &cancelled,
                                   .cancelled = &cancelled};
    g_autoptr(GError) error = NULL;
    g_assert_null(dw_library_scan((const char *[]){folder, NULL}, &options, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_INTR);
}

static void check_tags(const DwLibrary *library, const char *name, const char *expected) {
    g_autoptr(GString) tags = g_string_new(NULL);
    for (int tag = 0; tag < DW_TAG_COUNT; tag++) {
        g_autofree char *text = dw_sound_tag_text(dw_test_sound(library, name), (DwTag)tag);
        g_string_append_printf(tags, "%s/", text);
    }
    g_assert_cmpstr(tags->str, ==, expected);
}

static void test_tags(void) {
    static const char *const files[] = {
        "creak.wav", "hum.wav", "5_2_C2_40.wav", "take_1_of_2.wav", "low_brass_1_Bb1_75.wav",
        "drip.wav"};
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    for (int i = 0; i < DW_COUNT(files); i++)
        dw_test_write_beep(folder, files[i]);
    g_autofree char *sample = NULL;
    g_assert_true(g_file_get_contents(dw_test_sample(DW_TAGS_FILE_NAME), &sample, NULL, NULL));
    dw_test_write(folder, DW_TAGS_FILE_NAME, sample);
    dw_test_write(folder, "mine.csv",
                  "My sounds\nSuspense;Name;Note\n7,5;DRIP;eb5\n1;hum;\n200;creak;");
    dw_test_write(folder, "pairs.csv", "creak,hum\n");
    g_autoptr(DwLibrary) library = dw_test_scan(folder);
    check_tags(library, "creak", "wood/F#/3/62.5/");
    check_tags(library, "hum", "glass harmonica/A/4/10/");
    check_tags(library, "5_2_C2_40", "flûte///90/");
    check_tags(library, "low_brass_1_Bb1_75", "low_brass/A#/1/75/");
    check_tags(library, "take_1_of_2", "////");
    check_tags(library, "drip", "/D#/5/7.5/");
    g_assert_cmpint(count_warnings(library, ""), ==, 1);
    g_assert_cmpint(count_warnings(library, "mine.csv:5: "), ==, 1);
    g_assert_cmpfloat(dw_test_sound(library, "creak")->tension, ==, 0.625);
    g_assert_cmpint(dw_test_sound(library, "creak")->source, ==, DW_SCORE_TAGGED);
    g_assert_cmpint(dw_test_sound(library, "take_1_of_2")->source, ==, DW_SCORE_PREDICTED);
    g_assert_true(dw_sound_matches(dw_test_sound(library, "5_2_C2_40"), " FLUTE  tagged"));
    g_assert_true(dw_sound_matches(dw_test_sound(library, "creak"), "f#3"));
    g_assert_false(dw_sound_matches(dw_test_sound(library, "creak"), "wood flute"));

    DwSound hum = *dw_test_sound(library, "hum");
    g_assert_false(dw_sound_set_tag(&hum, DW_TAG_NOTE, "H", NULL));
    g_assert_true(dw_sound_set_tag(&hum, DW_TAG_SUSPENSE, "100", NULL));
    g_assert_true(dw_sound_save_tags(&hum, NULL));
    g_autoptr(DwLibrary) again = dw_test_scan(folder);
    check_tags(again, "hum", "glass harmonica/A/4/100/");
    check_tags(again, "creak", "wood/F#/3/62.5/");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/files/formats-become-matched-loops", test_formats_become_matched_loops);
    g_test_add_func("/files/long-file-is-cut", test_long_file_is_cut);
    g_test_add_func("/files/unreadable-files-are-named", test_unreadable_files_are_named);
    g_test_add_func("/files/names", test_names);
    g_test_add_func("/files/cache", test_cache);
    g_test_add_func("/files/progress-and-cancelling", test_progress_and_cancelling);
    g_test_add_func("/files/tags", test_tags);
    return g_test_run();
}
