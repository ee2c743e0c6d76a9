#include "app/cli/commands.h"

#include "core/base/i18n.h"

const DwCommand dw_commands[] = {
    {"manor", N_("Evolve a manor to fit a tension curve"), dw_command_manor},
    {"grounds", N_("Grow an outdoor tilemap to fit a tension curve"), dw_command_grounds},
    {"voices", N_("Split, learn from and complete side-scrolling levels"), dw_command_voices},
    {"frame", N_("Find a curve for a story shape"), dw_command_frame},
    {"curve", N_("Write a curve as a table, or keep it as a preset"), dw_command_curve},
    {"info", N_("Measure a level and list its problems"), dw_command_info},
    {"export", N_("Write a level in another format"), dw_command_export},
    {"sounds", N_("List, rank, fit and write sounds"), dw_command_sounds},
    {"experiment", N_("Repeat a study from one of the papers"), dw_command_experiment},
    {NULL, NULL, NULL},
};
