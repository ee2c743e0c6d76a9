#include "core/grounds/edit/edit.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/edit/paint.h"
#include "core/grounds/edit/reconnect.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/overrides.h"
#include "core/grounds/retile.h"
#include "core/grounds/search/search.h"

static void lock_cells(DwGrounds *grounds, const int *cells, int count, bool locked) {
    g_autofree bool *chosen = DW_NEW(bool, dw_grounds_area(grounds));
    for (int i = 0; i < count; i++) {
        g_assert(dw_grounds_has_cell(grounds, cells[i]));
        chosen[cells[i]] = true;
        grounds->locks[cells[i]] = locked;
    }
    for (int i = 0; i < grounds->monster_count; i++)
        if (chosen[grounds->monsters[i].cell])
            grounds->monsters[i].locked = locked;
    grounds->start_locked = chosen[grounds->start] ? locked : grounds->start_locked;
    grounds->goal_locked = chosen[grounds->goal] ? locked : grounds->goal_locked;
}

static void unlock_all(DwGrounds *grounds) {
    DW_ZERO(grounds->locks, dw_grounds_area(grounds));
    grounds->start_locked = grounds->goal_locked = false;
    for (int i = 0; i < grounds->monster_count; i++)
        grounds->monsters[i].locked = false;
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++)
        grounds->stretches[i].locked = grounds->stretches[i].sound_locked = false;
}

static bool check_standing(const DwGrounds *grounds, int cell, GError **error) {
    const int x = cell % grounds->width;
    const int y = cell / grounds->width;
    return dw_grounds_is_walkable(grounds, cell) ||
           dw_grounds_fail(error, DW_ERROR_IMPOSSIBLE, x, y, _("Nobody can stand at (%d, %d)"), x,
                           y);
}

static bool move_end(DwGrounds *grounds, bool start, int cell, GError **error) {
    g_assert(dw_grounds_has_cell(grounds, cell));
    if (cell == (start ? grounds->goal : grounds->start))
        return dw_grounds_fail(error, DW_ERROR_IMPOSSIBLE, cell % grounds->width,
                               cell / grounds->width, _("The start and the goal must lie apart"));
    *(start ? &grounds->start : &grounds->goal) = cell;
    *(start ? &grounds->start_locked : &grounds->goal_locked) = true;
    return check_standing(grounds, cell, error);
}

static void change_family(DwGrounds *grounds, const DwGroundsEdit *edit) {
    g_assert(edit->tile >= 0 && edit->tile < grounds->tileset->count);
    DwTileset *tileset = dw_tileset_copy(grounds->tileset);
    const DwTileType *usual = (tileset->built_in ? dw_graveyard() : grounds->tileset)->tiles;
    const DwTileType chosen = usual[edit->tile];
    const double weight = CLAMP(edit->weight, 0, DW_MAX_TILE_WEIGHT);
    for (int tile = 0; tile < tileset->count; tile++) {
        DwTileType *type = &tileset->tiles[tile];
        if (type->family != chosen.family)
            continue;
        if (edit->kind == DW_GROUNDS_SET_FEATURES)
            type->features = edit->features;
        else if (chosen.weight > 0)
            type->weight = MIN(usual[tile].weight / chosen.weight * weight, DW_MAX_TILE_WEIGHT);
        else
            type->weight = weight;
    }
    dw_tileset_unref(grounds->tileset);
    grounds->tileset = tileset;
}

static DwGrounds *change_tileset(DwGrounds *grounds, const DwIntent *intent,
                                 const DwTileset *tileset, GError **error) {
    if (dw_grounds_set_tileset(grounds, tileset))
        return dw_grounds_ref(grounds);
    DwRequest request = dw_request_defaults(intent);
    request.intent.auto_size = false;
    return dw_grounds_evolve(&request, grounds, error);
}

static bool apply(DwGrounds *grounds, const DwGroundsEdit *edit, GError **error) {
    const bool paints = edit->kind == DW_GROUNDS_PAINT || edit->kind == DW_GROUNDS_STAMP;
    const int moves = paints ? dw_grounds_count_moves(grounds) : -1;
    grounds->former_moves = moves > 0 ? moves : grounds->former_moves;
    switch (edit->kind) {
    case DW_GROUNDS_PAINT:
        return dw_grounds_paint(grounds, edit->cells, edit->cell_count, edit->tile, true, error);
    case DW_GROUNDS_STAMP:
        g_assert(edit->partial >= 0 && edit->partial < grounds->tileset->partial_count);
        return dw_grounds_stamp(grounds, &grounds->tileset->partials[edit->partial], edit->cell,
                                error);
    case DW_GROUNDS_LOCK_CELLS:
        lock_cells(grounds, edit->cells, edit->cell_count, edit->locked);
        break;
    case DW_GROUNDS_LOCK_STRETCH:
        g_assert(edit->stretch >= 0 && edit->stretch < grounds->stretch_count);
        grounds->stretches[edit->stretch].locked = edit->locked;
        break;
    case DW_GROUNDS_UNLOCK_ALL:
        unlock_all(grounds);
        break;
    case DW_GROUNDS_ADD_MONSTER:
        if (grounds->monster_count == DW_GROUNDS_MAX_MONSTERS)
            return DW_FAIL(error, DW_ERROR_LIMIT, _("A map holds at most %d monsters"),
                           DW_GROUNDS_MAX_MONSTERS);
        dw_grounds_add_monster(grounds, edit->cell, true);
        return check_standing(grounds, edit->cell, error);
    case DW_GROUNDS_REMOVE_MONSTER:
        if (dw_grounds_find_monster(grounds, edit->cell) >= 0)
            dw_grounds_remove_monster(grounds, dw_grounds_find_monster(grounds, edit->cell));
        break;
    case DW_GROUNDS_MOVE_START:
    case DW_GROUNDS_MOVE_GOAL:
        return move_end(grounds, edit->kind == DW_GROUNDS_MOVE_START, edit->cell, error);
    case DW_GROUNDS_SET_FEATURES:
    case DW_GROUNDS_SET_WEIGHT:
        change_family(grounds, edit);
        break;
    case DW_GROUNDS_SET_LEAN:
        grounds->lean = CLAMP(edit->lean, -1, 1);
        break;
    case DW_GROUNDS_REGENERATE:
    case DW_GROUNDS_SET_TILESET:
        g_assert_not_reached();
    }
    return true;
}

DwGrounds *dw_grounds_edit(const DwGrounds *grounds, const DwIntent *intent,
                           const DwGroundsEdit *edit, GError **error) {
    if (edit->kind == DW_GROUNDS_REGENERATE) {
        DwRequest request = dw_request_defaults(intent);
        request.intent.seed += (uint32_t)(edit->seed ^ edit->seed >> 32);
        request.approach = DW_APPROACH_ADAPT;
        return dw_grounds_evolve_to(&request, grounds, &(DwGroundsWishes){.region = edit->mask},
                                    error);
    }
    g_autoptr(DwGrounds) changed = dw_grounds_copy(grounds);
    g_clear_pointer(&changed->order, g_free);
    if (edit->kind == DW_GROUNDS_SET_TILESET)
        return change_tileset(changed, intent, edit->tileset, error);
    return apply(changed, edit, error) ? g_steal_pointer(&changed) : NULL;
}
