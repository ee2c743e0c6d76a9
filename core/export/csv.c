/* A cue sheet: one row for each place, the critical path first. */
#include "core/export/csv.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/table.h"
#include "core/export/export.h"
#include "core/export/sheet.h"

static void write_value(DwTableWriter *writer, const json_t *row, const char *key) {
    const json_t *value = json_object_get(row, key);
    const bool off_the_path = g_str_equal(key, "order") && json_number_value(value) == 0;
    if (json_is_number(value) && !off_the_path)
        dw_table_write_number(writer, json_number_value(value));
    else
        dw_table_write_text(writer, json_string_value(value));
}

GBytes *dw_cue_sheet_print(const DwCues *cues, const json_t *rows, const char *const *more) {
    const char *noun = dw_cues_noun(cues);
    g_autofree char *name_key = g_strconcat(noun, "_name", NULL);
    const struct {
        const char *heading, *key;
    } columns[] = {{noun, name_key},
                   {"order", "order"},
                   {"tension", "tension"},
                   {"sound file", "sound_file"},
                   {"gain", "gain"},
                   {"sound", "sound"},
                   {"id", noun}};
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    for (int column = 0; column < DW_COUNT(columns); column++)
        dw_table_write_text(&writer, columns[column].heading);
    for (const char *const *key = more; *key; key++) {
        g_autofree char *heading = g_strdelimit(g_strdup(*key), "_", ' ');
        dw_table_write_text(&writer, heading);
    }
    dw_table_end_row(&writer);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        for (int column = 0; column < DW_COUNT(columns); column++)
            write_value(&writer, json_array_get(rows, row), columns[column].key);
        for (const char *const *key = more; *key; key++)
            write_value(&writer, json_array_get(rows, row), *key);
        dw_table_end_row(&writer);
    }
    /* Without a byte-order mark Excel reads UTF-8 as the local code page. */
    if (!g_str_is_ascii(writer.text->str))
        g_string_prepend(writer.text, "\xef\xbb\xbf");
    return g_bytes_new(writer.text->str, writer.text->len);
}

static GBytes *render_csv(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwCues) cues = dw_cues_new(document, bundle, error);
    if (!cues)
        return NULL;
    g_autofree int *order = dw_sheet_order_places(cues->report);
    g_autoptr(json_t) rows = json_array();
    for (int row = 0; row < cues->report->place_count; row++)
        json_array_append_new(rows, dw_cues_describe(cues, order[row]));
    return dw_cue_sheet_print(cues, rows, (const char *const[]){NULL});
}

const DwExportFormat dw_csv_format = {.extension = "csv",
                                      .title = N_("CSV cue sheet"),
                                      .render_bundled = render_csv,
                                      .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
