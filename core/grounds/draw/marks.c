#include "core/grounds/draw/marks.h"

#include "core/base/memory.h"
#include "core/draw/icons.h"
#include "core/grounds/draw/lines.h"
#include "core/grounds/problems.h"

#include <math.h>

enum {
    BEADED_SCALE = 13
};

/* The tiles are dark in both themes, so this takes the night's colour. */
static void draw_locks(const DwGrounds *grounds, cairo_t *cr, const DwView *view) {
    const double dashes[] = {4, 3};
    dw_trace_region(grounds, grounds->locks, cr, view);
    dw_set_colour(cr, dw_palette(true)->selection, 0.1);
    cairo_fill_preserve(cr);
    cairo_set_dash(cr, dashes, view->scale >= 8 ? 2 : 0, 0);
    cairo_set_line_width(cr, view->scale >= 8 ? 2 : 1);
    dw_set_colour(cr, dw_palette(true)->selection, 0.85);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static DwColour stretch_colour(const DwGroundsPicture *picture, int stretch, const DwView *view) {
    return dw_palette_tension(view->palette, picture->analysis->stretches[stretch].tension,
                              picture->top_tension);
}

/* Beads, so that the path beneath still shows; from afar, a plain line. */
static void draw_route(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view) {
    const DwGroundsAnalysis *analysis = picture->analysis;
    const bool beaded = view->scale >= BEADED_SCALE;
    const double width = CLAMP(0.22 * view->scale, view->lettering ? 3 : 1.5, 14);
    const double beads[] = {0, view->scale / ceil(view->scale / (2.4 * width))};
    /* A user's tiles may be of any colour, so there the route lies on a band of its own. */
    if (!picture->grounds->tileset->built_in) {
        dw_trace_route(picture->grounds, &analysis->route, 0, analysis->route.length, cr, view);
        cairo_set_line_width(cr, 2.2 * width);
        dw_set_colour(cr, view->palette->ground, 0.85);
        cairo_stroke(cr);
    }
    cairo_set_line_cap(cr, beaded ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_dash(cr, beads, beaded ? 2 : 0, beads[1] / 2);
    for (int stretch = 0; stretch < analysis->stretch_count; stretch++) {
        const DwStretchFigures *figures = &analysis->stretches[stretch];
        dw_trace_route(picture->grounds, &analysis->route, figures->first, figures->length, cr,
                       view);
        cairo_set_line_width(cr, 1.25 * width + 1);
        dw_set_colour(cr, view->palette->path, 0.95);
        cairo_stroke_preserve(cr);
        cairo_set_line_width(cr, width);
        dw_set_colour(cr, stretch_colour(picture, stretch, view), 1);
        cairo_stroke(cr);
    }
    cairo_set_dash(cr, NULL, 0, 0);
}

/* Close up, an icon grows more slowly than the tiles, so as not to hide them. */
static double icon_size(const DwView *view) {
    return MIN(view->scale, 24 + 0.4 * view->scale);
}

static void draw_icon(cairo_t *cr, const DwView *view, DwIcon icon, DwPoint at, double size,
                      bool locked) {
    dw_icon_draw(cr, icon, view->palette, at.x, at.y, size);
    if (locked && !view->hides_secrets && size >= 13)
        dw_icon_draw(cr, DW_ICON_LOCK, view->palette, at.x + 0.38 * size, at.y + 0.36 * size,
                     CLAMP(0.45 * size, 8, 24));
}

static bool is_crowded(const DwPoint *taken, int count, DwPoint at, double radius) {
    for (int i = 0; i < count; i++)
        if (hypot(taken[i].x - at.x, taken[i].y - at.y) < 2.1 * radius)
            return true;
    return false;
}

static bool has_monster_near(const DwGrounds *grounds, int cell, double reach) {
    for (int i = 0; i < grounds->monster_count; i++) {
        const int other = grounds->monsters[i].cell;
        if (abs(other / grounds->width - cell / grounds->width) < reach &&
            abs(other % grounds->width - cell % grounds->width) < reach)
            return true;
    }
    return false;
}

/* The middle of a stretch, or a cell to either side where no monster would cover its number. */
static int choose_number_cell(const DwGroundsPicture *picture, int stretch, double reach) {
    const DwStretchFigures *figures = &picture->analysis->stretches[stretch];
    static const int tries[] = {0, -1, 1, -2, 2};
    for (int i = 0; i < DW_COUNT(tries); i++) {
        const int step = figures->length / 2 + tries[i] * (int)ceil(reach);
        const int cell =
            picture->analysis->route.cells[figures->first + CLAMP(step, 0, figures->length - 1)];
        if (!has_monster_near(picture->grounds, cell, reach))
            return cell;
    }
    return figures->middle;
}

/* A number that would overlap an earlier one, or an end of the route, is left out. */
static void draw_numbers(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view) {
    const DwGrounds *grounds = picture->grounds;
    const double radius = CLAMP(0.46 * view->scale, 8, 17);
    const cairo_rectangle_int_t visible = dw_visible_cells(grounds, cr, view);
    DwPoint taken[DW_CURVE_MAX_POINTS + 2] = {dw_cell_pixel(grounds, grounds->start, view),
                                              dw_cell_pixel(grounds, grounds->goal, view)};
    for (int stretch = 0, count = 2; stretch < picture->analysis->stretch_count; stretch++) {
        const int cell = choose_number_cell(picture, stretch, 0.5 + radius / view->scale);
        const DwPoint at = dw_cell_pixel(grounds, cell, view);
        if (is_crowded(taken, count, at, radius))
            continue;
        taken[count++] = at;
        if (!dw_cells_hold(grounds, visible, cell))
            continue;
        dw_circle(cr, at.x, at.y, radius);
        dw_set_colour(cr, stretch_colour(picture, stretch, view), 1);
        cairo_fill_preserve(cr);
        cairo_set_line_width(cr, 0.13 * radius);
        dw_set_colour(cr, view->palette->path, 1);
        cairo_stroke(cr);
        g_autofree char *number = g_strdup_printf("%d", stretch + 1);
        dw_set_colour(cr, view->palette->ink, 1);
        dw_lettering_draw(view->lettering, cr, DW_FACE_BOLD, number,
                          (stretch < 99 ? 1.15 : 0.9) * radius, at.x, at.y, 0.5);
        if (grounds->stretches[stretch].locked)
            dw_icon_draw(cr, DW_ICON_LOCK, view->palette, at.x + radius, at.y + 0.8 * radius,
                         1.2 * radius);
    }
}

static void draw_aura(cairo_t *cr, DwPoint at, double radius, unsigned hex) {
    cairo_pattern_t *aura = cairo_pattern_create_radial(at.x, at.y, 0, at.x, at.y, radius);
    dw_add_colour_stop(aura, 0.2, dw_colour_from_hex(hex), 0.6);
    dw_add_colour_stop(aura, 1, dw_colour_from_hex(hex), 0);
    cairo_set_source(cr, aura);
    cairo_rectangle(cr, floor(at.x - radius), floor(at.y - radius), ceil(2 * radius) + 1,
                    ceil(2 * radius) + 1);
    cairo_fill(cr);
    cairo_pattern_destroy(aura);
}

static void draw_monsters(const DwGrounds *grounds, cairo_t *cr, const DwView *view) {
    const cairo_rectangle_int_t visible = dw_visible_cells(grounds, cr, view);
    const double size = MAX(icon_size(view), view->lettering ? 9 : 6);
    g_autofree uint8_t *crowd = DW_NEW(uint8_t, dw_grounds_area(grounds));
    for (int i = 0; i < grounds->monster_count; i++) {
        const DwGroundsMonster *monster = &grounds->monsters[i];
        if (!dw_cells_hold(grounds, visible, monster->cell) || crowd[monster->cell] == 3)
            continue;
        /* Those that share a cell stand to either side of the first. */
        const int rank = crowd[monster->cell]++;
        DwPoint at = dw_cell_pixel(grounds, monster->cell, view);
        at.x += (rank == 2 ? -0.3 : 0.3 * rank) * size;
        at.y += rank > 0 ? 0.12 * size : 0;
        if (rank == 0 && size >= 12)
            draw_aura(cr, at, 0.95 * size, 0xd8321e);
        draw_icon(cr, view, DW_ICON_MONSTER, at, size, monster->locked);
    }
}

static void draw_problems(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view) {
    const DwGrounds *grounds = picture->grounds;
    const cairo_rectangle_int_t visible = dw_visible_cells(grounds, cr, view);
    for (guint i = 0; i < picture->problems->len; i++) {
        const int cell = g_array_index(picture->problems, DwGroundsProblem, i).cell;
        if (cell == DW_NO_CELL || !dw_cells_hold(grounds, visible, cell))
            continue;
        const DwPoint at = dw_cell_pixel(grounds, cell, view);
        const double half = view->scale / 2;
        cairo_rectangle(cr, at.x - half, at.y - half, view->scale, view->scale);
        cairo_set_line_width(cr, 2);
        dw_set_colour(cr, dw_colour_from_hex(0xffe14d), 0.9);
        cairo_stroke(cr);
        dw_icon_draw(cr, DW_ICON_PROBLEM, view->palette, at.x + 0.8 * half, at.y - 0.8 * half,
                     CLAMP(0.6 * view->scale, 11, 30));
    }
}

void dw_grounds_draw_marks(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view) {
    const DwGrounds *grounds = picture->grounds;
    const double size = MAX(1.05 * icon_size(view), view->lettering ? 14 : 7);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    if (!view->hides_secrets) {
        const DwPoint goal = dw_cell_pixel(grounds, grounds->goal, view);
        draw_locks(grounds, cr, view);
        draw_route(picture, cr, view);
        if (view->lettering)
            draw_numbers(picture, cr, view);
        draw_monsters(grounds, cr, view);
        draw_aura(cr, goal, size, 0xffd98a);
        draw_icon(cr, view, DW_ICON_MAIN_ITEM, goal, size, grounds->goal_locked);
    }
    draw_icon(cr, view, DW_ICON_START, dw_cell_pixel(grounds, grounds->start, view), size,
              grounds->start_locked);
    if (!view->hides_problems)
        draw_problems(picture, cr, view);
}
