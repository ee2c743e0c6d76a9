#pragma once

#include "core/base/error.h"

enum {
    DW_TABLE_MAX_BYTES = 16 << 20,
    DW_TABLE_MAX_ROWS = 200000,
    DW_TABLE_MAX_COLUMNS = 4096,
    DW_TABLE_MAX_CELLS = 2000000,
};

/* What to make of a text whose only commas are in lines such as "1,5". */
typedef enum {
    DW_TABLE_COMMAS_UNKNOWN,  /* fail with DW_ERROR_IMPOSSIBLE, so that the caller can ask */
    DW_TABLE_COMMAS_DECIMAL,  /* one column: 1.5 */
    DW_TABLE_COMMAS_SEPARATE, /* two columns: 1 and 5 */
} DwTableCommas;

typedef struct {
    int line;  /* where the row starts in the text, from 1 */
    int count; /* up to the last cell that is not empty; at least 1 */
    char **cells;
    bool after_blank; /* an empty row lay above it */
} DwTableRow;

/* Rows of trimmed UTF-8 cells. Blank rows, comments and empty outer columns are gone; titles and
 * headers are rows like any other. */
typedef struct {
    char *name;     /* begins every error message */
    char separator; /* ' ' for runs of white space, also when there is only one column */
    int row_count, column_count;
    DwTableRow *rows;
    DwTableRow last_comment; /* above the rows, without its "#"; it may have no cells */
} DwTable;

/* Each reads CSV, TSV and their relatives, or fails with "NAME:LINE: reason". A line that starts
 * with "#" and could be a row or a comment gets a note. */
DwTable *dw_table_parse(GBytes *bytes, const char *name, DwTableCommas commas, GError **error);
DwTable *dw_table_load(const char *path, DwTableCommas commas, GError **error);
void dw_table_free(DwTable *table);

/* As dw_file_read(), but a workbook that it refuses is called one. */
GBytes *dw_table_read_file(const char *path, gsize limit, GError **error);

/* Whether `search` finds a header: in the rows or, failing that, with the comment above them as a
 * first row, which then stays, with a note. */
typedef bool (*DwHeaderSearch)(const DwTable *table, void *data);
bool dw_table_find_header(DwTable *table, DwHeaderSearch search, void *data);

/* A cell's text: "" for a column that the row does not have, such as -1. */
const char *dw_table_cell(const DwTable *table, int row, int column);

/* The first column of `row` that holds one of the NULL-terminated `names`, ignoring case, spaces,
 * hyphens and underscores; otherwise -1. */
int dw_table_find_column(const DwTable *table, int row, const char *const *names);

/* Reads a cell as a number with a decimal point or comma. "1,234" could also be a whole number,
 * and is refused unless semicolons separate the cells, as they do where commas are decimal. */
bool dw_table_number(const DwTable *table, int row, int column, double *out, GError **error);

/* Sets `error` to DW_ERROR_INPUT with "NAME:LINE: message" for a row. */
void dw_table_report(const DwTable *table, int row, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
#define DW_TABLE_FAIL(...) (dw_table_report(__VA_ARGS__), false)

/* Makes the note "NAME:LINE: message" about a row. */
void dw_table_note(const DwTable *table, int row, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Notes that a row was passed over, quoting it. */
void dw_table_note_row(const DwTable *table, int row);

/* Whether a cell holds a spreadsheet's error, such as "#N/A" or "#DIV/0!". */
bool dw_table_is_error(const char *cell);

/* Whether a row with this label sums up others: "Grand Total", "Act 1 subtotal", "Average". */
bool dw_table_is_summary(const char *label);

/* Builds CSV or TSV in `text`, cell by cell. */
typedef struct {
    GString *text;
    char separator;
    bool in_row;
} DwTableWriter;

/* `separator` is ',' or '\t'. Use as `g_auto(DwTableWriter) writer = dw_table_writer(',');`. */
DwTableWriter dw_table_writer(char separator);
void dw_table_writer_clear(DwTableWriter *writer);

/* Adds a cell of text; NULL is empty. What a spreadsheet would run as a formula is led by an
 * apostrophe, which the reader removes. */
void dw_table_write_text(DwTableWriter *writer, const char *text);

/* Adds a number that reads back exactly, whatever the locale. */
void dw_table_write_number(DwTableWriter *writer, double number);

/* Ends the row; the next cell starts another. */
void dw_table_end_row(DwTableWriter *writer);

/* Replaces a file in one step. Text beyond ASCII gets the byte-order mark that Excel needs. */
bool dw_table_save(const DwTableWriter *writer, const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwTable, dw_table_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwTableWriter, dw_table_writer_clear)
