#include "core/scroller/draw/pen.h"

enum {
    SMALL_GLOW = 64 /* a radius, in pixels */
};

void dw_pen_colour(cairo_t *cr, unsigned colour, double alpha) {
    dw_set_colour(cr, dw_colour_from_hex(colour), alpha);
}

void dw_pen_fill(cairo_t *cr, unsigned colour, double alpha, const char *path) {
    dw_add_path(cr, path);
    dw_pen_colour(cr, colour, alpha);
    cairo_fill(cr);
}

void dw_pen_stroke(cairo_t *cr, unsigned colour, double alpha, double width, const char *path) {
    dw_add_path(cr, path);
    dw_pen_colour(cr, colour, alpha);
    cairo_set_line_width(cr, width);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cr);
}

void dw_pen_box(cairo_t *cr, unsigned colour, double alpha, double x, double y, double width,
                double height) {
    cairo_rectangle(cr, x, y, width, height);
    dw_pen_colour(cr, colour, alpha);
    cairo_fill(cr);
}

void dw_pen_dot(cairo_t *cr, unsigned colour, double alpha, double x, double y, double radius) {
    dw_circle(cr, x, y, radius);
    dw_pen_colour(cr, colour, alpha);
    cairo_fill(cr);
}

void dw_pen_shade(cairo_t *cr, unsigned upper, unsigned lower, double top, double bottom) {
    cairo_pattern_t *shade = cairo_pattern_create_linear(0, top, 0, bottom);
    dw_add_colour_stop(shade, 0, dw_colour_from_hex(upper), 1);
    dw_add_colour_stop(shade, 1, dw_colour_from_hex(lower), 1);
    cairo_set_source(cr, shade);
    cairo_pattern_destroy(shade);
}

void dw_pen_body(cairo_t *cr, unsigned upper, unsigned lower, const char *path) {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    dw_pen_stroke(cr, 0x0b0a12, 1, 1.8, path);
    dw_add_path(cr, path);
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    dw_pen_shade(cr, upper, lower, top, bottom);
    cairo_fill(cr);
}

static void fill_glow(cairo_t *cr, unsigned colour, double alpha, double x, double y,
                      double radius) {
    static const double falloff[] = {1, 0.62, 0.3, 0.11, 0.03, 0};
    cairo_pattern_t *glow = cairo_pattern_create_radial(x, y, 0, x, y, radius);
    for (int i = 0; i <= 5; i++)
        dw_add_colour_stop(glow, i / 5.0, dw_colour_from_hex(colour), alpha * falloff[i]);
    cairo_set_source(cr, glow);
    dw_circle(cr, x, y, radius);
    cairo_fill(cr);
    cairo_pattern_destroy(glow);
}

/* Radial gradients are slow in pixels, so a wide one is drawn small and enlarged. */
void dw_pen_glow(cairo_t *cr, unsigned colour, double alpha, double x, double y, double radius) {
    double pixels = radius;
    cairo_user_to_device_distance(cr, &pixels, &(double){0});
    if (pixels < 2 * SMALL_GLOW ||
        cairo_surface_get_type(cairo_get_target(cr)) != CAIRO_SURFACE_TYPE_IMAGE) {
        fill_glow(cr, colour, alpha, x, y, radius);
        return;
    }
    cairo_surface_t *small =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 2 * SMALL_GLOW, 2 * SMALL_GLOW);
    cairo_t *pen = cairo_create(small);
    fill_glow(pen, colour, alpha, SMALL_GLOW, SMALL_GLOW, SMALL_GLOW);
    cairo_destroy(pen);
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, radius / SMALL_GLOW, radius / SMALL_GLOW);
    cairo_set_source_surface(cr, small, -SMALL_GLOW, -SMALL_GLOW);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(small);
}

void dw_pen_mirror(cairo_t *cr) {
    cairo_translate(cr, DW_PEN_TILE, 0);
    cairo_scale(cr, -1, 1);
}

double dw_pen_pick(DwRandom *random, double low, double high) {
    return low + (high - low) * dw_random_unit(random);
}
