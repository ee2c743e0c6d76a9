/* The listener on the plan, and sounds that are dropped on rooms. */
#include "ui/canvas/subclass.h"
#include "ui/common/widgets.h"
#include "ui/sounds/collection.h"

void dw_canvas_show_listener(DwCanvas *self, const DwListener *listener) {
    const int before = self->listener.place;
    self->listener = listener ? *listener : (DwListener){.place = -1};
    if (self->listener.place >= 0 && self->listener.place != before)
        dw_canvas_reveal(self, (DwPoint){self->listener.at.x, self->listener.at.y});
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* A head in headphones, seen from above, with a fan of light the way that it faces. */
void dw_canvas_draw_listener(DwCanvas *self, cairo_t *cr) {
    if (self->listener.place < 0)
        return;
    const DwPalette *palette = self->view.palette;
    const DwPoint at = dw_view_pixel(&self->view, self->listener.at.x, self->listener.at.y);
    cairo_save(cr);
    cairo_translate(cr, at.x, at.y);
    cairo_rotate(cr, self->listener.facing);
    cairo_new_path(cr);
    cairo_move_to(cr, 0, 0);
    cairo_arc(cr, 0, 0, 28, -0.7 * G_PI, -0.3 * G_PI);
    dw_set_colour(cr, palette->ink, 0.3);
    cairo_fill(cr);
    dw_circle(cr, 0, 0, 8);
    dw_rounded_rectangle(cr, -13, -5, 5, 10, 2);
    dw_rounded_rectangle(cr, 8, -5, 5, 10, 2);
    cairo_set_line_width(cr, 4);
    dw_set_colour(cr, palette->ground, 1);
    cairo_stroke_preserve(cr);
    dw_set_colour(cr, palette->selection, 1);
    cairo_fill(cr);
    cairo_restore(cr);
}

static int place_under(DwCanvas *self, double x, double y) {
    return dw_canvas_place_at(self, dw_canvas_tile_at(self, (DwPoint){x, y}));
}

static GdkDragAction sound_hovers(DwCanvas *self, double x, double y) {
    const int place = place_under(self, x, y);
    dw_editor_hover(self->editor, place);
    return place < 0 ? 0 : GDK_ACTION_COPY;
}

static gboolean sound_dropped(DwCanvas *self, const GValue *value, double x, double y) {
    const int place = place_under(self, x, y);
    if (place < 0)
        return FALSE;
    dw_editor_give_sound(self->editor, &place, 1,
                         gtk_string_object_get_string(g_value_get_object(value)));
    dw_editor_select(self->editor, place);
    return TRUE;
}

void dw_canvas_accept_sounds(DwCanvas *self) {
    GtkDropTarget *target = gtk_drop_target_new(GTK_TYPE_STRING_OBJECT, GDK_ACTION_COPY);
    DW_WATCH(target, "motion", sound_hovers, self);
    DW_WATCH(target, "drop", sound_dropped, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
