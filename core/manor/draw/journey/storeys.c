#include "core/manor/draw/journey/storeys.h"

#include "core/manor/floors.h"

#include <math.h>

G_STATIC_ASSERT((int)DW_MAX_FLOORS <= (int)DW_MAX_PANES);

DwRect dw_storeys_rect(const DwPicture *picture, int floor, bool built) {
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    const int level = plan->manor->floors.lowest + floor;
    DwBox box = {0};
    for (int room = 0; built && room < plan->manor->room_count; room++) {
        const DwRoomFacts *facts = &plan->analysis->rooms[room];
        if (facts->area > 0 && facts->level == level)
            box = dw_box_with_tile(dw_box_with_tile(box, facts->box.x0, facts->box.y0),
                                   facts->box.x1 - 1, facts->box.y1 - 1);
    }
    if (dw_box_area(box) == 0)
        box = dw_floors_box(plan->manor->floors, level);
    return (DwRect){box.x0, box.y0, box.x1, box.y1};
}

static bool is_built(const DwManor *manor, int x, int y) {
    return dw_manor_room_at(manor, x, y) != DW_OUTSIDE;
}

static void add_pixels(cairo_t *cr, const DwView *view, DwBox box) {
    const DwPoint from = dw_view_pixel(view, box.x0, box.y0);
    const DwPoint to = dw_view_pixel(view, box.x1, box.y1);
    cairo_rectangle(cr, round(from.x), round(from.y), MAX(1, round(to.x) - round(from.x)),
                    MAX(1, round(to.y) - round(from.y)));
}

static void draw_footprint(const DwManor *manor, DwTile shift, cairo_t *cr, const DwView *view) {
    const DwBox ground = dw_floors_box(manor->floors, 0);
    for (int y = ground.y0; y < ground.y1; y++) {
        for (int x = ground.x0; x < ground.x1; x++) {
            const int from = x;
            while (is_built(manor, x, y))
                x++;
            if (x > from)
                add_pixels(cr, view, dw_box_moved((DwBox){from, y, x, y + 1}, shift.x, shift.y));
        }
    }
    dw_set_colour(cr, view->palette->wall, 0.04);
    cairo_fill(cr);
    for (int y = ground.y0; y <= ground.y1; y++) {
        for (int x = ground.x0; x <= ground.x1; x++) {
            if (is_built(manor, x, y) != is_built(manor, x, y - 1))
                add_pixels(cr, view, dw_box_moved((DwBox){x, y, x + 1, y}, shift.x, shift.y));
            if (is_built(manor, x, y) != is_built(manor, x - 1, y))
                add_pixels(cr, view, dw_box_moved((DwBox){x, y, x, y + 1}, shift.x, shift.y));
        }
    }
    dw_set_colour(cr, view->palette->wall, 0.22);
    cairo_fill(cr);
}

void dw_storeys_draw_footprints(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwFloors floors = plan->manor->floors;
    const DwBox ground = dw_floors_box(floors, 0);
    for (int level = floors.lowest; level <= dw_floors_highest(floors); level++) {
        const DwBox box = dw_floors_box(floors, level);
        /* Cut down to fit a pane, it would no longer look like the house. */
        const DwRect shown =
            view->pane_count > 0 ? view->panes[0].tiles : (DwRect){0, 0, INFINITY, INFINITY};
        if (level != 0 && shown.x0 <= box.x0 && shown.y0 <= box.y0 && shown.x1 >= box.x1 &&
            shown.y1 >= box.y1)
            draw_footprint(plan->manor, (DwTile){box.x0 - ground.x0, box.y0 - ground.y0}, cr, view);
    }
}

/* A name between two tapering rules. */
static void draw_caption(const char *title, DwRect floor, cairo_t *cr, const DwView *view) {
    const double size = round(CLAMP(1.1 * view->scale, 11, 17));
    const DwPoint top = dw_view_pixel(view, (floor.x0 + floor.x1) / 2, floor.y0 - 0.6);
    const double y = round(top.y - 0.7 * size);
    const double half = dw_lettering_measure(view->lettering, DW_FACE_BOOK, title, size).width / 2;
    const double rule = MIN(5 * size, (floor.x1 - floor.x0) * view->scale / 2 - half - size);
    dw_set_colour(cr, view->palette->wall, 1);
    dw_lettering_draw(view->lettering, cr, DW_FACE_BOOK, title, size, top.x, y, 0.5);
    for (int side = -1; rule > size && side <= 1; side += 2) {
        cairo_move_to(cr, top.x + side * (half + 0.6 * size), y + 1.5);
        cairo_rel_line_to(cr, side * 3, -3);
        cairo_rel_line_to(cr, side * 3, 2.2);
        cairo_rel_line_to(cr, side * rule, 0.8);
        cairo_rel_line_to(cr, -side * rule, 0.8);
        cairo_rel_line_to(cr, -side * 3, 2.2);
    }
    dw_set_colour(cr, view->palette->wall, 0.55);
    cairo_fill(cr);
}

void dw_storeys_draw_captions(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwFloors floors = plan->manor->floors;
    for (int floor = 0; view->lettering && floor < plan->picture.floor_count; floor++) {
        if (view->pane_count > 0 && floor != view->panes[0].floor)
            continue;
        g_autofree char *title = dw_floors_title(floors, floors.lowest + floor);
        draw_caption(title,
                     view->pane_count > 0 ? view->panes[0].tiles
                                          : dw_storeys_rect(&plan->picture, floor, false),
                     cr, view);
    }
}
