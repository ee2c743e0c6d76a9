#include "core/scroller/search/composer.h"

#include "core/base/memory.h"

#include <math.h>

enum {
    CROWD_REACH = 8,
    ENEMY_CROWD_REACH = 3,
    PERCH_HEIGHT = 5,
    ROUNDS = 4,        /* of drawing phrases in place of those that fitted nowhere */
    BAR_COLUMNS = 512, /* a longer window is written a piece at a time */
};

/* Beside a network's wish, from 0 to 1. */
static const double CHANCE = 0.2, CROWDING = 0.8, WRONG_HEIGHT = 0.03;
static const double PERCH_CHANCE = 0.2, MOST_DENSITY = 2;

static bool is_enemy(DwVoice voice) {
    return dw_cell_traits(dw_voice_cell(voice)) & DW_CELL_ENEMY;
}

/* Enemies crowd enemies, question blocks each other, and anything built crowds the rest. */
static bool crowds(const DwScroller *level, DwVoice voice, int x) {
    if (is_enemy(voice))
        return dw_column_has(level, x, DW_CELL_ENEMY);
    if (voice == DW_VOICE_QUESTION)
        return dw_scroller_note(level, voice, x) > 0;
    return dw_column_footing(level, x, level->height) > dw_column_ground(level, x);
}

static double liking(const DwPhrase *phrase, const DwVoiceOutput *answers) {
    double sum = 0;
    for (int i = 0; i < phrase->length; i++)
        if (phrase->heights[i])
            sum += answers[i].wish -
                   WRONG_HEIGHT * fabs((double)answers[i].height - phrase->heights[i]);
    return sum / dw_phrase_notes(phrase);
}

bool dw_composer_place(DwComposer *composer, DwVoice voice, const DwPhrase *phrase,
                       const DwVoiceOutput *answers, DwColumns columns) {
    DwScroller *level = composer->level;
    columns = dw_columns_overlap(columns, composer->stage);
    const int reach = is_enemy(voice) ? ENEMY_CROWD_REACH : CROWD_REACH;
    const int span = columns.last - columns.first + 1 + 2 * reach;
    g_autofree int *crowd = DW_NEW(int, span + 1);
    for (int i = 0; i < span; i++)
        crowd[i + 1] = crowd[i] + crowds(level, voice, columns.first - reach + i);
    const bool perches = dw_random_chance(&composer->random, PERCH_CHANCE);
    int best[DW_PHRASE_MAX_LENGTH] = {0};
    int best_x = -1;
    double best_score = -INFINITY;
    for (int x = columns.first; x + phrase->length - 1 <= columns.last; x++) {
        const int *around = crowd + x - columns.first;
        const double score =
            liking(phrase, answers + x) + CHANCE * dw_random_unit(&composer->random) -
            CROWDING * (around[phrase->length + 2 * reach] - around[0]) / (2 * reach);
        const int wanted = perches ? PERCH_HEIGHT : (int)answers[x].height;
        int heights[DW_PHRASE_MAX_LENGTH];
        if (score > best_score &&
            dw_phrase_fits(level, voice, phrase, x, composer->ground, wanted, heights)) {
            DW_COPY(best, heights, phrase->length);
            best_x = x;
            best_score = score;
        }
    }
    for (int i = 0; i < phrase->length; i++)
        if (best[i])
            dw_column_put(level, best_x + i, best[i], dw_voice_cell(voice));
    return best_x >= 0;
}

/* What the unlocked columns lack, but no more than the window can carry without crowding. */
static double notes_owed(const DwComposer *composer, DwVoice voice) {
    const DwScroller *level = composer->level;
    const double density = composer->style->parts[voice].density;
    double owed = 0;
    double most = 0;
    for (int x = 0; x < level->width; x++) {
        if (dw_scroller_is_locked(level, voice, x))
            continue;
        owed += density - (dw_scroller_note(level, voice, x) > 0);
        most += x >= composer->window.first && x <= composer->window.last ? density : 0;
    }
    return CLAMP(owed, most / MOST_DENSITY, most * MOST_DENSITY);
}

static int compare_sizes(gconstpointer left, gconstpointer right) {
    const DwPhrase *a = *(const DwPhrase *const *)left;
    const DwPhrase *b = *(const DwPhrase *const *)right;
    return dw_phrase_notes(b) - dw_phrase_notes(a);
}

/* The largest phrases choose first, while there is room for them. Returns the notes still owed. */
static double write_round(DwComposer *composer, DwVoice voice, const DwVoiceOutput *answers,
                          DwColumns columns, double owed) {
    g_autoptr(GPtrArray) drawn = g_ptr_array_new();
    for (double left = owed; left > 0;) {
        const DwPhrase *phrase =
            dw_part_draw(&composer->style->parts[voice], (int)(2 * left), false, &composer->random);
        if (!phrase)
            break;
        g_ptr_array_add(drawn, (gpointer)phrase);
        left -= dw_phrase_notes(phrase);
    }
    g_ptr_array_sort(drawn, compare_sizes);
    for (guint i = 0; i < drawn->len; i++)
        if (dw_composer_place(composer, voice, drawn->pdata[i], answers, columns))
            owed -= dw_phrase_notes(drawn->pdata[i]);
    return owed;
}

void dw_composer_write_voice(DwComposer *composer, DwVoice voice) {
    const double owed = notes_owed(composer, voice);
    if (owed <= 0)
        return;
    g_autofree DwVoiceOutput *answers =
        dw_hearing_answer(&composer->style->parts[voice].genome, voice, composer->level);
    const DwColumns window = composer->window;
    const int width = window.last - window.first + 1;
    const int bars = (width + BAR_COLUMNS - 1) / BAR_COLUMNS;
    for (int bar = 0; bar < bars; bar++) {
        const DwColumns columns = {window.first + bar * width / bars,
                                   window.first + (bar + 1) * width / bars - 1};
        double left = owed / bars;
        for (int round = 0; round < ROUNDS; round++)
            left = write_round(composer, voice, answers, columns, left);
    }
}
