#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/sheet.h"

static GBytes *render_png(const DwDocument *document, const DwExportOptions *options,
                          GError **error) {
    g_autoptr(DwSheet) sheet = dw_sheet_new(document, options->players, options->dark);
    const DwSheetSize size = dw_sheet_size(sheet, options->width);
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, size.width, size.height);
    cairo_status_t status = dw_sheet_draw(sheet, surface, size.width);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, dw_encode_collect, bytes);
    cairo_surface_destroy(surface);
    return dw_encode_finish(bytes, status, error);
}

const DwExportFormat dw_png_format = {.extension = "png",
                                      .title = N_("PNG picture"),
                                      .render = render_png,
                                      .heeds = DW_EXPORT_HEEDS_DARK | DW_EXPORT_HEEDS_WIDTH |
                                               DW_EXPORT_HEEDS_PLAYERS};
