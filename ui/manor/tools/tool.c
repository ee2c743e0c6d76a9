#include "ui/manor/tools/tool.h"

#include "core/manor/floors.h"

#include <math.h>

const DwTool *const dw_manor_tools[] = {
    &dw_select_tool.tool,
    &dw_lock_tool.tool,
    &dw_wall_tool.tool,
    &dw_split_tool.tool,
    &dw_room_tool.tool,
    &dw_door_tool.tool,
    &dw_paint_tool.tool,
    &dw_erase_tool.tool,
    &dw_thing_tools[DW_THING_MONSTER].tool,
    &dw_thing_tools[DW_THING_ITEM].tool,
    &dw_thing_tools[DW_THING_STINGER].tool,
    &dw_thing_tools[DW_THING_LIGHT].tool,
    &dw_thing_tools[DW_THING_START].tool,
    &dw_listen_tool,
    &dw_key_tool.tool,
    &dw_stair_tool.tool,
    NULL,
};

DwIcon dw_thing_icon(DwThing thing) {
    static const DwIcon icons[] = {DW_ICON_MONSTER, DW_ICON_SIDE_ITEM, DW_ICON_STINGER,
                                   DW_ICON_LIGHT, DW_ICON_START};
    return icons[thing];
}

bool dw_holds_journey(const DwDocument *document) {
    return dw_as_manor(document->level)->paced;
}

const char *dw_lasting_key_name(const DwManor *manor, DwKeys key) {
    return g_intern_string(dw_manor_key_name(manor, key));
}

DwTile dw_aim_tile(DwPoint point) {
    const double far = 3 * DW_MANOR_MAX_SIDE;
    return (DwTile){(int)floor(CLAMP(point.x, -far, far)), (int)floor(CLAMP(point.y, -far, far))};
}

int dw_aim_room(const DwFloorPlan *plan, DwPoint point) {
    return dw_picture_place_at(&plan->picture, point.x, point.y);
}

int dw_aim_room_id(const DwFloorPlan *plan, DwPoint point) {
    const int room = dw_aim_room(plan, point);
    return room < 0 ? -1 : plan->manor->rooms[room].id;
}

DwWallSpot dw_aim_edge(DwPoint point, bool vertical, double *distance) {
    const DwTile tile = dw_aim_tile(point);
    const double within = vertical ? point.x - tile.x : point.y - tile.y;
    const int way = within < 0.5 ? -1 : 1;
    *distance = MIN(within, 1 - within);
    return (DwWallSpot){tile.x, tile.y, vertical * way, !vertical * way};
}

bool dw_aim_wall(const DwFloorPlan *plan, DwPoint point, double reach, bool inner,
                 DwWallSpot *wall) {
    bool found = false;
    for (int vertical = 0; vertical <= 1; vertical++) {
        double distance = 0;
        const DwWallSpot edge = dw_aim_edge(point, vertical, &distance);
        const int most = (int)reach;
        for (int step = -most; step <= most; step++) {
            const DwWallSpot spot = {edge.x + step * edge.dx, edge.y + step * edge.dy, edge.dx,
                                     edge.dy};
            const int near = dw_wall_near(plan->manor, spot);
            const int far = dw_wall_far(plan->manor, spot);
            if (near == far || fabs(distance + step) > reach ||
                (inner && MIN(near, far) == DW_OUTSIDE))
                continue;
            reach = fabs(distance + step);
            *wall = near == DW_OUTSIDE ? dw_wall_reversed(spot) : spot;
            found = true;
        }
    }
    return found;
}

int dw_aim_door(const DwFloorPlan *plan, DwPoint point, double reach) {
    DwWallSpot wall;
    return dw_aim_wall(plan, point, reach, true, &wall) ? dw_manor_door_at(plan->manor, wall) : -1;
}

int dw_aim_stair(const DwFloorPlan *plan, DwPoint point) {
    const DwTile tile = dw_aim_tile(point);
    return dw_manor_stair_at(plan->manor, tile.x, tile.y);
}

const DwPlacedIcon *dw_aim_icon(const DwFloorPlan *plan, DwPoint point) {
    const int room = dw_aim_room(plan, point);
    for (int i = 0; room >= 0 && i < plan->rooms[room].icon_count; i++) {
        const DwPlacedIcon *icon = &plan->rooms[room].icons[i];
        if (fabs(point.x - icon->centre.x) <= icon->size * (icon->count + 1) / 4 &&
            fabs(point.y - icon->centre.y) <= icon->size / 2)
            return icon;
    }
    return NULL;
}

DwKeys dw_aim_key(const DwFloorPlan *plan, DwPoint point) {
    const DwPlacedIcon *icon = dw_aim_icon(plan, point);
    return icon && icon->icon == DW_ICON_KEY ? icon->key : 0;
}

DwThing dw_aim_thing(const DwFloorPlan *plan, DwPoint point) {
    const DwPlacedIcon *placed = dw_aim_icon(plan, point);
    const DwIcon icon = placed ? placed->icon : DW_ICON_COUNT;
    if (icon == DW_ICON_MAIN_ITEM || icon == DW_ICON_CASKET)
        return DW_THING_ITEM;
    if (icon == DW_ICON_CHASE)
        return DW_THING_MONSTER;
    DwThing thing = 0;
    while (thing < DW_THING_COUNT && dw_thing_icon(thing) != icon)
        thing++;
    return thing;
}

DwPoint dw_grid_handle(const DwFloorPlan *plan) {
    const double offset = 0.75 * plan->picture.margin;
    return (DwPoint){plan->picture.width + offset, plan->picture.height + offset};
}
