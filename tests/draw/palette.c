#include "core/draw/palette.h"

#include "core/base/memory.h"

#include <math.h>

/* Normal sight, then protanopia, deuteranopia and tritanopia as Machado, Oliveira and Fernandes
 * (2009) model them at full severity, in linear RGB. */
static const double sights[][3][3] = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.152286, 1.052583, -0.204868},
     {0.114503, 0.786281, 0.099216},
     {-0.003882, -0.048116, 1.051998}},
    {{0.367322, 0.860646, -0.227968},
     {0.280085, 0.672501, 0.047413},
     {-0.011820, 0.042940, 0.968881}},
    {{1.255528, -0.076749, -0.178779},
     {-0.078411, 0.930809, 0.147602},
     {0.004733, 0.691367, 0.303900}},
};

static double linear(double channel) {
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double luminance(DwColour colour, int sight) {
    static const double weights[] = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        const double *row = sights[sight][i];
        const double seen = row[0] * linear(colour.red) + row[1] * linear(colour.green) +
                            row[2] * linear(colour.blue);
        sum += weights[i] * CLAMP(seen, 0, 1);
    }
    return sum;
}

/* WCAG's ratio. */
static double contrast(DwColour a, DwColour b, int sight) {
    const double ratio = (luminance(a, sight) + 0.05) / (luminance(b, sight) + 0.05);
    return MAX(ratio, 1 / ratio);
}

static void check(const DwPalette *palette, double for_lettering) {
    for (int sight = 0; sight < DW_COUNT(sights); sight++) {
        g_assert_cmpfloat(contrast(palette->faint_ink, palette->ground, sight), >=, for_lettering);
        g_assert_cmpfloat(contrast(palette->selection, palette->ground, sight), >=, 3);
        for (int i = 0; i < DW_COUNT(palette->ramp); i++) {
            const DwColour floor = palette->ramp[i];
            g_assert_cmpfloat(contrast(palette->ink, floor, sight), >=, for_lettering);
            g_assert_cmpfloat(contrast(palette->wall, floor, sight), >=, 3);
            g_assert_cmpfloat(contrast(palette->path, floor, sight), >=, 3);

            /* Tension can be read from brightness alone. */
            if (i > 0)
                g_assert_cmpfloat(contrast(floor, palette->ground, sight), >,
                                  contrast(palette->ramp[i - 1], palette->ground, sight));
        }
    }
}

static void test_usual(void) {
    g_assert_cmpfloat_with_epsilon(contrast((DwColour){0}, (DwColour){1, 1, 1}, 0), 21, 1e-9);
    check(dw_palette(true), 4.5);
    check(dw_palette(false), 4.5);
}

static void test_stark(void) {
    check(dw_stark_palette(true), 7);
    check(dw_stark_palette(false), 7);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/palette/every-sight", test_usual);
    g_test_add_func("/palette/high-contrast", test_stark);
    return g_test_run();
}
