#pragma once

#include "core/manor/draw/plan.h"

/* What is written in one room of a journey's plan at one zoom: its name, and the number of each of
 * its beats on that beat's part of the route. What has no space is left out. */

typedef struct {
    int step;
    DwRect rect;
} DwBeatNumber;

typedef struct {
    DwLabel name;    /* without text if none fits */
    GArray *numbers; /* of DwBeatNumber */
} DwWriting;

DwWriting dw_writing_fit(const DwFloorPlan *plan, int room, const DwView *view);
void dw_writing_clear(DwWriting *writing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwWriting, dw_writing_clear)

void dw_writing_draw(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view);
