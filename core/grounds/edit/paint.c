#include "core/grounds/edit/paint.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/edit/shores.h"
#include "core/grounds/graveyard.h"

/* One stroke or stamp under way. Arrays have one element for each cell. */
typedef struct {
    bool *laid;
    bool *rigid;  /* must keep its very tile */
    bool *shores; /* changed to suit the water or land that was laid */
} Stroke;

/* The designer's own stroke may join up with a graveyard's locked paths, barriers and water, which
 * then take another variant. */
static Stroke begin_stroke(const DwGrounds *grounds, bool by_hand) {
    const int area = dw_grounds_area(grounds);
    const Stroke stroke = {DW_NEW(bool, area), g_memdup2(grounds->locks, (gsize)area),
                           DW_NEW(bool, area)};
    for (int cell = 0; by_hand && grounds->tileset->built_in && cell < area; cell++) {
        const DwGraveFamily family = dw_graveyard_tile(grounds->tiles[cell])->family;
        stroke.rigid[cell] &= !dw_graveyard_is_path(family) && !dw_graveyard_is_barrier(family) &&
                              family != DW_GRAVE_WATER;
    }
    return stroke;
}

static void clear_stroke(Stroke *stroke) {
    g_free(stroke->laid);
    g_free(stroke->rigid);
    g_free(stroke->shores);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stroke, clear_stroke)

int dw_graveyard_joins(const DwGrounds *grounds, const bool *rigid, int cell, bool path) {
    int sides = 0;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int beside = dw_grounds_beside(grounds, cell, side);
        if (beside == DW_NO_CELL)
            continue;
        const DwGraveTile *next = dw_graveyard_tile(grounds->tiles[beside]);
        const bool kin =
            path ? dw_graveyard_is_path(next->family) : dw_graveyard_is_barrier(next->family);
        if ((kin && !(rigid && rigid[beside])) ||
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

/* Lays the whole building that `tile` is a piece of, unless the stroke has put one in its way.
 * Locked cells stay, and mending then says which is at fault. */
static void lay_building(DwGrounds *grounds, int cell, int tile, const Stroke *stroke) {
    const DwGraveTile *piece = dw_graveyard_tile(tile);
    const int side = dw_graveyard_building_side(piece->family);
    const int left = cell % grounds->width - piece->variant % side;
    const int top = cell / grounds->width - piece->variant / side;
    for (int i = 0; i < side * side; i++) {
        const int at = dw_grounds_cell(grounds, left + i % side, top + i / side);
        if (at != DW_NO_CELL && stroke->laid[at])
            return;
    }
    for (int i = 0; i < side * side; i++) {
        const int at = dw_grounds_cell(grounds, left + i % side, top + i / side);
        if (at == DW_NO_CELL || (at != cell && grounds->locks[at]))
            continue;
        grounds->tiles[at] = dw_graveyard_find(piece->family, i);
        stroke->laid[at] = true;
    }
}

/* Joins up a line. A bridge cannot bend, so one that then does not fit gives way to the path, and
 * the line must be joined again: false. */
static bool join_line(DwGrounds *grounds, const GArray *line, const Stroke *stroke,
                      DwGraveFamily family) {
    for (guint i = 0; i < line->len; i++) {
        const int cell = g_array_index(line, int, i);
        if (dw_graveyard_tile(grounds->tiles[cell])->family == family)
            grounds->tiles[cell] =
                dw_graveyard_find(family, dw_graveyard_joins(grounds, stroke->rigid, cell,
                                                             dw_graveyard_is_path(family)));
    }
    bool joined = true;
    for (guint i = 0; i < line->len; i++) {
        const int cell = g_array_index(line, int, i);
        if (dw_graveyard_tile(grounds->tiles[cell])->family != family &&
            !fits_among(grounds, stroke->laid, cell, grounds->tiles[cell])) {
            grounds->tiles[cell] = dw_graveyard_find(family, 0);
            joined = false;
        }
    }
    return joined;
}

static void lay_line(DwGrounds *grounds, const int *cells, int count, int tile,
                     const Stroke *stroke) {
    bool *laid = stroke->laid;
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
    /* Shores come first, since a bridge that one replaces can no longer be joined. */
    do
        dw_graveyard_fit_shores(grounds, laid, stroke->rigid, stroke->shores);
    while (!join_line(grounds, line, stroke, family));
}

/* Walls and buildings give way to a shore, unless they are laid or locked. */
static bool is_firm_shore(const DwGrounds *grounds, const Stroke *stroke, int cell) {
    const int tile = grounds->tiles[cell];
    return stroke->shores[cell] && dw_graveyard_tile(tile)->wet &&
           fits_among(grounds, stroke->laid, cell, tile) &&
           fits_among(grounds, stroke->rigid, cell, tile);
}

static bool finish(DwGrounds *grounds, const Stroke *stroke, bool lock, GError **error) {
    const int area = dw_grounds_area(grounds);
    const bool graveyard = grounds->tileset->built_in;
    g_autofree bool *fixed = DW_NEW(bool, area);
    g_autofree bool *flexible = DW_NEW(bool, area);
    g_autofree bool *settled = DW_NEW(bool, area);
    g_autofree bool *changed = DW_NEW(bool, area);
    if (graveyard)
        dw_graveyard_fit_shores(grounds, stroke->laid, stroke->rigid, stroke->shores);
    for (int cell = 0; cell < area; cell++) {
        const bool laid = stroke->laid[cell];
        fixed[cell] = laid || grounds->locks[cell];
        settled[cell] = is_firm_shore(grounds, stroke, cell);
        flexible[cell] = grounds->locks[cell] && !laid && !stroke->rigid[cell];
        changed[cell] = laid || stroke->shores[cell];
        grounds->locks[cell] |= lock && laid;
    }
    DwRandom random = dw_random_stream(0, 0, 0);
    const DwMending mending = {fixed, graveyard ? flexible : NULL, .changed = changed,
                               .settled = settled, .keeps_shores = true};
    if (!dw_grounds_mend(grounds, &mending, &random, error))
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
    g_auto(Stroke) stroke = begin_stroke(grounds, lock);
    const DwGraveFamily family = grounds->tileset->built_in ? dw_graveyard_tile(tile)->family : 0;
    /* A gate or a bridge that is dragged is a path, which makes them where they are needed. */
    const bool crosses = family == DW_GRAVE_GATE || family == DW_GRAVE_BRIDGE;
    if (crosses && count == 1)
        lay_pieces(grounds, cells, 1,
                   best_variant(grounds, cells[0], grounds->tileset->tiles[tile].family),
                   stroke.laid);
    else if (crosses || dw_graveyard_is_path(family) || dw_graveyard_is_barrier(family))
        lay_line(grounds, cells, count, crosses ? dw_graveyard_find(DW_GRAVE_PATH, 0) : tile,
                 &stroke);
    else if (dw_graveyard_building_side(family) > 0)
        for (int i = 0; i < count; i++)
            lay_building(grounds, cells[i], tile, &stroke);
    else
        lay_pieces(grounds, cells, count, tile, stroke.laid);
    return finish(grounds, &stroke, lock, error);
}

bool dw_grounds_stamp(DwGrounds *grounds, const DwPartial *partial, int cell, GError **error) {
    g_assert(dw_grounds_has_cell(grounds, cell));
    if (partial->width > grounds->width || partial->height > grounds->height)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("This needs a map of at least %dx%d tiles"),
                       partial->width, partial->height);
    const int left = MIN(cell % grounds->width, grounds->width - partial->width);
    const int top = MIN(cell / grounds->width, grounds->height - partial->height);
    g_auto(Stroke) stroke = begin_stroke(grounds, true);
    for (int i = 0; i < partial->width * partial->height; i++) {
        const int at =
            dw_grounds_cell(grounds, left + i % partial->width, top + i / partial->width);
        stroke.laid[at] = partial->tiles[i] != DW_NO_TILE;
        if (stroke.laid[at])
            grounds->tiles[at] = partial->tiles[i];
    }
    return finish(grounds, &stroke, true, error);
}
