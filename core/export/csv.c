/* A cue sheet: one row for each place, the critical path first. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/table.h"
#include "core/export/cues.h"
#include "core/export/export.h"
#include "core/export/sheet.h"

static GBytes *render_csv(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwCues) cues = dw_cues_new(document, bundle, error);
    if (!cues)
        return NULL;
    const DwReport *report = cues->report;
    const char *const headings[] = {
        dw_cues_noun(cues), "order", "tension", "sound file", "gain", "sound", "id"};
    g_autofree int *order = dw_sheet_order_places(report);
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    for (int column = 0; column < DW_COUNT(headings); column++)
        dw_table_write_text(&writer, headings[column]);
    dw_table_end_row(&writer);
    for (int row = 0; row < report->place_count; row++) {
        const DwReportPlace *place = &report->places[order[row]];
        dw_table_write_text(&writer, place->title);
        if (place->step >= 0)
            dw_table_write_number(&writer, place->step + 1);
        else
            dw_table_write_text(&writer, NULL);
        dw_table_write_number(&writer, place->tension);
        dw_table_write_text(&writer, cues->files[order[row]]);
        dw_table_write_number(&writer, cues->gains[order[row]]);
        dw_table_write_text(&writer, place->sound);
        dw_table_write_number(&writer, place->id);
        dw_table_end_row(&writer);
    }
    /* Without a byte-order mark Excel reads UTF-8 as the local code page. */
    if (!g_str_is_ascii(writer.text->str))
        g_string_prepend(writer.text, "\xef\xbb\xbf");
    return g_bytes_new(writer.text->str, writer.text->len);
}

const DwExportFormat dw_csv_format = {.extension = "csv",
                                      .title = N_("CSV cue sheet"),
                                      .render_bundled = render_csv,
                                      .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
