/* Paths and shores are distances from shapes that join at the cells' edges. Looking them up at a
 * position nudged by noise makes them wander without coming apart. */
#include "core/grounds/draw/graveyard/yard.h"

/* The lanes of a sample's `other`: how far inside each ground it is, in cells. */
enum {
    IN_PATH,
    IN_PAVING,
    IN_WATER,
    SHEEN,
};

static const float PATH_HALF = 0.31F;
static const float VERGE = 0.12F;
static const float BANK = 0.17F;

typedef struct {
    const DwYard *yard;
    const DwSprite *grounds[DW_GROUND_COUNT];
    float sharpness; /* of an edge, in 256ths for each cell */
} Palette;

/* `east` and `south` are from the middle of the cell. */
static float distance_to_path(unsigned sides, float east, float south) {
    const float along[DW_SIDE_COUNT] = {east, south, -east, -south};
    float nearest = 0.5F;
    for (int side = 0; side < DW_SIDE_COUNT; side++) {
        if (!(sides >> side & 1))
            continue;
        const int next = (side + 1) % DW_SIDE_COUNT;
        if (sides >> next & 1) {
            const float x = 0.5F - along[side];
            const float y = 0.5F - along[next];
            nearest = MIN(nearest, fabsf(sqrtf(x * x + y * y) - 0.5F));
        }
        if (sides >> (side ^ 2) & 1 || sides == 1U << side) {
            const float beyond = MIN(0, along[side]);
            nearest = MIN(nearest, sqrtf(beyond * beyond + along[next] * along[next]));
        }
    }
    return nearest;
}

static float wetness(unsigned wet, float across, float down) {
    const float north =
        (wet & DW_CORNER_NORTH_WEST ? 1 - across : 0) + (wet & DW_CORNER_NORTH_EAST ? across : 0);
    const float south =
        (wet & DW_CORNER_SOUTH_WEST ? 1 - across : 0) + (wet & DW_CORNER_SOUTH_EAST ? across : 0);
    return north + (south - north) * down;
}

static DwSweepSample sample_land(const void *data, float x, float y) {
    const DwYard *yard = ((const Palette *)data)->yard;
    const DwLight broad = dw_yard_noise(yard, x + 0.4F * y, y - 0.4F * x + 128, 0.25F);
    const DwLight bend = dw_yard_noise(yard, x, y, 0.5F);
    const DwLight fine = dw_yard_noise(yard, x, y, 2);
    const DwLight traits = dw_yard_traits(yard, x + 0.12F * fine[0], y + 0.12F * fine[1], 1);
    const float east = x + 0.17F * bend[0] + 0.025F * fine[2];
    const float south = y + 0.17F * bend[1] + 0.025F * fine[3];
    const int column = CLAMP((int)east, 0, yard->terrain->width - 1);
    const int row = CLAMP((int)south, 0, yard->terrain->height - 1);
    const float across = CLAMP(east - (float)column, 0, 1);
    const float down = CLAMP(south - (float)row, 0, 1);
    const DwGraveTile *tile = yard->tiles[dw_yard_tile(yard, column, row)];
    const bool trodden = tile->family == DW_GRAVE_PATH || tile->family == DW_GRAVE_FOG_PATH;

    DwSweepSample sample = {.other = {PATH_HALF - 0.5F, -0.25F, -0.3F, bend[2] + 0.5F * broad[3]}};
    if (tile->paths)
        sample.other[IN_PATH] =
            PATH_HALF - distance_to_path(tile->paths, across - 0.5F, down - 0.5F);
    else if (trodden)
        sample.other[IN_PATH] = PATH_HALF - MIN(0.5F, hypotf(across - 0.5F, down - 0.5F));
    sample.other[IN_PATH] += 0.03F * fine[0];
    if (traits[DW_SPREAD_PAVING] > 0)
        sample.other[IN_PAVING] += 0.6F * dw_yard_traits(yard, x, y, 1.6F)[DW_SPREAD_PAVING];
    if (tile->wet)
        sample.other[IN_WATER] +=
            wetness(tile->wet, across, down) * (1 + 0.2F * fine[1] + 0.2F * bend[3]);

    const float dryness = 0.14F * broad[1] + 0.06F * bend[3] + 0.2F * traits[DW_SPREAD_BLIGHT];
    sample.light = (DW_LIGHT(1, 1, 1) + DW_LIGHT(1.2F, 0, -0.4F) * dryness) *
                   (1 + 0.1F * broad[0] + 0.06F * bend[2] + 0.035F * fine[1]) *
                   (1 - 0.5F * traits[DW_SPREAD_SHADE]);
    return sample;
}

static inline uint32_t cover(const Palette *palette, float inside) {
    const float amount = 128 + inside * palette->sharpness;
    return (uint32_t)CLAMP(amount, 0, 256);
}

/* The darker line where one ground meets another: 1 at the edge and 0 from `reach` away. */
static inline float rim(float inside, float reach) {
    return MAX(0, 1 - fabsf(inside) / reach);
}

static uint32_t shade_edges(const Palette *palette, int texel, uint32_t turf, DwSweepSample at) {
    /* Pale blades reach out over an edge. */
    const float blade = 0.003F * (float)((int)(palette->grounds[0]->pixels[texel] >> 8 & 255) - 69);
    uint32_t pixel = turf;
    for (int lane = IN_PATH; lane <= IN_PAVING; lane++) {
        const float inside = at.other[lane] - blade;
        if (inside <= -VERGE)
            continue;
        const DwLight light = (0.6F + 0.4F * at.light) * (1 - 0.3F * rim(inside, VERGE));
        const uint32_t stone = palette->grounds[DW_GROUND_COBBLES + lane]->pixels[texel];
        pixel = dw_texel_mix(pixel, 0xff2c2c2a, (uint32_t)(130 * rim(MIN(inside, 0), VERGE)));
        pixel = dw_texel_mix(pixel, dw_shade(stone, dw_gain(light), 0), cover(palette, inside));
    }
    const float depth = at.other[IN_WATER];
    if (depth <= -BANK)
        return pixel;
    const float shore = MIN(1, 1.8F * rim(MIN(depth - blade, 0), BANK));
    pixel = dw_texel_mix(pixel, 0xff1d2223, (uint32_t)(190 * shore));
    const float shine = 1.12F - 0.45F * depth + 0.16F * at.other[SHEEN];
    const uint32_t foam = dw_light_pixel(DW_LIGHT(0.14F, 0.16F, 0.16F) *
                                         (1 + 0.6F * at.other[SHEEN]) * rim(depth - 0.02F, 0.05F));
    const uint32_t water = dw_shade(palette->grounds[DW_GROUND_WATER]->pixels[texel],
                                    dw_gain(DW_LIGHT(1, 1, 1) * shine), foam);
    return dw_texel_mix(pixel, water, cover(palette, depth));
}

static inline void shade_land(const DwSweepRun *run, const void *data) {
    const Palette *palette = data;
    const DwSprite *grass = palette->grounds[DW_GROUND_GRASS];
    const int row = run->y % grass->height * grass->width;
    int column = run->x % grass->width;
    DwSweepSample at = run->start;
    for (int i = 0; i < run->count; i++) {
        run->pixels[i] = dw_shade(grass->pixels[row + column], dw_gain(at.light), 0);
        if (at.other[IN_PATH] > -VERGE || at.other[IN_PAVING] > -VERGE ||
            at.other[IN_WATER] > -BANK)
            run->pixels[i] = shade_edges(palette, row + column, run->pixels[i], at) | 0xff000000;
        at.light += run->step.light;
        at.other += run->step.other;
        column = column + 1 < grass->width ? column + 1 : 0;
    }
}

void dw_yard_paint_land(const DwYard *yard) {
    const double scale = yard->patch->scale;
    Palette palette = {.yard = yard, .sharpness = 256 * (float)MIN(0.8 * scale, 60)};
    for (DwGround ground = 0; ground < DW_GROUND_COUNT; ground++)
        palette.grounds[ground] = dw_kit_ground(yard->kit, ground);
    dw_sweep(yard->patch, (DwSweep){MAX(2, (int)(scale / 8)), sample_land, shade_land, &palette});
}
