#include "core/draw/picture.h"

#include <math.h>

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

void dw_picture_fit(const DwPicture *picture, DwView *view, double x, double y, double width,
                    double height) {
    const double scale = MIN(width / (picture->width + 2 * picture->margin),
                             height / (picture->height + 2 * picture->margin));
    /* Whole pixels for each tile keep the grid even. */
    view->scale = scale >= 10 ? floor(scale) : MAX(scale, 0.1);
    view->left = round(x + (width - picture->width * view->scale) / 2);
    view->top = round(y + (height - picture->height * view->scale) / 2);
}

void dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    g_assert(view->palette && view->scale > 0);
    cairo_save(cr);
    cairo_new_path(cr);
    picture->painter->draw(picture, cr, view);
    cairo_restore(cr);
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
