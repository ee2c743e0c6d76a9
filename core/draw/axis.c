#include "core/draw/axis.h"

#include <math.h>

enum {
    AFTER_SWATCH = 5,
    BETWEEN_ENTRIES = 14,
};

/* In steps: keeps a value that is a whole number of them from rounding to the next. */
static const double SLACK = 1e-9;

void dw_axis_round(DwAxis *axis, double steps) {
    g_assert(steps >= 1);
    if (!(axis->high - axis->low > SLACK * fabs(axis->low))) {
        axis->low = isfinite(axis->low) ? axis->low : 0;
        axis->high = axis->low + 1;
    }
    const double rough = (axis->high - axis->low) / steps;
    const double power = pow(10, floor(log10(rough))), lead = rough / power;
    axis->step = power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    axis->low = floor(axis->low / axis->step + SLACK) * axis->step;
    axis->high = ceil(axis->high / axis->step - SLACK) * axis->step;
}

static double length_of_unit(DwAxis axis) {
    g_assert(axis.high > axis.low);
    return (axis.to - axis.from) / (axis.high - axis.low);
}

double dw_axis_place(DwAxis axis, double value) {
    return axis.from + (value - axis.low) * length_of_unit(axis);
}

double dw_axis_value_at(DwAxis axis, double place) {
    return axis.low + (place - axis.from) / length_of_unit(axis);
}

static double steps_to_first_tick(DwAxis axis) {
    g_assert(axis.step > 0);
    return ceil(axis.low / axis.step - SLACK);
}

int dw_axis_tick_count(DwAxis axis) {
    const double first = steps_to_first_tick(axis);
    return (int)(floor(axis.high / axis.step + SLACK) - first) + 1;
}

double dw_axis_tick(DwAxis axis, int index) {
    return (steps_to_first_tick(axis) + index) * axis.step;
}

/* Fills the grid line that is the current path, and writes its value. */
static void finish_tick(cairo_t *cr, const DwAxisStyle *style, double value, double x, double y,
                        double anchor) {
    dw_set_colour(cr, style->ink, value == 0 ? 0.4 : 0.16);
    cairo_fill(cr);
    char text[32];
    g_snprintf(text, sizeof text, "%g", value);
    dw_axis_draw_label(cr, style, text, x, y, anchor);
}

void dw_axis_draw_rows(DwAxis axis, cairo_t *cr, const DwAxisStyle *style, double left,
                       double right) {
    for (int i = 0; i < dw_axis_tick_count(axis); i++) {
        const double value = dw_axis_tick(axis, i), y = round(dw_axis_place(axis, value));
        cairo_rectangle(cr, left, y, right - left, 1);
        finish_tick(cr, style, value, left - style->gap, y, 1);
    }
}

void dw_axis_draw_columns(DwAxis axis, cairo_t *cr, const DwAxisStyle *style, double top,
                          double bottom) {
    for (int i = 0; i < dw_axis_tick_count(axis); i++) {
        const double value = dw_axis_tick(axis, i), x = round(dw_axis_place(axis, value));
        cairo_rectangle(cr, x, top, 1, bottom - top);
        finish_tick(cr, style, value, x, bottom + style->gap + style->text_size / 2, 0.5);
    }
}

void dw_axis_draw_label(cairo_t *cr, const DwAxisStyle *style, const char *text, double x, double y,
                        double anchor) {
    dw_set_colour(cr, style->ink, 1);
    dw_lettering_draw(style->lettering, cr, DW_FACE_PLAIN, text, style->text_size, x, y, anchor);
}

void dw_axis_draw_upright_label(DwAxis axis, cairo_t *cr, const DwAxisStyle *style,
                                const char *text, double x) {
    cairo_save(cr);
    cairo_translate(cr, x, (axis.from + axis.to) / 2);
    cairo_rotate(cr, -G_PI_2);
    dw_axis_draw_label(cr, style, text, 0, 0, 0.5);
    cairo_restore(cr);
}

double dw_axis_draw_key_label(cairo_t *cr, const DwAxisStyle *style, const char *text, double x,
                              double y, double swatch_width) {
    const double indent = swatch_width + AFTER_SWATCH;
    if (cr)
        dw_axis_draw_label(cr, style, text, x + indent, y, 0);
    return indent + BETWEEN_ENTRIES +
           dw_lettering_measure(style->lettering, DW_FACE_PLAIN, text, style->text_size).width;
}
