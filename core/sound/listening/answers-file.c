#include "core/sound/answers.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/sound/listening/answers-layout.h"
#include "core/sound/names.h"

enum {
    /* Two people could agree on fewer rows than this by chance. */
    ROWS_THAT_PROVE_A_COPY = 10,
};

/* "Total,12", and not a sound that is called "total". */
static bool is_summary(const DwTable *table, int row) {
    const DwTableRow *cells = &table->rows[row];
    int column = 0;
    while (!*cells->cells[column])
        column++;
    double number = 0;
    bool summary = dw_table_is_summary(cells->cells[column]);
    while (summary && ++column < cells->count)
        summary = !*cells->cells[column] || dw_text_to_number(cells->cells[column], &number);
    return summary;
}

static bool read_choice(const DwTable *table, int row, const DwAnswersLayout *layout, DwChoice *out,
                        GError **error) {
    const int column = layout->columns[DW_ANSWERS_CHOICE];
    const char *cell = dw_table_cell(table, row, column);
    *out = DW_CHOICE_A;
    if (column < 0)
        return true;
    /* Without a header, a row that stops after two names says that the first is more tense. */
    if (layout->header < 0 && !*cell) {
        dw_table_note(table, row, "%s",
                      _("there is no answer here, so the first sound was read as the more tense"));
        return true;
    }
    const int choice = dw_answers_read_choice(table, row, layout);
    if (choice < 0)
        return DW_TABLE_FAIL(table, row, error,
                             _("the answer must be A, B, both or neither, not “%s”; if the "
                               "column holds something else, add a header such as "
                               "“more tense,less tense,remarks”"),
                             cell);
    *out = (DwChoice)choice;
    return true;
}

static bool read_row(const DwTable *table, int row, const DwAnswersLayout *layout,
                     DwAnswers *answers, GError **error) {
    const char *cells[DW_ANSWERS_COLUMN_COUNT];
    for (int i = 0; i < DW_ANSWERS_COLUMN_COUNT; i++)
        cells[i] = dw_table_cell(table, row, layout->columns[i]);
    g_autofree char *a = dw_sound_name_from(cells[DW_ANSWERS_A]);
    g_autofree char *b = dw_sound_name_from(cells[DW_ANSWERS_B]);
    if (!*a || !*b)
        return DW_TABLE_FAIL(table, row, error, _("a row needs the names of two sounds"));
    if (dw_table_is_error(a) || dw_table_is_error(b))
        return DW_TABLE_FAIL(table, row, error, _("“%s” is a spreadsheet’s error, not a sound"),
                             dw_table_is_error(a) ? a : b);
    g_autofree char *key_a = dw_sound_name_key(a);
    g_autofree char *key_b = dw_sound_name_key(b);
    if (g_str_equal(key_a, key_b))
        return DW_TABLE_FAIL(table, row, error, _("“%s” is compared with itself"), a);
    DwAnswer answer = {a, b, DW_CHOICE_A, cells[DW_ANSWERS_LISTENER], cells[DW_ANSWERS_ID]};
    if (!read_choice(table, row, layout, &answer.choice, error))
        return false;
    dw_answers_add(answers, answer);
    return true;
}

static DwAnswers *read_answers(DwTable *table, GError **error) {
    g_autoptr(DwAnswers) answers = dw_answers_new();
    DwAnswersLayout layout;
    if (!dw_answers_find_layout(table, &layout, error))
        return NULL;
    for (int row = layout.first; row < table->row_count; row++) {
        if (!dw_answers_follow_layout(table, row, &layout, error))
            return NULL;
        if (layout.header == row)
            continue;
        if (is_summary(table, row))
            dw_table_note_row(table, row);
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
    g_assert(answers && path);
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(DwTable) table = dw_table_load(path, DW_TABLE_COMMAS_SEPARATE, error);
    g_autoptr(DwAnswers) file = table ? read_answers(table, error) : NULL;
    if (!file)
        return -1;
    dw_notes_pass_on(notes);
    g_autofree char *label = label_of(path);
    const char *earlier = has_anonymous(file) ? find_earlier_copy(answers, file) : NULL;
    g_autoptr(DwAnswers) credited = credited_to(file, earlier ? earlier : label);
    return dw_answers_merge(answers, credited);
}

bool dw_answers_save(const DwAnswers *answers, const char *path, GError **error) {
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    for (DwAnswersColumn i = 0; i < DW_ANSWERS_COLUMN_COUNT; i++)
        dw_table_write_text(&writer, dw_answers_heading(i));
    dw_table_end_row(&writer);
    for (int row = 0; row < dw_answers_count(answers); row++) {
        const DwAnswer *answer = dw_answers_get(answers, row);
        const char *cells[DW_ANSWERS_COLUMN_COUNT] = {answer->a, answer->b,
                                                      dw_answers_choice_word(answer->choice),
                                                      answer->listener, answer->id};
        for (int i = 0; i < DW_ANSWERS_COLUMN_COUNT; i++)
            dw_table_write_text(&writer, cells[i]);
        dw_table_end_row(&writer);
    }
    return dw_table_save(&writer, path, error);
}
