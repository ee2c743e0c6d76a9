#pragma once

#include "core/base/table.h"

/* Shared by the files that read a curve from a table. */

enum {
    DW_SHEET_MOST_SERIES = 64 /* that are searched for a heading or for names */
};

/* A table seen so that the curve runs down it: a "series" is a column, or in a turned table a row.
 */
typedef struct {
    const DwTable *table;
    bool turned;
    int series_count, length;
} DwCurveSheet;

DwCurveSheet dw_curve_sheet(const DwTable *table, bool turned);

/* "" outside the sheet. */
const char *dw_curve_sheet_cell(const DwCurveSheet *sheet, int series, int position);

/* The table's row that holds a cell. */
int dw_curve_sheet_row(const DwCurveSheet *sheet, int series, int position);

int dw_curve_sheet_count_numbers(const DwCurveSheet *sheet, int series);

/* Whether a series is headed as the rooms' numbers, or counts up from 0 or 1. */
bool dw_curve_sheet_numbers_rooms(const DwCurveSheet *sheet, int series);

/* Reads a number, which may be a percentage. `value` may be NULL. */
bool dw_curve_cell_number(const char *cell, double *value);

/* Where a curve is in its table. */
typedef struct {
    DwCurveSheet sheet;
    int series;
    int heading;  /* the position of the headings, or -1 */
    int first;    /* the position of the first point */
    bool percent; /* a row of units says so */
} DwCurvePlace;

/* Finds the series that is the curve, with a note wherever another could have been meant. */
bool dw_curve_find_place(DwTable *table, DwCurvePlace *place, GError **error);
