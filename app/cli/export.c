#include "core/export/export.h"

#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "core/document/format.h"

#include <stdio.h>

static void follow_progress(double fraction, void *cancellable) {
    if (dw_system_is_interrupted())
        g_cancellable_cancel(cancellable);
    if (dw_system_stderr_is_terminal()) {
        fputs("\r\033[K", stderr);
        fprintf(stderr, _("Exporting: %d%%"), (int)(100 * fraction));
    }
}

/* Ctrl+C cancels first and stops the program after, so that no half-written files stay behind. */
static bool export_interruptibly(const DwDocument *document, const char *path,
                                 DwExportOptions settings, GError **error) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    settings.progress = follow_progress;
    settings.progress_data = settings.cancellable = cancellable;
    dw_system_defer_interruption();
    const bool exported = dw_export(document, path, &settings, error);
    if (dw_system_stderr_is_terminal())
        fputs("\r\033[K", stderr);
    dw_system_obey_interruption();
    return exported;
}

static bool check_heeded(const DwExportFormat *format, DwExportHeeds option, bool given,
                         const char *name, GError **error) {
    return !given || format->heeds & option ||
           DW_FAIL(error, DW_ERROR_USAGE, _("%s does not apply to .%s files"), name,
                   format->extension);
}

bool dw_command_export(char **arguments, GError **error) {
    static const char *const themes[] = {"light", "dark"};
    g_autofree char *output = NULL;
    g_autofree char *theme = NULL;
    g_autofree char *width = NULL;
    gboolean players = FALSE;
    gboolean no_sounds = FALSE;
    const GOptionEntry own_options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("The file to write: .png, .svg, .pdf, .tmx, .glb, .dd2vtt, .csv, or the walk as .wav, "
            ".flac or .ogg. A side-scroller has .txt too, and its audio is its music"),
         N_("FILE")},
        {"theme", 0, 0, G_OPTION_ARG_FILENAME, &theme, N_("dark, the default, or light"),
         N_("NAME")},
        {"width", 0, 0, G_OPTION_ARG_FILENAME, &width, N_("The picture’s width in pixels"), "N"},
        {"players", 0, 0, G_OPTION_ARG_NONE, &players, N_("Leave the secrets off the sheet"), NULL},
        {"no-sounds", 0, 0, G_OPTION_ARG_NONE, &no_sounds, N_("Write no sound files"), NULL},
        {0},
    };
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {"export", _("DOC"), _("Write a level in another format."),
                           options,  1,        1};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    if (!operands)
        return false;
    if (!output)
        return DW_FAIL(error, DW_ERROR_USAGE, _("say where to write with -o"));
    DwExportOptions settings = dw_export_defaults();
    int dark = settings.dark;
    gint64 pixels = settings.width;
    if (!dw_argument_choice("--theme", theme, themes, DW_COUNT(themes), &dark, error) ||
        !dw_argument_number("--width", width, DW_EXPORT_MIN_WIDTH, DW_EXPORT_MAX_WIDTH, &pixels,
                            error))
        return false;
    g_autoptr(DwDocument) document = dw_document_load(operands[0], error);
    const DwExportFormat *format =
        document ? dw_export_find_format(document->kind, output, error) : NULL;
    if (!format || !check_heeded(format, DW_EXPORT_HEEDS_DARK, theme, "--theme", error) ||
        !check_heeded(format, DW_EXPORT_HEEDS_WIDTH, width, "--width", error) ||
        !check_heeded(format, DW_EXPORT_HEEDS_PLAYERS, players, "--players", error))
        return false;
    if (no_sounds && format->write)
        return check_heeded(format, DW_EXPORT_HEEDS_NO_LOOPS, true, "--no-sounds", error);
    settings.dark = dark;
    settings.width = (int)pixels;
    settings.players = players;
    settings.no_loops = no_sounds;
    return export_interruptibly(document, output, settings, error);
}
