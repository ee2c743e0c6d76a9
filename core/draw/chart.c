#include "core/draw/chart.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/document/kind.h"
#include "core/tension/frames/score.h"

#include <math.h>

enum {
    LEFT = 50,
    RIGHT = 38,
    TOP = 12,
    BOTTOM = 30,
    TEXT_SIZE = 12,
    OVERHANG = 10, /* of the grid, beyond the first and last points */
    SWATCH = 14,
    DASH = 5,
};

/* A level may pass the top of the scale by this much before the scale grows. */
static const double HEADROOM = 0.12;

DwChart dw_chart_defaults(const DwCurve *intended, const DwReport *report, double width,
                          double height) {
    g_assert(intended && report);
    double top = MAX(DW_CURVE_USUAL_TOP, dw_curve_highest(intended));
    for (int step = 0; step < report->path_length; step++)
        top = MAX(top, report->tension[step] - HEADROOM);
    return (DwChart){.intended = intended,
                     .report = report,
                     .width = width,
                     .height = height,
                     .top = ceil(top),
                     .hovered = -1,
                     .selected = -1,
                     .focused = -1};
}

static DwAxis position_axis(const DwChart *chart) {
    return (DwAxis){.high = chart->intended->count - 1,
                    .step = 1,
                    .from = LEFT,
                    .to = MAX(LEFT + 1, chart->width - RIGHT)};
}

static DwAxis tension_axis(const DwChart *chart) {
    const double bottom = chart->height - BOTTOM, length = MAX(1, bottom - TOP);
    return (DwAxis){.high = chart->top,
                    .step = ceil(18 / (length / chart->top)),
                    .from = bottom,
                    .to = bottom - length};
}

static DwAxisStyle axis_style(DwLettering *lettering, const DwPalette *palette) {
    return (DwAxisStyle){lettering, palette->faint_ink, TEXT_SIZE, .gap = 10};
}

static double spacing(const DwChart *chart) {
    const DwAxis axis = position_axis(chart);
    return (axis.to - axis.from) / axis.high;
}

double dw_chart_x(const DwChart *chart, double position) {
    return dw_axis_place(position_axis(chart), position);
}

double dw_chart_y(const DwChart *chart, double tension) {
    return dw_axis_place(tension_axis(chart), tension);
}

double dw_chart_position_at(const DwChart *chart, double x) {
    return dw_axis_value_at(position_axis(chart), x);
}

double dw_chart_tension_at(const DwChart *chart, double y) {
    return dw_axis_value_at(tension_axis(chart), y);
}

/* Where a step of the path lies along the curve: a path of another length is stretched to fit. */
static double position_of_step(const DwReport *report, int step) {
    return (double)step * (report->closest.count - 1) / MAX(1, report->path_length - 1);
}

int dw_chart_point_of_place(const DwReport *report, int place) {
    if (place < 0 || report->places[place].step < 0)
        return -1;
    return (int)lround(position_of_step(report, report->places[place].step));
}

static void draw_level(const DwChart *chart, cairo_t *cr) {
    const DwReport *report = chart->report;
    const DwPalette *palette = chart->palette;
    if (report->path_length == 0)
        return;
    const double floor_y = dw_chart_y(chart, 0);
    cairo_move_to(cr, LEFT, floor_y);
    for (int step = 0; step < report->path_length; step++)
        cairo_line_to(cr, dw_chart_x(chart, position_of_step(report, step)),
                      dw_chart_y(chart, MIN(report->tension[step], chart->top)));
    const double right = dw_chart_x(chart, chart->intended->count - 1);
    if (report->path_length == 1)
        cairo_line_to(cr, right, dw_chart_y(chart, report->tension[0]));
    cairo_line_to(cr, right, floor_y);
    /* The same colours as the floors, so that the chart is also their key. */
    cairo_pattern_t *heat =
        cairo_pattern_create_linear(0, floor_y, 0, dw_chart_y(chart, chart->top));
    for (int stop = 0; stop <= 4; stop++)
        dw_add_colour_stop(heat, stop / 4.0, palette->ramp[stop], 0.92);
    cairo_set_source(cr, heat);
    cairo_fill(cr);
    cairo_pattern_destroy(heat);
}

static void draw_closest(const DwChart *chart, cairo_t *cr) {
    /* A journey seldom fits exactly, so only a real miss is marked. */
    const double slack = chart->report->steps ? 0.3 : 1e-9;
    const DwCurve *closest = &chart->report->closest;
    const double *wanted = chart->intended->values;
    for (int i = 0; i + 1 < MIN(closest->count, chart->intended->count); i++) {
        if (fabs(closest->values[i] - wanted[i]) + fabs(closest->values[i + 1] - wanted[i + 1]) <
            slack)
            continue;
        cairo_move_to(cr, dw_chart_x(chart, i),
                      dw_chart_y(chart, MIN(closest->values[i], chart->top)));
        cairo_line_to(cr, dw_chart_x(chart, i + 1),
                      dw_chart_y(chart, MIN(closest->values[i + 1], chart->top)));
    }
    static const double dashes[] = {5, 4};
    cairo_set_dash(cr, dashes, 2, 0);
    cairo_set_line_width(cr, 1.4);
    dw_set_colour(cr, chart->palette->ink, 0.85);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void draw_pin(const DwChart *chart, cairo_t *cr, double x, double y) {
    dw_rounded_rectangle(cr, x - 9, y - 9, 18, 18, 3);
    dw_set_colour(cr, chart->palette->ground, 1);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 2);
    dw_set_colour(cr, chart->palette->selection, 1);
    cairo_stroke(cr);
}

static void draw_intended(const DwChart *chart, cairo_t *cr) {
    const DwCurve *curve = chart->intended;
    const DwPalette *palette = chart->palette;
    for (int i = 0; i < curve->count; i++)
        cairo_line_to(cr, dw_chart_x(chart, i), dw_chart_y(chart, curve->values[i]));
    cairo_set_line_width(cr, spacing(chart) < 8 ? 1.8 : 2.8);
    dw_set_colour(cr, palette->intent, 1);
    cairo_stroke(cr);
    const double radius = MIN(5.5, spacing(chart) / 3);
    for (int i = 0; i < curve->count; i++) {
        const bool marked = i == chart->hovered || i == chart->selected || i == chart->focused;
        const double x = dw_chart_x(chart, i);
        const double y = dw_chart_y(chart, curve->values[i]);
        if (curve->pinned[i])
            draw_pin(chart, cr, x, y);
        if (!marked && radius < 2)
            continue;
        dw_circle(cr, x, y, marked ? 7 : radius);
        dw_set_colour(cr, i == chart->selected ? palette->selection : palette->intent, 1);
        cairo_fill(cr);
        if (i == chart->focused) {
            dw_circle(cr, x, y, 10.5);
            cairo_set_line_width(cr, 2);
            dw_set_colour(cr, palette->selection, 1);
            cairo_stroke(cr);
        }
    }
}

static void draw_column(const DwChart *chart, cairo_t *cr, int point, DwColour colour) {
    if (point < 0)
        return;
    cairo_rectangle(cr, round(dw_chart_x(chart, point)) - 1, TOP, 2, chart->height - TOP - BOTTOM);
    dw_set_colour(cr, colour, 0.35);
    cairo_fill(cr);
}

/* Stretches' titles often begin alike, so that a shortened one says less than its number. */
static bool prefers_numbers(const DwChart *chart, double room) {
    const DwReport *report = chart->report;
    bool crowded = room < 48 || report->steps;
    for (int place = 0;
         !crowded && report->kind->words->titles_begin_alike && place < report->place_count;
         place++)
        crowded = dw_lettering_measure(chart->lettering, DW_FACE_PLAIN, report->places[place].title,
                                       TEXT_SIZE)
                      .width > room - 6;
    return crowded;
}

static void draw_names(const DwChart *chart, cairo_t *cr) {
    const DwReport *report = chart->report;
    const int length = report->path_length;
    const double room = (chart->width - LEFT - RIGHT) / MAX(1, length - 1);
    const int stride = room >= 24 ? 1 : 5 * (int)ceil(32 / (5 * room));
    const bool numbered = prefers_numbers(chart, room);
    for (int step = 0; step < length; step++) {
        if (step > 0 && ((step + 1) % stride != 0 || (stride > 1 && step * room < 20)))
            continue;
        const double x = dw_chart_x(chart, position_of_step(report, step));
        const double space = MIN(room - 6, 2 * MIN(x, chart->width - x) - 4);
        g_autofree char *text =
            numbered
                ? NULL
                : dw_lettering_shorten(chart->lettering, DW_FACE_PLAIN,
                                       report->places[report->path[step]].title, TEXT_SIZE, space);
        if (!text)
            text = g_strdup_printf("%d", step + 1);
        const int point = (int)lround(position_of_step(report, step));
        const bool marked = point == chart->hovered || point == chart->selected;
        dw_set_colour(cr, marked ? chart->palette->ink : chart->palette->faint_ink, 1);
        dw_lettering_draw(chart->lettering, cr, DW_FACE_PLAIN, text, TEXT_SIZE, x,
                          chart->height - 13, 0.5);
    }
}

void dw_chart_draw(const DwChart *chart, cairo_t *cr) {
    g_assert(chart->palette && chart->lettering);
    const DwAxisStyle style = axis_style(chart->lettering, chart->palette);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    draw_level(chart, cr);
    dw_axis_draw_rows(tension_axis(chart), cr, &style, LEFT - OVERHANG,
                      chart->width - RIGHT + OVERHANG);
    draw_column(chart, cr, chart->hovered, chart->palette->ink);
    draw_column(chart, cr, chart->selected, chart->palette->selection);
    draw_closest(chart, cr);
    draw_intended(chart, cr);
    draw_names(chart, cr);
    cairo_restore(cr);
}

static void draw_tag(const DwChart *chart, cairo_t *cr, int point, const char *text) {
    const double width =
        dw_lettering_measure(chart->lettering, DW_FACE_PLAIN, text, TEXT_SIZE - 1).width + 14;
    const double x = dw_chart_x(chart, point);
    const double y = dw_chart_y(chart, chart->intended->values[point]);
    /* Above the point if there is space; else below it. */
    const double middle = y >= 32 ? y - 22 : y + 22;
    const double left = CLAMP(x - width / 2, 2, chart->width - width - 2);
    dw_rounded_rectangle(cr, left, middle - 9, width, 18, 9);
    cairo_move_to(cr, x - 4, middle + (middle < y ? 8 : -8));
    cairo_line_to(cr, x, middle + (middle < y ? 14 : -14));
    cairo_line_to(cr, x + 4, middle + (middle < y ? 8 : -8));
    dw_set_colour(cr, chart->palette->intent, 1);
    cairo_fill(cr);
    dw_set_colour(cr, chart->palette->ground, 1);
    dw_lettering_draw(chart->lettering, cr, DW_FACE_PLAIN, text, TEXT_SIZE - 1, left + width / 2,
                      middle, 0.5);
}

void dw_chart_draw_reading(const DwChart *chart, cairo_t *cr) {
    DwMotifScore shown[DW_MOTIF_COUNT];
    const int count = dw_curve_read(chart->intended, shown);
    for (int i = 0; i < count; i++) {
        g_autoptr(GString) text = g_string_new(dw_motif_title(shown[i].motif));
        for (int other = i + 1; other < count; other++) {
            if (shown[other].point == shown[i].point) {
                g_string_append_printf(text, " · %s", dw_motif_title(shown[other].motif));
                shown[other].point = -1;
            }
        }
        if (shown[i].point >= 0)
            draw_tag(chart, cr, shown[i].point, text->str);
    }
}

double dw_chart_draw_key_entry(cairo_t *cr, DwLettering *lettering, const DwPalette *palette,
                               const DwChartKeyEntry *entry, double x, double y) {
    if (cr) {
        const double top = y - entry->thickness / 2;
        cairo_rectangle(cr, x, top, entry->dashed ? DASH : SWATCH, entry->thickness);
        cairo_rectangle(cr, x + SWATCH - DASH, top, DASH, entry->thickness);
        dw_set_colour(cr, entry->colour, 1);
        cairo_fill(cr);
    }
    const DwAxisStyle style = axis_style(lettering, palette);
    return dw_axis_draw_key_label(cr, &style, entry->title, x, y, SWATCH);
}

double dw_chart_draw_key(const DwReport *report, cairo_t *cr, DwLettering *lettering,
                         const DwPalette *palette, double y) {
    const DwChartKeyEntry entries[] = {
        {_("Intended"), palette->intent, 3},
        {_("Level"), palette->ramp[3], 10},
        {_("Closest reachable"), palette->ink, 1.5, .dashed = true},
    };
    const int count = report->lowest_error < 1e-6 ? DW_COUNT(entries) - 1 : DW_COUNT(entries);
    double x = 0;
    for (int i = 0; i < count; i++)
        x += dw_chart_draw_key_entry(cr, lettering, palette, &entries[i], x, y);
    return x;
}
