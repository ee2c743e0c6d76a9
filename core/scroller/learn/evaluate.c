#include "core/scroller/evaluate.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/scroller/accompany.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/learn/paper.h"
#include "core/scroller/learn/part.h"

const char *const dw_accompanist_names[DW_ACCOMPANIST_COUNT] = {"default", "paper", "silence",
                                                                "random", "zeroed"};

enum {
    TOLERANCE = 2,
    SHUFFLES = 100, /* that random placement is averaged over */
};

typedef struct {
    double columns, reward;
    double written, right; /* notes written, and those near a real one */
    double real, found;    /* real notes, and those near a written one */
} Tally;

typedef struct {
    const DwTraining *training;
    int run, runs;
    Tally tallies[DW_ACCOMPANIST_COUNT][DW_VOICE_COUNT];
} Trial;

static bool sounds_near(const int *heights, int width, int x) {
    for (int near = MAX(x - TOLERANCE, 0); near <= MIN(x + TOLERANCE, width - 1); near++)
        if (heights[near])
            return true;
    return false;
}

static void compare(Tally *tally, const int *written, const int *real, int width) {
    tally->columns += width;
    for (int x = 0; x < width; x++) {
        tally->reward += dw_paper_reward(written[x], real[x]);
        tally->written += written[x] > 0;
        tally->right += written[x] && sounds_near(real, width, x);
        tally->real += real[x] > 0;
        tally->found += real[x] && sounds_near(written, width, x);
    }
}

static void compare_shuffled(Tally *tally, int *written, const int *real, int width,
                             DwRandom *random) {
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
        for (int x = width - 1; x > 0; x--) {
            const int other = dw_random_below(random, x + 1);
            const int height = written[x];
            written[x] = written[other];
            written[other] = height;
        }
        compare(tally, written, real, width);
    }
}

/* Gives each training an equal share of the whole. */
static bool pass_on(const DwTrainingNews *news, void *data) {
    const Trial *trial = data;
    const int share = DW_VOICE_COUNT * trial->training->generations;
    DwTrainingNews overall = *news;
    overall.done = trial->run * share + (int)((gint64)news->done * share / news->total);
    overall.total = trial->runs * share;
    return trial->training->progress(&overall, trial->training->data);
}

static DwStyle *train(Trial *trial, DwMethod method, const DwScroller *const *others, int count,
                      GError **error) {
    DwTraining training = *trial->training;
    training.method = method;
    training.progress = training.progress ? pass_on : NULL;
    training.data = trial;
    DwStyle *style = dw_style_train(others, count, &training, error);
    trial->run++;
    return style;
}

static DwStyle *with_zero_weights(const DwStyle *style) {
    DwStyle *zeroed = dw_style_copy(style);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        DwGenome *genome = &zeroed->parts[voice].genome;
        for (int i = 0; i < genome->link_count; i++)
            genome->links[i].weight = 0;
    }
    return zeroed;
}

static DwVoices *accompany(DwScroller *sketch, const DwStyle *style, uint32_t seed) {
    dw_scroller_set_style(sketch, style);
    const DwIntent intent = {.method = dw_style_method(style), .seed = seed};
    g_autoptr(DwScroller) completed = dw_scroller_complete(sketch, &intent);
    return dw_scroller_split(completed);
}

static bool leave_out(Trial *trial, const DwScroller *level, const DwScroller *const *others,
                      int count, GError **error) {
    g_autoptr(DwVoices) real = dw_scroller_split(level);
    g_autoptr(DwVoices) silence = dw_scroller_split(level);
    for (int link = 0; link < DW_PAPER_CHAIN_LENGTH; link++)
        DW_ZERO(silence->heights[dw_paper_chain[link]], level->width);
    g_autoptr(DwScroller) sketch = dw_voices_rebuild(silence);
    dw_scroller_give_voices(sketch, DW_LEADING_VOICES);
    const uint32_t seed = trial->training->seed + (uint32_t)trial->run;
    g_autoptr(DwStyle) our_style = train(trial, DW_METHOD_DEFAULT, others, count, error);
    g_autoptr(DwStyle) paper_style =
        our_style ? train(trial, DW_METHOD_PAPER, others, count, error) : NULL;
    if (!paper_style)
        return false;
    g_autoptr(DwStyle) zeroed_style = with_zero_weights(our_style);
    g_autoptr(DwVoices) ours = accompany(sketch, our_style, seed);
    g_autoptr(DwVoices) zeroed = accompany(sketch, zeroed_style, seed);
    g_autoptr(DwVoices) papers = accompany(sketch, paper_style, seed + 1);
    const DwVoices *const written[DW_ACCOMPANIST_COUNT] = {[DW_ACCOMPANIST_DEFAULT] = ours,
                                                           [DW_ACCOMPANIST_PAPER] = papers,
                                                           [DW_ACCOMPANIST_SILENCE] = silence,
                                                           [DW_ACCOMPANIST_ZEROED] = zeroed};
    DwRandom random = dw_random_stream(trial->training->seed, (uint64_t)trial->run, 0);
    for (int link = 0; link < DW_PAPER_CHAIN_LENGTH; link++) {
        const DwVoice voice = dw_paper_chain[link];
        for (int who = 0; who < DW_COUNT(written); who++)
            if (written[who])
                compare(&trial->tallies[who][voice], written[who]->heights[voice],
                        real->heights[voice], level->width);
        compare_shuffled(&trial->tallies[DW_ACCOMPANIST_RANDOM][voice], ours->heights[voice],
                         real->heights[voice], level->width, &random);
    }
    return true;
}

static DwVoiceScore score(const Tally *tally) {
    const double precision = tally->right / MAX(tally->written, 1);
    const double recall = tally->found / MAX(tally->real, 1);
    return (DwVoiceScore){
        .density = tally->written / tally->columns,
        .f1 = precision > 0 ? 2 * precision * recall / (precision + recall) : 0,
        .paper_fitness = tally->reward / tally->columns,
    };
}

static void sum_up(const Trial *trial, DwEvaluation *out) {
    *out = (DwEvaluation){0};
    int scored = 0;
    for (int link = 0; link < DW_PAPER_CHAIN_LENGTH; link++) {
        const DwVoice voice = dw_paper_chain[link];
        const Tally *silence = &trial->tallies[DW_ACCOMPANIST_SILENCE][voice];
        out->corpus_density[voice] = silence->real / silence->columns;
        for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++) {
            out->scores[who][voice] = score(&trial->tallies[who][voice]);
            out->mean_f1[who] += out->scores[who][voice].f1;
        }
        out->voices |= (unsigned)(silence->real > 0) << voice;
        scored += silence->real > 0;
    }
    for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++)
        out->mean_f1[who] /= MAX(scored, 1);
}

bool dw_style_evaluate(const DwScroller *const *levels, int count, const DwTraining *training,
                       DwEvaluation *out, GError **error) {
    g_assert(levels && training && out);
    if (count < 2)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("Leaving one level out takes at least two"));
    Trial trial = {training, .runs = DW_METHOD_COUNT * count};
    g_autofree const DwScroller **others = DW_NEW(const DwScroller *, count);
    for (int left_out = 0; left_out < count; left_out++) {
        for (int i = 0; i < count - 1; i++)
            others[i] = levels[i + (i >= left_out)];
        if (!leave_out(&trial, levels[left_out], others, count - 1, error))
            return false;
    }
    sum_up(&trial, out);
    return true;
}
