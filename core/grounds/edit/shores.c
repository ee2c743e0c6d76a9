#include "core/grounds/edit/shores.h"

#include "core/grounds/graveyard.h"

/* In DwCorner's order: the way from a cell to each of its corners. */
static const struct { int x, y; } corners[] = {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}};

static unsigned corner_at(int x, int y) {
    if (x > 0)
        return y > 0 ? DW_CORNER_SOUTH_EAST : DW_CORNER_NORTH_EAST;
    return y > 0 ? DW_CORNER_SOUTH_WEST : DW_CORNER_NORTH_WEST;
}

/* A cell's wet corners, once those that it shares with laid cells follow them. */
static unsigned wanted_corners(const DwGrounds *grounds, const bool *laid, int cell) {
    const div_t at = div(cell, grounds->width);
    unsigned wet = dw_graveyard_tile(grounds->tiles[cell])->wet;
    for (unsigned corner = 0; corner < G_N_ELEMENTS(corners); corner++)
        for (int sharer = 1; sharer < 4; sharer++) {
            const int x = sharer & 1 ? corners[corner].x : 0;
            const int y = sharer & 2 ? corners[corner].y : 0;
            const int other = dw_grounds_cell(grounds, at.rem + x, at.quot + y);
            if (other == DW_NO_CELL || !laid[other])
                continue;
            const unsigned same = corner_at(corners[corner].x - 2 * x, corners[corner].y - 2 * y);
            const bool is_wet = dw_graveyard_tile(grounds->tiles[other])->wet & same;
            wet = is_wet ? wet | 1U << corner : wet & ~(1U << corner);
        }
    return wet;
}

void dw_graveyard_fit_shores(DwGrounds *grounds, const bool *laid, const bool *rigid,
                             bool *shores) {
    g_assert(grounds->tileset->built_in);
    const unsigned all_corners = dw_graveyard_tile(dw_graveyard_find(DW_GRAVE_WATER, 0))->wet;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const DwGraveTile *old = dw_graveyard_tile(grounds->tiles[cell]);
        const unsigned wet = laid[cell] ? old->wet : wanted_corners(grounds, laid, cell);
        if (wet == old->wet || rigid[cell] ||
            (grounds->locks[cell] && (old->family != DW_GRAVE_WATER || !wet)))
            continue;
        shores[cell] = true;
        if (wet)
            grounds->tiles[cell] = dw_graveyard_find(DW_GRAVE_WATER, (int)(all_corners ^ wet));
        else
            grounds->tiles[cell] = dw_graveyard_find(DW_GRAVE_GRASS, 0);
    }
}
