/* A line that starts with "#" may be a comment, a room such as "#1 Hall", a header whose first
 * column is "#", or a spreadsheet's "#N/A". The other rows help to tell which. */
#include "core/base/table_scan.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"

typedef enum {
    COMMENT,
    DOUBTFUL_COMMENT,
    DOUBTFUL_ROW,
    ROW,
} Verdict;

static bool is_value(const char *cell) {
    double number = 0;
    return dw_text_to_number(cell, &number) || dw_table_is_error(cell);
}

static bool has_value_after_first(const DwTableRow *row) {
    for (int column = 1; column < row->count; column++)
        if (is_value(row->cells[column]))
            return true;
    return false;
}

static const char *without_hashes(const char *cell) {
    return cell + strspn(cell, "# \t");
}

/* Where white space separates the cells, any comment splits into some. */
static Verdict judge_words(const DwTableRow *row, const DwTableRow *plain, bool among_rows) {
    const int lone = !*without_hashes(row->cells[0]);
    if (lone && row->count == 1) /* what a spreadsheet shows for a number too wide for its cell */
        return among_rows && strlen(row->cells[0]) > 2 ? DOUBTFUL_COMMENT : COMMENT;
    if (!is_value(without_hashes(row->cells[row->count - 1])) ||
        (plain && row->count - lone != plain->count))
        return COMMENT;
    if (plain && is_value(plain->cells[0]))
        return is_value(without_hashes(row->cells[lone])) ? DOUBTFUL_COMMENT : COMMENT;
    return !lone && row->count > 1 && g_ascii_isdigit(row->cells[0][1]) ? ROW : DOUBTFUL_COMMENT;
}

/* `plain` is the last row that has no "#", or NULL. */
static Verdict judge(const DwScannedRow *scanned, const DwTableRow *plain, char separator,
                     bool among_rows) {
    const DwTableRow *row = &scanned->row;
    const char *first = row->cells[0];
    if (dw_table_is_error(first))
        return ROW;
    if (separator == ' ')
        return judge_words(row, plain, among_rows);
    const bool numbered = g_ascii_isdigit(first[1]);
    const char *mark = scanned->hashed + strcspn(scanned->hashed, (char[]){separator, '\n', '\0'});
    if (row->count == 1)
        return !numbered ? COMMENT : *mark == separator ? DOUBTFUL_ROW : DOUBTFUL_COMMENT;
    if (!first[1])
        return ROW;
    const bool has_value = has_value_after_first(row);
    const bool is_prose = !has_value && mark[0] && mark[1] == ' ';
    if (is_prose)
        return numbered || (among_rows && first[1] != ' ') ? DOUBTFUL_COMMENT : COMMENT;
    /* Among numbers, "#2" is one that was put out of use. */
    if (first[1] == ' ' || first[1] == '#' || (plain && is_value(plain->cells[0])))
        return has_value || among_rows ? DOUBTFUL_COMMENT : COMMENT;
    if (numbered)
        return ROW;
    if (has_value || among_rows)
        return DOUBTFUL_ROW;
    return COMMENT;
}

static void keep_as_header(DwTable *table, DwTableRow *row) {
    char *first = row->cells[0];
    DW_MOVE(first, without_hashes(first), strlen(without_hashes(first)) + 1);
    if (!*first && row->count > 1) {
        g_free(first);
        DW_MOVE(row->cells, row->cells + 1, row->count--);
    }
    g_strfreev(table->last_comment.cells);
    table->last_comment = *row;
}

static void note_doubt(const DwTable *table, const DwScannedRow *scanned, Verdict verdict) {
    g_autofree char *line = g_strndup(scanned->hashed, strcspn(scanned->hashed, "\n"));
    g_autofree char *shown = dw_text_excerpt(line);
    if (verdict == DOUBTFUL_ROW)
        dw_note(_("%s:%d: “%s” was read as a row; if it is a comment, put a space after the #"),
                table->name, scanned->row.line, shown);
    else
        dw_note(_("%s:%d: “%s” was passed over as a comment; if it is a row, remove the #"),
                table->name, scanned->row.line, shown);
}

void dw_table_take_rows(DwTable *table, DwScannedRow *scanned, int count) {
    g_assert(!table->rows && count >= 0);
    const DwTableRow *plain = NULL;
    for (int i = 0; i < count; i++)
        plain = scanned[i].hashed ? plain : &scanned[i].row;
    /* One is spare, for dw_table_find_header(). */
    table->rows = DW_NEW(DwTableRow, count + 1);
    for (int i = 0; i < count; i++) {
        const bool among_rows = table->row_count > 0 && i + 1 < count;
        const Verdict verdict =
            scanned[i].hashed ? judge(&scanned[i], plain, table->separator,
                                      table->separator == ' ' ? among_rows : table->row_count > 0)
                              : ROW;
        if (verdict == DOUBTFUL_ROW || verdict == DOUBTFUL_COMMENT)
            note_doubt(table, &scanned[i], verdict);
        if (verdict == ROW || verdict == DOUBTFUL_ROW)
            table->rows[table->row_count++] = scanned[i].row;
        else if (table->row_count == 0)
            keep_as_header(table, &scanned[i].row);
        else
            g_strfreev(scanned[i].row.cells);
    }
}

bool dw_table_find_header(DwTable *table, DwHeaderSearch search, void *data) {
    g_assert(table && search);
    if (search(table, data))
        return true;
    /* Between spaces, the words of any comment would pass for headings. */
    if (table->separator == ' ' || table->last_comment.count < 2 ||
        table->last_comment.count < table->column_count)
        return false;
    const int column_count = table->column_count;
    DW_MOVE(table->rows + 1, table->rows, table->row_count++);
    table->rows[0] = table->last_comment;
    table->column_count = table->last_comment.count;
    if (search(table, data)) {
        table->last_comment = (DwTableRow){0};
        dw_table_note(table, 0, "%s", _("this comment was read as the header"));
        return true;
    }
    DW_MOVE(table->rows, table->rows + 1, --table->row_count);
    table->column_count = column_count;
    return false;
}
