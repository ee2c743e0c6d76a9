#include "core/grounds/edit/paint.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/graveyard.h"

int dw_graveyard_joins(const DwGrounds *grounds, int cell, bool path) {
    int sides = 0;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int beside = dw_grounds_beside(grounds, cell, side);
        if (beside == DW_NO_CELL)
            continue;
        const DwGraveTile *next = dw_graveyard_tile(grounds->tiles[beside]);
        if ((path ? dw_graveyard_is_path(next->family) : dw_graveyard_is_barrier(next->family)) ||
            (path ? next->paths : next->barriers) >> dw_side_opposite(side) & 1)
            sides |= 1 << side;
    }
    return sides;
}

/* The variant of a family that fits most of the cell's neighbours. */
static int16_t best_variant(const DwGrounds *grounds, int cell, int first) {
    const DwTileset *tileset = grounds->tileset;
    int best = first;
    int most = -1;
    for (int tile = first; tile < tileset->count && tileset->tiles[tile].family == first; tile++) {
        int fits = 0;
        for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = dw_grounds_beside(grounds, cell, side);
            fits +=
                next != DW_NO_CELL && dw_tileset_allows(tileset, tile, side, grounds->tiles[next]);
        }
        best = fits > most ? tile : best;
        most = MAX(most, fits);
    }
    return (int16_t)best;
}

/* The gate or bridge by which a stroke of path crosses a cell squarely, or DW_NO_TILE. */
static int crossing(const DwGrounds *grounds, const bool *stroke, int cell) {
    unsigned sides = 0;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int next = dw_grounds_beside(grounds, cell, side);
        sides |= (unsigned)(next != DW_NO_CELL && stroke[next]) << side;
    }
    return sides ? dw_graveyard_find_crossing(grounds->tiles[cell], sides) : DW_NO_TILE;
}

static void lay_graveyard(DwGrounds *grounds, const bool *stroke, int tile) {
    const DwGraveFamily family = dw_graveyard_tile(tile)->family;
    const bool path = dw_graveyard_is_path(family);
    const int area = dw_grounds_area(grounds);
    for (int cell = 0; cell < area; cell++) {
        if (!stroke[cell])
            continue;
        int laid = path ? crossing(grounds, stroke, cell) : DW_NO_TILE;
        if (family == DW_GRAVE_GATE || family == DW_GRAVE_BRIDGE)
            laid = best_variant(grounds, cell, grounds->tileset->tiles[tile].family);
        grounds->tiles[cell] = (int16_t)(laid == DW_NO_TILE ? tile : laid);
    }
    for (int cell = 0; cell < area && (path || dw_graveyard_is_barrier(family)); cell++)
        if (stroke[cell] && grounds->tiles[cell] == tile)
            grounds->tiles[cell] =
                dw_graveyard_find(family, dw_graveyard_joins(grounds, cell, path));
}

/* A tile that may not lie beside itself is laid only here and there, and the solver joins those. */
static void lay_other(DwGrounds *grounds, const int *cells, int count, int tile, bool *laid) {
    for (int i = 0; i < count; i++) {
        bool fits = true;
        for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = dw_grounds_beside(grounds, cells[i], side);
            fits &= next == DW_NO_CELL || !laid[next] ||
                    dw_tileset_allows(grounds->tileset, tile, side, tile);
        }
        if (fits)
            grounds->tiles[cells[i]] = (int16_t)tile;
        laid[cells[i]] = fits;
    }
}

static bool finish(DwGrounds *grounds, const bool *laid, bool lock, GError **error) {
    const int area = dw_grounds_area(grounds);
    g_autofree bool *fixed = DW_NEW(bool, area);
    g_autofree bool *pliant = DW_NEW(bool, area);
    for (int cell = 0; cell < area; cell++) {
        fixed[cell] = laid[cell] || grounds->locks[cell];
        grounds->locks[cell] |= laid[cell] && lock;
        if (!grounds->tileset->built_in || !fixed[cell] || laid[cell])
            continue;
        const DwGraveFamily family = dw_graveyard_tile(grounds->tiles[cell])->family;
        pliant[cell] = dw_graveyard_is_path(family) || dw_graveyard_is_barrier(family) ||
                       family == DW_GRAVE_WATER;
    }
    DwRandom random = dw_random_stream(0, 0, 0);
    if (!dw_grounds_mend(grounds, &(DwMending){fixed, pliant, .changed = laid}, &random, error))
        return false;
    for (int i = grounds->monster_count - 1; i >= 0; i--)
        if (!dw_grounds_is_walkable(grounds, grounds->monsters[i].cell))
            dw_grounds_remove_monster(grounds, i);
    return true;
}

bool dw_grounds_paint(DwGrounds *grounds, const int *cells, int count, int tile, bool lock,
                      GError **error) {
    g_autofree bool *stroke = DW_NEW(bool, dw_grounds_area(grounds));
    if (grounds->tileset->built_in) {
        for (int i = 0; i < count; i++)
            stroke[cells[i]] = true;
        lay_graveyard(grounds, stroke, tile);
    } else {
        lay_other(grounds, cells, count, tile, stroke);
    }
    return finish(grounds, stroke, lock, error);
}

bool dw_grounds_stamp(DwGrounds *grounds, const DwPartial *partial, int cell, GError **error) {
    if (partial->width > grounds->width || partial->height > grounds->height)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("This needs a map of at least %dx%d tiles"),
                       partial->width, partial->height);
    const int left = MIN(cell % grounds->width, grounds->width - partial->width);
    const int top = MIN(cell / grounds->width, grounds->height - partial->height);
    g_autofree bool *laid = DW_NEW(bool, dw_grounds_area(grounds));
    for (int i = 0; i < partial->width * partial->height; i++) {
        const int at =
            dw_grounds_cell(grounds, left + i % partial->width, top + i / partial->width);
        laid[at] = partial->tiles[i] != DW_NO_TILE;
        if (laid[at])
            grounds->tiles[at] = partial->tiles[i];
    }
    return finish(grounds, laid, true, error);
}
