#include "core/sound/analysis.h"

const char *const dw_audio_feature_names[DW_AUDIO_FEATURE_COUNT] = {
    "centroid",   "centroid-motion", "spread",     "flatness",   "flux",       "bass",
    "treble",     "dissonance",      "swell",      "tremolo",    "roughness",  "crest",
    "attack",     "lateness",        "sustain",    "cepstrum-1", "cepstrum-2", "cepstrum-3",
    "cepstrum-4", "cepstrum-5",      "cepstrum-6", "cepstrum-7", "cepstrum-8",
};
