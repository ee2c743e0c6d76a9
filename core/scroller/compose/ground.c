#include "core/scroller/compose/composer.h"

#include "core/base/memory.h"
#include "core/scroller/threat.h"

enum {
    USUAL_GROUND = 2,
    HIGHEST_GUESS = 5,
    START_COLUMN = 2,
    EXIT_MARGIN = 3,
    HILL_MARGIN = 4,
    HEADROOM = 5,
    RUN_UP = 2,      /* bare ground on each side of a gap */
    WIDEST_BARE = 5, /* a wider gap needs ledges */
};

static const DwVoice GROUND[] = {DW_VOICE_GROUND, DW_VOICE_NONE};

/* The height of the given ground or, failing that, the one on which most given things would stand. */
static int choose_base(const DwScroller *level) {
    const int usual = dw_scroller_usual_ground(level);
    if (usual)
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

void dw_composer_lay_ground(DwComposer *composer) {
    DwScroller *level = composer->level;
    const int base = choose_base(level);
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

static bool cut(DwComposer *composer, DwColumns columns, const DwPhrase *phrase) {
    const int x = find_bare(composer, columns, phrase->length, RUN_UP);
    for (int i = 0; x >= 0 && i < phrase->length; i++)
        if (widest_gap(phrase) > WIDEST_BARE &&
            dw_scroller_is_locked(composer->level, DW_VOICE_PLATFORM, x + i))
            return false;
    for (int i = 0; x >= 0 && i < phrase->length; i++)
        if (phrase->heights[i])
            dw_column_erase(composer->level, x + i, DW_VOICE_GROUND);
    return x >= 0;
}

bool dw_composer_cut_gaps(DwComposer *composer, DwColumns columns, double threat) {
    const int most = (int)(threat / DW_GAP_THREAT + 0.5);
    const DwPart *part = &composer->style->parts[DW_VOICE_GROUND];
    /* Of two patterns, the larger: the share is better spent on one leap than on scattered holes. */
    const DwPhrase *phrase = dw_part_draw(part, most, true, &composer->random);
    const DwPhrase *other = dw_part_draw(part, most, true, &composer->random);
    if (phrase && cut(composer, columns,
                      dw_phrase_notes(other) > dw_phrase_notes(phrase) ? other : phrase))
        return true;
    DwPhrase plain = {.length = MIN(most, WIDEST_BARE - 1)};
    for (int i = 0; i < plain.length; i++)
        plain.heights[i] = DW_PHRASE_GAP;
    for (; plain.length > 0; plain.length--)
        if (cut(composer, columns, &plain))
            return true;
    return false;
}

bool dw_composer_fill_gap(DwComposer *composer, int x) {
    const DwScroller *level = composer->level;
    const int left = dw_column_ground(level, x - 1);
    const int beside = left ? left : dw_column_ground(level, x + 1);
    if (!beside || dw_scroller_is_locked(level, DW_VOICE_GROUND, x) ||
        !dw_column_is_air(level, x, 1, 1))
        return false;
    dw_composer_clear(composer, (DwColumns){x, x}, 1U << DW_VOICE_PLATFORM);
    bool filled = false;
    for (int height = 1; height <= beside; height++)
        filled |= dw_composer_add(composer, GROUND, x, height);
    return filled;
}
