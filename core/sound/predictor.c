#include "core/sound/predictor.h"

#include <math.h>

/* A sound unlike any that was fitted must not be scored on one wild feature. */
static const double MOST_DEVIATIONS = 3;
/* Brings the logistic curve close to the normal distribution's. */
static const double LOGISTIC_SCALE = 1.7;

double dw_predictor_standardise(const DwPredictorTerm *term, double feature) {
    return CLAMP((feature - term->mean) / term->deviation, -MOST_DEVIATIONS, MOST_DEVIATIONS);
}

double dw_predictor_score(const DwPredictor *predictor, const DwSoundAnalysis *analysis) {
    double score = 0;
    for (int i = 0; i < DW_AUDIO_FEATURE_COUNT; i++)
        score += predictor->terms[i].weight *
                 dw_predictor_standardise(&predictor->terms[i], analysis->features[i]);
    return score;
}

double dw_predictor_tension(const DwPredictor *predictor, const DwSoundAnalysis *analysis) {
    const double score = dw_predictor_score(predictor, analysis) / predictor->spread;
    return 1 / (1 + exp(-LOGISTIC_SCALE * score));
}

DwLibrary *dw_library_with_predictor(const DwLibrary *library, const DwPredictor *predictor) {
    g_assert(library && predictor);
    g_autofree DwSound *sounds = dw_library_copy_sounds(library);
    for (int i = 0; i < dw_library_count(library); i++)
        if (sounds[i].analysis)
            sounds[i].prediction = dw_predictor_tension(predictor, sounds[i].analysis);
    return dw_library_new(sounds, dw_library_count(library), dw_library_warnings(library));
}
