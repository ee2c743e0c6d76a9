#pragma once

#include "core/grounds/draw/patch.h"

/* What varies slowly is sampled only every few pixels. */
typedef struct {
    DwLight light, other;
} DwSweepSample;

/* A run of pixels in one row: the sample at its first, and the change from each to the next. */
typedef struct {
    uint32_t *pixels;
    int x, y, count; /* from the terrain's corner */
    DwSweepSample start, step;
} DwSweepRun;

typedef struct {
    int spacing;                                                 /* of the samples, in pixels */
    DwSweepSample (*sample)(const void *data, float x, float y); /* in tiles */
    void (*shade)(const DwSweepRun *run, const void *data);
    const void *data;
} DwSweep;

/* Shades every pixel of a patch whose corner is not negative. Inline, so that the two functions are
 * too. */
static inline void dw_sweep(const DwTerrainPatch *patch, const DwSweep sweep) {
    const int spacing = sweep.spacing;
    const int first = patch->x / spacing;
    const int count = (patch->x + patch->frame.width - 1) / spacing - first + 2;
    const float unit = (float)(1 / patch->scale);
    const float share = 1 / (float)spacing;
    g_autofree DwSweepSample *rows = g_new0(DwSweepSample, 2 * (gsize)count);
    for (int line = patch->y / spacing, done = 0, pass = 0; done < patch->frame.height; line++) {
        DwSweepSample *below = &rows[line % 2 ? count : 0];
        const DwSweepSample *above = &rows[line % 2 ? 0 : count];
        for (int i = 0; i < count; i++)
            below[i] = sweep.sample(sweep.data, ((float)((first + i) * spacing) + 0.5F) * unit,
                                    ((float)(line * spacing) + 0.5F) * unit);
        const int end = pass++ ? MIN(line * spacing - patch->y, patch->frame.height) : 0;
        for (; done < end; done++) {
            const float down = (float)((patch->y + done) % spacing) * share;
            DwSweepRun run = {.pixels = &patch->frame.pixels[(ptrdiff_t)done * patch->frame.stride],
                              .x = patch->x,
                              .y = patch->y + done};
            DwSweepSample left = {0};
            for (int i = 0; i < count; i++) {
                const DwSweepSample right = {
                    above[i].light + (below[i].light - above[i].light) * down,
                    above[i].other + (below[i].other - above[i].other) * down};
                if (i > 0) {
                    const float skipped = (float)(run.x - (first + i - 1) * spacing);
                    run.step = (DwSweepSample){(right.light - left.light) * share,
                                               (right.other - left.other) * share};
                    run.start = (DwSweepSample){left.light + run.step.light * skipped,
                                                left.other + run.step.other * skipped};
                    run.count = MIN((first + i) * spacing, patch->x + patch->frame.width) - run.x;
                    sweep.shade(&run, sweep.data);
                    run.x += run.count;
                    run.pixels += run.count;
                }
                left = right;
            }
        }
    }
}

/* A `shade` that multiplies by the sample's `light` and adds its `other`. */
static inline void dw_sweep_light(const DwSweepRun *run, const void *data) {
    DwSweepSample at = run->start;
    for (int i = 0; i < run->count; i++) {
        run->pixels[i] = dw_shade(run->pixels[i], dw_gain(at.light), dw_light_pixel(at.other));
        at.light += run->step.light;
        at.other += run->step.other;
    }
}
