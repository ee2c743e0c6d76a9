#include "ui/canvas/board.h"

#include "core/base/i18n.h"
#include "ui/canvas/legend.h"
#include "ui/canvas/palette.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"

struct _DwBoard {
    GtkBox parent_instance;
    DwCanvas *canvas;
    DwEditor *editor;
    const DwTool *tool;
    GtkOverlay *overlay;
    GtkGrid *palette;
    GtkButton *walk, *mute;
    GtkStack *strip;
    DwLegend *legend;
    GtkLabel *hint;
};

G_DEFINE_FINAL_TYPE(DwBoard, dw_board, GTK_TYPE_BOX)

static void choose_tool(DwBoard *self, GVariant *name, GSimpleAction *action) {
    const DwTool *const *tools = dw_canvas_list_tools(self->canvas);
    for (const DwTool *const *tool = tools; *tool; tool++) {
        if (!g_str_equal((*tool)->name, g_variant_get_string(name, NULL)) ||
            !dw_tool_suits(*tool, dw_editor_get_document(self->editor)))
            continue;
        self->tool = *tool;
        g_simple_action_set_state(action, name);
        dw_canvas_set_tool(self->canvas, *tool);
        dw_label_printf(self->hint, "%s", _((*tool)->hint));
        gtk_stack_set_visible_child(self->strip, tool == tools ? GTK_WIDGET(self->legend)
                                                               : GTK_WIDGET(self->hint));
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    }
}

static void offer_tools(DwBoard *self) {
    const DwTool *const *tools = dw_canvas_list_tools(self->canvas);
    const DwDocument *document = dw_editor_get_document(self->editor);
    dw_tool_palette_offer(self->palette, tools, document);
    if (self->tool && !dw_tool_suits(self->tool, document))
        gtk_widget_activate_action(GTK_WIDGET(self), "level.tool", "s", tools[0]->name);
}

static void show_walk(DwBoard *self, DwTour *tour) {
    gtk_button_set_label(self->walk, dw_tour_is_walking(tour) ? _("Halt") : _("Walk"));
}

/* The window's bar for a run lies over the strip. */
static void make_way(DwBoard *self, DwEvolution *evolution) {
    gtk_widget_set_opacity(GTK_WIDGET(self->strip),
                           dw_evolution_get_state(evolution) == DW_EVOLUTION_IDLE ||
                               dw_evolution_get_length(evolution) == 0);
}

GtkWidget *dw_board_new(const DwBenchContext *context, DwCanvas *canvas) {
    g_return_val_if_fail(context && canvas, NULL);
    DwBoard *self = g_object_new(DW_TYPE_BOARD, NULL);
    const DwTool *const *tools = dw_canvas_list_tools(canvas);
    self->canvas = canvas;
    self->editor = context->editor;
    gtk_overlay_set_child(self->overlay, GTK_WIDGET(canvas));
    dw_canvas_set_editor(canvas, context->editor);
    dw_legend_set_editor(self->legend, context->editor);
    dw_tour_set_canvas(context->tour, canvas);
    dw_bench_add_action(context->actions, "tool", G_VARIANT_TYPE_STRING,
                        g_variant_new_string(tools[0]->name), G_CALLBACK(choose_tool), self);
    dw_tool_palette_fill(self->palette, tools);
    DW_WATCH(context->editor, "changed", offer_tools, self);
    offer_tools(self);
    DW_WATCH(context->tour, "changed", show_walk, self);
    DW_WATCH(dw_editor_get_evolution(context->editor), "progressed", make_way, self);
    DW_WATCH(dw_editor_get_evolution(context->editor), "state-changed", make_way, self);
    show_walk(self, context->tour);
    return GTK_WIDGET(self);
}

void dw_board_float(DwBoard *self, GtkWidget *widget) {
    gtk_overlay_add_overlay(self->overlay, widget);
}

void dw_board_zoom(GtkWidget *canvas, double factor) {
    if (factor > 0)
        dw_canvas_zoom(DW_CANVAS(canvas), factor);
    else
        dw_canvas_fit(DW_CANVAS(canvas));
}

static void dw_board_class_init(DwBoardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(DW_TYPE_LEGEND);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("canvas/board.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwBoard, overlay);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, palette);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, walk);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, mute);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, strip);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, legend);
    gtk_widget_class_bind_template_child(widget_class, DwBoard, hint);
}

static void dw_board_init(DwBoard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    dw_button_follow_mute(self->mute);
}
