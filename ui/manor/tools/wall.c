#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

#include <math.h>

static DwEdit drag_wall(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwManor *manor = gesture->plan->manor;
    const DwPoint handle = dw_grid_handle(gesture->plan);
    const DwTile moved = dw_aim_tile(
        (DwPoint){gesture->to.x - gesture->from.x + 0.5, gesture->to.y - gesture->from.y + 0.5});
    if (hypot(gesture->from.x - handle.x, gesture->from.y - handle.y) <= MAX(0.3, gesture->reach))
        return (DwEdit){DW_EDIT_RESIZE,
                        .to = {CLAMP(manor->floors.width + moved.x, 1, DW_MANOR_MAX_SIDE),
                               CLAMP(manor->floors.height + moved.y, 1, DW_MANOR_MAX_SIDE)}};
    DwEdit edit = {DW_EDIT_SHIFT_WALL,
                   .reach = gesture->keys & GDK_SHIFT_MASK ? DW_REACH_PAIR : DW_REACH_LINE};
    if (!dw_aim_wall(gesture->plan, gesture->from, MAX(0.5, gesture->reach), false, &edit.wall))
        return (DwEdit){DW_EDIT_NONE};
    edit.amount = moved.x * edit.wall.dx + moved.y * edit.wall.dy;
    return edit;
}

const DwManorTool dw_wall_tool = {
    {"wall", N_("Move Walls"),
     N_("Drag a wall; Shift moves only the part between two rooms; the corner handle resizes the "
        "grid"),
     'w', .aims_at_walls = true},
    .edit = drag_wall,
};
