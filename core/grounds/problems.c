#include "core/grounds/problems.h"

#include "core/base/i18n.h"
#include "core/base/text.h"

enum {
    MOST_OF_A_KIND = 20,
    CELLS_FOR_A_STRETCH = 3, /* with fewer, a player cannot tell one from the next */
};

static void clear_problem(gpointer problem) {
    g_free(((DwGroundsProblem *)problem)->text);
}

G_GNUC_PRINTF(4, 5)
static void add(GArray *problems, DwGroundsProblemKind kind, int cell, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const DwGroundsProblem problem = {dw_text_one_line(text), cell, kind};
    g_array_append_val(problems, problem);
}

/* The reachable cell nearest the goal, which is where a way is most easily opened. */
static int dead_end(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    int best = grounds->start;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (analysis->steps[cell] >= 0 && dw_grounds_apart(grounds, cell, grounds->goal) <
                                              dw_grounds_apart(grounds, best, grounds->goal))
            best = cell;
    return best;
}

bool dw_grounds_route_is_short(const DwGrounds *grounds, int length) {
    const int half_crossing = (grounds->width + grounds->height) / 2;
    return length < grounds->stretch_count ||
           length < MIN(CELLS_FOR_A_STRETCH * grounds->stretch_count, half_crossing);
}

static void check_route(const DwGrounds *grounds, const DwGroundsAnalysis *analysis,
                        GArray *problems) {
    const int width = grounds->width;
    const int length = analysis->route.length;
    if (!dw_grounds_is_walkable(grounds, grounds->start)) {
        add(problems, DW_GROUNDS_NO_ROUTE, grounds->start,
            _("Nobody can stand at the start, (%d, %d)"), grounds->start % width,
            grounds->start / width);
    } else if (!dw_grounds_is_walkable(grounds, grounds->goal)) {
        add(problems, DW_GROUNDS_NO_ROUTE, grounds->goal,
            _("Nobody can stand at the goal, (%d, %d)"), grounds->goal % width,
            grounds->goal / width);
    } else if (length == 0) {
        const int end = dead_end(grounds, analysis);
        add(problems, DW_GROUNDS_NO_ROUTE, end,
            _("No route leads to the goal; the nearest ends at (%d, %d)"), end % width,
            end / width);
    } else if (length < grounds->stretch_count) {
        add(problems, DW_GROUNDS_SHORT_ROUTE, grounds->goal,
            DW_PLURAL("The route has %d cell, too few for %d stretches; it needs a larger map",
                      "The route has %d cells, too few for %d stretches; it needs a larger map",
                      length),
            length, grounds->stretch_count);
    } else if (dw_grounds_route_is_short(grounds, length)) {
        add(problems, DW_GROUNDS_SHORT_ROUTE, grounds->goal,
            _("The route misses most of the map, and is too short for the curve; close the "
              "shortcut or move the goal"));
    }
}

static void check_neighbours(const DwGrounds *grounds, GArray *problems) {
    const DwTileType *types = grounds->tileset->tiles;
    int found = 0;
    for (int cell = 0; cell < dw_grounds_area(grounds) && found < MOST_OF_A_KIND; cell++) {
        const int side = dw_grounds_find_clash(grounds, cell);
        if (side != DW_EAST && side != DW_SOUTH)
            continue;
        const int next = dw_grounds_beside(grounds, cell, (DwSide)side);
        add(problems, DW_GROUNDS_CLASH, cell,
            side == DW_EAST ? _("“%s” at (%d, %d) may not have “%s” to its east")
                            : _("“%s” at (%d, %d) may not have “%s” to its south"),
            types[grounds->tiles[cell]].name, cell % grounds->width, cell / grounds->width,
            types[grounds->tiles[next]].name);
        found++;
    }
}

static void check_monsters(const DwGrounds *grounds, GArray *problems) {
    int found = 0;
    for (int i = 0; i < grounds->monster_count && found < MOST_OF_A_KIND; i++) {
        const int cell = grounds->monsters[i].cell;
        if (dw_grounds_is_walkable(grounds, cell))
            continue;
        add(problems, DW_GROUNDS_BURIED_MONSTER, cell,
            _("The monster at (%d, %d) stands where nobody can walk"), cell % grounds->width,
            cell / grounds->width);
        found++;
    }
}

GArray *dw_grounds_problems(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    g_assert(analysis->width == grounds->width && analysis->height == grounds->height);
    GArray *problems = g_array_new(FALSE, FALSE, sizeof(DwGroundsProblem));
    g_array_set_clear_func(problems, clear_problem);
    check_route(grounds, analysis, problems);
    check_neighbours(grounds, problems);
    check_monsters(grounds, problems);
    return problems;
}
