/* Prints how closely and how quickly grounds follow freehand curves, what the lean does, and the
 * cost of the paper's method. Times are CPU time on one thread. The argument is the number of
 * trials for each row. */
#include "core/base/memory.h"
#include "core/grounds/agents.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/search/paper.h"
#include "tests/grounds/support.h"

#include <stdio.h>
#include <time.h>

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void follow(const char *name, const DwTileset *tileset, int points, double top, int side,
                   int trials) {
    g_autoptr(DwGrounds) blank = dw_grounds_new(tileset, 4, 4, points);
    double mean = 0;
    double worst = 0;
    double slowest = 0;
    int shortest = G_MAXINT;
    for (int trial = 1; trial <= trials; trial++) {
        const DwIntent intent = freehand(points, top, (uint32_t)trial);
        const double start = milliseconds();
        g_autoptr(DwGrounds) grounds = grow(&intent, blank, side, side);
        slowest = MAX(slowest, milliseconds() - start);
        assert_valid(grounds);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        const double error = dw_grounds_error(analysis, &intent.curve);
        mean += error / trials;
        worst = MAX(worst, error);
        shortest = MIN(shortest, analysis->route.length);
    }
    printf("%-18s %6d %4.0f %5d %10.3f %6.3f %10.1f %14d\n", name, points, top, side, mean, worst,
           slowest, shortest);
}

static void add_agents(const DwGrounds *grounds, const DwGroundsAnalysis *analysis,
                       double sums[DW_AGENT_COUNT][3]) {
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    for (int agent = 0; agent < DW_AGENT_COUNT; agent++) {
        sums[agent][0] += agents->walks[agent].moves;
        sums[agent][1] += agents->walks[agent].slasher_per_move;
        sums[agent][2] += agents->walks[agent].psychological_per_move;
    }
}

static void print_agents(double sums[DW_AGENT_COUNT][3], int maps) {
    for (int agent = 0; agent < DW_AGENT_COUNT; agent++)
        printf("  %-14s %5.0f moves, slasher %.2f, psychological %.2f a move\n",
               dw_agent_names[agent], sums[agent][0] / maps, sums[agent][1] / maps,
               sums[agent][2] / maps);
}

static void lean(double value, int trials) {
    g_autoptr(DwGrounds) blank = dw_grounds_new(dw_graveyard(), 4, 4, 2);
    blank->lean = value;
    double sums[DW_AGENT_COUNT][3] = {{0}};
    double monsters = 0;
    double error = 0;
    for (int trial = 1; trial <= trials; trial++) {
        const DwIntent intent = freehand(10, 3, (uint32_t)trial);
        g_autoptr(DwGrounds) grounds = grow(&intent, blank, 40, 40);
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        add_agents(grounds, analysis, sums);
        monsters += grounds->monster_count;
        error += dw_grounds_error(analysis, &intent.curve);
    }
    printf("lean %+.1f: %.1f monsters, error %.3f\n", value, monsters / trials, error / trials);
    print_agents(sums, trials);
}

static void paper(int trials) {
    g_autoptr(DwGrounds) grounds = dw_grounds_new(dw_graveyard(), 40, 40, 2);
    g_autoptr(DwSolver) solver = dw_solver_new(grounds->tileset);
    double sums[DW_AGENT_COUNT][3] = {{0}};
    int collapsed = 0;
    int crossed = 0;
    const double start = milliseconds();
    for (int trial = 0; trial < trials; trial++) {
        DwRandom random = dw_random_stream(1, (uint64_t)trial, 0);
        if (!dw_grounds_try_paper(grounds, solver, &random, NULL))
            continue;
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        collapsed++;
        crossed += analysis->route.length > 0;
        add_agents(grounds, analysis, sums);
    }
    printf("paper: %.2f ms a map; of %d, %d collapsed and %d had a route\n",
           (milliseconds() - start) / trials, trials, collapsed, crossed);
    print_agents(sums, MAX(crossed, 1));
}

int main(int argc, char **argv) {
    static const struct {
        int points, top;
        int side; /* 0 is the suggested size */
    } rows[] = {{2, 3, 40},  {10, 3, 40},  {10, 10, 40}, {30, 3, 40},
                {64, 3, 40}, {256, 3, 40}, {256, 3, 0},  {256, 10, 0}};
    const int trials = argc > 1 ? (int)g_ascii_strtoll(argv[1], NULL, 10) : 50;
    g_autoptr(DwTileset) plain = pipes(false);
    g_autoptr(DwTileset) featured = pipes(true);
    const DwTileset *tilesets[] = {dw_graveyard(), plain, featured};
    const char *const names[] = {"graveyard", "pipes, no features", "pipes, features"};
    puts("tileset            points  top  side mean error  worst slowest ms shortest route");
    for (int set = 0; set < DW_COUNT(tilesets); set++)
        for (int row = 0; row < DW_COUNT(rows); row++)
            follow(names[set], tilesets[set], rows[row].points, rows[row].top, rows[row].side,
                   MAX(1, rows[row].side ? trials : trials / 10));
    for (int step = -1; step <= 1; step++)
        lean(step, MAX(1, trials));
    paper(MAX(1, 10 * trials));
    return 0;
}
