#pragma once

#include "core/base/table.h"
#include "core/tension/curve.h"

/* Curves in spreadsheets and plain lists of numbers. */

enum {
    DW_CURVE_MAX_FILE_BYTES = 1 << 20
};

/* Finds a curve in a table: a row or a column, with or without a header, room names or room
 * numbers. Values off the scale, and percentages, fail with DW_ERROR_RANGE unless `rescale` brings
 * them to 0 to 3. Lines such as "1,5" that `commas` does not settle, nor sense, fail with
 * DW_ERROR_IMPOSSIBLE. Whatever is passed over, and could have been data, gets a note. */
bool dw_curve_from_table(GBytes *bytes, const char *name, DwTableCommas commas, bool rescale,
                         DwCurve *out, GError **error);
bool dw_curve_load(const char *path, DwTableCommas commas, bool rescale, DwCurve *out,
                   GError **error);

typedef struct {
    char separator; /* ',' or '\t' */
    bool as_row;
    bool header;
    bool names; /* of the points, or their numbers if none has a name */
} DwCurveLayout;

/* By the extension: .csv and .tsv are a column with a header and names; anything else, plain
 * numbers. */
DwCurveLayout dw_curve_layout_for(const char *path);

char *dw_curve_to_table(const DwCurve *curve, DwCurveLayout layout);
bool dw_curve_save(const DwCurve *curve, DwCurveLayout layout, const char *path, GError **error);
