#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

/* Dragging does what the tool for the thing under the pointer would. Clicks, and drags over bare
 * floor, are no edit: the canvas selects with them. */
static DwEdit select_or_drag(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwThing thing = dw_aim_thing(gesture->plan, gesture->from);
    DwWallSpot wall;
    if (thing != DW_THING_COUNT)
        tool = &dw_thing_tools[thing];
    else if (dw_aim_key(gesture->plan, gesture->from))
        tool = &dw_key_tool;
    else if (dw_aim_door(gesture->plan, gesture->from, gesture->reach) >= 0)
        tool = &dw_door_tool;
    else if (dw_aim_wall(gesture->plan, gesture->from, gesture->reach, false, &wall))
        tool = &dw_wall_tool;
    else if (dw_aim_stair(gesture->plan, gesture->from) >= 0)
        tool = &dw_stair_tool;
    else
        return (DwEdit){DW_EDIT_NONE};
    DwToolDrag drag = *gesture;
    drag.dragged = true;
    return tool->edit(tool, &drag);
}

const DwManorTool dw_select_tool = {
    {"select", N_("Select"),
     N_("Click a room, or Shift-click several; drag walls, doors and things"), 'v'},
    .edit = select_or_drag,
};
