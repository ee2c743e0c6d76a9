#pragma once

#include "core/document/report.h"
#include "core/draw/axis.h"

/* The intended curve against the level's, on an area whose top left corner is the origin. */
typedef struct {
    const DwCurve *intended;
    const DwReport *report;
    const DwPalette *palette;
    DwLettering *lettering;
    double width, height;
    double top;                     /* the tension at the top of the scale */
    int hovered, selected, focused; /* points, or -1 */
} DwChart;

/* A chart with nothing highlighted, on the lowest scale that shows both curves. */
DwChart dw_chart_defaults(const DwCurve *intended, const DwReport *report, double width,
                          double height);

void dw_chart_draw(const DwChart *chart, cairo_t *cr);

/* Marks the peaks and valleys for which the intended curve reads as it does. */
void dw_chart_draw_reading(const DwChart *chart, cairo_t *cr);

/* Between pixels and the curve: `position` counts points from 0, with fractions between them. */
double dw_chart_x(const DwChart *chart, double position);
double dw_chart_y(const DwChart *chart, double tension);
double dw_chart_position_at(const DwChart *chart, double x);
double dw_chart_tension_at(const DwChart *chart, double y);

/* The point that stands for a place of the report; -1 if there is none. */
int dw_chart_point_of_place(const DwReport *report, int place);

typedef struct {
    const char *title;
    DwColour colour;
    double thickness;
    bool dashed;
} DwChartKeyEntry;

/* Draws one entry of the key from `x`, centred on `y`, and returns its width. With `cr` NULL it
 * only measures. */
double dw_chart_draw_key_entry(cairo_t *cr, DwLettering *lettering, const DwPalette *palette,
                               const DwChartKeyEntry *entry, double x, double y);

/* Draws the key to the curves on show from x = 0, centred on `y`, and returns its width. With `cr`
 * NULL it only measures. */
double dw_chart_draw_key(const DwReport *report, cairo_t *cr, DwLettering *lettering,
                         const DwPalette *palette, double y);
