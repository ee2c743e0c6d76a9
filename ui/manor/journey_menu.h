#pragma once

#include "ui/manor/canvas.h"

/* What the context menu offers in a journey alone. */
void dw_journey_menu_offer_door(DwCanvas *canvas, GMenu *menu, int door);
void dw_journey_menu_offer_room(DwCanvas *canvas, GMenu *menu, int index);
void dw_journey_menu_offer_stair(DwCanvas *canvas, GMenu *menu, int stair);

/* Stairs and floors that begin in a room, at the point aimed at. */
void dw_journey_menu_offer_floors(DwCanvas *canvas, GMenu *menu, int room);
