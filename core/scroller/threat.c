#include "core/scroller/threat.h"

#include "core/scroller/column.h"

static const double CRAWLER = 0.5, OTHER_ENEMY = 0.75, WINGS = 0.25, CANNON = 0.5;
static const double LAIR_COLUMN = 0.125;

double dw_cell_threat(char cell) {
    const unsigned traits = dw_cell_traits(cell);
    if (traits & DW_CELL_ENEMY)
        return (dw_cell_voice(cell) == DW_VOICE_GOOMBA ? CRAWLER : OTHER_ENEMY) +
               (traits & DW_CELL_WINGED ? WINGS : 0);
    if (traits & DW_CELL_LAIR)
        return LAIR_COLUMN;
    return traits & DW_CELL_CANNON ? CANNON : 0;
}

double dw_scroller_gap_threat(const DwScroller *level, int x) {
    return dw_column_has(level, x, DW_CELL_FOOTING) ? 0 : DW_GAP_THREAT;
}

double dw_scroller_threat(const DwScroller *level, DwColumns columns) {
    double threat = 0;
    for (int x = columns.first; x <= columns.last; x++) {
        threat += dw_scroller_gap_threat(level, x);
        for (int height = 1; height <= level->height; height++) {
            const char cell = dw_scroller_cell(level, x, height);
            /* A pipe or a cannon counts once, at its top. */
            if (cell != dw_scroller_cell(level, x, height + 1) ||
                dw_cell_traits(cell) & DW_CELL_ENEMY)
                threat += dw_cell_threat(cell);
        }
    }
    return threat;
}

double dw_scroller_tension(const DwScroller *level, int stretch) {
    const DwColumns columns = dw_scroller_stretch_columns(level, stretch);
    return dw_scroller_threat(level, columns) * DW_STRETCH_COLUMNS /
           (columns.last - columns.first + 1);
}

DwCurve dw_scroller_curve(const DwScroller *level) {
    DwCurve curve = {level->stretch_count};
    for (int stretch = 0; stretch < level->stretch_count; stretch++)
        curve.values[stretch] = dw_curve_tidy(dw_scroller_tension(level, stretch));
    return curve;
}

int dw_scroller_enemy_count(const DwScroller *level) {
    int count = 0;
    for (const char *cell = level->cells; *cell; cell++)
        count += (dw_cell_traits(*cell) & DW_CELL_ENEMY) != 0;
    return count;
}
