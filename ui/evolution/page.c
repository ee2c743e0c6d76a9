#include "ui/evolution/page.h"

#include "core/base/i18n.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/evolution/plot.h"

struct _DwEvolutionPage {
    AdwBin parent_instance;
    DwEvolution *evolution;
    GtkLabel *generation, *duration;
    GtkDrawingArea *plot;
    GtkButton *toggle;
    GtkRange *speed;
};

G_DEFINE_FINAL_TYPE(DwEvolutionPage, dw_evolution_page, ADW_TYPE_BIN)

static void draw_plot(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                      gpointer evolution) {
    dw_fitness_plot_draw(cr, width, height, evolution);
}

static void show_progress(DwEvolutionPage *self) {
    g_autofree char *progress = dw_evolution_describe_progress(self->evolution);
    dw_label_printf(self->generation, "%s", progress);
    gtk_button_set_label(self->toggle, dw_evolution_next_verb(self->evolution));
    gtk_widget_queue_draw(GTK_WIDGET(self->plot));
}

static void show_speed(DwEvolutionPage *self) {
    const double seconds = dw_evolution_seconds_at(gtk_range_get_value(self->speed));
    if (seconds > 0)
        dw_label_printf(self->duration, _("%.2g s a run"), seconds);
    else
        dw_label_printf(self->duration, "%s", _("Instant"));
}

void dw_evolution_page_set_editor(DwEvolutionPage *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_EDITOR(editor));
    self->evolution = dw_editor_get_evolution(editor);
    gtk_drawing_area_set_draw_func(self->plot, draw_plot, self->evolution, NULL);
    DW_WATCH(self->evolution, "progressed", show_progress, self);
    DW_WATCH(self->evolution, "state-changed", show_progress, self);
    show_progress(self);
}

static void dw_evolution_page_class_init(DwEvolutionPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("evolution/page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwEvolutionPage, generation);
    gtk_widget_class_bind_template_child(widget_class, DwEvolutionPage, duration);
    gtk_widget_class_bind_template_child(widget_class, DwEvolutionPage, plot);
    gtk_widget_class_bind_template_child(widget_class, DwEvolutionPage, toggle);
    gtk_widget_class_bind_template_child(widget_class, DwEvolutionPage, speed);
}

static void dw_evolution_page_init(DwEvolutionPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    dw_widget_follow_theme(GTK_WIDGET(self->plot));
    g_settings_bind(dw_settings(), "speed", gtk_range_get_adjustment(self->speed), "value",
                    G_SETTINGS_BIND_DEFAULT);
    DW_WATCH(self->speed, "value-changed", show_speed, self);
    show_speed(self);
}
