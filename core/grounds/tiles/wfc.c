#include "core/grounds/tiles/wfc.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/tiles/entropy.h"

#include <stdlib.h>

/* A contradiction is first met by taking back a few choices. Where its cause lies further back,
 * the cells round it are cleared and solved again; the more often that happens in one place, the
 * wider the clearing and the deeper the backtracking, until the search is a complete one. */
enum {
    FIRST_RETREATS = 8,
    FIRST_RADIUS = 4,
    WORK_PER_CELL = 1000, /* earned by each cell solved, for each 64 tiles */
};

/* A search that stalls starts again in the other order. Least entropy makes the best maps, but it
 * encloses holes, and under some rules half of all holes cannot be filled: an odd number of pipes
 * may enter. Going by rows leaves none. Thirty million steps are about a second. */
static const struct {
    bool by_rows;
    int patience;
} rounds[] = {{false, 2000000}, {true, 2000000}, {false, 20000000}, {true, 10000000}};

typedef struct {
    int cell, tile;
    int mark; /* the length of the trail before it */
} Choice;

struct DwSolver {
    DwTileset *tileset;
    DwWave wave;
    DwObserver *observer;
    Choice *choices;
    int choice_count, choice_capacity;
};

/* The course of one round. */
typedef struct {
    const DwSolverTask *task;
    DwRandom *random;
    int patience;       /* steps that may pass without progress */
    int contradictions; /* in all rounds */
    int retreats;       /* since the search last broke new ground */
    int deepest;        /* the most choices that have stood since the last clearing */
    bool exhaustive;    /* no choice has been made but those that can be taken back */
    bool proven;
    int most_solved;
    int64_t work_by_then;
    int suspect; /* the cell to choose for next, or -1 */
} Search;

DwSolver *dw_solver_new(const DwTileset *tileset) {
    g_assert(tileset && tileset->count > 0);
    DwSolver *solver = DW_NEW(DwSolver, 1);
    solver->tileset = dw_tileset_ref(tileset);
    dw_wave_init(&solver->wave, tileset);
    solver->observer = dw_observer_new(&solver->wave);
    return solver;
}

void dw_solver_free(DwSolver *solver) {
    if (!solver)
        return;
    dw_observer_free(solver->observer);
    dw_wave_clear(&solver->wave);
    dw_tileset_unref(solver->tileset);
    g_free(solver->choices);
    g_free(solver);
}

static bool is_over(const Search *search) {
    const DwSolverTask *task = search->task;
    return search->proven || task->gives_up ||
           (task->effort > 0 && search->contradictions > task->effort);
}

/* Whether progress has stopped, or no longer pays for its work. */
static bool has_stalled(const DwSolver *solver, Search *search) {
    const int64_t work = solver->wave.work;
    const int solved = solver->wave.count - dw_observer_undecided(solver->observer);
    if (solved > search->most_solved) {
        search->most_solved = solved;
        search->work_by_then = work;
    }
    const int64_t earned = (int64_t)WORK_PER_CELL * solver->tileset->words * search->most_solved;
    return work > search->patience + MIN(earned, search->work_by_then);
}

static void clear_round(DwSolver *solver, Search *search, int cell) {
    int heat = solver->wave.cells[cell].heat;
    /* A narrow clearing often still does, and costs far less than a wide one. */
    const int radius = FIRST_RADIUS + dw_random_below(search->random, 1 + heat);
    search->exhaustive = dw_wave_reopen(&solver->wave, search->task, cell, radius);
    solver->choice_count = search->deepest = search->retreats = 0;
    search->suspect = cell;
}

/* Leaves the wave consistent again, or is false if the search must end. */
static bool mend(DwSolver *solver, Search *search) {
    DwWave *wave = &solver->wave;
    for (;;) {
        search->contradictions++;
        search->proven = search->exhaustive && solver->choice_count == 0;
        if (is_over(search) || has_stalled(solver, search))
            return false;
        int conflict = wave->conflict, heat = wave->cells[conflict].heat;
        Choice last = solver->choice_count ? solver->choices[--solver->choice_count] : (Choice){-1};
        dw_wave_undo(wave, last.mark);
        if (last.cell < 0 || search->retreats++ >= FIRST_RETREATS + (int64_t)heat * heat / 64) {
            clear_round(solver, search, conflict);
            return true;
        }
        search->suspect = conflict;
        int others = dw_domains_without(wave->domains, wave->cells[last.cell].domain, last.tile);
        if (dw_wave_narrow(wave, last.cell, others))
            return true;
    }
}

static bool collapse(DwSolver *solver, Search *search) {
    DwWave *wave = &solver->wave;
    if (wave->count > solver->choice_capacity) {
        solver->choice_capacity = wave->capacity;
        solver->choices = g_renew(Choice, solver->choices, (gsize)wave->capacity);
    }
    solver->choice_count = 0;
    for (int cell; (cell = dw_observer_next_cell(solver->observer)) >= 0;) {
        if (dw_wave_tidy(wave))
            dw_observer_forget(solver->observer);
        if (search->suspect >= 0 && !dw_wave_is_decided(wave, search->suspect))
            cell = search->suspect;
        search->suspect = -1;
        int tile = dw_observer_draw_tile(solver->observer, cell);
        solver->choices[solver->choice_count++] = (Choice){cell, tile, wave->trail_count};
        if (!dw_wave_narrow(wave, cell, tile + 1)) {
            if (!mend(solver, search))
                return false;
        } else if (solver->choice_count > search->deepest) {
            search->deepest = solver->choice_count;
            search->retreats = 0;
        }
    }
    return true;
}

static int by_moment(const void *a, const void *b) {
    int64_t first = ((const DwWaveCell *)a)->moment, second = ((const DwWaveCell *)b)->moment;
    return (first > second) - (first < second);
}

static void write_solution(DwWave *wave, const DwSolverTask *task) {
    if (task->order && wave->count)
        qsort(wave->cells, (size_t)wave->count, sizeof *wave->cells, by_moment);
    for (int i = 0; i < wave->count; i++) {
        task->tiles[wave->cells[i].place] = (int16_t)(wave->cells[i].domain - 1);
        if (task->order)
            task->order[wave->cells[i].place] = i + 1;
    }
}

static DwSolverFault locate_fault(const DwWave *wave, const DwSolverTask *task, bool proven) {
    int place = wave->cells[wave->conflict].place;
    DwSolverFault fault = {.x = place % task->width, .y = place / task->width, .proven = proven};
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        int next = dw_wave_step(task, place, side);
        int tile = next < 0 ? DW_NO_TILE : task->tiles[next];
        if (next >= 0 && tile == DW_NO_TILE && dw_wave_is_decided(wave, wave->cell_at[next]))
            tile = wave->cells[wave->cell_at[next]].domain - 1;
        fault.beside[side] = (int16_t)tile;
    }
    return fault;
}

bool dw_solver_run(DwSolver *solver, const DwSolverTask *task, DwRandom *random,
                   DwSolverFault *fault) {
    g_assert(task->tiles && task->width > 0 && task->height > 0);
    g_assert(task->effort >= 0);
    Search search = {.task = task};
    bool solved = false;
    for (int round = 0; round < DW_COUNT(rounds) && !solved && !(round && is_over(&search));
         round++) {
        search = (Search){.task = task,
                          .random = random,
                          .patience = rounds[round].patience,
                          .contradictions = search.contradictions,
                          .exhaustive = true,
                          .suspect = -1};
        search.proven = !dw_wave_start(&solver->wave, task);
        dw_observer_start(solver->observer, task, random, rounds[round].by_rows);
        solved = !search.proven && collapse(solver, &search);
    }
    if (solved)
        write_solution(&solver->wave, task);
    else if (fault)
        *fault = locate_fault(&solver->wave, task, search.proven);
    return solved;
}

char *dw_solver_describe_fault(const DwTileset *tileset, const DwSolverFault *fault) {
    g_autoptr(GString) tiles = g_string_new(NULL);
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        if (fault->beside[side] == DW_NO_TILE)
            continue;
        if (tiles->len)
            g_string_append(tiles, ", ");
        g_string_append_printf(tiles,
                               side == DW_EAST    ? _("“%s” to the east")
                               : side == DW_SOUTH ? _("“%s” to the south")
                               : side == DW_WEST  ? _("“%s” to the west")
                                                  : _("“%s” to the north"),
                               tileset->tiles[fault->beside[side]].name);
    }
    if (!tiles->len)
        return g_strdup_printf(fault->proven ? _("The rules leave no tile that fits at (%d, %d).")
                                             : _("No way was found to fit a tile at (%d, %d)."),
                               fault->x, fault->y);
    return g_strdup_printf(fault->proven
                               ? _("No tile fits at (%d, %d), with %s.")
                               : _("No way was found to fit a tile at (%d, %d), with %s."),
                           fault->x, fault->y, tiles->str);
}
