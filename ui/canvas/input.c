#include "core/export/sheet.h"
#include "ui/canvas/subclass.h"
#include "ui/common/widgets.h"

#include <math.h>

enum {
    PAN_STEP = 60,
    CURSOR_MARGIN = 40,
};

static GdkModifierType keys_of(gpointer controller) {
    return gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
}

static void aim_at_pixel(DwCanvas *self, double x, double y, gpointer controller) {
    if (self->by_keys && self->base)
        return;
    self->pointer = (DwPoint){x, y};
    self->by_keys = false;
    dw_canvas_aim(self, dw_canvas_tile_at(self, self->pointer), keys_of(controller));
}

/* GTK repeats the last position after every relayout, which must not chase the cursor away. */
static void pointer_moved(DwCanvas *self, double x, double y, GtkEventController *controller) {
    if (!self->base && (x != self->pointer.x || y != self->pointer.y || !self->aiming))
        aim_at_pixel(self, x, y, controller);
}

static void pointer_left(DwCanvas *self) {
    if (!self->by_keys)
        dw_canvas_stop_aiming(self);
}

static gboolean scrolled(DwCanvas *self, double dx, double dy,
                         GtkEventControllerScroll *controller) {
    const bool smooth = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_SURFACE;
    dw_canvas_zoom_about(self, pow(1.2, smooth ? -dy / 25 : -dy), self->pointer);
    return TRUE;
}

static void pan_began(DwCanvas *self) {
    self->pan_from = (DwPoint){self->view.left, self->view.top};
}

static void pan_moved(DwCanvas *self, double dx, double dy) {
    dw_canvas_move_view(self, self->pan_from.x + dx, self->pan_from.y + dy);
}

static void drag_began(DwCanvas *self, double x, double y, GtkGestureDrag *drag) {
    gtk_widget_grab_focus(GTK_WIDGET(self));
    dw_canvas_cancel_gesture(self);
    aim_at_pixel(self, x, y, drag);
    dw_canvas_press(self);
}

static void drag_moved(DwCanvas *self, double dx, double dy, GtkGestureDrag *drag) {
    double x = 0;
    double y = 0;
    if (self->base && gtk_gesture_drag_get_start_point(drag, &x, &y))
        aim_at_pixel(self, x + dx, y + dy, drag);
}

static void drag_ended(DwCanvas *self, double dx, double dy, GtkGestureDrag *drag) {
    drag_moved(self, dx, dy, drag);
    dw_canvas_release(self);
}

static void right_clicked(DwCanvas *self, int presses, double x, double y, GtkGestureClick *click) {
    gtk_widget_grab_focus(GTK_WIDGET(self));
    dw_canvas_cancel_gesture(self);
    aim_at_pixel(self, x, y, click);
    dw_canvas_show_menu(self);
}

/* Steps through the places of the path in order, then the others. */
static void select_next(DwCanvas *self, int direction, DwSelectMode mode) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int selected = dw_editor_get_selected(self->editor);
    if (report->place_count == 0)
        return;
    g_autofree int *order = dw_sheet_order_places(report);
    int current = direction > 0 ? -1 : 0;
    for (int rank = 0; rank < report->place_count; rank++)
        current = order[rank] == selected ? rank : current;
    dw_editor_select_places(
        self->editor, &order[(current + direction + report->place_count) % report->place_count], 1,
        mode);
}

static DwPoint cursor_position(DwCanvas *self) {

    if (self->by_keys && !dw_canvas_is_selecting(self))
        return self->to;
    if (self->tool == &dw_listen_tool && self->listener.place >= 0)
        return (DwPoint){self->listener.at.x, self->listener.at.y};
    const DwPoint home = dw_canvas_class(self)->find_home(self);
    return (DwPoint){floor(home.x) + 0.5, floor(home.y) + 0.5};
}

static void move_cursor(DwCanvas *self, int across, int down, GdkModifierType keys) {
    const DwPicture *picture = dw_editor_get_picture(self->editor);
    const double step = self->tool->aims_at_walls ? 0.5 : 1;
    DwPoint point = cursor_position(self);
    point.x = CLAMP(point.x + across * step, -0.5, picture->width + 0.5);
    point.y = CLAMP(point.y + down * step, -0.5, picture->height + 0.5);
    point = dw_pane_confine(&self->view, dw_pane_of_tile(&self->view, point), point);
    self->by_keys = true;
    dw_canvas_aim(self, point, keys);
    const DwPoint pixel = dw_panes_pixel(&self->view, point);
    const double width = gtk_widget_get_width(GTK_WIDGET(self));
    const double height = gtk_widget_get_height(GTK_WIDGET(self));
    if (!self->fitted)
        dw_canvas_move_view(
            self, self->view.left + CLAMP(pixel.x, CURSOR_MARGIN, width - CURSOR_MARGIN) - pixel.x,
            self->view.top + CLAMP(pixel.y, CURSOR_MARGIN, height - CURSOR_MARGIN) - pixel.y);
}

/* Enter clicks; Space presses, and releases when pressed again. */
static void use_tool_at_cursor(DwCanvas *self, bool holds, GdkModifierType keys) {
    const bool held = self->base != NULL;
    if (!held) {
        move_cursor(self, 0, 0, keys);
        dw_canvas_press(self);
    }
    if (held || !holds)
        dw_canvas_release(self);
}

static void escape(DwCanvas *self) {
    if (self->base)
        dw_canvas_cancel_gesture(self);
    else if (!dw_canvas_is_selecting(self))
        gtk_widget_activate_action(GTK_WIDGET(self), "level.tool", "s",
                                   dw_canvas_list_tools(self)[0]->name);
    else
        dw_editor_select(self->editor, -1);
}

static gboolean key_pressed(DwCanvas *self, guint key, guint code, GdkModifierType keys) {
    GtkWidget *widget = GTK_WIDGET(self);
    const int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    const bool selecting = dw_canvas_is_selecting(self);
    const bool acts = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space;
    if (!gtk_widget_is_focus(widget))
        return FALSE;
    if (key == GDK_KEY_Escape) {
        escape(self);
    } else if (self->base && (!self->by_keys || !(acts || across || down))) {
        return TRUE;
    } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && keys & GDK_SHIFT_MASK)) {
        move_cursor(self, 0, 0, 0);
        dw_canvas_show_menu(self);
    } else if (key == GDK_KEY_Delete) {
        gtk_widget_activate_action(widget, "level.remove", NULL);
    } else if (key == GDK_KEY_a && keys & GDK_CONTROL_MASK) {
        gtk_widget_activate_action(widget, "level.select-all", NULL);
    } else if (acts && selecting) {
        gtk_widget_activate_action(widget, "win.listen", NULL);
    } else if (acts) {
        use_tool_at_cursor(self, key == GDK_KEY_space, keys);
    } else if (!across && !down) {
        return dw_canvas_change_floor(self, key);
    } else if (keys & GDK_CONTROL_MASK) {
        dw_canvas_move_view(self, self->view.left - PAN_STEP * across,
                            self->view.top - PAN_STEP * down);
    } else if (selecting) {
        select_next(self, across + down, keys & GDK_SHIFT_MASK ? DW_SELECT_ADD : DW_SELECT_ONLY);
    } else {
        move_cursor(self, across, down, keys);
    }
    return TRUE;
}

static gpointer add(DwCanvas *self, gpointer controller, guint button) {
    if (button)
        gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(controller), button);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(controller));
    return controller;
}

void dw_canvas_add_controllers(DwCanvas *self) {
    gpointer motion = add(self, gtk_event_controller_motion_new(), 0);
    DW_WATCH(motion, "motion", pointer_moved, self);
    DW_WATCH(motion, "leave", pointer_left, self);
    gpointer drag = add(self, gtk_gesture_drag_new(), GDK_BUTTON_PRIMARY);
    DW_WATCH(drag, "drag-begin", drag_began, self);
    DW_WATCH(drag, "drag-update", drag_moved, self);
    DW_WATCH(drag, "drag-end", drag_ended, self);
    gpointer pan = add(self, gtk_gesture_drag_new(), GDK_BUTTON_MIDDLE);
    DW_WATCH(pan, "drag-begin", pan_began, self);
    DW_WATCH(pan, "drag-update", pan_moved, self);
    DW_WATCH(add(self, gtk_gesture_click_new(), GDK_BUTTON_SECONDARY), "pressed", right_clicked,
             self);
    DW_WATCH(add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), 0),
             "scroll", scrolled, self);
    DW_WATCH(add(self, gtk_event_controller_key_new(), 0), "key-pressed", key_pressed, self);
}
