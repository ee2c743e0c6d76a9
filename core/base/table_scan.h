#pragma once

#include "core/base/table.h"

/* Shared by the files that read and write tables. */

/* Whether a cell is written with an apostrophe before it, as a formula or a comment would be. */
bool dw_table_needs_guard(const char *text);

/* A row as it was scanned, before comments are told from data. */
typedef struct {
    DwTableRow row;
    const char *hashed; /* its place in the text if it starts with an unquoted "#"; else NULL */
} DwScannedRow;

/* Fills `table` with the rows that are data, taking their cells, and frees those of the comments.
 */
void dw_table_take_rows(DwTable *table, DwScannedRow *scanned, int count);

/* Fails, saying what to do, if `bytes` are a workbook or a formatted document rather than text. */
bool dw_table_check_format(GBytes *bytes, const char *name, GError **error);
