#pragma once

#include "core/manor/draw/plan.h"

/* Lays out a journey's route and icons, given its rooms' spaces. `troubled` says for each room
 * whether it has a problem. Returns the DwIcon bits that its legend needs. */
unsigned dw_contents_lay_out(DwFloorPlan *plan, const bool *troubled);

/* As dw_room_layout_find_spot(), but anywhere in the room within a few tiles of `wish`. */
bool dw_contents_find_spot(const DwManor *manor, int room, const DwRoomLayout *layout,
                           DwExtent extent, DwPoint wish, DwPoint *centre);

/* Whether a rectangle touches none of the room's walls. */
bool dw_contents_fit(const DwManor *manor, int room, DwRect rect);

/* The side of an icon as it is drawn, in pixels; 0 if it is too small to draw. Icons grow more
 * slowly than the zoom. */
double dw_contents_icon_size(const DwPlacedIcon *icon, const DwView *view);

void dw_contents_draw(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view);
