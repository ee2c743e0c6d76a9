#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

#include <math.h>

enum {
    DRAG_THRESHOLD = 4, /* pixels */
    PIXELS_A_STEP = 10, /* of height, when dragging from a narrow lane */
    WHEEL_PIXELS = 60,
};

static int column_at(const DwRoll *self, double x) {
    const DwView view = dw_roll_view(self);
    return (int)floor((x - view.left) / view.scale);
}

static bool is_over_columns(const DwRoll *self, double x, double y) {
    return x >= self->gutter && y < self->lanes_bottom &&
           column_at(self, x) < dw_roll_level(self)->width;
}

static int height_in_open_lane(const DwRoll *self, double y) {
    const DwLane *lane = &self->lanes[self->cursor.voice];
    const int rows = dw_roll_level(self)->height;
    return CLAMP(rows - (int)floor((y - lane->top) * rows / lane->height), 1, rows);
}

static DwRollSpot spot_at(const DwRoll *self, double x, double y) {
    DwRollSpot spot = {DW_VOICE_NONE, column_at(self, x), 0};
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT && is_over_columns(self, x, y); voice++)
        spot.voice = y >= self->lanes[voice].top ? voice : spot.voice;
    if (spot.voice == self->cursor.voice)
        spot.height = height_in_open_lane(self, y);
    else if (spot.voice != DW_VOICE_NONE)
        spot.height = dw_voice_natural_height(dw_roll_level(self), spot.voice, spot.x);
    return spot;
}

static const char *pointer_name(const DwRoll *self, bool over, bool on_end) {
    const bool moves_end = self->stroke && self->stroke->voice == DW_VOICE_NONE;
    if (self->drag == DW_DRAG_PAN || moves_end)
        return "grabbing";
    if (on_end && !self->stroke)
        return "grab";
    const bool draws =
        self->pointer_y >= self->level_bottom || dw_roll_is_on_level(self, self->pointer_y);
    return over && draws ? "crosshair" : NULL;
}

static void aim(DwRoll *self) {
    const DwScroller *level = dw_roll_level(self);
    const double x = self->pointer_x;
    const double y = self->pointer_y;
    const bool over = self->pointed_at && is_over_columns(self, x, y);
    DwVoiceEditKind move = DW_VOICE_EDIT_START;
    const bool on_end = over && dw_roll_end_at(self, x, y, &move);
    self->aim = dw_roll_is_on_level(self, y) ? dw_roll_cell_at(self, x, y) : spot_at(self, x, y);
    if (!over || on_end || self->stroke)
        self->aim.voice = DW_VOICE_NONE;
    dw_editor_hover(self->editor, over ? dw_scroller_stretch_at(level, self->aim.x) : -1);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), pointer_name(self, over, on_end));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void pointer_moved(DwRoll *self, double x, double y) {
    self->pointed_at = true;
    self->pointer_x = x;
    self->pointer_y = y;
    aim(self);
}

static void pointer_left(DwRoll *self) {
    self->pointed_at = false;
    aim(self);
}

static gboolean scrolled(DwRoll *self, double dx, double dy, GtkEventControllerScroll *controller) {
    const bool smooth = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_SURFACE;
    const bool shifted =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) &
        GDK_SHIFT_MASK;
    if (shifted || fabs(dx) > fabs(dy))
        gtk_adjustment_set_value(self->columns, gtk_adjustment_get_value(self->columns) +
                                                    (dx + dy) * (smooth ? 1 : WHEEL_PIXELS) /
                                                        dw_roll_view(self).scale);
    else
        dw_roll_zoom_about(self, pow(1.2, smooth ? -dy / 25 : -dy),
                           MAX(self->pointer_x, self->gutter));
    aim(self);
    return TRUE;
}

static void begin_stroke(DwRoll *self, DwRollSpot spot, DwRollTool tool) {
    const bool locked = dw_scroller_is_locked(dw_roll_level(self), spot.voice, spot.x);
    self->drag = DW_DRAG_STROKE;
    self->drag_height = spot.height = tool == DW_ROLL_DRAW ? spot.height : 0;
    dw_roll_begin_stroke(self,
                         tool != DW_ROLL_LOCK ? DW_VOICE_EDIT_DRAW
                         : locked             ? DW_VOICE_EDIT_UNLOCK
                                              : DW_VOICE_EDIT_LOCK,
                         spot);
}

static void drag_began(DwRoll *self, double x, double y, GtkGestureSingle *gesture) {
    const guint button = gtk_gesture_single_get_current_button(gesture);
    dw_roll_end_stroke(self, false);
    /* First, since taking the focus enters a length that was being typed. */
    gtk_widget_grab_focus(GTK_WIDGET(self));
    /* An edit starts from the document, so a proposal must not be under the pointer. */
    if (button != GDK_BUTTON_MIDDLE && y >= DW_ROLL_RIBBON && is_over_columns(self, x, y))
        dw_editor_answer(self->editor, false);
    if (!is_over_columns(self, x, y))
        return;
    const DwRollSpot spot = spot_at(self, x, y);
    self->drag_column = gtk_adjustment_get_value(self->columns);
    self->drag_lift = self->lift;
    self->drag = button == GDK_BUTTON_MIDDLE ? DW_DRAG_PAN : DW_DRAG_HELD;
    const DwRollTool tool = button == GDK_BUTTON_SECONDARY ? DW_ROLL_ERASE : self->tool;
    const bool selects =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
        (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    if (self->drag == DW_DRAG_HELD && spot.voice != DW_VOICE_NONE)
        begin_stroke(self, spot, tool);
    else if (self->drag == DW_DRAG_HELD && dw_roll_is_on_level(self, y) && !selects)
        dw_roll_begin_level_stroke(self, x, y, tool);
    dw_roll_set_cursor(self, (DwRollSpot){self->cursor.voice, spot.x, self->cursor.height}, false);
    aim(self);
}

/* A narrow lane is too small to aim in, so the height goes by how far the pointer has risen. */
static void continue_stroke(DwRoll *self, double x, double y, double dy) {
    int height = self->drag_height;
    if (height > 0 && self->stroke->voice == self->cursor.voice)
        height = height_in_open_lane(self, y);
    else if (height > 0)
        height = CLAMP(height - (int)(dy / PIXELS_A_STEP), 1, dw_roll_level(self)->height);
    /* What is out of sight is not drawn on. */
    const double within = CLAMP(x, self->gutter, gtk_widget_get_width(GTK_WIDGET(self)) - 1);
    dw_roll_move_stroke(self, column_at(self, within), height);
}

static void drag_moved(DwRoll *self, double dx, double dy, GtkGestureDrag *gesture) {
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    if (self->drag == DW_DRAG_HELD && hypot(dx, dy) > DRAG_THRESHOLD)
        self->drag = DW_DRAG_PAN;
    if (self->drag == DW_DRAG_STROKE) {
        continue_stroke(self, x + dx, y + dy, dy);
    } else if (self->drag == DW_DRAG_LEVEL_STROKE && (dx != 0 || dy != 0)) {
        const DwRollSpot cell = dw_roll_cell_at(self, x + dx, y + dy);
        dw_roll_move_stroke(self, cell.x, cell.height);
    } else if (self->drag == DW_DRAG_PAN) {
        const double scale = dw_roll_view(self).scale;
        gtk_adjustment_set_value(self->columns, self->drag_column - dx / scale);
        dw_roll_set_lift(self, self->drag_lift + dy / scale);
    }
}

static void click_level(DwRoll *self, GdkModifierType keys) {
    const int stretch = dw_scroller_stretch_at(dw_roll_level(self), self->cursor.x);
    dw_editor_select_places(self->editor, &stretch, 1,
                            keys & (GDK_SHIFT_MASK | GDK_CONTROL_MASK) ? DW_SELECT_TOGGLE
                                                                       : DW_SELECT_ONLY);
    dw_roll_set_cue(self, self->cursor.x);
    if (!self->playback.on)
        g_signal_emit_by_name(self, "place-activated");
}

static void drag_ended(DwRoll *self, double dx, double dy, GtkGestureDrag *gesture) {
    drag_moved(self, dx, dy, gesture);
    if (self->drag == DW_DRAG_HELD)
        click_level(self,
                    gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)));
    dw_roll_end_stroke(self, true);
    self->drag = DW_DRAG_NONE;
    aim(self);
}

static gboolean query_tooltip(DwRoll *self, int x, int y, gboolean keyboard, GtkTooltip *tooltip) {
    const DwRollSpot spot = spot_at(self, x, y);
    if (self->drag != DW_DRAG_NONE || keyboard || !is_over_columns(self, x, y))
        return FALSE;
    if (spot.voice == DW_VOICE_NONE) {
        g_autofree char *hint = dw_roll_explain_cell(self, x, y);
        gtk_tooltip_set_text(tooltip, hint);
        return hint != NULL;
    }
    g_autofree char *note = dw_roll_describe(self, spot.voice, spot.x);
    g_autofree char *text = g_strdup_printf(
        "%s\n%s", note,
        spot.voice == self->cursor.voice ? _("Drag to draw; right-drag to erase")
                                         : _("Drag to draw; click the lane’s name to open it"));
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

void dw_roll_add_pointer(DwRoll *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    DW_WATCH(motion, "motion", pointer_moved, self);
    DW_WATCH(motion, "leave", pointer_left, self);
    DW_WATCH(wheel, "scroll", scrolled, self);
    DW_WATCH(drag, "drag-begin", drag_began, self);
    DW_WATCH(drag, "drag-update", drag_moved, self);
    DW_WATCH(drag, "drag-end", drag_ended, self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, wheel);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(query_tooltip), NULL);
}
