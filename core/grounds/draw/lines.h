#pragma once

#include "core/grounds/draw/picture.h"

/* Paths through and round cells, for the marks and the overlays. */

/* The pixel in the middle of a cell. */
DwPoint dw_cell_pixel(const DwGrounds *grounds, int cell, const DwView *view);

/* The cells inside the clip, and one more all round. */
cairo_rectangle_int_t dw_visible_cells(const DwGrounds *grounds, cairo_t *cr, const DwView *view);

bool dw_cells_hold(const DwGrounds *grounds, cairo_rectangle_int_t cells, int cell);

/* Adds the visible part of a line through `count` cells of a route, from its `first`. The line
 * runs on to the edges where the rest of the route joins it, and cuts its corners. */
void dw_trace_route(const DwGrounds *grounds, const DwRoute *route, int first, int count,
                    cairo_t *cr, const DwView *view);

/* Adds the closed outlines of the cells for which `inside` is true. */
void dw_trace_region(const DwGrounds *grounds, const bool *inside, cairo_t *cr, const DwView *view);
