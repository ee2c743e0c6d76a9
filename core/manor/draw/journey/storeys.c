#include "core/manor/draw/journey/storeys.h"

#include "core/manor/floors.h"

#include <math.h>

DwRect dw_storeys_rect(const DwPicture *picture, int floor) {
    const DwFloors floors = dw_as_floor_plan(picture)->manor->floors;
    const DwBox box = dw_floors_box(floors, floors.lowest + floor);
    return (DwRect){box.x0, box.y0, box.x1, box.y1};
}

void dw_storeys_clip(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    if (!view->one_floor || plan->picture.floor_count == 0)
        return;
    const DwRect shown = dw_picture_shown(&plan->picture, view);
    const double spare = DW_FLOOR_GAP / 2.0;
    const DwPoint from = dw_view_pixel(view, shown.x0 - spare, shown.y0 - spare);
    const DwPoint to = dw_view_pixel(view, shown.x1 + spare, shown.y1 + spare);
    cairo_rectangle(cr, round(from.x), round(from.y), round(to.x - from.x), round(to.y - from.y));
    cairo_clip(cr);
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
        if (level != 0)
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
        if (view->one_floor && floor != CLAMP(view->floor, 0, floors.count - 1))
            continue;
        g_autofree char *title = dw_floors_title(floors, floors.lowest + floor);
        draw_caption(title, dw_storeys_rect(&plan->picture, floor), cr, view);
    }
}
