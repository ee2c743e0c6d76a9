#include "core/experiment/experiment.h"

#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "core/base/i18n.h"
#include "core/base/system.h"
#include "core/base/workers.h"

#include <stdio.h>

static void show_progress(double fraction, void *data) {
    fputs("\r\033[K", stderr);
    if (fraction < 1)
        fprintf(stderr, _("Running trials: %d%%"), (int)(100 * fraction));
}

static char *describe_experiments(void) {
    GString *text = g_string_new(_("Repeat a study from one of the papers, with both methods."));
    g_string_append_c(text, '\n');
    for (const DwExperiment *const *at = dw_experiments; *at; at++)
        g_string_append_printf(text, "\n  %-16s %s", (*at)->name, _((*at)->summary));
    return g_string_free(text, FALSE);
}

static bool run(const DwExperiment *experiment, DwExperimentOptions options, GError **error) {
    options.progress = dw_system_stderr_is_terminal() ? show_progress : NULL;
    g_autoptr(DwExperimentResult) result = dw_experiment_run(experiment, &options, error);
    if (options.progress)
        show_progress(1, NULL);
    if (!result)
        return false;
    dw_print("%s%s", result->summary, result->files->len ? "\n" : "");
    for (guint i = 0; i < result->files->len; i++)
        dw_print("%s\n", (const char *)result->files->pdata[i]);
    return true;
}

bool dw_command_experiment(char **arguments, GError **error) {
    g_autofree char *trials_text = NULL;
    g_autofree char *threads_text = NULL;
    g_autofree char *seed_text = NULL;
    g_autofree char *folder = NULL;
    g_auto(GStrv) levels = NULL;
    const GOptionEntry own_options[] = {
        {"trials", 0, 0, G_OPTION_ARG_FILENAME, &trials_text,
         N_("How many times to repeat it, instead of its usual number"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_FILENAME, &threads_text,
         N_("How many threads to use; the results are the same"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed_text, N_("The seed of the first trial"), "N"},
        {"levels", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &levels,
         N_("For voices: a level, or a folder of them, to learn from; may be repeated"),
         N_("PATH")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &folder,
         N_("The folder for the CSV tables and PNG plots"), N_("DIR")},
        {0},
    };
    const GOptionEntry *const tables[] = {own_options, NULL};
    g_autofree char *summary = describe_experiments();
    const DwUsage usage = {"experiment", _("NAME"), summary, tables, 1, 1};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    const DwExperiment *experiment = operands ? dw_experiment_find(operands[0], error) : NULL;
    if (!experiment) {
        (*error)->code = DW_ERROR_USAGE;
        return false;
    }
    if (levels && !experiment->reads_levels)
        return DW_FAIL(error, DW_ERROR_USAGE, _("--levels does not apply to this experiment"));
    DwExperimentOptions options = dw_experiment_defaults();
    gint64 trials = options.trials, threads = options.threads, seed = options.seed;
    if (!dw_argument_number("--trials", trials_text, 1,
                            experiment->trials * DW_EXPERIMENT_MAX_FACTOR, &trials, error) ||
        !dw_argument_number("--threads", threads_text, 0, DW_MAX_THREADS, &threads, error) ||
        !dw_argument_number("--seed", seed_text, 0, UINT32_MAX, &seed, error))
        return false;
    options.trials = (int)trials;
    options.threads = (int)threads;
    options.seed = (uint32_t)seed;
    options.folder = folder;
    options.levels = (const char *const *)levels;
    return run(experiment, options, error);
}
