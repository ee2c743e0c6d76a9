/* The figures that are not alive. */
#include "core/base/memory.h"
#include "core/play/art/art.h"
#include "core/play/art/clay.h"

static cairo_surface_t *paint_shroud(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 1);
    dw_bitmap_blot(&bitmap, 128, 494, 126, 18, 0, 0.8);
    DwClay clay = dw_clay_new(&bitmap, 1, 128, 0);
    const DwBall body[] = {{9, 52, 10, 33}, {4, 100, 4, 32}, {0, 160, -20, 62}, {0, 425, -30, 70}};
    dw_clay_chain(&clay, body, DW_COUNT(body), 1);
    for (int fold = 0; fold < 22; fold++) {
        const double across = sin((fold - 10.5) / 7.2) + dw_bitmap_pick(&bitmap, -0.12, 0.12);
        const double front = 40 * sqrt(MAX(0, 1 - across * across));
        const double hem = dw_bitmap_pick(&bitmap, 478, 494);
        const DwBall drape[] = {
            {8 + 25 * across, 66, front - 3, 2},
            {57 * across, 140, front - 6, 5},
            {84 * across + dw_bitmap_pick(&bitmap, -12, 12), hem, front - 4 + 5 * (fold % 2), 9}};
        dw_clay_chain(&clay, drape, DW_COUNT(drape), 1);
    }
    for (int side = -1; side <= 1; side += 2)
        dw_clay_dent(&clay, 9 + 12 * side, 54, 11, 12, 4, 0.22);
    dw_clay_fire(&clay, &bitmap, 0xb3ad9e, 0.35);
    return dw_bitmap_finish(&bitmap);
}

static cairo_surface_t *paint_chair(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 2);
    dw_bitmap_blot(&bitmap, 128, 486, 126, 26, 0, 0.8);
    DwClay cushions = dw_clay_new(&bitmap, 1, 128, 0);
    dw_clay_limb(&cushions, (DwBall){0, 130, 0, 62}, (DwBall){0, 240, 0, 54});
    dw_clay_limb(&cushions, (DwBall){-62, 322, 40, 28}, (DwBall){62, 322, 40, 28});
    for (int button = 0; button < 11; button++) {
        const int row = button * 2 / 3;
        dw_clay_dent(&cushions, 26 * (button * 2 % 3 - 1), 105 + 24 * row, 15, 15, 6, 0.5);
    }
    dw_clay_fire(&cushions, &bitmap, 0x702226, 0.8);
    DwClay wood = dw_clay_new(&bitmap, 1, 128, 0);
    for (int side = -1; side <= 1; side += 2) {
        const DwBall back[] = {
            {0, 48, 0, 12}, {30, 68, 0, 8}, {62, 92, 0, 8}, {66, 150, 0, 7}, {58, 292, 0, 7}};
        const DwBall arm[] = {
            {62, 232, 4, 7}, {96, 262, 20, 12}, {88, 340, 20, 7}, {0, 352, 20, 9}};
        const DwBall leg[] = {
            {86, 350, 20, 12}, {94, 384, 20, 11}, {82, 470, 20, 5}, {88, 490, 20, 9}};
        const DwBall far_leg[] = {{56, 360, 0, 7}, {62, 466, 0, 4}};
        dw_clay_chain(&wood, back, DW_COUNT(back), side);
        dw_clay_chain(&wood, arm, DW_COUNT(arm), side);
        dw_clay_chain(&wood, leg, DW_COUNT(leg), side);
        dw_clay_chain(&wood, far_leg, DW_COUNT(far_leg), side);
    }
    dw_clay_fire(&wood, &bitmap, 0x65452b, 0.4);
    return dw_bitmap_finish(&bitmap);
}

static void paint_candle(DwBitmap *bitmap, double x, double foot, double height) {
    dw_bitmap_ink(bitmap, 0xe9dab4, 1, 1);
    dw_bitmap_box(bitmap, x - 3, foot - height, 6, height);
    dw_bitmap_blot(bitmap, x, foot - height - 10, 6, 14, 0xffb040, 1);
    dw_bitmap_blot(bitmap, x, foot - height - 8, 3.5, 9, 0xffffff, 1);
}

static cairo_surface_t *paint_chandelier(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, DW_TEXELS, 3);
    DwClay clay = dw_clay_new(&bitmap, 1, 128, 0);
    const DwBall stem[] = {{0, 0, 0, 14},  {0, 16, 0, 2.5}, {0, 130, 0, 2.5}, {0, 160, 0, 9},
                           {0, 185, 0, 4}, {0, 215, 0, 15}, {0, 250, 0, 2}};
    dw_clay_chain(&clay, stem, DW_COUNT(stem), 1);
    for (int arm = 0; arm < 4; arm++) {
        const double reach = arm < 2 ? 108 : 52;
        const DwBall curve[] = {{0, 205, 0, 3},
                                {0.3 * reach, 226, 0, 3},
                                {0.65 * reach, 232, 0, 3},
                                {0.92 * reach, 218, 0, 3},
                                {reach, 198, 0, 3},
                                {reach, 192, 0, 8}};
        dw_clay_chain(&clay, curve, DW_COUNT(curve), arm % 2 ? 1 : -1);
    }
    dw_clay_fire(&clay, &bitmap, 0x80602e, 0.4);
    for (int arm = 0; arm < 4; arm++)
        paint_candle(&bitmap, 128 + (arm < 2 ? 108 : 52) * (arm % 2 ? 1 : -1), 186,
                     dw_bitmap_pick(&bitmap, 20, 38));
    return dw_bitmap_finish(&bitmap);
}

static void paint_pedestal(DwBitmap *bitmap, unsigned hex) {
    static const struct {
        double half, top, height;
    } courses[] = {{38, 250, 220}, {50, 232, 20}, {72, 210, 22}, {52, 452, 20}, {72, 472, 28}};
    dw_bitmap_blot(bitmap, 128, 496, 120, 16, 0, 0.8);
    for (int i = 0; i < DW_COUNT(courses); i++)
        dw_bitmap_stone(bitmap, 128 - courses[i].half, courses[i].top, 2 * courses[i].half,
                        courses[i].height, hex);
    for (int flute = -2; flute <= 2; flute++)
        dw_bitmap_bevel(bitmap, 124 + 13 * flute, 264, 8, 176, -3);
}

static cairo_surface_t *paint_relic(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 4);
    paint_pedestal(&bitmap, 0x77726a);
    DwClay clay = dw_clay_new(&bitmap, 1, 128, 0);
    const DwBall stem[] = {{0, 130, 0, 6}, {0, 165, 0, 11}, {0, 185, 0, 5}, {0, 202, 0, 9}};
    dw_clay_chain(&clay, stem, DW_COUNT(stem), 1);
    dw_clay_limb(&clay, (DwBall){-30, 205, 0, 6}, (DwBall){30, 205, 0, 6});
    for (int ray = 0; ray < 20; ray++) {
        const DwVec tip = dw_vec_ahead((DwVec){0, 88}, ray * G_PI / 10, ray % 2 ? 54 : 74);
        dw_clay_limb(&clay, (DwBall){0, 88, 0, 11}, (DwBall){tip.x, tip.y, 0, 1});
    }
    dw_clay_limb(&clay, (DwBall){0, 88, 0, 28}, (DwBall){0, 88, 0, 28});
    dw_clay_fire(&clay, &bitmap, 0xffcf62, 0.2);
    dw_bitmap_blot(&bitmap, 128, 88, 21, 21, 0xc00e12, 1);
    dw_bitmap_blot(&bitmap, 128, 88, 4, 14, 0, 1);
    return dw_bitmap_finish(&bitmap);
}

static cairo_surface_t *paint_keepsake(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 5);
    paint_pedestal(&bitmap, 0x5a4028);
    DwClay clay = dw_clay_new(&bitmap, 1, 128, 0);
    for (int link = 0; link < 12; link++) {
        const DwVec from = dw_vec_ahead((DwVec){0, 84}, link * G_PI / 6, 22);
        const DwVec to = dw_vec_ahead((DwVec){0, 84}, (link + 1) * G_PI / 6, 22);
        dw_clay_limb(&clay, (DwBall){from.x, from.y, 0, 6}, (DwBall){to.x, to.y, 0, 6});
    }
    dw_clay_limb(&clay, (DwBall){0, 108, 0, 6}, (DwBall){0, 200, 0, 5});
    for (int tooth = 0; tooth < 2; tooth++)
        dw_clay_limb(&clay, (DwBall){0, 172 + 18 * tooth, 0, 5},
                     (DwBall){24, 172 + 18 * tooth, 0, 5});
    dw_clay_fire(&clay, &bitmap, 0xbfe9f2, 0.2);
    return dw_bitmap_finish(&bitmap);
}

static cairo_surface_t *paint_casket(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 8);
    paint_pedestal(&bitmap, 0x5a4028);
    for (int lid = 0; lid < 2; lid++) {
        const double top = lid ? 120 : 152;
        const double height = lid ? 30 : 58;
        dw_bitmap_ink(&bitmap, 0x8fbcc8, 1, 1);
        dw_bitmap_box(&bitmap, 68, top, 120, height);
        dw_bitmap_bevel(&bitmap, 68, top, 120, height, 5);
        dw_bitmap_bevel(&bitmap, 80, top + 10, 96, height - 20, -3);
    }
    dw_bitmap_blot(&bitmap, 128, 153, 13, 16, 0xffe9b0, 1);
    return dw_bitmap_finish(&bitmap);
}

static cairo_surface_t *paint_key(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS / 2, DW_TEXELS, 7);
    DwClay clay = dw_clay_new(&bitmap, 1, 64, 0);
    for (int link = 0; link < 16; link++) {
        const DwVec from = dw_vec_ahead((DwVec){0, 56}, link * G_PI / 8, 36);
        const DwVec to = dw_vec_ahead((DwVec){0, 56}, (link + 1) * G_PI / 8, 36);
        dw_clay_limb(&clay, (DwBall){from.x, from.y, 0, 10}, (DwBall){to.x, to.y, 0, 10});
    }
    dw_clay_limb(&clay, (DwBall){0, 96, 0, 10}, (DwBall){0, 236, 0, 8});
    dw_clay_limb(&clay, (DwBall){-12, 116, 0, 7}, (DwBall){12, 116, 0, 7});
    for (int tooth = 0; tooth < 2; tooth++)
        dw_clay_limb(&clay, (DwBall){0, 192 + 30 * tooth, 0, 8},
                     (DwBall){40, 192 + 30 * tooth, 0, 8});
    dw_clay_fire(&clay, &bitmap, 0xffffff, 0.1);
    return dw_bitmap_finish(&bitmap);
}

static cairo_surface_t *paint_lantern(void) {
    DwBitmap bitmap = dw_bitmap_new(DW_TEXELS, 2 * DW_TEXELS, 6);
    dw_bitmap_ink(&bitmap, 0xc8701e, 1, 0.4);
    dw_rounded_rectangle(bitmap.cr, 62, 200, 132, 210, 34);
    cairo_fill(bitmap.cr);
    dw_bitmap_blot(&bitmap, 128, 320, 68, 110, 0xffb04a, 0.85);
    dw_bitmap_blot(&bitmap, 128, 322, 20, 58, 0xffe9b0, 1);
    dw_bitmap_blot(&bitmap, 128, 335, 12, 34, 0xffffff, 1);
    DwClay clay = dw_clay_new(&bitmap, 1, 128, 0);
    dw_clay_limb(&clay, (DwBall){0, 120, 0, 20}, (DwBall){0, 160, 0, 38});
    dw_clay_limb(&clay, (DwBall){-60, 196, 24, 15}, (DwBall){60, 196, 24, 15});
    dw_clay_limb(&clay, (DwBall){-52, 440, 0, 42}, (DwBall){52, 440, 0, 42});
    dw_clay_limb(&clay, (DwBall){0, 385, 0, 14}, (DwBall){0, 400, 0, 22});
    for (int side = -1; side <= 1; side += 2) {
        const DwBall frame[] = {{0, 14, 0, 4},   {40, 24, 0, 4},  {72, 70, 0, 4},
                                {84, 190, 0, 5}, {88, 215, 0, 9}, {86, 420, 0, 9}};
        const DwBall guard[] = {{60, 215, 30, 2.5}, {20, 290, 30, 2.5}, {-62, 395, 30, 2.5}};
        dw_clay_chain(&clay, frame, DW_COUNT(frame), side);
        dw_clay_chain(&clay, guard, DW_COUNT(guard), side);
        dw_clay_dent(&clay, side * 14, 150, 6, 9, 3, 2);
    }
    dw_clay_fire(&clay, &bitmap, 0x58401e, 0.7);
    return dw_bitmap_finish(&bitmap);
}

cairo_surface_t *dw_art_figure(DwFigure figure) {
    static cairo_surface_t *(*const painters[DW_FIGURE_COUNT])(void) = {
        [DW_FIGURE_APPARITION] = dw_art_apparition,
        [DW_FIGURE_SHROUD] = paint_shroud,
        [DW_FIGURE_CHAIR] = paint_chair,
        [DW_FIGURE_CHANDELIER] = paint_chandelier,
        [DW_FIGURE_RELIC] = paint_relic,
        [DW_FIGURE_KEEPSAKE] = paint_keepsake,
        [DW_FIGURE_CASKET] = paint_casket,
        [DW_FIGURE_KEY] = paint_key,
        [DW_FIGURE_LANTERN] = paint_lantern};
    return painters[figure] ? painters[figure]() : dw_art_monster(figure);
}
