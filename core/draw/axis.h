#pragma once

#include "core/draw/lettering.h"
#include "core/draw/palette.h"

/* The scales, grid lines and labels that all charts share. */

/* A range of values, and where its two ends lie on the page. */
typedef struct {
    double low, high;
    double step;     /* between ticks, which fall on its multiples */
    double from, to; /* an upright axis runs from the bottom, so its `to` is the smaller */
} DwAxis;

typedef struct {
    DwLettering *lettering;
    DwColour ink; /* of labels; grid lines are a faint shade of it */
    double text_size;
    double gap; /* between the grid and the numbers beside it */
} DwAxisStyle;

/* Chooses a step of 1, 2 or 5 times a power of ten that divides the range into at most `steps`,
 * and widens the range to whole steps. A range that is empty, but for rounding errors, first
 * becomes one unit long. */
void dw_axis_round(DwAxis *axis, double steps);

/* From a value to the page, and back. */
double dw_axis_place(DwAxis axis, double value);
double dw_axis_value_at(DwAxis axis, double place);

/* The ticks inside the range, counted from its low end. */
int dw_axis_tick_count(DwAxis axis);
double dw_axis_tick(DwAxis axis, int index);

/* A grid line at each tick, with its value in the thread's locale: at the left of an upright
 * axis's rows, and under a level axis's columns. */
void dw_axis_draw_rows(DwAxis axis, cairo_t *cr, const DwAxisStyle *style, double left,
                       double right);
void dw_axis_draw_columns(DwAxis axis, cairo_t *cr, const DwAxisStyle *style, double top,
                          double bottom);

/* Text in the style, placed as by dw_lettering_draw(). */
void dw_axis_draw_label(cairo_t *cr, const DwAxisStyle *style, const char *text, double x, double y,
                        double anchor);

/* Text that reads upwards at `x`, beside the middle of an upright axis. */
void dw_axis_draw_upright_label(DwAxis axis, cairo_t *cr, const DwAxisStyle *style,
                                const char *text, double x);

/* Names an entry of a key, whose swatch the caller has drawn from `x`. Returns how far on the next
 * entry starts. With `cr` NULL it only measures. */
double dw_axis_draw_key_label(cairo_t *cr, const DwAxisStyle *style, const char *text, double x,
                              double y, double swatch_width);
