#include "core/base/memory.h"
#include "core/grounds/draw/graveyard/props.h"

enum {
    BONE = 0xdcd8c4
};

static unsigned pick_stone(DwBrush *brush) {
    static const unsigned stones[] = {0xa3aebd, 0x8e9aaa, 0xa8a9a4, 0x7d8a99, 0xb4bcc6};
    return stones[dw_random_below(&brush->random, DW_COUNT(stones))];
}

/* An upright slab, with its thickness showing above it. */
static void paint_slab(DwBrush *brush, const char *outline, unsigned hex) {
    cairo_translate(brush->cr, 2, -5);
    dw_brush_path(brush, outline);
    dw_brush_solid(brush, dw_tone(hex, 0.68));
    cairo_translate(brush->cr, -2, 5);
    dw_brush_path(brush, outline);
    dw_brush_stone(brush, hex);
}

static void inscribe(DwBrush *brush, double top, int lines) {
    for (int line = 0; line < lines; line++) {
        const double reach = dw_brush_pick(brush, 7, 14);
        const double gap = dw_brush_pick(brush, -4, 4);
        cairo_rectangle(brush->cr, -reach, top + 7 * line, reach + gap - 1.5, 2.2);
        cairo_rectangle(brush->cr, gap + 1.5, top + 7 * line, reach - gap - 1.5, 2.2);
    }
    dw_brush_fill(brush, DW_INK, 0.5);
}

void dw_paint_headstone(DwBrush *brush) {
    static const char *const outlines[] = {
        "M-22 0 -22 -44 C-22 -72 22 -72 22 -44 L22 0Z",
        "M-20 0 -20 -42 C-20 -56 -10 -66 0 -73 C10 -66 20 -56 20 -42 L20 0Z",
        "M-25 0 -25 -48 -16 -50 C-16 -72 16 -72 16 -50 L25 -48 25 0Z",
        "M-20 0 -23 -52 0 -67 23 -52 20 0Z",
        "M-23 0 -23 -58 C-14 -54 -10 -65 0 -65 C10 -65 14 -54 23 -58 L23 0Z",
    };
    dw_brush_block(brush, -28, -6, 56, 9, 0x66717f);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, 0, -3);
    cairo_rotate(brush->cr, dw_brush_pick(brush, -0.07, 0.07) * (brush->look % 3 ? 1 : 2.5));
    paint_slab(brush, outlines[brush->look % DW_COUNT(outlines)], pick_stone(brush));
    if (brush->look % 2)
        dw_brush_path(brush, "M0 -56 0 -39 M-6 -50 6 -50");
    else
        dw_brush_oval(brush, 0, -47, 5, 5);
    dw_brush_stroke(brush, DW_INK, 0.55, 2.6);
    inscribe(brush, -32, 3);
    if (brush->look % 4 == 1) {
        dw_brush_path(brush, "M20 -42 12 -36 14 -29 7 -22");
        dw_brush_stroke(brush, DW_INK, 0.7, 1.4);
    }
    cairo_restore(brush->cr);
    dw_brush_weeds(brush, 32, 6);
}

void dw_paint_cross(DwBrush *brush) {
    const unsigned hex = pick_stone(brush);
    dw_brush_block(brush, -24, -9, 48, 12, 0x66717f);
    cairo_save(brush->cr);
    cairo_rotate(brush->cr, dw_brush_pick(brush, -0.13, 0.13));
    if (brush->look % 3 == 0) {
        dw_brush_oval(brush, 0, -60, 17, 17);
        dw_brush_stroke(brush, DW_INK, 0.85, 8.5);
        dw_brush_oval(brush, 0, -60, 17, 17);
        dw_brush_stroke(brush, dw_tone(hex, 0.85), 1, 5.5);
    }
    paint_slab(brush,
               brush->look % 3 == 1
                   ? "M-8 -12 -5 -55 -22 -52 -28 -60 -22 -68 -5 -65 -8 -81 0 -88 8 -81 5 -65 22 "
                     "-68 28 -60 22 -52 5 -55 8 -12Z"
                   : "M-7 -12 -6 -54 -25 -54 -25 -66 -6 -66 -6 -86 6 -86 6 -66 25 -66 25 -54 6 "
                     "-54 7 -12Z",
               hex);
    dw_brush_block(brush, -15, -19, 30, 12, hex);
    cairo_restore(brush->cr);
    dw_brush_weeds(brush, 28, 5);
}

void dw_paint_broken_stone(DwBrush *brush) {
    const unsigned hex = dw_tone(pick_stone(brush), 0.9);
    const double side = brush->look % 2 ? 1 : -1;
    cairo_save(brush->cr);
    cairo_translate(brush->cr, -8 * side, -6);
    cairo_rotate(brush->cr, -side * dw_brush_pick(brush, 0.05, 0.3));
    paint_slab(brush,
               side > 0 ? "M-21 0 -21 -46 -11 -40 -7 -30 3 -34 10 -21 21 -24 21 0Z"
                        : "M-21 0 -21 -20 -12 -28 -4 -25 4 -39 12 -37 21 -48 21 0Z",
               hex);
    inscribe(brush, -18, 2);
    cairo_restore(brush->cr);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, 20 * side, 8);
    cairo_scale(brush->cr, 1, 0.62);
    cairo_rotate(brush->cr, side * dw_brush_pick(brush, 0.5, 1.2));
    paint_slab(brush, "M-18 6 C-20 -26 20 -26 18 12 L8 5 1 13 -8 4Z", hex);
    cairo_restore(brush->cr);
    dw_brush_path(brush, "M-22 8 -16 3 -10 8 -15 12Z M-3 10 1 7 4 11Z");
    dw_brush_solid(brush, hex);
    dw_brush_weeds(brush, 34, 6);
}

static void paint_clods(DwBrush *brush, double radius_x, double radius_y, int count) {
    for (int lit = 0; lit < 2; lit++) {
        for (int clod = 0; clod < count; clod++) {
            const DwBrushPoint at = dw_brush_scatter(brush, radius_x, radius_y);
            const double size = dw_brush_pick(brush, 1.2, 3.2);
            dw_brush_oval(brush, at.x + 3 - 6 * lit, at.y, size, 0.7 * size);
        }
        dw_brush_fill(brush, lit ? 0x8b7f74 : DW_INK, 0.4);
    }
}

void dw_paint_mound(DwBrush *brush) {
    const bool turfed = brush->look % 4 == 3;
    dw_brush_blot(brush, 6, 0, 36, 1.4, DW_INK, 0.5);
    if (brush->look % 3 == 2) {
        dw_brush_block(brush, -25, -48, 50, 84, 0x707c8a);
        cairo_rectangle(brush->cr, -18, -42, 36, 70);
        dw_brush_solid(brush, 0x443c38);
    } else {
        for (int heap = 0; heap < 26; heap++) {
            const double across = dw_brush_pick(brush, -13, 13);
            dw_circle(brush->cr, across, 2.5 * heap - 38, dw_brush_pick(brush, 7, 12));
        }
        dw_brush_fill(brush, turfed ? 0x34493f : 0x433b37, 1);
        dw_brush_blot(brush, 17, 0, 13, 3.2, DW_INK, 0.6);
    }
    dw_brush_blot(brush, -6, -10, 14, 2.6, turfed ? 0x6f8f7c : 0x8a8078, 0.6);
    paint_clods(brush, 15, 34, 16);
    for (int bloom = 0; brush->look % 3 == 0 && bloom < 5; bloom++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 7, 6);
        dw_brush_oval(brush, at.x, at.y - 24, 3, 3);
        dw_brush_solid(brush, brush->look ? 0xb8404e : 0xe4e2ee);
    }
    cairo_translate(brush->cr, 0, 34);
    dw_brush_weeds(brush, 24, 4);
}

void dw_paint_open_grave(DwBrush *brush) {
    dw_brush_path(brush, "M-32 -42 C-20 -50 10 -48 20 -44 C40 -40 50 -14 46 8 C46 30 34 44 14 43 "
                         "C-6 46 -28 46 -33 38 C-37 10 -36 -20 -32 -42Z");
    dw_brush_solid(brush, 0x50463f);
    paint_clods(brush, 38, 42, 36);
    dw_brush_path(brush, "M-26 -38 13 -39 14 35 -25 36Z");
    dw_brush_fill(brush, 0x030407, 1);
    dw_brush_path(brush, "M-26 -38 13 -39 13 -18 -26 -22Z");
    dw_brush_solid(brush, 0x2a211d);
    if (brush->look % 2) {
        dw_brush_path(brush, "M-12 -14 0 -14 6 0 1 33 -13 33 -18 0Z");
        dw_brush_solid(brush, 0x33241d);
        dw_brush_path(brush, "M-6 -5 -6 14 M-11 1 -1 1");
        dw_brush_stroke(brush, 0x8a7c5e, 0.7, 1.8);
    }
    dw_brush_path(brush, "M31 -2 38 -40 M33 -42 43 -40");
    dw_brush_stroke(brush, 0xa58d6c, 1, 3.4);
    dw_brush_path(brush, "M25 -5 38 -3 36 10 24 9Z");
    dw_brush_solid(brush, 0xa3aebd);
}

static void paint_long_bone(DwBrush *brush) {
    const DwBrushPoint at = dw_brush_scatter(brush, 26, 24);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, at.x, at.y);
    cairo_rotate(brush->cr, dw_brush_pick(brush, -1.2, 1.2));
    const double reach = dw_brush_pick(brush, 9, 16);
    cairo_rectangle(brush->cr, -reach, -1.8, 2 * reach, 3.6);
    for (int knob = 0; knob < 4; knob++)
        dw_circle(brush->cr, knob % 2 ? reach : -reach, knob < 2 ? 2 : -2, 2.7);
    cairo_restore(brush->cr);
    dw_brush_solid(brush, dw_tone(BONE, 0.9));
}

void dw_paint_bones(DwBrush *brush) {
    dw_brush_blot(brush, 0, 2, 46, 0.8, 0x17130f, 0.6);
    for (int bone = 0; bone < 3; bone++)
        paint_long_bone(brush);
    cairo_rotate(brush->cr, dw_brush_pick(brush, -0.6, 0.6));
    for (int coat = 0; brush->look % 3 != 0 && coat < 2; coat++) {
        dw_brush_path(brush, "M0 0 0 30");
        dw_brush_pair(brush, "M0 6 C8 2 13 5 14 10 M0 13 C8 9 13 12 14 17 M0 20 C6 17 10 19 11 23");
        dw_brush_stroke(brush, coat ? dw_tone(BONE, 0.85) : DW_INK, 1, coat ? 2.8 : 5.5);
    }
    if (brush->look % 3 == 2)
        return;
    cairo_translate(brush->cr, dw_brush_pick(brush, -8, 8), -12);
    dw_brush_path(brush, "M-7 12 -7 7 C-20 -4 -10 -14 0 -14 C10 -14 20 -4 7 7 L7 12Z");
    dw_brush_solid(brush, BONE);
    dw_brush_oval(brush, -5, -1, 3.6, 3.9);
    dw_brush_oval(brush, 5, -1, 3.6, 3.9);
    dw_brush_pair(brush, "M0 3 2 7 0 7Z M2 9 3 9 3 12 2 12Z");
    dw_brush_fill(brush, DW_INK, 1);
}
