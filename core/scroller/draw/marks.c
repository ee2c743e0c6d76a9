/* What is drawn over a side-scroller for its designer. */
#include "core/draw/icons.h"
#include "core/scroller/draw/scenery.h"
#include "core/scroller/solver.h"

#include <math.h>

void dw_scenery_draw_route(const DwScroller *level, cairo_t *cr, const DwView *view) {
    const DwProof *proof = dw_scroller_proof(level);
    const DwColumns columns = dw_scenery_visible(level, cr, view, 1);
    /* Dots evenly spaced along the way, which hold still when the view scrolls. */
    const double spacing = MAX(0.4, 6 / view->scale);
    double travelled = 0;
    for (int tick = 1; tick <= proof->tick_count; tick++) {
        const DwRoutePoint at = proof->route[tick];
        const DwRoutePoint before = proof->route[tick - 1];
        const double length = hypotf(at.x - before.x, at.y - before.y);
        for (travelled += length; travelled > spacing;) {
            travelled -= spacing;
            const double x = at.x + (before.x - at.x) * travelled / length;
            const double y = at.y + (before.y - at.y) * travelled / length + 0.4;
            if (x >= columns.first && x <= columns.last + 1)
                dw_circle(cr, view->left + x * view->scale,
                          view->top + (level->height - y) * view->scale,
                          MAX(1.05, 0.06 * view->scale));
        }
    }
    dw_set_colour(cr, view->palette->path, 0.85);
    cairo_fill(cr);
}

void dw_scenery_draw_blockage(const DwScroller *level, cairo_t *cr, const DwView *view) {
    const DwProof *proof = dw_scroller_proof(level);
    if (proof->beatable)
        return;
    const double left = view->left + proof->blocked.first * view->scale;
    const double width = (proof->blocked.last - proof->blocked.first + 1) * view->scale;
    const double height = level->height * view->scale;
    cairo_rectangle(cr, left + 1, view->top + 1, width - 2, height - 2);
    dw_set_colour(cr, view->palette->removal, 0.22);
    cairo_fill_preserve(cr);
    dw_set_colour(cr, view->palette->removal, 1);
    cairo_set_line_width(cr, 2);
    cairo_stroke(cr);
    const double size = CLAMP(1.5 * view->scale, 12, 40);
    dw_icon_draw(cr, DW_ICON_PROBLEM, view->palette, left + width / 2, view->top + size, size);
}

void dw_scenery_draw_ribbon(const DwScroller *level, const DwReport *report, cairo_t *cr,
                            const DwView *view, double top, double height) {
    const DwColumns visible = dw_scenery_visible(level, cr, view, 0);
    double highest = 3;
    for (int place = 0; place < report->place_count; place++)
        highest = MAX(highest, report->places[place].tension);
    for (int place = 0; place < MIN(report->place_count, level->stretch_count); place++) {
        const DwColumns columns = dw_scroller_stretch_columns(level, place);
        if (columns.last < visible.first || columns.first > visible.last)
            continue;
        const double left = round(view->left + columns.first * view->scale);
        const double right = round(view->left + (columns.last + 1) * view->scale) - 1;
        cairo_rectangle(cr, left, top, right - left, height);
        dw_set_colour(cr, dw_palette_tension(view->palette, report->places[place].tension, highest),
                      1);
        cairo_fill(cr);
        if (!view->lettering)
            continue;
        /* The name stays in sight for as long as any of its stretch does. */
        double from = 0;
        double unused = 0;
        cairo_clip_extents(cr, &from, &unused, &unused, &unused);
        from = MAX(left, from) + 0.35 * height;
        g_autofree char *name = g_strdup_printf("%d  %s", place + 1, report->places[place].title);
        g_autofree char *fitted =
            dw_lettering_shorten(view->lettering, DW_FACE_BOOK, name, 0.62 * height, right - from);
        dw_set_colour(cr, view->palette->ink, 1);
        if (fitted)
            dw_lettering_draw(view->lettering, cr, DW_FACE_BOOK, fitted, 0.62 * height, from,
                              top + height / 2, 0);
    }
}
