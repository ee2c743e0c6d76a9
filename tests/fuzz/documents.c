#include "core/document/format.h"
#include "core/draw/picture.h"
#include "tests/fuzz/harness.h"

#include <math.h>

enum {
    THUMBNAIL_SIDE = 48
};

static void measure(const DwDocument *document) {
    g_autoptr(DwReport) report = dw_report_new(document);
    g_assert_true(isfinite(report->error));
    for (int step = 0; step < report->path_length; step++)
        g_assert_true(report->path[step] >= 0 && report->path[step] < report->place_count);
    g_autofree char *summary = dw_report_summary(report);
    g_assert_true(g_utf8_validate(summary, -1, NULL));
    g_autoptr(json_t) info = json_object();
    document->kind->describe(document->level, info);
    if (document->kind->explain)
        g_free(document->kind->explain(document->level, &document->intent));
}

static void draw(const DwDocument *document) {
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    cairo_t *cr = cairo_create(surface);
    DwView view = {.palette = dw_palette(true)};
    dw_picture_fit(picture, &view, 0, 0, THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    dw_picture_draw(picture, cr, &view);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

bool dw_fuzz_document(GBytes *bytes) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document = dw_document_parse(bytes, "fuzz.dread", &error);
    if (!dw_fuzz_accepted(document, error))
        return false;
    measure(document);
    draw(document);
    g_autofree char *text = dw_document_print(document);
    g_autoptr(GBytes) saved = dw_fuzz_bytes(text);
    g_autoptr(DwDocument) again = dw_document_parse(saved, "saved.dread", &error);
    g_assert_no_error(error);
    g_autofree char *text_again = dw_document_print(again);
    g_assert_cmpstr(text, ==, text_again);
    g_assert_true(dw_document_equal(document, again));
    return true;
}
