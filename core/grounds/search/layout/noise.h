#pragma once

#include "core/base/random.h"

/* A smooth field of values from 0 to 1, with hills about `span` cells across. x and y are not
 * negative. */
static inline double dw_field(uint64_t seed, int x, int y, int span) {
    double value = 0;
    for (int corner = 0; corner < 4; corner++) {
        const int i = x / span + corner % 2;
        const int j = y / span + corner / 2;
        const double u = corner % 2 ? (double)(x % span) / span : 1 - (double)(x % span) / span;
        const double v = corner / 2 ? (double)(y % span) / span : 1 - (double)(y % span) / span;
        DwRandom random = {seed + (uint64_t)i * 0x632be59bd9b4e019U + (uint64_t)j * 0x2545f491U};
        value += dw_random_unit(&random) * u * u * (3 - 2 * u) * v * v * (3 - 2 * v);
    }
    return value;
}
