#include "core/grounds/draw/patch.h"

#include <math.h>

cairo_rectangle_int_t dw_terrain_patch_cells(const DwTerrain *terrain, const DwTerrainPatch *patch,
                                             int reach) {
    const int left = MAX(0, (int)(patch->x / patch->scale) - reach);
    const int top = MAX(0, (int)(patch->y / patch->scale) - reach);
    const int right = (int)ceil((patch->x + patch->frame.width) / patch->scale) + reach;
    const int bottom = (int)ceil((patch->y + patch->frame.height) / patch->scale) + reach;
    return (cairo_rectangle_int_t){left, top, MIN(right, terrain->width) - left,
                                   MIN(bottom, terrain->height) - top};
}
