#include "core/manor/draw/journey/doors.h"

#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/keys.h"

#include <math.h>

static DwPoint middle_of(const DwDoor *door) {
    return (DwPoint){(door->a.x + door->b.x + 1) / 2.0, (door->a.y + door->b.y + 1) / 2.0};
}

/* In pixels. */
static double mark_size(const DwView *view) {
    return MIN(1.5 * view->scale, CLAMP(7 + 0.55 * view->scale, 12, 40));
}

DwRect dw_doors_mark_rect(const DwDoor *door, const DwView *view) {
    const double both = door->needs && door->opens_from != DW_BOLT_NONE ? 2 : 1;
    const double size = both * mark_size(view) / view->scale;
    return dw_rect_around(middle_of(door), size, size);
}

/* Moves the origin to the middle of a door, with y towards its tile `a`, or else `b`. */
static void enter_door(const DwDoor *door, bool to_a, cairo_t *cr, const DwView *view) {
    const DwPoint middle = middle_of(door);
    const DwPoint at = dw_view_pixel(view, middle.x, middle.y);
    cairo_translate(cr, at.x, at.y);
    cairo_rotate(cr,
                 atan2(door->a.y - door->b.y, door->a.x - door->b.x) + (to_a ? -1 : 1) * G_PI_2);
}

void dw_doors_draw_front(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwPalette *palette = view->palette;
    if (!plan->manor->has_entrance)
        return;
    cairo_save(cr);
    enter_door(&plan->manor->entrance, false, cr, view);
    cairo_scale(cr, view->scale, view->scale);
    cairo_set_line_width(cr, MAX(0.035, 0.8 / view->scale));
    for (int step = 0; step < 3; step++) {
        cairo_save(cr);
        cairo_scale(cr, 1.6, 1);
        cairo_arc(cr, 0, 0, 0.72 - 0.16 * step, 0, G_PI);
        cairo_restore(cr);
        dw_set_colour(cr, dw_colour_mix(palette->ground, palette->wall, 0.1 + 0.08 * step), 1);
        cairo_fill_preserve(cr);
        dw_set_colour(cr, palette->wall, 0.85);
        cairo_stroke(cr);
    }
    cairo_rectangle(cr, -0.78, -0.26, 0.32, 0.52);
    cairo_rectangle(cr, 0.46, -0.26, 0.32, 0.52);
    dw_set_colour(cr, palette->wall, 1);
    cairo_fill(cr);
    cairo_rectangle(cr, -0.46, -0.2, 0.92, 0.4);
    dw_set_colour(cr, palette->ground, 1);
    cairo_fill(cr);
    cairo_rectangle(cr, -0.46, -0.12, 0.43, 0.24);
    cairo_rectangle(cr, 0.03, -0.12, 0.43, 0.24);
    dw_set_colour(cr, dw_colour_from_hex(0xb0502c), 1);
    cairo_fill(cr);
    cairo_restore(cr);
}

static void draw_marks(const DwManor *manor, const DwDoor *door, double size, cairo_t *cr,
                       const DwView *view) {
    if (door->opens_from != DW_BOLT_NONE) {
        cairo_save(cr);
        enter_door(door, door->opens_from == DW_BOLT_A, cr, view);
        dw_icon_draw(cr, DW_ICON_BOLT, view->palette, 0, (door->needs ? 0.6 : 0.15) * size, size);
        cairo_restore(cr);
    }
    if (door->needs) {
        const DwPoint middle = middle_of(door);
        const DwPoint at = dw_view_pixel(view, middle.x, middle.y);
        dw_keyhole_draw(cr, dw_manor_key_look(manor, door->needs), at.x, at.y, size);
    }
}

void dw_doors_draw_marks(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwManor *manor = plan->manor;
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        if (plan->analysis->doors[i].state != DW_DOOR_ASTRAY && dw_moment_is_shut(plan, i, view))
            draw_marks(manor, door, mark_size(view), cr, view);
    }
}
