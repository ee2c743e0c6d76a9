#include "core/manor/draw/plan.h"
#include "core/manor/floors.h"
#include "core/manor/walls.h"

#include <math.h>

static bool is_wall(const DwManor *manor, DwWallSpot spot) {
    return dw_wall_near(manor, spot) != dw_wall_far(manor, spot);
}

void dw_trace_wall(cairo_t *cr, const DwView *view, DwWallSpot spot, double from, double to) {
    const double x = spot.x + (spot.dx > 0);
    const double y = spot.y + (spot.dy > 0);
    const DwPoint start = dw_view_pixel(view, x + from * abs(spot.dy), y + from * abs(spot.dx));
    const DwPoint end = dw_view_pixel(view, x + to * abs(spot.dy), y + to * abs(spot.dx));
    cairo_move_to(cr, round(start.x), round(start.y));
    cairo_line_to(cr, round(end.x), round(end.y));
}

static void trace_walls_only_in(const DwManor *manor, const DwManor *other, cairo_t *cr,
                                const DwView *view) {
    for (int vertical = 0; vertical <= 1; vertical++) {
        for (int line = -1; line < (vertical ? manor->width : manor->height); line++) {
            const DwWallSpot first = {vertical * line, !vertical * line, vertical, !vertical};
            for (int along = 0; along < (vertical ? manor->height : manor->width); along++) {
                const int from = along;
                while (is_wall(manor, dw_wall_along(first, along)) &&
                       !is_wall(other, dw_wall_along(first, along)))
                    along++;
                if (along > from)
                    dw_trace_wall(cr, view, first, from, along);
            }
        }
    }
}

static void trace_doors_only_in(const DwManor *manor, const DwManor *other, cairo_t *cr,
                                const DwView *view) {
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        const DwWallSpot spot = {door->a.x, door->a.y, door->b.x - door->a.x,
                                 door->b.y - door->a.y};
        const DwPoint centre =
            dw_view_pixel(view, spot.x + 0.5 + spot.dx / 2.0, spot.y + 0.5 + spot.dy / 2.0);
        if (dw_manor_door_at(other, spot) < 0)
            dw_circle(cr, centre.x, centre.y, MAX(3, 0.36 * view->scale));
    }
}

static void trace_stairs_only_in(const DwManor *manor, const DwManor *other, cairo_t *cr,
                                 const DwView *view) {
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwStair *stair = &manor->stairs[i / 2];
        const DwBox box = i % 2 ? dw_stair_upper_box(manor, stair) : stair->box;
        const int there = dw_manor_stair_at(other, stair->box.x0, stair->box.y0);
        const DwPoint corner = dw_view_pixel(view, box.x0, box.y0);
        if (there < 0 || memcmp(&other->stairs[there].box, &stair->box, sizeof stair->box) != 0)
            cairo_rectangle(cr, corner.x, corner.y, dw_box_width(box) * view->scale,
                            dw_box_height(box) * view->scale);
    }
}

static void tint_ground_only_in(const DwManor *manor, const DwManor *other, cairo_t *cr,
                                const DwView *view, DwColour colour) {
    for (int y = 0; y < manor->height; y++) {
        for (int x = 0; x < manor->width; x++) {
            const int from = x;
            while (dw_manor_room_at(manor, x, y) != DW_OUTSIDE &&
                   dw_manor_room_at(other, x, y) == DW_OUTSIDE)
                x++;
            const DwPoint corner = dw_view_pixel(view, from, y);
            if (x > from)
                cairo_rectangle(cr, corner.x, corner.y, (x - from) * view->scale, view->scale);
        }
    }
    dw_set_colour(cr, colour, 0.45);
    cairo_fill(cr);
}

void dw_manor_draw_difference(const DwManor *before, const DwManor *after, cairo_t *cr,
                              const DwView *view) {
    const DwPalette *palette = view->palette;
    const double width = CLAMP(0.12 * view->scale, 1.5, 5);
    const double dashes[] = {1.2 * width, 1.2 * width};
    cairo_save(cr);
    tint_ground_only_in(before, after, cr, view, palette->ground);
    tint_ground_only_in(after, before, cr, view, palette->selection);
    trace_walls_only_in(before, after, cr, view);
    trace_doors_only_in(before, after, cr, view);
    trace_stairs_only_in(before, after, cr, view);
    cairo_set_dash(cr, dashes, 2, 0);
    cairo_set_line_width(cr, 0.6 * width);
    dw_set_colour(cr, palette->removal, 0.95);
    cairo_stroke(cr);
    trace_walls_only_in(after, before, cr, view);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_width(cr, width);
    dw_set_colour(cr, palette->selection, 1);
    cairo_stroke(cr);
    trace_doors_only_in(after, before, cr, view);
    trace_stairs_only_in(after, before, cr, view);
    cairo_set_line_width(cr, 0.6 * width);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static bool has_monster(const DwManor *manor, int room) {
    bool found = room >= 0 && manor->rooms[room].scares.monster;
    for (int beat = 0; beat < manor->beat_count; beat++)
        found |= manor->beats[beat].room == room && dw_event_is_danger(manor->beats[beat].event);
    return found;
}

void dw_floor_plan_mark_new_monsters(const DwFloorPlan *plan, const DwManor *before, cairo_t *cr,
                                     const DwView *view) {
    for (int room = 0; room < plan->manor->room_count; room++) {
        for (int i = 0; i < plan->rooms[room].icon_count; i++) {
            const DwPlacedIcon *icon = &plan->rooms[room].icons[i];
            const int was = dw_manor_room_at(before, (int)icon->centre.x, (int)icon->centre.y);
            const DwPoint centre = dw_view_pixel(view, icon->centre.x, icon->centre.y);
            if ((icon->icon == DW_ICON_MONSTER || icon->icon == DW_ICON_CHASE) &&
                !has_monster(before, was))
                dw_circle(cr, centre.x, centre.y, 0.62 * icon->size * view->scale);
        }
    }
    cairo_set_line_width(cr, 2);
    dw_set_colour(cr, view->palette->selection, 1);
    cairo_stroke(cr);
}

static void draw_floor_grid(const DwManor *manor, DwBox box, cairo_t *cr, const DwView *view) {
    static const double dashes[] = {4, 4};
    const DwPoint corner = dw_view_pixel(view, box.x0, box.y0);
    cairo_save(cr);
    cairo_rectangle(cr, round(corner.x) + 0.5, round(corner.y) + 0.5,
                    round(dw_box_width(box) * view->scale),
                    round(dw_box_height(box) * view->scale));
    cairo_set_dash(cr, dashes, 2, 0);
    cairo_set_line_width(cr, 1);
    dw_set_colour(cr, view->palette->faint_ink, 0.6);
    cairo_stroke(cr);
    for (int y = box.y0 + 1; view->scale >= 12 && y < box.y1; y++) {
        for (int x = box.x0 + 1; x < box.x1; x++) {
            const DwPoint dot = dw_view_pixel(view, x, y);
            if (MAX(MAX(dw_manor_room_at(manor, x, y), dw_manor_room_at(manor, x - 1, y - 1)),
                    MAX(dw_manor_room_at(manor, x - 1, y), dw_manor_room_at(manor, x, y - 1))) ==
                DW_OUTSIDE)
                cairo_rectangle(cr, round(dot.x) - 1, round(dot.y) - 1, 2, 2);
        }
    }
    cairo_fill(cr);
    cairo_restore(cr);
}

void dw_manor_draw_grid(const DwManor *manor, cairo_t *cr, const DwView *view) {
    for (int level = manor->floors.lowest; level <= dw_floors_highest(manor->floors); level++)
        draw_floor_grid(manor, dw_floors_box(manor->floors, level), cr, view);
}
