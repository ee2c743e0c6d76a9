#include "core/tension/frames/frame.h"
#include "core/tension/table.h"
#include "tests/fuzz/harness.h"

static DwTable *parse_text(const char *text, const char *name, DwTableCommas commas,
                           GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return dw_table_parse(bytes, name, commas, error);
}

/* Each input stands for one of a reader's options, so that a finding needs only its file. */
static guint choice_of(GBytes *bytes) {
    return (guint)g_bytes_get_size(bytes);
}

static void check_written_table(const DwTable *table, char separator) {
    g_auto(DwTableWriter) writer = dw_table_writer(separator);
    for (int row = 0; row < table->row_count; row++) {
        /* A first cell keeps an empty column from being trimmed, and the separator in sight. */
        dw_table_write_text(&writer, "row");
        for (int column = 0; column < table->rows[row].count; column++)
            dw_table_write_text(&writer, dw_table_cell(table, row, column));
        dw_table_end_row(&writer);
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTable) again =
        parse_text(writer.text->str, "saved", DW_TABLE_COMMAS_SEPARATE, &error);
    g_assert_no_error(error);
    g_assert_cmpint(again->row_count, ==, table->row_count);
    for (int row = 0; row < table->row_count; row++)
        for (int column = 0; column < table->rows[row].count; column++)
            g_assert_cmpstr(dw_table_cell(again, row, column + 1), ==,
                            dw_table_cell(table, row, column));
}

bool dw_fuzz_table(GBytes *bytes) {
    const guint choice = choice_of(bytes);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTable) table = dw_table_parse(bytes, "fuzz.csv", choice % 3, &error);
    if (!dw_fuzz_accepted(table, error))
        return false;
    if (table->column_count < DW_TABLE_MAX_COLUMNS)
        check_written_table(table, choice % 2 ? ',' : '\t');
    return true;
}

static void check_curve(const DwCurve *curve) {
    g_assert_true(dw_curve_check_count(curve->count, NULL));
    for (int i = 0; i < curve->count; i++)
        g_assert_true(dw_curve_check_value(curve->values[i], i, NULL));
}

bool dw_fuzz_curve(GBytes *bytes) {
    const guint choice = choice_of(bytes);
    g_autoptr(GError) error = NULL;
    DwCurve curve;
    DwCurve again;
    const bool read =
        dw_curve_from_table(bytes, "fuzz.csv", choice % 3, choice % 2, &curve, &error);
    if (!dw_fuzz_accepted(read, error))
        return false;
    check_curve(&curve);
    g_autofree char *text =
        dw_curve_to_table(&curve, dw_curve_layout_for(choice % 5 ? "saved.csv" : "saved.txt"));
    g_autoptr(GBytes) saved = dw_fuzz_bytes(text);
    dw_curve_from_table(saved, "saved", DW_TABLE_COMMAS_UNKNOWN, false, &again, &error);
    g_assert_no_error(error);
    g_assert_cmpint(again.count, ==, curve.count);
    for (int i = 0; i < curve.count; i++)
        g_assert_cmpfloat(again.values[i], ==, curve.values[i]);
    return true;
}

static bool read_typed_curve(const char *text) {
    g_autoptr(GError) error = NULL;
    DwCurve curve;
    const bool read = dw_curve_parse(text, &curve, &error);
    if (dw_fuzz_accepted(read, error))
        check_curve(&curve);
    return read;
}

static bool read_typed_frame(const char *text) {
    g_autoptr(GError) error = NULL;
    DwFrame frame;
    DwFrame again;
    const bool read = dw_frame_parse(text, &frame, &error);
    if (!dw_fuzz_accepted(read, error))
        return false;
    g_autofree char *name = dw_frame_name(frame);
    g_assert_true(dw_frame_parse(name, &again, NULL) && dw_frame_equal(frame, again));
    return true;
}

bool dw_fuzz_words(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *text = g_strndup(data ? data : "", size);
    const bool is_curve = read_typed_curve(text);
    return read_typed_frame(text) || is_curve;
}
