#include "ui/canvas/tool.h"

#include "core/base/i18n.h"

const DwTool dw_listen_tool = {
    "listen",
    N_("Listener"),
    N_("Drag through the level, or use the arrow keys, to hear it from there"),
    'n',
    .aims_at_walls = true,
};
