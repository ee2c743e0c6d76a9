/* Times the tile solver on one thread. The argument is a folder with WaveFunctionCollapse's
 * tilesets; without one, it is ../shared/data/tilesets. */

#include "core/base/memory.h"
#include "core/grounds/tiles/wfc.h"

#include <stdio.h>
#include <time.h>

typedef struct {
    const char *file, *subset;
    int side, runs;
    double target; /* milliseconds, or 0 */
} Case;

static const Case cases[] = {
    {"Knots.xml", "Standard", 40, 200, 2}, {"Knots.xml", "Standard", 128, 20, 30},
    {"Castle.xml", NULL, 40, 200},         {"Castle.xml", NULL, 128, 20},
    {"Circuit.xml", NULL, 128, 5},         {"Rooms.xml", NULL, 128, 5},
    {"Summer.xml", NULL, 128, 5},          {"../tiled/desert.tmx", NULL, 128, 5},
};

static double cpu_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* A whole map, from a new solver. */
static bool solve(const DwTileset *tileset, DwSolverTask *task, int seed) {
    for (int i = 0; i < task->width * task->height; i++)
        task->tiles[i] = DW_NO_TILE;
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    DwRandom random = dw_random_stream((uint64_t)seed, 0, 0);
    return dw_solver_run(solver, task, &random, NULL);
}

static double microseconds_for_a_region(const DwTileset *tileset, const DwSolverTask *task) {
    enum {
        SIDE = 6,
        RUNS = 2000
    };
    g_autoptr(DwSolver) solver = dw_solver_new(tileset);
    DwRandom random = {1};
    const double start = cpu_milliseconds();
    for (int run = 0; run < RUNS; run++) {
        const int left = dw_random_below(&random, task->width - SIDE);
        const int top = dw_random_below(&random, task->height - SIDE);
        for (int i = 0; i < SIDE * SIDE; i++)
            task->tiles[(top + i / SIDE) * task->width + left + i % SIDE] = DW_NO_TILE;
        dw_solver_run(solver, task, &random, NULL);
    }
    return (cpu_milliseconds() - start) * 1e3 / RUNS;
}

static bool measure(const DwTileset *tileset, const Case *test) {
    g_autofree int16_t *tiles = DW_NEW(int16_t, test->side * test->side);
    DwSolverTask task = {test->side, test->side, tiles, .gives_up = true};
    int lucky = 0, solved = 0;
    for (int run = 0; run < test->runs; run++)
        lucky += solve(tileset, &task, run);
    task.gives_up = false;
    double total = 0, worst = 0;
    for (int run = 0; run < test->runs; run++) {
        const double start = cpu_milliseconds();
        solved += solve(tileset, &task, run);
        const double taken = cpu_milliseconds() - start;
        total += taken;
        worst = MAX(worst, taken);
    }
    const double mean = total / test->runs;
    const bool met = solved == test->runs && (!test->target || mean <= test->target);
    printf("%-15s %3dx%-3d  mean %6.2f ms, worst %6.2f; solved %d of %d (paper's method %d); "
           "a 6x6 region %.0f us",
           tileset->name, test->side, test->side, mean, worst, solved, test->runs, lucky,
           microseconds_for_a_region(tileset, &task));
    if (test->target)
        printf("; target %g ms", test->target);
    puts(met ? "" : "  MISSED");
    return met;
}

int main(int argc, char **argv) {
    bool met = true;
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autofree char *path =
            g_build_filename(argc > 1 ? argv[1] : "../shared/data/tilesets", cases[i].file, NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(DwTileset) tileset = dw_tileset_load(path, cases[i].subset, &error);
        if (tileset)
            met &= measure(tileset, &cases[i]);
        else
            printf("skipped: %s\n", error->message);
    }
    return !met;
}
