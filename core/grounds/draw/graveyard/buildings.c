/* Each building is painted about the middle of its south edge. */
#include "core/grounds/draw/graveyard/props.h"

enum {
    SLATE = 0x5a6a86,
    ASHLAR = 0x76828f,
    DRESSED = 0xaab5c3,
};

/* A roof whose gable faces south, with its eaves `half` to each side at the height of `eaves`. */
typedef struct {
    double half, eaves, rise, depth;
} Roof;

static void paint_slope(DwBrush *brush, Roof roof, int side) {
    cairo_t *cr = brush->cr;
    cairo_save(cr);
    cairo_translate(cr, 0, roof.eaves - roof.rise - roof.depth);
    cairo_transform(cr, &(cairo_matrix_t){side, roof.rise / roof.half, 0, 1, 0, 0});
    cairo_rectangle(cr, 0, 0, roof.half, roof.depth);
    dw_brush_solid(brush, 0x1a2130);
    const int courses = (int)(roof.half / 17);
    const int slates = (int)(roof.depth / 17);
    for (int course = 0; course < courses; course++) {
        for (int slate = 0; slate < slates + course % 2; slate++) {
            const double top = MAX(0, slate - 0.5 * (course % 2)) * roof.depth / slates;
            const double bottom = MIN(slates, slate + 1 - 0.5 * (course % 2)) * roof.depth / slates;
            const double luck = dw_random_unit(&brush->random);
            const double shine = (side < 0 ? 1.12 : 0.55) * dw_brush_pick(brush, 0.85, 1.12);
            cairo_rectangle(cr, course * roof.half / courses + 1, top + 0.6,
                            roof.half / courses - 1.8, bottom - top - 1.2);
            dw_brush_fill(brush, dw_tone(luck < 0.08 ? 0x4d6660 : SLATE, shine),
                          luck > 0.975 ? 0.1 : 1);
        }
    }
    cairo_restore(cr);
}

static void trace_gable(DwBrush *brush, double half, double foot, double rise) {
    cairo_move_to(brush->cr, -half, foot);
    cairo_rel_line_to(brush->cr, half, -rise);
    cairo_rel_line_to(brush->cr, half, rise);
    cairo_close_path(brush->cr);
}

static void paint_roof(DwBrush *brush, Roof roof) {
    paint_slope(brush, roof, -1);
    paint_slope(brush, roof, 1);
    dw_brush_block(brush, -4, roof.eaves - roof.rise - roof.depth - 2, 8, roof.depth, DW_STONE);
    trace_gable(brush, roof.half + 2, roof.eaves + 2, roof.rise + 8);
    dw_brush_stone(brush, DRESSED);
    trace_gable(brush, 0.72 * roof.half, roof.eaves - 4, 0.74 * roof.rise);
    dw_brush_stone(brush, 0x566272);
    dw_brush_block(brush, -roof.half - 3, roof.eaves - 1, 2 * roof.half + 6, 10, DRESSED);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, 0, roof.eaves - roof.rise - 4);
    dw_brush_path(
        brush, "M-4 0 -4 -22 -14 -22 -14 -30 -4 -30 -4 -41 4 -41 4 -30 14 -30 14 -22 4 -22 4 0Z");
    dw_brush_stone(brush, 0xcbd5e1);
    cairo_restore(brush->cr);
}

static void paint_front(DwBrush *brush, double half, double top, double foot) {
    dw_brush_block(brush, -half, top, 2 * half, foot - top, ASHLAR);
    for (int course = 0; top + 16 * course < foot; course++) {
        const double y = top + 16 * course;
        cairo_rectangle(brush->cr, -half, y, 2 * half, 1.3);
        for (int joint = 0; 32 * joint + 26 < 2 * half; joint++)
            cairo_rectangle(brush->cr, 32 * joint - half + 10 + 16 * (course % 2), y, 1.3,
                            MIN(16, foot - y));
    }
    cairo_rectangle(brush->cr, -half, top, 2 * half, 20);
    dw_brush_fill(brush, DW_INK, 0.38);
}

/* A pointed arch, barred, with something alight far inside. */
static void paint_opening(DwBrush *brush, double x, double foot, double size, double glow) {
    cairo_save(brush->cr);
    cairo_translate(brush->cr, x, foot);
    cairo_scale(brush->cr, size, size);
    dw_brush_path(brush, "M-33 0 -33 -50 C-33 -74 -14 -88 0 -96 C14 -88 33 -74 33 -50 L33 0Z");
    dw_brush_stone(brush, DRESSED);
    dw_brush_path(brush, "M-24 0 -24 -48 C-24 -66 -11 -77 0 -84 C11 -77 24 -66 24 -48 L24 0Z");
    cairo_clip_preserve(brush->cr);
    dw_brush_fill(brush, 0x04060a, 1);
    dw_brush_blot(brush, 0, -8, 40, 1.7, brush->look % 2 ? 0xff9a48 : 0x6fe0b4, glow);
    dw_brush_pair(brush, "M0 0 0 -84 M8 0 8 -84 M16 0 16 -84 M0 -14 24 -14 M0 -50 24 -50");
    dw_brush_stroke(brush, 0x04060a, 1, 2.8);
    cairo_restore(brush->cr);
}

static void paint_column(DwBrush *brush, double x, double top, double foot, double half) {
    cairo_rectangle(brush->cr, x, top, half + 9, foot - top);
    dw_brush_fill(brush, DW_INK, 0.4);
    dw_brush_block(brush, x - half, top, 2 * half, foot - top, 0xb9c4d2);
    cairo_rectangle(brush->cr, x + 0.35 * half, top, 0.65 * half, foot - top);
    cairo_rectangle(brush->cr, x - 0.3 * half, top, 1.4, foot - top);
    dw_brush_fill(brush, 0x101828, 0.35);
    dw_brush_block(brush, x - half - 4, top, 2 * half + 8, 8, DRESSED);
    dw_brush_block(brush, x - half - 4, foot - 7, 2 * half + 8, 8, DW_STONE);
}

static void paint_ivy(DwBrush *brush, double x, double foot, double height) {
    for (int clump = 0; clump < height / 7; clump++) {
        const double spread = 5 + 20 * (7 * clump / height);
        dw_brush_foliage(brush, x + dw_brush_pick(brush, -spread, spread),
                         foot - height + 7 * clump, 6 + spread / 4, 0x568260);
    }
}

static void cast_shadow(DwBrush *brush, double half, double depth, double height) {
    cairo_move_to(brush->cr, -half, -14);
    cairo_rel_line_to(brush->cr, DW_SHADOW_EAST * height, DW_SHADOW_SOUTH * height);
    cairo_rel_line_to(brush->cr, 2 * half, 0);
    cairo_rel_line_to(brush->cr, 0, -depth);
    cairo_line_to(brush->cr, half, -14 - depth);
    dw_brush_fill(brush, DW_INK, DW_SHADOW_DEPTH);
}

void dw_paint_crypt(DwBrush *brush) {
    cairo_translate(brush->cr, 100, 200);
    cast_shadow(brush, 80, 130, 80);
    dw_brush_block(brush, -90, -160, 180, 148, 0x525d6b);
    paint_front(brush, 76, -100, -20);
    paint_opening(brush, 0, -20, 0.76, brush->look ? 0.6 : 0);
    for (int side = -1; side <= 1; side += 2)
        paint_column(brush, 62 * side, -94, -20, 8);
    paint_roof(brush, (Roof){86, -102, 38, 70});
    dw_brush_block(brush, -38, -21, 76, 9, DW_STONE);
    dw_brush_block(brush, -46, -12, 92, 9, ASHLAR);
    paint_ivy(brush, brush->look % 2 ? 72 : -72, -14, 70);
    cairo_translate(brush->cr, 0, -12);
    dw_brush_weeds(brush, 92, 10);
}

static void paint_pinnacle(DwBrush *brush, double x, double foot) {
    dw_brush_block(brush, x - 13, foot - 34, 26, 34, DW_STONE);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, x, foot - 34);
    trace_gable(brush, 16, 0, 52);
    dw_brush_stone(brush, DRESSED);
    dw_brush_path(brush, "M0 -52 16 0 2 0Z M-4 28 -4 12 0 6 4 12 4 28Z");
    dw_brush_fill(brush, 0x101828, 0.55);
    cairo_restore(brush->cr);
}

static void paint_rose_window(DwBrush *brush, double y) {
    dw_circle(brush->cr, 0, y, 23);
    dw_brush_stone(brush, DRESSED);
    for (int pane = 0; pane < 6; pane++)
        dw_circle(brush->cr, 11.5 * cos(pane * G_PI / 3), y + 11.5 * sin(pane * G_PI / 3), 4.6);
    dw_circle(brush->cr, 0, y, 4);
    dw_brush_solid(brush, brush->look % 2 ? 0xd08040 : 0x54b090);
}

void dw_paint_mausoleum(DwBrush *brush) {
    cairo_translate(brush->cr, 200, 400);
    cast_shadow(brush, 186, 290, 120);
    dw_brush_block(brush, -192, -40, 384, 24, 0x4a5563);
    dw_brush_block(brush, -192, -340, 384, 308, 0x687483);
    for (int side = -1; side <= 1; side += 2)
        paint_pinnacle(brush, 166 * side, -326);
    paint_front(brush, 160, -184, -48);
    paint_opening(brush, 0, -48, 1.18, 0.85);
    for (int side = -1; side <= 1; side += 2) {
        paint_opening(brush, 104 * side, -84, 0.62, 0.35);
        paint_column(brush, 60 * side, -176, -44, 11);
        paint_column(brush, 148 * side, -176, -44, 11);
    }
    paint_roof(brush, (Roof){172, -186, 84, 150});
    paint_rose_window(brush, -217);
    for (int side = -1; side <= 1; side += 2)
        paint_pinnacle(brush, 166 * side, -180);
    for (int step = 0; step < 4; step++)
        dw_brush_block(brush, -52 - 10 * step, -46 + 11 * step, 104 + 20 * step, 11,
                       dw_tone(DRESSED, 0.95 - 0.07 * step));
    paint_ivy(brush, -170, -20, 130);
    paint_ivy(brush, 174, -18, 70);
    for (int side = -1; side <= 1; side += 2) {
        cairo_save(brush->cr);
        cairo_translate(brush->cr, 138 * side, -18);
        dw_brush_weeds(brush, 54, 10);
        cairo_restore(brush->cr);
    }
}
