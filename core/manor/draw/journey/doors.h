#pragma once

#include "core/manor/draw/plan.h"

/* The space that the marks of a door with a key or a bolt take, in tiles. */
DwRect dw_doors_mark_rect(const DwDoor *door, const DwView *view);

/* The front door and its steps. */
void dw_doors_draw_front(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);

/* Keyholes and bolts, on the doors that are still shut. They go over the route. */
void dw_doors_draw_marks(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);
