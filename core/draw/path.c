#include "core/draw/path.h"

#include <glib.h>

static void add_segment(cairo_t *cr, char verb, const double *at) {
    double x = 0;
    double y = 0;
    cairo_get_current_point(cr, &x, &y);
    if (verb == 'M')
        cairo_move_to(cr, at[0], at[1]);
    else if (verb == 'L')
        cairo_line_to(cr, at[0], at[1]);
    else if (verb == 'Q')
        cairo_curve_to(cr, (x + 2 * at[0]) / 3, (y + 2 * at[1]) / 3, (at[2] + 2 * at[0]) / 3,
                       (at[3] + 2 * at[1]) / 3, at[2], at[3]);
    else
        cairo_curve_to(cr, at[0], at[1], at[2], at[3], at[4], at[5]);
}

void dw_add_path(cairo_t *cr, const char *path) {
    char verb = 'M';
    while (*path) {
        if (*path == 'Z')
            cairo_close_path(cr);
        if (*path == ' ' || g_ascii_isupper(*path)) {
            verb = (char)(*path == ' ' ? verb : *path);
            path++;
            continue;
        }
        double at[6] = {0};
        for (int i = 0; i < (verb == 'C' ? 6 : verb == 'Q' ? 4 : 2); i++)
            at[i] = g_ascii_strtod(path, (char **)&path);
        add_segment(cr, verb, at);
        verb = (char)(verb == 'M' ? 'L' : verb);
    }
}
