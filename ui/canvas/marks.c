#include "ui/canvas/subclass.h"

#include <math.h>

static const DwPalette *palette_of(const DwCanvas *self) {
    return self->always_dark && !self->view.palette->dark ? dw_palette(true) : self->view.palette;
}

void dw_canvas_draw_highlights(DwCanvas *self, cairo_t *cr) {
    const DwPicture *picture = dw_editor_get_picture(self->editor);
    const DwPalette *palette = palette_of(self);
    DwView view = self->view;
    view.palette = palette;
    const int hovered = dw_editor_get_hovered(self->editor);
    if (hovered >= 0 && !self->base)
        dw_picture_highlight(picture, hovered, cr, &view, palette->ink, 0.08, 1);
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    for (guint i = 0; i < selected->len; i++)
        dw_picture_highlight(picture, g_array_index(selected, int, i), cr, &view,
                             palette->selection, selected->len > 1 ? 0.12 : 0, 2.5);
}

void dw_canvas_draw_ghost(DwCanvas *self, cairo_t *cr, DwIcon icon, int sign) {
    const DwPalette *palette = palette_of(self);
    const DwPoint at = dw_view_pixel(&self->view, self->to.x, self->to.y);
    dw_icon_draw(cr, icon, palette, at.x + 20, at.y + 18, 26);
    if (sign == 0)
        return;
    dw_circle(cr, at.x + 33, at.y + 8, 7);
    dw_set_colour(cr, sign > 0 ? palette->selection : palette->removal, 1);
    cairo_fill(cr);
    cairo_rectangle(cr, at.x + 29, at.y + 7, 8, 2);
    if (sign > 0)
        cairo_rectangle(cr, at.x + 32, at.y + 4, 2, 8);
    dw_set_colour(cr, palette->ground, 1);
    cairo_fill(cr);
}

void dw_canvas_draw_box(DwCanvas *self, cairo_t *cr, DwPoint from, DwPoint to) {
    from = dw_view_pixel(&self->view, from.x, from.y);
    to = dw_view_pixel(&self->view, to.x, to.y);
    cairo_rectangle(cr, round(from.x) + 0.5, round(from.y) + 0.5, round(to.x - from.x),
                    round(to.y - from.y));
    dw_set_colour(cr, palette_of(self)->selection, 0.15);
    cairo_fill_preserve(cr);
    cairo_set_line_width(cr, 1);
    dw_set_colour(cr, palette_of(self)->selection, 1);
    cairo_stroke(cr);
}

void dw_canvas_draw_knob(DwCanvas *self, cairo_t *cr, DwPoint point, bool filled) {
    const DwPoint at = dw_view_pixel(&self->view, point.x, point.y);
    dw_circle(cr, at.x, at.y, 7);
    cairo_set_line_width(cr, 5);
    dw_set_colour(cr, palette_of(self)->ground, 1);
    cairo_stroke_preserve(cr);
    cairo_set_line_width(cr, 2.5);
    dw_set_colour(cr, palette_of(self)->selection, 1);
    if (filled)
        cairo_fill_preserve(cr);
    cairo_stroke(cr);
}
