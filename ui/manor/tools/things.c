#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit place_thing(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwFloorPlan *plan = gesture->plan;
    const int room = dw_aim_room(plan, gesture->from);
    if (room < 0)
        return (DwEdit){DW_EDIT_NONE};
    const int id = plan->manor->rooms[room].id;
    const bool on_it = dw_aim_thing(plan, gesture->from) == tool->thing;
    /* The icon of an event stands for one beat. */
    const int number = on_it ? dw_aim_icon(plan, gesture->from)->number : 0;
    const int beat = number > 0 ? number - 1 : gesture->beat;
    const int count = dw_manor_thing_count_at(plan->manor, room, tool->thing, beat);
    if (gesture->dragged && count > 0)
        return (DwEdit){DW_EDIT_MOVE_THING, id, dw_aim_room_id(plan, gesture->to),
                        .thing = tool->thing, .beat = beat};
    const bool removes = count >= dw_manor_thing_limit(plan->manor, tool->thing) ||
                         gesture->keys & GDK_SHIFT_MASK || on_it;
    return (DwEdit){DW_EDIT_SET_THING, id, .amount = count + (removes ? -1 : 1),
                    .thing = tool->thing, .beat = beat};
}

const DwManorTool dw_thing_tools[DW_THING_COUNT] = {
    {{"monster", N_("Monsters"), N_("Click a room to add or remove its monster; drag to move it"),
      'm'},
     .edit = place_thing,
     .thing = DW_THING_MONSTER},
    {{"item", N_("Items"),
      N_("Click a room to add or remove its item; the farthest item is the goal"), 'i'},
     .edit = place_thing,
     .thing = DW_THING_ITEM},
    {{"stinger", N_("Stingers"),
      N_("Click a room to add a stinger; Shift-click to remove one; drag to move one"), 't'},
     .edit = place_thing,
     .thing = DW_THING_STINGER},
    {{"light", N_("Lights"),
      N_("Click a room to add a light; Shift-click to remove one; drag to move one"), 'h'},
     .edit = place_thing,
     .thing = DW_THING_LIGHT},
    {{"start", N_("Start"), N_("Click the room in which the player begins"), 'a'},
     .edit = place_thing,
     .thing = DW_THING_START},
};
