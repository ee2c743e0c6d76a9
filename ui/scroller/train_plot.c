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
};

typedef struct {
    int width, height;
    int floor; /* the fitness at the bottom, in tenths */
} Plot;

static double y_of(const Plot *plot, double fitness) {
    return TOP + 10 * (1 - fitness) / (10 - plot->floor) * (plot->height - TOP - BOTTOM);
}

static double x_of(const Plot *plot, const DwTrainingNews *news) {
    return LEFT + (double)(plot->width - LEFT - RIGHT) * news->done / news->total;
}

static void draw_axes(const Plot *plot, cairo_t *cr) {
    for (int tenths = plot->floor; tenths <= 10; tenths++) {
        const double y = round(y_of(plot, tenths / 10.0));
        g_autofree char *text = g_strdup_printf("%g", tenths / 10.0);
        cairo_rectangle(cr, LEFT, y, plot->width - LEFT - RIGHT, 1);
        dw_set_colour(cr, dw_current_palette()->faint_ink, 0.16);
        cairo_fill(cr);
        dw_draw_plot_label(cr, TEXT_SIZE, text, LEFT - 6, y, 1);
    }
    dw_draw_plot_label(cr, TEXT_SIZE,
                       _("Fitness by generation: the best network in bold, the mean thin"), LEFT,
                       TEXT_SIZE, 0);
}

static void draw_voice(const Plot *plot, cairo_t *cr, const DwTrainingNews *first,
                       const DwTrainingNews *end) {
    for (int mean = 0; mean < 2; mean++) {
        for (const DwTrainingNews *news = first; news < end; news++)
            cairo_line_to(cr, x_of(plot, news), y_of(plot, mean ? news->mean : news->best));
        cairo_set_line_width(cr, mean ? 1 : 2.4);
        dw_set_colour(cr, dw_voice_colour(first->voice), mean ? 0.7 : 1);
        cairo_stroke(cr);
    }
    g_autofree char *name =
        dw_lettering_shorten(dw_shared_lettering(), DW_FACE_PLAIN, dw_voice_title(first->voice),
                             TEXT_SIZE, x_of(plot, end - 1) - x_of(plot, first));
    if (name)
        dw_draw_plot_label(cr, TEXT_SIZE, name, x_of(plot, first), plot->height - BOTTOM / 2.0, 0);
}

void dw_train_plot_draw(cairo_t *cr, int width, int height, const GArray *history) {
    const DwTrainingNews *news = (const DwTrainingNews *)(void *)history->data;
    Plot plot = {width, height, history->len > 0 ? 9 : 0};
    for (guint i = 0; i < history->len; i++)
        plot.floor = MIN(plot.floor, (int)(10 * news[i].mean));
    draw_axes(&plot, cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    for (guint first = 0, end = 0; first < history->len; first = end) {
        while (end < history->len && news[end].voice == news[first].voice)
            end++;
        draw_voice(&plot, cr, news + first, news + end);
    }
}
