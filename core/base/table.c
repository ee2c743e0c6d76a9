/* Splits text into rows and cells. */
#include "core/base/table_scan.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

enum {
    SAMPLE_ROWS = 200 /* how many are looked at to find the separator */
};

typedef struct {
    const char *name, *at;
    int line;
    char separator;
    bool all_hashed; /* every line starts with "#", so they cannot all be comments */
} Scanner;

static char *finish_cell(GString *cell) {
    const char *text = dw_text_trim(cell->str);
    return g_strdup(text + (*text == '\'' && dw_table_needs_guard(text)));
}

/* The fence round a table that was copied from Markdown. */
static bool at_fence(const Scanner *scanner) {
    return strncmp(scanner->at, "```", 3) == 0;
}

/* What says nothing of the separator, as it may be prose. A header that starts "#," does. */
static bool at_comment(const Scanner *scanner) {
    return at_fence(scanner) || (*scanner->at == '#' && !scanner->all_hashed &&
                                 (!scanner->at[1] || !strchr(",;|", scanner->at[1])));
}

static bool at_row_end(const Scanner *scanner) {
    return !*scanner->at || *scanner->at == '\n';
}

static bool at_cell_end(const Scanner *scanner) {
    return at_row_end(scanner) || *scanner->at == scanner->separator ||
           (scanner->separator == ' ' && *scanner->at == '\t');
}

static void skip_spaces(Scanner *scanner) {
    scanner->at += strspn(scanner->at, scanner->separator == '\t' ? " " : " \t");
}

static bool scan_quoted(Scanner *scanner, GString *cell, GError **error) {
    const int first_line = scanner->line;
    for (scanner->at++; *scanner->at; scanner->at++) {
        if (*scanner->at == '"' && *++scanner->at != '"')
            return true;
        scanner->line += *scanner->at == '\n';
        g_string_append_c(cell, *scanner->at);
    }
    return DW_FAIL(error, DW_ERROR_INPUT, _("%s:%d: a quotation mark is opened and never closed"),
                   scanner->name, first_line);
}

static bool scan_cells(Scanner *scanner, GPtrArray *cells, GError **error) {
    g_autoptr(GString) cell = g_string_new(NULL);
    while (!at_row_end(scanner)) {
        if (cells->len == DW_TABLE_MAX_COLUMNS)
            return DW_FAIL(error, DW_ERROR_LIMIT, _("%s:%d: a table can have at most %d columns"),
                           scanner->name, scanner->line, DW_TABLE_MAX_COLUMNS);
        g_string_truncate(cell, 0);
        if (*scanner->at == '"' && !scan_quoted(scanner, cell, error))
            return false;
        while (!at_cell_end(scanner))
            g_string_append_c(cell, *scanner->at++);
        g_ptr_array_add(cells, finish_cell(cell));
        scanner->at += !at_row_end(scanner);
        skip_spaces(scanner);
    }
    return true;
}

/* Reads one row. A line that may be a comment ends with the line, whatever quotes it opens. */
static bool scan_row(Scanner *scanner, GPtrArray *cells, GError **error) {
    if (*scanner->at == '#' || at_fence(scanner)) {
        g_autofree char *text = g_strndup(scanner->at, strcspn(scanner->at, "\n"));
        Scanner line = {scanner->name, text, scanner->line, scanner->separator};
        const bool whole = at_fence(scanner) || scan_cells(&line, cells, NULL);
        if (!whole)
            g_ptr_array_set_size(cells, 0);
        if (whole || !g_ascii_isdigit(text[1]))
            scanner->at += strlen(text);
    }
    if (!scan_cells(scanner, cells, error))
        return false;
    scanner->at += *scanner->at == '\n';
    scanner->line++;
    return true;
}

/* An empty cell, or the rule under a Markdown table's header. */
static bool is_filler(const char *cell, char separator) {
    return !*cell || (separator == '|' && strstr(cell, "--") && !cell[strspn(cell, "-:+")]);
}

static bool scan_rows(Scanner scanner, DwTable *table, GError **error) {
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(DwScannedRow));
    bool fine = true, after_blank = false;
    int total = 0;
    while (fine && *scanner.at) {
        g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
        const int line = scanner.line;
        skip_spaces(&scanner);
        const char *hashed = *scanner.at == '#' ? scanner.at : NULL;
        fine = scan_row(&scanner, cells, error);
        while (cells->len > 0 && is_filler(cells->pdata[cells->len - 1], scanner.separator))
            g_ptr_array_remove_index(cells, cells->len - 1);
        if (!fine || cells->len == 0) {
            after_blank = true;
            continue;
        }
        const int count = (int)cells->len;
        g_ptr_array_add(cells, NULL);
        const DwScannedRow row = {
            {line, count, (char **)g_ptr_array_steal(cells, NULL), after_blank}, hashed};
        after_blank = false;
        g_array_append_val(rows, row);
        total += count;
        if (rows->len > DW_TABLE_MAX_ROWS || total > DW_TABLE_MAX_CELLS)
            fine = DW_FAIL(error, DW_ERROR_LIMIT,
                           _("%s:%d: a table can have at most %d rows and %d cells"), scanner.name,
                           line, DW_TABLE_MAX_ROWS, DW_TABLE_MAX_CELLS);
    }
    table->separator = scanner.separator;
    dw_table_take_rows(table, (DwScannedRow *)(void *)rows->data, (int)rows->len);
    return fine;
}

/* Whether the row at `scanner->at` has `separator` outside quotes. Moves to the next row. */
static bool row_has(Scanner *scanner, char separator) {
    bool found = false;
    for (char previous = ' '; !at_row_end(scanner); previous = *scanner->at++) {
        const char *close = *scanner->at == '"' && strchr("\t;|, \"", previous)
                                ? strchr(scanner->at + 1, '"')
                                : NULL;
        if (close)
            scanner->at = close;
        found = found || *scanner->at == separator;
    }
    return found;
}

/* How well a separator explains the first rows: 0 if it seems to be only in a title. */
static int separator_score(Scanner scanner, char separator) {
    int rows = 0, split = 0;
    bool last_split = false;
    while (rows < SAMPLE_ROWS && *(scanner.at += strspn(scanner.at, " \t\n"))) {
        if (at_comment(&scanner)) {
            scanner.at += strcspn(scanner.at, "\n");
            continue;
        }
        last_split = row_has(&scanner, separator);
        split += last_split;
        rows++;
    }
    return last_split || 2 * split >= rows ? split : 0;
}

/* The first line, if every line with a comma matches `pattern`; otherwise 0. */
static int commas_only_in(Scanner scanner, const char *pattern) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    int first = 0;
    for (; *scanner.at; scanner.line++) {
        const size_t length = strcspn(scanner.at, "\n");
        if (!at_comment(&scanner) && memchr(scanner.at, ',', length)) {
            if (!g_regex_match_full(regex, scanner.at, (gssize)length, 0, 0, NULL, NULL))
                return 0;
            first = first ? first : scanner.line;
        }
        scanner.at += length + (scanner.at[length] == '\n');
    }
    return first;
}

/* Takes Excel's "sep=;" line, if there is one. */
static bool take_declared_separator(Scanner *scanner) {
    const char *at = scanner->at + (*scanner->at == '"');
    if (g_ascii_strncasecmp(at, "sep=", 4) != 0 || !at[4] || !strchr(",;\t|: ", at[4]))
        return false;
    scanner->separator = at[4];
    scanner->at += strcspn(scanner->at, "\n");
    return true;
}

static bool find_separator(Scanner *scanner, DwTableCommas commas, GError **error) {
    if (take_declared_separator(scanner))
        return true;
    scanner->all_hashed = !dw_text_matches(scanner->at, "(?m)^[ \\t]*+[^#\\n]");
    int best = 0;
    /* The comma comes last, and loses a tie: it is the one that also appears inside numbers. */
    for (const char *candidate = "\t;|,"; *candidate; candidate++) {
        const int score = separator_score(*scanner, *candidate);
        if (score > best) {
            best = score;
            scanner->separator = *candidate;
        }
    }
    if (scanner->separator != ',')
        return true;
    const int line = commas_only_in(*scanner, "^\\s*[-+]?\\d+,\\d+\\s*$");
    if (line && commas == DW_TABLE_COMMAS_UNKNOWN)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("%s:%d: the comma could be a decimal mark or could separate two columns; "
                         "write decimals with a point, or put “sep=,” on the first line"),
                       scanner->name, line);
    if (line ? commas == DW_TABLE_COMMAS_DECIMAL
             : commas_only_in(*scanner, "^\\s*(?:[-+]?\\d++(?:,\\d++)?+(?:\\s++|$))++$") > 0)
        scanner->separator = ' ';
    return true;
}

static void drop_leading_columns(DwTable *table) {
    int empty = DW_TABLE_MAX_COLUMNS;
    for (int row = 0; row < table->row_count; row++)
        for (int column = 0; column < empty; column++)
            if (*table->rows[row].cells[column])
                empty = column;
    for (int i = 0; i < table->row_count; i++) {
        DwTableRow *row = &table->rows[i];
        for (int column = 0; column < empty; column++)
            g_free(row->cells[column]);
        row->count -= empty;
        DW_MOVE(row->cells, row->cells + empty, row->count + 1);
        table->column_count = MAX(table->column_count, row->count);
    }
}

DwTable *dw_table_parse(GBytes *bytes, const char *name, DwTableCommas commas, GError **error) {
    g_assert(bytes && name);
    if (!dw_table_check_format(bytes, name, error))
        return NULL;
    if (g_bytes_get_size(bytes) > DW_TABLE_MAX_BYTES) {
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT, _("%s: a table can be at most %d MiB"), name,
                    DW_TABLE_MAX_BYTES >> 20);
        return NULL;
    }
    g_autofree char *text = dw_text_decode(bytes, name, error);
    if (!text)
        return NULL;
    g_autoptr(DwTable) table = DW_NEW(DwTable, 1);
    table->name = g_strdup(name);
    Scanner scanner = {name, text, 1, ' '};
    if (!find_separator(&scanner, commas, error) || !scan_rows(scanner, table, error))
        return NULL;
    drop_leading_columns(table);
    return g_steal_pointer(&table);
}

DwTable *dw_table_load(const char *path, DwTableCommas commas, GError **error) {
    g_autoptr(GBytes) bytes = dw_table_read_file(path, DW_TABLE_MAX_BYTES, error);
    g_autofree char *name = g_filename_display_name(path);
    return bytes ? dw_table_parse(bytes, name, commas, error) : NULL;
}

void dw_table_free(DwTable *table) {
    if (!table)
        return;
    for (int row = 0; row < table->row_count; row++)
        g_strfreev(table->rows[row].cells);
    g_strfreev(table->last_comment.cells);
    g_free(table->rows);
    g_free(table->name);
    g_free(table);
}
