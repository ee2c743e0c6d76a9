#include "app/cli/commands.h"

#include "core/base/i18n.h"
#include "core/base/location.h"

#include <errno.h>
#include <unistd.h>

#define EXPORTER "dreadwright-export"

/* Loading Cairo, Pango and libxml2 takes longer than finding a first manor, so the commands that
 * need them are in another program. */
static bool hand_over(char **arguments, GError **error) {
    g_autofree char *path =
        dw_locate(EXPORTER, "../libexec/" EXPORTER, DW_LIBEXEC_DIR "/" EXPORTER);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, EXPORTER);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) command = g_strv_builder_end(builder);
    execv(path, command);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot run %s: %s"), path, g_strerror(errno));
}

const DwCommand dw_commands[] = {
    {"manor", N_("Evolve a manor to fit a tension curve"), dw_command_manor},
    {"grounds", N_("Grow an outdoor tilemap to fit a tension curve"), hand_over},
    {"voices", N_("Split, learn from and complete side-scrolling levels"), dw_command_voices},
    {"frame", N_("Find a curve for a story shape"), dw_command_frame},
    {"curve", N_("Write a curve as a table, or keep it as a preset"), dw_command_curve},
    {"info", N_("Measure a level and list its problems"), dw_command_info},
    {"export", N_("Write a level in another format"), hand_over},
    {"sounds", N_("List, rank, fit and write sounds"), dw_command_sounds},
    {"experiment", N_("Repeat a study from one of the papers"), hand_over},
    {NULL, NULL, NULL},
};
