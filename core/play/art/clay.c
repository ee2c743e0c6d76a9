#include "core/play/art/clay.h"

#include "core/base/memory.h"

#include <math.h>

static const float EMPTY = -1;
static const double MELT = 3.5;

DwClay dw_clay_new(const DwBitmap *bitmap, double scale, double left, double top) {
    const int count = bitmap->width * bitmap->height;
    const DwClay clay = {bitmap->width,        bitmap->height,      scale, left, top,
                         DW_NEW(float, count), DW_NEW(float, count)};
    for (int i = 0; i < count; i++)
        clay.relief[i] = EMPTY;
    return clay;
}

typedef struct {
    int x0, y0, x1, y1;
} Area;

static Area area_of(const DwClay *clay, double x0, double y0, double x1, double y1) {
    return (Area){(int)MAX(0, clay->left + x0 * clay->scale),
                  (int)MAX(0, clay->top + y0 * clay->scale),
                  (int)MIN(clay->width, clay->left + x1 * clay->scale + 1),
                  (int)MIN(clay->height, clay->top + y1 * clay->scale + 1)};
}

void dw_clay_limb(DwClay *clay, DwBall from, DwBall to) {
    const double reach = MAX(from.radius, to.radius);
    const Area area = area_of(clay, MIN(from.x, to.x) - reach, MIN(from.y, to.y) - reach,
                              MAX(from.x, to.x) + reach, MAX(from.y, to.y) + reach);
    const double run_x = to.x - from.x;
    const double run_y = to.y - from.y;
    const double run = MAX(1e-9, run_x * run_x + run_y * run_y);
    for (int row = area.y0; row < area.y1; row++) {
        for (int column = area.x0; column < area.x1; column++) {
            const double x = (column - clay->left) / clay->scale - from.x;
            const double y = (row - clay->top) / clay->scale - from.y;
            const double along = CLAMP((x * run_x + y * run_y) / run, 0, 1);
            const double radius = from.radius + (to.radius - from.radius) * along;
            const double off_x = x - run_x * along;
            const double off_y = y - run_y * along;
            const double inside = radius * radius - off_x * off_x - off_y * off_y;
            if (inside <= 0)
                continue;
            float *relief = &clay->relief[row * clay->width + column];
            const double height = 100 + from.z + (to.z - from.z) * along + sqrt(inside);
            const double melt = MIN(MELT, radius);
            const double overlap = MAX(0, melt - fabs(height - *relief));
            if (height > *relief + melt)
                clay->soot[row * clay->width + column] = 0;
            *relief = (float)(MAX(height, *relief) + overlap * overlap / (4 * melt));
        }
    }
}

void dw_clay_chain(DwClay *clay, const DwBall *balls, int count, double side) {
    for (int i = 0; i + 1 < count; i++) {
        DwBall from = balls[i];
        DwBall to = balls[i + 1];
        from.x *= side;
        to.x *= side;
        dw_clay_limb(clay, from, to);
    }
}

void dw_clay_dent(DwClay *clay, double x, double y, double radius_x, double radius_y, double depth,
                  double soot) {
    const Area area = area_of(clay, x - radius_x, y - radius_y, x + radius_x, y + radius_y);
    for (int row = area.y0; row < area.y1; row++) {
        for (int column = area.x0; column < area.x1; column++) {
            const double u = ((column - clay->left) / clay->scale - x) / radius_x;
            const double v = ((row - clay->top) / clay->scale - y) / radius_y;
            const double inside = 1 - u * u - v * v;
            const int i = row * clay->width + column;
            if (inside <= 0 || clay->relief[i] < 0)
                continue;
            clay->relief[i] -= (float)(depth * inside * inside);
            clay->soot[i] = (float)MIN(1, clay->soot[i] + soot * inside * inside);
        }
    }
}

/* The relief near a pixel whose own is `own`; it falls away steeply beyond the outline. */
static double relief_near(const DwClay *clay, int x, int y, double own) {
    const float relief =
        clay->relief[CLAMP(y, 0, clay->height - 1) * clay->width + CLAMP(x, 0, clay->width - 1)];
    return relief < 0 ? own - 4 / clay->scale : relief;
}

/* How much nearby clay overhangs a pixel, from 0 to 1. */
static double shelter(const DwClay *clay, int x, int y, double own) {
    double sum = 0;
    for (int reach = 2; reach <= 5; reach += 3) {
        const int step = (int)ceil(reach * clay->scale);
        for (int way = 0; way < 4; way++) {
            const int sign = way % 2 ? step : -step;
            const double rise =
                relief_near(clay, x + (way < 2 ? sign : 0), y + (way < 2 ? 0 : sign), own) - own;
            sum += CLAMP(rise / reach - 0.3, 0, 1);
        }
    }
    return MIN(1, sum / 4.5);
}

/* Below 1 at the outline, which softens its steps. */
static double coverage(const DwClay *clay, int x, int y) {
    int filled = 0;
    for (int near = 0; near < 9; near++)
        filled += relief_near(clay, x + near % 3 - 1, y + near / 3 - 1, 0) >= 0;
    return MAX(1, filled - 3) / 6.0;
}

void dw_clay_fire(DwClay *clay, DwBitmap *bitmap, unsigned hex, double roughness) {
    uint32_t *pixels = dw_bitmap_pixels(bitmap);
    const DwColour skin = dw_colour_from_hex(hex);
    for (int y = 0, i = 0; y < clay->height; y++) {
        for (int x = 0; x < clay->width; x++, i++) {
            const double own = clay->relief[i];
            if (own < 0)
                continue;
            const double blotch = roughness * dw_cloud(x, y);
            const double slope_x =
                (relief_near(clay, x - 1, y, own) - relief_near(clay, x + 1, y, own)) *
                    clay->scale / 2 +
                0.3 * roughness * dw_cloud(3 * x, 2 * y);
            const double slope_y =
                (relief_near(clay, x, y - 1, own) - relief_near(clay, x, y + 1, own)) *
                    clay->scale / 2 +
                0.3 * roughness * dw_cloud(2 * y, 3 * x);
            /* Lit from below and the right, where the lantern is. */
            const double facing = MAX(0, 0.36 * slope_x + 0.42 * slope_y + 0.83) /
                                  sqrt(slope_x * slope_x + slope_y * slope_y + 1);
            const double vein = roughness * MAX(0, 1 - 16 * fabsf(dw_cloud(x + 90, y / 2)));
            const double light = 255 * (0.07 + 0.85 * facing * facing + 0.2 * pow(facing, 30)) *
                                 (1 - 0.8 * shelter(clay, x, y, own)) * (1 - clay->soot[i]) *
                                 (1 - 0.22 * blotch - 0.16 * vein);
            const double bruise = 1 - 0.45 * roughness * clay->soot[i] - 0.1 * MAX(0, blotch);
            const double cover = coverage(clay, x, y);
            const uint32_t under = pixels[i];
            pixels[i] = dw_pack_pixel(
                cover * skin.red * light + (1 - cover) * (under >> 16 & 255),
                cover * skin.green * light * bruise + (1 - cover) * (under >> 8 & 255),
                cover * skin.blue * light * bruise + (1 - cover) * (under & 255),
                (uint32_t)lround(cover * 255 + (1 - cover) * (under >> 24)));
        }
    }
    g_free(clay->relief);
    g_free(clay->soot);
}
