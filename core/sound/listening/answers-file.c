#include "core/sound/answers.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/table.h"
#include "core/base/text.h"
#include "core/sound/names.h"

enum {
    HEADER_WITHIN_ROWS = 20,
    /* Two people could agree on fewer rows than this by chance. */
    ROWS_THAT_PROVE_A_COPY = 10,
};

typedef enum {
    COLUMN_A,
    COLUMN_B,
    COLUMN_ANSWER,
    COLUMN_LISTENER,
    COLUMN_ID,
    COLUMN_COUNT,
} Column;

/* The first of each is the one that is written. The first two of the sounds' can stand without a
 * column of answers. */
static const char *const HEADINGS[COLUMN_COUNT][8] = {
    {"sound_a", "sound 1", "first", "first sound", "left", "file a", "a"},
    {"sound_b", "sound 2", "second", "second sound", "right", "file b", "b"},
    {"answer", "choice", "preference", "response", "result", "more tense", "winner"},
    {"listener", "annotator", "participant", "person", "user", "rater"},
    {"id"},
};
static const char *const WINNER_HEADINGS[] = {"more tense", "more tense sound", "more",   "tenser",
                                              "winner",     "preferred",        "higher", NULL};
static const char *const LOSER_HEADINGS[] = {
    "less tense", "less tense sound", "less",  "calmer", "loser", "not preferred", "non preferred",
    "other",      "rejected",         "lower", NULL};
static const char *const CHOICES[DW_CHOICE_COUNT] = {"A", "B", "both", "neither"};

typedef struct {
    int header; /* its row, or -1 */
    int columns[COLUMN_COUNT];
} Layout;

static bool is_choice(const char *cell) {
    return dw_text_choose(cell, CHOICES, DW_CHOICE_COUNT, NULL) >= 0;
}

/* Whether the row has a heading of this column that begins with "sound". */
static bool heads_sounds(const DwTable *table, int row, Column column) {
    const char *const names[] = {HEADINGS[column][0], HEADINGS[column][1], NULL};
    return dw_table_find_column(table, row, names) >= 0;
}

/* "Sound 1" and "Sound 2" are names of sounds if either is ever compared with another. */
static bool are_headings_sounds(const DwTable *table) {
    for (int row = 0; row < table->row_count; row++)
        if (table->rows[row].count > 1 &&
            heads_sounds(table, row, COLUMN_A) != heads_sounds(table, row, COLUMN_B))
            return true;
    return false;
}

static bool read_header(const DwTable *table, int row, bool headings_are_sounds, Layout *layout) {
    int *columns = layout->columns;
    layout->header = row;
    for (int i = 0; i < COLUMN_COUNT; i++)
        columns[i] = dw_table_find_column(table, row, HEADINGS[i]);
    const int winner = dw_table_find_column(table, row, WINNER_HEADINGS);
    const int loser = dw_table_find_column(table, row, LOSER_HEADINGS);
    if (winner >= 0 && loser >= 0) {
        columns[COLUMN_A] = winner;
        columns[COLUMN_B] = loser;
        columns[COLUMN_ANSWER] = -1;
        return true;
    }
    if (columns[COLUMN_A] < 0 || columns[COLUMN_B] < 0)
        return false;
    /* Without a column of answers, "a" and "b" or "left" and "right" are names of sounds. */
    return columns[COLUMN_ANSWER] >= 0 ||
           (!headings_are_sounds && heads_sounds(table, row, COLUMN_A) &&
            !is_choice(dw_table_cell(table, row, 2)));
}

static Layout find_layout(const DwTable *table, bool headings_are_sounds) {
    Layout layout;
    for (int row = 0; row < MIN(table->row_count, HEADER_WITHIN_ROWS); row++)
        if (read_header(table, row, headings_are_sounds, &layout))
            return layout;
    return (Layout){-1, {0, 1, table->column_count > 2 ? 2 : -1, 3, 4}};
}

static bool read_choice(const DwTable *table, int row, const char *cell, DwAnswer *answer,
                        GError **error) {
    g_autofree char *name = dw_sound_name_from(cell);
    int choice = dw_text_choose(cell, CHOICES, DW_CHOICE_COUNT, NULL);
    if (choice < 0 && (g_str_equal(name, answer->a) || g_str_equal(name, answer->b)))
        choice = g_str_equal(name, answer->a) ? DW_CHOICE_A : DW_CHOICE_B;
    if (choice < 0)
        return DW_TABLE_FAIL(table, row, error,
                             _("the answer must be A, B, both or neither, not “%s”; if the "
                               "column holds something else, add a header such as "
                               "“more tense,less tense,remarks”"),
                             cell);
    answer->choice = (DwChoice)choice;
    return true;
}

static bool read_row(const DwTable *table, int row, const Layout *layout, DwAnswers *answers,
                     GError **error) {
    const char *cells[COLUMN_COUNT];
    for (int i = 0; i < COLUMN_COUNT; i++)
        cells[i] = dw_table_cell(table, row, layout->columns[i]);
    g_autofree char *a = dw_sound_name_from(cells[COLUMN_A]);
    g_autofree char *b = dw_sound_name_from(cells[COLUMN_B]);
    if (!*a || !*b)
        return DW_TABLE_FAIL(table, row, error, _("a row needs the names of two sounds"));
    g_autofree char *key_a = dw_sound_name_key(a);
    g_autofree char *key_b = dw_sound_name_key(b);
    if (g_str_equal(key_a, key_b))
        return DW_TABLE_FAIL(table, row, error, _("“%s” is compared with itself"), a);
    DwAnswer answer = {a, b, DW_CHOICE_A, cells[COLUMN_LISTENER], cells[COLUMN_ID]};
    /* Without a header, a row that stops after two names says that the first is more tense. */
    const bool has_choice =
        layout->columns[COLUMN_ANSWER] >= 0 && (layout->header >= 0 || *cells[COLUMN_ANSWER]);
    if (has_choice && !read_choice(table, row, cells[COLUMN_ANSWER], &answer, error))
        return false;
    dw_answers_add(answers, answer);
    return true;
}

static DwAnswers *read_answers(const DwTable *table, GError **error) {
    g_autoptr(DwAnswers) answers = dw_answers_new();
    const bool headings_are_sounds = are_headings_sounds(table);
    Layout layout = find_layout(table, headings_are_sounds);
    int row = layout.header + 1;
    /* Titles: lone cells above the first row of data. */
    while (layout.header < 0 && row < table->row_count - 1 && table->rows[row].count == 1)
        row++;
    for (; row < table->row_count; row++) {
        Layout next;
        /* Files that were joined end to end repeat their headers. */
        if (!is_choice(dw_table_cell(table, row, layout.columns[COLUMN_ANSWER])) &&
            read_header(table, row, headings_are_sounds, &next))
            layout = next;
        else if (!read_row(table, row, &layout, answers, error))
            return NULL;
    }
    return g_steal_pointer(&answers);
}

static DwAnswers *credited_to(const DwAnswers *answers, const char *listener) {
    DwAnswers *credited = dw_answers_new();
    for (int i = 0; i < dw_answers_count(answers); i++) {
        DwAnswer answer = *dw_answers_get(answers, i);
        if (!*answer.listener && !*answer.id)
            answer.listener = listener;
        dw_answers_add(credited, answer);
    }
    return credited;
}

/* The listener whose answers hold all of the file's, or are all in it; otherwise NULL. */
static const char *find_earlier_copy(const DwAnswers *answers, const DwAnswers *file) {
    g_autoptr(GHashTable) by_listener =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)dw_answers_free);
    g_autoptr(GPtrArray) listeners = g_ptr_array_new();
    for (int i = 0; i < dw_answers_count(answers); i++) {
        const DwAnswer *answer = dw_answers_get(answers, i);
        if (*answer->id)
            continue;
        if (!g_hash_table_contains(by_listener, answer->listener)) {
            g_hash_table_insert(by_listener, (char *)answer->listener, dw_answers_new());
            g_ptr_array_add(listeners, (char *)answer->listener);
        }
        dw_answers_add(g_hash_table_lookup(by_listener, answer->listener), *answer);
    }
    for (guint i = 0; i < listeners->len; i++) {
        DwAnswers *theirs = g_hash_table_lookup(by_listener, listeners->pdata[i]);
        const int fewer = MIN(dw_answers_count(theirs), dw_answers_count(file));
        g_autoptr(DwAnswers) credited =
            fewer < ROWS_THAT_PROVE_A_COPY ? NULL : credited_to(file, listeners->pdata[i]);
        if (credited && dw_answers_count(file) - dw_answers_merge(theirs, credited) == fewer)
            return listeners->pdata[i];
    }
    return NULL;
}

static bool has_anonymous(const DwAnswers *answers) {
    for (int i = 0; i < dw_answers_count(answers); i++)
        if (!*dw_answers_get(answers, i)->listener && !*dw_answers_get(answers, i)->id)
            return true;
    return false;
}

/* With its folder, because several people may each send an "answers.csv". */
static char *label_of(const char *path) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    const char *start = strrchr(absolute, '/');
    while (start > absolute && *--start != '/')
        continue;
    return dw_text_one_line(start + 1);
}

int dw_answers_import(DwAnswers *answers, const char *path, GError **error) {
    g_autoptr(DwTable) table = dw_table_load(path, DW_TABLE_COMMAS_SEPARATE, error);
    g_autoptr(DwAnswers) file = table ? read_answers(table, error) : NULL;
    if (!file)
        return -1;
    g_autofree char *label = label_of(path);
    const char *earlier = has_anonymous(file) ? find_earlier_copy(answers, file) : NULL;
    g_autoptr(DwAnswers) credited = credited_to(file, earlier ? earlier : label);
    return dw_answers_merge(answers, credited);
}

bool dw_answers_save(const DwAnswers *answers, const char *path, GError **error) {
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    for (int i = 0; i < COLUMN_COUNT; i++)
        dw_table_write_text(&writer, HEADINGS[i][0]);
    dw_table_end_row(&writer);
    for (int row = 0; row < dw_answers_count(answers); row++) {
        const DwAnswer *answer = dw_answers_get(answers, row);
        const char *cells[COLUMN_COUNT] = {answer->a, answer->b, CHOICES[answer->choice],
                                           answer->listener, answer->id};
        for (int i = 0; i < COLUMN_COUNT; i++)
            dw_table_write_text(&writer, cells[i]);
        dw_table_end_row(&writer);
    }
    return dw_table_save(&writer, path, error);
}
