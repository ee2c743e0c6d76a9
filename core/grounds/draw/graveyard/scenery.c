#include "core/grounds/draw/graveyard/yard.h"

enum {
    REACH = 3,      /* how many cells beyond its own a prop may be seen */
    FAR = 1 << 20,  /* pixels */
    TUFT_SCALE = 7, /* below which grass is not worth its tufts */
};

/* In pixels from the terrain's corner. */
typedef struct {
    int left, top, right, bottom;
} Window;

static const Window EVERYWHERE = {-FAR, -FAR, FAR, FAR};

static void lay(const DwTerrainPatch *patch, const DwSprite *sprite, int x, int y, Window window) {
    x += sprite->left;
    y += sprite->top;
    const int left = MAX(MAX(x, window.left), patch->x);
    const int top = MAX(MAX(y, window.top), patch->y);
    const int right = MIN(MIN(x + sprite->width, window.right), patch->x + patch->frame.width);
    const int bottom = MIN(MIN(y + sprite->height, window.bottom), patch->y + patch->frame.height);
    for (int row = top; left < right && row < bottom; row++) {
        const uint32_t *from = &sprite->pixels[(row - y) * sprite->width + left - x];
        uint32_t *to =
            &patch->frame.pixels[(row - patch->y) * patch->frame.stride + left - patch->x];
        for (int i = 0; i < right - left; i++)
            to[i] = dw_pixel_over(from[i], to[i]);
    }
}

static int pixel_of(const DwYard *yard, double cells) {
    return (int)floor(cells * yard->patch->scale + 0.5);
}

/* Each cell shows its own piece of the building, so one that has been painted over still reads. */
static void place_piece(const DwYard *yard, const DwGraveTile *tile, int x, int y) {
    const int side = dw_graveyard_building_side(tile->family);
    const int column = tile->variant % side;
    const int row = tile->variant / side;
    const uint32_t luck = yard->terrain->repeats ? 0 : dw_cell_hash(x - column, y - row);
    const int look = (int)(luck % (uint32_t)dw_props[tile->family].looks);
    const Window window = {column > 0 ? pixel_of(yard, x) : -FAR,
                           row > 0 ? pixel_of(yard, y) : -FAR,
                           column < side - 1 ? pixel_of(yard, x + 1) : FAR,
                           row < side - 1 ? pixel_of(yard, y + 1) : FAR};
    lay(yard->patch, dw_kit_prop(yard->kit, (int)tile->family, look, tile),
        pixel_of(yard, x - column), pixel_of(yard, y - row), window);
}

/* The prop of a cell, or -1. */
static int choose_prop(const DwYard *yard, const DwGraveTile *tile, uint32_t luck) {
    const bool sparse = yard->terrain->repeats || yard->patch->scale < TUFT_SCALE;
    if (tile->family == DW_GRAVE_GRASS || tile->family == DW_GRAVE_FOG)
        return !sparse && luck % 3 == 0 ? DW_GRAVE_GRASS : -1;
    if (tile->family == DW_GRAVE_WATER)
        return !sparse && tile->variant == 0 && luck % 4 == 0 ? DW_PROP_LILIES : -1;
    return dw_props[tile->family].paint ? (int)tile->family : -1;
}

static void place(const DwYard *yard, int x, int y, bool lying) {
    const DwGraveTile *tile = yard->tiles[dw_yard_tile(yard, x, y)];
    const uint32_t luck = dw_cell_hash(x, y);
    const int index = choose_prop(yard, tile, luck >> 24);
    if (index < 0 || (dw_props[index].stance == DW_STANCE_LYING) != lying)
        return;
    const DwProp *prop = &dw_props[index];
    if (prop->stance == DW_STANCE_BUILDING) {
        place_piece(yard, tile, x, y);
        return;
    }
    const bool repeats = yard->terrain->repeats;
    const int look = repeats ? 0 : (int)(luck >> 16 & 255) % prop->looks;
    const double stray = repeats ? 0 : prop->stray / 100;
    lay(yard->patch, dw_kit_prop(yard->kit, index, look, tile),
        pixel_of(yard, x + stray * ((luck & 255) / 127.5 - 1)),
        pixel_of(yard, y + stray * ((luck >> 8 & 255) / 127.5 - 1)), EVERYWHERE);
}

void dw_yard_paint_scenery(const DwYard *yard) {
    const cairo_rectangle_int_t cells = dw_terrain_patch_cells(yard->terrain, yard->patch, REACH);
    for (int lying = 1; lying >= 0; lying--)
        for (int y = cells.y; y < cells.y + cells.height; y++)
            for (int x = cells.x; x < cells.x + cells.width; x++)
                place(yard, x, y, lying);
}
