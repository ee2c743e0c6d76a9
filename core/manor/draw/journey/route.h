#pragma once

#include "core/manor/draw/plan.h"

/* A journey as a line on the plan, in straight runs along the middles and edges of tiles. */

typedef struct {
    DwPoint at;
    DwPoint shift; /* in lanes, to keep clear of the other walks that pass here */
    int step;      /* of the run that begins here */
    bool begins;   /* nothing joins it to the corner before: it is the first, or follows a stair */
} DwRouteCorner;

typedef struct DwDrawnRoute {
    GArray *corners; /* of DwRouteCorner */
    int *firsts;     /* for each beat its first corner; then the number of corners */
    int *stops;      /* for each beat, the corner at which the player stands */
} DwDrawnRoute;

static inline const DwRouteCorner *dw_route_corner(const DwDrawnRoute *route, int index) {
    return &g_array_index(route->corners, DwRouteCorner, index);
}

/* route.c. It calls at the start, the keys and the goal, whose icons must have been placed. */
DwDrawnRoute *dw_route_new(const DwFloorPlan *plan);
void dw_route_free(DwDrawnRoute *route);

/* route_paint.c */

/* Where a corner is drawn, in tiles. */
DwPoint dw_route_position(const DwDrawnRoute *route, int corner, const DwView *view);

/* The colour of the route as it leaves a beat: that of the last key found. */
DwColour dw_route_colour(const DwFloorPlan *plan, int step, const DwPalette *palette);

/* All of it, or as far as the view's step. */
void dw_route_draw(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);

/* The player at the view's step, with the keys held. */
void dw_route_draw_player(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);
