#include "core/draw/icons.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>

/* Each icon is drawn in a square from -10 to 10. */

static const unsigned SOOT = 0x120e12;
static const unsigned BONE = 0xf6efe0;
static const unsigned GOLD = 0xf7c85c;

static void polygon(cairo_t *cr, const double (*points)[2], int count) {
    cairo_new_sub_path(cr);
    for (int i = 0; i < count; i++)
        cairo_line_to(cr, points[i][0], points[i][1]);
    cairo_close_path(cr);
}

static void fill(cairo_t *cr, unsigned hex) {
    dw_set_colour(cr, dw_colour_from_hex(hex), 1);
    cairo_fill(cr);
}

/* Fills the path inside a rim, which sets it off from a floor of any colour. */
static void emboss(cairo_t *cr, DwColour face, unsigned rim) {
    cairo_set_line_width(cr, 2);
    dw_set_colour(cr, dw_colour_from_hex(rim), 0.92);
    cairo_stroke_preserve(cr);
    dw_set_colour(cr, face, 1);
    cairo_fill(cr);
}

static void draw_start(cairo_t *cr, const DwPalette *palette) {
    static const double arrow[][2] = {{0, -5.8}, {4.4, 4.6}, {0, 2.2}, {-4.4, 4.6}};
    dw_circle(cr, 0, 0, 8.4);
    emboss(cr, dw_colour_from_hex(BONE), SOOT);
    polygon(cr, arrow, DW_COUNT(arrow));
    fill(cr, SOOT);
}

/* A hooded wraith with a torn hem. */
static void draw_monster(cairo_t *cr, const DwPalette *palette) {
    static const double hem[][2] = {{5.2, 4.4}, {4.6, 8.8},  {2, 5.2},    {0, 9.4},
                                    {-2, 5.2},  {-4.6, 8.8}, {-5.2, 4.4}, {-8.4, 6.6}};
    cairo_move_to(cr, 0, -9.4);
    cairo_curve_to(cr, 3.4, -8, 5.2, -5.4, 5.2, -2);
    cairo_curve_to(cr, 7, -0.4, 8, 3, 8.4, 6.6);
    for (int i = 0; i < DW_COUNT(hem); i++)
        cairo_line_to(cr, hem[i][0], hem[i][1]);
    cairo_curve_to(cr, -8, 3, -7, -0.4, -5.2, -2);
    cairo_curve_to(cr, -5.2, -5.4, -3.4, -8, 0, -9.4);
    cairo_close_path(cr);
    cairo_set_line_width(cr, 1.3);
    dw_set_colour(cr, dw_colour_from_hex(BONE), 0.9);
    cairo_stroke_preserve(cr);
    fill(cr, SOOT);
    for (int side = -1; side <= 1; side += 2) {
        cairo_move_to(cr, side * 0.7, -2);
        cairo_line_to(cr, side * 3.8, -4.2);
        cairo_curve_to(cr, side * 4, -1.6, side * 2.4, -1, side * 0.7, -2);
    }
    fill(cr, 0xff7a45);
}

static void draw_main_item(cairo_t *cr, const DwPalette *palette) {
    cairo_move_to(cr, -6.6, -8);
    cairo_line_to(cr, 6.6, -8);
    cairo_curve_to(cr, 6.6, -2, 4.4, 0.6, 1.2, 1.6);
    cairo_curve_to(cr, 0.8, 5, 2, 6.4, 5, 7.2);
    cairo_line_to(cr, 5, 8.6);
    cairo_line_to(cr, -5, 8.6);
    cairo_line_to(cr, -5, 7.2);
    cairo_curve_to(cr, -2, 6.4, -0.8, 5, -1.2, 1.6);
    cairo_curve_to(cr, -4.4, 0.6, -6.6, -2, -6.6, -8);
    cairo_close_path(cr);
    emboss(cr, dw_colour_from_hex(GOLD), SOOT);
    static const double gem[][2] = {{0, -6.2}, {1.9, -3.8}, {0, -1.4}, {-1.9, -3.8}};
    polygon(cr, gem, DW_COUNT(gem));
    fill(cr, 0x9c1f2e);
}

static void draw_side_item(cairo_t *cr, const DwPalette *palette) {
    static const double shank[][2] = {{-1.2, -1.5}, {1.2, -1.5}, {1.2, 3.2}, {4.4, 3.2}, {4.4, 5.2},
                                      {1.2, 5.2},   {1.2, 6.8},  {4.4, 6.8}, {4.4, 9},   {-1.2, 9}};
    cairo_rotate(cr, -0.7);
    polygon(cr, shank, DW_COUNT(shank));
    dw_circle(cr, 0, -5, 4.3);
    emboss(cr, palette->side_item, SOOT);
    dw_circle(cr, 0, -5, 1.9);
    fill(cr, SOOT);
}

static void draw_stinger(cairo_t *cr, const DwPalette *palette) {
    static const double bolt[][2] = {{3.6, -9}, {-5.6, 1.6}, {-0.8, 1.6},
                                     {-3.4, 9}, {5.6, -2.4}, {0.8, -2.4}};
    polygon(cr, bolt, DW_COUNT(bolt));
    emboss(cr, dw_colour_from_hex(0xf0c8ff), SOOT);
}

static void draw_light(cairo_t *cr, const DwPalette *palette) {
    cairo_rectangle(cr, -2.2, -0.4, 4.4, 7.6);
    cairo_rectangle(cr, -5.2, 7, 10.4, 1.8);
    emboss(cr, dw_colour_from_hex(BONE), SOOT);
    cairo_move_to(cr, 0, -9.4);
    cairo_curve_to(cr, 3.4, -5.4, 3.4, -2.2, 0, -1.8);
    cairo_curve_to(cr, -3.4, -2.2, -3.4, -5.4, 0, -9.4);
    emboss(cr, dw_colour_from_hex(0xffc445), SOOT);
}

static void draw_lock(cairo_t *cr, const DwPalette *palette) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, 0, -3.4, 5.2, G_PI, 0);
    cairo_line_to(cr, 5.2, 0);
    cairo_line_to(cr, 3, 0);
    cairo_arc_negative(cr, 0, -3.4, 3, 0, G_PI);
    cairo_line_to(cr, -3, 0);
    cairo_line_to(cr, -5.2, 0);
    cairo_close_path(cr);
    dw_rounded_rectangle(cr, -7, -1.4, 14, 10, 1.8);
    emboss(cr, dw_colour_from_hex(0xd8e8ff), SOOT);
    dw_rounded_rectangle(cr, -1.1, 1.4, 2.2, 4.4, 1);
    fill(cr, SOOT);
}

static void draw_problem(cairo_t *cr, const DwPalette *palette) {
    static const double sign[][2] = {{0, -8.4}, {9, 7.6}, {-9, 7.6}};
    polygon(cr, sign, DW_COUNT(sign));
    emboss(cr, dw_colour_from_hex(0xffe14d), SOOT);
    dw_rounded_rectangle(cr, -1.1, -3.2, 2.2, 6, 1);
    dw_circle(cr, 0, 5, 1.3);
    fill(cr, SOOT);
}

static const struct {
    void (*draw)(cairo_t *cr, const DwPalette *palette);
    const char *title;
} icons[DW_ICON_COUNT] = {
    [DW_ICON_START] = {draw_start, N_("Start")},
    [DW_ICON_MONSTER] = {draw_monster, N_("Monster")},
    [DW_ICON_MAIN_ITEM] = {draw_main_item, N_("Main item")},
    [DW_ICON_SIDE_ITEM] = {draw_side_item, N_("Side item")},
    [DW_ICON_STINGER] = {draw_stinger, N_("Stinger")},
    [DW_ICON_LIGHT] = {draw_light, N_("Light")},
    [DW_ICON_LOCK] = {draw_lock, N_("Locked")},
    [DW_ICON_PROBLEM] = {draw_problem, N_("Problem")},
};

void dw_icon_draw(cairo_t *cr, DwIcon icon, const DwPalette *palette, double x, double y,
                  double size) {
    g_assert(icon < DW_ICON_COUNT && palette);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, size / 20, size / 20);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, NULL, 0, 0);
    icons[icon].draw(cr, palette);
    cairo_restore(cr);
}

const char *dw_icon_title(DwIcon icon) {
    return _(icons[icon].title);
}
