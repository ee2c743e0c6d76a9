#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit toggle_lock(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwManor *manor = gesture->plan->manor;
    const int door = dw_aim_door(gesture->plan, gesture->to, MAX(0.3, gesture->reach));
    const int room = dw_aim_room(gesture->plan, gesture->to);
    const int stair = dw_aim_stair(gesture->plan, gesture->to);
    if (door >= 0)
        return (DwEdit){DW_EDIT_LOCK_DOOR, .other = door, .on = !manor->doors[door].locked};
    if (dw_aim_thing(gesture->plan, gesture->to) == DW_THING_START)
        return (DwEdit){DW_EDIT_LOCK_START, .on = !manor->start_locked};
    if (stair >= 0)
        return (DwEdit){DW_EDIT_LOCK_STAIR, .other = stair, .on = !manor->stairs[stair].locked};
    if (room < 0)
        return (DwEdit){DW_EDIT_NONE};
    return (DwEdit){DW_EDIT_LOCK_ROOM, manor->rooms[room].id, .amount = DW_LOCK_ALL,
                    .on = manor->rooms[room].locks != DW_LOCK_ALL};
}

const DwManorTool dw_lock_tool = {
    {"lock", N_("Lock"),
     N_("Click a room, a door, a stair or the start to keep it when evolving, or to free it"), 'l',
     .aims_at_walls = true},
    .edit = toggle_lock,
};
