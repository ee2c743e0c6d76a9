#include "ui/curve/panel.h"

#include "core/base/i18n.h"
#include "core/draw/chart.h"
#include "core/play/review.h"
#include "core/tension/frames/score.h"
#include "ui/common/widgets.h"
#include "ui/curve/area.h"
#include "ui/curve/exchange.h"
#include "ui/curve/points.h"

struct _DwCurvePanel {
    AdwBin parent_instance;
    DwEditor *editor;
    DwCurveArea *area;
    AdwBin *strip;
    GtkLabel *status;
    GtkDrawingArea *key;
};

G_DEFINE_FINAL_TYPE(DwCurvePanel, dw_curve_panel, ADW_TYPE_BIN)

static double lay_out_key(const DwCurvePanel *self, cairo_t *cr, double y) {
    const DwReport report = dw_curve_charted_report(self->editor);
    const double x = dw_chart_draw_key(&report, cr, dw_shared_lettering(), dw_current_palette(), y);
    return x + (dw_editor_get_review(self->editor)
                    ? dw_review_draw_key(cr, dw_shared_lettering(), dw_current_palette(), x, y)
                    : 0);
}

static void draw_key(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer panel) {
    lay_out_key(panel, cr, height / 2.0);
}

static void document_changed(DwCurvePanel *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int count = report->closest.count;
    DwMotifScore shown[DW_MOTIF_COUNT];
    const DwCurve *curve = &dw_editor_get_document(self->editor)->intent.curve;
    g_autofree char *reading = dw_reading_describe(shown, dw_editor_is_journey(self->editor)
                                                              ? dw_curve_read_beats(curve, shown)
                                                              : dw_curve_read(curve, shown));
    const DwRecord *review = dw_editor_get_review(self->editor);
    g_autofree char *outcome = review ? dw_record_summary(review) : NULL;
    gtk_drawing_area_set_content_width(self->key, (int)lay_out_key(self, NULL, 0));
    gtk_widget_queue_draw(GTK_WIDGET(self->key));
    const char *lead = outcome ? outcome : reading ? reading : _("Drag to draw");
    if (report->error < 0.005)
        dw_label_printf(self->status, "%s", lead);
    else
        dw_label_printf(self->status, _("Mean error %.2f · %s"), report->error, lead);
    /* Setting a tooltip waits for the display server, which a drag has no time for. */
    if (!dw_editor_is_busy(self->editor))
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), gtk_label_get_text(self->status));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "curve.add-point", count < DW_CURVE_MAX_POINTS);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "curve.remove-point",
                                  count > DW_CURVE_MIN_POINTS);
}

static void add_point(GtkWidget *panel, const char *action, GVariant *parameter) {
    dw_curve_area_add_point(DW_CURVE_PANEL(panel)->area);
}

static void remove_point(GtkWidget *panel, const char *action, GVariant *parameter) {
    dw_curve_area_remove_point(DW_CURVE_PANEL(panel)->area);
}

static void pin_point(GtkWidget *panel, const char *action, GVariant *parameter) {
    dw_curve_area_pin_point(DW_CURVE_PANEL(panel)->area);
}

AdwBin *dw_curve_panel_get_strip(const DwCurvePanel *self) {
    return self->strip;
}

void dw_curve_panel_focus(DwCurvePanel *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->area));
}

void dw_curve_panel_set_editor(DwCurvePanel *self, DwEditor *editor) {
    self->editor = editor;
    dw_curve_area_set_editor(self->area, editor);
    dw_curve_exchange_install(GTK_WIDGET(self), editor);
    DW_WATCH(editor, "changed", document_changed, self);
    document_changed(self);
}

static void dw_curve_panel_class_init(DwCurvePanelClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(DW_TYPE_CURVE_AREA);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("curve/panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwCurvePanel, area);
    gtk_widget_class_bind_template_child(widget_class, DwCurvePanel, strip);
    gtk_widget_class_bind_template_child(widget_class, DwCurvePanel, status);
    gtk_widget_class_bind_template_child(widget_class, DwCurvePanel, key);
    gtk_widget_class_install_action(widget_class, "curve.add-point", NULL, add_point);
    gtk_widget_class_install_action(widget_class, "curve.remove-point", NULL, remove_point);
    gtk_widget_class_install_action(widget_class, "curve.pin-point", NULL, pin_point);
}

static void dw_curve_panel_init(DwCurvePanel *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->key, draw_key, self, NULL);
    dw_widget_follow_theme(GTK_WIDGET(self->key));
}
