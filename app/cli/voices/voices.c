#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/voices/actions.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/document/format.h"
#include "core/scroller/edit/document.h"
#include "core/scroller/kind.h"

static const DwCommand actions[] = {
    {"split", N_("Print a level’s eight voices"), dw_voices_split},
    {"train", N_("Learn a style from levels"), dw_voices_train},
    {"complete", N_("Accompany a level or a sketch, or write one to a curve"), dw_voices_complete},
    {"breed", N_("Lean a style toward favourite levels"), dw_voices_breed},
    {"evaluate", N_("Score both methods, leaving one level out at a time"), dw_voices_evaluate},
};

bool dw_voices_path_is(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot, extension) == 0;
}

DwDocument *dw_voices_open(const char *path, GError **error) {
    if (!dw_voices_path_is(path, ".dread"))
        return dw_document_load_level_text(path, error);
    return dw_document_load_kind(&dw_scroller_kind, path, error);
}

bool dw_command_voices(char **arguments, GError **error) {
    g_autoptr(GString) summary = g_string_new(NULL);
    for (int i = 0; i < DW_COUNT(actions); i++) {
        if (g_strcmp0(arguments[1], actions[i].name) == 0)
            return actions[i].run(arguments + 1, error);
        g_string_append_printf(summary, "  %-10s%s\n", actions[i].name, _(actions[i].summary));
    }
    g_string_append_printf(summary, "\n%s", _("Each has its own --help."));
    const GOptionEntry *const options[] = {NULL};
    const DwUsage usage = {
        "voices", "split | train | complete | breed | evaluate", summary->str, options, 1, INT_MAX};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    return operands && DW_FAIL(error, DW_ERROR_USAGE, _("%s needs %s"), usage.name, usage.operands);
}
