/* The sheet's chart of a path on which places recur: one row for each beat. */
#include "core/base/i18n.h"
#include "core/document/sounds.h"
#include "core/draw/chart.h"
#include "core/draw/icons.h"
#include "core/export/sheet.h"

#include <math.h>

typedef enum {
    BEAT,
    PLACE,
    FLOOR,
    TENSION,
    EVENT,
    FINDS,
    HELD,
    SOUND,
    COLUMNS,
} Column;

enum {
    ICON = 17,
    FIGURE_WIDTH = 34,
    MOST_KEYS = 6,
};

static const double edges[COLUMNS + 1] = {8, 52, 200, 300, 450, 546, 654, 790, DW_SHEET_INNER};

static void draw_texts(const DwSheet *sheet, cairo_t *cr, double top, DwFace face,
                       const char *const *cells) {
    dw_set_colour(cr, sheet->palette->ink, 1);
    for (Column column = 0; column < COLUMNS; column++) {
        const double left =
            edges[column] + (column == EVENT && face != DW_FACE_BOLD ? ICON + 5 : 0);
        dw_sheet_draw_cell(sheet, cr, face, cells[column], left, top, edges[column + 1] - left);
    }
    dw_sheet_draw_rule(sheet, cr, face, top);
}

/* A bar for the level's tension, and a tick for the curve's. */
static void draw_tension(const DwSheet *sheet, cairo_t *cr, int step, double middle) {
    const DwCurve *curve = &sheet->document->intent.curve;
    const double top = dw_chart_defaults(curve, sheet->report, 1, 1).top;
    const double left = DW_SHEET_MARGIN + edges[TENSION] + FIGURE_WIDTH;
    const double width = edges[EVENT] - edges[TENSION] - FIGURE_WIDTH - 12;
    const double tension = MIN(sheet->report->tension[step], top);
    const double wanted = dw_curve_sample(curve, step, sheet->report->path_length);
    cairo_rectangle(cr, left, middle - 7, MAX(1, width * tension / top), 14);
    dw_set_colour(cr, dw_palette_tension(sheet->palette, tension, top), 1);
    cairo_fill(cr);
    cairo_rectangle(cr, left + width * wanted / top - 1, middle - 9, 2, 18);
    dw_set_colour(cr, sheet->palette->intent, 1);
    cairo_fill(cr);
}

static void draw_held(const DwSheet *sheet, cairo_t *cr, int step, double top) {
    DwKeyLook held[DW_KEY_SHAPES];
    const int count = sheet->picture->painter->list_keys(sheet->picture, step, held);
    const int shown = count > MOST_KEYS ? MOST_KEYS - 2 : count;
    const double pitch = ICON + 4;
    for (int i = 0; i < shown; i++)
        dw_key_draw(cr, held[shown - 1 - i], DW_SHEET_MARGIN + edges[HELD] + (i + 0.5) * pitch,
                    top + DW_SHEET_KEY_ROW / 2.0, ICON + 1);
    g_autofree char *more = shown < count ? g_strdup_printf("+%d", count - shown) : NULL;
    dw_set_colour(cr, sheet->palette->ink, 1);
    dw_sheet_draw_cell(sheet, cr, DW_FACE_PLAIN, more, edges[HELD] + shown * pitch + 3, top, 44);
}

void dw_sheet_draw_beats(const DwSheet *sheet, cairo_t *cr, double top, int first, int count) {
    g_assert(first >= 0 && count >= 0 && first + count <= sheet->beat_count);
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(DwLibrary) library = dw_document_library(sheet->document);
    const DwReport *report = sheet->report;
    const char *const headings[COLUMNS] = {_("Beat"),
                                           _(sheet->document->kind->words->place),
                                           report->steps[0].floor ? _("Floor") : NULL,
                                           _("Tension"),
                                           _("Event"),
                                           _("Finds"),
                                           _("Keys held"),
                                           _("Sound")};
    draw_texts(sheet, cr, top, DW_FACE_BOLD, headings);
    for (int step = first; step < first + count; step++) {
        const DwReportStep *beat = &report->steps[step];
        const DwSound *sound = dw_library_sound(library, dw_library_find(library, beat->sound));
        const double row = top + (step - first + 1) * DW_SHEET_KEY_ROW;
        const double middle = row + DW_SHEET_KEY_ROW / 2.0;
        g_autofree char *number = g_strdup_printf("%d", step + 1);
        g_autofree char *tension = g_strdup_printf("%.2f", report->tension[step]);
        const char *const cells[COLUMNS] = {
            [BEAT] = number,
            [PLACE] = report->places[report->path[step]].title,
            [FLOOR] = beat->floor,
            [TENSION] = tension,
            [EVENT] = beat->event ? dw_event_title(beat->event) : NULL,
            [FINDS] = beat->keys,
            [SOUND] = sound ? dw_sound_title(sound) : beat->sound,
        };
        draw_texts(sheet, cr, row, DW_FACE_PLAIN, cells);
        draw_tension(sheet, cr, step, middle);
        draw_held(sheet, cr, step, row);
        if (beat->event)
            dw_icon_draw(cr, dw_event_icon(beat->event), sheet->palette,
                         DW_SHEET_MARGIN + edges[EVENT] + ICON / 2.0, middle, ICON);
    }
}
