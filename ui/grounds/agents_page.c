#include "ui/grounds/agents_page.h"

#include "core/base/i18n.h"
#include "ui/common/background.h"
#include "ui/common/widgets.h"

enum {
    SAMPLE_WIDTH = 22,
    FIGURES = 3,
};

struct _DwAgentsPage {
    AdwBin parent_instance;
    DwGroundsCanvas *canvas;
    DwPicture *measured; /* whose figures are on show, or on their way */
    bool measuring;
    GtkBox *heatmaps;
    GtkCheckButton *per_move, *routes[DW_AGENT_COUNT];
    GtkGrid *table;
    GtkLabel *slips, *figures[DW_AGENT_COUNT][FIGURES];
};

G_DEFINE_FINAL_TYPE(DwAgentsPage, dw_agents_page, ADW_TYPE_BIN)

static void show_slips(DwAgentsPage *self, const DwSlips *slips) {
    g_autoptr(GString) numbers = g_string_new(NULL);
    for (int i = 0; i < slips->count; i++)
        g_string_append_printf(numbers, "%s%d", i ? ", " : "", slips->slips[i].stretch + 1);
    if (slips->way.length == 0)
        dw_label_printf(self->slips, "%s", _("There is no way from the start to the goal."));
    else if (slips->count == 0)
        dw_label_printf(self->slips, "%s", _("The scaredy-cat cannot avoid any tense stretch."));
    else
        dw_label_printf(self->slips,
                        DW_PLURAL("The scaredy-cat can slip past stretch %s.",
                                  "The scaredy-cat can slip past stretches %s.", slips->count),
                        numbers->str);
}

static void show_figures(DwAgentsPage *self) {
    if (!self->measured || self->measuring)
        return;
    const DwGroundsPicture *picture = dw_grounds_picture(self->measured);
    const bool per_move = gtk_check_button_get_active(self->per_move);
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++) {
        const DwAgentWalk *walk = &dw_grounds_picture_agents(picture)->walks[agent];
        const double slasher = per_move ? walk->slasher_per_move : walk->slasher;
        const double psychological = per_move ? walk->psychological_per_move : walk->psychological;
        dw_label_printf(self->figures[agent][0], "%d", walk->moves);
        dw_label_printf(self->figures[agent][1], "%.*f", per_move ? 2 : 0, slasher);
        dw_label_printf(self->figures[agent][2], "%.*f", per_move ? 2 : 0, psychological);
        g_autofree char *row = g_strdup_printf(_("%d moves, slasher %.2f, psychological %.2f"),
                                               walk->moves, slasher, psychological);
        dw_widget_set_accessible_description(GTK_WIDGET(self->routes[agent]), row);
    }
    show_slips(self, dw_grounds_picture_slips(picture));
}

static void send_agents(void *picture) {
    dw_grounds_picture_agents(dw_grounds_picture(picture));
    dw_grounds_picture_slips(dw_grounds_picture(picture));
}

static void follow_document(DwAgentsPage *self);

static void agents_returned(void *page, void *picture) {
    DwAgentsPage *self = page;
    self->measuring = false;
    if (!gtk_widget_get_root(page))
        return;
    show_figures(self);
    follow_document(self);
}

static void follow_document(DwAgentsPage *self) {
    if (self->measuring || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const DwPicture *picture = dw_editor_get_picture(self->canvas->canvas.editor);
    if (picture == self->measured)
        return;
    g_clear_pointer(&self->measured, dw_picture_unref);
    self->measured = dw_picture_ref(picture);
    self->measuring = true;
    dw_in_background(self, send_agents, agents_returned, self->measured, NULL);
}

static void route_ticked(DwAgentsPage *self) {
    self->canvas->agents = 0;
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++)
        self->canvas->agents |= (unsigned)gtk_check_button_get_active(self->routes[agent]) << agent;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void draw_sample(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer agent) {
    dw_agent_draw_sample(cr, (DwAgent)GPOINTER_TO_UINT(agent), 0, height / 2.0, width);
}

static GtkLabel *add_figure(DwAgentsPage *self, int figure, int row, const char *text,
                            const char *style) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 1.0, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_grid_attach(self->table, label, figure + 1, row, 1, 1);
    return GTK_LABEL(label);
}

static void add_agent(DwAgentsPage *self, DwAgent agent) {
    GtkWidget *sample = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SAMPLE_WIDTH,
                                     "content-height", 6, "margin-start", 4, "margin-end", 8,
                                     "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(sample), draw_sample, GUINT_TO_POINTER(agent),
                                   NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", dw_agent_title(agent), "xalign", 0.0,
                                "margin-start", 4, "ellipsize", PANGO_ELLIPSIZE_END,
                                "max-width-chars", 1, "hexpand", TRUE, NULL));
    gtk_box_append(GTK_BOX(box), sample);
    self->routes[agent] = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", box, "hexpand", TRUE, NULL);
    dw_widget_set_accessible_name(GTK_WIDGET(self->routes[agent]), dw_agent_title(agent));
    DW_WATCH(self->routes[agent], "toggled", route_ticked, self);
    gtk_grid_attach(self->table, GTK_WIDGET(self->routes[agent]), 0, (int)agent + 1, 1, 1);
    for (int figure = 0; figure < FIGURES; figure++)
        self->figures[agent][figure] = add_figure(self, figure, (int)agent + 1, "", "numeric");
}

GtkWidget *dw_agents_page_new(DwGroundsCanvas *canvas) {
    g_return_val_if_fail(DW_IS_GROUNDS_CANVAS(canvas), NULL);
    DwAgentsPage *self = g_object_new(DW_TYPE_AGENTS_PAGE, NULL);
    self->canvas = canvas;
    for (DwHeatmap heatmap = 0; heatmap < DW_HEATMAP_COUNT; heatmap++) {
        GtkWidget *button = gtk_toggle_button_new_with_label(
            heatmap == DW_HEATMAP_LOW_LEVEL ? _("Features") : dw_heatmap_title(heatmap));
        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_END);
        gtk_widget_set_hexpand(button, TRUE);
        gtk_label_set_max_width_chars(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), 14);
        gtk_widget_set_tooltip_text(button, dw_heatmap_title(heatmap));
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", (int)heatmap);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "level.heatmap");
        gtk_box_append(self->heatmaps, button);
    }
    /* Translators: three narrow column headings; the last is short for "psychological". */
    const char *const headings[FIGURES] = {_("Moves"), _("Slasher"), _("Psych.")};
    for (int figure = 0; figure < FIGURES; figure++)
        add_figure(self, figure, 0, headings[figure], "dim-label");
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++)
        add_agent(self, agent);
    g_signal_connect_after(self, "map", G_CALLBACK(follow_document), NULL);
    DW_WATCH(canvas->canvas.editor, "changed", follow_document, self);
    DW_WATCH(self->per_move, "toggled", show_figures, self);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object) {
    DwAgentsPage *self = DW_AGENTS_PAGE(object);
    g_clear_pointer(&self->measured, dw_picture_unref);
    G_OBJECT_CLASS(dw_agents_page_parent_class)->finalize(object);
}

static void dw_agents_page_class_init(DwAgentsPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                DW_TEMPLATE("grounds/agents_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwAgentsPage, heatmaps);
    gtk_widget_class_bind_template_child(widget_class, DwAgentsPage, per_move);
    gtk_widget_class_bind_template_child(widget_class, DwAgentsPage, table);
    gtk_widget_class_bind_template_child(widget_class, DwAgentsPage, slips);
}

static void dw_agents_page_init(DwAgentsPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
