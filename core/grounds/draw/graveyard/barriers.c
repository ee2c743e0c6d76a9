/* Things that run from the middle of a cell to its sides. */
#include "core/grounds/draw/graveyard/props.h"

enum {
    GROUND_LINE = 16, /* south of the cell's middle, so that what rises from it is centred */
    RAILING = 46,
    WALL_HEIGHT = 30,
    WALL_HALF = 16,
    DECK_HALF = 33,
};

static const DwBrushPoint ways[DW_SIDE_COUNT] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
/* From the back to the front; DW_SIDE_COUNT stands for the middle. */
static const DwSide by_depth[] = {DW_NORTH, DW_WEST, DW_EAST, DW_SIDE_COUNT, DW_SOUTH};

static bool joins(const DwBrush *brush, DwSide side) {
    return brush->tile.barriers >> side & 1;
}

static bool is_straight(const DwBrush *brush) {
    return brush->tile.barriers == (1 << DW_EAST | 1 << DW_WEST) ||
           brush->tile.barriers == (1 << DW_SOUTH | 1 << DW_NORTH);
}

/* `up` is where a point one unit above the ground appears: on the page, or in the shadow. */
static void trace_railing(DwBrush *brush, DwBrushPoint way, double length, DwBrushPoint up) {
    cairo_t *cr = brush->cr;
    const int pickets = (int)lround(length / 25);
    for (int picket = 0; picket < pickets; picket++) {
        const double along = length * (picket + 0.5) / pickets;
        cairo_move_to(cr, way.x * along, way.y * along);
        cairo_rel_line_to(cr, up.x * (RAILING + 9), up.y * (RAILING + 9));
        if (way.x != 0)
            dw_circle(cr, way.x * along + up.x * RAILING, way.y * along + up.y * RAILING, 1.2);
    }
    for (int height = 8; height < RAILING; height += 27) {
        cairo_move_to(cr, up.x * height, up.y * height);
        cairo_rel_line_to(cr, way.x * length, way.y * length);
    }
}

static void paint_railing(DwBrush *brush, DwBrushPoint way, double length) {
    trace_railing(brush, way, length, (DwBrushPoint){DW_SHADOW_EAST, DW_SHADOW_SOUTH});
    dw_brush_stroke(brush, DW_INK, DW_SHADOW_DEPTH, 3.6);
    /* Seen exactly end on, a railing would be a bare line. */
    trace_railing(brush, way, length,
                  (DwBrushPoint){way.x != 0 ? 0 : -0.4, way.x != 0 ? -1 : -0.45});
    dw_brush_iron(brush, way.x != 0 ? 4.2 : 3);
}

static void paint_pier(DwBrush *brush, double x, double y, double half, double height) {
    cairo_save(brush->cr);
    cairo_translate(brush->cr, x, y + 6);
    cairo_move_to(brush->cr, -half, 0);
    cairo_rel_line_to(brush->cr, DW_SHADOW_EAST * height, DW_SHADOW_SOUTH * height);
    cairo_rel_line_to(brush->cr, 2 * half, -half);
    cairo_line_to(brush->cr, half, -half);
    dw_brush_fill(brush, DW_INK, DW_SHADOW_DEPTH);
    dw_brush_block(brush, -half, -height, 2 * half, height, 0x737f8e);
    dw_brush_block(brush, -half - 3, -height - 9, 2 * half + 6, 12, 0xa3aebd);
    dw_circle(brush->cr, 0, -height - 12, 0.62 * half);
    dw_brush_solid(brush, 0xb9c4d2);
    cairo_restore(brush->cr);
}

/* Adds the ground under each arm, `half` wide to each side, moved by `shift`. */
static void trace_footing(DwBrush *brush, double half, DwBrushPoint shift) {
    const double west = joins(brush, DW_WEST) ? brush->arm : half;
    const double east = joins(brush, DW_EAST) ? brush->arm : half;
    const double north = joins(brush, DW_NORTH) ? brush->arm : half;
    const double south = joins(brush, DW_SOUTH) ? brush->arm : half;
    cairo_rectangle(brush->cr, shift.x - west, shift.y - half, west + east, 2 * half);
    cairo_rectangle(brush->cr, shift.x - half, shift.y - north, 2 * half, north + south);
}

static void cast_shadow(DwBrush *brush, double half, double height) {
    trace_footing(brush, half, (DwBrushPoint){DW_SHADOW_EAST * height, DW_SHADOW_SOUTH * height});
    dw_brush_fill(brush, DW_INK, DW_SHADOW_DEPTH);
}

void dw_paint_fence(DwBrush *brush) {
    cairo_translate(brush->cr, 0, GROUND_LINE);
    trace_footing(brush, 7, (DwBrushPoint){2, 3});
    dw_brush_fill(brush, DW_INK, 0.7);
    trace_footing(brush, 5.5, (DwBrushPoint){0, 0});
    dw_brush_fill(brush, 0x7f8b99, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(by_depth); i++) {
        if (by_depth[i] == DW_SIDE_COUNT && !is_straight(brush))
            paint_pier(brush, 0, 0, 9, 50);
        else if (joins(brush, by_depth[i]))
            paint_railing(brush, ways[by_depth[i]], brush->arm);
    }
    dw_brush_weeds(brush, joins(brush, DW_EAST) && joins(brush, DW_WEST) ? 46 : 12, 5);
}

/* Stones in courses, over the rectangle. */
static void lay_stones(DwBrush *brush, double x, double y, double width, double height,
                       DwBrushPoint stone, unsigned hex) {
    const int columns = MAX(1, (int)lround(width / stone.x));
    const int rows = MAX(1, (int)lround(height / stone.y));
    cairo_rectangle(brush->cr, x - 1, y - 1, width + 2, height + 2);
    dw_brush_fill(brush, 0x141a22, 1);
    for (int row = 0; row < rows; row++) {
        const double bond = columns > 1 && row % 2 ? 0.5 : 0;
        for (int column = 0; column < columns + bond; column++) {
            const double left = x + MAX(0, column - bond) * width / columns;
            const double right = x + MIN(columns, column + 1 - bond) * width / columns;
            dw_rounded_rectangle(brush->cr, left + 0.7, y + row * height / rows + 0.7,
                                 right - left - 1.4, height / rows - 1.4, 2.5);
            const bool mossy = dw_random_chance(&brush->random, 0.1);
            const double wear = dw_brush_pick(brush, 0.86, 1.08);
            dw_brush_fill(brush, dw_tone(mossy ? hex - 0x0e0412 : hex, wear), 1);
        }
    }
}

static void paint_masonry(DwBrush *brush, double x, double y, double width, double depth,
                          bool faced) {
    if (faced)
        lay_stones(brush, x, y + depth - WALL_HEIGHT, width, WALL_HEIGHT, (DwBrushPoint){18, 10},
                   0x414b58);
    lay_stones(brush, x, y - WALL_HEIGHT, width, depth, (DwBrushPoint){28, 28}, 0x6b7684);
}

void dw_paint_wall(DwBrush *brush) {
    const double arm = brush->arm;
    cairo_translate(brush->cr, 0, GROUND_LINE);
    cast_shadow(brush, WALL_HALF, WALL_HEIGHT);
    if (joins(brush, DW_NORTH))
        paint_masonry(brush, -WALL_HALF, -arm, 2 * WALL_HALF, arm, false);
    if (joins(brush, DW_WEST))
        paint_masonry(brush, -arm, -WALL_HALF + 4, arm, 2 * WALL_HALF - 8, true);
    if (joins(brush, DW_EAST))
        paint_masonry(brush, 0, -WALL_HALF + 4, arm, 2 * WALL_HALF - 8, true);
    if (!is_straight(brush))
        paint_pier(brush, 0, 8, WALL_HALF + 1, 56);
    if (joins(brush, DW_SOUTH)) {
        const double from = is_straight(brush) ? 0 : 20;
        paint_masonry(brush, -WALL_HALF, from, 2 * WALL_HALF, arm - from, true);
    }
    for (int ivy = 0; brush->look == 3 && ivy < 4; ivy++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 16, 16);
        dw_brush_foliage(brush, at.x, at.y - 8, 10, 0x5b8562);
    }
    cairo_translate(brush->cr, 0, WALL_HALF - 4);
    if (!joins(brush, DW_SOUTH))
        dw_brush_weeds(brush, is_straight(brush) ? 48 : 18, 6);
}

void dw_paint_hedge(DwBrush *brush) {
    cairo_translate(brush->cr, 0, GROUND_LINE);
    cast_shadow(brush, 20, 30);
    for (int upper = 0; upper < 2; upper++) {
        for (gsize i = 0; i < G_N_ELEMENTS(by_depth); i++) {
            const DwSide side = by_depth[i];
            const int count = joins(brush, side) ? (int)(brush->arm / 16) : side == DW_SIDE_COUNT;
            const DwBrushPoint way = side == DW_SIDE_COUNT ? (DwBrushPoint){0} : ways[side];
            for (int clump = 0; clump < count; clump++) {
                const double along = 15.0 * (side == DW_NORTH ? count - clump : clump + 1);
                dw_brush_foliage(brush, way.x * along, way.y * along - 2 - 20 * upper, 21,
                                 upper ? 0x578268 : 0x335244);
            }
        }
    }
}

void dw_paint_gate(DwBrush *brush) {
    cairo_t *cr = brush->cr;
    cairo_translate(cr, 0, GROUND_LINE);
    if (joins(brush, DW_NORTH)) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_save(cr);
            cairo_translate(cr, 0, 46 * side);
            paint_railing(brush, (DwBrushPoint){1, -0.2 * side}, 48);
            paint_pier(brush, 0, 0, 12, side < 0 ? 56 : 40);
            cairo_restore(cr);
        }
        return;
    }
    for (int side = -1; side <= 1; side += 2) {
        cairo_save(cr);
        cairo_translate(cr, 38 * side, 0);
        paint_railing(brush, (DwBrushPoint){-0.5 * side, -0.75}, 34);
        cairo_restore(cr);
    }
    dw_brush_pair(brush, "M44 -64 C40 -92 14 -92 0 -106 M40 -58 C32 -80 12 -82 0 -90 M0 -90 0 -120 "
                         "M0 -113 6 -113 M18 -80 22 -91 M31 -70 37 -80");
    dw_brush_iron(brush, 3.2);
    for (int side = -1; side <= 1; side += 2)
        paint_pier(brush, 46 * side, 0, 11, 62);
}

void dw_paint_bridge(DwBrush *brush) {
    cairo_t *cr = brush->cr;
    const int end = brush->tile.variant - 2;
    const bool eastward = brush->tile.paths >> DW_EAST & 1;
    const double from = end == DW_EAST || end == DW_SOUTH ? -33.3 : -50;
    const double to = end == DW_WEST || end == DW_NORTH ? 33.3 : 50;
    if (!eastward)
        cairo_transform(cr, &(cairo_matrix_t){0, 1, 1, 0, 0, 0});
    cairo_rectangle(cr, from, -DECK_HALF + 2, to - from, 2 * DECK_HALF + 12);
    dw_brush_fill(brush, DW_INK, 0.6);
    for (int plank = 0; from + 16.67 * plank < to - 1; plank++) {
        const double slip = dw_brush_pick(brush, -3, 3);
        cairo_rectangle(cr, from + 16.67 * plank + 1.2, slip - DECK_HALF, 14.3, 2 * DECK_HALF);
        dw_brush_solid(brush, dw_tone(0x74685b, dw_brush_pick(brush, 0.8, 1.1)));
    }
    for (int side = -1; side <= 1; side += 2) {
        cairo_rectangle(cr, from, side * DECK_HALF - 5, to - from, 5);
        dw_brush_solid(brush, 0x9c8b76);
        cairo_rectangle(cr, -5, side * DECK_HALF - 8, 10, 11);
        dw_brush_solid(brush, 0xb3a48e);
    }
}
