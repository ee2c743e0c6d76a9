#include "core/experiment/findings.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/table.h"

typedef struct {
    const char *text; /* NULL for a number */
    double number, error;
    int decimals;
    bool translatable;
} Cell;

struct DwFindings {
    const char *const *headings;
    int columns;
    const char **file_headings; /* for each column */
    bool *has_errors;           /* likewise */
    GArray *cells;
    GStringChunk *texts;
};

DwFindings *dw_findings_new(const char *const *headings) {
    g_assert(headings && headings[0]);
    DwFindings *findings = DW_NEW(DwFindings, 1);
    findings->headings = headings;
    findings->columns = (int)g_strv_length((char **)headings);
    findings->file_headings = g_memdup2(headings, (gsize)findings->columns * sizeof *headings);
    findings->has_errors = DW_NEW(bool, findings->columns);
    findings->cells = g_array_new(FALSE, FALSE, sizeof(Cell));
    findings->texts = g_string_chunk_new(256);
    return findings;
}

void dw_findings_free(DwFindings *findings) {
    g_free(findings->file_headings);
    g_free(findings->has_errors);
    g_array_unref(findings->cells);
    g_string_chunk_free(findings->texts);
    g_free(findings);
}

void dw_findings_name_in_files(DwFindings *findings, const char *heading, const char *name) {
    g_assert(g_strv_contains(findings->headings, heading));
    for (int column = 0; column < findings->columns; column++)
        if (g_str_equal(findings->headings[column], heading))
            findings->file_headings[column] = name;
}

static bool ends_with_whole_row(const DwFindings *findings) {
    return (int)findings->cells->len % findings->columns == 0;
}

static void add(DwFindings *findings, Cell cell) {
    g_array_append_val(findings->cells, cell);
}

void dw_findings_add_text(DwFindings *findings, const char *text) {
    add(findings, (Cell){g_string_chunk_insert_const(findings->texts, text), NAN, NAN});
}

void dw_findings_add_words(DwFindings *findings, const char *message) {
    add(findings, (Cell){message, NAN, NAN, .translatable = true});
}

void dw_findings_add_number(DwFindings *findings, double number, int decimals) {
    add(findings, (Cell){NULL, number, NAN, decimals});
}

void dw_findings_add_tally(DwFindings *findings, DwTally tally, int decimals) {
    findings->has_errors[(int)findings->cells->len % findings->columns] = true;
    add(findings, (Cell){NULL, dw_tally_mean(tally), dw_tally_error(tally), decimals});
}

static void write_value(DwTableWriter *writer, const char *text, double number) {
    if (isnan(number))
        dw_table_write_text(writer, text);
    else
        dw_table_write_number(writer, round(number * 1e6) / 1e6 + 0.0);
}

GBytes *dw_findings_to_csv(const DwFindings *findings) {
    g_assert(ends_with_whole_row(findings));
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    for (int column = 0; column < findings->columns; column++) {
        g_autofree char *name =
            g_strdelimit(g_ascii_strdown(findings->file_headings[column], -1), " -", '_');
        g_autofree char *error_name = g_strconcat(name, "_se", NULL);
        dw_table_write_text(&writer, name);
        if (findings->has_errors[column])
            dw_table_write_text(&writer, error_name);
    }
    for (int i = 0; i < (int)findings->cells->len; i++) {
        const Cell *cell = &g_array_index(findings->cells, Cell, i);
        if (i % findings->columns == 0)
            dw_table_end_row(&writer);
        write_value(&writer, cell->text, cell->number);
        if (findings->has_errors[i % findings->columns])
            write_value(&writer, NULL, cell->error);
    }
    dw_table_end_row(&writer);
    return g_bytes_new(writer.text->str, writer.text->len);
}

static char *show(const Cell *cell) {
    if (cell->translatable)
        return g_strdup(_(cell->text));
    if (isnan(cell->number))
        return g_strdup(cell->text ? cell->text : "–");
    if (isnan(cell->error))
        return g_strdup_printf("%.*f", cell->decimals, cell->number);
    return g_strdup_printf("%.*f ±%.*f", cell->decimals, cell->number, cell->decimals, cell->error);
}

void dw_findings_print(const DwFindings *findings, GString *text) {
    g_assert(ends_with_whole_row(findings));
    const int columns = findings->columns;
    g_autoptr(GPtrArray) shown = g_ptr_array_new_with_free_func(g_free);
    for (int column = 0; column < columns; column++)
        g_ptr_array_add(shown, g_strdup(_(findings->headings[column])));
    for (guint i = 0; i < findings->cells->len; i++)
        g_ptr_array_add(shown, show(&g_array_index(findings->cells, Cell, i)));
    g_autofree int *widths = DW_NEW(int, columns);
    for (int i = 0; i < (int)shown->len; i++)
        widths[i % columns] = MAX(widths[i % columns], (int)g_utf8_strlen(shown->pdata[i], -1));
    for (int i = 0; i < (int)shown->len; i++) {
        const int column = i % columns,
                  gap = widths[column] - (int)g_utf8_strlen(shown->pdata[i], -1);
        const bool words =
            findings->cells->len && g_array_index(findings->cells, Cell, column).text;
        g_string_append_printf(text, "%*s%s%*s  ", words ? 0 : gap, "", (char *)shown->pdata[i],
                               words ? gap : 0, "");
        if (column == columns - 1)
            g_string_append_c(g_string_truncate(text, strlen(g_strchomp(text->str))), '\n');
    }
}
