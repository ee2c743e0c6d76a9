#include "core/scroller/search/composer.h"

#include "core/base/memory.h"
#include "core/scroller/ends.h"
#include "core/scroller/threat.h"

enum {
    USUAL_GROUND = 2,
    HIGHEST_GUESS = 5,
    START_COLUMN = 2,
    EXIT_MARGIN = 3,
    HILL_MARGIN = 4,
    HEADROOM = 5,
    RUN_UP = 2,       /* bare ground on each side of a gap */
    WIDEST_BARE = 6,  /* a wider gap needs ledges */
    WIDEST_PLAIN = 4, /* of a gap that is not from the style */
    GAP_DRAWS = 4,
    FLOOR_SHARE = 3, /* a floor lies under more than one column in this many */
};

static const DwVoice GROUND[] = {DW_VOICE_GROUND, DW_VOICE_NONE};

/* Whether what is given makes a floor of its own, of stones or bricks, say. Ground would only plug
 * its pits. */
static bool has_other_floor(const DwScroller *level) {
    int columns = 0;
    for (int x = 0; x < level->width; x++)
        columns += !dw_column_ground(level, x) &&
                   (!dw_column_is_clear(level, x, 1) || dw_column_footing(level, x, USUAL_GROUND));
    return columns * FLOOR_SHARE > level->width;
}

/* The commonest height of the unlocked ground; 0 if there is none. */
static int own_ground(const DwScroller *level) {
    int columns[DW_SCROLLER_MAX_HEIGHT + 1] = {0};
    int usual = 0;
    for (int x = 0; x < level->width; x++) {
        const int ground = dw_column_ground(level, x);
        if (ground > 0 && !dw_scroller_is_locked(level, DW_VOICE_GROUND, x) &&
            ++columns[ground] > columns[usual])
            usual = ground;
    }
    return usual;
}

/* The height of the given ground, unless that is only a few high notes; or else the one on which
 * most given things would stand. */
static int choose_base(const DwScroller *level) {
    const int usual = dw_scroller_usual_ground(level);
    int columns = 0;
    for (int x = 0; x < level->width; x++)
        columns += dw_column_ground(level, x) == usual;
    if (usual && (usual <= HIGHEST_GUESS || columns * FLOOR_SHARE > level->width))
        return usual;
    int votes[HIGHEST_GUESS + 1] = {0};
    int base = MIN(USUAL_GROUND, level->height - 1);
    for (int x = 0; x < level->width; x++)
        for (int height = 1; height <= HIGHEST_GUESS; height++) {
            const char cell = dw_scroller_cell(level, x, height + 1);
            if ((dw_cell_traits(cell) & (DW_CELL_ENEMY | DW_CELL_START) ||
                 dw_voice_fills(dw_cell_voice(cell))) &&
                dw_column_is_air(level, x, 1, height) && ++votes[height] > votes[base])
                base = height;
        }
    return base;
}

/* Whether these columns hold nothing but unlocked ground of one height. */
static bool is_bare(const DwScroller *level, int first, int last, int margin) {
    const int ground = dw_column_ground(level, first);
    for (int x = first - margin; x <= last + margin; x++) {
        const bool inside = x >= first && x <= last;
        if (!ground || dw_column_ground(level, x) != ground ||
            (inside && (dw_scroller_is_locked(level, DW_VOICE_GROUND, x) ||
                        !dw_column_is_air(level, x, ground + 1, level->height))))
            return false;
    }
    return true;
}

/* A column at which a phrase finds bare ground, chosen at random; or -1. */
static int find_bare(DwComposer *composer, DwColumns columns, int length, int margin) {
    columns = dw_columns_overlap(columns, composer->stage);
    int chosen = -1;
    int found = 0;
    for (int x = columns.first; x + length - 1 <= columns.last; x++)
        if (is_bare(composer->level, x, x + length - 1, margin) &&
            dw_random_below(&composer->random, ++found) == 0)
            chosen = x;
    return chosen;
}

static void raise_hills(DwComposer *composer, int base) {
    DwScroller *level = composer->level;
    const DwPart *part = &composer->style->parts[DW_VOICE_GROUND];
    double owed = part->density * level->width;
    while (owed > 0) {
        const DwPhrase *hill = dw_part_draw(part, (int)(2 * owed), false, &composer->random);
        if (!hill)
            return;
        owed -= dw_phrase_notes(hill);
        const int x = find_bare(composer, composer->window, hill->length, HILL_MARGIN);
        for (int i = 0; x >= 0 && i < hill->length; i++)
            dw_composer_add(composer, GROUND, x + i,
                            MIN(base + hill->heights[i], level->height - HEADROOM));
    }
}

static void mark(DwScroller *level, int x, char cell) {
    const int height = dw_column_floor(level, x) + 1;
    if (!strchr(level->cells, cell) && dw_column_is_air(level, x, height, height))
        dw_scroller_set_cell(level, x, height, cell);
}

/* Brings up a start or exit that ground of this height would leave in a hole. */
static void lift_mark(DwScroller *level, char cell, int base) {
    const DwScrollerSpot spot = dw_scroller_find(level, cell);
    if (spot.x < 0 || spot.height > base || base >= level->height ||
        dw_scroller_is_locked(level, DW_VOICE_GROUND, spot.x) ||
        !dw_column_is_air(level, spot.x, spot.height + 1, base + 1))
        return;
    dw_scroller_set_cell(level, spot.x, spot.height, DW_EMPTY_CELL);
    dw_scroller_set_cell(level, spot.x, base + 1, cell);
}

void dw_composer_lay_ground(DwComposer *composer) {
    DwScroller *level = composer->level;
    dw_composer_clear(composer, composer->window, DW_ALL_BUT_GROUND);
    if (has_other_floor(level)) {
        dw_composer_survey(composer);
        return;
    }
    /* The ground keeps its height, whatever has been drawn on part of it. */
    const int before = own_ground(level);
    dw_composer_clear(composer, composer->window, 1U << DW_VOICE_GROUND);
    const int base = before ? before : choose_base(level);
    lift_mark(level, 'M', base);
    lift_mark(level, 'F', base);
    bool all_ours = true;
    for (int x = 0; x < level->width; x++) {
        all_ours &= !dw_scroller_is_locked(level, DW_VOICE_GROUND, x);
        for (int height = 1; height <= base; height++)
            dw_composer_add(composer, GROUND, x, height);
    }
    if (all_ours && level->width > START_COLUMN + EXIT_MARGIN) {
        mark(level, START_COLUMN, 'M');
        mark(level, level->width - EXIT_MARGIN, 'F');
    }
    dw_composer_survey(composer);
    raise_hills(composer, base);
}

static int widest_gap(const DwPhrase *phrase) {
    int widest = 0;
    for (int i = 0, run = 0; i < phrase->length; i++) {
        run = phrase->heights[i] ? run + 1 : 0;
        widest = MAX(widest, run);
    }
    return widest;
}

/* Cuts and bridges a pattern, unless that adds more than `threat` or leaves too long a leap. */
static bool cut(DwComposer *composer, DwColumns columns, const DwPhrase *phrase, double threat) {
    DwScroller *level = composer->level;
    const int x = find_bare(composer, columns, phrase->length, RUN_UP);
    if (x < 0)
        return false;
    const DwColumns span = {x, x + phrase->length - 1};
    const int ground = dw_column_ground(level, x);
    for (int i = 0; i < phrase->length; i++)
        if (phrase->heights[i])
            dw_column_erase(level, x + i, DW_VOICE_GROUND);
    dw_composer_bridge(composer, span);
    const double added = dw_scroller_threat(level, span);
    const bool bare = added == dw_phrase_notes(phrase) * DW_GAP_THREAT;
    if (added <= threat && (!bare || widest_gap(phrase) <= WIDEST_BARE))
        return true;
    dw_composer_clear(composer, span, DW_ALL_VOICES);
    for (int column = span.first; column <= span.last; column++)
        dw_column_put(level, column, ground, dw_voice_cell(DW_VOICE_GROUND));
    return false;
}

bool dw_composer_cut_gaps(DwComposer *composer, DwColumns columns, double threat) {
    const int most = (int)(threat / DW_GAP_THREAT + 0.5);
    const DwPart *part = &composer->style->parts[DW_VOICE_GROUND];
    /* A pattern of twice the size may still do, once ledges cover half of it. */
    for (int attempt = 0; attempt < GAP_DRAWS; attempt++) {
        const DwPhrase *phrase = dw_part_draw(part, 2 * most, true, &composer->random);
        if (phrase && 2 * dw_phrase_notes(phrase) > most &&
            cut(composer, columns, phrase, most * DW_GAP_THREAT))
            return true;
    }
    DwPhrase plain = {0};
    for (int i = 0; i < WIDEST_PLAIN; i++)
        plain.heights[i] = DW_PHRASE_GAP;
    for (plain.length = MIN(most, WIDEST_PLAIN); plain.length > 0; plain.length--)
        if (cut(composer, columns, &plain, most * DW_GAP_THREAT))
            return true;
    return false;
}

/* The height of the ground beside a column of a gap: the lower of the gap's two banks. */
static int bank_height(const DwScroller *level, int x) {
    const int left = dw_column_ground(level, x - 1);
    int right = dw_column_ground(level, x + 1);
    for (int next = x + 2; left && !right && next < level->width; next++)
        right = dw_column_ground(level, next);
    return left && right ? MIN(left, right) : MAX(left, right);
}

bool dw_composer_fill_gap(DwComposer *composer, int x) {
    const DwScroller *level = composer->level;
    if (dw_scroller_is_locked(level, DW_VOICE_GROUND, x) || !dw_column_is_air(level, x, 1, 1))
        return false;
    const int beside = bank_height(level, x);
    if (!beside)
        return false;
    dw_composer_clear(composer, (DwColumns){x, x}, 1U << DW_VOICE_PLATFORM);
    bool filled = false;
    for (int height = 1; height <= beside; height++)
        filled |= dw_composer_add(composer, GROUND, x, height);
    return filled;
}
