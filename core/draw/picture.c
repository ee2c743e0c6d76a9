#include "core/draw/picture.h"

#include "core/draw/panes.h"

#include <math.h>

enum {
    CAPTION_HEIGHT = 22 /* pixels */
};

DwPicture *dw_picture_new(const DwDocument *document) {
    const DwPainter *painter = document->kind->painter;
    DwPicture *picture = painter->lay_out(document);
    g_assert(picture->width > 0 && picture->height > 0 && picture->margin >= 0);
    picture->painter = painter;
    g_atomic_ref_count_init(&picture->references);
    return picture;
}

DwPicture *dw_picture_ref(const DwPicture *picture) {
    DwPicture *shared = (DwPicture *)picture;
    g_atomic_ref_count_inc(&shared->references);
    return shared;
}

void dw_picture_unref(DwPicture *picture) {
    if (g_atomic_ref_count_dec(&picture->references))
        picture->painter->free(picture);
}

DwRect dw_picture_shown(const DwPicture *picture, const DwView *view) {
    if (view->pane_count == 0)
        return (DwRect){0, 0, picture->width, picture->height};
    DwRect shown = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    for (const DwPane *pane = view->panes; pane < view->panes + view->pane_count; pane++)
        shown = (DwRect){MIN(shown.x0, pane->tiles.x0 + pane->shift.x),
                         MIN(shown.y0, pane->tiles.y0 + pane->shift.y),
                         MAX(shown.x1, pane->tiles.x1 + pane->shift.x),
                         MAX(shown.y1, pane->tiles.y1 + pane->shift.y)};
    return shown;
}

void dw_picture_fit(const DwPicture *picture, DwView *view, double x, double y, double width,
                    double height) {
    dw_panes_arrange(picture, view, width, height);
    const DwRect shown = dw_picture_shown(picture, view);
    const double across = shown.x1 - shown.x0;
    const double down = shown.y1 - shown.y0;
    const double caption = picture->floor_count > 0 && view->lettering ? CAPTION_HEIGHT : 0;
    const double scale = MIN(width / (across + 2 * picture->margin),
                             (height - caption) / (down + 2 * picture->margin));
    /* Whole pixels for each tile keep the grid even, but floors cannot spare any. */
    const double even = picture->floor_count > 0 ? 20 : 10;
    view->scale = scale >= even ? floor(scale) : MAX(scale, 0.1);
    view->left = round(x + (width - across * view->scale) / 2 - shown.x0 * view->scale);
    view->top = round(y + (height + caption - down * view->scale) / 2 - shown.y0 * view->scale);
}

void dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    g_assert(view->palette && view->scale > 0);
    for (int pane = 0; pane < MAX(1, view->pane_count); pane++) {
        const DwView own = dw_pane_view(view, pane);
        cairo_save(cr);
        cairo_new_path(cr);
        picture->painter->draw(picture, cr, &own);
        cairo_restore(cr);
    }
}

int dw_picture_place_at(const DwPicture *picture, double x, double y) {
    return picture->painter->place_at(picture, x, y);
}

void dw_picture_highlight(const DwPicture *picture, int place, cairo_t *cr, const DwView *view,
                          DwColour colour, double tint, double line_width) {
    g_assert(view->palette && view->scale > 0);
    cairo_save(cr);
    cairo_new_path(cr);
    picture->painter->trace_place(picture, place, cr, view);
    dw_set_colour(cr, colour, tint);
    cairo_fill_preserve(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    /* A casing, so that the line shows on a floor of any brightness. */
    cairo_set_line_width(cr, 2 * line_width - 1);
    dw_set_colour(cr, view->palette->ground, 0.9);
    cairo_stroke_preserve(cr);
    cairo_set_line_width(cr, line_width);
    dw_set_colour(cr, colour, 1);
    cairo_stroke(cr);
    cairo_restore(cr);
}
