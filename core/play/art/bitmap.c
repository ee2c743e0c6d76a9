#include "core/play/art/bitmap.h"

#include <math.h>

DwBitmap dw_bitmap_new(int width, int height, uint64_t seed) {
    g_assert(width > 0 && height > 0);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    return (DwBitmap){surface, cairo_create(surface), width, height, dw_random_stream(seed, 0, 0)};
}

cairo_surface_t *dw_bitmap_finish(DwBitmap *bitmap) {
    cairo_destroy(bitmap->cr);
    cairo_surface_flush(bitmap->surface);
    return bitmap->surface;
}

uint32_t *dw_bitmap_pixels(DwBitmap *bitmap) {
    cairo_surface_flush(bitmap->surface);
    cairo_surface_mark_dirty(bitmap->surface);
    return (uint32_t *)cairo_image_surface_get_data(bitmap->surface);
}

double dw_bitmap_pick(DwBitmap *bitmap, double low, double high) {
    return low + (high - low) * dw_random_unit(&bitmap->random);
}

void dw_bitmap_ink(DwBitmap *bitmap, unsigned hex, double brightness, double alpha) {
    dw_set_colour(bitmap->cr, dw_colour_mix((DwColour){0}, dw_colour_from_hex(hex), brightness),
                  alpha);
}

void dw_bitmap_box(DwBitmap *bitmap, double x, double y, double width, double height) {
    cairo_rectangle(bitmap->cr, x, y, width, height);
    cairo_fill(bitmap->cr);
}

void dw_bitmap_bevel(DwBitmap *bitmap, double x, double y, double width, double height,
                     double depth) {
    const int rings = (int)fabs(depth);
    for (int ring = 0; ring < rings; ring++) {
        const double fade = 1 - (double)ring / rings;
        for (int lower = 0; lower < 2; lower++) {
            const bool lit = (depth > 0) != lower;
            dw_bitmap_ink(bitmap, 0xffeed8, lit, fade * (lit ? 0.2 : 0.62));
            dw_bitmap_box(bitmap, x + ring, lower ? y + height - 1 - ring : y + ring,
                          width - 2 * ring, 1);
            dw_bitmap_ink(bitmap, 0xffeed8, lit, fade * (lit ? 0.1 : 0.45));
            dw_bitmap_box(bitmap, lower ? x + width - 1 - ring : x + ring, y + ring, 1,
                          height - 2 * ring);
        }
    }
}

void dw_bitmap_blot(DwBitmap *bitmap, double x, double y, double radius_x, double radius_y,
                    unsigned hex, double alpha) {
    cairo_t *cr = bitmap->cr;
    cairo_pattern_t *fade = cairo_pattern_create_radial(0, 0, 0, 0, 0, 1);
    dw_add_colour_stop(fade, 0, dw_colour_from_hex(hex), alpha);
    dw_add_colour_stop(fade, 0.5, dw_colour_from_hex(hex), 0.7 * alpha);
    dw_add_colour_stop(fade, 1, dw_colour_from_hex(hex), 0);
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, radius_x, radius_y);
    cairo_set_source(cr, fade);
    dw_bitmap_box(bitmap, -1, -1, 2, 2);
    cairo_restore(cr);
    cairo_pattern_destroy(fade);
}

void dw_bitmap_wander(DwBitmap *bitmap, double x, double y, double angle, double length,
                      double wobble, double width) {
    enum {
        PIECES = 10
    };
    cairo_move_to(bitmap->cr, x, y);
    for (int piece = 0; piece < PIECES; piece++) {
        const double heading = angle + dw_bitmap_pick(bitmap, -wobble, wobble);
        cairo_rel_line_to(bitmap->cr, cos(heading) * length / PIECES,
                          sin(heading) * length / PIECES);
    }
    cairo_set_line_width(bitmap->cr, width);
    cairo_stroke(bitmap->cr);
}

void dw_bitmap_plank(DwBitmap *bitmap, double x, double y, double width, double height,
                     unsigned hex) {
    const bool upright = height > width;
    const double length = MAX(width, height);
    dw_bitmap_ink(bitmap, hex, dw_bitmap_pick(bitmap, 0.8, 1.12), 1);
    dw_bitmap_box(bitmap, x, y, width, height);
    for (int line = 0; line < 3 * MIN(width, height); line++) {
        const double across = floor(dw_bitmap_pick(bitmap, 0, MIN(width, height)));
        const double from = floor(MAX(0, dw_bitmap_pick(bitmap, -0.3, 0.9)) * length);
        const double span = floor(dw_bitmap_pick(bitmap, 0.2, 1) * (length - from));
        dw_bitmap_ink(bitmap, hex, line % 3 ? 0.4 : 1.6, 0.16);
        if (upright)
            dw_bitmap_box(bitmap, x + across, y + from, 1, span);
        else
            dw_bitmap_box(bitmap, x + from, y + across, span, 1);
    }
}

void dw_bitmap_stone(DwBitmap *bitmap, double x, double y, double width, double height,
                     unsigned hex) {
    cairo_save(bitmap->cr);
    dw_rounded_rectangle(bitmap->cr, x + 1, y + 1, width - 2, height - 2,
                         dw_bitmap_pick(bitmap, 3, 9));
    cairo_clip(bitmap->cr);
    dw_bitmap_ink(bitmap, hex, dw_bitmap_pick(bitmap, 0.72, 1.12), 1);
    cairo_paint(bitmap->cr);
    for (int pit = 0; pit < 6; pit++) {
        const double across = dw_bitmap_pick(bitmap, 0, width);
        const double down = dw_bitmap_pick(bitmap, 0, height);
        dw_bitmap_blot(bitmap, x + across, y + down, 4 + 3 * pit, 2 + 1.5 * pit,
                       pit % 2 ? 0x14160f : 0xb8b0a0, 0.16);
    }
    dw_bitmap_bevel(bitmap, x + 1, y + 1, width - 2, height - 2, 6);
    cairo_restore(bitmap->cr);
}

static double lattice_value(int x, int y, int period) {
    DwRandom random =
        dw_random_stream((uint64_t)period, (uint64_t)(x % period), (uint64_t)(y % period));
    return 2 * dw_random_unit(&random) - 1;
}

static void add_octave(float *clouds, int period) {
    const int size = DW_TEXELS / period;
    const double weight = 0.9 * pow(period, -0.45);
    for (int knot = 0; knot < period * period; knot++) {
        const int left = knot % period;
        const int top = knot / period;
        double corners[4];
        for (int i = 0; i < 4; i++)
            corners[i] = lattice_value(left + i % 2, top + i / 2, period);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                const double u = (double)x * x * (3 * size - 2 * x) / (size * size * size);
                const double v = (double)y * y * (3 * size - 2 * y) / (size * size * size);
                const double upper = corners[0] + (corners[1] - corners[0]) * u;
                const double lower = corners[2] + (corners[3] - corners[2]) * u;
                clouds[(top * size + y) * DW_TEXELS + left * size + x] +=
                    (float)(weight * (upper + (lower - upper) * v));
            }
        }
    }
}

float dw_cloud(int x, int y) {
    static float clouds[DW_TEXELS * DW_TEXELS];
    static gsize ready;
    if (g_once_init_enter(&ready)) {
        for (int period = 4; period <= DW_TEXELS / 2; period *= 2)
            add_octave(clouds, period);
        g_once_init_leave(&ready, 1);
    }
    return clouds[(y & (DW_TEXELS - 1)) * DW_TEXELS + (x & (DW_TEXELS - 1))];
}

void dw_bitmap_weather(DwBitmap *bitmap, double amount) {
    uint32_t *pixel = dw_bitmap_pixels(bitmap);
    const int shift = dw_random_below(&bitmap->random, DW_TEXELS);
    const int stretch = MAX(1, bitmap->width / DW_TEXELS);
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++, pixel++) {
            const double cloud = dw_cloud(x / stretch + shift, y / stretch);
            const double damp = CLAMP(2.2 * (cloud - 0.15), 0, 1);
            const double grit = dw_cloud(5 * x, 5 * y + shift);
            const double keep = 1 + amount * (0.16 * grit - 0.14 * cloud - 0.34 * damp);
            const DwColour fresh = {*pixel >> 16 & 255, *pixel >> 8 & 255, *pixel & 255};
            const double grey = (fresh.red + fresh.green + fresh.blue) / 3;
            const DwColour faded =
                dw_colour_mix(fresh, (DwColour){grey, grey, grey}, amount * (0.25 + 0.25 * damp));
            *pixel = dw_pack_pixel(faded.red * keep, faded.green * keep,
                                   faded.blue * keep * (1 - 0.2 * amount * damp), *pixel >> 24);
        }
    }
}
