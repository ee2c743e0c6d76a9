/* What the cells of a table say. */
#include "core/base/table.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/base/text.h"

const char *dw_table_cell(const DwTable *table, int row, int column) {
    g_assert(row >= 0 && row < table->row_count);
    return column >= 0 && column < table->rows[row].count ? table->rows[row].cells[column] : "";
}

int dw_table_find_column(const DwTable *table, int row, const char *const *names) {
    const int count = (int)g_strv_length((char **)names);
    for (int column = 0; column < table->rows[row].count; column++)
        if (dw_text_choose(table->rows[row].cells[column], names, count, NULL) >= 0)
            return column;
    return -1;
}

bool dw_table_number(const DwTable *table, int row, int column, double *out, GError **error) {
    const char *cell = dw_table_cell(table, row, column);
    g_autofree char *plain =
        g_str_has_prefix(cell, "−") ? g_strconcat("-", cell + strlen("−"), NULL) : g_strdup(cell);
    if (table->separator != ';' && strchr(plain, ',') &&
        g_regex_match_simple("^[-+]?[1-9]\\d{0,2},\\d{3}$", plain, 0, 0))
        return DW_TABLE_FAIL(table, row, error,
                             _("the comma in “%s” could mark decimals or thousands; write it with "
                               "a point, or with no mark"),
                             cell);
    if (!*cell)
        return DW_TABLE_FAIL(table, row, error, _("a number is missing in column %d"), column + 1);
    return dw_text_to_number(plain, out) ||
           DW_TABLE_FAIL(table, row, error, _("“%s” is not a number"), cell);
}

void dw_table_report(const DwTable *table, int row, GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = dw_text_one_line(message);
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT, "%s:%d: %s", table->name, table->rows[row].line,
                line);
}

void dw_table_note(const DwTable *table, int row, const char *format, ...) {
    g_assert(row >= 0 && row < table->row_count);
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    dw_note("%s:%d: %s", table->name, table->rows[row].line, message);
}

void dw_table_note_row(const DwTable *table, int row) {
    g_assert(row >= 0 && row < table->row_count);
    g_autofree char *cells = g_strjoinv(", ", table->rows[row].cells);
    g_autofree char *shown = dw_text_excerpt(cells);
    dw_table_note(table, row, _("the row “%s” was passed over"), shown);
}

bool dw_table_is_error(const char *cell) {
    /* Spreadsheets translate these, but keep their form: capitals, and most often a final mark. */
    return (*cell == '#' || *cell == 'E') &&
           dw_text_matches(cell,
                           "(?-i)^(#[¡¿]?[\\p{Lu}][\\p{Lu}_/.0]+[!?]|#(?i:N/?[AVDB]|N\\.[AD]\\.?|"
                           "Н/Д|GETTING_DATA|DIV/0!?|REF!|VALUE!|NAME\\?|NUM!)|Err:\\d+)$");
}

bool dw_table_is_summary(const char *label) {
#define SUMMARY                                                                                    \
    "((sub-?)?totals?|sum|average|avg\\.?|median|st(andar)?d\\.? ?dev(iation)?|"                   \
    "(gesamt|zwischen)?summe|gesamt(ergebnis)?|mittelwert|durchschnitt|(sous-)?total( général| " \
    "general)?|somme|moyenne|suma|promedio|totale)"
    /* "Act 1 Total" and "Average tension" are, but not "Total Darkness" or "Golden Mean". */
    return dw_text_matches(label, "(^|\\s)" SUMMARY "\\s*:?$|^(overall )?(" SUMMARY
                                  "|mean)(\\s*([:(\\d]|[-–] |$)|"
                                  " (for|all|per|acts?|floor|level|part|chapter|rooms?|tension|of "
                                  "tension|fear|score|value)\\b)");
#undef SUMMARY
}
