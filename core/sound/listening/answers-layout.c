#include "core/sound/listening/answers-layout.h"

#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/sound/names.h"

enum {
    HEADER_WITHIN_ROWS = 20,
    SAMPLE_ROWS = 200, /* that are looked at to tell what a column holds */
};

static bool is_same_sound(const char *a, const char *b) {
    g_autofree char *name_a = dw_sound_name_from(a);
    g_autofree char *name_b = dw_sound_name_from(b);
    g_autofree char *key_a = dw_sound_name_key(name_a);
    g_autofree char *key_b = dw_sound_name_key(name_b);
    return *key_a && g_str_equal(key_a, key_b);
}

static int choice_in(const DwTable *table, int row, int column, const DwAnswersLayout *layout) {
    const char *cell = dw_table_cell(table, row, column);
    const int own = *cell ? dw_answers_own_choice(cell) : -1;
    if (own >= 0 || !*cell)
        return own;
    if (is_same_sound(cell, dw_table_cell(table, row, layout->columns[DW_ANSWERS_A])))
        return DW_CHOICE_A;
    if (is_same_sound(cell, dw_table_cell(table, row, layout->columns[DW_ANSWERS_B])))
        return DW_CHOICE_B;
    /* Without a header, a bare number could as well count votes. */
    return layout->header < 0 && g_ascii_isdigit(*cell) ? -1 : dw_answers_other_choice(cell);
}

int dw_answers_read_choice(const DwTable *table, int row, const DwAnswersLayout *layout) {
    const int choice = choice_in(table, row, layout->columns[DW_ANSWERS_CHOICE], layout);
    if (!layout->inverted || choice < 0)
        return choice;
    /* Where both are calm, neither is tense. */
    static const DwChoice opposites[] = {DW_CHOICE_B, DW_CHOICE_A, DW_CHOICE_NEITHER,
                                         DW_CHOICE_BOTH};
    return (int)opposites[choice];
}

typedef enum {
    HOLDS_NOTHING,
    HOLDS_OTHER,
    HOLDS_ONES_AND_TWOS,
    HOLDS_CHOICES,
} Content;

static Content content_of(const DwTable *table, int column, const DwAnswersLayout *layout) {
    const char *heading = layout->header < 0 ? "" : dw_table_cell(table, layout->header, column);
    int filled = 0, choices = 0, digits = 0;
    for (int row = layout->first; row < table->row_count && filled < SAMPLE_ROWS; row++) {
        const char *cell = dw_table_cell(table, row, column);
        if (*heading && g_str_equal(cell, heading) && dw_answers_own_choice(cell) < 0)
            break;
        if (!*cell && row > layout->first + SAMPLE_ROWS)
            break;
        const bool is_choice = choice_in(table, row, column, layout) >= 0;
        filled += *cell != '\0';
        choices += is_choice;
        digits += is_choice && g_ascii_isdigit(*cell) && (!cell[1] || cell[1] == '.');
    }
    if (filled == 0)
        return HOLDS_NOTHING;
    /* A slip among words is refused with its line; a 3 among numbers shows that they count. */
    if (digits == choices)
        return choices == filled ? HOLDS_ONES_AND_TWOS : HOLDS_OTHER;
    return 2 * choices >= filled ? HOLDS_CHOICES : HOLDS_OTHER;
}

static bool is_used(const DwAnswersLayout *layout, int column) {
    for (int i = 0; i < DW_ANSWERS_COLUMN_COUNT; i++)
        if (layout->columns[i] == column)
            return true;
    return false;
}

/* A column that nothing is read from yet, and whose heading does not rule it out. */
static bool is_spare(const DwTable *table, const DwAnswersLayout *layout, int column) {
    return !is_used(layout, column) &&
           (layout->header < 0 ||
            !dw_answers_is_aside(dw_table_cell(table, layout->header, column)));
}

/* How many spare columns hold `content`; `found` is the first. */
static int count_holding(const DwTable *table, const DwAnswersLayout *layout, Content content,
                         int *found) {
    int count = 0;
    for (int column = table->column_count - 1; column >= 0; column--) {
        if (is_spare(table, layout, column) && content_of(table, column, layout) == content) {
            *found = column;
            count++;
        }
    }
    return count;
}

/* Whether a row's sounds are compared in no other row but a copy of it. */
static bool stands_apart(const DwTable *table, int row, int a, int b) {
    const char *cell_a = dw_table_cell(table, row, a), *cell_b = dw_table_cell(table, row, b);
    for (int other = row + 1; other < MIN(table->row_count, row + SAMPLE_ROWS); other++) {
        const char *other_a = dw_table_cell(table, other, a);
        const char *other_b = dw_table_cell(table, other, b);
        if (is_same_sound(cell_a, other_a) != is_same_sound(cell_b, other_b) ||
            is_same_sound(cell_a, other_b) != is_same_sound(cell_b, other_a))
            return false;
    }
    return row + 1 < table->row_count;
}

static DwAnswersLayout by_usual_headings(const DwTable *table, int row, bool numbered_sounds) {
    DwAnswersLayout layout = {.header = row, .first = row + 1, .numbered_sounds = numbered_sounds};
    for (DwAnswersColumn i = 0; i < DW_ANSWERS_COLUMN_COUNT; i++)
        layout.columns[i] = dw_answers_find_heading(table, row, i);
    return layout;
}

static bool rank_by_columns(DwAnswersLayout *layout, int winner, int loser) {
    if (winner < 0 || loser < 0 || winner == loser)
        return false;
    layout->columns[DW_ANSWERS_A] = winner;
    layout->columns[DW_ANSWERS_B] = loser;
    layout->columns[DW_ANSWERS_CHOICE] = -1;
    return true;
}

static bool has_sides(const DwAnswersLayout *layout) {
    return layout->columns[DW_ANSWERS_A] >= 0 && layout->columns[DW_ANSWERS_B] >= 0;
}

/* A header in the usual words, which is known as one wherever it stands. */
static bool read_usual_header(const DwTable *table, int row, DwAnswersLayout *layout) {
    *layout = by_usual_headings(table, row, layout->numbered_sounds);
    const int winner = dw_answers_find_ranked_heading(table, row, true);
    const int loser = dw_answers_find_ranked_heading(table, row, false);
    if (winner >= 0 && loser >= 0 && has_sides(layout) &&
        content_of(table, winner, layout) >= HOLDS_ONES_AND_TWOS) {
        layout->columns[DW_ANSWERS_CHOICE] = winner;
        return true;
    }
    if (rank_by_columns(layout, winner, loser))
        return true;
    /* Without a column of answers, "a" and "b" or "left" and "right" may be names of sounds. */
    return has_sides(layout) &&
           (layout->columns[DW_ANSWERS_CHOICE] >= 0 ||
            (!layout->numbered_sounds && dw_answers_has_sound_heading(table, row, DW_ANSWERS_A) &&
             dw_answers_own_choice(dw_table_cell(table, row, 2)) < 0));
}

/* "Calmer,Scarier" and the like. In a table of two columns, one heading settles both. */
static bool rank_by_sense(const DwTable *table, int row, DwAnswersLayout *layout) {
    int winner = -1, loser = -1;
    for (int column = table->rows[row].count - 1; column >= 0; column--) {
        const int sense = dw_answers_heading_plain_sense(dw_table_cell(table, row, column));
        winner = sense > 0 ? column : winner;
        loser = sense < 0 ? column : loser;
    }
    const int known = MAX(winner, loser);
    if (table->rows[row].count == 2 && MIN(winner, loser) < 0 && known >= 0 &&
        dw_text_matches(dw_table_cell(table, row, known), "er\\b|^(more|less|most|least)")) {
        winner = winner < 0 ? 1 - known : winner;
        loser = loser < 0 ? 1 - known : loser;
    }
    return rank_by_columns(layout, winner, loser);
}

/* Takes the only column of choices, and the only two others that hold anything as the sounds. */
static bool lay_out_by_content(const DwTable *table, DwAnswersLayout *layout) {
    int *columns = layout->columns;
    columns[DW_ANSWERS_A] = columns[DW_ANSWERS_B] = columns[DW_ANSWERS_CHOICE] = -1;
    int choice = -1, first = -1;
    const int choices = count_holding(table, layout, HOLDS_CHOICES, &choice);
    if ((choices ? choices : count_holding(table, layout, HOLDS_ONES_AND_TWOS, &choice)) != 1 ||
        count_holding(table, layout, HOLDS_OTHER, &first) != 2)
        return false;
    columns[DW_ANSWERS_A] = first;
    count_holding(table, layout, HOLDS_OTHER, &columns[DW_ANSWERS_B]);
    columns[DW_ANSWERS_CHOICE] = choice;
    return true;
}

/* A header in other words, which the rows below it must bear out. */
static bool read_unusual_header(const DwTable *table, int row, DwAnswersLayout *layout) {
    *layout = by_usual_headings(table, row, layout->numbered_sounds);
    const int *columns = layout->columns;
    const DwAnswersLayout as_answer = {.header = -1, .columns = {0, 1}};
    if (choice_in(table, row, 2, &as_answer) >= 0 && !(has_sides(layout) && is_used(layout, 2)))
        return false;
    const bool headed = has_sides(layout) || rank_by_sense(table, row, layout);
    if (!headed && (!lay_out_by_content(table, layout) ||
                    !*dw_table_cell(table, row, columns[DW_ANSWERS_CHOICE]) ||
                    choice_in(table, row, columns[DW_ANSWERS_CHOICE], layout) >= 0))
        return false;
    return stands_apart(table, row, columns[DW_ANSWERS_A], columns[DW_ANSWERS_B]);
}

/* Titles are lone cells. */
static int first_row_of_cells(const DwTable *table) {
    int row = 0;
    while (row < table->row_count - 1 && table->rows[row].count == 1)
        row++;
    return row;
}

static bool search_header(const DwTable *table, void *data) {
    DwAnswersLayout *layout = data;
    for (int row = 0; row < MIN(table->row_count, HEADER_WITHIN_ROWS); row++)
        if (read_usual_header(table, row, layout))
            return true;
    return table->row_count > 0 && read_unusual_header(table, first_row_of_cells(table), layout);
}

/* Finds the choices under a header that names sides A and B, but not them. */
static bool find_choices(const DwTable *table, DwAnswersLayout *layout, GError **error) {
    int column = -1;
    int count = count_holding(table, layout, HOLDS_CHOICES, &column);
    if (count == 0)
        count = count_holding(table, layout, HOLDS_ONES_AND_TWOS, &column);
    if (count == 1)
        layout->columns[DW_ANSWERS_CHOICE] = column;
    else if (count > 1)
        return DW_TABLE_FAIL(table, layout->header, error, "%s",
                             _("more than one column could hold the answers; head the right one "
                               "“answer”, or give each answer a row"));
    else if (count_holding(table, layout, HOLDS_OTHER, &column) > 0)
        return DW_TABLE_FAIL(table, layout->header, error,
                             _("column %d could hold the answers, but they must be A, B, both or "
                               "neither; if the first sound always won, head the sounds “more "
                               "tense,less tense”"),
                             column + 1);
    return true;
}

static void note_unread_columns(const DwTable *table, const DwAnswersLayout *layout) {
    for (int column = 0; column < table->column_count; column++) {
        if (!is_spare(table, layout, column) || content_of(table, column, layout) == HOLDS_NOTHING)
            continue;
        g_autofree char *heading =
            dw_text_excerpt(layout->header < 0 ? "" : dw_table_cell(table, layout->header, column));
        if (*heading)
            dw_table_note(table, layout->header, _("the column “%s” was passed over"), heading);
        else
            dw_table_note(table, layout->first, _("column %d was passed over"), column + 1);
    }
}

static void note_first_wins(const DwTable *table, int row, int column) {
    g_autofree char *heading = dw_text_excerpt(dw_table_cell(table, row, column));
    dw_table_note(table, row, _("the sounds under “%s” were read as the more tense"), heading);
}

/* Completes the layout of a header, and says what it does not make plain. */
static bool settle_header(const DwTable *table, DwAnswersLayout *layout, GError **error) {
    const int *columns = layout->columns;
    const int row = layout->header;
    const bool by_sides =
        columns[DW_ANSWERS_A] == dw_answers_find_heading(table, row, DW_ANSWERS_A);
    if (columns[DW_ANSWERS_CHOICE] < 0 && by_sides && !find_choices(table, layout, error))
        return false;
    const char *heading = dw_table_cell(table, row, columns[DW_ANSWERS_CHOICE]);
    const int sense = dw_answers_heading_sense(heading);
    layout->inverted = sense < 0;
    if (columns[DW_ANSWERS_CHOICE] < 0) {
        if (dw_answers_heading_plain_sense(dw_table_cell(table, row, columns[DW_ANSWERS_A])) <= 0 ||
            dw_text_matches(dw_table_cell(table, row, columns[DW_ANSWERS_A]),
                            "^\\w+(?<!er|more|red)$"))
            note_first_wins(table, row, columns[DW_ANSWERS_A]);
    } else if (sense < 0) {
        dw_table_note(table, row, _("column %d was read as naming the less tense sound"),
                      columns[DW_ANSWERS_CHOICE] + 1);
    } else if (sense == 0 && columns[DW_ANSWERS_CHOICE] !=
                                 dw_answers_find_heading(table, row, DW_ANSWERS_CHOICE)) {
        dw_table_note(table, row, _("column %d was read as naming the more tense sound"),
                      columns[DW_ANSWERS_CHOICE] + 1);
    }
    note_unread_columns(table, layout);
    return true;
}

/* Whether a first row that no other row shares a sound with is also unlike them. */
static bool could_be_header(const DwTable *table, int row) {
    if (!stands_apart(table, row, 0, 1))
        return false;
    const char *first = dw_table_cell(table, row, 0), *next = dw_table_cell(table, row + 1, 0);
    return g_unichar_isupper(g_utf8_get_char(first)) != g_unichar_isupper(g_utf8_get_char(next)) ||
           dw_is_sound_file_name(first) != dw_is_sound_file_name(next) ||
           (row + 2 < table->row_count && !stands_apart(table, row + 1, 0, 1));
}

static void lay_out_without_header(const DwTable *table, DwAnswersLayout *layout) {
    const int first = first_row_of_cells(table);
    const bool has_choices = table->column_count > 2;
    *layout = (DwAnswersLayout){
        -1, first, {0, 1, has_choices ? 2 : -1, 3, 4}, false, layout->numbered_sounds};
    DwAnswersLayout other = {-1, first, {-1, -1, -1, -1, -1}, false, layout->numbered_sounds};
    if (has_choices && content_of(table, 2, layout) != HOLDS_CHOICES &&
        lay_out_by_content(table, &other)) {
        *layout = other;
        dw_table_note(table, first, _("column %d was read as naming the more tense sound"),
                      layout->columns[DW_ANSWERS_CHOICE] + 1);
    } else if (first < table->row_count && could_be_header(table, first)) {
        dw_table_note(table, first, "%s",
                      _("this row was read as two sounds, the more tense first; if it is a header, "
                        "change its words to “more tense” and “less tense”"));
    }
    note_unread_columns(table, layout);
}

/* "Sound 1" and "Sound 2" are names of sounds if either is ever compared with another. */
static bool has_numbered_sounds(const DwTable *table) {
    for (int row = 0; row < table->row_count; row++)
        if (table->rows[row].count > 1 &&
            dw_answers_has_sound_heading(table, row, DW_ANSWERS_A) !=
                dw_answers_has_sound_heading(table, row, DW_ANSWERS_B))
            return true;
    return false;
}

bool dw_answers_find_layout(DwTable *table, DwAnswersLayout *layout, GError **error) {
    g_assert(table && layout);
    *layout = (DwAnswersLayout){.numbered_sounds = has_numbered_sounds(table)};
    if (!dw_table_find_header(table, search_header, layout)) {
        lay_out_without_header(table, layout);
        return true;
    }
    for (int row = 0; row < layout->header; row++)
        if (table->rows[row].count > 1)
            dw_table_note_row(table, row);
    return settle_header(table, layout, error);
}

bool dw_answers_follow_layout(const DwTable *table, int row, DwAnswersLayout *layout,
                              GError **error) {
    g_assert(row > layout->header && row < table->row_count);
    if (layout->header >= 0 &&
        g_strv_equal((const char *const *)table->rows[row].cells,
                     (const char *const *)table->rows[layout->header].cells)) {
        layout->header = row;
        return true;
    }
    if (dw_answers_own_choice(dw_table_cell(table, row, layout->columns[DW_ANSWERS_CHOICE])) >= 0)
        return true;
    DwAnswersLayout next = *layout;
    const bool is_header =
        read_usual_header(table, row, &next) ||
        (dw_text_matches(dw_table_cell(table, row, 0), "er$|^(more|less)") &&
         rank_by_sense(table, row, &next) &&
         stands_apart(table, row, next.columns[DW_ANSWERS_A], next.columns[DW_ANSWERS_B]));
    if (is_header)
        *layout = next;
    return !is_header || settle_header(table, layout, error);
}
