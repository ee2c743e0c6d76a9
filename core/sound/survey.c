#include "core/sound/survey.h"

#include "core/base/memory.h"
#include "core/base/random.h"

#include <math.h>

enum {
    SWEEPS = 300,
    /* How far apart in the order two sounds may be and still be asked about. */
    PAIR_REACH = 64,
};

/* A Bradley-Terry model, in which tensions of 0 to 1 span STEEPNESS log odds. With a variance above
 * that span, one answer can overturn any tag or prediction, yet one that agrees moves little. */
static const double STEEPNESS = 20, PRIOR_VARIANCE = 25;
/* Listeners disagree, so the survey expects less certainty than that. */
static const double SURVEY_STEEPNESS = 6;
/* How much chance may add to a pair's worth. */
static const double SURVEY_JITTER = 0.1;

typedef struct {
    int a, b;
    double result; /* 1 if `a` is more tense, 0 if `b` is, a half for a tie */
} Match;

static double logistic(double x) {
    return 1 / (1 + exp(-x));
}

static GArray *find_matches(const DwLibrary *library, const DwAnswers *answers) {
    static const double results[DW_CHOICE_COUNT] = {1, 0, 0.5, 0.5};
    GArray *matches = g_array_new(FALSE, FALSE, sizeof(Match));
    for (int i = 0; answers && i < dw_answers_count(answers); i++) {
        const DwAnswer *answer = dw_answers_get(answers, i);
        const Match match = {dw_library_find(library, answer->a),
                             dw_library_find(library, answer->b), results[answer->choice]};
        if (match.a >= 0 && match.b >= 0 && match.a != match.b)
            g_array_append_val(matches, match);
    }
    return matches;
}

static double prior_of(const DwSound *sound) {
    return STEEPNESS * (sound->suspense >= 0 ? sound->suspense / 100 : sound->prediction);
}

/* Climbs to the most probable standings, by steps that the curvature's bound makes safe. */
static void settle_standings(DwSound *sounds, int count, const GArray *matches) {
    g_autofree double *slopes = DW_NEW(double, count);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = 0; i < count; i++)
            slopes[i] = (prior_of(&sounds[i]) - sounds[i].standing) / PRIOR_VARIANCE;
        for (guint i = 0; i < matches->len; i++) {
            const Match *match = &g_array_index(matches, Match, i);
            const double surprise =
                match->result - logistic(sounds[match->a].standing - sounds[match->b].standing);
            slopes[match->a] += surprise;
            slopes[match->b] -= surprise;
        }
        for (int i = 0; i < count; i++)
            sounds[i].standing += slopes[i] / (sounds[i].answer_count / 2.0 + 1 / PRIOR_VARIANCE);
    }
}

DwLibrary *dw_library_with_answers(const DwLibrary *library, const DwAnswers *answers) {
    const int count = dw_library_count(library);
    g_autofree DwSound *sounds = dw_library_copy_sounds(library);
    for (int i = 0; i < count; i++) {
        sounds[i].answer_count = 0;
        sounds[i].preference = 0;
        sounds[i].standing = prior_of(&sounds[i]);
    }
    g_autoptr(GArray) matches = find_matches(library, answers);
    for (guint i = 0; i < matches->len; i++) {
        sounds[g_array_index(matches, Match, i).a].answer_count++;
        sounds[g_array_index(matches, Match, i).b].answer_count++;
    }
    settle_standings(sounds, count, matches);
    g_autoptr(GArray) ranking = answers ? dw_answers_rank(answers) : NULL;
    for (guint i = 0; ranking && i < ranking->len; i++) {
        const DwRanked *ranked = &g_array_index(ranking, DwRanked, i);
        const int index = dw_library_find(library, ranked->name);
        if (index >= 0)
            sounds[index].preference = ranked->score;
    }
    return dw_library_new(sounds, count, dw_library_warnings(library));
}

/* How often `listener` has answered each pair, by its first index and the distance to its second.
 */
static int *count_repeats(const DwLibrary *library, const DwAnswers *answers,
                          const char *listener) {
    int *repeats = DW_NEW(int, dw_library_count(library) * PAIR_REACH);
    for (int i = 0; answers && i < dw_answers_count(answers); i++) {
        const DwAnswer *answer = dw_answers_get(answers, i);
        const int a = dw_library_find(library, answer->a), b = dw_library_find(library, answer->b);
        if (a >= 0 && b >= 0 && ABS(a - b) < PAIR_REACH &&
            g_str_equal(answer->listener, listener ? listener : ""))
            repeats[MIN(a, b) * PAIR_REACH + ABS(a - b)]++;
    }
    return repeats;
}

/* The Fisher information of the answer, times the variance of what it measures. */
static double information(const DwSound *a, const DwSound *b) {
    const double chance = logistic(SURVEY_STEEPNESS * (a->tension - b->tension));
    return chance * (1 - chance) * (1.0 / (1 + a->answer_count) + 1.0 / (1 + b->answer_count));
}

bool dw_survey_next_pair(const DwLibrary *library, const DwAnswers *answers, const char *listener,
                         uint64_t seed, int *a, int *b) {
    g_assert(library && a && b);
    const int count = dw_library_count(library);
    g_autofree int *repeats = count_repeats(library, answers, listener);
    DwRandom random = dw_random_stream(seed, answers ? (uint64_t)dw_answers_count(answers) : 0, 0);
    const bool swap = dw_random_chance(&random, 0.5);
    double best = -INFINITY;
    for (int first = 0; first < count; first++) {
        for (int second = first + 1; second < MIN(count, first + PAIR_REACH); second++) {
            /* The information is below 1, so a repeat always loses to a new pair. */
            const double worth =
                information(dw_library_sound(library, first), dw_library_sound(library, second)) *
                    (1 + SURVEY_JITTER * dw_random_unit(&random)) -
                repeats[first * PAIR_REACH + second - first];
            if (worth > best) {
                best = worth;
                *a = swap ? second : first;
                *b = swap ? first : second;
            }
        }
    }
    return count >= 2;
}
