#include "app/cli/commands.h"

bool dw_command_voices(char **arguments, GError **error) {
    return DW_FAIL(error, DW_ERROR_USAGE, "voices");
}
