#include "core/sound/answers.h"

#include "core/base/memory.h"
#include "core/sound/names.h"

struct DwAnswers {
    GArray *list;
    GStringChunk *texts;
    GHashTable *spellings; /* the first that was seen of each sound's name, by its key */
};

DwAnswers *dw_answers_new(void) {
    DwAnswers *answers = DW_NEW(DwAnswers, 1);
    answers->list = g_array_new(FALSE, FALSE, sizeof(DwAnswer));
    answers->texts = g_string_chunk_new(4096);
    answers->spellings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return answers;
}

DwAnswers *dw_answers_copy(const DwAnswers *answers) {
    DwAnswers *copy = dw_answers_new();
    for (int i = 0; i < dw_answers_count(answers); i++)
        dw_answers_add(copy, *dw_answers_get(answers, i));
    return copy;
}

void dw_answers_free(DwAnswers *answers) {
    if (!answers)
        return;
    g_array_unref(answers->list);
    g_string_chunk_free(answers->texts);
    g_hash_table_unref(answers->spellings);
    g_free(answers);
}

int dw_answers_count(const DwAnswers *answers) {
    return (int)answers->list->len;
}

const DwAnswer *dw_answers_get(const DwAnswers *answers, int index) {
    g_assert(index >= 0 && index < dw_answers_count(answers));
    return &g_array_index(answers->list, DwAnswer, index);
}

static const char *spell(DwAnswers *answers, const char *name) {
    g_autofree char *key = dw_sound_name_key(name);
    if (!g_hash_table_contains(answers->spellings, key))
        g_hash_table_insert(answers->spellings, g_strdup(key),
                            g_string_chunk_insert(answers->texts, name));
    return g_hash_table_lookup(answers->spellings, key);
}

void dw_answers_add(DwAnswers *answers, DwAnswer answer) {
    g_assert(answer.a && answer.b && answer.choice < DW_CHOICE_COUNT);
    g_autofree char *new_id = answer.id ? NULL : g_uuid_string_random();
    answer.a = spell(answers, answer.a);
    answer.b = spell(answers, answer.b);
    answer.listener =
        g_string_chunk_insert_const(answers->texts, answer.listener ? answer.listener : "");
    answer.id = g_string_chunk_insert_const(answers->texts, new_id ? new_id : answer.id);
    g_array_append_val(answers->list, answer);
}

bool dw_answers_undo(DwAnswers *answers, const char *id) {
    g_assert(answers && id && *id);
    for (int i = dw_answers_count(answers) - 1; i >= 0; i--) {
        if (g_str_equal(dw_answers_get(answers, i)->id, id)) {
            g_array_remove_index(answers->list, (guint)i);
            return true;
        }
    }
    return false;
}

static char *identity(const DwAnswer *answer) {
    /* Some surveys number each listener's answers from 1, so an id alone is not enough. */
    g_autofree char *fields = g_strdup_printf("%s\n%s\n%d\n%s\n%s", answer->a, answer->b,
                                              answer->choice, answer->listener, answer->id);
    return dw_sound_name_key(fields);
}

/* Adds `change` to the count of answers like this one, and returns the new count. */
static int tally(GHashTable *counts, const DwAnswer *answer, int change) {
    char *key = identity(answer);
    const int count = GPOINTER_TO_INT(g_hash_table_lookup(counts, key)) + change;
    g_hash_table_insert(counts, key, GINT_TO_POINTER(count));
    return count;
}

int dw_answers_merge(DwAnswers *answers, const DwAnswers *more) {
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const int before = dw_answers_count(answers);
    for (int i = 0; i < before; i++)
        tally(counts, dw_answers_get(answers, i), 1);
    for (int i = 0; i < dw_answers_count(more); i++)
        if (tally(counts, dw_answers_get(more, i), -1) < 0)
            dw_answers_add(answers, *dw_answers_get(more, i));
    return dw_answers_count(answers) - before;
}

static void record(GArray *ranking, GHashTable *places, const char *name, bool won, bool lost) {
    if (!g_hash_table_contains(places, name)) {
        const DwRanked fresh = {.name = name};
        g_hash_table_insert(places, (char *)name, GUINT_TO_POINTER(ranking->len));
        g_array_append_val(ranking, fresh);
    }
    DwRanked *ranked =
        &g_array_index(ranking, DwRanked, GPOINTER_TO_UINT(g_hash_table_lookup(places, name)));
    ranked->wins += won;
    ranked->losses += lost;
    ranked->ties += !won && !lost;
}

static int tensest_first(const void *a, const void *b) {
    const DwRanked *first = a, *second = b;
    const int order = (second->wins - second->losses) - (first->wins - first->losses);
    return order ? order : strcmp(first->name, second->name);
}

GArray *dw_answers_rank(const DwAnswers *answers) {
    GArray *ranking = g_array_new(FALSE, FALSE, sizeof(DwRanked));
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < dw_answers_count(answers); i++) {
        const DwAnswer *answer = dw_answers_get(answers, i);
        const bool a_won = answer->choice == DW_CHOICE_A, b_won = answer->choice == DW_CHOICE_B;
        record(ranking, places, answer->a, a_won, b_won);
        record(ranking, places, answer->b, b_won, a_won);
    }
    for (guint i = 0; i < ranking->len; i++) {
        DwRanked *ranked = &g_array_index(ranking, DwRanked, i);
        ranked->score = (double)(ranked->wins - ranked->losses) / ranking->len;
    }
    g_array_sort(ranking, tensest_first);
    return ranking;
}
