#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/keys.h"

#include <math.h>

/* In pixels. */
enum {
    WIDEST_LANE = 9,
    ARROW_SPACING = 90,
    PLAYER_RADIUS = 11,
    HELD_SIZE = 20,
    HELD_IN_A_ROW = 8,
};

DwPoint dw_route_position(const DwDrawnRoute *route, int corner, const DwView *view) {
    const DwRouteCorner *found = dw_route_corner(route, corner);
    const double lane = MIN(0.28, WIDEST_LANE / view->scale);
    return (DwPoint){found->at.x + lane * found->shift.x, found->at.y + lane * found->shift.y};
}

static DwPoint pixel_of(const DwDrawnRoute *route, int corner, const DwView *view) {
    const DwPoint at = dw_route_position(route, corner, view);
    return dw_view_pixel(view, at.x, at.y);
}

DwColour dw_route_colour(const DwFloorPlan *plan, int step, const DwPalette *palette) {
    const DwBeatFacts *beats = plan->analysis->journey->beats;
    if (beats[step].has_prize && plan->manor->escape)
        return palette->removal;
    while (step > 0 && !beats[step].found)
        step--;
    if (!beats[step].found)
        return palette->ink;
    const DwColour key = dw_manor_key_look(plan->manor, beats[step].found).colour;
    return dw_colour_mix(key, palette->ink, palette->dark ? 0.22 : 0.4);
}

static DwPoint toward(DwPoint from, DwPoint to, double reach) {
    const double share = MIN(0.5, reach / MAX(1e-9, hypot(to.x - from.x, to.y - from.y)));
    return (DwPoint){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

static void trace_line(const DwDrawnRoute *route, int first, int last, cairo_t *cr,
                       const DwView *view) {
    for (int i = first; i <= last; i++) {
        if (dw_route_corner(route, i)->begins)
            cairo_new_sub_path(cr);
        const bool opens = i == first || dw_route_corner(route, i)->begins;
        const bool closes = i == last || dw_route_corner(route, i + 1)->begins;
        const DwPoint at = pixel_of(route, i, view);
        const double radius = 0.45 * view->scale;
        const DwPoint before = toward(at, pixel_of(route, opens ? i : i - 1, view), radius);
        const DwPoint after = toward(at, pixel_of(route, closes ? i : i + 1, view), radius);
        cairo_line_to(cr, before.x, before.y);
        cairo_curve_to(cr, at.x, at.y, at.x, at.y, after.x, after.y);
    }
}

static void trace_arrows(const DwDrawnRoute *route, int first, int last, cairo_t *cr,
                         const DwView *view, double size) {
    for (int i = first; i < last; i++) {
        const DwPoint from = pixel_of(route, i, view);
        const DwPoint to = pixel_of(route, i + 1, view);
        const double length = hypot(to.x - from.x, to.y - from.y);
        if (dw_route_corner(route, i + 1)->begins || length < MAX(5 * size, 1.3 * view->scale))
            continue;
        const DwPoint way = {size * (to.x - from.x) / length, size * (to.y - from.y) / length};
        const int count = 1 + (int)(length / MAX(ARROW_SPACING, 4 * view->scale));
        for (int arrow = 0; arrow < count; arrow++) {
            /* Past the middle, so that those of opposite lanes do not meet. */
            const double share = (arrow + 0.62) / count;
            cairo_move_to(cr, from.x + (to.x - from.x) * share + way.x,
                          from.y + (to.y - from.y) * share + way.y);
            cairo_rel_line_to(cr, -2 * way.x - 0.9 * way.y, -2 * way.y + 0.9 * way.x);
            cairo_rel_line_to(cr, 1.8 * way.y, -1.8 * way.x);
            cairo_close_path(cr);
        }
    }
}

/* The walk from where the player stands in one beat to where they stand in a later one. */
static void draw_stage(const DwFloorPlan *plan, int from, int to, cairo_t *cr, const DwView *view,
                       double alpha) {
    const DwDrawnRoute *route = plan->route;
    const double width = CLAMP(0.115 * view->scale, 1, 3.4);
    trace_line(route, route->stops[from], route->stops[to], cr, view);
    if (view->scale >= 10) {
        cairo_set_line_width(cr, width + 2);
        dw_set_colour(cr, view->palette->ground, 0.5 * alpha);
        cairo_stroke_preserve(cr);
    }
    cairo_set_line_width(cr, width);
    dw_set_colour(cr, dw_route_colour(plan, from, view->palette), alpha);
    cairo_stroke(cr);
    if (view->scale >= 7)
        trace_arrows(route, route->stops[from], route->stops[to], cr, view, 1.3 + 1.3 * width);
    cairo_fill(cr);
}

void dw_route_draw(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwJourney *journey = plan->analysis->journey;
    const int now = dw_moment_of(plan, view);
    const int last = now >= 0 ? now : journey->length - 1;
    cairo_save(cr);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (int from = 0, to = 1; to <= last; to++) {
        if (to < last && journey->beats[to].stage == journey->beats[from].stage)
            continue;
        draw_stage(plan, from, to, cr, view, now >= 0 && to < last ? 0.5 : 1);
        from = to;
    }
    cairo_restore(cr);
}

/* On a plate over the player's head. */
static void draw_held(const DwFloorPlan *plan, int step, DwPoint player, cairo_t *cr,
                      const DwPalette *palette) {
    DwKeyLook keys[DW_KEY_SHAPES];
    const int key_count = dw_moment_list_keys(&plan->picture, step, keys);
    const int count = key_count + plan->analysis->journey->beats[step].has_prize;
    if (count == 0)
        return;
    const int columns = MIN(count, HELD_IN_A_ROW);
    const int rows = (count + columns - 1) / columns;
    const double pitch = HELD_SIZE + 3;
    const double left = round(player.x - columns * pitch / 2);
    const double top = round(player.y - PLAYER_RADIUS - 6 - rows * pitch);
    dw_rounded_rectangle(cr, left - 3.5, top - 0.5, columns * pitch + 7, rows * pitch + 1, 7);
    dw_set_colour(cr, palette->ground, 0.92);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 1);
    dw_set_colour(cr, palette->selection, 0.8);
    cairo_stroke(cr);
    for (int i = 0; i < count; i++) {
        const int row = i / columns;
        const DwPoint at = {left + (i % columns + 0.5) * pitch, top + (row + 0.5) * pitch};
        if (i < key_count)
            dw_key_draw(cr, keys[i], at.x, at.y, HELD_SIZE);
        else
            dw_icon_draw(cr, DW_ICON_MAIN_ITEM, palette, at.x, at.y, HELD_SIZE - 2);
    }
}

void dw_route_draw_player(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    g_assert(view->lettering);
    const int now = dw_moment_of(plan, view);
    if (now < 0)
        return;
    const DwPoint at = pixel_of(plan->route, plan->route->stops[now], view);
    cairo_save(cr);
    cairo_new_path(cr);
    dw_circle(cr, at.x, at.y, PLAYER_RADIUS);
    cairo_set_line_width(cr, 4);
    dw_set_colour(cr, view->palette->ground, 1);
    cairo_stroke_preserve(cr);
    dw_set_colour(cr, view->palette->selection, 1);
    cairo_fill(cr);
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", now + 1);
    dw_set_colour(cr, view->palette->ground, 1);
    dw_lettering_draw(view->lettering, cr, DW_FACE_BOLD, digits, now < 99 ? 13 : 10, at.x, at.y,
                      0.5);
    draw_held(plan, now, at, cr, view->palette);
    cairo_restore(cr);
}
