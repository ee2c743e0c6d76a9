#pragma once

#include "core/manor/draw/plan.h"

/* A stair as one of its two floors has it. */
typedef struct {
    DwBox box;     /* empty if there is no such floor */
    DwPoint mouth; /* the middle of the end at which one steps on from this floor */
    DwTile out;    /* the way off it there */
    DwPoint tag;   /* at the other end, where it leaves the floor */
} DwFlight;

DwFlight dw_flight_of(const DwManor *manor, int stair, bool upper);

/* "a", "b" and so on, the same at both ends. A capital A would pass for the start's arrow. */
char *dw_stair_letter(int stair);

/* The space that a flight's letter takes, in tiles. */
DwRect dw_flight_tag_rect(DwFlight flight, const DwView *view);

void dw_stairs_draw(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);

/* The letters, on tags that point up or down. They go over the route. */
void dw_stairs_draw_tags(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);
