#include "core/manor/draw/journey/writing.h"

#include "core/manor/draw/journey/contents.h"
#include "core/manor/draw/journey/doors.h"
#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/journey/stairs.h"

#include <math.h>

enum {
    SMALLEST_NUMBERED = 7, /* pixels a tile */
    SMALLEST_DIGITS = 8,   /* pixels */
};

static const double NUMBER_HEIGHT = 1.4; /* of a ring, to its digits' size */

static double number_size(const DwView *view) {
    return CLAMP(5.5 + 0.26 * view->scale, SMALLEST_DIGITS, 18);
}

/* In tiles. */
static DwExtent number_extent(int step, double pixels, const DwView *view) {
    const double size = pixels / view->scale;
    return (DwExtent){size * (step >= 99 ? 2.3 : step >= 9 ? 1.7 : 1.4), NUMBER_HEIGHT * size};
}

static bool is_in(const DwManor *manor, DwTile tile, int room) {
    return dw_manor_room_at(manor, tile.x, tile.y) == room;
}

/* A copy of a room's layout with all that is solid at this zoom. Unref its obstacles. */
static DwRoomLayout furnished(const DwFloorPlan *plan, int room, const DwView *view) {
    const DwManor *manor = plan->manor;
    DwRoomLayout layout = plan->rooms[room];
    layout.obstacles = g_array_copy(layout.obstacles);
    for (int i = 0; i < layout.icon_count; i++) {
        const DwPlacedIcon *icon = &layout.icons[i];
        const double size = dw_contents_icon_size(icon, view) / view->scale;
        dw_room_layout_block(&layout,
                             dw_rect_around(icon->centre, size * (1 + 0.5 * (icon->count - 1)),
                                            icon->key ? 0.75 * size : size),
                             DW_SOLID);
    }
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        if ((door->needs || door->opens_from != DW_BOLT_NONE) &&
            (is_in(manor, door->a, room) || is_in(manor, door->b, room)))
            dw_room_layout_block(&layout, dw_doors_mark_rect(door, view), DW_SOLID);
    }
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwFlight flight = dw_flight_of(manor, i / 2, i % 2);
        if (dw_box_area(flight.box) > 0 &&
            is_in(manor, (DwTile){flight.box.x0, flight.box.y0}, room))
            dw_room_layout_block(&layout, dw_flight_tag_rect(flight, view), DW_SOLID);
    }
    return layout;
}

/* Beside the beat's event, so that the two are read together. */
static DwPoint wish_of(const DwFloorPlan *plan, const DwRoomLayout *layout, int step) {
    for (int i = 0; i < layout->icon_count; i++)
        if (layout->icons[i].number == step + 1)
            return layout->icons[i].centre;
    return dw_route_corner(plan->route, plan->route->stops[step])->at;
}

static bool find_on_route(const DwFloorPlan *plan, const DwRoomLayout *layout, int step,
                          DwExtent extent, const DwView *view, DwPoint *centre) {
    const DwDrawnRoute *route = plan->route;
    const DwPoint wish = wish_of(plan, layout, step);
    const int end = MIN(route->firsts[step + 1], (int)route->corners->len - 1);
    double best = INFINITY;
    for (int i = route->firsts[step]; i < end && !dw_route_corner(route, i + 1)->begins; i++) {
        const DwPoint from = dw_route_position(route, i, view);
        const DwPoint to = dw_route_position(route, i + 1, view);
        const int count = 1 + (int)(6 * hypot(to.x - from.x, to.y - from.y));
        for (int part = 0; part <= count; part++) {
            const DwPoint spot = {from.x + (to.x - from.x) * part / count,
                                  from.y + (to.y - from.y) * part / count};
            const DwRect rect = dw_rect_around(spot, extent.width, extent.height);
            double cost = hypot(spot.x - wish.x, spot.y - wish.y);
            if (cost >= best || !dw_contents_fit(plan->manor, plan->analysis->path[step], rect))
                continue;
            cost += 0.3 * dw_room_layout_crowding(layout, rect);
            if (cost < best) {
                best = cost;
                *centre = spot;
            }
        }
    }
    return isfinite(best);
}

/* On the route, else beside its event, else near any corner of its walk; then all that smaller. */
static bool fit_number(const DwFloorPlan *plan, const DwRoomLayout *layout, const DwView *view,
                       DwBeatNumber *number) {
    const DwDrawnRoute *route = plan->route;
    const int step = number->step;
    const int room = plan->analysis->path[step];
    const double sizes[] = {number_size(view), MAX(SMALLEST_DIGITS, 0.75 * number_size(view))};
    for (int size = 0; size < (sizes[1] < sizes[0] ? 2 : 1); size++) {
        const DwExtent extent = number_extent(step, sizes[size], view);
        DwPoint centre = {0};
        bool found = find_on_route(plan, layout, step, extent, view, &centre) ||
                     dw_contents_find_spot(plan->manor, room, layout, extent,
                                           wish_of(plan, layout, step), &centre);
        for (int i = route->firsts[step]; !found && i < route->firsts[step + 1]; i++)
            found = dw_contents_find_spot(plan->manor, room, layout, extent,
                                          dw_route_corner(route, i)->at, &centre);
        if (found) {
            number->rect = dw_rect_around(centre, extent.width, extent.height);
            return true;
        }
    }
    return false;
}

/* False if one had to be left out. */
static bool fit_numbers(const DwFloorPlan *plan, int room, DwRoomLayout *layout, const DwView *view,
                        GArray *numbers) {
    const DwJourney *journey = plan->analysis->journey;
    bool all = true;
    for (int step = journey->first_beats[room]; step >= 0 && step < journey->length; step++) {
        if (journey->beats[step].room != room)
            continue;
        DwBeatNumber number = {step, {0, 0, 0, 0}};
        if (!fit_number(plan, layout, view, &number)) {
            all = false;
            continue;
        }
        const double gap = 1.5 / view->scale;
        const DwRect rect = number.rect;
        dw_room_layout_block(
            layout, (DwRect){rect.x0 - gap, rect.y0 - gap, rect.x1 + gap, rect.y1 + gap}, DW_SOLID);
        g_array_append_val(numbers, number);
    }
    return all;
}

DwWriting dw_writing_fit(const DwFloorPlan *plan, int room, const DwView *view) {
    g_assert(plan->route && view->lettering);
    DwWriting writing = {.numbers = g_array_new(FALSE, FALSE, sizeof(DwBeatNumber))};
    if (view->scale < SMALLEST_NUMBERED)
        return writing;
    DwRoomLayout layout = furnished(plan, room, view);
    const guint fixed = layout.obstacles->len;
    const bool named = dw_floor_plan_fit_label_in(plan, room, &layout, view, &writing.name);
    if (named)
        dw_room_layout_block(&layout, writing.name.rect, DW_SOLID);
    /* The name needs more space, so it chooses first, unless that costs a number. */
    if (!fit_numbers(plan, room, &layout, view, writing.numbers) && named) {
        g_array_set_size(layout.obstacles, fixed);
        g_array_set_size(writing.numbers, 0);
        g_free(writing.name.text);
        fit_numbers(plan, room, &layout, view, writing.numbers);
        dw_floor_plan_fit_label_in(plan, room, &layout, view, &writing.name);
    }
    g_array_unref(layout.obstacles);
    return writing;
}

void dw_writing_clear(DwWriting *writing) {
    g_clear_pointer(&writing->name.text, g_free);
    g_clear_pointer(&writing->numbers, g_array_unref);
}

static void trace_plate(DwRect rect, double rounding, cairo_t *cr, const DwView *view) {
    const DwPoint from = dw_view_pixel(view, rect.x0, rect.y0);
    const DwPoint to = dw_view_pixel(view, rect.x1, rect.y1);
    dw_rounded_rectangle(cr, from.x, from.y, to.x - from.x, to.y - from.y,
                         rounding * MIN(to.x - from.x, to.y - from.y));
}

static void draw_number(const DwFloorPlan *plan, DwBeatNumber number, cairo_t *cr,
                        const DwView *view) {
    const DwPoint centre = dw_rect_centre(number.rect);
    const DwPoint at = dw_view_pixel(view, centre.x, centre.y);
    const double size = (number.rect.y1 - number.rect.y0) * view->scale / NUMBER_HEIGHT;
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", number.step + 1);
    trace_plate(number.rect, 0.5, cr, view);
    /* Only a ring, or it would pass for a keyhole. */
    dw_set_colour(cr, view->palette->ground, 1);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 0.12 * size);
    dw_set_colour(cr, dw_route_colour(plan, MAX(number.step - 1, 0), view->palette), 1);
    cairo_stroke(cr);
    dw_set_colour(cr, view->palette->ink, 1);
    dw_lettering_draw(view->lettering, cr, DW_FACE_BOLD, digits, size, at.x, at.y, 0.5);
}

void dw_writing_draw(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    g_auto(DwWriting) writing = dw_writing_fit(plan, room, view);
    const int now = dw_moment_of(plan, view);
    if (writing.name.text) {
        /* Where the route has to cross the name, it passes behind. */
        if (dw_room_layout_crowding(&plan->rooms[room], writing.name.rect) > 0.1) {
            trace_plate(writing.name.rect, 0.25, cr, view);
            dw_set_colour(cr, dw_moment_floor_colour(plan, room, view), 0.8);
            cairo_fill(cr);
        }
        dw_label_draw(&writing.name, cr, view);
    }
    for (guint i = 0; i < writing.numbers->len; i++) {
        const DwBeatNumber number = g_array_index(writing.numbers, DwBeatNumber, i);
        if (now < 0 || number.step < now)
            draw_number(plan, number, cr, view);
    }
}
