#pragma once

#include "ui/canvas/canvas.h"
#include "ui/model/player.h"
#include "ui/sounds/collection.h"

/* A listener in the plan, put there by hand or walking the critical path with a playhead on the
 * curve. It hears the level as it is edited, and leaves when the player's scene ends.
 *
 * Signal: "changed", a walk began or ended. */
#define DW_TYPE_TOUR (dw_tour_get_type())
G_DECLARE_FINAL_TYPE(DwTour, dw_tour, DW, TOUR, GObject)

/* Borrows both. */
DwTour *dw_tour_new(DwCollection *collection, DwPlayer *player);

/* Borrows a canvas, or none, on which to show the listener and follow the Listener tool. */
void dw_tour_set_canvas(DwTour *self, DwCanvas *canvas);

void dw_tour_walk(DwTour *self);
bool dw_tour_is_walking(const DwTour *self);
