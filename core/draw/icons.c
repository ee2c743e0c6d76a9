#include "core/draw/icons.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/draw/keys.h"
#include "core/draw/path.h"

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

static void draw_casket(cairo_t *cr, const DwPalette *palette) {
    dw_add_path(cr, "M -8.5 7 L -8.5 -2 Q -8.5 -7 -4 -7 L 4 -7 Q 8.5 -7 8.5 -2 L 8.5 7 Z");
    emboss(cr, palette->side_item, SOOT);
    cairo_rectangle(cr, -8.5, -1.4, 17, 1.5);
    cairo_rectangle(cr, -1.8, -2.6, 3.6, 5.4);
    fill(cr, SOOT);
}

/* An eye, with the pupil of a cat. */
static void draw_omen(cairo_t *cr, const DwPalette *palette) {
    dw_add_path(cr, "M -9.6 0 Q 0 -12 9.6 0 Q 0 12 -9.6 0 Z");
    emboss(cr, dw_colour_from_hex(BONE), SOOT);
    dw_circle(cr, 0, 0, 4.6);
    fill(cr, 0x7a3fb0);
    dw_add_path(cr, "M 0 -4.6 Q 3 0 0 4.6 Q -3 0 0 -4.6 Z");
    fill(cr, SOOT);
}

/* The marks of three claws. */
static void draw_chase(cairo_t *cr, const DwPalette *palette) {
    dw_add_path(cr, "M 0 -9 Q -2 0 -9.4 4 Q -7.5 -4.5 0 -9 Z M 6.4 -8.6 Q 3.6 3.6 -6.4 8.8 "
                    "Q -3 -2.6 6.4 -8.6 Z M 9.6 -3 Q 8 5.6 0.4 9.4 Q 2.6 1 9.6 -3 Z");
    cairo_set_line_width(cr, 3.6);
    dw_set_colour(cr, dw_colour_from_hex(BONE), 0.9);
    cairo_stroke_preserve(cr);
    emboss(cr, dw_colour_from_hex(0xff3b30), SOOT);
}

/* A chapel's window, with a cross. */
static void draw_safe(cairo_t *cr, const DwPalette *palette) {
    dw_add_path(cr, "M -7 8.6 L -7 0 Q -7 -6 0 -9.4 Q 7 -6 7 0 L 7 8.6 Z");
    emboss(cr, dw_colour_from_hex(0x8fe0b0), SOOT);
    cairo_rectangle(cr, -1.1, -4.4, 2.2, 10.6);
    cairo_rectangle(cr, -4, -1.4, 8, 2.2);
    fill(cr, SOOT);
}

static void draw_key(cairo_t *cr, const DwPalette *palette) {
    dw_key_draw(cr, (DwKeyLook){dw_colour_from_hex(0xd4a72c), 0}, 0, 0, 20);
}

static void draw_keyhole(cairo_t *cr, const DwPalette *palette) {
    dw_keyhole_draw(cr, (DwKeyLook){dw_colour_from_hex(0xd4a72c), 0}, 0, 0, 17);
}

/* A bar, and an arrow from the side on which it is drawn back. */
static void draw_bolt(cairo_t *cr, const DwPalette *palette) {
    dw_rounded_rectangle(cr, -9, -6.5, 18, 4.6, 1.2);
    dw_add_path(cr, "M 0 -1 L 6.4 8 L -6.4 8 Z");
    emboss(cr, dw_colour_from_hex(0x7fd6e6), SOOT);
}

static void draw_stairs(cairo_t *cr, const DwPalette *palette) {
    dw_add_path(cr, "M -8.5 8 L -8.5 3 L -3 3 L -3 -2.5 L 2.5 -2.5 L 2.5 -8 L 8.5 -8 L 8.5 8 Z");
    emboss(cr, dw_colour_from_hex(BONE), SOOT);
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
    [DW_ICON_CASKET] = {draw_casket, N_("Side item")},
    [DW_ICON_OMEN] = {draw_omen, N_("Omen")},
    [DW_ICON_CHASE] = {draw_chase, N_("Chase")},
    [DW_ICON_SAFE] = {draw_safe, N_("Safe")},
    [DW_ICON_KEY] = {draw_key, N_("Key")},
    [DW_ICON_KEYHOLE] = {draw_keyhole, N_("Needs key")},
    [DW_ICON_BOLT] = {draw_bolt, N_("Bolt")},
    [DW_ICON_STAIRS] = {draw_stairs, N_("Stairs")},
};

DwIcon dw_event_icon(DwBeatEvent event) {
    static const DwIcon of_events[DW_BEAT_EVENT_COUNT] = {
        [DW_BEAT_OMEN] = DW_ICON_OMEN,
        [DW_BEAT_STINGER] = DW_ICON_STINGER,
        [DW_BEAT_MONSTER] = DW_ICON_MONSTER,
        [DW_BEAT_CHASE] = DW_ICON_CHASE,
    };
    g_assert(event > DW_BEAT_NONE && event < DW_BEAT_EVENT_COUNT);
    return of_events[event];
}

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
