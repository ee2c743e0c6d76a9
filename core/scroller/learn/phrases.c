#include "core/scroller/learn/phrases.h"

#include "core/base/memory.h"
#include "core/scroller/column.h"
#include "core/scroller/voices.h"

enum {
    EASY_RISE = 4,       /* what a standing jump clears */
    LEAST_CLEARANCE = 3, /* of what hangs above the ground */
    BLEND_COUNT = 500    /* each side's share of the counts in a blend */
};

/* The longest rest inside a phrase. */
static const int longest_rest[DW_VOICE_COUNT] = {
    [DW_VOICE_GROUND] = 2, [DW_VOICE_PLATFORM] = 3, [DW_VOICE_QUESTION] = 2, [DW_VOICE_BRICK] = 2,
    [DW_VOICE_STONE] = 3,  [DW_VOICE_GOOMBA] = 1,   [DW_VOICE_PIPE] = 3,     [DW_VOICE_KOOPA] = 1,
};

int *dw_scroller_ground_line(const DwScroller *level) {
    int *line = DW_NEW(int, level->width);
    int last = dw_scroller_usual_ground(level);
    for (int x = 0; x < level->width; x++) {
        const int ground = dw_column_ground(level, x);
        last = line[x] = ground ? ground : last;
    }
    return line;
}

int dw_phrase_notes(const DwPhrase *phrase) {
    int notes = 0;
    for (int i = 0; i < phrase->length; i++)
        notes += phrase->heights[i] != 0;
    return notes;
}

/* A full part forgets its rarest phrase for one that was heard at least as often. */
static void remember(DwPart *part, const DwPhrase *phrase) {
    DwPhrase *rarest = &part->phrases[0];
    for (int i = 0; i < part->phrase_count; i++) {
        DwPhrase *known = &part->phrases[i];
        if (known->length == phrase->length &&
            memcmp(known->heights, phrase->heights, sizeof phrase->heights) == 0) {
            known->count += phrase->count;
            return;
        }
        rarest = known->count < rarest->count ? known : rarest;
    }
    if (part->phrase_count < DW_PART_MAX_PHRASES)
        part->phrases[part->phrase_count++] = *phrase;
    else if (rarest->count <= phrase->count)
        *rarest = *phrase;
}

/* Makes a phrase fit to stand alone on flat ground, without whatever led up to it. */
static void ease(DwPhrase *phrase, DwVoice voice) {
    int *heights = phrase->heights;
    if (voice == DW_VOICE_BRICK || voice == DW_VOICE_PLATFORM) {
        const int excess = heights[0] - CLAMP(heights[0], LEAST_CLEARANCE, EASY_RISE);
        for (int i = 0; i < phrase->length; i++)
            heights[i] =
                heights[i] ? CLAMP(heights[i] - excess, LEAST_CLEARANCE, DW_PHRASE_MAX_HEIGHT) : 0;
    }
    int top = 0;
    for (int i = 0; i < phrase->length && dw_voice_fills(voice); i++) {
        heights[i] = MIN(heights[i], top + EASY_RISE);
        top = heights[i] > 0 || voice == DW_VOICE_PIPE ? MAX(heights[i], 0) : top;
    }
}

/* Cuts a line of heights above the ground into phrases, and returns its number of notes. */
static int cut_phrases(DwPart *part, DwVoice voice, const int *line, int width) {
    int notes = 0;
    for (int x = 0; x < width; x++) {
        if (!line[x])
            continue;
        DwPhrase phrase = {.count = 1};
        for (int i = 0; i < MIN(DW_PHRASE_MAX_LENGTH, width - x); i++) {
            if (i - phrase.length > longest_rest[voice])
                break;
            phrase.heights[i] = MIN(line[x + i], DW_PHRASE_MAX_HEIGHT);
            phrase.length = line[x + i] ? i + 1 : phrase.length;
        }
        notes += dw_phrase_notes(&phrase);
        x += phrase.length - 1;
        ease(&phrase, voice);
        remember(part, &phrase);
    }
    return notes;
}

static int listen_to_ground(DwPart *part, const DwScroller *level) {
    g_autofree int *line = DW_NEW(int, level->width);
    for (int x = 0; x < level->width; x++)
        line[x] = dw_column_ground(level, x) ? 0 : DW_PHRASE_GAP;
    cut_phrases(part, DW_VOICE_GROUND, line, level->width);
    const int usual = dw_scroller_usual_ground(level);
    for (int x = 0; x < level->width; x++)
        line[x] = MAX(dw_column_ground(level, x) - usual, 0);
    return cut_phrases(part, DW_VOICE_GROUND, line, level->width);
}

/* A question block that is part of a row of bricks is heard as a brick too. */
static void close_brick_rows(const DwScroller *level, int *line) {
    for (int x = 1; x < level->width; x++)
        if (!line[x] && dw_cell_voice(dw_scroller_cell(level, x, line[x - 1])) == DW_VOICE_QUESTION)
            line[x] = line[x - 1];
}

static int listen_to_voice(DwPart *part, DwVoice voice, const DwScroller *level) {
    g_autofree int *ground = dw_scroller_ground_line(level);
    g_autofree int *line = DW_NEW(int, level->width);
    for (int x = 0; x < level->width; x++)
        line[x] = dw_scroller_note(level, voice, x);
    if (voice == DW_VOICE_BRICK)
        close_brick_rows(level, line);
    const bool is_enemy = dw_cell_traits(dw_voice_cell(voice)) & DW_CELL_ENEMY;
    for (int x = 0; x < level->width; x++)
        if (line[x])
            line[x] = is_enemy ? 1 : MAX(line[x] - ground[x], 1);
    return cut_phrases(part, voice, line, level->width);
}

void dw_part_listen(DwPart *part, DwVoice voice, const DwScroller *const *levels, int count) {
    double notes = 0;
    double columns = 0;
    part->phrase_count = 0;
    for (int i = 0; i < count; i++) {
        notes += voice == DW_VOICE_GROUND ? listen_to_ground(part, levels[i])
                                          : listen_to_voice(part, voice, levels[i]);
        columns += levels[i]->width;
    }
    part->density = notes / columns;
}

static double total_count(const DwPart *part) {
    double total = 0;
    for (int i = 0; i < part->phrase_count; i++)
        total += part->phrases[i].count;
    return total;
}

void dw_part_blend(DwPart *part, const DwPart *other) {
    part->density = (part->density + other->density) / 2;
    const double own_total = total_count(part);
    for (int i = 0; i < part->phrase_count; i++)
        part->phrases[i].count = 1 + (int)(part->phrases[i].count / own_total * BLEND_COUNT);
    for (int i = 0; i < other->phrase_count; i++) {
        DwPhrase phrase = other->phrases[i];
        phrase.count = 1 + (int)(phrase.count / total_count(other) * BLEND_COUNT);
        remember(part, &phrase);
    }
}

const DwPhrase *dw_part_draw(const DwPart *part, int most_notes, bool gaps, DwRandom *random) {
    const DwPhrase *drawn = NULL;
    int total = 0;
    for (int i = 0; i < part->phrase_count; i++) {
        const DwPhrase *phrase = &part->phrases[i];
        if ((phrase->heights[0] == DW_PHRASE_GAP) != gaps || dw_phrase_notes(phrase) > most_notes)
            continue;
        total += phrase->count;
        if (dw_random_below(random, total) < phrase->count)
            drawn = phrase;
    }
    return drawn;
}
