#include "ui/scroller/train_plot.h"

#include "core/base/i18n.h"
#include "core/scroller/train.h"
#include "ui/common/widgets.h"
#include "ui/scroller/looks.h"

#include <math.h>

enum {
    LEFT = 36,
    RIGHT = 4,
    TOP = 26,
    BOTTOM = 22,
    TEXT_SIZE = 11,
    GRID_LINES = 4,
};

static double y_of(double fitness, int height) {
    return TOP + (1 - fitness) * (height - TOP - BOTTOM);
}

static double x_of(const DwTrainingNews *news, int width) {
    return LEFT + (double)(width - LEFT - RIGHT) * news->done / news->total;
}

static void draw_axes(cairo_t *cr, int width, int height) {
    for (int line = 0; line <= GRID_LINES; line++) {
        const double fitness = (double)line / GRID_LINES;
        g_autofree char *text = g_strdup_printf("%g", fitness);
        cairo_rectangle(cr, LEFT, round(y_of(fitness, height)), width - LEFT - RIGHT, 1);
        dw_set_colour(cr, dw_current_palette()->faint_ink, line ? 0.16 : 0.4);
        cairo_fill(cr);
        dw_draw_plot_label(cr, TEXT_SIZE, text, LEFT - 6, y_of(fitness, height), 1);
    }
    dw_draw_plot_label(cr, TEXT_SIZE,
                       _("Fitness by generation: the best network in bold, the mean thin"), LEFT,
                       TEXT_SIZE, 0);
}

static void draw_voice(cairo_t *cr, int width, int height, const DwTrainingNews *first,
                       const DwTrainingNews *end) {
    for (int mean = 0; mean < 2; mean++) {
        for (const DwTrainingNews *news = first; news < end; news++)
            cairo_line_to(cr, x_of(news, width), y_of(mean ? news->mean : news->best, height));
        cairo_set_line_width(cr, mean ? 1 : 2.4);
        dw_set_colour(cr, dw_voice_colour(first->voice), mean ? 0.7 : 1);
        cairo_stroke(cr);
    }
    g_autofree char *name =
        dw_lettering_shorten(dw_shared_lettering(), DW_FACE_PLAIN, dw_voice_title(first->voice),
                             TEXT_SIZE, x_of(end - 1, width) - x_of(first, width));
    if (name)
        dw_draw_plot_label(cr, TEXT_SIZE, name, x_of(first, width), height - BOTTOM / 2.0, 0);
}

void dw_train_plot_draw(cairo_t *cr, int width, int height, const GArray *history) {
    const DwTrainingNews *news = (const DwTrainingNews *)(void *)history->data;
    draw_axes(cr, width, height);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    for (guint first = 0, end = 0; first < history->len; first = end) {
        while (end < history->len && news[end].voice == news[first].voice)
            end++;
        draw_voice(cr, width, height, news + first, news + end);
    }
}
