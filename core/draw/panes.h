#pragma once

#include "core/draw/picture.h"

/* A view of a level with several floors may show them in panes: one floor alone, or each cut down
 * to what is built on it and moved up to the others. A view without panes shows the whole grid. */

/* Chooses the view's panes, for a space of this shape. */
void dw_panes_arrange(const DwPicture *picture, DwView *view, double width, double height);

/* The view in which a pane's tiles are where they are shown, with that pane alone. */
DwView dw_pane_view(const DwView *view, int pane);

/* Limits drawing to the one pane of such a view and a rim round it. Without panes, does nothing. */
void dw_pane_clip(const DwView *view, cairo_t *cr);

/* The pane that is shown nearest to a pixel, and the one whose tiles are nearest to a position.
 * Without panes, 0. */
int dw_pane_at_pixel(const DwView *view, DwPoint pixel);
int dw_pane_of_tile(const DwView *view, DwPoint at);

/* The position nearest to `at` that a pane shows, so that nothing hidden can be pointed at. */
DwPoint dw_pane_confine(const DwView *view, int pane, DwPoint at);

/* The position in tiles that a pane has at a pixel. */
DwPoint dw_pane_tile_at(const DwView *view, int pane, DwPoint pixel);

/* Where a position in tiles is shown. */
DwPoint dw_panes_pixel(const DwView *view, DwPoint at);

bool dw_panes_equal(const DwView *a, const DwView *b);
