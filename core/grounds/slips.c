#include "core/grounds/slips.h"

#include "core/base/memory.h"

static const double LEAST_TENSION = 1; /* a calmer stretch has no scare to slip past */
static const double MOST_FELT = 0.75;
static const float STEP_COST = 0.05F;

/* Adds `amount` round a cell, falling evenly to nothing beyond `reach`. */
static void radiate(const DwGrounds *grounds, float *fright, int cell, int reach, double amount) {
    const int x = cell % grounds->width;
    const int y = cell / grounds->width;
    for (int j = -reach; j <= reach; j++)
        for (int i = ABS(j) - reach; i <= reach - ABS(j); i++) {
            const int near = dw_grounds_cell(grounds, x + i, y + j);
            if (near != DW_NO_CELL)
                fright[near] += (float)(amount * (reach + 1 - ABS(i) - ABS(j)) / (reach + 1));
        }
}

/* What is felt on each cell, with the reaches and weights that give a stretch its tension. */
static float *map_fright(const DwGrounds *grounds) {
    float *fright = DW_NEW(float, dw_grounds_area(grounds));
    int weights = dw_scenery_weight(0);
    for (int distance = 1; distance <= DW_FEATURE_REACH; distance++)
        weights += 4 * distance * dw_scenery_weight(distance);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const double dread = dw_grounds_dread(grounds, cell);
        if (dread > 0)
            radiate(grounds, fright, cell, DW_FEATURE_REACH,
                    dread * dw_scenery_weight(0) / weights);
    }
    for (int i = 0; i < grounds->monster_count; i++)
        radiate(grounds, fright, grounds->monsters[i].cell, DW_MONSTER_REACH,
                dw_monster_tension(0));
    return fright;
}

static double mean_fright(const float *fright, const DwRoute *route, int first, int length) {
    double sum = 0;
    for (int i = first; i < first + length; i++)
        sum += fright[route->cells[i]];
    return sum / length;
}

/* The way passes a stretch from its last cell before it to its first cell beyond it. */
static DwSlip pass(const DwGroundsAnalysis *analysis, const DwRoute *way, int stretch) {
    int last = 0;
    while (last + 1 < way->length && analysis->stretch_of[way->cells[last]] <= stretch)
        last++;
    int first = MAX(last - 1, 0);
    while (first > 0 && analysis->stretch_of[way->cells[first]] == stretch)
        first--;
    DwSlip slip = {stretch, first, last - first + 1, way->cells[first]};
    for (int i = first; i <= last; i++)
        if (analysis->distance[way->cells[i]] > analysis->distance[slip.cell])
            slip.cell = way->cells[i];
    return slip;
}

DwSlips *dw_grounds_find_slips(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    g_assert(analysis->width == grounds->width && analysis->height == grounds->height);
    DwSlips *slips = DW_NEW(DwSlips, 1);
    if (analysis->route.length == 0)
        return slips;
    g_autofree float *fright = map_fright(grounds);
    g_autofree float *costs = DW_NEW(float, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        costs[cell] = analysis->steps[cell] < 0 ? -1 : STEP_COST + fright[cell] * fright[cell];
    slips->way =
        dw_grounds_cheapest_way(grounds, costs, STEP_COST / 8, grounds->start, grounds->goal, NULL);
    for (int index = 0; index < analysis->stretch_count; index++) {
        const DwStretchFigures *stretch = &analysis->stretches[index];
        if (stretch->tension < LEAST_TENSION)
            continue;
        DwSlip slip = pass(analysis, &slips->way, index);
        slip.felt = mean_fright(fright, &slips->way, slip.first, slip.length) /
                    mean_fright(fright, &analysis->route, stretch->first, stretch->length);
        if (slip.felt < MOST_FELT)
            slips->slips[slips->count++] = slip;
    }
    return slips;
}

void dw_slips_free(DwSlips *slips) {
    dw_route_clear(&slips->way);
    g_free(slips);
}
