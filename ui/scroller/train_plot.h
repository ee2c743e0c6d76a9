#pragma once

#include <cairo.h>
#include <glib.h>

/* Plots an array of DwTrainingNews: the best and mean fitness of each voice's network in turn. */
void dw_train_plot_draw(cairo_t *cr, int width, int height, const GArray *history);
