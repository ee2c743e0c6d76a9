#include "app/cli/arguments.h"
#include "app/cli/voices/actions.h"
#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/system.h"
#include "core/base/workers.h"
#include "core/scroller/corpus.h"

#include <errno.h>

enum {
    LEAST_POPULATION = 8,
    MOST_POPULATION = 5000,
    MOST_GENERATIONS = 10000,
};

GOptionEntry *dw_training_arguments_options(DwTrainingArguments *arguments) {
    const GOptionEntry options[] = {
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &arguments->seed,
         N_("The same seed gives the same style"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_FILENAME, &arguments->threads,
         N_("Threads to use; 0, the default, uses every core"), "N"},
        {"population", 0, 0, G_OPTION_ARG_FILENAME, &arguments->population,
         N_("Networks in each generation (default 150)"), "N"},
        {"generations", 0, 0, G_OPTION_ARG_FILENAME, &arguments->generations,
         N_("Generations for each voice (default 150)"), "N"},
        {0},
    };
    return g_memdup2(options, sizeof options);
}

void dw_training_arguments_clear(DwTrainingArguments *arguments) {
    g_free(arguments->seed);
    g_free(arguments->threads);
    g_free(arguments->population);
    g_free(arguments->generations);
}

bool dw_training_arguments_apply(const DwTrainingArguments *arguments, DwTraining *training,
                                 GError **error) {
    gint64 seed = training->seed;
    gint64 threads = training->threads;
    gint64 population = training->population;
    gint64 generations = training->generations;
    if (!dw_argument_number("--seed", arguments->seed, 0, UINT32_MAX, &seed, error) ||
        !dw_argument_number("--threads", arguments->threads, 0, DW_MAX_THREADS, &threads, error) ||
        !dw_argument_number("--population", arguments->population, LEAST_POPULATION,
                            MOST_POPULATION, &population, error) ||
        !dw_argument_number("--generations", arguments->generations, 1, MOST_GENERATIONS,
                            &generations, error))
        return false;
    training->seed = (uint32_t)seed;
    training->threads = (int)threads;
    training->population = (int)population;
    training->generations = (int)generations;
    return true;
}

bool dw_show_training(const DwTrainingNews *news, void *data) {
    if (!dw_system_stderr_is_terminal())
        return true;
    g_autofree char *text = g_strdup_printf(
        _("%d%% · %s, generation %d, fitness %.3f"), (int)(100LL * news->done / news->total),
        dw_voice_names[news->voice], news->generation, news->best);
    fprintf(stderr, "\r%s\033[K", news->done < news->total ? text : "");
    return true;
}

static bool record(const DwTrainingNews *news, void *history) {
    g_array_append_vals(history, news, 1);
    return dw_show_training(news, NULL);
}

static void print_outcome(const GArray *history, const char *path, int level_count) {
    g_autofree char *name = g_filename_display_name(path);
    dw_print(DW_PLURAL("Learnt “%s” from %d level.", "Learnt “%s” from %d levels.", level_count),
             name, level_count);
    dw_print("\n");
    for (guint i = 0; i < history->len; i++) {
        const DwTrainingNews *news = &g_array_index(history, DwTrainingNews, i);
        if (i + 1 == history->len || news[1].voice != news->voice)
            dw_print(_("%-9s fitness %.3f, links %d, hidden nodes %d\n"),
                     dw_voice_names[news->voice], news->best, news->links, news->hidden_nodes);
    }
}

/* Checked before training, so that no time is lost and no file is written without the others. */
static bool can_write(const char *path, GError **error) {
    if (!path || g_str_equal(path, "-"))
        return true;
    g_autofree char *folder = g_path_get_dirname(path);
    const int fault =
        g_file_test(path, G_FILE_TEST_IS_DIR)
            ? EISDIR
            : dw_system_check_writable(g_file_test(path, G_FILE_TEST_EXISTS) ? path : folder);
    if (!fault)
        return true;
    g_autofree char *name = g_filename_display_name(path);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot write %s: %s"), name, g_strerror(fault));
}

/* Takes over `text`, and does nothing without a path. */
static bool write_out(const char *path, char *text, GError **error) {
    g_autofree char *own = text;
    if (!path || !g_str_equal(path, "-"))
        return !path || dw_file_write(path, own, strlen(own), error);
    dw_print("%s", own);
    return true;
}

bool dw_voices_train(char **arguments, GError **error) {
    g_auto(DwTrainingArguments) typed = {0};
    g_autofree char *method_name = NULL;
    g_autofree char *name = NULL;
    g_autofree char *table = NULL;
    g_autofree char *plot = NULL;
    g_autofree char *output = NULL;
    const GOptionEntry own_options[] = {
        {"method", 0, 0, G_OPTION_ARG_FILENAME, &method_name,
         N_("default, or paper for the published networks and fitness"), N_("NAME")},
        {"name", 0, 0, G_OPTION_ARG_FILENAME, &name, N_("What the window calls the style"),
         N_("TEXT")},
        {"csv", 0, 0, G_OPTION_ARG_FILENAME, &table, N_("Write the fitness by generation as CSV"),
         N_("FILE")},
        {"plot", 0, 0, G_OPTION_ARG_FILENAME, &plot, N_("Plot the fitness by generation as SVG"),
         N_("FILE")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("The style to write; - is standard output"), N_("STYLE")},
        {0},
    };
    g_autofree GOptionEntry *training_options = dw_training_arguments_options(&typed);
    const GOptionEntry *const options[] = {training_options, own_options, NULL};
    const DwUsage usage = {
        "voices train",
        _("LEVEL…"),
        _("Learn a style from level text files, or folders of them with their subfolders."),
        options,
        1,
        INT_MAX};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    int method = DW_METHOD_DEFAULT;
    if (!operands || !dw_argument_choice("--method", method_name, dw_method_names, DW_METHOD_COUNT,
                                         &method, error))
        return false;
    if (!output)
        return DW_FAIL(error, DW_ERROR_USAGE, _("say where to write with -o"));
    DwTraining training = dw_training_defaults((DwMethod)method);
    if (!dw_training_arguments_apply(&typed, &training, error) || !can_write(output, error) ||
        !can_write(table, error) || !can_write(plot, error))
        return false;
    g_autoptr(GPtrArray) levels =
        dw_scroller_load_corpus((const char *const *)operands, NULL, error);
    if (!levels)
        return false;
    g_autoptr(GArray) history = g_array_new(FALSE, FALSE, sizeof(DwTrainingNews));
    training.name = name;
    training.progress = record;
    training.data = history;
    g_autoptr(DwStyle) style = dw_style_train((const DwScroller *const *)levels->pdata,
                                              (int)levels->len, &training, error);
    if (!style || !write_out(output, dw_style_print(style), error) ||
        !write_out(table, dw_fitness_csv(history), error) ||
        !write_out(plot, dw_fitness_svg(history), error))
        return false;
    if (!g_str_equal(output, "-") && g_strcmp0(table, "-") != 0 && g_strcmp0(plot, "-") != 0)
        print_outcome(history, output, (int)levels->len);
    return true;
}

bool dw_voices_breed(char **arguments, GError **error) {
    g_autofree char *parent_path = NULL;
    g_autofree char *seed_text = NULL;
    g_autofree char *output = NULL;
    const GOptionEntry own_options[] = {
        {"style", 0, 0, G_OPTION_ARG_FILENAME, &parent_path,
         N_("The parent; by default, the first favourite’s style"), N_("STYLE")},
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed_text, N_("The same seed gives the same style"),
         "N"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("The style to write; - is standard output"), N_("STYLE")},
        {0},
    };
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {
        "voices breed", _("LEVEL…"), _("Lean a style toward favourite levels or documents."),
        options,        1,           INT_MAX};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    gint64 seed = 1;
    if (!operands || !dw_argument_number("--seed", seed_text, 0, UINT32_MAX, &seed, error))
        return false;
    if (!output)
        return DW_FAIL(error, DW_ERROR_USAGE, _("say where to write with -o"));
    g_autoptr(DwStyle) parent = parent_path ? dw_style_load(parent_path, error) : NULL;
    if (parent_path && !parent)
        return false;
    g_autoptr(GPtrArray) levels = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
    for (char **path = operands; *path; path++) {
        g_autoptr(DwDocument) document = dw_voices_open(*path, error);
        if (!document)
            return false;
        if (!parent)
            parent = dw_style_ref(
                dw_scroller_style(dw_as_scroller(document->level), document->intent.method));
        g_ptr_array_add(levels, dw_scroller_ref(dw_as_scroller(document->level)));
    }
    g_autoptr(DwStyle) child = dw_style_breed(parent, (const DwScroller *const *)levels->pdata,
                                              (int)levels->len, (uint32_t)seed);
    return write_out(output, dw_style_print(child), error);
}
