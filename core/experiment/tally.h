#pragma once

#include <math.h>

/* A running mean and its spread, by Welford's method. */
typedef struct {
    int count;
    double mean, squares;
} DwTally;

/* NAN stands for no measurement, and is left out. */
static inline void dw_tally_add(DwTally *tally, double value) {
    if (isnan(value))
        return;
    const double step = value - tally->mean;
    tally->mean += step / ++tally->count;
    tally->squares += step * (value - tally->mean);
}

/* NAN without a value. */
static inline double dw_tally_mean(DwTally tally) {
    return tally.count ? tally.mean : NAN;
}

/* The sample's standard deviation; NAN with fewer than two values. */
static inline double dw_tally_deviation(DwTally tally) {
    return tally.count > 1 ? sqrt(tally.squares / (tally.count - 1)) : NAN;
}

/* The standard error of the mean; likewise. */
static inline double dw_tally_error(DwTally tally) {
    return dw_tally_deviation(tally) / sqrt(tally.count);
}
