#include "core/experiment/panel.h"

#include "core/base/memory.h"

#include <math.h>

enum {
    LEFT = 52,
    RIGHT = 14,
    TOP = 28,
    BOTTOM = 44,
    BARE_MARGIN = 26, /* beside an axis with no label */
    TEXT_SIZE = 11,
    BINS = 20,
    LABEL_INK = 0x625c59,
};

static const DwPlotPoint *point_of(const DwPanelSeries *series, guint index) {
    return &g_array_index(series->points, DwPlotPoint, index);
}

static double error_of(const DwPlotPoint *point) {
    return isnan(point->error) ? 0 : point->error;
}

static void take_in(DwSpan *span, double value) {
    *span = (DwSpan){fmin(span->low, value), fmax(span->high, value)};
}

void dw_panel_extend(const DwPanel *panel, DwSpan *x, DwSpan *y) {
    for (guint s = 0; s < panel->series->len; s++) {
        const DwPanelSeries *series = &g_array_index(panel->series, DwPanelSeries, s);
        if (series->style.mark == DW_MARK_BARS)
            take_in(y, 0);
        for (guint i = 0; i < series->points->len; i++) {
            const DwPlotPoint *point = point_of(series, i);
            take_in(x, point->x);
            take_in(y, point->y + error_of(point));
            take_in(y, point->y - error_of(point));
        }
    }
}

static DwAxis round_axis(DwSpan span, double from, double to) {
    DwAxis axis = {span.low, span.high, .from = from, .to = to};
    dw_axis_round(&axis, fmax(3, fabs(to - from) / 36));
    return axis;
}

DwAxisStyle dw_panel_axis_style(DwLettering *lettering) {
    return (DwAxisStyle){lettering, dw_colour_from_hex(LABEL_INK), TEXT_SIZE, .gap = 6};
}

static void set_ink(cairo_t *cr, DwInk ink, double alpha) {
    dw_set_colour(cr, dw_colour_from_hex(ink), alpha);
}

static void stroke_line(cairo_t *cr, double x0, double y0, double x1, double y1) {
    cairo_move_to(cr, x0, y0);
    cairo_line_to(cr, x1, y1);
    cairo_stroke(cr);
}

static void draw_labels(const DwPanel *panel, cairo_t *cr, DwLettering *lettering, DwAxis x,
                        DwAxis y) {
    set_ink(cr, DW_INK_BLACK, 1);
    const double width = dw_lettering_measure(lettering, DW_FACE_BOLD, panel->title, 12).width;
    dw_lettering_draw(lettering, cr, DW_FACE_BOLD, panel->title,
                      12 * fmin(1, (x.to - x.from) / fmax(width, 1)), x.from, TOP / 2.0, 0);
    DwAxisStyle style = dw_panel_axis_style(lettering);
    if (panel->x_label)
        dw_axis_draw_label(cr, &style, panel->x_label, (x.from + x.to) / 2, y.from + 29, 0.5);
    if (panel->y_label)
        dw_axis_draw_upright_label(y, cr, &style, panel->y_label, 10);
    style.text_size--;
    for (guint i = 0; i < panel->categories->len; i++)
        dw_axis_draw_label(cr, &style, panel->categories->pdata[i], dw_axis_place(x, i),
                           y.from + 16, 0.5);
}

void dw_series_set_pen(DwSeries series, cairo_t *cr) {
    static const double dashes[] = {4, 3};
    set_ink(cr, series.ink, 1);
    cairo_set_line_width(cr, series.mark == DW_MARK_DASHES ? 1.3 : 1.8);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, dashes, series.mark == DW_MARK_DASHES ? DW_COUNT(dashes) : 0, 0);
}

static void draw_line(const DwPanelSeries *series, cairo_t *cr, DwAxis x, DwAxis y) {
    const guint count = series->points->len;
    for (guint i = 0; i < 2 * count; i++) {
        const DwPlotPoint *point = point_of(series, i < count ? i : 2 * count - 1 - i);
        cairo_line_to(cr, dw_axis_place(x, point->x),
                      dw_axis_place(y, point->y + (i < count ? 1 : -1) * error_of(point)));
    }
    set_ink(cr, series->style.ink, 0.25);
    cairo_fill(cr);
    for (guint i = 0; i < count; i++)
        cairo_line_to(cr, dw_axis_place(x, point_of(series, i)->x),
                      dw_axis_place(y, point_of(series, i)->y));
    dw_series_set_pen(series->style, cr);
    cairo_stroke(cr);
}

/* `offset` and `width` are in categories. */
static void draw_bars(const DwPanelSeries *series, cairo_t *cr, DwAxis x, DwAxis y, double offset,
                      double width) {
    for (guint i = 0; i < series->points->len; i++) {
        const DwPlotPoint *point = point_of(series, i);
        const double left = dw_axis_place(x, point->x + offset),
                     right = dw_axis_place(x, point->x + offset + width);
        set_ink(cr, series->style.ink, 1);
        cairo_rectangle(cr, left + 0.5, dw_axis_place(y, 0), right - left - 1,
                        dw_axis_place(y, point->y) - dw_axis_place(y, 0));
        cairo_fill(cr);
        set_ink(cr, DW_INK_BLACK, 1);
        stroke_line(cr, (left + right) / 2, dw_axis_place(y, point->y - error_of(point)),
                    (left + right) / 2, dw_axis_place(y, point->y + error_of(point)));
    }
}

static int bin_of(DwAxis axis, double value) {
    const int bin = (int)((value - axis.low) / (axis.high - axis.low) * BINS + 1e-9);
    return CLAMP(bin, 0, BINS - 1);
}

static void draw_density(const DwPanelSeries *series, cairo_t *cr, DwAxis x, DwAxis y) {
    int counts[BINS][BINS] = {0}, most = 1;
    for (guint i = 0; i < series->points->len; i++) {
        const DwPlotPoint *point = point_of(series, i);
        const int count = ++counts[bin_of(y, point->y)][bin_of(x, point->x)];
        most = MAX(most, count);
    }
    const double width = (x.to - x.from) / BINS, height = (y.to - y.from) / BINS;
    for (int row = 0; row < BINS; row++)
        for (int column = 0; column < BINS; column++) {
            if (!counts[row][column])
                continue;
            set_ink(cr, series->style.ink,
                    0.12 + 0.88 * pow((double)counts[row][column] / most, 0.7));
            cairo_rectangle(cr, x.from + column * width + 0.5, y.from + row * height - 0.5,
                            width - 1, height + 1);
            cairo_fill(cr);
        }
}

void dw_panel_draw(const DwPanel *panel, cairo_t *cr, DwLettering *lettering, DwExtent size,
                   DwSpan x_span, DwSpan y_span) {
    const guint categories = panel->categories->len, count = panel->series->len;
    DwAxis x =
        round_axis(x_span, panel->y_label || categories ? LEFT : BARE_MARGIN, size.width - RIGHT);
    const DwAxis y = round_axis(y_span, size.height - (panel->x_label ? BOTTOM : BARE_MARGIN), TOP);
    const DwPanelSeries *all = (const DwPanelSeries *)panel->series->data;
    if (categories)
        x = (DwAxis){-0.5, categories - 0.5, 1, x.from, x.to};
    else if (count && all->style.mark != DW_MARK_DENSITY && x_span.high > x_span.low)
        x = (DwAxis){x_span.low, x_span.high, fmax(x.step, 1), x.from, x.to};
    cairo_set_line_width(cr, 1);
    const DwAxisStyle style = dw_panel_axis_style(lettering);
    if (!categories)
        dw_axis_draw_columns(x, cr, &style, y.to, y.from);
    dw_axis_draw_rows(y, cr, &style, x.from, x.to);
    draw_labels(panel, cr, lettering, x, y);
    for (guint i = 0; i < count; i++) {
        cairo_save(cr);
        if (all[i].style.mark == DW_MARK_BARS)
            draw_bars(&all[i], cr, x, y, 0.8 * i / count - 0.4, 0.8 / count);
        else if (all[i].style.mark == DW_MARK_DENSITY)
            draw_density(&all[i], cr, x, y);
        else
            draw_line(&all[i], cr, x, y);
        cairo_restore(cr);
    }
}
