#include "app/cli/sounds_options.h"

#include "app/cli/arguments.h"
#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/base/system.h"

#include <stdio.h>

GOptionEntry *dw_sound_arguments_options(DwSoundArguments *arguments) {
    const GOptionEntry options[] = {
        {"sounds", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->paths,
         N_("Use the sounds in this folder or file; may be repeated"), N_("DIR")},
        {"builtin", 0, 0, G_OPTION_ARG_NONE, &arguments->builtin,
         N_("Use the built-in sounds as well"), NULL},
        {"answers", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->answers,
         N_("Order the sounds by these listeners’ answers; may be repeated"), N_("PAIRS.csv")},
        {"allocation", 0, 0, G_OPTION_ARG_FILENAME, &arguments->allocation,
         N_("How rooms get their sounds: matched, ranked or suspense"), N_("NAME")},
        {"scale", 0, 0, G_OPTION_ARG_FILENAME, &arguments->scale,
         N_("Hold the suspense allocation to a scale: major, minor, dissonant or any"), N_("NAME")},
        {0},
    };
    return g_memdup2(options, sizeof options);
}

void dw_sound_arguments_clear(DwSoundArguments *arguments) {
    g_strfreev(arguments->paths);
    g_strfreev(arguments->answers);
    g_free(arguments->allocation);
    g_free(arguments->scale);
}

static void show_progress(int done, int total, void *data) {
    fprintf(stderr, _("Analysing sounds: %d of %d"), done, total);
    fputs(done < total ? "\r" : "\r\033[K", stderr);
}

static DwLibrary *read_shelf(const DwShelf *shelf, GError **error) {
    DwScanOptions options = dw_scan_defaults();
    options.progress = dw_system_stderr_is_terminal() ? show_progress : NULL;
    DwLibrary *library = dw_shelf_read(shelf, options, NULL, error);
    for (int i = 0; library && dw_library_warnings(library)[i]; i++)
        fprintf(stderr, _("dreadwright-cli: skipped: %s\n"), dw_library_warnings(library)[i]);
    return library;
}

static bool check_present(char **paths, GError **error) {
    for (; paths && *paths; paths++)
        if (!g_file_test(*paths, G_FILE_TEST_EXISTS))
            return DW_FAIL(error, DW_ERROR_FILE, _("there is no folder or file called %s"), *paths);
    return true;
}

static bool check_not_empty(const DwLibrary *library, char **paths, GError **error) {
    return dw_library_count(library) > 0 ||
           DW_FAIL(error, DW_ERROR_INPUT, _("there is no readable sound in %s"), paths[0]);
}

DwLibrary *dw_open_library(char **paths, bool with_builtin, GError **error) {
    if (!paths[0])
        return dw_library_ref(dw_library_builtin());
    g_autoptr(DwShelf) shelf = dw_shelf_new((const char *const *)paths, NULL, with_builtin);
    g_autoptr(DwLibrary) library = check_present(paths, error) ? read_shelf(shelf, error) : NULL;
    return library && check_not_empty(library, paths, error) ? g_steal_pointer(&library) : NULL;
}

DwAnswers *dw_open_answers(char **paths, GError **error) {
    g_autoptr(DwAnswers) answers = dw_answers_new();
    for (char **path = paths; *path; path++)
        if (dw_answers_import(answers, *path, error) < 0)
            return NULL;
    if (dw_answers_count(answers) > 0)
        return g_steal_pointer(&answers);
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                _("%s:1: there are no answers; each row names a more tense and a less tense sound"),
                paths[0]);
    return NULL;
}

static bool choose_method(const DwSoundArguments *arguments, DwSoundSetup *setup, GError **error) {
    int allocation = (int)setup->allocation;
    int scale = (int)setup->scale;
    if (!dw_argument_choice("--allocation", arguments->allocation, dw_allocation_names,
                            DW_ALLOCATION_COUNT, &allocation, error) ||
        !dw_argument_choice("--scale", arguments->scale, dw_scale_names, DW_SCALE_COUNT, &scale,
                            error))
        return false;
    setup->allocation = (DwAllocationMethod)allocation;
    setup->scale = (DwScale)scale;
    return !arguments->scale || allocation == DW_ALLOCATION_SUSPENSE ||
           DW_FAIL(error, DW_ERROR_USAGE, _("--scale needs --allocation suspense"));
}

/* The notes are left for when the files are read again, with the sounds. */
static bool check_answers(char **paths, GError **error) {
    G_GNUC_UNUSED g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(DwAnswers) answers = dw_open_answers(paths, error);
    return answers != NULL;
}

bool dw_sound_arguments_apply(const DwSoundArguments *arguments, DwSoundSetup *setup,
                              GError **error) {
    if (!choose_method(arguments, setup, error) || !check_present(arguments->paths, error))
        return false;
    if (arguments->answers && !check_answers(arguments->answers, error))
        return false;
    const DwShelf *old = setup->shelf;
    g_autoptr(DwShelf) shelf = dw_shelf_new(
        (const char *const *)(arguments->paths ? arguments->paths : old->paths),
        (const char *const *)(arguments->answers ? arguments->answers : old->answer_paths),
        arguments->builtin || (!arguments->paths && old->builtin));
    dw_sound_setup_set_shelf(setup, shelf);
    if (!dw_shelf_is_stocked(shelf)) {
        g_autoptr(DwLibrary) library = read_shelf(shelf, error);
        if (!library || (arguments->paths && !check_not_empty(library, arguments->paths, error)))
            return false;
        dw_shelf_stock(shelf, library);
    }
    return !arguments->scale || dw_sound_setup_check(setup, error);
}
