/* The monster and the apparition. A figure's units have x = 0 on its spine and y = 0 at its eyes.
 */
#include "core/base/memory.h"
#include "core/play/art/art.h"
#include "core/play/art/clay.h"

static const unsigned SKIN = 0xcfcdbd;
static const unsigned HAIR = 0x0b0a0a;

static void model_head(DwClay *clay, double gape) {
    const double chin = 31 + 24 * gape;
    dw_clay_limb(clay, (DwBall){0, -11, 0, 19.5}, (DwBall){0, 6, 2, 16});
    dw_clay_limb(clay, (DwBall){0, 8, 4, 14}, (DwBall){2 * gape, chin, 8, 7.5});
    for (int side = -1; side <= 1; side += 2) {
        const DwBall brow[] = {{2.5, -4.5, 17, 3}, {9, -8.5, 15, 3.2}, {15.5, -5, 9, 2.8}};
        const DwBall cheek[] = {{16, 4, 7, 3}, {10.5, 9.5, 13, 3.6}};
        const DwBall jaw[] = {{14, 10, 3, 3}, {11, chin - 9, 6, 3}, {3, chin + 3, 10, 3.5}};
        dw_clay_chain(clay, brow, DW_COUNT(brow), side);
        dw_clay_chain(clay, cheek, DW_COUNT(cheek), side);
        dw_clay_chain(clay, jaw, DW_COUNT(jaw), side);
        dw_clay_dent(clay, side * 8.3, 0.5, 8, 8.2 + 0.9 * side + gape, 9, 2.6);
        dw_clay_dent(clay, side * 12, 19 + 6 * gape, 5.5, 10 + 6 * gape, 4, 0.6);
        dw_clay_dent(clay, side * 17, -11, 5, 8, 2, 0.3);
        dw_clay_dent(clay, side * 1.7, 11.5, 2.2, 4.6, 3, 1.8);
    }
    dw_clay_dent(clay, gape, 24 + 12 * gape, 11.5, 5 + 18 * gape, 7, 4.5);
}

static void paint_teeth(DwBitmap *bitmap, double gape) {
    for (int jaw = -1; jaw <= 1; jaw += 2) {
        for (int tooth = -4; tooth <= 4; tooth++) {
            const double x = gape + tooth * 1.75 + dw_bitmap_pick(bitmap, -0.3, 0.3);
            const double y =
                24 + 12 * gape - jaw * (3.4 + 13 * gape) * sqrt(1 - tooth * tooth / 24.0);
            const double length = dw_bitmap_pick(bitmap, 1.6, 3.6 + 3.5 * gape);
            cairo_move_to(bitmap->cr, x - 0.8, y);
            cairo_curve_to(bitmap->cr, x - 0.5, y + jaw * length * 1.3, x + 0.1,
                           y + jaw * length * 1.3, x + 0.8, y);
            dw_bitmap_ink(bitmap, 0xcbbf98, dw_bitmap_pick(bitmap, 0.65, 1) - 0.07 * abs(tooth), 1);
            cairo_fill(bitmap->cr);
        }
    }
}

static void paint_hair(DwBitmap *bitmap, int strands, double parting) {
    for (int strand = 0; strand < strands; strand++) {
        const double side = strand % 2 ? 1 : -1;
        const double spread = side * dw_bitmap_pick(bitmap, parting, 25);
        const double length = dw_bitmap_pick(bitmap, 20, 95);
        const double drift = dw_bitmap_pick(bitmap, -6, 6);
        cairo_move_to(bitmap->cr, 0.2 * spread, -30);
        cairo_curve_to(bitmap->cr, 1.25 * spread, -31, 1.05 * spread, 0, spread + drift, length);
        cairo_set_line_width(bitmap->cr, dw_bitmap_pick(bitmap, 0.2, 0.9));
        dw_bitmap_ink(bitmap, HAIR, strand % 7 ? 1 : 5, 0.85);
        cairo_stroke(bitmap->cr);
    }
}

static void enter_units(DwBitmap *bitmap, double x, double y, double scale) {
    cairo_save(bitmap->cr);
    cairo_translate(bitmap->cr, x, y);
    cairo_scale(bitmap->cr, scale, scale);
}

void dw_art_paint_head(DwBitmap *bitmap, double x, double y, double scale, double gape) {
    DwClay clay = dw_clay_new(bitmap, scale, x, y);
    model_head(&clay, gape);
    dw_clay_fire(&clay, bitmap, SKIN, 1);
    enter_units(bitmap, x, y, scale);
    cairo_set_operator(bitmap->cr, CAIRO_OPERATOR_ATOP);
    for (int streak = 0; streak < 12; streak++) {
        const double across = (streak % 2 ? 1 : -1) * dw_bitmap_pick(bitmap, 5.5, 11.5);
        dw_bitmap_ink(bitmap, 0x1c0605, 1, 0.5);
        dw_bitmap_wander(bitmap, across, 4, G_PI_2, dw_bitmap_pick(bitmap, 6, 22), 0.25, 0.6);
    }
    dw_bitmap_blot(bitmap, gape, 30 + 22 * gape, 10, 9, 0x3a0605, 0.7);
    cairo_set_operator(bitmap->cr, CAIRO_OPERATOR_OVER);
    paint_teeth(bitmap, gape);
    for (int side = -1; side <= 1; side += 2)
        dw_bitmap_blot(bitmap, side * 8.3, 0.5, 1.3, 1.3, 0xffffff, 1);
    paint_hair(bitmap, 70, 17);
    cairo_restore(bitmap->cr);
}

static void model_hand(DwClay *clay, DwBall wrist, double angle, double size, double side) {
    for (int finger = -2; finger <= 2; finger++) {
        DwBall joints[5] = {wrist};
        for (int joint = 1; joint < DW_COUNT(joints); joint++) {
            const double heading = angle + finger * size * (0.24 - 0.035 * joint) + 0.1 * joint;
            const double length = size * (14.5 - joint - 1.3 * abs(finger));
            const DwBall *last = &joints[joint - 1];
            joints[joint] =
                (DwBall){last->x + cos(heading) * length, last->y + sin(heading) * length, wrist.z,
                         size * (joint == 4 ? 0.4 : 2.7 - 0.45 * joint)};
        }
        dw_clay_chain(clay, joints, DW_COUNT(joints), side);
    }
}

static void model_limbs(DwClay *clay, double side, bool reaching) {
    const double lift = side > 0 ? 14 : 0;
    const DwBall leg[] = {{15, 182, 0, 13},       {19, 262 - lift, 4, 7}, {19, 272 - lift, 6, 8.5},
                          {20, 292 - lift, 2, 7}, {17, 352 - lift, 0, 4}, {21, 366 - lift, 6, 6.5}};
    dw_clay_chain(clay, leg, DW_COUNT(leg), side);
    const DwBall hanging[] = {{40, 32 + 4 * side, 4, 9.5}, {47, 62, 4, 6.5},
                              {55, 116, 2, 4.5},           {56, 124, 3, 6.5},
                              {55, 146, 6, 5.5},           {53, 212 + lift, 12, 3.2}};
    const DwBall raised[] = {{40, 30, 4, 9.5}, {52, 58, 8, 7},   {70, 104, 16, 5.5},
                             {72, 112, 22, 8}, {70, 100, 30, 7}, {64, 62 - lift, 50, 5.5}};
    const DwBall *arm = reaching ? raised : hanging;
    dw_clay_chain(clay, arm, DW_COUNT(hanging), side);
    model_hand(clay, arm[DW_COUNT(hanging) - 1], reaching ? -1.75 : 1.42, reaching ? 1.55 : 1.15,
               side);
}

static void model_trunk(DwClay *clay, bool from_behind) {
    const DwBall trunk[] = {{0, 10, -6, 8},  {0, 40, -4, 10},  {0, 66, -10, 29},
                            {0, 98, -8, 25}, {0, 146, -4, 12}, {0, 178, -6, 22}};
    dw_clay_chain(clay, trunk, DW_COUNT(trunk), 1);
    for (int side = -1; side <= 1; side += 2) {
        const DwBall shoulder[] = {{6, 42, -2, 12}, {38, 33 + 4 * side, 0, 9}};
        const DwBall collar[] = {{3, 52, 15, 2.6}, {20, 44, 12, 2.8}, {39, 31 + 4 * side, 11, 3}};
        const DwBall blade[] = {{27, 44, 8, 7}, {13, 56, 15, 6}, {17, 82, 14, 3.5}};
        dw_clay_chain(clay, shoulder, DW_COUNT(shoulder), side);
        for (int rib = 0; rib < 7; rib++) {
            const double y = 60 + 8.2 * rib;
            const double reach = 28.5 - 0.2 * rib * rib;
            const DwBall bone[] = {{3 + 0.2 * rib * rib, y, 17.5 - 0.4 * rib, 2.1},
                                   {0.62 * reach, y + 6, 13.2 - 0.4 * rib, 2.4},
                                   {reach, y + 3, -1, 2.2}};
            dw_clay_chain(clay, bone, DW_COUNT(bone), side);
        }
        dw_clay_chain(clay, from_behind ? blade : collar, DW_COUNT(collar), side);
    }
    for (int bone = 0; from_behind && bone < 17; bone++) {
        const DwBall knob = {2 * sin(bone / 3.0), 44 + 7.5 * bone, 18 - 0.75 * MAX(0, bone - 6),
                             3.4};
        dw_clay_limb(clay, knob, knob);
    }
    if (!from_behind)
        dw_clay_dent(clay, 0, 132, 17, 27, 9, 0.75);
}

static void paint_rags(DwBitmap *bitmap) {
    for (int strip = 0; strip < 90; strip++) {
        const double x = dw_bitmap_pick(bitmap, -1, 1);
        const double top = 160 + 6 * x + dw_bitmap_pick(bitmap, -4, 6);
        const double end = dw_bitmap_pick(bitmap, 225, 335);
        cairo_move_to(bitmap->cr, 17 * x - 3, top);
        cairo_curve_to(bitmap->cr, 31 * x - 6, 190, 33 * x - 4, 230, 35 * x, end);
        cairo_curve_to(bitmap->cr, 33 * x + 3, 230, 31 * x + 4, 190, 17 * x + 3, top);
        dw_bitmap_ink(bitmap, 0x443b31, dw_bitmap_pick(bitmap, 0.25, 1.1) * (1 - 0.5 * x * x), 0.9);
        cairo_fill(bitmap->cr);
    }
}

cairo_surface_t *dw_art_monster(DwFigure pose) {
    DwBitmap bitmap = dw_bitmap_new(2 * DW_TEXELS, 4 * DW_TEXELS, 13);
    const double scale = 2.36;
    const double middle = bitmap.width / 2.0;
    const double eyes = DW_MONSTER_EYES_DOWN * bitmap.height;
    const bool from_behind = pose == DW_FIGURE_MONSTER_BACK;
    dw_bitmap_blot(&bitmap, middle, bitmap.height - 22, 150, 22, 0, 0.75);
    DwClay clay = dw_clay_new(&bitmap, scale, middle, eyes);
    model_trunk(&clay, from_behind);
    for (int side = -1; side <= 1; side += 2)
        model_limbs(&clay, side, pose == DW_FIGURE_MONSTER_HUNTING);
    if (from_behind)
        dw_clay_limb(&clay, (DwBall){0, -11, 0, 19.5}, (DwBall){0, 8, 0, 14});
    dw_clay_fire(&clay, &bitmap, SKIN, 1);
    enter_units(&bitmap, middle, eyes, scale);
    paint_rags(&bitmap);
    if (from_behind)
        paint_hair(&bitmap, 200, 0);
    cairo_set_operator(bitmap.cr, CAIRO_OPERATOR_ATOP);
    dw_bitmap_blot(&bitmap, 0, 32, 34, 46, 0, from_behind ? 0.3 : 0.85);
    dw_bitmap_blot(&bitmap, 0, 370, 90, 130, 0x0a0705, 0.8);
    for (int side = -1; side <= 1; side += 2)
        dw_bitmap_blot(&bitmap, side * 60, pose == DW_FIGURE_MONSTER_HUNTING ? -14 : 268, 46, 48,
                       0x2a0403, 0.85);
    cairo_restore(bitmap.cr);
    if (!from_behind)
        dw_art_paint_head(&bitmap, middle, eyes, scale,
                          pose == DW_FIGURE_MONSTER_HUNTING ? 1 : 0.12);
    return dw_bitmap_finish(&bitmap);
}

cairo_surface_t *dw_art_apparition(void) {
    DwBitmap bitmap = dw_bitmap_new(2 * DW_TEXELS, 2 * DW_TEXELS, 17);
    const double scale = 3.3;
    const double middle = bitmap.width / 2.0;
    const double eyes = 150;
    enter_units(&bitmap, middle, eyes, scale);
    dw_bitmap_blot(&bitmap, 0, 25, 62, 70, 0x020305, 0.95);
    for (int wisp = 0; wisp < 150; wisp++) {
        const double across = dw_bitmap_pick(&bitmap, -1, 1);
        dw_bitmap_ink(&bitmap, 0xa9bccb, 1, 0.07);
        dw_bitmap_wander(&bitmap, 21 * across, -30 + 22 * across * across, G_PI_2 - 0.42 * across,
                         dw_bitmap_pick(&bitmap, 60, 128), 0.22, 2.2);
    }
    cairo_restore(bitmap.cr);
    dw_art_paint_head(&bitmap, middle, eyes, scale, 1.25);
    return dw_bitmap_finish(&bitmap);
}
