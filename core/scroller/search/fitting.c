#include "core/scroller/search/composer.h"

enum {
    ELBOW_ROOM = 2, /* columns between one phrase and the next */
    HEADROOM = 3,
    UPPER_TIER = 6, /* blocks this high are reached from others */
    TERRAIN = DW_CELL_FOOTING | DW_CELL_CANNON,
};

/* Whether a column has terrain above its ground, from one height to another. */
static bool is_built_on(const DwScroller *level, int x, int low, int high) {
    for (int height = MAX(low, dw_column_ground(level, x) + 1); height <= high; height++)
        if (dw_scroller_cell_is(level, x, height, TERRAIN))
            return true;
    return false;
}

/* Stones and pipes stand on level ground, under open sky and apart from other things. */
static bool fits_on_ground(const DwScroller *level, DwVoice voice, const DwPhrase *phrase, int x,
                           int *heights) {
    const int ground = dw_column_ground(level, x);
    for (int i = -ELBOW_ROOM; i < phrase->length + ELBOW_ROOM; i++) {
        const int note = i >= 0 && i < phrase->length ? phrase->heights[i] : 0;
        const int here = dw_column_ground(level, x + i);
        if (here != ground && (note || here || voice == DW_VOICE_PIPE))
            return false;
        if (note ? !dw_column_is_air(level, x + i, ground + 1, ground + note + HEADROOM) ||
                       !ground || ground + note > level->height - 2
                 : is_built_on(level, x + i, 1, ground + UPPER_TIER))
            return false;
        if (note)
            heights[i] = ground + note;
    }
    for (int i = 0; voice == DW_VOICE_PIPE && i < phrase->length; i++)
        if (heights[i] && (++i == phrase->length || heights[i] != heights[i - 1]))
            return false;
    return true;
}

/* Whether a block or ledge would hang clear, with room to pass under it and stand on it. */
static bool hangs_clear(const DwScroller *level, int x, int height) {
    return height < level->height && dw_column_ground(level, x) < height - 1 &&
           dw_column_is_air(level, x, height - 2 + (dw_column_ground(level, x) == height - 2),
                            height + 2);
}

/* Bricks and ledges keep off slopes, and off gaps, where they would spoil the jump. */
static bool fits_in_air(const DwScroller *level, const DwPhrase *phrase, int x, int base,
                        int *heights) {
    for (int i = -ELBOW_ROOM; i < phrase->length + ELBOW_ROOM; i++) {
        const bool inside = i >= 0 && i < phrase->length;
        if (is_built_on(level, x + i, 1, level->height) ||
            (i >= -1 && i <= phrase->length && dw_column_ground(level, x + i) != base))
            return false;
        if (inside && phrase->heights[i]) {
            heights[i] = base + phrase->heights[i];
            if (!hangs_clear(level, x + i, heights[i]))
                return false;
        }
    }
    return true;
}

/* A question block takes an unlocked brick's place, hangs over bricks, or hangs in line with any
 * blocks beside it. Returns its height, or 0. */
static int fit_question(const DwScroller *level, int x, int ground, int note) {
    const int brick = dw_scroller_note(level, DW_VOICE_BRICK, x);
    if (note >= UPPER_TIER)
        return brick && hangs_clear(level, x, brick + 4) ? brick + 4 : 0;
    if (brick)
        return dw_scroller_is_locked(level, DW_VOICE_BRICK, x) ? 0 : brick;
    const int height = ground + note;
    for (int near = x - ELBOW_ROOM; near <= x + ELBOW_ROOM; near++)
        if (dw_column_ground(level, near) != ground || is_built_on(level, near, 1, height - 1) ||
            is_built_on(level, near, height + 1, height + 2))
            return 0;
    return hangs_clear(level, x, height) ? height : 0;
}

static bool fits_questions(const DwScroller *level, const DwPhrase *phrase, int x,
                           const int *ground, int *heights) {
    for (int i = -ELBOW_ROOM; i < phrase->length + ELBOW_ROOM; i++) {
        if (dw_scroller_note(level, DW_VOICE_QUESTION, x + i))
            return false;
        if (i < 0 || i >= phrase->length || !phrase->heights[i])
            continue;
        heights[i] = fit_question(level, x + i, ground[x], phrase->heights[i]);
        if (!heights[i])
            return false;
    }
    return true;
}

static bool can_stand(const DwScroller *level, int x, int height) {
    return height <= level->height && dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING) &&
           dw_column_is_air(level, x, height, height + 1);
}

/* A group stands on one surface, which has room for it to walk. */
static bool fits_enemies(const DwScroller *level, const DwPhrase *phrase, int x, int wanted,
                         int *heights) {
    int best = 0;
    for (int height = 2; height <= level->height; height++) {
        bool fits = can_stand(level, x - 1, height) || can_stand(level, x + phrase->length, height);
        for (int i = 0; fits && i < phrase->length; i++)
            fits = can_stand(level, x + i, height) && !dw_column_has(level, x + i, DW_CELL_ENEMY);
        if (fits && (!best || abs(height - wanted) < abs(best - wanted)))
            best = height;
    }
    for (int i = 0; i < phrase->length; i++)
        heights[i] = phrase->heights[i] ? best : 0;
    return best > 0;
}

bool dw_phrase_fits(const DwScroller *level, DwVoice voice, const DwPhrase *phrase, int x,
                    const int *ground, int wanted, int *heights) {
    for (int i = 0; i < phrase->length; i++) {
        heights[i] = 0;
        if (phrase->heights[i] &&
            (dw_scroller_is_locked(level, voice, x + i) || dw_scroller_note(level, voice, x + i)))
            return false;
    }
    if (dw_cell_traits(dw_voice_cell(voice)) & DW_CELL_ENEMY)
        return fits_enemies(level, phrase, x, ground[x] + wanted, heights);
    if (voice == DW_VOICE_QUESTION)
        return fits_questions(level, phrase, x, ground, heights);
    return dw_voice_fills(voice) ? fits_on_ground(level, voice, phrase, x, heights)
                                 : fits_in_air(level, phrase, x, ground[x], heights);
}
