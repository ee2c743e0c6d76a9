#include "core/grounds/play/scenery.h"

#include "core/base/memory.h"

#include <math.h>

enum {
    SQUARE = 96 /* pixels */
};

static void clear(DwScenery *scenery) {
    g_clear_pointer(&scenery->grounds, dw_grounds_unref);
    g_free(scenery->held);
    g_free(scenery->pixels);
    *scenery = (DwScenery){0};
}

void dw_scenery_free(void *scenery) {
    clear(scenery);
    g_free(scenery);
}

static void make_room(DwScenery *scenery, const DwGrounds *grounds, const DwTerrainPatch *patch) {
    const int columns = patch->frame.width / SQUARE + 2;
    const int rows = patch->frame.height / SQUARE + 2;
    if (scenery->grounds == grounds && scenery->scale == patch->scale &&
        scenery->columns == columns && scenery->rows == rows)
        return;
    clear(scenery);
    *scenery = (DwScenery){dw_grounds_ref(grounds),
                           patch->scale,
                           columns,
                           rows,
                           DW_NEW(int, columns *rows),
                           DW_NEW(uint32_t, columns * rows * SQUARE * SQUARE)};
}

/* A square's slot follows from its place, so one that scrolls in replaces one that scrolled out. */
static const uint32_t *find_square(DwScenery *scenery, int column, int row, int width, int height) {
    const int slot = row % scenery->rows * scenery->columns + column % scenery->columns;
    const int square = 1 + row * (width / SQUARE + 1) + column;
    uint32_t *pixels = &scenery->pixels[(ptrdiff_t)slot * SQUARE * SQUARE];
    if (scenery->held[slot] != square) {
        const DwTerrain terrain = dw_terrain_of(scenery->grounds);
        const DwPixels frame = {pixels, MIN(SQUARE, width - column * SQUARE),
                                MIN(SQUARE, height - row * SQUARE), SQUARE};
        dw_terrain_paint(&terrain, &(DwTerrainPatch){.frame = frame,
                                                     .x = column * SQUARE,
                                                     .y = row * SQUARE,
                                                     .scale = scenery->scale});
        scenery->held[slot] = square;
    }
    return pixels;
}

void dw_scenery_copy(DwScenery *scenery, const DwGrounds *grounds, const DwTerrainPatch *patch) {
    g_assert(patch->scale >= 1);
    make_room(scenery, grounds, patch);
    const DwPixels *frame = &patch->frame;
    const int width = (int)lround(grounds->width * patch->scale);
    const int height = (int)lround(grounds->height * patch->scale);
    const int end = MIN(patch->x + frame->width, width);
    for (int row = 0; row < frame->height; row++) {
        uint32_t *pixels = &frame->pixels[(ptrdiff_t)row * frame->stride];
        const int y = patch->y + row;
        DW_ZERO(pixels, frame->width);
        for (int x = MAX(patch->x, 0); y >= 0 && y < height && x < end;) {
            const uint32_t *square = find_square(scenery, x / SQUARE, y / SQUARE, width, height);
            const int count = MIN(SQUARE - x % SQUARE, end - x);
            DW_COPY(&pixels[x - patch->x], &square[y % SQUARE * SQUARE + x % SQUARE], count);
            x += count;
        }
    }
}
