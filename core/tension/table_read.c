/* Reads the points of a curve, once its place in a table is known. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/tension/table.h"
#include "core/tension/table_sheet.h"

#include <math.h>

enum {
    LONGEST_ROOM_NAME = 30 /* that a lone last cell can be, rather than a remark */
};

/* The rows, or in a turned table the columns, that are points. */
typedef struct {
    DwCurvePlace place;
    int names; /* their series, or -1 */
    int count; /* may be more than `positions` holds */
    int positions[DW_CURVE_MAX_POINTS];
    double low, high, sum; /* of the values so far */
} Points;

static const char *cell_of(const Points *points, int series, int position) {
    return dw_curve_sheet_cell(&points->place.sheet, series, position);
}

static const char *value_at(const Points *points, int position) {
    return cell_of(points, points->place.series, position);
}

static int row_at(const Points *points, int position) {
    return dw_curve_sheet_row(&points->place.sheet, points->place.series, position);
}

static const char *label_at(const Points *points, int position) {
    const char *name = cell_of(points, points->names, position);
    return *name || points->place.series == 0 ? name : cell_of(points, 0, position);
}

/* The series with a heading that says so, or else the first that is mostly words; -1 if none. */
static int find_names(const Points *points, int end) {
    const DwCurvePlace *place = &points->place;
    int wordy = -1;
    for (int series = 0; series < MIN(place->sheet.series_count, DW_SHEET_MOST_SERIES); series++) {
        int words = 0, count = 0;
        for (int position = place->first; position < end; position++) {
            if (position - place->first > 2 * DW_CURVE_MAX_POINTS)
                break;
            const char *cell = cell_of(points, series, position);
            if (dw_table_is_summary(cell) || dw_table_is_summary(cell_of(points, 0, position)))
                continue;
            words += *cell && !dw_curve_cell_number(cell, NULL);
            count++;
        }
        const char *heading = cell_of(points, series, place->heading);
        if (series != place->series && words > 0 &&
            dw_text_matches(heading, "^(room|(room[ _-]?)?name)s?$"))
            return series;
        if (series != place->series && wordy < 0 && 2 * words > count &&
            !dw_text_matches(heading, "^(note|comment|remark|sound)"))
            wordy = series;
    }
    return wordy;
}

/* A last line with words but no value may be a room that lacks one; only a lone remark is not. */
static int find_end(const Points *points) {
    const DwCurveSheet *sheet = &points->place.sheet;
    int end = sheet->length;
    while (end > points->place.first && !*value_at(points, end - 1) &&
           (sheet->turned || (sheet->table->rows[end - 1].count == 1 &&
                              g_utf8_strlen(cell_of(points, 0, end - 1), -1) > LONGEST_ROOM_NAME)))
        end--;
    return end;
}

/* "Min" and "Max" could name points, so their values must bear them out. */
static bool is_summary(const Points *points, int position) {
    const char *label = label_at(points, position);
    double value = 0;
    if (dw_table_is_summary(label) ||
        (points->place.series > 0 && dw_table_is_summary(cell_of(points, 0, position))))
        return true;
    return points->count >= 2 && dw_curve_cell_number(value_at(points, position), &value) &&
           ((value == points->low && dw_text_matches(label, "^(min(imum)?|lowest)\\.?:?$")) ||
            (value == points->high && dw_text_matches(label, "^(max(imum)?|highest)\\.?:?$")) ||
            (value == points->count && dw_text_matches(label, "^(count|n):?$")));
}

/* A last point that is the sum or the mean of the others, and is not named as they are. */
static bool could_be_summary(const Points *points, int position) {
    static const double rounding = 0.006;
    const char *label = label_at(points, position);
    double value = 0;
    return points->count >= 2 && dw_curve_cell_number(value_at(points, position), &value) &&
           (fabs(value - points->sum) < rounding ||
            fabs(value - points->sum / points->count) < rounding) &&
           (*label
                ? dw_text_matches(label, "\\b(total|sum|average|mean)\\b|^(all|overall|result|Σ)$")
                : *label_at(points, position - 1) && *label_at(points, points->place.first));
}

static void note_passed_over(const Points *points, int position) {
    g_autofree char *label = dw_text_excerpt(label_at(points, position));
    if (!points->place.sheet.turned)
        dw_table_note_row(points->place.sheet.table, position);
    else if (*label)
        dw_table_note(points->place.sheet.table, row_at(points, position),
                      _("the column “%s” was passed over"), label);
}

static void add_point(Points *points, int position) {
    double value = 0;
    dw_curve_cell_number(value_at(points, position), &value);
    points->low = points->count ? MIN(points->low, value) : value;
    points->high = points->count ? MAX(points->high, value) : value;
    points->sum += value;
    if (points->count < DW_CURVE_MAX_POINTS)
        points->positions[points->count] = position;
    points->count++;
}

static void find_points(Points *points) {
    const DwCurveSheet *sheet = &points->place.sheet;
    const int end = find_end(points);
    points->names = find_names(points, end);
    for (int position = points->place.first; position < sheet->length; position++) {
        if (position >= end || is_summary(points, position)) {
            note_passed_over(points, position);
            continue;
        }
        if (position == end - 1 && could_be_summary(points, position))
            dw_table_note(sheet->table, row_at(points, position), "%s",
                          _("the last value was read as a point, though it could be a total or "
                            "an average of the others"));
        add_point(points, position);
    }
}

/* In a lone column, an empty cell is saved as an empty line. Double spacing is no such gap. */
static void note_gaps(const Points *points) {
    const DwTable *table = points->place.sheet.table;
    if (table->column_count > 1)
        return;
    int gaps = 0;
    for (int i = 1; i < points->count; i++)
        gaps += table->rows[points->positions[i]].after_blank;
    for (int i = 1; i < points->count && (gaps < points->count - 1 || gaps == 1); i++)
        if (table->rows[points->positions[i]].after_blank)
            dw_table_note(table, points->positions[i],
                          _("the empty line above was passed over, so this is point %d"), i + 1);
}

static bool read_value(const Points *points, int point, double *value, bool *percent,
                       GError **error) {
    const DwCurveSheet *sheet = &points->place.sheet;
    const int position = points->positions[point];
    const char *cell = value_at(points, position);
    const int row = row_at(points, position);
    *percent |= g_str_has_suffix(cell, "%");
    if (!*cell)
        return DW_TABLE_FAIL(sheet->table, row, error, _("point %d has no value"), point + 1);
    if (g_str_has_suffix(cell, "%") && dw_curve_cell_number(cell, value))
        return true;
    return dw_table_number(sheet->table, row, sheet->turned ? position : points->place.series,
                           value, error);
}

static bool settle_range(const Points *points, DwCurve *curve, bool percent, bool rescale,
                         GError **error) {
    double low = 0;
    double high = percent ? 100 : 0;
    int stray = percent ? 0 : -1;
    for (int i = 0; i < curve->count; i++) {
        low = MIN(low, curve->values[i]);
        high = MAX(high, curve->values[i]);
        stray = stray < 0 && !dw_curve_check_value(curve->values[i], i, NULL) ? i : stray;
    }
    if (stray >= 0 && !rescale) {
        const DwTable *table = points->place.sheet.table;
        const int position = points->positions[stray];
        return DW_FAIL(error, DW_ERROR_RANGE,
                       _("%s:%d: “%s” is not a tension, which runs from 0 to %d; rescaling would "
                         "make %g to %g run from 0 to %d"),
                       table->name, table->rows[row_at(points, position)].line,
                       value_at(points, position), DW_CURVE_MAX_VALUE, low, high,
                       DW_CURVE_USUAL_TOP);
    }
    for (int i = 0; rescale && high > low && i < curve->count; i++)
        curve->values[i] = dw_curve_tidy((curve->values[i] / 2 - low / 2) / (high / 2 - low / 2) *
                                         DW_CURVE_USUAL_TOP);
    return true;
}

static bool read_curve(DwTable *table, bool rescale, DwCurve *out, GError **error) {
    Points points = {0};
    if (!dw_curve_find_place(table, &points.place, error))
        return false;
    find_points(&points);
    DwCurve curve = {.count = points.count};
    g_autoptr(GError) fault = NULL;
    if (!dw_curve_check_count(curve.count, &fault))
        return DW_TABLE_FAIL(table, 0, error, "%s", fault->message);
    note_gaps(&points);
    bool percent = points.place.percent;
    for (int i = 0; i < curve.count; i++) {
        if (!read_value(&points, i, &curve.values[i], &percent, error))
            return false;
        dw_curve_set_name(&curve, i,
                          points.names < 0 ? NULL
                                           : cell_of(&points, points.names, points.positions[i]));
    }
    if (!settle_range(&points, &curve, percent, rescale, error))
        return false;
    *out = curve;
    return true;
}

/* Lines such as "1,5" are two columns only if the first numbers the rooms. If it does, they could
 * still be decimals, and only the user knows. */
static DwTableCommas sense_commas(GBytes *bytes, const char *name) {
    G_GNUC_UNUSED g_autoptr(DwNotes) of_the_trial = dw_notes_collect();
    g_autoptr(DwTable) split = dw_table_parse(bytes, name, DW_TABLE_COMMAS_SEPARATE, NULL);
    if (!split || split->row_count < 2)
        return DW_TABLE_COMMAS_SEPARATE;
    const DwCurveSheet sheet = dw_curve_sheet(split, false);
    const bool numbered =
        dw_curve_sheet_numbers_rooms(&sheet, 0) &&
        dw_curve_sheet_count_numbers(&sheet, 0) == dw_curve_sheet_count_numbers(&sheet, 1);
    return numbered ? DW_TABLE_COMMAS_UNKNOWN : DW_TABLE_COMMAS_DECIMAL;
}

bool dw_curve_from_table(GBytes *bytes, const char *name, DwTableCommas commas, bool rescale,
                         DwCurve *out, GError **error) {
    g_assert(bytes && name && out);
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(DwTable) table = dw_table_parse(bytes, name, commas, NULL);
    if (!table)
        table = dw_table_parse(
            bytes, name, commas == DW_TABLE_COMMAS_UNKNOWN ? sense_commas(bytes, name) : commas,
            error);
    if (!table || !read_curve(table, rescale, out, error))
        return false;
    dw_notes_pass_on(notes);
    return true;
}

bool dw_curve_load(const char *path, DwTableCommas commas, bool rescale, DwCurve *out,
                   GError **error) {
    g_autoptr(GBytes) bytes = dw_table_read_file(path, DW_CURVE_MAX_FILE_BYTES, error);
    g_autofree char *name = g_filename_display_name(path);
    return bytes && dw_curve_from_table(bytes, name, commas, rescale, out, error);
}
