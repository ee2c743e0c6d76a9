#include "ui/canvas/subclass.h"

#include <math.h>

enum {
    DRAG_THRESHOLD = 5, /* pixels */
};

static void foresee(DwCanvas *self) {
    dw_canvas_class(self)->foresee(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_canvas_aim(DwCanvas *self, DwPoint point, GdkModifierType keys) {
    if (!self->base || (self->tool->brushes && self->dragged))
        self->from = self->base ? self->to : point;
    self->to = point;
    self->keys = keys;
    self->aiming = true;
    if (self->tool == &dw_listen_tool && (self->base || self->by_keys))
        g_signal_emit_by_name(self, "listener-put", &point);
    if (self->by_keys)
        dw_canvas_report_focus(self);
    if (!self->base) {
        self->dragged = false;
        foresee(self);
        dw_editor_hover(self->editor, dw_canvas_place_at(self, point));
        return;
    }
    self->dragged |=
        self->by_keys ||
        hypot(point.x - self->from.x, point.y - self->from.y) * self->view.scale >= DRAG_THRESHOLD;
    if (self->dragged && self->tool != &dw_listen_tool)
        dw_canvas_class(self)->drag(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_canvas_stop_aiming(DwCanvas *self) {
    if (self->base)
        return;
    self->aiming = self->by_keys = false;
    foresee(self);
    dw_editor_hover(self->editor, -1);
}

void dw_canvas_press(DwCanvas *self) {
    /* What was pressed is a proposal's picture, not the level that a tool would change. */
    if (dw_editor_get_question(self->editor))
        return;
    self->base = dw_document_ref(dw_editor_get_document(self->editor));
    self->base_picture = dw_picture_ref(dw_editor_get_picture(self->editor));
    if (self->tool == &dw_listen_tool)
        g_signal_emit_by_name(self, "listener-put", &self->to);
    else
        dw_canvas_class(self)->press(self);
}

void dw_canvas_preview(DwCanvas *self, const DwDocument *document) {
    self->previewing = true;
    dw_editor_preview(self->editor, document);
}

void dw_canvas_end_gesture(DwCanvas *self) {
    g_clear_pointer(&self->base, dw_document_unref);
    g_clear_pointer(&self->base_picture, dw_picture_unref);
    self->previewing = self->dragged = self->carries = false;
    self->from = self->to;
}

void dw_canvas_release(DwCanvas *self) {
    if (self->tool == &dw_listen_tool)
        dw_canvas_end_gesture(self);
    else if (self->base)
        dw_canvas_class(self)->release(self);
}

void dw_canvas_cancel_gesture(DwCanvas *self) {
    const bool previewing = self->previewing;
    dw_canvas_end_gesture(self);
    if (previewing)
        dw_editor_cancel_preview(self->editor);
    foresee(self);
}

void dw_canvas_document_changed(DwCanvas *self) {
    /* Undo, for one, ends a preview from outside. */
    if (self->previewing && !dw_editor_is_previewing(self->editor))
        dw_canvas_end_gesture(self);
    if (!self->base)
        foresee(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_canvas_show_menu(DwCanvas *self) {
    /* The menu's edits are about the level on show, so that must hold still. */
    dw_evolution_set_paused(dw_editor_get_evolution(self->editor), true);
    g_autoptr(GMenu) menu = g_menu_new();
    const DwPoint pixel = dw_panes_pixel(&self->view, self->to);
    dw_canvas_class(self)->fill_menu(self, menu);
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->menu), G_MENU_MODEL(menu));
    gtk_popover_set_pointing_to(
        GTK_POPOVER(self->menu),
        &(GdkRectangle){(int)CLAMP(pixel.x, 0, gtk_widget_get_width(GTK_WIDGET(self))),
                        (int)CLAMP(pixel.y, 0, gtk_widget_get_height(GTK_WIDGET(self))), 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}
