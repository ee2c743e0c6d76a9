#include "core/base/memory.h"
#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/site.h"

#include <math.h>

enum {
    MARGIN = 2, /* between a baffle and the planned route, for the tiles that border it */
    LEAST_PITCH = 2 * MARGIN + 4,
    LEAST_BREADTH = 12,
    BEND_SPAN = 7,
    RUN = 3, /* cells between two bends */
};

/* A blocked tile, or DW_NO_TILE. The route hugs its baffles, so one with horror features would
 * leave no stretch calm. */
static int16_t find_blocker(const DwTileset *tileset) {
    for (int tile = 0; tile < tileset->count; tile++)
        if (tileset->tiles[tile].weight > 0 && tileset->tiles[tile].features == DW_FEATURE_BLOCKED)
            return (int16_t)tile;
    return DW_NO_TILE;
}

/* An even number, so that the route still ends in the corner opposite its start. */
static int count_baffles(int length, int breadth, int points) {
    const int pleasing = (int)(sqrt(length) / 3);
    const int needed = (int)ceil((2.0 * points - length) / breadth);
    const int most = breadth < LEAST_BREADTH ? 0 : length / LEAST_PITCH - 1;
    return MIN(MAX(MAX(pleasing, needed), 1) + 1, most) / 2 * 2;
}

static bool is_free(const DwGroundsSite *site, int cell) {
    const DwGrounds *grounds = site->grounds;
    return cell != DW_NO_CELL && !site->fixed[cell] && dw_grounds_find_monster(grounds, cell) < 0 &&
           dw_grounds_apart(grounds, cell, grounds->start) > MARGIN &&
           dw_grounds_apart(grounds, cell, grounds->goal) > MARGIN;
}

static void raise_cell(DwGroundsSite *site, int x, int y, int16_t blocker) {
    for (int j = -MARGIN; j <= MARGIN; j++)
        for (int i = -MARGIN; i <= MARGIN; i++) {
            const int cell = dw_grounds_cell(site->grounds, x + i, y + j);
            if (!is_free(site, cell))
                continue;
            site->grounds->tiles[cell] = blocker;
            site->baffles[cell] |= i == 0 && j == 0;
        }
}

static void draw_baffles(DwGroundsSite *site, int16_t blocker, bool bent) {
    const DwGrounds *grounds = site->grounds;
    const bool wide = grounds->width >= grounds->height;
    const int length = wide ? grounds->width : grounds->height;
    const int breadth = wide ? grounds->height : grounds->width;
    const int count = count_baffles(length, breadth, grounds->stretch_count);
    const double pitch = (double)length / (count + 1);
    const div_t start = div(grounds->start, grounds->width);
    const bool starts_late = (wide ? start.rem : start.quot) >= length / 2;
    const bool starts_far = (wide ? start.quot : start.rem) >= breadth / 2;
    for (int baffle = 0; baffle < count; baffle++) {
        const uint64_t seed = dw_random_next(&site->random);
        const double share = 0.6 + 0.2 * dw_random_unit(&site->random);
        const int reach = MIN((int)(share * breadth), breadth - MARGIN - 3);
        const double sway = bent ? MIN(pitch - LEAST_PITCH, BEND_SPAN) : 0;
        int out = -1;
        /* It steps aside or onward, never across a corner, so that walls can join along it. */
        for (int step = 0; step < reach;) {
            const int aim = (int)(pitch * (baffle + 1) +
                                  sway * (dw_field(seed, step / RUN * RUN, 0, BEND_SPAN) - 0.5));
            out = out < 0 ? aim : out;
            const int along = starts_late ? length - 1 - out : out;
            const int across = starts_far == (baffle % 2 == 0) ? breadth - 1 - step : step;
            raise_cell(site, wide ? along : across, wide ? across : along, blocker);
            step += out == aim;
            out += (aim > out) - (aim < out);
        }
    }
}

bool dw_grounds_site_plan_baffles(DwGroundsSite *site, bool bent) {
    DwGrounds *grounds = site->grounds;
    const int area = dw_grounds_area(grounds);
    const int16_t blocker = find_blocker(grounds->tileset);
    if (blocker == DW_NO_TILE)
        return false;
    g_autofree int16_t *before = g_memdup2(grounds->tiles, (gsize)area * sizeof *before);
    draw_baffles(site, blocker, bent);
    dw_grounds_site_analyse(site);
    DW_COPY(grounds->tiles, before, area);
    if (site->analysis->route.length > 0)
        return true;
    dw_grounds_site_drop_baffles(site);
    return false;
}

void dw_grounds_site_drop_baffles(DwGroundsSite *site) {
    DW_ZERO(site->baffles, dw_grounds_area(site->grounds));
    dw_grounds_site_analyse(site);
}

void dw_grounds_site_find_baffles(DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    if (find_blocker(grounds->tileset) == DW_NO_TILE)
        return;
    const int area = dw_grounds_area(grounds);
    g_autofree int *queue = DW_NEW(int, area);
    g_autofree int *parents = DW_NEW(int, area);
    g_autofree bool *seen = DW_NEW(bool, area);
    int count = 0;
    for (int cell = 0; cell < area; cell++) {
        const div_t at = div(cell, grounds->width);
        parents[cell] = cell;
        seen[cell] = dw_grounds_is_walkable(grounds, cell);
        if (!seen[cell] && (MIN(at.rem, at.quot) == 0 || at.rem == grounds->width - 1 ||
                            at.quot == grounds->height - 1)) {
            seen[cell] = true;
            queue[count++] = cell;
        }
    }
    for (int i = 0; i < count; i++) {
        const int cell = queue[i];
        const bool touches = site->analysis->distance[cell] == 1;
        for (int back = cell; touches && !site->baffles[back]; back = parents[back])
            site->baffles[back] = true;
        for (int near = 0; near < 9; near++) {
            const int next = dw_grounds_cell(grounds, cell % grounds->width + near % 3 - 1,
                                             cell / grounds->width + near / 3 - 1);
            if (next == DW_NO_CELL || seen[next])
                continue;
            seen[next] = true;
            parents[next] = cell;
            queue[count++] = next;
        }
    }
}
