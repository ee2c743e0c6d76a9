#include "core/scroller/learn/paper.h"

#include "core/base/memory.h"

const DwVoice dw_paper_chain[DW_PAPER_CHAIN_LENGTH] = {
    DW_VOICE_GOOMBA, DW_VOICE_KOOPA, DW_VOICE_PLATFORM, DW_VOICE_PIPE, DW_VOICE_STONE};

static const DwVoice leaders[] = {DW_VOICE_GROUND, DW_VOICE_BRICK, DW_VOICE_QUESTION};

enum {
    HEIGHTS = 14,
    TICKS_HEARD = 3,
    ECHO_INPUT = 0, /* the network's own last output */
    BIAS_INPUT = 1,
    OWN_INPUTS = 2,
    PAST_THE_END = -1,
};

/* Up to DW_LANES levels, played side by side. */
typedef struct {
    int ticks;
    DwSignal *heard; /* all the inputs, for each tick */
    int *actual;     /* DW_LANES for each tick */
} Choir;

struct DwPaperLesson {
    int inputs, columns, choir_count;
    Choir *choirs;
};

int dw_paper_input_count(DwVoice voice) {
    for (int i = 0; i < DW_PAPER_CHAIN_LENGTH; i++)
        if (dw_paper_chain[i] == voice)
            return OWN_INPUTS + TICKS_HEARD * (DW_COUNT(leaders) + i);
    return 0;
}

int dw_paper_decode(float output) {
    const int height = (int)((output - 0.5F) * 2 * HEIGHTS + 0.5F);
    return MAX(height, 0);
}

float dw_paper_reward(int predicted, int actual) {
    const int closeness = MAX(HEIGHTS - abs(predicted - actual), 0);
    return (float)((predicted == 0) == (actual == 0) ? closeness : 0) / HEIGHTS;
}

static float input_at(const DwVoices *voices, int input, int tick) {
    if (input < OWN_INPUTS)
        return (float)(input == BIAS_INPUT);
    const int heard = (input - OWN_INPUTS) / TICKS_HEARD;
    const int x = tick - (input - OWN_INPUTS) % TICKS_HEARD;
    const DwVoice voice =
        heard < DW_COUNT(leaders) ? leaders[heard] : dw_paper_chain[heard - DW_COUNT(leaders)];
    return x < 0 ? 0 : (float)voices->heights[voice][x] / HEIGHTS;
}

void dw_paper_sing(const DwGenome *genome, DwVoice voice, DwVoices *voices) {
    DwNetwork network;
    dw_network_build(&network, genome);
    DwSignal inputs[DW_NETWORK_MAX_INPUTS] = {0};
    for (int x = 0; x < voices->width; x++) {
        for (int input = BIAS_INPUT; input < genome->inputs; input++)
            inputs[input].lane[0] = input_at(voices, input, x);
        dw_network_run(&network, inputs, &inputs[ECHO_INPUT]);
        voices->heights[voice][x] =
            MIN(dw_paper_decode(inputs[ECHO_INPUT].lane[0]), voices->height);
    }
}

static Choir gather(DwVoice voice, DwVoices *const *levels, int count) {
    const int inputs = dw_paper_input_count(voice);
    Choir choir = {0};
    for (int lane = 0; lane < count; lane++)
        choir.ticks = MAX(choir.ticks, levels[lane]->width);
    choir.heard = DW_NEW(DwSignal, choir.ticks * inputs);
    choir.actual = DW_NEW(int, choir.ticks *DW_LANES);
    for (int tick = 0; tick < choir.ticks; tick++)
        for (int lane = 0; lane < DW_LANES; lane++) {
            const bool sings = lane < count && tick < levels[lane]->width;
            choir.actual[tick * DW_LANES + lane] =
                sings ? levels[lane]->heights[voice][tick] : PAST_THE_END;
            for (int input = 0; sings && input < inputs; input++)
                choir.heard[tick * inputs + input].lane[lane] = input_at(levels[lane], input, tick);
        }
    return choir;
}

DwPaperLesson *dw_paper_lesson_new(DwVoice voice, DwVoices *const *levels, int count) {
    DwPaperLesson *lesson = DW_NEW(DwPaperLesson, 1);
    lesson->inputs = dw_paper_input_count(voice);
    lesson->choirs = DW_NEW(Choir, count / DW_LANES + 1);
    for (int first = 0; first < count; first += DW_LANES)
        lesson->choirs[lesson->choir_count++] =
            gather(voice, levels + first, MIN(count - first, DW_LANES));
    for (int i = 0; i < count; i++)
        lesson->columns += levels[i]->width;
    return lesson;
}

void dw_paper_lesson_free(void *lesson) {
    DwPaperLesson *own = lesson;
    for (int i = 0; i < own->choir_count; i++) {
        g_free(own->choirs[i].heard);
        g_free(own->choirs[i].actual);
    }
    g_free(own->choirs);
    g_free(own);
}

static double reward_choir(const DwNetwork *network, const Choir *choir, int input_count) {
    DwSignal inputs[DW_NETWORK_MAX_INPUTS];
    DwSignal output = {0};
    DwSignal rewards = {0};
    for (int tick = 0; tick < choir->ticks; tick++) {
        DW_COPY(inputs, choir->heard + tick * input_count, input_count);
        inputs[ECHO_INPUT] = output;
        dw_network_run(network, inputs, &output);
        const int *actual = choir->actual + tick * DW_LANES;
        for (int i = 0; i < DW_LANES; i++)
            rewards.lane[i] += (float)(actual[i] != PAST_THE_END) *
                               dw_paper_reward(dw_paper_decode(output.lane[i]), actual[i]);
    }
    double sum = 0;
    for (int i = 0; i < DW_LANES; i++)
        sum += rewards.lane[i];
    return sum;
}

double dw_paper_lesson_judge(const DwNetwork *network, const void *lesson) {
    const DwPaperLesson *own = lesson;
    double sum = 0;
    for (int i = 0; i < own->choir_count; i++)
        sum += reward_choir(network, &own->choirs[i], own->inputs);
    return sum / own->columns;
}
