#include "core/sound/subset.h"

#include "core/base/memory.h"
#include "core/base/workers.h"

#include <math.h>

static const double NEGLIGIBLE = 1e-9;

typedef struct {
    const DwLibrary *library;
    DwSoundPoint *points;
} Plot;

typedef struct {
    int count;
    DwSoundPoint *points; /* scaled */
    double *reach;        /* each point's summed distance to the chosen ones */
    bool *chosen;
} Choice;

static void plot_sound(int index, int worker, void *data) {
    const Plot *plot = data;
    DwSoundAnalysis analysis;
    dw_library_analyse(plot->library, index, &analysis);
    plot->points[index] = analysis.point;
}

DwSoundPoint *dw_library_points(const DwLibrary *library) {
    Plot plot = {library, DW_NEW(DwSoundPoint, dw_library_count(library))};
    g_autoptr(DwWorkers) workers = dw_workers_new(0);
    dw_workers_run(workers, dw_library_count(library), plot_sound, &plot);
    return plot.points;
}

static DwSoundPoint *scale_to_ranges(const DwSoundPoint *points, int count) {
    DwSoundPoint low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        low = (DwSoundPoint){MIN(low.loudness, points[i].loudness),
                             MIN(low.high_power, points[i].high_power)};
        high = (DwSoundPoint){MAX(high.loudness, points[i].loudness),
                              MAX(high.high_power, points[i].high_power)};
    }
    DwSoundPoint *scaled = DW_NEW(DwSoundPoint, count);
    for (int i = 0; i < count; i++)
        scaled[i] = (DwSoundPoint){(points[i].loudness - low.loudness) /
                                       MAX(high.loudness - low.loudness, NEGLIGIBLE),
                                   (points[i].high_power - low.high_power) /
                                       MAX(high.high_power - low.high_power, NEGLIGIBLE)};
    return scaled;
}

static double distance(const Choice *choice, int a, int b) {
    const double across = choice->points[a].loudness - choice->points[b].loudness;
    const double up = choice->points[a].high_power - choice->points[b].high_power;
    return sqrt(across * across + up * up);
}

static void toggle(Choice *choice, int point) {
    choice->chosen[point] = !choice->chosen[point];
    for (int i = 0; i < choice->count; i++)
        choice->reach[i] += (choice->chosen[point] ? 1 : -1) * distance(choice, i, point);
}

static int farthest_unchosen(const Choice *choice) {
    int best = -1;
    for (int i = 0; i < choice->count; i++)
        if (!choice->chosen[i] && (best < 0 || choice->reach[i] > choice->reach[best]))
            best = i;
    return best;
}

static bool swap_for_better(Choice *choice, int point) {
    toggle(choice, point);
    const int rival = farthest_unchosen(choice);
    const bool better = choice->reach[rival] > choice->reach[point] + 1e-6;
    toggle(choice, better ? rival : point);
    return better;
}

void dw_choose_varied(const DwSoundPoint *points, int count, int wanted, bool *chosen) {
    g_assert(count >= 0 && chosen);
    g_autofree DwSoundPoint *scaled = scale_to_ranges(points, count);
    g_autofree double *reach = DW_NEW(double, count);
    Choice choice = {count, scaled, reach, chosen};
    DW_ZERO(chosen, MAX(count, 0));
    for (int i = 0; i < MIN(wanted, count); i++)
        toggle(&choice, farthest_unchosen(&choice));
    for (bool improved = true; improved;) {
        improved = false;
        for (int i = 0; i < count; i++)
            if (chosen[i] && swap_for_better(&choice, i))
                improved = true;
    }
}
