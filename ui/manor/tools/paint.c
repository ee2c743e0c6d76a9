#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static bool touches(const DwManor *manor, DwTile tile, int room) {
    return room >= 0 && (dw_manor_room_at(manor, tile.x + 1, tile.y) == room ||
                         dw_manor_room_at(manor, tile.x - 1, tile.y) == room ||
                         dw_manor_room_at(manor, tile.x, tile.y + 1) == room ||
                         dw_manor_room_at(manor, tile.x, tile.y - 1) == room);
}

/* A stroke that begins beside the selected room grows it; any other takes up the room it begins in.
 */
static DwEdit paint(const DwManorTool *tool, const DwToolDrag *gesture) {
    const DwManor *manor = gesture->plan->manor;
    const DwTile from = dw_aim_tile(gesture->from);
    const bool grows =
        gesture->dragged || touches(manor, from, dw_manor_find_room(manor, gesture->selected));
    return (DwEdit){DW_EDIT_PAINT,
                    grows ? gesture->selected : dw_aim_room_id(gesture->plan, gesture->from),
                    .from = from, .to = dw_aim_tile(gesture->to)};
}

const DwManorTool dw_paint_tool = {
    {"paint", N_("Paint Tiles"), N_("Drag out of a room to give it more tiles"), 'b',
     .brushes = true},
    .edit = paint,
};
