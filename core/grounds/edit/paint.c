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

/* Whether `tile` on a cell would suit all of its neighbours that are `laid`. */
static bool fits_among(const DwGrounds *grounds, const bool *laid, int cell, int tile) {
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int next = dw_grounds_beside(grounds, cell, side);
        if (next != DW_NO_CELL && laid[next] &&
            !dw_tileset_allows(grounds->tileset, tile, side, grounds->tiles[next]))
            return false;
    }
    return true;
}

/* A tile that may not lie beside itself is laid only here and there, and mending joins those. */
static void lay_pieces(DwGrounds *grounds, const int *cells, int count, int tile, bool *laid) {
    for (int i = 0; i < count; i++) {
        if (!fits_among(grounds, laid, cells[i], tile))
            continue;
        grounds->tiles[cells[i]] = (int16_t)tile;
        laid[cells[i]] = true;
    }
}

/* Joins up a line. A bridge cannot bend, so one that then does not fit gives way to the path, and
 * the line must be joined again: false. */
static bool join_line(DwGrounds *grounds, const GArray *line, const bool *laid,
                      DwGraveFamily family) {
    for (guint i = 0; i < line->len; i++) {
        const int cell = g_array_index(line, int, i);
        if (dw_graveyard_tile(grounds->tiles[cell])->family == family)
            grounds->tiles[cell] = dw_graveyard_find(
                family, dw_graveyard_joins(grounds, cell, dw_graveyard_is_path(family)));
    }
    bool joined = true;
    for (guint i = 0; i < line->len; i++) {
        const int cell = g_array_index(line, int, i);
        if (dw_graveyard_tile(grounds->tiles[cell])->family != family &&
            !fits_among(grounds, laid, cell, grounds->tiles[cell])) {
            grounds->tiles[cell] = dw_graveyard_find(family, 0);
            joined = false;
        }
    }
    return joined;
}

static void lay_line(DwGrounds *grounds, const int *cells, int count, int tile, bool *laid) {
    const DwGraveFamily family = dw_graveyard_tile(tile)->family;
    const bool path = dw_graveyard_is_path(family);
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < count; i++) {
        if (!laid[cells[i]])
            g_array_append_val(line, cells[i]);
        laid[cells[i]] = true;
    }
    for (guint i = 0; i < line->len; i++) {
        const int cell = g_array_index(line, int, i);
        const int across = path ? crossing(grounds, laid, cell) : DW_NO_TILE;
        grounds->tiles[cell] = (int16_t)(across == DW_NO_TILE ? tile : across);
    }
    while (!join_line(grounds, line, laid, family))
        continue;
}

static bool finish(DwGrounds *grounds, const bool *laid, bool lock, GError **error) {
    const int area = dw_grounds_area(grounds);
    g_autofree bool *fixed = DW_NEW(bool, area);
    g_autofree bool *flexible = DW_NEW(bool, area);
    for (int cell = 0; cell < area; cell++) {
        fixed[cell] = laid[cell] || grounds->locks[cell];
        grounds->locks[cell] |= laid[cell] && lock;
        if (!grounds->tileset->built_in || !fixed[cell] || laid[cell])
            continue;
        const DwGraveFamily family = dw_graveyard_tile(grounds->tiles[cell])->family;
        flexible[cell] = dw_graveyard_is_path(family) || dw_graveyard_is_barrier(family) ||
                         family == DW_GRAVE_WATER;
    }
    DwRandom random = dw_random_stream(0, 0, 0);
    if (!dw_grounds_mend(
            grounds,
            &(DwMending){fixed, grounds->tileset->built_in ? flexible : NULL, .changed = laid},
            &random, error))
        return false;
    for (int i = grounds->monster_count - 1; i >= 0; i--)
        if (!dw_grounds_is_walkable(grounds, grounds->monsters[i].cell))
            dw_grounds_remove_monster(grounds, i);
    return true;
}

bool dw_grounds_paint(DwGrounds *grounds, const int *cells, int count, int tile, bool lock,
                      GError **error) {
    g_assert(tile >= 0 && tile < grounds->tileset->count);
    g_assert(cells || count == 0);
    g_autofree bool *stroke = DW_NEW(bool, dw_grounds_area(grounds));
    const DwGraveFamily family = grounds->tileset->built_in ? dw_graveyard_tile(tile)->family : 0;
    /* A gate or a bridge that is dragged is a path, which makes them where they are needed. */
    const bool crosses = family == DW_GRAVE_GATE || family == DW_GRAVE_BRIDGE;
    if (crosses && count == 1)
        lay_pieces(grounds, cells, 1,
                   best_variant(grounds, cells[0], grounds->tileset->tiles[tile].family), stroke);
    else if (crosses || dw_graveyard_is_path(family) || dw_graveyard_is_barrier(family))
        lay_line(grounds, cells, count, crosses ? dw_graveyard_find(DW_GRAVE_PATH, 0) : tile,
                 stroke);
    else
        lay_pieces(grounds, cells, count, tile, stroke);
    return finish(grounds, stroke, lock, error);
}

bool dw_grounds_stamp(DwGrounds *grounds, const DwPartial *partial, int cell, GError **error) {
    g_assert(dw_grounds_has_cell(grounds, cell));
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
