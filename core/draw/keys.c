#include "core/draw/keys.h"

#include "core/base/memory.h"
#include "core/draw/path.h"

static const unsigned SOOT = 0x120e12;
static const unsigned BONE = 0xf6efe0;

/* In a square from -10 to 10, with those that differ most first. Each is used plain, then again
 * with a pale rim. */
static const char *const outlines[] = {
    /* disc, square, diamond, triangle */
    "M 0 -9 C 5 -9 9 -5 9 0 C 9 5 5 9 0 9 C -5 9 -9 5 -9 0 C -9 -5 -5 -9 0 -9 Z",
    "M -8 -8 L 8 -8 L 8 8 L -8 8 Z",
    "M 0 -10.5 L 10 0 L 0 10.5 L -10 0 Z",
    "M 0 -11 L 10.5 8 L -10.5 8 Z",
    /* star, cross, heart, shield */
    ("M 0 -11 L 3.6 -4.6 L 10.6 -3 L 5.8 2.4 L 6.6 9.6 L 0 6.6 L -6.6 9.6 L -5.8 2.4 L -10.6 -3 "
     "L -3.6 -4.6 Z"),
    "M -4 -10 L 4 -10 L 4 -4 L 10 -4 L 10 4 L 4 4 L 4 10 L -4 10 L -4 4 L -10 4 L -10 -4 L -4 -4 Z",
    "M 0 -5.5 C 4 -13 14 -7 8.5 1 L 0 10 L -8.5 1 C -14 -7 -4 -13 0 -5.5 Z",
    "M -8.5 -9 L 8.5 -9 Q 9.5 5 0 10.5 Q -9.5 5 -8.5 -9 Z",
    /* hourglass, trefoil, hexagon, drop */
    "M -9 -9 L 9 -9 L 4 0 L 9 9 L -9 9 L -4 0 Z",
    "M -4.5 -2.5 C -9 -13 9 -13 4.5 -2.5 C 15 -2 8 14 0 6 C -8 14 -15 -2 -4.5 -2.5 Z",
    "M -5 -8.5 L 5 -8.5 L 10.5 0 L 5 8.5 L -5 8.5 L -10.5 0 Z",
    "M 0 -11 Q 8 -2 8 2.5 C 8 12 -8 12 -8 2.5 Q -8 -2 0 -11 Z",
    /* crown, saltire, dome, wedge */
    "M -9.5 -9 L -4.5 -4 L 0 -10 L 4.5 -4 L 9.5 -9 L 8 8 L -8 8 Z",
    ("M -5 -10 L 0 -5.5 L 5 -10 L 10 -5 L 5.5 0 L 10 5 L 5 10 L 0 5.5 L -5 10 L -10 5 L -5.5 0 "
     "L -10 -5 Z"),
    "M -10 7 C -10 -13 10 -13 10 7 Z",
    "M -10.5 -8 L 10.5 -8 L 0 11 Z",
};

G_STATIC_ASSERT(2 * G_N_ELEMENTS(outlines) == DW_KEY_SHAPES);

static void begin(cairo_t *cr, DwKeyLook look, double x, double y, double size) {
    g_assert(look.shape >= 0 && look.shape < DW_KEY_SHAPES && size > 0);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, size / 22, size / 22);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void emboss(cairo_t *cr, DwKeyLook look) {
    const bool rimmed = look.shape >= DW_COUNT(outlines);
    cairo_set_line_width(cr, rimmed ? 4.6 : 2.8);
    dw_set_colour(cr, dw_colour_from_hex(SOOT), 1);
    cairo_stroke_preserve(cr);
    if (rimmed) {
        cairo_set_line_width(cr, 3);
        dw_set_colour(cr, dw_colour_from_hex(BONE), 1);
        cairo_stroke_preserve(cr);
    }
    dw_set_colour(cr, look.colour, 1);
    cairo_fill_preserve(cr);
    cairo_new_path(cr);
}

void dw_key_draw(cairo_t *cr, DwKeyLook look, double x, double y, double size) {
    begin(cr, look, x, y, size);
    dw_add_path(cr,
                "M -3 -1.5 L 11 -1.5 L 11 5.5 L 8.6 5.5 L 8.6 1.5 L 7.2 1.5 L 7.2 4.5 L 4.8 4.5 "
                "L 4.8 1.5 L -3 1.5 Z");
    emboss(cr, (DwKeyLook){look.colour, 0});
    cairo_translate(cr, -4.4, 0);
    cairo_scale(cr, 0.7, 0.7);
    dw_add_path(cr, outlines[look.shape % DW_COUNT(outlines)]);
    emboss(cr, look);
    dw_circle(cr, 0, 0, 2.4);
    dw_set_colour(cr, dw_colour_from_hex(SOOT), 1);
    cairo_fill(cr);
    cairo_restore(cr);
}

void dw_keyhole_draw(cairo_t *cr, DwKeyLook look, double x, double y, double size) {
    begin(cr, look, x, y, size);
    dw_add_path(cr, outlines[look.shape % DW_COUNT(outlines)]);
    emboss(cr, look);
    dw_circle(cr, 0, -1.4, 2.5);
    dw_add_path(cr, "M -0.9 -1 L 0.9 -1 L 2 4.8 L -2 4.8 Z");
    dw_set_colour(cr, dw_colour_from_hex(SOOT), 1);
    cairo_fill(cr);
    cairo_restore(cr);
}
