#include "core/grounds/draw/graveyard/yard.h"

enum {
    LAMP_REACH = 3 /* cells */
};

/* A tile that repeats cannot spill over, so it holds two wisps that thin out at its edges. */
static float lone_fog_at(const DwYard *yard, float x, float y) {
    const float across = sinf((float)G_PI * (x - floorf(x)));
    const float down = y - floorf(y);
    const float wisps = sinf((float)(2 * G_PI) * down + 0.7F * sinf((float)(2 * G_PI) * x));
    return yard->traits[dw_yard_tile(yard, (int)x, (int)y)][DW_SPREAD_FOG] *
           sqrtf(MAX(0, across * sinf((float)G_PI * down))) * (0.22F + 0.3F * wisps * wisps);
}

static float fog_at(const DwYard *yard, float x, float y) {
    const DwLight drift = dw_yard_noise(yard, 0.6F * x, y, 1);
    const float bank =
        dw_yard_traits(yard, x + 0.6F * drift[0], y + 0.15F + 0.3F * drift[1], 1)[DW_SPREAD_FOG] +
        dw_yard_traits(yard, x + 0.7F * drift[2], y + 0.15F + 0.5F * drift[3], 1)[DW_SPREAD_FOG];
    if (bank <= 0)
        return 0;
    /* Wisps are long from west to east. */
    const float along = 0.3F * x;
    const float wisp = dw_yard_noise(yard, along, y + 0.45F * drift[0], 2)[0] +
                       0.5F * dw_yard_noise(yard, along, y + 0.3F * drift[1], 4)[1];
    return (1 - expf(-0.5F * bank)) * (0.7F + 0.3F * wisp);
}

static DwSweepSample sample_air(const void *data, float x, float y) {
    const DwYard *yard = data;
    const DwLight clouds = dw_yard_noise(yard, x - 0.5F * y + 200, y + 0.5F * x, 0.125F);
    const float fog = yard->terrain->repeats ? lone_fog_at(yard, x, y) : fog_at(yard, x, y);
    const float moon = 1 + 0.17F * clouds[0];
    DwSweepSample sample = {DW_LIGHT(0.98F, 1, 1.05F) * moon * (1 - fog),
                            DW_LIGHT(0.66F, 0.74F, 0.83F) * fog};
    if (yard->patch->pale) {
        sample.light *= 1.22F;
        sample.other += DW_LIGHT(0.085F, 0.085F, 0.09F);
    }
    return sample;
}

static void light_lamp(const DwYard *yard, int column, int row) {
    const DwTerrainPatch *patch = yard->patch;
    const bool confined = yard->terrain->repeats;
    const float scale = (float)patch->scale;
    const float reach = (confined ? 0.5F : LAMP_REACH - 0.5F) * scale;
    const float x = ((float)column + 0.5F) * scale - (float)patch->x;
    const float y = ((float)row + 0.5F) * scale - (float)patch->y;
    const float flame = y - (confined ? 0.26F : 0.72F) * scale;
    const int right = MIN((int)(x + reach) + 1, patch->frame.width);
    const int bottom = MIN((int)(y + reach) + 1, patch->frame.height);
    for (int down = MAX((int)(y - reach), 0); down < bottom; down++) {
        uint32_t *pixels = &patch->frame.pixels[(ptrdiff_t)down * patch->frame.stride];
        const float south = ((float)down + 0.5F - y) / reach;
        const float below = ((float)down + 0.5F - flame) / reach;
        for (int across = MAX((int)(x - reach), 0); across < right; across++) {
            const float east = ((float)across + 0.5F - x) / reach;
            const float near = MAX(0, 1 - east * east - south * south);
            const float pool = near * near * near;
            const float halo = near / (1 + 90 * (east * east + below * below));
            pixels[across] =
                dw_shade(pixels[across], dw_gain(1 + DW_LIGHT(0.75F, 0.22F, -0.1F) * pool),
                         dw_light_pixel(DW_LIGHT(0.42F, 0.26F, 0.1F) * halo +
                                        DW_LIGHT(0.09F, 0.03F, 0) * pool));
        }
    }
}

void dw_yard_paint_air(const DwYard *yard) {
    const cairo_rectangle_int_t cells =
        dw_terrain_patch_cells(yard->terrain, yard->patch, LAMP_REACH);
    dw_sweep(yard->patch,
             (DwSweep){MAX(3, (int)(yard->patch->scale / 8)), sample_air, dw_sweep_light, yard});
    for (int y = cells.y; y < cells.y + cells.height; y++)
        for (int x = cells.x; x < cells.x + cells.width; x++)
            if (yard->tiles[dw_yard_tile(yard, x, y)]->family == DW_GRAVE_LANTERN)
                light_lamp(yard, x, y);
}
