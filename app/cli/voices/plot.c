#include "app/cli/voices/actions.h"
#include "core/base/i18n.h"
#include "core/draw/axis.h"

/* In the picture's units. */
enum {
    PANELS_ACROSS = 3,
    PANEL_WIDTH = 300,
    PANEL_HEIGHT = 200,
    HEADING = 40,
    LEFT = 50,
    TOP = 26,
    PLOT_WIDTH = 230,
    PLOT_HEIGHT = 136,
};

#define BEST_INK "#b4432a"
#define MEAN_INK "#56718c"

char *dw_fitness_csv(const GArray *history) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    GString *text = g_string_new("voice,generation,best,mean,species,hidden_nodes,links\n");
    for (guint i = 0; i < history->len; i++) {
        const DwTrainingNews *news = &g_array_index(history, DwTrainingNews, i);
        g_string_append_printf(text, "%s,%d,%.6f,%.6f,%d,%d,%d\n", dw_voice_names[news->voice],
                               news->generation, news->best, news->mean, news->species,
                               news->hidden_nodes, news->links);
    }
    return g_string_free(text, FALSE);
}

static void draw_line(GString *svg, const DwTrainingNews *run, int count, bool best,
                      DwAxis fitness) {
    const DwAxis generations = {.high = MAX(count - 1, 1), .to = PLOT_WIDTH};
    g_string_append_printf(svg,
                           "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" points=\"",
                           best ? BEST_INK : MEAN_INK);
    for (int i = 0; i < count; i++)
        g_string_append_printf(svg, "%.1f,%.1f ", dw_axis_place(generations, i),
                               dw_axis_place(fitness, best ? run[i].best : run[i].mean));
    g_string_append(svg, "\"/>\n");
}

static void draw_panel(GString *svg, int panel, const DwTrainingNews *run, int count) {
    DwAxis fitness = {.low = run->mean, .high = run->mean + 0.01, .from = PLOT_HEIGHT};
    for (int i = 0; i < count; i++) {
        fitness.low = MIN(fitness.low, run[i].mean);
        fitness.high = MAX(fitness.high, run[i].best);
    }
    dw_axis_round(&fitness, 4);
    g_string_append_printf(svg,
                           "<g transform=\"translate(%d %d)\">\n"
                           "<text y=\"-8\" font-weight=\"bold\">%s: %.3f</text>\n",
                           panel % PANELS_ACROSS * PANEL_WIDTH + LEFT,
                           HEADING + panel / PANELS_ACROSS * PANEL_HEIGHT + TOP,
                           dw_voice_names[run->voice], run[count - 1].best);
    for (int tick = 0; tick < dw_axis_tick_count(fitness); tick++) {
        const double value = dw_axis_tick(fitness, tick), y = dw_axis_place(fitness, value);
        g_string_append_printf(svg,
                               "<path d=\"M0 %.1fh%d\" stroke=\"#ddd\"/>"
                               "<text x=\"-6\" y=\"%.1f\" text-anchor=\"end\">%g</text>\n",
                               y, PLOT_WIDTH, y + 4, value);
    }
    g_string_append_printf(
        svg, "<text y=\"%d\">0</text><text x=\"%d\" y=\"%d\" text-anchor=\"end\">%d</text>\n",
        PLOT_HEIGHT + 16, PLOT_WIDTH, PLOT_HEIGHT + 16, count - 1);
    draw_line(svg, run, count, false, fitness);
    draw_line(svg, run, count, true, fitness);
    g_string_append(svg, "</g>\n");
}

/* Written as text, not through Cairo, so that the picture needs no fonts and can be edited. */
char *dw_fitness_svg(const GArray *history) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(GString) body = g_string_new(NULL);
    int panels = 0;
    for (guint first = 0, end = 1; end <= history->len; end++)
        if (end == history->len || g_array_index(history, DwTrainingNews, end).generation == 0) {
            draw_panel(body, panels++, &g_array_index(history, DwTrainingNews, first),
                       (int)(end - first));
            first = end;
        }
    return g_strdup_printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                           "font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">\n"
                           "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
                           "<text x=\"%d\" y=\"26\" font-size=\"16\">Fitness by generation: "
                           "<tspan fill=\"" BEST_INK "\">best</tspan> and <tspan fill=\"" MEAN_INK
                           "\">mean</tspan></text>\n"
                           "%s</svg>\n",
                           PANELS_ACROSS * PANEL_WIDTH,
                           HEADING + (panels + PANELS_ACROSS - 1) / PANELS_ACROSS * PANEL_HEIGHT,
                           LEFT, body->str);
}
