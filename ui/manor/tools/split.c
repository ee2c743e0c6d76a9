#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit split_or_merge(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwManor *manor = gesture->plan->manor;
    DwWallSpot wall;
    if (dw_aim_wall(gesture->plan, gesture->to, MAX(0.25, gesture->reach), true, &wall))
        return (DwEdit){DW_EDIT_MERGE, manor->rooms[dw_wall_near(manor, wall)].id,
                        .other = manor->rooms[dw_wall_far(manor, wall)].id};
    double across = 0;
    double down = 0;
    const DwWallSpot upright = dw_aim_edge(gesture->to, true, &across);
    const DwWallSpot level = dw_aim_edge(gesture->to, false, &down);
    return (DwEdit){DW_EDIT_SPLIT, .wall = across <= down ? upright : level};
}

const DwManorTool dw_split_tool = {
    {"split", N_("Split or Merge"), N_("Click a grid line to split a room, or a wall to merge two"),
     's', .aims_at_walls = true},
    .edit = split_or_merge,
};
