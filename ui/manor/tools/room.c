#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit draw_room(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwTile from = dw_aim_tile(gesture->from);
    const DwTile smallest = {from.x + 2, from.y + 1};
    return (DwEdit){DW_EDIT_ADD_ROOM, .from = from,
                    .to = gesture->dragged ? dw_aim_tile(gesture->to) : smallest};
}

const DwManorTool dw_room_tool = {
    {"room", N_("New Room"), N_("Drag a box, inside the house or out"), 'r'}, .edit = draw_room};
