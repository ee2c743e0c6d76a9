#include "core/grounds/draw/graveyard/props.h"

void dw_paint_tomb(DwBrush *brush) {
    dw_brush_block(brush, -42, -14, 84, 20, 0x5f6a78);
    dw_brush_block(brush, -36, -32, 72, 31, 0x717d8d);
    for (int panel = 0; panel < 3; panel++)
        cairo_rectangle(brush->cr, -30 + 21.5 * panel, -21, 17, 14);
    dw_brush_fill(brush, DW_INK, 0.4);
    cairo_rectangle(brush->cr, -35, -64, 70, 34);
    dw_brush_fill(brush, 0x030407, 1);
    cairo_save(brush->cr);
    cairo_translate(brush->cr, 0, -48);
    /* Some lids have been pushed aside. */
    if (brush->look == 3) {
        cairo_translate(brush->cr, 5, -7);
        cairo_rotate(brush->cr, 0.24);
    }
    dw_brush_block(brush, -41, 12, 82, 10, 0x6a7686);
    dw_brush_block(brush, -41, -20, 82, 36, 0xa9b4c2);
    if (brush->look % 2) {
        dw_brush_path(brush, "M-30 -5 -17 -5 -17 -13 -11 -13 -11 -5 30 -5 30 1 -11 1 -11 9 -17 9 "
                             "-17 1 -30 1Z");
    } else {
        dw_brush_path(brush, "M-18 -10 C-4 -14 14 -8 30 -7 L32 3 C14 4 -4 10 -18 6Z");
        dw_brush_oval(brush, -24, -2, 6.5, 6.5);
    }
    dw_brush_solid(brush, 0xc3ccd8);
    cairo_restore(brush->cr);
    cairo_translate(brush->cr, 0, 4);
    dw_brush_weeds(brush, 44, 7);
}

static void paint_plinth(DwBrush *brush) {
    dw_brush_block(brush, -31, -9, 62, 14, 0x66717f);
    dw_brush_block(brush, -23, -34, 46, 27, 0x7f8b9b);
    dw_brush_block(brush, -27, -41, 54, 9, 0xa3aebd);
    cairo_rectangle(brush->cr, -13, -26, 26, 12);
    dw_brush_fill(brush, DW_INK, 0.38);
    dw_brush_weeds(brush, 34, 6);
}

void dw_paint_obelisk(DwBrush *brush) {
    paint_plinth(brush);
    cairo_translate(brush->cr, 0, -40);
    cairo_scale(brush->cr, 1, dw_brush_pick(brush, 0.88, 1));
    dw_brush_path(brush, "M-16 0 -10 -88 0 -106 10 -88 16 0Z");
    dw_brush_stone(brush, brush->look % 2 ? 0xb4bcc6 : 0x98a5b8);
    dw_brush_path(brush, "M0 -106 10 -88 16 0 5 0 3 -87Z");
    dw_brush_fill(brush, 0x101828, 0.5);
    dw_brush_path(brush, "M-10 -88 3 -87 10 -88 M-4 -56 -4 -34 M-9 -49 1 -49");
    dw_brush_stroke(brush, DW_INK, 0.45, 1.8);
}

void dw_paint_statue(DwBrush *brush) {
    paint_plinth(brush);
    cairo_translate(brush->cr, 0, -39);
    if (brush->look != 3) {
        dw_brush_pair(brush, "M7 -58 C12 -80 24 -100 33 -100 C44 -84 42 -52 35 -16 L31 -32 28 -22 "
                             "24 -40 20 -32 15 -46Z");
        dw_brush_stone(brush, 0xa7b4c5);
        dw_brush_pair(brush, "M31 -88 C36 -72 34 -50 31 -34 M25 -80 C28 -66 26 -52 24 -42");
        dw_brush_stroke(brush, DW_INK, 0.35, 1.6);
    }
    dw_brush_path(brush, "M-19 0 C-12 -20 -13 -36 -16 -52 C-16 -62 -11 -64 -9 -67 C-13 -80 -6 -87 "
                         "1 -89 C10 -85 13 -78 9 -67 C12 -64 16 -62 16 -52 C13 -36 12 -20 20 0Z");
    dw_brush_stone(brush, 0xc5cfdb);
    dw_brush_oval(brush, 0.5, -73, 5, 7);
    dw_brush_fill(brush, DW_INK, 0.88);
    dw_brush_pair(brush, "M13 -52 C12 -42 6 -44 0 -52 M4 -38 C4 -24 6 -12 9 -2");
    dw_brush_stroke(brush, DW_INK, 0.42, 1.8);
    dw_brush_path(brush, "M-3 -51 0 -63 3 -51Z");
    dw_brush_fill(brush, 0xeaf1f9, 1);
}

void dw_paint_boulder(DwBrush *brush) {
    enum {
        CORNERS = 9
    };
    const double height = dw_brush_pick(brush, 27, 40);
    DwBrushPoint corners[CORNERS];
    for (int i = 0; i < CORNERS; i++) {
        const double angle = 2 * G_PI * (i + dw_brush_pick(brush, -0.25, 0.25)) / CORNERS;
        const double reach = dw_brush_pick(brush, 0.88, 1.1);
        corners[i] = (DwBrushPoint){(66 - height) * reach * cos(angle),
                                    MIN(5, height * (reach * sin(angle) - 0.7))};
        cairo_line_to(brush->cr, corners[i].x, corners[i].y);
    }
    cairo_close_path(brush->cr);
    dw_brush_stone(brush, 0x636f7d);
    for (int i = 0; i < CORNERS; i++)
        cairo_line_to(brush->cr, 0.62 * corners[i].x - 7, 0.55 * corners[i].y - 0.62 * height);
    dw_brush_fill(brush, 0xa9b8ca, 0.42);
    dw_brush_path(brush, "M22 6 25 -6 35 -9 42 -1 40 7Z");
    dw_brush_stone(brush, 0x6d7987);
    dw_brush_weeds(brush, 38, 7);
}

void dw_paint_lantern(DwBrush *brush) {
    dw_brush_block(brush, -13, -9, 26, 12, 0x8b8a84);
    dw_brush_path(brush, "M0 -10 0 -88 M-6 -24 6 -24");
    dw_brush_iron(brush, 5.5);
    dw_brush_pair(brush, "M0 -68 C12 -70 18 -80 11 -82");
    dw_brush_iron(brush, 2.4);
    dw_brush_path(brush, "M-8 -88 -13 -112 13 -112 8 -88Z");
    dw_brush_fill(brush, 0xffc65e, 1);
    dw_brush_blot(brush, 0, -100, 11, 1.2, 0xffffff, 1);
    dw_brush_path(brush, "M-8 -88 -13 -112 13 -112 8 -88Z");
    dw_brush_stroke(brush, DW_IRON, 1, 2.6);
    dw_brush_path(brush, "M-18 -111 -4 -121 0 -130 4 -121 18 -111Z");
    dw_brush_fill(brush, DW_IRON, 1);
    dw_brush_weeds(brush, 18, 4);
}

void dw_paint_well(DwBrush *brush) {
    dw_brush_path(brush, "M-36 -32 -36 -8 C-34 14 34 14 36 -8 L36 -32Z");
    dw_brush_stone(brush, 0x6d7987);
    dw_brush_pair(brush, "M0 -3 C16 -3 32 -8 36 -19 M10 -4 10 -14 M28 -10 28 -21 M19 -6 19 4");
    dw_brush_stroke(brush, DW_INK, 0.5, 1.6);
    dw_brush_oval(brush, 0, -32, 37, 19);
    dw_brush_stone(brush, 0xa3aebd);
    dw_brush_oval(brush, 0, -32, 26, 12);
    dw_brush_fill(brush, 0x03060c, 1);
    dw_brush_pair(brush, "M28 -30 28 -92 34 -92 34 -30Z");
    dw_brush_path(brush, "M-28 -72 28 -72 28 -66 -28 -66Z M-6 -50 6 -50 5 -39 -5 -39Z");
    dw_brush_solid(brush, DW_TIMBER);
    dw_brush_path(brush, "M0 -66 0 -50");
    dw_brush_stroke(brush, 0xb9a988, 1, 1.8);
    dw_brush_path(brush, "M-45 -82 -34 -118 34 -118 45 -82Z");
    dw_brush_stone(brush, 0x4f5d74);
    dw_brush_path(brush, "M-41 -94 41 -94 M-37 -106 37 -106");
    dw_brush_stroke(brush, DW_INK, 0.5, 1.6);
    cairo_translate(brush->cr, 0, 3);
    dw_brush_weeds(brush, 40, 6);
}
