#include "core/grounds/search/paper.h"

#include "core/base/memory.h"

enum {
    TRIES_FOR_A_PARTIAL = 20,
    CELLS_FOR_A_SET = 1600, /* one of each partial on the paper's 40x40 map */
};

static bool is_free(const DwGrounds *grounds, const DwPartial *partial, int left, int top) {
    for (int y = top; y < top + partial->height; y++)
        for (int x = left; x < left + partial->width; x++) {
            const int cell = dw_grounds_cell(grounds, x, y);
            if (cell == DW_NO_CELL || grounds->tiles[cell] != DW_NO_TILE)
                return false;
        }
    return true;
}

static void place(DwGrounds *grounds, const DwPartial *partial, DwRandom *random) {
    for (int try = 0; try < TRIES_FOR_A_PARTIAL; try++) {
        const int left = dw_random_below(random, grounds->width);
        const int top = dw_random_below(random, grounds->height);
        if (!is_free(grounds, partial, left, top))
            continue;
        for (int y = 0; y < partial->height; y++)
            DW_COPY(&grounds->tiles[(top + y) * grounds->width + left],
                    &partial->tiles[y * partial->width], partial->width);
        return;
    }
}

bool dw_grounds_try_paper(DwGrounds *grounds, DwSolver *solver, DwRandom *random,
                          DwSolverFault *fault) {
    const int area = dw_grounds_area(grounds);
    for (int cell = 0; cell < area; cell++)
        if (!grounds->locks[cell])
            grounds->tiles[cell] = DW_NO_TILE;
    for (int set = 0; set < MAX(1, area / CELLS_FOR_A_SET); set++)
        for (int partial = 0; partial < grounds->tileset->partial_count; partial++)
            place(grounds, &grounds->tileset->partials[partial], random);
    if (grounds->order)
        DW_ZERO(grounds->order, area);
    g_autofree bool *walkable = DW_NEW(bool, area);
    walkable[grounds->start] = walkable[grounds->goal] = true;
    for (int i = 0; i < grounds->monster_count; i++)
        walkable[grounds->monsters[i].cell] = true;
    const DwSolverTask task = {grounds->width, grounds->height,  grounds->tiles,
                               walkable,       .gives_up = true, .order = grounds->order};
    return dw_solver_run(solver, &task, random, fault);
}
