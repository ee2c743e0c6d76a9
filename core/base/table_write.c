#include "core/base/table_scan.h"

#include "core/base/file.h"
#include "core/base/text.h"

#include <string.h>

/* Formulas start with the first four, and comments with the others. */
static const char GUARDED[] = "=+-@#`";

bool dw_table_needs_guard(const char *text) {
    const char first = text[strspn(text, "' \t\n")];
    return first && strchr(GUARDED, first);
}

DwTableWriter dw_table_writer(char separator) {
    g_assert(separator == ',' || separator == '\t');
    return (DwTableWriter){g_string_new(NULL), separator, false};
}

void dw_table_writer_clear(DwTableWriter *writer) {
    g_string_free(g_steal_pointer(&writer->text), TRUE);
}

static void start_cell(DwTableWriter *writer) {
    if (writer->in_row)
        g_string_append_c(writer->text, writer->separator);
    writer->in_row = true;
}

void dw_table_write_text(DwTableWriter *writer, const char *text) {
    g_autoptr(GString) cell = g_string_new(text);
    g_string_replace(cell, "\"", "\"\"", 0);
    /* Every separator is quoted, so that none can be mistaken for the one in use. */
    const char *quote = strpbrk(cell->str, "\"\r\n\t,;| ") ? "\"" : "";
    start_cell(writer);
    g_string_append_printf(writer->text, "%s%s%s%s", quote,
                           dw_table_needs_guard(cell->str) ? "'" : "", cell->str, quote);
}

void dw_table_write_number(DwTableWriter *writer, double number) {
    start_cell(writer);
    dw_text_append_number(writer->text, number);
}

void dw_table_end_row(DwTableWriter *writer) {
    g_string_append_c(writer->text, '\n');
    writer->in_row = false;
}

bool dw_table_save(const DwTableWriter *writer, const char *path, GError **error) {
    const char *text = writer->text->str;
    g_autofree char *marked = g_strconcat(g_str_is_ascii(text) ? "" : "\xef\xbb\xbf", text, NULL);
    return dw_file_write(path, marked, strlen(marked), error);
}
