#include "core/scroller/column.h"

int dw_scroller_note(const DwScroller *level, DwVoice voice, int x) {
    int height = level->height;
    while (height > 0 && dw_cell_voice(dw_scroller_cell(level, x, height)) != voice)
        height--;
    return height;
}

bool dw_column_is_clear(const DwScroller *level, int x, int height) {
    return dw_scroller_cell(level, x, height) == DW_EMPTY_CELL ||
           dw_scroller_cell_is(level, x, height, DW_CELL_SCENERY);
}

int dw_column_floor(const DwScroller *level, int x) {
    int height = 0;
    while (dw_scroller_cell_is(level, x, height + 1, DW_CELL_SOLID))
        height++;
    return height;
}

int dw_column_ground(const DwScroller *level, int x) {
    int height = 0;
    while (dw_cell_voice(dw_scroller_cell(level, x, height + 1)) == DW_VOICE_GROUND)
        height++;
    return height;
}

int dw_scroller_usual_ground(const DwScroller *level) {
    int columns[DW_SCROLLER_MAX_HEIGHT + 1] = {0};
    int usual = 0;
    for (int x = 0; x < level->width; x++) {
        const int ground = dw_column_ground(level, x);
        if (ground > 0 && ++columns[ground] > columns[usual])
            usual = ground;
    }
    return usual;
}

int dw_column_footing(const DwScroller *level, int x, int height) {
    while (height > 0 && !dw_scroller_cell_is(level, x, height, DW_CELL_FOOTING))
        height--;
    return MAX(height, 0);
}

bool dw_column_has(const DwScroller *level, int x, unsigned traits) {
    for (int height = 1; height <= level->height; height++)
        if (dw_scroller_cell_is(level, x, height, traits))
            return true;
    return false;
}

bool dw_column_ends_pipe(const DwScroller *level, int x) {
    const int top = dw_scroller_note(level, DW_VOICE_PIPE, x);
    int first = x;
    while (top && dw_scroller_note(level, DW_VOICE_PIPE, first - 1) == top)
        first--;
    return (x - first) % 2 == 1;
}

DwColumns dw_column_pipe(const DwScroller *level, int x) {
    const int left = x - dw_column_ends_pipe(level, x);
    return (DwColumns){left, left + dw_column_ends_pipe(level, left + 1)};
}

void dw_column_put(DwScroller *level, int x, int height, char cell) {
    dw_scroller_set_cell(level, x, height, cell);
    if (dw_voice_fills(dw_cell_voice(cell)))
        while (--height > 0 && dw_column_is_clear(level, x, height))
            dw_scroller_set_cell(level, x, height, cell);
}

void dw_column_erase(DwScroller *level, int x, DwVoice voice) {
    bool under_platform = false;
    for (int height = level->height; height > 0; height--) {
        const bool sounds = dw_cell_voice(dw_scroller_cell(level, x, height)) == voice;
        if (sounds || (under_platform && dw_scroller_cell_is(level, x, height, DW_CELL_SCENERY)))
            dw_scroller_set_cell(level, x, height, DW_EMPTY_CELL);
        under_platform |= sounds && voice == DW_VOICE_PLATFORM;
    }
}
