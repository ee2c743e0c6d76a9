#include "core/scroller/learn/hearing.h"

#include "core/base/memory.h"
#include "core/scroller/column.h"
#include "core/scroller/learn/phrases.h"
#include "core/scroller/voices.h"

#include <math.h>

const DwVoice dw_chain[DW_CHAIN_LENGTH] = {DW_VOICE_BRICK, DW_VOICE_QUESTION, DW_VOICE_STONE,
                                           DW_VOICE_PIPE,  DW_VOICE_PLATFORM, DW_VOICE_GOOMBA,
                                           DW_VOICE_KOOPA};

enum {
    PLACE_INPUTS = 5,
    GROUND_LINES = 2, /* gaps and hills */
    OPENING_COLUMNS = 16,
    CLOSING_COLUMNS = 32,
    CODA_COLUMNS = 12,
};

/* Each line is heard as its mean over each of these, counted from the column in hand. */
static const DwColumns earshots[] = {{-7, -3}, {-2, -1}, {0, 0}, {1, 2}, {3, 7}};

static const float HEIGHT_SHARE = 0.2F, FULL_HILL = 4;

struct DwTrainingSet {
    int inputs, blocks;
    DwSignal *heard;                      /* `inputs` for each block of DW_LANES columns */
    DwSignal *is_note, *is_rest, *height; /* one for each block */
    float notes, rests;
};

static int voices_before(DwVoice voice) {
    int count = 0;
    while (count < DW_CHAIN_LENGTH && dw_chain[count] != voice)
        count++;
    return count;
}

int dw_hearing_input_count(DwVoice voice) {
    return PLACE_INPUTS + (GROUND_LINES + voices_before(voice)) * DW_COUNT(earshots);
}

static int blocks_for(int columns) {
    return (columns + DW_LANES - 1) / DW_LANES;
}

static float *lane_of(DwSignal *signals, int stride, int index, int column) {
    return &signals[column / DW_LANES * stride + index].lane[column % DW_LANES];
}

static float nearness(int distance, int reach) {
    return (float)MAX(reach - distance, 0) / (float)reach;
}

static float line_value(const DwScroller *level, const DwVoices *voices, int usual, int line,
                        int x) {
    if (line >= GROUND_LINES)
        return (float)(voices->heights[dw_chain[line - GROUND_LINES]][x] > 0);
    const int ground = dw_column_ground(level, x);
    return line == 0 ? (float)(ground == 0) : MIN((float)MAX(ground - usual, 0) / FULL_HILL, 1);
}

/* Writes the level's columns into `heard`, from column `offset` on. */
static void hear(const DwScroller *level, DwVoice voice, DwSignal *heard, int offset) {
    const int inputs = dw_hearing_input_count(voice);
    const int width = level->width;
    for (int x = 0; x < width; x++) {
        const float place[PLACE_INPUTS] = {1, (float)x / (float)width, nearness(x, OPENING_COLUMNS),
                                           nearness(width - 1 - x, CLOSING_COLUMNS),
                                           nearness(width - 1 - x, CODA_COLUMNS)};
        for (int i = 0; i < PLACE_INPUTS; i++)
            *lane_of(heard, inputs, i, offset + x) = place[i];
    }
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    g_autofree float *sums = DW_NEW(float, width + 1);
    const int usual = dw_scroller_usual_ground(level);
    for (int line = 0, input = PLACE_INPUTS; input < inputs; line++) {
        for (int x = 0; x < width; x++)
            sums[x + 1] = sums[x] + line_value(level, voices, usual, line, x);
        for (int i = 0; i < DW_COUNT(earshots); i++, input++) {
            const DwColumns ear = earshots[i];
            for (int x = 0; x < width; x++)
                *lane_of(heard, inputs, input, offset + x) =
                    (sums[CLAMP(x + ear.last + 1, 0, width)] -
                     sums[CLAMP(x + ear.first, 0, width)]) /
                    (float)(ear.last - ear.first + 1);
        }
    }
}

DwVoiceOutput *dw_hearing_answer(const DwGenome *genome, DwVoice voice, const DwScroller *level) {
    const int blocks = blocks_for(level->width);
    DwVoiceOutput *answers = DW_NEW(DwVoiceOutput, blocks * DW_LANES);
    if (genome->inputs == 0)
        return answers;
    g_autofree DwSignal *heard = DW_NEW(DwSignal, blocks * genome->inputs);
    hear(level, voice, heard, 0);
    DwNetwork network;
    dw_network_build(&network, genome);
    for (int block = 0; block < blocks; block++) {
        DwSignal outputs[DW_HEARING_OUTPUTS];
        dw_network_run(&network, heard + block * genome->inputs, outputs);
        for (int i = 0; i < DW_LANES; i++)
            answers[block * DW_LANES + i] =
                (DwVoiceOutput){outputs[0].lane[i], outputs[1].lane[i] * DW_PHRASE_MAX_HEIGHT};
    }
    return answers;
}

DwTrainingSet *dw_training_set_new(DwVoice voice, const DwScroller *const *levels, int count) {
    int columns = 0;
    for (int i = 0; i < count; i++)
        columns += levels[i]->width;
    DwTrainingSet *set = DW_NEW(DwTrainingSet, 1);
    set->inputs = dw_hearing_input_count(voice);
    set->blocks = blocks_for(columns);
    set->heard = DW_NEW(DwSignal, set->blocks * set->inputs);
    set->is_note = DW_NEW(DwSignal, set->blocks);
    set->is_rest = DW_NEW(DwSignal, set->blocks);
    set->height = DW_NEW(DwSignal, set->blocks);
    for (int i = 0, column = 0; i < count; i++) {
        hear(levels[i], voice, set->heard, column);
        g_autofree int *ground = dw_scroller_ground_line(levels[i]);
        for (int x = 0; x < levels[i]->width; x++, column++) {
            const int note = dw_scroller_note(levels[i], voice, x);
            *lane_of(note ? set->is_note : set->is_rest, 1, 0, column) = 1;
            *lane_of(set->height, 1, 0, column) =
                (float)CLAMP(note - ground[x], 0, DW_PHRASE_MAX_HEIGHT) / DW_PHRASE_MAX_HEIGHT;
            set->notes += (float)(note > 0);
        }
    }
    set->rests = (float)columns - set->notes;
    return set;
}

void dw_training_set_free(void *set) {
    DwTrainingSet *own = set;
    g_free(own->heard);
    g_free(own->is_note);
    g_free(own->is_rest);
    g_free(own->height);
    g_free(own);
}

double dw_training_set_judge(const DwNetwork *network, const void *set) {
    const DwTrainingSet *own = set;
    const float note_weight = 0.5F * (1 - HEIGHT_SHARE) / MAX(own->notes, 1);
    const float rest_weight = 0.5F * (1 - HEIGHT_SHARE) / MAX(own->rests, 1);
    const float height_weight = HEIGHT_SHARE / MAX(own->notes, 1);
    DwSignal loss = {0};
    for (int block = 0; block < own->blocks; block++) {
        DwSignal outputs[DW_HEARING_OUTPUTS];
        dw_network_run(network, own->heard + block * own->inputs, outputs);
        for (int i = 0; i < DW_LANES; i++) {
            const float wish = outputs[0].lane[i];
            const float miss = fabsf(outputs[1].lane[i] - own->height[block].lane[i]);
            loss.lane[i] += own->is_note[block].lane[i] *
                                (note_weight * (1 - wish) * (1 - wish) + height_weight * miss) +
                            own->is_rest[block].lane[i] * rest_weight * wish * wish;
        }
    }
    double fitness = 1;
    for (int i = 0; i < DW_LANES; i++)
        fitness -= loss.lane[i];
    return fitness;
}
