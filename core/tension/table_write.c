#include "core/tension/table.h"

DwCurveLayout dw_curve_layout_for(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    const bool tabs = g_str_has_suffix(lower, ".tsv");
    const bool labelled = tabs || g_str_has_suffix(lower, ".csv");
    return (DwCurveLayout){tabs ? '\t' : ',', false, labelled, labelled};
}

/* Point -1 is the header, which like the rest of a file is never translated. */
static void write_cell(DwTableWriter *writer, const DwCurve *curve, int point, bool name,
                       bool any_named) {
    if (point < 0)
        dw_table_write_text(writer, name ? "Room" : "Tension");
    else if (name && any_named)
        dw_table_write_text(writer, curve->names[point]);
    else
        dw_table_write_number(writer, name ? point + 1 : curve->values[point]);
}

static DwTableWriter write_curve(const DwCurve *curve, DwCurveLayout layout) {
    DwTableWriter writer = dw_table_writer(layout.separator);
    bool any_named = false;
    for (int point = 0; point < curve->count; point++)
        any_named |= curve->names[point] != NULL;
    const int points = curve->count + layout.header;
    const int series = 1 + layout.names;
    for (int line = 0; line < (layout.as_row ? series : points); line++) {
        for (int cell = 0; cell < (layout.as_row ? points : series); cell++)
            write_cell(&writer, curve, (layout.as_row ? cell : line) - layout.header,
                       layout.names && (layout.as_row ? line : cell) == 0, any_named);
        dw_table_end_row(&writer);
    }
    return writer;
}

char *dw_curve_to_table(const DwCurve *curve, DwCurveLayout layout) {
    g_assert(curve->count <= DW_CURVE_MAX_POINTS);
    g_auto(DwTableWriter) writer = write_curve(curve, layout);
    return g_strdup(writer.text->str);
}

bool dw_curve_save(const DwCurve *curve, DwCurveLayout layout, const char *path, GError **error) {
    g_auto(DwTableWriter) writer = write_curve(curve, layout);
    return dw_table_save(&writer, path, error);
}
