#pragma once

#include "core/draw/axis.h"
#include "core/experiment/series.h"

/* The inside of a plot: one panel and its drawing. */

typedef struct {
    DwSeries style;
    GArray *points; /* DwPlotPoint */
} DwPanelSeries;

typedef struct DwPanel {
    GStringChunk *texts; /* the sheet's, where equal texts are one pointer */
    const char *title, *x_label, *y_label;
    GArray *series; /* DwPanelSeries */
    GPtrArray *categories;
} DwPanel;

typedef struct {
    double low, high;
} DwSpan;

/* Widens the spans to take in a panel's points. */
void dw_panel_extend(const DwPanel *panel, DwSpan *x, DwSpan *y);

/* Draws a panel that shows at least those spans, with its top left corner at the origin. */
void dw_panel_draw(const DwPanel *panel, cairo_t *cr, DwLettering *lettering, DwExtent size,
                   DwSpan x, DwSpan y);

/* How a sheet letters its axes and its key. */
DwAxisStyle dw_panel_axis_style(DwLettering *lettering);

/* Sets the colour and the stroke of a series. */
void dw_series_set_pen(DwSeries series, cairo_t *cr);
