#pragma once

#include <cairo.h>

/* The upright scale of a plot, and the area that it is drawn over. */
typedef struct {
    double low, high, step;
    double left, width, top, bottom;
} DwPlotScale;

/* Rounds `low` and `high` out to whole steps, about `steps` of them. */
void dw_plot_scale_round(DwPlotScale *scale, int steps);

double dw_plot_scale_y(const DwPlotScale *scale, double value);

/* A line across the area at each step, with its value at the left. */
void dw_plot_scale_draw(const DwPlotScale *scale, cairo_t *cr, double text_size);
