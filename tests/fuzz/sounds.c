#include "core/sound/answers.h"
#include "core/sound/files/tag-files.h"
#include "core/sound/predictor.h"
#include "tests/fuzz/harness.h"

#include <glib/gstdio.h>
#include <math.h>

bool dw_fuzz_answers(GBytes *bytes) {
    const char *path = dw_fuzz_file("answers", bytes);
    g_autoptr(DwAnswers) answers = dw_answers_new();
    g_autoptr(GError) error = NULL;
    const int count = dw_answers_import(answers, path, &error);
    if (!dw_fuzz_accepted(count >= 0, error))
        return false;
    g_assert_cmpint(dw_answers_import(answers, path, NULL), ==, 0);
    g_array_unref(dw_answers_rank(answers));
    const char *saved = dw_fuzz_vacancy("saved-answers");
    g_assert_true(dw_answers_save(answers, saved, NULL));
    g_autoptr(DwAnswers) again = dw_answers_new();
    const int count_again = dw_answers_import(again, saved, &error);
    g_assert_no_error(error);
    g_assert_cmpint(count_again, ==, count);
    g_assert_cmpint(dw_answers_merge(again, answers), ==, 0);
    return true;
}

static DwSound read_tags(GPtrArray *warnings) {
    DwSound sound = {.name = "creak",
                     .title = "creak",
                     .instrument = "",
                     .note = "",
                     .octave = DW_NO_OCTAVE,
                     .suspense = DW_NO_SUSPENSE,
                     .path = dw_fuzz_path("creak.wav")};
    g_autofree char *folder = g_path_get_dirname(sound.path);
    dw_tag_files_read(folder, (DwSound *[]){&sound}, 1, warnings);
    return sound;
}

bool dw_fuzz_tags(GBytes *bytes) {
    const char *path = dw_fuzz_file(DW_TAGS_FILE_NAME, bytes);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    const DwSound sound = read_tags(warnings);
    for (guint i = 0; i < warnings->len; i++)
        g_assert_true(g_utf8_validate(warnings->pdata[i], -1, NULL));
    const bool clean = warnings->len == 0;
    if (!clean)
        g_remove(path);
    g_assert_true(dw_sound_save_tags(&sound, NULL));
    const DwSound again = read_tags(warnings);
    for (int tag = 0; tag < DW_TAG_COUNT; tag++) {
        g_autofree char *before = dw_sound_tag_text(&sound, (DwTag)tag);
        g_autofree char *after = dw_sound_tag_text(&again, (DwTag)tag);
        g_assert_cmpstr(before, ==, after);
    }
    return clean;
}

bool dw_fuzz_model(GBytes *bytes) {
    g_autoptr(GError) error = NULL;
    DwPredictor model;
    DwPredictor again;
    const bool read = dw_predictor_load(&model, dw_fuzz_file("model", bytes), &error);
    if (!dw_fuzz_accepted(read, error))
        return false;
    const double tension = dw_predictor_tension(&model, &(DwSoundAnalysis){0});
    g_assert_true(tension >= 0 && tension <= 1);
    const char *saved = dw_fuzz_vacancy("saved-model");
    g_assert_true(dw_predictor_save(&model, saved, NULL));
    g_assert_true(dw_predictor_load(&again, saved, NULL));
    g_assert_cmpmem(&model, sizeof model, &again, sizeof again);
    return true;
}
