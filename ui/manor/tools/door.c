#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit hang_door(const DwManorTool *tool, const DwToolDrag *gesture) {
    const double reach = MAX(0.5, gesture->reach);
    const int grabbed = dw_aim_door(gesture->plan, gesture->from, reach);
    if (grabbed >= 0 && !gesture->dragged)
        return (DwEdit){DW_EDIT_REMOVE_DOOR, .other = grabbed};
    DwEdit edit = {DW_EDIT_PUT_DOOR, .other = grabbed};
    if (dw_aim_wall(gesture->plan, gesture->to, gesture->dragged ? 3 * reach : reach, true,
                    &edit.wall))
        return edit;
    edit.kind = DW_EDIT_PUT_FRONT_DOOR;
    const bool on_outer_wall = grabbed < 0 && gesture->plan->manor->paced &&
                               dw_aim_wall(gesture->plan, gesture->to, reach, false, &edit.wall);
    return on_outer_wall ? edit : (DwEdit){DW_EDIT_NONE};
}

const DwManorTool dw_door_tool = {
    {"door", N_("Doors"),
     N_("Click a wall to add a door, or a door to remove it; drag a door to slide it"), 'd',
     .aims_at_walls = true},
    .edit = hang_door,
};
