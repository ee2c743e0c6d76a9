/* Which row or column of a table is the curve, and where it starts. */
#include "core/tension/table_sheet.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/tension/curve.h"

enum {
    HEADING_WITHIN = 32
};

/* What may follow a heading, such as "(0-3)". */
#define HEADING_END "\\s*([(\\[%].*)?:?$"

static const char TENSION[] = "^(intended|(intended[ _-])?tension)" HEADING_END;
static const char VALUE[] = "^(value|curve|intensity)" HEADING_END;
/* These could also be the names of rooms, so they only choose between series of numbers. */
static const char FEAR[] =
    "^((target|planned)[ _-])?(fear|dread|suspense|scare|scariness|stress|anxiety|terror|horror|"
    "threat|danger|tensión|tensione|tensão|spannung|angst|peur|miedo)([ "
    "_-]?(level|score|rating|value))"
    "?" HEADING_END;
static const char NUMBERING[] =
    "^(#|no\\.?|nr\\.?|id|index|number|order|step|point|room( ?(no\\.?|number|id|#))?)$";
static const char LABELS[] = "^(#|no\\.?|nr\\.?|id|index|number|order|step|point|room|name|place|"
                             "area|scene|beat|location|pièce|salle|raum|sala)s?\\b";

DwCurveSheet dw_curve_sheet(const DwTable *table, bool turned) {
    return (DwCurveSheet){table, turned, turned ? table->row_count : table->column_count,
                          turned ? table->column_count : table->row_count};
}

const char *dw_curve_sheet_cell(const DwCurveSheet *sheet, int series, int position) {
    if (position < 0 || position >= sheet->length || series < 0 || series >= sheet->series_count)
        return "";
    return sheet->turned ? dw_table_cell(sheet->table, series, position)
                         : dw_table_cell(sheet->table, position, series);
}

int dw_curve_sheet_row(const DwCurveSheet *sheet, int series, int position) {
    return sheet->turned ? series : MAX(position, 0);
}

bool dw_curve_cell_number(const char *cell, double *value) {
    double unwanted = 0;
    g_autofree char *digits = g_strdup(cell);
    if (g_str_has_suffix(digits, "%"))
        digits[strlen(digits) - 1] = '\0';
    return dw_text_to_number(digits, value ? value : &unwanted);
}

static bool is_number_at(const DwCurveSheet *sheet, int series, int position) {
    const char *cell = dw_curve_sheet_cell(sheet, series, position);
    return *cell && dw_curve_cell_number(cell, NULL);
}

int dw_curve_sheet_count_numbers(const DwCurveSheet *sheet, int series) {
    int count = 0;
    for (int position = 0; position < sheet->length; position++)
        count += is_number_at(sheet, series, position);
    return count;
}

static bool is_headed(const DwCurveSheet *sheet, int series, int position, const char *pattern) {
    const char *cell = dw_curve_sheet_cell(sheet, series, position);
    return !g_ascii_isdigit(*cell) && dw_text_matches(cell, pattern);
}

static bool is_headed_as_curve(const DwCurveSheet *sheet, int series, int position) {
    return is_headed(sheet, series, position, TENSION) ||
           is_headed(sheet, series, position, VALUE) || is_headed(sheet, series, position, FEAR);
}

static bool is_unit(const char *cell) {
    return dw_text_matches(cell, "^[(\\[](?![-+\\d.,\\s]+[)\\]]$).*[)\\]]$|^[(\\[]?((scale|from) )?"
                                 "[01] ?(-|–|—|to|\\.\\.+|…) ?([3-5]|10|100) ?%?( scale)?[)\\]]?$|"
                                 "^(%|percent|units?:?|points|pts|score|out of \\d+|/\\d+|s|secs?|"
                                 "seconds|mins?|minutes|text|string|name|number|float|int)$");
}

/* A row under the headings that has a unit or a range, and neither a room's name nor a number. */
static bool holds_units(const DwCurveSheet *sheet, int position) {
    /* In a lone column, "0 to 3" has been split at its spaces. */
    if (!sheet->turned && sheet->table->separator == ' ' && position > 0 &&
        position < sheet->length) {
        g_autofree char *whole = g_strjoinv(" ", sheet->table->rows[position].cells);
        if (is_unit(whole))
            return true;
    }
    int units = 0, dashes = 0;
    for (int series = 0; position > 0 && series < MIN(sheet->series_count, DW_SHEET_MOST_SERIES);
         series++) {
        const char *cell = dw_curve_sheet_cell(sheet, series, position);
        if (g_str_equal(cell, "-"))
            dashes++;
        else if (is_unit(cell))
            units++;
        else if (*cell)
            return false;
    }
    /* A dash in a lone column is a missing value. */
    return units > 0 || dashes > 1 || (dashes == 1 && !*dw_curve_sheet_cell(sheet, 0, position));
}

/* A mistyped or missing first value must not pass for a header. */
static bool looks_like_value(const char *cell) {
    static const char pattern[] =
        "^(nan|-?inf(inity)?|n/?a|null|none|tbd|[-?]+|#.+[!?A]|###+|low|medium|high|zero|one|two|"
        "three)$|^(?=.*\\pN)\\PL*\\pL?\\PL*$|^(about|approx|ca\\.|~) ?\\d";
    return dw_curve_cell_number(cell, NULL) || dw_table_is_error(cell) ||
           dw_text_matches(cell, pattern);
}

/* A series as its values alone show it. */
static DwCurvePlace place_of(const DwCurveSheet *sheet, int series) {
    int first = 0;
    while (first < sheet->length && (!looks_like_value(dw_curve_sheet_cell(sheet, series, first)) ||
                                     holds_units(sheet, first)))
        first++;
    return (DwCurvePlace){*sheet, series, first - 1 - holds_units(sheet, first - 1), first};
}

static const char *heading_of(const DwCurvePlace *place) {
    return dw_curve_sheet_cell(&place->sheet, place->series, place->heading);
}

/* Whether the values go up by ones from 0 or 1, which is `start`, to `end`. */
static bool counts_up(const DwCurvePlace *place, double *start, double *end) {
    const DwCurveSheet *sheet = &place->sheet;
    bool counts =
        dw_curve_cell_number(dw_curve_sheet_cell(sheet, place->series, place->first), start) &&
        (*start == 0 || *start == 1);
    double value = 0;
    for (int at = place->first;
         counts && dw_curve_cell_number(dw_curve_sheet_cell(sheet, place->series, at), &value);
         at++) {
        counts = value == *start + at - place->first;
        *end = value;
    }
    return counts;
}

bool dw_curve_sheet_numbers_rooms(const DwCurveSheet *sheet, int series) {
    const DwCurvePlace place = place_of(sheet, series);
    double start = 0, end = 0;
    return dw_text_matches(heading_of(&place), NUMBERING) || counts_up(&place, &start, &end);
}

/* "Tension", alone or in a comment above numbered values, is a title and does not head the
 * numbering. */
static bool is_title(const DwCurveSheet *sheet, int series, int position) {
    const DwCurvePlace place = place_of(sheet, series);
    double start = 0, end = 0;
    if (sheet->turned || series > 0)
        return false;
    const DwTableRow *row = &sheet->table->rows[position];
    const bool is_comment = row->line == sheet->table->last_comment.line;
    return (row->count == 1 || is_comment) && is_number_at(sheet, 1, place.first) &&
           counts_up(&place, &start, &end);
}

static bool find_headed(const DwCurveSheet *sheet, int position, const char *pattern,
                        DwCurvePlace *place) {
    for (int series = 0; series < MIN(sheet->series_count, DW_SHEET_MOST_SERIES); series++) {
        if (strchr("tTiIvVcC", *dw_curve_sheet_cell(sheet, series, position)) &&
            is_headed(sheet, series, position, pattern) &&
            dw_curve_sheet_count_numbers(sheet, series) >= 2 &&
            !is_title(sheet, series, position)) {
            *place = (DwCurvePlace){*sheet, series, position,
                                    position + 1 + holds_units(sheet, position + 1)};
            return true;
        }
    }
    return false;
}

static bool find_by_heading(const DwTable *table, void *place) {
    for (int turned = 0; turned <= 1; turned++) {
        const DwCurveSheet sheet = dw_curve_sheet(table, turned);
        for (int position = 0; position < MIN(sheet.length, HEADING_WITHIN); position++)
            if (find_headed(&sheet, position, TENSION, place) ||
                find_headed(&sheet, position, VALUE, place))
                return true;
    }
    return false;
}

/* Whether what lies before the first value is a room that lacks one, rather than a header or a
 * title: it has a number beside it, or only a short name and no gap after it. */
static bool is_room_without_value(const DwCurveSheet *sheet, int series, int position) {
    if (position < 0 || series == 0 || holds_units(sheet, position))
        return false;
    const char *label = dw_curve_sheet_cell(sheet, 0, position);
    if (is_number_at(sheet, 0, position + 1))
        return is_number_at(sheet, 0, position);
    const DwTableRow *rows = sheet->table->rows;
    const bool set_apart = !sheet->turned && rows[position + 1].line > rows[position].line + 1;
    return *label && !*dw_curve_sheet_cell(sheet, series, position) && !set_apart &&
           strchr(label, ' ') == strrchr(label, ' ');
}

/* A series as a person would name it. */
static char *describe(const DwCurvePlace *place, int series) {
    const DwCurveSheet *sheet = &place->sheet;
    g_autofree char *heading = dw_text_excerpt(dw_curve_sheet_cell(sheet, series, place->heading));
    if (*heading)
        return g_strdup_printf(_("“%s”"), heading);
    return sheet->turned ? g_strdup_printf(_("line %d"), sheet->table->rows[series].line)
                         : g_strdup_printf(_("column %d"), series + 1);
}

static void note_choice(const DwCurvePlace *place, int other) {
    g_autofree char *taken = describe(place, place->series);
    g_autofree char *left = describe(place, other);
    dw_table_note(place->sheet.table, dw_curve_sheet_row(&place->sheet, other, place->heading),
                  _("%s was read as the curve and %s was passed over; to choose, head only the "
                    "right one “Tension”"),
                  taken, left);
}

typedef enum {
    NUMBERING_NO,
    NUMBERING_UNLIKELY, /* it counts, but where a rising curve would be */
    NUMBERING_LIKELY,
    NUMBERING_SURE,
} Numbering;

static Numbering judge_numbering(const DwCurveSheet *sheet, int series) {
    const DwCurvePlace place = place_of(sheet, series);
    const char *heading = heading_of(&place);
    double start = 0, end = 0;
    if (dw_text_matches(heading, NUMBERING))
        return NUMBERING_SURE;
    if (!counts_up(&place, &start, &end))
        return NUMBERING_NO;
    if (end > DW_CURVE_MAX_VALUE || dw_text_matches(heading, LABELS) ||
        (series == 0 && start == 1 && !*heading))
        return NUMBERING_SURE;
    return series == 0 || (start == 1 && !*heading) ? NUMBERING_LIKELY : NUMBERING_UNLIKELY;
}

/* The one of `candidates` that is the curve, or -1 if that cannot be told. */
static int choose(const DwCurveSheet *sheet, const int *candidates, int count) {
    if (count == 1)
        return candidates[0];
    int headed = -1, headed_count = 0;
    for (int i = 0; i < count; i++) {
        if (is_headed(sheet, candidates[i], place_of(sheet, candidates[i]).heading, FEAR)) {
            headed = candidates[i];
            headed_count++;
        }
    }
    if (headed_count == 1)
        return headed;
    if (count != 2)
        return -1;
    const Numbering first = judge_numbering(sheet, candidates[0]);
    const Numbering second = judge_numbering(sheet, candidates[1]);
    return MAX(first, second) < NUMBERING_LIKELY ? -1 : candidates[first >= second];
}

static bool find_by_numbers(const DwTable *table, DwCurvePlace *place, GError **error) {
    int most[2] = {0};
    for (int turned = 0; turned <= 1; turned++) {
        const DwCurveSheet sheet = dw_curve_sheet(table, turned);
        for (int series = 0; series < sheet.series_count; series++) {
            const int count = dw_curve_sheet_count_numbers(&sheet, series);
            most[turned] = MAX(most[turned], count);
        }
    }
    if (most[0] == 0)
        return DW_FAIL(error, DW_ERROR_INPUT, _("%s:1: there are no numbers to make a curve of"),
                       table->name);
    /* Headings along the top show the way even where there are more columns than rooms. */
    const DwCurveSheet upright = dw_curve_sheet(table, false);
    bool turned = most[1] > most[0];
    for (int series = 1; most[0] > 1 && series < MIN(table->column_count, DW_SHEET_MOST_SERIES);
         series++)
        turned &= !is_headed(&upright, series, 0, FEAR);
    const DwCurveSheet sheet = dw_curve_sheet(table, turned);
    int candidates[DW_SHEET_MOST_SERIES];
    int count = 0;
    for (int series = 0; series < sheet.series_count && count < DW_COUNT(candidates); series++)
        if (2 * dw_curve_sheet_count_numbers(&sheet, series) > most[turned])
            candidates[count++] = series;
    const int series = choose(&sheet, candidates, count);
    if (series < 0)
        return DW_TABLE_FAIL(
            table, 0, error,
            _("more than one row or column could be the curve; head the right one “Tension”"));
    *place = place_of(&sheet, series);
    while (is_room_without_value(&sheet, series, place->first - 1))
        place->heading = --place->first - 1;
    /* A series with the right heading is the curve even if its values are wrong. */
    for (int other = 1; other < MIN(sheet.series_count, DW_SHEET_MOST_SERIES); other++)
        if (!is_headed_as_curve(&sheet, place->series, place->heading) &&
            (is_headed(&sheet, other, place->heading, TENSION) ||
             is_headed(&sheet, other, place->heading, FEAR)))
            place->series = other;
    return true;
}

static bool has_number_from(const DwCurveSheet *sheet, int series, int first) {
    for (int position = first; position < sheet->length; position++)
        if (is_number_at(sheet, series, position))
            return true;
    return false;
}

/* Beside a curve that is `named` as one, only another such, or one with no heading, is worth a
 * note. */
static void note_other_series(const DwCurvePlace *place, bool named) {
    const DwCurveSheet *sheet = &place->sheet;
    /* This program's sheets have the intended curve beside the measured one. */
    if (dw_text_matches(heading_of(place), "^intended"))
        return;
    for (int other = 0; other < MIN(sheet->series_count, DW_SHEET_MOST_SERIES); other++) {
        /* Such as the 5 of a decimal "1,5" that should have been in quotes. */
        const bool is_stray =
            other > place->series && !*dw_curve_sheet_cell(sheet, other, place->heading);
        if (other != place->series && has_number_from(sheet, other, place->first) &&
            (named ? is_stray || is_headed_as_curve(sheet, other, place->heading)
                   : judge_numbering(sheet, other) != NUMBERING_SURE))
            note_choice(place, other);
    }
}

/* Titles and headings that are known as such need no note. */
static void note_rows_above(const DwCurvePlace *place, bool named) {
    const DwCurveSheet *sheet = &place->sheet;
    for (int position = 0; position < place->first; position++) {
        g_autofree char *cell =
            dw_text_excerpt(dw_curve_sheet_cell(sheet, place->series, position));
        const int row = dw_curve_sheet_row(sheet, place->series, position);
        const bool beside_label = place->series > 0 && *dw_curve_sheet_cell(sheet, 0, position);
        if (position > place->heading && holds_units(sheet, position))
            dw_table_note(sheet->table, row, "%s", _("the units were passed over"));
        else if (is_number_at(sheet, place->series, position) ||
                 (!named && *cell && beside_label && !is_headed(sheet, 0, position, LABELS) &&
                  !is_headed(sheet, 0, position, NUMBERING) &&
                  !is_headed_as_curve(sheet, place->series, position)))
            dw_table_note(sheet->table, row,
                          _("“%s” was taken for part of the header, not for a point"), cell);
    }
}

bool dw_curve_find_place(DwTable *table, DwCurvePlace *place, GError **error) {
    g_assert(table && place);
    const bool named = dw_table_find_header(table, find_by_heading, place);
    if (!named && !find_by_numbers(table, place, error))
        return false;
    const char *unit = dw_curve_sheet_cell(&place->sheet, place->series, place->heading + 1);
    place->percent = place->first > place->heading + 1 && dw_text_matches(unit, "%|percent");
    note_other_series(place, named);
    note_rows_above(place, named);
    return true;
}
