#include "core/base/memory.h"
#include "core/grounds/draw/graveyard/props.h"

enum {
    BARK = 0x1b181d,
    MAX_LIMBS = 400,
    LIMB_PIECES = 4,
};

void dw_paint_tuft(DwBrush *brush) {
    if (brush->look == 0) {
        for (int pebble = 0; pebble < 3; pebble++) {
            const DwBrushPoint at = dw_brush_scatter(brush, 12, 8);
            dw_brush_oval(brush, at.x, at.y, 5 - pebble, 3.6 - 0.7 * pebble);
            dw_brush_solid(brush, 0x667380);
        }
        return;
    }
    dw_brush_blot(brush, 4, 4, 18, 0.45, DW_INK, 0.3);
    for (int lit = 0; lit < 2; lit++) {
        for (int blade = -3; blade <= 3; blade++) {
            const double lean = 4 * blade + dw_brush_pick(brush, -3, 3);
            dw_brush_blade(brush, 2.2 * blade - 1.5 * lit, 3, lean, dw_brush_pick(brush, 9, 23), 3);
        }
        dw_brush_fill(brush, lit ? (brush->look % 4 ? 0x4d6d5b : 0x6f7d62) : 0x182a28, 0.85);
    }
}

void dw_paint_flowers(DwBrush *brush) {
    static const unsigned petals[] = {0xdfe3f0, 0xa493d6, 0xb5434f};
    for (int flower = 0; flower < 9; flower++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 36, 32);
        for (int leaf = -1; leaf <= 1; leaf++)
            dw_brush_blade(brush, at.x, at.y + 12, 8 * leaf, leaf ? 8 : 13, 3);
        dw_brush_fill(brush, 0x16292a, 1);
        const double size = dw_brush_pick(brush, 1.7, 2.7);
        for (int petal = 0; petal < 5; petal++)
            dw_circle(brush->cr, at.x + 1.2 * size * cos(0.4 * G_PI * petal + flower),
                      at.y + size * sin(0.4 * G_PI * petal + flower), size);
        dw_brush_fill(brush, dw_tone(petals[brush->look % 3], dw_brush_pick(brush, 0.7, 1)), 1);
        dw_circle(brush->cr, at.x, at.y, 1.3);
        dw_brush_fill(brush, 0xd9c070, 1);
    }
}

void dw_paint_leaves(DwBrush *brush) {
    static const unsigned colours[] = {0x2d2422, 0x523a2e, 0x684933, 0x786848};
    dw_brush_blot(brush, 0, 0, 62, 0.9, 0x35281e, 0.6);
    for (int leaf = 0; leaf < 44; leaf++) {
        const double reach = dw_brush_pick(brush, 30, 62);
        const DwBrushPoint at = dw_brush_scatter(brush, reach, 0.9 * reach);
        cairo_save(brush->cr);
        cairo_translate(brush->cr, at.x, at.y);
        cairo_rotate(brush->cr, dw_brush_pick(brush, 0, G_PI));
        dw_brush_path(brush, "M-6 0 -2 -3.2 2 -2.8 6.5 0 2 2.8 -2 3.2Z");
        cairo_restore(brush->cr);
        if (leaf % 11 == 10)
            dw_brush_fill(brush, colours[leaf / 11], 0.92);
    }
}

void dw_paint_lilies(DwBrush *brush) {
    for (int pad = 0; pad < 3; pad++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 24, 20);
        const double notch = dw_brush_pick(brush, 0, 2 * G_PI);
        cairo_save(brush->cr);
        cairo_translate(brush->cr, at.x, at.y);
        cairo_scale(brush->cr, 1, 0.7);
        cairo_move_to(brush->cr, 0, 0);
        cairo_arc(brush->cr, 0, 0, 12 - 2 * pad, notch, notch + 5.6);
        cairo_restore(brush->cr);
        dw_brush_solid(brush, 0x4a705c);
    }
    if (brush->look % 2)
        return;
    for (int petal = -2; petal <= 2; petal++)
        dw_brush_blade(brush, 0, 0, 3.5 * petal, 9 - abs(petal), 5);
    dw_brush_fill(brush, 0xe8e4f0, 1);
}

void dw_paint_reeds(DwBrush *brush) {
    static const unsigned colours[] = {0x1a2b29, 0x354a40, 0x586c5c, 0x8b9884};
    for (int coat = 0; coat < DW_COUNT(colours); coat++) {
        for (int blade = 0; blade < 34 - 7 * coat; blade++) {
            const DwBrushPoint at = dw_brush_scatter(brush, 50, 40);
            const double lean = 0.25 * at.x + dw_brush_pick(brush, -9, 15);
            dw_brush_blade(brush, at.x, at.y - 14, lean, dw_brush_pick(brush, 28, 54),
                           5 - 0.7 * coat);
        }
        dw_brush_fill(brush, colours[coat], 1);
    }
    for (int rush = 0; rush < 3; rush++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 34, 14);
        dw_brush_blade(brush, at.x, at.y - 14, 0, 62, 2.6);
        dw_brush_fill(brush, colours[2], 1);
        dw_brush_oval(brush, at.x, at.y - 62, 2.4, 7);
        dw_brush_solid(brush, 0x7a5a40);
    }
}

void dw_paint_thicket(DwBrush *brush) {
    static const unsigned greens[] = {0x567a60, 0x507868, 0x5d7a5f};
    static const DwBrushPoint clumps[] = {{-18, -56}, {18, -54}, {-34, -30}, {34, -30},
                                          {0, -36},   {-19, -8}, {20, -8}};
    for (int clump = 0; clump < DW_COUNT(clumps); clump++) {
        const DwBrushPoint off = dw_brush_scatter(brush, 8, 7);
        dw_brush_foliage(brush, clumps[clump].x + off.x, clumps[clump].y + off.y,
                         dw_brush_pick(brush, 23, 31),
                         dw_tone(greens[brush->look % 3], 1.05 - 0.03 * clump));
    }
}

static void paint_briar(DwBrush *brush) {
    const DwBrushPoint root = dw_brush_scatter(brush, 30, 22);
    const double radius = dw_brush_pick(brush, 13, 25);
    const double first = dw_brush_pick(brush, 2, 3.4);
    for (int piece = 0; piece < 12; piece++) {
        const double angle = first + 0.42 * piece;
        const double reach = radius * (1 - 0.025 * piece);
        const DwBrushPoint at = {root.x + reach * cos(angle), root.y - 26 + reach * sin(angle)};
        cairo_line_to(brush->cr, at.x, at.y);
        if (piece % 2) {
            cairo_rel_line_to(brush->cr, 4.5 * cos(angle + 0.4), 4.5 * sin(angle + 0.4));
            cairo_move_to(brush->cr, at.x, at.y);
        }
    }
    dw_set_colour(brush->cr, dw_colour_from_hex(DW_INK), 0.9);
    cairo_set_line_width(brush->cr, 4.6);
    cairo_stroke_preserve(brush->cr);
    dw_brush_stroke(brush, dw_tone(0x7a6470, dw_brush_pick(brush, 0.6, 1.15)), 1, 2);
}

void dw_paint_brambles(DwBrush *brush) {
    for (int clump = 0; clump < 4; clump++)
        dw_brush_foliage(brush, clump % 2 ? 19 : -19, clump < 2 ? -38 : -12, 24, 0x424450);
    for (int briar = 0; briar < 10; briar++)
        paint_briar(brush);
    for (int berry = 0; berry < 7; berry++) {
        const DwBrushPoint at = dw_brush_scatter(brush, 38, 28);
        dw_circle(brush->cr, at.x, at.y - 26, 2.4);
    }
    dw_brush_fill(brush, 0xc23a48, 1);
}

/* Boughs from the top down would hide their tips, so they are painted from the ground up. */
void dw_paint_yew(DwBrush *brush) {
    const double height = dw_brush_pick(brush, 120, 158);
    const double girth = dw_brush_pick(brush, 46, 60);
    const unsigned green =
        dw_tone(brush->look % 3 ? 0x47766f : 0x4d7560, dw_brush_pick(brush, 0.8, 1.05));
    dw_brush_path(brush, "M-12 4 -6 -8 -6 -30 6 -30 6 -8 13 4Z");
    dw_brush_solid(brush, 0x33282a);
    for (int tier = 0; tier < 6; tier++) {
        const double up = tier / 5.0;
        const double y = -26 - (height - 44) * up;
        const double reach = girth * (1 - pow(up, 1.25)) * 0.68;
        const int count = 4 - (tier + 1) * 3 / 6;
        for (int bough = 0; bough < count; bough++) {
            const double across = count > 1 ? 1 - 2.0 * bough / (count - 1) : 0;
            const DwBrushPoint off = dw_brush_scatter(brush, 4, 4);
            dw_brush_foliage(brush, reach * across + off.x, y - 7 * across * across + off.y,
                             24 - 9 * up, dw_tone(green, 0.72 + 0.3 * up - 0.2 * across));
        }
    }
}

typedef struct {
    double x, y, angle, length, width;
} Limb;

/* Adds a limb's outline, and returns its far end. */
static Limb grow_limb(DwBrush *brush, Limb limb) {
    DwBrushPoint left[LIMB_PIECES + 1];
    DwBrushPoint right[LIMB_PIECES + 1];
    for (int piece = 0; piece <= LIMB_PIECES; piece++) {
        if (piece > 0) {
            limb.angle =
                0.975 * limb.angle + dw_brush_pick(brush, -0.5, 0.5) * MIN(1.1, 13 / limb.width);
            limb.x += sin(limb.angle) * limb.length / LIMB_PIECES;
            limb.y -= cos(limb.angle) * limb.length / LIMB_PIECES;
            limb.width *= 0.9;
        }
        const DwBrushPoint half = {cos(limb.angle) * limb.width / 2,
                                   sin(limb.angle) * limb.width / 2};
        left[piece] = (DwBrushPoint){limb.x - half.x, limb.y - half.y};
        right[piece] = (DwBrushPoint){limb.x + half.x, limb.y + half.y};
    }
    cairo_new_sub_path(brush->cr);
    for (int piece = 0; piece <= LIMB_PIECES; piece++)
        cairo_line_to(brush->cr, left[piece].x, left[piece].y);
    for (int piece = LIMB_PIECES; piece >= 0; piece--)
        cairo_line_to(brush->cr, right[piece].x, right[piece].y);
    cairo_close_path(brush->cr);
    if (limb.width > 4)
        dw_circle(brush->cr, limb.x, limb.y, limb.width / 2);
    return limb;
}

/* Each limb goes on as a thinner one and puts out a side shoot, to alternate sides. */
static void trace_tree(DwBrush *brush) {
    Limb limbs[MAX_LIMBS] = {{0, -8, dw_brush_pick(brush, -0.3, 0.3), 44, 24}};
    dw_brush_path(brush, "M-30 6 C-16 0 -12 -6 -11 -16 L11 -16 C12 -6 18 0 32 4 L12 3 5 10 -3 2Z");
    for (int next = 0, count = 1; next < count; next++) {
        const Limb end = grow_limb(brush, limbs[next]);
        const double side = (next + brush->look) % 2 ? 1 : -1;
        for (int fork = 0; end.width > 1.3 && fork < 2 + (next == 0) && count < MAX_LIMBS; fork++) {
            Limb *child = &limbs[count++];
            *child = end;
            child->angle +=
                fork == 0 ? -0.25 * side : (3 - 2 * fork) * side * dw_brush_pick(brush, 0.7, 1.25);
            child->length *= dw_brush_pick(brush, 0.68, 0.9);
            child->width *= fork == 0 ? 0.86 : 0.6;
        }
    }
}

void dw_paint_dead_tree(DwBrush *brush) {
    trace_tree(brush);
    cairo_path_t *tree = cairo_copy_path(brush->cr);
    cairo_new_path(brush->cr);
    static const struct {
        double shift;
        unsigned hex;
    } coats[] = {{2, DW_INK}, {-1.2, 0xb0bccb}, {0.5, 0x55535e}};
    for (int coat = 0; coat < DW_COUNT(coats); coat++) {
        cairo_save(brush->cr);
        cairo_translate(brush->cr, coats[coat].shift, 0.7 * coats[coat].shift);
        cairo_append_path(brush->cr, tree);
        dw_brush_fill(brush, coats[coat].hex, 1);
        cairo_restore(brush->cr);
    }
    cairo_save(brush->cr);
    cairo_append_path(brush->cr, tree);
    cairo_clip(brush->cr);
    cairo_translate(brush->cr, 7, 3);
    cairo_append_path(brush->cr, tree);
    dw_brush_fill(brush, BARK, 0.85);
    cairo_restore(brush->cr);
    cairo_path_destroy(tree);
    dw_brush_weeds(brush, 26, 5);
}
