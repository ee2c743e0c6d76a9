#pragma once

#include "core/play/script.h"

/* Climbing. A body walks half of a stair on one floor, is carried across the grid to the same spot
 * on the other, and walks the rest there. */

/* The flight on the tile that holds a point, or NULL. */
static inline const DwScriptFlight *dw_world_flight_at(const DwWorld *world, DwVec at) {
    const DwFitting fitting =
        dw_world_fitting(world, 2 * (int)floor(at.x) + 1, 2 * (int)floor(at.y) + 1);
    return fitting.kind == DW_FITTING_FLIGHT ? &world->script->flights[fitting.index] : NULL;
}

static inline int dw_flight_length(const DwScriptFlight *flight) {
    return flight->dx ? flight->x1 - flight->x0 : flight->y1 - flight->y0;
}

/* How far along a flight a point is, from the end that is level with its floor. */
static inline double dw_flight_along(const DwScriptFlight *flight, DwVec at) {
    if (flight->dx)
        return flight->dx > 0 ? at.x - flight->x0 : flight->x1 - at.x;
    return flight->dy > 0 ? at.y - flight->y0 : flight->y1 - at.y;
}

/* The same spot of a flight on its other floor. */
DwVec dw_flight_across(const DwWorld *world, const DwScriptFlight *flight, DwVec at);

/* Where a body is that has stepped from `from` to `to`: there, or on another floor. */
DwVec dw_world_carry(const DwWorld *world, DwVec from, DwVec to);

/* How far above its floor a body stands; negative on the way down. */
double dw_world_ground(const DwWorld *world, DwVec at);

/* From 0 up to 1 at the spot of a stair where the floors change. */
double dw_world_between_floors(const DwWorld *world, DwVec at);

/* Puts rails round each flight, so that it is entered by its end. A flight whose rails would cut
 * off a door, as one drawn by hand may, gets fewer or none. */
void dw_world_fence_stairs(DwWorld *world);
