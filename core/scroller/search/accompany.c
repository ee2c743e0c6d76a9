#include "core/scroller/accompany.h"

#include "core/scroller/learn/paper.h"
#include "core/scroller/search/composer.h"
#include "core/scroller/solver.h"

enum {
    MARGIN = 6, /* columns beside an edit that are written again */
    /* How many more, so as not to cut a phrase. The other half of a pipe may go too. */
    PHRASE_REACH = DW_ACCOMPANIMENT_REACH - MARGIN - 1,
    ENEMIES = 1 << DW_VOICE_GOOMBA | 1 << DW_VOICE_KOOPA,
};

/* How far a variation's style strays. */
static const double WEIGHT_DRIFT = 1, DENSITY_DRIFT = 1.7;

static DwComposer begin(const DwScroller *level, const DwStyle *style, const DwIntent *intent,
                        DwColumns window, uint64_t take) {
    g_assert(window.first >= 0 && window.first <= window.last && window.last < level->width);
    DwComposer composer = {dw_scroller_copy(level), style, &intent->curve, window,
                           .random = dw_random_stream(intent->seed, (uint64_t)window.first, take)};
    if (intent->curve.count > 0)
        dw_scroller_set_stretch_count(composer.level, intent->curve.count);
    dw_composer_survey(&composer);
    return composer;
}

static DwScroller *finish(DwComposer *composer) {
    g_free(composer->ground);
    return composer->level;
}

/* A repair may take threats away; they are put back elsewhere if the level stays beatable. */
static void prove(DwComposer *composer) {
    if (!dw_composer_repair(composer) || composer->curve->count == 0)
        return;
    DwScroller *repaired = dw_scroller_copy(composer->level);
    dw_composer_survey(composer);
    dw_composer_conduct(composer);
    if (!dw_scroller_proof(composer->level)->beatable) {
        dw_scroller_unref(composer->level);
        composer->level = g_steal_pointer(&repaired);
    }
    g_clear_pointer(&repaired, dw_scroller_unref);
}

static void write_voices(DwComposer *composer, unsigned voices) {
    dw_composer_survey(composer);
    for (int link = 0; link < DW_CHAIN_LENGTH; link++)
        if (voices >> dw_chain[link] & 1)
            dw_composer_write_voice(composer, dw_chain[link]);
}

static void write_ground(DwComposer *composer) {
    dw_composer_lay_ground(composer);
    dw_composer_support(composer, composer->window);
    dw_composer_conduct_gaps(composer);
}

static void write_by_default(DwComposer *composer) {
    const bool conducted = composer->curve->count > 0;
    dw_composer_support(composer, composer->window);
    dw_composer_bridge(composer, composer->window);
    write_voices(composer, conducted ? DW_ALL_VOICES & ~ENEMIES : DW_ALL_VOICES);
    if (conducted)
        dw_composer_conduct(composer);
    prove(composer);
}

/* As published: notes go where the networks say, with no tidying and no repair. */
static void write_by_paper(DwComposer *composer) {
    DwScroller *level = composer->level;
    dw_composer_clear(composer, composer->window, DW_ALL_VOICES & ~DW_LEADING_VOICES);
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    for (int link = 0; link < DW_PAPER_CHAIN_LENGTH; link++) {
        const DwVoice voice = dw_paper_chain[link];
        const DwGenome *genome = &composer->style->parts[voice].genome;
        if (genome->inputs == 0)
            continue;
        dw_paper_sing(genome, voice, voices);
        for (int x = 0; x < level->width; x++) {
            int *height = &voices->heights[voice][x];
            if (dw_scroller_is_locked(level, voice, x) || x < composer->window.first ||
                x > composer->window.last)
                *height = dw_scroller_note(level, voice, x);
            else if (*height && dw_column_is_air(level, x, *height, *height))
                dw_column_put(level, x, *height, dw_voice_cell(voice));
        }
    }
}

static bool has_whole_ground(const DwScroller *level) {
    for (int x = 0; x < level->width; x++)
        if (!dw_scroller_is_locked(level, DW_VOICE_GROUND, x))
            return false;
    return true;
}

static DwScroller *complete(const DwScroller *sketch, const DwStyle *style, const DwIntent *intent,
                            uint64_t take) {
    DwComposer composer = begin(sketch, style, intent, dw_scroller_columns(sketch), take);
    if (style->method == DW_METHOD_DEFAULT) {
        write_ground(&composer);
        write_by_default(&composer);
        return finish(&composer);
    }
    /* The paper's networks need something to accompany. */
    if (!has_whole_ground(sketch)) {
        composer.style = dw_style_builtin(DW_METHOD_DEFAULT);
        write_ground(&composer);
        write_voices(&composer, DW_LEADING_VOICES);
        composer.style = style;
    }
    write_by_paper(&composer);
    return finish(&composer);
}

DwScroller *dw_scroller_complete(const DwScroller *sketch, const DwIntent *intent) {
    return complete(sketch, dw_scroller_style(sketch, intent->method), intent, 0);
}

static bool has_own_note(const DwScroller *level, int x) {
    for (DwVoice voice = DW_VOICE_GROUND + 1; voice < DW_VOICE_COUNT; voice++)
        if (dw_scroller_note(level, voice, x) && !dw_scroller_is_locked(level, voice, x))
            return true;
    return false;
}

/* An edge of the window, moved out past the phrase that it would cut, or else in. */
static int widen(const DwScroller *level, int edge, int direction) {
    const int from = CLAMP(edge + direction * MARGIN, 0, level->width - 1);
    for (int x = from; abs(x - from) <= PHRASE_REACH; x += direction)
        if (!has_own_note(level, x) || !has_own_note(level, x + direction))
            return x;
    return from;
}

DwScroller *dw_scroller_accompany(const DwScroller *level, const DwIntent *intent,
                                  DwColumns columns) {
    if (columns.last < columns.first)
        return dw_scroller_copy(level);
    const DwColumns window = {widen(level, columns.first, -1), widen(level, columns.last, 1)};
    DwComposer composer = begin(level, dw_scroller_style(level, intent->method), intent, window, 0);
    if (composer.style->method == DW_METHOD_PAPER) {
        write_by_paper(&composer);
    } else {
        dw_composer_clear(&composer, window, DW_ALL_BUT_GROUND);
        write_by_default(&composer);
    }
    return finish(&composer);
}

DwScroller *dw_scroller_conduct(const DwScroller *level, const DwIntent *intent) {
    DwComposer composer = begin(level, dw_scroller_style(level, intent->method), intent,
                                dw_scroller_columns(level), 0);
    if (composer.style->method == DW_METHOD_DEFAULT) {
        dw_composer_conduct(&composer);
        prove(&composer);
    }
    return finish(&composer);
}

static double drift(DwRandom *random) {
    const double factor = 1 + (DENSITY_DRIFT - 1) * dw_random_unit(random);
    return dw_random_chance(random, 0.5) ? factor : 1 / factor;
}

DwScroller *dw_scroller_variation(const DwScroller *level, const DwIntent *intent, int index) {
    g_assert(index >= 0);
    g_autoptr(DwStyle) mutant = dw_style_copy(dw_scroller_style(level, intent->method));
    DwRandom random = dw_random_stream(intent->seed, UINT64_MAX, (uint64_t)index);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        DwPart *part = &mutant->parts[voice];
        dw_genome_mutate_weights(&part->genome, WEIGHT_DRIFT, &random);
        part->density *= drift(&random);
    }
    return complete(level, mutant, intent, (uint64_t)index + 1);
}
