#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit place_stair(const DwManorTool *tool, const DwToolDrag *gesture) {
    DwEdit edit = {DW_EDIT_ADD_STAIR, .other = dw_aim_stair(gesture->plan, gesture->from),
                   .amount = 1, .from = dw_aim_tile(gesture->from), .to = dw_aim_tile(gesture->to)};
    if (edit.other >= 0)
        edit.kind = gesture->dragged                 ? DW_EDIT_MOVE_STAIR
                    : gesture->keys & GDK_SHIFT_MASK ? DW_EDIT_REMOVE_STAIR
                                                     : DW_EDIT_TURN_STAIR;
    else if (gesture->plan->manor->floors.count == 1 && !gesture->dragged &&
             dw_aim_room(gesture->plan, gesture->from) >= 0)
        return (DwEdit){DW_EDIT_ADD_FLOOR, dw_aim_room_id(gesture->plan, gesture->from),
                        .on = true};
    return edit;
}

const DwManorTool dw_stair_tool = {
    {"stair", N_("Stairs"),
     N_("Click a room to add a stair; click a stair to turn it, drag to move it, Shift-click to "
        "remove it"),
     'u', .suits = dw_holds_journey},
    .edit = place_stair,
};
