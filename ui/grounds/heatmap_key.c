#include "ui/grounds/heatmap_key.h"

#include "ui/common/widgets.h"

#include <adwaita.h>

enum {
    SWATCH_SIDE = 14,
};

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer heat) {
    dw_heat_draw_swatch(cr, *(const double *)heat, width, height);
}

static GtkWidget *new_label(const char *text, const char *style) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(label, style);
    return label;
}

static GtkWidget *new_entry(DwHeatmap heatmap, int grade) {
    const double heat = (double)grade / dw_heatmap_top_grade(heatmap);
    GtkWidget *swatch = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIDE,
                                     "content-height", SWATCH_SIDE, "valign", GTK_ALIGN_CENTER,
                                     "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch,
                                   g_memdup2(&heat, sizeof heat), g_free);
    GtkWidget *entry = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(entry), swatch);
    gtk_box_append(GTK_BOX(entry), new_label(dw_heatmap_grade_title(heatmap, grade), "caption"));
    return entry;
}

/* No heatmap is drawn over a suggestion or a proposal. */
static void show_or_hide(GtkWidget *key, DwEditor *editor) {
    gtk_widget_set_visible(key, adw_bin_get_child(ADW_BIN(key)) && !dw_editor_get_glimpse(editor));
}

static GtkWidget *new_row(DwHeatmap heatmap) {
    GtkBox *row =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_HORIZONTAL, "spacing", 10,
                     "margin-start", 6, "margin-end", 6, "margin-top", 3, "margin-bottom", 4, NULL);
    gtk_box_append(row, new_label(dw_heatmap_quantity(heatmap), "caption-heading"));
    for (int grade = 0; grade <= dw_heatmap_top_grade(heatmap); grade++)
        gtk_box_append(row, new_entry(heatmap, grade));
    return GTK_WIDGET(row);
}

static void show_heatmap(GtkWidget *key, DwGroundsCanvas *canvas) {
    const DwHeatmap heatmap = canvas->heatmap;
    adw_bin_set_child(ADW_BIN(key), heatmap == DW_HEATMAP_COUNT ? NULL : new_row(heatmap));
    show_or_hide(key, canvas->canvas.editor);
}

GtkWidget *dw_heatmap_key_new(DwGroundsCanvas *canvas) {
    g_return_val_if_fail(DW_IS_GROUNDS_CANVAS(canvas), NULL);
    GtkWidget *key = g_object_new(ADW_TYPE_BIN, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END,
                                  "visible", FALSE, "can-target", FALSE, NULL);
    gtk_widget_add_css_class(key, "floating");
    DW_WATCH(canvas, "heatmap-changed", show_heatmap, key);
    DW_WATCH(canvas->canvas.editor, "hover-changed", show_or_hide, key);
    return key;
}
