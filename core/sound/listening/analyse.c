/* Runs every measure on a clip. */
#include "core/sound/analysis.h"

#include "core/base/memory.h"
#include "core/sound/listening/measures.h"

enum {
    MOST_FRAMES = 20 * DW_CLIP_RATE,
    LEAST_FRAMES = DW_CLIP_RATE,
};

/* The middle of the two sides, unless they cancel. A short clip is repeated. */
static float *to_mono(const DwClip *clip, int count) {
    double agreement = 0, power = 0;
    for (int i = 0; i < MIN(count, clip->frames); i++) {
        const float *frame = clip->samples + 2 * i;
        agreement += (double)frame[0] * frame[1];
        power += (double)frame[0] * frame[0];
    }
    const float sign = agreement < -power / 2 ? -1 : 1;
    float *mono = DW_NEW(float, count);
    for (int i = 0; i < count; i++) {
        const float *frame = clip->samples + 2 * (i % clip->frames);
        mono[i] = (frame[0] + sign * frame[1]) / 2;
    }
    return mono;
}

void dw_clip_analyse(const DwClip *clip, DwSoundAnalysis *analysis) {
    g_assert(clip->frames > 0 && analysis);
    const int count = CLAMP(clip->frames, LEAST_FRAMES, MOST_FRAMES);
    g_autofree float *mono = to_mono(clip, count);
    *analysis = (DwSoundAnalysis){.seconds = (double)clip->frames / DW_CLIP_RATE};
    dw_clip_outline(clip, analysis->outline, DW_OUTLINE_POINTS);
    dw_timbre_measure(mono, count, analysis);
    dw_envelope_measure(mono, count, analysis);
}
