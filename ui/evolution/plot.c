#include "ui/evolution/plot.h"

#include "core/base/i18n.h"
#include "core/draw/axis.h"
#include "ui/common/widgets.h"

#include <math.h>

enum {
    LEFT = 32,
    RIGHT = 10,
    GAP = 12,
    AXIS = 10,
    KEY_ROW = 26,
    SWATCH = 16,
    TEXT_SIZE = 11,
};

typedef enum {
    SERIES_BEST,
    SERIES_MEAN,
    SERIES_STRUCTURE,
    SERIES_TENSION,
    SERIES_COUNT,
} Series;

static double value_of(const DwGeneration *figures, Series series) {
    const double values[] = {dw_fitness_total(figures->best), figures->mean,
                             figures->best.structure, figures->best.tension};
    return values[series];
}

/* The range of two series, rounded out to whole steps. */
static DwAxis axis_for(const GArray *figures, Series first) {
    DwAxis axis = {.low = figures->len ? INFINITY : 0, .high = figures->len ? -INFINITY : 1};
    for (guint i = 0; i < figures->len; i++) {
        for (Series series = first; series < first + 2; series++) {
            const double value = value_of(&g_array_index(figures, DwGeneration, i), series);
            axis.low = MIN(axis.low, value - 0.01);
            axis.high = MAX(axis.high, value + 0.01);
        }
    }
    dw_axis_round(&axis, 3);
    return axis;
}

/* Each line differs in its stroke as well as its colour. */
static void stroke_series(cairo_t *cr, Series series) {
    static const double dashes[SERIES_COUNT][2] = {{0}, {0}, {6, 3}, {2, 2}};
    const DwPalette *palette = dw_current_palette();
    const DwColour colours[] = {palette->intent, palette->faint_ink, palette->selection,
                                dw_colour_from_hex(palette->dark ? 0xff8a5c : 0xc2410c)};
    cairo_set_dash(cr, dashes[series], dashes[series][0] > 0 ? 2 : 0, 0);
    cairo_set_line_width(cr, series == SERIES_BEST ? 2.4 : 1.4);
    dw_set_colour(cr, colours[series], 1);
    cairo_stroke(cr);
}

static void draw_band(cairo_t *cr, const DwAxisStyle *style, const GArray *figures, DwAxis across,
                      DwAxis up, Series first) {
    const char *const titles[] = {_("Best"), _("Mean"), _("Structure"), _("Tension")};
    dw_axis_draw_rows(up, cr, style, across.from, across.to);
    for (Series series = first; series < first + 2; series++) {
        double value = 0;
        for (guint i = 0; i < figures->len; i++) {
            value = value_of(&g_array_index(figures, DwGeneration, i), series);
            cairo_line_to(cr, dw_axis_place(across, i), dw_axis_place(up, value));
        }
        const double x = series == first ? 4 : 0.52 * across.to;
        const double y = up.to - 0.7 * KEY_ROW;
        cairo_move_to(cr, x, y);
        cairo_rel_line_to(cr, SWATCH, 0);
        stroke_series(cr, series);
        g_autofree char *text = figures->len ? g_strdup_printf("%s %.2f", titles[series], value)
                                             : g_strdup(titles[series]);
        dw_axis_draw_key_label(cr, style, text, x, y, SWATCH);
    }
}

void dw_fitness_plot_draw(cairo_t *cr, int width, int height, const DwEvolution *evolution) {
    g_return_if_fail(cr && evolution);
    const GArray *figures = dw_evolution_get_figures(evolution);
    const DwAxisStyle style = {dw_shared_lettering(), dw_current_palette()->faint_ink, TEXT_SIZE,
                               .gap = 6};
    const DwAxis across = {
        .high = MAX(1, dw_evolution_get_length(evolution)), .from = LEFT, .to = width - RIGHT};
    const double band = (height - AXIS) / 2.0;
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    for (int row = 0; row < 2; row++) {
        const Series first = row ? SERIES_STRUCTURE : SERIES_BEST;
        DwAxis up = axis_for(figures, first);
        up.from = (row + 1) * band - GAP;
        up.to = row * band + KEY_ROW;
        draw_band(cr, &style, figures, across, up, first);
    }
    dw_axis_draw_label(cr, &style, _("Generation"), (LEFT + width) / 2.0, height - AXIS / 2.0 - 2,
                       0.5);
}
