#include "core/sound/fit.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/listening/regression.h"

enum {
    FOLDS = 10,
    SHUFFLES = 10,
    MOST_SOUND_FOLDS = 100,
};

typedef struct {
    int sound_count, duel_count;
    DwSoundAnalysis *sounds;
    DwDuel *duels;
} Data;

typedef struct {
    double right;
    int asked;
} Marks;

static int by_name(const void *a, const void *b) {
    return strcmp(((const DwRanked *)a)->name, ((const DwRanked *)b)->name);
}

static int by_sounds(const void *a, const void *b) {
    const DwDuel *first = a, *second = b;
    return first->winner != second->winner ? first->winner - second->winner
                                           : first->loser - second->loser;
}

/* Sounds are numbered by name and duels sorted, so that neither tags nor row order move a fold. */
static void gather(const DwLibrary *library, const DwAnswers *answers, Data *data, DwFit *fit) {
    g_autofree int *numbers = DW_NEW(int, dw_library_count(library));
    g_autofree bool *used = DW_NEW(bool, dw_library_count(library));
    for (int i = 0; i < dw_answers_count(answers); i++) {
        const DwAnswer *answer = dw_answers_get(answers, i);
        const int a = dw_library_find(library, answer->a), b = dw_library_find(library, answer->b);
        if (a < 0 || b < 0) {
            fit->unmatched++;
        } else if (answer->choice != DW_CHOICE_A && answer->choice != DW_CHOICE_B) {
            fit->ties++;
        } else {
            data->duels[data->duel_count++] =
                answer->choice == DW_CHOICE_A ? (DwDuel){a, b} : (DwDuel){b, a};
            used[a] = used[b] = true;
        }
    }
    g_autoptr(GArray) named = dw_answers_rank(answers);
    g_array_sort(named, by_name);
    for (guint i = 0; i < named->len; i++) {
        const int index = dw_library_find(library, g_array_index(named, DwRanked, i).name);
        if (index >= 0 && used[index]) {
            numbers[index] = data->sound_count;
            dw_library_analyse(library, index, &data->sounds[data->sound_count++]);
        }
    }
    for (int i = 0; i < data->duel_count; i++)
        data->duels[i] = (DwDuel){numbers[data->duels[i].winner], numbers[data->duels[i].loser]};
    qsort(data->duels, (size_t)data->duel_count, sizeof *data->duels, by_sounds);
}

/* Fits to the duels that are not held out, and marks it on those that are. */
static void try_fold(const Data *data, const bool *held_out, Marks *marks) {
    g_autofree DwDuel *kept = DW_NEW(DwDuel, data->duel_count);
    int count = 0;
    for (int i = 0; i < data->duel_count; i++)
        if (!held_out[i])
            kept[count++] = data->duels[i];
    const DwPredictor predictor = dw_regress(data->sounds, data->sound_count, kept, count);
    for (int i = 0; i < data->duel_count; i++) {
        if (!held_out[i])
            continue;
        const double lead = dw_predictor_score(&predictor, &data->sounds[data->duels[i].winner]) -
                            dw_predictor_score(&predictor, &data->sounds[data->duels[i].loser]);
        marks->right += lead > 0 ? 1 : lead == 0 ? 0.5 : 0;
        marks->asked++;
    }
}

static double accuracy_over_pairs(const Data *data) {
    g_autofree int *folds = DW_NEW(int, data->duel_count);
    g_autofree bool *held_out = DW_NEW(bool, data->duel_count);
    Marks marks = {0};
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
        DwRandom random = dw_random_stream(0, (uint64_t)shuffle, 0);
        for (int i = 0; i < data->duel_count; i++) {
            const int other = dw_random_below(&random, i + 1);
            folds[i] = folds[other];
            folds[other] = i % FOLDS;
        }
        for (int fold = 0; fold < FOLDS; fold++) {
            for (int i = 0; i < data->duel_count; i++)
                held_out[i] = folds[i] == fold;
            try_fold(data, held_out, &marks);
        }
    }
    return marks.right / marks.asked;
}

static double accuracy_over_sounds(const Data *data) {
    g_autofree bool *held_out = DW_NEW(bool, data->duel_count);
    Marks marks = {0};
    for (int fold = 0; fold < MIN(data->sound_count, MOST_SOUND_FOLDS); fold++) {
        for (int i = 0; i < data->duel_count; i++)
            held_out[i] = data->duels[i].winner % MOST_SOUND_FOLDS == fold ||
                          data->duels[i].loser % MOST_SOUND_FOLDS == fold;
        try_fold(data, held_out, &marks);
    }
    return marks.right / marks.asked;
}

bool dw_fit(const DwLibrary *library, const DwAnswers *answers, DwFit *fit, GError **error) {
    g_assert(library && answers && fit);
    g_autofree DwSoundAnalysis *sounds = DW_NEW(DwSoundAnalysis, dw_library_count(library));
    g_autofree DwDuel *duels = DW_NEW(DwDuel, dw_answers_count(answers));
    Data data = {.sounds = sounds, .duels = duels};
    *fit = (DwFit){0};
    gather(library, answers, &data, fit);
    fit->pairs = data.duel_count;
    fit->sounds = data.sound_count;
    if (fit->pairs < DW_FIT_LEAST_PAIRS)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("a model needs at least %d answers that prefer one of two known sounds; "
                         "usable: %d, ties: %d, naming a missing sound: %d"),
                       DW_FIT_LEAST_PAIRS, fit->pairs, fit->ties, fit->unmatched);
    fit->predictor = dw_regress(sounds, data.sound_count, duels, data.duel_count);
    fit->accuracy = accuracy_over_pairs(&data);
    fit->accuracy_unseen = accuracy_over_sounds(&data);
    return true;
}
