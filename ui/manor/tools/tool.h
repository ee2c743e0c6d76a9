#pragma once

#include "core/manor/draw/plan.h"
#include "core/manor/edit/edit.h"
#include "ui/canvas/tool.h"

#include <gtk/gtk.h>

/* Where the pointer, or the keyboard's cursor, has been. Positions are in tiles. */
typedef struct {
    const DwFloorPlan *plan; /* as it was when the gesture began */
    DwPoint from, to;        /* the same until it is dragged */
    bool dragged;
    double reach; /* how near counts as touching */
    GdkModifierType keys;
    int selected; /* the id of the selected room, or -1 */
    int beat;     /* the selected one, or -1 */
} DwToolDrag;

/* A tool only says what edit a gesture means. The canvas previews it, applies it, and offers the
 * same gestures from the keyboard. */
typedef struct DwManorTool {
    DwTool tool;
    DwThing thing;
    DwEdit (*edit)(const struct DwManorTool *tool, const DwToolDrag *gesture);
} DwManorTool;

/* In the palette's order, then NULL. The first selects. */
extern const DwTool *const dw_manor_tools[];

extern const DwManorTool dw_select_tool, dw_wall_tool, dw_split_tool, dw_door_tool, dw_room_tool,
    dw_paint_tool, dw_erase_tool, dw_lock_tool, dw_key_tool, dw_stair_tool,
    dw_thing_tools[DW_THING_COUNT];

DwIcon dw_thing_icon(DwThing thing);

bool dw_holds_journey(const DwDocument *document);

/* A key's name for an edit, which may outlast the manor. */
const char *dw_lasting_key_name(const DwManor *manor, DwKeys key);

/* What a position points at. */
DwTile dw_aim_tile(DwPoint point);
int dw_aim_room(const DwFloorPlan *plan, DwPoint point);
int dw_aim_room_id(const DwFloorPlan *plan, DwPoint point);

/* The edge of the tile under a point that is nearest to it, across x or across y. */
DwWallSpot dw_aim_edge(DwPoint point, bool vertical, double *distance);

/* The nearest wall within reach, seen from a room; `inner` skips outer ones. */
bool dw_aim_wall(const DwFloorPlan *plan, DwPoint point, double reach, bool inner,
                 DwWallSpot *wall);

/* The door within reach, or -1. */
int dw_aim_door(const DwFloorPlan *plan, DwPoint point, double reach);

/* The stair under a point, on either of its floors, or -1. */
int dw_aim_stair(const DwFloorPlan *plan, DwPoint point);

/* The icon under a point, or NULL. */
const DwPlacedIcon *dw_aim_icon(const DwFloorPlan *plan, DwPoint point);

/* The key whose icon is under a point, or 0. */
DwKeys dw_aim_key(const DwFloorPlan *plan, DwPoint point);

/* The thing whose icon is under a point, or DW_THING_COUNT. */
DwThing dw_aim_thing(const DwFloorPlan *plan, DwPoint point);

/* Where the handle that resizes the grid is drawn. */
DwPoint dw_grid_handle(const DwFloorPlan *plan);
