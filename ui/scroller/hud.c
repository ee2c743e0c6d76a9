#include "ui/scroller/hud.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/play/hud.h"

#include <math.h>

const char *dw_chase_banner(const DwChase *chase, bool paused) {
    switch (chase->runner.fate) {
    case DW_RUNNER_WON:
        return chase->watching ? _("The Solver Made It") : _("You Made It");
    case DW_RUNNER_FELL:
        return _("You Fell");
    case DW_RUNNER_CAUGHT:
        return _("Caught");
    default:
        return dw_chase_is_over(chase) ? _("No Way On") : paused ? _("Paused") : NULL;
    }
}

static char *describe_progress(const DwChase *chase) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("%d s · column %d of %d"), chase->runner.tick / DW_TICKS_PER_SECOND,
                    CLAMP((int)dw_chase_x(chase) + 1, 1, chase->remains->width),
                    chase->remains->width);
    if (chase->wisp_count > 0)
        g_string_append_printf(
            text, DW_PLURAL(" · %d of %d wisp", " · %d of %d wisps", chase->wisp_count),
            chase->gathered, chase->wisp_count);
    return g_string_free(text, FALSE);
}

void dw_chase_draw_hud(const DwChase *chase, bool paused, cairo_t *cr, double width,
                       double height) {
    const double middle = width / 2;
    const char *banner = dw_chase_banner(chase, paused);
    cairo_rectangle(cr, 0, 0, round(width * dw_chase_x(chase) / chase->remains->width), 3);
    dw_set_colour(cr, dw_palette(true)->path, 0.7);
    cairo_fill(cr);
    dw_hud_write_line(cr, DW_FACE_BOOK, chase->report->places[dw_chase_stretch(chase)].title, 24,
                      middle, 36, 0.9);
    dw_hud_write_line(
        cr, DW_FACE_PLAIN,
        chase->watching
            ? _("The solver is playing · Tab plays it yourself · P pauses · Escape leaves")
            : _("Arrows move · Space jumps, higher if held · Shift runs · Tab watches the solver · "
                "P pauses · Escape leaves"),
        13, middle, height - 18, 0.8);
    if (!banner)
        return;
    g_autofree char *progress = describe_progress(chase);
    const double y = round(0.36 * height);
    cairo_rectangle(cr, 0, y - 84, width, 168);
    dw_set_colour(cr, (DwColour){0}, 0.72);
    cairo_fill(cr);
    dw_hud_write_line(cr, DW_FACE_BOOK, banner, 52, middle, y - 30, 1);
    dw_hud_write_line(cr, DW_FACE_PLAIN, progress, 15, middle, y + 22, 1);
    dw_hud_write_line(cr, DW_FACE_PLAIN, _("R starts again · Escape returns to the editor"), 15,
                      middle, y + 50, 1);
}
