#pragma once

#include "core/base/error.h"

/* `run` gets the arguments from the command's own name on. It fails with DW_ERROR_USAGE for wrong
 * usage, and with any other error for bad input or a request that cannot be met. */
typedef struct {
    const char *name, *summary;
    bool (*run)(char **arguments, GError **error);
} DwCommand;

/* The program's commands, then one with no name. */
extern const DwCommand dw_commands[];

bool dw_command_manor(char **arguments, GError **error);
bool dw_command_grounds(char **arguments, GError **error);
bool dw_command_voices(char **arguments, GError **error);
bool dw_command_experiment(char **arguments, GError **error);
bool dw_command_frame(char **arguments, GError **error);
bool dw_command_curve(char **arguments, GError **error);
bool dw_command_info(char **arguments, GError **error);
bool dw_command_export(char **arguments, GError **error);
bool dw_command_sounds(char **arguments, GError **error);
