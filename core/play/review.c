#include "core/play/review.h"

#include "core/base/i18n.h"

/* Footprints farther apart than this, in tiles, are at the two ends of a stair. */
static const double LONGEST_STRIDE = 2;

static DwColour played_colour(const DwPalette *palette) {
    return dw_colour_from_hex(palette->dark ? 0x7fe8c8 : 0x00705a);
}

static DwColour hunted_colour(const DwPalette *palette) {
    return dw_colour_from_hex(palette->dark ? 0xff6f7d : 0xb0001e);
}

/* A casing in the ground's colour keeps the line legible on any floor. */
static void stroke_cased(cairo_t *cr, const DwPalette *palette, DwColour colour, double width) {
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, width + 2.5);
    dw_set_colour(cr, palette->ground, 0.75);
    cairo_stroke_preserve(cr);
    cairo_set_line_width(cr, width);
    dw_set_colour(cr, colour, 1);
    cairo_stroke(cr);
}

static DwVec pixel_of(const DwRecord *record, guint index, const DwView *view) {
    const DwVec at = g_array_index(record->route, DwFootprint, index).at;
    return (DwVec){view->left + at.x * view->scale, view->top + at.y * view->scale};
}

static void trace_route(const DwRecord *record, cairo_t *cr, const DwView *view, bool only_hunted) {
    for (guint i = 0; i < record->route->len; i++) {
        const DwVec at = pixel_of(record, i, view);
        const DwFootprint *footprint = &g_array_index(record->route, DwFootprint, i);
        const bool carried = record->by_step && i > 0 &&
                             dw_vec_distance(footprint[-1].at, footprint->at) > LONGEST_STRIDE;
        if (carried || (only_hunted && !footprint->hunted))
            cairo_move_to(cr, at.x, at.y);
        else
            cairo_line_to(cr, at.x, at.y);
    }
}

void dw_review_draw_route(const DwRecord *record, cairo_t *cr, const DwView *view) {
    g_assert(record->route->len > 0);
    const DwPalette *palette = view->palette;
    const double width = CLAMP(0.07 * view->scale, 1.5, 4);
    cairo_save(cr);
    cairo_new_path(cr);
    trace_route(record, cr, view, false);
    stroke_cased(cr, palette, played_colour(palette), width);
    trace_route(record, cr, view, true);
    stroke_cased(cr, palette, hunted_colour(palette), 1.8 * width);
    const DwVec end = pixel_of(record, record->route->len - 1, view);
    const double size = 2.5 * width;
    const bool caught = record->outcome == DW_OUTCOME_CAUGHT;
    for (int side = -1; caught && side <= 1; side += 2) {
        cairo_move_to(cr, end.x - size, end.y - side * size);
        cairo_line_to(cr, end.x + size, end.y + side * size);
    }
    if (!caught)
        dw_circle(cr, end.x, end.y, size);
    stroke_cased(cr, palette, caught ? hunted_colour(palette) : played_colour(palette), width);
    cairo_restore(cr);
}

void dw_review_fit_chart(const DwRecord *record, DwChart *chart) {
    chart->top = MAX(chart->top, ceil(dw_record_highest(record)));
}

static DwVec chart_point(const DwRecord *record, const DwChart *chart, int step, double tension) {
    const double position =
        (double)step * (chart->intended->count - 1) / MAX(1, record->path_length - 1);
    return (DwVec){dw_chart_x(chart, position), dw_chart_y(chart, MIN(tension, chart->top))};
}

void dw_review_draw_tension(const DwRecord *record, cairo_t *cr, const DwChart *chart) {
    const DwColour colour = played_colour(chart->palette);
    cairo_save(cr);
    cairo_new_path(cr);
    for (guint i = 0; i < record->visits->len; i++) {
        const DwVisit *visit = &g_array_index(record->visits, DwVisit, i);
        const DwVec at = chart_point(record, chart, visit->step, visit->tension);
        dw_circle(cr, at.x, at.y, 3);
    }
    stroke_cased(cr, chart->palette, colour, 1.2);
    for (int step = 0; step < record->path_length; step++) {
        const double tension = dw_record_tension_at(record, chart->report, step);
        if (isnan(tension))
            continue;
        const DwVec at = chart_point(record, chart, step, tension);
        cairo_line_to(cr, at.x, at.y);
    }
    stroke_cased(cr, chart->palette, colour, 2);
    cairo_restore(cr);
}

double dw_review_draw_key(cairo_t *cr, DwLettering *lettering, const DwPalette *palette, double x,
                          double y) {
    const DwChartKeyEntry entry = {_("Met in play"), played_colour(palette), 2};
    return dw_chart_draw_key_entry(cr, lettering, palette, &entry, x, y);
}
