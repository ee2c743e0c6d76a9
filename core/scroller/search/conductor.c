#include "core/scroller/search/composer.h"

#include "core/scroller/threat.h"

/* Half the smallest threat that can be added. */
static const double NEAR_ENOUGH = DW_GAP_THREAT / 2 + 1e-9;

/* Of a stretch's threat: what gaps are given at first, and past what they are closed. */
static const double LEAST_GAP_SHARE = 0.15, MOST_GAP_SHARE = 0.6;

/* Past this tension the ground is needed for enemies: with each point more, gaps are given less. */
static const double CROWDED = 4;

static const DwVoice enemies[] = {DW_VOICE_GOOMBA, DW_VOICE_KOOPA};

/* One stretch being conducted. */
typedef struct {
    DwComposer *composer;
    DwColumns whole, free; /* `free` is its part of the window */
    double wanted;
    DwVoiceOutput *answers[G_N_ELEMENTS(enemies)];
} Passage;

static bool select_stretch(Passage *passage, int stretch) {
    const DwScroller *level = passage->composer->level;
    passage->whole = dw_scroller_stretch_columns(level, stretch);
    passage->free = dw_columns_overlap(passage->whole, passage->composer->window);
    passage->wanted = dw_curve_sample(passage->composer->curve, stretch, level->stretch_count) *
                      (passage->whole.last - passage->whole.first + 1) / DW_STRETCH_COLUMNS;
    return passage->free.first <= passage->free.last;
}

static double lack(const Passage *passage) {
    return passage->wanted - dw_scroller_threat(passage->composer->level, passage->whole);
}

static double gap_threat(const Passage *passage) {
    double threat = 0;
    for (int x = passage->whole.first; x <= passage->whole.last; x++)
        threat += dw_scroller_gap_threat(passage->composer->level, x);
    return threat;
}

/* Gaps one column wide are kept for the last quarter of a point. */
static void cut_share_of_gaps(Passage *passage) {
    DwComposer *composer = passage->composer;
    const double share =
        LEAST_GAP_SHARE + (MOST_GAP_SHARE - LEAST_GAP_SHARE) * dw_random_unit(&composer->random);
    const double crowded =
        CROWDED * (passage->whole.last - passage->whole.first + 1) / DW_STRETCH_COLUMNS;
    const double spent = share * MIN(passage->wanted, 2 * crowded - passage->wanted);
    for (;;) {
        const double threat = MIN(spent - gap_threat(passage), lack(passage));
        if (threat < 1.5 * DW_GAP_THREAT || !dw_composer_cut_gaps(composer, passage->free, threat))
            return;
    }
}

void dw_composer_conduct_gaps(DwComposer *composer) {
    Passage passage = {composer};
    for (int stretch = 0; composer->curve->count && stretch < composer->level->stretch_count;
         stretch++)
        if (select_stretch(&passage, stretch))
            cut_share_of_gaps(&passage);
}

static bool is_ours(const DwScroller *level, int x, int height) {
    const DwVoice voice = dw_cell_voice(dw_scroller_cell(level, x, height));
    return voice != DW_VOICE_NONE && !dw_scroller_is_locked(level, voice, x);
}

/* Turns one of our enemies from one of the characters in `from` to its fellow in `to`. */
static bool change_enemy(Passage *passage, const char *from, const char *to) {
    DwScroller *level = passage->composer->level;
    for (int x = passage->free.last; x >= passage->free.first; x--)
        for (int height = 1; height <= level->height; height++) {
            const char *found = strchr(from, dw_scroller_cell(level, x, height));
            if (found && is_ours(level, x, height)) {
                dw_scroller_set_cell(level, x, height, to[found - from]);
                return true;
            }
        }
    return false;
}

/* Turns one of our pipes into another sort. */
static bool change_pipe(Passage *passage, char from, char to) {
    DwScroller *level = passage->composer->level;
    for (int x = passage->free.first + 1; x <= passage->free.last; x++) {
        const int top = dw_scroller_note(level, DW_VOICE_PIPE, x);
        if (dw_scroller_cell(level, x, top) != from || !dw_column_ends_pipe(level, x) ||
            !is_ours(level, x, top) || !is_ours(level, x - 1, top))
            continue;
        for (int side = x - 1; side <= x; side++)
            for (int height = top; dw_scroller_cell(level, side, height) == from; height--)
                dw_scroller_set_cell(level, side, height, to);
        return true;
    }
    return false;
}

static bool narrow_a_gap(Passage *passage) {
    for (int x = passage->free.first; x <= passage->free.last; x++)
        if (dw_composer_fill_gap(passage->composer, x))
            return true;
    return false;
}

static bool calm_once(Passage *passage) {
    const double excess = -lack(passage);
    if (gap_threat(passage) > MOST_GAP_SHARE * passage->wanted && narrow_a_gap(passage))
        return true;
    return change_enemy(passage, "GKR", "gkr") || change_pipe(passage, 'T', 't') ||
           (excess < dw_cell_threat('g') - NEAR_ENOUGH && narrow_a_gap(passage)) ||
           change_enemy(passage, "gEkr", "----") || narrow_a_gap(passage);
}

static bool add_group(Passage *passage, int sort) {
    static const DwPhrase single = {1, 1, {1}};
    DwComposer *composer = passage->composer;
    const DwVoice voice = enemies[sort];
    const DwPart *part = &composer->style->parts[voice];
    const int most = (int)((lack(passage) + NEAR_ENOUGH) / dw_cell_threat(dw_voice_cell(voice)));
    if (most < 1)
        return false;
    if (!passage->answers[sort])
        passage->answers[sort] = dw_hearing_answer(&part->genome, voice, composer->level);
    const DwPhrase *group = dw_part_draw(part, most, false, &composer->random);
    return (group &&
            dw_composer_place(composer, voice, group, passage->answers[sort], passage->free)) ||
           dw_composer_place(composer, voice, &single, passage->answers[sort], passage->free);
}

/* The VGLC's format has neither lairs nor wings. */
static bool sharpen(Passage *passage) {
    return passage->composer->level->form.format != DW_LEVEL_TEXT_VGLC &&
           (change_pipe(passage, 't', 'T') || change_enemy(passage, "k", "K") ||
            change_enemy(passage, "g", "G"));
}

static bool excite_once(Passage *passage) {
    DwComposer *composer = passage->composer;
    const double goombas = composer->style->parts[DW_VOICE_GOOMBA].density;
    const double koopas = composer->style->parts[DW_VOICE_KOOPA].density;
    const int sort = dw_random_unit(&composer->random) * (goombas + koopas) < koopas;
    return add_group(passage, sort) || add_group(passage, !sort) || sharpen(passage) ||
           dw_composer_cut_gaps(composer, passage->free, lack(passage));
}

void dw_composer_conduct(DwComposer *composer) {
    Passage passage = {composer};
    for (int stretch = 0; stretch < composer->level->stretch_count; stretch++) {
        if (!select_stretch(&passage, stretch))
            continue;
        bool changing = true;
        while (changing && lack(&passage) < -NEAR_ENOUGH)
            changing = calm_once(&passage);
        dw_composer_support(composer, passage.free);
        changing = true;
        while (changing && lack(&passage) > NEAR_ENOUGH)
            changing = excite_once(&passage);
    }
    g_free(passage.answers[0]);
    g_free(passage.answers[1]);
}
