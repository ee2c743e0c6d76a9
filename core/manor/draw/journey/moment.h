#pragma once

#include "core/manor/draw/plan.h"

/* How a journey's house is in a view: at one beat, or with every beat at once. */

/* The beat that the view shows, or -1 for all of them and for a manor without a journey. */
int dw_moment_of(const DwFloorPlan *plan, const DwView *view);

int dw_moment_lights(const DwFloorPlan *plan, int room, const DwView *view);
DwColour dw_moment_floor_colour(const DwFloorPlan *plan, int room, const DwView *view);

/* False for what has been taken, and for an event that is not armed. */
bool dw_moment_has_icon(const DwFloorPlan *plan, const DwPlacedIcon *icon, const DwView *view);

bool dw_moment_is_shut(const DwFloorPlan *plan, int door, const DwView *view);

/* A DwPainter's `list_keys`. */
int dw_moment_list_keys(const DwPicture *picture, int step, DwKeyLook held[DW_KEY_SHAPES]);
