#include "core/scroller/problems.h"

#include "core/base/i18n.h"
#include "core/scroller/column.h"
#include "core/scroller/ends.h"
#include "core/scroller/solver.h"
#include "core/scroller/voices.h"

enum {
    SHAFT_DEPTH = 4,
    MOST_UNPLAYED = 10, /* columns at either end */
};

static void add_flaw(GArray *flaws, DwFlawKind kind, int x, int height) {
    const DwFlaw flaw = {kind, {x, x}, height};
    g_array_append_val(flaws, flaw);
}

static bool is_pipe(const DwScroller *level, int x, int height) {
    return dw_cell_voice(dw_scroller_cell(level, x, height)) == DW_VOICE_PIPE;
}

static void check_enemy(const DwScroller *level, int x, int height, GArray *flaws) {
    if (!dw_scroller_cell_is(level, x, height, DW_CELL_WINGED) &&
        !dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING))
        add_flaw(flaws, DW_FLAW_FLOATING_ENEMY, x, height);
    else if (dw_scroller_cell_is(level, x, height + 1, DW_CELL_SOLID) &&
             dw_scroller_cell_is(level, x - 1, height, DW_CELL_SOLID) &&
             dw_scroller_cell_is(level, x + 1, height, DW_CELL_SOLID))
        add_flaw(flaws, DW_FLAW_BURIED_ENEMY, x, height);
}

static void check_pipe(const DwScroller *level, int x, int height, GArray *flaws) {
    if (height > 1 && !dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING))
        add_flaw(flaws, DW_FLAW_FLOATING_PIPE, x, height);
    if (height == dw_scroller_note(level, DW_VOICE_PIPE, x) && !is_pipe(level, x + 1, height) &&
        !dw_column_ends_pipe(level, x))
        add_flaw(flaws, DW_FLAW_NARROW_PIPE, x, height);
}

static bool is_wall(const DwScroller *level, int x, int foot) {
    for (int height = foot; height < foot + SHAFT_DEPTH; height++)
        if (!dw_scroller_cell_is(level, x, height, DW_CELL_SOLID))
            return false;
    return true;
}

static void check_end(const DwScroller *level, DwScrollerSpot end, GArray *flaws) {
    if (is_wall(level, end.x - 1, end.height) && is_wall(level, end.x + 1, end.height))
        add_flaw(flaws, DW_FLAW_END_IN_SHAFT, end.x, end.height);
}

/* A stretch that nobody enters would otherwise count toward the fit. */
static void check_ends(const DwScroller *level, GArray *flaws) {
    const DwScrollerSpot start = dw_scroller_start(level);
    const DwScrollerSpot exit = dw_scroller_exit(level);
    check_end(level, start, flaws);
    check_end(level, exit, flaws);
    const DwFlaw before = {DW_FLAW_UNPLAYED_COLUMNS, {0, MIN(start.x, exit.x) - 1}};
    const DwFlaw after = {DW_FLAW_UNPLAYED_COLUMNS, {MAX(start.x, exit.x) + 1, level->width - 1}};
    if (before.columns.last >= MAX(MOST_UNPLAYED, dw_scroller_stretch_columns(level, 0).last))
        g_array_append_val(flaws, before);
    if (after.columns.first <=
        MIN(level->width - 1 - MOST_UNPLAYED,
            dw_scroller_stretch_columns(level, level->stretch_count - 1).first))
        g_array_append_val(flaws, after);
}

GArray *dw_scroller_flaws(const DwScroller *level) {
    GArray *flaws = g_array_new(FALSE, FALSE, sizeof(DwFlaw));
    const DwProof *proof = dw_scroller_proof(level);
    if (!proof->beatable) {
        const DwFlaw flaw = {DW_FLAW_BLOCKED, proof->blocked,
                             (int)proof->route[proof->tick_count].y + 1};
        g_array_append_val(flaws, flaw);
    }
    check_ends(level, flaws);
    bool named[UCHAR_MAX + 1] = {false};
    for (int x = 0; x < level->width; x++)
        for (int height = 1; height <= level->height; height++) {
            const char cell = dw_scroller_cell(level, x, height);
            if (dw_cell_traits(cell) & DW_CELL_ENEMY) {
                check_enemy(level, x, height, flaws);
            } else if (is_pipe(level, x, height)) {
                check_pipe(level, x, height, flaws);
            } else if (dw_cell_is_unknown(cell) && !named[(unsigned char)cell]) {
                const DwFlaw flaw = {DW_FLAW_UNKNOWN_CELL, {x, x}, height, cell};
                g_array_append_val(flaws, flaw);
                named[(unsigned char)cell] = true;
            }
        }
    return flaws;
}

char *dw_flaw_describe(const DwFlaw *flaw) {
    const int column = flaw->columns.first + 1;
    switch (flaw->kind) {
    case DW_FLAW_BLOCKED:
        return g_strdup_printf(_("The way is blocked between columns %d and %d"), column,
                               flaw->columns.last + 1);
    case DW_FLAW_FLOATING_ENEMY:
        return g_strdup_printf(_("An enemy in column %d stands on nothing"), column);
    case DW_FLAW_BURIED_ENEMY:
        return g_strdup_printf(_("An enemy in column %d is walled in"), column);
    case DW_FLAW_FLOATING_PIPE:
        return g_strdup_printf(_("A well in column %d stands on nothing"), column);
    case DW_FLAW_UNKNOWN_CELL:
        return g_strdup_printf(_("“%c”, first in column %d, is no known tile and acts as air"),
                               flaw->cell, column);
    case DW_FLAW_END_IN_SHAFT:
        return g_strdup_printf(_("The start or exit in column %d is at the bottom of a shaft"),
                               column);
    case DW_FLAW_UNPLAYED_COLUMNS:
        return g_strdup_printf(_("Columns %d to %d are not between the start and the exit"), column,
                               flaw->columns.last + 1);
    case DW_FLAW_NARROW_PIPE:
        break;
    }
    return g_strdup_printf(_("A well in column %d is not two columns wide"), column);
}
