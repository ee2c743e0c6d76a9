#include "core/base/memory.h"
#include "core/scroller/accompany.h"
#include "core/scroller/corpus.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/evaluate.h"
#include "core/scroller/learn/hearing.h"
#include "core/scroller/learn/paper.h"
#include "core/scroller/neat/evolution.h"
#include "tests/scroller/levels.h"

#include <math.h>

static DwSignal answer_xor(const DwNetwork *network) {
    static const DwSignal inputs[] = {{{0, 0, 1, 1}}, {{0, 1, 0, 1}}, {{1, 1, 1, 1}}};
    DwSignal output;
    dw_network_run(network, inputs, &output);
    return output;
}

static double judge_xor(const DwNetwork *network, const void *task) {
    const DwSignal output = answer_xor(network);
    double error = 0;
    for (int i = 0; i < 4; i++)
        error += pow(output.lane[i] - (i == 1 || i == 2 ? 1.0 : 0.0), 2);
    return 1 - error / 4;
}

static bool solves_xor(const DwGenome *genome) {
    DwNetwork network;
    dw_network_build(&network, genome);
    const DwSignal out = answer_xor(&network);
    return out.lane[0] < 0.5 && out.lane[1] > 0.5 && out.lane[2] > 0.5 && out.lane[3] < 0.5;
}

static void neat_solves_xor(void) {
    g_autoptr(DwWorkers) workers = dw_workers_new(1);
    const DwGenome founder = {.inputs = 3, .outputs = 1};
    int solved = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        g_autoptr(DwNeat) neat =
            dw_neat_new(&(DwNeatOptions){&founder, 150, seed, 0, judge_xor, NULL, workers});
        for (int i = 1; i < 150 && !solves_xor(dw_neat_champion(neat)); i++)
            dw_neat_step(neat);
        if (!solves_xor(dw_neat_champion(neat)))
            continue;
        solved++;
        g_assert_cmpint(dw_genome_hidden_count(dw_neat_champion(neat)), >, 0);
        g_assert_cmpint(dw_neat_figures(neat).species, >, 1);
    }
    g_test_message("solved on %d of 20 seeds", solved);
    g_assert_cmpint(solved, >=, 17);
}

static void genes_line_up_by_innovation(void) {
    DwGenome a = {.inputs = 2, .outputs = 1};
    dw_genome_link(&a, 0, 2, 1, NULL);
    DwInnovations *innovations = dw_innovations_new(&a);
    DwGenome b = a;
    DwRandom random = dw_random_stream(1, 0, 0);
    dw_genome_add_node(&a, innovations, &random);
    g_assert_cmpfloat(dw_genome_distance(&a, &b), ==, 2);
    dw_genome_link(&b, 1, 2, 1, innovations);
    while (b.link_count < 4) {
        DwGenome split = b;
        dw_genome_add_node(&split, innovations, &random);
        b = split.links[0].enabled ? b : split;
    }
    /* The same split has the same numbers, though it came later. */
    g_assert_cmpfloat(dw_genome_distance(&a, &b), ==, 1);
    g_assert_false(dw_genome_link(&a, 2, 3, 1, innovations));
    b.links[1].weight = 5;
    int inherited = 0;
    for (int i = 0; i < 200; i++) {
        DwGenome child = a;
        dw_genome_cross(&child, &b, &random);
        g_assert_cmpint(child.link_count, ==, a.link_count);
        inherited += child.links[1].weight == 5;
    }
    g_assert_true(inherited > 70 && inherited < 130);
    dw_innovations_free(innovations);
}

static void the_paper_decodes_and_rewards(void) {
    g_assert_cmpint(dw_paper_decode(0.49F), ==, 0);
    g_assert_cmpint(dw_paper_decode(0.75F), ==, 7);
    g_assert_cmpint(dw_paper_decode(1), ==, 14);
    g_assert_cmpfloat(dw_paper_reward(0, 0), ==, 1);
    g_assert_cmpfloat(dw_paper_reward(0, 1) + dw_paper_reward(1, 0), ==, 0);
    g_assert_cmpfloat(dw_paper_reward(10, 3), ==, 0.5);
    /* Three inputs a voice, the last output and a bias. */
    g_assert_cmpint(dw_paper_input_count(DW_VOICE_GOOMBA), ==, 3 * 3 + 2);
    g_assert_cmpint(dw_paper_input_count(DW_VOICE_STONE), ==, 7 * 3 + 2);
}

/* Ground with a brick every `pitch` columns, and a crawler `lead` columns before each. */
static DwScroller *patterned(int width, int pitch, int lead) {
    DwScroller *level = flat_level(width);
    for (int x = 10; x < width - 6; x += pitch) {
        draw(level, DW_VOICE_BRICK, x, x, 6);
        draw(level, DW_VOICE_GOOMBA, x - lead, x - lead, 3);
    }
    return level;
}

static void only_the_paper_rewards_silence(void) {
    g_autoptr(DwScroller) level = patterned(100, 20, 0);
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    DwNetwork network;
    DwGenome silent = {dw_paper_input_count(DW_VOICE_GOOMBA), 1};
    dw_genome_link(&silent, 1, silent.inputs, -1000, NULL);
    dw_network_build(&network, &silent);
    DwPaperLesson *papers = dw_paper_lesson_new(DW_VOICE_GOOMBA, &voices, 1);
    g_assert_cmpfloat_with_epsilon(dw_paper_lesson_judge(&network, papers), 0.95, 1e-6);
    dw_paper_lesson_free(papers);
    /* Half of the 0.8 for presence is lost, and 0.2 of a height that is 5 of 12 out. */
    silent = (DwGenome){dw_hearing_input_count(DW_VOICE_GOOMBA), DW_HEARING_OUTPUTS};
    dw_genome_link(&silent, 0, silent.inputs, -1000, NULL);
    dw_network_build(&network, &silent);
    DwTrainingSet *ours =
        dw_training_set_new(DW_VOICE_GOOMBA, (const DwScroller *const *)&level, 1);
    g_assert_cmpfloat_with_epsilon(dw_training_set_judge(&network, ours), 1 - 0.4 - 0.2 * 5 / 12,
                                   1e-3);
    dw_training_set_free(ours);
}

static DwEvaluation evaluate_pattern(int lead) {
    g_autoptr(DwScroller) a = patterned(100, 17, lead);
    g_autoptr(DwScroller) b = patterned(90, 15, lead);
    const DwTraining training = {.seed = 1, .population = 64, .generations = 40, .threads = 1};
    DwEvaluation evaluation = {0};
    g_assert_true(dw_style_evaluate((const DwScroller *[]){a, b}, 2, &training, &evaluation, NULL));
    g_assert_cmpuint(evaluation.voices, ==, 1 << DW_VOICE_GOOMBA);
    return evaluation;
}

static void only_the_default_looks_ahead(void) {
    const DwEvaluation ahead = evaluate_pattern(4);
    g_assert_cmpfloat_with_epsilon(ahead.corpus_density[DW_VOICE_GOOMBA], 10.0 / 190, 1e-9);
    g_assert_cmpfloat(ahead.mean_f1[DW_ACCOMPANIST_DEFAULT], >, 0.6);
    g_assert_cmpfloat(ahead.mean_f1[DW_ACCOMPANIST_PAPER], <, 0.3);
    g_assert_cmpfloat(ahead.mean_f1[DW_ACCOMPANIST_SILENCE], ==, 0);
    /* Five columns around each of 5 notes in 95. */
    g_assert_cmpfloat_with_epsilon(ahead.mean_f1[DW_ACCOMPANIST_RANDOM], 0.25, 0.05);
    g_assert_cmpfloat(evaluate_pattern(-1).mean_f1[DW_ACCOMPANIST_PAPER], >, 0.9);
}

static bool stop_at_third(const DwTrainingNews *news, void *calls) {
    return ++*(int *)calls < 3;
}

static void training_is_repeatable_and_can_be_cancelled(void) {
    g_autoptr(GPtrArray) corpus = dw_scroller_builtin_corpus();
    const DwScroller *const *levels = (const DwScroller *const *)corpus->pdata;
    for (DwMethod method = 0; method < DW_METHOD_COUNT; method++) {
        DwTraining training = {method, 5, .population = 24, .generations = 6, .threads = 1};
        g_autoptr(DwStyle) alone = dw_style_train(levels, 2, &training, NULL);
        training.threads = 3;
        g_autoptr(DwStyle) together = dw_style_train(levels, 2, &training, NULL);
        g_assert_true(dw_style_equal(alone, together));
        training.seed++;
        g_autoptr(DwStyle) other = dw_style_train(levels, 2, &training, NULL);
        g_assert_false(dw_style_equal(alone, other));
        int calls = 0;
        training.progress = stop_at_third;
        training.data = &calls;
        g_autoptr(GError) error = NULL;
        g_assert_null(dw_style_train(levels, 2, &training, &error));
        g_assert_no_error(error);
        g_assert_cmpint(calls, ==, 3);
    }
}

static int pipes_written(const DwStyle *style) {
    g_autoptr(DwScroller) sketch = flat_level(300);
    dw_scroller_give_voices(sketch, 1 << DW_VOICE_GROUND);
    dw_scroller_set_style(sketch, style);
    g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &(DwIntent){.seed = 1});
    int columns = 0;
    for (int x = 0; x < level->width; x++)
        columns += dw_scroller_note(level, DW_VOICE_PIPE, x) > 0;
    return columns;
}

static void breeding_leans_toward_favourites(void) {
    const DwStyle *parent = dw_style_builtin(DW_METHOD_DEFAULT);
    g_autoptr(DwScroller) piped = flat_level(100);
    for (int x = 10; x < 90; x += 8)
        draw(piped, DW_VOICE_PIPE, x, x + 1, 4);
    g_autoptr(DwScroller) bare = flat_level(100);
    g_autoptr(DwStyle) more = dw_style_breed(parent, (const DwScroller *[]){piped}, 1, 1);
    g_autoptr(DwStyle) fewer = dw_style_breed(parent, (const DwScroller *[]){bare}, 1, 1);
    g_assert_cmpint(pipes_written(more), >, pipes_written(parent) * 3 / 2);
    g_assert_cmpint(pipes_written(fewer), <, pipes_written(parent) * 3 / 4);
}

void add_learning_tests(void) {
    g_test_add_func("/neat/xor", neat_solves_xor);
    g_test_add_func("/neat/innovations", genes_line_up_by_innovation);
    g_test_add_func("/learning/paper", the_paper_decodes_and_rewards);
    g_test_add_func("/learning/silence", only_the_paper_rewards_silence);
    g_test_add_func("/learning/look-ahead", only_the_default_looks_ahead);
    g_test_add_func("/learning/repeatable", training_is_repeatable_and_can_be_cancelled);
    g_test_add_func("/learning/breeding", breeding_leans_toward_favourites);
}
