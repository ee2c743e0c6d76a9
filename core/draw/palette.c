#include "core/draw/palette.h"

#include "core/base/memory.h"

#define HEX(hex)                                                                                   \
    { ((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex)&255) / 255.0 }

const DwPalette *dw_palette(bool dark) {
    static const DwPalette night = {
        .dark = true,
        .ground = HEX(0x141318),
        .wall = HEX(0xd9cfba),
        .ink = HEX(0xf6efe0),
        .faint_ink = HEX(0xa39d96),
        .path = HEX(0xf5cd7c),
        .intent = HEX(0xf5cd7c),
        .selection = HEX(0x8ec5ff),
        .removal = HEX(0xff8f9c),
        .side_item = HEX(0x9fdde6),
        .ramp = {HEX(0x233140), HEX(0x3b3858), HEX(0x673650), HEX(0x8b3736), HEX(0xa94514)},
    };
    static const DwPalette day = {
        .ground = HEX(0xf3edde),
        .wall = HEX(0x2d2622),
        .ink = HEX(0x231c19),
        .faint_ink = HEX(0x6b625a),
        .path = HEX(0x7a2a12),
        .intent = HEX(0x8a3a10),
        .selection = HEX(0x1560c4),
        .removal = HEX(0xc01c28),
        .side_item = HEX(0x5fc4d4),
        .ramp = {HEX(0xd3dfe4), HEX(0xcdc6dc), HEX(0xdcadb6), HEX(0xe69480), HEX(0xe67a42)},
    };
    return dark ? &night : &day;
}

const DwPalette *dw_stark_palette(bool dark) {
    static const DwPalette night = {
        .dark = true,
        .ground = HEX(0x000000),
        .wall = HEX(0xffffff),
        .ink = HEX(0xffffff),
        .faint_ink = HEX(0xe4e0da),
        .path = HEX(0xffe27a),
        .intent = HEX(0xffe27a),
        .selection = HEX(0x7fd8ff),
        .removal = HEX(0xffa8b2),
        .side_item = HEX(0xb4f0f8),
        .ramp = {HEX(0x0c1622), HEX(0x262347), HEX(0x532444), HEX(0x762a29), HEX(0x8a3806)},
    };
    static const DwPalette day = {
        .ground = HEX(0xffffff),
        .wall = HEX(0x000000),
        .ink = HEX(0x000000),
        .faint_ink = HEX(0x2e2924),
        .path = HEX(0x4d1200),
        .intent = HEX(0x5c1f00),
        .selection = HEX(0x0036a0),
        .removal = HEX(0x960010),
        .side_item = HEX(0x5fc4d4),
        .ramp = {HEX(0xeef6fa), HEX(0xddd7ee), HEX(0xe8b9c4), HEX(0xf2a48e), HEX(0xf68e4a)},
    };
    return dark ? &night : &day;
}

DwColour dw_colour_from_hex(unsigned hex) {
    return (DwColour)HEX(hex);
}

DwColour dw_colour_mix(DwColour from, DwColour to, double amount) {
    return (DwColour){from.red + (to.red - from.red) * amount,
                      from.green + (to.green - from.green) * amount,
                      from.blue + (to.blue - from.blue) * amount};
}

DwColour dw_palette_tension(const DwPalette *palette, double tension, double top) {
    const int last = DW_COUNT(palette->ramp) - 1;
    const double spot = CLAMP(tension / top, 0, 1) * last;
    const int below = MIN((int)spot, last - 1);
    return dw_colour_mix(palette->ramp[below], palette->ramp[below + 1], spot - below);
}

void dw_set_colour(cairo_t *cr, DwColour colour, double alpha) {
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, alpha);
}

void dw_add_colour_stop(cairo_pattern_t *pattern, double offset, DwColour colour, double alpha) {
    cairo_pattern_add_color_stop_rgba(pattern, offset, colour.red, colour.green, colour.blue,
                                      alpha);
}

void dw_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
    cairo_arc(cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
    cairo_arc(cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void dw_circle(cairo_t *cr, double x, double y, double radius) {
    cairo_new_sub_path(cr);
    cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    cairo_close_path(cr);
}
