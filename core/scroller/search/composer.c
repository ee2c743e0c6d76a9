#include "core/scroller/search/composer.h"

#include "core/scroller/ends.h"

enum {
    ROOM_AT_START = 5,
    ROOM_AT_EXIT = 3,
    LOW_PROP = 2, /* anything higher is held up by a block, not a mound */
};

void dw_composer_survey(DwComposer *composer) {
    g_free(composer->ground);
    composer->ground = dw_scroller_ground_line(composer->level);
    const int start = dw_scroller_start(composer->level).x;
    const int exit = dw_scroller_exit(composer->level).x;
    composer->stage =
        (DwColumns){MIN(start, exit) + ROOM_AT_START, MAX(start, exit) - ROOM_AT_EXIT};
}

bool dw_column_is_air(const DwScroller *level, int x, int low, int high) {
    for (int height = MAX(low, 1); height <= MIN(high, level->height); height++)
        if (dw_scroller_cell(level, x, height) != DW_EMPTY_CELL)
            return false;
    return true;
}

static void clear_pipe(DwScroller *level, int x) {
    const DwColumns pipe = dw_column_pipe(level, x);
    if (dw_scroller_is_locked(level, DW_VOICE_PIPE, pipe.first) ||
        dw_scroller_is_locked(level, DW_VOICE_PIPE, pipe.last))
        return;
    dw_column_erase(level, pipe.first, DW_VOICE_PIPE);
    dw_column_erase(level, pipe.last, DW_VOICE_PIPE);
}

void dw_composer_clear(DwComposer *composer, DwColumns columns, unsigned voices) {
    DwScroller *level = composer->level;
    columns = dw_columns_overlap(columns, dw_scroller_columns(level));
    for (int x = columns.first; x <= columns.last; x++)
        for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
            if (!(voices >> voice & 1) || dw_scroller_is_locked(level, voice, x))
                continue;
            if (voice == DW_VOICE_PIPE)
                clear_pipe(level, x);
            else
                dw_column_erase(level, x, voice);
        }
}

bool dw_composer_add(DwComposer *composer, const DwVoice *voices, int x, int height) {
    DwScroller *level = composer->level;
    if (x < 0 || x >= level->width || height < 1 || height > level->height)
        return false;
    for (; *voices != DW_VOICE_NONE; voices++) {
        const int foot = dw_voice_fills(*voices) ? dw_column_footing(level, x, height) + 1 : height;
        const int note = dw_scroller_note(level, *voices, x);
        const bool heightens = dw_voice_fills(*voices) && note == foot - 1;
        if (dw_scroller_is_locked(level, *voices, x) || (note && !heightens) || foot > height ||
            (*voices == DW_VOICE_GROUND && !heightens) || !dw_column_is_air(level, x, foot, height))
            continue;
        dw_column_put(level, x, height, dw_voice_cell(*voices));
        return true;
    }
    return false;
}

bool dw_composer_hang(DwComposer *composer, const DwVoice *voices, int x, int height) {
    DwScroller *level = composer->level;
    if (x < 0 || x >= level->width || !dw_column_is_air(level, x, height, height))
        return false;
    for (; *voices != DW_VOICE_NONE; voices++)
        if (!dw_voice_fills(*voices) && !dw_scroller_is_locked(level, *voices, x)) {
            dw_column_put(level, x, height, dw_voice_cell(*voices));
            return true;
        }
    return false;
}

/* What is high up gets a perch rather than a pillar, which might bar the way. */
static void prop(DwComposer *composer, int x, int height, bool heavy) {
    static const DwVoice mounds[] = {DW_VOICE_GROUND, DW_VOICE_STONE, DW_VOICE_BRICK,
                                     DW_VOICE_PLATFORM, DW_VOICE_NONE};
    static const DwVoice blocks[] = {DW_VOICE_BRICK, DW_VOICE_PLATFORM, DW_VOICE_NONE};
    const bool low = height - dw_column_footing(composer->level, x, height) <= LOW_PROP;
    if (heavy || low || !dw_composer_hang(composer, blocks, x, height)) {
        dw_composer_add(composer, mounds, x, height);
        return;
    }
    dw_composer_add(composer, blocks, x - 1, height);
    dw_composer_add(composer, blocks, x + 1, height);
}

void dw_composer_support(DwComposer *composer, DwColumns columns) {
    DwScroller *level = composer->level;
    for (int x = columns.first; x <= columns.last; x++)
        for (int height = 2; height <= level->height; height++) {
            const char cell = dw_scroller_cell(level, x, height);
            const unsigned traits = dw_cell_traits(cell);
            const DwVoice voice = dw_cell_voice(cell);
            if (dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING))
                continue;
            if (traits & DW_CELL_ENEMY && voice != DW_VOICE_NONE &&
                !dw_scroller_is_locked(level, voice, x))
                dw_scroller_set_cell(level, x, height, DW_EMPTY_CELL);
            else if (voice == DW_VOICE_PIPE || traits & (DW_CELL_START | DW_CELL_EXIT))
                prop(composer, x, height - 1, true);
            else if (traits & DW_CELL_ENEMY && !(traits & DW_CELL_WINGED))
                prop(composer, x, height - 1, false);
        }
}
