/* The sheet on white A4 pages: the overview, the beats, the key, then a large plan in sections. */
#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/sheet.h"

#include <cairo-pdf.h>
#include <math.h>

enum {
    PAGE_HEIGHT = 1414,
    FOOT = PAGE_HEIGHT - 64,
    SECTION_TOP = 70,
    SECTION_HEIGHT = FOOT - SECTION_TOP,
    FEWEST_ROWS = 3,
};

static const double POINTS_ACROSS = 595.276;
static const double POINTS_DOWN = 841.89;
/* The plan is also printed in sections when the overview is smaller than this share of legible. */
static const double SMALLEST_OVERVIEW = 0.7;
/* A floor is cut up only below this share, since it is hard to read in pieces. */
static const double SMALLEST_FLOOR = 0.5;

typedef struct {
    DwSheet *sheet;
    cairo_t *cr;
    int page;
    int rows;   /* of tables, so far */
    double top; /* of what is left of the page */
} Printer;

static void end_page(Printer *printer) {
    g_autofree char *number = g_strdup_printf("%d", ++printer->page);
    dw_set_colour(printer->cr, printer->sheet->palette->faint_ink, 1);
    dw_lettering_draw(printer->sheet->lettering, printer->cr, DW_FACE_PLAIN, number, 12,
                      DW_SHEET_WIDTH / 2.0, FOOT + 26, 0.5);
    cairo_show_page(printer->cr);
}

/* `floor` is -1 for the whole plan. */
static void print_section(Printer *printer, int floor, int column, int row, int columns, int rows) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    const DwSheet *sheet = printer->sheet;
    cairo_t *cr = printer->cr;
    g_autofree char *heading = g_strdup_printf(_("Plan: row %d of %d, column %d of %d"), row + 1,
                                               rows, column + 1, columns);
    dw_set_colour(cr, sheet->palette->ink, 1);
    if (floor < 0 || rows * columns > 1)
        dw_lettering_draw(sheet->lettering, cr, DW_FACE_BOOK, heading, 18, DW_SHEET_MARGIN, 48, 0);
    DwView view = dw_sheet_view(sheet);
    view.one_floor = floor >= 0;
    view.floor = floor;
    dw_picture_fit(sheet->picture, &view, DW_SHEET_MARGIN - column * DW_SHEET_INNER,
                   SECTION_TOP - row * SECTION_HEIGHT, columns * DW_SHEET_INNER,
                   rows * SECTION_HEIGHT);
    cairo_save(cr);
    cairo_rectangle(cr, DW_SHEET_MARGIN, SECTION_TOP, DW_SHEET_INNER, SECTION_HEIGHT);
    cairo_clip(cr);
    dw_picture_draw(sheet->picture, cr, &view);
    cairo_restore(cr);
    end_page(printer);
}

/* A level so long and low that several strips of it fit on a page. */
static bool print_strips(Printer *printer, const DwExportOptions *options, GError **error) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    const DwSheet *sheet = printer->sheet;
    DwStrips strips = {
        .left = DW_SHEET_MARGIN, .top = SECTION_TOP, .scale = dw_sheet_legible_scale(sheet)};
    strips.width = floor(DW_SHEET_INNER / strips.scale - 2 * sheet->picture->margin);
    const int total = (int)ceil(sheet->picture->width / strips.width);
    for (; strips.first < total; strips.first += strips.count) {
        if (!dw_export_proceed(options, 0.4 + 0.6 * strips.first / total, error))
            return false;
        strips.count =
            MIN(total - strips.first, dw_sheet_strips_in(sheet, SECTION_HEIGHT, strips.scale));
        dw_sheet_draw_strips(sheet, printer->cr, strips);
        end_page(printer);
    }
    return true;
}

/* Each floor has a page, or several if its names would not fit on one. */
static bool print_floors(Printer *printer, const DwExportOptions *options, GError **error) {
    const DwPicture *picture = printer->sheet->picture;
    const double scale = SMALLEST_FLOOR * dw_sheet_legible_scale(printer->sheet);
    const DwRect rect = picture->painter->floor_rect(picture, 0, false);
    const int columns = (int)ceil((rect.x1 - rect.x0) * scale / DW_SHEET_INNER);
    const int rows = (int)ceil((rect.y1 - rect.y0) * scale / SECTION_HEIGHT);
    const int pages = picture->floor_count * rows * columns;
    for (int page = 0; page < pages; page++) {
        if (!dw_export_proceed(options, 0.4 + 0.6 * page / pages, error))
            return false;
        print_section(printer, page / (rows * columns), page % columns, page / columns % rows,
                      columns, rows);
    }
    return true;
}

static bool print_sections(Printer *printer, const DwExportOptions *options, GError **error) {
    const DwPicture *picture = printer->sheet->picture;
    const double scale = dw_sheet_legible_scale(printer->sheet);
    if (picture->floor_count > 0)
        return print_floors(printer, options, error);
    if (dw_sheet_plan_scale(printer->sheet) >= SMALLEST_OVERVIEW * scale)
        return true;
    if (printer->sheet->strip_count > 1 &&
        dw_sheet_strips_in(printer->sheet, SECTION_HEIGHT, scale) > 1)
        return print_strips(printer, options, error);
    const int columns = (int)ceil((picture->width + 2 * picture->margin) * scale / DW_SHEET_INNER);
    const int rows = (int)ceil((picture->height + 2 * picture->margin) * scale / SECTION_HEIGHT);
    for (int section = 0; section < columns * rows; section++) {
        if (!dw_export_proceed(options, 0.4 + 0.6 * section / (columns * rows), error))
            return false;
        print_section(printer, -1, section % columns, section / columns, columns, rows);
    }
    return true;
}

typedef void DrawRows(const DwSheet *sheet, cairo_t *cr, double top, int first, int count);

/* Goes on to as many pages as it takes, and leaves `top` a row below its end. */
static bool print_table(Printer *printer, DrawRows *draw, int rows, const DwExportOptions *options,
                        GError **error) {
    const int total = printer->sheet->beat_count + printer->sheet->key_count;
    for (int first = 0; first < rows;) {
        if (!dw_export_proceed(options, 0.4 * printer->rows / total, error))
            return false;
        const int space = (int)((FOOT - printer->top) / DW_SHEET_KEY_ROW) - 1;
        const int count = space < FEWEST_ROWS ? 0 : MIN(space, rows - first);
        if (count > 0)
            draw(printer->sheet, printer->cr, printer->top, first, count);
        first += count;
        printer->rows += count;
        printer->top += (count + 2) * DW_SHEET_KEY_ROW;
        if (first < rows) {
            end_page(printer);
            printer->top = DW_SHEET_MARGIN;
        }
    }
    return true;
}

static bool print_pages(Printer *printer, const DwExportOptions *options, GError **error) {
    const DwSheet *sheet = printer->sheet;
    dw_sheet_draw_overview(sheet, printer->cr, 1);
    printer->top = dw_sheet_overview_height(sheet);
    if (!print_table(printer, dw_sheet_draw_beats, sheet->beat_count, options, error) ||
        !print_table(printer, dw_sheet_draw_key, sheet->key_count, options, error))
        return false;
    end_page(printer);
    return print_sections(printer, options, error);
}

static GBytes *render_pdf(const DwDocument *document, const DwExportOptions *options,
                          GError **error) {
    g_autoptr(DwSheet) sheet = dw_sheet_new(document, options->players, false);
    DwPalette on_paper = *sheet->palette;
    on_paper.ground = (DwColour){1, 1, 1};
    sheet->palette = &on_paper;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(dw_encode_collect, bytes, POINTS_ACROSS, POINTS_DOWN);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Dreadwright");
    /* Cairo would put the time here, and no two exports would be the same. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    Printer printer = {sheet, .cr = cairo_create(surface)};
    cairo_scale(printer.cr, POINTS_ACROSS / DW_SHEET_WIDTH, POINTS_ACROSS / DW_SHEET_WIDTH);
    const bool printed = print_pages(&printer, options, error);
    cairo_status_t status = cairo_status(printer.cr);
    cairo_destroy(printer.cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return printed ? dw_encode_finish(g_steal_pointer(&bytes), status, error) : NULL;
}

const DwExportFormat dw_pdf_format = {.extension = "pdf",
                                      .title = N_("PDF sheet"),
                                      .render = render_pdf,
                                      .heeds = DW_EXPORT_HEEDS_PLAYERS};
