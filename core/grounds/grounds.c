#include "core/grounds/grounds.h"

#include "core/base/memory.h"
#include "core/base/text.h"

const char dw_grounds_tag[] = "grounds";

DwGrounds *dw_grounds_new(const DwTileset *tileset, int width, int height, int stretch_count) {
    g_assert(tileset && tileset->count > 0);
    g_assert(width > 0 && height > 0 && MAX(width, height) <= DW_GROUNDS_MAX_SIDE);
    g_assert(stretch_count >= 0 && stretch_count <= DW_CURVE_MAX_POINTS);
    DwGrounds *grounds = g_atomic_rc_box_new0(DwGrounds);
    grounds->tag = dw_grounds_tag;
    grounds->tileset = dw_tileset_ref(tileset);
    grounds->width = width;
    grounds->height = height;
    grounds->tiles = DW_NEW(int16_t, width * height);
    grounds->locks = DW_NEW(bool, width *height);
    grounds->goal = width * height - 1;
    grounds->stretch_count = stretch_count;
    return grounds;
}

DwGrounds *dw_grounds_copy(const DwGrounds *grounds) {
    const gsize area = (gsize)dw_grounds_area(grounds);
    DwGrounds *copy = g_atomic_rc_box_new(DwGrounds);
    *copy = *grounds;
    copy->tileset = dw_tileset_ref(grounds->tileset);
    copy->tiles = g_memdup2(grounds->tiles, area * sizeof *grounds->tiles);
    copy->locks = g_memdup2(grounds->locks, area * sizeof *grounds->locks);
    copy->order = g_memdup2(grounds->order, area * sizeof *grounds->order);
    copy->monsters =
        g_memdup2(grounds->monsters, (gsize)grounds->monster_count * sizeof *grounds->monsters);
    copy->unknown = dw_text_share(grounds->unknown);
    for (int i = 0; i < grounds->monster_count; i++)
        copy->monsters[i].unknown = dw_text_share(grounds->monsters[i].unknown);
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++) {
        copy->stretches[i].sound = dw_text_share(grounds->stretches[i].sound);
        copy->stretches[i].unknown = dw_text_share(grounds->stretches[i].unknown);
    }
    return copy;
}

static int nearest_cell(const DwGrounds *to, const DwGrounds *from, int cell) {
    return dw_grounds_cell(to, MIN(cell % from->width, to->width - 1),
                           MIN(cell / from->width, to->height - 1));
}

DwGrounds *dw_grounds_resized(const DwGrounds *grounds, int width, int height) {
    g_assert(width > 0 && height > 0 && MAX(width, height) <= DW_GROUNDS_MAX_SIDE);
    DwGrounds *copy = dw_grounds_copy(grounds);
    g_clear_pointer(&copy->order, g_free);
    g_free(copy->tiles);
    g_free(copy->locks);
    copy->width = width;
    copy->height = height;
    copy->tiles = DW_NEW(int16_t, width * height);
    copy->locks = DW_NEW(bool, width *height);
    const int shared = MIN(width, grounds->width);
    for (int y = 0; y < MIN(height, grounds->height); y++) {
        DW_COPY(&copy->tiles[y * width], &grounds->tiles[y * grounds->width], shared);
        DW_COPY(&copy->locks[y * width], &grounds->locks[y * grounds->width], shared);
    }
    copy->start = nearest_cell(copy, grounds, grounds->start);
    copy->goal = nearest_cell(copy, grounds, grounds->goal);
    for (int i = copy->monster_count - 1; i >= 0; i--) {
        int *cell = &copy->monsters[i].cell;
        *cell = dw_grounds_cell(copy, *cell % grounds->width, *cell / grounds->width);
        if (*cell == DW_NO_CELL)
            dw_grounds_remove_monster(copy, i);
    }
    return copy;
}

DwGrounds *dw_grounds_ref(const DwGrounds *grounds) {
    return g_atomic_rc_box_acquire((DwGrounds *)grounds);
}

static void clear(gpointer data) {
    DwGrounds *grounds = data;
    dw_tileset_unref(grounds->tileset);
    g_free(grounds->tiles);
    g_free(grounds->locks);
    g_free(grounds->order);
    for (int i = 0; i < grounds->monster_count; i++)
        dw_text_set_shared(&grounds->monsters[i].unknown, NULL);
    g_free(grounds->monsters);
    dw_text_set_shared(&grounds->unknown, NULL);
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++) {
        dw_text_set_shared(&grounds->stretches[i].sound, NULL);
        dw_text_set_shared(&grounds->stretches[i].unknown, NULL);
    }
}

void dw_grounds_unref(DwGrounds *grounds) {
    g_atomic_rc_box_release_full(grounds, clear);
}

bool dw_grounds_equal(const DwGrounds *a, const DwGrounds *b) {
    const size_t area = (size_t)dw_grounds_area(a);
    bool same = a->width == b->width && a->height == b->height && a->start == b->start &&
                a->goal == b->goal && a->start_locked == b->start_locked &&
                a->goal_locked == b->goal_locked && a->lean == b->lean &&
                a->monster_count == b->monster_count && a->stretch_count == b->stretch_count &&
                g_strcmp0(a->unknown, b->unknown) == 0 &&
                memcmp(a->tiles, b->tiles, area * sizeof *a->tiles) == 0 &&
                memcmp(a->locks, b->locks, area * sizeof *a->locks) == 0;
    for (int i = 0; same && i < a->monster_count; i++)
        same = a->monsters[i].cell == b->monsters[i].cell &&
               a->monsters[i].locked == b->monsters[i].locked;
    for (int i = 0; same && i < a->stretch_count; i++)
        same = g_strcmp0(a->stretches[i].sound, b->stretches[i].sound) == 0 &&
               a->stretches[i].sound_locked == b->stretches[i].sound_locked &&
               a->stretches[i].locked == b->stretches[i].locked;
    return same && (a->tileset == b->tileset || dw_tileset_equal(a->tileset, b->tileset));
}

bool dw_grounds_has_locks(const DwGrounds *grounds) {
    bool any = grounds->start_locked || grounds->goal_locked ||
               memchr(grounds->locks, true, (size_t)dw_grounds_area(grounds));
    for (int i = 0; i < grounds->monster_count; i++)
        any |= grounds->monsters[i].locked;
    for (int i = 0; i < grounds->stretch_count; i++)
        any |= grounds->stretches[i].locked || grounds->stretches[i].sound_locked;
    return any;
}

int dw_grounds_find_clash(const DwGrounds *grounds, int cell) {
    int around[DW_SIDE_COUNT];
    dw_grounds_around(grounds, cell, around);
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++)
        if (around[side] != DW_NO_CELL && !dw_tileset_allows(grounds->tileset, grounds->tiles[cell],
                                                             side, grounds->tiles[around[side]]))
            return (int)side;
    return -1;
}

int dw_grounds_find_monster(const DwGrounds *grounds, int cell) {
    int index = grounds->monster_count - 1;
    while (index >= 0 && grounds->monsters[index].cell != cell)
        index--;
    return index;
}

void dw_grounds_add_monster(DwGrounds *grounds, int cell, bool locked) {
    g_assert(dw_grounds_has_cell(grounds, cell));
    if (grounds->monster_count == DW_GROUNDS_MAX_MONSTERS)
        return;
    grounds->monsters =
        g_renew(DwGroundsMonster, grounds->monsters, (gsize)grounds->monster_count + 1);
    grounds->monsters[grounds->monster_count++] = (DwGroundsMonster){cell, locked};
}

void dw_grounds_remove_monster(DwGrounds *grounds, int index) {
    g_assert(index >= 0 && index < grounds->monster_count);
    dw_text_set_shared(&grounds->monsters[index].unknown, NULL);
    grounds->monster_count--;
    DW_MOVE(grounds->monsters + index, grounds->monsters + index + 1,
            grounds->monster_count - index);
}
