#include "core/export/sheet.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/draw/chart.h"
#include "core/draw/icons.h"
#include "core/draw/legend.h"

#include <math.h>

enum {
    HEADING = 104,
    LEGEND = 52,
    CHART = 190,
    TEXT_SIZE = 13,
    KEY_COLUMNS = 5,
    TALLEST_PLAN = 900,
    LEGIBLE_TILE = 12, /* of a level without labels */
    STRIP_GAP = 1,
    /* A picture cannot be much taller; a PDF lists every room. */
    PICTURE_KEY_ROWS = 60,
};

int *dw_sheet_order_places(const DwReport *report) {
    int *order = DW_NEW(int, report->place_count);
    int count = 0;
    for (int step = 0; step < report->path_length; step++)
        if (report->places[report->path[step]].step == step)
            order[count++] = report->path[step];
    for (int place = 0; place < report->place_count; place++)
        if (report->places[place].step < 0)
            order[count++] = place;
    g_assert(count == report->place_count);
    return order;
}

static double strip_width(const DwSheet *sheet) {
    return ceil(sheet->picture->width / sheet->strip_count);
}

/* In tiles, with the gap to the next. */
static double strip_height(const DwSheet *sheet) {
    return sheet->picture->height + 2 * sheet->picture->margin + STRIP_GAP;
}

static double strip_scale(const DwSheet *sheet) {
    return DW_SHEET_INNER / (strip_width(sheet) + 2 * sheet->picture->margin);
}

static double plan_height(const DwSheet *sheet) {
    if (sheet->strip_count > 1)
        return (sheet->strip_count * strip_height(sheet) - STRIP_GAP) * strip_scale(sheet);
    if (sheet->picture->floor_count > 0) {
        DwView view = dw_sheet_view(sheet);
        dw_picture_fit(sheet->picture, &view, 0, 0, DW_SHEET_INNER, TALLEST_PLAN);
        const DwRect shown = dw_picture_shown(sheet->picture, &view);
        return MIN(TALLEST_PLAN, ceil((shown.y1 - shown.y0 + 4) * view.scale));
    }
    return CLAMP(DW_SHEET_INNER * sheet->picture->height / sheet->picture->width, 160,
                 TALLEST_PLAN);
}

/* A long level is cut into as few strips as make it legible, if they fit. */
static void choose_strips(DwSheet *sheet) {
    DwSheet trial = *sheet;
    while (!dw_sheet_has_labels(sheet) && strip_scale(sheet) < LEGIBLE_TILE) {
        trial.strip_count++;
        if (plan_height(&trial) > TALLEST_PLAN)
            break;
        sheet->strip_count = trial.strip_count;
    }
}

static DwDocument *without_secrets(const DwDocument *document) {
    DwDocument *copy = dw_document_copy(document);
    dw_document_take_level(copy, document->kind->without_secrets(document->level));
    return copy;
}

DwSheet *dw_sheet_new(const DwDocument *document, bool players, bool dark) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    DwSheet *sheet = DW_NEW(DwSheet, 1);
    sheet->document = players ? without_secrets(document) : dw_document_ref(document);
    sheet->report = dw_report_new(sheet->document);
    sheet->picture = dw_picture_new(sheet->document);
    sheet->lettering = dw_lettering_new();
    sheet->palette = dw_palette(dark);
    sheet->players = players;
    sheet->beat_count = sheet->report->steps && !players ? sheet->report->path_length : 0;
    sheet->key_count = players ? 0 : sheet->report->place_count;
    sheet->key = dw_sheet_order_places(sheet->report);
    sheet->contents = document->kind->list_contents(sheet->document->level, sheet->report);
    sheet->strip_count = 1;
    choose_strips(sheet);
    return sheet;
}

void dw_sheet_free(DwSheet *sheet) {
    dw_document_unref(sheet->document);
    dw_report_free(sheet->report);
    dw_picture_unref(sheet->picture);
    dw_lettering_free(sheet->lettering);
    g_free(sheet->key);
    g_strfreev(sheet->contents);
    g_free(sheet);
}

double dw_sheet_overview_height(const DwSheet *sheet) {
    return HEADING + plan_height(sheet) + LEGEND + (sheet->players ? 0 : CHART + 20);
}

double dw_sheet_plan_scale(const DwSheet *sheet) {
    if (sheet->strip_count > 1)
        return strip_scale(sheet);
    DwView view = {0};
    dw_picture_fit(sheet->picture, &view, 0, 0, DW_SHEET_INNER, plan_height(sheet));
    return view.scale;
}

double dw_sheet_legible_scale(const DwSheet *sheet) {
    return dw_sheet_has_labels(sheet) ? sheet->picture->painter->label_scale(sheet->picture)
                                      : LEGIBLE_TILE;
}

static void draw_fitted(const DwSheet *sheet, cairo_t *cr, DwFace face, const char *text,
                        double size, double x, double y, double width, double anchor) {
    g_autofree char *line = dw_text_one_line(text ? text : "");
    /* Smaller letters come before lost ones. */
    const double natural = dw_lettering_measure(sheet->lettering, face, line, size).width;
    size *= CLAMP(0.99 * width / MAX(natural, 1), 0.6, 1);
    g_autofree char *fitted = dw_lettering_shorten(sheet->lettering, face, line, size, width);
    dw_lettering_draw(sheet->lettering, cr, face, fitted ? fitted : "", size, x, y, anchor);
}

static void draw_heading(const DwSheet *sheet, cairo_t *cr) {
    g_autofree char *summary =
        sheet->players ? g_strdup(_("Players’ map")) : dw_report_summary(sheet->report);
    dw_set_colour(cr, sheet->palette->ink, 1);
    draw_fitted(sheet, cr, DW_FACE_BOOK, sheet->document->title, 34, DW_SHEET_WIDTH / 2.0, 50,
                DW_SHEET_INNER, 0.5);
    dw_set_colour(cr, sheet->palette->faint_ink, 1);
    draw_fitted(sheet, cr, DW_FACE_PLAIN, summary, TEXT_SIZE, DW_SHEET_WIDTH / 2.0, 84,
                DW_SHEET_INNER, 0.5);
}

/* The usual legend explains the critical path and tension, which players are not shown. */
static void draw_players_legend(const DwSheet *sheet, cairo_t *cr) {
    const unsigned shown =
        sheet->picture->painter->players_icons | (sheet->picture->icons & 1U << DW_ICON_START);
    DwIcon icons[DW_ICON_COUNT];
    int count = 0;
    for (DwIcon icon = 0; icon < DW_ICON_COUNT; icon++)
        if (shown & 1U << icon)
            icons[count++] = icon;
    for (int i = 0; i < count; i++) {
        const double x = DW_SHEET_INNER / 2.0 + 20 - 45 * count + 90 * i;
        dw_icon_draw(cr, icons[i], sheet->palette, x, 12, 17);
        dw_set_colour(cr, sheet->palette->faint_ink, 1);
        draw_fitted(sheet, cr, DW_FACE_PLAIN, dw_icon_title(icons[i]), 12, x + 14, 12, 64, 0);
    }
}

DwView dw_sheet_view(const DwSheet *sheet) {
    return (DwView){.palette = sheet->palette,
                    .lettering = sheet->lettering,
                    .hides_problems = sheet->players,
                    .hides_secrets = sheet->players};
}

void dw_sheet_draw_strips(const DwSheet *sheet, cairo_t *cr, DwStrips strips) {
    const DwPicture *picture = sheet->picture;
    DwView view = dw_sheet_view(sheet);
    view.scale = strips.scale;
    for (int row = 0; row < strips.count; row++) {
        const double from = (strips.first + row) * strips.width;
        const double to = from + strips.width;
        const double top = round(strips.top + row * strip_height(sheet) * view.scale);
        view.left = round(strips.left + (picture->margin - from) * view.scale);
        view.top = round(top + picture->margin * view.scale);
        const double left = round(view.left + (from > 0 ? from : -picture->margin) * view.scale);
        const double right =
            round(view.left + (to < picture->width ? to : to + picture->margin) * view.scale);
        cairo_save(cr);
        cairo_rectangle(cr, left, top, right - left,
                        ceil((strip_height(sheet) - STRIP_GAP) * view.scale));
        cairo_clip(cr);
        dw_picture_draw(picture, cr, &view);
        cairo_restore(cr);
    }
}

int dw_sheet_strips_in(const DwSheet *sheet, double height, double scale) {
    return (int)((height / scale + STRIP_GAP) / strip_height(sheet));
}

static void draw_plan(const DwSheet *sheet, cairo_t *cr, double zoom) {
    if (sheet->strip_count > 1) {
        dw_sheet_draw_strips(sheet, cr,
                             (DwStrips){.count = sheet->strip_count,
                                        .width = strip_width(sheet),
                                        .left = DW_SHEET_MARGIN * zoom,
                                        .top = HEADING * zoom,
                                        .scale = strip_scale(sheet) * zoom});
        return;
    }
    DwView view = dw_sheet_view(sheet);
    dw_picture_fit(sheet->picture, &view, DW_SHEET_MARGIN * zoom, HEADING * zoom,
                   DW_SHEET_INNER * zoom, plan_height(sheet) * zoom);
    dw_picture_draw(sheet->picture, cr, &view);
}

void dw_sheet_draw_overview(const DwSheet *sheet, cairo_t *cr, double zoom) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    draw_plan(sheet, cr, zoom);
    cairo_save(cr);
    cairo_scale(cr, zoom, zoom);
    draw_heading(sheet, cr);
    cairo_translate(cr, DW_SHEET_MARGIN, HEADING + plan_height(sheet) + 10);
    if (sheet->players) {
        draw_players_legend(sheet, cr);
    } else {
        dw_legend_draw(cr, sheet->lettering, sheet->palette, sheet->picture->icons, DW_SHEET_INNER);
        cairo_translate(cr, 0, LEGEND - 10);
        DwChart chart =
            dw_chart_defaults(&sheet->document->intent.curve, sheet->report, DW_SHEET_INNER, CHART);
        chart.palette = sheet->palette;
        chart.lettering = sheet->lettering;
        dw_chart_draw(&chart, cr);
    }
    cairo_restore(cr);
}

void dw_sheet_draw_cell(const DwSheet *sheet, cairo_t *cr, DwFace face, const char *text,
                        double left, double top, double width) {
    draw_fitted(sheet, cr, face, text, TEXT_SIZE, DW_SHEET_MARGIN + left,
                top + DW_SHEET_KEY_ROW / 2.0, width - 10, 0);
}

void dw_sheet_draw_rule(const DwSheet *sheet, cairo_t *cr, DwFace face, double top) {
    cairo_rectangle(cr, DW_SHEET_MARGIN, top + DW_SHEET_KEY_ROW - 0.5, DW_SHEET_INNER, 1);
    dw_set_colour(cr, sheet->palette->faint_ink, face == DW_FACE_BOLD ? 0.7 : 0.18);
    cairo_fill(cr);
}

static void draw_key_row(const DwSheet *sheet, cairo_t *cr, double top, DwFace face,
                         const char *const *cells) {
    static const double edges[KEY_COLUMNS + 1] = {8, 60, 380, 450, 700, DW_SHEET_INNER};
    dw_set_colour(cr, sheet->palette->ink, 1);
    for (int column = 0; column < KEY_COLUMNS; column++)
        dw_sheet_draw_cell(sheet, cr, face, cells[column], edges[column], top,
                           edges[column + 1] - edges[column]);
    dw_sheet_draw_rule(sheet, cr, face, top);
}

void dw_sheet_draw_key(const DwSheet *sheet, cairo_t *cr, double top, int first, int count) {
    g_assert(first >= 0 && count >= 0 && first + count <= sheet->key_count);
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(DwLibrary) library = dw_document_library(sheet->document);
    const DwPlaceWords *words = sheet->document->kind->words;
    const char *const headings[KEY_COLUMNS] = {sheet->beat_count ? _("Beat") : _(words->path),
                                               _(words->place), _("Tension"), _("Holds"),
                                               _("Sound")};
    draw_key_row(sheet, cr, top, DW_FACE_BOLD, headings);
    for (int row = 0; row < count; row++) {
        const int index = sheet->key[first + row];
        const DwReportPlace *place = &sheet->report->places[index];
        const DwSound *sound = dw_library_sound(library, dw_library_find(library, place->sound));
        g_autofree char *step = place->step < 0 ? NULL : g_strdup_printf("%d", place->step + 1);
        g_autofree char *tension = g_strdup_printf("%g", round(100 * place->tension) / 100);
        const char *const cells[KEY_COLUMNS] = {step, place->title, tension, sheet->contents[index],
                                                sound ? dw_sound_title(sound) : place->sound};
        draw_key_row(sheet, cr, top + (row + 1) * DW_SHEET_KEY_ROW, DW_FACE_PLAIN, cells);
    }
}

/* The rows that a picture has for each table, which share its limit. */
static int beats_shown(const DwSheet *sheet) {
    return MIN(sheet->beat_count, PICTURE_KEY_ROWS);
}

static int key_shown(const DwSheet *sheet) {
    return MIN(sheet->key_count, PICTURE_KEY_ROWS - beats_shown(sheet));
}

/* With its headings, and a row after it that is blank or says what is left off. */
static int beat_rows(const DwSheet *sheet) {
    return sheet->beat_count ? beats_shown(sheet) + 2 : 0;
}

static int key_rows(const DwSheet *sheet) {
    return key_shown(sheet) + (key_shown(sheet) > 0) + (key_shown(sheet) < sheet->key_count);
}

static void draw_note(const DwSheet *sheet, cairo_t *cr, double top, const char *note) {
    draw_key_row(sheet, cr, top, DW_FACE_PLAIN, (const char *const[KEY_COLUMNS]){NULL, note});
}

static void draw_tables(const DwSheet *sheet, cairo_t *cr, double top) {
    const int more_beats = sheet->beat_count - beats_shown(sheet);
    const int more_places = sheet->key_count - key_shown(sheet);
    if (sheet->beat_count > 0)
        dw_sheet_draw_beats(sheet, cr, top, 0, beats_shown(sheet));
    top += beat_rows(sheet) * DW_SHEET_KEY_ROW;
    if (more_beats > 0) {
        g_autofree char *note = g_strdup_printf(
            DW_PLURAL("The PDF lists %d more beat", "The PDF lists %d more beats", more_beats),
            more_beats);
        draw_note(sheet, cr, top - DW_SHEET_KEY_ROW, note);
    }
    if (key_shown(sheet) > 0)
        dw_sheet_draw_key(sheet, cr, top, 0, key_shown(sheet));
    if (more_places > 0) {
        g_autofree char *note = sheet->document->kind->words->more_in_pdf(more_places);
        draw_note(sheet, cr, top + (key_rows(sheet) - 1) * DW_SHEET_KEY_ROW, note);
    }
}

DwSheetSize dw_sheet_size(const DwSheet *sheet, int asked_width) {
    const double needed = dw_sheet_legible_scale(sheet) / dw_sheet_plan_scale(sheet);
    const double zoom =
        asked_width ? (double)asked_width / DW_SHEET_WIDTH : CLAMP(round(10 * needed) / 10, 1.6, 5);
    const int rows = beat_rows(sheet) + key_rows(sheet);
    const double height =
        dw_sheet_overview_height(sheet) + rows * DW_SHEET_KEY_ROW + DW_SHEET_MARGIN;
    return (DwSheetSize){(int)lround(DW_SHEET_WIDTH * zoom), (int)lround(height * zoom)};
}

cairo_status_t dw_sheet_draw(const DwSheet *sheet, cairo_surface_t *surface, int width) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    const double zoom = (double)width / DW_SHEET_WIDTH;
    cairo_t *cr = cairo_create(surface);
    dw_set_colour(cr, sheet->palette->ground, 1);
    cairo_paint(cr);
    dw_sheet_draw_overview(sheet, cr, zoom);
    cairo_scale(cr, zoom, zoom);
    draw_tables(sheet, cr, dw_sheet_overview_height(sheet));
    const cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}
