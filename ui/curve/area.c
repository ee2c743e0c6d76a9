#include "ui/curve/area.h"

#include "core/base/i18n.h"
#include "core/draw/chart.h"
#include "core/play/review.h"
#include "core/tension/stroke.h"
#include "ui/common/widgets.h"

#include <math.h>

enum {
    HANDLE_REACH = 11, /* pixels */
    DRAG_THRESHOLD = 3,
    OVERSHOOT = 24, /* how far above the scale a drag must go to raise it */
};

typedef enum {
    STROKE_NONE,
    STROKE_HELD, /* pressed on a handle, which stays put until the pointer moves */
    STROKE_DRAWING,
} Stroke;

struct _DwCurveArea {
    GtkWidget parent_instance;
    DwEditor *editor;
    int point; /* the one last touched, which the keys move */
    int hovered;
    Stroke stroke;
    double stroke_top; /* the scale holds still under the pointer */
    DwStroke path;
};

G_DEFINE_FINAL_TYPE(DwCurveArea, dw_curve_area, GTK_TYPE_WIDGET)

static const DwCurve *curve_of(const DwCurveArea *self) {
    return &dw_editor_get_document(self->editor)->intent.curve;
}

static DwChart chart_of(DwCurveArea *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    DwChart chart = dw_chart_defaults(curve_of(self), dw_editor_get_report(self->editor),
                                      gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    if (dw_editor_get_review(self->editor))
        dw_review_fit_chart(dw_editor_get_review(self->editor), &chart);
    if (self->stroke != STROKE_NONE)
        chart.top = self->stroke_top;
    return chart;
}

static int point_near(const DwChart *chart, double x) {
    return (int)lround(CLAMP(dw_chart_position_at(chart, x), 0, chart->intended->count - 1));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    DwCurveArea *self = DW_CURVE_AREA(widget);
    DwChart chart = chart_of(self);
    chart.palette = dw_current_palette();
    chart.lettering = dw_shared_lettering();
    chart.selected = dw_chart_point_of_place(chart.report, dw_editor_get_selected(self->editor));
    chart.hovered =
        self->hovered >= 0
            ? self->hovered
            : dw_chart_point_of_place(chart.report, dw_editor_get_hovered(self->editor));
    chart.focused = gtk_widget_has_visible_focus(widget) ? self->point : -1;
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    dw_chart_draw(&chart, cr);
    if (dw_editor_get_review(self->editor))
        dw_review_draw_tension(dw_editor_get_review(self->editor), cr, &chart);
    else
        dw_chart_draw_reading(&chart, cr);
    g_signal_emit_by_name(self->editor, "decorate-chart", &(DwChartCanvas){&chart, cr});
    cairo_destroy(cr);
}

static void hover(DwCurveArea *self, int point) {
    if (point == self->hovered)
        return;
    self->hovered = point;
    dw_editor_hover(self->editor,
                    dw_chart_place_of_point(dw_editor_get_report(self->editor), point));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void pointer_moved(DwCurveArea *self, double x, double y) {
    const DwChart chart = chart_of(self);
    hover(self, point_near(&chart, x));
}

static void pointer_left(DwCurveArea *self) {
    hover(self, -1);
}

static double tension_under(const DwChart *chart, double y) {
    const double tension = dw_chart_tension_at(chart, y);
    return y > -OVERSHOOT ? MIN(tension, chart->top) : tension;
}

static void draw_to(DwCurveArea *self, double x, double y, GtkGestureDrag *gesture) {
    const DwChart chart = chart_of(self);
    const GdkModifierType state =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    DwCurve curve = *curve_of(self);
    dw_stroke_move(&self->path, &curve, dw_chart_position_at(&chart, x), tension_under(&chart, y),
                   !(state & GDK_SHIFT_MASK));
    self->stroke = STROKE_DRAWING;
    self->point = point_near(&chart, x);
    dw_editor_preview_curve(self->editor, &curve);
}

static void drag_began(DwCurveArea *self, double x, double y, GtkGestureDrag *gesture) {
    const DwChart chart = chart_of(self);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_CLAIMED);
    self->point = point_near(&chart, x);
    self->stroke = STROKE_HELD;
    self->stroke_top = chart.top;
    self->path =
        dw_stroke_begin(chart.intended, dw_chart_position_at(&chart, x), tension_under(&chart, y));
    const bool on_name = y > dw_chart_y(&chart, 0) + HANDLE_REACH;
    if (!on_name &&
        hypot(x - dw_chart_x(&chart, self->point),
              y - dw_chart_y(&chart, chart.intended->values[self->point])) > HANDLE_REACH)
        draw_to(self, x, y, gesture);
}

static void drag_moved(DwCurveArea *self, double dx, double dy, GtkGestureDrag *gesture) {
    double x = 0;
    double y = 0;
    if (self->stroke == STROKE_NONE || !gtk_gesture_drag_get_start_point(gesture, &x, &y) ||
        (self->stroke == STROKE_HELD && hypot(dx, dy) < DRAG_THRESHOLD))
        return;

    draw_to(self, x + dx, y + dy, gesture);
}

static void select_point(DwCurveArea *self, int point) {
    self->point = CLAMP(point, 0, curve_of(self)->count - 1);
    dw_editor_select(self->editor,
                     dw_chart_place_of_point(dw_editor_get_report(self->editor), self->point));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drag_ended(DwCurveArea *self, double dx, double dy, GtkGestureDrag *gesture) {
    drag_moved(self, dx, dy, gesture);
    const Stroke stroke = self->stroke;
    const DwCurve curve = *curve_of(self);
    self->stroke = STROKE_NONE;
    if (stroke == STROKE_DRAWING)
        dw_editor_request_curve(self->editor, &curve);
    else if (stroke == STROKE_HELD)
        select_point(self, self->point);
}

static void nudge(DwCurveArea *self, int direction, bool fine) {
    DwCurve curve = *curve_of(self);
    const double steps = fine ? 20 : 4;
    const double scaled = curve.values[self->point] * steps;
    const double value =
        (direction > 0 ? floor(scaled + 1e-6) + 1 : ceil(scaled - 1e-6) - 1) / steps;
    curve.values[self->point] = CLAMP(value, 0, DW_CURVE_MAX_VALUE);
    dw_editor_request_curve(self->editor, &curve);
}

void dw_curve_area_add_point(DwCurveArea *self) {
    DwCurve curve = *curve_of(self);
    if (dw_curve_insert(&curve, self->point)) {
        self->point++;
        dw_editor_request_curve(self->editor, &curve);
    }
}

void dw_curve_area_remove_point(DwCurveArea *self) {
    DwCurve curve = *curve_of(self);
    if (dw_curve_remove(&curve, self->point))
        dw_editor_request_curve(self->editor, &curve);
}

void dw_curve_area_pin_point(DwCurveArea *self) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self->editor));
    document->intent.curve.pinned[self->point] ^= true;
    dw_editor_apply(self->editor, document);
}

static void right_clicked(DwCurveArea *self, int presses, double x) {
    const DwChart chart = chart_of(self);
    if (self->stroke != STROKE_NONE)
        return;
    self->point = point_near(&chart, x);
    dw_curve_area_pin_point(self);
}

static gboolean key_pressed(DwCurveArea *self, guint key, guint code, GdkModifierType state) {
    if (self->stroke != STROKE_NONE) {
        if (key == GDK_KEY_Escape) {
            self->stroke = STROKE_NONE;
            dw_editor_cancel_preview(self->editor);
        }
        return TRUE;
    }
    if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        select_point(self, self->point + (key == GDK_KEY_Right ? 1 : -1));
        return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_End:
        select_point(self, key == GDK_KEY_End ? DW_CURVE_MAX_POINTS : 0);
        return TRUE;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        nudge(self, key == GDK_KEY_Up ? 1 : -1, state & GDK_SHIFT_MASK);
        return TRUE;
    case GDK_KEY_p:
    case GDK_KEY_P:
        dw_curve_area_pin_point(self);
        return TRUE;
    case GDK_KEY_Insert:
    case GDK_KEY_plus:
        dw_curve_area_add_point(self);
        return TRUE;
    case GDK_KEY_Delete:
    case GDK_KEY_minus:
        dw_curve_area_remove_point(self);
        return TRUE;
    default:
        return FALSE;
    }
}

static char *describe_point(const DwCurveArea *self, int point, bool for_pointer) {
    const DwIntent *intent = &dw_editor_get_document(self->editor)->intent;
    const DwReport *report = dw_editor_get_report(self->editor);
    const int place = dw_chart_place_of_point(report, point);
    GString *text = g_string_new(NULL);
    if (place >= 0)
        g_string_printf(text, _("%d %s: intended %.3g, built %.3g"), point + 1,
                        report->places[place].title, intent->curve.values[point],
                        report->places[place].tension);
    else
        g_string_printf(text, _("Point %d: intended %g"), point + 1, intent->curve.values[point]);
    g_autofree char *reason = !report->kind->follows_model
                                  ? NULL
                                  : dw_tension_explain_miss(&intent->curve, &report->closest, point,
                                                            intent->model, report->locks);
    if (reason)
        g_string_append_printf(text, "\n%s", reason);
    if (for_pointer || intent->curve.pinned[point])
        g_string_append_printf(text, "\n%s",
                               intent->curve.pinned[point]
                                   ? _("Pinned: story shapes evolve around it")
                                   : _("Right-click to pin"));
    return g_string_free(text, FALSE);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                              GtkTooltip *tooltip) {
    DwCurveArea *self = DW_CURVE_AREA(widget);
    if (self->stroke != STROKE_NONE)
        return FALSE;
    const DwChart chart = chart_of(self);
    g_autofree char *text =
        describe_point(self, keyboard ? self->point : point_near(&chart, x), !keyboard);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void report_focus(DwCurveArea *self) {
    g_autofree char *text = describe_point(self, self->point, false);
    dw_widget_set_accessible_description(GTK_WIDGET(self), text);
}

static void document_changed(DwCurveArea *self) {
    /* Undo, for one, ends a preview from outside. */
    if (self->stroke == STROKE_DRAWING && !dw_editor_is_previewing(self->editor))
        self->stroke = STROKE_NONE;
    self->point = MIN(self->point, curve_of(self)->count - 1);
    self->hovered = MIN(self->hovered, curve_of(self)->count - 1);
    if (!dw_editor_is_busy(self->editor))
        report_focus(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void selection_changed(DwCurveArea *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int selected = dw_editor_get_selected(self->editor);
    const int point = dw_chart_point_of_place(report, selected);
    if (point >= 0 && dw_chart_place_of_point(report, self->point) != selected)
        self->point = point;
    report_focus(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_curve_area_set_editor(DwCurveArea *self, DwEditor *editor) {
    self->editor = editor;
    DW_WATCH(editor, "changed", document_changed, self);
    DW_WATCH(editor, "selection-changed", selection_changed, self);
    DW_WATCH(editor, "hover-changed", gtk_widget_queue_draw, self);
    DW_WATCH(editor, "redraw-chart", gtk_widget_queue_draw, self);
    selection_changed(self);
}

static void dw_curve_area_class_init(DwCurveAreaClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->snapshot = snapshot;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "curve");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void dw_curve_area_init(DwCurveArea *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    self->hovered = -1;
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_has_tooltip(widget, TRUE);
    gtk_widget_set_cursor_from_name(widget, "crosshair");
    dw_widget_set_accessible_name(widget, _("Tension curve"));
    dw_widget_follow_theme(widget);
    g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);

    GtkEventController *motion = gtk_event_controller_motion_new();
    DW_WATCH(motion, "motion", pointer_moved, self);
    DW_WATCH(motion, "leave", pointer_left, self);
    gtk_widget_add_controller(widget, motion);
    GtkGesture *drag = gtk_gesture_drag_new();
    DW_WATCH(drag, "drag-begin", drag_began, self);
    DW_WATCH(drag, "drag-update", drag_moved, self);
    DW_WATCH(drag, "drag-end", drag_ended, self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    DW_WATCH(click, "pressed", right_clicked, self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    GtkEventController *keys = gtk_event_controller_key_new();
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    gtk_widget_add_controller(widget, keys);
}
