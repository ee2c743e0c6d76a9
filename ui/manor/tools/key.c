#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit shut_door(const DwToolDrag *gesture, int index) {
    const DwDoor *door = &gesture->plan->manor->doors[index];
    if (gesture->keys & GDK_SHIFT_MASK)
        return (DwEdit){DW_EDIT_BOLT_DOOR, dw_aim_room_id(gesture->plan, gesture->to), index};
    return (DwEdit){door->needs || door->opens_from ? DW_EDIT_PLAIN_DOOR : DW_EDIT_KEY_DOOR,
                    .other = index};
}

static DwEdit place_key(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwFloorPlan *plan = gesture->plan;
    const int room = dw_aim_room(plan, gesture->from);
    const int door = dw_aim_door(plan, gesture->to, MAX(0.3, gesture->reach));
    const DwKeys grabbed = dw_aim_key(plan, gesture->from);
    const DwKeys keys = grabbed || room < 0 ? grabbed : plan->manor->rooms[room].keys;
    const char *key = keys ? dw_lasting_key_name(plan->manor, dw_key(dw_keys_first(keys))) : NULL;
    if (gesture->dragged && key)
        return door >= 0
                   ? (DwEdit){DW_EDIT_KEY_DOOR, .other = door, .name = key}
                   : (DwEdit){DW_EDIT_PUT_KEY, dw_aim_room_id(plan, gesture->to), .name = key};
    if (door >= 0)
        return shut_door(gesture, door);
    if (room < 0)
        return (DwEdit){DW_EDIT_NONE};
    return (DwEdit){key ? DW_EDIT_REMOVE_KEY : DW_EDIT_PUT_KEY, plan->manor->rooms[room].id,
                    .name = key};
}

const DwManorTool dw_key_tool = {
    {"key", N_("Keys"),
     N_("Click a door and a room to give them a key; drag a key to a room or a door; Shift-click "
        "bolts a door"),
     'k', .aims_at_walls = true, .suits = dw_holds_journey},
    .edit = place_key,
};
