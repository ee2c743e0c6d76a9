#include "core/scroller/ends.h"

#include "core/scroller/column.h"

enum {
    /* A room that leads no farther than this, to either side, is shut. */
    ROOM_REACH = 8,
    JUMP_RISE = 5,
    SEARCH_COLUMNS = 32, /* in which an open start is looked for */
};

typedef struct {
    const DwScroller *level;
    DwScrollerSpot from;
    bool seen[2 * ROOM_REACH + 1][DW_SCROLLER_MAX_HEIGHT + JUMP_RISE + 1];
} Flood;

DwScrollerSpot dw_scroller_find(const DwScroller *level, char cell) {
    const char *found = strchr(level->cells, cell);
    if (!found)
        return (DwScrollerSpot){-1, 0};
    const int index = (int)(found - level->cells);
    return (DwScrollerSpot){index % level->width, level->height - index / level->width};
}

static bool is_stand(const DwScroller *level, int x, int height) {
    return dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING) &&
           !dw_scroller_cell_is(level, x, height, DW_CELL_SOLID);
}

static bool leads_out(Flood *flood, int x, int height) {
    const DwScroller *level = flood->level;
    if (x < 0 || height < 1 || height > flood->from.height + JUMP_RISE ||
        dw_scroller_cell_is(level, x, MIN(height, level->height), DW_CELL_SOLID))
        return false;
    if (abs(x - flood->from.x) > ROOM_REACH || x == level->width - 1)
        return true;
    bool *seen = &flood->seen[x - flood->from.x + ROOM_REACH][height];
    if (*seen)
        return false;
    *seen = true;
    return leads_out(flood, x + 1, height) || leads_out(flood, x, height + 1) ||
           leads_out(flood, x, height - 1) || leads_out(flood, x - 1, height);
}

/* Under the sky, a place is open however high its walls: ledges can lead out of it. */
static bool is_open_stand(const DwScroller *level, int x, int height) {
    if (!is_stand(level, x, height) || dw_scroller_cell_is(level, x, height, DW_CELL_ENEMY))
        return false;
    bool roofed = false;
    for (int above = height + 1; above <= level->height; above++)
        roofed |= dw_scroller_cell_is(level, x, above, DW_CELL_SOLID);
    return !roofed || leads_out(&(Flood){level, {x, height}}, x, height);
}

DwScrollerSpot dw_scroller_first_stand(const DwScroller *level) {
    for (int x = 0; x < level->width; x++)
        for (int height = 2; height <= level->height; height++)
            if (is_stand(level, x, height))
                return (DwScrollerSpot){x, height};
    return (DwScrollerSpot){0, 1};
}

DwScrollerSpot dw_scroller_start(const DwScroller *level) {
    const DwScrollerSpot mark = dw_scroller_find(level, 'M');
    if (mark.x >= 0)
        return mark;
    const DwScrollerSpot first = dw_scroller_first_stand(level);
    const int end = MIN(first.x + SEARCH_COLUMNS, level->width - 1);
    /* Beside a building rather than on its roof. */
    const int highest[] = {first.height, level->height};
    for (size_t pass = 0; pass < G_N_ELEMENTS(highest); pass++)
        for (int x = first.x; x < end; x++)
            for (int height = 2; height <= highest[pass]; height++)
                if (is_open_stand(level, x, height))
                    return (DwScrollerSpot){x, height};
    return first;
}

DwScrollerSpot dw_scroller_exit(const DwScroller *level) {
    const DwScrollerSpot mark = dw_scroller_find(level, 'F');
    if (mark.x >= 0)
        return mark;
    int x = level->width - 1;
    while (x > level->width / 2 && dw_column_floor(level, x) == level->height)
        x--;
    return (DwScrollerSpot){x, MIN(dw_column_floor(level, x) + 1, level->height)};
}
