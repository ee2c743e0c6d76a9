#pragma once

#include "core/manor/draw/plan.h"

/* What tells the floors of a house apart. */

/* A DwPainter's `floor_rect`. */
DwRect dw_storeys_rect(const DwPicture *picture, int floor, bool built);

/* The ground floor's outline, faintly, behind each of the others. */
void dw_storeys_draw_footprints(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);

void dw_storeys_draw_captions(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);
