#include "ui/evolution/scale.h"

#include "ui/common/widgets.h"

#include <math.h>

void dw_plot_scale_round(DwPlotScale *scale, int steps) {
    const double rough = (scale->high - scale->low) / steps;
    const double power = pow(10, floor(log10(rough)));
    scale->step = power * (rough <= power       ? 1
                           : rough <= 2 * power ? 2
                           : rough <= 5 * power ? 5
                                                : 10);
    scale->low = floor(scale->low / scale->step) * scale->step;
    scale->high = ceil(scale->high / scale->step) * scale->step;
}

double dw_plot_scale_y(const DwPlotScale *scale, double value) {
    return scale->bottom -
           (scale->bottom - scale->top) * (value - scale->low) / (scale->high - scale->low);
}

void dw_plot_scale_draw(const DwPlotScale *scale, cairo_t *cr, double text_size) {
    char text[32];
    for (long line = lround(scale->low / scale->step); line <= lround(scale->high / scale->step);
         line++) {
        const double y = round(dw_plot_scale_y(scale, (double)line * scale->step));
        cairo_rectangle(cr, scale->left, y, scale->width, 1);
        dw_set_colour(cr, dw_current_palette()->faint_ink, line ? 0.16 : 0.4);
        cairo_fill(cr);
        g_snprintf(text, sizeof text, "%g", (double)line * scale->step);
        dw_draw_plot_label(cr, text_size, text, scale->left - 6, y, 1);
    }
}
