#include "core/scroller/problems.h"

#include "core/base/i18n.h"
#include "core/scroller/column.h"
#include "core/scroller/solver.h"
#include "core/scroller/voices.h"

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

GArray *dw_scroller_flaws(const DwScroller *level) {
    GArray *flaws = g_array_new(FALSE, FALSE, sizeof(DwFlaw));
    const DwProof *proof = dw_scroller_proof(level);
    if (!proof->beatable) {
        const DwFlaw flaw = {DW_FLAW_BLOCKED, proof->blocked,
                             (int)proof->route[proof->tick_count].y + 1};
        g_array_append_val(flaws, flaw);
    }
    for (int x = 0; x < level->width; x++)
        for (int height = 1; height <= level->height; height++)
            if (dw_scroller_cell_is(level, x, height, DW_CELL_ENEMY))
                check_enemy(level, x, height, flaws);
            else if (is_pipe(level, x, height))
                check_pipe(level, x, height, flaws);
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
    case DW_FLAW_NARROW_PIPE:
        break;
    }
    return g_strdup_printf(_("A well in column %d is not two columns wide"), column);
}
