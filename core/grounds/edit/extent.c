#include "core/grounds/edit/extent.h"

#include "core/base/memory.h"

enum {
    TILES_FOR_A_TOUCH = 4, /* what each further cell of a stroke may change, itself included */
};

int dw_grounds_count_changed_tiles(const DwGrounds *a, const DwGrounds *b) {
    if (a->width != b->width || a->height != b->height || a->tileset->count != b->tileset->count ||
        g_strcmp0(a->tileset->name, b->tileset->name) != 0)
        return MAX(dw_grounds_area(a), dw_grounds_area(b));
    int count = 0;
    for (int cell = 0; cell < dw_grounds_area(a); cell++)
        count += a->tiles[cell] != b->tiles[cell];
    return count;
}

static bool is_near(const DwGrounds *grounds, const bool *touched, int cell) {
    const div_t at = div(cell, grounds->width);
    for (int y = at.quot - DW_LOCAL_REACH; y <= at.quot + DW_LOCAL_REACH; y++)
        for (int x = at.rem - DW_LOCAL_REACH; x <= at.rem + DW_LOCAL_REACH; x++) {
            const int other = dw_grounds_cell(grounds, x, y);
            if (other != DW_NO_CELL && touched[other])
                return true;
        }
    return false;
}

bool dw_grounds_edit_spreads(const DwGrounds *before, const DwGrounds *after) {
    g_assert(before->width == after->width && before->height == after->height);
    const int area = dw_grounds_area(before);
    g_autofree bool *touched = DW_NEW(bool, area);
    int allowed = DW_LOCAL_TILES - TILES_FOR_A_TOUCH;
    for (int cell = 0; cell < area; cell++) {
        touched[cell] = after->locks[cell] &&
                        (!before->locks[cell] || before->tiles[cell] != after->tiles[cell]);
        allowed += TILES_FOR_A_TOUCH * touched[cell];
    }
    for (int cell = 0; cell < area; cell++)
        if (before->tiles[cell] != after->tiles[cell] &&
            (--allowed < 0 || !is_near(after, touched, cell)))
            return true;
    return false;
}
