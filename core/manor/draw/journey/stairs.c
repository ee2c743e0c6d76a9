#include "core/manor/draw/journey/stairs.h"

#include "core/draw/path.h"
#include "core/manor/floors.h"

#include <math.h>

enum {
    LETTERS = 26,
    SMALLEST_TAGGED = 6, /* pixels a tile */
};

DwFlight dw_flight_of(const DwManor *manor, int stair, bool upper) {
    g_assert(stair >= 0 && stair < manor->stair_count);
    const DwStair *own = &manor->stairs[stair];
    const DwBox box = upper ? dw_stair_upper_box(manor, own) : own->box;
    const DwTile rises = dw_compass_step(own->rises);
    const DwTile out = upper ? rises : (DwTile){-rises.x, -rises.y};
    const DwPoint centre = {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0};
    const double half = (out.x ? dw_box_width(box) : dw_box_height(box)) / 2.0;
    return (DwFlight){box,
                      {centre.x + out.x * half, centre.y + out.y * half},
                      out,
                      {centre.x - out.x * (half - 0.5), centre.y - out.y * (half - 0.5)}};
}

char *dw_stair_letter(int stair) {
    return stair < LETTERS ? g_strdup_printf("%c", 'a' + stair)
                           : g_strdup_printf("%c%d", 'a' + stair % LETTERS, 1 + stair / LETTERS);
}

DwRect dw_flight_tag_rect(DwFlight flight, const DwView *view) {
    const double size = CLAMP(0.8 * view->scale, view->scale < 10 ? 13 : 15, 30) / view->scale;
    return dw_rect_around(flight.tag, 0.85 * size, size);
}

/* Drawn with the origin at its mouth and y along it. The steps darken downward. */
static void draw_flight(DwFlight flight, bool upper, cairo_t *cr, const DwView *view) {
    const DwPalette *palette = view->palette;
    const double length = flight.out.x ? dw_box_width(flight.box) : dw_box_height(flight.box);
    const double half = dw_box_area(flight.box) / length / 2 - 0.06;
    const DwPoint mouth = dw_view_pixel(view, flight.mouth.x, flight.mouth.y);
    const double scale = view->scale;
    cairo_matrix_t frame;
    cairo_matrix_init(&frame, -flight.out.y * scale, flight.out.x * scale, -flight.out.x * scale,
                      -flight.out.y * scale, mouth.x, mouth.y);
    cairo_save(cr);
    cairo_transform(cr, &frame);
    cairo_rectangle(cr, -half, 0, 2 * half, length);
    dw_set_colour(cr, dw_colour_mix(palette->ground, palette->wall, palette->dark ? 0 : 0.6), 1);
    cairo_fill(cr);
    const int treads = (int)length * (scale >= 16 ? 3 : scale >= 6 ? 2 : 1);
    for (int tread = 0; tread < treads; tread++) {
        const double height = (upper ? treads - tread - 0.5 : tread + 0.5) / treads;
        cairo_rectangle(cr, -half, length * tread / treads, 2 * half,
                        length / treads - MAX(0.04, 0.9 / scale));
        dw_set_colour(cr,
                      dw_colour_mix(palette->ground, palette->wall,
                                    palette->dark ? 0.14 + 0.36 * height : 0.3 - 0.3 * height),
                      1);
        cairo_fill(cr);
    }
    cairo_move_to(cr, -half, 0);
    cairo_line_to(cr, -half, length);
    cairo_line_to(cr, half, length);
    cairo_line_to(cr, half, 0);
    cairo_set_line_width(cr, MAX(0.06, 0.8 / scale));
    dw_set_colour(cr, palette->wall, 0.9);
    cairo_stroke(cr);
    cairo_restore(cr);
}

void dw_stairs_draw(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    for (int i = 0; i < 2 * plan->manor->stair_count; i++) {
        const DwFlight flight = dw_flight_of(plan->manor, i / 2, i % 2);
        if (dw_box_area(flight.box) > 0)
            draw_flight(flight, i % 2, cr, view);
    }
}

static void draw_tag(DwFlight flight, bool upper, const char *letter, cairo_t *cr,
                     const DwView *view) {
    const DwRect rect = dw_flight_tag_rect(flight, view);
    const double size = (rect.y1 - rect.y0) * view->scale;
    const DwPoint at = dw_view_pixel(view, flight.tag.x, flight.tag.y);
    const double up = upper ? -1 : 1;
    cairo_save(cr);
    cairo_translate(cr, at.x, at.y);
    cairo_scale(cr, size / 20, up * size / 20);
    dw_add_path(cr, "M 0 -10 L 8 -3 L 8 9 L -8 9 L -8 -3 Z");
    dw_set_colour(cr, view->palette->ground, 1);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 1.5);
    dw_set_colour(cr, view->palette->wall, 1);
    cairo_stroke(cr);
    cairo_restore(cr);
    dw_set_colour(cr, view->palette->ink, 1);
    dw_lettering_draw(view->lettering, cr, DW_FACE_BOLD, letter, size * (letter[1] ? 0.5 : 0.7),
                      at.x, at.y + (up * 0.07 - 0.03) * size, 0.5);
}

void dw_stairs_draw_tags(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwManor *manor = plan->manor;
    if (!view->lettering || view->scale < SMALLEST_TAGGED)
        return;
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwFlight flight = dw_flight_of(manor, i / 2, i % 2);
        if (dw_box_area(flight.box) <= 0)
            continue;
        g_autofree char *letter = dw_stair_letter(i / 2);
        draw_tag(flight, i % 2, letter, cr, view);
        const DwPoint lock = dw_view_pixel(view, flight.mouth.x - 0.5 * flight.out.x,
                                           flight.mouth.y - 0.5 * flight.out.y);
        if (manor->stairs[i / 2].locked)
            dw_icon_draw(cr, DW_ICON_LOCK, view->palette, lock.x, lock.y,
                         MAX(7, 0.45 * view->scale));
    }
}
