#include "core/sound/clip.h"

#include "core/base/memory.h"

#include <math.h>

DwClip *dw_clip_new(int frames) {
    g_assert(frames >= 0);
    DwClip *clip = g_atomic_rc_box_new0(DwClip);
    clip->frames = MAX(frames, 0);
    clip->samples = DW_NEW(float, 2 * (gint64)clip->frames);
    return clip;
}

DwClip *dw_clip_ref(DwClip *clip) {
    return g_atomic_rc_box_acquire(clip);
}

static void clear_clip(void *clip) {
    g_free(((DwClip *)clip)->samples);
}

void dw_clip_unref(DwClip *clip) {
    if (clip)
        g_atomic_rc_box_release_full(clip, clear_clip);
}

void dw_clip_outline(const DwClip *clip, float *heights, int count) {
    g_assert(clip && heights && count > 0);
    float tallest = 0;
    for (int i = 0; i < count; i++) {
        const gint64 first = (gint64)clip->frames * i / count;
        const gint64 next = (gint64)clip->frames * (i + 1) / count;
        const gint64 end = MIN(MAX(next, first + 1), clip->frames);
        heights[i] = 0;
        for (gint64 sample = 2 * first; sample < 2 * end; sample++)
            heights[i] = MAX(heights[i], fabsf(clip->samples[sample]));
        tallest = MAX(tallest, heights[i]);
    }
    /* Clips are matched in loudness, far below full scale, so only the shape is worth drawing. */
    for (int i = 0; i < count && tallest > 0; i++)
        heights[i] /= tallest;
}
