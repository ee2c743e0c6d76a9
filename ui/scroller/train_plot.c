#include "ui/scroller/train_plot.h"

#include "core/base/i18n.h"
#include "core/draw/axis.h"
#include "core/scroller/train.h"
#include "ui/common/widgets.h"
#include "ui/scroller/looks.h"

enum {
    LEFT = 36,
    RIGHT = 4,
    TOP = 26,
    BOTTOM = 22,
    TEXT_SIZE = 11,
};

typedef struct {
    DwAxis progress, fitness;
    DwAxisStyle style;
} Plot;

static double x_of(const Plot *plot, const DwTrainingNews *news) {
    return dw_axis_place(plot->progress, (double)news->done / news->total);
}

static void draw_voice(const Plot *plot, cairo_t *cr, const DwTrainingNews *first,
                       const DwTrainingNews *end) {
    for (int mean = 0; mean < 2; mean++) {
        for (const DwTrainingNews *news = first; news < end; news++)
            cairo_line_to(cr, x_of(plot, news),
                          dw_axis_place(plot->fitness, mean ? news->mean : news->best));
        cairo_set_line_width(cr, mean ? 1 : 2.4);
        dw_set_colour(cr, dw_voice_colour(first->voice), mean ? 0.7 : 1);
        cairo_stroke(cr);
    }
    g_autofree char *name =
        dw_lettering_shorten(plot->style.lettering, DW_FACE_PLAIN, dw_voice_title(first->voice),
                             TEXT_SIZE, x_of(plot, end - 1) - x_of(plot, first));
    if (name)
        dw_axis_draw_label(cr, &plot->style, name, x_of(plot, first),
                           plot->fitness.from + BOTTOM / 2.0, 0);
}

void dw_train_plot_draw(cairo_t *cr, int width, int height, const GArray *history) {
    g_return_if_fail(cr && history);
    const DwTrainingNews *news = (const DwTrainingNews *)(void *)history->data;
    Plot plot = {
        .progress = {.high = 1, .from = LEFT, .to = width - RIGHT},
        .fitness = {.low = history->len > 0 ? 0.9 : 0,
                    .high = 1,
                    .from = height - BOTTOM,
                    .to = TOP},
        .style = {dw_shared_lettering(), dw_current_palette()->faint_ink, TEXT_SIZE, .gap = 6},
    };
    for (guint i = 0; i < history->len; i++)
        plot.fitness.low = MIN(plot.fitness.low, news[i].mean);
    dw_axis_round(&plot.fitness, 6);
    dw_axis_draw_rows(plot.fitness, cr, &plot.style, plot.progress.from, plot.progress.to);
    dw_axis_draw_label(cr, &plot.style,
                       _("Fitness by generation: the best network in bold, the mean thin"), LEFT,
                       TEXT_SIZE, 0);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    for (guint first = 0, end = 0; first < history->len; first = end) {
        while (end < history->len && news[end].voice == news[first].voice)
            end++;
        draw_voice(&plot, cr, news + first, news + end);
    }
}
