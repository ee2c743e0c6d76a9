#pragma once

#include "core/grounds/draw/picture.h"

/* What is drawn over a picture of grounds, cheaply enough for every frame. */

void dw_grounds_draw_heatmap(const DwGroundsPicture *picture, DwHeatmap heatmap, cairo_t *cr,
                             const DwView *view);

/* The colour of a heat from 0 to 1. It gets steadily brighter, so it reads without colour. */
DwColour dw_heat_colour(double heat);

/* For a key: fills a rectangle at the origin as a heatmap does a cell of this heat. */
void dw_heat_draw_swatch(cairo_t *cr, double heat, double width, double height);

void dw_grounds_draw_agent(const DwGroundsPicture *picture, DwAgent agent, cairo_t *cr,
                           const DwView *view);

/* For a key: a piece of an agent's line, in its colour and dashes, rightwards from (x, y). */
void dw_agent_draw_sample(cairo_t *cr, DwAgent agent, double x, double y, double length);

/* Marks where the scaredy-cat slips past the scares. */
void dw_grounds_draw_slips(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view);

/* Hides the cells that collapsed after the first `share`, 0 to 1, of the level's `order`. */
void dw_grounds_draw_veil(const DwGroundsPicture *picture, double share, cairo_t *cr,
                          const DwView *view);
