#pragma once

#include "core/base/error.h"
#include "core/experiment/series.h"
#include "core/experiment/tally.h"

/* A sheet of plots in a grid. It is a file, so its words are never translated. Panels collect what
 * they are to show, and find their scales when the sheet is drawn. */
typedef struct DwPlot DwPlot;
typedef struct DwPanel DwPanel;

/* Sizes are those of one panel, in points. */
DwPlot *dw_plot_new(const char *title, const char *caption, int columns, int width, int height);
void dw_plot_free(DwPlot *plot);

/* Adds the next panel along the rows. Panels with the same label on an axis share its scale; a
 * label may be NULL. */
DwPanel *dw_plot_add_panel(DwPlot *plot, const char *title, const char *x_label,
                           const char *y_label);

/* Starts a series, to which points are then added. A point whose y is NAN is left out. */
void dw_panel_add_series(DwPanel *panel, DwSeries series);
void dw_panel_add_point(DwPanel *panel, DwPlotPoint point);

/* Adds a mean and its standard error as a point. */
void dw_panel_add_tally(DwPanel *panel, double x, DwTally tally);

/* Names the next category of a panel of bars. */
void dw_panel_add_category(DwPanel *panel, const char *name);

/* The sheet as a PNG file. */
GBytes *dw_plot_render(const DwPlot *plot, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPlot, dw_plot_free)
