#include "core/scroller/train.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/scroller/learn/hearing.h"
#include "core/scroller/learn/paper.h"
#include "core/scroller/learn/phrases.h"
#include "core/scroller/neat/evolution.h"

#include <math.h>

enum {
    BREEDING_POPULATION = 48,
    BREEDING_GENERATIONS = 16,
};

/* Keeps the default method's networks from growing links that fit only the levels in hand. */
static const double LINK_COST = 0.0005;

typedef struct {
    const DwScroller *const *levels;
    int count;
    const DwTraining *training;
    DwWorkers *workers;
    DwStyle *style;
    DwTrainingNews news;
} School;

DwTraining dw_training_defaults(DwMethod method) {
    return (DwTraining){.method = method, .seed = 1, .population = 150, .generations = 150};
}

static double to_four_places(double number) {
    return round(number * 1e4) / 1e4;
}

/* What a style's file holds of a genome, so that a style is the same once saved and read. */
static DwGenome plain_genome(const DwGenome *genome) {
    DwGenome plain = {genome->inputs, genome->outputs};
    for (int i = 0; i < genome->link_count; i++) {
        const DwLink *link = &genome->links[i];
        if (link->enabled)
            dw_genome_link(&plain, link->from, link->to, (float)to_four_places(link->weight), NULL);
    }
    return plain;
}

static bool tell(School *school, const DwNeat *neat) {
    const DwNeatFigures figures = dw_neat_figures(neat);
    DwTrainingNews *news = &school->news;
    news->done++;
    if (!school->training->progress)
        return true;
    const DwGenome champion = plain_genome(dw_neat_champion(neat));
    news->best = figures.best;
    news->mean = figures.mean;
    news->species = figures.species;
    news->hidden_nodes = dw_genome_hidden_count(&champion);
    news->links = champion.link_count;
    return school->training->progress(news, school->training->data);
}

/* Evolves a voice's network on from what it is; false if cancelled. */
static bool evolve(School *school, DwVoice voice, DwJudgeFunc judge, const void *lesson) {
    const DwTraining *training = school->training;
    DwGenome *genome = &school->style->parts[voice].genome;
    g_autoptr(DwNeat) neat = dw_neat_new(&(DwNeatOptions){
        .founder = genome,
        .population = training->population,
        .seed = (uint64_t)voice << 32 | training->seed,
        .link_cost = training->method == DW_METHOD_PAPER ? 0 : LINK_COST,
        .judge = judge,
        .task = lesson,
        .workers = school->workers,
    });
    school->news.voice = voice;
    for (int generation = 0; generation < training->generations; generation++) {
        if (generation > 0)
            dw_neat_step(neat);
        school->news.generation = generation;
        if (!tell(school, neat))
            return false;
    }
    *genome = plain_genome(dw_neat_champion(neat));
    return true;
}

/* Each network learns from what the networks before it sing, not from the levels' own voices. */
static bool teach_paper_chain(School *school) {
    g_autoptr(GPtrArray) splits = g_ptr_array_new_with_free_func((GDestroyNotify)dw_voices_free);
    for (int i = 0; i < school->count; i++)
        g_ptr_array_add(splits, dw_scroller_split(school->levels[i]));
    school->news.total = DW_PAPER_CHAIN_LENGTH * school->training->generations;
    for (int link = 0; link < DW_PAPER_CHAIN_LENGTH; link++) {
        const DwVoice voice = dw_paper_chain[link];
        DwGenome *genome = &school->style->parts[voice].genome;
        genome->inputs = dw_paper_input_count(voice);
        genome->outputs = 1;
        DwPaperLesson *lesson =
            dw_paper_lesson_new(voice, (DwVoices **)splits->pdata, school->count);
        const bool finished = evolve(school, voice, dw_paper_lesson_judge, lesson);
        dw_paper_lesson_free(lesson);
        if (!finished)
            return false;
        for (int i = 0; i < school->count; i++)
            dw_paper_sing(genome, voice, splits->pdata[i]);
    }
    return true;
}

/* Returns the voices that were heard, the ground aside. */
static unsigned learn_phrases(School *school, bool blend) {
    g_autofree DwPart *heard = DW_NEW(DwPart, 1);
    unsigned voices = 0;
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        DwPart *part = &school->style->parts[voice];
        dw_part_listen(blend ? heard : part, voice, school->levels, school->count);
        if (blend)
            dw_part_blend(part, heard);
        part->density = to_four_places(part->density);
        if (voice != DW_VOICE_GROUND && (blend ? heard : part)->phrase_count > 0) {
            voices |= 1U << voice;
            school->news.total += school->training->generations;
        }
    }
    return voices;
}

static bool teach_chain(School *school, bool blend) {
    const unsigned heard = learn_phrases(school, blend);
    for (int link = 0; link < DW_CHAIN_LENGTH; link++) {
        const DwVoice voice = dw_chain[link];
        if (!(heard >> voice & 1))
            continue;
        school->style->parts[voice].genome.inputs = dw_hearing_input_count(voice);
        school->style->parts[voice].genome.outputs = DW_HEARING_OUTPUTS;
        DwTrainingSet *lesson = dw_training_set_new(voice, school->levels, school->count);
        const bool finished = evolve(school, voice, dw_training_set_judge, lesson);
        dw_training_set_free(lesson);
        if (!finished)
            return false;
    }
    return true;
}

/* `parent` may be NULL. */
static DwStyle *teach(const DwStyle *parent, const DwScroller *const *levels, int count,
                      const DwTraining *training) {
    g_autoptr(DwStyle) style = parent ? dw_style_copy(parent) : dw_style_new(training->method);
    g_autoptr(DwWorkers) workers = dw_workers_new(training->threads);
    School school = {levels, count, training, workers, style};
    const bool finished = training->method == DW_METHOD_PAPER
                              ? teach_paper_chain(&school)
                              : teach_chain(&school, parent != NULL);
    return finished ? g_steal_pointer(&style) : NULL;
}

DwStyle *dw_style_train(const DwScroller *const *levels, int count, const DwTraining *training,
                        GError **error) {
    gint64 columns = 0;
    for (int i = 0; i < count; i++)
        columns += levels[i]->width;
    if (count < 1 || columns > DW_TRAINING_MAX_COLUMNS) {
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT,
                    _("A style is learnt from one level or more, of at most %d columns in all"),
                    DW_TRAINING_MAX_COLUMNS);
        return NULL;
    }
    DwStyle *style = teach(NULL, levels, count, training);
    g_autofree char *name = training->name ? dw_text_as_name(training->name) : NULL;
    if (style && name && *name)
        dw_text_set_shared(&style->name, name);
    return style;
}

DwStyle *dw_style_breed(const DwStyle *style, const DwScroller *const *favourites, int count,
                        uint32_t seed) {
    const DwTraining training = {style->method, seed, BREEDING_POPULATION, BREEDING_GENERATIONS,
                                 .threads = 1};
    return teach(style, favourites, count, &training);
}
