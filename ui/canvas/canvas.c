#include "core/base/i18n.h"
#include "ui/canvas/subclass.h"
#include "ui/common/widgets.h"

#include <math.h>

enum {
    PADDING = 8,
    PALETTE_SPACE = 88, /* kept clear at the sides for what floats over the canvas */
    ZOOM_SPACE = 48,
    LARGEST_TILE = 240,
    LEAST_IN_VIEW = 60,
};

G_DEFINE_ABSTRACT_TYPE(DwCanvas, dw_canvas, GTK_TYPE_WIDGET)

static DwView fitted_view(DwCanvas *self) {
    DwView view = self->view;
    /* Another house's floors would be cut off by this one's panes. */
    const DwPicture *glimpse = dw_editor_get_glimpse(self->editor);
    const DwPicture *picture = dw_editor_get_picture(self->editor);
    if (glimpse && (glimpse->floor_count > 0 || picture->floor_count > 0))
        picture = glimpse;
    dw_picture_fit(picture, &view, PALETTE_SPACE, PADDING,
                   gtk_widget_get_width(GTK_WIDGET(self)) - PALETTE_SPACE - ZOOM_SPACE,
                   gtk_widget_get_height(GTK_WIDGET(self)) - PADDING);
    return view;
}

void dw_canvas_update_view(DwCanvas *self) {
    if (self->base)
        return;
    DwView view = fitted_view(self);
    if (!self->fitted) {
        view.left = self->view.left;
        view.top = self->view.top;
        view.scale = self->view.scale;
    }
    self->view = view;
}

DwPoint dw_canvas_tile_at(DwCanvas *self, DwPoint pixel) {
    const int pane = self->base && !self->carries ? dw_pane_of_tile(&self->view, self->from)
                                                  : dw_pane_at_pixel(&self->view, pixel);
    return dw_pane_tile_at(&self->view, pane, pixel);
}

void dw_canvas_move_view(DwCanvas *self, double left, double top) {
    const DwRect shown = dw_picture_shown(dw_editor_get_picture(self->editor), &self->view);
    const double scale = self->view.scale;
    GtkWidget *widget = GTK_WIDGET(self);
    /* Some of the level always stays in sight. */
    self->view.left = round(MIN(MAX(left, LEAST_IN_VIEW - shown.x1 * scale),
                                gtk_widget_get_width(widget) - LEAST_IN_VIEW - shown.x0 * scale));
    self->view.top = round(MIN(MAX(top, LEAST_IN_VIEW - shown.y1 * scale),
                               gtk_widget_get_height(widget) - LEAST_IN_VIEW - shown.y0 * scale));
    self->fitted = false;
    gtk_widget_queue_draw(widget);
}

void dw_canvas_zoom_about(DwCanvas *self, double factor, DwPoint pixel) {
    g_return_if_fail(factor > 0);
    const DwView old = self->view;
    const double whole = fitted_view(self).scale;
    self->view.scale = CLAMP(old.scale * factor, whole / 2, MAX(LARGEST_TILE, whole));
    const double change = self->view.scale / old.scale;
    dw_canvas_move_view(self, pixel.x - (pixel.x - old.left) * change,
                        pixel.y - (pixel.y - old.top) * change);
}

void dw_canvas_zoom(DwCanvas *self, double factor) {
    GtkWidget *widget = GTK_WIDGET(self);
    dw_canvas_zoom_about(
        self, factor,
        (DwPoint){gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0});
}

void dw_canvas_fit(DwCanvas *self) {
    self->fitted = true;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_canvas_set_tool(DwCanvas *self, const DwTool *tool) {
    g_return_if_fail(self->editor && tool);
    dw_canvas_cancel_gesture(self);
    if (self->tool == &dw_listen_tool && tool != self->tool)
        g_signal_emit_by_name(self, "listener-lifted");
    self->tool = tool;
    if (self->by_keys)
        dw_canvas_stop_aiming(self);
    dw_canvas_document_changed(self);
    g_signal_emit_by_name(self, "tool-chosen", tool);
}

static void draw_overlays(DwCanvas *self, cairo_t *cr) {
    const DwView whole = self->view;
    for (int pane = 0; pane < MAX(1, whole.pane_count); pane++) {
        self->view = dw_pane_view(&whole, pane);
        cairo_save(cr);
        dw_pane_clip(&self->view, cr);
        dw_canvas_class(self)->draw_overlay(self, cr);
        if (self->by_keys && !dw_canvas_is_selecting(self))
            dw_canvas_draw_knob(self, cr, self->to, self->base != NULL);
        dw_canvas_draw_listener(self, cr);
        cairo_restore(cr);
    }
    self->view = whole;
    if (dw_canvas_class(self)->draw_step && whole.at_step)
        dw_canvas_class(self)->draw_step(self, cr);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    DwCanvas *self = DW_CANVAS(widget);
    if (gtk_widget_get_width(widget) < 1 || gtk_widget_get_height(widget) < 1)
        return;
    self->view.palette = dw_current_palette();
    dw_canvas_update_view(self);
    const DwPicture *glimpse = dw_editor_get_glimpse(self->editor);
    const int step = dw_editor_get_hovered_step(self->editor);
    self->view.at_step = step >= 0 && dw_editor_get_report(self->editor)->steps && !glimpse;
    self->view.step = self->view.at_step ? step : -1;
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    dw_backdrop_paint(self->backdrop, cr, glimpse ? glimpse : dw_editor_get_picture(self->editor),
                      &self->view);
    draw_overlays(self, cr);
    cairo_destroy(cr);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline) {
    /* The side panes fold away rather than take any of the natural width. */
    *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? 320 : 260;
    *natural = 640;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline) {
    gtk_popover_present(GTK_POPOVER(DW_CANVAS(widget)->menu));
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                              GtkTooltip *tooltip) {
    DwCanvas *self = DW_CANVAS(widget);
    g_autofree char *text = keyboard || self->base || !self->aiming
                                ? NULL
                                : dw_canvas_class(self)->describe(self, self->to, true);
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

int dw_canvas_place_at(DwCanvas *self, DwPoint at) {
    return dw_picture_place_at(dw_editor_get_picture(self->editor), at.x, at.y);
}

static char *describe_selection(DwCanvas *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int selected = dw_editor_get_selected(self->editor);
    if (selected < 0)
        return g_strdup(_("Nothing is selected"));
    const DwReportPlace *place = &report->places[selected];
    const int step = dw_editor_get_selected_step(self->editor);
    return step < 0
               ? g_strdup_printf(_("%s, off the path, tension %.2f"), place->title, place->tension)
               : g_strdup_printf(_("%s, %d of %d, tension %.2f"), place->title, step + 1,
                                 report->path_length,
                                 report->steps ? report->tension[step] : place->tension);
}

static char *describe_cursor(DwCanvas *self) {
    g_autofree char *there = dw_canvas_class(self)->describe(self, self->to, false);
    return g_strdup_printf(_("Column %d, row %d: %s"), (int)floor(self->to.x),
                           (int)floor(self->to.y), there ? there : _("outside"));
}

void dw_canvas_report_focus(DwCanvas *self) {
    g_autofree char *text = self->by_keys && !dw_canvas_is_selecting(self)
                                ? describe_cursor(self)
                                : describe_selection(self);
    dw_widget_set_accessible_description(GTK_WIDGET(self), text);
}

static void report_when_settled(DwCanvas *self) {
    if (!dw_editor_is_busy(self->editor))
        dw_canvas_report_focus(self);
}

const DwTool *const *dw_canvas_list_tools(DwCanvas *self) {
    return dw_canvas_class(self)->tools;
}

void dw_canvas_set_editor(DwCanvas *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    self->tool = dw_canvas_list_tools(self)[0];
    dw_canvas_report_focus(self);
    DW_WATCH(editor, "changed", report_when_settled, self);
    DW_WATCH(editor, "selection-changed", dw_canvas_report_focus, self);
    DW_WATCH(editor, "changed", dw_canvas_document_changed, self);
    DW_WATCH(editor, "replaced", dw_canvas_cancel_gesture, self);
    DW_WATCH(editor, "replaced", dw_canvas_fit, self);
    DW_WATCH(editor, "selection-changed", gtk_widget_queue_draw, self);
    DW_WATCH(editor, "hover-changed", gtk_widget_queue_draw, self);
}

static void dispose(GObject *object) {
    DwCanvas *self = DW_CANVAS(object);
    g_clear_pointer(&self->menu, gtk_widget_unparent);

    g_clear_pointer(&self->backdrop, dw_backdrop_free);

    g_clear_pointer(&self->base, dw_document_unref);
    g_clear_pointer(&self->base_picture, dw_picture_unref);
    G_OBJECT_CLASS(dw_canvas_parent_class)->dispose(object);
}

static void dw_canvas_class_init(DwCanvasClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->snapshot = snapshot;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);

    dw_signal_new(class, "place-activated", G_TYPE_NONE);
    dw_signal_new(class, "floor-shown", G_TYPE_NONE);
    dw_signal_new(class, "tool-chosen", G_TYPE_POINTER);
    dw_signal_new(class, "listener-put", G_TYPE_POINTER);
    dw_signal_new(class, "listener-lifted", G_TYPE_NONE);
}

static void dw_canvas_init(DwCanvas *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    self->backdrop = dw_backdrop_new(widget);
    self->fitted = true;
    self->listener.place = -1;
    self->view = (DwView){.scale = 1, .lettering = dw_shared_lettering()};

    self->menu =
        g_object_new(GTK_TYPE_POPOVER_MENU, "has-arrow", FALSE, "halign", GTK_ALIGN_START, NULL);
    gtk_widget_set_parent(self->menu, widget);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_has_tooltip(widget, TRUE);
    dw_widget_set_accessible_name(widget, _("Level"));
    dw_widget_follow_theme(widget);
    dw_canvas_add_controllers(self);
    dw_canvas_accept_sounds(self);
}
