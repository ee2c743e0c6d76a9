#include "ui/curve/area.h"

#include "core/base/i18n.h"
#include "core/draw/chart.h"
#include "core/play/review.h"
#include "core/tension/stroke.h"
#include "ui/bench/bench.h"
#include "ui/common/widgets.h"
#include "ui/curve/points.h"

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
    double pointer_x, pointer_y;
    Stroke stroke;
    double stroke_top; /* the scale holds still under the pointer */
    DwStroke path;
    DwDocument *undrawn; /* the document as the stroke found it */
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
    const DwReport report = dw_curve_charted_report(self->editor);
    const int hovered_step = dw_editor_get_hovered_step(self->editor);
    chart.report = &report;
    chart.selected = dw_curve_point_of_step(&report, dw_editor_get_selected_step(self->editor));
    chart.hovered = self->hovered >= 0 ? self->hovered
                    : hovered_step >= 0
                        ? dw_curve_point_of_step(&report, hovered_step)
                        : dw_chart_point_of_place(&report, dw_editor_get_hovered(self->editor));
    chart.focused = gtk_widget_has_visible_focus(widget) ? self->point : -1;
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    dw_chart_draw(&chart, cr);
    /* Tags would hide a journey's close-set points, so it has them only when they were asked for.
     */
    if (dw_editor_get_review(self->editor))
        dw_review_draw_tension(dw_editor_get_review(self->editor), cr, &chart);
    else if (!report.steps || dw_editor_get_document(self->editor)->intent.frame.count > 0)
        dw_chart_draw_reading(&chart, cr);
    g_signal_emit_by_name(self->editor, "decorate-chart", &(DwChartCanvas){&chart, cr});
    cairo_destroy(cr);
}

static void hover(DwCurveArea *self, int point) {
    dw_editor_hover_step(self->editor,
                         dw_curve_step_of_point(dw_editor_get_report(self->editor), point));
    if (point != self->hovered)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered = point;
}

static void pointer_moved(DwCurveArea *self, double x, double y) {
    /* GTK repeats the last motion whenever the layout changes. */
    if (x == self->pointer_x && y == self->pointer_y)
        return;
    self->pointer_x = x;
    self->pointer_y = y;
    const DwChart chart = chart_of(self);
    hover(self, point_near(&chart, x));
}

static void stop_hovering(DwCurveArea *self) {
    hover(self, -1);
}

static double tension_under(const DwChart *chart, double y) {
    const double tension = dw_chart_tension_at(chart, y);
    return y > -OVERSHOOT ? MIN(tension, chart->top) : tension;
}

/* A journey's events follow the stroke at once; any other level waits for its end. */
static void preview(DwCurveArea *self, const DwCurve *curve) {
    const DwJourneyBench *journeys = dw_bench_for(self->undrawn->kind)->journeys;
    g_autoptr(DwDocument) drawn = dw_document_copy(self->undrawn);
    drawn->intent.curve = *curve;
    g_autoptr(DwDocument) replanned =
        journeys && !dw_curve_equal(curve, &self->undrawn->intent.curve) ? journeys->replan(drawn)
                                                                         : NULL;
    dw_editor_preview(self->editor, replanned ? replanned : drawn);
}

static void draw_to(DwCurveArea *self, double x, double y, GtkGestureDrag *gesture) {
    const DwChart chart = chart_of(self);
    const GdkModifierType state =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    DwCurve curve = *curve_of(self);
    dw_stroke_move(&self->path, &curve, dw_chart_position_at(&chart, x), tension_under(&chart, y),
                   !(state & GDK_SHIFT_MASK));
    const bool begins = self->stroke != STROKE_DRAWING;
    if (begins) {
        g_clear_pointer(&self->undrawn, dw_document_unref);
        self->undrawn = dw_document_ref(dw_editor_get_document(self->editor));
    }
    self->stroke = STROKE_DRAWING;
    self->point = point_near(&chart, x);
    if (begins || !dw_curve_equal(&curve, curve_of(self)))
        preview(self, &curve);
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
    dw_editor_select_step(self->editor,
                          dw_curve_step_of_point(dw_editor_get_report(self->editor), self->point));
    if (dw_editor_is_journey(self->editor))
        hover(self, self->point);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drag_ended(DwCurveArea *self, double dx, double dy, GtkGestureDrag *gesture) {
    drag_moved(self, dx, dy, gesture);
    const Stroke stroke = self->stroke;
    const DwCurve curve = *curve_of(self);
    self->stroke = STROKE_NONE;
    if (stroke == STROKE_HELD)
        select_point(self, self->point);
    if (stroke != STROKE_DRAWING)
        return;
    /* The whole house is what there is to watch now, not the route up to one beat. */
    if (dw_editor_is_journey(self->editor))
        stop_hovering(self);
    dw_editor_request_curve(self->editor, &curve);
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
    case GDK_KEY_Escape:
        stop_hovering(self);
        return FALSE;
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

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                              GtkTooltip *tooltip) {
    DwCurveArea *self = DW_CURVE_AREA(widget);
    if (self->stroke != STROKE_NONE)
        return FALSE;
    const DwChart chart = chart_of(self);
    g_autofree char *text = dw_curve_describe_point(
        self->editor, keyboard ? self->point : point_near(&chart, x), !keyboard);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void report_focus(DwCurveArea *self) {
    g_autofree char *text = dw_curve_describe_point(self->editor, self->point, false);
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
    const int step = dw_editor_get_selected_step(self->editor);
    if (step >= 0 && dw_curve_step_of_point(report, self->point) != step)
        self->point = dw_curve_point_of_step(report, step);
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

static void finalize(GObject *object) {
    g_clear_pointer(&DW_CURVE_AREA(object)->undrawn, dw_document_unref);
    G_OBJECT_CLASS(dw_curve_area_parent_class)->finalize(object);
}

static void dw_curve_area_class_init(DwCurveAreaClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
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
    DW_WATCH(motion, "leave", stop_hovering, self);
    gtk_widget_add_controller(widget, motion);
    GtkEventController *focus = gtk_event_controller_focus_new();
    DW_WATCH(focus, "leave", stop_hovering, self);
    gtk_widget_add_controller(widget, focus);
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
