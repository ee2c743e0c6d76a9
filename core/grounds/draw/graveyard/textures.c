#include "core/grounds/draw/graveyard/textures.h"

#include "core/base/memory.h"

/* Each painter keeps east and south of the origin, and may run over the square's other sides. */

static DwBrushPoint pick_spot(DwBrush *brush, int cells) {
    const double x = dw_brush_pick(brush, 0, 100 * cells);
    return (DwBrushPoint){x + 30, dw_brush_pick(brush, 0, 100 * cells) + 30};
}

static void paint_grass(DwBrush *brush, int cells) {
    static const unsigned blades[] = {0x213537, 0x283e3c, 0x375046, 0x435d55};
    for (int coat = 0; coat < DW_COUNT(blades); coat++) {
        for (int tuft = 0; tuft < (11 - 2 * coat) * cells * cells; tuft++) {
            const DwBrushPoint at = pick_spot(brush, cells);
            const double height = dw_brush_pick(brush, 7, 14);
            for (int blade = -1; blade <= 1; blade++)
                dw_brush_blade(brush, at.x + 3.5 * blade, at.y, 3 * blade + 2,
                               height - 2 * abs(blade), 2.8);
            dw_brush_fill(brush, blades[coat], 0.85);
        }
    }
}

static void trace_stone(DwBrush *brush, DwBrushPoint at, DwBrushPoint half, double roughness) {
    static const DwBrushPoint corners[] = {{-1, -0.6}, {-0.6, -1}, {0.6, -1}, {1, -0.6},
                                           {1, 0.6},   {0.6, 1},   {-0.6, 1}, {-1, 0.6}};
    for (int i = 0; i < DW_COUNT(corners); i++) {
        const DwBrushPoint off = dw_brush_scatter(brush, roughness, roughness);
        cairo_line_to(brush->cr, at.x + half.x * corners[i].x + off.x,
                      at.y + half.y * corners[i].y + off.y);
    }
    cairo_close_path(brush->cr);
}

static void paint_cobbles(DwBrush *brush, int cells) {
    const int across = 5 * cells;
    for (int stone = 0; stone < across * 6 * cells; stone++) {
        const int row = stone / across;
        const DwBrushPoint off = dw_brush_scatter(brush, 2.5, 1.6);
        const DwBrushPoint at = {20 * (stone % across + 1) + 10 * (row % 2) + off.x,
                                 100.0 / 6 * (row + 1) + off.y};
        const double size = dw_random_chance(&brush->random, 0.2) ? 0.5 : 1;
        trace_stone(brush, at, (DwBrushPoint){8.4 * size, 6.6 * size}, 1.5);
        dw_set_colour(brush->cr, dw_colour_from_hex(0x24252b), 0.5);
        cairo_set_line_width(brush->cr, 2);
        cairo_stroke_preserve(brush->cr);
        dw_brush_fill(brush, dw_tone(0x747777, dw_brush_pick(brush, 0.8, 1.12)), 1);
    }
}

static void paint_flags(DwBrush *brush, int cells) {
    for (int flag = 0; flag < 4 * cells * cells; flag++) {
        const int row = flag / (2 * cells);
        const double x = 50 * (flag % (2 * cells)) + 25 * (row % 2);
        dw_rounded_rectangle(brush->cr, x + 2, 50 * row + 2, 46, 46, 4);
        dw_brush_fill(brush, dw_tone(0x5f686f, dw_brush_pick(brush, 0.86, 1.1)), 1);
        const DwBrushPoint stain = dw_brush_scatter(brush, 9, 9);
        dw_brush_blot(brush, x + 25 + stain.x, 50 * row + 25 + stain.y, 16, 0.8,
                      flag % 3 ? DW_STONE : DW_MOSS, 0.4);
        if (!dw_random_chance(&brush->random, 0.25))
            continue;
        cairo_move_to(brush->cr, x + 25 + stain.x, 50 * row + 2);
        for (int bend = 0; bend < 4; bend++)
            cairo_rel_line_to(brush->cr, dw_brush_pick(brush, -5, 5), 8);
        dw_brush_stroke(brush, DW_INK, 0.5, 1.4);
    }
}

static void paint_water(DwBrush *brush, int cells) {
    for (int ripple = 0; ripple < 9 * cells * cells; ripple++) {
        const DwBrushPoint at = pick_spot(brush, cells);
        const double reach = dw_brush_pick(brush, 6, 24);
        cairo_move_to(brush->cr, at.x - reach, at.y);
        cairo_rel_curve_to(brush->cr, 0.7 * reach, -3, 1.3 * reach, 1, 2 * reach, -1);
        cairo_rel_curve_to(brush->cr, -0.7 * reach, 4, -1.3 * reach, 0.5, -2 * reach, 1);
        dw_brush_fill(brush, ripple % 3 ? 0x9dbfdc : 0x0a1624, dw_brush_pick(brush, 0.08, 0.42));
    }
}

void dw_paint_ground(DwBrush *brush, DwGround ground, int cells) {
    static const struct {
        unsigned colour;
        void (*paint)(DwBrush *brush, int cells);
    } grounds[DW_GROUND_COUNT] = {
        [DW_GROUND_GRASS] = {0x2e4541, paint_grass},
        [DW_GROUND_COBBLES] = {0x4d4c4c, paint_cobbles},
        [DW_GROUND_FLAGS] = {0x2f3a38, paint_flags},
        [DW_GROUND_WATER] = {0x21384c, paint_water},
    };
    dw_set_colour(brush->cr, dw_colour_from_hex(grounds[ground].colour), 1);
    cairo_paint(brush->cr);
    /* What runs over one side comes in at the other. */
    for (int copy = 0; copy < 4; copy++) {
        DwBrush same = *brush;
        cairo_save(brush->cr);
        cairo_translate(brush->cr, copy & 1 ? -100 * cells : 0, copy & 2 ? -100 * cells : 0);
        grounds[ground].paint(&same, cells);
        cairo_restore(brush->cr);
    }
}
