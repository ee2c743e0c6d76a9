#include "core/base/memory.h"
#include "core/grounds/search/site.h"

#include <math.h>

enum {
    MAX_RADIUS = 3,
    MAX_CELLS = (2 * MAX_RADIUS + 3) * (2 * MAX_RADIUS + 3),
    EFFORT = 8,
};

static const double CLOSE_ENOUGH = 0.02;

/* A square of the map as it was, with the ring of cells whose detectors look into it. */
typedef struct {
    int count;
    int cells[MAX_CELLS];
    int16_t tiles[MAX_CELLS];
    double dread[MAX_CELLS];
} Patch;

static void remember(const DwGroundsSite *site, int centre, int radius, Patch *patch) {
    const DwGrounds *grounds = site->grounds;
    patch->count = 0;
    for (int j = -radius - 1; j <= radius + 1; j++)
        for (int i = -radius - 1; i <= radius + 1; i++) {
            const int cell =
                dw_grounds_cell(grounds, centre % grounds->width + i, centre / grounds->width + j);
            if (cell == DW_NO_CELL)
                continue;
            patch->cells[patch->count] = cell;
            patch->tiles[patch->count] = grounds->tiles[cell];
            patch->dread[patch->count++] = dw_grounds_dread(grounds, cell);
        }
}

/* Adds to `change` what the new tiles do to each stretch's tension. */
static void compare(const DwGroundsSite *site, const Patch *patch, double *change) {
    const DwGroundsAnalysis *analysis = site->analysis;
    for (int i = 0; i < patch->count; i++) {
        const int cell = patch->cells[i];
        const int stretch = analysis->stretch_of[cell];
        const int weight = dw_scenery_weight(analysis->distance[cell]);
        if (weight > 0)
            change[stretch] += (dw_grounds_dread(site->grounds, cell) - patch->dread[i]) * weight /
                               analysis->stretches[stretch].weight;
    }
}

static bool is_better(const DwGroundsSite *site, const double *change) {
    double gain = 0;
    for (int stretch = 0; stretch < site->analysis->stretch_count; stretch++) {
        const double lack = dw_grounds_site_lack(site, stretch);
        gain += fabs(lack) - fabs(lack - change[stretch]);
    }
    return gain > 1e-9;
}

/* Whether the route is as it was and every monster can still get to it. If so, updates `steps`. */
static bool keeps_ways(DwGroundsSite *site, const Patch *patch) {
    const DwGrounds *grounds = site->grounds;
    const DwTileType *types = grounds->tileset->tiles;
    unsigned differing = 0;
    for (int i = 0; i < patch->count; i++)
        differing |=
            types[patch->tiles[i]].features ^ dw_grounds_features(grounds, patch->cells[i]);
    if (!(differing & DW_FEATURE_BLOCKED))
        return true;
    g_autofree int *steps = g_new(int, (gsize)dw_grounds_area(grounds));
    g_auto(DwRoute) route = dw_grounds_shortest_route(grounds, steps);
    bool kept = dw_route_equal(&route, &site->analysis->route);
    for (int i = 0; kept && i < grounds->monster_count; i++) {
        const int cell = grounds->monsters[i].cell;
        kept = steps[cell] >= 0 || site->analysis->steps[cell] < 0;
    }
    if (kept)
        DW_COPY(site->analysis->steps, steps, dw_grounds_area(grounds));
    return kept;
}

static bool open_round(DwGroundsSite *site, const Patch *patch, int centre, int radius,
                       double level) {
    const int width = site->grounds->width;
    bool any = false;
    for (int i = 0; i < patch->count; i++) {
        const int cell = patch->cells[i];
        const int x = cell % width - centre % width;
        const int y = cell / width - centre / width;
        if (site->loose[cell] && x * x + y * y <= radius * (radius + 1)) {
            dw_grounds_site_open_cell(site, cell, level);
            any = true;
        }
    }
    return any;
}

/* Returns what the try did to the stretch's error, whether or not it was kept. */
static double try_patch(DwGroundsSite *site, int stretch) {
    DwGrounds *grounds = site->grounds;
    DwGroundsAnalysis *analysis = site->analysis;
    const DwStretchFigures *figures = &analysis->stretches[stretch];
    DwRandom *random = &site->random;
    const double lack = dw_grounds_site_lack(site, stretch);
    const int step =
        analysis->route.cells[figures->first + dw_random_below(random, figures->length)];
    const int x = step % grounds->width + dw_random_between(random, -2, 2);
    const int y = step / grounds->width + dw_random_between(random, -2, 2);
    const int centre = dw_grounds_cell(grounds, x, y);
    if (centre == DW_NO_CELL)
        return 0;
    const int radius = dw_random_between(random, 1, grounds->tileset->built_in ? 2 : MAX_RADIUS);
    const double push = copysign(0.3 + 2 * fabs(lack), lack) * 2 * dw_random_unit(random);
    Patch patch;
    remember(site, centre, radius, &patch);
    double change[DW_CURVE_MAX_POINTS] = {0};
    if (open_round(site, &patch, centre, radius,
                   dw_scenery_level(figures->scenery + lack + push)) &&
        dw_grounds_site_collapse(site, EFFORT, NULL, NULL))
        compare(site, &patch, change);
    if (is_better(site, change) && keeps_ways(site, &patch))
        for (int i = 0; i < analysis->stretch_count; i++) {
            analysis->stretches[i].scenery += change[i];
            analysis->stretches[i].tension += change[i];
        }
    else
        for (int i = 0; i < patch.count; i++)
            grounds->tiles[patch.cells[i]] = patch.tiles[i];
    return fabs(lack - change[stretch]) - fabs(lack);
}

double dw_grounds_site_steer(DwGroundsSite *site, int stretch, int tries) {
    g_assert(stretch >= 0 && stretch < site->analysis->stretch_count);
    g_assert(tries > 0);
    double growth = 0;
    for (int try = 0; try < tries && fabs(dw_grounds_site_lack(site, stretch)) > CLOSE_ENOUGH;
         try++)
        growth += try_patch(site, stretch);
    return growth / tries;
}
