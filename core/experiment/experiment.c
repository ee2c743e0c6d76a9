#include "core/experiment/experiment.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/experiment/study.h"

#include <errno.h>
#include <glib/gstdio.h>

const DwExperiment *const dw_experiments[] = {
    &dw_curves_experiment,        &dw_sizes_experiment,          &dw_frames_experiment,
    &dw_tileterror_experiment,    &dw_voices_experiment,         &dw_manor_range_experiment,
    &dw_grounds_range_experiment, &dw_scroller_range_experiment, NULL,
};

const DwExperiment *dw_experiment_find(const char *name, GError **error) {
    const char *names[DW_COUNT(dw_experiments) - 1];
    for (int i = 0; i < DW_COUNT(names); i++)
        names[i] = dw_experiments[i]->name;
    const int index = dw_text_choose(name, names, DW_COUNT(names), error);
    return index < 0 ? NULL : dw_experiments[index];
}

DwExperimentOptions dw_experiment_defaults(void) {
    return (DwExperimentOptions){.seed = 1};
}

static bool refuse_folder(const char *folder, int code, GError **error) {
    g_autofree char *name = g_filename_display_name(folder);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot write %s: %s"), name, g_strerror(code));
}

/* Finds out before the trials, and without making it, whether the folder can take the files. */
static bool check_folder(const char *folder, GError **error) {
    g_autofree char *nearest = g_canonicalize_filename(folder, NULL);
    while (!g_file_test(nearest, G_FILE_TEST_EXISTS) && nearest[1]) {
        g_autofree char *child = nearest;
        nearest = g_path_get_dirname(child);
    }
    if (!*folder || !g_file_test(nearest, G_FILE_TEST_IS_DIR))
        return refuse_folder(folder, ENOTDIR, error);
    const int code = dw_system_check_writable(nearest);
    return code == 0 || refuse_folder(folder, code, error);
}

static bool write_files(const DwStudy *study, GError **error) {
    const char *folder = study->options.folder;
    if (folder && g_mkdir_with_parents(folder, 0777) != 0)
        return refuse_folder(folder, errno, error);
    for (guint i = 0; i < study->paths->len; i++) {
        gsize size = 0;
        const void *data = g_bytes_get_data(study->contents->pdata[i], &size);
        if (!dw_file_write(study->paths->pdata[i], data, size, error))
            return false;
    }
    return true;
}

DwExperimentResult *dw_experiment_run(const DwExperiment *experiment,
                                      const DwExperimentOptions *options, GError **error) {
    g_assert(experiment && experiment->run && options);
    const int most = experiment->trials * DW_EXPERIMENT_MAX_FACTOR;
    if (options->trials < 0 || options->trials > most) {
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT, _("This experiment takes from 1 to %d trials"),
                    most);
        return NULL;
    }
    if (options->folder && !check_folder(options->folder, error))
        return NULL;
    g_autoptr(DwWorkers) workers = dw_workers_new(options->threads);
    g_autoptr(GString) summary = g_string_new(NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) contents = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    DwStudy study = {experiment, *options, workers, summary, paths, contents};
    if (!options->trials)
        study.options.trials = experiment->trials;
    g_mutex_init(&study.mutex);
    const bool done = experiment->run(&study, error) &&
                      !g_cancellable_set_error_if_cancelled(options->cancellable, error) &&
                      write_files(&study, error);
    if (done)
        dw_study_advance(&study, 1);
    g_mutex_clear(&study.mutex);
    if (!done)
        return NULL;
    DwExperimentResult *result = DW_NEW(DwExperimentResult, 1);
    *result = (DwExperimentResult){g_strdup(summary->str), g_steal_pointer(&paths)};
    return result;
}

void dw_experiment_result_free(DwExperimentResult *result) {
    g_free(result->summary);
    g_ptr_array_unref(result->files);
    g_free(result);
}
