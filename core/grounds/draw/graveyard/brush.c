#include "core/grounds/draw/graveyard/brush.h"

#include "core/draw/path.h"

double dw_brush_pick(DwBrush *brush, double low, double high) {
    return low + (high - low) * dw_random_unit(&brush->random);
}

DwBrushPoint dw_brush_scatter(DwBrush *brush, double radius_x, double radius_y) {
    const double angle = dw_brush_pick(brush, 0, 2 * G_PI);
    const double reach = sqrt(dw_random_unit(&brush->random));
    return (DwBrushPoint){radius_x * reach * cos(angle), radius_y * reach * sin(angle)};
}

void dw_brush_path(DwBrush *brush, const char *path) {
    dw_add_path(brush->cr, path);
}

void dw_brush_pair(DwBrush *brush, const char *path) {
    for (int side = 0; side < 2; side++) {
        dw_brush_path(brush, path);
        cairo_scale(brush->cr, -1, 1);
    }
}

void dw_brush_oval(DwBrush *brush, double x, double y, double radius_x, double radius_y) {
    cairo_save(brush->cr);
    cairo_translate(brush->cr, x, y);
    cairo_scale(brush->cr, radius_x, radius_y);
    dw_circle(brush->cr, 0, 0, 1);
    cairo_restore(brush->cr);
}

void dw_brush_blade(DwBrush *brush, double x, double y, double lean, double height, double width) {
    cairo_move_to(brush->cr, x - width / 2, y);
    cairo_rel_line_to(brush->cr, 0.3 * lean + 0.1 * width, -0.6 * height);
    cairo_line_to(brush->cr, x + lean, y - height);
    cairo_line_to(brush->cr, x + 0.3 * lean + 0.4 * width, y - 0.55 * height);
    cairo_line_to(brush->cr, x + width / 2, y);
    cairo_close_path(brush->cr);
}

unsigned dw_tone(unsigned hex, double brightness) {
    unsigned toned = 0;
    for (int channel = 0; channel < 3; channel++) {
        /* Shadows keep more of their blue. */
        const double gain = channel == 0 && brightness < 1 ? pow(brightness, 0.82) : brightness;
        toned |= (unsigned)MIN(255, (hex >> 8 * channel & 255) * gain) << 8 * channel;
    }
    return toned;
}

void dw_brush_fill(DwBrush *brush, unsigned hex, double alpha) {
    dw_set_colour(brush->cr, dw_colour_from_hex(hex), alpha);
    cairo_fill(brush->cr);
}

void dw_brush_stroke(DwBrush *brush, unsigned hex, double alpha, double width) {
    dw_set_colour(brush->cr, dw_colour_from_hex(hex), alpha);
    cairo_set_line_width(brush->cr, width);
    cairo_stroke(brush->cr);
}

typedef struct {
    double left, top, right, bottom;
} Extents;

/* Keeps the path. */
static Extents ink_and_shade(DwBrush *brush, unsigned hex) {
    cairo_t *cr = brush->cr;
    Extents box = {0};
    cairo_path_extents(cr, &box.left, &box.top, &box.right, &box.bottom);
    dw_set_colour(cr, dw_colour_from_hex(DW_INK), 0.85);
    cairo_set_line_width(cr, 3.4);
    cairo_stroke_preserve(cr);
    const double height = box.bottom - box.top;
    cairo_pattern_t *shade = cairo_pattern_create_linear(
        box.left, box.top, box.left + 0.6 * MIN(box.right - box.left, height), box.bottom + 0.1);
    dw_add_colour_stop(shade, 0, dw_colour_from_hex(dw_tone(hex, 1.15)), 1);
    dw_add_colour_stop(shade, 1, dw_colour_from_hex(dw_tone(hex, 0.66)), 1);
    cairo_set_source(cr, shade);
    cairo_fill_preserve(cr);
    cairo_pattern_destroy(shade);
    return box;
}

void dw_brush_solid(DwBrush *brush, unsigned hex) {
    ink_and_shade(brush, hex);
    cairo_new_path(brush->cr);
}

static void stroke_shifted(DwBrush *brush, const cairo_path_t *path, double shift, unsigned hex,
                           double alpha) {
    cairo_translate(brush->cr, shift, shift);
    cairo_append_path(brush->cr, path);
    dw_brush_stroke(brush, hex, alpha, 2 * fabs(shift));
    cairo_translate(brush->cr, -shift, -shift);
}

void dw_brush_stone(DwBrush *brush, unsigned hex) {
    cairo_t *cr = brush->cr;
    const Extents box = ink_and_shade(brush, hex);
    cairo_path_t *outline = cairo_copy_path(cr);
    cairo_save(cr);
    cairo_clip(cr);
    const double width = box.right - box.left;
    const double height = box.bottom - box.top;
    for (int mossy = 0; mossy < 2; mossy++) {
        for (int spot = 0; spot < MIN(40, width * height / 260); spot++) {
            const double x = dw_brush_pick(brush, box.left, box.right);
            const double rise = pow(dw_random_unit(&brush->random), mossy ? 3 : 1);
            const double size = dw_brush_pick(brush, 1, mossy ? 6 : 3.5);
            dw_brush_oval(brush, x, box.bottom - rise * height, size, 0.8 * size);
        }
        dw_brush_fill(brush, mossy ? DW_MOSS : DW_INK, mossy ? 0.5 : 0.13);
    }
    stroke_shifted(brush, outline, -1.2, DW_INK, 0.22);
    stroke_shifted(brush, outline, 0.9, DW_MOONLIGHT, 0.36);
    cairo_restore(cr);
    cairo_path_destroy(outline);
}

void dw_brush_iron(DwBrush *brush, double width) {
    cairo_path_t *line = cairo_copy_path(brush->cr);
    cairo_new_path(brush->cr);
    cairo_translate(brush->cr, -2, -2);
    cairo_append_path(brush->cr, line);
    dw_brush_stroke(brush, 0xa9bbd0, 0.95, width);
    cairo_translate(brush->cr, 2, 2);
    cairo_append_path(brush->cr, line);
    dw_brush_stroke(brush, DW_IRON, 1, width);
    cairo_path_destroy(line);
}

void dw_brush_block(DwBrush *brush, double x, double y, double width, double height, unsigned hex) {
    cairo_rectangle(brush->cr, x, y, width, height);
    dw_brush_stone(brush, hex);
}

void dw_brush_blot(DwBrush *brush, double x, double y, double radius, double squash, unsigned hex,
                   double alpha) {
    cairo_pattern_t *fade = cairo_pattern_create_radial(0, 0, 0, 0, 0, 1);
    dw_add_colour_stop(fade, 0, dw_colour_from_hex(hex), alpha);
    dw_add_colour_stop(fade, 0.45, dw_colour_from_hex(hex), 0.55 * alpha);
    dw_add_colour_stop(fade, 1, dw_colour_from_hex(hex), 0);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, x, y);
    cairo_scale(brush->cr, radius, radius * squash);
    cairo_set_source(brush->cr, fade);
    cairo_rectangle(brush->cr, -1, -1, 2, 2);
    cairo_fill(brush->cr);
    cairo_restore(brush->cr);
    cairo_pattern_destroy(fade);
}

static void add_ragged_disc(DwBrush *brush, double x, double y, double radius) {
    const int points = 2 * (5 + (int)(radius / 3));
    const double turn = dw_brush_pick(brush, 0, G_PI);
    cairo_new_sub_path(brush->cr);
    for (int point = 0; point < points; point++) {
        const double angle = turn + 2 * G_PI * point / points;
        const double reach = radius * (dw_brush_pick(brush, 0.76, 0.9) + 0.2 * (point % 2));
        cairo_line_to(brush->cr, x + reach * cos(angle), y + 0.86 * reach * sin(angle));
    }
    cairo_close_path(brush->cr);
}

void dw_brush_foliage(DwBrush *brush, double x, double y, double radius, unsigned hex) {
    add_ragged_disc(brush, x, y, radius + 1.5);
    dw_brush_fill(brush, dw_tone(hex, 0.24), 1);
    add_ragged_disc(brush, x - 0.12 * radius, y - 0.16 * radius, 0.8 * radius);
    dw_brush_fill(brush, dw_tone(hex, 0.46), 1);
    add_ragged_disc(brush, x - 0.26 * radius, y - 0.34 * radius, 0.5 * radius);
    dw_brush_fill(brush, dw_tone(hex, 0.7), 1);
    for (int leaf = 0; leaf < radius / 2.5; leaf++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 0.5 * radius, 0.36 * radius);
        dw_brush_blade(brush, x - 0.28 * radius + at.x, y - 0.3 * radius + at.y, 0.3 * at.x - 2, 5,
                       3.4);
    }
    dw_brush_fill(brush, dw_tone(hex, 1.15), 0.9);
}

void dw_brush_weeds(DwBrush *brush, double reach, int count) {
    for (int lit = 0; lit < 2; lit++) {
        for (int blade = 0; blade < count; blade++) {
            const DwBrushPoint at = dw_brush_scatter(brush, reach, 3);
            const double lean = dw_brush_pick(brush, -7, 7);
            dw_brush_blade(brush, at.x, at.y + 4, lean, dw_brush_pick(brush, 8, 18 - 4 * lit), 3.4);
        }
        dw_brush_fill(brush, lit ? 0x4a6a58 : 0x1b2e2b, 1);
    }
}
