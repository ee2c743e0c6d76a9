#include "core/experiment/plot.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/experiment/panel.h"
#include "core/export/encode.h"

#include <math.h>

enum {
    MARGIN = 20,
    HEADER = 84,
    SWATCH = 20,
};

static const double PIXELS_PER_POINT = 1.5;

struct DwPlot {
    GStringChunk *texts;
    const char *title, *caption;
    int columns;
    DwExtent size;
    GPtrArray *panels;
};

static const char *keep(GStringChunk *texts, const char *text) {
    return text ? g_string_chunk_insert_const(texts, text) : NULL;
}

static void free_panel(void *data) {
    DwPanel *panel = data;
    for (guint i = 0; i < panel->series->len; i++)
        g_array_unref(g_array_index(panel->series, DwPanelSeries, i).points);
    g_array_unref(panel->series);
    g_ptr_array_unref(panel->categories);
    g_free(panel);
}

DwPlot *dw_plot_new(const char *title, const char *caption, int columns, int width, int height) {
    g_assert(title && caption && columns > 0 && width > 0 && height > 0);
    DwPlot *plot = DW_NEW(DwPlot, 1);
    GStringChunk *texts = g_string_chunk_new(256);
    *plot = (DwPlot){texts,   keep(texts, title), keep(texts, caption),
                     columns, {width, height},    g_ptr_array_new_with_free_func(free_panel)};
    return plot;
}

void dw_plot_free(DwPlot *plot) {
    g_ptr_array_unref(plot->panels);
    g_string_chunk_free(plot->texts);
    g_free(plot);
}

DwPanel *dw_plot_add_panel(DwPlot *plot, const char *title, const char *x_label,
                           const char *y_label) {
    g_assert(title);
    DwPanel *panel = DW_NEW(DwPanel, 1);
    *panel = (DwPanel){plot->texts,
                       keep(plot->texts, title),
                       keep(plot->texts, x_label),
                       keep(plot->texts, y_label),
                       g_array_new(FALSE, FALSE, sizeof(DwPanelSeries)),
                       g_ptr_array_new()};
    g_ptr_array_add(plot->panels, panel);
    return panel;
}

void dw_panel_add_series(DwPanel *panel, DwSeries series) {
    series.label = keep(panel->texts, series.label);
    const DwPanelSeries added = {series, g_array_new(FALSE, FALSE, sizeof(DwPlotPoint))};
    g_array_append_val(panel->series, added);
}

void dw_panel_add_point(DwPanel *panel, DwPlotPoint point) {
    g_assert(panel->series->len > 0);
    if (!isnan(point.x) && !isnan(point.y))
        g_array_append_val(
            g_array_index(panel->series, DwPanelSeries, panel->series->len - 1).points, point);
}

void dw_panel_add_tally(DwPanel *panel, double x, DwTally tally) {
    dw_panel_add_point(panel, (DwPlotPoint){x, dw_tally_mean(tally), dw_tally_error(tally)});
}

void dw_panel_add_category(DwPanel *panel, const char *name) {
    g_ptr_array_add(panel->categories, (char *)keep(panel->texts, name));
}

/* Returns the width that it took. */
static double draw_key_entry(DwSeries series, cairo_t *cr, DwLettering *lettering, double x,
                             double y) {
    cairo_save(cr);
    dw_series_set_pen(series, cr);
    if (series.mark == DW_MARK_BARS || series.mark == DW_MARK_DENSITY)
        cairo_set_line_width(cr, 10);
    cairo_move_to(cr, x, y);
    cairo_rel_line_to(cr, SWATCH, 0);
    cairo_stroke(cr);
    cairo_restore(cr);
    const DwAxisStyle style = dw_panel_axis_style(lettering);
    return dw_axis_draw_key_label(cr, &style, series.label, x, y, SWATCH);
}

static void draw_header(const DwPlot *plot, cairo_t *cr, DwLettering *lettering) {
    const double room = plot->columns * plot->size.width;
    const double wanted = dw_lettering_measure(lettering, DW_FACE_PLAIN, plot->caption, 12).width;
    dw_set_colour(cr, dw_colour_from_hex(DW_INK_BLACK), 0.75);
    dw_lettering_draw(lettering, cr, DW_FACE_PLAIN, plot->caption, 12 * fmin(1, room / wanted), 0,
                      36, 0);
    dw_set_colour(cr, dw_colour_from_hex(DW_INK_BLACK), 1);
    dw_lettering_draw(lettering, cr, DW_FACE_BOLD, plot->title, 18, 0, 12, 0);
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    double x = 0;
    for (guint p = 0; p < plot->panels->len; p++) {
        const DwPanel *panel = plot->panels->pdata[p];
        for (guint i = 0; i < panel->series->len; i++) {
            const DwSeries series = g_array_index(panel->series, DwPanelSeries, i).style;
            if (series.label && g_hash_table_add(listed, (char *)series.label))
                x += draw_key_entry(series, cr, lettering, x, 64);
        }
    }
}

static void draw_panel(const DwPlot *plot, int index, cairo_t *cr, DwLettering *lettering) {
    const DwPanel *panel = plot->panels->pdata[index];
    DwSpan x = {INFINITY, -INFINITY}, y = x, unshared = x;
    for (guint i = 0; i < plot->panels->len; i++) {
        const DwPanel *other = plot->panels->pdata[i];
        dw_panel_extend(other, other->x_label == panel->x_label ? &x : &unshared,
                        other->y_label == panel->y_label ? &y : &unshared);
    }
    const int row = index / plot->columns, column = index % plot->columns;
    cairo_save(cr);
    cairo_translate(cr, column * plot->size.width, HEADER + row * plot->size.height);
    dw_panel_draw(panel, cr, lettering, plot->size, x, y);
    cairo_restore(cr);
}

GBytes *dw_plot_render(const DwPlot *plot, GError **error) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    const int rows = ((int)plot->panels->len + plot->columns - 1) / plot->columns;
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24,
        (int)(PIXELS_PER_POINT * (2 * MARGIN + plot->columns * plot->size.width)),
        (int)(PIXELS_PER_POINT * (2 * MARGIN + HEADER + rows * plot->size.height)));
    cairo_t *cr = cairo_create(surface);
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, PIXELS_PER_POINT, PIXELS_PER_POINT);
    cairo_translate(cr, MARGIN, MARGIN);
    draw_header(plot, cr, lettering);
    for (int i = 0; i < (int)plot->panels->len; i++)
        draw_panel(plot, i, cr, lettering);
    cairo_destroy(cr);
    GBytes *png = dw_encode_png(surface, error);
    cairo_surface_destroy(surface);
    return png;
}
