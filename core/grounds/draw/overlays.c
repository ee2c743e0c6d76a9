#include "core/grounds/draw/overlays.h"

#include "core/base/memory.h"
#include "core/draw/pixels.h"
#include "core/grounds/draw/lines.h"

#include <math.h>

enum {
    HEAT_STEPS = 32,
    CASING = 0x0a0c12,
    TYPICAL_GROUND = 0x2f3d36, /* what shows through a heatmap */
    /* A route of more visible cells than this is drawn plainly, to keep up with the screen. */
    MOST_DASHED = 3000,
};

/* Okabe and Ito's colours, which differ for every kind of colour blindness. Dashes are in widths
 * of the line, and each line keeps to its own side of the cells so that all can be seen at once. */
static const struct {
    unsigned colour;
    int dash_count;
    double dashes[4];
    double aside;
} styles[DW_AGENT_COUNT] = {
    [DW_AGENT_SPEEDRUNNER] = {0xffffff, 0, {0}, 0},
    [DW_AGENT_COMPLETIONIST] = {0x56b4e9, 2, {1, 1}, -2},
    [DW_AGENT_SCAREDY_CAT] = {0xf0e442, 2, {3, 1.5}, -1},
    [DW_AGENT_SLASHER] = {0xd55e00, 2, {7, 1.5}, 1},
    [DW_AGENT_PSYCHOLOGICAL] = {0xcc79a7, 4, {4, 1.2, 1, 1.2}, 2},
};

DwColour dw_heat_colour(double heat) {
    static const unsigned ramp[] = {0x2a2f8f, 0x8a3fb0, 0xe0608a, 0xfba55a, 0xfdf6b0};
    const double spot = CLAMP(heat, 0, 1) * (DW_COUNT(ramp) - 1);
    const int below = MIN((int)spot, DW_COUNT(ramp) - 2);
    return dw_colour_mix(dw_colour_from_hex(ramp[below]), dw_colour_from_hex(ramp[below + 1]),
                         spot - below);
}

static uint32_t premultiply(DwColour colour, double alpha) {
    return (uint32_t)(255 * alpha) << 24 | (uint32_t)(255 * alpha * colour.red) << 16 |
           (uint32_t)(255 * alpha * colour.green) << 8 | (uint32_t)(255 * alpha * colour.blue);
}

/* Covers each cell with its own premultiplied colour. */
static void wash(const DwGrounds *grounds, const uint32_t *colours, cairo_t *cr,
                 const DwView *view) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, grounds->width, grounds->height);
    DW_COPY((uint32_t *)cairo_image_surface_get_data(surface), colours, dw_grounds_area(grounds));
    cairo_surface_mark_dirty(surface);
    cairo_save(cr);
    cairo_translate(cr, view->left, view->top);
    cairo_scale(cr, view->scale, view->scale);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(surface);
}

static DwColour heat_shade(double heat) {
    return heat > 0 ? dw_heat_colour(heat) : dw_colour_from_hex(CASING);
}

static double heat_opacity(double heat) {
    return heat > 0 ? 0.5 + 0.3 * heat : 0.45;
}

void dw_heat_draw_swatch(cairo_t *cr, double heat, double width, double height) {
    cairo_rectangle(cr, 0, 0, width, height);
    dw_set_colour(cr, dw_colour_from_hex(TYPICAL_GROUND), 1);
    cairo_fill_preserve(cr);
    dw_set_colour(cr, heat_shade(heat), heat_opacity(heat));
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 2); /* half of it falls outside */
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.6);
    cairo_stroke(cr);
}

void dw_grounds_draw_heatmap(const DwGroundsPicture *picture, DwHeatmap heatmap, cairo_t *cr,
                             const DwView *view) {
    uint32_t shades[HEAT_STEPS + 1];
    for (int step = 0; step <= HEAT_STEPS; step++) {
        const double heat = (double)step / HEAT_STEPS;
        shades[step] = premultiply(heat_shade(heat), heat_opacity(heat));
    }
    g_autofree uint32_t *colours = DW_NEW(uint32_t, dw_grounds_area(picture->grounds));
    for (int cell = 0; cell < dw_grounds_area(picture->grounds); cell++)
        colours[cell] =
            shades[(int)ceil(HEAT_STEPS * dw_grounds_heat(picture->analysis, heatmap, cell))];
    wash(picture->grounds, colours, cr, view);
}

void dw_grounds_draw_veil(const DwGroundsPicture *picture, double share, cairo_t *cr,
                          const DwView *view) {
    const DwGrounds *grounds = picture->grounds;
    if (!grounds->order || share >= 1)
        return;
    int last = 0;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        last = MAX(last, grounds->order[cell]);
    /* The cells that are next to collapse glow, and are already half seen. */
    const double band = MAX(1, 0.04 * last);
    g_autofree uint32_t *colours = DW_NEW(uint32_t, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const double wait = MIN(1, (grounds->order[cell] - MAX(share, 0) * last) / band);
        const double depth = 0.1 + 0.03 * (dw_cell_hash(cell, 0) % 3);
        const DwColour undecided =
            dw_colour_mix(view->palette->ground, view->palette->faint_ink, depth);
        if (wait > 0)
            colours[cell] = premultiply(dw_colour_mix(view->palette->selection, undecided, wait),
                                        0.4 + 0.6 * wait);
    }
    wash(grounds, colours, cr, view);
}

static void stroke_as(cairo_t *cr, DwAgent agent, double width, bool plain) {
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_set_tolerance(cr, 0.4);
    if (!plain) {
        double dashes[DW_COUNT(styles[0].dashes)];
        for (int i = 0; i < DW_COUNT(dashes); i++)
            dashes[i] = styles[agent].dashes[i] * width;
        cairo_set_line_width(cr, width + 2);
        dw_set_colour(cr, dw_colour_from_hex(CASING), 0.8);
        cairo_stroke_preserve(cr);
        cairo_set_dash(cr, dashes, styles[agent].dash_count, 0);
    }
    cairo_set_line_width(cr, plain ? 1 : width);
    dw_set_colour(cr, dw_colour_from_hex(styles[agent].colour), 1);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

void dw_grounds_draw_agent(const DwGroundsPicture *picture, DwAgent agent, cairo_t *cr,
                           const DwView *view) {
    g_assert(agent < DW_AGENT_COUNT);
    const DwRoute *route = &dw_grounds_picture_agents(picture)->walks[agent].route;
    const cairo_rectangle_int_t visible = dw_visible_cells(picture->grounds, cr, view);
    int shown = 0;
    for (int step = 0; step < route->length; step++)
        shown += dw_cells_hold(picture->grounds, visible, route->cells[step]);
    DwView beside = *view;
    beside.left += 0.17 * styles[agent].aside * view->scale;
    beside.top += 0.17 * styles[agent].aside * view->scale;
    cairo_save(cr);
    cairo_new_path(cr);
    dw_trace_route(picture->grounds, route, 0, route->length, cr, &beside);
    stroke_as(cr, agent, CLAMP(0.11 * view->scale, 1.8, 5), shown > MOST_DASHED);
    cairo_restore(cr);
}

void dw_agent_draw_sample(cairo_t *cr, DwAgent agent, double x, double y, double length) {
    g_assert(agent < DW_AGENT_COUNT);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_move_to(cr, x, y);
    cairo_rel_line_to(cr, length, 0);
    stroke_as(cr, agent, 2.5, false);
    cairo_restore(cr);
}

void dw_grounds_draw_slips(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view) {
    const DwSlips *slips = dw_grounds_picture_slips(picture);
    const DwColour colour = dw_colour_from_hex(styles[DW_AGENT_SCAREDY_CAT].colour);
    const double radius = MAX(7, 0.6 * view->scale);
    cairo_save(cr);
    cairo_new_path(cr);
    for (int i = 0; i < slips->count; i++)
        dw_trace_route(picture->grounds, &slips->way, slips->slips[i].first, slips->slips[i].length,
                       cr, view);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, 1.3 * radius);
    dw_set_colour(cr, colour, 0.3);
    cairo_stroke_preserve(cr);
    for (int i = 0; i < slips->count; i++) {
        const DwPoint at = dw_cell_pixel(picture->grounds, slips->slips[i].cell, view);
        dw_circle(cr, at.x, at.y, radius);
    }
    stroke_as(cr, DW_AGENT_SCAREDY_CAT, CLAMP(0.11 * view->scale, 1.8, 5), false);
    cairo_restore(cr);
}
