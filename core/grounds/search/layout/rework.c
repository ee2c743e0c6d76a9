#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/search/layout/layout.h"
#include "core/grounds/search/layout/plan.h"

enum {
    LANDMARKS_TRIED = 4
};

static bool is_structure(const DwGrounds *grounds, int cell) {
    const DwGraveFamily family = dw_graveyard_family_at(grounds, cell);
    return !dw_graveyard_is_scenery(family) && !dw_graveyard_is_path(family);
}

/* Lists the structure that a cell is part of. False if any of it must stay. */
static bool gather(const DwGrounds *grounds, const bool *fixed, bool *seen, int first,
                   GArray *cells) {
    bool free = true;
    g_array_set_size(cells, 0);
    g_array_append_val(cells, first);
    seen[first] = true;
    for (guint i = 0; i < cells->len; i++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, g_array_index(cells, int, i), around);
        free &= !fixed[g_array_index(cells, int, i)];
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next != DW_NO_CELL && !seen[next] && is_structure(grounds, next)) {
                seen[next] = true;
                g_array_append_val(cells, next);
            }
        }
    }
    return free;
}

/* Takes the tiles of `tried` if they can be mended and leave the route as it was. */
static void adopt(DwGrounds *grounds, DwGrounds *tried, const bool *fixed, const DwRoute *route,
                  DwRandom *random) {
    const int area = dw_grounds_area(grounds);
    g_autofree int *steps = DW_NEW(int, area);
    if (!dw_grounds_mend(tried, &(DwMending){fixed}, random, NULL))
        return;
    g_auto(DwRoute) after = dw_grounds_shortest_route(tried, steps);
    if (dw_route_equal(route, &after))
        DW_COPY(grounds->tiles, tried->tiles, area);
}

static void add_landmark(DwGrounds *grounds, const bool *fixed, const DwRoute *route,
                         DwRandom *random) {
    g_autoptr(DwGrounds) tried = dw_grounds_copy(grounds);
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree bool *room = DW_NEW(bool, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        room[cell] = !fixed[cell] && dw_graveyard_is_scenery(dw_graveyard_family_at(grounds, cell));
        if (room[cell])
            g_array_append_val(cells, cell);
    }
    for (int i = 0; i < grounds->monster_count; i++)
        room[grounds->monsters[i].cell] = false;
    int door = DW_NO_CELL;
    for (int try = 0; try < LANDMARKS_TRIED && door == DW_NO_CELL; try++)
        door = dw_graveyard_build(
            tried, room, cells,
            dw_random_between(random, DW_GRAVE_PARTIAL_BURIAL_PLOT, DW_LANDMARK_WELL), NULL,
            random);
    adopt(grounds, tried, fixed, route, random);
}

void dw_graveyard_rework(DwGrounds *grounds, const bool *fixed, DwRandom *random) {
    g_assert(grounds->tileset->built_in);
    const int area = dw_grounds_area(grounds);
    g_autofree int *steps = DW_NEW(int, area);
    g_autofree bool *seen = DW_NEW(bool, area);
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
    g_auto(DwRoute) route = dw_grounds_shortest_route(grounds, steps);
    for (int cell = 0; cell < area; cell++) {
        if (seen[cell] || fixed[cell] || !is_structure(grounds, cell) ||
            !gather(grounds, fixed, seen, cell, cells))
            continue;
        g_autoptr(DwGrounds) tried = dw_grounds_copy(grounds);
        for (guint i = 0; i < cells->len; i++)
            tried->tiles[g_array_index(cells, int, i)] = dw_graveyard_find(DW_GRAVE_GRASS, 0);
        adopt(grounds, tried, fixed, &route, random);
    }
    if (dw_random_chance(random, 0.6))
        add_landmark(grounds, fixed, &route, random);
}
